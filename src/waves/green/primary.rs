//! The field of the source itself, as far as its own rays are trusted.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use super::attenuation::cylindrical_wave;
use super::convergence::TableConvergence;
use super::elastic::{self, ENTRIES};
use super::tables::{PATCH_MARGIN, SWEEP_TOLERANCE};
use crate::kernels::hankel;
use crate::support::heap;
use crate::waves::traveltime::{
    Arrival, Bounds, Coordinates, Point, SmoothMedium, SourcePatch, WaveKind, points,
};
use crate::{Result, SimdLevel};

/// The distance from the source, in steps of the field's grid, at which the singularity equals its
/// mean over a disc or a ball as large as a cell: exp(−1/2) / √π in 2D, and (2/3) (3/4π)^(1/3) in
/// 3D.
const CORE_RADIUS: [f64; 2] = [0.3422, 0.4136];

/// One kind of wave from the caller's source, by the Babich ansatz. Its tables hold for every
/// frequency.
pub(super) struct PrimaryWave {
    kind: WaveKind,
    patch: SourcePatch,
    level: SimdLevel,
    /// The slowness at the source.
    slowness: f64,
    /// The wave's modulus at the source.
    modulus: f64,
    /// Fields on the patch: the traveltime over the distance, then Babich's amplitude or the
    /// elastic coefficients.
    tables: Vec<Vec<f64>>,
    /// The mean loss along each ray, on the patch, if the medium attenuates.
    mean_loss: Option<Vec<f64>>,
    pub convergence: TableConvergence,
}

impl PrimaryWave {
    /// Solves for the tables of a `source` within `bounds`, on a grid of this `step`.
    pub fn new(
        medium: &SmoothMedium,
        kind: WaveKind,
        source: Point,
        bounds: Bounds,
        step: f64,
        level: SimdLevel,
    ) -> Result<Self> {
        let patch = SourcePatch::covering(source, bounds, step, PATCH_MARGIN)?;
        let mut arrival = Arrival::new(medium, kind, patch, SWEEP_TOLERANCE, level)?;
        let mut is_converged = heap::filled(true, patch.mesh.len())?;
        let others = match kind {
            WaveKind::Sound => {
                heap::single(arrival.amplitude()?.intersect_converged(&mut is_converged))?
            }
            _ => elastic::coefficients(medium, kind, &mut arrival, &mut is_converged)?,
        };
        let mean_loss = medium.loss.as_ref().map(|loss| arrival.mean_loss(loss)).transpose()?;
        let mean_loss = mean_loss.map(|loss| loss.intersect_converged(&mut is_converged));
        let [across, along, _] = medium.mesh.bounds(0.0);
        let convergence =
            TableConvergence::measure(&arrival, &is_converged, [across, along, bounds[2]], |_| {
                true
            });
        let mut tables = heap::with_capacity(1 + others.len())?;
        tables.push(arrival.mean_slowness);
        tables.extend(others);
        let modulus =
            medium.modulus(kind, &heap::try_array(|axis| heap::single(source[axis]))?)?[0];
        Ok(Self {
            kind,
            patch,
            level,
            slowness: arrival.source_slowness,
            modulus,
            tables,
            mean_loss,
            convergence,
        })
    }

    /// The field on a `grid` whose step is `cell_width`, of shape `[point][entry]`. In three
    /// dimensions, that is the Green's function times the medium's spacing.
    pub fn field(&self, grid: &Coordinates, cell_width: f64, omega: f64) -> Result<Vec<C64>> {
        let SourcePatch { mesh, step, .. } = self.patch;
        let stencils = self.patch.stencils(grid)?;
        let mut tables = heap::with_capacity(self.tables.len())?;
        for table in &self.tables {
            tables.push(mesh.resample(table, &stencils)?);
        }
        let core = CORE_RADIUS[mesh.axes().len() - 2] * cell_width / step;
        let omega = omega * self.slowness * step;
        let times = points(grid)
            .zip(&tables[0])
            .map(|(point, mean)| mean * self.patch.distance(point).max(core));
        let spherical = |time: f64| C64::from_polar(1.0 / (4.0 * PI * time), omega * time);
        let scale = 1.0 / (self.modulus * step);

        let mut values = heap::with_capacity(
            tables[0].len() * if self.kind == WaveKind::Sound { 1 } else { ENTRIES },
        )?;
        if let Some(losses) = &self.mean_loss {
            let wave = |time: f64, loss: f64| match mesh.axes().len() {
                2 => cylindrical_wave(omega * time * C64::new(1.0, loss)),
                _ => spherical(time) * (scale * (-omega * time * loss).exp()),
            };
            let rays = times.zip(mesh.resample(losses, &stencils)?).zip(&tables[1]);
            values.extend(rays.map(|((time, loss), size)| wave(time, loss) * size));
        } else if mesh.axes().len() == 2 {
            values.extend(times.map(|time| C64::from(omega * time / TAU)));
            hankel::of_offsets(self.level, &mut values);
            let factor = C64::new(0.0, 0.25);
            values
                .iter_mut()
                .zip(&tables[1])
                .for_each(|(value, size)| *value = value.conj() * factor * size);
        } else if self.kind == WaveKind::Sound {
            values
                .extend(times.zip(&tables[1]).map(|(time, size)| spherical(time) * (scale * size)));
        } else {
            // Over all directions, two thirds of Kelvin's singularity are shear.
            let share = if self.kind == WaveKind::Shear { 2.0 / 3.0 } else { 1.0 / 3.0 };
            for ((at, time), point) in times.enumerate().zip(points(grid)) {
                let [first, second] = elastic::factors(time, omega);
                let is_core = self.patch.distance(point) < core;
                // The series is asymptotic, so its second term is cut where it would outgrow the
                // first, as beside a caustic.
                let most = (2.0 + 0.5 * omega * time)
                    * (0..ENTRIES).map(|e| tables[1 + e][at].abs()).sum::<f64>();
                values.extend((0..ENTRIES).map(|entry| match is_core {
                    true => spherical(time) * (scale * share * f64::from(entry % 4 == 0)),
                    false => {
                        (first * tables[1 + entry][at]
                            + second * tables[1 + ENTRIES + entry][at].min(most).max(-most))
                            * scale
                    }
                }));
            }
        }
        Ok(values)
    }
}
