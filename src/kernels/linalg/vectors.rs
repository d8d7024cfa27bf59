//! Dot products, norms and sums of multiples. Of two vectors, the shorter sets the length.

use num_traits::{Float, Zero};

use crate::kernels::magnitude::{largest_part, scaled_squares, times, unit_scale};
use crate::support::refusal::require;
use crate::{Result, Scalar};

/// Longer sums go by halves, so that rounding grows only with the logarithm of the length.
const LONGEST_RUN: usize = 4096;

/// Σ |`scale` × value|².
fn squares<T: Scalar>(values: &[T], scale: T::Real) -> T::Real {
    if values.len() <= LONGEST_RUN {
        return scaled_squares(values, scale);
    }
    let (low, high) = values.split_at(values.len() / 2);
    squares(low, scale) + squares(high, scale)
}

/// The l2 norm, in the data's precision, even where its square would overflow or underflow.
pub(crate) fn norm<T: Scalar>(values: &[T]) -> T::Real {
    let scale = unit_scale(largest_part(values));
    Float::sqrt(squares(values, scale)) / scale
}

/// The l2 norm, summed in double precision, even where its square would overflow or underflow.
#[cfg(feature = "std")]
pub(crate) fn norm_f64<T: Scalar>(values: &[T]) -> f64 {
    use crate::kernels::simd::Vectorised;
    /// Sums of squares in this range have lost no term to overflow, nor any that counts to underflow.
    const SAFE: core::ops::Range<f64> = 1e-280..1e280;

    let reals = || bytemuck::cast_slice::<T, T::Real>(values).iter().map(|x| x.into_f64());
    let squares: f64 = reals().map(|x| x * x).sum();
    if squares.is_nan() || SAFE.contains(&squares) {
        return libm::sqrt(squares);
    }
    let largest = reals().fold(f64::MIN_POSITIVE, |largest, x| largest.max(x.abs()));
    largest * libm::sqrt(reals().map(|x| (x / largest) * (x / largest)).sum())
}

/// The square of the l2 norm, summed in order, for values that are known to be of moderate size.
#[cfg(feature = "std")]
pub(crate) fn norm_squared<T: Scalar<Real = f64>>(values: &[T]) -> f64 {
    values.iter().map(|value| value.abs_squared()).sum()
}

/// The norm of a right-hand side, which is refused unless that and all its values are finite.
#[cfg(any(feature = "waves", test))]
pub(crate) fn norm_of_data<T: Scalar>(b: &[T]) -> Result<T::Real> {
    crate::kernels::scalar::require_finite("b", b, "the right-hand side must be finite")?;
    let norm = norm(b);
    let rule = "the right-hand side must have a finite norm: scale it down";
    require!(Float::is_finite(norm), rule, norm).map(|()| norm)
}

/// Divides `values` by their norm, unless that is zero, and returns it.
pub(crate) fn normalise<T: Scalar>(values: &mut [T]) -> Result<T::Real> {
    let scale = unit_scale(largest_part(values));
    let scaled_norm = Float::sqrt(squares(values, scale));
    let norm = scaled_norm / scale;
    require!(
        Float::is_finite(norm),
        "the data and its products must stay finite: scale the data down",
        norm
    )?;
    if !norm.is_zero() {
        let inverse = Float::recip(scaled_norm);
        values.iter_mut().for_each(|value| *value = times(times(*value, scale), inverse));
    }
    Ok(norm)
}

/// y ← x + `factor` y.
pub(crate) fn scale_and_add<T: Scalar>(y: &mut [T], factor: T::Real, x: &[T]) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y = x + times(*y, factor));
}

/// y ← y + `factor` x.
pub(crate) fn add_real_multiple<T: Scalar>(y: &mut [T], factor: T::Real, x: &[T]) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y += times(x, factor));
}

/// y ← y + `factor` x, for a `factor` that may be complex: the BLAS's `axpy`.
#[cfg(feature = "std")]
pub(crate) fn add_multiple<T: Scalar>(y: &mut [T], factor: T, x: &[T]) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y += factor * x);
}

/// Σ aᵢ bᵢ, without conjugation.
#[cfg(any(feature = "waves", test))]
pub(crate) fn dot_unconjugated<T: Scalar>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::zero(), |sum, (&a, &b)| sum + a * b)
}

/// Σ conj(aᵢ) bᵢ, summed in order.
#[cfg(any(feature = "std", test))]
pub(crate) fn dot<T: Scalar>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::zero(), |sum, (&a, &b)| sum + a.conj() * b)
}

/// y ← `keep` y + `add` x.
#[cfg(any(feature = "waves", test))]
pub(crate) fn combine<T: Scalar>(y: &mut [T], keep: T, x: &[T], add: T) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y = keep * *y + add * x);
}
