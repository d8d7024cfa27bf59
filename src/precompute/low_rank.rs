//! Low-rank approximation by randomised sampling (Engquist and Ying, "A fast directional algorithm
//! for high frequency acoustic scattering in two dimensions", 2009).
//!
//! Sampled rows reveal the important columns, which reveal the important rows, and so on. The two
//! interpolative decompositions that this leaves are the factors, at a cost linear in the sides.

use core::ops::Range;
use std::vec::Vec;

use super::factors::{Block, Stage};
use super::id_butterfly::half::{self, HalfButterfly};
use super::options::Fill;
use super::skeleton::{TallBlock, probe_rank};
use super::tile::{Advance, BlockSettings, Tile, TileView};
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, Scalar};

/// The decompositions that are made: by columns, by rows, and by columns again. Each checks its own
/// sample; none tests for convergence.
const SWEEPS: usize = 3;
/// A rank is low only if the shorter side is this many times as long. Empirical.
const SIDE_PER_RANK: usize = 16;

/// The low-rank form of a block, or the dense block if that is smaller.
pub(crate) fn compress<T: Scalar>(
    fill: Fill<T>,
    rows: Range<usize>,
    cols: Range<usize>,
    settings: &BlockSettings,
    workers: &Workers,
    progress: Advance,
) -> Result<Block<T>> {
    let tile = Tile::new(fill, rows, cols, settings, workers, progress)?;
    let stages = factor(&tile);
    tile.finish(stages)
}

/// Up to this rank one product is preferred to a butterfly, which would save little, and whose many
/// small samples are more easily misled.
const PREFERRED_RANK: usize = 64;

/// Whether a sample of the whole `tile` shows a low rank, for its size.
pub(crate) fn suits<T: Scalar>(tile: &Tile<T>) -> Result<bool> {
    let limit = PREFERRED_RANK.min(tile.rows.len().min(tile.cols.len()) / SIDE_PER_RANK);
    let view = TileView::new(tile, false)?;
    let entry_error = tile.settings.entry_error / 2.0;
    Ok(probe_rank(&view, [&tile.rows, &tile.cols], entry_error, 0, limit)?.is_some())
}

/// The stages of the `tile`'s low-rank form, or [`Error::BudgetExceeded`](crate::Error) if its rank
/// is too high.
pub(crate) fn factor<T: Scalar>(tile: &Tile<T>) -> Result<Vec<Stage<T>>> {
    let views = [TileView::new(tile, false)?, TileView::new(tile, true)?];
    let entry_error = tile.settings.entry_error / 2.0;
    let limit = tile.entry_limit() / tile.rows.len().max(tile.cols.len()).max(1);
    let probed = probe_rank(&views[0], [&tile.rows, &tile.cols], entry_error, 0, limit)?;
    let mut expected_rank = probed.ok_or_else(|| tile.refusal(None))?;

    let mut halves = [HalfButterfly::new(&tile.cols, 1)?, HalfButterfly::new(&tile.rows, 1)?];
    let mut special = views[0].heavy_rows(tile.rows.clone())?;
    for sweep in 0..SWEEPS {
        let view = &views[sweep % 2];
        let half = &mut halves[sweep % 2];
        *half = HalfButterfly::new(&view.cols, 1)?;
        let (rows, cols) = (view.rows.clone(), &half.skeletons[0].cols);
        let panel = TallBlock { rows, cols, special: &special, expected_rank, entry_error };
        let found = panel.decompose(view, view.random.fork(sweep))?;
        (expected_rank, special) = (found.rank, found.skeleton(cols)?);
        half.push(heap::single(found)?)?;
        (tile.progress)(1.0 / SWEEPS as f64)?;
    }
    let [right, left] = halves;
    half::join(tile, right, left, 0)
}
