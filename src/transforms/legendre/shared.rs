//! Legendre sums of neighbouring orders by one matrix.
//!
//! Once [lowered](super::lowering) to a base order, G orders of one complex field are 4G real vectors
//! for that order's matrix. So even one field makes a block product, and a stored plan needs only one
//! matrix in G.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::batch::{BatchShape, Matrix};
use super::interleaved::Interleaved;
use super::lowering::{Lower, Lowering, LoweringWorkspace, Raise, RotationTables, SharedSeries};
use super::scales::Scales;
use super::sums::{KernelCall, RingSink, RingSource, restore_odd};
use crate::kernels::block::{Interleaving, Product};
use crate::kernels::simd::{MAX_LANES, Pack, PrefetchQueue};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::{Real, SimdLevel};

/// One series' values on the rings.
pub(crate) struct SeriesRings<K> {
    /// The sink or the source, in which it is this `field`.
    pub values: K,
    pub field: usize,
    /// The pairs of rings that the polar cut leaves its own order, in whole groups.
    pub rings: usize,
}

struct SharedWorkspace<'a, R> {
    scale_table: &'a mut [f64],
    lowering: LoweringWorkspace<'a, R>,
    /// The weights of all series.
    by_step: Interleaved<'a, R>,
    /// The sums of the series in one product.
    by_ring: Interleaved<'a, R>,
}

impl<'a, R: Real> SharedWorkspace<'a, R> {
    fn carve(
        scratch: &mut impl Carve<'a>,
        level: SimdLevel,
        shape: BatchShape,
        series: SharedSeries,
    ) -> Self {
        let Interleaving { width, chunks } = Interleaving::new::<R>(level, 4 * series.count());
        let in_product = shape.interleaving::<R, 2>(level, series.count()).chunks;
        let scale_table = scratch.array(shape.scale_len);
        let lowering = LoweringWorkspace::carve(scratch, chunks * width, series.most_sweeps());
        let [by_step, by_ring] =
            [(shape.steps, chunks), (shape.rows, in_product)].map(|(len, chunks)| Interleaved {
                width,
                len,
                values: scratch.array(len * chunks * width),
            });
        Self { scale_table, lowering, by_step, by_ring }
    }
}

/// The scratch for up to these `series` in precision `R`, beside what the matrix's own product takes.
pub(super) fn scratch_size<R: Real>(
    level: SimdLevel,
    shape: BatchShape,
    series: SharedSeries,
) -> Size {
    measure(|tally| SharedWorkspace::<R>::carve(tally, level, shape, series))
}

/// The base order's matrix, with the scratch for one set of series in precision `R`.
pub(super) struct SharedBatch<'a, R> {
    matrix: &'a dyn Matrix<R>,
    level: SimdLevel,
    series: SharedSeries,
    tables: RotationTables<'a>,
    scales: Scales<'a>,
    /// The series in one product.
    together: usize,
    lowering: LoweringWorkspace<'a, R>,
    by_step: Interleaved<'a, R>,
    by_ring: Interleaved<'a, R>,
    queue: PrefetchQueue<'a>,
    /// What the matrix's own product may use.
    scratch: &'a mut [u8],
}

impl<'a, R: Real> SharedBatch<'a, R> {
    pub fn new(
        matrix: &'a dyn Matrix<R>,
        series: SharedSeries,
        tables: RotationTables<'a>,
        call: KernelCall<'a>,
    ) -> Self {
        let KernelCall { level, upcoming, scratch, .. } = call;
        let shape = matrix.shape();
        let Interleaving { width, chunks } = shape.interleaving::<R, 2>(level, series.count());
        let mut arena = Arena::new(scratch);
        let SharedWorkspace { scale_table, lowering, by_step, by_ring } =
            SharedWorkspace::carve(&mut arena, level, shape, series);
        Self {
            matrix,
            level,
            series,
            tables,
            scales: matrix.scales(scale_table),
            together: chunks * width / 4,
            lowering,
            by_step,
            by_ring,
            queue: PrefetchQueue::new(upcoming),
            scratch: arena.rest(),
        }
    }

    /// `coeffs` and `rings` give each series' input and output, by its number.
    pub fn synthesis<'c, T: Real, K: RingSink<2>>(
        mut self,
        coeffs: &dyn Fn(usize) -> &'c [[T; 2]],
        rings: &dyn Fn(usize) -> SeriesRings<K>,
    ) {
        self.level.run(Lower { lowering: self.lowering(), coeffs });
        for series in self.products() {
            self.multiply(false, series.clone());
            let cosine = self.matrix.cosine();
            self.level.run(StoreRings { by_ring: &self.by_ring, cosine, series, rings });
        }
    }

    /// The transpose of [`Self::synthesis`].
    pub fn analysis<'c, T: Real, K: RingSource<2>>(
        mut self,
        rings: &dyn Fn(usize) -> SeriesRings<K>,
        coeffs: &dyn Fn(usize) -> &'c mut [[T; 2]],
    ) {
        for series in self.products() {
            let cosine = self.matrix.cosine();
            self.by_ring.clear_padding(4 * series.len());
            let by_ring = &mut self.by_ring;
            self.level.run(LoadRings { by_ring, cosine, series: series.clone(), rings });
            self.multiply(true, series);
        }
        self.level.run(Raise { lowering: self.lowering(), coeffs });
    }

    fn lowering(&mut self) -> Lowering<'_, 'a, R> {
        let Self { series, tables, scales, .. } = *self;
        Lowering {
            series,
            tables,
            scales,
            by_step: &mut self.by_step,
            workspace: &mut self.lowering,
        }
    }

    /// The numbers of the series in each product.
    fn products(&self) -> impl Iterator<Item = Range<usize>> + use<R> {
        let (count, together) = (self.series.count(), self.together);
        (0..count).step_by(together).map(move |first| first..count.min(first + together))
    }

    /// Multiplies these `series` from steps to rings, or back if `transposed`.
    fn multiply(&mut self, transposed: bool, series: Range<usize>) {
        let width = self.by_step.width;
        let by_step = &mut self.by_step.values[4 * series.start * self.by_step.len..];
        let (input, output) = match transposed {
            false => (&*by_step, &mut *self.by_ring.values),
            true => (&*self.by_ring.values, by_step),
        };
        self.matrix.multiply(Product {
            level: self.level,
            transposed,
            interleaving: Interleaving { width, chunks: (4 * series.len()).div_ceil(width) },
            input,
            output,
            queue: &mut self.queue,
            scratch: self.scratch,
        });
    }
}

/// Transposes the sums of one product onto each series' own rings.
struct StoreRings<'a, 'w, R, K> {
    by_ring: &'a Interleaved<'w, R>,
    cosine: &'a [f64],
    series: Range<usize>,
    rings: &'a dyn Fn(usize) -> SeriesRings<K>,
}

impl<R: Real, K: RingSink<2>> WithSimd for StoreRings<'_, '_, R, K> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { by_ring, cosine, series, rings } = self;
        let lanes = Pack::<R, S>::LANES;
        // The series in one square of lanes, which is transposed at once.
        let per_tile = lanes.div_ceil(4);
        for first in series.clone().step_by(per_tile) {
            let mut targets = in_tile(first..series.end.min(first + per_tile), rings);
            let end = targets[0].as_ref().map_or(0, |target| target.rings);
            for ring in (0..end).step_by(lanes) {
                let packs = by_ring.read(simd, 4 * (first - series.start), 4 * per_tile, ring);
                let cosine = Pack::load_from(simd, &cosine[ring..]);
                let parts = packs.as_chunks::<2>().0.as_chunks::<2>().0;
                for (target, &parts) in targets[..per_tile].iter_mut().zip(parts) {
                    if let Some(target) = target.as_mut().filter(|target| ring < target.rings) {
                        if ring + RINGS_AHEAD < target.rings {
                            target.values.prefetch_target(target.field, ring + RINGS_AHEAD);
                        }
                        target.values.store(target.field, ring, restore_odd(parts, cosine));
                    }
                }
            }
        }
    }
}

/// The transpose of [`StoreRings`].
struct LoadRings<'a, 'w, R, K> {
    by_ring: &'a mut Interleaved<'w, R>,
    cosine: &'a [f64],
    series: Range<usize>,
    rings: &'a dyn Fn(usize) -> SeriesRings<K>,
}

impl<R: Real, K: RingSource<2>> WithSimd for LoadRings<'_, '_, R, K> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { by_ring, cosine, series, rings } = self;
        let lanes = Pack::<R, S>::LANES;
        let per_tile = lanes.div_ceil(4);
        for first in series.clone().step_by(per_tile) {
            let sources = in_tile(first..series.end.min(first + per_tile), rings);
            for ring in (0..by_ring.len).step_by(lanes) {
                let mut packs = [Pack::zero(simd); MAX_LANES];
                let parts = packs.as_chunks_mut::<2>().0.as_chunks_mut::<2>().0;
                for (source, parts) in sources[..per_tile].iter().zip(parts) {
                    if let Some(source) = source.as_ref().filter(|source| ring < source.rings) {
                        if ring + RINGS_AHEAD < source.rings {
                            source.values.prefetch(source.field, ring + RINGS_AHEAD, 0);
                        }
                        let data = source.values.load(simd, source.field, ring);
                        *parts = restore_odd(data, Pack::load_from(simd, &cosine[ring..]));
                    }
                }
                by_ring.write(4 * (first - series.start), 4 * per_tile, ring, packs);
            }
        }
    }
}

/// How many pairs of rings ahead a series' data are fetched.
const RINGS_AHEAD: usize = 48;

/// The series that have these `numbers`, which share a square of lanes. The first has the most rings.
#[inline(always)]
fn in_tile<K>(
    mut numbers: Range<usize>,
    rings: &dyn Fn(usize) -> SeriesRings<K>,
) -> [Option<SeriesRings<K>>; MAX_LANES / 4] {
    core::array::from_fn(|_| numbers.next().map(rings))
}
