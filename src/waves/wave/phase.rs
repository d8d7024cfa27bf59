//! Ψ(x, θ), from ∂Ψ/∂t = c |∇Ψ + (cos θ, sin θ)| (equation 4.2).
//!
//! It need only be smooth and nearly right: the amplitude is whatever it leaves of the true solution.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use super::medium::Medium;
use crate::Result;
use crate::kernels::fft::smooth_length;
use crate::kernels::linalg::Matrix;
use crate::kernels::linalg::vectors::{add_multiple, norm_squared};
use crate::support::heap;
use crate::support::workers::Workers;
use crate::waves::fourier::{Bench, Mode, Series, trim};
use crate::waves::symbol::harmonics;

const DIRECTIONS: usize = 65;
/// The error of the phase at the highest frequency, in radians, that truncation may add.
const SLACK: f64 = 1e-4;

pub(super) struct Phase {
    pub modes: Vec<Mode>,
    /// A column for each of the [`harmonics`] in θ.
    pub values: Matrix<C64>,
    /// The greatest |∂Ψ/∂x| along an axis: by this share of |ξ| a step moves a frequency.
    pub slope: f64,
}

impl Phase {
    /// For frequencies up to `reach`.
    pub fn new(medium: &Medium, time: f64, reach: f64, workers: &Workers) -> Result<Self> {
        let side = smooth_length((3 * medium.highest).max(48));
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

        let (bench, error) = (Bench::new([side; 2], medium.level)?, SLACK / (TAU * reach));
        let sizes = heap::collect((0..all.rows).map(|row| {
            C64::from((0..all.cols).map(|k| all.at(row, k).norm_sqr()).sum::<f64>().sqrt())
        }))?;
        let modes = heap::collect(bench.series(&sizes, error)?.into_iter().map(|(mode, _)| mode))?;
        let kept = (1..DIRECTIONS)
            .rfind(|&k| norm_squared(all.col(k)) > error * error)
            .map_or(1, |k| k + 1);
        let values =
            Matrix::from_fn(modes.len(), kept, |row, k| all.at(bench.fft.index(modes[row]), k))?;
        Ok(Self {
            modes,
            values,
            slope: solved.iter().map(|(_, slope)| *slope).fold(0.0, f64::max),
        })
    }

    /// The series of Ψ for the direction exp(iθ). Its real part counts.
    pub fn towards(&self, turn: C64) -> Result<Series> {
        let mut sum = heap::filled(C64::ZERO, self.modes.len())?;
        for (k, value) in harmonics(turn).take(self.values.cols).enumerate() {
            add_multiple(&mut sum, value.into(), self.values.col(k));
        }
        heap::collect(self.modes.iter().copied().zip(sum))
    }

    /// The vector d(x), as d₀ + i d₁, with d·(cos θ, sin θ) = Ψ at both `angles`.
    pub fn chord(&self, angles: [f64; 2], reach: f64) -> Result<Series> {
        let [first, second] = angles.map(C64::cis);
        let (mut series, other) = (self.towards(first)?, self.towards(second)?);
        let scale = C64::I / (angles[1] - angles[0]).sin();
        series
            .iter_mut()
            .zip(other)
            .for_each(|((_, a), (_, b))| *a = scale * (b * first - *a * second));
        trim(series, SLACK / (TAU * reach))
    }
}

/// The spectrum of Ψ for one direction, by Runge-Kutta steps, and its slope.
fn solve(medium: &Medium, side: usize, turn: C64, time: f64) -> Result<(Vec<C64>, f64)> {
    let mut bench = Bench::new([side; 2], medium.level)?;
    let (speed, len) = (bench.values(medium.speed.iter().copied())?, side * side);
    // Both derivatives of a real function come from one transform, as its two parts.
    let is_paired = |mode: Mode| mode.iter().all(|&k| 2 * k.unsigned_abs() as usize != side);
    let mut gradient = heap::with_capacity(len)?;
    gradient.extend(
        bench
            .fft
            .modes()
            .map(|[i, j]| C64::new(-f64::from(j), i.into()) * TAU * f64::from(is_paired([i, j]))),
    );

    let steps = (time * medium.fastest * PI * side as f64 / 1.2).ceil().max(8.0);
    let (mut psi, mut sum, mut rate) = (
        heap::filled(C64::ZERO, len)?,
        heap::filled(C64::ZERO, len)?,
        heap::filled(C64::ZERO, len)?,
    );
    let (step, mut slope) = (time / steps, 0.0_f64);
    for _ in 0..steps as usize {
        for (ahead, weight) in [(0.0, 1.0), (0.5, 2.0), (0.5, 2.0), (1.0, 1.0)] {
            rate.iter_mut()
                .zip(&psi)
                .zip(&gradient)
                .for_each(|((rate, psi), factor)| *rate = (psi + *rate * (ahead * step)) * factor);
            bench.fft.synthesise(&mut rate, &mut bench.scratch)?;
            for (rate, c) in rate.iter_mut().zip(&speed) {
                slope = slope.max(rate.re.abs().max(rate.im.abs()));
                *rate = (c.re * (*rate + turn).norm_sqr().sqrt()).into();
            }
            bench.analyse(&mut rate)?;
            add_multiple(&mut sum, (weight * step / 6.0).into(), &rate);
        }
        psi.copy_from_slice(&sum);
    }
    Ok((psi, slope))
}
