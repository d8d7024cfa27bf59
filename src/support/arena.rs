//! Typed arrays carved from the caller's bytes.
//!
//! Sizes are checked once, against a sum of [`Size::of`](super::size::Size::of), before carving.

use bytemuck::Pod;

use super::byte_order::Reversible;
use super::target::LINE;

/// How many bytes lie between the start of `bytes` and the next cache line: from 0 to 63.
pub(crate) fn misalignment(bytes: &[u8]) -> usize {
    bytes.as_ptr().addr().wrapping_neg() % LINE
}

/// The part of `bytes` from its first aligned address on.
#[inline]
pub(crate) fn align(bytes: &mut [u8]) -> &mut [u8] {
    let skipped = misalignment(bytes).min(bytes.len());
    &mut bytes[skipped..]
}

/// Hands out consecutive writable arrays, each starting on a cache line, with whatever contents the
/// bytes had.
pub(crate) struct Arena<'a>(&'a mut [u8]);

impl<'a> Arena<'a> {
    /// Starts at the first cache line of `bytes`, which may have any alignment.
    #[inline]
    pub fn new(bytes: &'a mut [u8]) -> Self {
        Self(align(bytes))
    }

    /// The next array, of `count` values. The caller has checked that `Size::of::<T>(count)` bytes
    /// are left.
    #[inline(always)]
    pub fn take<T: Pod>(&mut self, count: usize) -> &'a mut [T] {
        let bytes = count * size_of::<T>();
        let (taken, rest) = core::mem::take(&mut self.0).split_at_mut(bytes.next_multiple_of(LINE));
        self.0 = rest;
        bytemuck::cast_slice_mut(&mut taken[..bytes])
    }

    /// Everything not yet taken.
    pub fn rest(self) -> &'a mut [u8] {
        self.0
    }
}

/// Finds again, in the same order, the arrays that an [`Arena`] laid out in aligned bytes.
#[derive(Clone)]
pub(crate) struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    pub fn new(aligned: &'a [u8]) -> Self {
        Self(aligned)
    }

    /// The next array, which must have the type and the `count` with which it was laid out.
    pub fn take<T: Pod>(&mut self, count: usize) -> &'a [T] {
        let bytes = count * size_of::<T>();
        let (taken, rest) = self.0.split_at(bytes.next_multiple_of(LINE));
        self.0 = rest;
        bytemuck::cast_slice(&taken[..bytes])
    }
}

/// A [`Reader`] of tables that a plan image may hold. Code that reads through this also converts
/// them between byte orders.
pub(crate) trait ReadTables<'a> {
    /// As [`Reader::take`].
    fn take<T: Reversible>(&mut self, count: usize) -> &'a [T];
}

impl<'a> ReadTables<'a> for Reader<'a> {
    #[inline(always)]
    fn take<T: Reversible>(&mut self, count: usize) -> &'a [T] {
        Reader::take(self, count)
    }
}
