//! The Helmholtz equation −ρ ∇·(∇u / ρ) − k² u = f on a grid in two or three dimensions, with outgoing
//! waves.
//!
//! A plan factors once, and then solves for any number of sources. For a [`Survey`] it gives the data at
//! receivers, and their derivative with respect to the speed.

// All methods share one discretisation, one partition, one subdomain solver and flexible GMRES.
// Each is then a small preconditioner. Equations are multiplied by h², for the coarsest spacing h, so that their entries are of
// order one. A *plane* holds the nodes with one index along axis 2, the axis of the sweeps.
//
// Each file uses only those before it:
//
// 1. `options`: what the caller asks.
// 2. `medium`: the properties at each point.
// 3. `grid`: the caller's grid inside its absorbing margin.
// 4. `subdomain`: boxes of the grid, and their boundary conditions.
// 5. `scheme`: the stencils' weights, as functions of the wavenumber.
// 6. `elements`: a matrix as a sum over nodes, edges, faces and cells.
// 7. `discretise`: the finite differences on a subdomain, and their derivative.
// 8. `edge` and `problem`: the options with every default chosen, and the partition.
// 9. `dispersion`: the error of phase.
// 10. `schur`: exact transmission conditions.
// 11. `local_solvers`: the factored subdomains. `ranks`: messages between processes.
// 12. `sweep`, `additive_sweep`, `additive_ddm`, `polarized`, `lippmann`: the methods.
// 13. `solver`: solves by any method.
// 14. `plan`: the choice of a method, and the public plan.
// 15. `interpolation`: sources and receivers between the nodes.
// 16. `survey`: data at receivers, Born modelling and its adjoint.
// 17. `distributed`: the plan that several processes share.

mod additive_ddm;
mod additive_sweep;
mod discretise;
mod dispersion;
mod distributed;
mod edge;
mod elements;
mod grid;
mod interpolation;
mod lippmann;
mod local_solvers;
mod medium;
mod options;
mod plan;
mod polarized;
mod problem;
mod ranks;
mod scheme;
mod schur;
mod solver;
mod subdomain;
mod survey;
mod sweep;

pub use self::distributed::DistributedHelmholtz;
pub use self::options::{
    HelmholtzMethod, HelmholtzOptions, HelmholtzStencil, MAX_EXACT_PLANE, MAX_UNKNOWNS, SweepForm,
    Transmission,
};
pub use self::plan::{Helmholtz, HelmholtzSummary};
pub use self::survey::Survey;
use super::C64;
