//! Which orders share a matrix.
//!
//! A plan's orders are cut into *runs* of equal length. The even orders of a run share one matrix, and
//! the odd ones another. Those are the matrices of the two orders just below the run, so that they
//! also serve spins 1 and 2, whose order m takes the functions of order m − s. A rank of a distributed
//! plan holds whole runs.

use core::iter::StepBy;
use core::ops::Range;

use super::super::super::layout::{ASSURED_SPIN, Layout};

/// The runs of one call.
#[derive(Clone, Copy)]
pub(crate) struct Runs<'a> {
    pub layout: &'a Layout,
    /// The orders in a run: an even number.
    pub len: usize,
    pub spin: usize,
    /// How many local orders the call uses.
    pub orders: usize,
}

/// The orders of one parity in a run.
pub(crate) struct HalfRun {
    /// Their local numbers.
    pub orders: StepBy<Range<usize>>,
    /// The order whose functions they may share. There is none below a high spin.
    pub base: Option<usize>,
}

impl Runs<'_> {
    /// A spin above 2 moves the runs up by so many orders.
    fn shift(&self) -> usize {
        self.spin.saturating_sub(ASSURED_SPIN)
    }

    /// The orders that the first run lacks, if a shift has left it short.
    fn padding(&self) -> usize {
        self.shift().next_multiple_of(self.len) - self.shift()
    }

    /// How many half runs there are.
    pub fn halves(&self) -> usize {
        2 * (self.orders + self.padding()).div_ceil(self.len)
    }

    /// The half run with this `number`. They rise, and so grow cheaper.
    pub fn half(&self, number: usize) -> HalfRun {
        let (run, parity) = (number / 2, number % 2);
        let start = (run * self.len).saturating_sub(self.padding());
        let end = self.orders.min((run + 1) * self.len - self.padding());
        let unshifted = (run * self.len).checked_sub(self.shift() + self.padding());
        let base = |local| self.layout.order_of_local(local).saturating_sub(ASSURED_SPIN) + parity;
        let first = start + (start + self.spin + parity) % 2;
        HalfRun { orders: (first..end).step_by(2), base: unshifted.map(base) }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::vec::Vec;

    use super::*;
    use crate::transforms::sphere::layout::OrderDistribution;
    use crate::transforms::sphere::options::ShtOptions;

    fn check(layout: &Layout, len: usize, spin: usize) {
        let runs = Runs { layout, len, spin, orders: layout.local_orders() };
        let mut seen = Vec::new();
        for HalfRun { orders, base } in (0..runs.halves()).map(|number| runs.half(number)) {
            for local in orders {
                seen.push(local);
                let Some(own) = layout.order_of_local(local).checked_sub(spin) else { continue };
                let gap = own.checked_sub(base.unwrap()).unwrap();
                assert!(gap % 2 == 0 && gap <= len && layout.needs(base.unwrap()));
            }
        }
        seen.sort_unstable();
        assert!(seen.into_iter().eq(0..layout.local_orders()), "{len} {spin}");
    }

    #[test]
    fn each_order_is_in_one_run_and_a_few_sweeps_above_its_base() {
        let mut layout = Layout::new(&ShtOptions::new(100)).unwrap();
        for len in [2, 4, 6, 16, 128] {
            (0..=100).for_each(|spin| check(&layout, len, spin));
        }
        for rank in 0..3 {
            layout.distribution = Some(OrderDistribution::new(101, rank, 3));
            (0..=2).for_each(|spin| [4, 8].into_iter().for_each(|len| check(&layout, len, spin)));
        }
    }
}
