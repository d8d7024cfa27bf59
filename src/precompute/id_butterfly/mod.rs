//! The interpolative decomposition butterfly factorization (Pang, Ho and Yang, "Interpolative
//! decomposition butterfly factorization", 2020).
//!
//! Rows and columns are each halved `depth` times. At level l, the 2ˡ parts of the rows pair with
//! the 2^(depth − l) parts of the columns, and every pair has low rank. One [`half`] keeps a
//! skeleton of columns for each pair, from level 0 to the middle; the other does so for the
//! transpose. The entries where the two skeletons cross join the halves.
//!
//! Unlike in the paper, only the second half is thinned at the middle level. Thinning c columns to k
//! and then joining takes k (c − k) + k² entries, which is no fewer than joining all c at once.

mod depth;
pub(crate) mod half;
mod leja;
mod level;
mod nested;

use core::ops::Range;
use std::vec::Vec;

use self::depth::DepthEstimate;
use self::half::HalfButterfly;
use super::factors::{Block, Stage};
use super::options::Fill;
use super::skeleton::Interpolation;
pub(crate) use super::tile::BlockSettings;
use super::tile::{Advance, ENTRIES_PER_CALL, Tile, TileView};
use crate::kernels::random::part;
use crate::support::heap;
use crate::support::workers::Workers;
use crate::{Result, Scalar};

/// The strips of columns that are searched for a singular curve, until most agree.
const STRIPS: usize = 3;
/// So many columns of a strip are read first. A diagonal gives one of their blocks a rank of at least
/// half that, so lower ranks spare the rest.
const NARROW_STRIP: usize = 28;

/// The butterfly of a block, or the dense block if that is smaller.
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

/// The stages of the `tile`'s butterfly, or [`Error::BudgetExceeded`](crate::Error) if it does not
/// compress.
pub(crate) fn factor<T: Scalar>(tile: &Tile<T>) -> Result<Vec<Stage<T>>> {
    PlannedButterfly::new(tile)?.factor()
}

/// A butterfly whose depth is chosen.
pub(crate) struct PlannedButterfly<'a, T> {
    view: TileView<'a, T>,
    shape: DepthEstimate,
}

impl<'a, T: Scalar> PlannedButterfly<'a, T> {
    /// Chooses the depth, or returns [`Error::BudgetExceeded`](crate::Error) if the probed ranks
    /// promise no butterfly that fits.
    pub fn new(tile: &'a Tile<'a, T>) -> Result<Self> {
        let view = TileView::new(tile, false)?;
        Ok(Self { shape: DepthEstimate::choose(&view)?, view })
    }

    /// Whether most strips of columns cross a block of far higher rank than the probes found.
    ///
    /// That is how a diagonal or a band shows. Samples would grow to whole columns to cover it.
    pub fn is_singular_along_a_curve(&self) -> Result<bool> {
        let Self { view, shape } = self;
        let mut singular = 0;
        let width = 3 * shape.rank + 16;
        if 2 * width > view.cols.len() {
            return Ok(false);
        }
        // Blocks of a pair's area have its rank, whatever their shape.
        let pair_area = (view.rows.len() as u64 * view.cols.len() as u64) >> shape.depth;
        let height = ((pair_area / width as u64) as usize).clamp(width, ENTRIES_PER_CALL);
        for strip in 0..STRIPS {
            let cols = part(&view.cols, strip, STRIPS);
            let centre = cols.start.midpoint(cols.end);
            let is_smooth = width >= 2 * NARROW_STRIP
                && self.highest_rank(centre, NARROW_STRIP, (height / 4).max(NARROW_STRIP))?
                    < NARROW_STRIP / 2;
            singular += usize::from(
                !is_smooth && self.highest_rank(centre, width, height)? > 2 * shape.rank + 8,
            );
            if singular.max(strip + 1 - singular) > STRIPS / 2 {
                break;
            }
        }
        Ok(singular > STRIPS / 2)
    }

    /// The highest rank among blocks of about this `height`, down a strip of `width` columns about
    /// a `centre`.
    fn highest_rank(&self, centre: usize, width: usize, height: usize) -> Result<usize> {
        let Self { view, shape } = self;
        let first = centre.saturating_sub(width / 2).max(view.cols.start);
        let cols = heap::collect(first..view.cols.end.min(first + width))?;
        let blocks = view.rows.len().div_ceil(height);
        let ranks = view.tile.workers.map(blocks, |index| {
            (view.tile.progress)(0.0)?;
            let block = view.block(&heap::collect(part(&view.rows, index, blocks))?, &cols)?;
            let residual = shape.stage_error * libm::sqrt(block.len() as f64);
            Ok(Interpolation::new(view, block, cols.len(), residual)?.rank)
        })?;
        Ok(ranks.into_iter().max().unwrap_or(0))
    }

    /// Builds the stages, or returns [`Error::BudgetExceeded`](crate::Error) if the ranks are
    /// higher than the probes promised.
    pub fn factor(&self) -> Result<Vec<Stage<T>>> {
        let Self { view, shape } = self;
        let tile = self.view.tile;
        let right = HalfButterfly::descend(view, shape, shape.middle, false, tile.entry_limit())?;
        let limit = tile.entry_limit().saturating_sub(right.entries());
        let left = HalfButterfly::descend(
            &TileView::new(tile, true)?,
            shape,
            shape.depth - shape.middle,
            true,
            limit,
        )?;
        half::join(tile, right, left, shape.middle)
    }
}
