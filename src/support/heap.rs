//! Vectors whose allocation reports failure instead of aborting the host.

use std::vec::Vec;

use super::refusal::explain;
use crate::{Error, Result};

/// The error for `count` values of `T` that the system would not provide.
pub(crate) fn refused<T>(count: usize) -> Error {
    refused_block(count, size_of::<T>())
}

#[cold]
#[inline(never)]
fn refused_block(count: usize, value_bytes: usize) -> Error {
    let bytes = count as u128 * value_bytes as u128;
    explain!(Error::OutOfMemory, "a block of {bytes} bytes was refused")
}

/// An empty vector with room for exactly `capacity` values. It is kept out of line, so that it is
/// compiled once for each type and not into each [`collect`].
#[inline(never)]
pub(crate) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(capacity).map_err(|_| refused::<T>(capacity))?;
    Ok(values)
}

/// Empties `values`, and leaves room for at least `capacity`.
pub(crate) fn clear_for<T>(values: &mut Vec<T>, capacity: usize) -> Result<()> {
    values.clear();
    if values.capacity() < capacity {
        *values = with_capacity(capacity)?;
    }
    Ok(())
}

/// Asks for large pages under a plan's `values`, which are streamed through again and again.
#[allow(unsafe_code)]
pub(crate) fn prefer_large_pages<T>(values: &mut Vec<T>) {
    #[allow(dead_code, reason = "only Linux on x86-64 is asked")]
    const LARGE_PAGE_BYTES: usize = 2 << 20;
    let first = values.as_mut_ptr().cast::<u8>();
    let bytes = values.capacity() * size_of::<T>();
    #[cfg(all(target_os = "linux", target_arch = "x86_64", not(miri)))]
    if bytes >= 2 * LARGE_PAGE_BYTES {
        use core::ffi::{c_int, c_void};
        unsafe extern "C" {
            fn madvise(address: *mut c_void, len: usize, advice: c_int) -> c_int;
        }
        const PAGE_BYTES: usize = 4096;
        const MADV_HUGEPAGE: c_int = 14;
        // Whole pages are covered, since a mapping that is advised in part can no longer be grown.
        let before = first.addr() % PAGE_BYTES;
        // SAFETY: the advice changes no contents and no protection, and may be ignored.
        unsafe { madvise(first.wrapping_sub(before).cast(), before + bytes, MADV_HUGEPAGE) };
    }
    let _ = (first, bytes);
}

/// `len` copies of `value`.
pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut values = with_capacity(len)?;
    values.resize(len, value);
    Ok(values)
}

/// [`filled`], for values that are visited out of order, and so would miss the TLB in small pages.
#[cfg(feature = "waves")]
pub(crate) fn filled_in_large_pages<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut values = with_capacity(len)?;
    prefer_large_pages(&mut values);
    values.resize(len, value);
    Ok(values)
}

/// The `items`, in one allocation of exactly their number.
pub(crate) fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut values = with_capacity(items.len())?;
    values.extend(items);
    Ok(values)
}

/// A vector of one `value`.
pub(crate) fn single<T>(value: T) -> Result<Vec<T>> {
    collect(core::iter::once(value))
}

/// Checks that `bytes` are to be had, before a call into code that aborts if they are not.
pub(crate) fn require_room(bytes: usize) -> Result<()> {
    // The compiler may assume that an unused allocation succeeds.
    with_capacity::<u8>(bytes).map(|room| drop(core::hint::black_box(room)))
}

/// Appends `value`. The capacity doubles when it runs out, as with `Vec::push`.
pub(crate) fn push<T>(values: &mut Vec<T>, value: T) -> Result<()> {
    values.try_reserve(1).map_err(|_| refused::<T>(values.len().saturating_mul(2)))?;
    values.push(value);
    Ok(())
}

/// An array of values that each may fail to be made.
#[cfg(feature = "waves")]
pub(crate) fn try_array<T: Default, const N: usize>(
    mut value: impl FnMut(usize) -> Result<T>,
) -> Result<[T; N]> {
    let mut values = core::array::from_fn(|_| T::default());
    for (index, slot) in values.iter_mut().enumerate() {
        *slot = value(index)?;
    }
    Ok(values)
}
