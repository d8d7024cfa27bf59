//! A trace as one polynomial for each position n, in the distance μ from it (Farrow, 1988).
//!
//! On |μ| ≤ ½ each frequency's exp(iωμ) is replaced by its interpolant on the Chebyshev points. The
//! coefficients of one power, over all n, are then one inverse FFT.

use core::f64::consts::PI;

use super::curve_walk::padded;
use super::spectra::FftBatch;
use super::window::Window;
use crate::{Complex, Real, Result};

/// The most coefficients of a polynomial: enough for rounding in f64, on the whole band.
pub(super) const MAX_POWERS: usize = 16;

/// The terms of Taylor's series of exp(iωμ) that reach rounding for |ωμ| ≤ π.
const TAYLOR_TERMS: usize = 32;

/// The fewest powers that meet the `tolerance` at the highest frequency.
pub(super) fn powers_for(window: &Window, tolerance: f64) -> usize {
    let quarter_omega = 0.5 * PI * window.bins().end as f64 / window.period as f64;
    let mut error = 2.0;
    let enough = |&powers: &usize| {
        error *= quarter_omega / powers as f64;
        error <= tolerance
    };
    (1..MAX_POWERS).find(enough).unwrap_or(MAX_POWERS)
}

/// Writes `factors`, `[power][bin]`: the coefficient of that power of μ in the interpolant of the
/// bin's exp(iωμ). Those of odd powers lack their factor i.
pub(super) fn fill_factors<T: Real>(window: &Window, factors: &mut [T]) {
    let bins = window.bins();
    let powers = factors.len() / bins.len();
    let chebyshev = monic_chebyshev(powers);
    for (index, bin) in bins.clone().enumerate() {
        // In y = 2μ, the interpolant is the remainder of Taylor's series by Chebyshev's polynomial.
        let half_omega = PI * bin as f64 / window.period as f64;
        let mut series = [1.0; TAYLOR_TERMS];
        for n in 1..TAYLOR_TERMS {
            series[n] =
                series[n - 1] * half_omega / if n % 2 == 0 { -(n as f64) } else { n as f64 };
        }
        for n in (powers..TAYLOR_TERMS).rev() {
            let quotient = series[n];
            series[n - powers..n]
                .iter_mut()
                .zip(chebyshev)
                .for_each(|(term, t)| *term -= quotient * t);
        }
        for (power, term) in series[..powers].iter().enumerate() {
            factors[power * bins.len() + index] = T::from_f64(term * f64::from(1 << power));
        }
    }
}

/// T_`degree` over its leading coefficient, lowest power first.
fn monic_chebyshev(degree: usize) -> [f64; MAX_POWERS + 1] {
    let mut coefficients = [0.0; MAX_POWERS + 1];
    coefficients[degree] = 1.0;
    for k in (2..=degree).rev().step_by(2) {
        let ratio = (k * (k - 1)) as f64 / (degree * degree - (k - 2) * (k - 2)) as f64;
        coefficients[k - 2] = -ratio * coefficients[k];
    }
    coefficients
}

/// The filters that take a trace's terms to the spectra of its polynomials' coefficients.
#[derive(Clone, Copy)]
pub(super) struct FarrowFilters<'a, T> {
    pub window: &'a Window,
    /// The table of [`fill_factors`].
    pub factors: &'a [T],
}

impl<T: Real> FarrowFilters<'_, T> {
    /// The coefficients of each polynomial: its degree plus one.
    pub fn powers(&self) -> usize {
        self.factors.len() / self.window.bins().len()
    }

    /// The polynomials of these `traces`, as `[trace][power][position]`, from a gather's `terms`.
    pub fn expand<'b>(
        &self,
        terms: &[Complex<T>],
        traces: impl ExactSizeIterator<Item = usize>,
        batch: &'b mut FftBatch<T>,
    ) -> Result<&'b [T]> {
        let (bins, count) = (self.window.bins(), traces.len() * self.powers());
        for (index, trace) in traces.enumerate() {
            let terms = &terms[trace * bins.len()..][..bins.len()];
            for (power, factors) in self.factors.chunks_exact(bins.len()).enumerate() {
                let turned =
                    |z: &Complex<T>| if power % 2 == 0 { *z } else { Complex::new(-z.im, z.re) };
                let terms = terms.iter().zip(factors).map(|(term, &factor)| turned(term) * factor);
                batch.fold(index * self.powers() + power, bins.start, terms);
            }
        }
        batch.backward(count)?;
        Ok(batch.signals(0..count))
    }

    /// Sets the polynomials of trace number `index` in the `batch` from its `slots`,
    /// `[position][padded power]`.
    pub fn set_from_slots(&self, index: usize, slots: &[T], batch: &mut FftBatch<T>) {
        let powers = self.powers();
        for power in 0..powers {
            let table = batch.signal(index * powers + power).iter_mut();
            table.zip(slots.chunks_exact(padded(powers))).for_each(|(to, slot)| *to = slot[power]);
        }
    }

    /// Adds the adjoint of [`Self::expand`] to the `terms`.
    pub fn collect(
        &self,
        batch: &mut FftBatch<T>,
        traces: impl ExactSizeIterator<Item = usize>,
        terms: &mut [Complex<T>],
    ) -> Result<()> {
        let bins = self.window.bins();
        batch.forward(traces.len() * self.powers())?;
        for (index, trace) in traces.enumerate() {
            let terms = &mut terms[trace * bins.len()..][..bins.len()];
            for (power, factors) in self.factors.chunks_exact(bins.len()).enumerate() {
                let values = batch.unfold(index * self.powers() + power, bins.start);
                for ((term, &factor), z) in terms.iter_mut().zip(factors).zip(values) {
                    *term += if power % 2 == 0 { z } else { Complex::new(z.im, -z.re) } * factor;
                }
            }
        }
        Ok(())
    }
}
