//! Many vectors: each entry is broadcast, and a tile of slots is summed in registers.

#![allow(unsafe_code)]

use pulp::Simd;

use super::Block;
use crate::Scalar;
use crate::kernels::simd::{LINE, Pack, PrefetchQueue, Vectorised, prefetch_line};

/// Output slots in a tile. Six times the widest slot leaves registers for one input and one entry.
const TILE: usize = 6;

/// One element of every vector, in `N` SIMD vectors: real parts, then any imaginary parts.
type Slot<T, S, const N: usize> =
    [<<T as num_complex::ComplexFloat>::Real as Vectorised>::Vector<S>; N];

/// The packs in the widest slot.
pub(super) const fn most_packs(registers: usize) -> usize {
    if registers >= 32 { 4 } else { 2 }
}

/// [`super::multiply`] for slots of `N` SIMD vectors.
#[inline(always)]
pub(super) fn multiply<T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<T>,
    input: &[T::Real],
    output: &mut [T::Real],
    queue: &mut PrefetchQueue,
) {
    let input: &[Slot<T, S, N>] = bytemuck::cast_slice(input).as_chunks().0;
    let output: &mut [Slot<T, S, N>] = bytemuck::cast_slice_mut(output).as_chunks_mut().0;
    // A copy stays in registers, where the caller's would be read again after every store.
    let block = &{ *block };
    let outputs = if TRANSPOSED { block.cols } else { block.rows };
    // The transpose also copies each input to a slot of its own, a few between tiles.
    let mut copies = block.skeleton.iter().zip(input);
    let mut first = 0;
    while first < outputs {
        // Tiles of under four outputs wait for their own sums, so the last few are evened out.
        let done = match outputs - first {
            1 => tile::<T, S, N, 1, TRANSPOSED>(simd, block, first, input, output),
            2 | 3 => tile::<T, S, N, 2, TRANSPOSED>(simd, block, first, input, output),
            4 | 5 | 8 | 9 => tile::<T, S, N, 4, TRANSPOSED>(simd, block, first, input, output),
            _ => tile::<T, S, N, TILE, TRANSPOSED>(simd, block, first, input, output),
        };
        first += done;
        queue.step();
        if TRANSPOSED {
            for (&slot, from) in copies.by_ref().take(done + 2) {
                put::<T, S, N>(
                    packs::<T, S, N>(simd, from),
                    block.overwrite,
                    &mut output[slot as usize],
                );
            }
        }
    }
    if TRANSPOSED {
        for (&slot, from) in copies {
            put::<T, S, N>(
                packs::<T, S, N>(simd, from),
                block.overwrite,
                &mut output[slot as usize],
            );
        }
    }
}

/// Loads a `slot` into registers.
#[inline(always)]
fn packs<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    slot: &Slot<T, S, N>,
) -> [Pack<T::Real, S>; N] {
    let mut packs = [Pack::zero(simd); N];
    packs.iter_mut().zip(slot).for_each(|(pack, &raw)| pack.raw = raw);
    packs
}

/// Stores `sum` in `slot`, or adds it.
#[inline(always)]
fn put<T: Scalar, S: Simd, const N: usize>(
    sum: [Pack<T::Real, S>; N],
    overwrite: bool,
    slot: &mut Slot<T, S, N>,
) {
    for (stored, sum) in slot.iter_mut().zip(sum) {
        *stored = if overwrite { sum.raw } else { (sum + Pack::new(sum.simd, *stored)).raw };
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

    // Each term fetches as many later entries as it uses.
    let terms = if TRANSPOSED { block.rows } else { block.cols };
    let mut ahead = block.ahead.wrapping_add(first * terms * size_of::<T>());
    if TRANSPOSED {
        let mut columns = [block.values; R];
        for (r, column) in columns.iter_mut().enumerate() {
            *column = &block.values[(first + r) * block.rows..][..block.rows];
        }
        // Last row first: the Legendre functions' first rows are far the largest, and would round
        // every later sum.
        for (row, slot) in input[..block.rows].iter().enumerate().rev() {
            fetch::<T, R>(&mut ahead);
            for (sum, column) in sums.iter_mut().zip(columns) {
                accumulate(simd, column[row], slot, sum);
            }
        }
    } else {
        if block.slots.is_empty() {
            add_columns(simd, block, first, input[..block.cols].iter(), &mut ahead, &mut sums);
        } else {
            let slots = block.slots[..block.cols].iter().map(|&slot| &input[slot as usize]);
            add_columns(simd, block, first, slots, &mut ahead, &mut sums);
        }
    }
    // Added last, so that the wait for these slots overlaps the products.
    if !TRANSPOSED && !block.skeleton.is_empty() {
        for (sum, &slot) in sums.iter_mut().zip(&block.skeleton[first..][..R]) {
            for (sum, &x) in sum.iter_mut().zip(&input[slot as usize]) {
                *sum = *sum + Pack::new(simd, x);
            }
        }
    }
    if block.overwrite {
        for (r, &sum) in sums.iter().enumerate() {
            put::<T, S, N>(sum, true, &mut output[place(r)]);
        }
    } else {
        for (r, &sum) in sums.iter().enumerate() {
            put::<T, S, N>(sum, false, &mut output[place(r)]);
        }
    }
    R
}

/// Adds the `R` rows from `first` on of each column, times its slot of the `input`, to the `sums`.
#[inline(always)]
fn add_columns<'a, T: Scalar, S: Simd, const N: usize, const R: usize>(
    simd: S,
    block: &Block<T>,
    first: usize,
    input: impl ExactSizeIterator<Item = &'a Slot<T, S, N>>,
    ahead: &mut usize,
    sums: &mut [[Pack<T::Real, S>; N]; R],
) {
    assert!(
        first + R <= block.rows && block.rows.saturating_mul(input.len()) <= block.values.len()
    );
    let mut entries = block.values.as_ptr().wrapping_add(first);
    for slot in input {
        fetch::<T, R>(ahead);
        // SAFETY: by the assertion, these rows of each column lie within the values. Checking that
        // for every column would take as many instructions as the arithmetic.
        let column = unsafe { &*entries.cast::<[T; R]>() };
        entries = entries.wrapping_add(block.rows);
        for (sum, &entry) in sums.iter_mut().zip(column) {
            accumulate(simd, entry, slot, sum);
        }
    }
}

/// Fetches `R` entries from the address `ahead`, and moves that on.
#[inline(always)]
fn fetch<T, const R: usize>(ahead: &mut usize) {
    prefetch_line(*ahead);
    if R * size_of::<T>() > LINE {
        prefetch_line(ahead.wrapping_add(LINE));
    }
    *ahead = ahead.wrapping_add(R * size_of::<T>());
}

/// `sum` += `entry` × `slot`, in real or complex arithmetic.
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
