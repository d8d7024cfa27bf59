//! What every layer needs and none owns: errors, sizes and the caller's memory.

pub(crate) mod arena;
pub(crate) mod error;
pub(crate) mod memory;
pub(crate) mod size;
