//! Fourier integral operators u(x) = Σ_k a(x, k) exp(2πi Φ(x, k)) f(k), in two or three dimensions.
//!
//! The method is that of Candès, Demanet and Ying, *A fast butterfly algorithm for the computation
//! of Fourier integral operators* (2009), whose equation numbers are used here. Phases are in
//! turns.

mod amplitude;
mod direct;
mod faces;
mod kernel;
mod lattice;
mod options;
mod plan;
mod planner;
mod polar;
mod product;

pub use self::kernel::{FioKernel, Points};
pub use self::options::{FioMethod, FioOptions, MAX_POINTS};
pub use self::plan::{Fio, FioSummary};
