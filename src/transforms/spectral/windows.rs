//! The usual factors of a filter.

use pulp::Scalar;

use crate::kernels::simd::{Element, Pack};
use crate::sphere::MAX_DEGREE;
use crate::support::checks::require_not_negative;
use crate::support::error::{require_at_most, require_len};
use crate::support::refusal::require;
use crate::transforms::point::narrow;
use crate::{Real, Result};

/// A factor for each degree l, for [`filter`](super::filter). All are 1 at l = 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Window {
    /// A Gaussian beam, exp(−l(l + 1) σ² / 2).
    Gaussian {
        /// The beam's full width at half maximum, σ √(8 ln 2), in radians.
        fwhm: f64,
    },
    /// Half a period of a raised cosine, from 1 down to 0. Equal degrees truncate sharply.
    Cosine {
        /// The factor is 1 up to this degree.
        last_kept: usize,
        /// Past `last_kept`, the factor is 0 from this degree on.
        first_removed: usize,
    },
    /// exp(−strength (l / lmax)^order).
    Exponential {
        /// At least 0. With 36, the last degree falls to the rounding of `f64`.
        strength: f64,
        /// Above 0. The higher it is, the more degrees are left alone.
        order: f64,
    },
}

impl Window {
    /// Writes the factors of the degrees from 0 to `lmax`.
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
        let is_size = |value: T| value.is_finite() && value >= T::zero();
        match self {
            Self::Gaussian { fwhm } => {
                let fwhm = narrow::<T>(fwhm);
                require_not_negative!(fwhm)?;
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
                        let part = real(first_removed - l) / real(first_removed - last_kept);
                        let turns = Pack::splat(Scalar, part / real(4));
                        Element::from_turns(turns).im.sum().powi(2)
                    }
                });
            }
            Self::Exponential { strength, order } => {
                let (strength, order) = (narrow::<T>(strength), narrow::<T>(order));
                require_not_negative!(strength)?;
                require!(
                    is_size(order) && order > T::zero(),
                    "order must be finite and positive",
                    order
                )?;
                fill(&|l| (-strength * (real(l) / real(lmax)).powf(order)).exp());
            }
        }
        Ok(())
    }
}
