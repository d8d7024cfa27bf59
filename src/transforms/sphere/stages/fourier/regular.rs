//! The Fourier stage for a regular grid, symmetric and with rings alike, where the values along each
//! ring or else along each meridian are adjacent.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::super::geometry::{RingFactors, Weights};
use super::super::super::layout::{BAND_REGIONS, Input, Output, Spectra, StridedLayout, band_len};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::meridians::{read_meridians, write_meridians};
use super::pair::{pack_order, unpack_order};
use super::transpose::{read_rows, staging_len, write_rows};
use crate::kernels::simd::{MAX_LANES, PREFETCHES, Pack, PrefetchQueue, Region, Writes};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::{Real, SimdLevel};

/// Enough that threads end nearly together.
const TASKS_PER_THREAD: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct RegularFourier<'a> {
    pub plan: PlanView<'a>,
    pub factors: RingFactors,
    /// Where the grids of the whole call lie.
    pub grids: StridedLayout,
    /// The real fields in the whole call, whose size decides whether grids are written past the cache.
    pub fields: usize,
}

struct RegularWorkspace<'a, T> {
    /// The FFT of one vector of ring pairs: `[element][re, im][lane]`.
    work: &'a mut [T],
    /// A stretch of each lane's ring, on its way into the grid.
    staging: &'a mut [T],
}

impl<'a, T: Real> RegularWorkspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, plan: PlanView) -> Self {
        let lanes = plan.simd.lanes::<T>();
        Self {
            work: scratch.array(plan.parameters.fft.work_len() * 2 * lanes),
            staging: scratch.array(staging_len::<T>(lanes)),
        }
    }
}

impl RegularFourier<'_> {
    /// One thread's scratch, in either precision.
    pub fn scratch_size(&self) -> Size {
        let single = measure(|tally| RegularWorkspace::<f32>::carve(tally, self.plan));
        single.max(measure(|tally| RegularWorkspace::<f64>::carve(tally, self.plan)))
    }

    /// Writes the real fields from number `first` on, as many as the `spectra` hold.
    pub fn synthesis<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        spectra: Spectra<T>,
        grids: Output<T>,
        scratch: &mut [u8],
    ) {
        let writes = Writes::for_bytes(self.fields * tables.layout.grid_len * size_of::<T>());
        self.for_each_band(tables, first, spectra, writes, scratch, &|band, next, workspace| {
            let (grids, mut upcoming) = (grids[band.array], Upcoming::default());
            if writes == Writes::Cached {
                upcoming.add_rows(band, grids.address(0));
            }
            if let Some(next) = next {
                upcoming.add_modes(next);
            }
            let queue = upcoming.queue();
            band.level.run(SynthesiseBand { band, grids, writes, workspace, queue });
        });
    }

    /// The adjoint of [`Self::synthesis`].
    pub fn analysis<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        grids: Input<T>,
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        // Streaming part of a line is slower than not streaming at all.
        let fills_lines = self.plan.simd.lanes::<T>() == band_len::<T>();
        let writes = if fills_lines { spectra.writes } else { Writes::Cached };
        self.for_each_band(tables, first, spectra, writes, scratch, &|band, next, workspace| {
            let mut upcoming = Upcoming::default();
            if writes == Writes::Cached {
                upcoming.add_modes(band);
            }
            if let Some(next) = next {
                upcoming.add_rows(next, grids[next.array].as_ptr());
            }
            let (grids, queue) = (grids[band.array], upcoming.queue());
            band.level.run(AnalyseBand { band, grids, writes, work: workspace.work, queue });
        });
    }

    /// Gives every band of every field to exactly one task, together with the one that the same task
    /// takes next, so that it can be fetched meanwhile. Each task is fenced for these `writes`.
    fn for_each_band<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        spectra: Spectra<T>,
        writes: Writes,
        scratch: &mut [u8],
        work: &BandWork<T>,
    ) {
        let plan = self.plan;
        let per_field = tables.bands.count();
        let band = |number: usize| {
            let (field, index) = (number / per_field, number % per_field);
            let (array, start) = (self.grids.array(first + field), self.grids.start(first + field));
            Band {
                stage: self,
                tables,
                spectra: &spectra,
                level: plan.simd,
                field,
                array,
                start,
                index,
            }
        };
        let total = spectra.fields * per_field;
        let each = total.div_ceil(1 + TASKS_PER_THREAD * (plan.workers().count() - 1));
        plan.workers().run(total.div_ceil(each), scratch, &|task, scratch| {
            let mut workspace = RegularWorkspace::carve(&mut Arena::new(scratch), plan);
            let end = total.min((task + 1) * each);
            writes.fenced(|| {
                for number in task * each..end {
                    work(
                        band(number),
                        (number + 1 < end).then(|| band(number + 1)),
                        &mut workspace,
                    );
                }
            });
        });
    }
}

/// Transforms a band, given any that comes next.
type BandWork<'a, T> = dyn Fn(Band<T>, Option<Band<T>>, &mut RegularWorkspace<T>) + Sync + 'a;

/// One latitude band of one field of a pass.
#[derive(Clone, Copy)]
struct Band<'a, T: Real> {
    stage: &'a RegularFourier<'a>,
    tables: &'a Tables<'a, T>,
    spectra: &'a Spectra<'a, T>,
    level: SimdLevel,
    field: usize,
    /// The array of grids that has this field, and where it starts there.
    array: usize,
    start: usize,
    index: usize,
}

impl<T: Real> Band<'_, T> {
    /// The band's pairs of rings, without any from number `end` on.
    #[inline(always)]
    fn pairs_before(&self, end: usize) -> Range<usize> {
        self.index * band_len::<T>()..end.min((self.index + 1) * band_len::<T>())
    }

    /// The reals from one ring to the next.
    #[inline(always)]
    fn row_stride(&self) -> usize {
        self.stage.grids.row.unwrap_or(self.tables.layout.nlon)
    }

    /// Where the rings on one `side` of a vector of pairs start in the grids.
    #[inline(always)]
    fn ring_starts<S: Simd>(&self, first_pair: usize, side: usize) -> [Option<usize>; MAX_LANES] {
        let mut starts = [None; MAX_LANES];
        for (pair, start) in (first_pair..).zip(&mut starts[..Pack::<T, S>::LANES]) {
            let row = self.tables.layout.rows(pair)[side];
            *start = row.map(|row| self.start + row * self.row_stride());
        }
        starts
    }

    /// What multiplies the rings of a vector of pairs, times `factor`.
    #[inline(always)]
    fn weights<S: Simd>(&self, simd: S, first_pair: usize, factor: f64) -> Pack<T, S> {
        let mut weights = Pack::splat(simd, T::from_f64(factor));
        match self.stage.factors {
            RingFactors { weights: Weights::Unit, sine_power: 0 } => {}
            RingFactors { weights: Weights::Area, sine_power: 0 } => {
                weights = weights * Pack::load(simd, &self.tables.areas[first_pair..]);
            }
            factors => {
                for (weight, pair) in
                    weights.lanes_mut().iter_mut().zip(&self.tables.pairs[first_pair..])
                {
                    *weight = T::from_f64(factor * factors.of(pair));
                }
            }
        }
        weights
    }
}

/// The memory to fetch while a band is transformed: one band's rows, and one band's modes.
#[derive(Default)]
struct Upcoming {
    regions: [Region; 2 + BAND_REGIONS],
    count: usize,
}

impl Upcoming {
    /// Adds a `band`'s northern rows, and its southern ones, if each lie close together in `grids`.
    fn add_rows<T: Real>(&mut self, band: Band<T>, grids: *const T) {
        let (layout, stride) = (&band.tables.layout, band.row_stride());
        if !(layout.nlon..2 * layout.nlon).contains(&stride) {
            return;
        }
        let pairs = band.pairs_before(Rings::pairs(layout.nlat));
        let north = Rings::pairs(layout.nlat) - pairs.end;
        for row in [north, layout.nlat - north - pairs.len()] {
            let first = grids.wrapping_add(band.start + row * stride);
            self.regions[self.count] = Region::new(first, pairs.len() * stride);
            self.count += 1;
        }
    }

    fn add_modes<T: Real>(&mut self, band: Band<T>) {
        let room = &mut self.regions[self.count..];
        self.count += band.spectra.band_regions(band.field, band.index, room);
    }

    fn queue(&self) -> PrefetchQueue<'_> {
        PrefetchQueue::new(if PREFETCHES { &self.regions[..self.count] } else { &[] })
    }
}

struct SynthesiseBand<'a, 'w, T: Real> {
    band: Band<'a, T>,
    grids: Disjoint<'a, T>,
    /// How the grids are written.
    writes: Writes,
    workspace: &'a mut RegularWorkspace<'w, T>,
    queue: PrefetchQueue<'a>,
}

impl<T: Real> WithSimd for SynthesiseBand<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { band, grids, writes, workspace, mut queue } = self;
        let RegularWorkspace { work, staging } = workspace;
        let Tables { layout, fft, phases, .. } = band.tables;
        let lanes = Pack::<T, S>::LANES;
        let orders = band.spectra.bands.orders::<T>(band.index);
        for pair in band.pairs_before(Rings::pairs(layout.nlat)).step_by(lanes) {
            let weights = band.weights(simd, pair, 1.0);
            // SAFETY: this task alone has the band.
            for (m, mode) in unsafe { band.spectra.band(band.field, band.index) }.enumerate() {
                let mut halves = [Pack::zero(simd); 4];
                for (part, line) in halves.iter_mut().zip(mode.chunks_exact(band_len::<T>())) {
                    *part = weights * Pack::load(simd, &line[pair % band_len::<T>()..]);
                }
                pack_order(halves, m, phases.get(m), layout.nlon, work);
            }
            work[2 * lanes * orders..2 * lanes * (layout.nlon + 1 - orders)].fill(T::zero());

            fft.forward_fetching(band.level, work, &mut queue);
            for side in 0..2 {
                let (starts, values) = (band.ring_starts::<S>(pair, side), &work[side * lanes..]);
                let element = band.stage.grids.element;
                if element > 1 {
                    // SAFETY: a ring belongs to this task's band alone.
                    unsafe {
                        write_meridians(simd, values, fft.positions(), &starts, element, grids)
                    };
                    continue;
                }
                let mut rows: [&mut [T]; MAX_LANES] = Default::default();
                for (row, start) in rows.iter_mut().zip(starts).take(lanes) {
                    // SAFETY: as above.
                    *row = unsafe {
                        grids.piece(start.map_or(0..0, |start| start..start + layout.nlon))
                    };
                }
                // SAFETY: the task is fenced, and writes each row once.
                unsafe { write_rows(simd, values, fft.positions(), staging, writes, &mut rows) };
            }
        }
    }
}

struct AnalyseBand<'a, T: Real> {
    band: Band<'a, T>,
    grids: &'a [T],
    /// How the modes are written.
    writes: Writes,
    work: &'a mut [T],
    queue: PrefetchQueue<'a>,
}

impl<T: Real> WithSimd for AnalyseBand<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { band, grids, writes, work, mut queue } = self;
        let Tables { layout, fft, phases, .. } = band.tables;
        let lanes = Pack::<T, S>::LANES;
        // The Legendre stage reads the padding of the last group, so it is written too.
        for pair in band.pairs_before(Rings::groups(layout.nlat) * GROUP).step_by(lanes) {
            for side in 0..2 {
                let (starts, element) =
                    (band.ring_starts::<S>(pair, side), band.stage.grids.element);
                if element > 1 {
                    read_meridians(
                        simd,
                        grids,
                        &starts,
                        element,
                        layout.nlon,
                        &mut work[side * lanes..],
                    );
                    continue;
                }
                let mut rows: [&[T]; MAX_LANES] = Default::default();
                for (row, start) in rows.iter_mut().zip(starts).take(lanes) {
                    *row = start.map_or(&[], |start| &grids[start..start + layout.nlon]);
                }
                read_rows(simd, &rows, layout.nlon, side, work);
            }
            fft.forward_fetching(band.level, work, &mut queue);

            let weights = band.weights(simd, pair, 0.5);
            // SAFETY: this task alone has the band.
            for (m, mode) in unsafe { band.spectra.band(band.field, band.index) }.enumerate() {
                let halves = unpack_order(simd, work, fft.positions(), m, phases.get(m));
                for (&part, line) in halves.iter().zip(mode.chunks_exact_mut(band_len::<T>())) {
                    // SAFETY: the task is fenced, and writes each line once.
                    unsafe { (weights * part).write(writes, &mut line[pair % band_len::<T>()..]) };
                }
            }
        }
    }
}
