//! One column of the matrix: the two expansions of one degree, and where they meet.

use std::vec::Vec;

use super::oscillatory::PhaseFunction;
use super::turning::{LegendreEquation, TaylorCentre};

/// What it takes to evaluate λ_lm(x) / x for one degree l, at any node, at a constant cost.
pub(super) struct DegreeExpansions {
    /// The x = cos θ below which `phase` serves, and from which the Taylor series do. It is 0 for
    /// degrees so close to m that the phase function is of no use.
    pub matching_x: f64,
    pub phase: PhaseFunction,
    pub equation: LegendreEquation,
    /// The centres of the Taylor series, rising from `matching_x`. At any node past the last, λ is
    /// negligible.
    pub centres: Vec<TaylorCentre>,
}
