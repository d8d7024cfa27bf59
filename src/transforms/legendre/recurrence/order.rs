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
    /// The tables of these functions of order `m` up to a lower degree, the `last`.
    #[inline(always)]
    pub fn up_to(self, last: usize, m: usize) -> Self {
        let (Scales { s, u, v }, steps) = (self.scales, Scales::steps(last, m));
        Self { scales: Scales { s: &s[..steps], u: &u[..steps], v: &v[..steps] }, ..self }
    }

    /// The step at which a `group` of rings enters the recurrence, or else the number of steps.
    #[inline(always)]
    pub fn first_step(&self, group: usize) -> usize {
        self.scales.len().min(self.starts.step[group] as usize)
    }

    /// The size of the order's matrix, for the cost model.
    pub fn matrix_shape(&self) -> MatrixShape {
        let rings = self.starts.rings();
        let steps = self.scales.len();
        let skipped: u64 =
            (0..self.starts.step.len()).map(|group| self.first_step(group) as u64).sum();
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
