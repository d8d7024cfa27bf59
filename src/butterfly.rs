//! Matrices compressed as butterflies: built once, saved if wanted, and applied without a heap.

pub use crate::structure::butterfly::Butterfly;
pub use crate::structure::stored::Summary;
