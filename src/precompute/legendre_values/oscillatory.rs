//! The oscillatory region, from a non-oscillatory phase function in closed form.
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

use super::node::Point;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::simd::Pack;
use crate::kernels::trigonometry::HalfTurns;

/// The last b_n in the phase. With it the series holds from 30 to 70 radians past the turning point.
const ORDER: usize = 7;
/// b_n has degree 3n - 1, and the parity of that degree.
const PHASE_TERMS: usize = (3 * ORDER).div_ceil(2);
/// The bound on the first term left out of dψ/dS, as a multiple of ν.
const TRUNCATION: f64 = 3e-18;

/// The series for one degree.
pub(super) struct Series {
    m: f64,
    nu: f64,
    mu: f64,
    eta: f64,
    /// `b[n][j]` is the coefficient of T^j in b_n.
    b: [[f64; 3 * (ORDER + 2)]; ORDER + 3],
}

/// Where the series hands over to the equation.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub x: f64,
    /// d(ln w)/dt, whose imaginary part is dψ/dt.
    pub rate: Complex<f64>,
}

/// The powers of T that occur in b_n.
fn powers(n: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..(3 * n).div_ceil(2)).map(move |j| 2 * j + (n + 1) % 2)
}

impl Series {
    pub fn new(l: usize, m: usize) -> Self {
        let (m, nu) = (m as f64, l as f64 + 0.5);
        let mu = (m * m) / (nu * nu);
        let mut b = [[0.0; 3 * (ORDER + 2)]; ORDER + 3];
        (b[1][0], b[1][2]) = ((1.0 + mu) / 8.0, 5.0 * mu / 8.0);
        let half_d = [(0, 0.5), (2, 0.5 + 0.5 * mu), (4, 0.5 * mu)];
        for n in 1..ORDER + 2 {
            let mut products = [0.0; 3 * (ORDER + 2)];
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

    /// η^(n+1) D b_n at T = `tangent`.
    fn term(&self, n: usize, tangent: f64) -> f64 {
        let square = tangent * tangent;
        let sum = powers(n).rev().fold(0.0, |sum, j| sum * square + self.b[n][j]);
        let b = if n % 2 == 1 { sum } else { sum * tangent };
        self.eta.powi(n as i32 + 1) * (1.0 + square) * (1.0 + self.mu * square) * b
    }

    /// The end of the region in which the series is accurate. Degrees close to m have none.
    pub fn edge(&self) -> Option<Edge> {
        let Self { m, nu, mu, eta, .. } = *self;
        let holds = |tangent| self.term(ORDER + 2, tangent) < TRUNCATION * nu;
        // The first two radians are all or nothing, since λ / x needs relative accuracy there.
        let (mut inside, mut outside) = (2.0 * eta, nu);
        if !holds(inside) {
            return None;
        }
        while outside > 1.01 * inside {
            let middle = (inside * outside).sqrt();
            *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
        }
        let x = inside / (eta * nu * (1.0 + inside * inside)).sqrt();

        let p = ((-DoubleDouble::from(x) * x + 1.0) * (nu * nu) - m * m).hi.sqrt();
        let tangent = nu * x / p;
        let terms = (1..=ORDER + 1).rev().map(|n| self.term(n, tangent));
        let sum = terms.fold(Complex::ZERO, |sum, term| (sum + term) * Complex::I);
        let leading = Complex::new(0.5 * eta * tangent * (1.0 + mu * tangent * tangent), 1.0);
        Some(Edge { x, rate: (leading + sum) * p })
    }

    /// `sign` is that of λ / x on the equator.
    pub fn wave(&self, sign: f64) -> Wave {
        let Self { m, nu, mu, eta, .. } = *self;
        let correction = core::array::from_fn(|j| {
            let odd = self.b[1..=ORDER].iter().step_by(2).rev();
            eta * odd.fold(0.0, |sum, b| b[2 * j] - eta * eta * sum) / (PI * (2 * j + 1) as f64)
        });
        let inverse_p0 = (DoubleDouble::from(1.0) / ((nu - m) * (nu + m))).sqrt().hi;
        Wave { nu, mu, eta, inverse_p0, amplitude: sign * nu.sqrt() * FRAC_1_PI, correction }
    }
}

/// What it takes to evaluate one degree, or a vector of them.
#[derive(Clone, Copy)]
pub(super) struct Wave<T = f64> {
    nu: T,
    mu: T,
    eta: T,
    /// 1 / p on the equator.
    inverse_p0: T,
    amplitude: T,
    /// (ψ - S) / (πT) in powers of T².
    correction: [T; PHASE_TERMS],
}

impl Wave {
    #[inline(always)]
    pub fn pack<'a, S: Simd>(simd: S, lane: impl Fn(usize) -> &'a Self) -> Wave<Pack<f64, S>> {
        let mut correction = [Pack::zero(simd); PHASE_TERMS];
        for (j, coefficient) in correction.iter_mut().enumerate() {
            *coefficient = Pack::from_fn(simd, |i| lane(i).correction[j]);
        }
        Wave {
            nu: Pack::from_fn(simd, |i| lane(i).nu),
            mu: Pack::from_fn(simd, |i| lane(i).mu),
            eta: Pack::from_fn(simd, |i| lane(i).eta),
            inverse_p0: Pack::from_fn(simd, |i| lane(i).inverse_p0),
            amplitude: Pack::from_fn(simd, |i| lane(i).amplitude),
            correction,
        }
    }
}

impl<S: Simd> Wave<Pack<f64, S>> {
    /// λ / x. Lanes past the edge are meaningless.
    #[inline(always)]
    pub fn at(&self, m: Pack<f64, S>, point: &Point<Pack<f64, S>>) -> Pack<f64, S> {
        let Self { nu, mu, eta, inverse_p0, amplitude, ref correction } = *self;
        let (simd, x) = (m.simd, point.x);
        let one = Pack::splat(simd, 1.0);
        let p_squared = (nu * nu).mul_add(point.part, (nu * nu).mul_add(point.whole, -(m * m)));
        let p = p_squared.sqrt();
        let inverse_p = one / p;
        let nu_x = nu * x;

        let tangent = nu_x * inverse_p;
        let square = tangent * tangent;
        let (mut sum, mut slope) = (correction[PHASE_TERMS - 1], Pack::zero(simd));
        for &coefficient in correction[..PHASE_TERMS - 1].iter().rev() {
            slope = slope.mul_add(square, sum);
            sum = sum.mul_add(square, coefficient);
        }
        let eta_d = eta.mul_add(square, eta) * mu.mul_add(square, one);
        let excess = eta_d * (square + square).mul_add(slope, sum) * Pack::splat(simd, PI);
        // (dψ/dS)^(-½), by the binomial series: the excess over 1 is below 10⁻³.
        let stretch = excess.polynomial(&[1.0, -0.5, 0.375, -0.3125]);

        // S = (ν - m) α + m β with α = arctan T and β = α - arctan(mT / ν), so nothing cancels.
        let gap = nu - m;
        let alpha = HalfTurns::of_vector(p, nu_x, inverse_p0);
        let scale = inverse_p0 * inverse_p0 * point.cosecant;
        let beta = HalfTurns::of_vector(nu_x.mul_add(m * x, p_squared), gap * x * p, scale);
        let phase = HalfTurns {
            coarse: gap.mul_add(alpha.coarse, m * beta.coarse),
            fine: gap.mul_add(alpha.fine, m.mul_add(beta.fine, tangent * sum)),
        };
        amplitude * point.secant * inverse_p.sqrt() * stretch * phase.sin()
    }
}
