//! The interpolative decomposition butterfly factorization (Pang, Ho and Yang, "Interpolative
//! decomposition butterfly factorization", 2020).
//!
//! Rows and columns are each halved `depth` times. At level l, the 2ˡ parts of the rows pair with
//! the 2^(depth − l) parts of the columns, and every pair has low rank. One [`half`] keeps a
//! skeleton of columns for each pair, from level 0 to the middle; the other does so for the
//! transpose. The entries where the two skeletons cross join the halves.

mod depth;
pub(crate) mod half;

use core::ops::Range;
use std::vec::Vec;

use self::depth::Shape;
use self::half::Half;
use super::factors::{Block, Stage};
use super::options::Fill;
pub(crate) use super::tile::BlockSettings;
use super::tile::{Advance, Tile, View};
use crate::support::workers::Workers;
use crate::{Result, Scalar};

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

/// The stages alone, or [`Error::BudgetExceeded`](crate::Error) if the block does not compress.
pub(crate) fn factor<T: Scalar>(tile: &Tile<T>) -> Result<Vec<Stage<T>>> {
    Design::new(tile)?.factor()
}

/// A butterfly whose depth is chosen.
pub(crate) struct Design<'a, T> {
    view: View<'a, T>,
    shape: Shape,
}

impl<'a, T: Scalar> Design<'a, T> {
    /// [`Error::BudgetExceeded`](crate::Error) if the probed ranks promise no butterfly that fits.
    pub fn new(tile: &'a Tile<'a, T>) -> Result<Self> {
        let view = View::new(tile, false)?;
        Ok(Self { shape: Shape::choose(&view)?, view })
    }

    /// [`Error::BudgetExceeded`](crate::Error) if the ranks then belie the probes.
    pub fn factor(&self) -> Result<Vec<Stage<T>>> {
        let (Self { view, shape }, tile) = (self, self.view.tile);
        let right = Half::descend(view, shape, shape.middle, tile.entry_limit())?;
        let limit = tile.entry_limit().saturating_sub(right.entries());
        let left =
            Half::descend(&View::new(tile, true)?, shape, shape.depth - shape.middle, limit)?;
        half::join(tile, right, left, shape.middle)
    }
}
