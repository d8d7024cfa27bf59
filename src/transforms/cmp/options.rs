//! A gather's geometry, and how it is processed.

use crate::kernels::scalar::require_finite;
use crate::support::checks::{
    is_positive, require_at_least_one, require_not_negative, require_positive,
};
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::{require, require_each};
use crate::support::size::Size;
use crate::transforms::radon::MAX_SAMPLES;
use crate::{Real, Result, SimdLevel};

/// The description of a gather and of its processing. Start from [`CmpOptions::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CmpOptions<'a> {
    /// The samples in a trace; at most 2¹⁸.
    pub samples: usize,
    /// The time between samples, in seconds.
    pub interval: f64,
    /// The time of the first sample, within 2¹⁸ samples of 0; by default 0.
    pub start: f64,
    /// Each trace's offset, in any order, in the velocities' unit of length.
    pub offsets: &'a [f64],
    /// Samples that moveout stretches by a greater factor, dτ/dt, are muted. It exceeds 1, and is
    /// 1.5 by default. Infinity mutes none.
    pub stretch_mute: f64,
    /// For [`nmo`](super::nmo): the seconds over which a trace rises after its stretch mute; by
    /// default 0.
    pub taper: f64,
    /// For [`semblance`](super::semblance): the seconds over which it is measured, half on either
    /// side; by default 0.04.
    pub window: f64,
    /// For [`semblance`](super::semblance): a lower fold counts as this, or as the number of live
    /// traces if that is less. By default 4.
    pub min_fold: usize,
    /// For [`stack`](super::stack): the power of the fold by which sums are divided, from 0 to 1; by
    /// default 1.
    pub fold_power: f64,
    /// Whether exact zeros are muted samples, and not data: those at either end of a trace, and in
    /// a stack all. By default they are.
    pub keep_mutes: bool,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl<'a> CmpOptions<'a> {
    /// Traces at these `offsets`. Each has so many `samples`, an `interval` of seconds apart.
    pub const fn new(samples: usize, interval: f64, offsets: &'a [f64]) -> Self {
        Self {
            samples,
            interval,
            start: 0.0,
            offsets,
            stretch_mute: 1.5,
            taper: 0.0,
            window: 0.04,
            min_fold: 4,
            fold_power: 1.0,
            keep_mutes: true,
            simd: None,
        }
    }

    pub(super) fn check_samples(&self) -> Result<()> {
        require_at_least_one!(samples = self.samples)?;
        require_at_most("samples", self.samples, MAX_SAMPLES)
    }

    pub(super) fn check_times(&self) -> Result<()> {
        let Self { interval, start, .. } = *self;
        self.check_samples()?;
        require_positive!(interval)?;
        require!(
            self.tau(0).abs() <= MAX_SAMPLES as f64,
            "start must be within 262144 samples of 0",
            start,
            interval
        )
    }

    /// Checks what moveout needs, and gives the part of the `gather` that is used.
    pub(super) fn check_moveout<'g, T: Real>(
        &self,
        velocities: &[f64],
        gather: &'g [T],
    ) -> Result<&'g [T]> {
        let Self { samples, stretch_mute, taper, window, .. } = *self;
        let traces = self.offsets.len();
        self.check_times()?;
        require!(traces > 0, "there must be at least one offset", traces)?;
        require_each("offsets", self.offsets, "every offset must be finite", |h| h.is_finite())?;
        require!(stretch_mute > 1.0, "stretch_mute must exceed 1", stretch_mute)?;
        require_not_negative!(taper)?;
        require_not_negative!(window)?;
        let rule = "every velocity must be positive and finite";
        require_each("velocities", velocities, rule, |&velocity| is_positive(velocity))?;
        let len =
            (Size::new(samples) * traces).get_for(&[("samples", &samples), ("traces", &traces)])?;
        require_len("gather", len, gather.len())?;
        require_finite_gather(&gather[..len])?;
        Ok(&gather[..len])
    }

    /// The time of a sample, in samples.
    pub(super) fn tau(&self, sample: usize) -> f64 {
        self.start / self.interval + sample as f64
    }

    /// The first and the last position at which a trace is not muted, or `None` if it is dead.
    pub(super) fn live<T: Real>(&self, trace: &[T]) -> Option<[f64; 2]> {
        let is_live = |value: &T| !self.keep_mutes || !value.is_zero();
        let (first, last) = (trace.iter().position(is_live)?, trace.iter().rposition(is_live)?);
        Some([first as f64 - 0.5, last as f64 + 0.5])
    }
}

pub(super) fn require_finite_gather<T: Real>(gather: &[T]) -> Result<()> {
    require_finite("gather", gather, "every sample must be finite")
}
