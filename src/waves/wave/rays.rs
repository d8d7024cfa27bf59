//! How soon plane waves focus, by dynamic ray tracing.
//!
//! Along a ray, a tube's width q obeys q′ = c² p and p′ = −q c_nn / c, where n is across the ray. A
//! plane wave starts with q = 1 and p = 0, and has a caustic where q = 0.

use core::f64::consts::TAU;
use std::vec::Vec;

use super::C64;
use super::medium::PeriodicMedium;
use crate::Result;
use crate::kernels::fft::smooth_length;
use crate::support::heap;
use crate::waves::fourier::GridWorkspace;

/// The time for which rays are followed, at a mean speed of 1. It is also the longest step.
pub(super) const HORIZON: f64 = 2.0;
/// The longest default step, at a mean speed of 1.
const LONGEST_USUAL_STEP: f64 = 0.25;
/// The directions in which rays leave each starting point.
const DIRECTIONS: usize = 24;
/// The widths of a tube that end the usual step, end the longest step, and make a caustic.
const TUBE_WIDTHS: [f64; 3] = [0.9, 0.5, 0.0];
/// The fewest starting points along an axis, and the most. Empirical, like the numbers that follow.
const STARTS: [usize; 2] = [16, 40];
/// The longest step of a ray, over the time in which the greatest curvature of the speed focuses
/// it.
const STEP_OF_FOCUSING: f64 = 0.05;
/// The longest step of a ray, over the time in which it crosses a period of the speed's highest
/// mode.
const STEP_OF_PERIOD: f64 = 0.125;
/// The points of the table of derivatives in a period of the speed's highest mode.
const TABLE_POINTS_PER_PERIOD: usize = 12;
/// The fewest points along an axis of that table.
const LEAST_TABLE_SIDE: usize = 64;

/// The first times at which any tube of rays has narrowed, at a mean speed of 1.
pub(super) struct FocusingTimes {
    /// When a tube has no width, if that is within the [`HORIZON`].
    pub caustic: Option<f64>,
    /// When a tube has half its width, or the [`HORIZON`] if that is sooner.
    pub halved: f64,
    /// When a tube has lost a tenth of its width, or [`LONGEST_USUAL_STEP`] if that is sooner.
    pub slight: f64,
}

/// The state of a ray: x, y, the cosine and the sine of its direction, q and p.
type Ray = [f64; 6];

/// The speed and its derivatives, on a fine periodic grid.
struct SpeedDerivatives {
    /// The points along each axis.
    side: usize,
    /// At each point: c, c_x, c_y, c_xx, c_xy and c_yy.
    values: Vec<[f64; 6]>,
}

impl FocusingTimes {
    pub fn trace(medium: &PeriodicMedium) -> Result<Self> {
        let table = SpeedDerivatives::new(medium)?;
        let starts = (4 * medium.highest).clamp(STARTS[0], STARTS[1]);
        let mut rays = heap::collect((0..starts * starts * DIRECTIONS).map(|at| {
            let (sin, cos) = (TAU * (at / (starts * starts)) as f64 / DIRECTIONS as f64).sin_cos();
            let [x, y] = [at % starts, at / starts % starts].map(|i| i as f64 / starts as f64);
            [x, y, cos, sin, 1.0, 0.0]
        }))?;
        let curvature = table
            .values
            .iter()
            .map(|[c, .., xx, xy, yy]| c * (xx.abs().max(yy.abs()) + xy.abs()))
            .fold(0.0, f64::max);
        let step = (STEP_OF_FOCUSING / curvature.sqrt())
            .min(STEP_OF_PERIOD / (medium.fastest * medium.highest.max(4) as f64));
        let mut times = [None; 3];
        let mut time = 0.0;
        let mut before = 1.0;
        while time < HORIZON && times[2].is_none() && medium.highest > 0 {
            let mut narrowest = f64::MAX;
            for ray in &mut rays {
                let moved = |slope: Ray, by: f64| -> Ray {
                    core::array::from_fn(|i| ray[i] + by * slope[i])
                };
                *ray = moved(table.slope(&moved(table.slope(ray), step / 2.0)), step);
                narrowest = narrowest.min(ray[4]);
            }
            for (found, width) in
                times.iter_mut().zip(TUBE_WIDTHS).filter(|(_, width)| narrowest <= *width)
            {
                found.get_or_insert(time + step * (before - width) / (before - narrowest));
            }
            (time, before) = (time + step, narrowest);
        }
        let [slight, halved] = [(times[0], LONGEST_USUAL_STEP), (times[1], HORIZON)]
            .map(|(time, most)| time.map_or(most, |time| most.min(time)));
        Ok(Self { caustic: times[2], halved, slight })
    }
}

impl SpeedDerivatives {
    fn new(medium: &PeriodicMedium) -> Result<Self> {
        let side = smooth_length((TABLE_POINTS_PER_PERIOD * medium.highest).max(LEAST_TABLE_SIDE));
        let mut workspace = GridWorkspace::new([side; 2], medium.level)?;
        let mut values = heap::filled([0.0; 6], side * side)?;
        for (part, orders) in
            [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]].into_iter().enumerate()
        {
            let factor = |mode: [i32; 2]| {
                (0..2)
                    .map(|a| C64::new(0.0, TAU * f64::from(mode[a])).powu(orders[a]))
                    .product::<C64>()
            };
            let found = workspace
                .values(medium.speed.iter().map(|&(mode, value)| (mode, value * factor(mode))))?;
            values.iter_mut().zip(found).for_each(|(all, found)| all[part] = found.re);
        }
        Ok(Self { side, values })
    }

    /// The time derivative of a ray's state, by bilinear interpolation of the table.
    fn slope(&self, &[x, y, cos, sin, q, p]: &Ray) -> Ray {
        // No ray goes as far as this offset, so truncation rounds down.
        let [(i, s), (j, t)] = [x, y]
            .map(|x| (x + 1024.0) * self.side as f64)
            .map(|x| (x as u32, x - f64::from(x as u32)));
        let [is, js] = [i, j].map(|i| [i, i + 1].map(|i| (i % self.side as u32) as usize));
        let corner = |a: usize, b: usize, part: usize| self.values[is[a] + self.side * js[b]][part];
        let [c, cx, cy, cxx, cxy, cyy] = core::array::from_fn(|part| {
            let [low, high] =
                [0, 1].map(|b| corner(0, b, part) + s * (corner(1, b, part) - corner(0, b, part)));
            low + t * (high - low)
        });
        let turn = cx * sin - cy * cos;
        let across = cxx * sin * sin - 2.0 * cxy * sin * cos + cyy * cos * cos;
        [c * cos, c * sin, -turn * sin, turn * cos, c * c * p, -q * across / c]
    }
}
