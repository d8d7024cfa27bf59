//! The normal field: that of a rotating ellipsoid whose surface is level.
//!
//! Its attraction is a series of even zonal harmonics (Heiskanen and Moritz, Physical Geodesy,
//! chapter 2). The degrees that a model has are removed from its coefficients, so that the
//! transform sums only the small rest. The higher ones are removed ring by ring.

use core::f64::consts::PI;
use std::vec::Vec;

use super::surface::{Surface, SurfaceRing};
use super::{GeodeticOptions, Quantity};
use crate::sphere::{Convention, PointOptions, evaluate_geodetic};
use crate::support::heap;
use crate::support::refusal::require;
use crate::{Complex, Result};

/// The series converges outside the sphere through the foci. This is the most that the radius of
/// that sphere may be of a ring's, which keeps the degree under 800.
const MAX_FOCAL_RATIO: f64 = 0.95;
/// The step of central differences in height, over the radius. It balances their truncation, about
/// its square, against rounding.
const RELATIVE_STEP: f64 = 2e-5;
/// Below this square of the second eccentricity, the closed form of q₀ cancels.
const SERIES_BELOW: f64 = 0.25;
/// The terms of the series of q₀ that reach rounding up to there.
const SERIES_TERMS: usize = 30;

pub(super) struct NormalField {
    /// −J_l, the coefficient of the Legendre polynomial, for each degree from 0.
    zonals: Vec<Complex<f64>>,
    options: GeodeticOptions,
}

/// The normal field on one ring. Vectors are north, east and down.
#[derive(Clone, Copy, Default)]
pub(super) struct NormalRing {
    /// ∇U, with the centrifugal part.
    pub gravity: [f64; 3],
    /// γ = |∇U|, and its first two derivatives in height.
    pub magnitude: [f64; 3],
    /// κ, such that U falls by g x / (1 + κ x) over a rise x, for the downward gravity g. That is
    /// exact for a point mass, and else right to second order.
    pub curvature: f64,
    /// The degrees that lie above the model's.
    pub tail: Attraction,
}

/// A potential at one point, with its derivatives.
#[derive(Clone, Copy, Default)]
pub(super) struct Attraction {
    pub potential: f64,
    /// North, east and down.
    pub gradient: [f64; 3],
    /// The second derivative in height.
    pub second: f64,
}

impl NormalField {
    pub fn new(options: &GeodeticOptions, surface: &Surface) -> Result<Self> {
        let &GeodeticOptions { semi_major_axis: a, flattening, height, .. } = options;
        let e2 = surface.eccentricity_squared;
        let focal_ratio = a * libm::sqrt(e2) / surface.polar_radius;
        require!(
            focal_ratio <= MAX_FOCAL_RATIO,
            "the normal field's series diverges on a grid so flat or so deep",
            flattening,
            height
        )?;
        let rate = options.rotation_rate;
        let m = rate * rate * a * a * a * (1.0 - flattening) / options.normal_gm;
        let j2 = e2 / 3.0 - 2.0 / 45.0 * m * (1.0 - e2) / reduced_q0(e2 / (1.0 - e2));
        require!(j2.is_finite(), "the rotation is too fast", rotation_rate = rate)?;

        // Beyond degree 2, the terms fall as the powers of the focal ratio.
        let halves = 2 + (0.5 * libm::log(f64::EPSILON) / libm::log(focal_ratio)) as usize;
        let mut zonals = heap::filled(Complex::ZERO, 2 * halves + 1)?;
        zonals[0].re = 1.0;
        for half in 1..=halves {
            let n = half as f64;
            let factor = 3.0 * libm::pow(-e2, n - 1.0) / ((2.0 * n + 1.0) * (2.0 * n + 3.0));
            zonals[2 * half].re = -factor * ((1.0 - n) * e2 + 5.0 * n * j2);
        }
        Ok(Self { zonals, options: options.clone() })
    }

    /// The orthonormal a_l0 from degree 0 on, rescaled to the model's GM and radius.
    pub fn coefficients(&self) -> Result<Vec<f64>> {
        let GeodeticOptions { gm, normal_gm, radius, semi_major_axis, .. } = self.options;
        heap::collect(self.zonals.iter().enumerate().map(|(l, zonal)| {
            let rescaled = normal_gm / gm * libm::pow(semi_major_axis / radius, l as f64);
            zonal.re * rescaled * libm::sqrt(4.0 * PI / (2 * l + 1) as f64)
        }))
    }

    /// The field on a `ring`, for a model of degree `lmax`.
    pub fn on_ring(&self, ring: &SurfaceRing, lmax: usize) -> Result<NormalRing> {
        let GeodeticOptions { quantity, rotation_rate, height, .. } = self.options;
        let step = RELATIVE_STEP * ring.radius;
        let rises = [-step, 0.0, step];
        let (_, mut gravity) = self.evaluate(0, ring, rises)?;
        for (vector, rise) in gravity.iter_mut().zip(rises) {
            *vector = sum(*vector, ring.centrifugal(rotation_rate, rise));
        }
        let down = gravity.map(|vector| vector[2]);
        let is_divisor = matches!(
            quantity,
            Quantity::HeightAnomaly | Quantity::Geoid | Quantity::GravityAnomaly
        );
        require!(
            down[1] > 0.0 || !is_divisor,
            "normal gravity must point down, but the rotation outweighs the attraction",
            rotation_rate,
            height
        )?;
        let slope = |[below, _, above]: [f64; 3]| (above - below) / (2.0 * step);
        let [below, here, above] = gravity.map(length);
        let (potentials, gradients) = self.evaluate(lmax + 1, ring, rises)?;
        Ok(NormalRing {
            gravity: gravity[1],
            magnitude: [
                here,
                slope([below, here, above]),
                (below - 2.0 * here + above) / (step * step),
            ],
            curvature: -0.5 * slope(down) / down[1],
            tail: Attraction {
                potential: potentials[1],
                gradient: gradients[1],
                second: -slope(gradients.map(|vector| vector[2])),
            },
        })
    }

    /// The potential of the degrees from `lmin` on, and its gradient, at `rises` above a `ring`.
    fn evaluate(
        &self,
        lmin: usize,
        ring: &SurfaceRing,
        rises: [f64; 3],
    ) -> Result<([f64; 3], [[f64; 3]; 3])> {
        let GeodeticOptions { semi_major_axis: radius, normal_gm, height, .. } = self.options;
        let (mut values, mut gradients) = ([0.0; 3], [[0.0; 3]; 3]);
        let lmax = self.zonals.len() - 1;
        if lmin <= lmax {
            let convention = Convention::Schmidt;
            let series = PointOptions { lmin, convention, radius, ..self.options.series(lmax, 0) };
            let points = rises.map(|rise| [ring.latitude, 0.0, height + rise]);
            evaluate_geodetic(&series, &self.zonals, &points, &mut values, &mut gradients)?;
        }
        let scaled = |parts: [f64; 3]| parts.map(|part| normal_gm / radius * part);
        Ok((scaled(values), gradients.map(scaled)))
    }
}

/// q₀ / e′³, where q₀ = ((1 + 3/e′²) arctan e′ − 3/e′) / 2 and the second eccentricity e′ has this
/// `square`. It is 2/15 for a sphere.
fn reduced_q0(square: f64) -> f64 {
    if square < SERIES_BELOW {
        let term = |n: usize| (2 * n) as f64 / ((2 * n + 1) * (2 * n + 3)) as f64;
        return (1..=SERIES_TERMS).rev().fold(0.0, |rest, n| term(n) - square * rest);
    }
    let e = libm::sqrt(square);
    0.5 * ((1.0 + 3.0 / square) * libm::atan(e) - 3.0 / e) / (square * e)
}

#[inline]
pub(super) fn sum(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

#[inline]
pub(super) fn length([x, y, z]: [f64; 3]) -> f64 {
    (x * x + y * y + z * z).sqrt()
}
