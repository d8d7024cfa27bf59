//! Sound that attenuates: the waves of a lossless medium, at the complex time τ (1 + i w).
//!
//! The rays and their amplitudes stay real, and w is the mean of the loss 1/(2Q) along each (Song
//! (2022), section 5.1.2). That is exact for a constant Q, which only makes ω complex.

use core::f64::consts::{FRAC_2_PI, FRAC_PI_4};

use pulp::Simd;

use super::C64;
use crate::kernels::simd::{Element, Pack};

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

/// The Huygens kernel with a mean `loss` w over that without, at the `phase` x = ωτ. The complex
/// slowness at the source is left to its strength.
///
/// With z = x (1 + i w), it is exp(−w x) (1 + i a/z) / (1 + i a/x). In space a is 1. In the plane it
/// is 3/8, by two terms of Hankel's expansion, and the factor (x/z)^(1/2) joins in.
#[inline(always)]
pub(super) fn damping<S: Simd>(
    is_2d: bool,
    phase: Pack<f64, S>,
    loss: Pack<f64, S>,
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
        .turned(Element { re: scale * phase, im: -(scale * a) });
    if !is_2d {
        return factor;
    }
    let re = (half * (shrink + shrink.sqrt())).sqrt();
    factor.turned(Element { re, im: -(half * loss * shrink / re) })
}
