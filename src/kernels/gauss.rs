//! Gauss-Legendre quadrature, at a constant cost for each node.
//!
//! Nodes are found by Newton's method in the colatitude θ, as in Hale and Townsend (2013), *Fast
//! and accurate computation of Gauss-Legendre and Gauss-Jacobi quadrature nodes and weights*. Away
//! from the poles P_n comes from Stieltjes's expansion. The few nodes beside a pole use its
//! hypergeometric series, summed in extended precision because the terms cancel.

use core::f64::consts::{FRAC_PI_2, PI};

use num_complex::Complex;

use super::double_double::DoubleDouble;
use super::fft::root_f64;
use crate::Result;
use crate::support::error::require_len;

/// The nodes beside a pole that use the hypergeometric series. The terms of Stieltjes's fall only
/// to about exp(-2nθ) before they grow, and nθ is near π times the index.
const POLAR_NODES: usize = 8;
/// A limit on Newton's steps that is never reached: for n up to 1200, and some to 10⁶, every node
/// takes at most 6.
const NEWTON_STEPS: usize = 10;

/// Fills in the Gauss-Legendre rule on [-1, 1] with as many points as `nodes` has.
///
/// Nodes descend, so that as values of cos θ they run from north to south. The weights sum to 2.
/// Both are accurate to rounding, and the time is proportional to their number.
///
/// # Errors
/// If `weights` is shorter than `nodes`.
pub fn gauss_legendre(nodes: &mut [f64], weights: &mut [f64]) -> Result<()> {
    let n = nodes.len();
    require_len("weights", n, weights.len())?;
    for north in 0..n.div_ceil(2) {
        let node = GaussNode::new(n, north);
        let south = n - 1 - north;
        (nodes[south], weights[south]) = (-node.cosine, node.weight);
        (nodes[north], weights[north]) = (node.cosine, node.weight);
    }
    Ok(())
}

/// A node in the northern half. Its cosine and sine each have full relative accuracy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GaussNode {
    pub cosine: f64,
    pub sine: f64,
    pub weight: f64,
}

impl GaussNode {
    /// Node `index` of `n`, counted from the north pole as far as the equator.
    pub fn new(n: usize, index: usize) -> Self {
        let node = if index < POLAR_NODES { polar_node(n, index) } else { interior_node(n, index) };
        if 2 * index + 1 == n { Self { cosine: 0.0, sine: 1.0, ..node } } else { node }
    }

    /// [`Self::new`] in a tenth of the code, for microcontrollers, at a cost proportional to `n`.
    ///
    /// Newton's method finds v = 1 - cos θ, with P_n from the recurrence of l (P_l - P_{l-1}).
    pub fn by_recurrence(n: usize, index: usize) -> Self {
        let half_sine = root_f64(4 * index as u64 + 3, 16 * n as u64 + 8).im;
        let mut versine = 2.0 * half_sine * half_sine;
        let mut weight = 0.0;
        for _ in 0..NEWTON_STEPS {
            let (mut value, mut change) = (1.0, 0.0);
            for l in 0..n {
                change -= (2 * l + 1) as f64 * versine * value;
                value += change / (l + 1) as f64;
            }
            // The slope is P_n' sin²θ.
            let slope = n as f64 * versine * value - change;
            let ratio = versine * (2.0 - versine) / slope;
            versine += value * ratio;
            weight = 2.0 * ratio / slope;
            if (value * ratio).abs() < 1e-14 * versine {
                break;
            }
        }
        Self { cosine: 1.0 - versine, sine: libm::sqrt(versine * (2.0 - versine)), weight }
    }

    /// A colatitude, at most π/2, that the node does not exceed (Szegő 1939, theorem 6.21.2).
    pub fn colatitude_bound(n: usize, index: usize) -> f64 {
        (PI * (index as f64 + 1.0) / (n as f64 + 0.5)).min(FRAC_PI_2)
    }
}

/// Solves P_n = 0 for t = sin²(θ/2).
fn polar_node(n: usize, index: usize) -> GaussNode {
    let half_sine = libm::sin(0.5 * PI * (index as f64 + 0.75) / (n as f64 + 0.5));
    let mut t = DoubleDouble::from(half_sine * half_sine);
    let mut slope = DoubleDouble::from(1.0);
    for _ in 0..NEWTON_STEPS {
        let value;
        (value, slope) = hypergeometric(n, t);
        let step = value / slope;
        t = t - step;
        if step.hi.abs() < 1e-19 * t.hi {
            break;
        }
    }
    let quarter_sine_squared = t - t * t;
    GaussNode {
        cosine: (-t * 2.0 + 1.0).hi,
        sine: 2.0 * quarter_sine_squared.sqrt().hi,
        weight: (DoubleDouble::from(2.0) / (quarter_sine_squared * slope * slope)).hi,
    }
}

/// P_n(1 - 2t) = ₂F₁(-n, n+1; 1; t), and its derivative in t.
fn hypergeometric(n: usize, t: DoubleDouble) -> (DoubleDouble, DoubleDouble) {
    let mut term = DoubleDouble::from(1.0);
    let mut value = term;
    let mut slope = DoubleDouble::from(0.0);
    for k in 1..=n {
        let (k, n) = (k as f64, n as f64);
        term = term * t * (k - 1.0 - n) * (k + n) / (k * k);
        value = value + term;
        slope = slope + term * k;
        if term.hi.abs() < 1e-24 {
            break;
        }
    }
    (value, slope / t)
}

/// Solves P_n = 0 for the small shift δ in (n + ½) θ = (index + ¾) π + δ. The large part of the
/// phase is thus never rounded.
fn interior_node(n: usize, index: usize) -> GaussNode {
    let frequency = n as f64 + 0.5;
    let sine_and_cosine = |shift: f64| {
        let colatitude = (DoubleDouble::PI * (index as f64 + 0.75) + shift) / frequency;
        colatitude.sin_cos()
    };
    let mut shift = 0.0;
    let mut series = Complex::ZERO;
    for _ in 0..NEWTON_STEPS {
        let (sine, cosine) = sine_and_cosine(shift);
        series = stieltjes(frequency, cosine / sine);
        // P_n is a multiple of Im(e^{iδ} (1 + series)), which vanishes at this δ.
        let improved = -libm::atan2(series.im, 1.0 + series.re);
        let change = improved - shift;
        shift = improved;
        if change.abs() < 1e-17 {
            break;
        }
    }
    let (sine, cosine) = sine_and_cosine(shift);
    // With amplitude M and phase ψ, the weight is 2 / (M ψ')², and the Wronskian of P_n and Q_n
    // gives M² ψ' sin θ = 2/π.
    let amplitude_excess = 2.0 * series.re + series.norm_sqr();
    let scale = DoubleDouble::PI * sine / (n as f64 + 0.75) * gamma_ratio_squared(n as f64 + 0.75);
    GaussNode { cosine, sine, weight: (scale + scale * amplitude_excess).hi }
}

/// Stieltjes's series (Hale and Townsend 2013, eq. 3.3) after its first term, relative to it.
fn stieltjes(frequency: f64, cotangent: f64) -> Complex<f64> {
    let ratio = Complex::new(0.5, -0.5 * cotangent);
    let (mut term, mut sum) = (Complex::ONE, Complex::ZERO);
    for k in 1..=40 {
        let k = f64::from(k);
        term = term * ratio * ((k - 0.5) * (k - 0.5) / (k * (frequency + k)));
        sum += term;
        if term.l1_norm() < 1e-19 {
            break;
        }
    }
    sum
}

/// z (Γ(z + ¼) / Γ(z + ¾))², from Stirling's series, whose coefficients here are Euler numbers.
fn gamma_ratio_squared(z: f64) -> DoubleDouble {
    const EULER: [f64; 7] = [-1.0, 5.0, -61.0, 1385.0, -50521.0, 2_702_765.0, -199_360_981.0];
    let step = 1.0 / (16.0 * z * z);
    let terms = EULER.iter().enumerate().rev();
    let logarithm = terms.fold(0.0, |sum, (k, euler)| (sum + euler / (2 * k + 2) as f64) * step);
    DoubleDouble::from(1.0) + libm::expm1(logarithm)
}

#[cfg(test)]
mod tests {
    use super::GaussNode;

    #[test]
    fn both_methods_find_the_same_nodes() {
        for n in (1..40).chain([255, 1024]) {
            for index in 0..usize::div_ceil(n, 2) {
                let (a, b) = (GaussNode::new(n, index), GaussNode::by_recurrence(n, index));
                assert!((a.cosine - b.cosine).abs() < 1e-15, "{n} {index}");
                assert!((a.sine / b.sine - 1.0).abs() < 2e-15, "{n} {index}");
                assert!((a.weight / b.weight - 1.0).abs() < 3e-14, "{n} {index}");
            }
        }
    }
}
