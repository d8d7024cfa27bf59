//! A spherical harmonic series and its gradient at points in space, with no plan and no scratch.
//!
//! | File | Job |
//! |---|---|
//! | [`series`] | checks the coefficients, and reads every convention alike |
//! | [`coordinates`] | checks the points, and converts to geocentric coordinates and back |
//! | [`recurrence`] | sums over the degrees l of one order |
//! | [`vector`] | carries points from order to order, and forms the value and the gradient |
//! | [`sums`] | drives the sums over points, orders and degrees |
//! | [`tables`] | holds the recurrence's constants at low degrees, for a microcontroller |
//! | [`epoch`] | brings a model's coefficients to a date |
//! | [`magnetic`] | turns a gradient into the magnetic elements |
//!
//! Given `f32`, nothing here computes in `f64`, which a small processor would have to emulate.

mod coordinates;
mod epoch;
mod magnetic;
mod options;
mod precision;
mod recurrence;
mod series;
mod sums;
mod tables;
mod vector;

use num_complex::Complex;

pub(crate) use self::coordinates::CoordinateSystem;
pub use self::epoch::model_at_year;
pub use self::magnetic::magnetic_field;
pub use self::options::{Convention, PointOptions, RadialLaw};
pub(crate) use self::precision::narrow;
pub(crate) use self::series::HarmonicSeries;
use self::sums::PointEvaluation;
use crate::support::error::require_len;
use crate::{Real, Result, SimdLevel};

/// Evaluates a spherical harmonic series f and its gradient at points in spherical coordinates.
///
/// Each point costs O(lmax · mmax). Points share SIMD vectors, so pass many in one call.
///
/// - `options`: the series' degrees, orders, convention and dependence on the radius.
/// - `coeffs`: [`coefficient_count`](crate::sphere::coefficient_count)`(lmax, mmax)` coefficients,
///   by order and then by degree. Imaginary parts at m = 0 are ignored.
/// - `points`: (r, θ, φ) for each point. The radius r is in the unit of `options.radius`, and is
///   positive, or zero for an interior series. The colatitude θ is from 0 to π and the longitude φ
///   within a thousand turns of 0, both in radians.
/// - `values`: receives f, one value for each point.
/// - `gradients`: receives (∂f/∂r, ∂f/∂θ / r, ∂f/∂φ / (r sin θ)) for each point: the components up,
///   south and east. At a pole or the centre these are the limits along the given θ and φ.
///
/// # Errors
/// If a buffer is too short, or an option, a coefficient or a point is not finite or out of range.
/// Nothing is then written.
pub fn evaluate_spherical<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    let series = HarmonicSeries::new(options, coeffs)?;
    evaluate(series, CoordinateSystem::Spherical, points, values, gradients)
}

/// Evaluates a spherical harmonic series f and its gradient at points in geodetic coordinates.
///
/// - `options`: as for [`evaluate_spherical`], and the ellipsoid. The reference radius must be in
///   the unit of the ellipsoid's axis, which is the metre by default.
/// - `coeffs`: as for [`evaluate_spherical`].
/// - `points`: (latitude, longitude, height) for each point. The geodetic latitude is from −90 to
///   90 and the longitude within a thousand turns of 0, both in degrees. The height above the
///   ellipsoid is in the unit of its semi-axes a and b, above −b²/a and at most 10⁹ a.
/// - `values`: receives f, one value for each point.
/// - `gradients`: receives the gradient of f for each point, as its components north, east and down
///   along the ellipsoid's normal.
///
/// # Errors
/// If a buffer is too short, or an option, a coefficient or a point is not finite or out of range.
/// Nothing is then written.
pub fn evaluate_geodetic<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    let series = HarmonicSeries::new(options, coeffs)?;
    evaluate(series, CoordinateSystem::geodetic(options)?, points, values, gradients)
}

/// Checks the buffers and every point, and then sums with the best instruction set.
fn evaluate<T: Real>(
    series: HarmonicSeries<T>,
    system: CoordinateSystem<T>,
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    require_len("values", points.len(), values.len())?;
    require_len("gradients", points.len(), gradients.len())?;
    system.check_all(points, series.radial_law)?;
    SimdLevel::resolve(None)?.run(PointEvaluation { series, system, points, values, gradients });
    Ok(())
}
