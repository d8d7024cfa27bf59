//! The matrix of a subdomain, with perfectly matched layers and in complex symmetric form, and its
//! derivative with respect to the speed.
//!
//! Each axis is stretched by s = 1 + iσ/ω. The equation is multiplied by all the stretches and divided
//! by the density (Zepeda-Núñez and Demanet, equation B.1).

use std::vec::Vec;

use super::C64;
use super::elements::Elements;
use super::grid::PaddedGrid;
use super::medium::Medium;
use super::options::HelmholtzOptions;
use super::scheme::{AxisSet, SMOOTHING, Scheme};
use super::subdomain::{AxisSpan, Boundary, Subdomain};
use crate::Result;
use crate::support::heap;
use crate::waves::multifrontal::{Node, Stencil, index_of, nodes};

/// The discrete equation on a grid, for any medium.
#[derive(Clone, Copy, Debug)]
pub(super) struct Differences {
    pub grid: PaddedGrid,
    pub scheme: Scheme,
    /// C/(ωh), for the profile σ = (C/η)(t/η)² of the layers between subdomains.
    inner_strength: f64,
    /// The same for the layers around the grid, at the ends of each axis.
    outer_strengths: [f64; 3],
}

impl Differences {
    /// With layers whose strengths C, in the speed's unit, are `inner` between subdomains and `outer`
    /// at the ends of each axis.
    pub fn new(options: &HelmholtzOptions, grid: PaddedGrid, inner: f64, outer: [f64; 3]) -> Self {
        let scaled = |strength: f64| strength / (options.omega * options.coarsest());
        let scheme = Scheme::new(options.stencil, &grid);
        Self { grid, scheme, inner_strength: scaled(inner), outer_strengths: outer.map(scaled) }
    }

    /// The matrix of a subdomain, for the frequency ω (1 + i `damping`). A layer within the grid keeps
    /// the true medium, and so some of what that reflects.
    pub fn matrix(
        &self,
        medium: &Medium<&[f64]>,
        subdomain: &Subdomain,
        damping: f64,
    ) -> Result<Stencil> {
        let shift = C64::new(1.0, damping).powi(2);
        let elements = self.elements(medium, subdomain)?;
        let mut matrix = elements.assemble(self.scheme.sets(), |set, at| {
            let mass = if self.scheme.varies(set) { shift * medium.mass(at) } else { C64::ZERO };
            self.scheme.weight(set, mass)[0]
        })?;
        for side in (0..2).filter(|&side| subdomain.0[2].ends[side] == Boundary::Impedance) {
            let mass = |local: Node| shift * medium.mass(elements.nearest(local));
            self.close_by_impedance(&mut matrix, side, mass);
        }
        elements.fix_surface(&mut matrix);
        Ok(matrix)
    }

    /// The change of the whole grid's matrix, to first order in a `change` of the speed at each point.
    pub fn derivative(
        &self,
        medium: &Medium<&[f64]>,
        change: impl Fn(usize) -> f64,
    ) -> Result<Stencil> {
        let elements = self.elements(medium, &Subdomain::whole(self.grid.extents()))?;
        let mut matrix = elements
            .assemble(self.varying_sets(), |set, at| self.slope(medium, set, at) * change(at))?;
        elements.fix_surface(&mut matrix);
        Ok(matrix)
    }

    /// The adjoint of [`Self::derivative`]: adds to `image` the real part of the derivative, by each point's
    /// speed, of the sum of the matrix's entries times those of `products`.
    pub fn add_gradient(
        &self,
        medium: &Medium<&[f64]>,
        products: &mut Stencil,
        image: &mut [f64],
    ) -> Result<()> {
        let elements = self.elements(medium, &Subdomain::whole(self.grid.extents()))?;
        for set in self.varying_sets() {
            elements.disassemble(set, products, |at, sum| {
                image[at] += (sum * self.slope(medium, set, at)).re
            })?;
        }
        Ok(())
    }

    fn elements(&self, medium: &Medium<&[f64]>, subdomain: &Subdomain) -> Result<Elements> {
        let [x, y, z] = [0, 1, 2].map(|axis| self.stretches(axis, &subdomain.0[axis]));
        Elements::new(&self.grid, medium, subdomain, self.scheme.pattern(), [x?, y?, z?])
    }

    fn varying_sets(&self) -> impl Iterator<Item = AxisSet> {
        self.scheme.sets().filter(|&set| self.scheme.varies(set))
    }

    /// The derivative of a `set`'s weight by the speed, `at` a point.
    fn slope(&self, medium: &Medium<&[f64]>, set: AxisSet, at: usize) -> C64 {
        let mass = medium.mass(at);
        self.scheme.weight(set, mass)[1] * mass * (-2.0 / medium.speed[at])
    }

    /// Applies the compact stencil's W to a vector of nodes. `spare` is as long, and is overwritten.
    pub fn smooth(&self, values: &mut [C64], spare: &mut [C64]) {
        if !self.scheme.is_compact() {
            return;
        }
        let extents = self.grid.extents();
        for axis in self.grid.used_axes() {
            let stride: usize = extents[..axis].iter().product();
            for part in values.chunks_exact_mut(stride * extents[axis]) {
                smooth_rows(part, &mut spare[..stride]);
            }
        }
        self.grid.clear_surface(values);
    }

    /// Replaces the zero beyond one `side` of axis 2 by a wave that leaves squarely. `mass` gives κ at a node.
    fn close_by_impedance(&self, matrix: &mut Stencil, side: usize, mass: impl Fn(Node) -> C64) {
        let (extents @ [n0, n1, n2], len, steps) =
            (matrix.extents, matrix.len(), matrix.pattern.steps());
        let (plane, outward) = if side == 0 { (0, -1) } else { (n2 as isize - 1, 1) };
        for (number, step) in steps.iter().enumerate().filter(|(_, step)| step[2] == outward) {
            let within =
                steps.iter().position(|other| *other == [step[0], step[1], 0]).unwrap_or_default();
            for node in nodes([0..n0 as isize, 0..n1 as isize, plane..plane + 1]) {
                let at = index_of(node, extents).unwrap_or_default();
                // The mean over the row's node and the column's keeps the matrix symmetric.
                let mean = (mass(node) + mass([node[0] + step[0], node[1] + step[1], plane])) / 2.0;
                let term = matrix.entries(number)[at] * self.scheme.outgoing(2, mean);
                matrix.all_entries()[within * len + at] += term;
            }
        }
    }

    /// The complex stretch along an `axis`, at 2n + 1 half steps for a `span` of n nodes: s at each
    /// node, and 1/s halfway before and after it.
    fn stretches(&self, axis: usize, span: &AxisSpan) -> Result<Vec<C64>> {
        let outer = span.outer();
        let interior = self.grid.interior(axis);
        let [inner_scale, outer_scale] = [self.inner_strength, self.outer_strengths[axis]]
            .map(|strength| strength / self.grid.steps[axis]);
        // A layer of p points is p + 1 steps wide, from the last plain node to the wall.
        let damping = |scale: f64, x: f64, [first, last]: [f64; 2], points: [usize; 2]| {
            let (depth, points) =
                if x < first { (first - x, points[0]) } else { (x - last, points[1]) };
            if points == 0 {
                0.0
            } else {
                scale * depth.max(0.0).powi(2) / (points as f64 + 1.0).powi(3)
            }
        };
        let own = [span.inner.start as f64, span.inner.end as f64 - 1.0];
        let plain = [interior.start as f64, interior.end as f64 - 1.0];
        heap::collect((0..2 * outer.len() + 1).map(|half| {
            let x = outer.start as f64 + (half as f64 - 1.0) / 2.0;
            let outside = damping(
                outer_scale,
                x.clamp(own[0] - 0.5, own[1] + 0.5),
                plain,
                self.grid.margins[axis],
            );
            let stretch = C64::new(
                1.0,
                outside + damping(inner_scale, x, own, span.ends.map(Boundary::points)),
            );
            if half % 2 == 0 { stretch.inv() } else { stretch }
        }))
    }
}

/// Applies 1 − δ/24 across the rows of `values`, in one pass. `before` has the length of a row, and is overwritten.
fn smooth_rows(mut values: &mut [C64], before: &mut [C64]) {
    let step = |value: &mut C64, before: &mut C64, after: C64| {
        let sides = core::mem::replace(before, *value) + after;
        *value = *value * (1.0 - 2.0 * SMOOTHING) + sides * SMOOTHING;
    };
    if before.len() == 1 {
        let mut before = C64::ZERO;
        for at in 0..values.len() {
            let after = values.get(at + 1).copied().unwrap_or_default();
            step(&mut values[at], &mut before, after);
        }
        return;
    }
    before.fill(C64::ZERO);
    while let Some(row) = values.split_off_mut(..before.len()) {
        let row = row.iter_mut().zip(&mut *before);
        match values.is_empty() {
            true => row.for_each(|(value, before)| step(value, before, C64::ZERO)),
            false => {
                row.zip(&*values).for_each(|((value, before), after)| step(value, before, *after))
            }
        }
    }
}
