//! The inverse of a large dense symmetric matrix, by the elimination of a front.

use super::C64;
use super::dissection::{chunk_entries, chunks};
use super::front::{Eliminator, Front};
use crate::kernels::linalg::Matrix;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The inverse of a large symmetric matrix S, which is the Schur complement of [−S 1; 1 0].
pub(crate) fn inverse(
    order: usize,
    entry: impl Fn(usize, usize) -> C64,
    level: SimdLevel,
    workers: &Workers,
) -> Result<Matrix<C64>> {
    let mut front = Front::zero(2 * order, 1, level)?;
    for i in 0..order {
        (0..=i).for_each(|j| front.add(i, j, [-entry(i, j); 2]));
        front.add(order + i, i, [C64::ONE; 2]);
    }
    let entries = chunks(order).map(|chunk| chunk_entries(&chunk, 2 * order, 1)).sum();
    Eliminator::new(workers)?.eliminate(
        &mut front,
        order,
        &mut heap::filled(C64::ZERO, entries)?,
    )?;
    Matrix::from_fn(order, order, |i, j| front.at(order + i, order + j))
}
