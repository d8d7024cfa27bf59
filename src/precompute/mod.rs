//! Work that needs a heap: factorizations, and the plans built from them.

pub(crate) mod accuracy;
mod atomic_write;
pub(crate) mod destination;
pub(crate) mod entries;
pub(crate) mod factors;
pub(crate) mod files;
pub(crate) mod from_entries;
pub(crate) mod id_butterfly;
pub(crate) mod legendre;
pub(crate) mod legendre_values;
pub(crate) mod low_rank;
pub(crate) mod options;
pub(crate) mod ordering;
pub(crate) mod precision;
mod quadtree;
pub(crate) mod request;
pub(crate) mod skeleton;
pub(crate) mod svd_butterfly;
pub(crate) mod tensor;
pub(crate) mod tile;
