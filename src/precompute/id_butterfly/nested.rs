//! Decomposing a pair from few rows, nearly half of which its parents have read already.
//!
//! A pair has half the rows of its two parents, and the columns of their skeletons. So wherever it
//! samples a row that they sampled, the entries are known. The sample is little larger than the rank,
//! which suits smooth amplitudes and phases; [`super::level`] decides whether to trust it.

use std::vec::Vec;

use super::leja::RowSequence;
use crate::kernels::random::Random;
use crate::precompute::skeleton::{Interpolation, RowSample, TallBlock};
use crate::precompute::tile::TileView;
use crate::support::heap;
use crate::{Result, Scalar};

/// The rows that a sample has beyond its rank and a share of that. This and the next are empirical.
const SPARE_ROWS: usize = 4;
/// The random rows that check each pair.
const CHECKED_ROWS: usize = 4;

/// The rows that are sampled for a `rank`. A real wave is two complex ones, which alias each other
/// on few rows, and so needs more.
pub(super) fn sample_len<T: Scalar>(rank: usize) -> usize {
    rank + rank / if T::PARTS == 1 { 2 } else { 8 } + SPARE_ROWS
}

/// A pair's entries in the first `rows` of its sequence, at the `cols` columns of its skeleton.
#[derive(Default)]
pub(super) struct KnownEntries<T> {
    pub rows: usize,
    cols: usize,
    /// Column-major.
    values: Vec<T>,
}

/// A decomposition from a nested sample.
pub(super) struct Trial<T> {
    pub found: Interpolation<T>,
    /// What the pair's children can use.
    pub known: KnownEntries<T>,
    /// The residual in fresh random rows, over that allowed.
    pub excess: f64,
    /// The entries that [`TallBlock::decompose`] would have read beyond this one's.
    pub spared: usize,
}

/// A pair, with the entries that have been gathered of it.
pub(super) struct NestedSample<'a, T> {
    view: &'a TileView<'a, T>,
    pair: &'a TallBlock<'a>,
    sequence: &'a RowSequence,
    /// Those of the parents, whose columns are the pair's in turn; or none.
    parents: &'a [KnownEntries<T>],
    /// How many rows of the sequence have been gathered.
    rows: usize,
    /// The entries that were asked of the matrix.
    read: usize,
    /// Column-major, with room for the whole sequence in each column.
    values: Vec<T>,
}

impl<'a, T: Scalar> NestedSample<'a, T> {
    pub fn new(
        view: &'a TileView<'a, T>,
        pair: &'a TallBlock<'a>,
        sequence: &'a RowSequence,
        parents: &'a [KnownEntries<T>],
    ) -> Result<Self> {
        let is_complete =
            parents.iter().map(|parent| parent.cols).sum::<usize>() == pair.cols.len();
        let parents = if is_complete { parents } else { &[] };
        let values = heap::filled(T::zero(), sequence.rows.len() * pair.cols.len())?;
        Ok(Self { view, pair, sequence, parents, rows: 0, read: 0, values })
    }

    /// Decomposes the first rows of the sequence, and more while the rank leaves too few to spare.
    /// It is `None` if they run out.
    pub fn decompose(mut self, mut random: Random) -> Result<Option<Trial<T>>> {
        let Self { view, pair, sequence, .. } = self;
        let cols = pair.cols.len();
        let mut rank = self
            .parents
            .iter()
            .map(|parent| parent.cols)
            .max()
            .unwrap_or(pair.expected_rank)
            .min(cols);
        let found = loop {
            let count = sample_len::<T>(rank);
            if count > sequence.rows.len() {
                return Ok(None);
            }
            self.gather(count)?;
            let found =
                Interpolation::new(view, self.weighted()?, cols, pair.allowance(pair.rows.len()))?;
            if sample_len::<T>(found.rank) <= count + SPARE_ROWS / 2 {
                break found;
            }
            rank = found.rank;
        };

        let (mut ample_rows, checked) = pair.first_sample();
        let mut excess = 0.0;
        if found.rank < cols {
            let checks = heap::collect(random.stratified(pair.rows.clone(), CHECKED_ROWS))?;
            let entries = self.read(&checks, pair.cols)?;
            excess = pair.excess(&found.residual(&entries, checks.len())?, &entries);
            ample_rows += checked;
        }
        let mut values = heap::with_capacity(self.rows * found.rank)?;
        for &col in &found.order[..found.rank] {
            values.extend_from_slice(self.column(col as usize));
        }
        let known = KnownEntries { rows: self.rows, cols: found.rank, values };
        let spared = (ample_rows * cols).saturating_sub(self.read);
        Ok(Some(Trial { found, known, excess, spared }))
    }

    fn read(&mut self, rows: &[usize], cols: &[usize]) -> Result<Vec<T>> {
        self.read += rows.len() * cols.len();
        self.view.block(rows, cols)
    }

    /// The gathered entries of one of the pair's columns.
    fn column(&self, col: usize) -> &[T] {
        &self.values[col * self.sequence.rows.len()..][..self.rows]
    }

    /// Gathers the sequence's rows up to `count`: from the parents, or else from the matrix.
    fn gather(&mut self, count: usize) -> Result<()> {
        let Self { pair, sequence, .. } = *self;
        let stride = sequence.rows.len();
        let orphan = [KnownEntries { rows: 0, cols: pair.cols.len(), values: Vec::new() }];
        let mut first = 0;
        for parent in if self.parents.is_empty() { &orphan } else { self.parents } {
            // Where each new row's entries are: in the parent's column, or in the one that is read.
            let mut known = heap::with_capacity(count - self.rows)?;
            let mut unknown = heap::with_capacity(count - self.rows)?;
            for at in self.rows..count {
                match sequence.origins[at] {
                    Some(origin) if origin < parent.rows => known.push((at, origin)),
                    _ => unknown.push(at),
                }
            }
            let rows = heap::collect(unknown.iter().map(|&at| sequence.rows[at]))?;
            let read = self.read(&rows, &pair.cols[first..][..parent.cols])?;
            for col in 0..parent.cols {
                let column = &mut self.values[(first + col) * stride..][..count];
                let inherited = &parent.values[col * parent.rows..];
                known.iter().for_each(|&(at, origin)| column[at] = inherited[origin]);
                unknown
                    .iter()
                    .zip(&read[col * rows.len()..])
                    .for_each(|(&at, &entry)| column[at] = entry);
            }
            first += parent.cols;
        }
        self.rows = count;
        Ok(())
    }

    /// The gathered entries, column-major, each row times its weight.
    fn weighted(&self) -> Result<Vec<T>> {
        let cols = self.pair.cols.len();
        let mut matrix = heap::with_capacity(self.rows * cols)?;
        (0..cols).for_each(|col| matrix.extend_from_slice(self.column(col)));
        RowSample::of_rows(&self.pair.rows, &self.sequence.rows[..self.rows])?.weigh(&mut matrix);
        Ok(matrix)
    }
}
