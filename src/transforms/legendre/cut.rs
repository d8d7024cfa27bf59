//! The polar cut: where λ_lm is too small to matter.
//!
//! Poleward of its turning point, sin θ = m / (l + ½), a function falls off exponentially. Leaving
//! those values out saves about a third of a transform's work.

use crate::Result;
use crate::support::refusal::require_tolerance;

/// At the default tolerance, the threshold over the transform's own rounding error.
const DEFAULT_THRESHOLD: f64 = 0.25;

/// A higher threshold would save little, and come too near the turning point for the WKB estimate.
const HIGHEST_THRESHOLD: f64 = 1e-3;

/// The size below which a function value is dropped.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PolarCut {
    pub threshold: f64,
    /// -ln(threshold).
    exponent: f64,
}

impl PolarCut {
    /// The cut at one rounding of f64.
    #[cfg(feature = "std")]
    pub const ROUNDING: Self =
        Self { threshold: f64::EPSILON, exponent: 52.0 * core::f64::consts::LN_2 };

    /// The cut that keeps a transform up to degree `lmax` within a relative l2 `tolerance`.
    pub fn new(lmax: usize, tolerance: Option<f64>) -> Result<Self> {
        check_tolerance(lmax, tolerance)?;
        let default = DEFAULT_THRESHOLD * rounding_error(lmax);
        Ok(Self::at(tolerance.map_or(default, |tolerance| tolerance.min(HIGHEST_THRESHOLD))))
    }

    /// Few dropped values are near the `threshold`, so the relative l2 error is about a tenth of it.
    fn at(threshold: f64) -> Self {
        Self { threshold, exponent: -libm::log(threshold) }
    }

    /// The cut whose threshold is lower by this `factor`.
    #[cfg(feature = "std")]
    pub fn lowered(self, factor: f64) -> Self {
        Self::at(self.threshold / factor)
    }

    /// Whether λ_lm matters at a colatitude of at most π/2 with this `sine` and `cosine`.
    pub fn keeps(&self, l: usize, m: usize, sine: f64, cosine: f64) -> bool {
        decay(l, m, sine, cosine) <= self.exponent
    }

    /// How many orders, from 0 up to at most `mmax`, matter at a `colatitude` of at most π/2.
    pub fn orders(&self, lmax: usize, mmax: usize, colatitude: f64) -> usize {
        let (sine, cosine) = libm::sincos(colatitude);
        count_leading(mmax + 1, |m| self.keeps(lmax, m, sine, cosine))
    }
}

/// Refuses a relative l2 `tolerance` that rounding keeps a transform up to degree `lmax` from meeting.
pub(crate) fn check_tolerance(lmax: usize, tolerance: Option<f64>) -> Result<()> {
    tolerance.map_or(Ok(()), |tolerance| require_tolerance(tolerance, rounding_error(lmax)))
}

/// The tolerance in a plan image, which records the default as zero.
pub(crate) fn tolerance_from_record(tolerance: f64) -> Option<f64> {
    (tolerance != 0.0).then_some(tolerance)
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

/// Stored entries and the sweeps between orders may be in f32 if the tolerance is at least so many of
/// its epsilons, times √(lmax + 1). Beside the equator the terms are large and cancel, so rounding
/// grows with the degree.
const SINGLE_EPSILONS: f64 = 1.5;

/// Whether a relative l2 `tolerance` allows that, in a transform up to degree `lmax`.
pub(crate) fn allows_single(lmax: usize, tolerance: Option<f64>) -> bool {
    let least = SINGLE_EPSILONS * f64::from(f32::EPSILON) * libm::sqrt(lmax as f64 + 1.0);
    tolerance.is_some_and(|tolerance| tolerance >= least)
}

/// Panels in f32 err by up to this many of its epsilons times lmax, in the analysis of the ring at
/// the equator alone. It is 0.18 as measured; entries that are only stored in f32 give half as much.
const EQUATOR_EPSILONS: f64 = 0.2;

/// Whether a relative l2 `tolerance` covers that error, so that no data need be looked at.
pub(crate) fn covers_equator(lmax: usize, tolerance: Option<f64>) -> bool {
    let least = (EQUATOR_EPSILONS * lmax as f64 + 4.0) * f64::from(f32::EPSILON);
    tolerance.is_some_and(|tolerance| tolerance >= least)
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
