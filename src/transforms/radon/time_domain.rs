//! The direct sum in time, with successive τ in SIMD lanes.
//!
//! No curve is steeper than the time axis. So the [polynomials](super::farrow) that one vector
//! needs lie within one vector's width, and a shuffle reads them instead of a gather.

use core::hint::black_box;
use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::curves::Curves;
use super::farrow::FarrowFilters;
use super::spectra::FftBatch;
use crate::fft::RealFft;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The sums in time for the first `len` samples of each row of a panel.
#[derive(Clone, Copy)]
pub(super) struct TimeDomainSum<'a, T: Real> {
    pub curves: &'a Curves<T>,
    pub farrow: FarrowFilters<'a, T>,
    /// The FFT of the window's period.
    pub fft: &'a RealFft<'a, T>,
    /// The positions outside which a trace is taken as zero.
    pub support: [T; 2],
    /// `[apex][trace]`: the greatest lag, in samples.
    pub max_lags: &'a [T],
    pub traces: usize,
    pub len: usize,
    pub level: SimdLevel,
}

impl<T: Real> TimeDomainSum<'_, T> {
    /// How many traces have their polynomials held at once. They fill the FFT's lanes, and share
    /// each pass over a row.
    fn group(&self) -> usize {
        self.level.lanes::<T>().min(self.traces)
    }

    /// The powers, padded so that the adjoint updates those of a position as one short vector.
    fn padded_powers(&self) -> usize {
        self.farrow.powers().next_power_of_two().max(4)
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let period = self.farrow.window.period;
        Ok(FftBatch::size(self.fft, period, self.group() * self.farrow.powers())?
            + Size::of::<T>(Size::new(period) * self.padded_powers()))
    }

    /// The FFT's buffers, and room for one padded polynomial at each position.
    fn prepare<'s>(&'s self, scratch: &'s mut [u8]) -> Result<(FftBatch<'s, T>, &'s mut [T])> {
        let mut arena = Arena::new(scratch);
        let period = self.farrow.window.period;
        let batch =
            FftBatch::new(self.fft, period, self.group() * self.farrow.powers(), &mut arena)?;
        Ok((batch, arena.take(period * self.padded_powers())))
    }

    /// Each group's traces, and where their terms lie.
    fn groups(&self) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        let bins = self.farrow.window.bins().len();
        (0..self.traces).step_by(self.group()).map(move |first| {
            let end = self.traces.min(first + self.group());
            (first..end, first * bins..end * bins)
        })
    }

    /// Sets the first `len` samples of each row of the `panel` from a gather's `terms`.
    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, sums) = self.prepare(scratch)?;
        for (traces, own) in self.groups() {
            let count = traces.len() * self.farrow.powers();
            self.farrow.expand(&terms[own], &mut batch);
            batch.backward(count)?;
            self.level.run(ScanTraces {
                sum_in_time: self,
                traces,
                tables: batch.signals(0..count),
                sums,
                panel,
            });
        }
        Ok(())
    }

    /// Adds the adjoint of [`Self::scan`] to the `terms`.
    #[inline(never)]
    pub fn model(&self, panel: &[T], terms: &mut [Complex<T>], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, slots) = self.prepare(scratch)?;
        let powers = self.farrow.powers();
        for (traces, own) in self.groups() {
            for (index, trace) in traces.clone().enumerate() {
                slots.fill(T::zero());
                self.level.run(ModelTrace { sum_in_time: self, trace, panel, slots });
                for power in 0..powers {
                    let table = batch.signal(index * powers + power).iter_mut();
                    table
                        .zip(slots.chunks_exact(self.padded_powers()))
                        .for_each(|(value, slot)| *value = slot[power]);
                }
            }
            batch.forward(traces.len() * powers)?;
            self.farrow.collect(&mut batch, &mut terms[own]);
        }
        Ok(())
    }

    /// For each row of the panel, its scaled slowness and the traces' greatest lags.
    #[inline(always)]
    fn rows(&self) -> impl Iterator<Item = (T, &[T])> {
        let slownesses = self.curves.slownesses;
        let panels = self.max_lags.chunks_exact(self.traces);
        panels.flat_map(move |max_lags| {
            (0..slownesses.len).map(move |index| (slownesses.at(index), max_lags))
        })
    }
}

/// The vectors of a curve that are located before any is used. Taken one at a time, each would
/// wait for its square root.
const STRETCH: usize = 16;

/// Follows one curve after another.
struct CurveWalk<'a, T: Real, S: Simd> {
    sum_in_time: &'a TimeDomainSum<'a, T>,
    /// 0, 1, 2… in successive lanes.
    ramp: Pack<T, S>,
    /// Where each vector of the present stretch meets the trace.
    intersections: [Intersection<T, S>; STRETCH],
    /// For each intersection, the position from which its polynomials are counted.
    firsts: [usize; STRETCH],
}

/// Where a vector of τ meets a trace.
#[derive(Clone, Copy)]
struct Intersection<T: Real, S: Simd> {
    /// Which polynomial each lane reads, in the form that [`Pack::look_up`] takes.
    polynomial: Pack<T, S>,
    /// Each lane's distance μ from its polynomial's position, in samples.
    distance: Pack<T, S>,
}

impl<'a, T: Real, S: Simd> CurveWalk<'a, T, S> {
    #[inline(always)]
    fn new(simd: S, sum_in_time: &'a TimeDomainSum<'a, T>) -> Self {
        let ramp = Pack::load(simd, &core::array::from_fn::<T, MAX_LANES, _>(T::from_count));
        let intersections = [Intersection { polynomial: ramp, distance: ramp }; STRETCH];
        Self { sum_in_time, ramp, intersections, firsts: [0; STRETCH] }
    }

    /// The samples of a row that meet the trace, from the start of a vector.
    #[inline(always)]
    fn samples(&self, lag: T) -> Range<usize> {
        let TimeDomainSum { curves, support, len, .. } = *self.sum_in_time;
        let Range { start, end } = curves.samples_within(lag, support, len);
        if start < end { start - start % Pack::<T, S>::LANES..end } else { 0..0 }
    }

    /// Takes up to [`STRETCH`] vectors off the `samples`. For each it yields the first sample, the
    /// position from which its polynomials are counted, and its intersection.
    #[inline(always)]
    fn stretch(
        &mut self,
        samples: &mut Range<usize>,
        lag: T,
    ) -> impl Iterator<Item = (usize, usize, &Intersection<T, S>)> {
        let simd = self.ramp.simd;
        let lanes = Pack::<T, S>::LANES;
        let curves = *self.sum_in_time.curves;
        let start = samples.start;
        let intersections = &mut self.intersections[..STRETCH.min(samples.len().div_ceil(lanes))];
        samples.start += intersections.len() * lanes;

        // The lanes' indices are exact, where their τ would gather roundings.
        let mut indices = self.ramp + Pack::splat(simd, T::from_count(start));
        for intersection in intersections.iter_mut() {
            let tau = indices + Pack::splat(simd, curves.taus.start);
            intersection.distance = curves.position(tau, Pack::splat(simd, lag));
            indices = indices + Pack::splat(simd, T::from_count(lanes));
        }
        let below = Pack::splat(simd, T::from_count(lanes / 2));
        let above = Pack::splat(simd, T::from_count((lanes - 1) / 2));
        let rounder = Pack::rounder(simd);
        let origin = Pack::rounder(simd) + below;
        for (intersection, first) in intersections.iter_mut().zip(&mut self.firsts) {
            // The later of the two middle lanes' times; a hyperbola falls while τ is negative.
            let [left, right] =
                [(lanes - 1) / 2, lanes / 2].map(|i| intersection.distance.lanes()[i]);
            let middle = Pack::splat(simd, if left > right { left } else { right }) + rounder;
            let offset = intersection.distance - (middle - rounder);
            // A tie may round one place too far; its neighbour's polynomial then serves.
            let polynomial = offset.max(-below).min(above) + origin;
            *intersection = Intersection { polynomial, distance: offset - (polynomial - origin) };
            *first = Pack::<T, S>::lowest_bits(middle.lanes()[0]) - lanes / 2;
        }
        let all = intersections.iter().zip(&self.firsts).enumerate();
        all.map(move |(index, (intersection, &first))| (start + index * lanes, first, intersection))
    }
}

/// Adds a group of `traces`, along every curve, to the `panel`. The first group overwrites it.
struct ScanTraces<'a, T: Real> {
    sum_in_time: &'a TimeDomainSum<'a, T>,
    traces: Range<usize>,
    /// `[trace][power][position]`: the polynomials' coefficients.
    tables: &'a [T],
    /// Room for one row, padded to whole vectors.
    sums: &'a mut [T],
    panel: &'a mut [T],
}

impl<T: Real> WithSimd for ScanTraces<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.sum_in_time.farrow.powers() {
            3 => self.add(simd, 3),
            4 => self.add(simd, 4),
            powers => self.add(simd, powers),
        }
    }
}

impl<T: Real> ScanTraces<'_, T> {
    /// Inlined with a constant number of `powers` for the usual tolerances, which unrolls Horner's
    /// rule.
    #[inline(always)]
    fn add<S: Simd>(self, simd: S, powers: usize) {
        let Self { sum_in_time, traces, tables, sums, panel } = self;
        let period = sum_in_time.farrow.window.period;
        let lanes = Pack::<T, S>::LANES;
        let sums = &mut sums[..sum_in_time.len.next_multiple_of(lanes)];
        let mut walk = CurveWalk::new(simd, sum_in_time);
        for (row, (p, max_lags)) in
            panel.chunks_exact_mut(sum_in_time.curves.taus.len).zip(sum_in_time.rows())
        {
            match traces.start {
                0 => sums.fill(T::zero()),
                _ => sums[..sum_in_time.len].copy_from_slice(&row[..sum_in_time.len]),
            }
            for (&max_lag, table) in
                max_lags[traces.clone()].iter().zip(tables.chunks_exact(powers * period))
            {
                let mut samples = walk.samples(p * max_lag);
                while !samples.is_empty() {
                    for (sample, first, at) in walk.stretch(&mut samples, p * max_lag) {
                        let table = &table[first..first + (powers - 1) * period + lanes];
                        let mut value = at.polynomial.look_up(&table[(powers - 1) * period..]);
                        for power in (0..powers - 1).rev() {
                            value = value.mul_add(
                                at.distance,
                                at.polynomial.look_up(&table[power * period..]),
                            );
                        }
                        let sum = &mut sums[sample..sample + lanes];
                        (Pack::load(simd, sum) + value).store(sum);
                    }
                }
            }
            row[..sum_in_time.len].copy_from_slice(&sums[..sum_in_time.len]);
        }
    }
}

/// The adjoint of [`ScanTraces`] for one `trace`: spreads the `panel` onto its polynomials'
/// coefficients.
struct ModelTrace<'a, T: Real> {
    sum_in_time: &'a TimeDomainSum<'a, T>,
    trace: usize,
    panel: &'a [T],
    /// `[position][padded power]`: the coefficients, which are added to.
    slots: &'a mut [T],
}

impl<T: Real> WithSimd for ModelTrace<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.sum_in_time.padded_powers() {
            4 => self.spread::<S, 4>(simd),
            8 => self.spread::<S, 8>(simd),
            _ => self.spread::<S, 16>(simd),
        }
    }
}

impl<T: Real> ModelTrace<'_, T> {
    /// Several lanes may meet one position, so they add to it one by one, all powers at once.
    #[inline(always)]
    fn spread<S: Simd, const N: usize>(self, simd: S) {
        let Self { sum_in_time, trace, panel, slots } = self;
        let slots = slots.as_chunks_mut::<N>().0;
        let lanes = Pack::<T, S>::LANES;
        let mut walk = CurveWalk::new(simd, sum_in_time);
        for (row, (p, max_lags)) in
            panel.chunks_exact(sum_in_time.curves.taus.len).zip(sum_in_time.rows())
        {
            let mut samples = walk.samples(p * max_lags[trace]);
            while !samples.is_empty() {
                for (sample, first, at) in walk.stretch(&mut samples, p * max_lags[trace]) {
                    let mut powers = [Pack::load_padded(simd, &row[sample..sum_in_time.len]); N];
                    for power in 1..N {
                        powers[power] = powers[power - 1] * at.distance;
                    }
                    let by_lane = Pack::interleave(powers);
                    let slots = &mut slots[first..][..lanes];
                    // Read back from memory, a lane's terms cost one load instead of many shuffles.
                    let by_lane =
                        bytemuck::cast_slice::<_, T>(black_box(&by_lane)).as_chunks::<N>().0;
                    for (&polynomial, terms) in at.polynomial.lanes().iter().zip(by_lane) {
                        let slot = &mut slots[Pack::<T, S>::lowest_bits(polynomial) % lanes];
                        *slot = core::array::from_fn(|power| slot[power] + terms[power]);
                    }
                }
            }
        }
    }
}
