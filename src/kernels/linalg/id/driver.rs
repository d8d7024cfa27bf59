//! The public decomposition and its checks.
//!
//! The faster methods decompose a *stand-in*: a short matrix of sampled or randomly combined rows,
//! which is doubled until independent rows confirm its skeleton.

use core::marker::PhantomData;

use num_traits::Float;

use super::options::{IdMethod, IdOptions, IdSide};
use super::probe::{ErrorProbe, PROBES, ScaledNorm};
pub use super::reader::Entries;
use super::reader::EntryReader;
use super::samples::{graded_chebyshev, probe_stratum};
use super::sketch::{self, COPIES, Sketch};
use super::{StoppingRule, column_id_and_error, column_id_scratch};
use crate::kernels::magnitude::times;
use crate::kernels::random::Random;
use crate::kernels::simd::Vectorised;
use crate::support::arena::Arena;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::{RoundedUp, explain, require, require_tolerance};
use crate::support::size::Size;
use crate::{Error, Result, Scalar, SimdLevel};

/// The most rows or columns, so that indices fit 32 bits with one to spare.
const LONGEST_SIDE: usize = i32::MAX as usize;

/// The least tolerance, in machine epsilons.
const ROUNDING: f64 = 4.0;

/// The share of the tolerance that a stand-in is decomposed to, since it flatters its own residual.
const FITTED_SHARE: f64 = 0.25;

/// The share of the tolerance that an estimate may show, since it may be low.
const ESTIMATED_SHARE: f64 = 0.5;
/// Without a tolerance, a stand-in has this many rows for each unit of rank. Empirical.
const ROWS_AT_FIXED_RANK: usize = 2;
/// With a tolerance, a stand-in grows to this many rows for each unit of `max_rank`. Empirical.
const MOST_ROWS_PER_RANK: usize = 4;

/// What a decomposition found.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct IdOutcome {
    /// The size of the skeleton.
    pub rank: usize,
    /// The relative error in the Frobenius norm, computed or estimated as the method says.
    pub error: f64,
}

/// Interpolative decompositions of matrices of one shape. It holds no tables, and never allocates.
///
/// By columns, a matrix of n columns and rank k gives a permutation `order` of 0..n, which starts
/// with the skeleton, and a column-major k × (n − k) matrix `interpolation`:
///
/// ```text
/// A[:, order[k + j]] ≈ Σᵢ A[:, order[i]] interpolation[i + k j]
/// ```
///
/// By rows, the same holds for the transpose of A, without conjugation.
#[derive(Clone, Copy, Debug)]
pub struct Id<T> {
    /// The shape of the matrix whose columns are chosen: by rows, that of the transpose.
    rows: usize,
    cols: usize,
    transposed: bool,
    tolerance: Option<f64>,
    max_rank: usize,
    method: IdMethod,
    seed: u64,
    level: SimdLevel,
    interpolation_len: usize,
    scratch_bytes: usize,
    entry: PhantomData<T>,
}

/// The caller's scratch, as [`Id::scratch`] sizes it.
struct IdWorkspace<'a, T> {
    reader: EntryReader<'a, T>,
    /// The matrix or its stand-in, and then the interpolation matrix.
    matrix: &'a mut [T],
    /// The column-major rows, [`PROBES`] of them, on which the error is estimated.
    probe: &'a mut [T],
    /// The skeleton's columns, then the rest.
    order: &'a mut [u32],
    /// For the sketch and the QR in turn.
    scratch: &'a mut [u8],
}

impl<T: Scalar> Id<T> {
    /// Prepares decompositions of `rows` × `cols` matrices, with each side below 2³¹.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`] or [`Error::SizeOverflow`] for the shape,
    /// [`Error::InvalidArgument`] for a tolerance outside (0, 1), [`Error::ToleranceUnreachable`]
    /// for one below 4 machine epsilons, and [`Error::Unsupported`] for an instruction set that the
    /// processor lacks.
    pub fn new(rows: usize, cols: usize, options: &IdOptions) -> Result<Self> {
        require_at_most("rows", rows, LONGEST_SIDE)?;
        require_at_most("cols", cols, LONGEST_SIDE)?;
        let rounding = ROUNDING * T::Real::epsilon().into_f64();
        let tolerance = options.tolerance.or(options.max_rank.is_none().then_some(rounding));
        if let Some(tolerance) = tolerance {
            require_tolerance(tolerance, rounding)?;
        }
        let transposed = options.side == IdSide::Rows;
        let (rows, cols) = if transposed { (cols, rows) } else { (rows, cols) };
        let max_rank = options.max_rank.unwrap_or(usize::MAX).min(rows).min(cols);
        let costliest_rank = max_rank.min(cols / 2);
        let mut id = Self {
            rows,
            cols,
            transposed,
            tolerance,
            max_rank,
            method: if cols == 0 { IdMethod::Deterministic } else { options.method },
            seed: options.seed,
            level: SimdLevel::resolve(options.simd)?,
            interpolation_len: (Size::new(costliest_rank) * (cols - costliest_rank)).get()?,
            scratch_bytes: 0,
            entry: PhantomData,
        };
        id.scratch_bytes = id.scratch().unaligned().get_for(&[("rows", &rows), ("cols", &cols)])?;
        Ok(id)
    }

    /// The length of `order`: the number of columns, or by rows the number of rows.
    pub fn order_len(&self) -> usize {
        self.cols
    }

    /// The length of `interpolation` that serves every rank that can come out.
    pub fn interpolation_len(&self) -> usize {
        self.interpolation_len
    }

    /// The length of `scratch`, which may have any alignment and contents.
    pub fn scratch_bytes(&self) -> usize {
        self.scratch_bytes
    }

    /// The length of a column-major matrix whose columns start `leading` entries apart.
    ///
    /// # Errors
    /// If `leading` is less than the number of rows, or the length overflows.
    pub fn matrix_len(&self, leading: usize) -> Result<usize> {
        let (rows, cols) =
            if self.transposed { (self.cols, self.rows) } else { (self.rows, self.cols) };
        require!(leading >= rows, "the leading dimension must be at least rows", leading, rows)?;
        if rows == 0 || cols == 0 {
            Ok(0)
        } else {
            (Size::new(cols - 1) * leading + rows)
                .get_for(&[("leading", &leading), ("cols", &cols)])
        }
    }

    /// Decomposes the matrix with A(i, j) = `matrix[i + leading * j]`.
    ///
    /// `matrix` holds [`Self::matrix_len`] entries, `order` [`Self::order_len`], `interpolation`
    /// [`Self::interpolation_len`] and `scratch` [`Self::scratch_bytes`]. The results are written
    /// to `order` and to the start of `interpolation`, as [`Id`] describes.
    ///
    /// # Errors
    /// [`Error::BufferTooShort`], [`Error::InvalidArgument`] for `leading`, [`Error::NotFinite`]
    /// for an entry, and [`Error::ToleranceUnreachable`] if `max_rank` is too low for the
    /// tolerance.
    #[inline(never)]
    pub fn of_matrix(
        &self,
        matrix: &[T],
        leading: usize,
        order: &mut [usize],
        interpolation: &mut [T],
        scratch: &mut [u8],
    ) -> Result<IdOutcome> {
        require_len("matrix", self.matrix_len(leading)?, matrix.len())?;
        let mut fill = |rows: &[usize], cols: &[usize], block: &mut [T]| {
            // Rows ascend, so their ends tell whether there is a gap.
            let span = rows[0]..rows[rows.len() - 1] + 1;
            for (&j, target) in cols.iter().zip(block.chunks_exact_mut(rows.len())) {
                let column = &matrix[leading * j..];
                if span.len() == rows.len() {
                    target.copy_from_slice(&column[span.clone()]);
                } else {
                    target.iter_mut().zip(rows).for_each(|(entry, &i)| *entry = column[i]);
                }
            }
            Ok(())
        };
        self.of_entries(&mut fill, order, interpolation, scratch)
    }

    /// Decomposes the matrix whose blocks `fill` writes; [`IdMethod::Sampled`] asks for the fewest.
    ///
    /// Index lists ascend and are never empty. An error from `fill`, such as
    /// [`Error::CallbackFailed`], ends the call and is returned.
    /// The buffers and the other errors are those of [`Self::of_matrix`].
    #[inline(never)]
    pub fn of_entries(
        &self,
        fill: Entries<T>,
        order: &mut [usize],
        interpolation: &mut [T],
        scratch: &mut [u8],
    ) -> Result<IdOutcome> {
        require_len("order", self.cols, order.len())?;
        require_len("interpolation", self.interpolation_len, interpolation.len())?;
        require_len("scratch", self.scratch_bytes, scratch.len())?;
        let mut arena = Arena::new(scratch);
        let mut work = IdWorkspace {
            reader: EntryReader::new(
                fill,
                self.transposed,
                [self.rows_read(), self.cols],
                &mut arena,
            ),
            matrix: arena.take(self.rows_held() * self.cols),
            probe: arena.take(PROBES * self.cols),
            order: arena.take(self.cols),
            scratch: arena.rest(),
        };
        let outcome = self.search(&mut work)?;
        let len = outcome.rank * (self.cols - outcome.rank);
        interpolation[..len].copy_from_slice(&work.matrix[..len]);
        order.iter_mut().zip(work.order).for_each(|(index, found)| *index = *found as usize);
        Ok(outcome)
    }

    fn scratch(&self) -> Size {
        let held = self.rows_held();
        let cols = self.cols;
        let sketch = match self.method {
            IdMethod::Randomised => sketch::scratch::<T>(self.rows, cols, held),
            _ => Size::new(0),
        };
        EntryReader::<T>::scratch(self.rows_read(), cols)
            + Size::of::<T>(Size::new(held) * cols)
            + Size::of::<T>(Size::new(PROBES) * cols)
            + Size::of::<u32>(cols)
            + column_id_scratch::<T>(held, cols).max(sketch)
    }

    /// The rows of the first and of the largest stand-in.
    fn stand_in_rows(&self) -> (usize, usize) {
        let oversampled = |factor: usize| {
            let rows = self.max_rank.saturating_mul(factor).min(self.rows) + PROBES;
            rows.next_multiple_of(COPIES)
        };
        match (self.method, self.tolerance) {
            (IdMethod::Deterministic, _) => (self.rows, self.rows),
            (_, None) => (oversampled(ROWS_AT_FIXED_RANK), oversampled(ROWS_AT_FIXED_RANK)),
            // A sketch costs one pass whatever its size, whereas samples are paid for by the row.
            (IdMethod::Randomised, _) => {
                (oversampled(MOST_ROWS_PER_RANK).min(4 * PROBES), oversampled(MOST_ROWS_PER_RANK))
            }
            (IdMethod::Sampled, _) => (PROBES, oversampled(MOST_ROWS_PER_RANK)),
        }
    }

    /// Whether a stand-in of `count` rows saves enough over the matrix itself.
    fn is_worthwhile(&self, count: usize) -> bool {
        count < self.rows / 2
    }

    /// The most rows that the scratch holds: the largest stand-in's, or else the matrix's.
    fn rows_held(&self) -> usize {
        let (_, most) = self.stand_in_rows();
        if self.is_worthwhile(most) { most } else { self.rows }
    }

    /// The most rows that one call of the callback is asked for.
    fn rows_read(&self) -> usize {
        if self.method == IdMethod::Sampled { self.rows_held() } else { self.rows }
    }

    /// Doubles the stand-in until a probe confirms its decomposition (Bremer, Chen and Yang 2021,
    /// §2.1), or the matrix itself is as cheap.
    fn search(&self, work: &mut IdWorkspace<T>) -> Result<IdOutcome> {
        let (mut count, most) = self.stand_in_rows();
        let mut choices = Random::new(self.seed);
        while self.is_worthwhile(count) {
            let outcome = self.decompose_stand_in(count, &mut choices, work)?;
            // A stand-in of nearly full rank has probably not seen the whole matrix.
            let fits = outcome.rank <= count - count / 8;
            // Rows of zeros say nothing of the others, whereas a sketch has summed them all.
            let is_blank = outcome.rank == 0
                && self.max_rank > 0
                && self.method == IdMethod::Sampled
                && self.tolerance.is_some();
            if fits && !is_blank && self.allows(outcome.error / ESTIMATED_SHARE) {
                return Ok(outcome);
            }
            if count == most && is_blank {
                return self.require_zero(count, work).map(|()| outcome);
            }
            if count == most {
                return Err(self.shortfall(outcome.error / ESTIMATED_SHARE));
            }
            count = most.min(2 * count);
        }
        work.reader.select_all(self.rows);
        work.reader.read(0, &mut work.matrix[..self.rows * self.cols])?;
        let outcome = self.decompose(self.rows, 1.0, work);
        // Short of `max_rank`, the QR has itself found the tolerance met.
        let reached = outcome.rank < self.max_rank || self.allows(outcome.error);
        if reached { Ok(outcome) } else { Err(self.shortfall(outcome.error)) }
    }

    /// Reads the whole matrix, `count` rows at a time, and refuses it unless it is zero.
    fn require_zero(&self, count: usize, work: &mut IdWorkspace<T>) -> Result<()> {
        for first in (0..self.rows).step_by(count) {
            let len = count.min(self.rows - first);
            work.reader.select(len).iter_mut().zip(first..).for_each(|(row, index)| *row = index);
            let block = &mut work.matrix[..len * self.cols];
            work.reader.read(0, block)?;
            if let Some(at) = block.iter().position(|&entry| entry != T::zero()) {
                return Err(explain!(
                    Error::ToleranceUnreachable,
                    "method is sampled, and its samples are zero, but not all entries at index {}: \
                     use another method",
                    first + at % len
                ));
            }
        }
        Ok(())
    }

    /// The refusal of a tolerance below the `error` that the greatest rank leaves.
    fn shortfall(&self, error: f64) -> Error {
        let max_rank = self.max_rank;
        let error = RoundedUp(error);
        explain!(
            Error::ToleranceUnreachable,
            "max_rank is {max_rank}, which leaves an error of about {error}: raise either"
        )
    }

    /// Whether this relative `error` meets the tolerance, if there is one.
    fn allows(&self, error: f64) -> bool {
        self.tolerance.is_none_or(|tolerance| error <= tolerance)
    }

    /// Decomposes a stand-in of `count` rows, and estimates the error on a probe.
    fn decompose_stand_in(
        &self,
        count: usize,
        choices: &mut Random,
        work: &mut IdWorkspace<T>,
    ) -> Result<IdOutcome> {
        let IdWorkspace { reader, matrix, probe, scratch, .. } = work;
        let stand_in = &mut matrix[..count * self.cols];
        let weight = if self.method == IdMethod::Randomised {
            let shape = [self.rows, self.cols];
            self.level.run(Sketch { reader, shape, choices, sketch: stand_in, probe, scratch })?;
            1.0
        } else {
            graded_chebyshev(self.rows, reader.select(count));
            reader.read(0, stand_in)?;
            for (part, row) in reader.select(PROBES).iter_mut().enumerate() {
                *row = choices.within(probe_stratum(self.rows, part));
            }
            reader.read(0, probe)?;
            // Each row stands for its stratum. Scaling down the short ones cannot overflow.
            let lengths: [_; PROBES] = core::array::from_fn(|k| probe_stratum(self.rows, k).len());
            let longest = lengths.into_iter().fold(1, usize::max);
            let real = T::Real::from_count;
            let scales = lengths.map(|len| num_traits::Float::sqrt(real(len) / real(longest)));
            for (entry, &scale) in probe.iter_mut().zip(scales.iter().cycle()) {
                *entry = times(*entry, scale);
            }
            longest as f64
        };
        let least_norm = ScaledNorm::of(stand_in);
        let rank = self.decompose(count, FITTED_SHARE, work).rank;
        let IdWorkspace { probe: rows, order, matrix: interpolation, .. } = work;
        let error =
            self.level.run(ErrorProbe { rows, weight, least_norm, rank, order, interpolation });
        Ok(IdOutcome { rank, error })
    }

    /// Decomposes the `rows` rows that `work` holds, to a `share` of the tolerance.
    fn decompose(&self, rows: usize, share: f64, work: &mut IdWorkspace<T>) -> IdOutcome {
        let relative = share * self.tolerance.unwrap_or(0.0);
        let stop = StoppingRule { absolute: 0.0, relative, max_rank: self.max_rank };
        let IdWorkspace { matrix, order, scratch, .. } = work;
        let (rank, error) =
            column_id_and_error(self.level, matrix, [rows, self.cols], stop, order, scratch);
        IdOutcome { rank, error }
    }
}
