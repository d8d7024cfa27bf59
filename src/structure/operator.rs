//! What solvers and error estimates ask of a matrix.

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
}
