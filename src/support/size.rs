//! Size arithmetic that cannot wrap.

use core::ops::{Add, Mul};

use super::arena::ALIGN;
use crate::{Error, Result};

/// A count that remembers having overflowed, so that a formula needs one check, at its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size(Option<usize>);

impl Size {
    pub const fn new(count: usize) -> Self {
        Self(Some(count))
    }

    /// The bytes that [`Arena::take`](super::arena::Arena::take) uses for `count` values of `T`.
    pub fn of<T>(count: impl Into<Self>) -> Self {
        let bytes = count.into() * size_of::<T>();
        Self(bytes.0.and_then(|bytes| bytes.checked_next_multiple_of(ALIGN)))
    }

    /// Adds the room needed to align a buffer that may start at any address.
    pub fn unaligned(self) -> Self {
        self + (ALIGN - 1)
    }

    /// The larger of two requirements that take turns in one buffer.
    pub fn max(self, other: Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a.max(b)))
    }

    /// The count, unless it is more than one object may span.
    pub fn get(self) -> Result<usize> {
        self.0.filter(|&count| isize::try_from(count).is_ok()).ok_or(Error::SizeOverflow)
    }
}

impl From<usize> for Size {
    fn from(count: usize) -> Self {
        Self::new(count)
    }
}

impl<R: Into<Size>> Add<R> for Size {
    type Output = Self;

    fn add(self, other: R) -> Self {
        Self(self.0.zip(other.into().0).and_then(|(a, b)| a.checked_add(b)))
    }
}

impl<R: Into<Size>> Mul<R> for Size {
    type Output = Self;

    fn mul(self, other: R) -> Self {
        Self(self.0.zip(other.into().0).and_then(|(a, b)| a.checked_mul(b)))
    }
}
