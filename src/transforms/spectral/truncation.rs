//! The degrees and orders that a field has, and where each coefficient lies.

use core::ops::Range;

use crate::Result;
use crate::sphere::{MAX_DEGREE, coefficient_count};
use crate::support::error::{require_at_most, require_len};
use crate::support::size::Size;

/// A checked truncation 0 ≤ m ≤ `mmax`, m ≤ l ≤ `lmax`. A field's coefficients a_lm lie by order m,
/// and within an order by degree l.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Truncation {
    pub lmax: usize,
    pub mmax: usize,
    /// The number of coefficients in one field.
    pub count: usize,
}

impl Truncation {
    /// Refuses `lmax` above [`MAX_DEGREE`], and `mmax` above `lmax`.
    pub fn new(lmax: usize, mmax: usize) -> Result<Self> {
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        Ok(Self { lmax, mmax, count: coefficient_count(lmax, mmax)? })
    }

    /// Checks that the argument named `buffer`, of `given` elements, holds so many `fields`.
    /// Returns the number of coefficients in them.
    pub fn require(&self, buffer: &'static str, fields: usize, given: usize) -> Result<usize> {
        let needed = (Size::new(self.count) * fields).get_for(&[("fields", &fields)])?;
        require_len(buffer, needed, given)?;
        Ok(needed)
    }

    /// The index of a_lm within a field.
    pub fn index(&self, l: usize, m: usize) -> usize {
        // The product is at most twice `count`, so it fits.
        m * (2 * self.lmax + 1 - m) / 2 + l
    }

    /// The indices within a field of the coefficients of order `m`, whose degrees are m to `lmax`.
    pub fn order(&self, m: usize) -> Range<usize> {
        self.index(m, m)..self.index(self.lmax, m) + 1
    }
}
