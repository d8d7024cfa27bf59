//! Where a plan's tables live: in the caller's memory or on the heap.

use super::arena::{ALIGN, align};
use super::error::require_len;
use super::size::Size;
use crate::Result;

/// Aligned, immutable bytes. One plan type serves both kinds of owner.
pub(crate) enum Memory<'a> {
    Borrowed(&'a [u8]),
    #[cfg(feature = "std")]
    Owned(AlignedBytes),
}

impl<'a> Memory<'a> {
    /// Has `fill` write `size` bytes into `memory`, which must hold `size.unaligned()`.
    pub fn fill_in(memory: &'a mut [u8], size: Size, fill: impl FnOnce(&mut [u8])) -> Result<Self> {
        require_len("memory", size.unaligned().get()?, memory.len())?;
        let bytes = &mut align(memory)[..size.get()?];
        fill(bytes);
        Ok(Self::Borrowed(bytes))
    }

    /// Has `fill` write `size` newly allocated bytes.
    #[cfg(feature = "std")]
    pub fn fill_new(size: Size, fill: impl FnOnce(&mut [u8])) -> Result<Self> {
        let mut bytes = AlignedBytes::zeroed(size.get()?)?;
        fill(bytes.as_mut());
        Ok(Self::Owned(bytes))
    }

    pub fn bytes(&self) -> &[u8] {
        let bytes = match self {
            Self::Borrowed(bytes) => *bytes,
            #[cfg(feature = "std")]
            Self::Owned(bytes) => bytes.as_ref(),
        };
        debug_assert!(bytes.as_ptr().addr().is_multiple_of(ALIGN));
        bytes
    }
}

/// Heap bytes that start on a cache line. Allocation reports failure instead of aborting.
#[cfg(feature = "std")]
pub(crate) struct AlignedBytes {
    lines: std::vec::Vec<Line>,
    len: usize,
}

#[cfg(feature = "std")]
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
struct Line([u8; ALIGN]);

#[cfg(feature = "std")]
impl AlignedBytes {
    pub fn zeroed(len: usize) -> Result<Self> {
        let count = len.div_ceil(ALIGN);
        let mut lines = std::vec::Vec::new();
        lines.try_reserve_exact(count).map_err(|_| crate::Error::OutOfMemory)?;
        lines.resize(count, Line([0; ALIGN]));
        Ok(Self { lines, len })
    }
}

#[cfg(feature = "std")]
impl AsRef<[u8]> for AlignedBytes {
    fn as_ref(&self) -> &[u8] {
        &bytemuck::cast_slice(&self.lines)[..self.len]
    }
}

#[cfg(feature = "std")]
impl AsMut<[u8]> for AlignedBytes {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut bytemuck::cast_slice_mut(&mut self.lines)[..self.len]
    }
}
