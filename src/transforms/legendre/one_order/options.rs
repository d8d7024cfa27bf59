//! What the caller asks of a Legendre plan.

use crate::{Method, SimdLevel};

/// The highest degree of a Legendre transform.
pub const MAX_DEGREE: usize = (1 << 20) - 1;

/// The description of a Legendre transform. Start from [`LegendreOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LegendreOptions {
    /// The highest degree, at most [`MAX_DEGREE`].
    pub lmax: usize,
    /// The order, at most `lmax`.
    pub m: usize,
    /// How the Legendre functions are applied.
    pub method: Method,
    /// The relative l2 error allowed for f64 data; by default only rounding.
    pub tolerance: Option<f64>,
    /// The threads that build a butterfly; 1 by default. The plan does not depend on it.
    pub threads: usize,
    /// The most bytes that the plan may hold.
    pub memory_budget: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl LegendreOptions {
    /// The degrees from `m` to `lmax`, on `lmax + 1` Gauss nodes.
    pub const fn new(lmax: usize, m: usize) -> Self {
        Self {
            lmax,
            m,
            method: Method::Auto,
            tolerance: None,
            threads: 1,
            memory_budget: None,
            simd: None,
        }
    }
}
