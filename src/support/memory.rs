//! Where a plan's tables live: in the caller's memory or on the heap.

use super::arena::align;
#[cfg(feature = "std")]
use super::arena::misalignment;
use super::error::require_len;
use super::size::Size;
#[cfg(feature = "std")]
use super::target::LINE;
use crate::Result;

/// A plan's immutable bytes, in the caller's memory or on the heap, so that one plan type serves
/// both.
pub(crate) enum Memory<'a> {
    Borrowed(&'a [u8]),
    #[cfg(feature = "std")]
    Owned(AlignedBytes),
    /// A plan image in this processor's byte order, and the same as it is saved.
    #[cfg(all(feature = "std", target_endian = "big"))]
    Converted(AlignedBytes, Saved<'a>),
}

/// A plan image in the byte order of a file.
#[cfg(all(feature = "std", target_endian = "big"))]
pub(crate) enum Saved<'a> {
    Borrowed(&'a [u8]),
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

    /// The bytes, in this processor's byte order.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Borrowed(bytes) => bytes,
            #[cfg(feature = "std")]
            Self::Owned(bytes) => bytes.as_ref(),
            #[cfg(all(feature = "std", target_endian = "big"))]
            Self::Converted(native, _) => native.as_ref(),
        }
    }

    /// The bytes of a plan image, as a file holds them.
    #[inline(always)]
    pub fn saved(&self) -> &[u8] {
        match self {
            #[cfg(all(feature = "std", target_endian = "big"))]
            Self::Converted(_, Saved::Borrowed(bytes)) => bytes,
            #[cfg(all(feature = "std", target_endian = "big"))]
            Self::Converted(_, Saved::Owned(bytes)) => bytes.as_ref(),
            _ => self.bytes(),
        }
    }
}

/// Heap bytes that start on a cache line. Allocation reports failure instead of aborting.
#[cfg(feature = "std")]
pub(crate) struct AlignedBytes {
    /// The allocation. The bytes are `padded[start..]`.
    padded: std::vec::Vec<u8>,
    start: usize,
}

#[cfg(feature = "std")]
impl AlignedBytes {
    pub fn zeroed(len: usize) -> Result<Self> {
        let mut padded = super::heap::with_capacity(Size::new(len).unaligned().get()?)?;
        super::heap::prefer_large_pages(&mut padded);
        let start = misalignment(&padded);
        padded.resize(start + len, 0);
        Ok(Self { padded, start })
    }

    /// Aligns `bytes` within their own allocation, so that a large image never exists twice.
    pub fn from_vec(mut padded: std::vec::Vec<u8>) -> Result<Self> {
        let len = padded.len();
        padded.try_reserve_exact(LINE).map_err(|_| super::heap::refused::<u8>(len + LINE))?;
        padded.shrink_to(len + LINE);
        let start = misalignment(&padded);
        padded.resize(start + len, 0);
        padded.copy_within(..len, start);
        Ok(Self { padded, start })
    }
}

#[cfg(feature = "std")]
impl AsRef<[u8]> for AlignedBytes {
    fn as_ref(&self) -> &[u8] {
        &self.padded[self.start..]
    }
}

#[cfg(feature = "std")]
impl AsMut<[u8]> for AlignedBytes {
    fn as_mut(&mut self) -> &mut [u8] {
        &mut self.padded[self.start..]
    }
}
