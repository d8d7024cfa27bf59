//! Decomposing a pair from few rows, nearly half of which its parents have read already.
//!
//! A pair has half the rows of its two parents, and the columns of their skeletons. So wherever it
//! samples a row that they sampled, the entries are known. The sample is little larger than the rank,
//! which suits smooth amplitudes and phases; [`super::level`] decides whether to trust it.

use std::vec::Vec;

use super::leja::RowSequence;
use crate::kernels::linalg::id;
use crate::kernels::random::Random;
use crate::kernels::simd::prefetch;
use crate::precompute::skeleton::{Interpolation, RowSample, TallBlock};
use crate::precompute::tile::{BlockSettings, TileView, transpose};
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
    /// Row-major.
    values: Vec<T>,
}

impl<T> KnownEntries<T> {
    fn row(&self, row: usize) -> &[T] {
        &self.values[row * self.cols..][..self.cols]
    }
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

/// Buffers that serve one pair after another, and so stay in cache.
#[derive(Default)]
pub(super) struct Workspace<T> {
    /// The entries that have been gathered, row-major.
    values: Vec<T>,
    /// Those that were last read, in the columns of each parent.
    fresh: [Vec<T>; 2],
    scratch: Vec<u8>,
}

/// A pair, with the entries that have been gathered of it.
pub(super) struct NestedSample<'a, T> {
    view: &'a TileView<'a, T>,
    pair: &'a TallBlock<'a>,
    sequence: &'a RowSequence,
    /// Those of the two parents, whose columns are the pair's in turn; or none.
    parents: &'a [KnownEntries<T>],
    /// How many rows of the sequence have been gathered.
    rows: usize,
    /// The entries that were asked of the matrix.
    read: usize,
    work: &'a mut Workspace<T>,
}

impl<'a, T: Scalar> NestedSample<'a, T> {
    pub fn new(
        view: &'a TileView<'a, T>,
        pair: &'a TallBlock<'a>,
        sequence: &'a RowSequence,
        parents: &'a [KnownEntries<T>],
        work: &'a mut Workspace<T>,
    ) -> Result<Self> {
        let is_complete =
            parents.iter().map(|parent| parent.cols).sum::<usize>() == pair.cols.len();
        let parents = if is_complete { parents } else { &[] };
        heap::clear_for(&mut work.values, sequence.rows.len() * pair.cols.len())?;
        Ok(Self { view, pair, sequence, parents, rows: 0, read: 0, work })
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
            let found = self.interpolate()?;
            if sample_len::<T>(found.rank) <= count + SPARE_ROWS / 2 {
                break found;
            }
            rank = found.rank;
        };

        let (mut ample_rows, checked) = pair.first_sample();
        let mut excess = 0.0;
        if found.rank < cols {
            let checks = heap::collect(random.stratified(pair.rows.clone(), CHECKED_ROWS))?;
            let entries = view.block(&checks, pair.cols)?;
            self.read += entries.len();
            excess = pair.excess(&found.residual(&entries, checks.len())?, &entries);
            ample_rows += checked;
        }
        let mut values = heap::with_capacity(self.rows * found.rank)?;
        for row in self.work.values.chunks_exact(cols.max(1)) {
            values.extend(found.order[..found.rank].iter().map(|&col| row[col as usize]));
        }
        let known = KnownEntries { rows: self.rows, cols: found.rank, values };
        let spared = (ample_rows * cols).saturating_sub(self.read);
        Ok(Some(Trial { found, known, excess, spared }))
    }

    /// Gathers the sequence's rows up to `count`: from the parents, or else from the matrix.
    fn gather(&mut self, count: usize) -> Result<()> {
        let Self { view, pair, sequence, .. } = *self;
        let orphan = [KnownEntries { rows: 0, cols: pair.cols.len(), values: Vec::new() }];
        let parents = if self.parents.is_empty() { &orphan } else { self.parents };
        let origin = |at: usize, parent: &KnownEntries<T>| {
            sequence.origins[at].filter(|&origin| origin < parent.rows)
        };
        let Workspace { values, fresh, .. } = &mut *self.work;
        let mut strides = [[0; 2]; 2];
        let mut rows = heap::with_capacity(count - self.rows)?;
        let mut first = 0;
        for (side, parent) in parents.iter().enumerate() {
            rows.clear();
            for at in self.rows..count {
                match origin(at, parent) {
                    Some(origin) => prefetch(parent.row(origin).as_ptr(), parent.cols),
                    None => rows.push(sequence.rows[at]),
                }
            }
            strides[side] =
                view.read(&rows, &pair.cols[first..][..parent.cols], &mut fresh[side])?;
            self.read += fresh[side].len();
            first += parent.cols;
        }
        let mut next = [0; 2];
        for at in self.rows..count {
            for (side, parent) in parents.iter().enumerate() {
                if let Some(origin) = origin(at, parent) {
                    values.extend_from_slice(parent.row(origin));
                    continue;
                }
                let ([down, across], first, fresh) = (strides[side], next[side], &fresh[side][..]);
                values.extend((0..parent.cols).map(|col| fresh[first + col * across]));
                next[side] += down;
            }
        }
        self.rows = count;
        Ok(())
    }

    /// Decomposes the gathered entries, each row times its weight.
    fn interpolate(&mut self) -> Result<Interpolation<T>> {
        let Self { view, pair, sequence, rows, .. } = *self;
        let Workspace { values, scratch, .. } = &mut *self.work;
        let cols = pair.cols.len();
        let sample = RowSample::of_rows(&pair.rows, &sequence.rows[..rows])?;
        let BlockSettings { max_rank, simd, .. } = *view.tile.settings;
        let residual = pair.allowance(pair.rows.len());
        let bytes = id::gram_id_scratch::<T>(rows, cols).unaligned().get()?;
        if scratch.len() < bytes {
            *scratch = heap::filled(0, bytes)?;
        }
        let mut order = heap::filled(0, cols)?;
        if let Some((rank, values)) =
            id::gram_id(simd, values, &sample.weights, residual, max_rank, &mut order, scratch)
        {
            return Ok(Interpolation {
                rank,
                order,
                values: heap::collect(values.iter().copied())?,
            });
        }
        let mut matrix = transpose(values, cols)?;
        sample.weigh(&mut matrix);
        Interpolation::new(view, matrix, cols, residual)
    }
}
