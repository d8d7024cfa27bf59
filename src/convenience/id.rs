//! Allocating forms of the interpolative decomposition.

use std::vec::Vec;

use crate::id::{Entries, Id, IdOutcome};
use crate::support::field_buffers::{copy, zeros};
use crate::support::heap;
use crate::{Result, Scalar};

impl<T: Scalar> Id<T> {
    /// Decomposes A(i, j) = `matrix[i + leading * j]` by [`Self::of_matrix`].
    ///
    /// Returns the permutation `order` of length n, which starts with the skeleton; the k × (n − k)
    /// matrix `interpolation`; and the rank k with the error.
    ///
    /// # Errors
    /// As [`Self::of_matrix`], or if memory runs out.
    pub fn of_matrix_alloc(
        &self,
        matrix: &[T],
        leading: usize,
    ) -> Result<(Vec<usize>, Vec<T>, IdOutcome)> {
        with_buffers(self, |order, interpolation, scratch| {
            self.of_matrix(matrix, leading, order, interpolation, scratch)
        })
    }

    /// Decomposes the matrix whose blocks `fill` writes, by [`Self::of_entries`]. The results are
    /// those of [`Self::of_matrix_alloc`].
    ///
    /// # Errors
    /// As [`Self::of_entries`], or if memory runs out.
    pub fn of_entries_alloc(&self, fill: Entries<T>) -> Result<(Vec<usize>, Vec<T>, IdOutcome)> {
        with_buffers(self, |order, interpolation, scratch| {
            self.of_entries(fill, order, interpolation, scratch)
        })
    }
}

/// Runs `decompose(order, interpolation, scratch)`, and cuts `interpolation` to the rank it found.
#[inline]
fn with_buffers<T: Scalar>(
    id: &Id<T>,
    decompose: impl FnOnce(&mut [usize], &mut [T], &mut [u8]) -> Result<IdOutcome>,
) -> Result<(Vec<usize>, Vec<T>, IdOutcome)> {
    let mut order = zeros(1, id.order_len())?;
    let mut interpolation = zeros(1, id.interpolation_len())?;
    let outcome =
        decompose(&mut order, &mut interpolation, &mut heap::filled(0, id.scratch_bytes())?)?;
    // The buffer had room for any rank, and a copy gives the rest back.
    let used = outcome.rank * (order.len() - outcome.rank);
    Ok((order, copy(&interpolation[..used])?, outcome))
}
