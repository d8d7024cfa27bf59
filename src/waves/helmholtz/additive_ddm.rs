//! Leng and Ju, *An additive overlapping domain decomposition method for the Helmholtz equation*,
//! Algorithm 3.1, in two or three dimensions.
//!
//! Each node has one owner. The residual of the blended field is exactly the sources that wait on
//! their boxes' own nodes, so where the steps die out the field solves the grid's equation.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::local_solvers::{BuildContext, LocalSolvers, MemoryEstimate, add, split};
use super::problem::{AxisPartition, DiscreteProblem};
use super::ranks::Ranks;
use super::subdomain::{AxisSpan, Subdomain};
use super::sweep::smooth_cutoff;
use crate::structure::krylov::{Gmres, Space, inner_product};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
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
    /// Each box's field. Then, for the side before this rank and the side after, what reaches it from
    /// each box of the nearest layer there.
    patches: Vec<Patch>,
    /// Whether another rank lies on each of those sides.
    has_neighbour: [bool; 2],
}

/// The field of a box, or the part of it that this rank holds.
struct Patch {
    /// The nodes that the box owns.
    own: Region,
    /// The nodes at which the field is held.
    held: Region,
    /// Where its values start among those of all patches.
    start: usize,
}

type Region = [Range<isize>; 3];

impl Patch {
    fn len(&self) -> usize {
        self.held.iter().map(ExactSizeIterator::len).product()
    }

    /// Where a `node` of the grid lies among its values.
    fn index(&self, node: Node) -> Option<usize> {
        let extents = self.held.each_ref().map(ExactSizeIterator::len);
        index_of([0, 1, 2].map(|axis| node[axis] - self.held[axis].start), extents)
    }

    /// Where its values on some `planes` lie among those of all patches.
    fn planes(&self, planes: Range<isize>) -> Range<usize> {
        let plane = self.held[0].len() * self.held[1].len();
        let start = self.start + (planes.start - self.held[2].start) as usize * plane;
        start..start + planes.len() * plane
    }
}

/// The vectors of the steps.
struct State<'a> {
    /// `[box][list][node]`: the sources that wait.
    sources: &'a mut [C64],
    /// `[patch][node]`: the fields of the last step, and their sums over all steps.
    fields: &'a mut [C64],
    totals: &'a mut [C64],
    /// For each patch, 1 if the last step gave it a field, or else 0.
    is_active: &'a mut [u8],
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
    fn layer_len(&self) -> usize {
        self.partitions[0].count * self.partitions[1].count
    }

    /// This rank's first plane, or on the other `side` the one after its last.
    fn edge(&self, side: usize) -> isize {
        let planes = self.partitions[2].whole();
        [planes.start, planes.end][side] as isize
    }

    /// For a box that ends on this `side` at an `edge`: its last plane, and those beyond that its
    /// cutoff leaves.
    fn faded_planes(&self, side: usize, edge: isize) -> Range<isize> {
        let beyond = self.overlap as isize - 2;
        if side == 0 { edge - beyond..edge + 1 } else { edge - 1..edge + beyond }
    }

    /// The values of the first `count` patches.
    fn len_of(&self, count: usize) -> usize {
        self.patches[..count].iter().map(Patch::len).sum()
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

    /// Takes steps until the residual meets the tolerance in `limits`. `multiply` gives products with
    /// the grid's matrix. `history` gets the relative residual after each step that it has room for.
    pub fn solve(
        &self,
        (space, ranks): (Space, Option<Ranks>),
        (a, multiply): (&Stencil, &dyn Fn(&[C64], &mut [C64]) -> Result<()>),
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

    /// This rank's boxes, each with its lists of `sources`.
    fn with_sources<'a>(
        &'a self,
        sources: &'a mut [C64],
    ) -> impl ExactSizeIterator<Item = (&'a Patch, &'a mut [C64])> {
        let boxes = self.patches[..self.matrices.len()].iter();
        boxes.clone().zip(split(sources, boxes.map(|patch| patch.len() * self.lists)))
    }

    /// Takes the state from the `arena`. Each box starts with the values of `f` on its own nodes
    /// (equation 37).
    fn start<'a>(&self, team: Team, a: &Stencil, f: &[C64], arena: &mut Arena<'a>) -> State<'a> {
        let sources = arena.take(self.len_of(self.matrices.len()) * self.lists);
        let [fields, totals] = [(); 2].map(|()| arena.take(self.len_of(self.patches.len())));
        Space::local(team).each_part(totals, &|_, totals| totals.fill(C64::ZERO));
        team.each(self.with_sources(sources), &mut [], |(patch, sources), _, _| {
            sources.fill(C64::ZERO);
            let [xs, ys, zs] = patch.own.clone();
            for [i, j, k] in nodes([xs.start..xs.start + 1, ys, zs]) {
                let from =
                    index_of([i, j, k - a.first_plane as isize], a.extents).unwrap_or_default();
                sources[patch.index([i, j, k]).unwrap_or_default()..][..xs.len()]
                    .copy_from_slice(&f[from..][..xs.len()]);
            }
        });
        State { sources, fields, totals, is_active: arena.take(self.patches.len()) }
    }

    /// The paper's cutoff β along one axis, `at` a node. It is still 1 on the first node past those
    /// that the box owns.
    fn cutoff(&self, own: &Range<isize>, at: isize) -> f64 {
        let depth = (own.start - at).max(at + 1 - own.end);
        if depth <= 1 { 1.0 } else { smooth_cutoff((depth - 1) as f64 / (self.overlap - 2) as f64) }
    }

    /// Solves in each box for its waiting sources, and tells the neighbouring ranks what reaches them.
    fn solve_boxes(
        &self,
        (team, ranks): (Team, Option<Ranks>),
        step: usize,
        state: &mut State,
        scratch: &mut [u8],
    ) -> Result<()> {
        let State { sources, fields, totals, is_active } = state;
        let lens = || self.patches.iter().map(Patch::len);
        let results = split(fields, lens()).zip(split(totals, lens())).zip(is_active.iter_mut());
        let boxes = self.with_sources(sources).zip(results).enumerate();
        team.each(
            boxes,
            scratch,
            |(j, ((_, sources), ((field, total), is_active))), team, scratch| {
                let given = &mut sources[step % self.lists * field.len()..][..field.len()];
                *is_active = given.iter().any(|&value| value != C64::ZERO).into();
                if *is_active == 0 {
                    return;
                }
                field.copy_from_slice(given);
                self.boxes.solve_in_place(team, j, field, scratch);
                add(total, field);
                // With no GMRES to make up for it, what rounding left of the sources is tried again.
                match self.steps {
                    None => self.matrices[j].subtract((0, field), (0, given)),
                    Some(_) => given.fill(C64::ZERO),
                }
            },
        );
        let (count, layer) = (self.matrices.len(), self.layer_len());
        is_active[count..].fill(0);
        let Some(ranks) = ranks else { return Ok(()) };

        let first = self.len_of(count);
        let ((own_fields, far_fields), (own_active, far_active)) =
            (fields.split_at_mut(first), is_active.split_at_mut(count));
        let far = |side: usize| &self.patches[count + side * layer..][..layer];
        let lens = [0, 1].map(|side| [far(side).iter().map(Patch::len).sum(); 2]);
        let fill = &mut |side: usize, message: &mut [C64]| {
            let boxes = side * (count - layer)..side * (count - layer) + layer;
            for (j, part) in boxes.zip(split(message, far(side).iter().map(Patch::len))) {
                match own_active[j] {
                    0 => part.fill(C64::ZERO),
                    _ => part.copy_from_slice(
                        &own_fields
                            [self.patches[j].planes(self.faded_planes(side, self.edge(side)))],
                    ),
                }
            }
        };
        ranks.shift(lens, fill, &mut |side, message| {
            far_fields[far(side)[0].start - first..][..message.len()].copy_from_slice(message);
            add(&mut totals[far(side)[0].start..], message);
            far_active[side * layer..][..layer].fill(1);
        })
    }

    /// Turns the cut-off field of each box into sources for its neighbours (equation 38).
    fn pass_sources(&self, team: Team, step: usize, state: &mut State) {
        let State { sources, fields, is_active, .. } = state;
        let (counts, reach) = (self.partitions.map(|axis| axis.count), self.overlap as isize - 1);
        let (count, layer) = (self.matrices.len(), self.layer_len());
        team.each(
            self.with_sources(sources).enumerate(),
            &mut [],
            |(j, (target, sources)), _, _| {
                let (box_index, matrix) =
                    ([j % counts[0], j % layer / counts[0], j / layer], &self.matrices[j]);
                for direction in
                    nodes([-1..2, -1..2, -1..2]).filter(|&direction| direction != [0; 3])
                {
                    let [x, y, z] =
                        [0, 1, 2].map(|axis| box_index[axis] as isize - direction[axis]);
                    let far =
                        || Some(count + usize::from(z > 0) * layer + index_of([x, y, 0], counts)?);
                    let sender = index_of([x, y, z], counts)
                        .or_else(far)
                        .filter(|&sender| is_active[sender] != 0);
                    let Some(patch @ Patch { own, held, start }) =
                        sender.map(|sender| &self.patches[sender])
                    else {
                        continue;
                    };
                    // The field, faded along those axes that it crosses.
                    let faded = |node: Node| {
                        let axes = (0..3).filter(|&axis| direction[axis] != 0);
                        let cutoff: f64 =
                            axes.map(|axis| self.cutoff(&own[axis], node[axis])).product();
                        patch.index(node).map_or(C64::ZERO, |at| fields[start + at] * cutoff)
                    };
                    let lag = direction.iter().filter(|&&along| along != 0).count();
                    let sent = &mut sources[(step + lag) % self.lists * target.len()..];
                    let strip = [0, 1, 2].map(|axis| match direction[axis] {
                        -1 => own[axis].start - reach..own[axis].start,
                        0 => held[axis].clone(),
                        _ => own[axis].end..own[axis].end + reach,
                    });
                    for (node, at) in
                        nodes(strip).filter_map(|node| Some((node, target.index(node)?)))
                    {
                        for (number, step) in matrix.pattern.steps().iter().enumerate() {
                            let other = [0, 1, 2].map(|axis| node[axis] + step[axis]);
                            sent[at] -= matrix.entries(number)[at] * faded(other);
                        }
                    }
                }
            },
        );
    }

    /// Sets `u` to the sum of the patches' cut-off `fields` (equation 39), on this rank's planes.
    fn blend(&self, team: Team, a: &Stencil, fields: &[C64], u: &mut [C64]) {
        let (reach, own) = (self.overlap as isize - 1, self.edge(0)..self.edge(1));
        let planes = a.extents[2].div_ceil(team.count());
        team.each(u.chunks_mut(planes * a.plane_len()).enumerate(), &mut [], |(index, u), _, _| {
            u.fill(C64::ZERO);
            let first = (a.first_plane + index * planes) as isize;
            let [n0, n1] = [0, 1].map(|axis| a.extents[axis] as isize);
            let bounds = [0..n0, 0..n1, first.max(own.start)..own.end.min(first + planes as isize)];
            for patch @ Patch { own, held, start } in &self.patches {
                let [xs, ys, zs] = [0, 1, 2].map(|axis| {
                    let start =
                        (own[axis].start - reach).max(held[axis].start).max(bounds[axis].start);
                    start..(own[axis].end + reach).min(held[axis].end).min(bounds[axis].end)
                });
                for [i, j, k] in nodes([xs.start..xs.start + 1, ys, zs]) {
                    let across = self.cutoff(&own[1], j) * self.cutoff(&own[2], k);
                    let line = u[(i + n0 * (j + n1 * (k - first))) as usize..].iter_mut();
                    let field = &fields[start + patch.index([i, j, k]).unwrap_or_default()..];
                    for ((sum, value), i) in line.zip(field).zip(xs.clone()) {
                        *sum += value * (across * self.cutoff(&own[0], i));
                    }
                }
            }
        });
    }
}
