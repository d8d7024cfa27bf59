//! The stages of a transform. Synthesis runs them in this order, and analysis in reverse.
//!
//! | Stage | From | To |
//! |---|---|---|
//! | convert | the caller's coefficients | orthonormal a_lm of real scalars, an order at a time |
//! | Legendre | those, `[field][order][degree]` | ring spectra, `[field][band][order]` |
//! | resample | ring spectra | the same, weighted along the meridians |
//! | Fourier | ring spectra | the caller's grids, `[field][ring][longitude]` |
//!
//! A stage is a small value that holds the decisions for one call. Its workspace is one thread's.

mod convert;
pub(crate) mod fourier;
mod legendre;
mod resample;
#[cfg(all(test, feature = "std"))]
pub(crate) mod testing;

pub(crate) use self::convert::{ConvertStage, Converter, Rewriter};
pub(crate) use self::fourier::FourierStage;
pub use self::legendre::Kernel;
pub(crate) use self::legendre::LegendreStage;
#[cfg(feature = "std")]
pub(crate) use self::legendre::{HalfRun, MAX_PANEL_PASS, Runs, Schedule};
pub(crate) use self::resample::ResampleStage;
