//! The tables of the secondary sources, which hold for every frequency and every primary source.
//!
//! Each is smooth even where a target nears its source:
//!
//! 0. the traveltime over the distance r;
//! 1. B s₀^(d−1) r cos θ, with θ the take-off angle from the way of the sweep;
//! 2. to 4., for elastic waves, the turning of the ray.

use core::array;
use std::vec::Vec;

use super::doubt::Doubt;
use super::layers::{Layers, Way};
use super::series::{self, AXES, MOST_TERMS, Series};
use crate::precompute::progress::Monitor;
use crate::structure::grid::{Index, position};
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::waves::traveltime::{
    Arrival, Bounds, Coordinates, Medium, Mode, Patch, Point, Stencils, length, points,
};
use crate::{Result, SimdLevel};

/// The mean change at which the sweeps end.
pub(super) const SETTLED: f64 = 1e-8;

/// The steps by which a patch exceeds what is read of it, since its edge is less accurate.
pub(super) const RIM: usize = 3;

/// The relative size of a term that is dropped from the traveltime, and from any other table. The
/// second pair is for three dimensions, whose grids are coarser.
const NEGLIGIBLE: [[f64; 2]; 2] = [[2e-7, 5e-5], [1.5e-6, 3e-4]];

/// Tables are checked this far to the side for each step along the sweep: within about 55°.
const CONE: f64 = 1.5;

/// The steps of the table's grid for each Chebyshev point.
const STEPS_PER_TERM: f64 = 2.5;

pub(super) fn count(mode: Mode) -> usize {
    if mode == Mode::Sound { 2 } else { 5 }
}

/// One kind of wave from one panel of a plane.
#[derive(Clone, Copy)]
pub(super) struct Tile {
    pub mode: Mode,
    pub plane: usize,
    pub panel: Index,
}

impl Tile {
    /// In the order of their tables, of which each has one for either [`Way`].
    pub fn all(medium: &Medium, layers: &Layers) -> impl Iterator<Item = Self> {
        let planes = medium
            .modes()
            .iter()
            .flat_map(|&mode| (0..layers.planes.len()).map(move |plane| (mode, plane)));
        planes
            .flat_map(|(mode, plane)| layers.panels().map(move |panel| Self { mode, plane, panel }))
    }

    pub fn table(self, layers: &Layers, way: Way) -> usize {
        let ([across, along], mode) = (layers.panels, usize::from(self.mode == Mode::Pressure));
        let plane = mode * layers.planes.len() + self.plane;
        2 * position([self.panel[0], self.panel[1], plane], [across, along, 0]) + way as usize
    }

    /// The box of sources and that of targets.
    pub fn boxes(self, layers: &Layers, way: Way) -> Option<[Bounds; 2]> {
        let ([mut sources, mut targets], [near, far]) =
            (layers.panel(self.panel), layers.served(self.plane, way)?);
        (sources[2], targets[2]) = ([layers.planes[self.plane]; 2], [near.min(far), near.max(far)]);
        Some([sources, targets])
    }
}

/// The step of a patch over these `bounds`: that of the tables, unless the medium is nearly constant.
pub(super) fn patch_step(table_step: f64, bounds: Bounds) -> f64 {
    table_step.min(bounds.iter().fold(0.0_f64, |size, [low, high]| size.max(high - low)) / 16.0)
}

pub(super) struct Builder<'a> {
    pub medium: &'a Medium,
    pub layers: &'a Layers,
    pub step: f64,
    pub level: SimdLevel,
    pub workers: &'a Workers,
}

impl Builder<'_> {
    /// All tables, with the greatest error of any one's traveltimes, and the greatest share of any
    /// one's points that has not converged.
    pub fn build(&self, monitor: &Monitor) -> Result<(Vec<Series>, f64, f64)> {
        let (mut tables, mut error, mut unconverged) = (Vec::new(), 0.0_f64, 0.0_f64);
        let share = 1.0 / Tile::all(self.medium, self.layers).count() as f64;
        for tile in Tile::all(self.medium, self.layers) {
            let (pair, doubt) = self.tabulate(tile, monitor, share)?;
            doubt.check(self.layers.planes[tile.plane], self.step)?;
            error = error.max(self.measure(tile, &pair)?).max(doubt.time_error());
            unconverged = unconverged.max(doubt.unconverged());
            pair.into_iter().try_for_each(|series| heap::push(&mut tables, series))?;
        }
        Ok((tables, error, unconverged))
    }

    fn nodes(&self, bounds: Bounds) -> Result<Coordinates> {
        heap::try_array(|axis| {
            let [low, high] = bounds[axis];
            let terms = 3.0 + ((high - low) / (STEPS_PER_TERM * self.step)).ceil();
            series::nodes(
                bounds[axis],
                if low < high { (terms as usize).min(MOST_TERMS) } else { 1 },
            )
        })
    }

    /// The arrival from a `source` in both layers of its plane.
    fn solve(&self, tile: Tile, source: Point, fineness: f64) -> Result<Arrival> {
        let [_, mut bounds] = self.layers.panel(tile.panel);
        bounds[2] = Way::BOTH
            .map(|way| self.layers.served(tile.plane, way).map_or(source[2], |[_, far]| far));
        let patch = Patch::covering(source, bounds, patch_step(self.step, bounds) / fineness, RIM)?;
        Arrival::new(self.medium, tile.mode, patch, SETTLED, self.level)
    }

    fn tabulate(&self, tile: Tile, monitor: &Monitor, share: f64) -> Result<([Series; 2], Doubt)> {
        let boxes = Way::BOTH.map(|way| tile.boxes(self.layers, way));
        let Some([panel, _]) = boxes[0].or(boxes[1]) else { return Ok(Default::default()) };
        let (sources, tables) = (self.nodes(panel)?, count(tile.mode));
        let targets: [_; 2] =
            heap::try_array(|way| boxes[way].map(|[_, own]| self.nodes(own)).transpose())?;
        let [across, along, _] = sources.each_ref().map(Vec::len);

        let samples = self.workers.map(across * along, |at| {
            let source = [sources[0][at % across], sources[1][at / across], sources[2][0]];
            let arrival = &mut self.solve(tile, source, 1.0)?;
            let patch = arrival.patch();
            let mut is_known = heap::filled(true, patch.mesh.len())?;
            let fields = smooth_fields(arrival, tile.mode, &mut is_known)?;
            let is_ahead = |point: Point| {
                let [x, y, z] = [0, 1, 2].map(|axis| (point[axis] - source[axis]).abs());
                x.max(y) <= CONE * z
            };
            let doubts = boxes
                .iter()
                .flatten()
                .map(|&[_, targets]| Doubt::measure(arrival, &is_known, targets, is_ahead));
            let doubt = doubts.fold(Doubt::default(), Doubt::join);
            monitor.advance(share / (across * along) as f64)?;
            let samples = heap::try_array::<Vec<Vec<f64>>, 2>(|way| {
                let mut samples = Vec::new();
                for stencils in targets[way].iter().map(|grid| patch.stencils(grid)) {
                    let stencils = &stencils?;
                    fields.iter().try_for_each(|field| {
                        heap::push(&mut samples, patch.mesh.resample(field, stencils)?)
                    })?;
                }
                Ok(samples)
            })?;
            Ok((samples, doubt))
        })?;
        let pair = heap::try_array(|way| {
            let Some([x, y, z]) = targets[way].as_ref().map(|grid| grid.each_ref().map(Vec::len))
            else {
                return Ok(Series::default());
            };
            let lens = [across, along, tables, x, y, z];
            let len = lens.iter().fold(Size::new(1), |len, &n| len * n).get()?;
            let values = heap::collect((0..len).map(|at| {
                let (source, rest) = (at % samples.len(), at / samples.len());
                let sign = if rest % tables == 1 { Way::BOTH[way].sign() } else { 1.0 };
                sign * samples[source].0[way][rest % tables][rest / tables]
            }))?;
            let largest = |table: usize| {
                samples[0].0[way][table].iter().fold(0.0_f64, |most, x| most.max(x.abs()))
            };
            let negligible: [f64; 5] = array::from_fn(|table| {
                NEGLIGIBLE[usize::from(y > 1)][table.min(1)]
                    * if table < 2 { largest(table) } else { 1.0 }
            });
            Series::fit(lens, values, &negligible)
        })?;
        Ok((pair, samples.iter().fold(Doubt::default(), |all, (_, doubt)| all.join(*doubt))))
    }

    /// The root mean square error of the traveltimes from one more source, solved on a finer grid,
    /// within the [`CONE`].
    fn measure(&self, tile: Tile, pair: &[Series; 2]) -> Result<f64> {
        let ([panel, _], mut error) = (self.layers.panel(tile.panel), 0.0_f64);
        let mut source = panel.map(|[low, high]| low + 0.43 * (high - low));
        source[2] = self.layers.planes[tile.plane];
        let arrival = self.solve(tile, source, 1.4)?;
        for (series, way) in pair.iter().zip(Way::BOTH) {
            let Some([_, bounds]) = tile.boxes(self.layers, way) else { continue };
            let side = CONE * (bounds[2][way as usize] - source[2]).abs();
            let grid = heap::try_array(|axis| {
                let [low, high] = bounds[axis];
                let ends = if axis == 2 {
                    [low, high]
                } else {
                    [low.max(source[axis] - side), high.min(source[axis] + side)]
                };
                series::nodes(ends, if low < high { 7 } else { 1 })
            })?;
            let patch = arrival.patch();
            let solved = patch.mesh.resample(&arrival.mean, &patch.stencils(&grid)?)?;
            let (mut lens, mut values) =
                (series.lens, heap::collect(series.coefficients.iter().copied())?);
            for axis in (0..AXES).rev() {
                let mut stencils = Stencils::default();
                let mut add = |ends, x: &f64| {
                    stencils.push(series::polynomials(ends, *x).take(lens[axis]).enumerate())
                };
                match axis {
                    0 | 1 => add(panel[axis], &source[axis])?,
                    2 => stencils.push([(0, 1.0)].into_iter())?,
                    _ => grid[axis - 3].iter().try_for_each(|x| add(bounds[axis - 3], x))?,
                }
                values = stencils.apply(&values, lens[axis], lens[..axis].iter().product())?;
                lens[axis] = stencils.len();
            }
            let squares = points(&grid).zip(&solved).zip(values).map(|((point, solved), value)| {
                (length(array::from_fn(|axis| point[axis] - source[axis]))
                    * (arrival.at_source * solved - value))
                    .powi(2)
            });
            error = error.max((squares.sum::<f64>() / solved.len() as f64).sqrt());
        }
        Ok(error)
    }
}

/// The tables of one source on its patch, for the way down. `is_known` is cleared where they have
/// not converged.
fn smooth_fields(
    arrival: &mut Arrival,
    mode: Mode,
    is_known: &mut [bool],
) -> Result<Vec<Vec<f64>>> {
    let amplitude = arrival.amplitude()?.narrow(is_known);
    let (turns, patch) = (arrival.turns()?.narrow(is_known), arrival.patch());
    let (mesh, mut fields) = (patch.mesh, heap::with_capacity(count(mode))?);
    let scale = patch.step * arrival.at_source.powi(mesh.axes().len() as i32 - 1);
    fields.push(mesh.field(|at| arrival.at_source * arrival.mean[at])?);
    fields.push(mesh.field(|at| {
        scale * amplitude[at] * arrival.time(at) / arrival.mean[at]
            * arrival.take_off(&turns, at)[2]
    })?);
    fields.extend(turns.into_iter().take(count(mode) - 2));
    Ok(fields)
}
