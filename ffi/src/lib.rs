//! The C ABI: argument checks and translation, no numerics.
//!
//! Each family of transforms is one module, which reaches the caller's pointers only through
//! [`boundary`]. Items bear their C names and their comments go into the header. To add a family,
//! write its module, list it here and run `make bindings`.
//!
//! # Safety
//!
//! Every exported function has the same contract. A pointer is null or valid for the length given
//! beside it (one value where there is none); a plan pointer is null or comes from this library and
//! is still alive; and no other thread writes these during the call.

#![no_std]
#![allow(non_camel_case_types, reason = "types bear their C names")]
#![allow(clippy::missing_safety_doc, reason = "one contract, stated above")]
#![allow(clippy::too_many_arguments, reason = "C passes a length beside each buffer")]

// Only `std` can unwind, so a profile that unwinds links it even without the feature.
#[cfg(any(feature = "std", panic = "unwind"))]
extern crate std;

mod bare_metal;
mod boundary;
mod butterfly;
mod callbacks;
#[cfg(feature = "std")]
mod cmp;
/// cbindgen:ignore
#[cfg(feature = "std")]
mod f77;
mod fft;
mod fio;
#[cfg(feature = "std")]
mod geodetic;
#[cfg(feature = "waves")]
mod green;
#[cfg(feature = "waves")]
mod helmholtz;
mod id;
mod legendre;
mod magnetic;
#[cfg(feature = "std")]
mod mpi;
mod partition;
#[cfg(feature = "std")]
mod planner;
mod point;
mod quadrature;
mod radon;
mod refusal;
mod rotation;
mod saved;
mod scattered;
#[cfg(feature = "waves")]
mod scattering;
#[cfg(feature = "waves")]
mod schrodinger;
mod simd;
mod sparse_fourier;
mod spectral;
mod sphere;
mod status;
mod summary;
#[cfg(feature = "waves")]
mod symbol;
mod tensor;
#[cfg(feature = "waves")]
mod traveltime;
mod types;
mod version;
#[cfg(feature = "waves")]
mod wave;
