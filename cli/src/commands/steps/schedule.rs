//! Which step, band and tolerance take some data to a time.

use swallowtail::wave::{Frames, WaveOptions};
use swallowtail::{Complex, Error};

use super::{MOST_STEPS, steps_in};
use crate::support::failure::{Result, refuse};

/// The least error of a step that the library offers.
const LEAST_TOLERANCE: f64 = 1e-8;

/// A run, and what the user has chosen for it in the `options`.
pub struct RunRequest<'a> {
    pub options: WaveOptions<'a>,
    /// The initial u and uₜ.
    pub data: [&'a [Complex<f64>]; 2],
    pub time: f64,
    pub frames: usize,
    /// Whether the plan is saved, and so should suit other data too.
    pub is_kept: bool,
}

/// A division of the run into equal steps.
struct Schedule<'a> {
    /// The plan's options, with the step, the band and each step's tolerance set.
    options: WaveOptions<'a>,
    frames: Frames,
    /// The band that was given, or else the library's default for the grid.
    usable_band: usize,
}

impl<'a> RunRequest<'a> {
    /// The plan's options and its frames, for an error of `tolerance` over the whole run.
    pub fn schedule(&self, tolerance: f64) -> Result<(WaveOptions<'a>, Frames)> {
        // Each trial of a looser tolerance traces the rays again.
        let mut may_loosen = true;
        let cause = match self.divide(tolerance) {
            Ok(schedule) => {
                self.check_band(tolerance, &schedule)?;
                return Ok((schedule.options, schedule.frames));
            }
            Err(Error::RoughMedium { highest, .. }) => format!(
                "the medium is too rough; smooth it until it has no Fourier mode past {highest}"
            ),
            Err(Error::ToleranceUnreachable) => {
                let step = self.usual_step()?;
                let steps = (self.time / step).ceil().max(self.frames as f64);
                let most = (tolerance / LEAST_TOLERANCE).floor().min(MOST_STEPS as f64);
                may_loosen = steps <= MOST_STEPS as f64;
                if most < 1.0 {
                    format!("--tol is {tolerance:e}, but no step errs by under {LEAST_TOLERANCE:e}")
                } else {
                    format!(
                        "a time of {:e} takes {steps:.1e} steps of up to {step:.3e}, but a tolerance of \
                         {tolerance:e} allows for {most} steps; shorten --time to {:.3e}",
                        self.time,
                        0.999 * most * step
                    )
                }
            }
            Err(error) => return Err(error.into()),
        };
        let looser = (-8..0).flat_map(|power| [1.0, 3.0].map(|digit| digit * 10_f64.powi(power)));
        let mut looser = looser.filter(|&other| may_loosen && tolerance < other && other <= 0.1);
        match looser.find(|&other| self.divide(other).is_ok()) {
            Some(other) => refuse!("{cause}, or allow --tol {other:.0e}"),
            None => refuse!("{cause}"),
        }
    }

    /// The longest step that a run would take.
    fn usual_step(&self) -> Result<f64> {
        let mut options = self.options;
        options.tolerance = Some(0.1);
        Ok(options.step.unwrap_or(options.limits()?.usual_step))
    }

    /// Divides the run into equal steps, which share the `tolerance`.
    fn divide(&self, tolerance: f64) -> swallowtail::Result<Schedule<'a>> {
        let mut options = self.options;
        options.tolerance = Some(tolerance.min(0.1));
        let (limits, frame_time) = (options.limits()?, self.time / self.frames as f64);
        let each = steps_in(frame_time, options.step.unwrap_or(limits.usual_step)).ceil().max(1.0);
        let steps = each * self.frames as f64;
        if steps > MOST_STEPS as f64 {
            return Err(Error::ToleranceUnreachable);
        }
        // The errors of the steps may add up.
        (options.step, options.tolerance) =
            (Some(frame_time / each), Some((tolerance / steps).min(0.1)));
        let found = options.data_band(self.data[0], self.data[1])?;
        let needed = if steps == 1.0 { found.one_step } else { found.lasting };
        let least = if self.is_kept { limits.band } else { 1 };
        options.band = options.band.or(Some(needed.max(least)));
        options.limits()?;
        let frames = Frames::new(self.frames, each as usize);
        Ok(Schedule { options, frames, usable_band: limits.band })
    }

    /// Refuses data that reach past the default band, unless a band was given. Data that fill their
    /// grid were probably not resolved by it.
    fn check_band(&self, tolerance: f64, schedule: &Schedule) -> Result<()> {
        let mut options = self.options;
        if options.band.is_some() {
            return Ok(());
        }
        options.tolerance = Some(tolerance.min(0.1));
        let usable = schedule.usable_band;
        let found = options.data_band(self.data[0], self.data[1])?;
        if found.present > usable {
            let band = schedule.options.band.unwrap_or(found.lasting);
            refuse!(
                "the data reach frequency {}, past the usable band of {usable} on this grid; refine \
                 the grid or smooth them, or take them as they are with --band {band}",
                found.present
            );
        }
        Ok(())
    }
}
