//! What the caller asks of a sparse Fourier plan.

use crate::structure::butterfly::sparse::basis::MAX_ORDER;
use crate::structure::grid::MAX_DIMS;
use crate::support::checks::require_at_least_one;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::{Real, Result, SimdLevel};

/// The largest [`SparseFourierOptions::n`].
pub const MAX_DOMAIN: usize = 1 << 20;

/// The least tolerance in f32, whatever `n`, since phases are reduced in f64 first. Empirical.
const LEAST_F32_TOLERANCE: f64 = 5e-6;

/// The least tolerance in f64 has this many machine epsilons for each unit of `n`. Empirical.
const F64_ROUNDINGS_PER_TURN: usize = 3;

/// The machine epsilons that the least tolerance in f64 has besides. Empirical.
const F64_BASE_ROUNDINGS: usize = 100;

/// Describes a [`SparseFourier`](super::SparseFourier) plan, which keeps neither array. Start from
/// [`SparseFourierOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SparseFourierOptions<'a> {
    /// The number of coordinates of a point: 1, 2 or 3.
    pub dim: usize,
    /// The side of the domain, and the divisor in the phase x·k / n. Every coordinate lies from 0
    /// to `n`, which is from 1 to [`MAX_DOMAIN`].
    pub n: usize,
    /// The points k_j, one after another, with `dim` coordinates each. They need not be whole
    /// numbers.
    pub sources: &'a [f64],
    /// The points x_i, one after another, with `dim` coordinates each.
    pub targets: &'a [f64],
    /// The relative l2 error allowed, below 1. The least, and the default, is 5e-6 in f32, and
    /// (3n + 100) 2⁻⁵² in f64.
    pub tolerance: Option<f64>,
    /// For experts: the equivalent sources along each axis of a box, from 2 to 16. This is p in
    /// Ying (2009), with that paper's boxes, whatever error that gives.
    pub order: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> SparseFourierOptions<'a> {
    /// A transform from the `sources` to the `targets` at the best accuracy. Each point has `dim`
    /// coordinates from 0 to `n`.
    pub const fn new(dim: usize, n: usize, sources: &'a [f64], targets: &'a [f64]) -> Self {
        Self { dim, n, sources, targets, tolerance: None, order: None, simd: None }
    }

    /// Checks all but the coordinates' values. Returns the tolerance.
    pub(super) fn check<T: Real>(&self) -> Result<f64> {
        require!((1..=MAX_DIMS).contains(&self.dim), "dim must be 1, 2 or 3", dim = self.dim)?;
        require_at_least_one!(n = self.n)?;
        require_at_most("n", self.n, MAX_DOMAIN)?;
        for (name, points) in [("sources", self.sources), ("targets", self.targets)] {
            require!(points.len().is_multiple_of(self.dim), "each point needs dim coordinates"; "{name} has {} values, and dim is {}", points.len(), self.dim)?;
            require_at_most("the number of points", points.len() / self.dim, i32::MAX as usize)?;
        }
        if let Some(order) = self.order {
            require!((2..=MAX_ORDER).contains(&order), "order must be from 2 to 16", order)?;
        }

        // A coordinate's rounding error is multiplied by up to n turns.
        let least = match size_of::<T>() {
            4 => LEAST_F32_TOLERANCE,
            _ => (F64_ROUNDINGS_PER_TURN * self.n + F64_BASE_ROUNDINGS) as f64 * f64::EPSILON,
        };
        let tolerance = self.tolerance.unwrap_or(least);
        require_tolerance(tolerance, least).map(|()| tolerance)
    }

    /// The axes that the method works with. A line is taken to lie in a plane.
    pub(super) fn dims(&self) -> usize {
        self.dim.max(2)
    }
}
