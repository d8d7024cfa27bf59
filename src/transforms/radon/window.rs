//! The period in which a trace is held, and the frequencies that then describe it.
//!
//! A plain Fourier series interpolates a trace only if that has nothing near the Nyquist frequency.
//! Otherwise the interpolant's tails fall as 1/t, and would wrap around. So for the whole band it
//! is tapered off smoothly, outside the times that any curve reaches, which widens its band a
//! little.

use core::f64::consts::PI;
use core::ops::Range;

use crate::Real;
use crate::fft::smooth_length;
use crate::kernels::simd::MAX_LANES;
use crate::structure::grid::Axis;

/// The positions on either side, which a vector of curves that ends within the support may still
/// read.
const PADDING: usize = 2 * MAX_LANES + 4;

/// How many samples, past each end of a trace in a narrower band, are not taken as zero. Empirical.
const RINGING: f64 = 16.0;

/// The frequency, in turns per sample, from which a band counts as whole. It is less than ½, so
/// that a band that ends there is still whole after any rounding.
const NYQUIST: f64 = 0.4999;

/// How many of its own lengths a trace is followed past each end.
const MAX_TRACE_LENGTHS: f64 = 3.0;

/// The share of the tolerance for what the taper leaves of the tails.
const TAPER_SHARE: f64 = 0.1;

/// The taper's margin is at least a trace's length over this. A longer margin widens the band less,
/// and lengthens the period. Empirical.
const SAMPLES_PER_MARGIN: usize = 8;

/// The same for a window whose margin then grows to fill the period. Empirical.
const SAMPLES_PER_FITTED_MARGIN: usize = 12;

/// The least positions of margin for each factor of e by which the taper must fall. They keep the
/// widened band to about 0.58 turns per sample.
const MARGIN_PER_E_FOLD: f64 = 8.0;

/// The periodic interval of positions in which each trace is held, and the bins of its spectrum
/// that are kept.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    /// The samples in a trace.
    pub samples: usize,
    /// The positions in the window, which is a fast length for the FFT.
    pub period: usize,
    /// The position of a trace's first sample.
    pub lead: usize,
    /// The positions outside which a direct sum takes the trace as zero.
    pub support: [f64; 2],
    /// Whether the period holds every curve, as sums over frequencies need.
    pub is_whole: bool,
    /// The first bin that is kept. Bin b has b / `period` turns per sample.
    first_bin: usize,
    /// The bin after the last that is kept. With a taper it lies past the Nyquist frequency.
    end_bin: usize,
    /// Present if the whole band is kept.
    pub taper: Option<Taper>,
}

/// An error function that falls from 1 to 0 within the `margin` on each side of the support.
#[derive(Clone, Copy, Debug)]
pub(super) struct Taper {
    pub margin: f64,
    /// The scale of the error function's argument, in samples.
    pub width: f64,
}

/// The part of `reach`, in samples from the first, that a window holds.
pub(super) fn held(samples: usize, reach: [f64; 2]) -> [f64; 2] {
    let len = samples as f64 + RINGING;
    [reach[0].max(-MAX_TRACE_LENGTHS * len), reach[1].min((MAX_TRACE_LENGTHS + 1.0) * len)]
}

impl Window {
    /// The window for traces of so many `samples`, curves within `reach` of the first sample, and a
    /// `band` in turns per sample. A taper that `is_fitted` takes the room that a shorter period
    /// leaves.
    pub fn new(
        samples: usize,
        reach: [f64; 2],
        band: [f64; 2],
        tolerance: f64,
        is_fitted: bool,
    ) -> Self {
        let [early, late] = held(samples, reach);
        // The taper leaves exp(-e_folds) of the tails, and of their spectrum past the wider band.
        let e_folds = -libm::log(TAPER_SHARE * tolerance);
        let whole_band = band[1] >= NYQUIST;
        let per_margin = if is_fitted { SAMPLES_PER_FITTED_MARGIN } else { SAMPLES_PER_MARGIN };
        let mut margin = if whole_band {
            PADDING.max(samples / per_margin).max((MARGIN_PER_E_FOLD * e_folds) as usize)
        } else {
            PADDING
        };
        let before = libm::ceil(-early) as usize;
        let span = before + libm::ceil(late) as usize + 1;
        let period = smooth_length(span + 2 * margin);
        if is_fitted && whole_band {
            margin = (period - span) / 2;
        }
        let lead = margin + before;

        let taper =
            Taper { margin: margin as f64, width: margin as f64 / (2.0 * libm::sqrt(e_folds)) };
        let (support, end_bin) = if whole_band {
            let highest = 0.5 + libm::sqrt(e_folds) / (PI * taper.width);
            ([early, late], libm::ceil(highest * period as f64) as usize)
        } else {
            let support = [early.max(-RINGING), late.min((samples - 1) as f64 + RINGING)];
            (support, (libm::ceil(band[1] * period as f64) as usize + 1).min(period / 2))
        };
        Self {
            samples,
            period,
            lead,
            // A curve may touch the bounds of `reach`, and rounding must not drop it.
            support: [support[0] + lead as f64 - 1.0, support[1] + lead as f64 + 1.0],
            is_whole: [early, late] == reach,
            first_bin: ((band[0] * period as f64) as usize).min(end_bin - 1),
            end_bin,
            taper: whole_band.then_some(taper),
        }
    }

    pub fn bins(&self) -> Range<usize> {
        self.first_bin..self.end_bin
    }

    /// The frequencies of the bins that are kept, in turns per sample.
    pub fn frequencies<T: Real>(&self) -> Axis<T> {
        let step = T::from_count(self.period).recip();
        Axis { start: step * T::from_count(self.first_bin), step, len: self.bins().len() }
    }

    /// Writes the taper halfway between each position and the next, if there is one.
    pub fn fill_taper<T: Real>(&self, values: &mut [T]) {
        let Some(Taper { margin, width }) = self.taper else { return };
        for (index, value) in values.iter_mut().enumerate() {
            let position = index as f64 + 0.5;
            let outside = (self.support[0] - position).max(position - self.support[1]) + 1.0;
            *value = T::from_f64(0.5 * libm::erfc((outside - 0.5 * margin) / width));
        }
    }
}
