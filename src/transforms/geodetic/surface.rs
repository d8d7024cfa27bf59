//! The surface at a constant height above an ellipsoid, and a grid's rings on it.

use core::f64::consts::PI;
use std::vec::Vec;

use super::GeodeticOptions;
use crate::Result;
use crate::sphere::RadialLaw;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::transforms::point::CoordinateSystem;
use crate::transforms::sphere::geometry::Geometry;

/// The halvings that find a number from 0 to 1 to rounding.
const BISECTIONS: usize = 60;

/// A checked ellipsoid and height.
pub(super) struct Surface {
    system: CoordinateSystem<f64>,
    height: f64,
    /// The height in semi-major axes.
    relative_height: f64,
    pub eccentricity_squared: f64,
    /// The least distance from the centre.
    pub polar_radius: f64,
}

/// One ring of the grid.
#[derive(Clone, Copy)]
pub(super) struct SurfaceRing {
    /// The geodetic latitude, in degrees.
    pub latitude: f64,
    /// The geocentric colatitude θ, in radians.
    pub colatitude: f64,
    /// The distance from the centre.
    pub radius: f64,
    pub points: usize,
    /// The longitude of the first point, in radians.
    pub phi0: f64,
}

impl Surface {
    pub fn new(options: &GeodeticOptions) -> Result<Self> {
        let &GeodeticOptions { semi_major_axis, flattening, height, .. } = options;
        let system = CoordinateSystem::geodetic(&options.series(0, 0))?;
        system
            .check(0, [0.0, 0.0, height], RadialLaw::Exterior)
            .map_err(|error| explain!(error, "height is {height:?}"))?;
        Ok(Self {
            system,
            height,
            relative_height: height / semi_major_axis,
            eccentricity_squared: flattening * (2.0 - flattening),
            polar_radius: semi_major_axis * (1.0 - flattening) + height,
        })
    }

    /// The rings of a `grid` whose latitudes are geodetic, in the order of memory.
    pub fn rings(&self, grid: &Geometry) -> Result<Vec<SurfaceRing>> {
        heap::collect((0..grid.nlat).map(|row| {
            let node = grid.node(row);
            // Rounded as π − θ is, so that mirror images stay so and can share their sums.
            let from_pole = PI - (PI - libm::atan2(node.sine, node.cosine));
            let latitude = (90.0 - from_pole.to_degrees()).max(0.0);
            let point = self.system.to_geocentric([latitude, 0.0, self.height]);
            let colatitude = libm::atan2(point.colatitude.sin.abs(), point.colatitude.cos);
            let is_northern = grid.precedes_equator(row) != grid.is_south_first();
            SurfaceRing {
                latitude: if is_northern { latitude } else { -latitude },
                colatitude: if is_northern { colatitude } else { PI - colatitude },
                radius: point.radius,
                points: grid.points(row),
                phi0: grid.phi0() + grid.shift(row),
            }
        }))
    }

    /// ln(r / r at the poles) where the geocentric colatitude has this `sine_squared`. Its error is
    /// a rounding of the flattening, not of 1, so it may be multiplied by a high degree.
    pub fn log_radius(&self, sine_squared: f64) -> f64 {
        // The tangent of the geocentric latitude is k times that of the geodetic latitude φ.
        let e2 = self.eccentricity_squared;
        let (mut low, mut high) = (0.0_f64, 1.0);
        for _ in 0..BISECTIONS {
            let s2 = low.midpoint(high);
            let k = 1.0 - e2 / (1.0 + self.relative_height * libm::sqrt(1.0 - e2 * s2));
            if k * k * s2 * sine_squared < (1.0 - s2) * (1.0 - sine_squared) {
                low = s2;
            } else {
                high = s2;
            }
        }
        self.log_over_equator(low) - self.log_over_equator(1.0)
    }

    /// ln(r / r at the equator), where sin²φ is `s2`.
    fn log_over_equator(&self, s2: f64) -> f64 {
        let (e2, h) = (self.eccentricity_squared, self.relative_height);
        let w2 = 1.0 - e2 * s2;
        // (1 + h)² − r², in semi-major axes.
        let deficit = e2 * s2 * ((1.0 - e2) / w2 + 2.0 * h / (1.0 + libm::sqrt(w2)));
        0.5 * libm::log1p(-deficit / ((1.0 + h) * (1.0 + h)))
    }
}

impl SurfaceRing {
    /// The sine and cosine of the geodetic latitude.
    pub fn sin_cos(&self) -> (f64, f64) {
        libm::sincos(self.latitude.to_radians())
    }

    /// The centrifugal acceleration north, east and down, at a `rise` above the ring.
    pub fn centrifugal(&self, rotation_rate: f64, rise: f64) -> [f64; 3] {
        let (sin, cos) = self.sin_cos();
        let from_axis = self.radius * libm::sin(self.colatitude) + rise * cos;
        let outward = rotation_rate * rotation_rate * from_axis;
        [-outward * sin, 0.0, -outward * cos]
    }
}
