//! The precomputation of a step (Demanet and Ying, section 4).

use core::f64::consts::{SQRT_2, TAU};
use std::vec::Vec;

use super::C64;
use super::column::PlaneWaveStepper;
use super::image::{self, MOST_INNER, WaveHeader};
use super::options::WaveOptions;
use super::phase::Phase;
use super::plan::Wave;
use super::wedge::{DIRECT_RADIUS, WedgeSeparator};
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::vectors::norm;
use crate::kernels::random::Random;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::refusal::{explain, require, unreachable_tolerance};
use crate::support::workers::Workers;
use crate::waves::fourier::{radius, shifted};
use crate::waves::symbol::{Symbol, SymbolParameters};
use crate::{Error, Progress, Result};

/// The share of the tolerance for the amplitude's fit. The three shares are empirical, and each
/// plan's error is measured.
const FIT_SHARE: f64 = 0.7;
/// The share of the tolerance for separating the amplitude.
const AMPLITUDE_SHARE: f64 = 0.2;
/// The share of the tolerance for separating the wedges.
const WEDGE_SHARE: f64 = 0.3;
/// The plane waves by which a plan's error is measured.
const PROBES: usize = 12;
/// The share of the progress that is reported for each of the two roots.
const ROOT_WORK: f64 = 0.15;
/// The share of the progress for the frequencies that are summed directly.
const DIRECT_WORK: f64 = 0.05;
/// The share of the progress for fitting the amplitude.
const AMPLITUDE_WORK: f64 = 0.45;
/// The share of the progress for separating the wedges.
const WEDGE_WORK: f64 = 0.15;

impl Wave {
    /// Computes the propagator of one step through the medium.
    ///
    /// # Errors
    /// As [`WaveOptions::limits`]; [`Error::PastCaustic`] for a step past the longest; or
    /// [`Error::TooRough`] if the medium scatters too much within a step.
    pub fn new(options: &WaveOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Self::new`], and reports its `progress` to a listener that may cancel the build.
    ///
    /// # Errors
    /// As [`Self::new`], or [`Error::Cancelled`].
    pub fn with_progress(options: &WaveOptions, progress: Option<Progress>) -> Result<Self> {
        let ((medium, limits), (band, tolerance)) = (options.survey()?, options.check()?);
        let step = options.step.unwrap_or(limits.usual_step);
        if step > limits.longest_step {
            let longest = limits.longest_step;
            require!(
                limits.caustic.is_some(),
                "in one step a wave may cross the square at most twice, and focus by at most half";
                "step is {step:?}, and the longest is {longest:?}"
            )?;
            let error = Error::PastCaustic { caustic: limits.caustic.unwrap_or(step), longest };
            return Err(explain!(error, "step is {step:?}"));
        }
        let workers = Workers::start(options.threads)?;
        let monitor = Monitor::new(progress);
        let level = medium.level;
        let time = step * medium.mean;
        let reach = SQRT_2 * band as f64;
        let phase = &Phase::new(&medium, time, reach, &workers)?;
        let spread =
            medium.highest.max(-tolerance.log10() as usize) + (phase.slope * reach).cbrt() as usize;
        let inner = smooth_length(2 * (band + (phase.slope * reach) as usize + spread));
        require_at_most("the side of the propagator's own grid", inner, MOST_INNER)?;

        let parameters = image::parameters(inner, tolerance, options.threads, level)?;
        let advance = &|fraction| monitor.advance(fraction);
        let share = |share: f64| move |done| advance(share * done);
        // The error of P enters every step, and that of its inverse only the data.
        let root = |is_inverse: bool| {
            let parameters = SymbolParameters {
                tolerance: if is_inverse { tolerance } else { parameters.tolerance },
                ..parameters
            };
            Symbol::stiffness(parameters, &medium.speed)?
                .root(is_inverse, &share(ROOT_WORK))
                .map(Symbol::without_constants)
        };
        let roots = [root(false)?, root(true)?];
        let stepper = PlaneWaveStepper { medium: &medium, phase, root: &roots[0], time, tolerance };

        let near = (DIRECT_RADIUS as i32).min(band as i32);
        let mut lowest = Vec::new();
        for xi in (-near..=near).flat_map(|i| (-near..=near).map(move |j| [i, j])) {
            if (1.0..=DIRECT_RADIUS).contains(&radius(xi)) {
                heap::push(&mut lowest, xi)?;
            }
        }
        let direct = workers.map(lowest.len(), |index| {
            monitor.advance(DIRECT_WORK / lowest.len() as f64)?;
            Ok((lowest[index], stepper.wave(lowest[index], &[])?))
        })?;
        let mut wedges = Vec::new();
        let mut amplitude_terms = 0;
        if reach > DIRECT_RADIUS {
            let radii = [DIRECT_RADIUS, reach.max(DIRECT_RADIUS + 1.0) + 1.0];
            let parameters = SymbolParameters {
                radii,
                order: 0.0,
                tolerance: FIT_SHARE * tolerance,
                ..parameters
            };
            let amplitude = Symbol::fit_with_progress(
                parameters,
                &|wanted| stepper.amplitude(wanted),
                &share(AMPLITUDE_WORK),
            )?;
            let amplitude = &amplitude.separate(radii, AMPLITUDE_SHARE * tolerance)?;
            wedges = WedgeSeparator {
                phase,
                amplitude,
                band,
                tolerance: WEDGE_SHARE * tolerance,
                level,
            }
            .wedges(&workers)?;
            amplitude_terms = amplitude.terms();
        }
        monitor.advance(WEDGE_WORK)?;

        let [n, band, inner, count, amplitude_terms, lowest] =
            [options.n, band, inner, wedges.len(), amplitude_terms, direct.len()]
                .map(|count| count as u32);
        let mean_speed = medium.mean;
        let contrast = medium.fastest / medium.slowest;
        let header = WaveHeader {
            n,
            band,
            inner,
            wedges: count,
            amplitude_terms,
            direct: lowest,
            highest_mode: medium.highest as u32,
            reserved: 0,
            step,
            mean_speed,
            contrast,
            tolerance,
            measured_error: 0.0,
        };
        let bytes = image::write(&header, &roots, &direct, &wedges)?;
        drop(wedges);
        let mut plan = Self::from_memory(bytes, level)?;
        let error = plan.measure_error(&stepper, &workers)?;
        if error > tolerance {
            return Err(unreachable_tolerance(tolerance, error));
        }
        plan.record_error(error);
        monitor.finish().map(|()| plan)
    }

    /// The plan's relative l2 error, against the exact steps of some plane waves from all over the
    /// band.
    fn measure_error(&self, stepper: &PlaneWaveStepper, workers: &Workers) -> Result<f64> {
        let band = self.summary().band as f64;
        let grid = self.grid();
        let probes = workers.map(PROBES, |index| {
            let turn = C64::cis(TAU * Random::new(index as u64).uniform());
            let point = turn * (band * (index + 1) as f64 / PROBES as f64).max(1.0)
                / turn.re.abs().max(turn.im.abs());
            let xi = [point.re, point.im].map(|k| k.round() as i32);
            Ok((xi, stepper.wave(xi, &[])?))
        })?;
        let mut spectrum = heap::filled(C64::ZERO, grid.len())?;
        probes.iter().for_each(|(xi, _)| spectrum[grid.index(*xi)] += 1.0);
        let size = norm(&spectrum);
        self.step(&mut spectrum, &mut heap::filled(0, self.scratch_bytes()?)?)?;
        for (xi, series) in &probes {
            series
                .iter()
                .for_each(|&(mode, value)| spectrum[grid.index(shifted(*xi, mode))] -= value);
        }
        Ok(norm(&spectrum) / size)
    }
}
