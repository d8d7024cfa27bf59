//! Finding each point's stencil on the fine grid, and sorting the stencils by tile, so that each
//! tile of the grid passes through the cache once for a batch of points.

use core::f64::consts::PI;

use bytemuck::{Pod, Zeroable};

use super::grid::EquiangularGrid;
use crate::Result;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::scalar::require_finite;
use crate::kernels::semicircle::SpreadingKernel;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require_each;
use crate::support::size::Size;

/// The rows of a tile of the fine grid. The tile's shape is empirical; it holds 16 KiB of `f64`.
const TILE_ROWS: usize = 16;
/// The columns of a tile of the fine grid.
const TILE_COLUMNS: usize = 128;

/// Longitudes up to this many radians are located without reduction modulo 2π. On any grid they are
/// fewer than 2²⁴ cells from 0, which keeps the products in [`PeriodicAxis::locate`] exact.
const MAX_UNREDUCED_ANGLE: f64 = 100.0;

/// The caller's points, checked: equally many colatitudes, from 0 to π, and finite longitudes, all
/// in radians.
#[derive(Clone, Copy)]
pub(super) struct ScatteredPoints<'a> {
    colatitudes: &'a [f64],
    longitudes: &'a [f64],
}

impl<'a> ScatteredPoints<'a> {
    pub fn new(colatitudes: &'a [f64], longitudes: &'a [f64]) -> Result<Self> {
        require_len("longitudes", colatitudes.len(), longitudes.len())?;
        let longitudes = &longitudes[..colatitudes.len()];
        let on_sphere = |theta: &f64| (0.0..=PI).contains(theta);
        require_each(
            "colatitudes",
            colatitudes,
            "every colatitude must be from 0 to pi",
            on_sphere,
        )?;
        require_finite("longitudes", longitudes, "every longitude must be finite")?;
        Ok(Self { colatitudes, longitudes })
    }

    pub fn len(self) -> usize {
        self.colatitudes.len()
    }

    /// The points in consecutive batches of `len`, of which the last may be shorter.
    pub fn batches(self, len: usize) -> impl Iterator<Item = Self> {
        let pairs = self.colatitudes.chunks(len).zip(self.longitudes.chunks(len));
        pairs.map(|(colatitudes, longitudes)| Self { colatitudes, longitudes })
    }
}

/// The square of cells of the fine grid from which one point is interpolated. Its side is the
/// kernel's width.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Stencil {
    /// How far the point lies south and east of the stencil's centre, in cells, from −½ to ½.
    pub offsets: [f64; 2],
    /// The index of the stencil's north-west cell among the fine grid's stored values.
    pub corner: usize,
    /// The index of the point within its batch, in the caller's order.
    pub point: usize,
}

/// One axis of the fine grid, as equal cells around a circle: a ring, or a great circle through the
/// poles.
struct PeriodicAxis {
    cells_per_radian: f64,
    /// A cell's angle in radians, as a high and a low part. The high part has 24 bits, so that its
    /// multiples are exact, as in Cody and Waite's argument reduction.
    spacing: [f64; 2],
    /// The angle, in cells, of the centre of a stencil that starts at the stored cell 0.
    centre: f64,
}

impl PeriodicAxis {
    fn new(cells: usize, centre: f64) -> Self {
        let spacing = DoubleDouble::PI / (0.5 * cells as f64);
        let high = f64::from(spacing.hi as f32);
        Self { cells_per_radian: 1.0 / spacing.hi, spacing: [high, (spacing - high).hi], centre }
    }

    /// The first cell of the stencil nearest to `angle`, in radians, and the offset of `angle` from
    /// that stencil's centre, in cells. The cell is not yet wrapped around the circle.
    #[inline(always)]
    fn locate(&self, angle: f64) -> (i32, f64) {
        // Adding this rounds to an integer, which is left in the low bits of the sum.
        let rounder = 1.5 / f64::EPSILON;
        let first = (angle * self.cells_per_radian - self.centre) + rounder;
        let centre = (first - rounder) + self.centre;
        let rest = (angle - centre * self.spacing[0]) - centre * self.spacing[1];
        (first.to_bits() as i32, rest * self.cells_per_radian)
    }
}

/// Turns a batch of points into stencils, sorted by the tile in which their corners lie.
pub(super) struct TileSorter<'a> {
    /// The fine grid.
    grid: EquiangularGrid,
    colatitude_axis: PeriodicAxis,
    longitude_axis: PeriodicAxis,
    /// For each tile, row by row: first its number of points, and then its next index in
    /// `stencils`.
    tile_counts: &'a mut [u32],
    /// Room for the longest batch.
    stencils: &'a mut [Stencil],
}

impl<'a> TileSorter<'a> {
    /// The bytes of scratch that [`Self::new`] needs for batches of up to `batch_len` points.
    pub fn scratch_size(grid: EquiangularGrid, batch_len: usize) -> Size {
        Size::of::<u32>(Self::tile_count(grid)) + Size::of::<Stencil>(batch_len)
    }

    fn tile_count(grid: EquiangularGrid) -> usize {
        grid.rows().div_ceil(TILE_ROWS) * grid.columns.div_ceil(TILE_COLUMNS)
    }

    /// Lays the sorter out in `scratch`, which is aligned and holds [`Self::scratch_size`] bytes.
    pub fn new(
        grid: EquiangularGrid,
        kernel: SpreadingKernel,
        batch_len: usize,
        scratch: &'a mut [u8],
    ) -> Self {
        let mut arena = Arena::new(scratch);
        // Ring j lies at j + ½ cells from the pole, and is stored after the ghost rows.
        let first_centre = kernel.radius() + 0.5 - grid.ghost_rows as f64;
        Self {
            grid,
            colatitude_axis: PeriodicAxis::new(grid.circle_len(), first_centre),
            longitude_axis: PeriodicAxis::new(grid.columns, kernel.radius()),
            tile_counts: arena.take(Self::tile_count(grid)),
            stencils: arena.take(batch_len),
        }
    }

    /// The stencils of one batch of `points`, by a counting sort. Each point is located twice,
    /// which saves storing the unsorted stencils.
    pub fn sort(&mut self, points: ScatteredPoints) -> &[Stencil] {
        let angles = || points.colatitudes.iter().zip(points.longitudes).enumerate();
        self.tile_counts.fill(0);
        for (point, (&theta, &phi)) in angles() {
            self.tile_counts[self.locate(point, theta, phi).0] += 1;
        }
        // An exclusive prefix sum turns each tile's count into the index of its first stencil.
        let mut before = 0;
        self.tile_counts.iter_mut().for_each(|count| before += core::mem::replace(count, before));
        for (point, (&theta, &phi)) in angles() {
            let (tile, stencil) = self.locate(point, theta, phi);
            self.stencils[self.tile_counts[tile] as usize] = stencil;
            self.tile_counts[tile] += 1;
        }
        &self.stencils[..points.len()]
    }

    /// The tile and the stencil of the `point` with this index, colatitude and longitude.
    #[inline(always)]
    fn locate(&self, point: usize, theta: f64, phi: f64) -> (usize, Stencil) {
        let phi = if phi.abs() <= MAX_UNREDUCED_ANGLE { phi } else { reduce_angle(phi) };
        let (row, south) = self.colatitude_axis.locate(theta);
        let (column, east) = self.longitude_axis.locate(phi);
        let EquiangularGrid { columns, stride, .. } = self.grid;
        let row = row as usize;
        let column = column.rem_euclid(columns as i32) as usize;
        let tile = row / TILE_ROWS * columns.div_ceil(TILE_COLUMNS) + column / TILE_COLUMNS;
        (tile, Stencil { offsets: [south, east], corner: row * stride + column, point })
    }
}

/// `angle` modulo 2π, from −π to π. libm's sine and cosine reduce any finite angle accurately.
#[cold]
fn reduce_angle(angle: f64) -> f64 {
    let (sine, cosine) = libm::sincos(angle);
    libm::atan2(sine, cosine)
}
