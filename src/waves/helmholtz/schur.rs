//! Exact transmission conditions, by block LU from either side (Gander and Zhang, equations 3 to
//! 6).

use std::vec::Vec;

use super::C64;
use super::problem::DiscreteProblem;
use super::subdomain::{Boundary, Subdomain};
use crate::Result;
use crate::kernels::linalg::Matrix;
use crate::precompute::tile::Advance;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::waves::multifrontal::{Stencil, index_of, inverse, nodes};

/// The Schur complements that stand for the rest of the grid at exact boundaries. For the low and
/// the high side: each plane on which a subdomain ends, and the dense matrix that eliminating all
/// beyond that plane adds to it.
#[derive(Default)]
pub(super) struct SchurComplements([Vec<(usize, Matrix<C64>)>; 2]);

/// A subdomain's last plane on one `side`, if its condition there is exact.
fn exact_end(subdomain: &Subdomain, side: usize) -> Option<usize> {
    let span = &subdomain.0[2];
    (span.ends[side] == Boundary::Exact).then_some([span.inner.start, span.inner.end - 1][side])
}

impl SchurComplements {
    /// Eliminates plane after plane from either end of the grid, as far as the `subdomains` need.
    pub fn new(
        problem: &DiscreteProblem,
        subdomains: &[Subdomain],
        workers: &Workers,
        progress: Advance,
    ) -> Result<Self> {
        let mut found = Self::default();
        let extents = problem.grid.extents();
        for (side, kept) in found.0.iter_mut().enumerate() {
            let ends = || subdomains.iter().filter_map(|subdomain| exact_end(subdomain, side));
            let from_wall = |plane: usize| if side == 0 { plane } else { extents[2] - 1 - plane };
            let Some(count) = ends().map(from_wall).max() else { continue };
            let matrix = problem.discretise(&Subdomain::whole(extents), problem.damping)?;
            let len = matrix.plane_len();
            let mut added = Matrix::zeros(len, len)?;
            for (plane, next) in (0..count).map(|done| (from_wall(done), from_wall(done + 1))) {
                add_plane(&mut added, &matrix, plane);
                let green = inverse(len, |i, j| added.at(i, j), problem.level, workers)?;
                // −B G Bᵀ, where B couples the plane to the next and G is symmetric.
                let half = passed_on(&matrix, [plane, next], &green)?;
                let whole = passed_on(
                    &matrix,
                    [plane, next],
                    &Matrix::from_fn(len, len, |i, j| half.at(j, i))?,
                )?;
                let entry = |i: usize, j: usize| -whole.at(i, j);
                added = Matrix::from_fn(len, len, entry)?;
                if ends().any(|end| end == next) {
                    heap::push(kept, (next, Matrix::from_fn(len, len, entry)?))?;
                }
                progress(0.0)?;
            }
        }
        Ok(found)
    }

    /// The matrices to add to a subdomain's first plane and to its last.
    pub fn around(&self, subdomain: &Subdomain) -> [Option<&Matrix<C64>>; 2] {
        [0, 1].map(|side| {
            let plane = exact_end(subdomain, side)?;
            self.0[side].iter().find(|(other, _)| *other == plane).map(|(_, added)| added)
        })
    }
}

/// −B times the `columns`, where B holds the entries of a `matrix` that take the plane `from` to the plane `to`.
fn passed_on(
    matrix: &Stencil,
    [from, to]: [usize; 2],
    columns: &Matrix<C64>,
) -> Result<Matrix<C64>> {
    let len = matrix.plane_len();
    let mut product = Matrix::zeros(len, len)?;
    (0..len).for_each(|j| matrix.subtract((from, columns.col(j)), (to, product.col_mut(j))));
    Ok(product)
}

/// Adds to `dense` the entries of a `matrix` whose row and column both lie in one `plane`.
fn add_plane(dense: &mut Matrix<C64>, matrix: &Stencil, plane: usize) {
    let [n0, n1, _] = matrix.extents;
    let steps = matrix.pattern.steps().iter().enumerate();
    for (number, step) in steps.filter(|(_, step)| step[2] == 0) {
        let entries = &matrix.entries(number)[matrix.plane_range(plane..plane + 1)];
        for (row, [i, j, _]) in nodes([0..n0 as isize, 0..n1 as isize, 0..1]).enumerate() {
            let other = index_of([i + step[0], j + step[1], 0], [n0, n1, 1]);
            other.into_iter().for_each(|column| dense.col_mut(column)[row] += entries[row]);
        }
    }
}
