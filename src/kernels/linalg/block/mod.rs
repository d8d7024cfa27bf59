//! Products of one small matrix with one vector or many.
//!
//! Vectors are interleaved: a *slot* holds one element of each, real parts before imaginary parts.
//! The matrix is column-major. Its rows meet consecutive slots, while its columns may meet any, so
//! an interpolation matrix needs no separate gather or scatter.
//!
//! Many vectors fill SIMD lanes themselves ([`wide`]). With one or two, the lanes run down the
//! matrix's columns instead ([`narrow`]). A microcontroller has no lanes, and its stored operators
//! take [`scalar`]. Entries may also be stored in [`single`] precision.

mod narrow;
mod scalar;
mod single;
mod wide;

use core::ops::Range;

use pulp::{Simd, WithSimd};

pub(crate) use self::single::{apply_single, panel_len};
use crate::kernels::simd::{Pack, PrefetchQueue};
use crate::{Real, Scalar, SimdLevel};

/// Bytes that must be readable after a matrix, since the kernels load whole strips of a column.
pub(crate) const OVERREAD: usize = 256;

/// A matrix, and the slots that its columns stand for.
#[derive(Clone, Copy)]
pub(crate) struct Block<'a, T> {
    pub rows: usize,
    pub cols: usize,
    /// The entries, then at least [`OVERREAD`] bytes of other finite numbers.
    pub values: &'a [T],
    /// Each column's slot; if empty, its own number.
    pub slots: &'a [u32],
    /// For an interpolation matrix, the slot of each row's further column, which is a unit vector.
    pub skeleton: &'a [u32],
    /// Whether the product replaces its output, rather than being added to it.
    pub overwrite: bool,
    /// The address from which to prefetch as many bytes as this block has: usually those of the
    /// next block.
    pub ahead: usize,
}

impl<'a, T> Block<'a, T> {
    /// A dense matrix whose product is added, while the `values` after its own are fetched.
    pub fn new(rows: usize, cols: usize, values: &'a [T]) -> Self {
        let ahead = values.as_ptr().wrapping_add(rows * cols).addr();
        Self { rows, cols, values, slots: &[], skeleton: &[], overwrite: false, ahead }
    }

    /// The same block with other `values`.
    #[inline(always)]
    pub fn with_values<E>(&self, values: &'a [E]) -> Block<'a, E> {
        let Self { rows, cols, slots, skeleton, overwrite, ahead, .. } = *self;
        Block { rows, cols, values, slots, skeleton, overwrite, ahead }
    }

    /// Whether the block has all its entries and indices, and stays within so many slots on the side
    /// of its rows and on that of its columns.
    #[inline(always)]
    fn fits(&self, row_slots: usize, column_slots: usize) -> bool {
        let are_within = |indices: &[u32], count: usize| {
            let largest = indices.iter().take(count).fold(0, |most, &index| most.max(index));
            indices.len() >= count && (count == 0 || (largest as usize) < column_slots)
        };
        self.rows.saturating_mul(self.cols) <= self.values.len()
            && self.rows <= row_slots
            && (self.skeleton.is_empty() || are_within(self.skeleton, self.rows))
            && if self.slots.is_empty() {
                self.cols <= column_slots
            } else {
                are_within(self.slots, self.cols)
            }
    }

    /// The slot that a `column` of the matrix meets.
    #[inline(always)]
    fn slot(&self, column: usize) -> usize {
        self.slots.get(column).map_or(column, |&slot| slot as usize)
    }
}

/// How a number of vectors is cut into chunks that the kernels take whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interleaving {
    /// Vectors in a chunk, padding included.
    pub width: usize,
    /// The chunks that hold all the vectors.
    pub chunks: usize,
}

impl Interleaving {
    /// The narrowest chunks that hold so many `vectors` of `T`, or else the widest that the `level`
    /// has.
    pub fn new<T: Scalar>(level: SimdLevel, vectors: usize) -> Self {
        let lanes = level.lanes::<T::Real>();
        let reals = vectors.saturating_mul(T::PARTS);
        let slot = if reals <= narrow::MOST_REALS {
            reals.max(T::PARTS)
        } else {
            let packs = reals.div_ceil(lanes).clamp(T::PARTS, wide::most_packs(level.registers()));
            packs.next_power_of_two() * lanes
        };
        let width = slot / T::PARTS;
        Self { width, chunks: vectors.div_ceil(width) }
    }

    /// Whether this width takes the [`narrow`] kernel, the only one that needs [`OVERREAD`].
    pub fn is_narrow<T: Scalar>(&self) -> bool {
        self.width * T::PARTS <= narrow::MOST_REALS
    }
}

/// A request to set `output` to a matrix, or its transpose, times `input`.
pub(crate) struct Product<'a, 'b, R> {
    pub level: SimdLevel,
    pub transposed: bool,
    pub interleaving: Interleaving,
    /// Aligned reals, indexed `[chunk][element][real or imaginary part][vector]`, as is `output`.
    pub input: &'a [R],
    pub output: &'a mut [R],
    /// Memory to prefetch between tiles, for whatever follows the product.
    pub queue: &'a mut PrefetchQueue<'b>,
    pub scratch: &'a mut [u8],
}

/// The slots that a block multiplies, in some chunks of an [`Interleaving`].
pub(crate) struct Slots<'a, R> {
    pub interleaving: Interleaving,
    /// Aligned reals, from the block's first slot in the first chunk to its last in the last, as is
    /// `output`.
    pub input: &'a [R],
    pub output: &'a mut [R],
    /// The reals from one chunk to the next, in the input and in the output.
    pub strides: [usize; 2],
}

/// Some slots of every chunk in a buffer.
#[derive(Clone)]
pub(crate) struct SlotRange {
    /// Their numbers within a chunk.
    pub slots: Range<usize>,
    /// The slots from one chunk to the next.
    pub stride: usize,
}

impl SlotRange {
    /// Sets them to zero in so many `chunks` of a `buffer` with `slot` reals in a slot.
    pub fn clear<R: Real>(&self, buffer: &mut [R], slot: usize, chunks: Range<usize>) {
        for first in chunks.map(|chunk| chunk * self.stride + self.slots.start) {
            buffer[first * slot..][..self.slots.len() * slot].fill(R::zero());
        }
    }
}

impl<'a, R> Slots<'a, R> {
    /// Cuts the slots `from` the `input` and those `to` the `output`. Each has `slot` reals.
    #[inline(always)]
    pub fn cut(
        interleaving: Interleaving,
        slot: usize,
        (input, from): (&'a [R], SlotRange),
        (output, to): (&'a mut [R], SlotRange),
    ) -> Self {
        let reals = |SlotRange { slots, stride }| {
            slots.start * slot..((interleaving.chunks - 1) * stride + slots.end) * slot
        };
        let strides = [from.stride * slot, to.stride * slot];
        Self { interleaving, input: &input[reals(from)], output: &mut output[reals(to)], strides }
    }

    /// The reals that each chunk has in the input and in the output.
    #[inline(always)]
    fn lens(&self) -> [usize; 2] {
        let before_last = |side: usize| {
            self.strides[side].saturating_mul(self.interleaving.chunks.saturating_sub(1))
        };
        [
            self.input.len().saturating_sub(before_last(0)),
            self.output.len().saturating_sub(before_last(1)),
        ]
    }
}

/// Multiplies `input` by the block, or by its transpose. It and `output` are aligned slots of one
/// chunk of this `width`.
#[inline]
pub(crate) fn apply<T: Scalar>(
    level: SimdLevel,
    block: &Block<T>,
    transposed: bool,
    width: usize,
    input: &[T::Real],
    output: &mut [T::Real],
) {
    let interleaving = Interleaving { width, chunks: 1 };
    let slots = Slots { interleaving, input, output, strides: [0; 2] };
    apply_fetching(level, block, transposed, slots, &mut PrefetchQueue::default());
}

/// [`apply`] for several chunks, fetching from a `queue` between tiles. The kernels are large, so
/// they are compiled here alone, once for each type and instruction set.
#[inline(never)]
pub(crate) fn apply_fetching<T: Scalar>(
    level: SimdLevel,
    block: &Block<T>,
    transposed: bool,
    slots: Slots<T::Real>,
    queue: &mut PrefetchQueue,
) {
    level.run(BlockProduct { block, transposed, slots, queue });
}

/// The arguments of [`apply_fetching`].
struct BlockProduct<'a, 'q, T: Scalar> {
    queue: &'a mut PrefetchQueue<'q>,
    block: &'a Block<'a, T>,
    transposed: bool,
    slots: Slots<'a, T::Real>,
}

impl<T: Scalar> WithSimd for BlockProduct<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if self.transposed {
            self.multiply::<S, true>(simd);
        } else {
            self.multiply::<S, false>(simd);
        }
    }
}

impl<T: Scalar> BlockProduct<'_, '_, T> {
    /// Picks the kernel for the slots' width.
    #[inline(always)]
    fn multiply<S: Simd, const TRANSPOSED: bool>(self, simd: S) {
        let Self { block, slots, queue, .. } = self;
        let slot = slots.interleaving.width * T::PARTS;
        let lanes = Pack::<T::Real, S>::LANES;
        if slot <= narrow::MOST_REALS {
            let block = &block.with_values(bytemuck::cast_slice(block.values));
            narrow::multiply_chunks::<T, T::Real, S, TRANSPOSED>(simd, block, slots);
        } else if slot == lanes && T::PARTS == 1 && lanes > 2 {
            wide::multiply::<T, S, 1, TRANSPOSED>(simd, block, slots, queue);
        } else if slot == 4 * lanes && wide::most_packs(S::REGISTER_COUNT) == 4 {
            wide::multiply::<T, S, 4, TRANSPOSED>(simd, block, slots, queue);
        } else if lanes > 1 {
            wide::multiply::<T, S, 2, TRANSPOSED>(simd, block, slots, queue);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_fits_only_if_all_its_entries_and_slots_are_there() {
        let values = [0.0; 6];
        let dense = Block::new(2, 3, &values);
        assert!(dense.fits(2, 3) && !dense.fits(1, 3) && !dense.fits(2, 2));
        assert!(!Block::new(2, 4, &values).fits(9, 9));
        let indexed = Block { slots: &[4, 0, 2], skeleton: &[1, 3], ..dense };
        assert!(indexed.fits(2, 5) && !indexed.fits(2, 4));
        assert!(!Block { skeleton: &[1, 5], ..indexed }.fits(2, 5));
        assert!(!Block { skeleton: &[1], ..indexed }.fits(2, 5));
        assert!(!Block { slots: &[4, 0], ..indexed }.fits(2, 5));
    }
}
