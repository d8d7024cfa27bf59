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
const LEAST_TOLERANCE: f64 = 1e-10;
/// A product reads its first factor a little past the band, and so does a function.
const MARGIN: f64 = 32.0;

/// Describes a [`Symbol`](super::Symbol), and all that is derived from it. Start from
/// [`SymbolOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SymbolOptions {
    /// The axes of x and of ξ: 1 or 2.
    pub dim: usize,
    /// The highest frequency along an axis. A grid may have twice as many points.
    pub band: usize,
    /// The relative error that each operation may add, from 1e-10; 1e-5 by default.
    pub tolerance: Option<f64>,
    /// For each operation; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl SymbolOptions {
    /// The defaults for frequencies up to `band` along each of `dim` axes.
    pub const fn new(dim: usize, band: usize) -> Self {
        Self { dim, band, tolerance: None, threads: 1, simd: None }
    }

    pub(crate) fn frame(&self, order: f64) -> Result<Frame> {
        let Self { dim, band, threads, .. } = *self;
        require!(dim == 1 || dim == 2, "dim must be 1 or 2", dim)?;
        require_at_least_one!(band)?;
        require_at_most("band", band, MAX_BAND)?;
        let tolerance = self.tolerance.unwrap_or(1e-5);
        require_tolerance(tolerance, LEAST_TOLERANCE)?;
        Workers::check(threads)?;
        let reach = band as f64 * if dim == 2 { SQRT_2 } else { 1.0 } + MARGIN;
        let level = SimdLevel::resolve(self.simd)?;
        Frame { dim, band, radii: [-1.0, reach], order, tolerance, threads, level }
            .with_order(order)
    }
}

/// Options that have been checked, and an order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub dim: usize,
    pub band: usize,
    /// |ξ| lies above the first, and up to the second.
    pub radii: [f64; 2],
    pub order: f64,
    pub tolerance: f64,
    pub threads: usize,
    pub level: SimdLevel,
}

impl Frame {
    pub fn with_order(self, order: f64) -> Result<Self> {
        require!(order.abs() <= MOST_ORDER, "a symbol's order must lie between -16 and 16", order)?;
        Ok(Self { order, ..self })
    }

    /// What two operands have in common.
    pub fn meet(self, other: Self, order: f64) -> Result<Self> {
        require!(
            self.dim == other.dim,
            "the symbols must not differ in their dimension";
            "dim is {} and {}", self.dim, other.dim
        )?;
        let narrower = if other.band < self.band { other } else { self };
        let (band, radii, tolerance) =
            (narrower.band, narrower.radii, self.tolerance.max(other.tolerance));
        Self { band, radii, tolerance, ..self }.with_order(order)
    }

    /// ⟨ξ⟩ to the order: columns are stored over this.
    pub fn weight(&self, xi: Mode) -> f64 {
        let squared = 1.0 + xi.iter().map(|&k| f64::from(k).powi(2)).sum::<f64>();
        if self.order == 0.0 { 1.0 } else { squared.powf(self.order / 2.0) }
    }
}
