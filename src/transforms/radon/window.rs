//! The period in which a trace is held, and the frequencies that then describe it.
//!
//! A plain Fourier series interpolates a trace only if that has nothing near the Nyquist frequency.
//! Otherwise the interpolant's tails fall as 1/t, and would wrap around. So for the whole band it is
//! tapered off smoothly, outside the times that any curve reaches, which widens its band a little.

use core::f64::consts::PI;
use core::ops::Range;

use crate::Real;
use crate::fft::smooth_length;
use crate::kernels::simd::MAX_LANES;
use crate::structure::grid::Axis;

/// Room on either side, which a vector of curves that ends within the support may still read.
const PADDING: usize = 2 * MAX_LANES + 4;

/// How many samples, past each end of a trace in a narrower band, are not taken as zero.
const RINGING: f64 = 16.0;

/// Less than ½, so that a band that ends there is still whole after any rounding.
const NYQUIST: f64 = 0.4999;

/// How many of its own lengths a trace is followed past each end.
const FARTHEST: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub samples: usize,
    pub period: usize,
    /// The position of a trace's first sample.
    pub lead: usize,
    /// The positions outside which a direct sum takes the trace as zero.
    pub support: [f64; 2],
    /// Whether the period holds every curve, as sums over frequencies need.
    pub is_whole: bool,
    /// The multiples of 1 / `period` that are kept.
    first_bin: usize,
    end_bin: usize,
    pub taper: Option<Taper>,
}

/// An error function that falls from 1 to 0 within the `margin` on each side of the support.
#[derive(Clone, Copy, Debug)]
pub(super) struct Taper {
    margin: f64,
    width: f64,
}

/// The part of `reach`, in samples from the first, that a window holds.
pub(super) fn held(samples: usize, reach: [f64; 2]) -> [f64; 2] {
    let len = samples as f64 + RINGING;
    [reach[0].max(-FARTHEST * len), reach[1].min((FARTHEST + 1.0) * len)]
}

impl Window {
    /// For curves within `reach`, and a `band` in turns per sample.
    pub fn new(samples: usize, reach: [f64; 2], band: [f64; 2], tolerance: f64) -> Self {
        let [early, late] = held(samples, reach);
        // The taper leaves exp(-digits) of the tails, and of their spectrum past the wider band.
        let digits = -libm::log(0.1 * tolerance);
        let whole_band = band[1] >= NYQUIST;
        let margin = if whole_band {
            PADDING.max(samples / 8).max((8.0 * digits) as usize)
        } else {
            PADDING
        };
        let lead = margin + libm::ceil(-early) as usize;
        let period = smooth_length(lead + libm::ceil(late) as usize + 1 + margin);

        let taper =
            Taper { margin: margin as f64, width: margin as f64 / (2.0 * libm::sqrt(digits)) };
        let (support, end_bin) = if whole_band {
            let highest = 0.5 + libm::sqrt(digits) / (PI * taper.width);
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

    pub fn frequencies<T: Real>(&self) -> Axis<T> {
        let step = T::from_count(self.period).recip();
        Axis { start: step * T::from_count(self.first_bin), step, len: self.bins().len() }
    }

    /// The taper halfway between each position and the next.
    pub fn fill_taper<T: Real>(&self, values: &mut [T]) {
        let Some(Taper { margin, width }) = self.taper else { return };
        for (index, value) in values.iter_mut().enumerate() {
            let position = index as f64 + 0.5;
            let outside = (self.support[0] - position).max(position - self.support[1]) + 1.0;
            *value = T::from_f64(0.5 * libm::erfc((outside - 0.5 * margin) / width));
        }
    }
}
