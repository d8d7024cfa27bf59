//! A smooth medium: its checks, the scale on which it varies, and its values anywhere.

use std::vec::Vec;

use super::mesh::{Coordinates, Mesh};
use super::stencils::Stencils;
use crate::support::checks::require_values_from;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Error, Result};

/// The change of a logarithm that defines the [`Medium::scale`].
const CONTRAST: f64 = 0.2;

/// A jump makes a sixth difference of ten times its size, so this lets pass one of 0.2%.
const NOISE: f64 = 0.02;

/// A kind of wave.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Sound,
    Shear,
    Pressure,
}

pub(crate) struct Medium {
    pub mesh: Mesh,
    /// The logarithm of the speed; or those of ρ, μ and λ + 2μ. They interpolate to positive values.
    pub logs: Vec<Vec<f64>>,
    /// The length over which it changes by a fifth, judged from four derivatives. May be infinite.
    pub scale: f64,
}

impl Medium {
    /// Refuses a `speed` that is no medium at all, and gives its mesh.
    pub fn check_speed(extents: &[usize], speed: &[f64]) -> Result<Mesh> {
        let mesh = Mesh::new(extents)?;
        require_positive(mesh, "speed", speed)?;
        require_moderate("speed", speed.iter().copied()).map(|()| mesh)
    }

    pub fn acoustic(extents: &[usize], speed: &[f64]) -> Result<Self> {
        let mesh = Self::check_speed(extents, speed)?;
        Self::new(mesh, heap::single(mesh.field(|at| speed[at].ln())?)?)
    }

    pub fn elastic(extents: &[usize], [density, lambda, mu]: [&[f64]; 3]) -> Result<Self> {
        require!(extents.len() == 3, "an elastic medium must have 3 axes", extents)?;
        let mesh = Mesh::new(extents)?;
        for (quantity, values) in [("density", density), ("lambda", lambda), ("mu", mu)] {
            require_positive(mesh, quantity, values)?;
        }
        let values = |at: usize| [density[at], mu[at], lambda[at] + 2.0 * mu[at]];
        for (which, quantity) in ["density", "mu", "(lambda + 2 mu)"].into_iter().enumerate() {
            require_moderate(quantity, (0..mesh.len()).map(|at| values(at)[which]))?;
        }
        let logs: [_; 3] = heap::try_array(|which| mesh.field(|at| values(at)[which].ln()))?;
        Self::new(mesh, heap::collect(logs.into_iter())?)
    }

    fn new(mesh: Mesh, logs: Vec<Vec<f64>>) -> Result<Self> {
        // A speed is the square root of a ratio of the elastic properties.
        let (names, power): (&[_], _) =
            if logs.len() == 1 { (&["speed"], 1.0) } else { (&["density", "mu", "lambda"], 0.5) };
        let mut scale = f64::INFINITY;
        for (log, &quantity) in logs.iter().zip(names) {
            for &axis in mesh.axes() {
                let (largest, index) = differences(mesh, log, axis);
                // Differences shrink with their order once a wave spans six points.
                let (sixth, allowed) = (largest[5], NOISE.max(1.5 * largest[3]));
                if sixth > allowed {
                    return Err(explain!(
                        Error::Discontinuous { quantity, index },
                        "the sixth difference of its logarithm is {sixth:.3}, and may be \
                         {allowed:.3}; only traveltimes alone take any medium"
                    ));
                }
                for (order, largest) in (1..=4).zip(largest) {
                    scale = scale.min((CONTRAST / (power * largest)).powf(1.0 / f64::from(order)));
                }
            }
        }
        Ok(Self { mesh, logs, scale })
    }

    pub fn modes(&self) -> &'static [Mode] {
        if self.logs.len() == 1 { &[Mode::Sound] } else { &[Mode::Shear, Mode::Pressure] }
    }

    /// The greatest slowness on the grid.
    pub fn slowest(&self, mode: Mode) -> f64 {
        let logs = (0..self.mesh.len()).map(|at| log_slowness(mode, |which| self.logs[which][at]));
        logs.fold(f64::MIN, f64::max).exp()
    }

    pub fn log_slowness(&self, mode: Mode, grid: &Coordinates) -> Result<Vec<f64>> {
        let first = self.log(0, grid)?;
        let modulus = if mode == Mode::Sound { Vec::new() } else { self.log(mode as usize, grid)? };
        let value = |at: usize| log_slowness(mode, |which| [&first, &modulus][which.min(1)][at]);
        heap::collect((0..first.len()).map(value))
    }

    /// What turns a strain into a stress: μ, λ + 2μ, or 1 for sound.
    pub fn modulus(&self, mode: Mode, grid: &Coordinates) -> Result<Vec<f64>> {
        match mode {
            Mode::Sound => heap::filled(1.0, grid.iter().map(Vec::len).product()),
            _ => heap::collect(self.log(mode as usize, grid)?.into_iter().map(f64::exp)),
        }
    }

    fn log(&self, which: usize, grid: &Coordinates) -> Result<Vec<f64>> {
        let stencils = heap::try_array(|axis| {
            Stencils::interpolation(self.mesh.0[axis], grid[axis].iter().copied(), self.scale)
        })?;
        self.mesh.resample(&self.logs[which], &stencils)
    }
}

fn log_slowness(mode: Mode, log: impl Fn(usize) -> f64) -> f64 {
    if mode == Mode::Sound { -log(0) } else { 0.5 * (log(0) - log(mode as usize)) }
}

fn require_positive(mesh: Mesh, quantity: &'static str, values: &[f64]) -> Result<()> {
    require!(
        values.len() == mesh.len(),
        "the medium needs one value for each point of the grid";
        "{quantity} has {} values, and the grid {} points", values.len(), mesh.len()
    )?;
    // A subnormal value is left to the check of magnitudes, which gives the range.
    require_values_from(0.0_f64.next_up(), quantity, values)
}

fn require_moderate(quantity: &str, values: impl Iterator<Item = f64>) -> Result<()> {
    // A saved plan holds logarithms of up to 100 in size.
    let range = (-100.0_f64).exp()..100.0_f64.exp();
    values.enumerate().try_for_each(|(index, value)| {
        let rule = "the medium must lie between 1e-43 and 1e43";
        require!(range.contains(&value), rule; "{quantity}[{index}] is {value:?}")
    })
}

/// The largest differences of orders 1 to 6 along an axis, and the middle of the last.
fn differences(mesh: Mesh, values: &[f64], axis: usize) -> ([f64; 6], usize) {
    let (mut largest, mut place, stride) = ([0.0_f64; 6], 0, mesh.stride(axis));
    for (first, _) in mesh.nodes().enumerate().filter(|(_, node)| node[axis] + 6 < mesh.0[axis]) {
        let (mut run, before): ([f64; 7], _) =
            (core::array::from_fn(|j| values[first + j * stride]), largest[5]);
        for (order, largest) in largest.iter_mut().enumerate() {
            for j in 0..6 - order {
                run[j] = run[j + 1] - run[j];
                *largest = largest.max(run[j].abs());
            }
        }
        if largest[5] > before {
            place = first + 3 * stride;
        }
    }
    (largest, place)
}
