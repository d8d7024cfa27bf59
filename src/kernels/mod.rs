//! The lowest numerical layer: SIMD, FFTs, quadrature and special functions.

pub mod fft;
pub(crate) mod simd;
