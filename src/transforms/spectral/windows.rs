//! Window functions of the degree, which give the usual factors of a filter.

use pulp::Scalar;

use crate::kernels::simd::{Element, Pack};
use crate::sphere::MAX_DEGREE;
use crate::support::checks::require_not_negative;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::transforms::point::narrow;
use crate::{Real, Result};

/// A low-pass window: a factor for each degree l, to pass to [`filter`](super::filter).
///
/// Every window is 1 at l = 0, so it keeps a field's mean.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Window {
    /// A Gaussian beam, exp(−l(l + 1) σ² / 2).
    Gaussian {
        /// The beam's full width at half maximum, σ √(8 ln 2), in radians; at least 0.
        fwhm: f64,
    },
    /// A cosine taper: half a period of a raised cosine, which falls from 1 at `last_kept` to 0 at
    /// `first_removed`. If the two are equal, it truncates sharply after that degree.
    Cosine {
        /// The highest degree whose factor is 1.
        last_kept: usize,
        /// At least `last_kept`. Past `last_kept`, the factor is 0 from this degree on.
        first_removed: usize,
    },
    /// An exponential filter, exp(−strength (l / lmax)^order).
    Exponential {
        /// The e-foldings of damping at `lmax`; at least 0. With 36, that degree falls to the
        /// rounding of `f64`.
        strength: f64,
        /// The power of l / lmax; above 0. The higher it is, the more degrees are left alone.
        order: f64,
    },
}

impl Window {
    /// Writes the window's value at degree l to `factors[l]`, for l from 0 to `lmax`.
    ///
    /// `lmax` is at most [`MAX_DEGREE`], and `factors` holds at least `lmax + 1` values.
    ///
    /// # Errors
    /// If `lmax` or a parameter is out of range, or `factors` is too short.
    pub fn fill<T: Real>(self, lmax: usize, factors: &mut [T]) -> Result<()> {
        require_at_most("lmax", lmax, MAX_DEGREE)?;
        require_len("factors", lmax + 1, factors.len())?;
        let mut fill = |factor: &dyn Fn(usize) -> T| {
            factors[0] = T::one();
            (1..=lmax).for_each(|l| factors[l] = factor(l));
        };
        let real = T::from_count;
        let is_non_negative = |value: T| value.is_finite() && value >= T::zero();
        match self {
            Self::Gaussian { fwhm } => {
                let fwhm = narrow::<T>(fwhm);
                require_not_negative!(fwhm)?;
                // The factor is exp(−rate l(l + 1)), so the rate is σ² / 2.
                let rate = fwhm * fwhm / (real(16) * T::LN_2());
                fill(&|l| (-rate * real(l * (l + 1))).exp());
            }
            Self::Cosine { last_kept, first_removed } => {
                require!(
                    last_kept <= first_removed,
                    "last_kept must not exceed first_removed",
                    last_kept,
                    first_removed
                )?;
                fill(&|l| match l {
                    _ if l <= last_kept => T::one(),
                    _ if l >= first_removed => T::zero(),
                    _ => {
                        // sin²(π/2 · remaining), without libm's `sinf`, which computes in `f64`.
                        let remaining = real(first_removed - l) / real(first_removed - last_kept);
                        let turns = Pack::splat(Scalar, remaining / real(4));
                        Element::from_turns(turns).im.sum().powi(2)
                    }
                });
            }
            Self::Exponential { strength, order } => {
                let strength = narrow::<T>(strength);
                let order = narrow::<T>(order);
                require_not_negative!(strength)?;
                require!(
                    is_non_negative(order) && order > T::zero(),
                    "order must be finite and positive",
                    order
                )?;
                fill(&|l| (-strength * (real(l) / real(lmax)).powf(order)).exp());
            }
        }
        Ok(())
    }
}
