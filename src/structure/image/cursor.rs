//! Reading arrays from bytes that cannot be trusted.

use bytemuck::Pod;

use crate::support::arena::{ReadTables, Reader};
use crate::support::byte_order::Reversible;
use crate::{Error, Result};

/// Every array starts at a multiple of this many bytes from the image's start.
pub(crate) const PADDING: usize = 32;

/// Refuses an image in which `part` breaks the format's rules.
pub(crate) fn require_valid(valid: bool, part: &'static str) -> Result<()> {
    if valid { Ok(()) } else { Err(Error::PlanDamaged(part)) }
}

/// The consecutive padded arrays of a body. Code that reads through this also converts the body
/// between byte orders.
pub(crate) trait Arrays<'a> {
    type Tables: ReadTables<'a>;

    /// Takes the next array, of `count` elements, and its padding. Refuses one that the image is
    /// too short for.
    fn array<T: Reversible>(&mut self, count: impl TryInto<usize>) -> Result<&'a [T]>;

    /// Takes a microcontroller's tables, which fill so many `bytes`: a whole number of cache lines.
    fn tables(&mut self, bytes: usize) -> Result<Self::Tables>;

    /// Whether all bytes have been taken.
    fn is_empty(&self) -> bool;

    /// Takes the next array, of one element.
    fn record<T: Reversible>(&mut self) -> Result<&'a T> {
        self.array(1)?.first().ok_or(Error::PlanDamaged("the length of an array"))
    }

    /// Refuses bytes that nothing accounts for.
    fn finish(&self) -> Result<()> {
        require_valid(self.is_empty(), "the length of the body")
    }
}

/// Takes [`Arrays`] in this processor's byte order, without copying.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// The bytes not yet taken.
    pub fn rest(&self) -> &'a [u8] {
        self.0
    }

    fn take<T: Pod>(&mut self, count: impl TryInto<usize>) -> Result<&'a [T]> {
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
}

impl<'a> Arrays<'a> for Cursor<'a> {
    type Tables = Reader<'a>;

    #[inline(always)]
    fn array<T: Reversible>(&mut self, count: impl TryInto<usize>) -> Result<&'a [T]> {
        self.take(count)
    }

    #[inline(always)]
    fn tables(&mut self, bytes: usize) -> Result<Reader<'a>> {
        self.take(bytes).map(Reader::new)
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
