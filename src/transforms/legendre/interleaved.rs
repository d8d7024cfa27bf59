//! Moving fields into and out of the interleaved vectors of the block kernels.

use core::ops::Range;

use pulp::Simd;

use super::sums::Term;
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};

/// Real vectors of `len` elements, as `values[chunk][element][vector in the chunk]`, with `width`
/// vectors in a chunk. Field f makes the 2C vectors from 2C f on: `[parity][component]`.
pub(super) struct Interleaved<'a, R> {
    pub width: usize,
    pub len: usize,
    pub values: &'a mut [R],
}

impl<R: Real> Interleaved<'_, R> {
    /// The values of the chunk that holds `vector`, and its place among the vectors there.
    #[inline(always)]
    fn locate(&self, vector: usize) -> (Range<usize>, usize) {
        let (chunk, chunk_len) = (vector / self.width, self.len * self.width);
        (chunk * chunk_len..(chunk + 1) * chunk_len, vector % self.width)
    }

    /// Zeroes the last chunk if so many `vectors` do not fill it: stale scratch could be slow subnormals.
    #[inline(always)]
    pub fn clear_padding(&mut self, vectors: usize) {
        if !vectors.is_multiple_of(self.width) {
            let chunk = self.locate(vectors).0;
            self.values[chunk].fill(R::zero());
        }
    }

    /// How many of a field's parts are sure to share a chunk.
    #[inline(always)]
    fn adjacent_parts<S: Simd, const C: usize>() -> usize {
        if Pack::<R, S>::LANES == 1 { 2 } else { 2 * C }
    }

    /// Sets one field's vectors to its `terms`, one for each element.
    #[inline(always)]
    pub fn put_terms<S: Simd, const C: usize>(&mut self, field: usize, terms: &[Term<C>]) {
        let run = Self::adjacent_parts::<S, C>();
        for part in (0..2 * C).step_by(run) {
            let (chunk, lane) = self.locate(2 * C * field + part);
            for (slot, term) in self.values[chunk].chunks_exact_mut(self.width).zip(terms) {
                let term: [R; 4] = converted(&term.as_flattened()[part..][..run]);
                slot[lane..][..run].copy_from_slice(&term[..run]);
            }
        }
    }

    /// The reverse of [`Self::put_terms`].
    #[inline(always)]
    pub fn get_terms<S: Simd, const C: usize>(&self, field: usize, terms: &mut [Term<C>]) {
        let run = Self::adjacent_parts::<S, C>();
        for part in (0..2 * C).step_by(run) {
            let (chunk, lane) = self.locate(2 * C * field + part);
            for (slot, term) in self.values[chunk].chunks_exact(self.width).zip(&mut *terms) {
                let slot: [f64; 4] = converted(&slot[lane..][..run]);
                term.as_flattened_mut()[part..][..run].copy_from_slice(&slot[..run]);
            }
        }
    }

    /// Transposes a tile out: one pack for each of `count` vectors from number `vector` on, holding
    /// its elements from `first` on, and zeros past the end.
    #[inline(always)]
    pub fn read<S: Simd>(
        &self,
        simd: S,
        vector: usize,
        count: usize,
        first: usize,
    ) -> [Pack<R, S>; MAX_LANES] {
        let lanes = Pack::<R, S>::LANES;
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
    pub fn write<S: Simd>(
        &mut self,
        vector: usize,
        count: usize,
        first: usize,
        packs: [Pack<R, S>; MAX_LANES],
    ) {
        let lanes = Pack::<R, S>::LANES;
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

/// Up to four numbers in another precision. Reading all before writing any makes one instruction.
#[inline(always)]
pub(super) fn converted<A: Real, B: Real>(values: &[A]) -> [B; 4] {
    let mut result = [B::zero(); 4];
    result.iter_mut().zip(values).for_each(|(to, from)| *to = B::from_f64(from.into_f64()));
    result
}
