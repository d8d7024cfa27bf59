//! Legendre sums of many fields as one matrix product, in which each part of each field is a vector.

use pulp::{Simd, WithSimd};

use super::interleaved::Interleaved;
use super::scales::Scales;
use super::sums::{KernelCall, RingSink, RingSource, Term, restore_odd};
use crate::kernels::block::{Interleaving, Product};
use crate::kernels::simd::{MAX_LANES, Pack, PrefetchQueue};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::{Real, SimdLevel};

/// One order's functions, with a row for each ring and a column for each step, in precision `R`.
pub(crate) trait Matrix<R> {
    fn shape(&self) -> BatchShape;

    /// cos θ on the rings that the polar cut leaves.
    fn cosine(&self) -> &[f64];

    /// What turns coefficients into the weights of the columns. They may be computed into `table`,
    /// which has [`BatchShape::scale_len`] entries.
    fn scales<'s>(&'s self, table: &'s mut [f64]) -> Scales<'s>;

    fn multiply(&self, product: Product<R>);
}

/// What a batch's scratch depends on.
#[derive(Clone, Copy)]
pub(crate) struct BatchShape {
    pub rows: usize,
    pub steps: usize,
    /// The room that the matrix needs for its scales; 0 if the plan holds them.
    pub scale_len: usize,
    /// The most SIMD packs of vectors that are worth multiplying together.
    pub most_packs: usize,
}

impl BatchShape {
    /// The scratch for so many `fields`, where the matrix's own product takes `matrix_scratch`.
    pub fn scratch_size<R: Real, const C: usize>(
        self,
        level: SimdLevel,
        fields: usize,
        matrix_scratch: Size,
    ) -> Size {
        let chunks = self.interleaving::<R, C>(level, fields);
        measure(|tally| BatchWorkspace::<R, C>::carve(tally, self, chunks)) + matrix_scratch
    }

    /// The vectors in one product, for so many `fields`.
    pub fn interleaving<R: Real, const C: usize>(
        self,
        level: SimdLevel,
        fields: usize,
    ) -> Interleaving {
        let Interleaving { width, chunks } = Interleaving::new::<R>(level, 2 * C * fields);
        Interleaving {
            width,
            chunks: chunks.min(self.most_packs.saturating_mul(level.lanes::<R>()).div_ceil(width)),
        }
    }
}

struct BatchWorkspace<'a, R, const C: usize> {
    scale_table: &'a mut [f64],
    /// One field's weights, by step.
    terms: &'a mut [Term<C>],
    by_step: Interleaved<'a, R>,
    by_ring: Interleaved<'a, R>,
}

impl<'a, R: Real, const C: usize> BatchWorkspace<'a, R, C> {
    fn carve(scratch: &mut impl Carve<'a>, shape: BatchShape, vectors: Interleaving) -> Self {
        let Interleaving { width, chunks } = vectors;
        let scale_table = scratch.array(shape.scale_len);
        let terms = scratch.array(shape.steps);
        let [by_step, by_ring] = [shape.steps, shape.rows].map(|len| Interleaved {
            width,
            len,
            values: scratch.array(len * chunks * width),
        });
        Self { scale_table, terms, by_step, by_ring }
    }
}

/// A matrix with the scratch for its products.
pub(super) struct Batch<'a, R, const C: usize> {
    matrix: &'a dyn Matrix<R>,
    level: SimdLevel,
    fields: usize,
    /// The fields in one product.
    together: usize,
    scales: Scales<'a>,
    terms: &'a mut [Term<C>],
    by_step: Interleaved<'a, R>,
    by_ring: Interleaved<'a, R>,
    queue: PrefetchQueue<'a>,
    /// What the matrix's own product may use.
    scratch: &'a mut [u8],
}

impl<'a, R: Real, const C: usize> Batch<'a, R, C> {
    pub fn new(matrix: &'a dyn Matrix<R>, call: KernelCall<'a>) -> Self {
        let KernelCall { level, fields, upcoming, scratch } = call;
        let vectors = matrix.shape().interleaving::<R, C>(level, fields);
        let mut arena = Arena::new(scratch);
        let BatchWorkspace { scale_table, terms, by_step, by_ring } =
            BatchWorkspace::carve(&mut arena, matrix.shape(), vectors);
        Self {
            matrix,
            level,
            fields,
            together: vectors.chunks * vectors.width / (2 * C),
            scales: matrix.scales(scale_table),
            terms,
            by_step,
            by_ring,
            queue: PrefetchQueue::new(upcoming),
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

    /// Multiplies the first `fields` from steps to rings, or back if `transposed`.
    #[inline(never)]
    fn multiply(&mut self, transposed: bool, fields: usize) {
        let (input, output) = match transposed {
            false => (&*self.by_step.values, &mut *self.by_ring.values),
            true => (&*self.by_ring.values, &mut *self.by_step.values),
        };
        let width = self.by_step.width;
        let interleaving = Interleaving { width, chunks: (2 * C * fields).div_ceil(width) };
        self.matrix.multiply(Product {
            level: self.level,
            transposed,
            interleaving,
            input,
            output,
            queue: &mut self.queue,
            scratch: self.scratch,
        });
    }
}

struct Synthesis<'a, B, F, K> {
    batch: B,
    coeffs: F,
    sink: &'a mut K,
}

impl<'c, T: Real, R: Real, const C: usize, F, K> WithSimd for Synthesis<'_, Batch<'_, R, C>, F, K>
where
    F: Fn(usize) -> &'c [[T; C]],
    K: RingSink<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut batch, coeffs, sink } = self;
        let cosine = batch.matrix.cosine();
        let lanes = Pack::<R, S>::LANES;
        // The fields in one square of lanes, which is transposed at once.
        let per_tile = lanes.div_ceil(2 * C);
        for first in (0..batch.fields).step_by(batch.together) {
            let fields = batch.together.min(batch.fields - first);
            batch.by_step.clear_padding(2 * C * fields);
            for field in 0..fields {
                batch.scales.to_steps(simd, coeffs(first + field), batch.terms);
                batch.by_step.put_terms::<S, C>(field, batch.terms);
            }
            batch.multiply(false, fields);

            for field in (0..fields).step_by(per_tile) {
                for ring in (0..cosine.len()).step_by(lanes) {
                    let packs = batch.by_ring.read(simd, 2 * C * field, 2 * C * per_tile, ring);
                    let cosine = Pack::load_from(simd, &cosine[ring..]);
                    let parts = packs.as_chunks::<C>().0.as_chunks::<2>().0;
                    for (i, &parts) in parts[..per_tile].iter().enumerate() {
                        if field + i < fields {
                            sink.store(first + field + i, ring, restore_odd(parts, cosine));
                        }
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

impl<'c, T: Real, R: Real, const C: usize, F, K> WithSimd for Analysis<'_, Batch<'_, R, C>, F, K>
where
    F: FnMut(usize) -> &'c mut [[T; C]],
    K: RingSource<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { mut batch, source, mut coeffs } = self;
        let cosine = batch.matrix.cosine();
        let lanes = Pack::<R, S>::LANES;
        // The fields in one square of lanes, which is transposed at once.
        let per_tile = lanes.div_ceil(2 * C);
        for first in (0..batch.fields).step_by(batch.together) {
            let fields = batch.together.min(batch.fields - first);
            batch.by_ring.clear_padding(2 * C * fields);
            for field in (0..fields).step_by(per_tile) {
                for ring in (0..batch.by_ring.len).step_by(lanes) {
                    let mut packs = [Pack::zero(simd); MAX_LANES];
                    let parts = packs.as_chunks_mut::<C>().0.as_chunks_mut::<2>().0;
                    for (i, parts) in parts[..per_tile].iter_mut().enumerate() {
                        if field + i < fields && ring < cosine.len() {
                            if field + i + per_tile < fields {
                                source.prefetch(first + field + i + per_tile, ring, 0);
                            }
                            let data = source.load(simd, first + field + i, ring);
                            *parts = restore_odd(data, Pack::load_from(simd, &cosine[ring..]));
                        }
                    }
                    batch.by_ring.write(2 * C * field, 2 * C * per_tile, ring, packs);
                }
            }

            batch.multiply(true, fields);
            for field in 0..fields {
                batch.by_step.get_terms::<S, C>(field, batch.terms);
                batch.scales.to_degrees(simd, batch.terms, coeffs(first + field));
            }
        }
    }
}
