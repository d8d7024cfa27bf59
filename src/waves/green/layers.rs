//! The planes of secondary sources, and the part of the grid that each serves.
//!
//! A plane gives the field in its *layer* on either side: from one *gap* beyond itself to one gap
//! beyond the next plane. It is cut into *panels*, each with its own tables. Lengths are in the
//! medium's points.

use core::f64::consts::FRAC_PI_2;
use core::{array, fmt};
use std::vec::Vec;

use super::caustics::RayTracer;
use super::options::{GreenOptions, MAX_PLANES};
use crate::structure::grid::{Index, indices};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::waves::traveltime::{Bounds, Mesh, Point, SmoothMedium};
use crate::{Error, Result};

/// How far to the side a source's tables reach, in thicknesses of a layer. Caustics at the side may
/// bring that down from the second figure to the first; any nearer ones make the layers thinner.
/// Empirical, like the other shares here.
const LATERAL_REACH: [f64; 2] = [2.25, 3.5];

/// The share of the tables' reach to the side that a panel of sources spans.
const PANEL_SHARE: f64 = 1.0 / 3.0;

/// The outer share of a panel's aperture, over which its field is tapered to zero.
const TAPER_SHARE: f64 = 0.3;

/// The share of the way to a caustic over which rays are trusted.
const TRUSTED_SHARE: f64 = 0.75;
/// How far the planes reach past the sides of the grid, in thicknesses of the thickest layer.
const MARGIN_PER_LAYER: f64 = 0.4;
/// The most that the planes reach past the sides, as a share of the grid's width.
const MOST_MARGIN: f64 = 0.25;
/// The least distance between planes, over the default gap.
const GAPS_PER_SPACING: f64 = 3.0;
/// With the default gap, the distance between planes over that which the primary source must reach,
/// which is two gaps more.
const SPACING_PER_PRIMARY_REACH: f64 = 0.6;
/// With the default gap, the distance between planes over that which a secondary source must reach,
/// which is one gap more.
const SPACING_PER_LAYER: f64 = 0.75;
/// The least gap, in points.
const LEAST_GAP: f64 = 0.25;
/// The steps between sources along the longest side in the first search for caustics, in 2D and in
/// 3D.
const FIRST_SEARCH_STEPS: [f64; 2] = [8.0, 3.0];
/// The most steps between sources along an axis in any search for caustics, in 2D and in 3D.
const MOST_SEARCH_STEPS: [usize; 2] = [256, 24];

/// The direction of a sweep along the last axis. Up is towards lower indices.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Up,
    Down,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Up, Self::Down];

    pub fn sign(self) -> f64 {
        if self == Self::Up { -1.0 } else { 1.0 }
    }
}

/// The geometry of the sweep.
pub(super) struct Layers {
    pub mesh: Mesh,
    /// The depth of each plane of secondary sources, as rising indices along the last axis.
    pub planes: Vec<f64>,
    /// The distance from a plane to the start of its layer.
    pub gap: f64,
    /// How far the planes reach past the sides. Their sources fade out there.
    pub margin: f64,
    /// How far to the side of a panel its field is computed.
    pub aperture: f64,
    /// The number of panels of a plane along each of the first two axes.
    pub panels: [usize; 2],
    /// Whether the caller chose the planes.
    pub is_forced: bool,
    /// The direction that has no layers, since forced planes would leave a caustic in one.
    pub closed: Option<Direction>,
}

impl Layers {
    /// Takes the caller's planes or chooses them, and sizes the panels from the caustics at the
    /// side.
    pub fn new(medium: &SmoothMedium, options: &GreenOptions) -> Result<Self> {
        let mesh = medium.mesh;
        let tracer = RayTracer::new(medium)?;
        let bottom = mesh.bounds(0.0)[2][1];
        let is_forced = options.planes.is_some();
        let planes = match options.planes {
            Some(planes) => {
                require_at_most("the number of planes", planes.len(), MAX_PLANES)?;
                heap::collect(planes.iter().copied())?
            }
            None => choose_planes(medium, &tracer, options.gap)?,
        };
        let lone = planes.first().map_or(bottom, |&plane| plane.max(bottom - plane));
        let least = planes.windows(2).map(|pair| pair[1] - pair[0]).fold(lone, f64::min);
        let gap = options.gap.unwrap_or(least / GAPS_PER_SPACING);
        let mut layers = Self {
            mesh,
            planes,
            gap,
            margin: 0.0,
            aperture: 0.0,
            panels: [1; 2],
            is_forced,
            closed: None,
        };
        layers.check()?;
        if is_forced {
            layers.close_caustics(medium, &tracer)?;
        }

        let directions = || {
            (0..layers.planes.len())
                .flat_map(|plane| Direction::BOTH.map(|direction| (plane, direction)))
        };
        let thickness = |(plane, direction)| layers.thickness(plane, direction);
        let thickest = directions().map(thickness).fold(0.0, f64::max);
        let mut widest = LATERAL_REACH[1] * thickest;
        for (start, direction, thickness) in
            directions().map(|at| (layers.planes[at.0], at.1 as usize, thickness(at)))
        {
            for [x, y, _] in sample_sources(mesh, medium.scale.max(thickest / 4.0), 1)
                .filter(|_| thickness > 0.0)
            {
                let aside =
                    |aside: f64, along: f64| if along > thickness { f64::INFINITY } else { aside };
                widest = tracer.reach([x, y, start], &aside, widest, RayTracer::ray_margin(medium))
                    [direction];
            }
        }
        let widest = widest.max(LATERAL_REACH[0] * thickest);
        let sizes = [0, 1].map(|axis| mesh.bounds(0.0)[axis][1]);
        layers.margin = (MARGIN_PER_LAYER * thickest).min(MOST_MARGIN * sizes[0].max(sizes[1]));
        layers.aperture = (1.0 - PANEL_SHARE) * widest;
        layers.panels = sizes.map(|size| {
            let width = size + 2.0 * layers.margin;
            if thickest * size == 0.0 || width <= widest {
                1
            } else {
                (width / (PANEL_SHARE * widest)).ceil() as usize
            }
        });
        Ok(layers)
    }

    /// Closes a direction in which a layer holds a caustic: sources that need no plane that way
    /// are still served. Refuses the planes if that leaves no layer.
    fn close_caustics(&mut self, medium: &SmoothMedium, tracer: &RayTracer) -> Result<()> {
        let planes = 0..self.planes.len();
        let thickest = Direction::BOTH.map(|direction| {
            planes.clone().map(|plane| self.thickness(plane, direction)).fold(0.0, f64::max)
        });
        let apart = medium.scale.max(thickest[0].max(thickest[1]) / 4.0);
        let verdict = |direction: Direction| {
            planes.clone().try_for_each(|plane| {
                let (start, needed) = (self.planes[plane], self.thickness(plane, direction));
                sample_sources(self.mesh, apart, 1).filter(|_| needed > 0.0).try_for_each(
                    |[x, y, _]| {
                        let reach = tracer.reach([x, y, start], &layer_thickness, needed, 0.0);
                        require_reach(start, reach[direction as usize], needed)
                    },
                )
            })
        };
        self.closed = match Direction::BOTH.map(verdict) {
            [Ok(()), Ok(())] => None,
            [Err(_), Ok(())] if thickest[1] > 0.0 => Some(Direction::Up),
            [Ok(()), Err(_)] if thickest[0] > 0.0 => Some(Direction::Down),
            [_, Err(refusal)] | [Err(refusal), _] => return Err(refusal),
        };
        Ok(())
    }

    /// The distance from a `plane` to the far end of its layer, or 0 if it has none.
    fn thickness(&self, plane: usize, direction: Direction) -> f64 {
        self.layer_depths(plane, direction).map_or(0.0, |[_, far]| (far - self.planes[plane]).abs())
    }

    /// The weight of a secondary source at a `point`, which fades across the margin.
    pub fn fading(&self, point: Point) -> f64 {
        let inside = self.mesh.bounds(0.0);
        let weight = |axis: usize| taper(distance_outside(inside[axis], point[axis]) / self.margin);
        weight(0) * weight(1)
    }

    /// The weight of a panel's field so far `aside` of the panel, along one axis.
    pub fn aperture_weight(&self, aside: f64) -> f64 {
        taper((aside / self.aperture - 1.0) / TAPER_SHARE + 1.0)
    }

    /// Refuses planes that lie outside the grid or too close together, and a gap out of range.
    pub fn check(&self) -> Result<()> {
        let last = self.end(Direction::Down);
        let gap = self.gap;
        for (index, plane) in self.planes.iter().enumerate() {
            require!(
                (0.0..=last).contains(plane),
                "each plane must lie within the grid";
                "planes[{index}] is {plane:?}, and may be from 0 to {last}"
            )?;
        }
        let are_apart = |least: f64, rule: &'static str, more: fmt::Arguments| {
            self.planes.iter().zip(self.planes.iter().skip(1)).try_for_each(
                |(a, b)| require!(b - a > least, rule; "planes has {a:?} and then {b:?}{more}"),
            )
        };
        are_apart(0.0, "the planes must be in rising order", format_args!(""))?;
        let rule = "the gap must be finite, and at least a quarter of a point";
        require!(gap >= LEAST_GAP && gap.is_finite(), rule, gap)?;
        let rule = "the planes must be farther apart than the gap";
        are_apart(gap, rule, format_args!(", and gap is {gap:?}"))
    }

    /// The depth at which a `plane`'s layer starts, if that is within the grid and the direction
    /// is open.
    pub fn start(&self, plane: usize, direction: Direction) -> Option<f64> {
        let start = self.planes.get(plane)? + direction.sign() * self.gap;
        let is_inside = 0.0 < start && start < self.end(Direction::Down);
        (is_inside && self.closed != Some(direction)).then_some(start)
    }

    /// The depth at which the grid ends, going one `direction`.
    pub fn end(&self, direction: Direction) -> f64 {
        self.mesh.bounds(0.0)[2][direction as usize]
    }

    /// The plane that follows this one, if its layer starts within the grid.
    pub fn next(&self, plane: usize, direction: Direction) -> Option<usize> {
        let next = if direction == Direction::Up { plane.checked_sub(1)? } else { plane + 1 };
        self.start(next, direction).map(|_| next)
    }

    /// The depth at which a `plane`'s layer starts, and that at which it ends.
    pub fn layer_depths(&self, plane: usize, direction: Direction) -> Option<[f64; 2]> {
        Some([self.start(plane, direction)?, self.handover(self.next(plane, direction), direction)])
    }

    /// The depth at which a layer ends: where that of the `next` plane starts, or else at the end
    /// of the grid.
    pub fn handover(&self, next: Option<usize>, direction: Direction) -> f64 {
        next.and_then(|next| self.start(next, direction)).unwrap_or(self.end(direction))
    }

    /// Upward and downward, the plane that takes over from a `source`, if any must. Each plane
    /// costs accuracy, so unless they are forced, those that the source's own rays can pass are
    /// skipped.
    pub fn first(
        &self,
        tracer: &RayTracer,
        ray_margin: f64,
        source: Point,
    ) -> Result<[Option<usize>; 2]> {
        let is_fixed = self.is_forced || self.planes.is_empty();
        let reach = tracer.reach(
            source,
            &layer_thickness,
            f64::INFINITY,
            if is_fixed { 0.0 } else { ray_margin },
        );
        heap::try_array(|side| {
            let direction = Direction::BOTH[side];
            let count = self.planes.len();
            let distance = |depth: f64| direction.sign() * (depth - source[2]);
            let to_end = |plane: Option<usize>| distance(self.handover(plane, direction));
            let mut in_turn =
                (0..count).map(|at| if direction == Direction::Up { count - 1 - at } else { at });
            let mut first = in_turn
                .find(|&at| distance(self.planes[at]) >= self.gap)
                .filter(|&at| self.start(at, direction).is_some());
            if is_fixed {
                // A caustic within the plane's gap spoils only the gap, which the mask tells.
                let needed = first.map_or(to_end(None), |plane| distance(self.planes[plane]));
                require_reach(source[2], reach[side], needed)?;
            }
            while let Some(next) =
                first.filter(|_| !is_fixed).map(|plane| self.next(plane, direction))
            {
                if to_end(next) > TRUSTED_SHARE * reach[side] {
                    break;
                }
                first = next;
            }
            Ok(first)
        })
    }

    /// The index of each panel of a plane.
    pub fn panels(&self) -> impl Iterator<Item = Index> {
        indices([self.panels[0], self.panels[1], 1])
    }

    /// The box of a panel's sources, and that of its targets. The depths of both are left as 0.
    pub fn panel(&self, at: Index) -> [Bounds; 2] {
        let all = self.mesh.bounds(self.margin);
        let own: Bounds = array::from_fn(|axis| match axis {
            2 => [0.0; 2],
            _ => {
                let [low, high] = all[axis];
                let count = self.panels[axis] as f64;
                [at[axis], at[axis] + 1].map(|edge| low + (high - low) * edge as f64 / count)
            }
        });
        let reached = |axis: usize| {
            [
                (own[axis][0] - self.aperture).max(all[axis][0]),
                (own[axis][1] + self.aperture).min(all[axis][1]),
            ]
        };
        [own, [reached(0), reached(1), [0.0; 2]]]
    }
}

/// The thickness of the thinnest layer whose tables hold a point so far `aside` and `along` from a
/// source.
fn layer_thickness(aside: f64, along: f64) -> f64 {
    along.max(aside / LATERAL_REACH[0])
}

/// Refuses a layer from the depth `start`, if the rays' `reach` is less than is `needed`.
fn require_reach(start: f64, reach: f64, needed: f64) -> Result<()> {
    if reach >= needed {
        return Ok(());
    }
    Err(explain!(
        Error::CausticInLayer { start, reach },
        "`planes` make it reach {needed:.1}; put them closer, or leave them to the library"
    ))
}

/// Evenly spaced planes, so close that any source gets past the nearest one's gap. There are none
/// if no rays cross.
fn choose_planes(medium: &SmoothMedium, tracer: &RayTracer, gap: Option<f64>) -> Result<Vec<f64>> {
    let mesh = medium.mesh;
    let ray_margin = RayTracer::ray_margin(medium);
    // How far apart a caustic lets the planes be. The primary source has two gaps to cross.
    let allowed = |aside: f64, along: f64| match gap {
        Some(gap) => (TRUSTED_SHARE * along - 2.0 * gap).max(aside / LATERAL_REACH[0] - gap),
        None => (SPACING_PER_PRIMARY_REACH * TRUSTED_SHARE * along)
            .max(SPACING_PER_LAYER * aside / LATERAL_REACH[0]),
    };
    let shortest = |apart: f64, limit: f64| {
        let each = sample_sources(mesh, apart, usize::MAX);
        each.fold(limit, |limit, source| {
            tracer.reach(source, &allowed, limit, ray_margin).into_iter().fold(limit, f64::min)
        })
    };
    let reach = shortest(mesh.longest() / FIRST_SEARCH_STEPS[mesh.axes().len() - 2], f64::INFINITY);
    if reach.is_infinite() {
        return Ok(Vec::new());
    }
    let most = shortest(medium.scale.max(reach / 2.0), reach);
    let depth = mesh.bounds(0.0)[2][1];
    if let Some(gap) = gap {
        // The room grows by at least what the gap gives up.
        require!(
            most > 2.0 * gap,
            "the gap leaves no room for a layer before the caustics";
            "gap is {gap:?}; keep it below {:.2}, or leave it to the library", (most + gap) / 3.0
        )?;
    }
    let count = (depth / most).ceil();
    if count > MAX_PLANES as f64 {
        return Err(explain!(
            Error::LimitExceeded { quantity: "the number of planes", limit: MAX_PLANES },
            "caustics call for one every {most:.2} points; smooth the medium, or shorten its last axis"
        ));
    }
    heap::collect((0..count as usize).map(|plane| (plane as f64 + 0.5) * depth / count))
}

/// Points all over the grid, about so far `apart`, at no more than so many `depths`.
fn sample_sources(mesh: Mesh, apart: f64, depths: usize) -> impl Iterator<Item = Point> {
    let most = MOST_SEARCH_STEPS[mesh.axes().len() - 2];
    let sizes = mesh.bounds(0.0).map(|[_, size]| size);
    let mut counts = sizes.map(|size| ((size / apart).ceil() as usize).min(most) + 1);
    counts[2] = counts[2].min(depths);
    indices(counts).map(move |at| {
        array::from_fn(|axis| sizes[axis] * at[axis] as f64 / (counts[axis] - 1).max(1) as f64)
    })
}

/// The distance from an interval to `x`.
pub(super) fn distance_outside([low, high]: [f64; 2], x: f64) -> f64 {
    (low - x).max(x - high).max(0.0)
}

/// A cosine taper: it falls smoothly from 1 to 0 as the `share` rises from 0 to 1.
fn taper(share: f64) -> f64 {
    if share > 0.0 { (FRAC_PI_2 * share.min(1.0)).cos().powi(2) } else { 1.0 }
}
