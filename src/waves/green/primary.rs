//! The field of the source itself, as far as its own rays are trusted.

use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use super::C64;
use super::attenuation::{DampedRays, cylindrical_wave};
use super::convergence::TableConvergence;
use super::elastic::{self, ENTRIES};
use super::tables::{PATCH_MARGIN, SWEEP_TOLERANCE};
use crate::kernels::hankel;
use crate::structure::grid::position;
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
    pub kind: WaveKind,
    patch: SourcePatch,
    level: SimdLevel,
    /// The slowness at the source.
    slowness: f64,
    /// The wave's modulus at the source.
    modulus: f64,
    /// Fields on the patch: the traveltime over the distance, then Babich's amplitude or the
    /// elastic coefficients.
    tables: Vec<Vec<f64>>,
    /// If the medium attenuates, the mean loss and the phase of [`DampedRays`], on the patch.
    damping: Option<[Vec<f64>; 2]>,
    /// At each node of the patch, what [`Self::errors_at`] gives.
    errors: Vec<[f64; 3]>,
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
        let amplitude = arrival.amplitude()?.intersect_converged(&mut is_converged);
        let next_term = next_term(&mut arrival, &amplitude)?;
        let damped = DampedRays::new(medium, &mut arrival, &amplitude, &mut is_converged)?;
        let others = match kind {
            WaveKind::Sound => heap::single(amplitude)?,
            _ => elastic::coefficients(medium, kind, &mut arrival, &amplitude, &mut is_converged)?,
        };
        let unit = arrival.source_slowness * step;
        let mut errors = heap::collect((0..patch.mesh.len()).map(|at| {
            [f64::from(is_converged[at]), next_term[at].abs() / unit, arrival.errors[at] * unit]
        }))?;
        let mut bending = Vec::new();
        let mut damping = None;
        if let Some(rays) = damped {
            let [shares, delays] = rays.errors(&arrival)?;
            let factors = patch.mesh.field(|at| rays.phase[at].exp())?;
            let diffractions = self::next_term(&mut arrival, &factors)?;
            for (at, [kept, diffraction, delay]) in errors.iter_mut().enumerate() {
                *kept *= (1.0 - shares[at]).max(0.0);
                *diffraction = diffraction.hypot(diffractions[at] / unit);
                *delay += delays[at] * unit;
            }
            (bending, damping) = (rays.bending, Some([rays.mean_loss, rays.phase]));
        }
        let [across, along, _] = medium.mesh.bounds(0.0);
        let convergence =
            TableConvergence::measure(&arrival, &is_converged, [across, along, bounds[2]], |_| {
                true
            });
        let mut tables = heap::with_capacity(1 + others.len())?;
        tables.push(arrival.mean_slowness);
        tables[0].iter_mut().zip(bending).for_each(|(mean, bending)| *mean += bending);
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
            damping,
            errors,
            convergence,
        })
    }

    pub fn source(&self) -> Point {
        self.patch.source
    }

    /// Near a `point`, for a spacing of 1: 1 if the tables have converged and else 0, the relative
    /// size of the series' next term times the frequency, and the error of the traveltime.
    pub fn errors_at(&self, point: Point) -> [f64; 3] {
        let SourcePatch { mesh, source, centre, step } = self.patch;
        let index = |axis: usize| (point[axis] - source[axis]) / step + centre[axis] as f64 + 0.5;
        let nearest = [0, 1, 2].map(|axis| (index(axis) as usize).min(mesh.0[axis] - 1));
        self.errors[position(nearest, mesh.0)]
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
        if let Some([losses, phases]) = &self.damping {
            let wave = |time: f64, loss: f64| match mesh.axes().len() {
                2 => cylindrical_wave(omega * time * C64::new(1.0, loss)),
                _ => spherical(time) * (scale * (-omega * time * loss).exp()),
            };
            let [losses, phases] = [losses, phases].map(|table| mesh.resample(table, &stencils));
            let sizes = tables[1].iter().zip(phases?).map(|(&size, at)| C64::from_polar(size, at));
            let rays = times.zip(losses?).zip(sizes);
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

/// The ray series' second term over its first, times ω / i: the integral of ΔB / (2 s B) along each
/// ray, for Babich's `amplitude` B. It is in the units of the `arrival`.
fn next_term(arrival: &mut Arrival, amplitude: &[f64]) -> Result<Vec<f64>> {
    let mesh = arrival.patch().mesh;
    let mut rates = heap::filled(0.0, mesh.len())?;
    for &axis in mesh.axes() {
        let stride = mesh.stride(axis);
        for (at, node) in mesh.nodes().enumerate() {
            let middle = at - node[axis] * stride + node[axis].clamp(1, mesh.0[axis] - 2) * stride;
            let sides = amplitude[middle - stride] + amplitude[middle + stride];
            rates[at] += (0.5 * sides / amplitude[middle] - 1.0) / arrival.slowness[at];
        }
    }
    arrival.integrate(|at| rates[at])
}
