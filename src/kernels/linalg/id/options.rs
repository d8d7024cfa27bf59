//! What to decompose to, and how.

use crate::SimdLevel;

/// What the skeleton is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IdSide {
    /// A few columns give the other columns.
    #[default]
    Columns,
    /// A few rows give the other rows.
    Rows,
}

/// How the skeleton is found. Costs are for rank k by the columns of an m × n matrix.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IdMethod {
    /// Pivoted QR of the whole matrix, in O(m n k). The error is computed.
    #[default]
    Deterministic,
    /// Pivoted QR of a random sketch, in O(m n log k + n k²). A second sketch estimates the error.
    Randomised,
    /// Pivoted QR of mock-Chebyshev rows, in O(n k²) and from O(n k) entries. Random rows estimate
    /// the error, so a feature confined to a few rows can be missed.
    Sampled,
}

/// The settings of an [`Id`](super::driver::Id). By default it is exact to rounding.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct IdOptions {
    /// The error allowed, in the Frobenius norm and relative to the matrix: from 4 machine epsilons
    /// to below 1.
    pub tolerance: Option<f64>,
    /// Alone, the rank to stop at. With a tolerance, the rank past which it counts as unreachable.
    /// It is clamped to the matrix's shorter side, and bounds the scratch of the faster methods.
    pub max_rank: Option<usize>,
    /// Whether the skeleton is made of columns, which is the default, or of rows.
    pub side: IdSide,
    /// How the skeleton is found.
    pub method: IdMethod,
    /// Fixes every random choice.
    pub seed: u64,
    /// The instruction set; the widest available if `None`.
    pub simd: Option<SimdLevel>,
}

impl IdOptions {
    /// The defaults, but stopping at this relative error in the Frobenius norm.
    pub fn to_tolerance(tolerance: f64) -> Self {
        Self { tolerance: Some(tolerance), ..Self::default() }
    }

    /// The defaults, but stopping at this rank, whatever error that leaves.
    pub fn to_rank(rank: usize) -> Self {
        Self { max_rank: Some(rank), ..Self::default() }
    }
}
