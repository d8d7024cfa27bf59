//! Imaginary times in any medium, by upwind differences of second order along the first arrivals.
//!
//! The equation is ∇T·∇T* = ε |∇T|² (Song (2022), equation 5.2), with the same one-sided
//! differences of T* as of T. A constant loss then gives T* = ε T exactly, at any contrast of the
//! speed. The kink that both have at the source cancels with it, so neither needs factoring.

use core::iter;
use std::vec::Vec;

use super::attenuation::range;
use super::mesh::{Mesh, Point};
use super::narrow_band::NarrowBand;
use crate::Result;
use crate::structure::grid::{indices, position};
use crate::support::heap;

/// The mean loss T*/T along the ray to each node, from the `times` T of fast marching and the
/// `losses` ε. It stays within their range.
pub(super) fn mean_loss(
    mesh: Mesh,
    source: Point,
    times: &[f64],
    losses: &[f64],
) -> Result<Vec<f64>> {
    let [least, most] = range(losses);
    let mut means = heap::filled(least, mesh.len())?;
    if least == most {
        return Ok(means);
    }
    let mut band = NarrowBand::new(mesh.len(), iter::once(0..mesh.len()))?;

    // The corners of the source's cell lie on straight rays, as in fast marching.
    let corners = || {
        indices(source.map(|index| 1 + usize::from(index.fract() > 0.0))).map(|corner| {
            let node = [0, 1, 2].map(|axis| source[axis] as usize + corner[axis]);
            let weights = [0, 1, 2].map(|axis| 1.0 - (node[axis] as f64 - source[axis]).abs());
            (position(node, mesh.0), weights.iter().product::<f64>())
        })
    };
    let source_loss: f64 = corners().map(|(at, weight)| weight * losses[at]).sum();
    for (at, _) in corners() {
        means[at] = 0.5 * (source_loss + losses[at]);
        band.reach(at, times[at])?;
    }

    // A flood in the order of arrival leaves no node without a neighbour upwind, even where
    // rounding has tied their times.
    while let Some((at, time)) = band.pop() {
        let node = mesh.node(at);
        if (0..3).any(|axis| (node[axis] as f64 - source[axis]).abs() >= 1.0) {
            let field = Upwind { mesh, times, means: &means, band: &band };
            means[at] = field.solve(at, losses[at]).clamp(least, most);
        }
        for next in mesh.neighbours(node) {
            if band.is_open(next) {
                band.reach(next, times[next].max(time))?;
            }
        }
    }
    Ok(means)
}

/// The fields that a node's differences read. A node is known once the `band` has closed it.
struct Upwind<'a> {
    mesh: Mesh,
    times: &'a [f64],
    means: &'a [f64],
    band: &'a NarrowBand,
}

impl Upwind<'_> {
    /// The mean loss `at` a node with this `loss`.
    fn solve(&self, at: usize, loss: f64) -> f64 {
        let Self { mesh, times, means, band } = *self;
        let (node, time) = (mesh.node(at), times[at]);
        let (mut sum, mut weights, mut tied) = (0.0, 0.0, loss);
        for &axis in mesh.axes() {
            let known = |steps: isize| {
                node[axis].checked_add_signed(steps).filter(|&index| index < mesh.0[axis])?;
                let other = at.wrapping_add_signed(steps * mesh.stride(axis) as isize);
                (!band.is_open(other)).then_some(other)
            };
            let sides = [-1, 1].into_iter().filter_map(|side| Some((known(side)?, side)));
            let Some((near, side)) = sides.min_by(|a, b| times[a.0].total_cmp(&times[b.0])) else {
                continue;
            };
            // (3f − 4f₁ + f₂) / 2 is 3/2 times the excess of f over f₁ + (f₁ − f₂) / 3. That needs
            // the wave to have passed the three nodes in turn, and to leave T a positive slope.
            let extrapolate = |near: f64, far: f64| near + (near - far) / 3.0;
            let far = known(2 * side).filter(|&far| {
                times[far] <= times[near] && extrapolate(times[near], times[far]) < time
            });
            let (rate, far) = far.map_or((1.0, near), |far| (1.5, far));
            let delay = (time - extrapolate(times[near], times[far])).max(0.0);
            let start = extrapolate(times[near] * means[near], times[far] * means[far]);
            // Each axis's own value of T* counts by the slope of T along it.
            let weight = rate * rate * delay;
            sum += weight * (start + loss * delay);
            weights += weight;
            tied = means[near];
        }
        if weights > 0.0 { sum / weights / time } else { tied }
    }
}
