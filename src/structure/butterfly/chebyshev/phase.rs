//! The phase Φ, which each family of transforms supplies.

use crate::kernels::rotation::{Operands, Rotation};
use crate::structure::grid::MAX_DIMS;
use crate::{Real, SimdLevel};

/// A tensor grid, as its coordinates along each axis. In arrays over it the first axis runs
/// fastest.
pub(crate) type Grid<'a, T> = [&'a [T]; MAX_DIMS];

/// A phase Φ(x, k), in turns.
pub(crate) trait Phase<T> {
    /// Writes Φ to `turns`: a vector for each target, and within that for each source.
    ///
    /// Each target coordinate is a vector of the lanes of `simd`, and each source coordinate is one
    /// real. Axes past the problem's have one coordinate.
    fn fill(&self, simd: SimdLevel, targets: Grid<T>, sources: Grid<T>, turns: &mut [T]);

    /// Multiplies the `operands` by exp(2πi Φ), or by its conjugate if `backward`, on the `grids`
    /// of targets and of sources. A phase may know a quicker way than this one.
    ///
    /// `turns` is scratch, as long as for [`Self::fill`]. The sources' first coordinates are
    /// symmetric about their middle.
    fn rotate(
        &self,
        simd: SimdLevel,
        grids: [Grid<T>; 2],
        turns: &mut [T],
        backward: bool,
        operands: Operands<T>,
    ) where
        T: Real,
    {
        self.fill(simd, grids[0], grids[1], turns);
        simd.run(Rotation { turns, backward, operands });
    }
}
