//! A butterfly of two stages for hyperbolas, in time instead of frequency.
//!
//! Sort the traces by their greatest lag g, and take a *group* of neighbours whose least is g₀. As
//!
//! ```text
//! t² = τ² + p² g² = t₀² + p² (g² − g₀²),   with t₀² = τ² + p² g₀²,
//! ```
//!
//! the group's sum is one trace S(t₀, p²) at g₀, read along a hyperbola. S is itself a scan, with
//! the small lags √(g² − g₀²), so it varies slowly with p². The first stage sums it at a few
//! Chebyshev *nodes* in p². The second interpolates it to each row's p, and reads it at t₀. This is
//! the subaperture factorisation of fast backprojection in radar imaging.
//!
//! With n traces, samples and slownesses the cost is n^2.5, against n² log n for the butterfly in
//! frequency. But it needs no sines, and wins at the sizes of most gathers.

mod filters;
mod sum;
mod tiling;

pub(super) use self::sum::{TimeButterfly, sort_traces};
pub(super) use self::tiling::{MAX_ORDER, Tiling};
