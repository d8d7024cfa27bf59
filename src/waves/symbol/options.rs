//! What the caller asks of a symbol.

use core::f64::consts::SQRT_2;

use crate::support::checks::require_at_least_one;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::support::workers::Workers;
use crate::waves::fourier::Mode;
use crate::{Result, SimdLevel};

/// The highest band limit.
pub const MAX_BAND: usize = 1 << 20;
/// The greatest magnitude of a symbol's order, which keeps ⟨ξ⟩ to that power finite.
const MOST_ORDER: f64 = 16.0;
/// The least relative error that may be asked of an operation.
const LEAST_TOLERANCE: f64 = 1e-10;
/// How far past the band, in |ξ|, a symbol is fitted. A product reads its first factor a little
/// past the band, and so does a function.
const BAND_MARGIN: f64 = 32.0;
/// The default relative error of an operation.
const DEFAULT_TOLERANCE: f64 = 1e-5;

/// Describes a [`Symbol`](super::Symbol), and all that is derived from it. Start from
/// [`SymbolOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SymbolOptions {
    /// The number of axes of x and of ξ: 1 or 2.
    pub dim: usize,
    /// The band limit: the highest frequency along an axis, from 1 to [`MAX_BAND`]. A grid may have
    /// twice as many points.
    pub band: usize,
    /// The relative error that each operation may add, from 1e-10; 1e-5 by default.
    pub tolerance: Option<f64>,
    /// The threads for each operation; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl SymbolOptions {
    /// The defaults for frequencies up to `band` along each of `dim` axes.
    pub const fn new(dim: usize, band: usize) -> Self {
        Self { dim, band, tolerance: None, threads: 1, simd: None }
    }

    /// Checks the options, and fills in their defaults for a symbol of this `order`.
    pub(crate) fn parameters(&self, order: f64) -> Result<SymbolParameters> {
        let Self { dim, band, threads, .. } = *self;
        require!(dim == 1 || dim == 2, "dim must be 1 or 2", dim)?;
        require_at_least_one!(band)?;
        require_at_most("band", band, MAX_BAND)?;
        let tolerance = self.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        require_tolerance(tolerance, LEAST_TOLERANCE)?;
        Workers::check(threads)?;
        let reach = band as f64 * if dim == 2 { SQRT_2 } else { 1.0 } + BAND_MARGIN;
        let level = SimdLevel::resolve(self.simd)?;
        SymbolParameters { dim, band, radii: [-1.0, reach], order, tolerance, threads, level }
            .with_order(order)
    }
}

/// A symbol's options, checked and with their defaults filled in, and its order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SymbolParameters {
    pub dim: usize,
    pub band: usize,
    /// The symbol is fitted where |ξ| lies above the first, and up to the second.
    pub radii: [f64; 2],
    /// The symbol grows like |ξ| to this power.
    pub order: f64,
    pub tolerance: f64,
    pub threads: usize,
    pub level: SimdLevel,
}

impl SymbolParameters {
    pub fn with_order(self, order: f64) -> Result<Self> {
        require!(order.abs() <= MOST_ORDER, "a symbol's order must lie between -16 and 16", order)?;
        Ok(Self { order, ..self })
    }

    /// The parameters of a result of this `order` from two operands: the lesser band, and the
    /// greater tolerance.
    pub fn meet(self, other: Self, order: f64) -> Result<Self> {
        require!(
            self.dim == other.dim,
            "the symbols must not differ in their dimension";
            "dim is {} and {}", self.dim, other.dim
        )?;
        let narrower = if other.band < self.band { other } else { self };
        let band = narrower.band;
        let radii = narrower.radii;
        let tolerance = self.tolerance.max(other.tolerance);
        Self { band, radii, tolerance, ..self }.with_order(order)
    }

    /// ⟨ξ⟩ = √(1 + |ξ|²), to the power of the order. Columns are divided by this when they are
    /// stored.
    pub fn weight(&self, xi: Mode) -> f64 {
        let squared = 1.0 + xi.iter().map(|&k| f64::from(k).powi(2)).sum::<f64>();
        if self.order == 0.0 { 1.0 } else { squared.powf(self.order / 2.0) }
    }
}
