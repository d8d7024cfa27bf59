//! Operators that multiply each degree by a factor.

use super::Truncation;
use crate::support::error::require_len;
use crate::support::refusal::{require, require_each};
use crate::transforms::point::narrow;
use crate::{Complex, Real, Result};

/// Multiplies every a_lm by `factors[l]`, in place. A [`Window`](super::Window) gives the usual
/// factors.
///
/// # Errors
/// If `lmax` or `mmax` is out of range, a buffer is too short, or a factor is not finite.
pub fn filter<T: Real>(
    lmax: usize,
    mmax: usize,
    factors: &[T],
    fields: usize,
    coeffs: &mut [Complex<T>],
) -> Result<()> {
    let truncation = Truncation::new(lmax, mmax)?;
    require_len("factors", lmax + 1, factors.len())?;
    require_each("factors", &factors[..=lmax], "every factor must be finite", |f| f.is_finite())?;
    scale_degrees(truncation, fields, coeffs, |l| factors[l])
}

/// Applies the Laplacian of a sphere of this `radius`, −l(l + 1) / radius², in place.
///
/// # Errors
/// If `lmax`, `mmax` or `radius` is out of range, or `coeffs` is too short.
pub fn laplacian<T: Real>(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: &mut [Complex<T>],
) -> Result<()> {
    let curvature = squared::<T>(radius)?.recip();
    scale_degrees(Truncation::new(lmax, mmax)?, fields, coeffs, |l| eigenvalue::<T>(l) * curvature)
}

/// Solves Poisson's equation on a sphere of this `radius`, in place. The mean of the source is
/// ignored, and that of the solution is zero.
///
/// # Errors
/// As for [`laplacian`].
pub fn inverse_laplacian<T: Real>(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: &mut [Complex<T>],
) -> Result<()> {
    let square = squared::<T>(radius)?;
    let factor = |l| if l == 0 { T::zero() } else { square / eigenvalue(l) };
    scale_degrees(Truncation::new(lmax, mmax)?, fields, coeffs, factor)
}

fn eigenvalue<T: Real>(l: usize) -> T {
    -T::from_count(l * (l + 1))
}

fn squared<T: Real>(radius: f64) -> Result<T> {
    let radius = narrow::<T>(radius);
    let square = radius * radius;
    let rule = "radius must be positive, with a square in the range of the data's type";
    require!(radius > T::zero() && square.is_normal(), rule, radius)?;
    Ok(square)
}

fn scale_degrees<T: Real>(
    truncation: Truncation,
    fields: usize,
    coeffs: &mut [Complex<T>],
    factor: impl Fn(usize) -> T,
) -> Result<()> {
    let used = truncation.require("coeffs", fields, coeffs.len())?;
    for field in coeffs[..used].chunks_mut(truncation.count) {
        field[truncation.order(0)].iter_mut().for_each(|a| a.im = T::zero());
        for m in 0..=truncation.mmax {
            (m..).zip(&mut field[truncation.order(m)]).for_each(|(l, a)| *a *= factor(l));
        }
    }
    Ok(())
}
