//! Isotropic operators, which multiply each coefficient by a factor that depends on its degree.

use super::Truncation;
use crate::support::error::require_len;
use crate::support::refusal::{require, require_each};
use crate::transforms::point::narrow;
use crate::{Complex, Real, Result};

/// Filters real fields in place: multiplies every coefficient a_lm by `factors[l]`.
///
/// - `lmax`, `mmax`: the highest degree and order, with `mmax` ≤ `lmax` ≤
///   [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
/// - `factors`: `lmax + 1` finite values, which serve all fields. A [`Window`](super::Window) gives
///   the usual ones.
/// - `fields`: the number of fields, which lie one after another.
/// - `coeffs`: [`coefficient_count`](crate::sphere::coefficient_count)`(lmax, mmax)` coefficients
///   for each field, by order and then by degree. Imaginary parts at m = 0 become zero.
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

/// Applies the Laplacian on a sphere to real fields in place: multiplies every coefficient a_lm by
/// −l(l + 1) / radius².
///
/// - `lmax`, `mmax`: the highest degree and order, with `mmax` ≤ `lmax` ≤
///   [`MAX_DEGREE`](crate::sphere::MAX_DEGREE).
/// - `radius`: the sphere's radius. It is positive, and its square is in the normal range of `T`.
/// - `fields`: the number of fields, which lie one after another.
/// - `coeffs`: [`coefficient_count`](crate::sphere::coefficient_count)`(lmax, mmax)` coefficients
///   for each field, by order and then by degree. Imaginary parts at m = 0 become zero.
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
    let curvature = radius_squared::<T>(radius)?.recip();
    scale_degrees(Truncation::new(lmax, mmax)?, fields, coeffs, |l| {
        laplacian_eigenvalue::<T>(l) * curvature
    })
}

/// Solves Poisson's equation ∇²u = f on a sphere, in place: `coeffs` holds f before and u after.
///
/// Every a_lm with l > 0 is multiplied by −radius² / (l(l + 1)). The mean of f is ignored, and that
/// of u is zero. The arguments are those of [`laplacian`].
///
/// # Errors
/// If `lmax`, `mmax` or `radius` is out of range, or `coeffs` is too short.
pub fn inverse_laplacian<T: Real>(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: &mut [Complex<T>],
) -> Result<()> {
    let square = radius_squared::<T>(radius)?;
    let factor = |l| if l == 0 { T::zero() } else { square / laplacian_eigenvalue(l) };
    scale_degrees(Truncation::new(lmax, mmax)?, fields, coeffs, factor)
}

/// The eigenvalue −l(l + 1) of the Laplacian on the unit sphere.
fn laplacian_eigenvalue<T: Real>(l: usize) -> T {
    -T::from_count(l * (l + 1))
}

/// Checks the `radius`, and returns its square in the precision `T`.
fn radius_squared<T: Real>(radius: f64) -> Result<T> {
    let radius = narrow::<T>(radius);
    let square = radius * radius;
    let rule = "radius must be positive, with a square in the range of the data's type";
    require!(radius > T::zero() && square.is_normal(), rule, radius)?;
    Ok(square)
}

/// Checks the length of `coeffs`, multiplies every a_lm by `factor(l)`, and clears the imaginary
/// parts at m = 0.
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
