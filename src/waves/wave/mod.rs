//! The wave equation uₜₜ = ∇·(c²∇u) on the periodic unit square, in steps far past the CFL limit.
//!
//! A plan computes one step for all data, and can be saved.

// After Demanet and Ying, *Fast Wave Computation via Fourier Integral Operators*. With P² = −∇·(c²∇),
// real data become g = u − i P⁻¹ uₜ, and a step is the Fourier integral operator
//
//     (exp(iPτ) g)(x) = Σ_ξ a(x, ξ) exp(2πi (x·ξ + |ξ| Ψ(x, arg ξ))) ĝ(ξ).
//
// P is real, so the paper's second operator is the conjugate of this one. Inside, speeds are over
// their mean, and times are multiplied by it.

mod band;
mod build;
mod column;
mod image;
mod medium;
mod options;
mod phase;
mod plan;
mod rays;
mod sum;
mod wedge;

pub use self::band::DataBand;
pub use self::options::{MAX_BAND, MAX_SIDE, WaveLimits, WaveOptions};
pub use self::plan::{Frames, Wave, WaveSummary};
use super::C64;

/// The radius within which frequencies are summed directly: their amplitudes have little in common.
const DIRECT: f64 = 12.0;
