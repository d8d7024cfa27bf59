//! What the recurrence's kernels know about one order.

use pulp::Simd;

use super::super::cost::MatrixShape;
use super::super::rings::{GROUP, Rings};
use super::super::scales::Scales;
use super::start::Starts;

/// The tables of one order.
#[derive(Clone, Copy)]
pub(crate) struct OrderTables<'a> {
    pub rings: Rings<'a>,
    pub scales: Scales<'a>,
    /// Where the recurrence starts, on those groups of rings that the polar cut leaves.
    pub starts: Starts<'a>,
}

impl OrderTables<'_> {
    /// The size of the order's matrix, for the cost model.
    pub fn matrix_shape(&self) -> MatrixShape {
        let rings = self.starts.rings();
        let steps = self.scales.len();
        let skipped: u64 = self.starts.step.iter().map(|&start| u64::from(start)).sum();
        let entries = rings as f64 * steps as f64 - skipped as f64 * GROUP as f64;
        MatrixShape { rings, steps, entries }
    }
}

/// The most fields of `C` components that share one run of the recurrence, on any processor. Two
/// complex ones, such as the components of a wind, take ten multiply-adds for a step instead of twelve.
pub(super) const fn most_together<const C: usize>() -> usize {
    if C == 2 { 2 } else { 1 }
}

/// The fields that share one run with the instruction set `S`. Pairs are tuned for AVX2 alone.
pub(super) const fn together<S: Simd, const C: usize>() -> usize {
    if S::F64_LANES == 4 { most_together::<C>() } else { 1 }
}
