//! The caller's coordinates: their ranges, and the way to geocentric ones and back.

use super::options::narrow;
use super::{PointOptions, RadialLaw, real};
use crate::support::checks::require_positive;
use crate::support::refusal::require;
use crate::{Real, Result};

const MOST_TURNS: usize = 1000;

/// The sine and cosine of an angle.
#[derive(Clone, Copy)]
pub(super) struct Angle<T> {
    pub sin: T,
    pub cos: T,
}

impl<T: Real> Angle<T> {
    /// In the unit that makes a right angle `right`, whose multiples are exact. libm's `sinf` would
    /// compute in `f64`.
    fn new(angle: T, right: T) -> Self {
        let quadrant = (angle / right).round();
        let x = (angle - quadrant * right) * (T::FRAC_PI_2() / right);
        // Taylor's series, exact to rounding for |x| ≤ π/4.
        let (mut sinc, mut cos) = (T::one(), T::one());
        for n in (1..=8).rev() {
            sinc = T::one() - sinc * (x * x / real(2 * n * (2 * n + 1)));
            cos = T::one() - cos * (x * x / real(2 * n * (2 * n - 1)));
        }
        let sin = x * sinc;
        match quadrant.to_i32().unwrap_or(0) & 3 {
            0 => Self { sin, cos },
            1 => Self { sin: cos, cos: -sin },
            2 => Self { sin: -sin, cos: -cos },
            _ => Self { sin: -cos, cos: sin },
        }
    }
}

/// A point in geocentric terms.
pub(super) struct Site<T> {
    pub radius: T,
    pub colatitude: Angle<T>,
    pub longitude: Angle<T>,
    /// How far the caller's vertical leans north from the radius.
    lean: Angle<T>,
}

#[derive(Clone, Copy)]
pub(super) enum Frame<T> {
    /// Radius, colatitude and longitude, in radians; vectors up, south and east.
    Spherical,
    /// Latitude, longitude and height, in degrees; vectors north, east and down.
    Geodetic { axis: T, eccentricity_squared: T },
}

impl<T: Real> Frame<T> {
    pub fn geodetic(options: &PointOptions) -> Result<Self> {
        let [axis, flattening] = [options.semi_major_axis, options.flattening].map(narrow::<T>);
        let eccentricity_squared = flattening * (real::<T>(2) - flattening);
        require_positive!(semi_major_axis = options.semi_major_axis, axis)?;
        require!(
            (T::zero()..T::one()).contains(&flattening) && eccentricity_squared < T::one(),
            "flattening must be from 0 to below 1",
            flattening
        )?;
        Ok(Self::Geodetic { axis, eccentricity_squared })
    }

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
            Self::Geodetic { axis, eccentricity_squared } => {
                let [latitude, longitude, height] = point;
                require(latitude.abs() <= real(90), "a latitude must be from -90 to 90 degrees")?;
                // Deeper than the least radius of curvature, the normals cross.
                require(
                    (T::one() - eccentricity_squared) + height / axis > T::zero(),
                    "a height must not reach down to the ellipsoid's centres of curvature",
                )?;
                require(
                    height / axis <= real(1_000_000_000),
                    "a height must be at most 1e9 times the semi-major axis",
                )?;
                longitude / real(360)
            }
        };
        require(turns.abs() <= real(MOST_TURNS), "a longitude must be within 1000 turns of 0")
    }

    /// Where a [checked](Self::check) point lies.
    pub fn site(self, point: [T; 3]) -> Site<T> {
        let Self::Geodetic { axis, eccentricity_squared } = self else {
            return Site {
                radius: point[0],
                colatitude: Angle::new(point[1], T::FRAC_PI_2()),
                longitude: Angle::new(point[2], T::FRAC_PI_2()),
                lean: Angle { sin: T::zero(), cos: T::one() },
            };
        };
        // Lengths are in units of the axis (Torge and Müller, Geodesy, section 4.1).
        let (Angle { sin, cos }, height) = (Angle::new(point[0], real(90)), point[2] / axis);
        let normal = (T::one() - eccentricity_squared * sin * sin).sqrt().recip();
        let from_axis = (normal + height) * cos;
        let from_equator = (normal * (T::one() - eccentricity_squared) + height) * sin;
        let radius = (from_axis * from_axis + from_equator * from_equator).sqrt();
        Site {
            radius: radius * axis,
            colatitude: Angle { sin: from_axis / radius, cos: from_equator / radius },
            longitude: Angle::new(point[1], real(90)),
            lean: Angle {
                sin: eccentricity_squared * normal * sin * cos / radius,
                cos: (from_axis * cos + from_equator * sin) / radius,
            },
        }
    }

    /// A geocentric vector at `site`, in this frame's components.
    pub fn components(self, site: &Site<T>, [up, south, east]: [T; 3]) -> [T; 3] {
        let Angle { sin, cos } = site.lean;
        match self {
            Self::Spherical => [up, south, east],
            Self::Geodetic { .. } => [-south * cos - up * sin, east, south * sin - up * cos],
        }
    }
}
