//! Iterative solvers, which need only products with an [`Operator`](crate::Operator).
//!
//! They work in the caller's scratch and in the data's own precision.

#[cfg(feature = "waves")]
mod bicgstab;
#[cfg(any(feature = "waves", test))]
mod cocg;
#[cfg(feature = "waves")]
mod gmres;
mod landweber;
mod lsqr;
#[cfg(feature = "waves")]
mod space;
#[cfg(test)]
mod tests;

#[cfg(feature = "waves")]
pub(crate) use self::bicgstab::Bicgstab;
#[cfg(any(feature = "waves", test))]
pub(crate) use self::cocg::Cocg;
#[cfg(feature = "waves")]
pub(crate) use self::gmres::{BatchMap, Gmres, MAX_BATCH, Map};
pub(crate) use self::landweber::Landweber;
pub(crate) use self::lsqr::Lsqr;
#[cfg(feature = "waves")]
pub(crate) use self::space::{Space, inner_product};
#[cfg(feature = "waves")]
use crate::support::refusal::{RoundedUp, explain};
#[cfg(feature = "waves")]
use crate::{Error, Result};

/// How an iterative solution of A x = b ended.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Convergence {
    /// The iterations that were taken.
    pub iterations: usize,
    /// ‖b − A x‖ / ‖b‖, or 0 if b is zero.
    pub residual: f64,
    /// Whether the tolerance was met before the iterations ran out.
    pub converged: bool,
    /// Whether it gave up above the tolerance with iterations to spare, as more would not help.
    pub stalled: bool,
}

impl Convergence {
    /// The solution x = 0 of b = 0.
    pub(crate) const TRIVIAL: Self = Self::after(0, 0, 0.0, true);

    /// The end of a solve that took so many `iterations`, of the `most` that it was allowed.
    pub(crate) const fn after(
        iterations: usize,
        most: usize,
        residual: f64,
        converged: bool,
    ) -> Self {
        Self { iterations, residual, converged, stalled: !converged && iterations < most }
    }

    /// [`Error::NotConverged`], with how the solve ended, unless it met its `tolerance`.
    #[cfg(feature = "waves")]
    pub(crate) fn require_converged(&self, tolerance: f64) -> Result<()> {
        let Self { iterations, residual, converged, stalled } = *self;
        if converged {
            return Ok(());
        }
        let (ending, remedy) = match stalled {
            true => ("it stalled", "more iterations would not help"),
            false => ("the iterations ran out", "allow more of them"),
        };
        Err(explain!(
            Error::NotConverged,
            "{ending} after {iterations}, at a residual of {}, and tolerance is {tolerance:e}: {remedy}",
            RoundedUp(residual)
        ))
    }
}
