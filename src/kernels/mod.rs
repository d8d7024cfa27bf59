//! The lowest numerical layer: SIMD, linear algebra, FFTs, quadrature and special functions.

pub(crate) mod chebyshev;
pub(crate) mod double_double;
pub mod fft;
pub(crate) mod gauss;
pub(crate) mod halves;
#[cfg(feature = "waves")]
pub(crate) mod hankel;
pub(crate) mod linalg;
pub(crate) mod magnitude;
#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "the core draws only indices"))]
pub(crate) mod random;
pub(crate) mod rotation;
pub(crate) mod scalar;
pub(crate) mod semicircle;
pub(crate) mod simd;
#[cfg(feature = "std")]
pub(crate) mod trigonometry;

pub(crate) use linalg::{block, contraction};
