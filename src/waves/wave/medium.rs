//! The speed as a Fourier series.

use super::C64;
use crate::kernels::fft::smooth_length;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::waves::fourier::{GridWorkspace, Series, coefficient, extent};
use crate::{Error, Result, SimdLevel};

/// The highest Fourier mode that the speed may have along an axis.
const HIGHEST_MODE: usize = 24;
/// The least ratio of the slowest speed to the fastest.
const LEAST_SPEED_RATIO: f64 = 0.01;

/// A smooth periodic speed, scaled so that its mean is 1.
pub(super) struct PeriodicMedium {
    /// The mean speed, in the caller's unit. The other speeds here are divided by it.
    pub mean: f64,
    /// The Fourier series of the scaled speed.
    pub speed: Series,
    /// The highest mode of that series along either axis.
    pub highest: usize,
    pub slowest: f64,
    pub fastest: f64,
    pub level: SimdLevel,
}

impl PeriodicMedium {
    /// From `samples` of the speed on `n` by `n` points, as accurately as waves within the `band`
    /// need to meet the `tolerance`.
    pub fn new(
        samples: &[f64],
        n: usize,
        band: usize,
        tolerance: f64,
        level: SimdLevel,
    ) -> Result<Self> {
        let values = heap::collect(samples.iter().map(C64::from))?;
        // An error of the speed turns the phase of the shortest waves the most.
        let sensitivity = (band as f64 / 2.0).max(2.0);
        let mut speed = coefficient(
            &mut GridWorkspace::new([n; 2], level)?,
            values,
            HIGHEST_MODE,
            [tolerance, sensitivity],
        )?;
        let mean =
            speed.iter().find(|(mode, _)| *mode == [0; 2]).map_or(1.0, |(_, value)| value.re);
        speed.iter_mut().for_each(|(_, value)| *value /= mean);

        let highest = extent(speed.iter().map(|(mode, _)| *mode)).into_iter().max().unwrap_or(0);
        let values = GridWorkspace::new([smooth_length(8 * highest); 2], level)?
            .values(speed.iter().copied())?;
        let [slowest, fastest] =
            values.iter().fold([1.0_f64; 2], |[low, high], c| [low.min(c.re), high.max(c.re)]);
        if slowest < LEAST_SPEED_RATIO * fastest {
            return Err(explain!(
                Error::TooRough("the speed varies by more than a factor of 100"),
                "between the points too, it runs from {:.3e} to {:.3e}",
                slowest * mean,
                fastest * mean
            ));
        }
        Ok(Self { mean, speed, highest, slowest, fastest, level })
    }
}
