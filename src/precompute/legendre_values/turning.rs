//! The turning zone and the decaying tail, from Taylor series about a few anchors for each degree.
//!
//! The function v = λ sin θ obeys (1 - x²)² v'' + (l(l + 1)(1 - x²) - m² + 1) v = 0, which gives its
//! Taylor coefficients by a short recurrence, as in Glaser, Liu and Rokhlin (2007), *A fast
//! algorithm for the calculation of the roots of special functions*. The zone spans a bounded phase
//! and a bounded decay, so the number of anchors does not grow with the degree, except as a
//! logarithm where the zone reaches the pole.

use core::f64::consts::FRAC_1_PI;
use std::vec::Vec;

use pulp::{Scalar, Simd};

use super::oscillatory::Edge;
use crate::Result;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::simd::Pack;
use crate::support::heap;

/// The most radians, or e-foldings, between anchors. A series has to reach half as far.
const SPACING: f64 = 4.0;
const TAYLOR_TERMS: usize = 24;
/// The e-foldings after which the tail is below 10⁻¹⁸.
const DECAY: f64 = 50.0;

/// v and v' at `x`.
#[derive(Clone, Copy, Default)]
pub(super) struct Anchor {
    pub x: f64,
    pub value: f64,
    pub slope: f64,
}

/// The equation for one degree, or a vector of them.
#[derive(Clone, Copy)]
pub(super) struct Equation<T = f64> {
    /// l(l + 1).
    pub eigenvalue: T,
    /// m² - 1.
    pub barrier: T,
}

impl<S: Simd> Equation<Pack<f64, S>> {
    /// v and h v' at x + h, from v and v' at x.
    #[inline(always)]
    pub fn advance(
        self,
        [x, value, slope]: [Pack<f64, S>; 3],
        h: Pack<f64, S>,
    ) -> [Pack<f64, S>; 2] {
        let Self { eigenvalue, barrier } = self;
        let simd = x.simd;
        let (zero, one) = (Pack::zero(simd), Pack::splat(simd, 1.0));
        let sine_squared = (one - x) * (one + x);
        let polar = eigenvalue.mul_add(-sine_squared, barrier);
        let equatorial = eigenvalue.mul_add(x * x, barrier - eigenvalue);
        // At x + hs the equation is (1 - as - bs²)² d²v/ds² = (q0 + q1 s + q2 s²) v.
        let ratio = h / sine_squared;
        let (a, b) = ((x + x) * ratio, h * ratio);
        let q0 = sine_squared.if_below(x * x, polar, equatorial) * ratio * ratio;
        let (q1, q2) = (eigenvalue * a * b, eigenvalue * b * b);

        // The latest coefficients of v, and of the right side divided once and twice by 1 - as - bs².
        let mut v = [zero, zero, value, slope * h];
        let (mut once, mut twice) = ([zero; 2], [zero; 2]);
        let (mut sum, mut derivative) = (v[3], v[3]);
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

/// 1 / (n (n - 1)).
const DOUBLE_INTEGRAL: [f64; TAYLOR_TERMS] = {
    let mut factors = [0.0; TAYLOR_TERMS];
    let mut n = 2;
    while n < TAYLOR_TERMS {
        factors[n] = 1.0 / (n * (n - 1)) as f64;
        n += 1;
    }
    factors
};

impl Equation {
    pub fn new(l: usize, m: usize) -> Self {
        let (l, m) = (l as f64, m as f64);
        Self { eigenvalue: l * (l + 1.0), barrier: m * m - 1.0 }
    }

    /// Rising positions from `x`, until the tail has died out or `end` is passed.
    fn positions(self, mut x: f64, end: f64) -> Result<Vec<f64>> {
        let mut positions = heap::with_capacity(128)?;
        let mut decay = 0.0;
        loop {
            heap::push(&mut positions, x)?;
            if x > end || decay > DECAY {
                return Ok(positions);
            }
            let sine_squared = (1.0 - x) * (1.0 + x);
            let p_squared = self.eigenvalue * sine_squared - self.barrier;
            let wavenumber = p_squared.abs().sqrt() / sine_squared;
            // Where the wavenumber is small, a series is limited by the scale of Airy's function,
            // by that of Hermite's (two turning points close together), or by the pole. The
            // weights bring the truncation error in each case down to rounding.
            let airy = 8.0 * libm::cbrt(2.0 * self.eigenvalue * x / sine_squared.powi(2)).powi(2);
            let hermite = 20.0 * self.eigenvalue.sqrt() / sine_squared;
            let pole = 200.0 / (1.0 - x).powi(2);
            let step = SPACING / (wavenumber.powi(2) + airy + hermite + pole).sqrt();
            decay += if p_squared < 0.0 { wavenumber * step } else { 0.0 };
            x = (x + step).max(x.next_up());
        }
    }

    fn step(self, from: Anchor, x: f64) -> Anchor {
        let pack = |value| Pack::splat(Scalar::new(), value);
        let equation = Equation { eigenvalue: pack(self.eigenvalue), barrier: pack(self.barrier) };
        let h = x - from.x;
        let [value, change] = equation.advance([from.x, from.value, from.slope].map(pack), pack(h));
        Anchor { x, value: value.raw, slope: change.raw / h }
    }
}

/// The anchors of λ_lm, rising from `edge` to beyond either `last_x` or all that is not negligible.
pub(super) fn anchors(l: usize, m: usize, edge: Edge, last_x: f64) -> Result<Vec<Anchor>> {
    let equation = Equation::new(l, m);
    let polar_cap = 1.0 - 1.0 / equation.eigenvalue;
    let positions = equation.positions(edge.x, last_x.max(polar_cap))?;
    let mut anchors = heap::filled(Anchor::default(), positions.len())?;

    // Away from the pole λ is the growing solution, so this direction is stable.
    let (x, value) = (positions[positions.len() - 1], if m.is_multiple_of(2) { 1.0 } else { -1.0 });
    let mut state = Anchor { x, value, slope: value * logarithmic_slope(l, m, x) };
    for (anchor, &x) in anchors.iter_mut().zip(&positions).rev() {
        if x < state.x {
            state = equation.step(equation.step(state, 0.5 * (state.x + x)), x);
        }
        if x > polar_cap {
            // For m = 0 nothing else would damp the singular solution that rounding brings in.
            state.slope = state.value * logarithmic_slope(l, m, x);
        }
        *anchor = state;
    }
    if edge.x == 0.0 {
        anchors[0].value = 0.0;
    }

    // If λ = C sin ψ / √(dψ/dt), then |dλ/dt - λ d(ln w)/dt|² = C² dψ/dt whatever the phase.
    let Anchor { x, value, slope } = anchors[0];
    let sine_squared = (-DoubleDouble::from(x) * x + 1.0).hi;
    let wronskian = (slope * sine_squared + x * value) - edge.rate * value;
    let scale = ((l as f64 + 0.5) * edge.rate.im * sine_squared / wronskian.norm_sqr()).sqrt();
    for anchor in &mut anchors {
        anchor.value *= scale * FRAC_1_PI;
        anchor.slope *= scale * FRAC_1_PI;
    }
    Ok(anchors)
}

/// v' / v, from the continued fraction in the order (DLMF 14.14.1). That is exact
/// to rounding in the polar cap. Deep in a tail it is rough, but there the error dies out.
fn logarithmic_slope(l: usize, m: usize, x: f64) -> f64 {
    let sine_squared = (1.0 - x) * (1.0 + x);
    let ratio = (m..l.min(m + 16)).rev().fold(0.0, |ratio, order| {
        let (l, order) = (l as f64, order as f64);
        (l - order) * (l + order + 1.0) / (2.0 * (order + 1.0) * x - sine_squared * ratio)
    });
    ratio - (m + 1) as f64 * x / sine_squared
}

/// The anchor nearest to `x`, unless `x` is past them all.
#[inline(always)]
pub(super) fn nearest(anchors: &[Anchor], x: f64) -> Option<&Anchor> {
    if x >= anchors.last()?.x {
        return None;
    }
    let above = anchors.partition_point(|anchor| anchor.x < x).max(1);
    Some(&anchors[above - usize::from(x + x < anchors[above - 1].x + anchors[above].x)])
}
