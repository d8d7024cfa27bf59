//! The two equiangular grids: the sphere transform's, and the fine one that the kernel reads.

use crate::kernels::fft::smooth_length;
use crate::kernels::semicircle::MAX_WIDTH;
use crate::kernels::simd::MAX_LANES;
use crate::support::size::Size;
use crate::transforms::spectral::Truncation;

/// Rings at θ = (j + ½) π / `rings` and columns at φ = 2π k / `columns`, stored by row.
///
/// The margins continue the field, so that no kernel has to wrap around.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mesh {
    pub rings: usize,
    pub columns: usize,
    /// The rows beyond each pole.
    pub margin: usize,
    /// The columns, and the copies of the first ones that follow them.
    pub stride: usize,
}

impl Mesh {
    /// Enough rings to fix the field, and already four columns to its shortest period.
    pub fn coarse(Truncation { lmax, mmax, .. }: Truncation) -> Self {
        // Each half of a ring is a whole number of pairs of vectors.
        const _: () = assert!((8 * 8_usize).is_multiple_of(4 * MAX_LANES));
        let columns = 8 * smooth_length(mmax.div_ceil(2));
        Self { rings: smooth_length(lmax + 1), columns, margin: 0, stride: columns }
    }

    pub fn refined(self) -> Self {
        let (margin, stride) = (MAX_WIDTH / 2, self.columns + MAX_WIDTH);
        Self { rings: 2 * self.rings, margin, stride, ..self }
    }

    /// The points of a great circle through the poles.
    #[inline(always)]
    pub fn circle(self) -> usize {
        2 * self.rings
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        self.rings + 2 * self.margin
    }

    pub fn size(self) -> Size {
        Size::new(self.rows()) * self.stride
    }

    /// Where a `row` crosses a great circle, going south on the first half of the columns and north
    /// on the second.
    #[inline(always)]
    pub fn crossings(self, row: usize) -> [usize; 2] {
        let south = row.checked_sub(self.margin).unwrap_or(row + self.circle() - self.margin);
        [south, self.circle() - 1 - south]
    }
}
