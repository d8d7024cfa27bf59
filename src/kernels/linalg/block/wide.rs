//! Many vectors: each entry is broadcast, and a tile of slots is summed in registers.
//!
//! A butterfly's tiles have only some twenty terms, so what a tile does beside them counts. All
//! indices are therefore checked once, for all tiles and chunks, and the tiles use bare pointers.

#![allow(unsafe_code)]

use pulp::Simd;

use super::{Block, Slots};
use crate::Scalar;
use crate::kernels::simd::{LINE, Pack, PrefetchQueue, Vectorised, prefetch_line};

/// Output slots in a tile. Six times the widest slot leaves registers for one input and one entry.
const TILE: usize = 6;

/// One element of every vector, in `N` SIMD vectors: real parts, then any imaginary parts.
type Slot<T, S, const N: usize> =
    [<<T as num_complex::ComplexFloat>::Real as Vectorised>::Vector<S>; N];

/// A slot in registers.
type Packs<T, S, const N: usize> = [Pack<<T as num_complex::ComplexFloat>::Real, S>; N];

/// The packs in the widest slot.
pub(super) const fn most_packs(registers: usize) -> usize {
    if registers >= 32 { 4 } else { 2 }
}

/// The block's product, or its transpose's, with `slots` of `N` SIMD vectors.
#[inline(always)]
pub(super) fn multiply<T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool>(
    simd: S,
    block: &Block<T>,
    slots: Slots<T::Real>,
    queue: &mut PrefetchQueue,
) {
    let chunks = slots.interleaving.chunks;
    let in_slots = |reals: usize| reals / (N * Pack::<T::Real, S>::LANES);
    let ([inputs, outputs], strides) = (slots.lens().map(in_slots), slots.strides.map(in_slots));
    assert!(if TRANSPOSED { block.fits(inputs, outputs) } else { block.fits(outputs, inputs) });

    let count = if TRANSPOSED { block.cols } else { block.rows };
    let mut tiles = Tiles::<T, S, N, TRANSPOSED> {
        simd,
        block: *block,
        input: bytemuck::cast_slice(slots.input).as_chunks().0.as_ptr(),
        output: bytemuck::cast_slice_mut(slots.output).as_chunks_mut().0.as_mut_ptr(),
        first: 0,
        // All chunks together fetch as many entries as the block has.
        stride: (TILE * size_of::<T>()).div_ceil(chunks.max(1)),
    };
    // Tiles of under four outputs wait for their own sums, so the last few are evened out.
    let fives = usize::from(count % 2 == 1 && count >= 5);
    let even = count - 5 * fives;
    let fours = match even % TILE {
        2 if even > 2 => 2,
        4 => 1,
        _ => 0,
    };
    let sixes = (even - 4 * fours) / TILE;
    for _ in 0..chunks {
        // SAFETY: the block fits every chunk's slots, and these tiles have `count` outputs in all.
        unsafe {
            tiles.first = 0;
            tiles.run::<TILE>(sixes, queue);
            tiles.run::<5>(fives, queue);
            tiles.run::<4>(fours, queue);
            tiles.run::<2>((count - tiles.first) / 2, queue);
            tiles.run::<1>(count - tiles.first, queue);
            if TRANSPOSED {
                tiles.copy_skeleton();
            }
        }
        tiles.input = tiles.input.wrapping_add(strides[0]);
        tiles.output = tiles.output.wrapping_add(strides[1]);
    }
}

/// A product with one chunk, in progress. Its methods are safe to call if the block
/// [fits](Block::fits) the slots at `input` and `output`, and has the outputs that they compute.
struct Tiles<'a, T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool> {
    simd: S,
    /// A copy stays in registers, where the caller's would be read again after every store.
    block: Block<'a, T>,
    input: *const Slot<T, S, N>,
    output: *mut Slot<T, S, N>,
    /// The next output to compute.
    first: usize,
    /// The bytes by which each term moves the address that is prefetched.
    stride: usize,
}

impl<T: Scalar, S: Simd, const N: usize, const TRANSPOSED: bool> Tiles<'_, T, S, N, TRANSPOSED> {
    /// Computes the next `count` tiles of `R` outputs.
    #[inline(always)]
    unsafe fn run<const R: usize>(&mut self, count: usize, queue: &mut PrefetchQueue) {
        for _ in 0..count {
            // SAFETY: the caller's promise.
            unsafe {
                let sums = if TRANSPOSED { self.column_sums::<R>() } else { self.row_sums::<R>() };
                match (TRANSPOSED && !self.block.slots.is_empty(), self.block.overwrite) {
                    (true, true) => self.put_tile::<R, true, true>(sums),
                    (true, false) => self.put_tile::<R, true, false>(sums),
                    (false, true) => self.put_tile::<R, false, true>(sums),
                    (false, false) => self.put_tile::<R, false, false>(sums),
                }
            }
            self.first += R;
            queue.step();
        }
    }

    /// The next `R` rows times the input.
    #[inline(always)]
    unsafe fn row_sums<const R: usize>(&mut self) -> [Packs<T, S, N>; R] {
        let Block { rows, cols, values, slots, skeleton, .. } = self.block;
        let mut sums = [[Pack::zero(self.simd); N]; R];
        let mut entries = values.as_ptr().wrapping_add(self.first);
        // SAFETY: the caller's promise.
        unsafe {
            if !skeleton.is_empty() {
                for (r, sum) in sums.iter_mut().enumerate() {
                    *sum = self.load(*skeleton.get_unchecked(self.first + r) as usize);
                }
            }
            if slots.is_empty() {
                for column in 0..cols {
                    self.add_term(column, entries, 1, &mut sums);
                    entries = entries.wrapping_add(rows);
                }
            } else {
                for &slot in slots.get_unchecked(..cols) {
                    self.add_term(slot as usize, entries, 1, &mut sums);
                    entries = entries.wrapping_add(rows);
                }
            }
        }
        sums
    }

    /// The next `R` columns times the input.
    #[inline(always)]
    unsafe fn column_sums<const R: usize>(&mut self) -> [Packs<T, S, N>; R] {
        let Block { rows, values, .. } = self.block;
        let mut sums = [[Pack::zero(self.simd); N]; R];
        let entries = values.as_ptr().wrapping_add(self.first * rows);
        // Last row first: the Legendre functions' first rows are far the largest, and would round
        // every later sum.
        for row in (0..rows).rev() {
            // SAFETY: the caller's promise.
            unsafe { self.add_term(row, entries.add(row), rows, &mut sums) };
        }
        sums
    }

    /// Adds one `slot` of the input to the `sums`, times `entries` that lie so many `apart`.
    #[inline(always)]
    unsafe fn add_term<const R: usize>(
        &mut self,
        slot: usize,
        entries: *const T,
        apart: usize,
        sums: &mut [Packs<T, S, N>; R],
    ) {
        prefetch_line(self.block.ahead);
        if TILE * size_of::<T>() > LINE {
            prefetch_line(self.block.ahead.wrapping_add(LINE));
        }
        self.block.ahead = self.block.ahead.wrapping_add(self.stride);
        // SAFETY: the caller's promise.
        unsafe {
            let slot = self.load(slot);
            for (r, sum) in sums.iter_mut().enumerate() {
                accumulate(self.simd, *entries.add(r * apart), slot, sum);
            }
        }
    }

    /// Stores the `sums` of the next outputs, or adds them. They go to their columns' slots if
    /// `INDEXED`.
    #[inline(always)]
    unsafe fn put_tile<const R: usize, const INDEXED: bool, const OVERWRITE: bool>(
        &self,
        sums: [Packs<T, S, N>; R],
    ) {
        for (r, &sum) in sums.iter().enumerate() {
            let own = self.first + r;
            // SAFETY: the caller's promise.
            unsafe {
                let slot =
                    if INDEXED { *self.block.slots.get_unchecked(own) as usize } else { own };
                self.put(slot, sum, OVERWRITE);
            }
        }
    }

    /// The transpose of an interpolation matrix also copies each input to a slot of its own.
    #[inline(always)]
    unsafe fn copy_skeleton(&self) {
        for (row, &slot) in self.block.skeleton.iter().take(self.block.rows).enumerate() {
            // SAFETY: the caller's promise.
            unsafe { self.put(slot as usize, self.load(row), self.block.overwrite) };
        }
    }

    /// One `slot` of the input.
    #[inline(always)]
    unsafe fn load(&self, slot: usize) -> Packs<T, S, N> {
        let mut packs = [Pack::zero(self.simd); N];
        // SAFETY: the caller's promise.
        let stored = unsafe { &*self.input.add(slot) };
        packs.iter_mut().zip(stored).for_each(|(pack, &raw)| pack.raw = raw);
        packs
    }

    /// Stores `sum` in one `slot` of the output, or adds it.
    #[inline(always)]
    unsafe fn put(&self, slot: usize, sum: Packs<T, S, N>, overwrite: bool) {
        // SAFETY: the caller's promise.
        for (stored, sum) in unsafe { &mut *self.output.add(slot) }.iter_mut().zip(sum) {
            *stored = if overwrite { sum.raw } else { (sum + Pack::new(self.simd, *stored)).raw };
        }
    }
}

/// `sum` += `entry` × `slot`, in real or complex arithmetic.
#[inline(always)]
fn accumulate<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    entry: T,
    slot: Packs<T, S, N>,
    sum: &mut Packs<T, S, N>,
) {
    let re = Pack::splat(simd, entry.re());
    for (sum, &x) in sum.iter_mut().zip(&slot) {
        *sum = re.mul_add(x, *sum);
    }
    if T::PARTS == 2 {
        let im = Pack::splat(simd, entry.im());
        for i in 0..N / 2 {
            sum[i] = (-im).mul_add(slot[N / 2 + i], sum[i]);
            sum[N / 2 + i] = im.mul_add(slot[i], sum[N / 2 + i]);
        }
    }
}
