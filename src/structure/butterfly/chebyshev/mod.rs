//! The matrix-free butterfly: u(x) = Σ_k exp(2πi Φ(x, k)) g(k), for any smooth phase Φ.
//!
//! This is section 4 of Candès, Demanet and Ying (2009), *A fast butterfly algorithm for the
//! computation of Fourier integral operators*. Each level halves the boxes A of targets and doubles
//! the boxes B of sources. Once the oscillation that belongs to A or B alone is divided out, the
//! kernel on a pair is smooth, and is interpolated on a Chebyshev grid: in B up to the switch, and
//! in A from there on. A shape may also never switch: its last equivalent sources are then summed
//! at the targets themselves.
//!
//! The targets start as many equal *roots* rather than one box. Their trees are alike, so each SIMD
//! lane takes one, and nothing ever moves between lanes. The trees are walked depth first, so only
//! one A of each level is held. The adjoint runs the transposed steps in reverse.
//!
//! An array of *vectors* has one real for each lane in every entry. A *complex vector* is a vector
//! of real parts followed by one of imaginary parts. To *rotate* is to multiply by exp(2πi Φ).
//! Equations are numbered as in the paper.
//!
//! Each file uses only those before it:
//!
//! 1. `phase`: the trait through which a family supplies Φ.
//! 2. `geometry`: the sum to compute, and the boxes of both trees.
//! 3. `interpolation`: Chebyshev grids, and the matrices between a box and its children.
//! 4. `evaluator`: the kernel on the points of a chosen pair of boxes.
//! 5. `state`: what the steps of one transform share.
//! 6. `source_rows` and `source_sections`: the first step, for each arrangement of the sources.
//! 7. `targets`: the last step.
//! 8. `walk`: the steps between levels, and the whole transform and its adjoint.
//! 9. `entries`: single entries of the matrix that is applied, to measure its error.
//! 10. `probe`: estimates of the error of every order at once.
//! 11. `design` and `unswitched`: the searches for the cheapest shape, with and without a switch.

mod design;
mod entries;
mod evaluator;
mod geometry;
mod interpolation;
mod phase;
mod probe;
mod source_rows;
mod source_sections;
mod state;
mod targets;
#[cfg(test)]
mod tests;
mod unswitched;
mod walk;

pub(crate) use self::design::{Design, Requirements};
pub(crate) use self::geometry::{
    Arrangement, CrossSection, CrossSections, MAX_LEVELS, MAX_ORDER, Problem, Shape,
};
#[cfg(feature = "waves")]
pub(crate) use self::geometry::{Side, place_in, points_in};
#[cfg(feature = "waves")]
pub(super) use self::interpolation::ChebyshevRules;
pub(crate) use self::phase::{Grid, Phase};
pub(crate) use self::probe::Region;
pub(crate) use self::targets::TargetLayout;
pub(crate) use self::unswitched::UnswitchedSearch;
pub(crate) use self::walk::ChebyshevButterfly;
