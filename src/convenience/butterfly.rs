//! The allocating form that a stored butterfly has beside those of [`Operator`].

use std::vec::Vec;

use crate::butterfly::Butterfly;
use crate::support::field_buffers::transform_all;
use crate::{Operator, Result, Scalar};

impl<T: Scalar> Butterfly<'_, T> {
    /// Aᵀ x, without conjugation, for all the vectors in `x`, by [`Self::apply_transpose`].
    ///
    /// # Errors
    /// If the length of `x` is no multiple of the rows, or memory runs out.
    pub fn apply_transpose_alloc(&self, x: &[T]) -> Result<Vec<T>> {
        let (rows, cols) = self.shape();
        transform_all(
            "x",
            x,
            [rows, cols],
            |fields| self.scratch_bytes(fields),
            |fields, x, y, scratch| self.apply_transpose(fields, x, y, scratch),
        )
    }
}
