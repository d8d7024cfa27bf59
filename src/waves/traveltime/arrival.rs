//! The eikonal and transport equations of one source.
//!
//! With τ = r u and r the distance, u is smooth even at the source, and so are Babich's amplitude
//! and the turning of the rays. Stencils may therefore cross the source, and need no seed but the
//! value there. Lengths are in steps of the patch, and the slowness is 1 at the source.

use std::vec::Vec;

use super::sweep::{Sweep, settle};
use super::{Medium, Mode, Patch, Point, Vector, at, coordinates, cross, dot, first_order, length};
use crate::support::heap;
use crate::{Result, SimdLevel};

/// Transport needs two derivatives of the traveltime, and the field less of it.
const LOOSER: f64 = 1e3;

/// The range of an amplitude's logarithm. Only a caustic reaches it.
const AMPLITUDES: [f64; 2] = [-8.0, 4.0];

/// A rotation, as the vector part of a unit quaternion.
#[derive(Clone, Copy)]
pub(crate) struct Turn(pub Point);

impl Turn {
    fn scalar(self) -> f64 {
        (1.0 - dot(self.0, self.0)).max(0.0).sqrt()
    }

    pub fn inverse(self) -> Self {
        Self(self.0.map(|x| -x))
    }

    pub fn apply(self, vector: Point) -> Point {
        let once = cross(self.0, vector);
        let (twice, scalar) = (cross(self.0, once), self.scalar());
        [0, 1, 2].map(|axis| vector[axis] + 2.0 * (scalar * once[axis] + twice[axis]))
    }
}

pub(crate) struct Arrival {
    /// The slowness at the source, to which all else is relative.
    pub at_source: f64,
    pub slowness: Vec<f64>,
    /// u, the traveltime over the distance.
    pub mean: Vec<f64>,
    radii: Vec<f64>,
    sweep: Sweep,
    tolerance: f64,
}

impl Arrival {
    /// Solves |u e + r ∇u| = s, with e = ∇r (equation 6), until u changes by less than `tolerance`.
    pub fn new(
        medium: &Medium,
        mode: Mode,
        patch: Patch,
        tolerance: f64,
        level: SimdLevel,
    ) -> Result<Self> {
        let mut slowness = medium.log_slowness(mode, &coordinates(patch.axes())?)?;
        let log_source = slowness[patch.origin()];
        slowness.iter_mut().for_each(|log| *log = (*log - log_source).exp());
        let mut radii = heap::with_capacity(patch.mesh.len())?;
        radii.extend(patch.mesh.nodes().map(|node| length(patch.offset(node))));
        let (mean, sweep) = (
            first_order::mean_slowness(&patch, &slowness)?,
            Sweep::new(patch, (patch.step / medium.scale).powi(2), level)?,
        );
        let limits = slowness
            .iter()
            .fold([1.0_f64; 2], |[low, high], s| [low.min(0.9 * s), high.max(2.0 * s)]);

        let mut own = Self { at_source: log_source.exp(), slowness, mean, radii, sweep, tolerance };
        settle(|count| {
            if count == 0 || count == 4 {
                own.sweep.sort(|at| own.radii[at] * own.mean[at]);
            }
            own.eikonal_defects();
            own.sweep.correct(&mut own.mean, limits, tolerance)
        });
        own.sweep.winds.iter_mut().for_each(|wind| wind.decay = 0.0);
        Ok(own)
    }

    /// Song (2022), equation 2.46, divided by r and with the viscosity of each node's own slopes.
    fn eikonal_defects(&mut self) {
        self.sweep.slopes.measure(&self.mean);
        let Sweep { patch, winds, slopes, defects, .. } = &mut self.sweep;
        for (at, node) in patch.mesh.nodes().enumerate().filter(|&(at, _)| self.radii[at] > 0.0) {
            let (radius, inverse) = (self.radii[at], self.radii[at].recip());
            let outward = patch.offset(node).map(|x| x * inverse);
            let (mut gradient, mut steepest, mut jumps) = ([0.0; 3], [0.0; 3], [0.0; 3]);
            for (axis, [behind, ahead]) in slopes.sides.iter().enumerate() {
                let own = self.mean[at] * outward[axis];
                let (behind, ahead) = (own + radius * behind[at], own + radius * ahead[at]);
                // A ray may leave the patch or creep along its edge, but none comes in.
                let [behind, ahead] = match node[axis] {
                    0 => [ahead.min(0.0); 2],
                    last if last + 1 == patch.mesh.0[axis] => [behind.max(0.0); 2],
                    _ => [behind, ahead],
                };
                (gradient[axis], jumps[axis]) = (0.5 * (behind + ahead), ahead - behind);
                steepest[axis] = gradient[axis].abs() + 0.5 * jumps[axis].abs();
            }
            let size = length(gradient).max(1e-9);
            let (unit, wind) = (size.recip(), &mut winds[at]);
            for axis in 0..3 {
                wind.direction[axis] = gradient[axis] * unit;
                wind.viscosity[axis] = (steepest[axis] * unit).min(1.0);
            }
            wind.decay = dot(wind.direction, outward).max(0.0) * inverse;
            wind.kink = unit * (jumps[0].abs() + jumps[1].abs() + jumps[2].abs());
            let diffusion = 0.5 * dot(wind.viscosity, jumps);
            defects[at] = (self.slowness[at] - size + diffusion) * inverse;
        }
    }

    pub fn patch(&self) -> Patch {
        self.sweep.patch
    }

    pub fn time(&self, node: usize) -> f64 {
        self.radii[node] * self.mean[node]
    }

    /// The ray's unit tangent, or 0 at the source.
    pub fn direction(&self, node: usize) -> Point {
        self.sweep.winds[node].direction
    }

    /// The gradient of T = τ², which is smooth.
    pub fn square_gradient(&self) -> Result<Vector> {
        let mesh = self.patch().mesh;
        mesh.gradient(&mesh.field(|at| self.time(at).powi(2))?)
    }

    /// Babich's amplitude B, which is 1 at the source: ∇T·∇ln B = d s² − ΔT/2 (equation 12).
    pub fn amplitude(&mut self) -> Result<Vec<f64>> {
        let (mesh, gradient) = (self.patch().mesh, self.square_gradient()?);
        let bends: Vector = heap::try_array(|axis| mesh.derivative(&gradient[axis], axis))?;
        let source = mesh.field(|node| {
            let (slowness, laplacian) = (self.slowness[node], at(&bends, node).iter().sum::<f64>());
            let excess = mesh.axes().len() as f64 * slowness * slowness - 0.5 * laplacian;
            excess / (2.0 * slowness * self.time(node).max(f64::MIN_POSITIVE))
        })?;
        let mut logs = heap::filled(0.0, mesh.len())?;
        settle(|_| {
            self.sweep.transport_defects(&logs, |at| source[at]);
            self.sweep.correct(&mut logs, AMPLITUDES, LOOSER * self.tolerance)
        });
        logs.iter_mut().for_each(|log| *log = log.exp());
        Ok(logs)
    }

    /// The [`Turn`] that carries a vector from the source along each ray without twisting it.
    ///
    /// It takes the take-off direction to the tangent, and a shear wave's first polarisation to its
    /// present one (Song, equations 4.18 and 4.23). Its rate is t × ∇ln s.
    pub fn turns(&mut self) -> Result<Vector> {
        let mesh = self.patch().mesh;
        let pull = mesh.gradient(&mesh.field(|at| self.slowness[at].ln())?)?;
        let rates = heap::collect(
            (0..mesh.len()).map(|node| cross(self.direction(node), at(&pull, node))),
        )?;
        let mut turns: Vector = heap::try_array(|_| heap::filled(0.0, mesh.len()))?;
        let axes: &[usize] = if mesh.axes().len() == 2 { &[1] } else { &[0, 1, 2] };
        settle(|_| {
            let change = |&axis: &usize| {
                self.sweep.transport_defects(&turns[axis], |node| {
                    let (turn, rate) = (Turn(at(&turns, node)), rates[node]);
                    0.5 * (turn.scalar() * rate[axis] + cross(rate, turn.0)[axis])
                });
                self.sweep.correct(&mut turns[axis], [-1.0, 1.0], LOOSER * self.tolerance)
            };
            axes.iter().map(change).fold(0.0, f64::max)
        });
        Ok(turns)
    }

    /// The unit tangent with which each ray left the source.
    pub fn take_off(&self, turns: &Vector, node: usize) -> Point {
        Turn(at(turns, node)).inverse().apply(self.direction(node))
    }

    /// The integral of a `rate` over the length of each ray, to first order.
    pub fn integrate(&mut self, rate: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        self.sweep.defects.iter_mut().enumerate().for_each(|(at, defect)| *defect = rate(at));
        heap::collect(self.sweep.pass().iter().copied())
    }
}
