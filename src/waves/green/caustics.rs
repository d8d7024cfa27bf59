//! How far the rays of a source get before they cross.

use core::array;
use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use crate::Result;
use crate::support::heap;
use crate::waves::traveltime::{Bounds, Medium, Patch, Point, at, coordinates, cross, dot, length};

/// A tube of rays counts as focused at this share of the width that it would have if straight.
const FOCUSED: f64 = 0.1;

/// The angle between the rays of a tube.
const SPREAD: f64 = 1e-3;

/// The length to which a ray is followed, over the grid's longest side.
const LONGEST_RAY: f64 = 3.0;

/// A place and a unit tangent.
type Ray = [Point; 2];

/// A distance, from how far a point lies to the side and along the sweep. It rises with both.
pub(super) type Measure<'a> = &'a dyn Fn(f64, f64) -> f64;

pub(super) struct Rays<'a> {
    medium: &'a Medium,
    patch: Patch,
    /// For each kind of wave, ∇ln s on the patch.
    pulls: Vec<Vec<Point>>,
}

impl<'a> Rays<'a> {
    pub fn new(medium: &'a Medium) -> Result<Self> {
        let step = (medium.scale / 4.0).min(medium.mesh.longest() / 24.0).max(1.0);
        let patch = Patch::covering([0.0; 3], medium.mesh.bounds(Self::rim(medium)), step, 0)?;
        let (grid, mut pulls) = (coordinates(patch.axes())?, Vec::new());
        for &mode in medium.modes() {
            let pull = patch.mesh.gradient(&medium.log_slowness(mode, &grid)?)?;
            let nodes = (0..patch.mesh.len()).map(|node| at(&pull, node).map(|x| x / step));
            heap::push(&mut pulls, heap::collect(nodes)?)?;
        }
        Ok(Self { medium, patch, pulls })
    }

    /// A caustic this near the grid already spoils the field within it.
    pub fn rim(medium: &Medium) -> f64 {
        medium.scale.min(medium.mesh.longest() / 8.0)
    }

    /// Upward and downward from a `source`, the `measure` of the nearest caustic, up to a `limit`.
    /// Rays end at a `rim` around the grid.
    pub fn reach(&self, source: Point, measure: Measure, limit: f64, rim: f64) -> [f64; 2] {
        let (mesh, mut reach) = (self.medium.mesh, [limit; 2]);
        // Neighbouring rays must stay closer than the medium's scale.
        let fineness = mesh.longest().min(3.0 * limit) / self.medium.scale;
        let count = match mesh.axes().len() {
            2 => (12.0 * fineness).clamp(48.0, 2048.0),
            _ => (6.0 * fineness * fineness).clamp(128.0, 4096.0),
        } as usize;
        for (pull, ray) in self.pulls.iter().flat_map(|pull| (0..count).map(move |ray| (pull, ray)))
        {
            let frame = frame(mesh.axes().len(), (ray as f64 + 0.5) / count as f64, ray);
            self.trace(pull, source, frame, (measure, mesh.bounds(rim)), &mut reach);
        }
        reach
    }

    fn trace(
        &self,
        pull: &[Point],
        source: Point,
        frame: [Point; 3],
        (measure, bounds): (Measure, Bounds),
        reach: &mut [f64; 2],
    ) {
        let ([tangent, ..], dims, step) = (frame, self.medium.mesh.axes().len(), self.patch.step);
        let mut tube = frame.map(|side| [source, unit(add(tangent, SPREAD, side))]);
        let mut farthest = [0.0_f64; 2];
        for count in 1..=(LONGEST_RAY * self.medium.mesh.longest() / step) as usize {
            tube[..dims].iter_mut().for_each(|ray| *ray = self.advance(pull, *ray));
            let [place, tangent] = tube[0];
            let [x, y, z] = add(place, -1.0, source);
            let (distance, side) = (measure(x.abs().max(y.abs()), z.abs()), usize::from(z > 0.0));
            if distance >= reach[side]
                || (0..3).any(|a| !(bounds[a][0]..=bounds[a][1]).contains(&place[a]))
            {
                return;
            }
            farthest[side] = farthest[side].max(distance);
            let straight = SPREAD * step * count as f64;
            let edge = |ray: usize| add(tube[ray][0], -1.0, place).map(|x| x / straight);
            let (first, second) = (edge(1), if dims == 2 { frame[2] } else { edge(2) });
            // The section over the longer edge is about the tube's least width.
            let longer = if dims == 2 { 1.0 } else { length(first).max(length(second)) };
            if dot(tangent, cross(first, second)) < FOCUSED * longer {
                reach[side] = distance;
            }
        }
        // The ray is trapped. Nothing is known of it past where it has been.
        for (reach, farthest) in reach.iter_mut().zip(farthest).filter(|&(_, far)| far > 0.0) {
            *reach = reach.min(farthest);
        }
    }

    /// A midpoint step of dt/dl = g − (t·g) t, with g = ∇ln s.
    fn advance(&self, pull: &[Point], ray: Ray) -> Ray {
        let step = |share: f64, [place, tangent]: Ray| {
            let (g, step) = (self.interpolate(pull, place), share * self.patch.step);
            [add(ray[0], step, tangent), unit(add(ray[1], step, add(g, -dot(g, tangent), tangent)))]
        };
        step(1.0, step(0.5, ray))
    }

    fn interpolate(&self, pull: &[Point], place: Point) -> Point {
        let (mesh, mut first, mut shares) = (self.patch.mesh, 0, [0.0; 3]);
        for &axis in mesh.axes() {
            let index = place[axis] / self.patch.step + self.patch.centre[axis] as f64;
            let cell = (index as usize).min(mesh.0[axis] - 2);
            (first, shares[axis]) = (first + cell * mesh.stride(axis), index - cell as f64);
        }
        let between = |a: Point, b: Point, axis: usize| add(a, shares[axis], add(b, -1.0, a));
        let line = |first: usize| between(pull[first], pull[first + 1], 0);
        let sheet = |first: usize| match mesh.0[1] {
            1 => line(first),
            _ => between(line(first), line(first + mesh.stride(1)), 1),
        };
        between(sheet(first), sheet(first + mesh.stride(2)), 2)
    }
}

/// A direction that lies this `share` of the way around the circle, or along Fibonacci's spiral on
/// the sphere, and two more that make a right-handed frame with it.
fn frame(dims: usize, share: f64, number: usize) -> [Point; 3] {
    let (polar, azimuth) = match dims {
        2 => (TAU * share, 0.0),
        _ => ((1.0 - 2.0 * share).acos(), PI * (3.0 - 5_f64.sqrt()) * number as f64),
    };
    let ((sin, cos), (y, x)) = (polar.sin_cos(), azimuth.sin_cos());
    [[sin * x, sin * y, cos], [cos * x, cos * y, -sin], [-y, x, 0.0]]
}

fn add(a: Point, factor: f64, b: Point) -> Point {
    array::from_fn(|axis| a[axis] + factor * b[axis])
}

fn unit(a: Point) -> Point {
    add([0.0; 3], length(a).recip(), a)
}
