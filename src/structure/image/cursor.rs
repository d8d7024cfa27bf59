//! Reading arrays from bytes that cannot be trusted.

use bytemuck::Pod;

use crate::{Error, Result};

/// Every array starts at a multiple of this many bytes from the image's start.
pub(crate) const PADDING: usize = 32;

/// Refuses an image in which `part` breaks the format's rules.
pub(crate) fn require_valid(valid: bool, part: &'static str) -> Result<()> {
    if valid { Ok(()) } else { Err(Error::PlanDamaged(part)) }
}

/// Takes consecutive padded arrays from an image, without copying.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// Takes the next array, of `count` elements, and its padding. Refuses one that the image is
    /// too short for.
    pub fn array<T: Pod>(&mut self, count: impl TryInto<usize>) -> Result<&'a [T]> {
        let take = || {
            let bytes = count.try_into().ok()?.checked_mul(size_of::<T>())?;
            let (padded, rest) =
                self.0.split_at_checked(bytes.checked_next_multiple_of(PADDING)?)?;
            Some((bytemuck::try_cast_slice(padded.get(..bytes)?).ok()?, rest))
        };
        let (array, rest) = take().ok_or(Error::PlanDamaged("the length of an array"))?;
        self.0 = rest;
        Ok(array)
    }

    /// Takes the next array, of one element.
    pub fn record<T: Pod>(&mut self) -> Result<&'a T> {
        self.array(1)?.first().ok_or(Error::PlanDamaged("the length of an array"))
    }

    /// The bytes not yet taken.
    pub fn rest(&self) -> &'a [u8] {
        self.0
    }

    /// Refuses bytes that nothing accounts for.
    pub fn finish(self) -> Result<()> {
        require_valid(self.0.is_empty(), "the length of the body")
    }
}
