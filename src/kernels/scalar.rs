//! The four kinds of matrix entry.

use core::fmt::Debug;

use bytemuck::Pod;
use num_complex::{Complex, ComplexFloat};
use num_traits::NumAssign;

use crate::support::byte_order::Reversible;
use crate::support::refusal::{explain, require_each};
use crate::{Error, Real, Result};

/// `f32`, `f64`, or a complex number of either. No other type can implement it.
pub trait Scalar:
    ComplexFloat<Real: Real> + NumAssign + Pod + Default + Debug + Send + Sync
{
    /// The reals in one value: 1, or 2 if it is complex.
    #[doc(hidden)]
    const PARTS: usize;

    /// The value `re` + i `im`. A real type drops `im`.
    #[doc(hidden)]
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;

    /// |self|².
    #[doc(hidden)]
    #[inline(always)]
    fn abs_squared(self) -> Self::Real {
        let square = self.re() * self.re();
        if Self::PARTS == 1 { square } else { square + self.im() * self.im() }
    }
}

impl<T: Real> Scalar for T {
    const PARTS: usize = 1;

    #[inline(always)]
    fn from_parts(re: T, _: T) -> Self {
        re
    }
}

impl<T: Real> Scalar for Complex<T> {
    const PARTS: usize = 2;

    #[inline(always)]
    fn from_parts(re: T, im: T) -> Self {
        Self::new(re, im)
    }
}

impl<T: Scalar> Reversible for T {
    fn reverse_bytes(&mut self) {
        let parts = bytemuck::bytes_of_mut(self).chunks_exact_mut(size_of::<T::Real>());
        parts.for_each(<[u8]>::reverse);
    }
}

/// The same number in another precision. A real `B` drops the imaginary part.
#[cfg(feature = "std")]
pub(crate) fn convert<A: Scalar, B: Scalar>(value: A) -> B {
    use crate::kernels::simd::Vectorised;
    let part = |part: A::Real| B::Real::from_f64(part.into_f64());
    B::from_parts(part(value.re()), part(value.im()))
}

/// Whether no value is NaN or infinite.
pub(crate) fn all_finite<T: Scalar>(values: &[T]) -> bool {
    // A loop that cannot end early is vectorised.
    let reals = bytemuck::cast_slice::<T, T::Real>(values);
    reals.iter().fold(true, |all, &real| all & num_traits::Float::is_finite(real))
}

/// The index of the first value that is NaN or infinite, if there is one.
#[cfg(feature = "std")]
pub(crate) fn first_not_finite<T: Scalar>(values: &[T]) -> Option<usize> {
    if all_finite(values) { None } else { values.iter().position(|&value| !all_finite(&[value])) }
}

/// The type of a stored operator's entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScalarType {
    /// `f32`.
    F32,
    /// `f64`.
    F64,
    /// `Complex<f32>`.
    C32,
    /// `Complex<f64>`.
    C64,
}

impl ScalarType {
    /// The type of `T`.
    pub const fn of<T: Scalar>() -> Self {
        match (T::PARTS, size_of::<T::Real>()) {
            (1, 4) => Self::F32,
            (1, _) => Self::F64,
            (_, 4) => Self::C32,
            _ => Self::C64,
        }
    }

    /// The number that stands for the type in an image.
    #[cfg(feature = "std")]
    pub(crate) fn code(self) -> u32 {
        self as u32
    }

    /// The type that has this `code` in an image.
    pub(crate) fn from_code(code: u32) -> Result<Self> {
        let types = [Self::F32, Self::F64, Self::C32, Self::C64];
        types.get(code as usize).copied().ok_or(Error::PlanDamaged("the type of entries"))
    }

    /// Refuses a plan with entries of this type where the call opens the `wanted` type.
    #[inline]
    pub(crate) fn require(self, wanted: Self) -> Result<()> {
        if self == wanted {
            return Ok(());
        }
        Err(explain!(Error::WrongPlan, "its entries are {self:?}, and the call takes {wanted:?}"))
    }
}

/// Refuses `values` from a callback that are not all finite. `what` names them in the plural.
#[inline]
pub(crate) fn require_finite_results<T: Scalar>(what: &'static str, values: &[T]) -> Result<()> {
    if all_finite(values) { Ok(()) } else { Err(not_finite(what)) }
}

/// The refusal of [`require_finite_results`].
#[inline]
pub(crate) fn not_finite(what: &'static str) -> Error {
    explain!(Error::NotFinite, "the {what} must be finite, and small enough that their sums are")
}

/// Refuses the first of the `values` that is not finite, as `name[index]`.
pub(crate) fn require_finite<T: Scalar>(
    name: &'static str,
    values: &[T],
    rule: &'static str,
) -> Result<()> {
    if all_finite(values) {
        return Ok(());
    }
    require_each(name, values, rule, |value| all_finite(&[*value]))
}
