//! The nonlocal Schrödinger equation of unit mass, in one to three dimensions:
//!
//! iħ Uₜ + (ħ²/2) ΔU − V U − g (K ∗ |U|²) U = 0,
//!
//! where K is a Gaussian of unit integral. Waves that reach the grid's edge leave through it.

// A linear step is the Huygens integral with the free particle's Green's function, so it gets
// better resolved, not less stable, as it gets longer. Equations are those of
// doi:10.1007/s10915-021-01549-1.
//
// Each file uses only those before it: `options`, `convolution`, `plan`.

mod convolution;
mod options;
mod plan;

pub use self::options::{MAX_POINTS, SchrodingerOptions, Splitting};
pub use self::plan::Schrodinger;
use super::C64;
