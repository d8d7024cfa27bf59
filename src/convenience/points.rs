//! Allocating forms of series at points: in space, on geodetic grids, and scattered over the sphere.

use std::vec::Vec;

use super::spectral::series_len;
use crate::sphere::{
    GeodeticGrid, PointOptions, Scattered, evaluate_geodetic, evaluate_spherical, magnetic_field,
    model_at_year,
};
use crate::support::field_buffers::{require_exact_len, transform_all, zeros};
use crate::{Complex, Real, Result};

/// The value and the gradient of one series at each point (r, θ, φ), by [`evaluate_spherical`].
///
/// # Errors
/// As [`evaluate_spherical`], if `coeffs` is not exactly one series, or if memory runs out.
pub fn evaluate_spherical_alloc<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
) -> Result<(Vec<T>, Vec<[T; 3]>)> {
    let (mut values, mut gradients) = outputs(options, coeffs.len(), points.len())?;
    evaluate_spherical(options, coeffs, points, &mut values, &mut gradients)?;
    Ok((values, gradients))
}

/// The value and the gradient of one series at each point (latitude, longitude, height), by
/// [`evaluate_geodetic`].
///
/// # Errors
/// As [`evaluate_geodetic`], if `coeffs` is not exactly one series, or if memory runs out.
pub fn evaluate_geodetic_alloc<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
) -> Result<(Vec<T>, Vec<[T; 3]>)> {
    let (mut values, mut gradients) = outputs(options, coeffs.len(), points.len())?;
    evaluate_geodetic(options, coeffs, points, &mut values, &mut gradients)?;
    Ok((values, gradients))
}

/// The seven magnetic elements of one series at each point, by [`magnetic_field`].
///
/// # Errors
/// As [`magnetic_field`], if `coeffs` is not exactly one series, or if memory runs out.
pub fn magnetic_field_alloc<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
) -> Result<Vec<[T; 7]>> {
    require_one_series(options, "coeffs", coeffs.len())?;
    let mut elements = zeros(1, points.len())?;
    magnetic_field(options, coeffs, points, &mut elements)?;
    Ok(elements)
}

/// A model's coefficients at a date, by [`model_at_year`].
///
/// # Errors
/// As [`model_at_year`], if `coeffs` or `rates` is not exactly one series, or if memory runs out.
pub fn model_at_year_alloc<T: Real>(
    options: &PointOptions,
    years: [f64; 2],
    year: f64,
    coeffs: &[Complex<T>],
    rates: &[Complex<T>],
) -> Result<Vec<Complex<T>>> {
    require_one_series(options, "coeffs", coeffs.len())?;
    require_one_series(options, "rates", rates.len())?;
    let mut current = zeros(1, coeffs.len())?;
    model_at_year(options, years, year, coeffs, rates, &mut current)?;
    Ok(current)
}

fn require_one_series(options: &PointOptions, name: &str, given: usize) -> Result<()> {
    require_exact_len(name, given, series_len(options.lmax, options.mmax.unwrap_or(options.lmax))?)
}

/// Room for the values and gradients at so many `points`, if the `given` coefficients are one series.
fn outputs<T: Real>(
    options: &PointOptions,
    given: usize,
    points: usize,
) -> Result<(Vec<T>, Vec<[T; 3]>)> {
    require_one_series(options, "coeffs", given)?;
    Ok((zeros(1, points)?, zeros(1, points)?))
}

impl GeodeticGrid {
    /// The quantity on the grid, by [`Self::synthesis`].
    ///
    /// # Errors
    /// If `coeffs` is not exactly one model, a coefficient is not finite, or memory runs out.
    pub fn synthesis_alloc(&self, coeffs: &[Complex<f64>]) -> Result<Vec<f64>> {
        require_exact_len("coeffs", coeffs.len(), self.coefficient_count())?;
        let mut grid = zeros(1, self.grid_len())?;
        self.synthesis(coeffs, &mut grid, &mut zeros(1, self.scratch_bytes()?)?)?;
        Ok(grid)
    }
}

impl Scattered<'_> {
    /// The values of all the fields in `coeffs` at the points, by [`Self::synthesis`].
    ///
    /// # Errors
    /// If a point is out of range, the two angles differ in number, the length of `coeffs` is no
    /// multiple of [`Self::coefficient_count`], or memory runs out.
    pub fn synthesis_alloc<T: Real>(
        &self,
        coeffs: &[Complex<T>],
        colatitudes: &[f64],
        longitudes: &[f64],
    ) -> Result<Vec<T>> {
        require_exact_len("longitudes", longitudes.len(), colatitudes.len())?;
        transform_all(
            "coeffs",
            coeffs,
            [self.coefficient_count(), colatitudes.len()],
            |_| self.scratch_bytes(),
            |fields, coeffs, values, scratch| {
                self.synthesis(fields, coeffs, colatitudes, longitudes, values, scratch)
            },
        )
    }

    /// The coefficients that [`Self::adjoint_synthesis`] gives for all the fields in `values`.
    /// Without any points, that is one field of zeros.
    ///
    /// # Errors
    /// If a point is out of range, the two angles differ in number, the length of `values` is no
    /// multiple of that number, or memory runs out.
    pub fn adjoint_synthesis_alloc<T: Real>(
        &self,
        values: &[T],
        colatitudes: &[f64],
        longitudes: &[f64],
    ) -> Result<Vec<Complex<T>>> {
        require_exact_len("longitudes", longitudes.len(), colatitudes.len())?;
        transform_all(
            "values",
            values,
            [colatitudes.len(), self.coefficient_count()],
            |_| self.scratch_bytes(),
            |fields, values, coeffs, scratch| {
                self.adjoint_synthesis(fields, values, colatitudes, longitudes, coeffs, scratch)
            },
        )
    }
}
