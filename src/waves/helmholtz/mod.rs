//! The Helmholtz equation −Δu − (ω/c)² u = f on a grid in two or three dimensions, with outgoing waves.
//!
//! A plan factors once, and then solves for any number of sources.

// All methods share one discretisation (`medium`), one partition (`setting`, `patch`), one subdomain
// solver (`subdomains`) and flexible GMRES. Each is then a small preconditioner; `solver` picks one.
// Equations are multiplied by h², so that their entries are of order one.

mod additive_ddm;
mod additive_sweep;
mod discretise;
mod dispersion;
mod grid;
mod lippmann;
mod local_solvers;
mod options;
mod plan;
mod polarized;
mod problem;
mod schur;
mod solver;
mod subdomain;
mod sweep;

pub use self::options::{
    HelmholtzMethod, HelmholtzOptions, MAX_EXACT_PLANE, MAX_UNKNOWNS, SweepForm, Transmission,
};
pub use self::plan::{Helmholtz, HelmholtzSummary};
use super::C64;
