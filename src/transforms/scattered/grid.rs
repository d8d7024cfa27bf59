//! The two equiangular grids: the coarse one of the sphere transform, and the fine one from which
//! points are interpolated.

use crate::kernels::fft::smooth_length;
use crate::kernels::semicircle::MAX_WIDTH;
use crate::kernels::simd::MAX_LANES;
use crate::support::size::Size;
use crate::transforms::spectral::Truncation;

/// A grid with rings at θ = (j + ½) π / `rings` and columns at φ = 2π k / `columns`.
///
/// Values are stored by row, north first: ring j and column k are at
/// (j + `ghost_rows`) `stride` + k. Ghost cells continue the field over each pole and past φ = 2π,
/// so that no stencil has to wrap around. The coarse grid has none.
#[derive(Clone, Copy, Debug)]
pub(super) struct EquiangularGrid {
    pub rings: usize,
    pub columns: usize,
    /// The number of rows of ghost cells beyond each pole.
    pub ghost_rows: usize,
    /// The length of a stored row: its `columns`, and then ghost copies of the first of them.
    pub stride: usize,
}

impl EquiangularGrid {
    /// The grid of the sphere transform. It has more than `lmax` rings, which determine the field.
    /// It already has the four columns to the shortest wavelength that the kernel needs.
    pub fn coarse(Truncation { lmax, mmax, .. }: Truncation) -> Self {
        // `smooth_length` gives a multiple of 8. So each half of a ring is a whole number of pairs
        // of SIMD vectors, as the resampling of meridians needs.
        const _: () = assert!((8 * 8_usize).is_multiple_of(4 * MAX_LANES));
        let columns = 8 * smooth_length(mmax.div_ceil(2));
        Self { rings: smooth_length(lmax + 1), columns, ghost_rows: 0, stride: columns }
    }

    /// The fine grid for this coarse one: twice the rings, and ghost cells for the widest kernel.
    pub fn refined(self) -> Self {
        let ghost_rows = MAX_WIDTH / 2;
        let stride = self.columns + MAX_WIDTH;
        Self { rings: 2 * self.rings, ghost_rows, stride, ..self }
    }

    /// The number of grid points on a great circle through the poles.
    #[inline(always)]
    pub fn circle_len(self) -> usize {
        2 * self.rings
    }

    /// The number of stored rows, ghost rows included.
    #[inline(always)]
    pub fn rows(self) -> usize {
        self.rings + 2 * self.ghost_rows
    }

    /// The number of stored values, ghost cells included.
    pub fn size(self) -> Size {
        Size::new(self.rows()) * self.stride
    }

    /// The two indices along a great circle at which it crosses a stored `row`. The circle starts
    /// at the north pole, runs south along a column in the first half of the ring (the first
    /// index), and returns north along the opposite column (the second).
    #[inline(always)]
    pub fn circle_indices(self, row: usize) -> [usize; 2] {
        let south =
            row.checked_sub(self.ghost_rows).unwrap_or(row + self.circle_len() - self.ghost_rows);
        [south, self.circle_len() - 1 - south]
    }
}
