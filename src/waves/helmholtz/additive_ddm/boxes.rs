//! The boxes of one rank, and where their fields and those of its neighbours lie.

use core::ops::Range;
use std::vec::Vec;

use super::patch::Patch;
use crate::Result;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{BuildContext, LocalSolvers, MemoryEstimate};
use crate::waves::helmholtz::problem::{AxisPartition, DiscreteProblem};
use crate::waves::helmholtz::subdomain::{AxisSpan, Subdomain};
use crate::waves::multifrontal::{Node, Stencil, nodes};

/// Overlapping boxes, each of which solves for its sources and sends new ones to its neighbours.
pub(in crate::waves::helmholtz) struct AdditiveDdm {
    pub(super) partitions: [AxisPartition; 3],
    /// The nodes by which each box reaches past those that it owns.
    pub(super) overlap: usize,
    /// The steps of one preconditioning; `None` if the method is a solver by itself.
    pub steps: Option<usize>,
    /// The lists of sources, which form a ring: one for this step and one for each axis, since a
    /// source waits a step for each axis that it crosses.
    pub(super) lists: usize,
    pub boxes: LocalSolvers,
    /// Each box's own matrix, which turns its cut-off field into its neighbours' sources.
    pub matrices: Vec<Stencil>,
    /// Each box's field. Then, for the side before this rank and the side after, what reaches it from
    /// each box of the nearest layer there.
    pub(super) patches: Vec<Patch>,
    /// Whether another rank lies on each of those sides.
    has_neighbour: [bool; 2],
}

/// Each box's index along the three axes, in the order of the boxes.
fn box_indices(partitions: &[AxisPartition; 3]) -> impl Iterator<Item = Node> + use<> {
    nodes(partitions.map(|partition| 0..partition.count as isize))
}

/// The number of lists of sources: one more than the grid has axes.
fn lists(problem: &DiscreteProblem) -> usize {
    if problem.grid.is_2d() { 3 } else { 4 }
}

impl AdditiveDdm {
    fn subdomains(problem: &DiscreteProblem) -> Result<Vec<Subdomain>> {
        let extents = problem.grid.extents();
        let mut subdomains = Vec::new();
        for box_index in box_indices(&problem.partitions) {
            let spans = [0, 1, 2].map(|axis| {
                let own = problem.partitions[axis].part(box_index[axis] as usize);
                AxisSpan::new(
                    own,
                    [problem.options.overlap; 2],
                    [problem.transmission; 2],
                    extents[axis],
                )
            });
            heap::push(&mut subdomains, Subdomain(spans))?;
        }
        Ok(subdomains)
    }

    pub fn estimate_memory(problem: &DiscreteProblem) -> Result<MemoryEstimate> {
        let subdomains = Self::subdomains(problem)?;
        let memory = MemoryEstimate::new(problem, &subdomains)?;
        let len =
            subdomains.iter().fold(Size::new(0), |len, subdomain| len + subdomain.len()).get()?;
        let solving = memory.solving + Size::of::<C64>(len) * (lists(problem) + 2);
        Ok(MemoryEstimate {
            stored: memory.stored + problem.pattern().size(len),
            solving,
            each_thread: memory.solving,
            ..memory
        })
    }

    /// The values that each step sends to a neighbouring rank.
    pub fn message_len(problem: &DiscreteProblem) -> Result<usize> {
        let layer = problem.partitions[0].count * problem.partitions[1].count;
        let planes = Self::subdomains(problem)?
            .into_iter()
            .take(layer)
            .map(|own| own.len() / own.extents()[2]);
        Ok(planes.sum::<usize>() * (problem.options.overlap - 1))
    }

    pub fn new(context: &BuildContext) -> Result<Self> {
        let problem = context.problem;
        let DiscreteProblem { options, partitions, grid, .. } = *problem;
        let boxes = context.factor_differences(Self::subdomains(problem)?)?;
        let subdomains = &boxes.subdomains;
        let matrices =
            context.workers.map(subdomains.len(), |j| problem.discretise(&subdomains[j], 0.0))?;
        let all =
            partitions[0].count + partitions[1].count + problem.layers - usize::from(grid.is_2d());
        let steps = (!options.without_gmres).then_some(options.steps.unwrap_or(all));
        let (overlap, lists, has_neighbour) =
            (options.overlap, lists(problem), problem.has_neighbour());
        let patches = Vec::new();
        let mut ddm =
            Self { partitions, overlap, steps, lists, boxes, matrices, patches, has_neighbour };
        ddm.patches = ddm.lay_out()?;
        Ok(ddm)
    }

    fn lay_out(&self) -> Result<Vec<Patch>> {
        let mut patches = heap::with_capacity(self.matrices.len() + 2 * self.layer_len())?;
        for (box_index, subdomain) in box_indices(&self.partitions).zip(&self.boxes.subdomains) {
            let own = [0, 1, 2].map(|axis| self.partitions[axis].part(box_index[axis] as usize));
            let own = own.map(|own| own.start as isize..own.end as isize);
            patches.push(Patch {
                own,
                held: subdomain.0.each_ref().map(AxisSpan::outer),
                start: 0,
            });
        }
        for side in 0..2 {
            let (edge, overlap) = (self.edge(side), self.overlap as isize);
            for j in 0..self.layer_len() {
                let (mut own, mut held) = (patches[j].own.clone(), patches[j].held.clone());
                own[2] = if side == 0 { edge - overlap..edge } else { edge..edge + overlap };
                held[2] =
                    if self.has_neighbour[side] { self.faded_planes(1 - side, edge) } else { 0..0 };
                patches.push(Patch { own, held, start: 0 });
            }
        }
        (1..patches.len())
            .for_each(|j| patches[j].start = patches[j - 1].start + patches[j - 1].len());
        Ok(patches)
    }

    /// The boxes in a layer across axis 2.
    pub(super) fn layer_len(&self) -> usize {
        self.partitions[0].count * self.partitions[1].count
    }

    /// This rank's first plane, or on the other `side` the one after its last.
    pub(super) fn edge(&self, side: usize) -> isize {
        let planes = self.partitions[2].whole();
        [planes.start, planes.end][side] as isize
    }

    /// For a box that ends on this `side` at an `edge`: its last plane, and those beyond that its
    /// cutoff leaves.
    pub(super) fn faded_planes(&self, side: usize, edge: isize) -> Range<isize> {
        let beyond = self.overlap as isize - 2;
        if side == 0 { edge - beyond..edge + 1 } else { edge - 1..edge + beyond }
    }

    /// The values of the first `count` patches.
    pub(super) fn len_of(&self, count: usize) -> usize {
        self.patches[..count].iter().map(Patch::len).sum()
    }
}
