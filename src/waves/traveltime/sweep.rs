//! Solving a Lax-Friedrichs WENO scheme by sweeps that follow the rays.
//!
//! Gauss-Seidel on the scheme itself moves a change by a few nodes in each pass. Here a pass solves
//! the first-order scheme for the defect of the high-order one, in the order of arrival, and so
//! crosses the whole grid. The solution is the same.

use std::vec::Vec;

use super::mesh::{Point, SourcePatch};
use super::weno::WenoDerivatives;
use crate::support::heap;
use crate::{Result, SimdLevel};

/// The share of each correction that is applied. A whole one would leave short waves across the
/// rays nearly undamped. Empirical.
const DAMPING: f64 = 0.85;

/// The most passes for one equation.
const MOST_PASSES: usize = 200;

/// At a kink the WENO weights never settle. So the passes end once this many in a row make no
/// progress.
const PATIENCE: usize = 5;
/// The least gain that counts as progress, in binary digits.
const LEAST_PROGRESS: f64 = 0.1;
/// A floor on the diagonal of the first-order scheme, for nodes at which the direction vanishes.
const LEAST_DIAGONAL: f64 = 0.5;
/// The leading bits of a positive `f64` are nearly its base-2 logarithm, in fixed point with so
/// many bits of fraction.
const LOG_FRACTION_BITS: u32 = 4;
/// The shift that leaves only those leading bits.
const LOG_SHIFT: u32 = f64::MANTISSA_DIGITS - 1 - LOG_FRACTION_BITS;

/// The coefficients at one node of the linear operator f ↦ t·∇f + `decay` f.
#[derive(Clone, Copy, Default)]
pub(super) struct Advection {
    /// The ray's unit tangent t.
    pub direction: Point,
    /// The Lax-Friedrichs viscosity along each axis: at least the size of the direction's
    /// component.
    pub viscosity: Point,
    pub decay: f64,
    /// The jump of the direction across the node, in radians. Stencils that lean away from a jump
    /// respond more strongly than those of first order, so corrections there are held back.
    pub kink: f64,
}

/// The workspace of the iteration on one patch, for the eikonal equation and the transport
/// equations.
pub(super) struct DefectCorrection {
    pub patch: SourcePatch,
    /// The linearised operator at each node.
    pub advections: Vec<Advection>,
    pub slopes: WenoDerivatives,
    /// The residual of the high-order scheme at each node.
    pub defects: Vec<f64>,
    /// Every node but the source, each after its earlier neighbours.
    order: Vec<u32>,
    /// The result of the last pass, at each node.
    corrections: Vec<f64>,
}

impl DefectCorrection {
    /// `curvature` is the second difference that the medium itself causes; see
    /// [`WenoDerivatives::new`].
    pub fn new(patch: SourcePatch, curvature: f64, level: SimdLevel) -> Result<Self> {
        let len = patch.mesh.len();
        Ok(Self {
            patch,
            advections: heap::filled(Advection::default(), len)?,
            slopes: WenoDerivatives::new(patch.mesh, curvature, level)?,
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
        let mesh = self.patch.mesh;
        let origin = self.patch.origin();
        let times = mesh.field(time)?;
        let is_earlier = |a: usize, b: usize| times[a].total_cmp(&times[b]).then(a.cmp(&b)).is_lt();
        let mut earlier_neighbours = heap::with_capacity(mesh.len())?;
        let mut ready = Vec::new();
        for (at, node) in mesh.nodes().enumerate() {
            earlier_neighbours
                .push(mesh.neighbours(node).filter(|&other| is_earlier(other, at)).count() as u8);
            if earlier_neighbours[at] == 0 {
                heap::push(&mut ready, at)?;
            }
        }
        self.order.clear();
        while let Some(at) = ready.pop() {
            self.order.extend((at != origin).then_some(at as u32));
            for later in mesh.neighbours(mesh.node(at)).filter(|&other| is_earlier(at, other)) {
                earlier_neighbours[later] -= 1;
                if earlier_neighbours[later] == 0 {
                    heap::push(&mut ready, later)?;
                }
            }
        }
        Ok(())
    }

    /// Sets the defects of t·∇f = `source`.
    pub fn transport_defects(&mut self, values: &[f64], source: impl Fn(usize) -> f64) {
        self.slopes.measure(values);
        for (at, (defect, advection)) in self.defects.iter_mut().zip(&self.advections).enumerate() {
            *defect = source(at);
            for (axis, [behind, ahead]) in self.slopes.sides.iter().enumerate() {
                let (speed, viscosity) = (advection.direction[axis], advection.viscosity[axis]);
                *defect -=
                    0.5 * ((speed + viscosity) * behind[at] + (speed - viscosity) * ahead[at]);
            }
        }
    }

    /// The solution of the first-order scheme for the defects, which is 0 at the source.
    pub fn pass(&mut self) -> &[f64] {
        self.pass_with(|_, value| value)
    }

    /// As [`Self::pass`], but `adjust` replaces the value at each node before it is passed on.
    fn pass_with(&mut self, adjust: impl Fn(usize, f64) -> f64) -> &[f64] {
        let mesh = self.patch.mesh;
        let corrections = &mut self.corrections;
        let strides = [0, 1, 2].map(|axis| mesh.stride(axis));
        corrections.fill(0.0);
        for at in self.order.iter().map(|&at| at as usize) {
            let (advection, mut sum) = (&self.advections[at], self.defects[at]);
            for (axis, stride) in strides.into_iter().enumerate() {
                // No ray comes in from outside, so a neighbour that is not one has no weight.
                let known = |at: usize| corrections.get(at).copied().unwrap_or(0.0);
                let behind = known(at.wrapping_sub(stride));
                let ahead = known(at + stride);
                let (speed, viscosity) = (advection.direction[axis], advection.viscosity[axis]);
                sum += 0.5 * ((viscosity + speed) * behind + (viscosity - speed) * ahead);
            }
            let diagonal =
                advection.viscosity.iter().sum::<f64>() + advection.decay + advection.kink;
            corrections[at] = adjust(at, sum / diagonal.max(LEAST_DIAGONAL));
        }
        corrections
    }

    /// At each node, the error that the defects along its ray would cause if none cancelled
    /// another. A node's error is at `least` what the caller knows of, and that too is carried
    /// downwind.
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
        let mut digits = 0;
        let floor = tolerance.to_bits() >> LOG_SHIFT;
        for (at, (value, correction)) in values.iter_mut().zip(self.pass()).enumerate() {
            let [least, most] = limits(at);
            let before = *value;
            *value = (before + DAMPING * correction).max(least).min(most);
            digits += ((*value - before).abs().to_bits() >> LOG_SHIFT).saturating_sub(floor);
        }
        digits as f64 / (values.len() << LOG_FRACTION_BITS) as f64
    }
}

/// Repeats a `pass` until its excess digits are gone or stay, and gives the number of passes.
///
/// Neither end proves anything of a single node, so the caller must consult
/// [`DefectCorrection::errors`].
pub(super) fn iterate(mut pass: impl FnMut() -> f64) -> usize {
    let mut best = f64::INFINITY;
    let mut when = 0;
    for count in 1..=MOST_PASSES {
        let excess = pass();
        if excess < best - LEAST_PROGRESS {
            (best, when) = (excess, count);
        }
        if excess < LEAST_PROGRESS || count >= when + PATIENCE {
            return count;
        }
    }
    MOST_PASSES
}
