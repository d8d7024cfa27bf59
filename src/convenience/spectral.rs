//! Allocating forms of the spectral tools.

use std::vec::Vec;

use crate::sphere::{
    EulerAngles, MAX_DEGREE, Window, coefficient_count, cross_spectrum, filter, inverse_laplacian,
    laplacian, power_spectrum, rotate, rotation_scratch_bytes,
};
use crate::support::error::require_at_most;
use crate::support::field_buffers::{copy, count_fields, require_exact_len, transform_all, zeros};
use crate::{Complex, Real, Result};

/// The power C_l of all the fields in `coeffs`, by [`power_spectrum`]: `lmax + 1` values for each.
///
/// # Errors
/// If `lmax` or `mmax` is out of range, the length of `coeffs` is no multiple of
/// [`coefficient_count`], or memory runs out.
pub fn power_spectrum_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    coeffs: &[Complex<T>],
) -> Result<Vec<T>> {
    let fields = count_series(lmax, mmax, coeffs.len())?;
    let mut spectrum = zeros(fields, lmax + 1)?;
    power_spectrum(lmax, mmax, fields, coeffs, &mut spectrum)?;
    Ok(spectrum)
}

/// The [`cross_spectrum`] of each field in `coeffs` with its partner in `others`: `lmax + 1` values
/// for each pair.
///
/// # Errors
/// As [`power_spectrum_alloc`], or if the two inputs differ in length.
pub fn cross_spectrum_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    coeffs: &[Complex<T>],
    others: &[Complex<T>],
) -> Result<Vec<T>> {
    let fields = count_series(lmax, mmax, coeffs.len())?;
    require_exact_len("others", others.len(), coeffs.len())?;
    let mut spectrum = zeros(fields, lmax + 1)?;
    cross_spectrum(lmax, mmax, fields, coeffs, others, &mut spectrum)?;
    Ok(spectrum)
}

/// A copy of all the fields in `coeffs` with each a_lm multiplied by `factors[l]`, by [`filter`].
///
/// # Errors
/// As [`filter`] and [`power_spectrum_alloc`].
pub fn filter_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    factors: &[T],
    coeffs: &[Complex<T>],
) -> Result<Vec<Complex<T>>> {
    let fields = count_series(lmax, mmax, coeffs.len())?;
    let mut filtered = copy(coeffs)?;
    filter(lmax, mmax, factors, fields, &mut filtered)?;
    Ok(filtered)
}

/// The coefficients of the [`laplacian`] of all the fields in `coeffs`, on a sphere of this `radius`.
///
/// # Errors
/// As [`laplacian`] and [`power_spectrum_alloc`].
pub fn laplacian_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    radius: f64,
    coeffs: &[Complex<T>],
) -> Result<Vec<Complex<T>>> {
    let fields = count_series(lmax, mmax, coeffs.len())?;
    let mut result = copy(coeffs)?;
    laplacian(lmax, mmax, radius, fields, &mut result)?;
    Ok(result)
}

/// The coefficients that solve Poisson's equation for all the sources in `coeffs`, on a sphere of
/// this `radius`, by [`inverse_laplacian`].
///
/// # Errors
/// As [`inverse_laplacian`] and [`power_spectrum_alloc`].
pub fn inverse_laplacian_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    radius: f64,
    coeffs: &[Complex<T>],
) -> Result<Vec<Complex<T>>> {
    let fields = count_series(lmax, mmax, coeffs.len())?;
    let mut solution = copy(coeffs)?;
    inverse_laplacian(lmax, mmax, radius, fields, &mut solution)?;
    Ok(solution)
}

/// The coefficients of all the fields in `coeffs` once they are turned by `angles`, by [`rotate`].
/// The result has all orders up to `lmax`, whatever `mmax` is.
///
/// # Errors
/// As [`rotate`] and [`power_spectrum_alloc`].
pub fn rotate_alloc<T: Real>(
    lmax: usize,
    mmax: usize,
    angles: EulerAngles,
    coeffs: &[Complex<T>],
) -> Result<Vec<Complex<T>>> {
    transform_all(
        "coeffs",
        coeffs,
        [series_len(lmax, mmax)?, series_len(lmax, lmax)?],
        |_| rotation_scratch_bytes(lmax),
        |fields, coeffs, rotated, scratch| {
            rotate(lmax, mmax, angles, fields, coeffs, rotated, scratch)
        },
    )
}

impl Window {
    /// The `lmax + 1` factors of the degrees from 0 to `lmax`, by [`Self::fill`].
    ///
    /// # Errors
    /// If `lmax` or a parameter is out of range, or memory runs out.
    pub fn fill_alloc<T: Real>(self, lmax: usize) -> Result<Vec<T>> {
        let mut factors = zeros(1, series_len(lmax, 0)?)?;
        self.fill(lmax, &mut factors)?;
        Ok(factors)
    }
}

/// The coefficients in one field, once `lmax` and `mmax` are found to be in range.
#[inline]
pub(super) fn series_len(lmax: usize, mmax: usize) -> Result<usize> {
    require_at_most("lmax", lmax, MAX_DEGREE)?;
    coefficient_count(lmax, mmax)
}

/// How many fields lie in `given` coefficients.
#[inline]
fn count_series(lmax: usize, mmax: usize, given: usize) -> Result<usize> {
    count_fields("coeffs", given, series_len(lmax, mmax)?)
}
