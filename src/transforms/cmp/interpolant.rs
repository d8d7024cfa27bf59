//! A trace between its samples: a Kaiser-windowed sinc, as one polynomial around each sample.

use core::f64::consts::PI;

use pulp::{Simd, WithSimd};

use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::workspace::Carve;
use crate::{Real, SimdLevel};

/// The samples on either side that the sinc reaches.
const RADIUS: usize = 16;
const TAPS: usize = 2 * RADIUS + 1;

/// Kaiser's β for a band that ends at 0.8 of the Nyquist frequency.
const BETA: f64 = 10.3;

/// The coefficients of each polynomial. Their error then matches the window's.
const POWERS: usize = 7;

/// One trace at a time, as polynomials in the distance μ from the nearest sample.
pub(super) struct Interpolant<'a, T> {
    /// `[tap][power]`: the weights that give each coefficient.
    filters: &'a mut [T],
    /// The trace, between zeros.
    padded: &'a mut [T],
    /// `[power][sample]`, with `stride` samples.
    polynomials: &'a mut [T],
    stride: usize,
}

impl<'a, T: Real> Interpolant<'a, T> {
    pub fn carve(scratch: &mut impl Carve<'a>, samples: usize) -> Self {
        // A whole vector can be read from the sample after the last.
        let stride = samples.next_multiple_of(MAX_LANES) + MAX_LANES;
        Self {
            filters: scratch.array(TAPS * POWERS),
            padded: scratch.array(stride + TAPS),
            polynomials: scratch.array(POWERS * stride),
            stride,
        }
    }

    /// Makes the filters. It comes before the first [`Self::load`].
    pub fn prepare(&mut self) {
        // Chebyshev's points, from the middle outwards, so that samples are reproduced exactly.
        let nodes: [f64; POWERS] = core::array::from_fn(|k| {
            let sign = if k % 2 == 0 { 0.5 } else { -0.5 };
            sign * libm::sin(PI * k.div_ceil(2) as f64 / POWERS as f64)
        });
        let peak = bessel_i0(BETA);
        for (tap, filter) in self.filters.chunks_exact_mut(POWERS).enumerate() {
            let mut terms = nodes.map(|distance| windowed_sinc(distance, tap) / peak);
            // Newton's divided differences, and from them the powers' coefficients.
            for order in 1..POWERS {
                for k in (order..POWERS).rev() {
                    terms[k] = (terms[k] - terms[k - 1]) / (nodes[k] - nodes[k - order]);
                }
            }
            for order in (0..POWERS - 1).rev() {
                for k in order..POWERS - 1 {
                    terms[k] -= nodes[order] * terms[k + 1];
                }
            }
            filter.copy_from_slice(&terms.map(T::from_f64));
        }
        self.padded.fill(T::zero());
    }

    /// Holds a `trace`, divided by its `unit`.
    pub fn load(&mut self, trace: &[T], unit: T, level: SimdLevel) {
        self.padded[RADIUS..].iter_mut().zip(trace).for_each(|(own, &value)| *own = value / unit);
        level.run(Filter(self));
    }

    /// The value at a `position` within half a sample of the trace.
    pub fn at(&self, position: f64) -> T {
        let nearest = (position + 0.5) as usize;
        let distance = T::from_f64(position - nearest as f64);
        let terms = (0..POWERS).rev().map(|power| self.polynomials[power * self.stride + nearest]);
        terms.fold(T::zero(), |value, term| value * distance + term)
    }

    /// The same at `positions` that rise by at most a sample from lane to lane.
    #[inline(always)]
    pub fn at_lanes<S: Simd>(&self, positions: Pack<T, S>) -> Pack<T, S> {
        let (simd, lanes) = (positions.simd, Pack::<T, S>::LANES);
        let (zero, rounder) = (Pack::zero(simd), Pack::rounder(simd));
        let rounded = Pack::splat(simd, positions.lanes()[0]).max(zero) + rounder;
        let first = Pack::<T, S>::lowest_bits(rounded.lanes()[0]).min(self.stride - lanes);
        let offsets = positions - (rounded - rounder);
        // A tie may round one place too far; its neighbour's polynomial then serves.
        let nearest = offsets.max(zero).min(Pack::splat(simd, T::from_count(lanes - 1))) + rounder;
        let distances = offsets - (nearest - rounder);
        let table = &self.polynomials[first..first + (POWERS - 1) * self.stride + lanes];
        let mut values = nearest.look_up(&table[(POWERS - 1) * self.stride..]);
        for power in (0..POWERS - 1).rev() {
            values = values.mul_add(distances, nearest.look_up(&table[power * self.stride..]));
        }
        values
    }
}

/// Finds the polynomials of the padded trace.
struct Filter<'a, 'b, T>(&'a mut Interpolant<'b, T>);

impl<T: Real> WithSimd for Filter<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Interpolant { filters, padded, polynomials, stride } = self.0;
        for first in (0..*stride).step_by(Pack::<T, S>::LANES) {
            let mut sums = [Pack::zero(simd); POWERS];
            for (tap, filter) in filters.chunks_exact(POWERS).enumerate() {
                let values = Pack::load(simd, &padded[first + tap..]);
                for (sum, &weight) in sums.iter_mut().zip(filter) {
                    *sum = values.mul_add(Pack::splat(simd, weight), *sum);
                }
            }
            for (power, sum) in sums.into_iter().enumerate() {
                sum.store(&mut polynomials[power * *stride + first..]);
            }
        }
    }
}

/// The weight of a `tap` at a `distance` from the middle one, times I₀(β).
fn windowed_sinc(distance: f64, tap: usize) -> f64 {
    let x = distance + RADIUS as f64 - tap as f64;
    let sign = if (tap + RADIUS).is_multiple_of(2) { 1.0 } else { -1.0 };
    let sinc = if x == 0.0 { 1.0 } else { sign * libm::sin(PI * distance) / (PI * x) };
    let share = 2.0 * x / TAPS as f64;
    sinc * bessel_i0(BETA * libm::sqrt(1.0 - share * share))
}

/// I₀(x) by its series, for x up to [`BETA`].
fn bessel_i0(x: f64) -> f64 {
    (1..=22).rev().fold(1.0, |sum, k| 1.0 + sum * (0.25 * x * x / f64::from(k * k)))
}
