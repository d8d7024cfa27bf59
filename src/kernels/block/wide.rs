//! Many vectors: each entry is broadcast, and a tile of slots is summed in registers.

use pulp::Simd;

use super::Block;
use crate::Scalar;
use crate::kernels::simd::{Pack, Vectorised, prefetch};

/// Output slots in a tile. Six times the widest slot leaves registers for one input and one entry.
const TILE: usize = 6;

type Slot<T, S, const N: usize> =
    [<<T as num_complex::ComplexFloat>::Real as Vectorised>::Vector<S>; N];

/// The packs in the widest slot.
pub(super) const fn most_packs(registers: usize) -> usize {
    if registers >= 32 { 4 } else { 2 }
}

#[inline(always)]
pub(super) fn multiply_add<T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<T>,
    input: &[T::Real],
    output: &mut [T::Real],
) {
    let input: &[Slot<T, S, N>] = bytemuck::cast_slice(input).as_chunks().0;
    let output: &mut [Slot<T, S, N>] = bytemuck::cast_slice_mut(output).as_chunks_mut().0;
    let outputs = if TRANSPOSED { block.cols } else { block.rows };
    let (mut upcoming, share) = (block.upcoming.0, block.upcoming.1.div_ceil(outputs));
    let mut first = 0;
    while first < outputs {
        let next = block.values.as_ptr().wrapping_add(upcoming);
        let done = match outputs - first {
            1 => tile::<T, S, N, 1, TRANSPOSED>(simd, block, first, input, output),
            2..TILE => tile::<T, S, N, 2, TRANSPOSED>(simd, block, first, input, output),
            _ => tile::<T, S, N, TILE, TRANSPOSED>(simd, block, first, input, output),
        };
        prefetch(next, done * share);
        (first, upcoming) = (first + done, upcoming + done * share);
    }
}

/// Computes `R` outputs from `first` on, and returns `R`.
#[inline(always)]
fn tile<T: Scalar, S: Simd, const N: usize, const R: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<T>,
    first: usize,
    input: &[Slot<T, S, N>],
    output: &mut [Slot<T, S, N>],
) -> usize {
    let place = |r: usize| if TRANSPOSED { block.slot(first + r) } else { first + r };
    let mut sums = [[Pack::zero(simd); N]; R];
    for (r, sum) in sums.iter_mut().enumerate() {
        for (sum, &stored) in sum.iter_mut().zip(&output[place(r)]) {
            sum.raw = stored;
        }
    }
    if TRANSPOSED {
        let mut columns = [block.values; R];
        for (r, column) in columns.iter_mut().enumerate() {
            *column = &block.values[(first + r) * block.rows..][..block.rows];
        }
        // Last row first: the Legendre functions' first rows are far the largest, and would round
        // every later sum.
        for (row, slot) in input[..block.rows].iter().enumerate().rev() {
            for (sum, column) in sums.iter_mut().zip(columns) {
                accumulate(simd, column[row], slot, sum);
            }
        }
    } else {
        for column in 0..block.cols {
            let slot = &input[block.slot(column)];
            let entries = &block.values[column * block.rows + first..][..R];
            for (sum, &entry) in sums.iter_mut().zip(entries) {
                accumulate(simd, entry, slot, sum);
            }
        }
    }
    for (r, sum) in sums.iter().enumerate() {
        for (stored, sum) in output[place(r)].iter_mut().zip(sum) {
            *stored = sum.raw;
        }
    }
    R
}

#[inline(always)]
fn accumulate<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    entry: T,
    slot: &Slot<T, S, N>,
    sum: &mut [Pack<T::Real, S>; N],
) {
    let re = Pack::splat(simd, entry.re());
    for (sum, &x) in sum.iter_mut().zip(slot) {
        *sum = re.mul_add(Pack::new(simd, x), *sum);
    }
    if T::PARTS == 2 {
        let im = Pack::splat(simd, entry.im());
        for i in 0..N / 2 {
            sum[i] = (-im).mul_add(Pack::new(simd, slot[N / 2 + i]), sum[i]);
            sum[N / 2 + i] = im.mul_add(Pack::new(simd, slot[i]), sum[N / 2 + i]);
        }
    }
}
