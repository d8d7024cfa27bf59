//! What a saved plan leaves to whoever opens it.

use crate::support::workers::Workers;
use crate::{Result, SimdLevel};

/// The most memory that the C interface adds to the tables of a plan opened from an image, on any
/// target. The interface asserts it, and the command counts on it when it emits a plan.
#[doc(hidden)]
pub const HANDLE_BYTES: usize = 1024;

/// [`HANDLE_BYTES`] on a microcontroller.
#[doc(hidden)]
pub const MICROCONTROLLER_HANDLE_BYTES: usize = 256;

/// How a plan that is opened from an image runs, which the image does not record. Start from
/// [`OpenOptions::default`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OpenOptions {
    /// The threads that a sphere transform uses, the caller's included; 1 by default.
    pub threads: usize,
    /// The instruction set; by default the best that the processor has.
    pub simd: Option<SimdLevel>,
}

impl Default for OpenOptions {
    fn default() -> Self {
        Self { threads: 1, simd: None }
    }
}

impl OpenOptions {
    /// Checks both options, and returns the instruction set to use.
    pub(crate) fn check(&self) -> Result<SimdLevel> {
        Workers::check(self.threads)?;
        SimdLevel::resolve(self.simd)
    }
}
