//! Size arithmetic that cannot wrap.

use core::fmt::Debug;
use core::ops::{Add, Mul};

use super::refusal::{Values, explain};
use super::target::LINE;
use crate::{Error, Result};

/// A count that saturates far above any valid one, so that a formula needs one check, at its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size(usize);

impl Size {
    pub const fn new(count: usize) -> Self {
        Self(count)
    }

    /// The bytes that [`Arena::take`](super::arena::Arena::take) uses for `count` values of `T`.
    pub fn of<T>(count: impl Into<Self>) -> Self {
        Self((count.into() * size_of::<T>()).unaligned().0 / LINE * LINE)
    }

    /// Adds the room needed to align a buffer that may start at any address.
    pub fn unaligned(self) -> Self {
        self + (LINE - 1)
    }

    /// The larger of two requirements that take turns in one buffer.
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// The lower of two bounds.
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// The count, unless it is more than one object may span.
    pub fn get(self) -> Result<usize> {
        isize::try_from(self.0).map(|_| self.0).map_err(|_| overflow())
    }

    /// As [`Self::get`]. An overflow is blamed on these `arguments`, each a name and its value.
    #[inline(always)]
    pub fn get_for(self, arguments: &[(&'static str, &dyn Debug)]) -> Result<usize> {
        self.get().map_err(|error| explain!(error, "{}, which is too many", Values(arguments)))
    }
}

/// The refusal of a size that no single argument is to blame for.
#[inline]
pub(crate) fn overflow() -> Error {
    explain!(Error::SizeOverflow, "the sizes given are too large together: lower the largest")
}

impl From<usize> for Size {
    fn from(count: usize) -> Self {
        Self::new(count)
    }
}

impl<R: Into<Size>> Add<R> for Size {
    type Output = Self;

    fn add(self, other: R) -> Self {
        Self(self.0.saturating_add(other.into().0))
    }
}

impl<R: Into<Size>> Mul<R> for Size {
    type Output = Self;

    fn mul(self, other: R) -> Self {
        Self(self.0.saturating_mul(other.into().0))
    }
}
