//! The FFTs of pairs of rings that are alike: straight on the grids, or else through their work.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::layout::{Arrays, StridedLayout};
use super::super::super::tables::Tables;
use super::ends::GridRings;
use super::pair_fft::{PairFft, PairSeries};
use super::rings::{Batch, ReadRings, Rings, WriteRings};
use super::spectra::{FieldSpectra, FieldVectors};
use crate::Real;
use crate::kernels::fft::InPlace;
use crate::kernels::simd::{LINE, MAX_LANES, PrefetchQueue, Region};

/// Grids of fewer bytes than this stay in the caches, and are not fetched ahead.
const FETCH_FROM: usize = 4 << 20;

/// The bytes of a first-level cache.
const FIRST_CACHE: usize = 32 << 10;

/// Some pairs of one length and with the same orders, which this task has alone.
pub(super) struct AlikePairs<'a, T, R: Real> {
    pub tables: &'a Tables<'a, R>,
    pub strides: &'a StridedLayout,
    pub spectra: &'a FieldSpectra<'a, R>,
    pub pairs: Range<usize>,
    pub fft: &'a PairFft<'a, R>,
    /// The weight and the cosine of each.
    pub factors: [[R; 2]; MAX_LANES],
    pub grids: Arrays<'a, T>,
}

impl<T: Real, R: Real> AlikePairs<'_, T, R> {
    #[inline(always)]
    fn series(&self, pair: usize, series: usize) -> PairSeries<R> {
        let [weight, cosine] = self.factors[pair - self.pairs.start];
        PairSeries { pair, series, weight, cosine }
    }

    /// Where the ring on one `side` of any `pair` starts for a real `field`, and its points before the end
    /// of a block, if there is such a ring.
    #[inline(always)]
    fn ring(&self, pair: usize, side: usize, field: usize) -> Option<(usize, usize)> {
        let (own, strides) = (self.tables.pairs.get(pair)?, self.strides);
        let (first, adjacent) =
            strides.point(strides.ring(field, own.start(side)?, own.points()), 0);
        Some((first, adjacent.min(own.points())))
    }

    /// Whether the FFTs can read or write the grids themselves, and gain by it. They do not go point by
    /// point, which is slow where the points of a ring crowd into few sets of the cache.
    pub fn reach_grids(&self) -> bool {
        let Self { tables, strides, .. } = self;
        let (step, points) =
            (strides.element.saturating_mul(size_of::<T>()), self.fft.fft.positions().len());
        let is_crowded = step.is_multiple_of(LINE) && step >= FIRST_CACHE.div_ceil(2 * points);
        let has_both = |pair: usize| (0..2).all(|side| tables.pairs[pair].start(side).is_some());
        size_of::<T>() == size_of::<R>()
            && (strides.field, strides.block) == (1, None)
            && strides.element <= u32::MAX as usize / points
            && !self.fft.aliases()
            && !is_crowded
            && self.pairs.clone().all(has_both)
    }

    /// Transforms them where the FFTs [reach the grids](Self::reach_grids). There are `offsets` for each
    /// point.
    pub fn transform_in_grids(&self, offsets: &mut [u32], work: &mut [R]) {
        let Self { strides, spectra: FieldSpectra { vectors, .. }, .. } = *self;
        for (j, &position) in self.fft.fft.positions().iter().enumerate() {
            offsets[if self.grids.is_read() { j } else { position as usize }] =
                (j * strides.element) as u32;
        }
        let (span, queue) =
            ((offsets.len() - 1) * strides.element + vectors.lanes, &mut PrefetchQueue::default());
        for pair in self.pairs.clone() {
            for series in 0..vectors.series() {
                let (field, one) = (vectors.real_field(series), self.series(pair, series));
                let (array, start) = (strides.array(field), |ring: Option<(usize, usize)>| {
                    ring.map_or(0, |ring| ring.0)
                });
                // Two vectors share the lines of the next pair, so each fetches one ring's.
                let side = (series >> (vectors.components - 1)) % 2;
                let next = start(self.ring(
                    pair + 1,
                    side,
                    vectors.real_field(series - side * vectors.components),
                ));
                let pointer = |side: usize| {
                    let first = start(self.ring(pair, side, field));
                    match self.grids {
                        Arrays::Read(grids) => {
                            grids[array][first..first + span].as_ptr().cast_mut().cast()
                        }
                        Arrays::Written(grids) => grids[array].pointer(first..first + span).cast(),
                    }
                };
                let ahead = self.grids.origin(array).wrapping_add(next).addr();
                let rings = GridRings { first: [pointer(0), pointer(1)], offsets, ahead };
                // SAFETY: this task alone has the pair.
                unsafe {
                    match self.grids {
                        Arrays::Read(_) => self.fft.analysis(one, rings, work, queue),
                        Arrays::Written(_) => self.fft.synthesis(one, rings, work, queue),
                    }
                }
            }
        }
    }

    /// Transforms them a `batch` at a time, in `work` that has so many vectors for each FFT.
    pub fn transform_in_batches(&self, batch: Batch, work: &mut [R], work_len: usize) {
        let Self { tables, strides, spectra: FieldSpectra { vectors, .. }, .. } = *self;
        for first_pair in self.pairs.clone().step_by(batch.pairs) {
            for first_vector in (0..vectors.numbers.len()).step_by(batch.vectors) {
                for component in 0..vectors.components {
                    let rings = &Rings {
                        layout: &tables.layout,
                        strides,
                        pairs: first_pair..self.pairs.end.min(first_pair + batch.pairs),
                        first: &tables.pairs[first_pair],
                        all: vectors,
                        vectors: first_vector
                            ..vectors.numbers.len().min(first_vector + batch.vectors),
                        component,
                        positions: self.fft.fft.positions(),
                        work_len,
                        fetches: strides.len * strides.arrays() >= FETCH_FROM / size_of::<T>(),
                    };
                    self.transform_batch(rings, work);
                }
            }
        }
    }

    #[inline(always)]
    fn transform_batch(&self, rings: &Rings, work: &mut [R]) {
        let FieldVectors { level, lanes, components, .. } = *rings.all;
        if let Arrays::Read(grids) = self.grids {
            level.run(ReadRings { rings, grids: grids[rings.component], work });
        }
        let mut rest = &mut *work;
        for pair in rings.pairs.clone() {
            for vector in rings.vectors.clone() {
                let one = self.series(pair, vector * components + rings.component);
                let work = rest.split_off_mut(..rings.work_len * lanes).unwrap_or_default();
                let mut regions;
                let mut queue = PrefetchQueue::default();
                if rings.fetches {
                    regions = [Region::default(); 2 * MAX_LANES];
                    let count = self.list_upcoming(one, &mut regions);
                    queue = PrefetchQueue::new(&regions[..count]);
                }
                // SAFETY: this task alone has the pair.
                unsafe {
                    match self.grids {
                        Arrays::Read(_) => self.fft.analysis(one, InPlace, work, &mut queue),
                        Arrays::Written(_) => self.fft.synthesis(one, InPlace, work, &mut queue),
                    }
                }
            }
        }
        if let Arrays::Written(grids) = self.grids {
            level.run(WriteRings { rings, grids: grids[rings.component], work });
        }
    }

    /// Lists in `regions` what of the grids to fetch during the FFT of `one` series, and counts them.
    fn list_upcoming(&self, one: PairSeries<R>, regions: &mut [Region]) -> usize {
        let Self { strides, spectra: FieldSpectra { vectors, .. }, .. } = *self;
        let (PairSeries { pair, series, .. }, lanes) = (one, vectors.lanes);
        // Some rows of the rings of a pair and a series: how many, and the part of each ring's span.
        let (pair, series, rows, (part, parts)) = if strides.element == 1 {
            // Those that are written after this FFT, or read before the next.
            let next = series + usize::from(self.grids.is_read());
            if next == vectors.series() {
                (pair + 1, 0, lanes, (0, 1))
            } else {
                (pair, next, lanes, (0, 1))
            }
        } else if strides.field == 1 && strides.element <= 2 * vectors.series() * lanes {
            // All vectors share the lines of a ring, so each fetches a part of the next pair's.
            (
                pair + 1,
                series % vectors.components,
                1,
                (series / vectors.components, vectors.numbers.len()),
            )
        } else {
            return 0;
        };
        let field = vectors.real_field(series);
        let (origin, mut count) = (self.grids.origin(strides.array(field)), 0);
        for (first, points) in (0..2).filter_map(|side| self.ring(pair, side, field)) {
            let len = (points * strides.element).div_ceil(parts);
            for row in 0..rows {
                regions[count] =
                    Region::new(origin.wrapping_add(first + row * strides.field + part * len), len);
                count += 1;
            }
        }
        count
    }
}
