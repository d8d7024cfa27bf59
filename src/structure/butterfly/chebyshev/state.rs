//! The buffers and tables that every step of one transform shares.

use super::evaluator::{BoxPoints, BoxTrees, KernelEvaluator};
use super::interpolation::Interpolator;
use crate::Real;
use crate::kernels::rotation::Operands;
use crate::structure::grid::indices;

/// The state of one transform, all of it in the caller's scratch. `walk` makes it, and gives it the
/// steps between levels.
pub(super) struct WalkState<'a, T> {
    pub boxes: BoxTrees<'a, T>,
    pub kernel: KernelEvaluator<'a, T>,
    pub interpolator: Interpolator<'a, T>,
    /// Temporary room for the complex vectors of one pair of boxes, one strip or one slab.
    pub block: &'a mut [T],
    /// The reals in a complex vector: twice the lanes.
    pub width: usize,
}

/// Rotates the `coefficients` of every smallest source box, at its Chebyshev points, by the phase
/// at the kernel's present targets.
pub(super) fn rotate_boxes<T: Real>(
    walk: &mut WalkState<T>,
    backward: bool,
    coefficients: &mut [T],
) {
    let shape = walk.boxes.shape;
    let blocks = coefficients.chunks_exact_mut(shape.sources.rank() * walk.width);
    for (at, block) in indices(shape.source_boxes(0)).zip(blocks) {
        walk.boxes.select_sources(&mut walk.kernel, 0, at, BoxPoints::Chebyshev);
        walk.kernel.rotate(backward, Operands::InPlace(block));
    }
}
