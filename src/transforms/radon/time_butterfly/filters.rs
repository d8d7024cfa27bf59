//! Short filters that take a band-limited signal to its [polynomials](super::super::farrow).
//!
//! The signal is interpolated by a sinc under the exponential of a semicircle. Each tap of that is
//! replaced by its interpolating polynomial in the distance μ from the middle sample.

use core::f64::consts::PI;

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::chebyshev::monomials;
use crate::kernels::semicircle::semicircle;
use crate::kernels::simd::Pack;
use crate::transforms::radon::curve_walk::padded;
use crate::transforms::radon::farrow::MAX_POWERS;

/// The share of the tolerance for the window, whose error is about exp(−β).
const WINDOW_SHARE: f64 = 0.1;

/// The most taps on each side. A band that needs more is left to the other methods.
const MAX_RADIUS: usize = 24;

/// The powers that are filtered together. A [`padded`] number of powers is a multiple of this.
const TOGETHER: usize = 4;

/// The positions of one power that the adjoint takes out of their slots at a time: whole vectors.
const SEPARATED: usize = 512;

/// The window's β for each sample of its half width. Its spectrum then fills the gap between the
/// highest `frequency`, in turns per sample, and the Nyquist frequency.
fn beta_per_sample(frequency: f64) -> f64 {
    PI * (1.0 - 2.0 * frequency)
}

/// The taps on each side of the middle that meet the `tolerance` up to this `frequency`.
pub(super) fn radius(frequency: f64, tolerance: f64) -> Option<usize> {
    let beta = -libm::log(WINDOW_SHARE * tolerance);
    (1..=MAX_RADIUS).find(|&radius| (radius as f64 + 0.5) * beta_per_sample(frequency) >= beta)
}

/// The filter of each power.
#[derive(Clone, Copy)]
pub(super) struct PowerFilters<'a, T> {
    /// `[tap][padded power]`.
    taps: &'a [T],
    powers: usize,
}

impl<'a, T: Real> PowerFilters<'a, T> {
    /// The reals that [`Self::new`] takes.
    pub fn len(radius: usize, powers: usize) -> usize {
        (2 * radius + 1) * padded(powers)
    }

    pub fn new(frequency: f64, powers: usize, taps: &'a mut [T]) -> Self {
        let half_width = 0.5 * (taps.len() / padded(powers)) as f64;
        let beta = half_width * beta_per_sample(frequency);
        for (tap, slot) in taps.chunks_exact_mut(padded(powers)).enumerate() {
            let terms = monomials::<MAX_POWERS>(powers, |distance| {
                let x = distance + half_width - 0.5 - tap as f64;
                let sinc = if x == 0.0 { 1.0 } else { libm::sin(PI * x) / (PI * x) };
                sinc * semicircle(beta, x / half_width)
            });
            slot.iter_mut().zip(terms).for_each(|(to, term)| *to = T::from_f64(term));
        }
        Self { taps, powers }
    }

    /// The kernel that sets `tables`, `[power][position]`, from a `signal` that starts one radius
    /// earlier and ends one later. The positions fill whole vectors.
    pub fn expand(self, signal: &'a [T], tables: &'a mut [T]) -> impl WithSimd<Output = ()> {
        Expand { filters: self, signal, tables }
    }

    /// The kernel that sets a `signal` to the adjoint of [`Self::expand`] for these `slots`,
    /// `[position][padded power]`.
    pub fn collect(self, slots: &'a [T], signal: &'a mut [T]) -> impl WithSimd<Output = ()> {
        Collect { filters: self, slots, signal }
    }
}

struct Expand<'a, T> {
    filters: PowerFilters<'a, T>,
    signal: &'a [T],
    tables: &'a mut [T],
}

impl<T: Real> WithSimd for Expand<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { filters: PowerFilters { taps, powers }, signal, tables } = self;
        let len = tables.len() / powers;
        for (part, tables) in tables.chunks_mut(TOGETHER * len).enumerate() {
            let taps = taps.as_chunks::<TOGETHER>().0[part..].iter();
            let taps = taps.step_by(padded(powers) / TOGETHER);
            for position in (0..len).step_by(Pack::<T, S>::LANES) {
                let mut sums = [Pack::zero(simd); TOGETHER];
                for (tap, weights) in taps.clone().enumerate() {
                    let values = Pack::load(simd, &signal[position + tap..]);
                    for (sum, &weight) in sums.iter_mut().zip(weights) {
                        *sum = values.mul_add(Pack::splat(simd, weight), *sum);
                    }
                }
                for (power, sum) in sums.into_iter().enumerate() {
                    if let Some(table) = tables.get_mut(power * len..(power + 1) * len) {
                        sum.store(&mut table[position..]);
                    }
                }
            }
        }
    }
}

struct Collect<'a, T> {
    filters: PowerFilters<'a, T>,
    slots: &'a [T],
    signal: &'a mut [T],
}

impl<T: Real> WithSimd for Collect<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { filters: PowerFilters { taps, powers }, slots, signal } = self;
        let (lanes, width) = (Pack::<T, S>::LANES, padded(powers));
        signal.fill(T::zero());
        let mut table = [T::zero(); SEPARATED];
        for (first, slots) in (0..).step_by(SEPARATED).zip(slots.chunks(SEPARATED * width)) {
            let table = &mut table[..slots.len() / width];
            for power in 0..powers {
                table
                    .iter_mut()
                    .zip(slots.chunks_exact(width))
                    .for_each(|(to, slot)| *to = slot[power]);
                for (tap, weights) in taps.chunks_exact(width).enumerate() {
                    let weight = Pack::splat(simd, weights[power]);
                    for (sum, values) in
                        signal[first + tap..].chunks_exact_mut(lanes).zip(table.chunks_exact(lanes))
                    {
                        Pack::load(simd, values).mul_add(weight, Pack::load(simd, sum)).store(sum);
                    }
                }
            }
        }
    }
}
