//! Subroutines for FORTRAN 77, thin over the C functions of the same names.
//!
//! Every argument comes by reference, and the last is `IERR`. They are not in the header;
//! `docs/fortran.md` is their reference.

mod arguments;
mod cmp;
mod exports;
mod fft;
mod handles;
#[cfg(feature = "waves")]
mod helmholtz;
mod messages;
mod radon;
mod sphere;
mod stored;
mod transform;
