//! Scattering of TM waves from perfectly conducting curves in the plane, open or closed.
//!
//! The method is that of Liu and Yang, *A hierarchical butterfly LU preconditioner for
//! two-dimensional electromagnetic scattering problems involving open surfaces*.

// With lengths w in wavelengths, the paper's matrix (2) is Z = (π/2) G diag(w), in units of η₀. G
// is complex symmetric, so G = D + L + Lᵀ for its diagonal D, and only D + L is stored.
//
// Each file uses only those before it:
//
// 1. `options`: what the caller asks.
// 2. `triangle`: D + L as it is stored, with its products and substitutions.
// 3. `mesh`: the segments.
// 4. `compress`: the construction of the triangle.
// 5. `preconditioned`: the system that the iteration sees.
// 6. `plan`: the public plan, and its solves.
// 7. `radiation`: incident waves, and far and near fields.

mod compress;
mod mesh;
mod options;
mod plan;
mod preconditioned;
mod radiation;
mod triangle;

pub use self::options::{MAX_SEGMENTS, MAX_WAVELENGTHS, ScatteringOptions};
pub use self::plan::{Scattering, ScatteringSummary, Segment};
use super::C64;
