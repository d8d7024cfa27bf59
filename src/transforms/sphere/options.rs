//! What the caller asks of a sphere plan.

use crate::support::workers::Workers;
use crate::{Error, Method, Result, SimdLevel};

/// The description of a spherical harmonic transform. Start from [`ShtOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShtOptions {
    /// The highest degree, at most [`MAX_DEGREE`](super::MAX_DEGREE).
    pub lmax: usize,
    /// The highest order, at most `lmax`, which is the default.
    pub mmax: Option<usize>,
    /// The number of Gauss rings: from `lmax + 1`, the default, to 2¹⁹.
    pub nlat: Option<usize>,
    /// The number of longitudes: from `2 * mmax + 1` to 2²⁰; by default `2 * mmax + 2`.
    pub nlon: Option<usize>,
    /// The first longitude, in radians.
    pub phi0: f64,
    /// How the Legendre functions are applied.
    pub method: Method,
    /// The relative l2 error allowed for f64 data; by default only rounding.
    pub tolerance: Option<f64>,
    /// The number of fields to plan for. Any number may be passed later.
    pub batch: usize,
    /// The threads that a transform uses, the caller's included: from 1, the default, to 1024.
    /// Results do not depend on it.
    pub threads: usize,
    /// The most bytes that the plan may hold.
    pub memory_budget: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl ShtOptions {
    /// All degrees and orders up to `lmax`, on a Gauss grid of `lmax + 1` by `2 * lmax + 2` points.
    pub const fn new(lmax: usize) -> Self {
        Self {
            lmax,
            mmax: None,
            nlat: None,
            nlon: None,
            phi0: 0.0,
            method: Method::Auto,
            tolerance: None,
            batch: 1,
            threads: 1,
            memory_budget: None,
            simd: None,
        }
    }

    /// Checks what the tables do not depend on, and returns the instruction set.
    pub(crate) fn check_execution(&self) -> Result<SimdLevel> {
        Workers::check(self.threads)?;
        if self.batch == 0 {
            return Err(Error::InvalidArgument("batch must be at least 1"));
        }
        SimdLevel::resolve(self.simd)
    }
}
