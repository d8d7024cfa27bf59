//! What the caller asks of a plan.

use super::lattice::Lattice;
use crate::structure::butterfly::chebyshev::MAX_ORDER;
use crate::support::checks::require_at_least_one;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::support::size::Size;
use crate::{Error, MICROCONTROLLER, Real, Result, SimdLevel};

/// The most points of a grid: 16384² or 645³.
pub const MAX_POINTS: usize = 1 << 28;

/// The smallest `n` for which there is a butterfly.
pub(super) const MIN_BUTTERFLY_N: usize = 16;

/// The tolerance if none is given, unless the precision cannot reach it.
const DEFAULT_TOLERANCE: f64 = 1e-6;

/// The least tolerance in f32, in machine epsilons for each turn of the phase. Empirical.
const F32_ROUNDINGS_PER_TURN: usize = 4;

/// The least tolerance in f64, in machine epsilons for each turn of the phase. Empirical.
const F64_ROUNDINGS_PER_TURN: usize = 256;

/// The turns that are added to `n` in the least tolerance, for the rounding of the sums. Empirical.
const EXTRA_TURNS: usize = 16;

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
    /// The number of axes of the grid of targets, and of the grid of frequencies: 2 or 3.
    pub dim: usize,
    /// The points along each axis, at least 1; a grid has at most [`MAX_POINTS`] in all. Point i is
    /// the target i / n, or the frequency i − ⌊n / 2⌋.
    pub n: usize,
    /// The relative l2 error allowed, below 1. The least is 4 (n + 16) machine epsilons in f32, and
    /// 256 (n + 16) in f64. The default is 1e-6, or the least if that is more.
    pub tolerance: Option<f64>,
    /// How the sum is computed; by default [`FioMethod::Auto`].
    pub method: FioMethod,
    /// For experts: the Chebyshev points along each axis of a box, from 2 to 24. This is q in
    /// Candès, Demanet and Ying (2009), with that paper's number of boxes, whatever error that
    /// gives. The amplitude still follows the tolerance.
    pub order: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

/// The options once they are checked, with their defaults filled in.
#[derive(Clone, Copy, Debug)]
pub(super) struct FioParameters {
    pub lattice: Lattice,
    pub tolerance: f64,
    pub method: FioMethod,
    pub order: Option<usize>,
    pub level: SimdLevel,
    /// The SIMD lanes in the transform's precision.
    pub lanes: usize,
}

impl FioOptions {
    /// An operator between grids of `n` points along each of `dim` axes.
    pub const fn new(dim: usize, n: usize) -> Self {
        Self { dim, n, tolerance: None, method: FioMethod::Auto, order: None, simd: None }
    }

    pub(super) fn check<T: Real>(&self) -> Result<FioParameters> {
        if MICROCONTROLLER {
            return Err(Error::Unsupported("Fourier integral operators need a larger stack"));
        }
        let Self { dim, n, order, .. } = *self;
        require!(dim == 2 || dim == 3, "dim must be 2 or 3", dim)?;
        require_at_least_one!(n)?;
        let points = (0..dim).fold(Size::new(1), |size, _| size * n).get().unwrap_or(usize::MAX);
        require_at_most("the number of points", points, MAX_POINTS)?;
        if let Some(order) = order {
            require!((2..=MAX_ORDER).contains(&order), "order must be from 2 to 24", order)?;
            require!(self.method != FioMethod::Direct, "the direct sum has no order", order)?;
        }
        let method = if order.is_some() { FioMethod::Butterfly } else { self.method };
        require!(
            n >= MIN_BUTTERFLY_N || method != FioMethod::Butterfly,
            "the butterfly needs an n of at least 16",
            n
        )?;

        // Phases reach some n turns. Those of an f32 plan are still computed in f64.
        let roundings = (n + EXTRA_TURNS)
            * if size_of::<T>() == 4 { F32_ROUNDINGS_PER_TURN } else { F64_ROUNDINGS_PER_TURN };
        let least = roundings as f64 * T::epsilon().into_f64();
        let tolerance = self.tolerance.unwrap_or(least.max(DEFAULT_TOLERANCE));
        require_tolerance(tolerance, least)?;
        let level = SimdLevel::resolve(self.simd)?;
        Ok(FioParameters {
            lattice: Lattice { dim, n },
            tolerance,
            method,
            order,
            level,
            lanes: level.lanes::<T>(),
        })
    }
}
