//! The wave equation uₜₜ = ∇·(c²∇u) on the periodic unit square, in steps far past the CFL limit.
//!
//! A plan computes one step for all data, and can be saved.

// After Demanet and Ying, *Fast Wave Computation via Fourier Integral Operators*. With P² =
// −∇·(c²∇), real data become g = u − i P⁻¹ uₜ, and a step is the Fourier integral operator
//
//     (exp(iPτ) g)(x) = Σ_ξ a(x, ξ) exp(2πi (x·ξ + |ξ| Ψ(x, arg ξ))) ĝ(ξ).
//
// P is real, so the paper's second operator is the conjugate of this one. Inside, speeds are over
// their mean, and times are multiplied by it.
//
// Each file uses only those before it:
//
// 1. `medium`, `rays`: the speed, and how soon it focuses waves.
// 2. `options`, `band`: what the caller asks, and the band that data need.
// 3. `phase`: Ψ.
// 4. `column`: the exact step of one plane wave, from which the amplitude a is fitted.
// 5. `wedge`: the operator in separated form, on wedges of frequencies.
// 6. `image`: the saved form.
// 7. `sum`: one wedge's nonuniform FFT.
// 8. `plan`: the public plan, and its steps.
// 9. `build`: its precomputation.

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
