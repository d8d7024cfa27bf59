//! Legendre sums by a stored matrix.
//!
//! The matrix has the entries λ_{l+1,m}(θ) / cos θ, for l = m, m + 2, … and the northern rings. As
//! in the [recurrence](super::recurrence), the even degrees are combinations of these too. So one
//! matrix serves both parities, at half the memory and twice the use of each entry.

use pulp::Simd;

use super::recurrence::scales::Scales;
use super::{RingSink, RingSource, Term, restore_odd};
use crate::kernels::block::Interleaving;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::structure::stored::Stored;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

pub(crate) struct StoredOrder<'a> {
    pub m: usize,
    pub matrix: Stored<'a, f64>,
    /// Of the rings that the polar cut leaves. The matrix may have fewer rows, or more.
    pub cosine: &'a [f64],
}

/// The sizes that decide a stored order's scratch.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    rows: usize,
    steps: usize,
    buffer_slots: usize,
}

impl Extent {
    pub fn of(matrix: &Stored<f64>) -> Self {
        Self { rows: matrix.rows(), steps: matrix.cols(), buffer_slots: matrix.buffer_slots() }
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            rows: self.rows.max(other.rows),
            steps: self.steps.max(other.steps),
            buffer_slots: self.buffer_slots.max(other.buffer_slots),
        }
    }

    pub fn scratch<const C: usize>(self, level: SimdLevel, fields: usize) -> Size {
        let Interleaving { width, chunks } = Interleaving::new::<f64>(level, 2 * C * fields);
        let slots = |count: Size| Size::of::<f64>(count * width);
        Size::of::<f64>(self.steps * Scales::PER_STEP)
            + Size::of::<Term<C>>(self.steps)
            + slots(Size::new(self.steps) * chunks)
            + slots(Size::new(self.rows) * chunks)
            + slots(self.buffer_slots.into())
    }
}

/// The scratch of one order. Each part of each field is one of the matrix's vectors.
struct Work<'a, const C: usize> {
    interleaving: Interleaving,
    scales: Scales<'a>,
    terms: &'a mut [Term<C>],
    by_step: Slots<'a>,
    by_ring: Slots<'a>,
    buffers: &'a mut [f64],
}

impl<'a, const C: usize> Work<'a, C> {
    #[inline(always)]
    fn new(order: &StoredOrder, level: SimdLevel, fields: usize, scratch: &'a mut [u8]) -> Self {
        let Extent { rows, steps, buffer_slots } = Extent::of(&order.matrix);
        let interleaving @ Interleaving { width, chunks } =
            Interleaving::new::<f64>(level, 2 * C * fields);
        let mut arena = Arena::new(scratch);
        let table = arena.take(steps * Scales::PER_STEP);
        Scales::fill_unit(order.m, table);
        Self {
            interleaving,
            scales: Scales::new(table),
            terms: arena.take(steps),
            by_step: Slots { width, len: steps, values: arena.take(steps * chunks * width) },
            by_ring: Slots { width, len: rows, values: arena.take(rows * chunks * width) },
            buffers: arena.take(buffer_slots * width),
        }
    }
}

impl StoredOrder<'_> {
    #[inline(always)]
    pub fn synthesis<'c, T: Real, S: Simd, const C: usize>(
        &self,
        simd: S,
        level: SimdLevel,
        fields: usize,
        coeffs: impl Fn(usize) -> &'c [[T; C]],
        sink: &mut impl RingSink<C>,
        scratch: &mut [u8],
    ) {
        let Work { interleaving, scales, terms, mut by_step, by_ring, buffers } =
            Work::new(self, level, fields, scratch);
        by_step.clear_padding(2 * C * fields);
        for field in 0..fields {
            scales.to_steps(coeffs(field), terms);
            by_step.put_terms::<S, C>(field, terms);
        }
        self.matrix.multiply(level, false, interleaving, by_step.values, by_ring.values, buffers);

        let together = S::F64_LANES.div_ceil(2 * C);
        for first_field in (0..fields).step_by(together) {
            for ring in (0..self.cosine.len()).step_by(S::F64_LANES) {
                let packs = by_ring.read(simd, 2 * C * first_field, 2 * C * together, ring);
                let parts = packs.as_chunks::<C>().0.as_chunks::<2>().0;
                for (i, &parts) in parts[..together].iter().enumerate() {
                    if first_field + i < fields {
                        sink.store(
                            first_field + i,
                            ring,
                            restore_odd(simd, parts, &self.cosine[ring..]),
                        );
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub fn analysis<'c, T: Real, S: Simd, const C: usize>(
        &self,
        simd: S,
        level: SimdLevel,
        fields: usize,
        source: &impl RingSource<C>,
        mut coeffs: impl FnMut(usize) -> &'c mut [[T; C]],
        scratch: &mut [u8],
    ) {
        let Work { interleaving, scales, terms, by_step, mut by_ring, buffers } =
            Work::new(self, level, fields, scratch);
        by_ring.clear_padding(2 * C * fields);
        let together = S::F64_LANES.div_ceil(2 * C);
        for first_field in (0..fields).step_by(together) {
            for ring in (0..by_ring.len).step_by(S::F64_LANES) {
                let mut packs = [Pack::zero(simd); MAX_LANES];
                let parts = packs.as_chunks_mut::<C>().0.as_chunks_mut::<2>().0;
                for (i, parts) in parts[..together].iter_mut().enumerate() {
                    if first_field + i < fields && ring < self.cosine.len() {
                        let data = source.load(simd, first_field + i, ring);
                        *parts = restore_odd(simd, data, &self.cosine[ring..]);
                    }
                }
                by_ring.write(2 * C * first_field, 2 * C * together, ring, packs);
            }
        }

        self.matrix.multiply(level, true, interleaving, by_ring.values, by_step.values, buffers);
        for field in 0..fields {
            by_step.get_terms::<S, C>(field, terms);
            scales.to_degrees(terms, coeffs(field));
        }
    }
}

/// Vectors of `len` elements in the chunks of an [`Interleaving`].
struct Slots<'a> {
    width: usize,
    len: usize,
    values: &'a mut [f64],
}

impl Slots<'_> {
    /// The slots of the chunk that holds `vector`, and its place in each.
    #[inline(always)]
    fn locate(&self, vector: usize) -> (core::ops::Range<usize>, usize) {
        let (chunk, chunk_len) = (vector / self.width, self.len * self.width);
        (chunk * chunk_len..(chunk + 1) * chunk_len, vector % self.width)
    }

    /// Stale scratch in unused lanes could be slow subnormals.
    #[inline(always)]
    fn clear_padding(&mut self, vectors: usize) {
        if !vectors.is_multiple_of(self.width) {
            let chunk = self.locate(vectors).0;
            self.values[chunk].fill(0.0);
        }
    }

    /// How many of a field's parts are sure to share a chunk.
    #[inline(always)]
    fn run<S: Simd, const C: usize>() -> usize {
        if S::F64_LANES == 1 { 2 } else { 2 * C }
    }

    #[inline(always)]
    fn put_terms<S: Simd, const C: usize>(&mut self, field: usize, terms: &[Term<C>]) {
        let run = Self::run::<S, C>();
        for part in (0..2 * C).step_by(run) {
            let (chunk, lane) = self.locate(2 * C * field + part);
            for (slot, term) in self.values[chunk].chunks_exact_mut(self.width).zip(terms) {
                slot[lane..][..run].copy_from_slice(&term.as_flattened()[part..][..run]);
            }
        }
    }

    #[inline(always)]
    fn get_terms<S: Simd, const C: usize>(&self, field: usize, terms: &mut [Term<C>]) {
        let run = Self::run::<S, C>();
        for part in (0..2 * C).step_by(run) {
            let (chunk, lane) = self.locate(2 * C * field + part);
            for (slot, term) in self.values[chunk].chunks_exact(self.width).zip(&mut *terms) {
                term.as_flattened_mut()[part..][..run].copy_from_slice(&slot[lane..][..run]);
            }
        }
    }

    /// One pack for each of `count` vectors, with elements from `first` on; zero past the end.
    #[inline(always)]
    fn read<S: Simd>(
        &self,
        simd: S,
        vector: usize,
        count: usize,
        first: usize,
    ) -> [Pack<f64, S>; MAX_LANES] {
        let lanes = S::F64_LANES;
        let mut packs = [Pack::zero(simd); MAX_LANES];
        for done in (0..count).step_by(lanes) {
            let (chunk, lane) = self.locate(vector + done);
            let slots = self.values[chunk].get(first * self.width + lane..).unwrap_or_default();
            let mut tile = [Pack::zero(simd); MAX_LANES];
            for (i, row) in tile[..lanes].iter_mut().enumerate() {
                *row = Pack::load_padded(simd, slots.get(i * self.width..).unwrap_or_default());
            }
            Pack::transpose(&mut tile);
            packs[done..done + lanes].copy_from_slice(&tile[..lanes]);
        }
        packs
    }

    /// The reverse of [`Self::read`]. Elements must be written in rising order, because a pack that
    /// is wider than a slot spills into the slots after it.
    #[inline(always)]
    fn write<S: Simd>(
        &mut self,
        vector: usize,
        count: usize,
        first: usize,
        packs: [Pack<f64, S>; MAX_LANES],
    ) {
        let lanes = S::F64_LANES;
        for done in (0..count).step_by(lanes) {
            let mut tile = packs;
            tile[..lanes].copy_from_slice(&packs[done..done + lanes]);
            Pack::transpose(&mut tile);
            let (chunk, lane) = self.locate(vector + done);
            let slots = &mut self.values[chunk][first * self.width + lane..];
            for (i, row) in tile[..lanes].iter().enumerate() {
                row.store_truncated(slots.get_mut(i * self.width..).unwrap_or_default());
            }
        }
    }
}
