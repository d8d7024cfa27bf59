//! What solvers and error estimates ask of a matrix.

#[cfg(feature = "std")]
use std::vec::Vec;

#[cfg(feature = "std")]
use crate::support::field_buffers::transform_all;
use crate::{Result, Scalar};

/// A linear map that is applied to the caller's buffers without allocating.
///
/// A call takes a number of vectors, or `fields`, which lie one after another in `x` and in `y`.
/// `scratch` holds at least [`Operator::scratch_bytes`], at any alignment and with any contents.
pub trait Operator<T: Scalar> {
    /// The number of rows and of columns of the matrix A.
    fn shape(&self) -> (usize, usize);

    /// The bytes of scratch that either product needs for this many `fields`.
    ///
    /// # Errors
    /// If the fields or the scratch would not fit the address space.
    fn scratch_bytes(&self, fields: usize) -> Result<usize>;

    /// Sets y = A x. `x` holds `fields` × columns values, and `y` gets `fields` × rows.
    ///
    /// # Errors
    /// If a buffer is too short, or as the implementing type says.
    fn apply(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()>;

    /// Sets y = A* x, with the conjugate transpose. `x` holds `fields` × rows values, and `y` gets
    /// `fields` × columns.
    ///
    /// # Errors
    /// As [`Operator::apply`].
    fn apply_adjoint(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()>;

    /// A x for all the vectors in `x`, by [`Operator::apply`].
    ///
    /// # Errors
    /// As [`Operator::apply`], if the length of `x` is no multiple of the columns, or if memory
    /// runs out.
    #[cfg(feature = "std")]
    fn apply_alloc(&self, x: &[T]) -> Result<Vec<T>> {
        let (rows, cols) = self.shape();
        transform_all(
            "x",
            x,
            [cols, rows],
            |fields| self.scratch_bytes(fields),
            |fields, x, y, scratch| self.apply(fields, x, y, scratch),
        )
    }

    /// A* x for all the vectors in `x`, by [`Operator::apply_adjoint`].
    ///
    /// # Errors
    /// As [`Operator::apply_adjoint`], if the length of `x` is no multiple of the rows, or if memory
    /// runs out.
    #[cfg(feature = "std")]
    fn apply_adjoint_alloc(&self, x: &[T]) -> Result<Vec<T>> {
        let (rows, cols) = self.shape();
        transform_all(
            "x",
            x,
            [rows, cols],
            |fields| self.scratch_bytes(fields),
            |fields, x, y, scratch| self.apply_adjoint(fields, x, y, scratch),
        )
    }
}
