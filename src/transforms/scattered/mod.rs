//! Synthesis at scattered points, and its adjoint, by a non-uniform FFT.
//!
//! Continued over the poles, a field is a trigonometric polynomial in both θ and φ: the double
//! Fourier sphere. It is synthesised on an equiangular grid, divided by a narrow kernel's spectrum,
//! resampled twice as finely, and convolved with that kernel at each point (Reinecke, Belkner and
//! Carron 2023). The adjoint takes the transposes of the same steps in reverse.

mod grid;
mod interpolation;
mod meridians;
mod options;
mod plan;
mod sorting;
mod tables;

pub use options::ScatteredOptions;
pub use plan::Scattered;
