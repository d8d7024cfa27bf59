//! The sparse Fourier transform u_i = Σ_j exp(2πi x_i·k_j / n) f_j, for points on curves or
//! surfaces.
//!
//! The method is that of Ying, *Sparse Fourier transform via butterfly algorithm* (2009).

mod direct;
mod options;
mod plan;
mod planner;
mod unit_cube;

pub use self::options::{MAX_DOMAIN, SparseFourierOptions};
#[cfg(feature = "std")]
pub use self::plan::transform;
pub use self::plan::{SparseFourier, SparseFourierSummary};
