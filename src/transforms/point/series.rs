//! A checked series, read in one form whatever its convention.
//!
//! The term of degree l and order m is u_m w_l (C_lm cos mφ + S_lm sin mφ) P_lm(cos θ), where P_lm
//! is Schmidt semi-normalised. The convention decides the order's weight u_m, the degree's weight
//! w_l, and the sign of S_lm.

use num_complex::Complex;

use super::precision::{narrow, real};
use super::{Convention, PointOptions, RadialLaw};
use crate::sphere::{MAX_DEGREE, coefficient_count};
use crate::support::checks::require_positive;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::{Real, Result};

/// The caller's coefficients, with the [`PointOptions`] that describe them. All have been checked.
pub(crate) struct HarmonicSeries<'a, T> {
    pub lmax: usize,
    pub mmax: usize,
    pub radial_law: RadialLaw,
    /// The reference radius R of the radial law.
    pub radius: T,
    lmin: usize,
    convention: Convention,
    /// By order, and then by degree from m to `lmax`.
    coeffs: &'a [Complex<T>],
}

impl<'a, T: Real> HarmonicSeries<'a, T> {
    pub fn new(options: &PointOptions, coeffs: &'a [Complex<T>]) -> Result<Self> {
        let &PointOptions { lmax, lmin, convention, radial_law, .. } = options;
        let mmax = options.mmax.unwrap_or(lmax);
        let radius = narrow::<T>(options.radius);
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        let count = coefficient_count(lmax, mmax)?;
        require_len("coeffs", count, coeffs.len())?;
        require!(lmin <= lmax, "lmin must not exceed lmax", lmin, lmax)?;
        require_positive!(radius = options.radius, radius)?;
        for (i, a) in coeffs[..count].iter().enumerate() {
            // The first lmax + 1 coefficients have m = 0, and their imaginary parts are ignored.
            let is_finite = a.re.is_finite() && (i <= lmax || a.im.is_finite());
            require!(is_finite, "every coefficient must be finite"; "coeffs[{i}] is {:?}", [a.re, a.im])?;
        }
        Ok(Self { lmax, mmax, radial_law, radius, lmin, convention, coeffs })
    }

    /// C_lm and S_lm, which multiply cos mφ and sin mφ. They are zero below the degree `lmin`.
    #[inline(always)]
    pub fn coefficients(&self, l: usize, m: usize) -> [T; 2] {
        // The product is at most twice the length of a slice of wider elements, so it fits.
        let a = self.coeffs[m * (2 * self.lmax + 1 - m) / 2 + l];
        match self.convention {
            _ if l < self.lmin => [T::zero(); 2],
            _ if m == 0 => [a.re, T::zero()],
            Convention::Orthonormal => [a.re, -a.im],
            Convention::FourPi | Convention::Schmidt => [a.re, a.im],
        }
    }

    /// The a_lm of orthonormal complex harmonics with the Condon-Shortley phase.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub fn orthonormal(&self, l: usize, m: usize) -> Complex<T> {
        let [c, s] = self.coefficients(l, m);
        let area = T::PI() * real(if m == 0 { 4 } else { 2 });
        let magnitude = match self.convention {
            Convention::Orthonormal => return Complex::new(c, -s),
            Convention::FourPi => area.sqrt(),
            Convention::Schmidt => (area / real(2 * l + 1)).sqrt(),
        };
        Complex::new(c, -s) * if m % 2 == 1 { -magnitude } else { magnitude }
    }

    /// The weight u_m that all terms of order `m` share, with the Condon-Shortley phase if the
    /// convention has it.
    #[inline(always)]
    pub fn order_weight(&self, m: usize) -> T {
        if self.convention != Convention::Orthonormal {
            return T::one();
        }
        let magnitude = (T::PI() * real(if m == 0 { 4 } else { 2 })).sqrt().recip();
        if m % 2 == 1 { -magnitude } else { magnitude }
    }

    /// The square of the weight w_l that all terms of degree `l` share.
    #[inline(always)]
    pub fn degree_weight_squared(&self, l: usize) -> T {
        if self.convention == Convention::Schmidt { T::one() } else { real(2 * l + 1) }
    }
}
