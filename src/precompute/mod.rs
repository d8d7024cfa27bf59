//! Work that needs a heap: factorizations, and the plans built from them.

pub(crate) mod factors;
pub(crate) mod progress;
