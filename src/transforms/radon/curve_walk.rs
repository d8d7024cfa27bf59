//! Reading traces along curves, and the adjoint, with successive τ in SIMD lanes.
//!
//! No curve is steeper than the time axis. So the [polynomials](super::farrow) that one vector
//! needs lie within one vector's width, and a shuffle reads them instead of a gather. It loads, but
//! does not use, up to a vector's width on either side.

use core::hint::black_box;
use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::curves::Curves;
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::target::MICROCONTROLLER;

/// A piece of one curve, between one trace and one row.
pub(super) struct Curve<T> {
    pub lag: T,
    /// Where the trace's position 0 lies among all the polynomials.
    pub trace: usize,
    /// Where the row lies among all the rows.
    pub row: Range<usize>,
    /// The samples of the row, from the start of a vector. The last vector is taken whole, as far
    /// as the row goes.
    pub samples: Range<usize>,
}

/// The `powers` of a polynomial, padded so that the adjoint updates them as one short vector.
pub(super) fn padded(powers: usize) -> usize {
    powers.next_power_of_two().max(4)
}

/// The vectors of a curve that are located before any is used. Taken one at a time, each would
/// wait for its square root. It is a multiple of the lanes, and short where stack is scarce.
const STRETCH: usize = if MICROCONTROLLER { 4 } else { 2 * MAX_LANES };

/// Follows one curve after another.
struct CurveWalk<T: Real, S: Simd> {
    family: Curves<T>,
    /// 0, 1, 2… in successive lanes.
    ramp: Pack<T, S>,
    /// Where each vector of the present stretch meets the trace.
    positions: [Pack<T, S>; STRETCH],
    /// For each of those, the whole position nearest to its middle.
    middles: [T; STRETCH],
    /// The same, plus the [rounder](Pack::rounder).
    rounded: [T; STRETCH],
}

/// Where a vector of τ meets a trace.
#[derive(Clone, Copy)]
struct Intersection<T: Real, S: Simd> {
    /// The position from which its polynomials are counted.
    first: usize,
    /// Which polynomial each lane reads, in the form that [`Pack::look_up`] takes.
    polynomial: Pack<T, S>,
    /// Each lane's distance μ from its polynomial's position, in samples.
    distance: Pack<T, S>,
}

impl<T: Real, S: Simd> Intersection<T, S> {
    /// The trace's values, from its `table` of so many `powers`, each of a `period` of positions.
    #[inline(always)]
    fn read(self, table: &[T], powers: usize, period: usize) -> Pack<T, S> {
        let table = &table[self.first..self.first + (powers - 1) * period + Pack::<T, S>::LANES];
        let mut value = self.polynomial.look_up(&table[(powers - 1) * period..]);
        for power in (0..powers - 1).rev() {
            value = value.mul_add(self.distance, self.polynomial.look_up(&table[power * period..]));
        }
        value
    }
}

impl<T: Real, S: Simd> CurveWalk<T, S> {
    #[inline(always)]
    fn new(simd: S, family: &Curves<T>) -> Self {
        let ramp = Pack::load(simd, &core::array::from_fn::<T, MAX_LANES, _>(T::from_count));
        let zeros = [T::zero(); STRETCH];
        Self { family: *family, ramp, positions: [ramp; STRETCH], middles: zeros, rounded: zeros }
    }

    /// Locates so many `vectors`, at most a [`STRETCH`], from sample `start` on.
    #[inline(always)]
    fn locate(&mut self, start: usize, vectors: usize, lag: T) {
        let (family, lanes) = (self.family, Pack::<T, S>::LANES);
        let splat = |value: T| Pack::splat(self.ramp.simd, value);
        let (lag, first_tau) = (splat(lag), splat(family.taus.start));
        // The lanes' indices are exact, where their τ would gather roundings.
        let (start, step) = (splat(T::from_count(start)), splat(T::from_count(lanes)));
        let mut indices = self.ramp.mul_add(step, start);
        let middles =
            self.middles.chunks_exact_mut(lanes).zip(self.rounded.chunks_exact_mut(lanes));
        for (middles, rounded) in middles.take(vectors.div_ceil(lanes)) {
            // The later of the two middle lanes' times; a hyperbola falls while τ is negative.
            let left = indices + splat(T::from_count((lanes - 1) / 2)) + first_tau;
            let right = indices + splat(T::from_count(lanes / 2)) + first_tau;
            let tau = if family.hyperbolic { right.max(-left) } else { right };
            let middle = family.position(tau, lag) + Pack::rounder(lag.simd);
            middle.store(rounded);
            (middle - Pack::rounder(lag.simd)).store(middles);
            indices = step.mul_add(step, indices);
        }
        let mut indices = self.ramp + start;
        for position in &mut self.positions[..vectors] {
            *position = family.position(indices + first_tau, lag);
            indices = indices + step;
        }
    }

    /// The intersection of the located vector with this `index`.
    #[inline(always)]
    fn intersection(&self, index: usize) -> Intersection<T, S> {
        let (simd, lanes) = (self.ramp.simd, Pack::<T, S>::LANES);
        let below = Pack::splat(simd, T::from_count(lanes / 2));
        let above = Pack::splat(simd, T::from_count((lanes - 1) / 2));
        let origin = Pack::rounder(simd) + below;
        let offset = self.positions[index] - Pack::splat(simd, self.middles[index]);
        // A tie may round one place too far; its neighbour's polynomial then serves.
        let polynomial = offset.max(-below).min(above) + origin;
        let first = Pack::<T, S>::lowest_bits(self.rounded[index]) - lanes / 2;
        Intersection { first, polynomial, distance: offset - (polynomial - origin) }
    }
}

/// The first sample of each stretch of these `samples`, and its number of vectors.
#[inline(always)]
fn stretches(samples: Range<usize>, lanes: usize) -> impl Iterator<Item = (usize, usize)> {
    let end = samples.end;
    samples
        .step_by(STRETCH * lanes)
        .map(move |start| (start, (end - start).div_ceil(lanes).min(STRETCH)))
}

/// Adds each curve's trace to its row.
pub(super) struct AddCurves<'a, T> {
    pub family: &'a Curves<T>,
    pub curves: &'a mut dyn Iterator<Item = Curve<T>>,
    /// `[trace][power][position]`: the polynomials' coefficients.
    pub tables: &'a [T],
    pub powers: usize,
    /// The positions of a trace.
    pub period: usize,
    pub rows: &'a mut [T],
}

impl<T: Real> WithSimd for AddCurves<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.powers {
            3 => self.add(simd, 3),
            4 => self.add(simd, 4),
            powers => self.add(simd, powers),
        }
    }
}

impl<T: Real> AddCurves<'_, T> {
    /// Inlined with a constant number of `powers` for the usual tolerances, which unrolls Horner's
    /// rule.
    #[inline(always)]
    fn add<S: Simd>(self, simd: S, powers: usize) {
        let Self { family, curves, tables, period, rows, .. } = self;
        let lanes = Pack::<T, S>::LANES;
        let mut walk = CurveWalk::new(simd, family);
        for Curve { lag, trace, row, samples } in curves {
            let (table, row) = (&tables[trace..], &mut rows[row]);
            for (start, vectors) in stretches(samples, lanes) {
                walk.locate(start, vectors, lag);
                let mut sums = row[start..].chunks_exact_mut(lanes);
                let whole = vectors.min(sums.len());
                for (index, sum) in (0..whole).zip(&mut sums) {
                    let value = walk.intersection(index).read(table, powers, period);
                    (Pack::load(simd, sum) + value).store(sum);
                }
                if whole < vectors {
                    let value = walk.intersection(whole).read(table, powers, period);
                    let sum = sums.into_remainder();
                    (Pack::load_padded(simd, sum) + value).store_truncated(sum);
                }
            }
        }
    }
}

/// The adjoint of [`AddCurves`]: spreads each curve's row onto its trace's polynomials.
pub(super) struct SpreadCurves<'a, T> {
    pub family: &'a Curves<T>,
    pub curves: &'a mut dyn Iterator<Item = Curve<T>>,
    /// `[trace][position][padded power]`: the coefficients, which are added to.
    pub slots: &'a mut [T],
    pub powers: usize,
    pub rows: &'a [T],
}

impl<T: Real> WithSimd for SpreadCurves<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match padded(self.powers) {
            4 => self.spread::<S, 4>(simd),
            8 => self.spread::<S, 8>(simd),
            _ => self.spread::<S, 16>(simd),
        }
    }
}

impl<T: Real> SpreadCurves<'_, T> {
    /// Several lanes may meet one position, so they add to it one by one, all powers at once.
    #[inline(always)]
    fn spread<S: Simd, const N: usize>(self, simd: S) {
        let Self { family, curves, slots, rows, .. } = self;
        let slots = slots.as_chunks_mut::<N>().0;
        let lanes = Pack::<T, S>::LANES;
        let mut walk = CurveWalk::new(simd, family);
        let mut intersections =
            [Intersection { first: 0, polynomial: walk.ramp, distance: walk.ramp }; STRETCH];
        for Curve { lag, trace, row, samples } in curves {
            let (slots, row) = (&mut slots[trace..], &rows[row]);
            for (start, vectors) in stretches(samples, lanes) {
                walk.locate(start, vectors, lag);
                // Found ahead, the slots' addresses do not hold up the additions.
                let found = &mut intersections[..vectors];
                for (index, at) in found.iter_mut().enumerate() {
                    *at = walk.intersection(index);
                }
                for (at, sample) in found.iter().zip((start..).step_by(lanes)) {
                    let mut powers = [Pack::load_padded(simd, &row[sample..]); N];
                    for power in 1..N {
                        powers[power] = powers[power - 1] * at.distance;
                    }
                    let by_lane = Pack::interleave(powers);
                    let slots = &mut slots[at.first..][..lanes];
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
