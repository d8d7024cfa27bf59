//! Sound that attenuates: the waves of a lossless medium, at the complex time τ (1 + i w).
//!
//! The rays stay real, and w is the mean of the loss 1/(2Q) along each (Song (2022), section 5.1.2).
//! That is exact for a constant Q, which only makes ω complex. One that varies also bends the wave,
//! and the next terms in w of the eikonal and the transport equation make up for that.

use core::f64::consts::{FRAC_2_PI, FRAC_PI_4, TAU};
use std::vec::Vec;

use pulp::Simd;

use super::C64;
use crate::Result;
use crate::kernels::simd::{Element, Pack};
use crate::support::heap;
use crate::waves::traveltime::{Arrival, SmoothMedium, Vector, at, cross, dot, length};

/// The least quality factor, as in the Helmholtz solvers.
pub(super) const LEAST_QUALITY: f64 = 1.0;

/// The size of an argument at which Hankel's expansion takes over from the power series. Both are
/// good to about 1e-8 there, for a loss of up to a half.
const ASYMPTOTIC_FROM: f64 = 10.0;
/// The size of the last term that either series takes.
const LAST_TERM: f64 = 1e-14;
/// Euler's constant.
const EULER: f64 = 0.577_215_664_901_532_9;

/// The range of ω Im τ in a kernel, which keeps its exponential a normal number.
const NEPERS: [f64; 2] = [-30.0, 500.0];
/// An exponential is the Taylor series of a part of its argument, squared so many times.
const SQUARINGS: u32 = 10;
/// That series: 1/n!.
const TAYLOR: [f64; 10] = {
    let (mut terms, mut n) = ([1.0; 10], 1);
    while n < terms.len() {
        terms[n] = terms[n - 1] / n as f64;
        n += 1;
    }
    terms
};

/// The greatest slope of the imaginary time across a ray, over the slowness, and the greatest phase
/// of an amplitude, in radians. Only a kink of the rays' tables, or a doubtful field, reaches them.
const MOST_TILT: f64 = 0.5;
const MOST_PHASE: f64 = 1.0;
/// The focusing past which the series in the loss counts as not converged. Empirical.
const MOST_FOCUSING: f64 = 0.5;

/// What a loss makes of the rays of one source. Each vector is a field on its patch, in its units.
pub(super) struct DampedRays {
    /// The imaginary time over the real one, w.
    pub mean_loss: Vec<f64>,
    /// What [`bending`] adds to the mean slowness.
    pub bending: Vec<f64>,
    /// The phase φ of Babich's amplitude B: 2 ∇T·∇φ = −T (Δw + 2 ∇ln B·∇w), which is the imaginary
    /// part of the transport equation.
    pub phase: Vec<f64>,
    /// The total variation of φ along the ray, which measures how far the loss focuses the wave.
    focusing: Vec<f64>,
}

impl DampedRays {
    /// For an `arrival` with this `amplitude`, if the `medium` attenuates. `is_converged` is cleared
    /// where the mean loss has not converged, or the series in it does not.
    pub fn new(
        medium: &SmoothMedium,
        arrival: &mut Arrival,
        amplitude: &[f64],
        is_converged: &mut [bool],
    ) -> Result<Option<Self>> {
        let Some(loss) = &medium.loss else { return Ok(None) };
        let mesh = arrival.patch().mesh;
        let mean_loss = arrival.mean_loss(loss)?.intersect_converged(is_converged);
        let slopes = mesh.gradient(&mean_loss)?;
        let curvatures: Vector = heap::try_array(|axis| mesh.derivative(&slopes[axis], axis))?;
        let widening = mesh.gradient(&mesh.field(|node| amplitude[node].ln())?)?;
        let phase_rates = mesh.field(|node| {
            let laplacian: f64 = at(&curvatures, node).iter().sum();
            let drift = dot(at(&widening, node), at(&slopes, node));
            -(0.5 * laplacian + drift) * arrival.time(node) / arrival.slowness[node]
        })?;
        let mut phase = arrival.integrate(|node| phase_rates[node])?;
        phase.iter_mut().for_each(|phase| *phase = phase.clamp(-MOST_PHASE, MOST_PHASE));
        let focusing = arrival.integrate(|node| phase_rates[node].abs())?;
        is_converged.iter_mut().zip(&focusing).for_each(|(is, &own)| *is &= own < MOST_FOCUSING);
        Ok(Some(Self { bending: bending(arrival, &mean_loss)?, mean_loss, phase, focusing }))
    }

    /// Estimates of the terms that are still left out: the amplitude's relative error, and the error
    /// of the time. Each is the last term kept, times the focusing.
    pub fn errors(&self, arrival: &Arrival) -> Result<[Vec<f64>; 2]> {
        let mesh = arrival.patch().mesh;
        let focusing = &self.focusing;
        let delay =
            |node: usize| self.bending[node] * arrival.time(node) / arrival.mean_slowness[node];
        Ok([
            mesh.field(|node| focusing[node] * focusing[node])?,
            mesh.field(|node| 2.0 * focusing[node] * delay(node))?,
        ])
    }
}

/// The real time T₂ that a varying `mean_loss` adds, over the distance: 2 ∇T·∇T₂ = |T ∇w|², with the
/// gradient taken across the ray.
pub(super) fn bending(arrival: &mut Arrival, mean_loss: &[f64]) -> Result<Vec<f64>> {
    let patch = arrival.patch();
    let slopes = patch.mesh.gradient(mean_loss)?;
    let rates = patch.mesh.field(|node| {
        let across = length(cross(arrival.direction(node), at(&slopes, node)));
        let tilt = (arrival.time(node) * across / arrival.slowness[node]).min(MOST_TILT);
        0.5 * arrival.slowness[node] * tilt * tilt
    })?;
    let mut delays = arrival.integrate(|node| rates[node])?;
    for (delay, node) in delays.iter_mut().zip(patch.mesh.nodes()) {
        *delay /= length(patch.offset(node)).max(1.0);
    }
    Ok(delays)
}

/// The wave (i/4) H₀⁽¹⁾(z) of a point source in the plane, for Re z > 0.
pub(super) fn cylindrical_wave(z: C64) -> C64 {
    let mut term = C64::ONE;
    let mut sum = C64::ZERO;
    if z.norm_sqr() < ASYMPTOTIC_FROM * ASYMPTOTIC_FROM {
        // J₀ + i Y₀, by DLMF 10.8.2.
        let mut weight = 1.0 + C64::I * FRAC_2_PI * ((0.5 * z).ln() + EULER);
        let mut k = 0.0;
        while term.l1_norm() > LAST_TERM {
            sum += term * weight;
            k += 1.0;
            term *= z * z * (-0.25 / (k * k));
            weight.im -= FRAC_2_PI / k;
        }
        return 0.25 * C64::I * sum;
    }
    // DLMF 10.17.5, whose terms fall at least until k = 2 |z|.
    let inverse = z.inv();
    let mut k = 0.0;
    while k < 2.0 * ASYMPTOTIC_FROM && term.l1_norm() > LAST_TERM {
        sum += term;
        k += 1.0;
        term *= inverse * C64::new(0.0, -(2.0 * k - 1.0) * (2.0 * k - 1.0) / (8.0 * k));
    }
    0.25 * sum * (FRAC_2_PI * inverse).sqrt() * (C64::I * (z + FRAC_PI_4)).exp()
}

/// The Huygens kernel with a mean `loss` w and an amplitude's phase `shift` over that without, at
/// the `phase` x = ωτ. The complex slowness at the source is left to its strength.
///
/// With z = x (1 + i w), it is exp(−w x) (1 + i a/z) / (1 + i a/x). In space a is 1. In the plane it
/// is 3/8, by two terms of Hankel's expansion, and the factor (x/z)^(1/2) joins in.
#[inline(always)]
pub(super) fn damping<S: Simd>(
    is_2d: bool,
    phase: Pack<f64, S>,
    [loss, shift]: [Pack<f64, S>; 2],
) -> Element<f64, S> {
    let simd = phase.simd;
    let (one, half) = (Pack::splat(simd, 1.0), Pack::splat(simd, 0.5));
    let nepers = (phase * loss).max(Pack::splat(simd, NEPERS[0])).min(Pack::splat(simd, NEPERS[1]));
    let mut decay =
        (nepers * Pack::splat(simd, -1.0 / f64::from(1 << SQUARINGS))).polynomial(&TAYLOR);
    for _ in 0..SQUARINGS {
        decay = decay * decay;
    }
    let a = Pack::splat(simd, if is_2d { 0.375 } else { 1.0 });
    // x/z is (1 − i w) times this.
    let shrink = one / loss.mul_add(loss, one);
    let scale = decay / phase.mul_add(phase, a * a);
    let factor = Element { re: (a * shrink).mul_add(loss, phase), im: a * shrink }
        .turned(Element { re: scale * phase, im: -(scale * a) })
        .turned(Element::from_turns(shift * Pack::splat(simd, 1.0 / TAU)));
    if !is_2d {
        return factor;
    }
    let re = (half * (shrink + shrink.sqrt())).sqrt();
    factor.turned(Element { re, im: -(half * loss * shrink / re) })
}
