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
/// wait for its square root.
const STRETCH: usize = 16;

/// Follows one curve after another.
struct CurveWalk<'a, T: Real, S: Simd> {
    family: &'a Curves<T>,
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
    fn new(simd: S, family: &'a Curves<T>) -> Self {
        let ramp = Pack::load(simd, &core::array::from_fn::<T, MAX_LANES, _>(T::from_count));
        let intersections = [Intersection { polynomial: ramp, distance: ramp }; STRETCH];
        Self { family, ramp, intersections, firsts: [0; STRETCH] }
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
        let curves = *self.family;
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
        for Curve { lag, trace, row, mut samples } in curves {
            let (table, row) = (&tables[trace..], &mut rows[row]);
            while !samples.is_empty() {
                for (sample, first, at) in walk.stretch(&mut samples, lag) {
                    let table = &table[first..first + (powers - 1) * period + lanes];
                    let mut value = at.polynomial.look_up(&table[(powers - 1) * period..]);
                    for power in (0..powers - 1).rev() {
                        let coefficient = at.polynomial.look_up(&table[power * period..]);
                        value = value.mul_add(at.distance, coefficient);
                    }
                    let sum = &mut row[sample..];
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
        for Curve { lag, trace, row, mut samples } in curves {
            let (slots, row) = (&mut slots[trace..], &rows[row]);
            while !samples.is_empty() {
                for (sample, first, at) in walk.stretch(&mut samples, lag) {
                    let mut powers = [Pack::load_padded(simd, &row[sample..]); N];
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
