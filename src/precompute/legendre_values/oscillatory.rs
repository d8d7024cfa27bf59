//! The oscillatory region, from a non-oscillatory phase function in closed form.
//!
//! This region reaches from the equator, x = cos θ = 0, to a little short of the turning point.
//!
//! With ν = l + ½ and t = artanh x, Legendre's equation is λ'' + (p² - ¼ sin²θ) λ = 0, where
//! p² = ν² sin²θ - m². For odd l - m it has the solution
//!
//! ```text
//! λ = ± (√ν / π) sin ψ / √(dψ/dt),    ψ = 0 on the equator.
//! ```
//!
//! Bremer (2018), *An algorithm for the numerical evaluation of the associated Legendre functions
//! that runs in time independent of degree and order*, tabulates ψ. Here it is the Liouville-Green
//! series (Olver 1974, *Asymptotics and special functions*, chapter 10), whose terms are
//! polynomials in T = νx / p. Let μ = m² / ν², η = ν / (ν² - m²) and D = (1 + T²)(1 + μT²). The
//! leading phase S = ∫ p dt = ν arctan T - m arctan(mT / ν) has dT/dS = ηD, and Riccati's equation
//! for the complex solution w with imaginary part λ gives
//!
//! ```text
//! d(ln w)/dS = i + ½ ηT (1 + μT²) + ηD Σ (iη)ⁿ b_n(T)
//! b_1 = (1 + μ + 5μT²) / 8,    2 b_{n+1} = (D b_n)' + D Σ b_j b_{n-j}.
//! ```
//!
//! The odd terms integrate to ψ - S.

use core::f64::consts::{FRAC_1_PI, PI};

use num_complex::Complex;
use pulp::Simd;

use super::node::NodeTerms;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::simd::Pack;
use crate::kernels::trigonometry::HalfTurns;

/// The n of the last b_n in the phase. With it the series is accurate up to between 30 and 70
/// radians of phase from the turning point.
const SERIES_ORDER: usize = 7;
/// The coefficients of the phase's correction, a polynomial in T². The count follows from b_n
/// having degree 3n - 1, and the parity of that degree.
const PHASE_TERMS: usize = (3 * SERIES_ORDER).div_ceil(2);
/// The coefficients of the longest b_n that is kept: that of the first term left out of the phase.
const POLYNOMIAL_LEN: usize = 3 * (SERIES_ORDER + 2);
/// The bound on the first term left out of dψ/dS, as a multiple of ν. It is empirical, and this
/// folder's tests check the error that results.
const TRUNCATION_ERROR: f64 = 3e-18;
/// The series is used only if it is accurate for this much phase from the equator, in radians,
/// since λ / x needs relative accuracy there.
const LEAST_PHASE: f64 = 2.0;
/// The bisection for the matching point stops when its bounds on T are within this factor.
const BISECTION_RATIO: f64 = 1.01;
/// The binomial series of (1 + e)^(-½), in powers of e.
const INVERSE_SQRT_SERIES: [f64; 4] = [1.0, -0.5, 0.375, -0.3125];

/// The Liouville-Green series of one degree and order, from which its [`PhaseFunction`] and its
/// [`MatchingPoint`] are prepared.
pub(super) struct PhaseSeries {
    m: f64,
    /// ν = l + ½.
    nu: f64,
    /// μ = m² / ν².
    mu: f64,
    /// η = ν / (ν² - m²), the series' small parameter.
    eta: f64,
    /// `b[n][j]` is the coefficient of T^j in b_n.
    b: [[f64; POLYNOMIAL_LEN]; SERIES_ORDER + 3],
}

/// The point at which the phase function hands over to the Taylor series of the turning zone.
#[derive(Clone, Copy)]
pub(super) struct MatchingPoint {
    /// cos θ at that point.
    pub x: f64,
    /// d(ln w)/dt there, for the complex solution w. Its imaginary part is dψ/dt.
    pub log_derivative: Complex<f64>,
}

/// The powers of T that occur in the polynomial b_n, rising.
fn powers(n: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..(3 * n).div_ceil(2)).map(move |j| 2 * j + (n + 1) % 2)
}

impl PhaseSeries {
    /// Runs the recurrence for the polynomials b_n, as far as n = [`SERIES_ORDER`] + 2.
    pub fn new(l: usize, m: usize) -> Self {
        let m = m as f64;
        let nu = l as f64 + 0.5;
        let mu = (m * m) / (nu * nu);
        let mut b = [[0.0; POLYNOMIAL_LEN]; SERIES_ORDER + 3];
        b[1][0] = (1.0 + mu) / 8.0;
        b[1][2] = 5.0 * mu / 8.0;
        // The polynomial D / 2, as pairs of a power of T and its coefficient.
        let half_d = [(0, 0.5), (2, 0.5 + 0.5 * mu), (4, 0.5 * mu)];
        for n in 1..SERIES_ORDER + 2 {
            // The coefficients of Σ b_j b_{n-j}.
            let mut products = [0.0; POLYNOMIAL_LEN];
            for j in 1..n {
                for left in powers(j) {
                    powers(n - j).for_each(|i| products[left + i] += b[j][left] * b[n - j][i]);
                }
            }
            for (shift, d) in half_d {
                for i in powers(n).filter(|i| i + shift > 0) {
                    b[n + 1][i + shift - 1] += (i + shift) as f64 * d * b[n][i];
                }
                for i in powers(n + 1).take_while(|&i| i < 3 * n) {
                    b[n + 1][i + shift] += d * products[i];
                }
            }
        }
        Self { m, nu, mu, eta: nu / ((nu - m) * (nu + m)), b }
    }

    /// The n-th term of d(ln w)/dS without its factor iⁿ: η^(n+1) D b_n, at T = `tangent`.
    fn term(&self, n: usize, tangent: f64) -> f64 {
        let square = tangent * tangent;
        let sum = powers(n).rev().fold(0.0, |sum, j| sum * square + self.b[n][j]);
        let b = if n % 2 == 1 { sum } else { sum * tangent };
        self.eta.powi(n as i32 + 1) * (1.0 + square) * (1.0 + self.mu * square) * b
    }

    /// The poleward end of the region in which the series is accurate, found by bisection in ln T.
    /// Degrees close to m have no such region.
    pub fn matching_point(&self) -> Option<MatchingPoint> {
        let Self { m, nu, mu, eta, .. } = *self;
        let is_accurate = |tangent| self.term(SERIES_ORDER + 2, tangent) < TRUNCATION_ERROR * nu;
        // Near the equator T is η times the phase.
        let mut inside = LEAST_PHASE * eta;
        let mut outside = nu;
        if !is_accurate(inside) {
            return None;
        }
        while outside > BISECTION_RATIO * inside {
            let middle = (inside * outside).sqrt();
            *(if is_accurate(middle) { &mut inside } else { &mut outside }) = middle;
        }
        let x = inside / (eta * nu * (1.0 + inside * inside)).sqrt();

        let p = ((-DoubleDouble::from(x) * x + 1.0) * (nu * nu) - m * m).hi.sqrt();
        let tangent = nu * x / p;
        let terms = (1..=SERIES_ORDER + 1).rev().map(|n| self.term(n, tangent));
        let sum = terms.fold(Complex::ZERO, |sum, term| (sum + term) * Complex::I);
        let leading = Complex::new(0.5 * eta * tangent * (1.0 + mu * tangent * tangent), 1.0);
        Some(MatchingPoint { x, log_derivative: (leading + sum) * p })
    }

    /// Integrates the series' odd terms into the phase. `sign` is that of λ / x on the equator, ±1.
    pub fn phase_function(&self, sign: f64) -> PhaseFunction {
        let Self { m, nu, mu, eta, .. } = *self;
        let correction = core::array::from_fn(|j| {
            let odd = self.b[1..=SERIES_ORDER].iter().step_by(2).rev();
            eta * odd.fold(0.0, |sum, b| b[2 * j] - eta * eta * sum) / (PI * (2 * j + 1) as f64)
        });
        let inverse_p0 = (DoubleDouble::from(1.0) / ((nu - m) * (nu + m))).sqrt().hi;
        PhaseFunction {
            nu,
            mu,
            eta,
            inverse_p0,
            amplitude: sign * nu.sqrt() * FRAC_1_PI,
            correction,
        }
    }
}

/// The phase and amplitude of one degree in its oscillatory region, or of one degree in each lane
/// if the type parameter is a SIMD vector.
#[derive(Clone, Copy)]
pub(super) struct PhaseFunction<T = f64> {
    /// ν = l + ½.
    nu: T,
    /// μ = m² / ν².
    mu: T,
    /// η = ν / (ν² - m²).
    eta: T,
    /// 1 / p on the equator, which is 1 / √(ν² - m²).
    inverse_p0: T,
    /// ±√ν / π, with the sign of λ / x on the equator.
    amplitude: T,
    /// The correction to the leading phase, as (ψ - S) / (πT) in rising powers of T².
    correction: [T; PHASE_TERMS],
}

impl PhaseFunction {
    /// Gathers the phase function `lane(i)` into each SIMD lane i.
    #[inline(always)]
    pub fn pack<'a, S: Simd>(
        simd: S,
        lane: impl Fn(usize) -> &'a Self,
    ) -> PhaseFunction<Pack<f64, S>> {
        let mut correction = [Pack::zero(simd); PHASE_TERMS];
        for (j, coefficient) in correction.iter_mut().enumerate() {
            *coefficient = Pack::from_fn(simd, |i| lane(i).correction[j]);
        }
        PhaseFunction {
            nu: Pack::from_fn(simd, |i| lane(i).nu),
            mu: Pack::from_fn(simd, |i| lane(i).mu),
            eta: Pack::from_fn(simd, |i| lane(i).eta),
            inverse_p0: Pack::from_fn(simd, |i| lane(i).inverse_p0),
            amplitude: Pack::from_fn(simd, |i| lane(i).amplitude),
            correction,
        }
    }
}

impl<S: Simd> PhaseFunction<Pack<f64, S>> {
    /// λ / x for each lane's degree and node, at the order `m`. The result is meaningless in a lane
    /// whose node lies past its degree's [`MatchingPoint`].
    #[inline(always)]
    pub fn evaluate(&self, m: Pack<f64, S>, node: &NodeTerms<Pack<f64, S>>) -> Pack<f64, S> {
        let Self { nu, mu, eta, inverse_p0, amplitude, ref correction } = *self;
        let simd = m.simd;
        let x = node.x;
        let one = Pack::splat(simd, 1.0);
        let p_squared = (nu * nu)
            .mul_add(node.sine_squared_rest, (nu * nu).mul_add(node.sine_squared_base, -(m * m)));
        let p = p_squared.sqrt();
        let inverse_p = one / p;
        let nu_x = nu * x;

        let tangent = nu_x * inverse_p;
        let square = tangent * tangent;
        // Horner's rule for the correction's polynomial, and for its derivative with respect to T².
        let mut sum = correction[PHASE_TERMS - 1];
        let mut slope = Pack::zero(simd);
        for &coefficient in correction[..PHASE_TERMS - 1].iter().rev() {
            slope = slope.mul_add(square, sum);
            sum = sum.mul_add(square, coefficient);
        }
        let eta_d = eta.mul_add(square, eta) * mu.mul_add(square, one);
        let excess = eta_d * (square + square).mul_add(slope, sum) * Pack::splat(simd, PI);
        // (dψ/dS)^(-½), by the binomial series: the `excess` of dψ/dS over 1 is below 10⁻³.
        let amplitude_correction = excess.polynomial(&INVERSE_SQRT_SERIES);

        // S = (ν - m) α + m β with α = arctan T and β = α - arctan(mT / ν), so nothing cancels.
        let nu_minus_m = nu - m;
        let alpha = HalfTurns::of_vector(p, nu_x, inverse_p0);
        let scale = inverse_p0 * inverse_p0 * node.cosecant;
        let beta = HalfTurns::of_vector(nu_x.mul_add(m * x, p_squared), nu_minus_m * x * p, scale);
        let phase = HalfTurns {
            coarse: nu_minus_m.mul_add(alpha.coarse, m * beta.coarse),
            fine: nu_minus_m.mul_add(alpha.fine, m.mul_add(beta.fine, tangent * sum)),
        };
        amplitude * node.secant * inverse_p.sqrt() * amplitude_correction * phase.sin()
    }
}
