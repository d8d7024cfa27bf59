//! The polar cut: where λ_lm is too small to matter.
//!
//! A microcontroller keeps everything, since the special functions here would take 9 KiB.

use crate::Result;
use crate::support::refusal::require_tolerance;
use crate::support::target::MICROCONTROLLER;

/// The size below which a function value is dropped.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    pub threshold: f64,
    exponent: f64,
}

impl Cut {
    #[cfg(feature = "std")]
    pub const ROUNDING: Self =
        Self { threshold: f64::EPSILON, exponent: 52.0 * core::f64::consts::LN_2 };

    /// The cut that keeps a transform up to degree `lmax` within a relative l2 `tolerance`.
    pub fn new(lmax: usize, tolerance: Option<f64>) -> Result<Self> {
        let Some(tolerance) = tolerance else { return Ok(Self::at(0.25 * rounding_error(lmax))) };
        require_tolerance(tolerance, rounding_error(lmax))?;
        Ok(Self::at(tolerance.min(1e-3)))
    }

    /// Few dropped values are near the `threshold`, so the relative l2 error is about a tenth of it.
    fn at(threshold: f64) -> Self {
        Self {
            threshold,
            exponent: if MICROCONTROLLER { f64::INFINITY } else { -libm::log(threshold) },
        }
    }

    /// Whether λ_lm matters at a colatitude of at most π/2 with this `sine` and `cosine`.
    pub fn keeps(&self, l: usize, m: usize, sine: f64, cosine: f64) -> bool {
        decay(l, m, sine, cosine) <= self.exponent
    }

    /// How many orders, from 0 up to at most `mmax`, matter at a `colatitude` of at most π/2.
    pub fn orders(&self, lmax: usize, mmax: usize, colatitude: f64) -> usize {
        if MICROCONTROLLER {
            return mmax + 1;
        }
        let (sine, cosine) = libm::sincos(colatitude);
        count_leading(mmax + 1, |m| self.keeps(lmax, m, sine, cosine))
    }
}

/// The first index below `len` at which `holds` fails, or `len`. It must fail from there on.
pub(crate) fn count_leading(len: usize, holds: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, len);
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}

/// The relative l2 error of a transform in f64: rounding a node shifts the phase by about l ε.
pub(crate) fn rounding_error(lmax: usize) -> f64 {
    (0.5 * lmax as f64 + 4.0) * f64::EPSILON
}

/// The WKB exponent E in |λ_lm(θ)| ≲ exp(-E); zero beyond the turning point, m = (l + ½) sin θ.
fn decay(l: usize, m: usize, sine: f64, cosine: f64) -> f64 {
    let frequency = l as f64 + 0.5;
    let turning_sine = m as f64 / frequency;
    if turning_sine <= sine {
        return 0.0;
    }
    let depth = libm::sqrt((turning_sine - sine) * (turning_sine + sine)) / cosine;
    // This is atanh(depth / turning_sine), in a form that does not cancel beside a pole.
    let turning_cosine = libm::sqrt(1.0 - turning_sine * turning_sine);
    let rise = libm::log((turning_sine + depth) * cosine / (sine * turning_cosine));
    m as f64 * rise - frequency * libm::atanh(depth)
}
