//! The speeds on the grid's edge, for which the default absorbing layer is made.

use super::grid::PaddedGrid;
use super::options::HelmholtzOptions;
use crate::Result;
use crate::waves::multifrontal::nodes;

/// A part of the edge is a *barrier*, which holds no waves, only if it is so many times faster than
/// the slowest part.
const BARRIER_CONTRAST: f64 = 10.0;
/// A barrier's wavelength is also at least so many times the grid's longest side.
const BARRIER_WAVELENGTH: f64 = 2.0;
/// Barriers on less than this share of the edge are thin: their field ends with the waves beside
/// them.
const THIN_SHARE: f64 = 0.1;
/// A wide barrier's field reaches far, so it counts with up to so many times the slowest speed. A
/// layer made for a higher speed would reflect the slow waves.
const WIDE_CONTRAST: f64 = 100.0;

/// Combines a value with those of all other ranks, by an operation.
pub(super) type Reduce<'a> = &'a dyn Fn(f64, fn(f64, f64) -> f64) -> Result<f64>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    /// The least and the greatest speed on the faces of the grid.
    pub speeds: [f64; 2],
    /// The speed that the default layer is made for.
    pub layer_speed: f64,
}

impl Edge {
    /// Of the grid in these `options`.
    pub fn of_whole(options: &HelmholtzOptions) -> Result<Self> {
        Self::of_block(options, options.extents, [true; 2], &|value, _| Ok(value))
    }

    /// Of a grid with these `extents`. The `options` describe a block of it, whose first and last planes
    /// lie on the edge if `ends` says so.
    pub fn of_block(
        options: &HelmholtzOptions,
        extents: &[usize],
        ends: [bool; 2],
        reduce: Reduce,
    ) -> Result<Self> {
        let speeds = || edge_speeds(options, ends);
        let slowest = reduce(speeds().fold(f64::MAX, f64::min), f64::min)?;
        let fastest = reduce(speeds().fold(0.0, f64::max), f64::max)?;
        let longest = extents.iter().copied().max().unwrap_or(0);
        let spanning = longest as f64 / options.points_per_wavelength(1.0);
        let barrier = (BARRIER_CONTRAST * slowest).max(BARRIER_WAVELENGTH * spanning);
        let mut top =
            reduce(speeds().filter(|&speed| speed <= barrier).fold(slowest, f64::max), f64::max)?;
        let count = |own: usize| reduce(own as f64, |a, b| a + b);
        if count(speeds().filter(|&speed| speed > barrier).count())?
            > THIN_SHARE * count(speeds().count())?
        {
            top = top.max(fastest.min(WIDE_CONTRAST * slowest));
        }
        // The geometric mean, written so that a constant speed is kept to the bit.
        Ok(Self {
            speeds: [slowest, fastest],
            layer_speed: slowest * (top.sqrt() / slowest.sqrt()),
        })
    }
}

/// The speed at each point of each face of the grid, but at the last axis's `ends` only where they say.
fn edge_speeds(options: &HelmholtzOptions, ends: [bool; 2]) -> impl Iterator<Item = f64> {
    let grid = PaddedGrid::new(options, 2, |_| 0);
    let speed = options.speed;
    let faces = (0..grid.dim).flat_map(|axis| [(axis, 0), (axis, 1)]);
    faces.filter(move |&(axis, side)| axis + 1 < grid.dim || ends[side]).flat_map(
        move |(axis, side)| {
            let at = (side * (grid.inner[axis] - 1)) as isize;
            let face = [0, 1, 2]
                .map(|other| if other == axis { at..at + 1 } else { grid.interior(other) });
            nodes(face).map(move |node| speed[grid.nearest(node)])
        },
    )
}
