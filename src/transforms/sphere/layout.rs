//! The checked dimensions of a transform, and where its coefficients and rings lie.

use core::ops::Range;

use num_complex::Complex;

use super::deal::Deal;
use super::geometry::{Geometry, Rule};
use super::{Grid, ShtOptions};
use crate::Result;
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::transforms::legendre::rings::Rings;

/// The highest degree of a sphere transform.
pub const MAX_DEGREE: usize = 65535;

/// The number of coefficients with degree up to `lmax` and order up to `mmax`.
///
/// # Errors
/// If `mmax` exceeds `lmax`, or the coefficients would not fit the address space.
pub fn coefficient_count(lmax: usize, mmax: usize) -> Result<usize> {
    require!(mmax <= lmax, "mmax must not exceed lmax", mmax, lmax)?;
    let orders = Size::new(mmax) + 1;
    let doubled = (orders * (Size::new(lmax - mmax) + lmax + 2))
        .get_for(&[("lmax", &lmax), ("mmax", &mmax)])?;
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
    pub grid: Grid,
    pub nlat: usize,
    /// Of the longest ring.
    pub nlon: usize,
    pub phi0: f64,
    pub coefficient_count: usize,
    pub grid_len: usize,
    /// The rings of the symmetric grid that the Legendre stage sees: two for each slot.
    pub mirrored: usize,
    pub rule: Rule,
    pub is_uniform: bool,
    pub is_south_first: bool,
    /// Whether the grid is symmetric and north first, its rings are alike, and no order aliases.
    pub is_regular: bool,
    /// In a distributed plan, which orders a field's coefficients hold.
    #[cfg(feature = "std")]
    pub deal: Option<Deal>,
}

impl Layout {
    pub fn new<'a>(options: &'a ShtOptions) -> Result<(Self, Geometry<'a>)> {
        let &ShtOptions { lmax, grid, phi0, .. } = options;
        let mmax = options.mmax.unwrap_or(lmax);
        let coefficient_count = coefficient_count(lmax, mmax)?;
        Size::of::<Complex<f64>>(coefficient_count).get_for(&[("lmax", &lmax), ("mmax", &mmax)])?;
        let geometry = Geometry::new(options, mmax)?;
        require_at_most("lmax", lmax, MAX_DEGREE)?;

        let Geometry { nlat, nlon, is_uniform, .. } = geometry;
        let (mut slots, mut is_regular, mut rule) = (Rings::pairs(nlat), true, Rule::Weights);
        if !MICROCONTROLLER {
            (slots, is_regular, rule) =
                (0, is_uniform && nlon > 2 * mmax, geometry.rule(lmax, mmax));
            for slot in geometry.slots(lmax) {
                let firsts = Rings::places(nlat, slots).map(|row| row.map(|row| row * nlon));
                is_regular &= slot.firsts == firsts && geometry.shift(slot.row) == 0.0;
                slots += 1;
            }
        }
        let layout = Self {
            lmax,
            mmax,
            grid,
            nlat,
            nlon,
            phi0,
            coefficient_count,
            grid_len: geometry.first(nlat),
            mirrored: 2 * slots,
            rule,
            is_uniform,
            is_south_first: geometry.is_south_first(),
            is_regular,
            #[cfg(feature = "std")]
            deal: None,
        };
        Ok((layout, geometry))
    }

    /// A spin s takes order s even for m = 0, so the lowest spins are provided for.
    pub fn legendre_orders(&self) -> usize {
        self.mmax.max(self.lmax.min(2)) + 1
    }

    /// A constant without `std`, so that distribution takes no flash.
    #[inline(always)]
    pub fn deal(&self) -> Option<Deal> {
        #[cfg(feature = "std")]
        return self.deal;
        #[cfg(not(feature = "std"))]
        None
    }

    /// Whether a field's coefficients include order `m`.
    pub fn owns(&self, m: usize) -> bool {
        m <= self.mmax && self.deal().is_none_or(|deal| deal.owns(m))
    }

    /// Whether the plan needs the Legendre functions of order `m`: order n of spin s ≤ 2 takes
    /// those of order |n − s|.
    #[inline(always)]
    pub fn needs(&self, m: usize) -> bool {
        self.deal().is_none() || (m..=m + 2).any(|n| self.owns(n)) || (m <= 2 && self.owns(0))
    }

    /// How many orders a field's coefficients include.
    #[inline(always)]
    pub fn columns(&self) -> usize {
        self.column(self.mmax + 1)
    }

    /// How many of them lie below `m`.
    #[inline(always)]
    pub fn column(&self, m: usize) -> usize {
        self.deal().map_or(m, |deal| deal.below(m))
    }

    /// The coefficients of order `m` within a field.
    #[inline(always)]
    pub fn order(&self, m: usize) -> Range<usize> {
        let first = match self.deal() {
            None => m * (2 * self.lmax + 3 - m) / 2,
            Some(deal) => deal.coefficients_below(self.lmax, m),
        };
        first..first + self.lmax + 1 - m
    }

    /// The values of a ring within a field of a regular grid, if it has a [place](Rings::places).
    #[inline(always)]
    pub fn row(&self, ring: usize, southern: bool) -> Range<usize> {
        let place = Rings::places(self.nlat, ring)[usize::from(southern)];
        place.map_or(0..0, |row| row * self.nlon..(row + 1) * self.nlon)
    }
}
