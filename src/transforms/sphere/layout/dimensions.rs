//! The checked dimensions of a transform, and where its coefficients and rings lie.

use core::ops::Range;

use num_complex::Complex;

use super::super::geometry::{Geometry, Quadrature};
use super::super::options::{Grid, ShtOptions};
use super::distribution::OrderDistribution;
use crate::kernels::fft::phase_for;
use crate::support::error::require_at_most;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::support::target::Processor;
use crate::transforms::legendre::rings::Rings;
use crate::{Real, Result};

/// The highest degree of a sphere transform.
pub const MAX_DEGREE: usize = 65535;

/// A ring this near a pole, in radians, is on it: π itself is rounded by less.
const ON_POLE: f64 = 4.0 * f64::EPSILON;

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
    /// The highest order, a multiple of `mres`.
    pub mmax: usize,
    /// The step from one order to the next.
    pub mres: usize,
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
    /// Whether a ring lies on a pole.
    pub has_pole: bool,
    /// Whether any ring starts at another longitude than `phi0`.
    pub has_shifted_rings: bool,
    /// Whether the grid is symmetric, its rings are alike, and no order aliases.
    pub is_regular: bool,
    /// In a distributed plan, which orders a field's coefficients hold.
    #[cfg(feature = "std")]
    pub distribution: Option<OrderDistribution>,
}

impl Layout {
    /// Checks the degrees and the grid of the `options`.
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let mut layout = Self::as_if_regular(options, Geometry::new)?;
        let Self { lmax, nlat, nlon, is_uniform, .. } = layout;
        let (geometry, waves) = (layout.geometry(options), layout.orders() - 1);
        layout.is_south_first = geometry.is_south_first();
        layout.is_regular = is_uniform && nlon > 2 * waves;
        let mut pairs = 0;
        for pairing in geometry.pairings(lmax) {
            let regular_starts = layout.rows(pairs).map(|row| row.map(|row| row * nlon));
            layout.has_shifted_rings |= geometry.shift(pairing.row) != 0.0;
            layout.is_regular &= pairing.starts == regular_starts && !layout.has_shifted_rings;
            layout.has_pole |= pairing.polar_distance < ON_POLE;
            pairs += 1;
        }
        Ok(Self {
            grid_len: geometry.points_before(nlat),
            symmetric_nlat: 2 * pairs,
            quadrature: geometry.quadrature(lmax, waves),
            ..layout
        })
    }

    /// As [`Self::new`] for a Gauss grid with all rings alike, without the code of other grids.
    pub fn of_full_gauss_grid(options: &ShtOptions) -> Result<Self> {
        Self::as_if_regular(options, Geometry::full_gauss)
    }

    /// The layout of a regular grid with as many rings and points as `check_grid` finds for the
    /// most waves on a ring.
    fn as_if_regular<'a>(
        options: &'a ShtOptions,
        check_grid: impl FnOnce(&'a ShtOptions, usize) -> Result<Geometry<'a>>,
    ) -> Result<Self> {
        let &ShtOptions { lmax, mres, grid, phi0, .. } = options;
        let mmax = options.mmax.unwrap_or(lmax);
        let most = coefficient_count(lmax, mmax)?;
        Size::of::<Complex<f64>>(most).get_for(&[("lmax", &lmax), ("mmax", &mmax)])?;
        require!((1..=MAX_DEGREE).contains(&mres), "mres must be from 1 to 65535", mres)?;
        let waves = mmax / mres;
        let Geometry { nlat, nlon, is_uniform, .. } = check_grid(options, waves)?;
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        let mmax = waves * mres;
        let coefficient_count = (waves + 1) * (lmax + 1) - (waves + 1) * mmax / 2;
        Ok(Self {
            lmax,
            mmax,
            mres,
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
            is_south_first: options.south_first,
            has_pole: false,
            has_shifted_rings: false,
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

    /// How many orders the fields have, on all ranks together. Number k is order k mres, which is
    /// frequency k on a ring.
    #[inline(always)]
    pub fn orders(&self) -> usize {
        self.orders_below(self.mmax + 1)
    }

    /// How many of them lie below `m`.
    #[inline(always)]
    pub fn orders_below(&self, m: usize) -> usize {
        if self.mres == 1 { m } else { m.div_ceil(self.mres) }
    }

    /// How many orders have a phase e^{imφ0}: all, or none if φ0 is zero.
    pub fn shifted_orders(&self) -> usize {
        if self.is_shifted { self.orders() } else { 0 }
    }

    /// Sets the `phases` to e^{imφ0}, for each order m in turn, as that `processor` would.
    pub fn fill_phases<T: Real>(&self, processor: Processor, phases: &mut [Complex<T>]) {
        for (number, entry) in phases.iter_mut().enumerate() {
            let Complex { re, im } = phase_for(processor, self.phi0, number * self.mres);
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
        m <= self.mmax
            && m.is_multiple_of(self.mres)
            && self.distribution().is_none_or(|orders| orders.owns(m))
    }

    /// Whether the plan needs the Legendre functions of order `m`: order n of spin s takes those of
    /// order |n − s|.
    #[inline(always)]
    pub fn needs(&self, m: usize) -> bool {
        self.distribution().is_none()
            || (m..=m + ASSURED_SPIN).any(|n| self.owns(n))
            || (m <= ASSURED_SPIN && self.owns(0))
    }

    /// How many orders a field's coefficients include: all, unless the plan is distributed.
    #[inline(always)]
    pub fn local_orders(&self) -> usize {
        self.local_orders_below(self.mmax + 1)
    }

    /// How many of the orders that a field's coefficients include lie below `m`.
    #[inline(always)]
    pub fn local_orders_below(&self, m: usize) -> usize {
        self.distribution().map_or_else(|| self.orders_below(m), |orders| orders.below(m))
    }

    /// The order m that is number `local` among those that a field's coefficients include.
    #[inline(always)]
    pub fn order_of_local(&self, local: usize) -> usize {
        self.distribution().map_or(local * self.mres, |orders| orders.order(local))
    }

    /// Where the coefficients of order `m` lie within a field, from degree m to lmax.
    #[inline(always)]
    pub fn order(&self, m: usize) -> Range<usize> {
        let first = match self.distribution() {
            None => self.orders_below(m) * (2 * self.lmax + 2 + self.mres - m) / 2,
            Some(orders) => orders.coefficients_below(self.lmax, m),
        };
        first..first + self.lmax + 1 - m
    }

    /// Where a_lm lies within a field, if it is there.
    pub fn coefficient_index(&self, l: usize, m: usize) -> Option<usize> {
        ((m..=self.lmax).contains(&l) && self.owns(m)).then(|| self.order(m).start + l - m)
    }

    /// The rows of a regular grid that hold the northern and the southern ring of a `pair`. Padding
    /// has neither, and a ring on the equator no image.
    #[inline(always)]
    pub fn rows(&self, pair: usize) -> [Option<usize>; 2] {
        let row = |index: usize| if self.is_south_first { self.nlat - 1 - index } else { index };
        Rings::places(self.nlat, pair).map(|index| index.map(row))
    }

    /// Where the northern or `southern` ring of a `pair` lies within a field of a regular grid. It
    /// is empty for padding, and for the image of a ring on the equator.
    #[inline(always)]
    pub fn row(&self, pair: usize, southern: bool) -> Range<usize> {
        let place = self.rows(pair)[usize::from(southern)];
        place.map_or(0..0, |row| row * self.nlon..(row + 1) * self.nlon)
    }
}
