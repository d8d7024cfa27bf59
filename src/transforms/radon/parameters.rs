//! The sizes and contents of a Radon plan's tables.

use super::RadonOptions;
use super::curves::{Curves, levers};
use super::farrow;
use super::planner::{Choice, Planner};
use super::window::{self, Window};
use crate::fft::{FftOptions, RealFft};
use crate::structure::butterfly::chebyshev::Design;
use crate::support::arena::Arena;
use crate::support::refusal::require_tolerance;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// All that decides the size of the tables.
#[derive(Clone, Copy, Debug)]
pub(super) struct Recipe {
    pub curves: Curves<f64>,
    pub window: Window,
    pub traces: usize,
    pub panels: usize,
    pub powers: usize,
    pub tolerance: f64,
    pub level: SimdLevel,
}

impl Recipe {
    pub fn new<T: Real>(options: &RadonOptions) -> Result<Self> {
        options.check()?;
        let (mut curves, samples) = (Curves::new(options)?, options.samples);
        let band =
            options.band.map_or([0.0, 0.5], |band| band.map(|f| (f * options.interval).min(0.5)));
        // Rounding a time shifts the phase of the highest frequency by this much, and sums add some.
        let [early, late] = window::held(samples, curves.reach());
        let longest = late - early + curves.shift.abs() + 256.0;
        let rounding = T::epsilon().into_f64() * (4.0 * band[1] * longest + 64.0);
        let tolerance = options.tolerance.unwrap_or((4.0 * rounding).min(0.5));
        require_tolerance(tolerance, rounding)?;
        let window = Window::new(samples, curves.reach(), band, tolerance);
        curves.shift += window.lead as f64;
        Ok(Self {
            curves,
            window,
            traces: options.offsets.len(),
            panels: options.panels(),
            powers: farrow::powers_for(&window, 0.5 * tolerance),
            tolerance,
            level: SimdLevel::resolve(options.simd)?,
        })
    }

    pub fn lens(&self) -> [usize; 3] {
        let taper = self.window.taper.map_or(0, |_| self.window.period);
        [self.traces * self.panels, taper, self.powers * self.window.bins().len()]
    }

    /// The planner's scratch follows the tables.
    pub fn size<T>(&self) -> Size {
        self.lens()
            .iter()
            .fold(Design::scratch_size(self.level), |size, &len| size + Size::of::<T>(len))
    }

    pub fn fill<T: Real>(&self, options: &RadonOptions, bytes: &mut [u8]) -> Result<Choice> {
        let mut arena = Arena::new(bytes);
        let [own, taper, factors] = self.lens().map(|len| arena.take::<T>(len));
        own.iter_mut().zip(levers(options)).for_each(|(own, lever)| *own = T::from_f64(lever));
        self.window.fill_taper(taper);
        farrow::fill_factors(&self.window, factors);
        let Self { curves, window, .. } = self;
        let Self { powers, level, tolerance, .. } = *self;
        let lanes = level.lanes::<T>();
        Planner { options, curves, window, powers, tolerance, level, lanes }.choose(arena.rest())
    }

    pub fn ffts(&self) -> (FftOptions, Option<FftOptions>) {
        let options = |len| FftOptions { len, simd: Some(self.level) };
        (options(self.window.period), self.window.taper.map(|_| options(2 * self.window.period)))
    }

    /// The bytes of the FFTs' plans.
    pub fn fft_bytes<T: Real>(&self) -> Result<[usize; 2]> {
        let (single, double) = self.ffts();
        let double = double.map_or(Ok(0), |options| RealFft::<T>::plan_bytes(&options))?;
        Ok([RealFft::<T>::plan_bytes(&single)?, double])
    }
}
