//! From the derivatives of the potential at a point to the quantity that is wanted there.

use super::derivatives::Derivative::{self, Anomaly, RadialSecond, Value, X, Y, Z};
use super::normal::{NormalRing, length, sum};
use super::surface::SurfaceRing;
use super::{GeodeticOptions, Quantity};

/// The most derivatives that a quantity needs.
pub(super) const MAX_DERIVATIVES: usize = 5;

/// The derivatives that a `quantity` needs, in the order in which [`RingFormula::at`] takes them.
pub(super) fn derivatives(quantity: Quantity) -> &'static [Derivative] {
    match quantity {
        Quantity::Potential | Quantity::DisturbingPotential | Quantity::HeightAnomaly => &[Value],
        Quantity::SphericalAnomaly => &[Anomaly],
        Quantity::East => &[X, Y],
        Quantity::North
        | Quantity::Down
        | Quantity::Horizontal
        | Quantity::Total
        | Quantity::Declination
        | Quantity::Inclination
        | Quantity::Gravity
        | Quantity::GravityDisturbance => &[X, Y, Z],
        Quantity::GravityAnomaly => &[X, Y, Z, Value],
        Quantity::Geoid => &[X, Y, Z, Value, RadialSecond],
    }
}

/// A quantity's formula, with all that the points of one ring share.
#[derive(Clone, Copy)]
pub(super) struct RingFormula {
    quantity: Quantity,
    /// The sine and cosine of the geodetic latitude.
    latitude: (f64, f64),
    radius: f64,
    /// North, east and down.
    centrifugal: [f64; 3],
    normal: NormalRing,
    /// −∂/∂r − 2/r of the normal field's tail.
    tail_anomaly: f64,
}

impl RingFormula {
    /// `normal` is all zeros unless the quantity is anomalous.
    pub fn new(options: &GeodeticOptions, ring: &SurfaceRing, normal: NormalRing) -> Self {
        let [north, _, down] = normal.tail.gradient;
        // The angle from the radial direction north to the ellipsoid's normal.
        let (sin, cos) = libm::sincos(ring.colatitude - (90.0 - ring.latitude).to_radians());
        Self {
            quantity: options.quantity,
            latitude: ring.sin_cos(),
            radius: ring.radius,
            centrifugal: ring.centrifugal(options.rotation_rate, 0.0),
            normal,
            tail_anomaly: north * sin + down * cos - 2.0 * normal.tail.potential / ring.radius,
        }
    }

    /// The quantity, from the values of its [`derivatives`] at a point whose longitude has this
    /// sine and cosine.
    #[inline(always)]
    pub fn at(&self, values: [f64; MAX_DERIVATIVES], [sin, cos]: [f64; 2]) -> f64 {
        let NormalRing { gravity, magnitude: [gamma, slope, bend], curvature, tail } = self.normal;
        let [x, y, z, value, radial_second] = values;
        let from_axis = x * cos + y * sin;
        let north = z * self.latitude.1 - from_axis * self.latitude.0 - tail.gradient[0];
        let east = y * cos - x * sin;
        let down = -z * self.latitude.0 - from_axis * self.latitude.1 - tail.gradient[2];
        let field = [north, east, down];
        match self.quantity {
            Quantity::Potential => values[0],
            Quantity::North => north,
            Quantity::East => east,
            Quantity::Down => down,
            Quantity::Horizontal => length([north, east, 0.0]),
            Quantity::Total => length(field),
            // Adding zero turns −0 into 0, so that a field with no horizontal part gets 0.
            Quantity::Declination => libm::atan2(east + 0.0, north + 0.0).to_degrees(),
            Quantity::Inclination => libm::atan2(down, length([north, east, 0.0])).to_degrees(),
            Quantity::Gravity => length(sum(field, self.centrifugal)),
            Quantity::DisturbingPotential => values[0] - tail.potential,
            Quantity::HeightAnomaly => (values[0] - tail.potential) / gamma,
            Quantity::SphericalAnomaly => values[0] / self.radius - self.tail_anomaly,
            Quantity::GravityDisturbance => length(sum(field, gravity)) - gamma,
            Quantity::GravityAnomaly => {
                // U has the point's W so far below it.
                let t = value - tail.potential;
                let depth = t / (gravity[2] + curvature * t);
                length(sum(field, gravity)) - gamma + depth * (slope - 0.5 * depth * bend)
            }
            Quantity::Geoid => {
                // Solves γ N = (1 + κ N) (T + T′ N + T″ N² / 2) without its cubic term. T″ is taken
                // along the radius, which is within the flattening of the normal.
                let t = value - tail.potential;
                let second = radial_second / (self.radius * self.radius) - tail.second;
                let quadratic = 0.5 * second - curvature * down;
                let linear = gamma + down - curvature * t;
                2.0 * t / (linear + (linear * linear - 4.0 * quadratic * t).sqrt())
            }
        }
    }
}
