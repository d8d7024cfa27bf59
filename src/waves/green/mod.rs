//! Green's functions at high frequency, through caustics: of sound in two or three dimensions,
//!
//! −ΔG − (ω/c)² G = δ,
//!
//! and of elastic waves in three, −∇·σ(G) − ρω² G = I δ. They are outgoing, for the time factor
//! exp(−iωt).
//!
//! Rays give the field near the source. Planes across the last axis then hand it on, each as a sheet
//! of secondary sources whose own rays end before they can cross.

// Sound is after Luo, Qian and Burridge, "Fast Huygens sweeping methods for multi-arrival Green's
// functions of Helmholtz equations in the high frequency regime", and elastic waves after Song (2022).
// Axes and lengths are those of `traveltime`, so a frequency is ω times the spacing.

mod caustics;
mod convergence;
mod elastic;
mod image;
mod kernel;
mod layers;
mod options;
mod plan;
mod primary;
mod series;
mod sum;
mod sweep;
mod tables;
#[cfg(test)]
mod tests;

pub use self::options::{FieldOptions, GreenOptions, MAX_PLANES, Material};
pub use self::plan::{FieldReport, Green, GreenSummary};
use super::C64;
pub use super::traveltime::MAX_POINTS;
