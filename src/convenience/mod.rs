//! The top layer: allocating forms, a reusable scratch and chainable options.
//!
//! It holds no numerics, and calls only what a user of the crate could call. The rules that every
//! `_alloc` form keeps are on the crate's front page.

#[cfg(feature = "std")]
mod butterfly;
#[cfg(feature = "std")]
mod cmp;
#[cfg(feature = "std")]
mod fft;
#[cfg(feature = "std")]
mod fields;
#[cfg(feature = "std")]
mod fio;
#[cfg(feature = "std")]
mod id;
#[cfg(feature = "std")]
pub(crate) mod legendre;
#[cfg(feature = "std")]
pub(crate) mod points;
#[cfg(feature = "std")]
mod radon;
#[cfg(feature = "std")]
pub(crate) mod scratch;
mod setters;
#[cfg(feature = "std")]
pub(crate) mod spectral;
#[cfg(feature = "std")]
mod sphere;
#[cfg(feature = "waves")]
mod waves;
