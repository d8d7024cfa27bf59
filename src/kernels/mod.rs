//! The lowest numerical layer: SIMD, FFTs, quadrature and special functions.

pub(crate) mod fft;
pub(crate) mod simd;
