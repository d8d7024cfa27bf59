//! Scaling by powers of two, which keeps squares in range and costs no digits.

use num_traits::Zero;

use crate::kernels::simd::{MAX_LANES, Vectorised};
use crate::{Real, Scalar};

#[inline(always)]
pub(super) fn times<T: Scalar>(value: T, factor: T::Real) -> T {
    T::from_parts(value.re() * factor, value.im() * factor)
}

/// Written lane by lane, so that it is vectorised.
#[inline(always)]
pub(super) fn largest_magnitude<R: Real>(values: &[R]) -> R {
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
pub(super) fn largest_part<T: Scalar>(values: &[T]) -> T::Real {
    largest_magnitude(bytemuck::cast_slice(values))
}

/// A normal power of two that brings `magnitude` as near to 1 as it can.
pub(super) fn unit_scale<R: Real>(magnitude: R) -> R {
    let least = R::min_positive_value().into_f64();
    let exponent = libm::frexp(magnitude.into_f64().max(least)).1;
    R::from_f64(libm::ldexp(1.0, -exponent).max(least))
}

/// The sum of |`scale` × value|².
#[inline(always)]
pub(super) fn scaled_squares<T: Scalar>(values: &[T], scale: T::Real) -> f64 {
    let mut lanes = [T::Real::zero(); MAX_LANES];
    for chunk in values.chunks(MAX_LANES) {
        for (lane, &value) in lanes.iter_mut().zip(chunk) {
            *lane += times(value, scale).abs_squared();
        }
    }
    lanes.iter().map(|lane| lane.into_f64()).sum()
}
