//! What every layer needs and none owns: errors, sizes, the caller's memory and threads.

pub(crate) mod arena;
pub(crate) mod byte_order;
pub(crate) mod checks;
pub(crate) mod disjoint;
pub(crate) mod error;
#[cfg(feature = "std")]
pub(crate) mod field_buffers;
#[cfg(feature = "std")]
pub(crate) mod heap;
pub(crate) mod memory;
#[cfg(feature = "std")]
mod pool;
#[cfg(feature = "std")]
pub(crate) mod progress;
pub(crate) mod refusal;
pub(crate) mod size;
#[cfg(feature = "std")]
pub(crate) mod sort;
pub(crate) mod target;
#[cfg(feature = "waves")]
pub(crate) mod team;
pub(crate) mod unroll;
pub(crate) mod workers;
pub(crate) mod workspace;
