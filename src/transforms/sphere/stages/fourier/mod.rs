//! The Fourier stage: between ring spectra and grids, band by band.
//!
//! A northern ring and its mirror image are the real and the imaginary part of one complex
//! transform, so any number of longitudes works alike. Each SIMD lane holds one such pair.

mod bluestein;
mod general;
mod meridians;
pub(crate) mod pair;
mod regular;
mod stage;
mod transpose;

pub(super) use self::meridians::ahead;
pub(crate) use self::stage::FourierStage;
