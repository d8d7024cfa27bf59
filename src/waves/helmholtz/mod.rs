//! The Helmholtz equation −Δu − (ω/c)² u = f on a grid in two or three dimensions, with outgoing
//! waves.
//!
//! A plan factors once, and then solves for any number of sources.

// All methods share one discretisation, one partition, one subdomain solver and flexible GMRES.
// Each is then a small preconditioner. Equations are multiplied by h², so that their entries are of
// order one. A *plane* holds the nodes with one index along axis 2, the axis of the sweeps.
//
// Each file uses only those before it:
//
// 1. `options`: what the caller asks.
// 2. `grid`: the caller's grid inside its absorbing margin.
// 3. `subdomain`: boxes of the grid, and their boundary conditions.
// 4. `problem`: the options with every default chosen, and the partition.
// 5. `discretise`: the finite differences on a subdomain.
// 6. `dispersion`: their error of phase.
// 7. `schur`: exact transmission conditions.
// 8. `local_solvers`: the factored subdomains.
// 9. `sweep`, `additive_sweep`, `additive_ddm`, `polarized`, `lippmann`: the methods.
// 10. `solver`: one solve by any method.
// 11. `plan`: the choice of a method, and the public plan.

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
