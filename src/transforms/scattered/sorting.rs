//! Finding points on the fine mesh, and sorting them so that its tiles pass through the cache once.

use core::f64::consts::PI;

use bytemuck::{Pod, Zeroable};

use super::grid::Mesh;
use crate::Result;
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::scalar::require_finite;
use crate::kernels::semicircle::SpreadingKernel;
use crate::support::error::require_len;
use crate::support::refusal::require_each;

/// Rows and columns.
const TILE: [usize; 2] = [16, 128];

/// Up to this many radians, an angle is fewer than 2²⁴ cells from 0.
const NEAR: f64 = 100.0;

/// The caller's points, found valid.
#[derive(Clone, Copy)]
pub(super) struct Points<'a> {
    colatitudes: &'a [f64],
    longitudes: &'a [f64],
}

impl<'a> Points<'a> {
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

    /// The points in batches of `len`.
    pub fn batches(self, len: usize) -> impl Iterator<Item = Self> {
        let pairs = self.colatitudes.chunks(len).zip(self.longitudes.chunks(len));
        pairs.map(|(colatitudes, longitudes)| Self { colatitudes, longitudes })
    }
}

/// A point on the mesh.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Site {
    /// From the middle of its cells, south and east, in cells.
    pub offsets: [f64; 2],
    /// The first of those cells.
    pub corner: usize,
    /// Its place in the caller's order.
    pub index: usize,
}

/// Equal cells around a circle.
struct Axis {
    cells_per_radian: f64,
    /// A cell's angle in two parts. Multiples of the first are exact (Cody and Waite).
    spacing: [f64; 2],
    /// The angle, in cells, of the middle of a kernel that starts at cell 0.
    middle: f64,
}

impl Axis {
    fn new(cells: usize, middle: f64) -> Self {
        let spacing = DoubleDouble::PI / (0.5 * cells as f64);
        let high = f64::from(spacing.hi as f32);
        Self { cells_per_radian: 1.0 / spacing.hi, spacing: [high, (spacing - high).hi], middle }
    }

    /// The first cell of the kernel at `angle`, and the offset from the middle of its cells.
    #[inline(always)]
    fn locate(&self, angle: f64) -> (i32, f64) {
        let rounder = 1.5 / f64::EPSILON;
        let first = (angle * self.cells_per_radian - self.middle) + rounder;
        let middle = (first - rounder) + self.middle;
        let rest = (angle - middle * self.spacing[0]) - middle * self.spacing[1];
        (first.to_bits() as i32, rest * self.cells_per_radian)
    }
}

pub(super) struct Sorter<'a> {
    mesh: Mesh,
    axes: [Axis; 2],
    /// A count for each tile.
    tallies: &'a mut [u32],
    sites: &'a mut [Site],
}

impl<'a> Sorter<'a> {
    pub fn tiles(mesh: Mesh) -> usize {
        mesh.rows().div_ceil(TILE[0]) * mesh.columns.div_ceil(TILE[1])
    }

    pub fn new(
        mesh: Mesh,
        kernel: SpreadingKernel,
        tallies: &'a mut [u32],
        sites: &'a mut [Site],
    ) -> Self {
        let south = Axis::new(mesh.circle(), kernel.radius() + 0.5 - mesh.margin as f64);
        Self { mesh, axes: [south, Axis::new(mesh.columns, kernel.radius())], tallies, sites }
    }

    /// A counting sort by tile, of no more points than there are sites.
    pub fn sort(&mut self, points: Points) -> &[Site] {
        let angles = || points.colatitudes.iter().zip(points.longitudes).enumerate();
        self.tallies.fill(0);
        for (index, (&theta, &phi)) in angles() {
            self.tallies[self.locate(index, theta, phi).0] += 1;
        }
        let mut before = 0;
        self.tallies.iter_mut().for_each(|tally| before += core::mem::replace(tally, before));
        for (index, (&theta, &phi)) in angles() {
            let (tile, site) = self.locate(index, theta, phi);
            self.sites[self.tallies[tile] as usize] = site;
            self.tallies[tile] += 1;
        }
        &self.sites[..points.len()]
    }

    /// A point's tile and site.
    #[inline(always)]
    fn locate(&self, index: usize, theta: f64, phi: f64) -> (usize, Site) {
        let phi = if phi.abs() <= NEAR { phi } else { reduced(phi) };
        let ((row, south), (column, east)) = (self.axes[0].locate(theta), self.axes[1].locate(phi));
        let Mesh { columns, stride, .. } = self.mesh;
        let (row, column) = (row as usize, column.rem_euclid(columns as i32) as usize);
        let tile = row / TILE[0] * columns.div_ceil(TILE[1]) + column / TILE[1];
        (tile, Site { offsets: [south, east], corner: row * stride + column, index })
    }
}

/// The same angle within half a turn of 0.
#[cold]
fn reduced(angle: f64) -> f64 {
    let (sine, cosine) = libm::sincos(angle);
    libm::atan2(sine, cosine)
}
