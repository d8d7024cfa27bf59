//! Fast oscillatory transforms, first among them the spherical harmonic transform.
//!
//! Every transform is *planned*, then *applied*. A plan is immutable and may be shared by threads.
//! Applying it takes the caller's input, output and scratch, and never allocates. Without the
//! default feature `std` the crate needs no operating system and no heap: plans then live in memory
//! that the caller provides.

#![no_std]
#![deny(unsafe_code)]

#[cfg(any(feature = "std", test))]
extern crate std;

pub mod butterfly;
pub mod id;
#[cfg(all(feature = "instances", not(test)))]
mod instances;
mod kernels;
#[cfg(feature = "std")]
mod precompute;
pub mod sphere;
mod structure;
mod support;
pub mod tensor;
mod transforms;
#[cfg(feature = "waves")]
mod waves;

pub use kernels::fft;
pub use kernels::gauss::gauss_legendre;
pub use kernels::scalar::{Scalar, ScalarType};
pub use kernels::simd::{Real, SimdLevel};
pub use num_complex::Complex;
#[cfg(feature = "std")]
#[doc(hidden)]
pub use precompute::destination::{Destination, Stream};
#[cfg(feature = "std")]
pub use precompute::files::PlanFile;
#[cfg(feature = "std")]
pub use precompute::progress::Progress;
pub use structure::image::PlanKind;
pub use structure::krylov::Convergence;
pub use structure::operator::Operator;
pub use structure::partition;
pub use support::error::{Error, Result};
#[doc(hidden)]
pub use support::refusal::ShortText;
pub use support::target::MICROCONTROLLER;
pub use transforms::fio;
pub use transforms::legendre;
pub use transforms::method::Method;
pub use transforms::open::{HANDLE_BYTES, OpenOptions};
pub use transforms::radon;
pub use transforms::sparse_fourier;
#[cfg(feature = "waves")]
pub use waves::{green, helmholtz, scattering, schrodinger, symbol, traveltime, wave};

/// The manual's Rust snippets run as documentation tests.
#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/tutorial.md")]
#[doc = include_str!("../docs/butterfly.md")]
#[doc = include_str!("../docs/sphere.md")]
#[doc = include_str!("../docs/grids.md")]
#[doc = include_str!("../docs/fields.md")]
#[doc = include_str!("../docs/spectral-tools.md")]
#[doc = include_str!("../docs/legendre.md")]
#[doc = include_str!("../docs/fft.md")]
#[doc = include_str!("../docs/id.md")]
#[doc = include_str!("../docs/radon.md")]
#[doc = include_str!("../docs/fio.md")]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/scattering.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/helmholtz.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/traveltime.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/green.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/wave.md"))]
struct Manual;
