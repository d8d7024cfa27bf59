//! A checked series, whatever its convention, as terms (C cos mφ + S sin mφ) P_lm.

use num_complex::Complex;

use super::options::narrow;
use super::{Convention, PointOptions, RadialLaw, real};
use crate::sphere::{MAX_DEGREE, coefficient_count};
use crate::support::checks::require_positive;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::{Real, Result};

pub(super) struct Series<'a, T> {
    pub lmax: usize,
    pub mmax: usize,
    pub radial_law: RadialLaw,
    pub radius: T,
    lmin: usize,
    convention: Convention,
    coeffs: &'a [Complex<T>],
}

impl<'a, T: Real> Series<'a, T> {
    pub fn new(options: &PointOptions, coeffs: &'a [Complex<T>]) -> Result<Self> {
        let &PointOptions { lmax, lmin, convention, radial_law, .. } = options;
        let (mmax, radius) = (options.mmax.unwrap_or(lmax), narrow::<T>(options.radius));
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        let count = coefficient_count(lmax, mmax)?;
        require_len("coeffs", count, coeffs.len())?;
        require!(lmin <= lmax, "lmin must not exceed lmax", lmin, lmax)?;
        require_positive!(radius = options.radius, radius)?;
        for (i, a) in coeffs[..count].iter().enumerate() {
            let is_finite = a.re.is_finite() && (i <= lmax || a.im.is_finite());
            require!(is_finite, "every coefficient must be finite"; "coeffs[{i}] is {:?}", [a.re, a.im])?;
        }
        Ok(Self { lmax, mmax, radial_law, radius, lmin, convention, coeffs })
    }

    /// C and S, but for the factor [`Self::order_weight`].
    #[inline(always)]
    pub fn term(&self, l: usize, m: usize) -> [T; 2] {
        // The product is at most twice the length of a slice of wider elements, so it fits.
        let a = self.coeffs[m * (2 * self.lmax + 1 - m) / 2 + l];
        match self.convention {
            _ if l < self.lmin => [T::zero(); 2],
            _ if m == 0 => [a.re, T::zero()],
            Convention::Orthonormal => [a.re, -a.im],
            Convention::FourPi | Convention::Schmidt => [a.re, a.im],
        }
    }

    /// The factor that all terms of an order share.
    #[inline(always)]
    pub fn order_weight(&self, m: usize) -> T {
        if self.convention != Convention::Orthonormal {
            return T::one();
        }
        let size = (T::PI() * real(if m == 0 { 4 } else { 2 })).sqrt().recip();
        if m % 2 == 1 { -size } else { size }
    }

    /// The square of P_lm over Schmidt's function.
    #[inline(always)]
    pub fn degree_weight_squared(&self, l: usize) -> T {
        if self.convention == Convention::Schmidt { T::one() } else { real(2 * l + 1) }
    }
}
