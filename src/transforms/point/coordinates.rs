//! The caller's coordinates: checking their ranges, converting points to geocentric coordinates,
//! and converting gradients back.

use super::precision::{narrow, real, square_root};
use super::{PointOptions, RadialLaw};
use crate::support::checks::require_positive;
use crate::support::refusal::require;
use crate::support::unroll::unrolled;
use crate::{Real, Result};

/// The largest magnitude of a longitude, in full turns.
const MAX_TURNS: usize = 1000;
/// The greatest geodetic height, in semi-major axes. Its square is well within the range of `f32`.
const MAX_HEIGHT: usize = 1_000_000_000;
/// (−1)ᵏ/(2k)! and (−1)ᵏ/(2k+1)!: the Taylor series of cos x and sin x / x in powers of x². For
/// |x| ≤ π/4 the rest is below the rounding of `f64`.
const TAYLOR: [[f64; 2]; 9] = {
    let mut terms = [[1.0; 2]; 9];
    let mut k = 1;
    while k < terms.len() {
        terms[k][0] = -terms[k - 1][1] / (2 * k) as f64;
        terms[k][1] = terms[k][0] / (2 * k + 1) as f64;
        k += 1;
    }
    terms
};
/// The terms of [`TAYLOR`] that reach the rounding of `f32`.
const SINGLE_TERMS: usize = 6;

/// The sine and cosine of an angle.
#[derive(Clone, Copy)]
pub(crate) struct SinCos<T> {
    pub sin: T,
    pub cos: T,
}

impl<T: Real> SinCos<T> {
    /// The sine and cosine of `angle`, in the unit of `right_angle`: π/2 for radians, or 90 for
    /// degrees. Multiples of `right_angle` give exactly 0 and ±1. This avoids libm's `sinf`, which
    /// computes in `f64`.
    fn new(angle: T, right_angle: T) -> Self {
        // Adding this rounds a far smaller number to an integer.
        let rounder = real::<T>(3) / (real::<T>(2) * T::epsilon());
        let quadrant = (angle / right_angle + rounder) - rounder;
        let x = (angle - quadrant * right_angle) * (T::FRAC_PI_2() / right_angle);
        let terms = if size_of::<T>() == size_of::<f32>() { SINGLE_TERMS } else { TAYLOR.len() };
        let mut cos = T::zero();
        let mut sinc = T::zero();
        unrolled::<{ TAYLOR.len() }>(
            #[inline(always)]
            |step| match terms.checked_sub(step + 1).map(|k| TAYLOR[k]) {
                Some([even, odd]) if step == 0 => {
                    (cos, sinc) = (T::from_f64(even), T::from_f64(odd))
                }
                Some([even, odd]) => {
                    cos = T::from_f64(even) + cos * (x * x);
                    sinc = T::from_f64(odd) + sinc * (x * x);
                }
                None => {}
            },
        );
        let sin = x * sinc;
        match quadrant.to_i32().unwrap_or(0) & 3 {
            0 => Self { sin, cos },
            1 => Self { sin: cos, cos: -sin },
            2 => Self { sin: -sin, cos: -cos },
            _ => Self { sin: -cos, cos: sin },
        }
    }
}

/// A point in spherical coordinates about the centre of the series.
pub(crate) struct GeocentricPoint<T> {
    /// The distance from the centre, in the caller's unit.
    pub radius: T,
    pub colatitude: SinCos<T>,
    pub longitude: SinCos<T>,
    /// The angle by which the caller's vertical tilts north from the radial direction: the geodetic
    /// latitude less the geocentric one, or zero for spherical coordinates.
    vertical_tilt: SinCos<T>,
}

/// The coordinates of the caller's points, and the components of the caller's gradients.
#[derive(Clone, Copy)]
pub(crate) enum CoordinateSystem<T> {
    /// Points are (radius, colatitude, longitude), with angles in radians. Vectors are (up, south,
    /// east).
    Spherical,
    /// Points are (latitude, longitude, height) on an ellipsoid, with angles in degrees. Vectors
    /// are (north, east, down).
    Geodetic { semi_major_axis: T, eccentricity_squared: T },
}

impl<T: Real> CoordinateSystem<T> {
    /// Geodetic coordinates on the ellipsoid of the `options`, which is checked.
    pub fn geodetic(options: &PointOptions) -> Result<Self> {
        let semi_major_axis = narrow::<T>(options.semi_major_axis);
        let flattening = narrow::<T>(options.flattening);
        let eccentricity_squared = flattening * (real::<T>(2) - flattening);
        require_positive!(semi_major_axis = options.semi_major_axis, semi_major_axis)?;
        require!(
            (T::zero()..T::one()).contains(&flattening) && eccentricity_squared < T::one(),
            "flattening must be from 0 to below 1",
            flattening
        )?;
        Ok(Self::Geodetic { semi_major_axis, eccentricity_squared })
    }

    /// Refuses the first of the `points` that is out of range.
    pub fn check_all(self, points: &[[T; 3]], law: RadialLaw) -> Result<()> {
        points.iter().enumerate().try_for_each(|(index, &point)| self.check(index, point, law))
    }

    /// Refuses a `point` that is out of range. Its `index` among the points goes into the message.
    pub fn check(self, index: usize, point: [T; 3], law: RadialLaw) -> Result<()> {
        let require = |holds, rule| require!(holds, rule; "point {index} is {point:?}");
        require(point.iter().all(|x| x.is_finite()), "every coordinate must be finite")?;
        let turns = match self {
            Self::Spherical => {
                let [radius, colatitude, longitude] = point;
                require(radius >= T::zero(), "r must not be negative")?;
                require(
                    radius > T::zero() || law == RadialLaw::Interior,
                    "r must be positive for an exterior series",
                )?;
                require(
                    (T::zero()..=T::PI()).contains(&colatitude),
                    "a colatitude must be from 0 to pi",
                )?;
                longitude / T::TAU()
            }
            Self::Geodetic { semi_major_axis, eccentricity_squared } => {
                let [latitude, longitude, height] = point;
                require(latitude.abs() <= real(90), "a latitude must be from -90 to 90 degrees")?;
                // Deeper than the least radius of curvature, the normals cross.
                require(
                    (T::one() - eccentricity_squared) + height / semi_major_axis > T::zero(),
                    "a height must not reach down to the ellipsoid's centres of curvature",
                )?;
                require(
                    height / semi_major_axis <= real(MAX_HEIGHT),
                    "a height must be at most 1e9 times the semi-major axis",
                )?;
                longitude / real(360)
            }
        };
        require(turns.abs() <= real(MAX_TURNS), "a longitude must be within 1000 turns of 0")
    }

    /// Converts a `point` that has passed [`Self::check`].
    pub fn to_geocentric(self, point: [T; 3]) -> GeocentricPoint<T> {
        let Self::Geodetic { semi_major_axis, eccentricity_squared } = self else {
            return GeocentricPoint {
                radius: point[0],
                colatitude: SinCos::new(point[1], T::FRAC_PI_2()),
                longitude: SinCos::new(point[2], T::FRAC_PI_2()),
                vertical_tilt: SinCos { sin: T::zero(), cos: T::one() },
            };
        };
        // Lengths are in units of the semi-major axis (Torge and Müller, Geodesy, section 4.1).
        let SinCos { sin, cos } = SinCos::new(point[0], real(90));
        let height = point[2] / semi_major_axis;
        // N, the radius of curvature in the prime vertical.
        let prime_vertical = square_root(T::one() - eccentricity_squared * sin * sin).recip();
        let from_axis = (prime_vertical + height) * cos;
        let from_equator = (prime_vertical * (T::one() - eccentricity_squared) + height) * sin;
        let radius = square_root(from_axis * from_axis + from_equator * from_equator);
        GeocentricPoint {
            radius: radius * semi_major_axis,
            colatitude: SinCos { sin: from_axis / radius, cos: from_equator / radius },
            longitude: SinCos::new(point[1], real(90)),
            vertical_tilt: SinCos {
                sin: eccentricity_squared * prime_vertical * sin * cos / radius,
                cos: (from_axis * cos + from_equator * sin) / radius,
            },
        }
    }

    /// Converts a vector at `point` from geocentric components to this system's.
    pub fn components(self, point: &GeocentricPoint<T>, [up, south, east]: [T; 3]) -> [T; 3] {
        let SinCos { sin, cos } = point.vertical_tilt;
        match self {
            Self::Spherical => [up, south, east],
            Self::Geodetic { .. } => [-south * cos - up * sin, east, south * sin - up * cos],
        }
    }
}
