//! The convert stage: between the caller's coefficients and those of real scalar fields.
//!
//! Vectors, spin, complex fields, other conventions and strides all become, an order at a time, the
//! orthonormal a_lm of one or two real scalars. So all of them run on the same Legendre kernels. The
//! Legendre stage calls this one for each order, while that order's series is in the cache.

mod converter;
mod rewrite;
mod spin;
mod stage;

pub(crate) use self::converter::Converter;
pub(crate) use self::rewrite::Rewriter;
pub(super) use self::spin::fill_rotations;
pub(crate) use self::stage::{ConvertStage, ConvertWorkspace};
