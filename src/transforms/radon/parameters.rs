//! The sizes and contents of a Radon plan's tables.

use super::RadonOptions;
use super::curves::{Curves, max_lags};
use super::farrow;
use super::gridding::Gridding;
use super::planner::{RadonPlanner, Summation};
use super::time_butterfly::{self, Tiling};
use super::window::{self, Window};
use crate::fft::{FftOptions, RealFft};
use crate::structure::butterfly::chebyshev::Design;
use crate::support::arena::Arena;
use crate::support::refusal::require_tolerance;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Real, Result, SimdLevel};

/// The samples that are added to the curves' span for the window's margins, when rounding is
/// estimated. Empirical.
const EXTRA_SAMPLES: f64 = 256.0;

/// The error from rounding a time, in machine epsilons for each turn of the highest frequency.
/// Empirical.
const TIME_ROUNDINGS: f64 = 4.0;

/// The error of the sums and FFTs, in machine epsilons. Empirical.
const SUM_ROUNDINGS: f64 = 64.0;

/// The default tolerance, as a multiple of the least.
const DEFAULT_OVER_LEAST: f64 = 4.0;

/// The most that the default tolerance may be.
const LOOSEST_DEFAULT: f64 = 0.5;

/// The share of the tolerance for the polynomials that interpolate a trace.
const FARROW_SHARE: f64 = 0.5;

/// The checked options, and all that decides the size of the tables.
#[derive(Clone, Copy, Debug)]
pub(super) struct RadonParameters {
    pub curves: Curves<f64>,
    pub window: Window,
    pub traces: usize,
    /// The number of apexes; 1 if none is given.
    pub panels: usize,
    /// The coefficients of each polynomial of the [Farrow structure](super::farrow).
    pub powers: usize,
    pub tolerance: f64,
    pub level: SimdLevel,
    /// Present if the sums are gridded.
    gridding: Option<Gridding>,
}

impl RadonParameters {
    pub fn new<T: Real>(options: &RadonOptions) -> Result<Self> {
        options.check()?;
        let mut curves = Curves::new(options)?;
        let samples = options.samples;
        let band =
            options.band.map_or([0.0, 0.5], |band| band.map(|f| (f * options.interval).min(0.5)));
        // Rounding a time shifts the phase of the highest frequency by this much, and sums add some.
        let [early, late] = window::held(samples, curves.reach());
        let longest = late - early + curves.shift.abs() + EXTRA_SAMPLES;
        let rounding =
            T::epsilon().into_f64() * (TIME_ROUNDINGS * band[1] * longest + SUM_ROUNDINGS);
        let tolerance =
            options.tolerance.unwrap_or((DEFAULT_OVER_LEAST * rounding).min(LOOSEST_DEFAULT));
        require_tolerance(tolerance, rounding)?;
        let level = SimdLevel::resolve(options.simd)?;
        let window = |is_fitted| Window::new(samples, curves.reach(), band, tolerance, is_fitted);
        let gridding =
            Gridding::new::<T>(options, &curves, &window(true), tolerance, level.lanes::<T>());
        let window = window(gridding.is_some());
        curves.shift += window.lead as f64;
        Ok(Self {
            curves,
            window,
            traces: options.offsets.len(),
            panels: options.panels(),
            powers: farrow::powers_for(&window, FARROW_SHARE * tolerance),
            tolerance,
            level,
            gridding,
        })
    }

    /// The reals of each table: the traces' greatest lags, the taper, and the Farrow factors.
    pub fn lens(&self) -> [usize; 3] {
        let taper = self.window.taper.map_or(0, |_| self.window.period);
        [self.traces * self.panels, taper, self.powers * self.window.bins().len()]
    }

    /// The entries of the table that sorts each apex's traces by lag, for a butterfly in time.
    pub fn sorted_len(&self) -> usize {
        if !MICROCONTROLLER && self.curves.hyperbolic { self.traces * self.panels } else { 0 }
    }

    /// The aligned bytes of the tables, and of what follows them: those of a gridded sum, or else
    /// the order of the traces and the planner's scratch.
    pub fn size<T: Real>(&self) -> Result<Size> {
        let rest = match self.gridding() {
            Some(gridding) => gridding.size::<T>(&self.window, self.curves.slownesses.len)?,
            None => Size::of::<u32>(self.sorted_len()) + Design::scratch_size(self.level),
        };
        Ok(self.lens().iter().fold(rest, |size, &len| size + Size::of::<T>(len)))
    }

    /// The sizes of the gridded sum, if there is one. Firmware thus leaves out its code.
    #[inline(always)]
    pub fn gridding(&self) -> Option<Gridding> {
        self.gridding.filter(|_| !MICROCONTROLLER)
    }

    /// Writes the tables to `bytes`, and chooses how to sum.
    pub fn fill<T: Real>(&self, options: &RadonOptions, bytes: &mut [u8]) -> Result<Summation> {
        let mut arena = Arena::new(bytes);
        let [own, taper, factors] = self.lens().map(|len| arena.take::<T>(len));
        own.iter_mut()
            .zip(max_lags(options))
            .for_each(|(own, max_lag)| *own = T::from_f64(max_lag));
        self.window.fill_taper(taper);
        farrow::fill_factors(&self.window, factors);
        let Self { curves, window, .. } = self;
        if let Some(gridding) = self.gridding() {
            gridding.fill::<T>(options, curves, window, &mut arena)?;
            return Ok(Summation::InFrequency);
        }
        let Self { powers, level, tolerance, .. } = *self;
        let lanes = level.lanes::<T>();
        let order = arena.take::<u32>(self.sorted_len());
        let mut tiling = None;
        if self.sorted_len() > 0 {
            time_butterfly::sort_traces(own, self.traces, order);
            tiling = Tiling::new::<T>(curves, window, tolerance, lanes);
        }
        let sorted_lags = &|at: usize| own[at - at % self.traces + order[at] as usize].into_f64();
        RadonPlanner {
            options,
            curves,
            window,
            powers,
            tolerance,
            level,
            lanes,
            tiling,
            sorted_lags,
        }
        .choose(arena.rest())
    }

    /// The FFT of the window's period, and that of twice the period if the window is tapered.
    pub fn ffts(&self) -> (FftOptions, Option<FftOptions>) {
        let options = |len| FftOptions { len, simd: Some(self.level) };
        (options(self.window.period), self.window.taper.map(|_| options(2 * self.window.period)))
    }

    /// The bytes of the plans of both [`Self::ffts`]; 0 for one that is not needed.
    pub fn fft_bytes<T: Real>(&self) -> Result<[usize; 2]> {
        let (single, double) = self.ffts();
        let double = double.map_or(Ok(0), |options| RealFft::<T>::plan_bytes(&options))?;
        Ok([RealFft::<T>::plan_bytes(&single)?, double])
    }
}
