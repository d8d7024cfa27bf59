//! Solving a Lax-Friedrichs WENO scheme by sweeps that follow the rays.
//!
//! Gauss-Seidel on the scheme itself moves a change by a few nodes in each pass. Here a pass solves
//! the first-order scheme for the defect of the high-order one, in the order of arrival, and so
//! crosses the whole grid. The solution is the same.

use std::vec::Vec;

use super::mesh::{Patch, Point};
use super::weno::Slopes;
use crate::support::heap;
use crate::{Result, SimdLevel};

/// A whole correction would leave short waves across the rays nearly undamped.
const DAMPING: f64 = 0.85;

const MOST_PASSES: usize = 200;

/// At a kink the weights never settle. The passes end once so many in a row gain less than
/// this part of a digit.
const PATIENCE: usize = 5;
const PROGRESS: f64 = 0.1;

/// The terms t·∇f + decay f of an equation at one node.
#[derive(Clone, Copy, Default)]
pub(super) struct Wind {
    pub direction: Point,
    /// Lax and Friedrichs's, along each axis: at least the size of the direction's component.
    pub viscosity: Point,
    pub decay: f64,
    /// The jump of the direction. Stencils that lean away from one respond more strongly than those
    /// of first order, so corrections there are held back.
    pub kink: f64,
}

pub(super) struct Sweep {
    pub patch: Patch,
    pub winds: Vec<Wind>,
    pub slopes: Slopes,
    /// What is left of the equation at each node.
    pub defects: Vec<f64>,
    /// Every node but the source, each after its earlier neighbours.
    order: Vec<u32>,
    corrections: Vec<f64>,
}

impl Sweep {
    pub fn new(patch: Patch, bend: f64, level: SimdLevel) -> Result<Self> {
        let len = patch.mesh.len();
        Ok(Self {
            patch,
            winds: heap::filled(Wind::default(), len)?,
            slopes: Slopes::new(patch.mesh, bend, level)?,
            defects: heap::filled(0.0, len)?,
            order: heap::with_capacity(len)?,
            corrections: heap::filled(0.0, len)?,
        })
    }

    /// Puts each node after its neighbours of an earlier `time`.
    ///
    /// A pass then gives just what it would in the order of arrival. That order jumps around the
    /// front and misses the cache, while this one, Kahn's with a stack, runs along the rows.
    pub fn sort(&mut self, time: impl Fn(usize) -> f64) -> Result<()> {
        let (mesh, origin) = (self.patch.mesh, self.patch.origin());
        let times = mesh.field(time)?;
        let is_earlier = |a: usize, b: usize| times[a].total_cmp(&times[b]).then(a.cmp(&b)).is_lt();
        let (mut awaited, mut ready) = (heap::with_capacity(mesh.len())?, Vec::new());
        for (at, node) in mesh.nodes().enumerate() {
            awaited
                .push(mesh.neighbours(node).filter(|&other| is_earlier(other, at)).count() as u8);
            if awaited[at] == 0 {
                heap::push(&mut ready, at)?;
            }
        }
        self.order.clear();
        while let Some(at) = ready.pop() {
            self.order.extend((at != origin).then_some(at as u32));
            for later in mesh.neighbours(mesh.node(at)).filter(|&other| is_earlier(at, other)) {
                awaited[later] -= 1;
                if awaited[later] == 0 {
                    heap::push(&mut ready, later)?;
                }
            }
        }
        Ok(())
    }

    /// Sets the defects of t·∇f = `source`.
    pub fn transport_defects(&mut self, values: &[f64], source: impl Fn(usize) -> f64) {
        self.slopes.measure(values);
        for (at, (defect, wind)) in self.defects.iter_mut().zip(&self.winds).enumerate() {
            *defect = source(at);
            for (axis, [behind, ahead]) in self.slopes.sides.iter().enumerate() {
                let (speed, viscosity) = (wind.direction[axis], wind.viscosity[axis]);
                *defect -=
                    0.5 * ((speed + viscosity) * behind[at] + (speed - viscosity) * ahead[at]);
            }
        }
    }

    /// The solution of the first-order scheme for the defects, which is 0 at the source.
    pub fn pass(&mut self) -> &[f64] {
        self.pass_with(|_, value| value)
    }

    /// Lets `adjust` replace the value at each node, before it is passed on.
    fn pass_with(&mut self, adjust: impl Fn(usize, f64) -> f64) -> &[f64] {
        let (mesh, corrections) = (self.patch.mesh, &mut self.corrections);
        let strides = [0, 1, 2].map(|axis| mesh.stride(axis));
        corrections.fill(0.0);
        for at in self.order.iter().map(|&at| at as usize) {
            let (wind, mut sum) = (&self.winds[at], self.defects[at]);
            for (axis, stride) in strides.into_iter().enumerate() {
                // No wind blows in from outside, so a neighbour that is not one has no weight.
                let known = |at: usize| corrections.get(at).copied().unwrap_or(0.0);
                let (behind, ahead) = (known(at.wrapping_sub(stride)), known(at + stride));
                let (speed, viscosity) = (wind.direction[axis], wind.viscosity[axis]);
                sum += 0.5 * ((viscosity + speed) * behind + (viscosity - speed) * ahead);
            }
            let diagonal = wind.viscosity.iter().sum::<f64>() + wind.decay + wind.kink;
            corrections[at] = adjust(at, sum / diagonal.max(0.5));
        }
        corrections
    }

    /// At each node, the error that the defects along its ray would cause if none cancelled another.
    /// A node's error is at `least` what the caller knows of, and that too is carried downwind.
    pub fn errors(&mut self, least: impl Fn(usize) -> f64) -> &[f64] {
        self.defects.iter_mut().for_each(|defect| *defect = defect.abs());
        self.pass_with(|at, error| error.max(least(at)))
    }

    /// Corrects the `values`, each within its `limits`. One that ends on them has failed, and the
    /// caller must tell [`Self::errors`].
    ///
    /// Gives the mean of the binary digits by which the changes exceed the `tolerance`, a measure
    /// that a few restless nodes cannot dominate.
    pub fn correct(
        &mut self,
        values: &mut [f64],
        limits: impl Fn(usize) -> [f64; 2],
        tolerance: f64,
    ) -> f64 {
        let (mut digits, floor) = (0, tolerance.to_bits() >> 48);
        for (at, (value, correction)) in values.iter_mut().zip(self.pass()).enumerate() {
            let ([least, most], before) = (limits(at), *value);
            *value = (before + DAMPING * correction).max(least).min(most);
            digits += ((*value - before).abs().to_bits() >> 48).saturating_sub(floor);
        }
        digits as f64 / (16 * values.len()) as f64
    }
}

/// Repeats a `pass` until its excess digits are gone or stay, and gives the number of passes.
///
/// Neither end proves anything of a single node, so the caller must consult [`Sweep::errors`].
pub(super) fn settle(mut pass: impl FnMut() -> f64) -> usize {
    let (mut best, mut when) = (f64::INFINITY, 0);
    for count in 1..=MOST_PASSES {
        let excess = pass();
        if excess < best - PROGRESS {
            (best, when) = (excess, count);
        }
        if excess < PROGRESS || count >= when + PATIENCE {
            return count;
        }
    }
    MOST_PASSES
}
