//! Leng and Ju, *An additive overlapping domain decomposition method for the Helmholtz equation*,
//! Algorithm 3.1, in two or three dimensions.
//!
//! Each node has one owner. The residual of the blended field is exactly the sources that wait on
//! their boxes' own nodes, so where the steps die out the field solves the grid's equation.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::local_solvers::{Builder, Needs, Subdomains};
use super::problem::{Partition, Setting};
use super::subdomain::{Patch, Span};
use super::sweep::fade;
use crate::kernels::linalg::vectors::norm;
use crate::structure::krylov::Gmres;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::multifrontal::{Node, Stencil, index_of, nodes};
use crate::{Convergence, Result};

/// As a solver it gives up once the residual is so many times the source.
const DIVERGED: f64 = 1e6;

pub(super) struct AdditiveDdm {
    partitions: [Partition; 3],
    overlap: usize,
    /// Of one preconditioning; `None` for the solver.
    pub steps: Option<usize>,
    /// Sources wait a step for each axis that they cross, so one more list is kept than axes.
    lists: usize,
    pub boxes: Subdomains,
    pub matrices: Vec<Stencil>,
    /// Where each box's values start in a list of sources, and last that list's length.
    starts: Vec<usize>,
}

/// The indices of each box along the axes.
fn places(partitions: &[Partition; 3]) -> impl Iterator<Item = Node> + use<> {
    nodes(partitions.map(|partition| 0..partition.count as isize))
}

fn lists(setting: &Setting) -> usize {
    if setting.grid.is_plane() { 3 } else { 4 }
}

impl AdditiveDdm {
    fn patches(setting: &Setting) -> Result<Vec<Patch>> {
        let (extents, mut patches) = (setting.grid.extents(), Vec::new());
        for place in places(&setting.partitions) {
            let spans = [0, 1, 2].map(|axis| {
                let own = setting.partitions[axis].part(place[axis] as usize);
                Span::new(own, [setting.options.overlap; 2], [setting.layer; 2], extents[axis])
            });
            heap::push(&mut patches, Patch(spans))?;
        }
        Ok(patches)
    }

    pub fn needs(setting: &Setting) -> Result<Needs> {
        let patches = Self::patches(setting)?;
        let needs = Needs::new(setting, &patches)?;
        let len = patches.iter().fold(Size::new(0), |len, patch| len + patch.len()).get()?;
        let solving = needs.solving + Size::of::<C64>(len) * lists(setting);
        Ok(Needs { stored: needs.stored + setting.pattern().size(len), solving, ..needs })
    }

    pub fn new(builder: &Builder) -> Result<Self> {
        let Setting { options, partitions, grid, .. } = *builder.setting;
        let boxes = builder.subdomains(Self::patches(builder.setting)?)?;
        let (patches, mut starts) = (&boxes.patches, heap::filled(0, boxes.patches.len() + 1)?);
        (0..patches.len()).for_each(|j| starts[j + 1] = starts[j] + patches[j].len());
        let matrices =
            builder.workers.map(patches.len(), |j| builder.setting.discretise(&patches[j], 0.0))?;
        let all =
            partitions.iter().map(|axis| axis.count).sum::<usize>() - usize::from(grid.is_plane());
        let steps = (!options.without_gmres).then_some(options.steps.unwrap_or(all));
        let (overlap, lists) = (options.overlap, lists(builder.setting));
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
        let (sources, scratch) = (self.start(a, f, u, &mut arena), arena.rest());
        (0..steps).for_each(|step| self.step(a, step, sources, u, scratch));
    }

    /// Steps until the residual meets the tolerance.
    pub fn solve(
        &self,
        a: &Stencil,
        limits: &Gmres,
        (f, u): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Convergence {
        let (mut arena, size) = (Arena::new(scratch), norm(f));
        let (sources, misfit) = (self.start(a, f, u, &mut arena), arena.take::<C64>(f.len()));
        let (scratch, mut iterations, mut residual) = (arena.rest(), 0, f64::from(size > 0.0));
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

    /// Equation 37: each box starts with the sources on its own nodes.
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
        for (j, place) in places(&self.partitions).enumerate() {
            let (own, patch) = (self.own(place), View::new(&self.boxes.patches[j]));
            for node in nodes(own) {
                if let Some((to, from)) = patch.index(node).zip(index_of(node, a.extents)) {
                    sources[self.starts[j] + to] = f[from];
                }
            }
        }
        sources
    }

    fn own(&self, place: Node) -> [Range<isize>; 3] {
        [0, 1, 2].map(|axis| {
            let own = self.partitions[axis].part(place[axis] as usize);
            own.start as isize..own.end as isize
        })
    }

    /// β along one axis. It is still 1 on the first node past the box.
    fn weight(&self, own: &Range<isize>, at: isize) -> f64 {
        let depth = (own.start - at).max(at + 1 - own.end);
        if depth <= 1 { 1.0 } else { fade((depth - 1) as f64 / (self.overlap - 2) as f64) }
    }

    /// Equations 38 and 39.
    fn step(
        &self,
        a: &Stencil,
        step: usize,
        sources: &mut [C64],
        u: &mut [C64],
        scratch: &mut [u8],
    ) {
        let (counts, reach) = (self.partitions.map(|axis| axis.count), self.overlap as isize - 1);
        let waiting = |j: usize, lag: usize| {
            let first = (step + lag) % self.lists * self.list_len();
            first + self.starts[j]..first + self.starts[j + 1]
        };
        for (j, place) in places(&self.partitions).enumerate() {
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
            let (own, patch) = (self.own(place), View::new(&self.boxes.patches[j]));
            // The field, faded along those axes where `direction` is not zero.
            let faded = |node: Node, direction: Node| {
                let axes = (0..3).filter(|&axis| direction[axis] != 0);
                let weight: f64 = axes.map(|axis| self.weight(&own[axis], node[axis])).product();
                patch.index(node).map_or(C64::ZERO, |at| v[at] * weight)
            };
            nodes(own.clone().map(|own| own.start - reach..own.end + reach)).for_each(|node| {
                index_of(node, a.extents).into_iter().for_each(|at| u[at] += faded(node, [1; 3]));
            });

            for direction in nodes([-1..2, -1..2, -1..2]).filter(|&direction| direction != [0; 3]) {
                let neighbour =
                    index_of([0, 1, 2].map(|axis| place[axis] + direction[axis]), counts);
                let Some(next) = neighbour else { continue };
                let (target, matrix) = (View::new(&self.boxes.patches[next]), &self.matrices[next]);
                let lag = direction.iter().filter(|&&along| along != 0).count();
                let sent = &mut sources[waiting(next, lag)];
                let strip = [0, 1, 2].map(|axis| match direction[axis] {
                    -1 => own[axis].start - reach..own[axis].start,
                    0 => self.boxes.patches[j].0[axis].outer(),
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

/// Finds the grid's nodes in a patch.
struct View {
    origin: Node,
    extents: [usize; 3],
}

impl View {
    fn new(patch: &Patch) -> Self {
        Self { origin: patch.origin(), extents: patch.extents() }
    }

    fn index(&self, node: Node) -> Option<usize> {
        index_of([0, 1, 2].map(|axis| node[axis] - self.origin[axis]), self.extents)
    }
}
