//! Leng and Ju, *An additive overlapping domain decomposition method for the Helmholtz equation*,
//! Algorithm 3.1, in two or three dimensions.
//!
//! Each node has one owner. The residual of the blended field is exactly the sources that wait on
//! their boxes' own nodes, so where the steps die out the field solves the grid's equation.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::local_solvers::{BuildContext, LocalSolvers, MemoryEstimate};
use super::problem::{AxisPartition, DiscreteProblem};
use super::subdomain::{AxisSpan, Subdomain};
use super::sweep::smooth_cutoff;
use crate::kernels::linalg::vectors::norm;
use crate::structure::krylov::Gmres;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::{Node, Stencil, index_of, nodes};
use crate::{Convergence, Result};

/// As a solver, it gives up once the relative residual reaches this.
const DIVERGED: f64 = 1e6;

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
    /// Where each box's values start in a list of sources, and last the length of a list.
    starts: Vec<usize>,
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
        let solving = memory.solving + Size::of::<C64>(len) * lists(problem);
        Ok(MemoryEstimate {
            stored: memory.stored + problem.pattern().size(len),
            solving,
            ..memory
        })
    }

    pub fn new(context: &BuildContext) -> Result<Self> {
        let DiscreteProblem { options, partitions, grid, .. } = *context.problem;
        let boxes = context.factor_differences(Self::subdomains(context.problem)?)?;
        let subdomains = &boxes.subdomains;
        let mut starts = heap::filled(0, boxes.subdomains.len() + 1)?;
        (0..subdomains.len()).for_each(|j| starts[j + 1] = starts[j] + subdomains[j].len());
        let matrices = context
            .workers
            .map(subdomains.len(), |j| context.problem.discretise(&subdomains[j], 0.0))?;
        let all =
            partitions.iter().map(|axis| axis.count).sum::<usize>() - usize::from(grid.is_2d());
        let steps = (!options.without_gmres).then_some(options.steps.unwrap_or(all));
        let overlap = options.overlap;
        let lists = lists(context.problem);
        Ok(Self { partitions, overlap, steps, lists, boxes, matrices, starts })
    }

    fn list_len(&self) -> usize {
        self.starts[self.matrices.len()]
    }

    pub fn scratch_size(&self, matrix: &Stencil) -> Size {
        let residual = Size::of::<C64>(if self.steps.is_some() { 0 } else { matrix.len() });
        let sources = Size::of::<C64>(Size::new(self.list_len()) * self.lists);
        (residual + sources + self.boxes.scratch_size()).unaligned()
    }

    /// u ≈ A⁻¹ f, after so many `steps`.
    pub fn apply(&self, a: &Stencil, steps: usize, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let sources = self.start(a, f, u, &mut arena);
        let scratch = arena.rest();
        (0..steps).for_each(|step| self.step(a, step, sources, u, scratch));
    }

    /// Takes steps until the residual meets the tolerance in `limits`. `history` gets the relative
    /// residual after each step that it has room for.
    pub fn solve(
        &self,
        a: &Stencil,
        limits: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Convergence {
        let mut arena = Arena::new(scratch);
        let size = norm(f);
        let sources = self.start(a, f, u, &mut arena);
        let misfit = arena.take::<C64>(f.len());
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut residual = f64::from(size > 0.0);
        while residual > limits.tolerance && residual < DIVERGED && iterations < limits.iterations {
            self.step(a, iterations, sources, u, scratch);
            misfit.copy_from_slice(f);
            a.subtract((0, u), (0, misfit));
            residual = norm(misfit) / size;
            if let Some(entry) = history.get_mut(iterations) {
                *entry = residual;
            }
            iterations += 1;
        }
        Convergence::after(iterations, limits.iterations, residual, residual <= limits.tolerance)
    }

    /// Clears `u`, and takes the lists of sources from the `arena`. Each box starts with the values
    /// of `f` on its own nodes (equation 37).
    fn start<'a>(
        &self,
        a: &Stencil,
        f: &[C64],
        u: &mut [C64],
        arena: &mut Arena<'a>,
    ) -> &'a mut [C64] {
        let sources = arena.take(self.list_len() * self.lists);
        sources.fill(C64::ZERO);
        u.fill(C64::ZERO);
        for (j, box_index) in box_indices(&self.partitions).enumerate() {
            let own = self.own(box_index);
            let subdomain = LocalIndex::new(&self.boxes.subdomains[j]);
            for node in nodes(own) {
                if let Some((to, from)) = subdomain.index(node).zip(index_of(node, a.extents)) {
                    sources[self.starts[j] + to] = f[from];
                }
            }
        }
        sources
    }

    /// The nodes that the box at this `box_index` owns.
    fn own(&self, box_index: Node) -> [Range<isize>; 3] {
        [0, 1, 2].map(|axis| {
            let own = self.partitions[axis].part(box_index[axis] as usize);
            own.start as isize..own.end as isize
        })
    }

    /// The paper's cutoff β along one axis, `at` a node. It is still 1 on the first node past those
    /// that the box owns.
    fn cutoff(&self, own: &Range<isize>, at: isize) -> f64 {
        let depth = (own.start - at).max(at + 1 - own.end);
        if depth <= 1 { 1.0 } else { smooth_cutoff((depth - 1) as f64 / (self.overlap - 2) as f64) }
    }

    /// Solves in each box for its waiting `sources`, adds the cut-off field to `u`, and sends new
    /// sources to its neighbours (equations 38 and 39).
    fn step(
        &self,
        a: &Stencil,
        step: usize,
        sources: &mut [C64],
        u: &mut [C64],
        scratch: &mut [u8],
    ) {
        let counts = self.partitions.map(|axis| axis.count);
        let reach = self.overlap as isize - 1;
        let waiting = |j: usize, lag: usize| {
            let first = (step + lag) % self.lists * self.list_len();
            first + self.starts[j]..first + self.starts[j + 1]
        };
        for (j, box_index) in box_indices(&self.partitions).enumerate() {
            let given = &mut sources[waiting(j, 0)];
            if given.iter().all(|&value| value == C64::ZERO) {
                continue;
            }
            let v = self.boxes.solve(j, scratch, |v| v.values.copy_from_slice(given)).values;
            // With no GMRES to make up for it, what rounding left of the sources is tried again.
            match self.steps {
                None => self.matrices[j].subtract((0, v), (0, given)),
                Some(_) => given.fill(C64::ZERO),
            }
            let own = self.own(box_index);
            let subdomain = LocalIndex::new(&self.boxes.subdomains[j]);
            // The field, faded along those axes where `direction` is not zero.
            let faded = |node: Node, direction: Node| {
                let axes = (0..3).filter(|&axis| direction[axis] != 0);
                let cutoff: f64 = axes.map(|axis| self.cutoff(&own[axis], node[axis])).product();
                subdomain.index(node).map_or(C64::ZERO, |at| v[at] * cutoff)
            };
            nodes(own.clone().map(|own| own.start - reach..own.end + reach)).for_each(|node| {
                index_of(node, a.extents).into_iter().for_each(|at| u[at] += faded(node, [1; 3]));
            });

            for direction in nodes([-1..2, -1..2, -1..2]).filter(|&direction| direction != [0; 3]) {
                let neighbour =
                    index_of([0, 1, 2].map(|axis| box_index[axis] + direction[axis]), counts);
                let Some(next) = neighbour else { continue };
                let target = LocalIndex::new(&self.boxes.subdomains[next]);
                let matrix = &self.matrices[next];
                let lag = direction.iter().filter(|&&along| along != 0).count();
                let sent = &mut sources[waiting(next, lag)];
                let strip = [0, 1, 2].map(|axis| match direction[axis] {
                    -1 => own[axis].start - reach..own[axis].start,
                    0 => self.boxes.subdomains[j].0[axis].outer(),
                    _ => own[axis].end..own[axis].end + reach,
                });
                for (node, at) in nodes(strip).filter_map(|node| Some((node, target.index(node)?)))
                {
                    for (number, step) in matrix.pattern.steps().iter().enumerate() {
                        let other = [0, 1, 2].map(|axis| node[axis] + step[axis]);
                        sent[at] -= matrix.entries(number)[at] * faded(other, direction);
                    }
                }
            }
        }
    }
}

/// Maps the grid's nodes to indices in a vector on one subdomain.
struct LocalIndex {
    origin: Node,
    extents: [usize; 3],
}

impl LocalIndex {
    fn new(subdomain: &Subdomain) -> Self {
        Self { origin: subdomain.origin(), extents: subdomain.extents() }
    }

    fn index(&self, node: Node) -> Option<usize> {
        index_of([0, 1, 2].map(|axis| node[axis] - self.origin[axis]), self.extents)
    }
}
