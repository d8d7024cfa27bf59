//! Typed arrays carved from the caller's bytes.
//!
//! Sizes are checked once, against a sum of [`Size::of`](super::size::Size::of), before carving.

use bytemuck::Pod;

use super::target::LINE;

/// How many of `bytes` come before an aligned address.
pub(crate) fn misalignment(bytes: &[u8]) -> usize {
    bytes.as_ptr().addr().wrapping_neg() % LINE
}

/// The part of `bytes` from its first aligned address on.
#[inline]
pub(crate) fn align(bytes: &mut [u8]) -> &mut [u8] {
    let skipped = misalignment(bytes).min(bytes.len());
    &mut bytes[skipped..]
}

/// Hands out consecutive writable arrays, with whatever contents the bytes had.
pub(crate) struct Arena<'a>(&'a mut [u8]);

impl<'a> Arena<'a> {
    #[inline]
    pub fn new(bytes: &'a mut [u8]) -> Self {
        Self(align(bytes))
    }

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

    pub fn take<T: Pod>(&mut self, count: usize) -> &'a [T] {
        let bytes = count * size_of::<T>();
        let (taken, rest) = self.0.split_at(bytes.next_multiple_of(LINE));
        self.0 = rest;
        bytemuck::cast_slice(&taken[..bytes])
    }
}
