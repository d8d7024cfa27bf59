//! The nested bases of one middle box (the paper's Algorithm 3.1, steps 1 and 2).

use std::vec::Vec;

use super::unfolding::{TensorKernel, Unfolding};
use crate::kernels::random::{Random, part};
use crate::structure::butterfly::tensor::layout::Node;
use crate::structure::butterfly::tensor::tree::MAX_AXES;
use crate::support::heap;
use crate::{Result, Scalar};

/// The interpolations of one middle box, for every level, opposite box and axis, in stored order.
#[derive(Default)]
pub(super) struct BoxBases<T> {
    /// The inputs and the rank of each interpolation.
    pub nodes: Vec<Node>,
    /// Each interpolation's [order](crate::precompute::skeleton::Interpolation::order), one after
    /// another.
    pub indices: Vec<u32>,
    /// Each interpolation's column-major weights, one after another.
    pub values: Vec<T>,
    /// The places that are kept along each of the grid's axes, for each opposite middle box.
    pub skeletons: Vec<Vec<Vec<usize>>>,
}

impl<T: Scalar> BoxBases<T> {
    /// Decomposes the middle box with this `number`, on the `side` of the rows (0) or the columns
    /// (1).
    pub fn new(
        kernel: &TensorKernel<T>,
        [side, number]: [usize; 2],
        expected_rank: usize,
        mut random: Random,
    ) -> Result<Self> {
        let own = &kernel.trees[side].cell(number);
        let tree = &kernel.trees[1 - side];
        let dim = kernel.trees[side].dim();
        let depth = tree.depth();
        let mut branch = Self::default();
        // The skeleton of each node along each axis, in the latest frame of each level.
        let mut kept: Vec<[Vec<Vec<usize>>; MAX_AXES]> =
            heap::filled(Default::default(), depth + 1)?;
        for middle in 0..tree.boxes() {
            kernel.request.monitor.advance(0.0)?;
            for level in tree.levels_from(middle) {
                let opposite = &tree.ancestor(middle, level);
                let nodes = 1 << (depth - level);
                for axis in 0..dim {
                    let unfolding = Unfolding { kernel, side, axis, own, opposite };
                    kept[level][axis] = heap::with_capacity(nodes)?;
                    for node in 0..nodes {
                        let candidates = match level {
                            0 => heap::collect(part(&own[axis], node, nodes))?,
                            _ => joined(&kept[level - 1][axis][2 * node..][..2])?,
                        };
                        let found = unfolding.decompose(&candidates, expected_rank, &mut random)?;
                        let inputs = candidates.len() as u32;
                        let rank = found.rank as u32;
                        heap::push(&mut branch.nodes, Node { inputs, rank })?;
                        append(&mut branch.indices, &found.order)?;
                        append(&mut branch.values, &found.values)?;
                        kept[level][axis].push(found.skeleton(&candidates)?);
                    }
                }
            }
            let mut skeleton = heap::with_capacity(dim)?;
            skeleton.extend(kept[depth].iter_mut().filter_map(Vec::pop));
            heap::push(&mut branch.skeletons, skeleton)?;
        }
        Ok(branch)
    }

    /// The number of the skeleton's points, for each opposite middle box.
    pub fn volumes(&self) -> impl Iterator<Item = u64> {
        self.skeletons.iter().map(|axes| skeleton_volume(axes))
    }
}

/// The points of a skeleton with these places along its `axes`.
pub(super) fn skeleton_volume(axes: &[Vec<usize>]) -> u64 {
    axes.iter().map(|kept| kept.len() as u64).product()
}

fn append<E: Copy>(list: &mut Vec<E>, more: &[E]) -> Result<()> {
    list.try_reserve(more.len()).map_err(|_| heap::refused::<E>(list.len() + more.len()))?;
    list.extend_from_slice(more);
    Ok(())
}

fn joined(lists: &[Vec<usize>]) -> Result<Vec<usize>> {
    let mut all = heap::with_capacity(lists.iter().map(Vec::len).sum())?;
    all.extend(lists.iter().flatten());
    Ok(all)
}
