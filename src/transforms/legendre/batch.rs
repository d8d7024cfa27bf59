//! Legendre sums of many fields as one matrix product, in which each part of each field is a vector.

use pulp::{Simd, WithSimd};

use super::recurrence::scales::Scales;
use super::slots::Slots;
use super::{RingSink, RingSource, Term, restore_odd};
use crate::kernels::block::Interleaving;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// One order's functions, with a row for each ring and a column for each step, in precision `R`.
pub(super) trait Matrix<R> {
    fn rows(&self) -> usize;

    /// Of the rings that the polar cut leaves.
    fn cosine(&self) -> &[f64];

    /// What turns coefficients into the weights of the columns.
    fn scales<'s>(&'s self, arena: &mut Arena<'s>) -> Scales<'s>;

    fn multiply(&self, product: Product<R>);
}

/// A request to set `output` to a matrix, or its transpose, times `input`.
pub(super) struct Product<'a, R> {
    pub level: SimdLevel,
    pub transposed: bool,
    pub interleaving: Interleaving,
    pub input: &'a [R],
    pub output: &'a mut [R],
    pub scratch: &'a mut [u8],
}

/// The scratch beside what the matrix takes for itself.
pub(super) fn scratch_size<R: Real, const C: usize>(
    level: SimdLevel,
    fields: usize,
    rows: usize,
    steps: usize,
) -> Size {
    let Interleaving { width, chunks } = Interleaving::new::<R>(level, 2 * C * fields);
    let slots = |len: usize| Size::of::<R>(Size::new(len) * chunks * width);
    Size::of::<Term<C>>(steps) + slots(steps) + slots(rows)
}

/// A matrix with the scratch for its products.
pub(super) struct Batch<'a, R, M, const C: usize> {
    matrix: &'a M,
    level: SimdLevel,
    fields: usize,
    interleaving: Interleaving,
    scales: Scales<'a>,
    terms: &'a mut [Term<C>],
    by_step: Slots<'a, R>,
    by_ring: Slots<'a, R>,
    scratch: &'a mut [u8],
}

impl<'a, R: Real, M: Matrix<R>, const C: usize> Batch<'a, R, M, C> {
    pub fn new(matrix: &'a M, level: SimdLevel, fields: usize, scratch: &'a mut [u8]) -> Self {
        let interleaving @ Interleaving { width, chunks } =
            Interleaving::new::<R>(level, 2 * C * fields);
        let mut arena = Arena::new(scratch);
        let scales = matrix.scales(&mut arena);
        let terms = arena.take(scales.len());
        let [by_step, by_ring] = [scales.len(), matrix.rows()].map(|len| Slots {
            width,
            len,
            values: arena.take(len * chunks * width),
        });
        Self {
            matrix,
            level,
            fields,
            interleaving,
            scales,
            terms,
            by_step,
            by_ring,
            scratch: arena.rest(),
        }
    }

    pub fn synthesis<'c, T: Real>(
        self,
        coeffs: impl Fn(usize) -> &'c [[T; C]],
        sink: &mut impl RingSink<C>,
    ) {
        self.level.run(Synthesis { batch: self, coeffs, sink });
    }

    pub fn analysis<'c, T: Real>(
        self,
        source: &impl RingSource<C>,
        coeffs: impl FnMut(usize) -> &'c mut [[T; C]],
    ) {
        self.level.run(Analysis { batch: self, source, coeffs });
    }

    #[inline(never)]
    fn multiply(&mut self, transposed: bool) {
        let (input, output) = match transposed {
            false => (&*self.by_step.values, &mut *self.by_ring.values),
            true => (&*self.by_ring.values, &mut *self.by_step.values),
        };
        let (level, interleaving) = (self.level, self.interleaving);
        self.matrix.multiply(Product {
            level,
            transposed,
            interleaving,
            input,
            output,
            scratch: self.scratch,
        });
    }
}

struct Synthesis<'a, B, F, K> {
    batch: B,
    coeffs: F,
    sink: &'a mut K,
}

impl<'c, T: Real, R: Real, M: Matrix<R>, const C: usize, F, K> WithSimd
    for Synthesis<'_, Batch<'_, R, M, C>, F, K>
where
    F: Fn(usize) -> &'c [[T; C]],
    K: RingSink<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut batch, coeffs, sink } = self;
        let (fields, cosine, lanes) = (batch.fields, batch.matrix.cosine(), Pack::<R, S>::LANES);
        batch.by_step.clear_padding(2 * C * fields);
        for field in 0..fields {
            batch.scales.to_steps(coeffs(field), batch.terms);
            batch.by_step.put_terms::<S, C>(field, batch.terms);
        }
        batch.multiply(false);

        let together = lanes.div_ceil(2 * C);
        for first_field in (0..fields).step_by(together) {
            for ring in (0..cosine.len()).step_by(lanes) {
                let packs = batch.by_ring.read(simd, 2 * C * first_field, 2 * C * together, ring);
                let cosine = Pack::load_from(simd, &cosine[ring..]);
                let parts = packs.as_chunks::<C>().0.as_chunks::<2>().0;
                for (i, &parts) in parts[..together].iter().enumerate() {
                    if first_field + i < fields {
                        sink.store(first_field + i, ring, restore_odd(parts, cosine));
                    }
                }
            }
        }
    }
}

struct Analysis<'a, B, F, K> {
    batch: B,
    source: &'a K,
    coeffs: F,
}

impl<'c, T: Real, R: Real, M: Matrix<R>, const C: usize, F, K> WithSimd
    for Analysis<'_, Batch<'_, R, M, C>, F, K>
where
    F: FnMut(usize) -> &'c mut [[T; C]],
    K: RingSource<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut batch, source, mut coeffs } = self;
        let (fields, cosine, lanes) = (batch.fields, batch.matrix.cosine(), Pack::<R, S>::LANES);
        batch.by_ring.clear_padding(2 * C * fields);
        let together = lanes.div_ceil(2 * C);
        for first_field in (0..fields).step_by(together) {
            for ring in (0..batch.by_ring.len).step_by(lanes) {
                let mut packs = [Pack::zero(simd); MAX_LANES];
                let parts = packs.as_chunks_mut::<C>().0.as_chunks_mut::<2>().0;
                for (i, parts) in parts[..together].iter_mut().enumerate() {
                    if first_field + i < fields && ring < cosine.len() {
                        let data = source.load(simd, first_field + i, ring);
                        *parts = restore_odd(data, Pack::load_from(simd, &cosine[ring..]));
                    }
                }
                batch.by_ring.write(2 * C * first_field, 2 * C * together, ring, packs);
            }
        }

        batch.multiply(true);
        for field in 0..fields {
            batch.by_step.get_terms::<S, C>(field, batch.terms);
            batch.scales.to_degrees(batch.terms, coeffs(field));
        }
    }
}
