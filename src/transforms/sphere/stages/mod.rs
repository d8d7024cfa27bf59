//! The stages of a transform. Synthesis runs them in this order, and analysis in reverse.
//!
//! | Stage | From | To |
//! |---|---|---|
//! | convert | the caller's coefficients | orthonormal a_lm of real scalars, an order at a time |
//! | Legendre | those, `[field][order][degree]` | ring spectra, `[field][band][order]` |
//! | resample | ring spectra | the same, weighted along the meridians |
//! | Fourier | ring spectra | the caller's grids, `[field][ring][longitude]` |
//! | exchange | ring spectra | the caller's Fourier coefficients, where one stage runs alone |
//!
//! A stage is a small value that holds the decisions for one call. Its workspace is one thread's.
//!
//! These keep rings in SIMD lanes. For many fields of a low degree, those of `field_lanes` run instead.

mod convert;
mod exchange;
mod field_lanes;
pub(crate) mod fourier;
mod legendre;
mod resample;
#[cfg(all(test, feature = "std"))]
pub(crate) mod testing;
mod values;

pub(crate) use self::convert::{ConvertStage, Converter, Rewriter};
pub(crate) use self::exchange::{Exchange, ExchangeRoom};
pub(crate) use self::field_lanes::FieldLanes;
pub(crate) use self::fourier::FourierStage;
pub use self::legendre::Kernel;
pub(crate) use self::legendre::LegendreStage;
#[cfg(feature = "std")]
pub(crate) use self::legendre::{HalfRun, MAX_PANEL_PASS, Runs, Schedule};
pub(crate) use self::resample::ResampleStage;
pub(crate) use self::values::integrate_eastward;
