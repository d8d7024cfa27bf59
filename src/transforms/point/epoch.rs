//! A model that changes linearly in time, brought to one date.

use super::PointOptions;
use super::precision::narrow;
use crate::sphere::coefficient_count;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::{Complex, Real, Result};

/// Sets `current` to `coeffs` + (`year` − `epoch`) `rates`: a model's coefficients at a date.
///
/// - `options`: the series' degrees and orders. Each buffer holds its
///   [`coefficient_count`](crate::sphere::coefficient_count).
/// - `epoch`, `last_year`: the decimal year at which `coeffs` hold, and the last that the model
///   covers.
/// - `rates`: the yearly change of each coefficient.
///
/// Given `f32`, it does no arithmetic in `f64`, and so rounds years to about an hour.
///
/// # Errors
/// If a buffer is too short, or `year` is not within the model's years. Nothing is then written.
pub fn model_at_year<T: Real>(
    options: &PointOptions,
    [epoch, last_year]: [f64; 2],
    year: f64,
    coeffs: &[Complex<T>],
    rates: &[Complex<T>],
    current: &mut [Complex<T>],
) -> Result<()> {
    let count = coefficient_count(options.lmax, options.mmax.unwrap_or(options.lmax))?;
    require_len("coeffs", count, coeffs.len())?;
    require_len("rates", count, rates.len())?;
    require_len("current", count, current.len())?;
    let span = narrow::<T>(last_year) - narrow(epoch);
    let elapsed = narrow::<T>(year) - narrow(epoch);
    require!(
        span.is_finite() && (T::zero()..=span).contains(&elapsed),
        "the year must lie from the model's epoch to its last year",
        year,
        epoch,
        last_year
    )?;
    for ((now, &then), &rate) in current.iter_mut().zip(coeffs).zip(rates).take(count) {
        *now = then + rate * elapsed;
    }
    Ok(())
}
