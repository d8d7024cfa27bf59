//! The inverse of a large dense symmetric matrix, by the elimination of a front.

use super::C64;
use super::dissection::{pivot_block_entries, pivot_blocks};
use super::front::{Eliminator, FrontalMatrix};
use crate::kernels::linalg::Matrix;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The inverse of the symmetric matrix S of this `order`, as the Schur complement of [−S I; I 0].
/// `entry(i, j)` is called for i ≥ j.
pub(crate) fn inverse(
    order: usize,
    entry: impl Fn(usize, usize) -> C64,
    level: SimdLevel,
    workers: &Workers,
) -> Result<Matrix<C64>> {
    let mut front = FrontalMatrix::zero(2 * order, 1, level)?;
    for i in 0..order {
        (0..=i).for_each(|j| front.add(i, j, [-entry(i, j); 2]));
        front.add(order + i, i, [C64::ONE; 2]);
    }
    let entries = pivot_blocks(order)
        .map(|pivot_block| pivot_block_entries(&pivot_block, 2 * order, 1))
        .sum();
    Eliminator::new(workers)?.eliminate(
        &mut front,
        order,
        &mut heap::filled(C64::ZERO, entries)?,
    )?;
    Matrix::from_fn(order, order, |i, j| front.at(order + i, order + j))
}
