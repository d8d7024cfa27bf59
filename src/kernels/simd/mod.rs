//! Vectors of reals, generic over precision and instruction set.
//!
//! A kernel implements [`pulp::WithSimd`], computes with [`Pack`], and is entered through
//! [`SimdLevel::run`]. Everything that it calls must be `#[inline(always)]`, closures included, or
//! it is compiled without the instruction set.

mod cache;
mod complex;
mod double;
#[cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(dead_code, reason = "without vectors no codelet is chosen")
)]
mod entry;
mod level;
mod lookup;
mod pack;
mod real;
mod shuffle;
#[cfg(target_arch = "x86_64")]
mod xsave;

pub(crate) use cache::{
    LINE, PREFETCHES, PrefetchQueue, Region, Writes, prefetch, prefetch_line, prefetch_scattered,
};
pub(crate) use complex::{Element, Slot, slots};
pub(crate) use entry::{Codelet, Entry};
pub use level::SimdLevel;
pub(crate) use pack::{MAX_LANES, Pack, overlapping_starts};
pub use real::Real;
pub(crate) use real::Vectorised;
pub(crate) use shuffle::pair_in_lane;
