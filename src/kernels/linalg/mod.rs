//! Dense linear algebra: vectors, the matrix product, QR, the SVD and inverses.
//!
//! Matrices are column-major, and A* is the conjugate transpose.
//!
//! | Module | Computes | Needs |
//! |---|---|---|
//! | [`vectors`] | dot products, norms and sums of multiples | |
//! | [`block`] | the tuned product of a matrix with interleaved vectors | |
//! | [`contraction`] | a real matrix along one axis of a tensor | |
//! | [`id`] | Householder QR with column pivoting, for the interpolative decomposition | |
//! | `matrix`, `product` | an owned `Matrix`, whose products run on [`block`] | `std` |
//! | `decompose` | truncated QR, least squares and the SVD | `std` |
//! | `inverse` | the inverse of a small matrix | `waves` |
//!
//! # What stays apart, and why
//!
//! - There are two pivoted QRs. That of [`id`] needs no heap, works in single precision too, and
//!   never forms Q, since an interpolation needs only R. That of `decompose` is Gram-Schmidt,
//!   because its callers want the few columns of Q themselves.
//! - [`id`] also has a pivoted Cholesky factorization, which gives the same R sooner, to half the
//!   digits. It serves the many small samples of a butterfly at a loose tolerance.
//! - [`contraction`] is no case of [`block`]. Its matrix is real while its data are complex, and it
//!   strides through a tensor in place, where `block` would need a call for each short fibre.
//! - The block LU of the multifrontal solver lives with its fronts, whose packed triangular storage
//!   it is written for. Its arithmetic is that of [`block`] and `inverse`.
//! - There are two l2 norms. [`vectors::norm`] stays in the data's precision, which may be all that
//!   a microcontroller has. `vectors::norm_f64` measures errors of single precision in double.

pub(crate) mod block;
pub(crate) mod contraction;
#[cfg(feature = "std")]
mod decompose;
pub(crate) mod id;
#[cfg(feature = "waves")]
mod inverse;
#[cfg(feature = "std")]
mod matrix;
#[cfg(feature = "std")]
mod product;
#[cfg(all(test, feature = "std"))]
mod tests;
pub(crate) mod vectors;

#[cfg(feature = "std")]
pub(crate) use self::decompose::{QR_SHARE, Qr, Svd, Truncation};
#[cfg(feature = "waves")]
pub(crate) use self::inverse::invert;
#[cfg(feature = "std")]
pub(crate) use self::matrix::{Double, Matrix};
