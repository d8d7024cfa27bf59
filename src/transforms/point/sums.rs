//! The sums over the orders, which give a series' value and gradient. Points lie in SIMD lanes.
//!
//! Let q be the radial ratio: R/r for an exterior series, and r/R for an interior one. The gradient
//! divides q^l P_lm by r and by sin θ. So the recurrence carries q^(l−1) P_lm / sin θ, or
//! q^(l−1) P_l0 for m = 0. It gets there by leaving those factors out of its starting value, so
//! nothing is divided by zero at the poles or the centre.
//!
//! A southern point is mirrored into the north, and its q is negated at each step, which gives the
//! sign (−1)^(l+m). Degree 0 is added last, which suits gravity models, where it dwarfs the rest.

use pulp::{Simd, WithSimd};

use super::RadialLaw;
use super::coordinates::{CoordinateSystem, GeocentricPoint};
use super::precision::real;
use super::recurrence::{DegreeStep, DegreeSums, STEPS_PER_RESCALE, exponent_base};
use super::series::HarmonicSeries;
use crate::Real;
use crate::kernels::simd::Pack;

/// The SIMD vectors of points that are summed together. They share each [`DegreeStep`], which costs
/// a square root and a division. The value is empirical.
const VECTORS_PER_BATCH: usize = 4;

/// The SIMD kernel of one call, whose arguments have been checked. `values` and `gradients` receive
/// one element for each of the `points`.
pub(super) struct PointEvaluation<'a, T> {
    pub series: HarmonicSeries<'a, T>,
    pub system: CoordinateSystem<T>,
    pub points: &'a [[T; 3]],
    pub values: &'a mut [T],
    pub gradients: &'a mut [[T; 3]],
}

impl<T: Real> WithSimd for PointEvaluation<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // A processor without SIMD also has little stack, so it takes one point at a time.
        if const { Pack::<T, S>::LANES == 1 } {
            self.sum_in_batches::<S, 1>(simd);
        } else {
            self.sum_in_batches::<S, VECTORS_PER_BATCH>(simd);
        }
    }
}

impl<T: Real> PointEvaluation<'_, T> {
    /// Sums the whole series for `N` vectors of points at a time.
    #[inline(always)]
    fn sum_in_batches<S: Simd, const N: usize>(self, simd: S) {
        let Self { series, system, points, values, gradients } = self;
        let lanes = Pack::<T, S>::LANES;
        let mut results = values.iter_mut().zip(gradients);
        for batch in points.chunks(N * lanes) {
            let mut vectors = [PointVector::new(simd); N];
            let vectors = &mut vectors[..batch.len().div_ceil(lanes)];
            for (i, &point) in batch.iter().enumerate() {
                vectors[i / lanes].set_point(i % lanes, &series, &system.to_geocentric(point));
            }
            for m in 0..=series.mmax {
                add_order(&series, m, vectors);
            }
            for ((i, &point), (value, gradient)) in batch.iter().enumerate().zip(&mut results) {
                let position = system.to_geocentric(point);
                let (sum, geocentric) =
                    vectors[i / lanes].value_and_gradient(i % lanes, &series, &position);
                (*value, *gradient) = (sum, system.components(&position, geocentric));
            }
        }
    }
}

/// Adds all terms of order `m`, but for degree 0, to each vector's totals. Orders must come in
/// sequence from 0.
#[inline(always)]
fn add_order<T: Real, S: Simd>(
    series: &HarmonicSeries<T>,
    m: usize,
    vectors: &mut [PointVector<T, S>],
) {
    for points in vectors.iter_mut() {
        points.begin_order(series, m);
    }
    let mut steps = [DegreeStep::default(); STEPS_PER_RESCALE];
    for first in (m.max(1)..series.lmax + 1).step_by(STEPS_PER_RESCALE) {
        let steps = &mut steps[..STEPS_PER_RESCALE.min(series.lmax + 1 - first)];
        for (i, step) in steps.iter_mut().enumerate() {
            *step = DegreeStep::new(series, first + i, m);
        }
        for points in vectors.iter_mut() {
            points.degree_sums.advance(
                steps,
                points.versine,
                points.radial_ratio * points.hemisphere,
            );
        }
    }
    for points in vectors {
        points.end_order(m);
    }
}

/// One point in each SIMD lane, with its sums over the orders so far. Unused lanes have q = 0.
#[derive(Clone, Copy)]
struct PointVector<T: Real, S: Simd> {
    /// The radial ratio q: R/r for an exterior series, and r/R for an interior one.
    radial_ratio: Pack<T, S>,
    /// 1 in the north and −1 in the south.
    hemisphere: Pack<T, S>,
    /// sin θ, for the angle θ from the nearer pole.
    sine: Pack<T, S>,
    /// tan(θ/2), for the angle θ from the nearer pole.
    half_tangent: Pack<T, S>,
    /// 1 − cos θ, for the angle θ from the nearer pole.
    versine: Pack<T, S>,
    /// cos φ and sin φ.
    longitude: [Pack<T, S>; 2],
    /// cos mφ and sin mφ, for the current order m.
    phase: [Pack<T, S>; 2],
    /// q^(m−1) P_mm / sin θ, Schmidt semi-normalised, from which the current order starts.
    sectoral: Pack<T, S>,
    /// The extended exponent of `sectoral`, in the base [`exponent_base`].
    exponent: Pack<T, S>,
    /// The recurrence and the sums of the current order.
    degree_sums: DegreeSums<T, S>,
    /// Over the finished orders, the sums of the terms f_lm, of l f_lm, of ∂f_lm/∂θ, and of
    /// ∂f_lm/∂φ / sin θ. Each term has the radial factor q^(l−1).
    totals: [Pack<T, S>; 4],
}

impl<T: Real, S: Simd> PointVector<T, S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        let zero = Pack::zero(simd);
        let one = Pack::splat(simd, T::one());
        Self {
            radial_ratio: zero,
            hemisphere: zero,
            sine: zero,
            half_tangent: zero,
            versine: zero,
            longitude: [zero; 2],
            phase: [one, zero],
            sectoral: one,
            exponent: zero,
            degree_sums: DegreeSums::new(zero, zero, zero),
            totals: [zero; 4],
        }
    }

    /// Puts the point at `position` into one `lane`.
    #[inline(always)]
    fn set_point(
        &mut self,
        lane: usize,
        series: &HarmonicSeries<T>,
        position: &GeocentricPoint<T>,
    ) {
        let sine = position.colatitude.sin.abs();
        let cosine = position.colatitude.cos;
        let half_tangent = sine / (T::one() + cosine.abs());
        self.radial_ratio.lanes_mut()[lane] = match series.radial_law {
            RadialLaw::Exterior => series.radius / position.radius,
            RadialLaw::Interior => position.radius / series.radius,
        };
        self.hemisphere.lanes_mut()[lane] = if cosine < T::zero() { -T::one() } else { T::one() };
        self.sine.lanes_mut()[lane] = sine;
        self.half_tangent.lanes_mut()[lane] = half_tangent;
        self.versine.lanes_mut()[lane] = sine * half_tangent;
        self.longitude[0].lanes_mut()[lane] = position.longitude.cos;
        self.longitude[1].lanes_mut()[lane] = position.longitude.sin;
    }

    /// Advances `phase` and `sectoral` from order m − 1 to `m`, and starts the recurrence at
    /// degree m, or at degree 1 for order 0.
    #[inline(always)]
    fn begin_order(&mut self, series: &HarmonicSeries<T>, m: usize) {
        let simd = self.sine.simd;
        let weight = series.order_weight(m) * series.degree_weight_squared(m.max(1)).sqrt();
        let weight = Pack::splat(simd, weight);
        if m == 0 {
            // P_1 = 1 − t and D_1 = −1, for t = 1 − cos θ.
            let at_pole = weight * self.hemisphere;
            self.degree_sums =
                DegreeSums::new(at_pole - at_pole * self.versine, -at_pole, self.exponent);
            return;
        }
        let [cos, sin] = self.phase;
        let [cos_phi, sin_phi] = self.longitude;
        self.phase = [cos * cos_phi - sin * sin_phi, sin * cos_phi + cos * sin_phi];
        if m > 1 {
            let factor = Pack::splat(simd, (real::<T>(2 * m - 1) / real(2 * m)).sqrt());
            self.sectoral = self.sectoral * factor * self.sine * self.radial_ratio;
            for (value, exponent) in
                self.sectoral.lanes_mut().iter_mut().zip(self.exponent.lanes_mut())
            {
                while T::zero() < *value && *value < exponent_base() {
                    *value /= exponent_base();
                    *exponent += T::one();
                }
            }
        }
        self.degree_sums = DegreeSums::new(self.sectoral * weight, Pack::zero(simd), self.exponent);
    }

    /// Combines the sums of order `m` with cos mφ and sin mφ, and adds them to the totals.
    #[inline(always)]
    fn end_order(&mut self, m: usize) {
        let simd = self.sine.simd;
        let [terms, times_degree, differences] = self.degree_sums.sums();
        let [cos, sin] = self.phase;
        // The derivative of the terms with respect to mφ.
        let phase_derivative = terms[1] * cos - terms[0] * sin;
        let terms = terms[0] * cos + terms[1] * sin;
        let times_degree = times_degree[0] * cos + times_degree[1] * sin;
        let differences = differences[0] * cos + differences[1] * sin;

        let missing_sine = if m == 0 { Pack::splat(simd, T::one()) } else { self.sine };
        let m = Pack::splat(simd, real(m));
        let theta_derivative =
            m * terms + self.half_tangent * missing_sine * (differences - times_degree);
        let order_totals = [
            missing_sine * terms,
            missing_sine * times_degree,
            theta_derivative,
            m * phase_derivative,
        ];
        for (total, term) in self.totals.iter_mut().zip(order_totals) {
            *total = *total + term;
        }
    }

    /// The series' value at the point in `lane`, and its gradient up, south and east, once all
    /// orders have been added.
    #[inline(always)]
    fn value_and_gradient(
        &self,
        lane: usize,
        series: &HarmonicSeries<T>,
        position: &GeocentricPoint<T>,
    ) -> (T, [T; 3]) {
        let [terms, times_degree, theta_derivative, east] =
            self.totals.each_ref().map(|sum| sum.lanes()[lane]);
        let q = self.radial_ratio.lanes()[lane];
        let south = theta_derivative * self.hemisphere.lanes()[lane];
        let sum = series.coefficients(0, 0)[0] * series.order_weight(0) + q * terms;
        match series.radial_law {
            RadialLaw::Exterior => {
                let gradient = [-(sum + q * times_degree), q * south, q * east];
                (q * sum, gradient.map(|part| q * part / position.radius))
            }
            RadialLaw::Interior => {
                (sum, [times_degree, south, east].map(|part| part / series.radius))
            }
        }
    }
}
