//! The sparse direct solver for stencils on boxes: nested dissection, and dense elimination of each
//! front (Poulson, *Fast parallel solution of heterogeneous 3D time-harmonic wave equations*, ch.
//! 2).
//!
//! It keeps one triangle of a complex symmetric matrix, which general sparse libraries do not, and
//! knows its memory beforehand. Pivots are sought within small blocks only, so where a part of the
//! box resonates a solve is less accurate, and the caller refines it.
//!
//! Each file uses only those before it:
//!
//! 1. `stencil`: the sparse matrix.
//! 2. `dissection` and `pieces`: the order of elimination, as a tree of supernodes, and how threads share it.
//! 3. `factor_size`: the memory that a factorization will take.
//! 4. `front`: a dense frontal matrix, and its partial elimination.
//! 5. `inverse`: the inverse of a large dense matrix.
//! 6. `kronecker`: fronts compressed as Kronecker products.
//! 7. `factor`: the numerical factorization.
//! 8. `substitute`: forward and backward substitution through some supernodes.
//! 9. `solve`: solves with the factor.

mod dissection;
mod factor;
mod factor_size;
mod front;
mod inverse;
mod kronecker;
mod pieces;
mod solve;
mod stencil;
mod substitute;
#[cfg(test)]
mod tests;

pub(super) use self::dissection::{Dissection, DissectionShape};
pub(super) use self::factor::{Factor, Factorizer};
pub(super) use self::factor_size::FactorSize;
pub(super) use self::inverse::inverse;
pub(super) use self::solve::BLOCK_FIELDS;
pub(super) use self::stencil::{Node, Pattern, Stencil, index_of, nodes};
use super::C64;
