//! Work that needs a heap: factorizations, and the plans built from them.

pub(crate) mod driver;
pub(crate) mod entries;
pub(crate) mod factors;
pub(crate) mod from_entries;
pub(crate) mod legendre_values;
pub(crate) mod options;
pub(crate) mod ordering;
pub(crate) mod progress;
pub(crate) mod random;
pub(crate) mod svd_butterfly;
