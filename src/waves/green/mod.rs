//! Green's functions at high frequency, through caustics: of sound in two or three dimensions,
//!
//! −ΔG − (ω/c)² G = δ,
//!
//! and of elastic waves in three, −∇·σ(G) − ρω² G = I δ. They are outgoing, for the time factor
//! exp(−iωt). Sound may attenuate, with the wavenumber (ω/c)(1 + i/(2Q)).
//!
//! Rays give the field near the source. Planes across the last axis then hand it on, each as a
//! sheet of secondary sources whose own rays end before they can cross.

// Sound is after Luo, Qian and Burridge, "Fast Huygens sweeping methods for multi-arrival Green's
// functions of Helmholtz equations in the high frequency regime", and elastic waves after Song
// (2022). Axes and lengths are those of `traveltime`, so a frequency is ω times the spacing.
//
// Each file uses only those before it:
//
// 1. `options`, `report`: what the caller asks, and is told.
// 2. `convergence`: how far a table has converged.
// 3. `caustics`: rays, traced until they cross.
// 4. `layers`: the planes of secondary sources, and their panels.
// 5. `series`: Chebyshev series in the source and the target.
// 6. `tables`: the traveltimes and amplitudes of the secondary sources.
// 7. `elastic`: the Hadamard-Babich coefficients of a solid.
// 8. `tabulated`, `image`: all that is precomputed, and its saved form.
// 9. `attenuation`, `primary`: waves at a complex time, and the field near the source.
// 10. `kernel`, `sum`: the Huygens integral over one panel.
// 11. `sweep`: one field, from plane to plane.
// 12. `doubt`: where that field can be trusted.
// 13. `crosswise`: a second sweep, along the first axis.
// 14. `shot`: one source in one sweep.
// 15. `plan`: the public plan.

mod attenuation;
mod caustics;
mod convergence;
mod crosswise;
mod doubt;
mod elastic;
mod image;
mod kernel;
mod layers;
mod options;
mod plan;
mod primary;
mod report;
mod series;
mod shot;
mod sum;
mod sweep;
mod tables;
mod tabulated;
#[cfg(test)]
mod tests;

pub use self::options::{FieldOptions, GreenOptions, MAX_PLANES, Material};
pub use self::plan::{Green, GreenSummary};
pub use self::report::FieldReport;
use super::C64;
pub use super::traveltime::MAX_POINTS;
