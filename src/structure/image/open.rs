//! Taking an image into use: where it lies, or converted on a big-endian processor.

#[cfg(all(feature = "std", target_endian = "big"))]
use super::convert::{Native, reversed};
use super::{Format, PlanKind, check};
use crate::Result;
#[cfg(feature = "std")]
use crate::support::memory::AlignedBytes;
use crate::support::memory::Memory;
#[cfg(all(feature = "std", target_endian = "big"))]
use crate::support::memory::Saved;

/// Checks an `image` as far as its body, for use where it lies. Returns it without whatever
/// follows it.
#[inline(always)]
pub(crate) fn in_place<F: Format>(image: &[u8]) -> Result<&[u8]> {
    PlanKind::require_usable_in_place()?;
    check(image, F::KIND)
}

/// As [`in_place`], but converts the `image` if this processor must and can.
#[inline(always)]
pub(crate) fn borrow<F: Format>(image: &[u8]) -> Result<Memory<'_>> {
    #[cfg(all(feature = "std", target_endian = "big"))]
    return check(image, F::KIND).and_then(|image| {
        let native = reversed::<F>(image, Native::Result)?;
        Ok(Memory::Converted(native, Saved::Borrowed(image)))
    });
    #[cfg(not(all(feature = "std", target_endian = "big")))]
    in_place::<F>(image).map(Memory::Borrowed)
}

/// As [`borrow`], for an `image` on the heap with nothing after it.
#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn adopt<F: Format>(image: AlignedBytes) -> Result<Memory<'static>> {
    check(image.as_ref(), F::KIND)?;
    #[cfg(target_endian = "big")]
    return reversed::<F>(image.as_ref(), Native::Result)
        .map(|native| Memory::Converted(native, Saved::Owned(image)));
    #[cfg(target_endian = "little")]
    Ok(Memory::Owned(image))
}
