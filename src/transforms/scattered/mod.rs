//! Synthesis at scattered points, and its adjoint, by a non-uniform FFT.
//!
//! Continued over the poles, a field is a trigonometric polynomial in both θ and φ: the double
//! Fourier sphere. It is synthesised on an equiangular grid, divided by a narrow kernel's spectrum,
//! resampled twice as finely, and convolved with that kernel at each point (Reinecke, Belkner and
//! Carron 2023). The adjoint takes the transposes of the same steps in reverse.
//!
//! | Step of synthesis | File | Result |
//! |---|---|---|
//! | divide each order by the kernel's spectrum, and synthesise | [`plan`] | the coarse [`grid`] |
//! | divide by the spectrum along meridians, and double the rings | [`meridians`] | the fine grid |
//! | find each point's stencil, and sort by tile | [`sorting`] | a batch of stencils |
//! | sum each stencil's cells, weighted by the kernel | [`interpolation`] | a value at each point |
//!
//! The kernel is the [exponential of a semicircle](crate::kernels::semicircle). A point's stencil
//! is the square of fine cells that the kernel covers when it is centred there.

mod grid;
mod interpolation;
mod meridians;
mod options;
mod plan;
mod sorting;
mod tables;
mod workspace;

pub use options::ScatteredOptions;
pub use plan::Scattered;
