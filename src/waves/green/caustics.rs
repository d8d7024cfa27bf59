//! How far the rays of a source get before they cross.

use core::array;
use core::f64::consts::{PI, TAU};
use std::vec::Vec;

use crate::Result;
use crate::support::heap;
use crate::waves::traveltime::{
    Bounds, Point, SmoothMedium, SourcePatch, WaveKind, at, coordinates, cross, dot, length,
};

/// A tube of rays counts as focused at this share of the width that it would have if straight.
/// Empirical.
const FOCUSED_WIDTH: f64 = 0.1;

/// The angle between the rays of a tube, in radians.
const TUBE_ANGLE: f64 = 1e-3;

/// The length to which a ray is followed, over the grid's longest side.
const LONGEST_RAY: f64 = 3.0;
/// The least steps of a ray over the medium's scale. Empirical, like the counts that follow.
const STEPS_PER_SCALE: f64 = 4.0;
/// The least steps of a ray along the grid's longest side.
const STEPS_PER_SIDE: f64 = 24.0;
/// The rays of a fan in the plane, for each scale of the medium that they cross.
const FAN_DENSITY_2D: f64 = 12.0;
/// The fewest rays of a fan in the plane, and the most.
const FAN_RAYS_2D: [f64; 2] = [48.0, 2048.0];
/// The rays of a fan in space, over the square of the scales that they cross.
const FAN_DENSITY_3D: f64 = 6.0;
/// The fewest rays of a fan in space, and the most.
const FAN_RAYS_3D: [f64; 2] = [128.0, 4096.0];
/// The grid's longest side over the widest margin in which caustics are sought.
const SIDE_OVER_MARGIN: f64 = 8.0;

/// A position and a unit tangent.
type Ray = [Point; 2];

/// A distance from the source, given a point's offset to the side and along the sweep. It rises
/// with both.
pub(super) type DistanceMeasure<'a> = &'a dyn Fn(f64, f64) -> f64;

/// Traces tubes of rays through a medium, to find its caustics.
pub(super) struct RayTracer<'a> {
    medium: &'a SmoothMedium,
    /// A coarse grid over the medium and its margin. Its step is also that of the rays.
    patch: SourcePatch,
    /// For each kind of wave, ∇ln s at each node of the patch, where s is the slowness.
    log_gradients: Vec<Vec<Point>>,
}

impl<'a> RayTracer<'a> {
    pub fn new(medium: &'a SmoothMedium) -> Result<Self> {
        let step = (medium.scale / STEPS_PER_SCALE)
            .min(medium.loss_scale())
            .min(medium.mesh.longest() / STEPS_PER_SIDE)
            .max(1.0);
        let patch =
            SourcePatch::covering([0.0; 3], medium.mesh.bounds(Self::ray_margin(medium)), step, 0)?;
        let grid = coordinates(patch.axes())?;
        let mut log_gradients = Vec::new();
        for &kind in medium.wave_kinds() {
            let log_gradient = patch.mesh.gradient(&medium.log_slowness(kind, &grid)?)?;
            let nodes = (0..patch.mesh.len()).map(|node| at(&log_gradient, node).map(|x| x / step));
            heap::push(&mut log_gradients, heap::collect(nodes)?)?;
        }
        Ok(Self { medium, patch, log_gradients })
    }

    /// The margin around the grid, in points, within which a caustic already spoils the field
    /// inside.
    pub fn ray_margin(medium: &SmoothMedium) -> f64 {
        medium.scale.min(medium.mesh.longest() / SIDE_OVER_MARGIN)
    }

    /// The `measure` of the nearest caustic above a `source`, and of that below it, each up to a
    /// `limit`. Rays end at a `ray_margin` around the grid.
    pub fn reach(
        &self,
        source: Point,
        measure: DistanceMeasure,
        limit: f64,
        ray_margin: f64,
    ) -> [f64; 2] {
        let mesh = self.medium.mesh;
        let mut reach = [limit; 2];
        // Neighbouring rays must stay closer than the medium's scale.
        let scales_crossed = mesh.longest().min(3.0 * limit) / self.medium.scale;
        let count = match mesh.axes().len() {
            2 => (FAN_DENSITY_2D * scales_crossed).clamp(FAN_RAYS_2D[0], FAN_RAYS_2D[1]),
            _ => (FAN_DENSITY_3D * scales_crossed * scales_crossed)
                .clamp(FAN_RAYS_3D[0], FAN_RAYS_3D[1]),
        } as usize;
        for &kind in self.medium.wave_kinds() {
            for ray in 0..count {
                let mut farthest = [0.0_f64; 2];
                let mut visit = |position: Point, is_focused: bool| {
                    let [x, y, z] = add(position, -1.0, source);
                    let distance = measure(x.abs().max(y.abs()), z.abs());
                    let side = usize::from(z > 0.0);
                    if distance >= reach[side] {
                        return false;
                    }
                    farthest[side] = farthest[side].max(distance);
                    if is_focused {
                        reach[side] = distance;
                    }
                    true
                };
                if self.follow(kind, source, [ray, count], mesh.bounds(ray_margin), &mut visit) {
                    // The ray is trapped. Nothing is known of it past where it has been.
                    for (reach, far) in reach.iter_mut().zip(farthest).filter(|&(_, far)| far > 0.0)
                    {
                        *reach = reach.min(far);
                    }
                }
            }
        }
        reach
    }

    /// The length of a ray's step, in points.
    pub fn step(&self) -> f64 {
        self.patch.step
    }

    /// Follows the tube around one `ray` of an even fan of `count` from a `source`. `visit` is told
    /// each position and whether the tube is focused there, and says whether to go on. Gives true
    /// if the ray is trapped: it was not stopped, and never left the `bounds`.
    pub fn follow(
        &self,
        kind: WaveKind,
        source: Point,
        [ray, count]: [usize; 2],
        bounds: Bounds,
        visit: &mut dyn FnMut(Point, bool) -> bool,
    ) -> bool {
        let log_gradient = &self.log_gradients[usize::from(kind == WaveKind::Pressure)];
        let dims = self.medium.mesh.axes().len();
        let frame = frame(dims, (ray as f64 + 0.5) / count as f64, ray);
        let step = self.patch.step;
        let mut tube = frame.map(|side| [source, unit(add(frame[0], TUBE_ANGLE, side))]);
        (1..=(LONGEST_RAY * self.medium.mesh.longest() / step) as usize).all(|steps| {
            tube[..dims].iter_mut().for_each(|ray| *ray = self.advance(log_gradient, *ray));
            let [position, tangent] = tube[0];
            let straight = TUBE_ANGLE * step * steps as f64;
            let edge = |ray: usize| add(tube[ray][0], -1.0, position).map(|x| x / straight);
            let first = edge(1);
            let second = if dims == 2 { frame[2] } else { edge(2) };
            // The section over the longer edge is about the tube's least width.
            let longer = if dims == 2 { 1.0 } else { length(first).max(length(second)) };
            (0..3).all(|axis| (bounds[axis][0]..=bounds[axis][1]).contains(&position[axis]))
                && visit(position, dot(tangent, cross(first, second)) < FOCUSED_WIDTH * longer)
        })
    }

    /// A midpoint step of the ray equation dt/dl = g − (t·g) t, with g = ∇ln s.
    fn advance(&self, log_gradient: &[Point], ray: Ray) -> Ray {
        let step = |share: f64, [position, tangent]: Ray| {
            let g = self.interpolate(log_gradient, position);
            let step = share * self.patch.step;
            [add(ray[0], step, tangent), unit(add(ray[1], step, add(g, -dot(g, tangent), tangent)))]
        };
        step(1.0, step(0.5, ray))
    }

    /// The multilinear interpolant of the field `log_gradient` at a `position`.
    fn interpolate(&self, log_gradient: &[Point], position: Point) -> Point {
        let mesh = self.patch.mesh;
        let mut first = 0;
        let mut shares = [0.0; 3];
        for &axis in mesh.axes() {
            let index = position[axis] / self.patch.step + self.patch.centre[axis] as f64;
            let cell = (index as usize).min(mesh.0[axis] - 2);
            (first, shares[axis]) = (first + cell * mesh.stride(axis), index - cell as f64);
        }
        let between = |a: Point, b: Point, axis: usize| add(a, shares[axis], add(b, -1.0, a));
        let line = |first: usize| between(log_gradient[first], log_gradient[first + 1], 0);
        let in_plane = |first: usize| match mesh.0[1] {
            1 => line(first),
            _ => between(line(first), line(first + mesh.stride(1)), 1),
        };
        between(in_plane(first), in_plane(first + mesh.stride(2)), 2)
    }
}

/// A direction that lies this `share` of the way around the circle, or along Fibonacci's spiral on
/// the sphere, and two more that make a right-handed frame with it.
fn frame(dims: usize, share: f64, number: usize) -> [Point; 3] {
    let (polar, azimuth) = match dims {
        2 => (TAU * share, 0.0),
        _ => ((1.0 - 2.0 * share).acos(), PI * (3.0 - 5_f64.sqrt()) * number as f64),
    };
    let (sin, cos) = polar.sin_cos();
    let (y, x) = azimuth.sin_cos();
    [[sin * x, sin * y, cos], [cos * x, cos * y, -sin], [-y, x, 0.0]]
}

/// a + `factor` b.
fn add(a: Point, factor: f64, b: Point) -> Point {
    array::from_fn(|axis| a[axis] + factor * b[axis])
}

fn unit(a: Point) -> Point {
    add([0.0; 3], length(a).recip(), a)
}
