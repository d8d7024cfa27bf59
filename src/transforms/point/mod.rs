//! A series and its gradient at scattered points, with no plan and no scratch.
//!
//! Given `f32`, nothing here computes in `f64`, which a small processor would have to emulate.

mod coordinates;
mod options;
mod recurrence;
mod series;
mod sums;

use num_complex::Complex;

use self::coordinates::Frame;
pub(crate) use self::options::narrow;
pub use self::options::{Convention, PointOptions, RadialLaw};
use self::series::Series;
use self::sums::Evaluation;
use crate::support::error::require_len;
use crate::{Real, Result, SimdLevel};

/// The value and the gradient of a series at each point (r, θ, φ).
///
/// The colatitude θ is from 0 to π and the longitude φ within a thousand turns of 0, both in
/// radians. A gradient is (∂f/∂r, ∂f/∂θ / r, ∂f/∂φ / (r sin θ)): up, south and east. At a pole or
/// the centre these are the limits along the given θ and φ.
///
/// # Errors
/// If a buffer is too short, or an option, a coefficient or a point is not finite or out of range.
pub fn evaluate_spherical<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    evaluate(Series::new(options, coeffs)?, Frame::Spherical, points, values, gradients)
}

/// The value and the gradient of a series at each point (latitude, longitude, height).
///
/// The latitude is geodetic, and angles are in degrees. The height is above the options' ellipsoid
/// and in its unit, as the reference radius must be. A gradient's components point north, east and
/// down along the ellipsoid's normal.
///
/// # Errors
/// As for [`evaluate_spherical`].
pub fn evaluate_geodetic<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    evaluate(Series::new(options, coeffs)?, Frame::geodetic(options)?, points, values, gradients)
}

fn evaluate<T: Real>(
    series: Series<T>,
    frame: Frame<T>,
    points: &[[T; 3]],
    values: &mut [T],
    gradients: &mut [[T; 3]],
) -> Result<()> {
    require_len("values", points.len(), values.len())?;
    require_len("gradients", points.len(), gradients.len())?;
    for (index, &point) in points.iter().enumerate() {
        frame.check(index, point, series.radial_law)?;
    }
    SimdLevel::resolve(None)?.run(Evaluation { series, frame, points, values, gradients });
    Ok(())
}

/// A degree or another small count as a real.
#[inline(always)]
fn real<T: Real>(count: usize) -> T {
    T::from_count(count)
}
