//! One step of one plane wave (Demanet and Ying, equation 4.4), on a grid that holds only the
//! frequencies near its own.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use super::medium::PeriodicMedium;
use super::phase::{Phase, SLOPE_SAFETY};
use crate::fft::Direction;
use crate::kernels::fft::smooth_length;
use crate::support::heap;
use crate::support::refusal::explain;
use crate::waves::fourier::{GridFft, GridWorkspace, Mode, Series, extent, radius};
use crate::waves::symbol::{Column, ColumnRequest, Symbol};
use crate::{Error, Result};

/// The most modes by which a wave may spread, beyond what its phase accounts for.
const MOST_SPREAD: usize = 160;
/// The share of the tolerance that a stepped wave may lose at the edge of its grid, and again when
/// its series is trimmed. Empirical, like the shares that follow.
const TRUNCATION_SHARE: f64 = 1.0 / 8.0;
/// The share of the tolerance that may be dropped from a column of the amplitude.
const AMPLITUDE_TRIM_SHARE: f64 = 1.0 / 32.0;
/// The share of the tolerance below which the last Chebyshev terms are dropped.
const CHEBYSHEV_SHARE: f64 = 1.0 / 64.0;

/// Takes exact steps of plane waves, which are the columns of the propagator.
pub(super) struct PlaneWaveStepper<'a> {
    pub medium: &'a PeriodicMedium,
    pub phase: &'a Phase,
    /// The symbol of P, the square root of −∇·(c²∇).
    pub root: &'a Symbol,
    /// The step τ, at a mean speed of 1.
    pub time: f64,
    pub tolerance: f64,
}

impl PlaneWaveStepper<'_> {
    /// The Fourier series of exp(iPτ) e / e, for the plane wave e of frequency `xi`. `hint` has
    /// modes that it probably needs.
    pub fn wave(&self, xi: Mode, hint: &[Mode]) -> Result<Series> {
        let (workspace, spectrum) = self.spectrum(xi, hint)?;
        workspace.series(&spectrum, self.tolerance * TRUNCATION_SHARE)
    }

    /// One column of the amplitude a(x, ξ): [`Self::wave`], divided by the phase's factor exp(2πi
    /// |ξ| Ψ) too.
    pub fn amplitude(&self, &ColumnRequest { xi, hint, .. }: &ColumnRequest) -> Result<Column> {
        let (mut workspace, mut values) = self.spectrum(xi, hint)?;
        workspace.transform(Direction::Backward, &mut values)?;
        let phase = workspace
            .values(self.phase.towards(C64::new(xi[0].into(), xi[1].into()) / radius(xi))?)?;
        let scale = -TAU * radius(xi);
        values
            .iter_mut()
            .zip(phase)
            .for_each(|(value, phase)| *value *= C64::cis(scale * phase.re));
        workspace.analyse(&mut values)?;
        let [size, noise] = self.root.size_and_noise(xi);
        Ok(Column {
            series: workspace.series(&values, self.tolerance * AMPLITUDE_TRIM_SHARE)?,
            noise: noise / size,
        })
    }

    /// The step of one plane wave, as a spectrum on the first grid that resolves it, with that
    /// grid.
    fn spectrum(&self, xi: Mode, hint: &[Mode]) -> Result<(GridWorkspace, Vec<C64>)> {
        let rate = self.root.column(xi)?;
        let known = extent(rate.iter().map(|(mode, _)| *mode).chain(hint.iter().copied()));
        let moved = (SLOPE_SAFETY * self.phase.slope * radius(xi)) as usize;
        let mut spread = known[0].max(known[1]) + 3;
        while spread <= MOST_SPREAD {
            let mut workspace =
                GridWorkspace::new([smooth_length(2 * (moved + spread)); 2], self.medium.level)?;
            let spectrum = self.solve(&mut workspace, xi, &rate)?;
            if workspace.outermost_norm(&spectrum) <= self.tolerance * TRUNCATION_SHARE {
                return Ok((workspace, spectrum));
            }
            spread = workspace.fft.extents[0] * 9 / 16 + 2 - moved;
        }
        Err(explain!(
            Error::TooRough("the medium scatters a plane wave too widely in one step"),
            "step is {:.3e} and tolerance {:e}: shorten the one, or raise the other",
            self.time / self.medium.mean,
            self.tolerance
        ))
    }

    /// The spectrum of cos(τ√L) e + i sin(τ√L)/√L `rate`, where L = P² and `rate` is P e. Both
    /// functions are entire in L, so Clenshaw's recurrence sums their Chebyshev series in a few
    /// terms for each period.
    fn solve(&self, workspace: &mut GridWorkspace, xi: Mode, rate: &Series) -> Result<Vec<C64>> {
        let len = workspace.fft.len();
        let speed = workspace.values(self.medium.speed.iter().copied())?;
        let mut waves = heap::with_capacity(len)?;
        waves.extend(
            workspace
                .fft
                .modes()
                .map(|mode| [0, 1].map(|axis| TAU * f64::from(xi[axis] + mode[axis]))),
        );
        let fastest = speed.iter().fold(0.0, |most, c| c.re.max(most));
        let top = fastest * waves.iter().fold(0.0, |most, [a, b]| (a * a + b * b).max(most)).sqrt();
        // These make 4L/top² of two derivatives and two transforms.
        let squares = heap::collect(speed.iter().map(|c| (2.0 * c.re / top).powi(2) / len as f64))?;
        let series = self.chebyshev_series(self.time * top)?;
        let rate =
            workspace.spectrum(rate.iter().map(|&(mode, value)| (mode, value * C64::I / top)))?;

        let mut this = heap::filled(C64::ZERO, len)?;
        let mut last = heap::filled(C64::ZERO, len)?;
        let mut flux = heap::filled(C64::ZERO, len)?;
        for (degree, both) in series.iter().enumerate().rev() {
            let half = if degree == 0 { 0.5 } else { 1.0 };
            for ((last, this), rate) in last.iter_mut().zip(&this).zip(&rate) {
                *last = (rate * both.im - this * 2.0) * half - *last;
            }
            last[0] += both.re * half;
            for axis in 0..2 {
                flux.iter_mut()
                    .zip(&this)
                    .zip(&waves)
                    .for_each(|((flux, u), k)| *flux = u * k[axis]);
                workspace.transform(Direction::Backward, &mut flux)?;
                flux.iter_mut().zip(&squares).for_each(|(flux, square)| *flux *= square);
                workspace.transform(Direction::Forward, &mut flux)?;
                last.iter_mut()
                    .zip(&flux)
                    .zip(&waves)
                    .for_each(|((last, flux), k)| *last += flux * (half * k[axis]));
            }
            core::mem::swap(&mut this, &mut last);
        }
        Ok(this)
    }

    /// The Chebyshev coefficients of cos(`angle` s) + i sin(`angle` s)/s as a function of 2s² − 1,
    /// with the first doubled.
    fn chebyshev_series(&self, angle: f64) -> Result<Vec<C64>> {
        // The coefficients are Bessel functions, which die out within some angle^(1/3) terms of
        // their turning point.
        let len = smooth_length((angle + 16.0 * angle.cbrt()) as usize + 32);
        let mut terms = heap::collect((0..len).map(|j| {
            let s = (PI * j as f64 / len as f64).cos().abs().max(1e-30);
            C64::new((angle * s).cos(), (angle * s).sin() / s) * 2.0
        }))?;
        let fft = GridFft::new([len, 1], self.medium.level)?;
        fft.analyse(&mut terms, &mut heap::filled(0, fft.scratch_bytes)?)?;
        terms.truncate(
            terms[..len / 2]
                .iter()
                .rposition(|term| term.l1_norm() > self.tolerance * CHEBYSHEV_SHARE)
                .map_or(1, |k| k + 1),
        );
        Ok(terms)
    }
}
