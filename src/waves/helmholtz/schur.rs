//! Exact transmission conditions, by block LU from either side (Gander and Zhang, equations 3 to 6).

use std::vec::Vec;

use super::C64;
use super::problem::Setting;
use super::subdomain::{End, Patch};
use crate::Result;
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::waves::multifrontal::{Stencil, index_of, inverse, nodes};

/// For each side, and each plane where a patch has an exact end: what eliminating all beyond it adds.
#[derive(Default)]
pub(super) struct Complements([Vec<(usize, Matrix<C64>)>; 2]);

/// The plane of a patch's end on one side, if that is exact.
fn exact_end(patch: &Patch, side: usize) -> Option<usize> {
    let span = &patch.0[2];
    (span.ends[side] == End::Exact).then_some([span.inner.start, span.inner.end - 1][side])
}

impl Complements {
    pub fn new(
        setting: &Setting,
        patches: &[Patch],
        workers: &Workers,
        progress: Advance,
    ) -> Result<Self> {
        let mut found = Self::default();
        let extents = setting.grid.extents();
        for (side, kept) in found.0.iter_mut().enumerate() {
            let ends = || patches.iter().filter_map(|patch| exact_end(patch, side));
            let from_wall = |plane: usize| if side == 0 { plane } else { extents[2] - 1 - plane };
            let Some(count) = ends().map(from_wall).max() else { continue };
            let matrix = setting.discretise(&Patch::whole(extents), setting.damping)?;
            let len = matrix.plane();
            let mut added = Matrix::zeros(len, len)?;
            for (plane, next) in (0..count).map(|done| (from_wall(done), from_wall(done + 1))) {
                add_plane(&mut added, &matrix, plane);
                let green = inverse(len, |i, j| added.at(i, j), setting.level, workers)?;
                let links = matrix.links(plane.min(next));
                let entry = |i: usize, j: usize| -links[i] * green.at(i, j) * links[j];
                added = Matrix::from_fn(len, len, entry)?;
                if ends().any(|end| end == next) {
                    heap::push(kept, (next, Matrix::from_fn(len, len, entry)?))?;
                }
                progress(0.0)?;
            }
        }
        Ok(found)
    }

    pub fn around(&self, patch: &Patch) -> [Option<&Matrix<C64>>; 2] {
        [0, 1].map(|side| {
            let plane = exact_end(patch, side)?;
            self.0[side].iter().find(|(other, _)| *other == plane).map(|(_, added)| added)
        })
    }
}

/// Adds the entries within one plane of a `matrix`.
fn add_plane(dense: &mut Matrix<C64>, matrix: &Stencil, plane: usize) {
    let ([n0, n1, _], steps) = (matrix.extents, matrix.pattern.steps().iter().enumerate());
    for (number, step) in steps.filter(|(_, step)| step[2] == 0) {
        let entries = &matrix.entries(number)[matrix.within(plane..plane + 1)];
        for (row, [i, j, _]) in nodes([0..n0 as isize, 0..n1 as isize, 0..1]).enumerate() {
            let other = index_of([i + step[0], j + step[1], 0], [n0, n1, 1]);
            other.into_iter().for_each(|column| dense.col_mut(column)[row] += entries[row]);
        }
    }
}
