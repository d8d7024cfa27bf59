//! The extents of a grid as C gives them: `nx`, `ny`, and an `nz` that is 0 in two dimensions.

use super::call::total;
use crate::refusal::Checked;

/// A grid of two or three axes.
#[derive(Clone, Copy)]
pub(crate) struct Extents {
    lens: [usize; 3],
    /// The length of an array on the grid. It is 0 past the limit, so that the core refuses such a
    /// grid without a look at its arrays.
    pub points: usize,
}

impl Extents {
    /// For a family whose grids have at most `limit` points. A product that overflows is past it.
    pub fn new(lens @ [nx, ny, nz]: [usize; 3], limit: usize) -> Self {
        let points = nx.saturating_mul(ny).saturating_mul(nz.max(1));
        Self { lens, points: if points > limit { 0 } else { points } }
    }

    /// As [`Self::new`], but refuses a product that overflows as `SWT_ERROR_SIZE_OVERFLOW`.
    pub fn checked(lens @ [nx, ny, nz]: [usize; 3], limit: usize) -> Checked<Self> {
        total(total(nx, ny)?, nz.max(1))?;
        Ok(Self::new(lens, limit))
    }

    /// The points along each axis that the grid has.
    pub fn all(&self) -> &[usize] {
        &self.lens[..if self.lens[2] == 0 { 2 } else { 3 }]
    }
}
