//! The phase Ψ(x, θ), from the eikonal equation ∂Ψ/∂t = c |∇Ψ + (cos θ, sin θ)| (Demanet and Ying,
//! equation 4.2).
//!
//! It need only be smooth and nearly right: the amplitude is whatever it leaves of the true
//! solution.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use super::medium::PeriodicMedium;
use crate::Result;
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::Matrix;
use crate::kernels::linalg::vectors::{add_multiple, norm_squared};
use crate::support::heap;
use crate::support::workers::Workers;
use crate::waves::fourier::{GridWorkspace, Mode, Series, trim};
use crate::waves::symbol::harmonics;

/// The directions θ for which the equation is solved, and so the most harmonics in θ.
const DIRECTIONS: usize = 65;
/// The error of the phase at the highest frequency, in radians, that truncation may add.
const PHASE_ERROR: f64 = 1e-4;
/// The radians by which the grid's highest mode may turn in one Runge-Kutta step.
const COURANT: f64 = 1.2;
/// A grid has room for frequencies to move by this multiple of what [`Phase::slope`] says.
/// Empirical.
pub(super) const SLOPE_SAFETY: f64 = 1.2;
/// The fewest points along an axis of the phase's grid. Empirical.
const LEAST_SIDE: usize = 48;
/// The fewest Runge-Kutta steps.
const LEAST_STEPS: f64 = 8.0;

/// Ψ at the end of one step, as a Fourier series in x and in θ.
pub(super) struct Phase {
    /// The modes in x.
    pub modes: Vec<Mode>,
    /// The coefficients, with a row for each mode and a column for each of the [`harmonics`] in θ.
    pub values: Matrix<C64>,
    /// The greatest |∂Ψ/∂x| along an axis: by this share of |ξ| a step moves a frequency.
    pub slope: f64,
}

impl Phase {
    /// The phase after this `time`, accurate enough for |ξ| up to `reach`.
    pub fn new(medium: &PeriodicMedium, time: f64, reach: f64, workers: &Workers) -> Result<Self> {
        let side = smooth_length((3 * medium.highest).max(LEAST_SIDE));
        let turn = |direction: usize| C64::cis(TAU * direction as f64 / DIRECTIONS as f64);
        let solved =
            workers.map(DIRECTIONS, |direction| solve(medium, side, turn(direction), time))?;
        let mut all = Matrix::zeros(side * side, DIRECTIONS)?;
        for (direction, (spectrum, _)) in solved.iter().enumerate() {
            for (k, value) in harmonics(turn(direction)).take(DIRECTIONS).enumerate() {
                let weight = value * if k == 0 { 1.0 } else { 2.0 } / DIRECTIONS as f64;
                add_multiple(all.col_mut(k), weight.into(), spectrum);
            }
        }

        let workspace = GridWorkspace::new([side; 2], medium.level)?;
        let error = PHASE_ERROR / (TAU * reach);
        let sizes = heap::collect((0..all.rows).map(|row| {
            C64::from((0..all.cols).map(|k| all.at(row, k).norm_sqr()).sum::<f64>().sqrt())
        }))?;
        let modes =
            heap::collect(workspace.series(&sizes, error)?.into_iter().map(|(mode, _)| mode))?;
        let kept = (1..DIRECTIONS)
            .rfind(|&k| norm_squared(all.col(k)) > error * error)
            .map_or(1, |k| k + 1);
        let values = Matrix::from_fn(modes.len(), kept, |row, k| {
            all.at(workspace.fft.index(modes[row]), k)
        })?;
        Ok(Self {
            modes,
            values,
            slope: solved.iter().map(|(_, slope)| *slope).fold(0.0, f64::max),
        })
    }

    /// The Fourier series in x of Ψ for the direction `turn` = exp(iθ). Ψ is the real part of its
    /// sum.
    pub fn towards(&self, turn: C64) -> Result<Series> {
        let mut sum = heap::filled(C64::ZERO, self.modes.len())?;
        for (k, value) in harmonics(turn).take(self.values.cols).enumerate() {
            add_multiple(&mut sum, value.into(), self.values.col(k));
        }
        heap::collect(self.modes.iter().copied().zip(sum))
    }

    /// The Fourier series of the vector d(x), as d₀ + i d₁, for which d·(cos θ, sin θ) = Ψ at both
    /// `angles`. It is accurate enough for |ξ| up to `reach`.
    pub fn chord(&self, angles: [f64; 2], reach: f64) -> Result<Series> {
        let [first, second] = angles.map(C64::cis);
        let (mut series, other) = (self.towards(first)?, self.towards(second)?);
        let scale = C64::I / (angles[1] - angles[0]).sin();
        series
            .iter_mut()
            .zip(other)
            .for_each(|((_, a), (_, b))| *a = scale * (b * first - *a * second));
        trim(series, PHASE_ERROR / (TAU * reach))
    }
}

/// The spectrum of Ψ for one direction on a grid of this `side`, by classical Runge-Kutta steps,
/// and the greatest |∂Ψ/∂x| on the way.
fn solve(medium: &PeriodicMedium, side: usize, turn: C64, time: f64) -> Result<(Vec<C64>, f64)> {
    let mut workspace = GridWorkspace::new([side; 2], medium.level)?;
    let speed = workspace.values(medium.speed.iter().copied())?;
    let len = side * side;
    // Both derivatives of a real function come from one transform, as its two parts.
    let is_paired = |mode: Mode| mode.iter().all(|&k| 2 * k.unsigned_abs() as usize != side);
    let mut gradient = heap::with_capacity(len)?;
    gradient.extend(
        workspace
            .fft
            .modes()
            .map(|[i, j]| C64::new(-f64::from(j), i.into()) * TAU * f64::from(is_paired([i, j]))),
    );

    let steps = (time * medium.fastest * PI * side as f64 / COURANT).ceil().max(LEAST_STEPS);
    let mut psi = heap::filled(C64::ZERO, len)?;
    let mut sum = heap::filled(C64::ZERO, len)?;
    let mut rate = heap::filled(C64::ZERO, len)?;
    let step = time / steps;
    let mut slope = 0.0_f64;
    for _ in 0..steps as usize {
        for (ahead, weight) in [(0.0, 1.0), (0.5, 2.0), (0.5, 2.0), (1.0, 1.0)] {
            rate.iter_mut()
                .zip(&psi)
                .zip(&gradient)
                .for_each(|((rate, psi), factor)| *rate = (psi + *rate * (ahead * step)) * factor);
            workspace.fft.synthesise(&mut rate, &mut workspace.scratch)?;
            for (rate, c) in rate.iter_mut().zip(&speed) {
                slope = slope.max(rate.re.abs().max(rate.im.abs()));
                *rate = (c.re * (*rate + turn).norm_sqr().sqrt()).into();
            }
            workspace.analyse(&mut rate)?;
            add_multiple(&mut sum, (weight * step / 6.0).into(), &rate);
        }
        psi.copy_from_slice(&sum);
    }
    Ok((psi, slope))
}
