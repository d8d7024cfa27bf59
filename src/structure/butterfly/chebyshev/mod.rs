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

mod design;
mod geometry;
mod walk;
mod probe;
mod source_sections;
mod source_rows;
mod targets;
#[cfg(test)]
mod tests;
mod evaluator;
mod entries;
mod unswitched;

pub(crate) use self::design::{Demand, Design};
pub(crate) use self::geometry::{Arrangement, MAX_LEVELS, MAX_ORDER, Problem, Shape};
#[cfg(feature = "waves")]
pub(crate) use self::geometry::{Side, place_in, points_in};
pub(crate) use self::walk::Butterfly;
pub(crate) use self::probe::Region;
pub(crate) use self::source_sections::{Sheet, Sheets};
pub(crate) use self::targets::Layout;
#[cfg(feature = "waves")]
pub(super) use self::evaluator::Rules;
pub(crate) use self::unswitched::Unswitched;
use crate::kernels::rotation::{Operands, Rotation};
use crate::structure::grid::MAX_DIMS;
use crate::{Real, SimdLevel};

/// The coordinates along each axis of a tensor grid. The first axis runs fastest.
pub(crate) type Grid<'a, T> = [&'a [T]; MAX_DIMS];

/// A phase Φ(x, k), in turns.
pub(crate) trait Phase<T> {
    /// Writes Φ for each target, and within that for each source. Every target coordinate and every
    /// result is a vector of the `level`'s lanes. Axes past the problem's have one coordinate.
    fn fill(&self, level: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]);

    /// Multiplies by exp(2πi Φ), or by its conjugate if `backward`. A phase may know a quicker way.
    ///
    /// `turns` is scratch. The sources' first coordinates are symmetric about their middle.
    fn rotate(
        &self,
        level: SimdLevel,
        grids: [Grid<T>; 2],
        turns: &mut [T],
        backward: bool,
        operands: Operands<T>,
    ) where
        T: Real,
    {
        self.fill(level, grids[0], grids[1], turns);
        level.run(Rotation { turns, backward, operands });
    }
}
