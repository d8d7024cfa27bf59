//! The magnetic field of a model of Gauss coefficients, as the seven elements of geomagnetism.

use super::precision::{real, square_root};
use super::sums::PointEvaluation;
use super::{CoordinateSystem, HarmonicSeries, PointOptions};
use crate::support::error::require_len;
use crate::support::target::MICROCONTROLLER;
use crate::{Complex, Real, Result, SimdLevel};

/// The points whose gradients are on the stack at once: enough to fill the widest vectors.
const BATCH: usize = if MICROCONTROLLER { 1 } else { 64 };

/// The magnetic field B = −R ∇f of a series f with the reference radius R, at geodetic points.
///
/// - `options`, `coeffs`, `points`: as for [`evaluate_geodetic`](super::evaluate_geodetic). Published
///   Gauss coefficients are in [`Convention::Schmidt`](super::Convention::Schmidt).
/// - `elements`: receives (X, Y, Z, H, F, D, I) for each point. The components north, east and
///   down, the horizontal and the total intensity are in the coefficients' unit. The declination,
///   east of true north, and the inclination, downward, are in degrees.
///
/// # Errors
/// As [`evaluate_geodetic`](super::evaluate_geodetic). Nothing is then written.
pub fn magnetic_field<T: Real>(
    options: &PointOptions,
    coeffs: &[Complex<T>],
    points: &[[T; 3]],
    elements: &mut [[T; 7]],
) -> Result<()> {
    let series = HarmonicSeries::new(options, coeffs)?;
    let system = CoordinateSystem::geodetic(options)?;
    require_len("elements", points.len(), elements.len())?;
    system.check_all(points, series.radial_law)?;
    let level = SimdLevel::resolve(None)?;
    for (points, elements) in points.chunks(BATCH).zip(elements.chunks_mut(BATCH)) {
        let values = &mut [T::zero(); BATCH];
        let gradients = &mut [[T::zero(); 3]; BATCH];
        level.run(PointEvaluation { series, system, points, values, gradients });
        for (own, &[north, east, down]) in elements.iter_mut().zip(&*gradients).take(points.len()) {
            // Subtracting from zero leaves no −0, which would turn a declination of 0 into 180°.
            let component = |slope: T| T::zero() - series.radius * slope;
            *own = from_components(component(north), component(east), component(down));
        }
    }
    Ok(())
}

fn from_components<T: Real>(north: T, east: T, down: T) -> [T; 7] {
    let degrees = |radians: T| radians * (real::<T>(180) / T::PI());
    let horizontal = length(north, east);
    let declination = degrees(east.atan2(north));
    let inclination = degrees(down.atan2(horizontal));
    [north, east, down, horizontal, length(horizontal, down), declination, inclination]
}

/// √(a² + b²), where the squares may be out of range. libm's `hypotf` computes in `f64`.
fn length<T: Real>(a: T, b: T) -> T {
    let sum = a.abs() + b.abs();
    if sum == T::zero() {
        sum
    } else {
        sum * square_root(a / sum * (a / sum) + b / sum * (b / sum))
    }
}
