//! Where a transform's data lie in memory: the caller's coefficients and grids, and the ring spectra
//! between them.

mod arrays;
mod bands;
mod buffers;
mod dimensions;
mod distribution;
mod fields;
mod shape;
mod spectra;
mod strided;
mod truncation;

pub(crate) use self::arrays::{Arrays, Input, Output, shared_output};
pub(crate) use self::bands::{LatitudeBands, band_len, mode_len, padded_modes};
pub(crate) use self::dimensions::{ASSURED_SPIN, Layout};
pub use self::dimensions::{MAX_DEGREE, coefficient_count, coefficient_index};
#[cfg(feature = "std")]
pub(crate) use self::distribution::OrderDistribution;
pub(crate) use self::fields::{CheckedFields, CoefficientForm, Part};
pub(crate) use self::spectra::{BAND_REGIONS, BandModes, OrderModes, Spectra};
#[cfg(feature = "std")]
pub(crate) use self::spectra::{Segment, Segments};
pub(crate) use self::strided::{RingPlace, StridedLayout};
pub(crate) use self::truncation::Truncation;
