//! Angular power spectra and cross spectra of real fields.

use super::Truncation;
use crate::support::error::require_len;
use crate::{Complex, Real, Result};

/// Computes each real field's angular power spectrum C_l = Σ |a_lm|² / (2l + 1).
///
/// The sum is over m from −l to l, so a stored coefficient with m > 0 counts twice. Orders past
/// `mmax` count as zero.
///
/// - `lmax`, `mmax`: the highest degree and order, with `mmax` ≤ `lmax` ≤
///   [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
/// - `fields`: the number of fields, which lie one after another.
/// - `coeffs`: [`coefficient_count`](crate::sphere::coefficient_count)`(lmax, mmax)` coefficients
///   for each field, by order and then by degree. Imaginary parts at m = 0 are ignored.
/// - `spectrum`: receives `lmax + 1` values for each field, from C_0 to C_lmax.
///
/// # Errors
/// If `lmax` or `mmax` is out of range, or a buffer is too short.
pub fn power_spectrum<T: Real>(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: &[Complex<T>],
    spectrum: &mut [T],
) -> Result<()> {
    cross_spectrum(lmax, mmax, fields, coeffs, coeffs, spectrum)
}

/// Computes the cross spectrum C_l = Σ a_lm conj(b_lm) / (2l + 1) of each pair of real fields.
///
/// The sum is over m from −l to l, which makes it real. Orders past `mmax` count as zero.
///
/// - `lmax`, `mmax`: the highest degree and order, with `mmax` ≤ `lmax` ≤
///   [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
/// - `fields`: the number of pairs. The fields of each buffer lie one after another.
/// - `coeffs`: the first field a of each pair, as for [`power_spectrum`].
/// - `others`: the second field b of each pair, with the length and layout of `coeffs`.
/// - `spectrum`: receives `lmax + 1` values for each pair, from C_0 to C_lmax.
///
/// # Errors
/// If `lmax` or `mmax` is out of range, or a buffer is too short.
pub fn cross_spectrum<T: Real>(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: &[Complex<T>],
    others: &[Complex<T>],
    spectrum: &mut [T],
) -> Result<()> {
    let truncation = Truncation::new(lmax, mmax)?;
    let used = truncation.require("coeffs", fields, coeffs.len())?;
    truncation.require("others", fields, others.len())?;
    require_len("spectrum", fields * (lmax + 1), spectrum.len())?;
    let pairs = coeffs[..used].chunks(truncation.count).zip(others.chunks(truncation.count));
    for ((a, b), spectrum) in pairs.zip(spectrum.chunks_mut(lmax + 1)) {
        spectrum.fill(T::zero());
        for m in 1..=mmax {
            let terms = a[truncation.order(m)].iter().zip(&b[truncation.order(m)]);
            for (sum, (a, b)) in spectrum[m..].iter_mut().zip(terms) {
                *sum += a.re * b.re + a.im * b.im;
            }
        }
        // Order 0 comes first in a field, and counts once. The others also stand for −m.
        for (l, sum) in spectrum.iter_mut().enumerate() {
            *sum = (a[l].re * b[l].re + (*sum + *sum)) / T::from_count(2 * l + 1);
        }
    }
    Ok(())
}
