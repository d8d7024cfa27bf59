//! The tables of the secondary sources, which hold for every frequency and every primary source.
//!
//! Each is smooth even where a target nears its source:
//!
//! 0. the traveltime over the distance r;
//! 1. B s₀^(d−1) r cos θ in d dimensions, with B Babich's amplitude, s₀ the slowness at the source,
//!    and θ the take-off angle from the direction of the sweep;
//! 2. to 4., for elastic waves, the rotation along the ray, as the vector part of a quaternion.
//!
//! For sound that attenuates, table 2 is the imaginary time over the real one, and table 3 the
//! phase of the amplitude.

use core::array;
use std::vec::Vec;

use super::attenuation::{DampedRays, bending};
use super::convergence::TableConvergence;
use super::layers::{Direction, Layers};
use super::series::{self, AXES, ChebyshevTables, MOST_TERMS};
use crate::structure::grid::{Index, position};
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::waves::traveltime::{
    Arrival, AxisStencils, Bounds, Coordinates, Point, SmoothMedium, SourcePatch, WaveKind, length,
    points,
};
use crate::{Result, SimdLevel};

/// The mean change of a table at which the eikonal solver's sweeps end.
pub(super) const SWEEP_TOLERANCE: f64 = 1e-8;

/// The steps by which a patch exceeds what is read of it, since its edge is less accurate.
pub(super) const PATCH_MARGIN: usize = 3;

/// The relative size below which a Chebyshev term is dropped, as
/// `[2D, 3D][traveltime, any other table]`. Grids in three dimensions are coarser. Empirical.
const NEGLIGIBLE: [[f64; 2]; 2] = [[2e-7, 5e-5], [1.5e-6, 3e-4]];

/// Tables are checked this far to the side for each step along the sweep: within about 55°.
const CONE: f64 = 1.5;

/// The steps of the table's grid for each Chebyshev point. Empirical, like the counts that follow.
const STEPS_PER_TERM: f64 = 2.5;
/// The Chebyshev points along an axis, beyond those that its length calls for.
const EXTRA_TERMS: f64 = 3.0;
/// The fewest steps along the longest side of a patch.
const LEAST_PATCH_STEPS: f64 = 16.0;
/// How far across a panel the source lies that checks its tables: near the middle, but off the
/// Chebyshev points.
const CHECK_SOURCE: f64 = 0.43;
/// How many times finer the grid of that check is than the tables'.
const CHECK_FINENESS: f64 = 1.4;
/// The targets of that check along each axis.
const CHECK_TARGETS: usize = 7;

/// The number of tables of sound that attenuates.
pub(super) const DAMPED_TABLES: usize = 4;
/// The one of them that holds the mean loss.
const LOSS_TABLE: usize = 2;

/// The number of tables of one kind of wave in a `medium`.
pub(super) fn count(medium: &SmoothMedium, kind: WaveKind) -> usize {
    match kind {
        WaveKind::Sound if medium.loss.is_some() => DAMPED_TABLES,
        WaveKind::Sound => 2,
        _ => 5,
    }
}

/// Names a pair of series, one for each direction: those of one kind of wave from one panel of a
/// plane.
#[derive(Clone, Copy)]
pub(super) struct TableKey {
    pub kind: WaveKind,
    pub plane: usize,
    pub panel: Index,
}

impl TableKey {
    /// Every key, in the order in which the series are stored.
    pub fn all(medium: &SmoothMedium, layers: &Layers) -> impl Iterator<Item = Self> {
        let planes = medium
            .wave_kinds()
            .iter()
            .flat_map(|&kind| (0..layers.planes.len()).map(move |plane| (kind, plane)));
        planes
            .flat_map(|(kind, plane)| layers.panels().map(move |panel| Self { kind, plane, panel }))
    }

    /// The index of its series for one direction, among all of a plan.
    pub fn table(self, layers: &Layers, direction: Direction) -> usize {
        let [across, along] = layers.panels;
        let kind = usize::from(self.kind == WaveKind::Pressure);
        let plane = kind * layers.planes.len() + self.plane;
        2 * position([self.panel[0], self.panel[1], plane], [across, along, 0]) + direction as usize
    }

    /// The box of sources and that of targets, unless the layer lies outside the grid.
    pub fn boxes(self, layers: &Layers, direction: Direction) -> Option<[Bounds; 2]> {
        let [mut sources, mut targets] = layers.panel(self.panel);
        let [near, far] = layers.layer_depths(self.plane, direction)?;
        (sources[2], targets[2]) = ([layers.planes[self.plane]; 2], [near.min(far), near.max(far)]);
        Some([sources, targets])
    }
}

/// The step of a patch over these `bounds`: that of the tables, unless the medium is nearly
/// constant.
pub(super) fn patch_step(table_step: f64, bounds: Bounds) -> f64 {
    table_step.min(
        bounds.iter().fold(0.0_f64, |size, [low, high]| size.max(high - low)) / LEAST_PATCH_STEPS,
    )
}

/// Computes the tables of all secondary sources.
pub(super) struct TableBuilder<'a> {
    pub medium: &'a SmoothMedium,
    pub layers: &'a Layers,
    /// The step of the tables' grids, in the medium's points.
    pub step: f64,
    pub level: SimdLevel,
    pub workers: &'a Workers,
}

impl TableBuilder<'_> {
    /// All tables, with the greatest error of any one's traveltimes, and the greatest share of any
    /// one's points that has not converged. They are this `share` of the work, for the `monitor`.
    pub fn build(&self, monitor: &Monitor, share: f64) -> Result<(Vec<ChebyshevTables>, f64, f64)> {
        let mut tables = Vec::new();
        let mut error = 0.0_f64;
        let mut unconverged = 0.0_f64;
        let share = share / TableKey::all(self.medium, self.layers).count() as f64;
        for key in TableKey::all(self.medium, self.layers) {
            let (pair, convergence) = self.tabulate(key, monitor, share)?;
            convergence.check(self.layers.planes[key.plane], self.step)?;
            error = error.max(self.measure(key, &pair)?).max(convergence.time_error());
            unconverged = unconverged.max(convergence.unconverged());
            pair.into_iter().try_for_each(|series| heap::push(&mut tables, series))?;
        }
        Ok((tables, error, unconverged))
    }

    /// The Chebyshev points at which a table is sampled within `bounds`.
    fn nodes(&self, bounds: Bounds) -> Result<Coordinates> {
        heap::try_array(|axis| {
            let [low, high] = bounds[axis];
            let terms = EXTRA_TERMS + ((high - low) / (STEPS_PER_TERM * self.step)).ceil();
            series::nodes(
                bounds[axis],
                if low < high { (terms as usize).min(MOST_TERMS) } else { 1 },
            )
        })
    }

    /// The arrival from a `source` in both layers of its plane, on a grid that is `fineness` times
    /// finer than the tables'.
    fn solve(&self, key: TableKey, source: Point, fineness: f64) -> Result<Arrival> {
        let [_, mut bounds] = self.layers.panel(key.panel);
        bounds[2] = Direction::BOTH.map(|direction| {
            self.layers.layer_depths(key.plane, direction).map_or(source[2], |[_, far]| far)
        });
        let patch = SourcePatch::covering(
            source,
            bounds,
            patch_step(self.step, bounds) / fineness,
            PATCH_MARGIN,
        )?;
        Arrival::new(self.medium, key.kind, patch, SWEEP_TOLERANCE, self.level)
    }

    /// The series of one panel for both directions. They are this `share` of the work, for the
    /// `monitor`.
    fn tabulate(
        &self,
        key: TableKey,
        monitor: &Monitor,
        share: f64,
    ) -> Result<([ChebyshevTables; 2], TableConvergence)> {
        let boxes = Direction::BOTH.map(|direction| key.boxes(self.layers, direction));
        let Some([panel, _]) = boxes[0].or(boxes[1]) else { return Ok(Default::default()) };
        let sources = self.nodes(panel)?;
        let tables = count(self.medium, key.kind);
        let targets: [_; 2] = heap::try_array(|direction| {
            boxes[direction].map(|[_, own]| self.nodes(own)).transpose()
        })?;
        let [across, along, _] = sources.each_ref().map(Vec::len);

        let samples = self.workers.map(across * along, |at| {
            let source = [sources[0][at % across], sources[1][at / across], sources[2][0]];
            let arrival = &mut self.solve(key, source, 1.0)?;
            let patch = arrival.patch();
            let mut is_converged = heap::filled(true, patch.mesh.len())?;
            let fields = smooth_fields(self.medium, arrival, key.kind, &mut is_converged)?;
            let is_ahead = |point: Point| {
                let [x, y, z] = [0, 1, 2].map(|axis| (point[axis] - source[axis]).abs());
                x.max(y) <= CONE * z
            };
            let convergences = boxes.iter().flatten().map(|&[_, targets]| {
                TableConvergence::measure(arrival, &is_converged, targets, is_ahead)
            });
            let convergence =
                convergences.fold(TableConvergence::default(), TableConvergence::join);
            monitor.advance(share / (across * along) as f64)?;
            let samples = heap::try_array::<Vec<Vec<f64>>, 2>(|direction| {
                let mut samples = Vec::new();
                for stencils in targets[direction].iter().map(|grid| patch.stencils(grid)) {
                    let stencils = &stencils?;
                    fields.iter().try_for_each(|field| {
                        heap::push(&mut samples, patch.mesh.resample(field, stencils)?)
                    })?;
                }
                Ok(samples)
            })?;
            Ok((samples, convergence))
        })?;
        let pair = heap::try_array(|direction| {
            let Some([x, y, z]) =
                targets[direction].as_ref().map(|grid| grid.each_ref().map(Vec::len))
            else {
                return Ok(ChebyshevTables::default());
            };
            let lens = [across, along, tables, x, y, z];
            let len = lens.iter().fold(Size::new(1), |len, &n| len * n).get()?;
            let values = heap::collect((0..len).map(|at| {
                let (source, rest) = (at % samples.len(), at / samples.len());
                let sign = if rest % tables == 1 { Direction::BOTH[direction].sign() } else { 1.0 };
                sign * samples[source].0[direction][rest % tables][rest / tables]
            }))?;
            let largest = |table: usize| {
                samples[0].0[direction][table].iter().fold(0.0_f64, |most, x| most.max(x.abs()))
            };
            let negligible: [f64; 5] = array::from_fn(|table| {
                // The mean loss is a part of the traveltime.
                let is_time = table == 0 || (tables, table) == (DAMPED_TABLES, LOSS_TABLE);
                NEGLIGIBLE[usize::from(y > 1)][usize::from(!is_time)]
                    * if table < 2 { largest(table) } else { 1.0 }
            });
            ChebyshevTables::fit(lens, values, &negligible)
        })?;
        Ok((
            pair,
            samples
                .iter()
                .fold(TableConvergence::default(), |all, (_, convergence)| all.join(*convergence)),
        ))
    }

    /// The root mean square error of the complex traveltimes from one more source, solved on a
    /// finer grid, within the [`CONE`].
    fn measure(&self, key: TableKey, pair: &[ChebyshevTables; 2]) -> Result<f64> {
        let [panel, _] = self.layers.panel(key.panel);
        let mut error = 0.0_f64;
        let mut source = panel.map(|[low, high]| low + CHECK_SOURCE * (high - low));
        source[2] = self.layers.planes[key.plane];
        let mut arrival = self.solve(key, source, CHECK_FINENESS)?;
        let losses = self.medium.loss.as_ref().map(|loss| arrival.mean_loss(loss)).transpose()?;
        if let Some(losses) = &losses {
            let bending = bending(&mut arrival, &losses.values)?;
            arrival.mean_slowness.iter_mut().zip(bending).for_each(|(mean, own)| *mean += own);
        }
        for (series, direction) in pair.iter().zip(Direction::BOTH) {
            let Some([_, bounds]) = key.boxes(self.layers, direction) else { continue };
            let side = CONE * (bounds[2][direction as usize] - source[2]).abs();
            let grid = heap::try_array(|axis| {
                let [low, high] = bounds[axis];
                let ends = if axis == 2 {
                    [low, high]
                } else {
                    [low.max(source[axis] - side), high.min(source[axis] + side)]
                };
                series::nodes(ends, if low < high { CHECK_TARGETS } else { 1 })
            })?;
            let patch = arrival.patch();
            let to_grid = patch.stencils(&grid)?;
            let solved = patch.mesh.resample(&arrival.mean_slowness, &to_grid)?;
            let mut lens = series.lens;
            let mut values = heap::collect(series.coefficients.iter().copied())?;
            for axis in (0..AXES).rev() {
                let mut stencils = AxisStencils::default();
                let mut add = |ends, x: &f64| {
                    stencils.push(series::polynomials(ends, *x).take(lens[axis]).enumerate())
                };
                match axis {
                    0 | 1 => add(panel[axis], &source[axis])?,
                    2 => (0..lens[axis])
                        .try_for_each(|table| stencils.push([(table, 1.0)].into_iter()))?,
                    _ => grid[axis - 3].iter().try_for_each(|x| add(bounds[axis - 3], x))?,
                }
                values = stencils.apply(&values, lens[axis], lens[..axis].iter().product())?;
                lens[axis] = stencils.len();
            }
            let mut squares = 0.0;
            let losses = losses.as_ref().map(|own| patch.mesh.resample(&own.values, &to_grid));
            let losses = losses.transpose()?;
            for (at, (point, tables)) in points(&grid).zip(values.chunks(lens[2])).enumerate() {
                let real = arrival.source_slowness * solved[at] - tables[0];
                let loss = losses.as_ref().map_or(0.0, |own| own[at] - tables[LOSS_TABLE]);
                let distance = length(array::from_fn(|axis| point[axis] - source[axis]));
                squares += (distance * real.hypot(tables[0] * loss)).powi(2);
            }
            error = error.max((squares / solved.len() as f64).sqrt());
        }
        Ok(error)
    }
}

/// The tables of one source on its patch, for the sweep downward. `is_converged` is cleared where
/// they have not converged.
fn smooth_fields(
    medium: &SmoothMedium,
    arrival: &mut Arrival,
    kind: WaveKind,
    is_converged: &mut [bool],
) -> Result<Vec<Vec<f64>>> {
    let amplitude = arrival.amplitude()?.intersect_converged(is_converged);
    let rotations = arrival.rotations()?.intersect_converged(is_converged);
    let patch = arrival.patch();
    let mesh = patch.mesh;
    let mut fields = heap::with_capacity(count(medium, kind))?;
    let scale = patch.step * arrival.source_slowness.powi(mesh.axes().len() as i32 - 1);
    fields.push(mesh.field(|at| arrival.source_slowness * arrival.mean_slowness[at])?);
    fields.push(mesh.field(|at| {
        scale * amplitude[at] * arrival.time(at) / arrival.mean_slowness[at]
            * arrival.take_off(&rotations, at)[2]
    })?);
    match DampedRays::new(medium, arrival, &amplitude, is_converged)? {
        Some(rays) => {
            let means = fields[0].iter_mut().zip(rays.bending);
            means.for_each(|(mean, bending)| *mean += arrival.source_slowness * bending);
            fields.extend([rays.mean_loss, rays.phase]);
        }
        None => fields.extend(rotations.into_iter().take(count(medium, kind) - 2)),
    }
    Ok(fields)
}
