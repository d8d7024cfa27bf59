//! The checked dimensions of a transform, and where its coefficients and rings lie.

use core::ops::Range;

use num_complex::Complex;

use super::super::geometry::{Geometry, Quadrature};
use super::super::options::{Grid, ShtOptions};
use super::distribution::OrderDistribution;
use crate::kernels::fft::phase;
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::transforms::legendre::rings::Rings;
use crate::{Real, Result};

/// The highest degree of a sphere transform.
pub const MAX_DEGREE: usize = 65535;

/// The highest spin that every plan serves, whatever its mmax and its distribution.
pub(crate) const ASSURED_SPIN: usize = 2;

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

/// Where a_lm lies among a field's coefficients: at m (2 lmax + 1 - m) / 2 + l. `None` unless m ≤ l ≤ lmax and the index fits.
pub fn coefficient_index(lmax: usize, l: usize, m: usize) -> Option<usize> {
    let through_order = coefficient_count(lmax, m).ok()?;
    (m..=lmax).contains(&l).then(|| through_order - 1 - (lmax - l))
}

/// The dimensions of one real scalar field, as coefficients and on the grid.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub lmax: usize,
    pub mmax: usize,
    pub grid: Grid,
    /// The number of rings.
    pub nlat: usize,
    /// The points on the longest ring.
    pub nlon: usize,
    /// The first longitude, in radians.
    pub phi0: f64,
    /// Whether that is not zero. Comparing it in each call would be software f64 on a microcontroller.
    pub is_shifted: bool,
    /// The complex coefficients in a field. In a distributed plan they are this rank's.
    pub coefficient_count: usize,
    /// The grid values in a field. In a distributed plan they are this rank's.
    pub grid_len: usize,
    /// The rings of the symmetric grid that the Legendre stage sees: two for each pair, whole or not.
    pub symmetric_nlat: usize,
    pub quadrature: Quadrature,
    /// Whether all rings have `nlon` points.
    pub is_uniform: bool,
    pub is_south_first: bool,
    /// Whether the grid is symmetric and north first, its rings are alike, and no order aliases.
    pub is_regular: bool,
    /// In a distributed plan, which orders a field's coefficients hold.
    #[cfg(feature = "std")]
    pub distribution: Option<OrderDistribution>,
}

impl Layout {
    /// Checks the degrees and the grid of the `options`.
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let regular = Self::as_if_regular(options, Geometry::new)?;
        let Self { lmax, mmax, nlat, nlon, is_uniform, .. } = regular;
        let geometry = regular.geometry(options);
        let mut pairs = 0;
        let mut is_regular = is_uniform && nlon > 2 * mmax;
        for pairing in geometry.pairings(lmax) {
            let regular_starts = Rings::places(nlat, pairs).map(|row| row.map(|row| row * nlon));
            is_regular &= pairing.starts == regular_starts && geometry.shift(pairing.row) == 0.0;
            pairs += 1;
        }
        Ok(Self {
            grid_len: geometry.points_before(nlat),
            symmetric_nlat: 2 * pairs,
            quadrature: geometry.quadrature(lmax, mmax),
            is_south_first: geometry.is_south_first(),
            is_regular,
            ..regular
        })
    }

    /// As [`Self::new`] for a Gauss grid with all rings alike, without the code of other grids.
    pub fn of_full_gauss_grid(options: &ShtOptions) -> Result<Self> {
        Self::as_if_regular(options, Geometry::full_gauss)
    }

    /// The layout of a regular grid with as many rings and points as `check_grid` finds for an mmax.
    fn as_if_regular<'a>(
        options: &'a ShtOptions,
        check_grid: impl FnOnce(&'a ShtOptions, usize) -> Result<Geometry<'a>>,
    ) -> Result<Self> {
        let &ShtOptions { lmax, grid, phi0, .. } = options;
        let mmax = options.mmax.unwrap_or(lmax);
        let coefficient_count = coefficient_count(lmax, mmax)?;
        Size::of::<Complex<f64>>(coefficient_count).get_for(&[("lmax", &lmax), ("mmax", &mmax)])?;
        let Geometry { nlat, nlon, is_uniform, .. } = check_grid(options, mmax)?;
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        Ok(Self {
            lmax,
            mmax,
            grid,
            nlat,
            nlon,
            phi0,
            is_shifted: phi0 != 0.0,
            coefficient_count,
            grid_len: nlat * nlon,
            symmetric_nlat: 2 * Rings::pairs(nlat),
            quadrature: Quadrature::RingWeights,
            is_uniform,
            is_south_first: false,
            is_regular: true,
            #[cfg(feature = "std")]
            distribution: None,
        })
    }

    /// The grid of the `options` that this layout was made from.
    pub fn geometry<'a>(&self, options: &'a ShtOptions) -> Geometry<'a> {
        Geometry { options, nlat: self.nlat, nlon: self.nlon, is_uniform: self.is_uniform }
    }

    /// How many orders of Legendre functions a plan has. Spin s takes order s even for m = 0, so the
    /// orders of the lowest spins are there whatever mmax is.
    pub fn legendre_orders(&self) -> usize {
        self.mmax.max(self.lmax.min(ASSURED_SPIN)) + 1
    }

    /// How many orders have a phase e^{imφ0}: all, or none if φ0 is zero.
    pub fn shifted_orders(&self) -> usize {
        if self.is_shifted { self.mmax + 1 } else { 0 }
    }

    /// Sets `phases[m]` to e^{imφ0}.
    pub fn fill_phases<T: Real>(&self, phases: &mut [Complex<T>]) {
        for (m, entry) in phases.iter_mut().enumerate() {
            let Complex { re, im } = phase(self.phi0, m);
            *entry = Complex::new(T::from_f64(re), T::from_f64(im));
        }
    }

    /// Which orders this rank has, if the plan is distributed. Without `std` it is a constant, which
    /// costs no flash.
    #[inline(always)]
    pub fn distribution(&self) -> Option<OrderDistribution> {
        #[cfg(feature = "std")]
        return self.distribution;
        #[cfg(not(feature = "std"))]
        None
    }

    /// Whether a field's coefficients include order `m`.
    pub fn owns(&self, m: usize) -> bool {
        m <= self.mmax && self.distribution().is_none_or(|orders| orders.owns(m))
    }

    /// Whether the plan needs the Legendre functions of order `m`: order n of spin s takes those of
    /// order |n − s|.
    #[inline(always)]
    pub fn needs(&self, m: usize) -> bool {
        self.distribution().is_none()
            || (m..=m + ASSURED_SPIN).any(|n| self.owns(n))
            || (m <= ASSURED_SPIN && self.owns(0))
    }

    /// How many orders a field's coefficients include: mmax + 1, unless the plan is distributed.
    #[inline(always)]
    pub fn local_orders(&self) -> usize {
        self.local_orders_below(self.mmax + 1)
    }

    /// How many of the orders that a field's coefficients include lie below `m`.
    #[inline(always)]
    pub fn local_orders_below(&self, m: usize) -> usize {
        self.distribution().map_or(m, |orders| orders.below(m))
    }

    /// The order m that is number `local` among those that a field's coefficients include.
    #[inline(always)]
    pub fn order_of_local(&self, local: usize) -> usize {
        self.distribution().map_or(local, |orders| orders.order(local))
    }

    /// Where the coefficients of order `m` lie within a field, from degree m to lmax.
    #[inline(always)]
    pub fn order(&self, m: usize) -> Range<usize> {
        let first = match self.distribution() {
            None => m * (2 * self.lmax + 3 - m) / 2,
            Some(orders) => orders.coefficients_below(self.lmax, m),
        };
        first..first + self.lmax + 1 - m
    }

    /// Where the northern or `southern` ring of a `pair` lies within a field of a regular grid. It
    /// is empty for padding, and for the image of a ring on the equator.
    #[inline(always)]
    pub fn row(&self, pair: usize, southern: bool) -> Range<usize> {
        let place = Rings::places(self.nlat, pair)[usize::from(southern)];
        place.map_or(0..0, |row| row * self.nlon..(row + 1) * self.nlon)
    }
}
