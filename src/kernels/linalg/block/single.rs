//! Entries that are stored in single precision, times vectors of doubles.
//!
//! Every sum is in double precision, so the product is that of the rounded matrix. One or two
//! vectors are bound by memory, and their [`narrow`] kernel widens entries as it loads them. Many
//! vectors use each entry often, so a panel is widened once, and the ordinary kernels multiply it.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::{Block, SlotRange, Slots, apply_fetching, narrow};
use crate::kernels::simd::{PrefetchQueue, Vectorised};
use crate::{Real, Scalar, SimdLevel};

/// The doubles in the panel that [`apply_single`] needs at this `level`. With vectors that is half
/// of a first-level cache, and holds the usual node of a butterfly whole. Without them, every
/// product is narrow.
pub(crate) const fn panel_len(level: SimdLevel) -> usize {
    if level.lanes::<f64>() == 1 { 0 } else { 2048 }
}

/// [`apply_fetching`] for a `block` whose values are the parts of its entries, in single precision.
/// The aligned `panel` is scratch of [`panel_len`].
#[inline(never)]
pub(crate) fn apply_single<T: Scalar>(
    level: SimdLevel,
    block: &Block<f32>,
    transposed: bool,
    slots: Slots<T::Real>,
    queue: &mut PrefetchQueue,
    panel: &mut [T::Real],
) {
    if slots.interleaving.is_narrow::<T>() {
        return level.run(NarrowProduct::<T> { block, transposed, slots });
    }
    let Slots { interleaving, input, output, strides } = slots;
    let slot = interleaving.width * T::PARTS;
    let room = panel.len() / T::PARTS;
    let is_whole = block.rows * block.cols <= room;
    let height = if is_whole { block.rows } else { block.rows.min(room.isqrt()) }.max(1);
    let width = if is_whole { block.cols.max(1) } else { room / height };
    if block.overwrite && !is_whole {
        let outputs = if transposed { block.cols + block.skeleton.len() } else { block.rows };
        let all = SlotRange { slots: 0..outputs, stride: strides[1] / slot };
        all.clear(output, slot, 0..interleaving.chunks);
    }

    let mut ahead = block.ahead;
    for cols in pieces(block.cols, width) {
        for rows in pieces(block.rows, height) {
            let reals = rows.len() * cols.len() * T::PARTS;
            let [column_len, top, bottom] =
                [block.rows, rows.start, rows.end].map(|n| n * T::PARTS);
            let columns = &block.values[cols.start * column_len..cols.end * column_len];
            level.run(Widen { columns, column_len, part: top..bottom, panel });
            // A column without a slot of its own meets the slot of its number.
            let first_column = if block.slots.is_empty() { cols.start } else { 0 };
            let has_skeleton = cols.start == 0 && !block.skeleton.is_empty();
            let widened = Block::<T> {
                rows: rows.len(),
                cols: cols.len(),
                values: bytemuck::cast_slice(panel),
                slots: block.slots.get(cols.clone()).unwrap_or(&[]),
                skeleton: if has_skeleton { &block.skeleton[rows.clone()] } else { &[] },
                overwrite: block.overwrite && is_whole,
                ahead,
            };
            let (from, to) =
                if transposed { (rows.start, first_column) } else { (first_column, rows.start) };
            let input = &input[from * slot..];
            let slots = Slots { interleaving, input, output: &mut output[to * slot..], strides };
            apply_fetching(level, &widened, transposed, slots, queue);
            ahead = ahead.wrapping_add(reals * size_of::<f32>());
        }
    }
}

/// `0..len` in runs of `step`. There is one even if it is empty, since a block without entries may
/// still copy or clear.
fn pieces(len: usize, step: usize) -> impl Iterator<Item = Range<usize>> {
    (0..len.max(1)).step_by(step).map(move |first| first..len.min(first + step))
}

/// Copies the same `part` of some `columns` to the start of a `panel`. Lengths count reals.
struct Widen<'a, R> {
    columns: &'a [f32],
    column_len: usize,
    part: Range<usize>,
    panel: &'a mut [R],
}

impl<R: Real> WithSimd for Widen<'_, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { columns, column_len, part, panel } = self;
        // Whole columns are adjacent, and go as one.
        let (step, part) = match part.len() == column_len {
            true => (columns.len().max(1), 0..columns.len()),
            false => (column_len, part),
        };
        for (index, column) in columns.chunks_exact(step).enumerate() {
            for (wide, value) in panel[index * part.len()..].iter_mut().zip(&column[part.clone()]) {
                *wide = value.convert();
            }
        }
    }
}

/// The arguments of [`apply_single`], for one or two vectors.
struct NarrowProduct<'a, T: Scalar> {
    block: &'a Block<'a, f32>,
    transposed: bool,
    slots: Slots<'a, T::Real>,
}

impl<T: Scalar> WithSimd for NarrowProduct<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.transposed {
            true => narrow::multiply_chunks::<T, f32, S, true>(simd, self.block, self.slots),
            false => narrow::multiply_chunks::<T, f32, S, false>(simd, self.block, self.slots),
        }
    }
}
