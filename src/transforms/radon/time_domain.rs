//! The direct sum in time, with successive τ in SIMD lanes.
//!
//! No curve is steeper than the time axis. So the [pieces](super::farrow) that one vector needs lie
//! within one vector's width, and a shuffle reads them instead of a gather.

use core::hint::black_box;
use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::curves::Curves;
use super::farrow::Pieces;
use super::spectra::Batch;
use crate::fft::RealFft;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The sums for the first `len` samples of each row.
#[derive(Clone, Copy)]
pub(super) struct Direct<'a, T: Real> {
    pub curves: &'a Curves<T>,
    pub pieces: Pieces<'a, T>,
    pub fft: &'a RealFft<'a, T>,
    pub support: [T; 2],
    /// For each apex, for each of the `traces`.
    pub levers: &'a [T],
    pub traces: usize,
    pub len: usize,
    pub level: SimdLevel,
}

impl<T: Real> Direct<'_, T> {
    /// The traces whose pieces are held at once. They fill the FFT's lanes, and share each row.
    fn group(&self) -> usize {
        self.level.lanes::<T>().min(self.traces)
    }

    /// The powers, padded so that the adjoint updates those of a position as one short vector.
    fn slot_len(&self) -> usize {
        self.pieces.powers().next_power_of_two().max(4)
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let period = self.pieces.window.period;
        Ok(Batch::size(self.fft, period, self.group() * self.pieces.powers())?
            + Size::of::<T>(Size::new(period) * self.slot_len()))
    }

    fn prepare<'s>(&'s self, scratch: &'s mut [u8]) -> Result<(Batch<'s, T>, &'s mut [T])> {
        let (mut arena, period) = (Arena::new(scratch), self.pieces.window.period);
        let batch = Batch::new(self.fft, period, self.group() * self.pieces.powers(), &mut arena)?;
        Ok((batch, arena.take(period * self.slot_len())))
    }

    /// Each group's traces, and where their terms lie.
    fn groups(&self) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        let bins = self.pieces.window.bins().len();
        (0..self.traces).step_by(self.group()).map(move |first| {
            let end = self.traces.min(first + self.group());
            (first..end, first * bins..end * bins)
        })
    }

    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, sums) = self.prepare(scratch)?;
        for (traces, own) in self.groups() {
            let count = traces.len() * self.pieces.powers();
            self.pieces.expand(&terms[own], &mut batch);
            batch.backward(count)?;
            self.level.run(Scan {
                direct: self,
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
        let ((mut batch, slots), powers) = (self.prepare(scratch)?, self.pieces.powers());
        for (traces, own) in self.groups() {
            for (index, trace) in traces.clone().enumerate() {
                slots.fill(T::zero());
                self.level.run(Model { direct: self, trace, panel, slots });
                for power in 0..powers {
                    let table = batch.signal(index * powers + power).iter_mut();
                    table
                        .zip(slots.chunks_exact(self.slot_len()))
                        .for_each(|(value, slot)| *value = slot[power]);
                }
            }
            batch.forward(traces.len() * powers)?;
            self.pieces.collect(&mut batch, &mut terms[own]);
        }
        Ok(())
    }

    /// For each row of the panel, its slowness and the traces' levers.
    #[inline(always)]
    fn rows(&self) -> impl Iterator<Item = (T, &[T])> {
        let slownesses = self.curves.slownesses;
        let panels = self.levers.chunks_exact(self.traces);
        panels.flat_map(move |levers| {
            (0..slownesses.len).map(move |index| (slownesses.at(index), levers))
        })
    }
}

/// The vectors of a curve that are located before any is used. Taken one at a time, each would
/// wait for its square root.
const STRETCH: usize = 16;

/// Follows one curve after another.
struct Walk<'a, T: Real, S: Simd> {
    direct: &'a Direct<'a, T>,
    /// Counts the lanes.
    ramp: Pack<T, S>,
    meetings: [Meeting<T, S>; STRETCH],
    /// For each meeting, the position from which its pieces are counted.
    firsts: [usize; STRETCH],
}

/// Where a vector of τ meets a trace.
#[derive(Clone, Copy)]
struct Meeting<T: Real, S: Simd> {
    /// For [`Pack::look_up`].
    piece: Pack<T, S>,
    distance: Pack<T, S>,
}

impl<'a, T: Real, S: Simd> Walk<'a, T, S> {
    #[inline(always)]
    fn new(simd: S, direct: &'a Direct<'a, T>) -> Self {
        let ramp = Pack::load(simd, &core::array::from_fn::<T, MAX_LANES, _>(T::from_count));
        let meetings = [Meeting { piece: ramp, distance: ramp }; STRETCH];
        Self { direct, ramp, meetings, firsts: [0; STRETCH] }
    }

    /// The samples of a row that meet the trace, from the start of a vector.
    #[inline(always)]
    fn samples(&self, lag: T) -> Range<usize> {
        let Direct { curves, support, len, .. } = *self.direct;
        let Range { start, end } = curves.samples_within(lag, support, len);
        if start < end { start - start % Pack::<T, S>::LANES..end } else { 0..0 }
    }

    /// Takes the next stretch off the `samples`. Yields each vector's sample, first and meeting.
    #[inline(always)]
    fn stretch(
        &mut self,
        samples: &mut Range<usize>,
        lag: T,
    ) -> impl Iterator<Item = (usize, usize, &Meeting<T, S>)> {
        let (simd, lanes, curves) = (self.ramp.simd, Pack::<T, S>::LANES, *self.direct.curves);
        let start = samples.start;
        let meetings = &mut self.meetings[..STRETCH.min(samples.len().div_ceil(lanes))];
        samples.start += meetings.len() * lanes;

        // The lanes' indices are exact, where their τ would gather roundings.
        let mut indices = self.ramp + Pack::splat(simd, T::from_count(start));
        for meeting in meetings.iter_mut() {
            let tau = indices + Pack::splat(simd, curves.taus.start);
            meeting.distance = curves.position(tau, Pack::splat(simd, lag));
            indices = indices + Pack::splat(simd, T::from_count(lanes));
        }
        let below = Pack::splat(simd, T::from_count(lanes / 2));
        let above = Pack::splat(simd, T::from_count((lanes - 1) / 2));
        let (rounder, origin) = (Pack::rounder(simd), Pack::rounder(simd) + below);
        for (meeting, first) in meetings.iter_mut().zip(&mut self.firsts) {
            // The later of the two middle lanes' times; a hyperbola falls while τ is negative.
            let [left, right] = [(lanes - 1) / 2, lanes / 2].map(|i| meeting.distance.lanes()[i]);
            let middle = Pack::splat(simd, if left > right { left } else { right }) + rounder;
            let offset = meeting.distance - (middle - rounder);
            // A tie may round one place too far; its neighbour's piece then serves.
            let piece = offset.max(-below).min(above) + origin;
            *meeting = Meeting { piece, distance: offset - (piece - origin) };
            *first = Pack::<T, S>::lowest_bits(middle.lanes()[0]) - lanes / 2;
        }
        let all = meetings.iter().zip(&self.firsts).enumerate();
        all.map(move |(index, (meeting, &first))| (start + index * lanes, first, meeting))
    }
}

struct Scan<'a, T: Real> {
    direct: &'a Direct<'a, T>,
    traces: Range<usize>,
    /// For each trace and power, the coefficient at each position.
    tables: &'a [T],
    sums: &'a mut [T],
    panel: &'a mut [T],
}

impl<T: Real> WithSimd for Scan<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.direct.pieces.powers() {
            3 => self.add(simd, 3),
            4 => self.add(simd, 4),
            powers => self.add(simd, powers),
        }
    }
}

impl<T: Real> Scan<'_, T> {
    #[inline(always)]
    fn add<S: Simd>(self, simd: S, powers: usize) {
        let Self { direct, traces, tables, sums, panel } = self;
        let (period, lanes) = (direct.pieces.window.period, Pack::<T, S>::LANES);
        let (sums, mut walk) =
            (&mut sums[..direct.len.next_multiple_of(lanes)], Walk::new(simd, direct));
        for (row, (p, levers)) in panel.chunks_exact_mut(direct.curves.taus.len).zip(direct.rows())
        {
            match traces.start {
                0 => sums.fill(T::zero()),
                _ => sums[..direct.len].copy_from_slice(&row[..direct.len]),
            }
            for (&lever, table) in
                levers[traces.clone()].iter().zip(tables.chunks_exact(powers * period))
            {
                let mut samples = walk.samples(p * lever);
                while !samples.is_empty() {
                    for (sample, first, at) in walk.stretch(&mut samples, p * lever) {
                        let table = &table[first..first + (powers - 1) * period + lanes];
                        let mut value = at.piece.look_up(&table[(powers - 1) * period..]);
                        for power in (0..powers - 1).rev() {
                            value = value
                                .mul_add(at.distance, at.piece.look_up(&table[power * period..]));
                        }
                        let sum = &mut sums[sample..sample + lanes];
                        (Pack::load(simd, sum) + value).store(sum);
                    }
                }
            }
            row[..direct.len].copy_from_slice(&sums[..direct.len]);
        }
    }
}

struct Model<'a, T: Real> {
    direct: &'a Direct<'a, T>,
    trace: usize,
    panel: &'a [T],
    /// For each position, the coefficient of each power.
    slots: &'a mut [T],
}

impl<T: Real> WithSimd for Model<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.direct.slot_len() {
            4 => self.spread::<S, 4>(simd),
            8 => self.spread::<S, 8>(simd),
            _ => self.spread::<S, 16>(simd),
        }
    }
}

impl<T: Real> Model<'_, T> {
    /// Several lanes may meet one position, so they add to it one by one, all powers at once.
    #[inline(always)]
    fn spread<S: Simd, const N: usize>(self, simd: S) {
        let Self { direct, trace, panel, slots } = self;
        let (slots, lanes) = (slots.as_chunks_mut::<N>().0, Pack::<T, S>::LANES);
        let mut walk = Walk::new(simd, direct);
        for (row, (p, levers)) in panel.chunks_exact(direct.curves.taus.len).zip(direct.rows()) {
            let mut samples = walk.samples(p * levers[trace]);
            while !samples.is_empty() {
                for (sample, first, at) in walk.stretch(&mut samples, p * levers[trace]) {
                    let mut powers = [Pack::load_padded(simd, &row[sample..direct.len]); N];
                    for power in 1..N {
                        powers[power] = powers[power - 1] * at.distance;
                    }
                    let (by_lane, slots) = (Pack::interleave(powers), &mut slots[first..][..lanes]);
                    // Read back from memory, a lane's terms cost one load instead of many shuffles.
                    let by_lane =
                        bytemuck::cast_slice::<_, T>(black_box(&by_lane)).as_chunks::<N>().0;
                    for (&piece, terms) in at.piece.lanes().iter().zip(by_lane) {
                        let slot = &mut slots[Pack::<T, S>::lowest_bits(piece) % lanes];
                        *slot = core::array::from_fn(|power| slot[power] + terms[power]);
                    }
                }
            }
        }
    }
}
