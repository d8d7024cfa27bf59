//! Fast oscillatory transforms, first among them the spherical harmonic transform.
//!
//! ```
//! # #[cfg(feature = "std")] {
//! use swallowtail::sphere::{Sht, ShtOptions};
//!
//! let plan = Sht::new(&ShtOptions::new(63))?; // degrees up to 63, on a Gauss grid
//! let grid = plan.sample(|colatitude, longitude| colatitude.sin() * longitude.cos())?;
//! let coeffs = plan.analysis_alloc(&grid)?;
//! let back = plan.synthesis_alloc(&coeffs)?;
//!
//! assert!(grid.iter().zip(&back).all(|(a, b)| (a - b).abs() < 1e-12));
//! # }
//! # Ok::<(), swallowtail::Error>(())
//! ```
//!
//! # Families
//!
//! | Module | Computes | Start from |
//! |---|---|---|
//! | [`sphere`] | spherical harmonic transforms of scalars, winds and spin fields; spectra, filters and rotations; series at any points | [`sphere::Sht`] |
//! | [`legendre`] | the Legendre transform of one order | [`legendre::Legendre`] |
//! | [`fft`] | complex and real FFTs of any length | [`fft::Fft`], [`fft::RealFft`] |
//! | [`id`] | interpolative decompositions | [`id::Id`] |
//! | [`butterfly`] | a matrix compressed from its entries or its products | [`butterfly::Butterfly`] |
//! | [`tensor`] | the same between tensor-product grids | [`tensor::TensorButterfly`] |
//! | [`radon`] | Radon transforms of seismic gathers, their inversion, and demultiple | [`radon::Radon`] |
//! | [`cmp`] | semblance, normal moveout and stack of common-midpoint gathers | [`cmp::CmpOptions`] |
//! | [`fio`] | Fourier integral operators | [`fio::Fio`] |
//! | [`sparse_fourier`] | Fourier sums between points on curves or surfaces | [`sparse_fourier::SparseFourier`] |
//!
//! The feature `waves` adds solvers:
//!
//! | Module | Computes | Start from |
//! |---|---|---|
//! | `helmholtz` | time-harmonic waves in a variable medium | `Helmholtz` |
//! | `scattering` | scattering from curves in the plane | `Scattering` |
//! | `traveltime` | first arrivals, with their amplitudes and directions | `TraveltimeOptions` |
//! | `green` | Green's functions at high frequency | `Green` |
//! | `symbol` | products, inverses and roots of differential operators | `Symbol` |
//! | `wave` | long steps of the wave equation | `Wave` |
//! | `schrodinger` | long steps of the Schrödinger equation | `Schrodinger` |
//!
//! # Plan, then apply
//!
//! Options describe a transform. Start from their `new` or `default`, and chain a `with_…` for each
//! choice, as in `ShtOptions::new(63).with_threads(4)`. The plan made from them is immutable, and
//! threads may share it. Each of its calls has two forms:
//!
//! - **The heap-free form**, such as `synthesis`, takes the number of fields and the caller's input,
//!   output and scratch. Use it in loops, where one `Scratch` can serve every call.
//! - **The allocating form**, such as `synthesis_alloc`, takes only the inputs, and gives the same
//!   result bit for bit. The number of fields follows from the input's length, and a length that
//!   does not fit is refused. It returns the outputs in the order of the heap-free form, and then
//!   the report if there is one. An iteration that misses its tolerance is no error here: its
//!   [`Convergence`] says so.
//!
//! Nothing panics or aborts, even when memory runs out. Print an [`Error`] with `{:#}` to see the
//! values behind it.
//!
//! Without the default feature `std` the crate needs no operating system and no heap. There are then
//! no allocating forms, and `new_in` makes a plan in memory that the caller provides.

#![no_std]
#![deny(unsafe_code)]

#[cfg(any(feature = "std", test))]
extern crate std;

pub mod butterfly;
mod convenience;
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

#[cfg(feature = "std")]
pub use convenience::{legendre::gauss_legendre_alloc, scratch::Scratch};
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
pub use structure::image::PlanKind;
pub use structure::krylov::Convergence;
pub use structure::operator::Operator;
pub use structure::partition;
pub use support::error::{Error, Result};
#[cfg(feature = "std")]
pub use support::progress::Progress;
#[doc(hidden)]
pub use support::refusal::ShortText;
pub use support::target::MICROCONTROLLER;
pub use transforms::cmp;
pub use transforms::fio;
pub use transforms::legendre;
pub use transforms::method::Method;
pub use transforms::open::{HANDLE_BYTES, MICROCONTROLLER_HANDLE_BYTES, OpenOptions};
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
#[doc = include_str!("../docs/models.md")]
#[doc = include_str!("../docs/moving.md")]
#[doc = include_str!("../docs/spectral-tools.md")]
#[doc = include_str!("../docs/geodetic.md")]
#[doc = include_str!("../docs/legendre.md")]
#[doc = include_str!("../docs/fft.md")]
#[doc = include_str!("../docs/id.md")]
#[doc = include_str!("../docs/radon.md")]
#[doc = include_str!("../docs/cmp.md")]
#[doc = include_str!("../docs/fio.md")]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/scattering.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/helmholtz.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/surveys.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/traveltime.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/green.md"))]
#[cfg_attr(feature = "waves", doc = include_str!("../docs/wave.md"))]
struct Manual;
