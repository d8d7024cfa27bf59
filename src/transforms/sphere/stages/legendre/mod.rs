//! The Legendre stage: between coefficients and ring spectra, order by order.

mod prefetch;
mod schedule;
mod stage;

pub use self::schedule::Kernel;
#[cfg(feature = "std")]
pub(crate) use self::schedule::{MAX_PANEL_PASS, Schedule};
pub(crate) use self::stage::LegendreStage;
