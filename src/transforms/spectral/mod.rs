//! Operations on the coefficients of real fields, with no plan and no grid: power spectra, filters,
//! the Laplacian and rotation.
//!
//! Coefficients are orthonormal and lie by order, then by degree ([`Truncation`]). Several fields
//! lie one after another. Imaginary parts at m = 0 are ignored on input, and zero on output.
//!
//! Given `f32` on a microcontroller, nothing here computes in `f64`.

mod filters;
mod power;
mod rotation;
mod truncation;
mod wigner;
mod windows;

pub use filters::{filter, inverse_laplacian, laplacian};
pub use power::{cross_spectrum, power_spectrum};
pub use rotation::{EulerAngles, rotate, rotation_scratch_bytes};
pub(crate) use truncation::Truncation;
pub use windows::Window;
