//! Choosing the depth. Each level more multiplies the cores, and lowers their ranks.

use super::proxies::holds;
use super::unfolding::{Proxies, TensorKernel, Unfolding};
use crate::kernels::linalg::id::mock_chebyshev;
use crate::kernels::random::Random;
use crate::structure::butterfly::tensor::layout::Node;
use crate::structure::butterfly::tensor::tree::{MAX_AXES, Tree};
use crate::support::heap;
use crate::support::refusal::{RoundedUp, explain};
use crate::{Error, Result, Scalar};

/// The pairs of middle boxes whose ranks are sampled at each depth.
const PAIRS: usize = 6;
/// Past this rank along one axis, decompositions are too slow to be worth while.
const HIGHEST_RANK: usize = 256;

/// Ranks are whole numbers, so a decomposition leaves about half the error that it may.
const AIM: f64 = 1.5;
/// The rank that is expected at the deepest level, before any has been sampled.
const FIRST_RANK: usize = 4;
/// The search stops at a depth that costs this many times the best so far. Empirical.
const PAST_MINIMUM: f64 = 1.5;
/// A shallower tree must lower the size by this factor.
const GAIN: f64 = 0.99;
/// The factor by which sampled ranks may overstate a plan's size. Empirical.
const SIZE_UNCERTAINTY: f64 = 2.0;

/// The trees of some depth, and what their samples promise.
pub(super) struct TreeEstimate {
    pub trees: [Tree; 2],
    /// The largest rank along one axis that was sampled.
    pub rank: usize,
    /// The estimated size of the plan.
    pub bytes: f64,
}

/// The error that each decomposition may leave, if together they may leave `entry_error`.
pub(super) fn share(trees: &[Tree; 2], entry_error: f64) -> f64 {
    let stages: usize = (0..2).map(|side| trees[side].dim() * (trees[1 - side].depth() + 1)).sum();
    AIM * entry_error / libm::sqrt(stages as f64)
}

/// The design that the caller forces, or else the smallest. The trees of the `whole` kernel are not
/// split yet, and its error is that of all decompositions together.
pub(super) fn choose<T: Scalar>(
    whole: &TensorKernel<T>,
    leaf_size: Option<usize>,
) -> Result<TreeEstimate> {
    let TensorKernel { request, trees: grids, entry_error, .. } = *whole;
    let longest = grids.iter().flat_map(|grid| grid.extents).fold(1, u32::max) as usize;
    let depth_for = |leaf: usize| longest.div_ceil(leaf).next_power_of_two().ilog2() as usize;
    let forced = leaf_size.map(depth_for);
    let mut best: Option<TreeEstimate> = None;
    for depth in forced.map_or(0..=depth_for(1), |depth| depth..=depth).rev() {
        // The rows take the odd level.
        let trees = [halved(grids[0], depth.div_ceil(2)), halved(grids[1], depth / 2)];
        let entry_error = share(&trees, entry_error);
        let kernel =
            TensorKernel { trees, entry_error, proxies: Proxies::Growing { caution: 1 }, ..*whole };
        let design = sample(&kernel, best.as_ref().map_or(FIRST_RANK, |best| best.rank))?;
        let least = best.as_ref().map_or(f64::INFINITY, |best| best.bytes);
        if design.bytes > PAST_MINIMUM * least || (design.rank > HIGHEST_RANK && best.is_some()) {
            break;
        }
        // Where nothing compresses, all depths cost the same, and the deepest is quickest to build.
        if design.bytes < GAIN * least {
            best = Some(design);
        }
    }
    let bytes = best.as_ref().map_or(f64::INFINITY, |best| best.bytes);
    best.filter(|_| bytes < SIZE_UNCERTAINTY * request.budget as f64).ok_or_else(|| {
        explain!(
            Error::BudgetExceeded,
            "memory_budget is {} bytes, and sampled ranks call for about {}",
            request.budget,
            RoundedUp(bytes)
        )
    })
}

/// The `grid` with its longest axis halved so many `times`. An axis a quarter as long is halved once
/// less, which on both sides together leaves it leaves of the same size.
fn halved(grid: Tree, times: usize) -> Tree {
    let longest = grid.extents.into_iter().fold(1, u32::max);
    let splits = |n: u32| (times as u32).saturating_sub((longest / n).ilog2() / 2).min(n.ilog2());
    Tree { splits: grid.extents.map(|n| splits(n) as u8), ..grid }
}

/// Estimates the ranks and the size of a plan on the `kernel`'s trees, from a few pairs of middle
/// boxes.
fn sample<T: Scalar>(kernel: &TensorKernel<T>, expected_rank: usize) -> Result<TreeEstimate> {
    let request = kernel.request;
    let trees = kernel.trees;
    // Suspects may be all that is not zero, so one more pair stands for the boxes that hold them.
    let suspect = [0, 1].map(|side| suspect_boxes(&trees[side], kernel.suspects[side]));
    let suspect_share = suspect[0].1 * suspect[1].1;
    let pairs = request.workers.map(PAIRS + usize::from(suspect_share > 0.0), |pair| {
        request.monitor.advance(0.0)?;
        // The same draws at each depth give nested boxes, and so a fair comparison.
        let mut random = request.random.fork(usize::MAX / 2 + pair);
        let boxes = match pair {
            PAIRS => suspect.map(|(fullest, _)| fullest),
            _ => trees.map(|tree| random.within(0..tree.boxes())),
        };
        let cells = [0, 1].map(|side| trees[side].cell(boxes[side]));
        let mut ranks = [[1; MAX_AXES]; 2];
        for (side, ranks) in ranks.iter_mut().enumerate() {
            let own = &cells[side];
            let opposite = &cells[1 - side];
            for (axis, rank) in ranks[..trees[side].dim()].iter_mut().enumerate() {
                let unfolding = Unfolding { kernel, side, axis, own, opposite };
                *rank = probe_rank(&unfolding, expected_rank, &mut random)?;
            }
        }
        Ok(ranks)
    })?;
    let mut estimates = pairs.iter().map(|ranks| bytes::<T>(&trees, ranks));
    let usual = estimates.by_ref().take(PAIRS).sum::<f64>() / PAIRS as f64;
    let bytes = usual + estimates.next().map_or(0.0, |all| suspect_share * (all - usual).max(0.0));
    Ok(TreeEstimate {
        trees,
        rank: pairs.into_iter().flatten().flatten().fold(1, usize::max),
        bytes,
    })
}

/// The middle box with the most of the `suspects`, and the share of the boxes that have any.
fn suspect_boxes(tree: &Tree, suspects: &[usize]) -> (usize, f64) {
    let mut fullest = (0, 0);
    let mut occupied = 0;
    for number in 0..if suspects.is_empty() { 0 } else { tree.boxes() } {
        let cell = tree.cell(number);
        let count = suspects.iter().filter(|&&point| holds(tree, &cell, point)).count();
        (fullest, occupied) = (fullest.max((count, number)), occupied + usize::from(count > 0));
    }
    (fullest.1, occupied as f64 / tree.boxes() as f64)
}

/// The rank along the whole axis of a box, or some number past [`HIGHEST_RANK`].
fn probe_rank<T: Scalar>(of: &Unfolding<T>, expected: usize, random: &mut Random) -> Result<usize> {
    let range = &of.own[of.axis];
    let mut count = 2 * expected + 8;
    loop {
        let mut candidates = heap::filled(0, count.min(range.len()))?;
        mock_chebyshev(range.len(), &mut candidates);
        candidates.iter_mut().for_each(|candidate| *candidate += range.start);
        let rank = of.decompose(&candidates, count / 2, random)?.rank;
        if rank + rank / 4 < count || count >= range.len() || rank > HIGHEST_RANK {
            return Ok(rank);
        }
        count = (2 * count).min(HIGHEST_RANK + HIGHEST_RANK / 2);
    }
}

/// The size of a plan in which every pair has these `ranks`.
fn bytes<T>(trees: &[Tree; 2], ranks: &[[usize; MAX_AXES]; 2]) -> f64 {
    let core: f64 = ranks.iter().flatten().map(|&rank| rank as f64).product();
    let mut per_pair = core * size_of::<T>() as f64;
    for side in 0..2 {
        let own = &trees[side];
        let opposite = &trees[1 - side];
        for (&rank, width) in ranks[side].iter().zip(own.widths()).take(own.dim()) {
            let mut inputs = width.div_ceil(1 << opposite.depth()) as f64;
            for level in 0..=opposite.depth() {
                let nodes = (1 << (opposite.depth() - level)) as f64 / opposite.span(level) as f64;
                let rank = inputs.min(rank as f64);
                let values = rank * (inputs - rank) * size_of::<T>() as f64;
                per_pair += nodes * (values + 4.0 * inputs + size_of::<Node>() as f64);
                inputs = 2.0 * rank;
            }
        }
    }
    per_pair * trees[0].boxes() as f64 * trees[1].boxes() as f64
}
