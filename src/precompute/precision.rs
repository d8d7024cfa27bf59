//! Choosing the precision in which factors are stored.

use core::ops::RangeInclusive;

use crate::Scalar;

/// The least relative error that leaves room for rounding the factors to single precision. That
/// costs a butterfly about 1e-7, and so adds under a tenth to what a build aims at.
const LEAST_SINGLE_ERROR: f64 = 1e-6;
/// The root-mean-square entries of a matrix whose factors neither overflow in single precision, nor
/// lose anything that counts to underflow, at any shape.
const SINGLE_MAGNITUDES: RangeInclusive<f64> = 1e-24..=1e24;

/// How the entries of factors are stored. Vectors and sums always have the matrix's own type.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Precision {
    /// In the matrix's own type.
    #[default]
    Full,
    /// In single precision, for a matrix in double.
    Single,
}

impl Precision {
    /// The lowest that serves a relative `error`, in a matrix of `T` whose root-mean-square entry
    /// is about `magnitude`.
    pub fn for_error<T: Scalar>(error: f64, magnitude: f64) -> Self {
        let is_enough = error >= LEAST_SINGLE_ERROR && SINGLE_MAGNITUDES.contains(&magnitude);
        if is_enough && size_of::<T::Real>() > size_of::<f32>() { Self::Single } else { Self::Full }
    }

    /// The bytes of one stored entry of a matrix of `T`.
    pub fn entry_bytes<T>(self) -> usize {
        match self {
            Self::Full => size_of::<T>(),
            Self::Single => size_of::<T>() / 2,
        }
    }
}
