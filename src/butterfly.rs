//! Matrices compressed as butterflies: built once, saved if wanted, and applied without a heap.

#[cfg(feature = "std")]
pub use crate::precompute::options::{Algorithm, ButterflyOptions, Fill, Points, Verification};
#[cfg(feature = "std")]
pub use crate::precompute::svd_butterfly::products::Product;
pub use crate::structure::butterfly::stored::{Butterfly, Summary};
