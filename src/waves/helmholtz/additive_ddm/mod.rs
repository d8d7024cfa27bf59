//! Leng and Ju, *An additive overlapping domain decomposition method for the Helmholtz equation*,
//! Algorithm 3.1, in two or three dimensions.
//!
//! Each node has one owner. The residual of the blended field is exactly the sources that wait on
//! their boxes' own nodes, so where the steps die out the field solves the grid's equation.

mod patch;
mod steps;

use std::vec::Vec;

use self::patch::Patch;
use super::C64;
use super::local_solvers::{BuildContext, LocalSolvers, MemoryEstimate};
use super::problem::{AxisPartition, DiscreteProblem};
use super::ranks::Ranks;
use super::subdomain::{AxisSpan, Subdomain};
use crate::structure::krylov::{Gmres, Space, inner_product};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::multifrontal::{Node, Stencil, nodes};
use crate::{Convergence, Result};

/// As a solver, it gives up once the relative residual reaches this.
const DIVERGED: f64 = 1e6;

/// Sets its second argument to the grid's matrix times the first.
type Product<'a> = &'a dyn Fn(&[C64], &mut [C64]) -> Result<()>;

/// Overlapping boxes, each of which solves for its sources and sends new ones to its neighbours.
pub(super) struct AdditiveDdm {
    partitions: [AxisPartition; 3],
    /// The nodes by which each box reaches past those that it owns.
    overlap: usize,
    /// The steps of one preconditioning; `None` if the method is a solver by itself.
    pub steps: Option<usize>,
    /// The lists of sources, which form a ring: one for this step and one for each axis, since a
    /// source waits a step for each axis that it crosses.
    lists: usize,
    pub boxes: LocalSolvers,
    /// Each box's own matrix, which turns its cut-off field into its neighbours' sources.
    pub matrices: Vec<Stencil>,
    /// Each box's field. Then, for the side before this rank and the side after, what reaches it from
    /// each box of the nearest layer there.
    patches: Vec<Patch>,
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

    pub fn scratch_size(&self, matrix: &Stencil, threads: usize) -> Size {
        let residual = Size::of::<C64>(if self.steps.is_some() { 0 } else { matrix.len() });
        let sources = Size::of::<C64>(Size::new(self.len_of(self.matrices.len())) * self.lists);
        let fields = Size::of::<C64>(self.len_of(self.patches.len())) * 2
            + Size::of::<u8>(self.patches.len());
        (residual + sources + fields + self.boxes.scratch_size(1) * threads).unaligned()
    }

    /// u ≈ A⁻¹ f, after the steps of one preconditioning.
    pub fn apply(
        &self,
        (team, ranks): (Team, Option<Ranks>),
        a: &Stencil,
        (f, u): (&[C64], &mut [C64]),
        scratch: &mut [u8],
    ) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let mut state = self.start(team, a, f, &mut arena);
        let scratch = arena.rest();
        let steps = self.steps.unwrap_or(0);
        for step in 0..steps {
            self.solve_boxes((team, ranks), step, &mut state, scratch)?;
            if step + 1 < steps {
                self.pass_sources(team, step, &mut state);
            }
        }
        self.blend(team, a, state.totals, u);
        Ok(())
    }

    /// Takes steps until the residual meets the tolerance in `limits`. `history` gets the relative
    /// residual after each step that it has room for.
    pub fn solve(
        &self,
        (space, ranks): (Space, Option<Ranks>),
        (a, multiply): (&Stencil, Product),
        limits: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let (size, team) = (space.norm(inner_product(f, f))?, space.team);
        let mut state = self.start(team, a, f, &mut arena);
        let misfit = arena.take::<C64>(f.len());
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut residual = f64::from(size > 0.0);
        u.fill(C64::ZERO);
        while residual > limits.tolerance && residual < DIVERGED && iterations < limits.iterations {
            self.solve_boxes((team, ranks), iterations, &mut state, scratch)?;
            self.pass_sources(team, iterations, &mut state);
            self.blend(team, a, state.totals, u);
            multiply(u, misfit)?;
            residual = space.norm(space.subtract_from(f, misfit))? / size;
            if let Some(entry) = history.get_mut(iterations) {
                *entry = residual;
            }
            iterations += 1;
        }
        Ok(Convergence::after(
            iterations,
            limits.iterations,
            residual,
            residual <= limits.tolerance,
        ))
    }
}
