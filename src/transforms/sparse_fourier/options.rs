//! What the caller asks of a sparse Fourier plan.

use crate::structure::butterfly::sparse::basis::MAX_ORDER;
use crate::structure::grid::MAX_DIMS;
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::{Real, Result, SimdLevel};

/// The largest `n`.
pub const MAX_DOMAIN: usize = 1 << 20;

/// Describes a [`SparseFourier`](super::SparseFourier) plan, which keeps neither array. Start from
/// [`SparseFourierOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SparseFourierOptions<'a> {
    /// The coordinates of a point: 1, 2 or 3.
    pub dim: usize,
    /// Every coordinate lies from 0 to `n`, which is at most [`MAX_DOMAIN`].
    pub n: usize,
    /// The points k_j, one after another.
    pub sources: &'a [f64],
    /// The points x_i, one after another.
    pub targets: &'a [f64],
    /// The relative l2 error allowed, below 1. The least, and the default, is 5e-6 in f32, and
    /// (3n + 100) 2⁻⁵² in f64.
    pub tolerance: Option<f64>,
    /// For experts: the paper's p, from 2 to 16, with its boxes, whatever error that gives.
    pub order: Option<usize>,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> SparseFourierOptions<'a> {
    /// A transform between these points, at the best accuracy.
    pub const fn new(dim: usize, n: usize, sources: &'a [f64], targets: &'a [f64]) -> Self {
        Self { dim, n, sources, targets, tolerance: None, order: None, simd: None }
    }

    /// Checks all but the coordinates' values. Returns the tolerance.
    pub(super) fn check<T: Real>(&self) -> Result<f64> {
        require!((1..=MAX_DIMS).contains(&self.dim), "dim must be 1, 2 or 3", dim = self.dim)?;
        require!(self.n > 0, "n must be at least 1", n = self.n)?;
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
            4 => 5e-6,
            _ => (3 * self.n + 100) as f64 * f64::EPSILON,
        };
        let tolerance = self.tolerance.unwrap_or(least);
        require_tolerance(tolerance, least).map(|()| tolerance)
    }

    /// The axes that the method works with. A line is taken to lie in a plane.
    pub(super) fn dims(&self) -> usize {
        self.dim.max(2)
    }
}
