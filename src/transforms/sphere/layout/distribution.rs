//! Which orders each rank of a distributed plan holds.
//!
//! An order's cost falls nearly linearly, so the distribution is block-cyclic and reflected: in each
//! *round* every rank gets one block of orders, and every other round takes the ranks in reverse. A
//! rank's orders, rising, are numbered from 0 as its *local* orders.

/// The distribution, as one rank sees it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OrderDistribution {
    ranks: u32,
    rank: u32,
    /// The orders in a block. It is even, so that a local order has the parity of its order, which
    /// resampling relies on.
    block: u32,
}

#[cfg(feature = "std")]
impl OrderDistribution {
    /// Each rank gets this many blocks if it can, since the cost is not quite linear.
    const LEAST_ROUNDS: usize = 4;
    const LARGEST_BLOCK: usize = 32;

    /// The distribution of so many `orders` over the `ranks`, as seen by `rank`.
    pub fn new(orders: usize, rank: usize, ranks: usize) -> Self {
        let block = (orders / Self::LEAST_ROUNDS / ranks).clamp(2, Self::LARGEST_BLOCK) & !1;
        Self { ranks: ranks as u32, rank: rank as u32, block: block as u32 }
    }

    /// The same distribution, as another `rank` sees it.
    pub fn seen_by(self, rank: usize) -> Self {
        Self { rank: rank as u32, ..self }
    }

    pub fn rank(self) -> usize {
        self.rank as usize
    }
}

impl OrderDistribution {
    #[inline(always)]
    pub fn ranks(self) -> usize {
        self.ranks as usize
    }

    /// The orders in a block.
    #[inline(always)]
    pub fn block(self) -> usize {
        self.block as usize
    }

    /// The place of a `rank`'s block within a `round`. Given a place, it is that block's rank.
    #[inline(always)]
    pub fn position(self, round: usize, rank: usize) -> usize {
        if round.is_multiple_of(2) { rank } else { self.ranks() - 1 - rank }
    }

    /// Whether this rank holds order `m`.
    pub fn owns(self, m: usize) -> bool {
        self.below(m + 1) > self.below(m)
    }

    /// The order m of one of this rank's `local` orders.
    pub fn order(self, local: usize) -> usize {
        let (round, within) = (local / self.block(), local % self.block());
        (round * self.ranks() + self.position(round, self.rank as usize)) * self.block() + within
    }

    /// How many of this rank's orders lie below `m`.
    pub fn below(self, m: usize) -> usize {
        let block = self.block();
        let per_round = block * self.ranks();
        let first = self.position(m / per_round, self.rank as usize) * block;
        m / per_round * block + (m % per_round).saturating_sub(first).min(block)
    }

    /// How many coefficients up to degree `lmax` this rank's orders below `m` have.
    pub fn coefficients_below(self, lmax: usize, m: usize) -> usize {
        // Order m has lmax + 1 - m coefficients, so the orders are summed: those in whole blocks,
        // then the rest.
        let triangle = |n: usize| n * n.saturating_sub(1) / 2;
        let (block, ranks) = (self.block(), self.ranks());
        let count = self.below(m);
        let (rounds, rest) = (count / block, count % block);
        let positions = rounds / 2 * (ranks - 1) + rounds % 2 * self.rank as usize;
        let whole =
            block * block * (ranks * triangle(rounds) + positions) + rounds * triangle(block);
        count * (lmax + 1) - whole - rest * self.order(rounds * block) - triangle(rest)
    }
}
