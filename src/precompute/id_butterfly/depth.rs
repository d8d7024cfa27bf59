//! Choosing the depth of a butterfly.
//!
//! Each further level doubles the pairs and lowers their rank, at first by half and then ever less.
//! So the entries have a broad minimum, which the ranks of a few pairs are enough to find.

use crate::kernels::random::part;
use crate::precompute::skeleton::probe_rank;
use crate::precompute::tile::TileView;
use crate::support::heap;
use crate::{Result, Scalar};

/// The time to move one value through a stage, in that of one stored entry. Empirical.
pub(super) const INDEX_COST: usize = 2;
/// The time to start on a node, in that of one stored entry. Empirical.
const NODE_COST: f64 = 32.0;

/// Where ranks are probed, in eighths of the rows and columns: one place in each quadrant, and in
/// each quarter of either side.
const PROBES: [(usize, usize); 4] = [(1, 5), (3, 1), (5, 7), (7, 3)];
/// Where blocks of this order have full rank, larger ones are taken to have it too.
const FULL_RANK_ORDER: usize = 256;
/// Another depth must lower the cost by this factor. That also keeps leaves, and so samples, from
/// growing with the matrix where the probes see next to nothing.
const GAIN: f64 = 0.98;
/// About the rows and columns in a leaf at the first depth that is probed.
const FIRST_LEAF: usize = 16;
/// A depth compresses if its cost is below this share of the dense block's. Empirical.
const COMPRESSED: f64 = 0.9;
/// The factor by which an estimated cost may be wrong. Empirical.
pub(super) const COST_UNCERTAINTY: f64 = 1.5;

/// A depth for a butterfly, and what probes at that depth promise. A *pair* is a part of the rows
/// with a part of the columns.
#[derive(Clone, Copy)]
pub(super) struct DepthEstimate {
    /// How often the rows and the columns are each halved.
    pub depth: usize,
    /// The level where the halves meet, and pairs are nearest to square.
    pub middle: usize,
    /// The largest rank among the pairs that were probed.
    pub rank: usize,
    /// Each stage's share of the error allowed in an entry.
    pub stage_error: f64,
    /// The entries expected, overheads included.
    pub cost: f64,
}

impl DepthEstimate {
    /// The cheapest shape, unless none promises to fit the budget and to beat the dense block.
    pub fn choose<T: Scalar>(view: &TileView<T>) -> Result<Self> {
        let settings = view.tile.settings;
        let limit = view.tile.entry_limit() as f64;
        let deepest = view.rows.len().max(view.cols.len()).max(1).ilog2() as usize;
        if let Some(depth) = settings.depth {
            return Self::probe(view, depth.min(deepest), 0)?
                .ok_or_else(|| view.tile.refusal(None));
        }
        // Deep trees have small ranks and are cheap to probe, so start from small leaves.
        let start = (view.tile.area().max(1).ilog2() as usize / 2)
            .saturating_sub(FIRST_LEAF.ilog2() as usize);
        let mut best = Self::probe(view, start, 0)?.ok_or_else(|| view.tile.refusal(None))?;
        let mut last = best;
        for depth in (0..start).rev() {
            let compresses = best.cost < COMPRESSED * view.tile.area() as f64;
            let order =
                (view.rows.len() >> last.middle).min(view.cols.len() >> (last.depth - last.middle));
            if (compresses && last.depth != best.depth) || last.rank >= order.max(FULL_RANK_ORDER) {
                break;
            }
            let Some(shape) = Self::probe(view, depth, last.rank)? else { break };
            last = shape;
            best = if shape.cost < GAIN * best.cost { shape } else { best };
        }
        while (start..deepest).contains(&best.depth) {
            match Self::probe(view, best.depth + 1, best.rank / 2)? {
                Some(shape) if shape.cost < GAIN * best.cost => best = shape,
                _ => break,
            }
        }
        // The estimate is rough, so only a clear excess over the budget is refused unseen.
        let fits = best.cost < (COST_UNCERTAINTY * limit).min(view.tile.area() as f64);
        if fits { Ok(best) } else { Err(view.tile.refusal(Some(best.cost))) }
    }

    /// Probes a few pairs of the middle level at this `depth`, starting from an `expected` rank. It
    /// is `None` if a rank is too high for the budget.
    fn probe<T: Scalar>(view: &TileView<T>, depth: usize, expected: usize) -> Result<Option<Self>> {
        let rows = &view.rows;
        let cols = &view.cols;
        let settings = view.tile.settings;
        let skew = libm::log2(rows.len().max(1) as f64 / cols.len().max(1) as f64);
        let middle = (libm::round((depth as f64 + skew) / 2.0) as usize).min(depth);
        let (row_parts, col_parts) = (1 << middle, 1 << (depth - middle));
        // The stages' errors are independent, so their squares add.
        let stage_error = settings.entry_error / libm::sqrt((depth + 2) as f64);

        let places = PROBES.iter().map(|(row, col)| (row * row_parts / 8, col * col_parts / 8));
        let mut places = heap::collect(places)?;
        places.sort_unstable();
        places.dedup();
        // Past this rank the middle stage alone is over budget.
        let limit = 2 * ((settings.budget / view.tile.entry_bytes()) >> depth).isqrt();
        let ranks = view.tile.workers.map(places.len(), |index| {
            let (row, col) = places[index];
            let block = [&part(rows, row, row_parts), &part(cols, col, col_parts)];
            probe_rank(view, block, stage_error, expected, limit)
        })?;

        let mut shape = Self { depth, middle, rank: 0, stage_error, cost: 0.0 };
        for rank in ranks {
            let Some(rank) = rank else { return Ok(None) };
            // A rank that was cut short says nothing about the true one.
            let cut = rank == settings.max_rank && settings.depth.is_none();
            let cost =
                if cut { f64::INFINITY } else { shape.cost_at(rows.len(), cols.len(), rank) };
            shape.cost += cost / places.len() as f64;
            shape.rank = shape.rank.max(rank);
        }
        Ok(Some(shape))
    }

    /// The cost of a butterfly whose pairs all have this `rank`.
    fn cost_at(&self, rows: usize, cols: usize, rank: usize) -> f64 {
        let pairs = (1u64 << self.depth) as f64;
        let rank = rank as f64;
        let half = |len: usize, thinned_levels: usize| {
            let mut cost = 0.0;
            let mut kept = len as f64 / pairs / 2.0;
            for _ in 0..thinned_levels {
                let merged = 2.0 * kept;
                kept = merged.min(rank);
                if kept < merged {
                    cost += kept * (merged - kept) + INDEX_COST as f64 * merged + NODE_COST;
                }
            }
            (cost, kept)
        };
        let right = half(cols, self.middle);
        let left = half(rows, self.depth - self.middle + 1);
        pairs * (right.0 + 2.0 * right.1 * left.1 + NODE_COST + left.0)
    }
}
