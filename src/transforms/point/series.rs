//! A checked series, read in one form whatever its convention.
//!
//! The term of degree l and order m is u_m w_l (C_lm cos mφ + S_lm sin mφ) P_lm(cos θ), where P_lm
//! is Schmidt semi-normalised. The convention decides the order's weight u_m, the degree's weight
//! w_l, and the sign of S_lm.

use core::ops::Neg;

use num_complex::Complex;

use super::precision::{narrow, real, square_root};
use super::{Convention, PointOptions, RadialLaw};
use crate::sphere::{MAX_DEGREE, coefficient_count};
use crate::support::checks::require_positive;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::support::target::MICROCONTROLLER;
use crate::{Real, Result};

/// The caller's coefficients, with the [`PointOptions`] that describe them. All have been checked.
#[derive(Clone, Copy)]
pub(crate) struct HarmonicSeries<'a, T> {
    pub lmax: usize,
    pub mmax: usize,
    pub radial_law: RadialLaw,
    /// The reference radius R of the radial law.
    pub radius: T,
    pub lmin: usize,
    pub convention: Convention,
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
        let coeffs = coeffs.get(..count).unwrap_or_default();
        if !(MICROCONTROLLER && is_surely_finite(coeffs)) {
            for (i, a) in coeffs.iter().enumerate() {
                // The first lmax + 1 coefficients have m = 0, and their imaginary parts are ignored.
                let is_finite = a.re.is_finite() && (i <= lmax || a.im.is_finite());
                require!(is_finite, "every coefficient must be finite"; "coeffs[{i}] is {:?}", [a.re, a.im])?;
            }
        }
        Ok(Self { lmax, mmax, radial_law, radius, lmin, convention, coeffs })
    }

    /// The caller's coefficients of order `m`, from degree m on, or from degree 1 for order 0. Their
    /// real parts are the C_lm, and [`Self::sine_part`] makes S_lm of their imaginary parts.
    #[inline(always)]
    pub fn order(&self, m: usize) -> &'a [Complex<T>] {
        let start = self.degree_zero_index(m);
        self.coeffs.get(start + m.max(1)..start + self.lmax + 1).unwrap_or_default()
    }

    /// Where order `m` would have its degree 0.
    #[inline(always)]
    fn degree_zero_index(&self, m: usize) -> usize {
        // The product is at most twice the length of a slice of wider elements, so it fits.
        m * (2 * self.lmax + 1 - m) / 2
    }

    /// Turns an `imaginary` part of order `m` into S_lm, or a sum of them into the sum of the S_lm.
    #[inline(always)]
    pub fn sine_part<V: Neg<Output = V>>(&self, m: usize, imaginary: V, zero: V) -> V {
        match self.convention {
            _ if m == 0 => zero,
            Convention::Orthonormal => -imaginary,
            Convention::FourPi | Convention::Schmidt => imaginary,
        }
    }

    /// C_lm and S_lm, which multiply cos mφ and sin mφ. They are zero below the degree `lmin`.
    #[inline(always)]
    pub fn coefficients(&self, l: usize, m: usize) -> [T; 2] {
        match self.coeffs.get(self.degree_zero_index(m) + l) {
            Some(a) if l >= self.lmin => [a.re, self.sine_part(m, a.im, T::zero())],
            _ => [T::zero(); 2],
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
        let magnitude = square_root(T::PI() * real(if m == 0 { 4 } else { 2 })).recip();
        if m % 2 == 1 { -magnitude } else { magnitude }
    }

    /// By how much w_l² grows with each degree, from w_0 = 1.
    #[inline(always)]
    pub fn degree_weight_growth(&self) -> T {
        if self.convention == Convention::Schmidt { T::zero() } else { real(2) }
    }
}

/// Whether the sum of the products of real and imaginary parts is finite. Then so is every part,
/// and it takes a third of the instructions of asking each.
fn is_surely_finite<T: Real>(coeffs: &[Complex<T>]) -> bool {
    let (fours, rest) = coeffs.as_chunks();
    let add = |sum: T, a: &Complex<T>| sum + a.re * a.im;
    let sum = rest.iter().fold(T::zero(), add);
    fours.iter().fold(sum, |sum, [a, b, c, d]| add(add(add(add(sum, a), b), c), d)).is_finite()
}
