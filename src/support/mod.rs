//! What every layer needs and none owns: errors, sizes, the caller's memory and threads.

pub(crate) mod arena;
pub(crate) mod disjoint;
pub(crate) mod error;
pub(crate) mod memory;
pub(crate) mod size;
pub(crate) mod workers;
