//! Tensor butterflies: oscillatory operators between grids of one to six dimensions, built once,
//! saved if wanted, and applied without a heap.

#[cfg(feature = "std")]
pub use crate::precompute::options::Verification;
#[cfg(feature = "std")]
pub use crate::precompute::tensor::options::TensorOptions;
pub use crate::structure::butterfly::tensor::TensorButterfly;
pub use crate::structure::butterfly::tensor::tree::MAX_AXES;
