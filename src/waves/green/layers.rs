//! The planes of secondary sources, and the part of the grid that each serves.

use core::{array, fmt};
use std::vec::Vec;

use super::caustics::Rays;
use super::{GreenOptions, MAX_PLANES};
use crate::structure::grid::{Index, indices};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::waves::traveltime::{Bounds, Medium, Mesh, Point};
use crate::{Error, Result};

/// How far to the side a source's tables reach, in thicknesses of a layer. Caustics at the side may
/// bring that down from the second figure to the first; any nearer ones make the layers thinner.
const WIDTHS: [f64; 2] = [2.25, 3.5];

/// The share of that reach that a panel of sources spans.
const PANEL: f64 = 1.0 / 3.0;

/// The share of the way to a caustic over which rays are trusted.
const TRUSTED: f64 = 0.75;

/// A way along the last axis.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Up,
    Down,
}

impl Way {
    pub const BOTH: [Self; 2] = [Self::Up, Self::Down];

    pub fn sign(self) -> f64 {
        if self == Self::Up { -1.0 } else { 1.0 }
    }
}

pub(super) struct Layers {
    pub mesh: Mesh,
    pub planes: Vec<f64>,
    pub gap: f64,
    /// How far the planes reach past the sides. Their sources fade out there.
    pub margin: f64,
    /// How far to the side a panel is heard.
    pub aperture: f64,
    /// The parts of a plane along each axis. Each has tables of its own.
    pub panels: [usize; 2],
    pub is_forced: bool,
}

impl Layers {
    pub fn new(medium: &Medium, options: &GreenOptions) -> Result<Self> {
        let (mesh, rays) = (medium.mesh, Rays::new(medium)?);
        let (bottom, is_forced) = (mesh.bounds(0.0)[2][1], options.planes.is_some());
        let planes = match options.planes {
            Some(planes) => {
                require_at_most("the number of planes", planes.len(), MAX_PLANES)?;
                heap::collect(planes.iter().copied())?
            }
            None => choose(medium, &rays, options.gap)?,
        };
        let lone = planes.first().map_or(bottom, |&plane| plane.max(bottom - plane));
        let least = planes.windows(2).map(|pair| pair[1] - pair[0]).fold(lone, f64::min);
        let gap = options.gap.unwrap_or(least / 3.0);
        let mut layers =
            Self { mesh, planes, gap, margin: 0.0, aperture: 0.0, panels: [1; 2], is_forced };
        layers.check()?;

        let ways = || (0..layers.planes.len()).flat_map(|plane| Way::BOTH.map(|way| (plane, way)));
        let thickness = |(plane, way)| {
            layers.served(plane, way).map_or(0.0, |[_, far]| (far - layers.planes[plane]).abs())
        };
        let thickest = ways().map(thickness).fold(0.0, f64::max);
        let mut widest = WIDTHS[1] * thickest;
        for (start, way, thickness) in
            ways().map(|at| (layers.planes[at.0], at.1 as usize, thickness(at)))
        {
            for [x, y, _] in
                samples(mesh, medium.scale.max(thickest / 4.0), 1).filter(|_| thickness > 0.0)
            {
                if is_forced {
                    require_reach(
                        start,
                        rays.reach([x, y, start], &layer, thickness, 0.0)[way],
                        thickness,
                    )?;
                }
                let aside =
                    |aside: f64, along: f64| if along > thickness { f64::INFINITY } else { aside };
                widest = rays.reach([x, y, start], &aside, widest, Rays::rim(medium))[way];
            }
        }
        let (widest, sizes) =
            (widest.max(WIDTHS[0] * thickest), [0, 1].map(|axis| mesh.bounds(0.0)[axis][1]));
        layers.margin = (0.4 * thickest).min(0.25 * sizes[0].max(sizes[1]));
        layers.aperture = (1.0 - PANEL) * widest;
        layers.panels = sizes.map(|size| {
            let width = size + 2.0 * layers.margin;
            if thickest * size == 0.0 || width <= widest {
                1
            } else {
                (width / (PANEL * widest)).ceil() as usize
            }
        });
        Ok(layers)
    }

    pub fn check(&self) -> Result<()> {
        let (last, gap) = (self.end(Way::Down), self.gap);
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
        require!(gap >= 0.25 && gap.is_finite(), rule, gap)?;
        let rule = "the planes must be farther apart than the gap";
        are_apart(gap, rule, format_args!(", and gap is {gap:?}"))
    }

    /// The depth at which a plane takes over, if that is within the grid.
    pub fn start(&self, plane: usize, way: Way) -> Option<f64> {
        let start = self.planes.get(plane)? + way.sign() * self.gap;
        (0.0 < start && start < self.end(Way::Down)).then_some(start)
    }

    /// The last depth of the grid.
    pub fn end(&self, way: Way) -> f64 {
        self.mesh.bounds(0.0)[2][way as usize]
    }

    pub fn next(&self, plane: usize, way: Way) -> Option<usize> {
        let next = if way == Way::Up { plane.checked_sub(1)? } else { plane + 1 };
        self.start(next, way).map(|_| next)
    }

    /// The depth at which a plane takes over, and that at which it ends.
    pub fn served(&self, plane: usize, way: Way) -> Option<[f64; 2]> {
        Some([self.start(plane, way)?, self.handover(self.next(plane, way), way)])
    }

    /// Where a layer ends, if the `next` plane is this one, or none.
    pub fn handover(&self, next: Option<usize>, way: Way) -> f64 {
        next.and_then(|next| self.start(next, way)).unwrap_or(self.end(way))
    }

    /// The plane that takes over from a `source`. Each plane costs accuracy, so unless they are
    /// forced, those that its own rays can pass are passed.
    pub fn first(&self, rays: &Rays, rim: f64, source: Point) -> Result<[Option<usize>; 2]> {
        let is_fixed = self.is_forced || self.planes.is_empty();
        let reach = rays.reach(source, &layer, f64::INFINITY, if is_fixed { 0.0 } else { rim });
        heap::try_array(|side| {
            let (way, count) = (Way::BOTH[side], self.planes.len());
            let distance = |depth: f64| way.sign() * (depth - source[2]);
            let to_end = |plane: Option<usize>| distance(self.handover(plane, way));
            let mut in_turn = (0..count).map(|at| if way == Way::Up { count - 1 - at } else { at });
            let mut first = in_turn
                .find(|&at| distance(self.planes[at]) >= self.gap)
                .filter(|&at| self.start(at, way).is_some());
            if is_fixed {
                require_reach(source[2], reach[side], to_end(first))?;
            }
            while let Some(next) = first.filter(|_| !is_fixed).map(|plane| self.next(plane, way)) {
                if to_end(next) > TRUSTED * reach[side] {
                    break;
                }
                first = next;
            }
            Ok(first)
        })
    }

    pub fn panels(&self) -> impl Iterator<Item = Index> {
        indices([self.panels[0], self.panels[1], 1])
    }

    /// The sides of a panel, and those of what it reaches. Depths are left out.
    pub fn panel(&self, at: Index) -> [Bounds; 2] {
        let all = self.mesh.bounds(self.margin);
        let own: Bounds = array::from_fn(|axis| match axis {
            2 => [0.0; 2],
            _ => {
                let ([low, high], count) = (all[axis], self.panels[axis] as f64);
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

/// The thickness of the least layer that holds a point.
fn layer(aside: f64, along: f64) -> f64 {
    along.max(aside / WIDTHS[0])
}

fn require_reach(start: f64, reach: f64, needed: f64) -> Result<()> {
    if reach >= needed {
        return Ok(());
    }
    Err(explain!(
        Error::CausticInLayer { start, reach },
        "`planes` make it reach {needed:.1}; put them closer, or leave them to the library"
    ))
}

/// Even planes, so close that any source gets past the nearest one's gap. None if no rays cross.
fn choose(medium: &Medium, rays: &Rays, gap: Option<f64>) -> Result<Vec<f64>> {
    let (mesh, rim) = (medium.mesh, Rays::rim(medium));
    // How far apart a caustic lets the planes be. The primary source has two gaps to cross.
    let allowed = |aside: f64, along: f64| match gap {
        Some(gap) => (TRUSTED * along - 2.0 * gap).max(aside / WIDTHS[0] - gap),
        None => (0.6 * TRUSTED * along).max(0.75 * aside / WIDTHS[0]),
    };
    let shortest = |apart: f64, limit: f64| {
        let each = samples(mesh, apart, usize::MAX);
        each.fold(limit, |limit, source| {
            rays.reach(source, &allowed, limit, rim).into_iter().fold(limit, f64::min)
        })
    };
    let reach =
        shortest(mesh.longest() / if mesh.axes().len() == 2 { 8.0 } else { 3.0 }, f64::INFINITY);
    if reach.is_infinite() {
        return Ok(Vec::new());
    }
    let (most, depth) = (shortest(medium.scale.max(reach / 2.0), reach), mesh.bounds(0.0)[2][1]);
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
fn samples(mesh: Mesh, apart: f64, depths: usize) -> impl Iterator<Item = Point> {
    let (most, sizes) =
        (if mesh.axes().len() == 2 { 256 } else { 24 }, mesh.bounds(0.0).map(|[_, size]| size));
    let mut counts = sizes.map(|size| ((size / apart).ceil() as usize).min(most) + 1);
    counts[2] = counts[2].min(depths);
    indices(counts).map(move |at| {
        array::from_fn(|axis| sizes[axis] * at[axis] as f64 / (counts[axis] - 1).max(1) as f64)
    })
}
