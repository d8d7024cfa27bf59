//! The nine-point stencils that annihilate distant sources (equations 10 to 13).

use std::vec::Vec;

use super::convolution::green;
use crate::kernels::linalg::{Matrix, Qr, Truncation};
use crate::support::heap;
use crate::waves::C64;
use crate::waves::multifrontal::{Node, Pattern, Stencil, nodes};
use crate::{Result, SimdLevel};

/// The distance in cells up to which sources are annihilated. Farther ones only repeat the
/// directions of nearer ones.
const RADIUS: usize = 128;
/// The index of the zero step in the nine-point pattern.
const CENTRE: usize = 4;

/// One row of the stencils: for each step, the entry of A, and that of A G.
type StencilRow = [[C64; 2]; 9];

/// The rows for the inside, each edge and each corner of a box. Each has the index of the step that
/// leaves the box there.
pub(super) struct Sparsifier([StencilRow; 9]);

impl Sparsifier {
    /// For the background's `wavenumber` in radians per cell, and a grid whose longer side has
    /// `extent` points.
    pub fn new(wavenumber: f64, extent: usize, level: SimdLevel) -> Result<Self> {
        let radius = extent.min(RADIUS);
        let steps = Pattern::Nine.steps();
        let table = green([radius + 1; 2], wavenumber, level)?;
        let g = |a: Node, b: Node| table[a[0].abs_diff(b[0]) + (radius + 1) * a[2].abs_diff(b[2])];
        let mut rows = [[[C64::ZERO; 2]; 9]; 9];
        for (row, outward) in rows.iter_mut().zip(steps) {
            let is_inside = |node: &Node| (0..3).all(|axis| node[axis] * outward[axis] <= 0);
            let far = 1 - radius as isize..radius as isize;
            let mut sources = Vec::new();
            for node in nodes([far.clone(), 0..1, far]).filter(is_inside) {
                if !steps.contains(&node) {
                    heap::push(&mut sources, node)?;
                }
            }
            // Least squares with the centre fixed at 1 stands for the least singular vector.
            let is_free = |step: usize| step != CENTRE && is_inside(&steps[step]);
            let fields = Matrix::from_fn(sources.len(), 9, |source, step| {
                if is_free(step) { g(sources[source], steps[step]) } else { C64::ZERO }
            })?;
            let centre =
                Matrix::from_fn(sources.len(), 1, |source, _| -g(sources[source], [0; 3]))?;
            let mut weights =
                Qr::new(&fields, Truncation::EXACT)?.least_squares(&centre, level)?.values;
            weights[CENTRE] = C64::ONE;
            for ((entries, &weight), &source) in row.iter_mut().zip(&weights).zip(steps) {
                let field = weights.iter().zip(steps).map(|(weight, &at)| weight * g(at, source));
                *entries = [weight, field.sum()];
            }
        }
        Ok(Self(rows))
    }

    /// C = A + A G D on a box of these `extents`, cut to nine points. `contrast` gives D at a node.
    pub fn stencil(&self, extents: [usize; 3], contrast: &dyn Fn(Node) -> f64) -> Result<Stencil> {
        Stencil::new(extents, Pattern::Nine, |node, entries| {
            let side = |axis: usize| {
                usize::from(node[axis] > 0) + usize::from(node[axis] + 1 == extents[axis] as isize)
            };
            let row = self.0[side(0) + 3 * side(2)].iter().zip(Pattern::Nine.steps());
            for (entry, ([weight, field], step)) in entries.iter_mut().zip(row) {
                *entry = weight + field * contrast([0, 1, 2].map(|axis| node[axis] + step[axis]));
            }
        })
    }
}
