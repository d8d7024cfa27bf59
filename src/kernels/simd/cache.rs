//! Keeping memory traffic out of the arithmetic's way: fetching early, and writing past the cache.
//!
//! One core reads memory at a fraction of the rate at which the kernels consume data, so a stage
//! that waited for its input would take about as long again.

#![allow(unsafe_code)]

use pulp::Simd;

use super::Pack;
use crate::Real;
pub(crate) use crate::support::target::LINE;

/// Whether [`prefetch_line`] does anything.
pub(crate) const PREFETCHES: bool = cfg!(target_arch = "x86_64");

/// Hints that the line at `address` will be wanted after the present kernel. It goes to the
/// second-level cache, to leave the kernel's own data alone.
#[inline(always)]
pub(crate) fn prefetch_line(address: usize) {
    #[cfg(target_arch = "x86_64")]
    {
        use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        // SAFETY: a prefetch never faults, whatever the address, and every x86-64 has SSE.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::without_provenance(address)) }
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// [`prefetch_line`] for `count` values.
#[inline(always)]
pub(crate) fn prefetch<T>(values: *const T, count: usize) {
    for offset in (0..count * size_of::<T>()).step_by(LINE) {
        prefetch_line(values.addr().wrapping_add(offset));
    }
}

/// As `address` rises, by at most [`PrefetchQueue::STEP_BYTES`] at a time, fetches each 32 KiB that it
/// passes through, eight pages abreast. The hardware follows each page on its own, so this draws
/// more from memory than one stream can.
#[inline(always)]
pub(crate) fn prefetch_scattered(address: usize) {
    const PAGE: usize = 4096;
    const PAGES: usize = 8;
    let window = address / (PAGES * PAGE) * (PAGES * PAGE);
    let step = (address - window) / PrefetchQueue::STEP_BYTES;
    let first = window + step % PAGES * PAGE + step / PAGES * PrefetchQueue::STEP_BYTES;
    (0..PrefetchQueue::STEP_BYTES).step_by(LINE).for_each(|offset| prefetch_line(first + offset));
}

/// Memory that will soon be used. It is never read through this.
#[derive(Clone, Copy, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Region {
    pub address: usize,
    pub bytes: usize,
}

impl Region {
    #[inline(always)]
    pub fn new<T>(first: *const T, count: usize) -> Self {
        Self { address: first.addr(), bytes: count * size_of::<T>() }
    }

    #[inline(always)]
    pub fn of<T>(values: &[T]) -> Self {
        Self::new(values.as_ptr(), values.len())
    }
}

/// Regions that a kernel fetches a little at a time, between its own operations. Asking for them
/// all at once would stall it.
#[derive(Clone, Copy, Default)]
pub(crate) struct PrefetchQueue<'a> {
    /// What is left of the region being fetched.
    current: Region,
    rest: &'a [Region],
}

impl<'a> PrefetchQueue<'a> {
    /// The bytes that one [`Self::step`] fetches.
    pub const STEP_BYTES: usize = 4 * LINE;

    #[inline(always)]
    pub fn new(regions: &'a [Region]) -> Self {
        Self { current: Region::default(), rest: regions }
    }

    /// Fetches the next few lines.
    #[inline(always)]
    pub fn step(&mut self) {
        if !PREFETCHES {
            return;
        }
        if self.current.bytes == 0 {
            let Some((&next, rest)) = self.rest.split_first() else { return };
            (self.current, self.rest) = (next, rest);
        }
        for offset in (0..Self::STEP_BYTES).step_by(LINE) {
            prefetch_line(self.current.address.wrapping_add(offset));
        }
        self.current.address = self.current.address.wrapping_add(Self::STEP_BYTES);
        self.current.bytes = self.current.bytes.saturating_sub(Self::STEP_BYTES);
    }

    /// A line to fetch in each of the next `iterations`, for a loop too tight for [`Self::step`]. Once
    /// nothing is left, one address repeats.
    #[inline(always)]
    pub fn lines(&mut self, iterations: usize) -> impl Iterator<Item = usize> + use<> {
        if let (0, Some((&next, rest))) = (self.current.bytes, self.rest.split_first()) {
            (self.current, self.rest) = (next, rest);
        }
        let Region { address, bytes } = self.current;
        let taken = bytes.min(iterations * LINE);
        self.current = Region { address: address.wrapping_add(taken), bytes: bytes - taken };
        // That address must be mapped, or some processors walk the page tables for each hint.
        static IDLE: u8 = 0;
        let (first, stride) =
            if bytes == 0 { ((&raw const IDLE).addr(), 0) } else { (address, LINE) };
        (0..iterations).map(move |i| first.wrapping_add(i * stride))
    }
}

/// An output this large would leave one core's share of the last-level cache before it is read.
const STREAM_FROM: usize = 14 << 20;

/// How a large output is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Writes {
    /// By ordinary stores.
    Cached,
    /// Whole lines go straight to memory, which saves reading them first.
    Streamed,
}

impl Writes {
    /// The better way to write this many `bytes` before any is read.
    pub fn for_bytes(bytes: usize) -> Self {
        if bytes >= STREAM_FROM { Self::Streamed } else { Self::Cached }
    }

    /// Runs `work`, and makes what it streamed visible to this thread and to others.
    #[inline(always)]
    pub fn fenced(self, work: impl FnOnce()) {
        work();
        #[cfg(target_arch = "x86_64")]
        if self == Self::Streamed {
            // SAFETY: every x86-64 has SSE.
            unsafe { core::arch::x86_64::_mm_sfence() }
        }
    }
}

impl<T: Real, S: Simd> Pack<T, S> {
    /// [`Self::store`], streamed if `writes` says so and the instruction set and alignment allow.
    ///
    /// # Safety
    /// This must run within [`Writes::fenced`], and until that ends nothing else may use these
    /// values.
    #[inline(always)]
    pub unsafe fn write(self, writes: Writes, values: &mut [T]) {
        let values = &mut values[..Self::LANES];
        #[cfg(target_arch = "x86_64")]
        if writes == Writes::Streamed && values.as_ptr().addr().is_multiple_of(size_of_val(values))
        {
            use core::any::Any;
            use core::arch::x86_64::{_mm256_stream_pd, _mm512_stream_pd};

            let simd: &dyn Any = &self.simd;
            let target: *mut f64 = values.as_mut_ptr().cast();
            if simd.is::<pulp::x86::V4>() {
                // SAFETY: the token proves AVX-512; the target is one aligned, borrowed vector.
                return unsafe { _mm512_stream_pd(target, bytemuck::cast(self.raw)) };
            }
            if simd.is::<pulp::x86::V3>() {
                // SAFETY: the same, for AVX.
                return unsafe { _mm256_stream_pd(target, bytemuck::cast(self.raw)) };
            }
        }
        let _ = writes;
        self.store(values);
    }
}
