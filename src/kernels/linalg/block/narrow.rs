//! One complex vector, or one or two real ones: lanes run down a strip of each column.
//!
//! A complex matrix is read as a real one with twice the rows, and a complex vector as two real
//! ones, so one loop serves every case.

use num_traits::Zero;
use pulp::Simd;

use super::{Block, Slots};
use crate::kernels::simd::{LINE, Pack, prefetch_line, prefetch_scattered};
use crate::{Real, Scalar};

/// The most reals in a slot.
pub(super) const MOST_REALS: usize = 2;

/// Packs in a strip: as many as [`super::OVERREAD`] allows.
const STRIP: usize = 4;

/// The most packs in a strip of entries that are widened as they are loaded. Their sums, two
/// factors and one entry fit 16 registers.
const LONGEST_STRIP: usize = 6;

/// The product with each chunk of `slots`. The block's values are the parts of its entries, in the
/// precision `E`.
#[inline(always)]
pub(super) fn multiply_chunks<T: Scalar, E: Real, S: Simd, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<E>,
    slots: Slots<T::Real>,
) {
    let [inputs, outputs] = slots.lens();
    for chunk in 0..slots.interleaving.chunks {
        let input = &slots.input[chunk * slots.strides[0]..][..inputs];
        let output = &mut slots.output[chunk * slots.strides[1]..][..outputs];
        match slots.interleaving.width == 1 && T::PARTS == 1 {
            true => multiply::<T, E, S, 1, TRANSPOSED>(simd, block, input, output),
            false => multiply::<T, E, S, 2, TRANSPOSED>(simd, block, input, output),
        }
    }
}

/// The product with one chunk, whose slots have `N` reals.
#[inline(always)]
fn multiply<T: Scalar, E: Real, S: Simd, const N: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<E>,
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
    let lanes = Pack::<T::Real, S>::LANES;
    let mut first = 0;
    while first < block.rows {
        let strip = Strip { simd, block: *block, first };
        // Widened entries are bound by arithmetic, not by memory, so their strips are cut to fit.
        let packs = ((block.rows - first) * T::PARTS).div_ceil(lanes);
        let fitted = is_widened::<T, E>() && lanes > 1;
        first = match if fitted { packs } else { STRIP } {
            ..=2 => strip.multiply::<T, N, 2, TRANSPOSED>(input, output),
            3 => strip.multiply::<T, N, 3, TRANSPOSED>(input, output),
            4 | 7 | 8 => strip.multiply::<T, N, STRIP, TRANSPOSED>(input, output),
            5 | 9 | 10 => strip.multiply::<T, N, 5, TRANSPOSED>(input, output),
            _ => strip.multiply::<T, N, LONGEST_STRIP, TRANSPOSED>(input, output),
        };
    }
}

/// Whether parts of type `E` have less precision than `T`.
const fn is_widened<T: Scalar, E>() -> bool {
    size_of::<E>() < size_of::<T::Real>()
}

/// Some packs of every column of a `block`, from row `first` on.
struct Strip<'a, E, S> {
    simd: S,
    /// A copy stays in registers, where the caller's would be read again after every store.
    block: Block<'a, E>,
    first: usize,
}

impl<E: Real, S: Simd> Strip<'_, E, S> {
    /// Adds the product of a strip of `P` packs to the `output`, and returns the row after it.
    #[inline(always)]
    fn multiply<T: Scalar, const N: usize, const P: usize, const TRANSPOSED: bool>(
        &self,
        input: &[[T::Real; N]],
        output: &mut [[T::Real; N]],
    ) -> usize {
        let end = self.block.rows.min(self.first + P * Pack::<T::Real, S>::LANES / T::PARTS);
        if TRANSPOSED {
            self.dot_columns::<T, N, P>(&input[self.first..end], output);
        } else {
            self.sum_columns::<T, N, P>(input, &mut output[self.first..end]);
        }
        end
    }

    /// The strip's part of a `column`, which has so many `rows`. Later lanes hold other entries.
    #[inline(always)]
    fn load<T: Scalar, const P: usize>(&self, column: usize, rows: usize) -> [Pack<T::Real, S>; P] {
        let Self { simd, ref block, first } = *self;
        let lanes = Pack::<T::Real, S>::LANES;
        let values = &block.values[(column * block.rows + first) * T::PARTS..][..P * lanes];
        // Strips jump through the matrix, so the next one is fetched in its own order meanwhile.
        let done = first * block.cols + column * rows;
        let ahead = block.ahead.wrapping_add(done * T::PARTS * size_of::<E>());
        if is_widened::<T, E>() {
            for line in 0..size_of_val(values).div_ceil(LINE) {
                prefetch_line(ahead.wrapping_add(line * LINE));
            }
        } else {
            prefetch_scattered(ahead);
        }
        let mut strip = [Pack::zero(simd); P];
        for (pack, values) in strip.iter_mut().zip(values.chunks_exact(lanes)) {
            *pack = Pack::load_from(simd, values);
        }
        strip
    }

    /// Adds A x to `output`, which is that of the strip's rows.
    #[inline(always)]
    fn sum_columns<T: Scalar, const N: usize, const P: usize>(
        &self,
        input: &[[T::Real; N]],
        output: &mut [[T::Real; N]],
    ) {
        let mut sums = [[Pack::zero(self.simd); P]; N];
        for column in 0..self.block.cols {
            let strip = self.load::<T, P>(column, output.len());
            let factors = input[self.block.slot(column)];
            for (pack, entries) in strip.into_iter().enumerate() {
                for (sums, factor) in sums.iter_mut().zip(factors) {
                    sums[pack] = entries.mul_add(Pack::splat(self.simd, factor), sums[pack]);
                }
            }
        }
        let mut flat = [[sums[0][0].raw; P]; N];
        for (flat, sums) in flat.iter_mut().zip(&sums) {
            flat.iter_mut().zip(sums).for_each(|(flat, sum)| *flat = sum.raw);
        }
        let first: &[T::Real] = bytemuck::cast_slice(&flat[0]);
        let last: &[T::Real] = bytemuck::cast_slice(&flat[N - 1]);
        let rows = first.chunks_exact(T::PARTS).zip(last.chunks_exact(T::PARTS));
        for (slot, (first, last)) in output.iter_mut().zip(rows) {
            if T::PARTS == 1 {
                slot.iter_mut().zip([first[0], last[0]]).for_each(|(value, sum)| *value += sum);
            } else {
                slot[0] += first[0] - last[1];
                slot[N - 1] += first[1] + last[0];
            }
        }
    }

    /// Adds Aᵀ x to `output`, where `input` is x in the strip's rows.
    #[inline(always)]
    fn dot_columns<T: Scalar, const N: usize, const P: usize>(
        &self,
        input: &[[T::Real; N]],
        output: &mut [[T::Real; N]],
    ) {
        // Zeros past the last row cancel whatever the strip holds there.
        let mut factors = [[Pack::<T::Real, S>::zero(self.simd).raw; P]; N];
        for (part, factors) in factors.iter_mut().enumerate() {
            let rows = bytemuck::cast_slice_mut::<_, T::Real>(factors).chunks_exact_mut(T::PARTS);
            for (row, slot) in rows.zip(input) {
                row[0] = slot[part];
                if T::PARTS == 2 {
                    row[1] = if part == 0 { -slot[N - 1] } else { slot[0] };
                }
            }
        }
        for column in 0..self.block.cols {
            let strip = self.load::<T, P>(column, input.len());
            for (value, factors) in output[self.block.slot(column)].iter_mut().zip(&factors) {
                let low = dot(&strip[..P / 2], &factors[..P / 2]);
                *value += (low + dot(&strip[P / 2..], &factors[P / 2..])).sum();
            }
        }
    }
}

/// Σ aᵢ bᵢ in each lane, from the last term to the first. There is at least one.
#[inline(always)]
fn dot<R: Real, S: Simd>(a: &[Pack<R, S>], b: &[R::Vector<S>]) -> Pack<R, S> {
    let last = a.len() - 1;
    let mut sum = a[last] * Pack::new(a[last].simd, b[last]);
    for i in (0..last).rev() {
        sum = a[i].mul_add(Pack::new(sum.simd, b[i]), sum);
    }
    sum
}
