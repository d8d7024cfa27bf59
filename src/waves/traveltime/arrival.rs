//! The eikonal and transport equations of one source in a smooth medium, to fifth order.
//!
//! With τ = r u and r the distance, u is smooth even at the source, and so are Babich's amplitude
//! and the rotation along the rays. Stencils may therefore cross the source, and need no seed but
//! the value there. Lengths are in steps of the patch, and the slowness is 1 at the source.
//!
//! The scheme is not monotone. It may not settle on a kink, and where rays graze an edge it may
//! drift to a false solution. So it starts from fast marching and stays within that scheme's own
//! error, and every table comes with the error that is left at each node.

use core::mem;
use std::vec::Vec;

use super::attenuation::range;
use super::marching;
use super::medium::{SmoothLoss, SmoothMedium, WaveKind};
use super::mesh::{Point, SourcePatch, Vector, at, coordinates, cross, dot, length};
use super::sweep::{DefectCorrection, iterate};
use crate::support::heap;
use crate::{Result, SimdLevel};

/// The tolerance of the transport equations over the eikonal's. Transport needs two derivatives of
/// the traveltime, and the field needs fewer digits of its results. Empirical, like the other
/// thresholds here.
const TRANSPORT_SLACK: f64 = 1e3;

/// The range of an amplitude's logarithm. Only a caustic or a shadow reaches it.
const LOG_AMPLITUDE_RANGE: [f64; 2] = [-8.0, 4.0];

/// A time has converged once its error is below this share of fast marching's.
const CONVERGED_SHARE: f64 = 0.1;

/// A time has drifted to a false solution once it has moved by this share of fast marching's error.
const STRAYED_SHARE: f64 = 0.8;

/// The jump of the rays' direction, in radians, that marks a kink. The scheme's viscosity rounds
/// it off, while fast marching keeps it sharp.
const KINK_ANGLE: f64 = 0.03;

/// The error at which an amplitude's logarithm, or a rotation in radians, counts as not converged.
const MOST_TRANSPORT_ERROR: f64 = 0.05;

/// The error at which a mean loss counts as not converged, as a share of the greatest loss.
const MOST_LOSS_ERROR: f64 = 1e-3;

/// The solution of a transport equation.
pub(crate) struct Transported<T> {
    pub values: T,
    /// At each node, whether it has converged.
    pub is_converged: Vec<bool>,
}

impl<T> Transported<T> {
    /// Gives the values, and clears `is_converged` at the nodes where they have not converged.
    pub fn intersect_converged(self, is_converged: &mut [bool]) -> T {
        is_converged.iter_mut().zip(self.is_converged).for_each(|(all, own)| *all &= own);
        self.values
    }
}

/// A rotation, as the vector part of a unit quaternion.
#[derive(Clone, Copy)]
pub(crate) struct Rotation(pub Point);

impl Rotation {
    /// The quaternion's scalar part, cos(angle / 2).
    fn scalar(self) -> f64 {
        (1.0 - dot(self.0, self.0)).max(0.0).sqrt()
    }

    pub fn inverse(self) -> Self {
        Self(self.0.map(|x| -x))
    }

    pub fn apply(self, vector: Point) -> Point {
        let once = cross(self.0, vector);
        let twice = cross(self.0, once);
        let scalar = self.scalar();
        [0, 1, 2].map(|axis| vector[axis] + 2.0 * (scalar * once[axis] + twice[axis]))
    }
}

/// The first arrival from one source. Each vector is a field on the source's patch.
pub(crate) struct Arrival {
    /// The slowness at the source, in the medium's unit.
    pub source_slowness: f64,
    /// The slowness, over that at the source.
    pub slowness: Vec<f64>,
    /// u, the traveltime over the distance, also over the slowness at the source.
    pub mean_slowness: Vec<f64>,
    /// A bound on the error of fast marching's times. The sweeps stay within it.
    marching_error: f64,
    /// At each node, the error of the time that the sweeps have left.
    pub errors: Vec<f64>,
    /// The passes that u took.
    pub passes: usize,
    /// The distance r from the source, in steps.
    radii: Vec<f64>,
    sweep: DefectCorrection,
    /// The change of u at which the passes end.
    tolerance: f64,
}

impl Arrival {
    /// Solves |u e + r ∇u| = s, with e = ∇r (Luo et al., equation 6), until u changes by less than
    /// `tolerance`.
    pub fn new(
        medium: &SmoothMedium,
        kind: WaveKind,
        patch: SourcePatch,
        tolerance: f64,
        level: SimdLevel,
    ) -> Result<Self> {
        let mut slowness = medium.log_slowness(kind, &coordinates(patch.axes())?)?;
        let log_source = slowness[patch.origin()];
        slowness.iter_mut().for_each(|log| *log = (*log - log_source).exp());
        let mut radii = heap::with_capacity(patch.mesh.len())?;
        radii.extend(patch.mesh.nodes().map(|node| length(patch.offset(node))));
        let mesh = patch.mesh;
        let centre = patch.centre.map(|index| index as f64);
        let marched = marching::mean_slowness(mesh, centre, |at| slowness[at])?;
        let marching_error = marching::time_error(mesh, centre, |at| slowness[at], &marched)?;
        let mut sweep = DefectCorrection::new(patch, (patch.step / medium.scale).powi(2), level)?;
        sweep.sort(|at| radii[at] * marched[at])?;

        let mut own = Self {
            source_slowness: log_source.exp(),
            slowness,
            mean_slowness: mesh.field(|at| marched[at])?,
            marching_error,
            errors: Vec::new(),
            passes: 0,
            radii,
            sweep,
            tolerance,
        };
        let limits = heap::collect(marched.iter().zip(&own.radii).map(|(mean, radius)| {
            let factor = 1.0 + marching_error / (mean * radius.max(1.0));
            [mean / factor, mean * factor]
        }))?;
        own.passes = iterate(|| {
            own.eikonal_defects();
            own.sweep.correct(&mut own.mean_slowness, |at| limits[at], tolerance)
        });
        own.eikonal_defects();
        own.sweep.sort(|at| own.radii[at] * own.mean_slowness[at])?;
        own.errors = own.time_errors(&marched)?;
        own.sweep.advections.iter_mut().for_each(|advection| advection.decay = 0.0);
        Ok(own)
    }

    /// The error that the sweeps have left in each time, from their defects and the `marched` u.
    fn time_errors(&mut self, marched: &[f64]) -> Result<Vec<f64>> {
        let mesh = self.patch().mesh;
        let change = |at: usize| (self.mean_slowness[at] - marched[at]).abs();
        let has_failed = heap::collect((0..mesh.len()).map(|at| {
            let reach = self.marching_error * self.mean_slowness[at].min(marched[at]) / marched[at];
            change(at) * self.radii[at] > STRAYED_SHARE * reach
                || self.sweep.advections[at].kink >= KINK_ANGLE
        }))?;
        // On and beside such a node, fast marching is the better of the two.
        let mut known = heap::with_capacity(mesh.len())?;
        known.extend(mesh.nodes().enumerate().map(|(at, node)| {
            let is_spoilt = has_failed[at] || mesh.neighbours(node).any(|other| has_failed[other]);
            if is_spoilt { change(at) } else { 0.0 }
        }));
        let errors = self.sweep.errors(|at| known[at]).iter().zip(&self.radii);
        heap::collect(errors.map(|(error, radius)| (error * radius).min(self.marching_error)))
    }

    /// Whether the time at a node is of fifth order, and so better than fast marching's.
    pub fn has_converged(&self, node: usize) -> bool {
        let allowed = (CONVERGED_SHARE * self.marching_error)
            .max(TRANSPORT_SLACK * self.tolerance * self.time(node));
        self.errors[node] <= allowed && self.sweep.advections[node].kink < KINK_ANGLE
    }

    /// Sets the defects of the eikonal equation, and its linearisation, for the present u. This is
    /// Song (2022), equation 2.46, divided by r and with the viscosity of each node's own slopes.
    fn eikonal_defects(&mut self) {
        self.sweep.slopes.measure(&self.mean_slowness);
        let DefectCorrection { patch, advections, slopes, defects, .. } = &mut self.sweep;
        for (at, node) in patch.mesh.nodes().enumerate().filter(|&(at, _)| self.radii[at] > 0.0) {
            let (radius, inverse) = (self.radii[at], self.radii[at].recip());
            let outward = patch.offset(node).map(|x| x * inverse);
            let (mut gradient, mut steepest, mut jumps) = ([0.0; 3], [0.0; 3], [0.0; 3]);
            for (axis, [behind, ahead]) in slopes.sides.iter().enumerate() {
                let own = self.mean_slowness[at] * outward[axis];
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
            let unit = size.recip();
            let advection = &mut advections[at];
            for axis in 0..3 {
                advection.direction[axis] = gradient[axis] * unit;
                advection.viscosity[axis] = (steepest[axis] * unit).min(1.0);
            }
            advection.decay = dot(advection.direction, outward).max(0.0) * inverse;
            advection.kink = unit * (jumps[0].abs() + jumps[1].abs() + jumps[2].abs());
            let diffusion = 0.5 * dot(advection.viscosity, jumps);
            defects[at] = (self.slowness[at] - size + diffusion) * inverse;
        }
    }

    pub fn patch(&self) -> SourcePatch {
        self.sweep.patch
    }

    /// The traveltime τ at a `node`, for a step of 1 and a slowness of 1 at the source.
    pub fn time(&self, node: usize) -> f64 {
        self.radii[node] * self.mean_slowness[node]
    }

    /// The ray's unit tangent, or 0 at the source.
    pub fn direction(&self, node: usize) -> Point {
        self.sweep.advections[node].direction
    }

    /// The gradient of T = τ², which is smooth.
    pub fn square_gradient(&self) -> Result<Vector> {
        let mesh = self.patch().mesh;
        mesh.gradient(&mesh.field(|at| self.time(at).powi(2))?)
    }

    /// Babich's amplitude B, which is 1 at the source: ∇T·∇ln B = d s² − ΔT/2 in d dimensions (Luo
    /// et al., equation 12).
    pub fn amplitude(&mut self) -> Result<Transported<Vec<f64>>> {
        let mesh = self.patch().mesh;
        let gradient = self.square_gradient()?;
        let second_derivatives: Vector =
            heap::try_array(|axis| mesh.derivative(&gradient[axis], axis))?;
        let weights = mesh.field(|node| match self.time(node) {
            0.0 => 0.0,
            time => 0.5 / (self.slowness[node] * time),
        })?;
        let source = mesh.field(|node| {
            let slowness = self.slowness[node];
            let laplacian = at(&second_derivatives, node).iter().sum::<f64>();
            (mesh.axes().len() as f64 * slowness * slowness - 0.5 * laplacian) * weights[node]
        })?;
        let mut logs = heap::filled(0.0, mesh.len())?;
        iterate(|| {
            self.sweep.transport_defects(&logs, |at| source[at]);
            self.sweep.correct(&mut logs, |_| LOG_AMPLITUDE_RANGE, TRANSPORT_SLACK * self.tolerance)
        });

        // Beside a kink ΔT is itself wrong. Differences of second order then disagree with it.
        self.sweep.transport_defects(&logs, |at| source[at]);
        for (at, node) in mesh.nodes().enumerate() {
            let disagreement = mesh.axes().iter().map(|&axis| {
                let square = |at: usize| self.time(at).powi(2);
                let stride = mesh.stride(axis);
                let curvature =
                    |at: usize| square(at - stride) - 2.0 * square(at) + square(at + stride);
                let second_order = match node[axis] {
                    0 => 2.0 * curvature(at + stride) - curvature(at + 2 * stride),
                    last if last + 1 == mesh.0[axis] => {
                        2.0 * curvature(at - stride) - curvature(at - 2 * stride)
                    }
                    _ => curvature(at),
                };
                (second_order - second_derivatives[axis][at]).abs()
            });
            let uncertainty = 0.5 * disagreement.sum::<f64>() * weights[at];
            self.sweep.defects[at] = self.sweep.defects[at].abs() + uncertainty;
        }
        let is_converged = self.converged_nodes(|at| LOG_AMPLITUDE_RANGE.contains(&logs[at]))?;
        logs.iter_mut().for_each(|log| *log = log.exp());
        Ok(Transported { values: logs, is_converged })
    }

    /// Whether a transported table has converged at each node, from the defects that it has left
    /// and from where it `is_stuck` at its limits.
    fn converged_nodes(&mut self, is_stuck: impl Fn(usize) -> bool) -> Result<Vec<bool>> {
        let errors = self.sweep.errors(|at| f64::from(is_stuck(at)));
        let mut is_converged =
            heap::collect(errors.iter().map(|&error| error < MOST_TRANSPORT_ERROR))?;
        is_converged.iter_mut().enumerate().for_each(|(at, is)| *is &= self.has_converged(at));
        Ok(is_converged)
    }

    /// The [`Rotation`] that carries a vector from the source along each ray without twisting it.
    ///
    /// It takes the take-off direction to the tangent, and a shear wave's first polarisation to its
    /// present one (Song, equations 4.18 and 4.23). Its rate is t × ∇ln s.
    pub fn rotations(&mut self) -> Result<Transported<Vector>> {
        let mesh = self.patch().mesh;
        let log_gradient = mesh.gradient(&mesh.field(|at| self.slowness[at].ln())?)?;
        let rates = heap::collect(
            (0..mesh.len()).map(|node| cross(self.direction(node), at(&log_gradient, node))),
        )?;
        let mut rotations: Vector = heap::try_array(|_| heap::filled(0.0, mesh.len()))?;
        let axes: &[usize] = if mesh.axes().len() == 2 { &[1] } else { &[0, 1, 2] };
        let set_defects = |sweep: &mut DefectCorrection, rotations: &Vector, axis: usize| {
            sweep.transport_defects(&rotations[axis], |node| {
                let rotation = Rotation(at(rotations, node));
                let rate = rates[node];
                0.5 * (rotation.scalar() * rate[axis] + cross(rate, rotation.0)[axis])
            });
        };
        iterate(|| {
            let change = |&axis: &usize| {
                set_defects(&mut self.sweep, &rotations, axis);
                self.sweep.correct(
                    &mut rotations[axis],
                    |_| [-1.0, 1.0],
                    TRANSPORT_SLACK * self.tolerance,
                )
            };
            axes.iter().map(change).fold(0.0, f64::max)
        });

        // The angle changes by 2 dq / cos(angle / 2), for a quaternion's vector part q.
        let mut defects = heap::filled(0.0, mesh.len())?;
        for &axis in axes {
            set_defects(&mut self.sweep, &rotations, axis);
            defects.iter_mut().zip(&self.sweep.defects).for_each(|(sum, own)| *sum += own.abs());
        }
        for (node, (to, defect)) in self.sweep.defects.iter_mut().zip(defects).enumerate() {
            *to = 2.0 * defect / Rotation(at(&rotations, node)).scalar().max(MOST_TRANSPORT_ERROR);
        }
        let is_converged = self.converged_nodes(|node| length(at(&rotations, node)) >= 1.0)?;
        Ok(Transported { values: rotations, is_converged })
    }

    /// The unit tangent with which the ray to a `node` left the source, given the result of
    /// [`Self::rotations`].
    pub fn take_off(&self, rotations: &Vector, node: usize) -> Point {
        Rotation(at(rotations, node)).inverse().apply(self.direction(node))
    }

    /// The mean loss w = T*/T along each ray, which is smooth at the source: (T/s) t·∇w + w = ε
    /// (Song, equation 5.25).
    pub fn mean_loss(&mut self, loss: &SmoothLoss) -> Result<Transported<Vec<f64>>> {
        let patch = self.patch();
        let mesh = patch.mesh;
        let [least, unit] = loss.range;
        if least == unit {
            let is_converged = heap::collect((0..mesh.len()).map(|at| self.has_converged(at)))?;
            return Ok(Transported { values: heap::filled(unit, mesh.len())?, is_converged });
        }
        let mut losses = loss.on(&coordinates(patch.axes())?)?;
        losses.iter_mut().for_each(|loss| *loss /= unit);
        let rates = mesh.field(|at| match self.time(at) {
            0.0 => 0.0,
            time => self.slowness[at] / time,
        })?;
        let curvature = self.sweep.slopes.curvature.max((patch.step / loss.scale).powi(2));
        let usual = mem::replace(&mut self.sweep.slopes.curvature, curvature);
        self.sweep.advections.iter_mut().zip(&rates).for_each(|(to, &rate)| to.decay = rate);

        // The limits leave room for the scheme's own error where the loss is at an extreme.
        let [least, most] = range(&losses);
        let limits = [least - MOST_LOSS_ERROR, most + MOST_LOSS_ERROR];
        let mut means = heap::filled(losses[patch.origin()], mesh.len())?;
        let set_defects = |sweep: &mut DefectCorrection, means: &[f64]| {
            sweep.transport_defects(means, |at| rates[at] * (losses[at] - means[at]));
        };
        iterate(|| {
            set_defects(&mut self.sweep, &means);
            self.sweep.correct(&mut means, |_| limits, self.tolerance)
        });
        set_defects(&mut self.sweep, &means);
        let errors = self.sweep.errors(|_| 0.0);
        let mut is_converged = heap::collect(errors.iter().map(|&error| error < MOST_LOSS_ERROR))?;
        is_converged.iter_mut().enumerate().for_each(|(at, is)| *is &= self.has_converged(at));

        self.sweep.advections.iter_mut().for_each(|advection| advection.decay = 0.0);
        self.sweep.slopes.curvature = usual;
        means.iter_mut().for_each(|mean| *mean *= unit);
        Ok(Transported { values: means, is_converged })
    }

    /// The integral of a `rate` over the length of each ray, to first order.
    pub fn integrate(&mut self, rate: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        self.sweep.defects.iter_mut().enumerate().for_each(|(at, defect)| *defect = rate(at));
        heap::collect(self.sweep.pass().iter().copied())
    }
}
