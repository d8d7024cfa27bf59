//! The checked degrees and orders of a field's coefficients.

use core::ops::Range;

use crate::Result;
use crate::sphere::{MAX_DEGREE, coefficient_count};
use crate::support::error::{require_at_most, require_len};
use crate::support::size::Size;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Truncation {
    pub lmax: usize,
    pub mmax: usize,
    /// The coefficients in one field.
    pub count: usize,
}

impl Truncation {
    pub fn new(lmax: usize, mmax: usize) -> Result<Self> {
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        Ok(Self { lmax, mmax, count: coefficient_count(lmax, mmax)? })
    }

    /// The coefficients in `fields`, once `buffer`, with `given` elements, is found to hold them.
    pub fn require(&self, buffer: &'static str, fields: usize, given: usize) -> Result<usize> {
        let needed = (Size::new(self.count) * fields).get_for(&[("fields", &fields)])?;
        require_len(buffer, needed, given)?;
        Ok(needed)
    }

    /// Where a_lm lies within a field.
    pub fn index(&self, l: usize, m: usize) -> usize {
        // The product is at most twice `count`, so it fits.
        m * (2 * self.lmax + 1 - m) / 2 + l
    }

    /// Where the degrees from `m` to `lmax` of that order lie within a field.
    pub fn order(&self, m: usize) -> Range<usize> {
        self.index(m, m)..self.index(self.lmax, m) + 1
    }
}
