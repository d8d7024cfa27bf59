//! What the caller asks of a plan.

use super::lattice::Lattice;
use crate::structure::butterfly::chebyshev::MAX_ORDER;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::support::size::Size;
use crate::{Error, MICROCONTROLLER, Real, Result, SimdLevel};

/// The most points of a grid: 16384² or 645³.
pub const MAX_POINTS: usize = 1 << 28;

/// The smallest `n` that has a butterfly.
pub(super) const LEAST_FAST: usize = 16;

const DEFAULT_TOLERANCE: f64 = 1e-6;

/// How the sum is computed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FioMethod {
    /// Whichever a model of their costs prefers.
    #[default]
    Auto,
    /// Term by term, exactly to rounding, however rough the kernel.
    Direct,
    /// The butterfly, which needs an `n` of at least 16.
    Butterfly,
}

/// Describes a [`Fio`](super::Fio) plan. Start from [`FioOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FioOptions {
    /// The axes of either grid: 2 or 3.
    pub dim: usize,
    /// The points along each. Point i is the target i / n, or the frequency i − ⌊n / 2⌋.
    pub n: usize,
    /// The relative l2 error allowed, below 1. The least is 4 (n + 16) machine epsilons in f32, and
    /// 256 (n + 16) in f64. The default is 1e-6, or the least if that is more.
    pub tolerance: Option<f64>,
    /// The default is [`FioMethod::Auto`].
    pub method: FioMethod,
    /// For experts: the paper's q, from 2 to 24, with its number of boxes, whatever error that
    /// gives. The amplitude still follows the tolerance.
    pub order: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

/// Options that have been checked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Recipe {
    pub lattice: Lattice,
    pub tolerance: f64,
    pub method: FioMethod,
    pub order: Option<usize>,
    pub level: SimdLevel,
    /// Of the transform's precision.
    pub lanes: usize,
}

impl FioOptions {
    /// An operator between grids of `n` points along each of `dim` axes.
    pub const fn new(dim: usize, n: usize) -> Self {
        Self { dim, n, tolerance: None, method: FioMethod::Auto, order: None, simd: None }
    }

    pub(super) fn check<T: Real>(&self) -> Result<Recipe> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("Fourier integral operators need a larger stack"));
        }
        let Self { dim, n, order, .. } = *self;
        require!(dim == 2 || dim == 3, "dim must be 2 or 3", dim)?;
        require!(n > 0, "n must be at least 1", n)?;
        let points = (0..dim).fold(Size::new(1), |size, _| size * n).get().unwrap_or(usize::MAX);
        require_at_most("the number of points", points, MAX_POINTS)?;
        if let Some(order) = order {
            require!((2..=MAX_ORDER).contains(&order), "order must be from 2 to 24", order)?;
            require!(self.method != FioMethod::Direct, "the direct sum has no order", order)?;
        }
        let method = if order.is_some() { FioMethod::Butterfly } else { self.method };
        require!(
            n >= LEAST_FAST || method != FioMethod::Butterfly,
            "the butterfly needs an n of at least 16",
            n
        )?;

        // Phases reach some n turns. Those of an f32 plan are still computed in f64.
        let roundings = (n + 16) * if size_of::<T>() == 4 { 4 } else { 256 };
        let least = roundings as f64 * T::epsilon().into_f64();
        let tolerance = self.tolerance.unwrap_or(least.max(DEFAULT_TOLERANCE));
        require_tolerance(tolerance, least)?;
        let level = SimdLevel::resolve(self.simd)?;
        Ok(Recipe {
            lattice: Lattice { dim, n },
            tolerance,
            method,
            order,
            level,
            lanes: level.lanes::<T>(),
        })
    }
}
