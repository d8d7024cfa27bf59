//! Vectors of reals, generic over precision and instruction set.
//!
//! A kernel implements [`pulp::WithSimd`], computes with [`Pack`], and is entered through
//! [`SimdLevel::run`]. Everything that it calls must be `#[inline(always)]`, closures included, or
//! it is compiled without the instruction set.

#[cfg(feature = "std")]
mod double;
mod level;
mod pack;
mod prefetch;
mod real;
mod shuffle;

pub use level::SimdLevel;
pub(crate) use pack::{MAX_LANES, Pack};
pub(crate) use prefetch::prefetch;
pub use real::Real;
pub(crate) use real::Vectorised;
