//! One block of a matrix while it is being compressed.

use core::ops::Range;
use core::sync::atomic::AtomicU64;
use std::vec::Vec;

use super::entries;
use super::factors::{Block, Stage};
use super::options::Fill;
use super::precision::Precision;
use crate::kernels::random::{Random, part};
use crate::kernels::simd::Vectorised;
use crate::support::refusal::{RoundedUp, explain};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::support::{heap, sort};
use crate::{Error, Result, Scalar, SimdLevel};

/// Sampling a block of at most this many entries would evaluate more than reading it whole.
const READ_WHOLE: usize = 1 << 18;
/// The random entries from which the size of a row or column is judged.
const MAGNITUDE_SAMPLES: usize = 8;
/// About as many entries as one call of the callback gives, where there is a choice.
pub(crate) const ENTRIES_PER_CALL: usize = 1 << 16;
/// A row is heavy if it is this many times the upper quartile of its neighbours. Empirical.
const HEAVY: f64 = 4.0;

/// Which rows of a block are decomposed in place of all.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sampling {
    /// In a butterfly, few more than the rank, which each level hands on to the next. Otherwise, and
    /// wherever those fail their check, as for `Ample`.
    Nested,
    /// Twice the rank, and more until random rows agree.
    Ample,
    /// Every row, because no sample can stand for the others.
    Exhaustive,
}

/// How one block is to be compressed.
#[derive(Clone, Copy)]
pub(crate) struct BlockSettings {
    /// The root-mean-square absolute error allowed in an entry.
    pub entry_error: f64,
    /// Ranks are cut here, whatever error that leaves.
    pub max_rank: usize,
    /// How often the rows and columns are halved; `None` chooses by probing ranks.
    pub depth: Option<usize>,
    pub sampling: Sampling,
    pub seed: u64,
    pub simd: SimdLevel,
    /// The most bytes that the block may take.
    pub budget: usize,
    /// That in which its entries will be stored.
    pub precision: Precision,
}

/// Hears each further fraction of a block's work.
pub(crate) type Advance<'a> = &'a (dyn Fn(f64) -> Result<()> + Sync);

/// A rectangle of a matrix, with the callback that gives its entries and the means to compress it.
pub(crate) struct Tile<'a, T> {
    fill: Fill<'a, T>,
    pub rows: Range<usize>,
    pub cols: Range<usize>,
    pub settings: &'a BlockSettings,
    pub workers: &'a Workers,
    pub progress: Advance<'a>,
    /// Rising rows, then columns, that crowd about the kernel's singularities or are suspect. Every sample of a
    /// range includes those that lie in it.
    pub landmarks: [&'a [usize]; 2],
    /// The entries by which nested samples have read less than ample ones would have.
    pub spared: AtomicU64,
    /// Every entry, column-major, if there are at most [`READ_WHOLE`].
    whole: Option<Vec<T>>,
}

impl<'a, T: Scalar> Tile<'a, T> {
    pub fn new(
        fill: Fill<'a, T>,
        rows: Range<usize>,
        cols: Range<usize>,
        settings: &'a BlockSettings,
        workers: &'a Workers,
        progress: Advance<'a>,
    ) -> Result<Self> {
        let (landmarks, spared, whole) = Default::default();
        let mut tile =
            Self { fill, rows, cols, settings, workers, progress, landmarks, spared, whole };
        if tile.area() <= READ_WHOLE {
            let (rows, cols) = (tile.rows.clone(), tile.cols.clone());
            tile.whole = Some(tile.block(&heap::collect(rows)?, &heap::collect(cols)?)?);
        }
        Ok(tile)
    }

    pub fn area(&self) -> usize {
        self.rows.len().saturating_mul(self.cols.len())
    }

    /// Whether nested samples are asked for and pay: not if all entries are at hand, nor once a
    /// build has missed something.
    pub fn is_nested(&self) -> bool {
        let is_plain = self.landmarks.iter().all(|lines| lines.is_empty());
        self.settings.sampling == Sampling::Nested && self.whole.is_none() && is_plain
    }

    /// The most entries that factors may hold: more are over budget, or worse than none.
    pub fn entry_limit(&self) -> usize {
        self.area().min(self.settings.budget / self.entry_bytes())
    }

    /// The bytes of one stored entry.
    pub fn entry_bytes(&self) -> usize {
        self.settings.precision.entry_bytes::<T>()
    }

    /// Whether a `block`, with its records and indices, is within [`Self::entry_limit`].
    pub fn admits(&self, block: &Block<T>) -> bool {
        block.bytes_at(self.settings.precision) / self.entry_bytes() < self.entry_limit()
    }

    /// The error for factors that pass [`Self::entry_limit`]. They would take about this many
    /// `entries`, if that is known.
    pub fn refusal(&self, entries: Option<f64>) -> Error {
        let budget = self.settings.budget;
        let dense = self.area() as f64 * size_of::<T>() as f64;
        match entries
            .map(|entries| entries * self.entry_bytes() as f64)
            .filter(|&bytes| bytes < dense)
        {
            Some(bytes) => explain!(
                Error::BudgetExceeded,
                "memory_budget leaves {budget} bytes, and the factors need about {}",
                RoundedUp(bytes)
            ),
            None => explain!(
                Error::BudgetExceeded,
                "memory_budget leaves {budget} bytes for a block of {} x {}, whose ranks are too high \
                 for that: dense it needs {}, and a looser tolerance may lower them",
                self.rows.len(),
                self.cols.len(),
                RoundedUp(1.01 * dense)
            ),
        }
    }

    /// The column-major entries at these `rows` and `cols`, which are numbered as in the whole
    /// matrix.
    pub fn block(&self, rows: &[usize], cols: &[usize]) -> Result<Vec<T>> {
        let mut values = Vec::new();
        self.read(rows, cols, &mut values).map(|()| values)
    }

    /// [`Self::block`], which replaces `values`.
    fn read(&self, rows: &[usize], cols: &[usize], values: &mut Vec<T>) -> Result<()> {
        let Some(whole) = &self.whole else { return entries::read(self.fill, rows, cols, values) };
        heap::clear_for(values, rows.len() * cols.len())?;
        for col in cols {
            let column = &whole[(col - self.cols.start) * self.rows.len()..];
            values.extend(rows.iter().map(|row| column[row - self.rows.start]));
        }
        Ok(())
    }

    /// The block of these `stages`, or the dense one if they were too large.
    pub fn finish(self, stages: Result<Vec<Stage<T>>>) -> Result<Block<T>> {
        let (rows, cols) = (self.rows.clone(), self.cols.clone());
        let block = match stages.map(|stages| Block { rows, cols, stages }) {
            Ok(block) if self.admits(&block) => block,
            Ok(_) | Err(Error::BudgetExceeded) => self.dense()?,
            Err(error) => return Err(error),
        };
        Ok(block)
    }

    /// The tile as one dense block, if that fits the budget.
    pub fn dense(self) -> Result<Block<T>> {
        if self.area() > self.entry_limit() {
            return Err(self.refusal(None));
        }
        if let Some(values) = self.whole {
            return Block::dense(self.rows, self.cols, values);
        }
        let (rows, cols) = (heap::collect(self.rows.clone())?, heap::collect(self.cols.clone())?);
        let mut values = heap::with_capacity((Size::new(rows.len()) * cols.len()).get()?)?;
        let width = ENTRIES_PER_CALL.div_ceil(rows.len());
        let threads = self.workers.count();
        for cols in cols.chunks(width * threads) {
            let panel = |index| self.block(&rows, &cols[part(&(0..cols.len()), index, threads)]);
            self.workers.map(threads, panel)?.iter().for_each(|panel| values.extend(panel));
            (self.progress)(0.0)?;
        }
        Block::dense(self.rows, self.cols, values)
    }
}

/// Those of the rising `indices` that lie in a `range`.
pub(crate) fn inside<'a>(indices: &'a [usize], range: &Range<usize>) -> &'a [usize] {
    let before = |end: usize| indices.partition_point(|&index| index < end);
    &indices[before(range.start)..before(range.end)]
}

/// The transpose of a column-major `matrix` of so many `rows`.
pub(crate) fn transpose<T: Copy>(matrix: &[T], rows: usize) -> Result<Vec<T>> {
    let mut values = heap::with_capacity(matrix.len())?;
    (0..rows).for_each(|row| values.extend(matrix.chunks_exact(rows).map(|column| column[row])));
    Ok(values)
}

/// A tile or its transpose, so that whatever is written for columns serves for rows.
pub(crate) struct TileView<'a, T> {
    pub tile: &'a Tile<'a, T>,
    transposed: bool,
    pub rows: Range<usize>,
    pub cols: Range<usize>,
    pub random: Random,
    /// A rough size of each row: the sum of the magnitudes of a few of its entries.
    magnitudes: Vec<f64>,
}

impl<'a, T: Scalar> TileView<'a, T> {
    pub fn new(tile: &'a Tile<'a, T>, transposed: bool) -> Result<Self> {
        let (rows, cols) = (tile.rows.clone(), tile.cols.clone());
        let (rows, cols) = if transposed { (cols, rows) } else { (rows, cols) };
        let mut random = Random::new(tile.settings.seed).fork(transposed.into());
        let sampled_cols = heap::collect(random.stratified(cols.clone(), MAGNITUDE_SAMPLES))?;
        let mut magnitudes = heap::filled(0.0, rows.len())?;
        let view = Self { tile, transposed, rows, cols, random, magnitudes: Vec::new() };
        for (first, sums) in
            view.rows.clone().step_by(ENTRIES_PER_CALL).zip(magnitudes.chunks_mut(ENTRIES_PER_CALL))
        {
            let values = view.block(&heap::collect(first..first + sums.len())?, &sampled_cols)?;
            for column in values.chunks(sums.len()) {
                for (sum, value) in sums.iter_mut().zip(column) {
                    *sum += value.l1_norm().into_f64();
                }
            }
        }
        Ok(Self { magnitudes, ..view })
    }

    /// The column-major entries at these `rows` and `cols` of the view.
    pub fn block(&self, rows: &[usize], cols: &[usize]) -> Result<Vec<T>> {
        if self.transposed {
            return transpose(&self.tile.block(cols, rows)?, cols.len());
        }
        self.tile.block(rows, cols)
    }

    /// Replaces `values` by the entries at these `rows` and `cols` of the view, as the tile lays them
    /// out. Returns the strides from row to row and from column to column.
    pub fn read(&self, rows: &[usize], cols: &[usize], values: &mut Vec<T>) -> Result<[usize; 2]> {
        if self.transposed {
            return self.tile.read(cols, rows, values).map(|()| [cols.len(), 1]);
        }
        self.tile.read(rows, cols, values).map(|()| [1, rows.len()])
    }

    /// The tile's [landmarks](Tile::landmarks) among these `rows` of the view.
    pub fn landmarks(&self, rows: &Range<usize>) -> &[usize] {
        inside(self.tile.landmarks[usize::from(self.transposed)], rows)
    }

    /// The tile's [landmarks](Tile::landmarks) among these `cols` of the view.
    pub fn landmarks_across(&self, cols: &Range<usize>) -> &[usize] {
        inside(self.tile.landmarks[usize::from(!self.transposed)], cols)
    }

    /// Those `rows` that far outweigh most others, heaviest first. No sample can stand for them.
    pub fn heavy_rows(&self, rows: Range<usize>) -> Result<Vec<usize>> {
        let quarter = rows.len() / 4;
        if quarter == 0 {
            return Ok(Vec::new());
        }
        let magnitudes = &self.magnitudes[rows.start - self.rows.start..][..rows.len()];
        let mut heavy = heap::collect(0..rows.len())?;
        let quartile = magnitudes[sort::nth_by_falling_key(&mut heavy, magnitudes, quarter)];
        let threshold = (HEAVY * quartile).max(self.tile.settings.entry_error);
        heavy.retain(|&row| magnitudes[row] > threshold);
        sort::by_falling_key(&mut heavy, magnitudes);
        heavy.iter_mut().for_each(|row| *row += rows.start);
        Ok(heavy)
    }
}
