//! Where a sweep's field can be trusted: an estimate of its relative error at each point.
//!
//! The source's rays are followed through the whole grid, past caustics and turning points. Each
//! carries the same power, and an account of what the sweep makes of it. The *doubt* at a point is
//! the mean of those accounts over the rays that pass nearby.

use core::f64::consts::PI;
use std::vec::Vec;

use super::caustics::RayTracer;
use super::layers::Direction;
use super::primary::PrimaryWave;
use super::tabulated::TabulatedMedium;
use crate::Result;
use crate::structure::grid::{Axis, position};
use crate::support::heap;
use crate::waves::traveltime::{AxisStencils, Coordinates, Mesh, Point, coordinates};

/// The greatest doubt at which a point is trusted. Empirical, like the other constants here.
pub(super) const MOST_DOUBT: f64 = 0.2;

/// The relative error that a plane adds, times the radians that a wave gains across the gap.
const PLANE_DIFFRACTION: f64 = 0.15;
/// How far outside the grid a ray may stray, in points. Farther out the medium is made up.
const STRAY: f64 = 1.0;
/// The steps of a ray across a cell.
const STEPS_PER_CELL: f64 = 2.0;
/// The straight rays across a cell at the farthest corner, in 2D and in 3D.
const RAYS_PER_CELL: [f64; 2] = [4.0, 1.0];
/// The most rays.
const MOST_RAYS: f64 = 32768.0;
/// A cell is in shadow if it has less than this share of the straight rays at the farthest corner.
const SHADOW_SHARE: f64 = 0.1;
/// The doubt that a shadow adds. It is not trusted, but the sweeps can still be compared there.
const SHADOW_DOUBT: f64 = 1.25 * MOST_DOUBT;
/// How often the accounts are spread farther into cells that have no ray.
const FILLINGS: usize = 16;
/// The weights with which a cell shares its rays with its neighbours along an axis.
const SPREAD: [f64; 5] = [1.0, 4.0, 6.0, 4.0, 1.0];

/// What a sweep has made of one ray. Times are for a spacing of 1.
#[derive(Clone, Copy)]
struct Account {
    /// The share of its amplitude that is carried.
    kept: f64,
    /// The relative error of the ray series, times the frequency.
    diffraction: f64,
    /// The error of its traveltime.
    delay: f64,
}

/// A coarse grid of cells, whose outermost are centred on the medium's edges.
#[derive(Clone, Copy)]
struct Cells {
    mesh: Mesh,
    /// Their width along each axis, in the medium's points.
    widths: Point,
}

impl Cells {
    /// Cells over the grid of a `medium`, which are at most so `wide`.
    fn covering(medium: Mesh, wide: f64) -> Self {
        let sizes = medium.bounds(0.0).map(|[_, size]| size);
        let steps = sizes.map(|size| (size / wide).ceil());
        let width = |axis: usize| if sizes[axis] > 0.0 { sizes[axis] / steps[axis] } else { 1.0 };
        Self { mesh: Mesh(steps.map(|steps| steps as usize + 1)), widths: [0, 1, 2].map(width) }
    }

    /// Where fields hold the cell around a `point`.
    fn around(&self, point: Point) -> usize {
        let index = |axis: usize| (point[axis] / self.widths[axis] + 0.5) as usize;
        position([0, 1, 2].map(|axis| index(axis).min(self.mesh.0[axis] - 1)), self.mesh.0)
    }

    fn centres(&self) -> Result<Coordinates> {
        let axis =
            |axis: usize| Axis { start: 0.0, step: self.widths[axis], len: self.mesh.0[axis] };
        coordinates([0, 1, 2].map(axis))
    }
}

/// The errors of one kind of wave from one source, which serve every frequency.
pub(super) struct Doubt {
    cells: Cells,
    /// Fields on the cells: the share of the power that is lost or in shadow, the diffraction and the delay.
    means: [Vec<f64>; 3],
}

impl Doubt {
    /// Follows the rays of a `primary` wave, which the `first_planes` above and below take over.
    pub fn new(
        tabulated: &TabulatedMedium,
        tracer: &RayTracer,
        primary: &PrimaryWave,
        first_planes: [Option<usize>; 2],
    ) -> Result<Self> {
        let TabulatedMedium { medium, layers, .. } = tabulated;
        let (source, inside) = (primary.source(), medium.mesh.bounds(STRAY));
        let cells = Cells::covering(medium.mesh, STEPS_PER_CELL * tracer.step());
        let mesh = cells.mesh;
        if medium.scale.min(medium.loss_scale()).is_infinite() && first_planes == [None; 2] {
            // A constant medium's own rays are exact.
            return Ok(Self { cells, means: heap::try_array(|_| heap::filled(0.0, mesh.len()))? });
        }
        let chains: [Vec<f64>; 2] = heap::try_array(|side| {
            let next = |&plane: &usize| layers.next(plane, Direction::BOTH[side]);
            let mut depths = Vec::new();
            core::iter::successors(first_planes[side], next)
                .try_for_each(|plane| heap::push(&mut depths, layers.planes[plane]))?;
            Ok(depths)
        })?;
        let crossings: [_; 2] = heap::try_array(|side| heap::with_capacity(chains[side].len()))?;
        let mut slownesses = medium.log_slowness(primary.kind, &cells.centres()?)?;
        slownesses.iter_mut().for_each(|log| *log = log.exp());
        let mut ray =
            FollowedRay { tabulated, primary, cells, slownesses, chains, crossings, is_own: true };
        let mut sums = heap::filled([0.0; 4], mesh.len())?;

        let farthest = (0..3).map(|axis| source[axis].max(inside[axis][1] - source[axis]));
        let dims = medium.mesh.axes().len();
        let sphere =
            2.0 * PI * (dims - 1) as f64 * farthest.fold(0.0, f64::hypot).powi(dims as i32 - 1);
        // The steps that a cell at that distance gets from each straight ray of the fan.
        let steps_per_ray = cells.widths.iter().product::<f64>() / (sphere * tracer.step());
        let count =
            (STEPS_PER_CELL * RAYS_PER_CELL[dims - 2] / steps_per_ray).min(MOST_RAYS) as usize;
        for number in 0..count {
            ray.restart();
            let mut has_strayed = false;
            let bounds = medium.mesh.bounds(RayTracer::ray_margin(medium));
            tracer.follow(
                primary.kind,
                source,
                [number, count],
                bounds,
                &mut |point, is_focused| {
                    if (0..3)
                        .any(|axis| !(inside[axis][0]..=inside[axis][1]).contains(&point[axis]))
                    {
                        has_strayed = true;
                        return true;
                    }
                    let Account { kept, diffraction, delay } = ray.advance(point, is_focused);
                    let lost = if has_strayed { 1.0 } else { (1.0 - kept).powi(2) };
                    let sums = sums[cells.around(point)].iter_mut();
                    sums.zip([1.0, lost, diffraction, delay]).for_each(|(sum, own)| *sum += own);
                    true
                },
            );
        }

        let stencils = heap::try_array(|axis| spreading(mesh.0[axis]))?;
        let spread = |sums: &[Vec<f64>; 4]| -> Result<[Vec<f64>; 4]> {
            heap::try_array(|which| mesh.resample(&sums[which], &stencils))
        };
        let mut sums = spread(&heap::try_array(|which| mesh.field(|at| sums[at][which]))?)?;
        let least = SHADOW_SHARE * steps_per_ray * count as f64;
        let shadows = mesh.field(|at| if sums[0][at] < least { SHADOW_DOUBT } else { 0.0 })?;
        for _ in 0..FILLINGS {
            if !sums[0].contains(&0.0) {
                break;
            }
            let wider = spread(&sums)?;
            for at in 0..mesh.len() {
                if sums[0][at] == 0.0 {
                    sums.iter_mut().zip(&wider).for_each(|(sum, wider)| sum[at] = wider[at]);
                }
            }
        }
        let [rays, mut means @ ..] = sums;
        for (at, &rays) in rays.iter().enumerate() {
            means.iter_mut().for_each(|mean| mean[at] /= rays.max(f64::MIN_POSITIVE));
            means[0][at] = if rays > 0.0 { means[0][at] + shadows[at].powi(2) } else { 1.0 };
        }
        Ok(Self { cells, means })
    }

    /// The doubt, from 0 to 1, at each point of a `grid` within the medium's. `omega` is the
    /// angular frequency times the spacing.
    pub fn on(&self, grid: [Axis<f64>; 3], omega: f64) -> Result<Vec<f64>> {
        let [lost, diffraction, delay] = &self.means;
        let Cells { mesh, widths } = self.cells;
        let doubts = mesh.field(|at| {
            lost[at].sqrt().hypot(diffraction[at] / omega).hypot(delay[at] * omega).min(1.0)
        })?;
        let linear = heap::try_array(|axis| {
            let (mut stencils, last) = (AxisStencils::default(), mesh.0[axis] - 1);
            for place in (0..grid[axis].len).map(|index| grid[axis].at(index) / widths[axis]) {
                let below = (place as usize).min(last);
                let share = place - below as f64;
                stencils.push([(below, 1.0 - share), (last.min(below + 1), share)].into_iter())?;
            }
            Ok(stencils)
        })?;
        mesh.resample(&doubts, &linear)
    }
}

/// The [`SPREAD`] along an axis of `len` cells.
fn spreading(len: usize) -> Result<AxisStencils> {
    let (mut stencils, reach) = (AxisStencils::default(), SPREAD.len() / 2);
    for cell in 0..len {
        let near = cell.saturating_sub(reach)..len.min(cell + reach + 1);
        let weight = |other: usize| SPREAD[other + reach - cell];
        let total: f64 = near.clone().map(weight).sum();
        stencils.push(near.map(|other| (other, weight(other) / total)))?;
    }
    Ok(stencils)
}

/// One ray on its way through the layers.
struct FollowedRay<'a> {
    tabulated: &'a TabulatedMedium,
    primary: &'a PrimaryWave,
    cells: Cells,
    /// The slowness in each of the `cells`.
    slownesses: Vec<f64>,
    /// For each direction, the depths of the planes that hand the wave on, in turn.
    chains: [Vec<f64>; 2],
    /// For each of those that the ray is now beyond, where it crossed, and with what account.
    crossings: [Vec<(Point, Account)>; 2],
    /// Whether it is still among the source's own: it has not focused, nor left their layer.
    is_own: bool,
}

impl FollowedRay<'_> {
    fn restart(&mut self) {
        self.crossings.iter_mut().for_each(Vec::clear);
        self.is_own = true;
    }

    /// Moves on to a `point`, and gives the ray's account in the field there.
    fn advance(&mut self, point: Point, is_focused: bool) -> Account {
        let TabulatedMedium { layers, table_error, .. } = self.tabulated;
        self.is_own &= !is_focused;
        let mut serving = None;
        for (side, direction) in Direction::BOTH.into_iter().enumerate() {
            let passed = |distance: f64| {
                let is_passed = |depth: &f64| direction.sign() * (point[2] - depth) >= distance;
                self.chains[side].partition_point(is_passed)
            };
            let (crossed, served) = (passed(0.0), passed(layers.gap));
            self.crossings[side].truncate(crossed);
            while self.crossings[side].len() < crossed {
                let before = self.account(self.crossings[side].last(), point);
                let added =
                    PLANE_DIFFRACTION / (self.slownesses[self.cells.around(point)] * layers.gap);
                let account = Account {
                    kept: before.kept * layers.fading(point),
                    diffraction: before.diffraction.hypot(added),
                    delay: before.delay.hypot(*table_error),
                };
                self.crossings[side].push((point, account));
            }
            serving = served.checked_sub(1).map(|last| self.crossings[side][last]).or(serving);
        }
        self.is_own &= serving.is_none();
        self.account(serving.as_ref(), point)
    }

    /// The account at a `point` that is served from a `crossing`, or else by the source's own rays.
    fn account(&self, crossing: Option<&(Point, Account)>, point: Point) -> Account {
        let Some(&(start, account)) = crossing else {
            let [is_converged, diffraction, delay] = self.primary.errors_at(point);
            return Account { kept: f64::from(self.is_own) * is_converged, diffraction, delay };
        };
        let layers = &self.tabulated.layers;
        let weight = |axis: usize| layers.aperture_weight((point[axis] - start[axis]).abs());
        Account { kept: account.kept * weight(0) * weight(1), ..account }
    }
}
