//! What solvers and error estimates ask of a matrix.

use crate::{Result, Scalar};

/// A linear map that is applied to the caller's buffers without allocating.
///
/// A call takes a number of vectors, or `fields`, which lie one after another in `x` and in `y`.
/// `scratch` holds at least [`Operator::scratch_bytes`], at any alignment and with any contents.
pub trait Operator<T: Scalar> {
    /// Rows and columns.
    fn shape(&self) -> (usize, usize);

    /// The scratch that either product needs for this many `fields`.
    fn scratch_bytes(&self, fields: usize) -> Result<usize>;

    /// y = A x.
    fn apply(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()>;

    /// y = A* x, with the conjugate transpose.
    fn apply_adjoint(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()>;
}
