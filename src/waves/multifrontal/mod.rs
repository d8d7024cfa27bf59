//! The sparse direct solver for stencils on boxes: nested dissection, and dense elimination of each
//! front (Poulson, *Fast parallel solution of heterogeneous 3D time-harmonic wave equations*, ch. 2).
//!
//! It keeps one triangle of a complex symmetric matrix, which general sparse libraries do not, and
//! knows its memory beforehand. Pivots are sought within small blocks only, so where a part of the
//! box resonates a solve is less accurate, and the caller refines it.

mod dissection;
mod factor;
mod factor_size;
mod front;
mod inverse;
mod kronecker;
mod stencil;
mod substitute;
#[cfg(test)]
mod tests;

pub(super) use self::dissection::{Dissection, Shape};
pub(super) use self::factor::{Factor, Recipe};
pub(super) use self::factor_size::Census;
pub(super) use self::inverse::inverse;
pub(super) use self::stencil::{Node, Pattern, Stencil, index_of, nodes};
use super::C64;
