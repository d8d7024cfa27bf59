//! Scaling by powers of two, which keeps squares in range and costs no digits.
//!
//! All of it stays in the data's precision, since a microcontroller may have no other.

use num_traits::{Float, Zero};

use crate::kernels::simd::MAX_LANES;
use crate::{Real, Scalar};

/// [`sum`] adds up to this many values in order, and halves longer lists.
const LONGEST_RUN: usize = 128;

/// `value` times a real `factor`.
#[inline(always)]
pub(crate) fn times<T: Scalar>(value: T, factor: T::Real) -> T {
    T::from_parts(value.re() * factor, value.im() * factor)
}

/// The largest absolute value, or 0 if there is none. It is written lane by lane, so that it is
/// vectorised.
#[inline(always)]
pub(crate) fn largest_magnitude<R: Real>(values: &[R]) -> R {
    let larger = |a: R, b: &R| if b.abs() > a { b.abs() } else { a };
    let (chunks, rest) = values.as_chunks::<MAX_LANES>();
    let mut lanes = [R::zero(); MAX_LANES];
    for chunk in chunks {
        for (lane, value) in lanes.iter_mut().zip(chunk) {
            *lane = larger(*lane, value);
        }
    }
    let largest = if chunks.is_empty() { R::zero() } else { lanes.iter().fold(R::zero(), larger) };
    rest.iter().fold(largest, larger)
}

/// The largest magnitude of a real or imaginary part.
#[inline(always)]
pub(crate) fn largest_part<T: Scalar>(values: &[T]) -> T::Real {
    largest_magnitude(bytemuck::cast_slice(values))
}

/// A normal power of two that brings `magnitude` as near to 1 as it can.
pub(crate) fn unit_scale<R: Real>(magnitude: R) -> R {
    let least = R::min_positive_value();
    let magnitude = magnitude.max(least).into_f64();
    // The compiler cancels each widening against the narrowing that follows it.
    let scale = if size_of::<R>() == size_of::<f32>() {
        libm::ldexpf(1.0, -libm::frexpf(magnitude as f32).1).into()
    } else {
        libm::ldexp(1.0, -libm::frexp(magnitude).1)
    };
    R::from_f64(scale).max(least)
}

/// |`value`|. For single precision, libm's `hypot` would work in double.
#[inline(always)]
pub(crate) fn modulus<T: Scalar>(value: T) -> T::Real {
    if T::PARTS == 1 {
        return Float::abs(value.re());
    }
    let scale = unit_scale(largest_part(&[value]));
    Float::sqrt(times(value, scale).abs_squared()) / scale
}

/// Sums by halves, so that rounding grows only with the logarithm of the length.
pub(crate) fn sum<R: Real>(values: &[R]) -> R {
    if values.len() <= LONGEST_RUN {
        return values.iter().fold(R::zero(), |total, &value| total + value);
    }
    let (low, high) = values.split_at(values.len() / 2);
    sum(low) + sum(high)
}

/// The sum of |`scale` × value|².
#[inline(always)]
pub(crate) fn scaled_squares<T: Scalar>(values: &[T], scale: T::Real) -> T::Real {
    let mut lanes = [T::Real::zero(); MAX_LANES];
    for chunk in values.chunks(MAX_LANES) {
        for (lane, &value) in lanes.iter_mut().zip(chunk) {
            *lane += times(value, scale).abs_squared();
        }
    }
    sum(&lanes)
}
