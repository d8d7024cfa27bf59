//! What the caller asks of a propagator, and what the medium allows.

use super::medium::PeriodicMedium;
use super::rays::FocusingTimes;
use crate::support::checks::{require_at_least_one, require_positive, require_positive_values};
use crate::support::error::require_at_most;
use crate::support::refusal::{require, require_tolerance};
use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The most points along a side of the grid.
pub const MAX_SIDE: usize = 4096;
/// The highest band of a propagator.
pub const MAX_BAND: usize = 1536;
/// The least error that may be asked of a step.
pub(super) const LEAST_TOLERANCE: f64 = 1e-8;
/// The greatest error that may be allowed in a step.
pub(super) const MOST_TOLERANCE: f64 = 0.1;
/// The default error of a step.
const DEFAULT_TOLERANCE: f64 = 1e-4;

/// Describes a [`Wave`](super::Wave), which does not keep the speed. Start from
/// [`WaveOptions::new`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WaveOptions<'a> {
    /// The points along each side. Point (i, j) lies at (i, j) / n, and is stored at i + n j.
    pub n: usize,
    /// The wave speed c at each of the n² points: positive, periodic and smooth.
    pub speed: &'a [f64],
    /// The time of one step; by default [`WaveLimits::usual_step`].
    pub step: Option<f64>,
    /// The highest frequency along an axis that data may hold before any step; by default just
    /// under 3n/8. It may exceed n/2, for waves that are refracted to more than the grid resolves.
    pub band: Option<usize>,
    /// The relative l2 error that a step may add, from 1e-8 to 0.1; 1e-4 by default.
    pub tolerance: Option<f64>,
    /// The threads for building the plan; 1 by default. No result depends on them.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

/// The steps that a medium allows.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WaveLimits {
    /// The time at which a plane wave first forms a caustic, if one does before a wave crosses the
    /// square twice.
    pub caustic: Option<f64>,
    /// The longest step that is allowed: a tube of rays then keeps half its width.
    pub longest_step: f64,
    /// The default step. It is shorter, and its plan is much quicker to build.
    pub usual_step: f64,
    /// The band that was asked for, or the default.
    pub band: usize,
}

impl<'a> WaveOptions<'a> {
    /// The medium with this `speed` at each of `n` by `n` points. Every other option has its
    /// default.
    pub const fn new(n: usize, speed: &'a [f64]) -> Self {
        Self { n, speed, step: None, band: None, tolerance: None, threads: 1, simd: None }
    }

    /// The steps that the medium allows, found by tracing rays through it, whatever the `step`.
    ///
    /// # Errors
    /// [`Error::NotPositive`](crate::Error::NotPositive) or
    /// [`Error::RoughMedium`](crate::Error::RoughMedium) for the speed, and errors that name an
    /// option.
    pub fn limits(&self) -> Result<WaveLimits> {
        self.survey().map(|(_, limits)| limits)
    }

    /// Checks the options, and gives the medium with its limits.
    pub(super) fn survey(&self) -> Result<(PeriodicMedium, WaveLimits)> {
        let (band, tolerance) = self.check()?;
        let medium = self.medium(band, tolerance)?;
        let FocusingTimes { caustic, halved, slight } = FocusingTimes::trace(&medium)?;
        let time = |distance: f64| distance / medium.mean;
        let limits = WaveLimits {
            caustic: caustic.map(time),
            longest_step: time(halved),
            usual_step: time(slight),
            band,
        };
        Ok((medium, limits))
    }

    /// The speed as a Fourier series, for the `band` and `tolerance` that [`Self::check`] gave.
    pub(super) fn medium(&self, band: usize, tolerance: f64) -> Result<PeriodicMedium> {
        PeriodicMedium::new(self.speed, self.n, band, tolerance, SimdLevel::resolve(self.simd)?)
    }

    /// Refuses any option that is outside its range. Gives the band and the tolerance.
    pub(super) fn check(&self) -> Result<(usize, f64)> {
        require_at_least_one!(n = self.n)?;
        require_at_most("n", self.n, MAX_SIDE)?;
        require!(
            self.speed.len() == self.n * self.n,
            "the speed needs one value for each point of the grid";
            "speed has {}, and n = {} needs {}",
            self.speed.len(),
            self.n,
            self.n * self.n
        )?;
        if let Some(step) = self.step {
            require_positive!(step)?;
        }
        let band = self.band.unwrap_or(((3 * self.n - 1) / 8).max(1));
        require_at_least_one!(band)?;
        require_at_most("band", band, MAX_BAND)?;
        let tolerance = self.tolerance.unwrap_or(DEFAULT_TOLERANCE);
        require!(
            tolerance > 0.0 && tolerance <= MOST_TOLERANCE,
            "tolerance must lie between 0 and 0.1",
            tolerance
        )?;
        require_tolerance(tolerance, LEAST_TOLERANCE)?;
        Workers::check(self.threads)?;
        require_positive_values("speed", self.speed)?;
        Ok((band, tolerance))
    }
}
