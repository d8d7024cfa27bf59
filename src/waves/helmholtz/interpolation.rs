//! Sources and receivers between the nodes: Hicks, *Arbitrary Source and Receiver Positioning in
//! Finite-Difference Schemes Using Kaiser Windowed Sinc Functions* (2002).
//!
//! A source is the transpose of a receiver, so the data are reciprocal.

use core::f64::consts::PI;

use super::C64;
use super::discretise::Differences;
use super::medium::Medium;
use super::scheme::SMOOTHING;
use crate::waves::multifrontal::{index_of, nodes};

/// The window's half width, in nodes.
const RADIUS: isize = 4;
/// The shape of Kaiser's window for that width and four points a wavelength. The error is then near 0.1%.
const KAISER_SHAPE: f64 = 6.31;
/// The weights along an axis: the window's, and one more at either end for the compact stencil's smoothing.
const TAPS: usize = 2 * RADIUS as usize + 2;
/// The terms of the series of I₀ that reach rounding at [`KAISER_SHAPE`].
const BESSEL_TERMS: u32 = 20;

/// The weights with which a point reads the nodes around it, as a product over the axes.
pub(super) struct Probe {
    extents: [usize; 3],
    /// The node of the first weight along each axis.
    first: [isize; 3],
    weights: [[f64; TAPS]; 3],
    /// The point, in nodes.
    place: [f64; 3],
}

impl Probe {
    /// For a point at so many coarsest spacings from the caller's first, along each of the caller's axes.
    pub fn new(differences: &Differences, position: impl Fn(usize) -> f64) -> Self {
        let grid = &differences.grid;
        let mut probe = Self {
            extents: grid.extents(),
            first: [0; 3],
            weights: [[0.0; TAPS]; 3],
            place: [0.0; 3],
        };
        probe.weights.iter_mut().for_each(|weights| weights[0] = 1.0);
        for axis in grid.used_axes() {
            let place = grid.margins[axis][0] as f64 + position(grid.axes[axis]) / grid.steps[axis];
            let first = place.floor() as isize - RADIUS;
            let weight = |node: isize| {
                let at = |node: isize| windowed_sinc(node as f64 - place);
                match differences.scheme.is_compact() {
                    true => at(node) + SMOOTHING * (at(node - 1) - 2.0 * at(node) + at(node + 1)),
                    false => at(node),
                }
            };
            // The field is odd about a free surface.
            probe.weights[axis] = core::array::from_fn(|tap| match first + tap as isize {
                node if grid.surface == Some(axis) => weight(node) - weight(-node),
                node => weight(node),
            });
            (probe.first[axis], probe.place[axis]) = (first, place);
        }
        probe
    }

    /// Each node's index and weight. Those beyond the grid hold zero.
    fn taps(&self) -> impl Iterator<Item = (usize, f64)> {
        let used = |axis: usize| {
            let is_used = |weight: &f64| *weight != 0.0;
            let weights = &self.weights[axis];
            let [first, end] = [
                weights.iter().position(is_used),
                weights.iter().rposition(is_used).map(|last| last + 1),
            ];
            first.unwrap_or(0) as isize..end.unwrap_or(0) as isize
        };
        nodes([0, 1, 2].map(used)).filter_map(|tap| {
            let at = index_of([0, 1, 2].map(|axis| self.first[axis] + tap[axis]), self.extents)?;
            Some((at, (0..3).map(|axis| self.weights[axis][tap[axis] as usize]).product()))
        })
    }

    /// The value of a vector of nodes at the point.
    pub fn read(&self, field: &[C64]) -> C64 {
        self.taps().map(|(at, weight)| field[at] * weight).sum()
    }

    /// Adds a source of this `strength` at the point to a vector of nodes.
    pub fn spread(&self, strength: C64, source: &mut [C64]) {
        self.taps().for_each(|(at, weight)| source[at] += strength * weight);
    }

    /// The density at the point: that of the nearest node, continued by the lesser of its two slopes
    /// along each axis. A jump thus stays halfway between two nodes, where the stencils place it.
    pub fn density(&self, differences: &Differences, medium: &Medium<&[f64]>) -> f64 {
        let nearest = self.place.map(|place| place.round() as isize);
        let logarithm = |axis: usize, step: isize| {
            let mut node = nearest;
            node[axis] += step;
            medium.density(differences.grid.nearest(node)).ln()
        };
        let change = |axis: usize| {
            let [before, own, after] = [-1, 0, 1].map(|step| logarithm(axis, step));
            let slopes = [own - before, after - own];
            let minmod = 0_f64.clamp(slopes[0].min(slopes[1]), slopes[0].max(slopes[1]));
            minmod * (self.place[axis] - nearest[axis] as f64)
        };
        medium.density(differences.grid.nearest(nearest))
            * differences.grid.used_axes().map(change).sum::<f64>().exp()
    }
}

fn windowed_sinc(x: f64) -> f64 {
    let inside = 1.0 - (x / RADIUS as f64).powi(2);
    if x == x.round() || inside <= 0.0 {
        return f64::from(x == 0.0);
    }
    (PI * x).sin() / (PI * x) * bessel_i0(KAISER_SHAPE * inside.sqrt()) / bessel_i0(KAISER_SHAPE)
}

fn bessel_i0(x: f64) -> f64 {
    (1..=BESSEL_TERMS).rev().fold(1.0, |sum, n| 1.0 + sum * (x / f64::from(2 * n)).powi(2))
}
