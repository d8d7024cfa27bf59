//! What a caller may ask of a tensor butterfly.

use crate::precompute::options::{ButterflyOptions, Verification};
use crate::support::checks::require_at_least_one;
use crate::support::error::require_at_most;
use crate::{Result, SimdLevel};

/// The most proxies that a caller may ask for.
const MAX_PROXIES: usize = 1 << 16;

/// The options of a [`TensorButterfly`](crate::tensor::TensorButterfly). Start from [`Default`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TensorOptions {
    /// The relative l2 error allowed in a product with a random vector. The default is 1e-12 in
    /// double precision and 1e-5 in single.
    pub tolerance: Option<f64>,
    /// For experts: the most points of the longest axis in a leaf, which sets the depth. By default
    /// that is the one at which sampled ranks promise the least memory.
    pub leaf_size: Option<usize>,
    /// For experts: the points that stand for the opposite box in each decomposition, beside its
    /// corners; at most 65,536. By default they grow until random points confirm the result.
    pub proxies: Option<usize>,
    /// Threads for the build; 1 by default. The result does not depend on them.
    pub threads: usize,
    /// The most bytes that the plan may take. The default is 4096 entries for each row and each
    /// column, and at most 4 GiB.
    pub memory_budget: Option<usize>,
    /// Fixes the random samples.
    pub seed: u64,
    /// Forces an instruction set in place of the best one.
    pub simd: Option<SimdLevel>,
    /// Which entries the plan is compared with.
    pub verification: Verification,
    /// Groups each axis's indices by their lowest bits, in place of their highest. That gives a
    /// discrete Fourier transform ranks of 1, and suits few other kernels. Vectors and the callback
    /// keep their order.
    pub bit_reversal: bool,
}

impl Default for TensorOptions {
    fn default() -> Self {
        Self {
            tolerance: None,
            leaf_size: None,
            proxies: None,
            threads: 1,
            memory_budget: None,
            seed: 0,
            simd: None,
            verification: Verification::Auto,
            bit_reversal: false,
        }
    }
}

impl TensorOptions {
    /// Checks the experts' options, and returns those that a matrix has too.
    pub(super) fn check(&self) -> Result<ButterflyOptions<'static>> {
        let Self { tolerance, leaf_size, proxies, threads, memory_budget, seed, simd, .. } = *self;
        require_at_least_one!(leaf_size = leaf_size.unwrap_or(1))?;
        require_at_least_one!(proxies = proxies.unwrap_or(1))?;
        require_at_most("proxies", proxies.unwrap_or(0), MAX_PROXIES)?;
        Ok(ButterflyOptions { tolerance, threads, memory_budget, seed, simd, ..Default::default() })
    }
}
