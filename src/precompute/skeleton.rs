//! The interpolative decomposition of a tall block, from as few of its rows as will do.
//!
//! Rows are sampled at mock-Chebyshev points (Bremer, Chen and Yang, "Rapid application of the
//! spherical harmonic transform via interpolative decomposition butterfly factorization", §2.1).
//! Each is weighted by the rows that it stands for, so the sample's residual estimates the block's.
//! Random rows then check the result, and the sample grows until they agree.

use core::ops::Range;
use std::vec::Vec;

use super::options::epsilon;
use super::tile::{Sampling, TileView};
use crate::kernels::linalg::id::{self, StoppingRule};
use crate::kernels::linalg::vectors::{add_multiple, norm_f64};
use crate::kernels::magnitude::times;
use crate::kernels::random::Random;
use crate::kernels::simd::Vectorised;
use crate::support::heap;
use crate::{Result, Scalar, SimdLevel};

/// The factor by which the residual in the rows that check a sample may pass what is allowed, since
/// they are few. Empirical.
pub(crate) const LENIENCE: f64 = 2.0;
/// No residual is pursued below this many rounding errors of the block itself.
const ROUNDING: f64 = 2.0;
/// The bytes that a sample may take, however small the budget.
const SMALL_SAMPLE_BYTES: usize = 64 << 20;
/// Rows that were not in the sample may show this many times its rounding error. Empirical.
const UNSEEN_ROUNDING: f64 = 4.0;
/// The rows that a first sample has beyond twice the expected rank, and the fewest that check it.
/// This and the next four are empirical.
const SPARE_ROWS: usize = 8;
/// A sample is given up once it has this many rows for each unit of its rank.
const FUTILE_ROWS_PER_RANK: usize = 32;
/// What is added to the rank in that test, so that low ranks get enough rows.
const FUTILE_RANK_OFFSET: usize = 16;
/// The entries from which a block is too costly to sample while its rank keeps climbing.
const LARGE_BLOCK: usize = 1 << 21;
/// Such a block is given up once its rank is this far past twice the expected one.
const FUTILE_RANK_EXCESS: usize = 96;
/// The rows of a residual that are summed together, in registers.
const RESIDUAL_STRIP: usize = 4;

/// An interpolative decomposition: a block's columns as combinations of `rank` of them, the
/// skeleton.
pub(crate) struct Interpolation<T> {
    pub rank: usize,
    /// The positions of the skeleton among the columns, then of the rest.
    pub order: Vec<u32>,
    /// Column-major, with `rank` weights for each column that is not in the skeleton.
    pub values: Vec<T>,
}

impl<T: Scalar> Interpolation<T> {
    /// Decomposes a `matrix` of `cols` columns, to a `residual` in the Frobenius norm.
    pub fn new(view: &TileView<T>, matrix: Vec<T>, cols: usize, residual: f64) -> Result<Self> {
        let settings = view.tile.settings;
        Self::of_matrix(matrix, cols, residual, settings.max_rank, settings.simd)
    }

    /// [`Self::new`] for a column-major `matrix` that is of no tile. It stops at `max_rank`.
    pub fn of_matrix(
        mut matrix: Vec<T>,
        cols: usize,
        residual: f64,
        max_rank: usize,
        simd: SimdLevel,
    ) -> Result<Self> {
        let rows = matrix.len() / cols.max(1);
        let mut order = heap::collect(0..cols as u32)?;
        if matrix.is_empty() {
            return Ok(Self { rank: 0, order, values: matrix });
        }
        let relative = ROUNDING * epsilon::<T>();
        let stop = StoppingRule { absolute: residual, relative, max_rank };
        let scratch = id::column_id_scratch::<T>(rows, cols).unaligned().get()?;
        let scratch = &mut heap::filled(0, scratch)?;
        let rank = id::column_id(simd, &mut matrix, rows, cols, stop, &mut order, scratch);
        let values = heap::collect(matrix[..rank * (cols - rank)].iter().copied())?;
        Ok(Self { rank, order, values })
    }

    /// Those of the block's `cols` that form the skeleton.
    pub fn skeleton(&self, cols: &[usize]) -> Result<Vec<usize>> {
        heap::collect(self.order[..self.rank].iter().map(|&position| cols[position as usize]))
    }

    /// The residual that rounding alone may leave in these `entries` of other rows.
    pub fn rounding_error(entries: &[T]) -> f64 {
        UNSEEN_ROUNDING * ROUNDING * epsilon::<T>() * norm_f64(entries)
    }

    /// Whether a sample of this many `rows` had some to spare. One that had none fits itself, and
    /// proves nothing.
    pub fn is_oversampled_by(&self, rows: usize) -> bool {
        self.rank + self.rank / 8 + 4 <= rows
    }

    /// What interpolation misses in a column-major `matrix` of other `rows` of the same columns:
    /// one column for each that is not in the skeleton.
    pub fn residual(&self, matrix: &[T], rows: usize) -> Result<Vec<T>> {
        let column = |position: &u32| &matrix[*position as usize * rows..][..rows];
        let (skeleton, rest) = self.order.split_at(self.rank);
        let mut residual = heap::with_capacity(rows * rest.len())?;
        for (index, position) in rest.iter().enumerate() {
            residual.extend_from_slice(column(position));
            let terms = || skeleton.iter().zip(&self.values[index * self.rank..]);
            let (strips, last) = residual[index * rows..].as_chunks_mut::<RESIDUAL_STRIP>();
            for (strip, missed) in strips.iter_mut().enumerate() {
                let mut sums = *missed;
                for (&position, &weight) in terms() {
                    let first = position as usize * rows + strip * RESIDUAL_STRIP;
                    add_multiple(&mut sums, -weight, &matrix[first..first + RESIDUAL_STRIP]);
                }
                *missed = sums;
            }
            if !last.is_empty() {
                for (position, &weight) in terms() {
                    add_multiple(last, -weight, &column(position)[rows - last.len()..]);
                }
            }
        }
        Ok(residual)
    }
}

/// Rows that stand for a whole range.
pub(crate) struct RowSample {
    pub rows: Vec<usize>,
    /// For each row, the square root of the number of rows that it stands for.
    pub weights: Vec<f64>,
}

impl RowSample {
    /// About `count` rows of `range`, and the sorted `special` ones, which stand for themselves.
    /// The `landmarks` join the other rows, and stand for their neighbours as those do.
    pub fn new(
        range: &Range<usize>,
        count: usize,
        special: &[usize],
        landmarks: &[usize],
    ) -> Result<Self> {
        if Self::is_whole(range, count) {
            let weights = heap::filled(1.0, range.len())?;
            return Ok(Self { rows: heap::collect(range.clone())?, weights });
        }
        let mut points = heap::filled(0, count)?;
        id::mock_chebyshev(range.len(), &mut points);
        if !landmarks.is_empty() {
            landmarks.iter().try_for_each(|row| heap::push(&mut points, row - range.start))?;
            points.sort_unstable();
            points.dedup();
        }
        points.retain(|point| special.binary_search(&(range.start + point)).is_err());
        let total = points.len() + special.len();
        let (mut rows, mut weights) = (heap::with_capacity(total)?, heap::with_capacity(total)?);
        rows.extend(points.iter().map(|point| range.start + point).chain(special.iter().copied()));
        weights.extend((0..points.len()).map(|i| weight(&points, i, range.len())));
        weights.resize(total, 1.0);
        Ok(Self { rows, weights })
    }

    /// These distinct `rows` of `range`, in any order.
    pub fn of_rows(range: &Range<usize>, rows: &[usize]) -> Result<Self> {
        let mut points = heap::collect(rows.iter().map(|row| row - range.start))?;
        points.sort_unstable();
        let place = |row: usize| points.partition_point(|&point| range.start + point < row);
        let weights =
            heap::collect(rows.iter().map(|&row| weight(&points, place(row), range.len())))?;
        Ok(Self { rows: heap::collect(rows.iter().copied())?, weights })
    }

    /// Whether a sample and its check would cost as much as the whole range.
    pub fn is_whole(range: &Range<usize>, count: usize) -> bool {
        count + count / 2 >= range.len()
    }

    /// The column-major entries of these rows at `cols`, each row times its weight.
    pub fn read<T: Scalar>(&self, view: &TileView<T>, cols: &[usize]) -> Result<Vec<T>> {
        let mut matrix = view.block(&self.rows, cols)?;
        self.weigh(&mut matrix);
        Ok(matrix)
    }

    /// Multiplies each row of a column-major `matrix` of these rows by its weight.
    pub fn weigh<T: Scalar>(&self, matrix: &mut [T]) {
        for column in matrix.chunks_mut(self.rows.len().max(1)) {
            for (value, &weight) in column.iter_mut().zip(&self.weights) {
                *value = scaled(*value, weight);
            }
        }
    }
}

/// The weight of number `index` among rising `points` below `len`. It stands for the rows half way
/// to each neighbour.
fn weight(points: &[usize], index: usize, len: usize) -> f64 {
    let edge = |i: usize| match i {
        0 => -0.5,
        _ if i == points.len() => len as f64 - 0.5,
        _ => (points[i - 1] + points[i]) as f64 / 2.0,
    };
    libm::sqrt(edge(index + 1) - edge(index))
}

fn scaled<T: Scalar>(value: T, factor: f64) -> T {
    times(value, T::Real::from_f64(factor))
}

/// A block whose columns are to be interpolated.
pub(crate) struct TallBlock<'a> {
    pub rows: Range<usize>,
    pub cols: &'a [usize],
    /// Rows that the sample should include, the most important first.
    pub special: &'a [usize],
    pub expected_rank: usize,
    /// The root-mean-square error allowed in an entry.
    pub entry_error: f64,
}

impl TallBlock<'_> {
    /// The residual allowed in so many `rows`, in the Frobenius norm.
    pub fn allowance(&self, rows: usize) -> f64 {
        self.entry_error * libm::sqrt(rows as f64 * self.cols.len() as f64)
    }

    /// The `residual` in the `entries` of some random rows, over that allowed.
    pub fn excess<T: Scalar>(&self, residual: &[T], entries: &[T]) -> f64 {
        let allowance = self.allowance(entries.len() / self.cols.len().max(1));
        norm_f64(residual)
            / allowance.max(Interpolation::rounding_error(entries)).max(f64::MIN_POSITIVE)
    }

    /// The rows in the first sample of [`Self::decompose`], and those that check it.
    pub fn first_sample(&self) -> (usize, usize) {
        let count = self.cols.len().min(2 * self.expected_rank) + SPARE_ROWS;
        (count, SPARE_ROWS + count / 8)
    }

    /// Decomposes a sample of the rows, which doubles until random rows confirm the result.
    pub fn decompose<T: Scalar>(
        &self,
        view: &TileView<T>,
        mut random: Random,
    ) -> Result<Interpolation<T>> {
        let Self { rows, cols, .. } = self;
        let tile = view.tile;
        let (mut count, mut checked) = self.first_sample();
        if tile.settings.sampling == Sampling::Exhaustive {
            count = rows.len();
        }
        let mut worst_rows = Vec::new();
        loop {
            let mut special = heap::collect(self.special.iter().take(count / 2).copied())?;
            worst_rows.iter().try_for_each(|&row| heap::push(&mut special, row))?;
            special.sort_unstable();
            special.dedup();
            let sample = RowSample::new(rows, count, &special, view.landmarks(rows))?;
            let matrix = sample.read(view, cols)?;
            let found = Interpolation::new(view, matrix, cols.len(), self.allowance(rows.len()))?;
            if RowSample::is_whole(rows, count)
                || found.rank == cols.len().min(tile.settings.max_rank)
            {
                return Ok(found);
            }

            let mut checks = heap::collect(random.stratified(rows.clone(), checked))?;
            checks.retain(|row| special.binary_search(row).is_err());
            let matrix = view.block(&checks, cols)?;
            let residual = found.residual(&matrix, checks.len())?;
            if self.excess(&residual, &matrix) <= LENIENCE && found.is_oversampled_by(count) {
                return Ok(found);
            }
            let next_bytes = (2 * count * size_of::<T>()).saturating_mul(cols.len());
            // Scattered entries, which no sample covers, show as many rows for little rank, or as a
            // rank that climbs with the sample. A large block makes that costly to pursue.
            let large = rows.len().saturating_mul(cols.len()) > LARGE_BLOCK;
            let hopeless = count > FUTILE_ROWS_PER_RANK * (found.rank + FUTILE_RANK_OFFSET)
                || (large && found.rank > 2 * self.expected_rank + FUTILE_RANK_EXCESS);
            if hopeless || next_bytes > tile.settings.budget.max(SMALL_SAMPLE_BYTES) {
                return Err(tile.refusal(None));
            }
            // Rows that fit badly are often at corners of a cluster, which a sample seldom finds.
            for (index, &row) in checks.iter().enumerate() {
                let missed = heap::collect(residual.chunks(checks.len()).map(|col| col[index]))?;
                if norm_f64(&missed) > LENIENCE * self.allowance(1) {
                    heap::push(&mut worst_rows, row)?;
                }
            }
            (tile.progress)(0.0)?;
            // After one surprise, trust takes more evidence.
            (checked, count) = (count, 2 * count);
        }
    }
}

/// Past this rank a block is not worth compressing: each decomposition would take a second.
const HIGHEST_RANK: usize = 512;

/// The rank of a block, judged from a square sample that starts near the `expected` one.
/// It is `None` if it passes `limit` or [`HIGHEST_RANK`].
pub(crate) fn probe_rank<T: Scalar>(
    view: &TileView<T>,
    [rows, cols]: [&Range<usize>; 2],
    entry_error: f64,
    expected: usize,
    limit: usize,
) -> Result<Option<usize>> {
    let residual = entry_error * libm::sqrt(rows.len() as f64 * cols.len() as f64);
    let mut count = 2 * expected + 2 * SPARE_ROWS;
    loop {
        (view.tile.progress)(0.0)?;
        let down = RowSample::new(rows, count, &[], view.landmarks(rows))?;
        let across = RowSample::new(cols, count, &[], view.landmarks_across(cols))?;
        let mut matrix = down.read(view, &across.rows)?;
        for (column, &weight) in matrix.chunks_mut(down.rows.len().max(1)).zip(&across.weights) {
            column.iter_mut().for_each(|value| *value = scaled(*value, weight));
        }
        let rank = Interpolation::new(view, matrix, across.rows.len(), residual)?.rank;
        if rank > limit.min(HIGHEST_RANK) {
            return Ok(None);
        }
        if rank + rank / 2 <= count
            || (RowSample::is_whole(rows, count) && RowSample::is_whole(cols, count))
        {
            return Ok(Some(rank));
        }
        count = (2 * count).min(2 * HIGHEST_RANK - HIGHEST_RANK / 2);
    }
}
