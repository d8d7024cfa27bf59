//! What the caller chooses.

use crate::SimdLevel;

/// The sign of the exponent. Neither direction is normalised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Xₖ = Σⱼ xⱼ exp(−2πi jk/n).
    Forward,
    /// xⱼ = Σₖ Xₖ exp(+2πi jk/n).
    Backward,
}

/// Describes an [`Fft`](super::Fft) or a [`RealFft`](super::RealFft).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FftOptions {
    /// Points in one transform, from 1 to 2²⁴.
    pub len: usize,
    /// The widest instruction set to use; `None` is the processor's best.
    pub simd: Option<SimdLevel>,
}

impl FftOptions {
    /// The defaults for transforms of `len` points.
    pub const fn new(len: usize) -> Self {
        Self { len, simd: None }
    }
}
