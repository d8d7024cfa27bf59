//! The Legendre stage: between coefficients and ring spectra, order by order.

mod equator;
mod pass;
mod prefetch;
mod runs;
mod schedule;
mod sharing;
mod single;
mod stage;

#[cfg(feature = "std")]
pub(crate) use self::runs::{HalfRun, Runs};
pub use self::schedule::Kernel;
#[cfg(feature = "std")]
pub(crate) use self::schedule::MAX_PANEL_PASS;
pub(crate) use self::schedule::Schedule;
pub(crate) use self::stage::LegendreStage;
