//! The ID of a small matrix, by pivoted Cholesky factorization of its Gram matrix A* A.
//!
//! That has the pivots and the R of a [pivoted QR](super::qr). But each step only sums multiples of
//! rows, in registers, and nothing is updated or swapped, so it is far quicker for a few dozen
//! columns. It loses half the digits, and so serves only loose tolerances in double precision.

use core::ops::Range;

use num_traits::Float;
use pulp::{Simd, WithSimd};

use super::panel::{self, LoadedRow, MAX_WIDTH, Row};
use crate::kernels::magnitude::{largest_magnitude, times};
use crate::kernels::simd::{Pack, Vectorised};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Scalar, SimdLevel};

/// The least residual, relative to the matrix. Its square is found by subtraction, and is then
/// still some hundreds of rounding errors.
const LEAST_RESIDUAL: f64 = 2.5e-7;
/// With a residual in this range, no square that counts overflows or underflows.
const SAFE_RESIDUALS: Range<f64> = 1e-120..1e120;
/// The fewest panels whose sums run side by side. Rows are padded to that.
const LEAST_STRIP: usize = 3;

/// The scratch of [`gram_id`], at any SIMD level. It grows with either size.
pub(crate) fn gram_id_scratch<T: Scalar>(rows: usize, cols: usize) -> Size {
    let stacked = Size::new(rows) + rows.min(cols);
    let padded = (cols + MAX_WIDTH).max(LEAST_STRIP * MAX_WIDTH);
    Size::of::<T>(stacked * padded) + Size::of::<T>(padded) + Size::of::<T>(stacked)
}

/// [`column_id`](super::column_id) for a row-major `matrix`, each row times its weight, with a column
/// for each of `order`. It returns the rank and T, which lies in the `scratch`; or `None` if it
/// cannot resolve the `residual`, in the Frobenius norm, at which it is to stop.
pub(crate) fn gram_id<'a, T: Scalar>(
    level: SimdLevel,
    matrix: &[T],
    weights: &[f64],
    residual: f64,
    max_rank: usize,
    order: &mut [u32],
    scratch: &'a mut [u8],
) -> Option<(usize, &'a [T])> {
    // A constant condition keeps the kernel from being compiled for single precision.
    if const { size_of::<T::Real>() < size_of::<f64>() } {
        return None;
    }
    if matrix.is_empty() || !SAFE_RESIDUALS.contains(&residual) {
        return None;
    }
    level.run(GramId { matrix, weights, residual, max_rank, order, scratch })
}

/// The arguments of [`gram_id`].
struct GramId<'a, 'b, T> {
    matrix: &'b [T],
    weights: &'b [f64],
    residual: f64,
    max_rank: usize,
    order: &'b mut [u32],
    scratch: &'a mut [u8],
}

impl<'a, T: Scalar> WithSimd for GramId<'a, '_, T> {
    type Output = Option<(usize, &'a [T])>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { matrix, weights, residual, max_rank, order, scratch } = self;
        let mut cholesky = Cholesky::new(simd, matrix, weights, scratch);
        let (_, whole) = cholesky.largest_and_total();
        if residual * residual < LEAST_RESIDUAL * LEAST_RESIDUAL * whole {
            return None;
        }
        let rank = cholesky.factorize(residual, max_rank, order);
        Some((rank, cholesky.interpolate(rank, order)))
    }
}

/// A factorization in progress. The columns stay in their first order.
struct Cholesky<'a, T: Scalar, S: Simd> {
    simd: S,
    rows: usize,
    /// The panels across a row.
    panels: usize,
    /// Row-major: the rows of A, and then those of R.
    stack: &'a mut [Row<T, S>],
    /// Each column's squared residual norm.
    squares: &'a mut [T::Real],
    /// The multiples of the rows that are summed next.
    factors: &'a mut [T],
}

impl<'a, T: Scalar, S: Simd> Cholesky<'a, T, S> {
    const WIDTH: usize = panel::width::<T, S>();

    #[inline(always)]
    fn new(simd: S, matrix: &[T], weights: &[f64], scratch: &'a mut [u8]) -> Self {
        let (rows, cols) = (weights.len(), matrix.len() / weights.len());
        let panels = cols.div_ceil(Self::WIDTH).max(LEAST_STRIP);
        let stacked = rows + rows.min(cols);
        let mut arena = Arena::new(scratch);
        let mut own = Self {
            simd,
            rows,
            panels,
            stack: arena.take(stacked * panels),
            squares: arena.take(panels * Self::WIDTH),
            factors: arena.take(stacked),
        };
        own.squares.fill(Default::default());
        for (row, (entries, &weight)) in matrix.chunks_exact(cols).zip(weights).enumerate() {
            let weight = T::Real::from_f64(weight);
            let target = &mut own.stack[row * panels..][..panels];
            let (full, padded) = target.split_at_mut(cols / Self::WIDTH);
            for (target, entries) in full.iter_mut().zip(entries.chunks_exact(Self::WIDTH)) {
                let mut loaded = LoadedRow::<T, S>::zero(simd).row();
                for (lane, &entry) in entries.iter().enumerate() {
                    panel::set::<T, S>(&mut loaded, lane, times(entry, weight));
                }
                *target = loaded;
            }
            padded.fill(LoadedRow::<T, S>::zero(simd).row());
            for (lane, &entry) in entries[full.len() * Self::WIDTH..].iter().enumerate() {
                panel::set::<T, S>(&mut padded[0], lane, times(entry, weight));
            }
            own.add_squares(row, 1.0);
        }
        own
    }

    #[inline(always)]
    fn entry(&self, row: usize, col: usize) -> T {
        panel::get::<T, S>(&self.stack[row * self.panels + col / Self::WIDTH], col % Self::WIDTH)
    }

    /// Adds the squares of a `row` of the stack, with this `sign`, to those of the columns.
    #[inline(always)]
    fn add_squares(&mut self, row: usize, sign: f64) {
        let simd = self.simd;
        let sign = Pack::splat(simd, T::Real::from_f64(sign));
        let row = &self.stack[row * self.panels..][..self.panels];
        for (squares, vectors) in self.squares.chunks_exact_mut(Self::WIDTH).zip(row) {
            for (half, &vector) in vectors.iter().enumerate() {
                let squares = &mut squares[half / T::PARTS * Pack::<T::Real, S>::LANES..];
                let parts = Pack::new(simd, vector);
                (sign * parts).mul_add(parts, Pack::load(simd, squares)).store(squares);
            }
        }
    }

    /// The largest of the columns' squares, and their sum.
    #[inline(always)]
    fn largest_and_total(&self) -> (T::Real, f64) {
        let (mut largest, mut total) = (Pack::zero(self.simd), Pack::zero(self.simd));
        for squares in self.squares.chunks_exact(Pack::<T::Real, S>::LANES) {
            let squares = Pack::load(self.simd, squares);
            (largest, total) = (largest.max(squares), total + squares);
        }
        (largest_magnitude(largest.lanes()), total.sum().into_f64())
    }

    /// Takes pivots until at most `residual` is left, lists them first in `order`, and counts them.
    #[inline(always)]
    fn factorize(&mut self, residual: f64, max_rank: usize, order: &mut [u32]) -> usize {
        let rows = self.rows;
        let most = max_rank.min(rows).min(order.len());
        for (rank, chosen) in order[..most].iter_mut().enumerate() {
            let (largest, total) = self.largest_and_total();
            if total <= residual * residual {
                return rank;
            }
            let pivot = self.squares.iter().position(|&square| square == largest).unwrap_or(0);
            *chosen = pivot as u32;
            // The next row of R is the pivot's row of A* A − R* R, over the pivot's norm.
            let scale = Float::recip(panel::root(self.simd, largest));
            for (part, scale) in [(0..rows, scale), (rows..rows + rank, -scale)] {
                for row in part {
                    self.factors[row] = times(self.entry(row, pivot).conj(), scale);
                }
            }
            self.combine(0..rows + rank, rows + rank);
            self.add_squares(rows + rank, -1.0);
            self.squares[pivot] = Default::default();
        }
        most
    }

    /// Completes the `order`, and returns the column-major R₁⁻¹ R₂.
    #[inline(always)]
    fn interpolate(mut self, rank: usize, order: &mut [u32]) -> &'a [T] {
        let rows = self.rows;
        let (skeleton, rest) = order.split_at_mut(rank);
        for (k, &pivot) in skeleton.iter().enumerate().rev() {
            let inverse = Float::recip(self.entry(rows + k, pivot as usize).re());
            self.factors[0] = times(T::one(), inverse);
            for (later, &col) in skeleton[k..].iter().enumerate().skip(1) {
                self.factors[later] = times(self.entry(rows + k, col as usize), -inverse);
            }
            self.combine(rows + k..rows + rank, rows + k);
            self.squares[pivot as usize] = Float::infinity();
        }
        let others = (0..).zip(&*self.squares).filter(|(_, square)| Float::is_finite(**square));
        rest.iter_mut().zip(others).for_each(|(col, (other, _))| *col = other);

        let (spent, solved) = self.stack.split_at_mut(rows * self.panels);
        let values = &mut bytemuck::cast_slice_mut::<_, T>(spent)[..rank * rest.len()];
        for (column, &col) in values.chunks_exact_mut(rank.max(1)).zip(&*rest) {
            let (index, lane) = (col as usize / Self::WIDTH, col as usize % Self::WIDTH);
            for (k, value) in column.iter_mut().enumerate() {
                *value = panel::get::<T, S>(&solved[k * self.panels + index], lane);
            }
        }
        values
    }

    /// Sets row `target` of the stack to the sum of these `rows` times the factors.
    #[inline(always)]
    fn combine(&mut self, rows: Range<usize>, target: usize) {
        let mut first = 0;
        while first < self.panels {
            first += match self.panels - first {
                3 | 6 => self.combine_strip::<LEAST_STRIP>(&rows, target, first),
                4 | 7 => self.combine_strip::<4>(&rows, target, first),
                _ => self.combine_strip::<5>(&rows, target, first),
            };
        }
    }

    /// [`Self::combine`] in `P` panels from the `first`. It returns `P`.
    #[inline(always)]
    fn combine_strip<const P: usize>(
        &mut self,
        rows: &Range<usize>,
        target: usize,
        first: usize,
    ) -> usize {
        let mut sums = [LoadedRow::<T, S>::zero(self.simd); P];
        let mut at = rows.start * self.panels + first;
        for &factor in &self.factors[..rows.len()] {
            for (sum, &row) in sums.iter_mut().zip(&self.stack[at..at + P]) {
                *sum = sum.plus_product(factor, LoadedRow::load(self.simd, row));
            }
            at += self.panels;
        }
        for (row, sum) in self.stack[target * self.panels + first..][..P].iter_mut().zip(sums) {
            *row = sum.row();
        }
        P
    }
}
