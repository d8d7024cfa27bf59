//! Iterative solvers, which need only products with an [`Operator`](crate::Operator).
//!
//! They work in the caller's scratch and in the data's own precision.

#[cfg(feature = "waves")]
mod bicgstab;
#[cfg(any(feature = "waves", test))]
mod gmres;
mod lsqr;
#[cfg(test)]
mod tests;
#[cfg(any(feature = "waves", test))]
mod tfqmr;
mod vectors;

#[cfg(feature = "waves")]
pub(crate) use self::bicgstab::Bicgstab;
#[cfg(any(feature = "waves", test))]
pub(crate) use self::gmres::{Gmres, Map};
pub(crate) use self::lsqr::Lsqr;
#[cfg(any(feature = "waves", test))]
pub(crate) use self::tfqmr::Tfqmr;
#[cfg(feature = "std")]
pub(crate) use self::vectors::dot;
#[cfg(feature = "waves")]
pub(crate) use self::vectors::norm;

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
}
