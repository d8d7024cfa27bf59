//! Asking for memory ahead of its use.

/// Hints that `values` will be wanted after the present kernel, which overlaps the wait with its
/// arithmetic. They go to the second-level cache, to leave the kernel's own data alone.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn prefetch<T>(values: *const T, count: usize) {
    #[cfg(target_arch = "x86_64")]
    for offset in (0..count * size_of::<T>()).step_by(64) {
        use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        // SAFETY: a prefetch never faults, whatever the address, and every x86-64 has SSE.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(values.cast::<i8>().wrapping_add(offset)) }
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = (values, count);
}
