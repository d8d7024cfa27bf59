//! The polar cut: where λ_lm is too small to matter.

use crate::{Error, Result};

/// The size below which a function value is dropped.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    pub threshold: f64,
}

impl Cut {
    /// The cut that keeps a transform up to degree `lmax` within a relative l2 `tolerance`.
    pub fn new(lmax: usize, tolerance: Option<f64>) -> Result<Self> {
        let Some(tolerance) = tolerance else {
            return Ok(Self { threshold: f64::EPSILON });
        };
        if !(tolerance > 0.0 && tolerance < 1.0) {
            return Err(Error::InvalidArgument("tolerance must lie between 0 and 1"));
        }
        if tolerance < rounding_error(lmax) {
            return Err(Error::ToleranceUnreachable);
        }
        // The functions have a root mean square of 0.28, and few dropped values are near the cut.
        Ok(Self { threshold: 0.1 * tolerance })
    }

    /// How many orders, from 0 up to at most `mmax`, matter at a `colatitude` of at most π/2.
    pub fn orders(&self, lmax: usize, mmax: usize, colatitude: f64) -> usize {
        let (sine, cosine) = libm::sincos(colatitude);
        let limit = -libm::log(self.threshold);
        // Order `kept` matters, and no order from `dropped` on does.
        let (mut kept, mut dropped) = (0, mmax + 1);
        while dropped - kept > 1 {
            let m = kept.midpoint(dropped);
            if decay(lmax, m, sine, cosine) > limit {
                dropped = m;
            } else {
                kept = m;
            }
        }
        dropped
    }
}

/// The relative l2 error of a transform in f64: rounding a node shifts the phase by about l ε.
fn rounding_error(lmax: usize) -> f64 {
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
    m as f64 * libm::atanh(depth / turning_sine) - frequency * libm::atanh(depth)
}
