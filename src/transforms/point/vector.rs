//! A SIMD vector of points, on its way through the orders.
//!
//! Let q be the radial ratio: R/r for an exterior series, and r/R for an interior one. The gradient
//! divides q^l P_lm by r and by sin θ. So the recurrence carries q^(l−1) P_lm / sin θ, or
//! q^(l−1) P_l0 for m = 0. It gets there by leaving those factors out of its starting value, so
//! nothing is divided by zero at the poles or the centre.
//!
//! A southern point is mirrored into the north, and its q is negated at each step, which gives the
//! sign (−1)^(l+m). Degree 0 is added last, which suits gravity models, where it dwarfs the rest.

use pulp::Simd;

use super::RadialLaw;
use super::coordinates::GeocentricPoint;
use super::precision::real;
use super::recurrence::{DegreeSums, exponent_base};
use super::series::HarmonicSeries;
use crate::Real;
use crate::kernels::simd::Pack;
use crate::support::unroll::unrolled;

/// One point in each SIMD lane, with its sums over the orders so far. Unused lanes have q = 0.
#[derive(Clone, Copy)]
pub(super) struct PointVector<T: Real, S: Simd> {
    /// The radial ratio q: R/r for an exterior series, and r/R for an interior one.
    pub radial_ratio: Pack<T, S>,
    /// 1 in the north and −1 in the south.
    pub hemisphere: Pack<T, S>,
    /// sin θ, for the angle θ from the nearer pole.
    sine: Pack<T, S>,
    /// tan(θ/2), for the angle θ from the nearer pole.
    half_tangent: Pack<T, S>,
    /// 1 − cos θ, for the angle θ from the nearer pole.
    pub versine: Pack<T, S>,
    /// cos φ and sin φ.
    longitude: [Pack<T, S>; 2],
    /// cos mφ and sin mφ, for the current order m.
    phase: [Pack<T, S>; 2],
    /// q^(m−1) P_mm / sin θ, Schmidt semi-normalised, from which the current order starts.
    sectoral: Pack<T, S>,
    /// The extended exponent of `sectoral`, in the base [`exponent_base`].
    exponent: Pack<T, S>,
    /// The recurrence and the sums of the current order.
    pub degree_sums: DegreeSums<T, S>,
    /// Over the finished orders, the sums of the terms f_lm, of l f_lm, of ∂f_lm/∂θ, and of
    /// ∂f_lm/∂φ / sin θ. Each term has the radial factor q^(l−1).
    totals: [Pack<T, S>; 4],
}

impl<T: Real, S: Simd> PointVector<T, S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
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
    pub fn set_point(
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

    /// Advances `phase` and `sectoral` from order m − 1 to `m`, with `factor` = √((2m − 1) / 2m).
    #[inline(always)]
    pub fn next_order(&mut self, m: usize, factor: T) {
        if m > 0 {
            let [cos, sin] = self.phase;
            let [cos_phi, sin_phi] = self.longitude;
            self.phase = [cos * cos_phi - sin * sin_phi, sin * cos_phi + cos * sin_phi];
        }
        if m > 1 {
            let factor = Pack::splat(self.sine.simd, factor);
            self.sectoral = self.sectoral * factor * self.sine * self.radial_ratio;
        }
    }

    /// Raises the extended exponent of each lane whose `sectoral` has become small.
    #[inline(always)]
    pub fn rescale_sectoral(&mut self) {
        for (value, exponent) in self.sectoral.lanes_mut().iter_mut().zip(self.exponent.lanes_mut())
        {
            while T::zero() < *value && *value < exponent_base() {
                *value /= exponent_base();
                *exponent += T::one();
            }
        }
    }

    /// Starts the recurrence of order `m` at degree m, or at degree 1 for order 0. The convention
    /// gives that term this `weight`.
    #[inline(always)]
    pub fn begin_order(&mut self, m: usize, weight: T) {
        let simd = self.sine.simd;
        let weight = Pack::splat(simd, weight);
        let (function, difference) = if m == 0 {
            // P_1 = 1 − t and D_1 = −1, for t = 1 − cos θ.
            let at_pole = weight * self.hemisphere;
            (at_pole - at_pole * self.versine, -at_pole)
        } else {
            (self.sectoral * weight, Pack::zero(simd))
        };
        self.degree_sums = DegreeSums::new(function, difference, self.exponent);
    }

    /// Combines the sums of order `m` with cos mφ and sin mφ, and adds them to the totals.
    #[inline(always)]
    pub fn end_order(&mut self, series: &HarmonicSeries<T>, m: usize) {
        let simd = self.sine.simd;
        let mut sums = self.degree_sums.sums();
        unrolled::<3>(
            #[inline(always)]
            |i| sums[i][1] = series.sine_part(m, sums[i][1], Pack::zero(simd)),
        );
        let [terms, times_degree, differences] = sums;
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
        unrolled::<4>(
            #[inline(always)]
            |i| self.totals[i] = self.totals[i] + order_totals[i],
        );
    }

    /// The series' value at the point in `lane`, and its gradient up, south and east, once all
    /// orders have been added.
    #[inline(always)]
    pub fn value_and_gradient(
        &self,
        lane: usize,
        series: &HarmonicSeries<T>,
        position: &GeocentricPoint<T>,
    ) -> (T, [T; 3]) {
        let total = |i: usize| self.totals[i].lanes()[lane];
        let [terms, times_degree, theta_derivative, east] =
            [total(0), total(1), total(2), total(3)];
        let q = self.radial_ratio.lanes()[lane];
        let south = theta_derivative * self.hemisphere.lanes()[lane];
        let sum = series.coefficients(0, 0)[0] * series.order_weight(0) + q * terms;
        match series.radial_law {
            RadialLaw::Exterior => {
                let scaled = |part: T| q * part / position.radius;
                (q * sum, [scaled(-(sum + q * times_degree)), scaled(q * south), scaled(q * east)])
            }
            RadialLaw::Interior => {
                (sum, [times_degree / series.radius, south / series.radius, east / series.radius])
            }
        }
    }
}
