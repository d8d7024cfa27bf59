//! The turning zone and the decaying tail, from Taylor series about a few centres for each degree.
//!
//! The function v = λ sin θ obeys (1 - x²)² v'' + (l(l + 1)(1 - x²) - m² + 1) v = 0, which gives
//! its Taylor coefficients by a short recurrence, as in Glaser, Liu and Rokhlin (2007), *A fast
//! algorithm for the calculation of the roots of special functions*. The zone spans a bounded phase
//! and a bounded decay, so the number of centres does not grow with the degree, except as a
//! logarithm where the zone reaches the pole.

use core::f64::consts::FRAC_1_PI;
use std::vec::Vec;

use pulp::{Scalar, Simd};

use super::oscillatory::MatchingPoint;
use crate::Result;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::simd::Pack;
use crate::support::heap;

/// The most radians of phase, or e-foldings of decay, between two centres. A series has to reach
/// half as far.
const MAX_SPACING: f64 = 4.0;
/// The terms of each Taylor series. At half of [`MAX_SPACING`] the next is about 2²⁴ / 24!, or
/// 3e-17.
const TAYLOR_TERMS: usize = 24;
/// The e-foldings after which the tail is below 10⁻¹⁸.
const NEGLIGIBLE_DECAY: f64 = 50.0;

// Where the local wavenumber is small, other scales limit the reach of a series. Each adds to the
// squared wavenumber, with a weight that brings the truncation error down to rounding. The weights
// are empirical, and this folder's tests check the error that results.
/// The weight of the scale of Airy's function, at a simple turning point.
const AIRY_WEIGHT: f64 = 8.0;
/// The weight of the scale of Hermite's function, where two turning points lie close together.
const HERMITE_WEIGHT: f64 = 20.0;
/// The weight of the distance to the equation's singular point, the pole.
const POLE_WEIGHT: f64 = 200.0;

/// The positions of centres for which room is reserved at first. The list grows if there are more.
const RESERVED_CENTRES: usize = 128;
/// The depth at which the continued fraction of [`logarithmic_slope`] is cut off.
const CONTINUED_FRACTION_TERMS: usize = 16;

/// The centre `x` of a Taylor series, with the `value` of v = λ sin θ and the `slope` dv/dx there.
#[derive(Clone, Copy, Default)]
pub(super) struct TaylorCentre {
    pub x: f64,
    pub value: f64,
    pub slope: f64,
}

/// The constants of the differential equation of v = λ sin θ, for one degree, or for one degree in
/// each lane if `T` is a SIMD vector.
#[derive(Clone, Copy)]
pub(super) struct LegendreEquation<T = f64> {
    /// The degree's constant, l(l + 1).
    pub eigenvalue: T,
    /// The order's constant, m² - 1, which makes the centrifugal barrier at the pole.
    pub centrifugal: T,
}

impl<S: Simd> LegendreEquation<Pack<f64, S>> {
    /// Sums the Taylor series about x: returns v and h v' at x + h, from v and v' at x.
    #[inline(always)]
    pub fn advance(
        self,
        [x, value, slope]: [Pack<f64, S>; 3],
        h: Pack<f64, S>,
    ) -> [Pack<f64, S>; 2] {
        let Self { eigenvalue, centrifugal } = self;
        let simd = x.simd;
        let zero = Pack::zero(simd);
        let one = Pack::splat(simd, 1.0);
        let sine_squared = (one - x) * (one + x);
        // m² - 1 - l(l + 1) sin²θ in two forms, which round less near the pole and the equator.
        let polar = eigenvalue.mul_add(-sine_squared, centrifugal);
        let equatorial = eigenvalue.mul_add(x * x, centrifugal - eigenvalue);
        // At x + hs the equation is (1 - as - bs²)² d²v/ds² = (q0 + q1 s + q2 s²) v.
        let ratio = h / sine_squared;
        let a = (x + x) * ratio;
        let b = h * ratio;
        let q0 = sine_squared.if_below(x * x, polar, equatorial) * ratio * ratio;
        let q1 = eigenvalue * a * b;
        let q2 = eigenvalue * b * b;

        // The latest coefficients of v, and of the right side divided once and twice
        // by 1 - as - bs².
        let mut v = [zero, zero, value, slope * h];
        let mut once = [zero; 2];
        let mut twice = [zero; 2];
        let mut sum = v[3];
        let mut derivative = v[3];
        for (n, &integral) in DOUBLE_INTEGRAL.iter().enumerate().skip(2) {
            let right = q0.mul_add(v[2], q1.mul_add(v[1], q2 * v[0]));
            once = [once[1], a.mul_add(once[1], b.mul_add(once[0], right))];
            twice = [twice[1], a.mul_add(twice[1], b.mul_add(twice[0], once[1]))];
            v = [v[1], v[2], v[3], twice[1] * Pack::splat(simd, integral)];
            sum = sum + v[3];
            derivative = v[3].mul_add(Pack::splat(simd, n as f64), derivative);
        }
        [value + sum, derivative]
    }
}

/// 1 / (n (n - 1)) at index n ≥ 2: the factor that integrating s^(n-2) twice brings.
const DOUBLE_INTEGRAL: [f64; TAYLOR_TERMS] = {
    let mut factors = [0.0; TAYLOR_TERMS];
    let mut n = 2;
    while n < TAYLOR_TERMS {
        factors[n] = 1.0 / (n * (n - 1)) as f64;
        n += 1;
    }
    factors
};

impl LegendreEquation {
    pub fn new(l: usize, m: usize) -> Self {
        let l = l as f64;
        let m = m as f64;
        Self { eigenvalue: l * (l + 1.0), centrifugal: m * m - 1.0 }
    }

    /// The positions of the centres, rising from `x` until the tail is negligible or `end` is
    /// passed.
    fn positions(self, mut x: f64, end: f64) -> Result<Vec<f64>> {
        let mut positions = heap::with_capacity(RESERVED_CENTRES)?;
        let mut decay = 0.0;
        loop {
            heap::push(&mut positions, x)?;
            if x > end || decay > NEGLIGIBLE_DECAY {
                return Ok(positions);
            }
            let sine_squared = (1.0 - x) * (1.0 + x);
            let p_squared = self.eigenvalue * sine_squared - self.centrifugal;
            let wavenumber = p_squared.abs().sqrt() / sine_squared;
            let airy =
                AIRY_WEIGHT * libm::cbrt(2.0 * self.eigenvalue * x / sine_squared.powi(2)).powi(2);
            let hermite = HERMITE_WEIGHT * self.eigenvalue.sqrt() / sine_squared;
            let pole = POLE_WEIGHT / (1.0 - x).powi(2);
            let step = MAX_SPACING / (wavenumber.powi(2) + airy + hermite + pole).sqrt();
            decay += if p_squared < 0.0 { wavenumber * step } else { 0.0 };
            x = (x + step).max(x.next_up());
        }
    }

    /// Integrates the equation from the centre `from` to `x`, by one Taylor series.
    fn step(self, from: TaylorCentre, x: f64) -> TaylorCentre {
        let pack = |value| Pack::splat(Scalar::new(), value);
        let equation = LegendreEquation {
            eigenvalue: pack(self.eigenvalue),
            centrifugal: pack(self.centrifugal),
        };
        let h = x - from.x;
        let [value, change] = equation.advance([from.x, from.value, from.slope].map(pack), pack(h));
        TaylorCentre { x, value: value.raw, slope: change.raw / h }
    }
}

/// The Taylor centres of λ_lm, rising in x from the `matching` point. They end beyond `last_x`, the
/// node nearest the pole, or where λ has become negligible.
///
/// The equation is integrated from the last centre back to the first, at an arbitrary scale. The
/// solution is then normalised to the amplitude of the phase function at the matching point.
pub(super) fn taylor_centres(
    l: usize,
    m: usize,
    matching: MatchingPoint,
    last_x: f64,
) -> Result<Vec<TaylorCentre>> {
    let equation = LegendreEquation::new(l, m);
    // Above this x, the pole is within √2 radians of phase.
    let polar_cap = 1.0 - 1.0 / equation.eigenvalue;
    let positions = equation.positions(matching.x, last_x.max(polar_cap))?;
    let mut centres = heap::filled(TaylorCentre::default(), positions.len())?;

    // Away from the pole λ is the growing solution, so this direction is stable.
    let x = positions[positions.len() - 1];
    // Near the pole λ has the Condon-Shortley sign.
    let value = if m.is_multiple_of(2) { 1.0 } else { -1.0 };
    let mut state = TaylorCentre { x, value, slope: value * logarithmic_slope(l, m, x) };
    for (centre, &x) in centres.iter_mut().zip(&positions).rev() {
        if x < state.x {
            state = equation.step(equation.step(state, 0.5 * (state.x + x)), x);
        }
        if x > polar_cap {
            // For m = 0 nothing else would damp the singular solution that rounding brings in.
            state.slope = state.value * logarithmic_slope(l, m, x);
        }
        *centre = state;
    }
    if matching.x == 0.0 {
        // l - m is odd, so λ vanishes on the equator.
        centres[0].value = 0.0;
    }

    // If λ = C sin ψ / √(dψ/dt), then |dλ/dt - λ d(ln w)/dt|² = C² dψ/dt whatever the phase.
    let TaylorCentre { x, value, slope } = centres[0];
    let sine_squared = (-DoubleDouble::from(x) * x + 1.0).hi;
    let wronskian = (slope * sine_squared + x * value) - matching.log_derivative * value;
    let scale = ((l as f64 + 0.5) * matching.log_derivative.im * sine_squared
        / wronskian.norm_sqr())
    .sqrt();
    for centre in &mut centres {
        centre.value *= scale * FRAC_1_PI;
        centre.slope *= scale * FRAC_1_PI;
    }
    Ok(centres)
}

/// v' / v at `x`, for v = λ_lm sin θ, from the continued fraction in the order (DLMF 14.14.1). That
/// is exact to rounding in the polar cap. Deep in a tail it is rough, but there the error dies out
/// as the integration moves away.
fn logarithmic_slope(l: usize, m: usize, x: f64) -> f64 {
    let sine_squared = (1.0 - x) * (1.0 + x);
    let ratio = (m..l.min(m + CONTINUED_FRACTION_TERMS)).rev().fold(0.0, |ratio, order| {
        let l = l as f64;
        let order = order as f64;
        (l - order) * (l + order + 1.0) / (2.0 * (order + 1.0) * x - sine_squared * ratio)
    });
    ratio - (m + 1) as f64 * x / sine_squared
}

/// The nearest to `x` of the rising `centres`, unless `x` is at or past the last.
#[inline(always)]
pub(super) fn nearest_centre(centres: &[TaylorCentre], x: f64) -> Option<&TaylorCentre> {
    if x >= centres.last()?.x {
        return None;
    }
    let above = centres.partition_point(|centre| centre.x < x).max(1);
    Some(&centres[above - usize::from(x + x < centres[above - 1].x + centres[above].x)])
}
