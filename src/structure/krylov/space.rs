//! Long vectors whose sums are shared among threads and ranks, in an order that does not depend on
//! the threads.

use crate::kernels::linalg::vectors::dot;
use crate::support::team::Team;
use crate::{Complex, Result};

type C64 = Complex<f64>;

/// The most parts into which a vector is cut.
const MOST_PARTS: usize = 64;
/// A part is worth handing to a thread from this length on. Empirical.
const SHORTEST_PART: usize = 8192;
/// So many terms of a sum are added side by side, so that none waits for the last.
const TERMS_IN_FLIGHT: usize = 4;

/// Replaces each of this rank's values by its sum over all ranks.
pub(crate) type SumOverRanks<'a> = &'a dyn Fn(&mut [C64]) -> Result<()>;

/// Who holds the vectors of a system, and works on them.
#[derive(Clone, Copy)]
pub(crate) struct Space<'a> {
    pub team: Team<'a>,
    pub total: SumOverRanks<'a>,
}

impl<'a> Space<'a> {
    /// Of vectors that lie whole in this process.
    pub fn local(team: Team<'a>) -> Self {
        Self { team, total: &|_| Ok(()) }
    }

    /// Calls `task` with where each part of `y` starts, and the part. Returns the sum of what those
    /// calls return, on this rank alone.
    pub fn sum_parts(self, y: &mut [C64], task: &(dyn Fn(usize, &mut [C64]) -> C64 + Sync)) -> C64 {
        let len = y.len().div_ceil(MOST_PARTS).max(SHORTEST_PART);
        let mut sums = [C64::ZERO; MOST_PARTS];
        let parts = y.chunks_mut(len).zip(&mut sums).enumerate();
        self.team.each(parts, &mut [], |(index, (y, sum)), _, _| *sum = task(index * len, y));
        sums.iter().sum()
    }

    /// [`Self::sum_parts`], for a `task` that returns nothing.
    pub fn each_part(self, y: &mut [C64], task: &(dyn Fn(usize, &mut [C64]) + Sync)) {
        self.sum_parts(y, &|start, y| {
            task(start, y);
            C64::ZERO
        });
    }

    /// Replaces `y` by `b` − `y`, and returns this rank's part of its squared norm.
    pub fn subtract_from(self, b: &[C64], y: &mut [C64]) -> C64 {
        self.sum_parts(y, &|start, y| {
            y.iter_mut().zip(&b[start..]).for_each(|(y, b)| *y = b - *y);
            inner_product(y, y)
        })
    }

    /// The root of the sum over all ranks of their `squares`.
    pub fn norm(self, squares: C64) -> Result<f64> {
        let mut sum = [squares];
        (self.total)(&mut sum).map(|()| sum[0].re.sqrt())
    }
}

/// Σ conj(aᵢ) bᵢ over the length of `b`.
pub(crate) fn inner_product(a: &[C64], b: &[C64]) -> C64 {
    let (a, a_rest) = a[..b.len()].as_chunks::<TERMS_IN_FLIGHT>();
    let (b, b_rest) = b.as_chunks::<TERMS_IN_FLIGHT>();
    let mut sums = [C64::ZERO; TERMS_IN_FLIGHT];
    for (a, b) in a.iter().zip(b) {
        (0..TERMS_IN_FLIGHT).for_each(|i| sums[i] += a[i].conj() * b[i]);
    }
    sums.iter().sum::<C64>() + dot(a_rest, b_rest)
}
