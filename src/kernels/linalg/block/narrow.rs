//! One complex vector, or one or two real ones: lanes run down a strip of each column.
//!
//! A complex matrix is read as a real one with twice the rows, and a complex vector as two real
//! ones, so one loop serves every case.

use num_traits::Zero;
use pulp::Simd;

use super::Block;
use crate::Scalar;
use crate::kernels::simd::{MAX_LANES, Pack, prefetch_scattered};

/// The most reals in a slot.
pub(super) const MOST_REALS: usize = 2;

/// Packs in a strip: as many as [`super::OVERREAD`] allows.
const STRIP: usize = 4;

type Strip<R, S> = [Pack<R, S>; STRIP];

/// [`super::multiply`] for slots of `N` reals.
#[inline(always)]
pub(super) fn multiply<T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<T>,
    input: &[T::Real],
    output: &mut [T::Real],
) {
    let (input, output) = (input.as_chunks::<N>().0, output.as_chunks_mut::<N>().0);
    if block.overwrite {
        output.fill([T::Real::zero(); N]);
    }
    for (row, &column) in block.skeleton.iter().enumerate() {
        let (from, to) = if TRANSPOSED { (row, column as usize) } else { (column as usize, row) };
        output[to].iter_mut().zip(input[from]).for_each(|(y, x)| *y += x);
    }
    let strip_rows = STRIP * Pack::<T::Real, S>::LANES / T::PARTS;
    for first in (0..block.rows).step_by(strip_rows) {
        let rows = first..block.rows.min(first + strip_rows);
        if TRANSPOSED {
            dot_columns(simd, block, first, &input[rows], output);
        } else {
            sum_columns(simd, block, first, input, &mut output[rows]);
        }
    }
}

/// A strip of `column` from row `first` on. Lanes past the last row hold other entries.
#[inline(always)]
fn load_strip<T: Scalar, S: Simd>(
    simd: S,
    block: &Block<T>,
    first: usize,
    column: usize,
) -> Strip<T::Real, S> {
    let lanes = Pack::<T::Real, S>::LANES;
    let start = column * block.rows + first;
    let values: &[T::Real] =
        bytemuck::cast_slice(&block.values[start..][..STRIP * lanes / T::PARTS]);
    // Strips jump through the matrix, so the next one is fetched in its own order meanwhile.
    let share = (block.rows - first).min(STRIP * lanes / T::PARTS);
    let done = first * block.cols + column * share;
    prefetch_scattered(block.ahead.wrapping_add(done * size_of::<T>()));
    let mut strip = [Pack::zero(simd); STRIP];
    for (pack, values) in strip.iter_mut().zip(values.chunks_exact(lanes)) {
        *pack = Pack::load(simd, values);
    }
    strip
}

/// Adds A x to `output`, for the strip of A's rows that starts at row `first`.
#[inline(always)]
fn sum_columns<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    block: &Block<T>,
    first: usize,
    input: &[[T::Real; N]],
    output: &mut [[T::Real; N]],
) {
    let mut sums = [[Pack::zero(simd); STRIP]; N];
    for column in 0..block.cols {
        let strip = load_strip(simd, block, first, column);
        for (sums, factor) in sums.iter_mut().zip(input[block.slot(column)]) {
            let factor = Pack::splat(simd, factor);
            for (sum, entries) in sums.iter_mut().zip(strip) {
                *sum = entries.mul_add(factor, *sum);
            }
        }
    }
    let lanes = Pack::<T::Real, S>::LANES;
    let mut flat = [[T::Real::zero(); STRIP * MAX_LANES]; N];
    for (flat, sums) in flat.iter_mut().zip(sums) {
        for (flat, sum) in flat.chunks_exact_mut(lanes).zip(sums) {
            sum.store(flat);
        }
    }
    for (row, slot) in output.iter_mut().enumerate() {
        if T::PARTS == 1 {
            slot.iter_mut().zip(&flat).for_each(|(value, flat)| *value += flat[row]);
        } else {
            slot[0] += flat[0][2 * row] - flat[N - 1][2 * row + 1];
            slot[N - 1] += flat[0][2 * row + 1] + flat[N - 1][2 * row];
        }
    }
}

/// Adds Aᵀ x to `output`, where `input` is x in the strip of A's rows that starts at row `first`.
#[inline(always)]
fn dot_columns<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    block: &Block<T>,
    first: usize,
    input: &[[T::Real; N]],
    output: &mut [[T::Real; N]],
) {
    // Zeros past the last row cancel whatever the strip holds there.
    let mut flat = [[T::Real::zero(); STRIP * MAX_LANES]; N];
    for (row, slot) in input.iter().enumerate() {
        if T::PARTS == 1 {
            flat.iter_mut().zip(slot).for_each(|(flat, &value)| flat[row] = value);
        } else {
            (flat[0][2 * row], flat[0][2 * row + 1]) = (slot[0], -slot[N - 1]);
            (flat[N - 1][2 * row], flat[N - 1][2 * row + 1]) = (slot[N - 1], slot[0]);
        }
    }
    let mut factors = [[Pack::zero(simd); STRIP]; N];
    for (factors, flat) in factors.iter_mut().zip(&flat) {
        for (factor, flat) in factors.iter_mut().zip(flat.chunks_exact(Pack::<T::Real, S>::LANES)) {
            *factor = Pack::load(simd, flat);
        }
    }
    for column in 0..block.cols {
        let [a, b, c, d] = load_strip(simd, block, first, column);
        for (value, x) in output[block.slot(column)].iter_mut().zip(&factors) {
            *value += (a.mul_add(x[0], b * x[1]) + c.mul_add(x[2], d * x[3])).sum();
        }
    }
}
