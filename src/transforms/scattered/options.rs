//! The options of a plan for scattered points.

use crate::SimdLevel;

/// Describes a [`Scattered`](super::Scattered) plan. Start from [`ScatteredOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScatteredOptions {
    /// The highest degree, at most [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
    pub lmax: usize,
    /// The highest order, at most `lmax`, which is the default.
    pub mmax: Option<usize>,
    /// The relative l2 error allowed for f64 data, below 1 and at least both 3.5e-14 and
    /// (lmax + 8) 2⁻⁵². A looser tolerance makes each point cheaper, as it interpolates from fewer
    /// grid values. By default the plan is as accurate as it can be.
    pub tolerance: Option<f64>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl ScatteredOptions {
    /// All degrees and orders up to `lmax`, at the best accuracy.
    pub const fn new(lmax: usize) -> Self {
        Self { lmax, mmax: None, tolerance: None, simd: None }
    }
}
