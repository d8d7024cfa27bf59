//! From an exterior series to the plain series that has its values on the surface.
//!
//! With (R/r)^(l+1) = Σ_k c_kl T_k(cos 2θ), the new coefficients of one order are Σ_k T_k(X) c_k a.
//! Here a holds the old ones, c_k is diagonal, and X is multiplication by cos 2θ, which links each
//! degree to those two above and below. Clenshaw's recurrence forms that sum.
//!
//! Rounding is relative to the largest factor, at the poles. So a degree's terms on the equator
//! lose as many digits as that factor exceeds theirs.

use std::vec::Vec;

use pulp::{Simd, WithSimd};

use super::derivatives::{Derivative, Potential};
use super::surface::Surface;
use crate::kernels::chebyshev::Chebyshev;
use crate::support::heap;
use crate::support::refusal::require;
use crate::support::workspace::Carve;
use crate::{Complex, Result};

/// The most that a radial factor may vary from the equator to the poles.
const MAX_VARIATION: f64 = 1e9;
/// The numbers of Chebyshev points that are tried. The last quarter of the terms must be negligible.
const NODE_COUNTS: [usize; 4] = [32, 64, 128, 256];
/// A smaller radial factor counts as zero, since subnormal numbers are slow.
const NEGLIGIBLE: f64 = 1e-150;
/// The degrees between neighbours in X, and the zeros before and after an order's vectors.
const REACH: usize = 2;

/// The Chebyshev series of the radial factors.
pub(super) struct Continuation {
    /// The highest degree of an exterior series.
    exterior_lmax: usize,
    /// The highest degree of a plain series.
    pub lmax: usize,
    /// c_kl, as `[k][l]` with `lmax + 1` degrees, of which those above `exterior_lmax` are zero.
    factors: Vec<f64>,
}

impl Continuation {
    /// For exterior series up to the degree `exterior_lmax`, with this reference `radius`.
    pub fn new(surface: &Surface, radius: f64, exterior_lmax: usize) -> Result<Self> {
        let degrees = exterior_lmax + 1;
        let log_ratio = surface.log_radius(1.0);
        let highest = libm::log(MAX_VARIATION) / log_ratio.abs();
        require!(
            degrees as f64 <= highest,
            "the ellipsoid is too flat for so high a degree, so lower lmax or evaluate at points";
            "the limit is about degree {}", (highest as usize).saturating_sub(2)
        )?;
        let at_poles = |l: usize| libm::pow(radius / surface.polar_radius, (l + 1) as f64);
        require!(
            at_poles(exterior_lmax).is_finite(),
            "the series overflows so far below its reference radius";
            "radius is {radius}, and the poles lie at {}", surface.polar_radius
        )?;

        let mut found = None;
        for nodes in NODE_COUNTS {
            let (series, terms) = chebyshev_series(surface, degrees, nodes)?;
            if 4 * terms <= 3 * nodes {
                found = Some((series, nodes, terms));
                break;
            }
        }
        require!(
            found.is_some(),
            "the surface is too flat or too deep for a grid, so evaluate at points";
            "its radii are in the ratio {:.3}", libm::exp(log_ratio)
        )?;
        let (series, nodes, terms) = found.unwrap_or_default();

        let lmax = exterior_lmax + REACH * (terms - 1);
        let mut factors = heap::filled(0.0, terms * (lmax + 1))?;
        for (l, series) in series.chunks(nodes).enumerate() {
            let scale = Some(at_poles(l)).filter(|&scale| scale > NEGLIGIBLE).unwrap_or(0.0);
            for (row, term) in factors.chunks_mut(lmax + 1).zip(series) {
                row[l] = scale * term;
            }
        }
        Ok(Self { exterior_lmax, lmax, factors })
    }
}

/// The coefficients of T_k(cos 2θ) in (r at the poles / r)^(l+1), as `[l][k]` for so many `degrees`
/// and `nodes`. Also the number of terms that any degree has above its rounding.
fn chebyshev_series(surface: &Surface, degrees: usize, nodes: usize) -> Result<(Vec<f64>, usize)> {
    let mut table = heap::filled(0.0, 2 * nodes)?;
    let mut analysis = heap::filled(0.0, nodes * nodes)?;
    // The points are sin²θ, so the polynomials are those of 1 − 2 sin²θ.
    let rule = Chebyshev::<f64>::new(&mut table);
    rule.fill_analysis(&mut analysis);
    let logs = heap::collect(rule.points.iter().map(|&point| surface.log_radius(point)))?;
    // The error of each logarithm, in roundings.
    let log_error = 2.0 * libm::expm1(2.0 * surface.log_radius(1.0));

    let mut series = heap::filled(0.0, degrees * nodes)?;
    let mut samples = heap::filled(0.0, nodes)?;
    let mut terms = 1;
    for (l, series) in series.chunks_mut(nodes).enumerate() {
        let power = (l + 1) as f64;
        // Leaving out the 1 keeps the small terms of low degrees, and a sphere's zeros, exact.
        samples.iter_mut().zip(&logs).for_each(|(x, log)| *x = libm::expm1(-power * log));
        for (term, row) in series.iter_mut().zip(analysis.chunks(nodes)) {
            *term = row.iter().zip(&samples).map(|(weight, x)| weight * x).sum();
        }
        series[0] = 1.0 + 0.5 * series[0];
        let rounding = f64::EPSILON * (1.0 + power * log_error);
        let last = series.iter().rposition(|term| term.abs() > rounding);
        terms = terms.max(last.unwrap_or(0) + 1);
    }
    Ok((series, terms))
}

/// One thread's vectors over the degrees of an order. Pairs are real and imaginary parts.
pub(super) struct OrderWorkspace<'s> {
    exterior: [&'s mut [f64]; 2],
    /// The diagonal of X.
    diagonal: &'s mut [f64],
    /// The entry of X between each degree and the one two below it.
    links: &'s mut [f64],
    /// The last two vectors of Clenshaw's recurrence, which start after [`REACH`] zeros.
    latest: [&'s mut [f64]; 2],
    previous: [&'s mut [f64]; 2],
}

impl<'s> OrderWorkspace<'s> {
    pub fn new(continuation: &Continuation, scratch: &mut impl Carve<'s>) -> Self {
        let mut vector = || scratch.array(continuation.lmax + 1 + 2 * REACH);
        Self {
            exterior: [vector(), vector()],
            diagonal: vector(),
            links: vector(),
            latest: [vector(), vector()],
            previous: [vector(), vector()],
        }
    }
}

/// The kernel that writes one order `m` of a `derivative`'s plain series, from degree m on.
pub(super) struct ContinuedOrder<'a> {
    pub continuation: &'a Continuation,
    pub potential: &'a Potential<'a>,
    pub derivative: Derivative,
    pub m: usize,
    pub plain: &'a mut [Complex<f64>],
    pub workspace: OrderWorkspace<'a>,
}

impl WithSimd for ContinuedOrder<'_> {
    type Output = ();

    /// The loops are plain, and the compiler fills the instruction set's vectors.
    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { continuation, potential, derivative, m, plain, workspace } = self;
        let OrderWorkspace { exterior, diagonal, links, mut latest, mut previous } = workspace;
        let len = plain.len();
        for (i, l) in (m..m + len).enumerate() {
            let is_given = l <= continuation.exterior_lmax;
            let a = if is_given { potential.coefficient(derivative, l, m) } else { Complex::ZERO };
            (exterior[0][i], exterior[1][i]) = (a.re, a.im);
        }
        fill_cosine_matrix(m, &mut diagonal[..len + REACH], &mut links[..len + REACH]);
        for vector in latest.iter_mut().chain(&mut previous) {
            vector[..len + 2 * REACH].fill(0.0);
        }
        for (k, factors) in continuation.factors.chunks(continuation.lmax + 1).enumerate().rev() {
            let multiple = if k == 0 { 1.0 } else { 2.0 };
            for part in 0..2 {
                let given = [&factors[m..], &*exterior[part]];
                let next = &mut previous[part][REACH..][..len];
                clenshaw_step(given, multiple, [diagonal, links], latest[part], next);
            }
            core::mem::swap(&mut latest, &mut previous);
        }
        for (i, a) in plain.iter_mut().enumerate() {
            *a = Complex::new(latest[0][REACH + i], latest[1][REACH + i]);
        }
    }
}

/// The `diagonal` and the `links` of X at order `m`. They follow from
/// cos θ Y_l = ε_{l+1} Y_{l+1} + ε_l Y_{l−1}, where ε_l² = (l² − m²) / (4l² − 1).
#[inline(always)]
fn fill_cosine_matrix(m: usize, diagonal: &mut [f64], links: &mut [f64]) {
    let order = m as f64;
    for (i, square) in diagonal.iter_mut().enumerate() {
        let l = order + f64::from(i as i32);
        *square = (l - order) * (l + order) / (4.0 * l * l - 1.0);
    }
    links[..REACH].fill(0.0);
    for (link, squares) in links[REACH..].iter_mut().zip(diagonal[1..].windows(2)) {
        *link = 2.0 * (squares[0] * squares[1]).sqrt();
    }
    for i in 0..diagonal.len() - 1 {
        diagonal[i] = 2.0 * (diagonal[i] + diagonal[i + 1]) - 1.0;
    }
}

/// Replaces b_{k+2} in `next` by c_k a + `multiple` X b_{k+1} − b_{k+2}, where b_{k+1} is `latest`.
#[inline(always)]
fn clenshaw_step(
    [factors, exterior]: [&[f64]; 2],
    multiple: f64,
    [diagonal, links]: [&[f64]; 2],
    latest: &[f64],
    next: &mut [f64],
) {
    let len = next.len();
    let (factors, exterior, diagonal) = (&factors[..len], &exterior[..len], &diagonal[..len]);
    let (down, up) = (&links[..len], &links[REACH..][..len]);
    let (below, here) = (&latest[..len], &latest[REACH..][..len]);
    let above = &latest[2 * REACH..][..len];
    for i in 0..len {
        let product = down[i] * below[i] + diagonal[i] * here[i] + up[i] * above[i];
        next[i] = factors[i] * exterior[i] - next[i] + multiple * product;
    }
}
