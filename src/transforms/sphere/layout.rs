//! The checked dimensions of a transform, and where its coefficients and rings lie.

use core::ops::Range;

use num_complex::Complex;

use super::ShtOptions;
use crate::support::error::require_at_most;
use crate::support::size::Size;
use crate::transforms::legendre::rings::Rings;
use crate::{Error, Result};

/// The highest degree of a sphere transform.
pub const MAX_DEGREE: usize = 65535;

// With these limits every offset in a plan's tables fits 32 bits.
const MAX_NLAT: usize = 1 << 19;
const MAX_NLON: usize = 1 << 20;

/// The number of coefficients with degree up to `lmax` and order up to `mmax`.
///
/// # Errors
/// If `mmax` exceeds `lmax`, or the coefficients would not fit the address space.
pub fn coefficient_count(lmax: usize, mmax: usize) -> Result<usize> {
    if mmax > lmax {
        return Err(Error::InvalidArgument("mmax must not exceed lmax"));
    }
    let orders = Size::new(mmax) + 1;
    let doubled = (orders * (Size::new(lmax - mmax) + lmax + 2)).get()?;
    Ok(doubled / 2)
}

/// Where a_lm lies: at m (2 lmax + 1 - m) / 2 + l. `None` unless m ≤ l ≤ lmax and the index fits.
pub fn coefficient_index(lmax: usize, l: usize, m: usize) -> Option<usize> {
    let through_order = coefficient_count(lmax, m).ok()?;
    (m..=lmax).contains(&l).then(|| through_order - 1 - (lmax - l))
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub lmax: usize,
    pub mmax: usize,
    pub nlat: usize,
    pub nlon: usize,
    pub phi0: f64,
    pub coefficient_count: usize,
    pub grid_len: usize,
}

impl Layout {
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let &ShtOptions { lmax, phi0, .. } = options;
        let mmax = options.mmax.unwrap_or(lmax);
        let coefficient_count = coefficient_count(lmax, mmax)?;
        Size::of::<Complex<f64>>(coefficient_count).get()?;
        let (least_nlat, least_nlon) = (lmax + 1, 2 * mmax + 1);
        let nlat = options.nlat.unwrap_or(least_nlat);
        let nlon = options.nlon.unwrap_or(least_nlon + 1);
        Size::of::<f64>(Size::new(nlat) * nlon).get()?;

        require_at_most("lmax", lmax, MAX_DEGREE)?;
        require_at_most("nlat", nlat, MAX_NLAT)?;
        require_at_most("nlon", nlon, MAX_NLON)?;
        for (axis, needed, given) in [("nlat", least_nlat, nlat), ("nlon", least_nlon, nlon)] {
            if given < needed {
                return Err(Error::GridTooCoarse { axis, needed, given });
            }
        }
        if phi0.is_nan() || phi0.abs() > 1e15 {
            return Err(Error::InvalidArgument("phi0 must be a number of size at most 1e15"));
        }
        Ok(Self { lmax, mmax, nlat, nlon, phi0, coefficient_count, grid_len: nlat * nlon })
    }

    /// The coefficients of order `m` within a field.
    #[inline(always)]
    pub fn order(&self, m: usize) -> Range<usize> {
        let first = m * (2 * self.lmax + 3 - m) / 2;
        first..first + self.lmax + 1 - m
    }

    /// The values of a ring within a field, if it has a [place](Rings::places).
    #[inline(always)]
    pub fn row(&self, ring: usize, southern: bool) -> Range<usize> {
        let place = Rings::places(self.nlat, ring)[usize::from(southern)];
        place.map_or(0..0, |row| row * self.nlon..(row + 1) * self.nlon)
    }
}
