//! The transforms that users call.

pub mod cmp;
mod fft_image;
pub mod fio;
#[cfg(feature = "std")]
pub(crate) mod geodetic;
pub mod legendre;
pub(crate) mod method;
pub(crate) mod open;
pub(crate) mod point;
pub mod radon;
pub(crate) mod scattered;
pub mod sparse_fourier;
pub(crate) mod spectral;
pub(crate) mod sphere;
