//! Solving within one layer through its cells (Algorithm 7).

use core::ops::Range;
use std::vec::Vec;

use super::compress::{CompressedMatrix, compress};
use super::system::{GreenRequest, unknowns};
use super::trace::{AFTER, BEFORE, Couplings, TracePair, interfaces};
use super::walls::{Walls, inner_gmres};
use crate::kernels::linalg::Matrix;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{
    BuildContext, LocalField, LocalSolvers, MemoryEstimate, add, split,
};
use crate::waves::helmholtz::problem::{AxisPartition, DiscreteProblem};
use crate::waves::helmholtz::subdomain::{AxisSpan, Subdomain};
use crate::{Operator, Result};

/// The default relative error of the Green's matrices. A solve is repeated if that was too much.
const DEFAULT_COMPRESSION: f64 = 1e-8;

/// The solver of one layer, which is cut along axis 0 into cells.
pub(super) struct NestedLayer {
    partition: AxisPartition,
    /// The layer's nodes along and across it.
    extents: [usize; 2],
    /// Whether the layer has an interface with another on each side.
    faces: [bool; 2],
    /// The direct solver of each cell.
    factors: LocalSolvers,
    /// The Green's matrices of each cell.
    greens: Vec<CellGreen>,
    walls: Walls,
    /// The scratch of either solve on one thread.
    scratch: Size,
}

/// A cell's Green's matrix between its *faces*, on the layer's interfaces, and its *walls*, on
/// those between cells. All are lines of pairs.
struct CellGreen {
    /// To each face, from both faces.
    along: [CompressedMatrix; 2],
    /// To both walls, from each face: the paper's M_f, and transposed its M_u.
    across: [CompressedMatrix; 2],
}

impl NestedLayer {
    /// The cells of a `layer`.
    fn subdomains(
        problem: &DiscreteProblem,
        layer: &Subdomain,
    ) -> impl ExactSizeIterator<Item = Subdomain> {
        problem.partitions[0].parts().map(move |own| {
            let mut cell = layer.clone();
            cell.0[0] = AxisSpan::new(own, [1, 1], [problem.transmission; 2], layer.extents()[0]);
            cell
        })
    }

    /// The memory for all these `layers`, as if nothing were compressed.
    pub fn estimate_memory(
        problem: &DiscreteProblem,
        layers: &[Subdomain],
    ) -> Result<MemoryEstimate> {
        let mut cells = Vec::new();
        for layer in layers {
            Self::subdomains(problem, layer).try_for_each(|cell| heap::push(&mut cells, cell))?;
        }
        let mut memory = MemoryEstimate::new(problem, &cells)?;
        let (mut whole, mut walls) = (Size::new(0), Size::new(0));
        for [n0, _, n2] in cells.iter().map(Subdomain::extents) {
            let between = if problem.options.inner_traces { 4 * n2 } else { 2 * n2 };
            let kept = Size::new(4 * n0) * (4 * (n0 + n2)) + Size::new(4 * n2) * between;
            memory.stored = memory.stored + Size::of::<C64>(kept);
            whole = whole.max(Size::of::<C64>(Size::new(4 * (n0 + n2)) * (4 * (n0 + n2))));
            walls = walls.max(Size::of::<C64>(Size::new(4 * n2) * (4 * n2)));
        }
        let threads = problem.options.threads;
        let count = problem.partitions[0].count;
        memory.building = memory.building + whole * 2 * threads.min(count) + walls * count;
        let height = layers.iter().map(|layer| layer.extents()[2]).max().unwrap_or(0);
        let inner = inner_gmres(problem)
            .map_or(Size::new(0), |gmres| gmres.scratch_size(unknowns(count, height)));
        Ok(MemoryEstimate { solving: memory.solving * (count + 1) + inner, ..memory })
    }

    /// Factors the cells of a `layer` that owns these `planes`, and the system between them.
    pub fn new(context: &BuildContext, layer: &Subdomain, planes: Range<usize>) -> Result<Self> {
        let problem = context.problem;
        let [width, _, height] = layer.extents();
        let partition = problem.partitions[0];
        let level = problem.level;
        let faces = [planes.start > 0, planes.end < problem.grid.extents()[2]];
        let tolerance = problem.options.compression.unwrap_or(DEFAULT_COMPRESSION);
        let subdomains = heap::collect(Self::subdomains(problem, layer))?;
        let factors = BuildContext { progress: &|_| (context.progress)(0.0), ..*context }
            .factor_differences(subdomains)?;

        let built = context.workers.map(partition.count, |cell| {
            let own = partition.part(cell);
            let subdomain = &factors.subdomains[cell];
            let [first, _, top] = subdomain.origin();
            let len = subdomain.extents()[0];
            let column = |i: usize| (i as isize - first) as usize;
            let row = |k: usize| (k as isize - top) as usize;
            let mut nodes = heap::with_capacity(4 * (own.len() + height))?;
            let mut lines = [const { 0..0 }; 4];
            for (side, plane) in [planes.start, planes.end].into_iter().enumerate() {
                let start = nodes.len();
                let points = own.clone().filter(|_| faces[side]);
                nodes.extend(
                    points.flat_map(|i| [plane - 1, plane].map(|k| column(i) + len * row(k))),
                );
                lines[side] = start..nodes.len();
            }
            for (side, edge) in [own.start, own.end].into_iter().enumerate() {
                let start = nodes.len();
                let rows = (0..height).filter(|_| edge > 0 && edge < width);
                nodes.extend(rows.flat_map(|k| [edge - 1, edge].map(|i| column(i) + len * k)));
                lines[2 + side] = start..nodes.len();
            }
            let whole = factors.green(cell, &nodes)?;
            let part = |rows, cols| compress(&whole, rows, cols, tolerance, level);
            let (both, walls) = (&lines[..2], &lines[2..]);
            let green = CellGreen {
                along: [part(&lines[..1], both)?, part(&lines[1..2], both)?],
                across: [part(walls, &lines[..1])?, part(walls, &lines[1..2])?],
            };
            // A missing wall is left as zeros.
            let node = |at: usize| walls[at / (2 * height)].clone().nth(at % (2 * height));
            let entry = |i, j| node(i).zip(node(j)).map_or(C64::ZERO, |(i, j)| whole.at(i, j));
            let matrix = problem.discretise(subdomain, 0.0)?;
            let couplings = Couplings::new(&matrix, 0, column(own.end - 1))?;
            (context.progress)(1.0 / partition.count as f64)?;
            Ok((green, Matrix::from_fn(4 * height, 4 * height, entry)?, couplings))
        })?;

        let (mut greens, mut between, mut couplings) = (
            heap::with_capacity(built.len())?,
            heap::with_capacity(built.len())?,
            heap::with_capacity(built.len())?,
        );
        for (green, walls, after) in built {
            greens.push(green);
            between.push(walls);
            couplings.push(after);
        }
        couplings.pop();
        let walls = Walls::new(context, &between, couplings, tolerance)?;
        let extents = [width, height];
        let mut cells =
            Self { partition, extents, faces, factors, greens, walls, scratch: Size::new(0) };
        let products = cells.operators().map(|operator| operator.scratch_bytes(1));
        let product =
            Size::new(products.into_iter().try_fold(0, |most, bytes| bytes.map(|b| b.max(most)))?);
        let lines = Size::of::<TracePair>(2 * width.max(height)) * 2;
        let cell = (lines + cells.factors.scratch_size(1).max(product)).unaligned();
        let traces = Size::of::<TracePair>(2 * height * partition.count) * 2;
        cells.scratch = (traces + cell.max(cells.walls.scratch_size(product))).unaligned();
        Ok(cells)
    }

    /// Every compressed matrix.
    fn operators(&self) -> impl Iterator<Item = &CompressedMatrix> {
        self.greens
            .iter()
            .flat_map(|green| green.along.iter().chain(&green.across))
            .chain(self.walls.matrices())
    }

    pub fn bytes(&self) -> usize {
        self.factors.bytes() + self.operators().map(CompressedMatrix::stored_bytes).sum::<usize>()
    }

    /// The scratch of each thread.
    pub fn scratch_size(&self) -> Size {
        self.scratch
    }

    /// The sides of a `cell` that have a neighbour, each with the index of that wall.
    fn walls_of(&self, cell: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        interfaces(cell, self.partition.count - 1)
    }

    /// Room for the traces of each cell's own field on its two sides, and for the layer's on each wall.
    fn take_traces<'a>(&self, arena: &mut Arena<'a>) -> [&'a mut [TracePair]; 2] {
        [2 * self.partition.count, self.partition.count - 1]
            .map(|lines| arena.take(lines * self.extents[1]))
    }

    /// Replaces the sources on the whole layer by their field.
    pub fn solve(&self, team: Team, values: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let [width, height] = self.extents;
        let [own_traces, traces] = self.take_traces(&mut arena);
        let sources = arena.take::<TracePair>(height);
        let scratch = arena.rest();
        for is_final in [false, true] {
            for (cell, own) in self.partition.parts().enumerate() {
                let subdomain = &self.factors.subdomains[cell];
                let len = subdomain.extents()[0];
                let first = (own.start as isize - subdomain.origin()[0]) as usize;
                let edges = [first, first + own.len()];
                let load = |v: &mut LocalField| {
                    for (row, given) in
                        v.values.chunks_exact_mut(len).zip(values.chunks_exact(width))
                    {
                        row[edges[0]..edges[1]].copy_from_slice(&given[own.clone()]);
                    }
                    for (side, wall) in self.walls_of(cell).filter(|_| is_final) {
                        self.walls.sources(side, wall, traces, sources);
                        for (row, source) in v.values.chunks_exact_mut(len).zip(&*sources) {
                            add(&mut row[edges[side] - 1..], source);
                        }
                    }
                };
                let rows = self.factors.solve(team, cell, scratch, load).values.chunks_exact(len);
                if is_final {
                    for (row, field) in rows.zip(values.chunks_exact_mut(width)) {
                        field[own.clone()].copy_from_slice(&row[edges[0]..edges[1]]);
                    }
                    continue;
                }
                for (side, _) in self.walls_of(cell) {
                    for (pair, row) in
                        own_traces[(2 * cell + side) * height..].iter_mut().zip(rows.clone())
                    {
                        *pair = [row[edges[side] - 1], row[edges[side]]];
                    }
                }
            }
            if !is_final {
                self.walls.solve(team, own_traces, traces, scratch)?;
            }
        }
        Ok(())
    }

    /// Writes the trace `field` on one face of the layer, from the sources on the faces that it has
    /// (equation 4.2). The cells are independent, before and after the system between them.
    pub fn green(
        &self,
        GreenRequest { sources, side: face, .. }: GreenRequest,
        field: &mut [TracePair],
        team: Team,
        scratch: &mut [u8],
    ) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let [width, height] = self.extents;
        let [own_traces, traces] = self.take_traces(&mut arena);
        let scratch = arena.rest();
        let lens = || self.partition.parts().map(|own| own.len());
        let cells = split(field, lens()).zip(own_traces.chunks_exact_mut(2 * height)).enumerate();
        team.try_each(cells, scratch, |(cell, (field, own_traces)), _, scratch| {
            let mut arena = Arena::new(scratch);
            let [x, y] = [(); 2].map(|()| arena.take::<TracePair>(2 * width.max(height)));
            let (scratch, green) = (arena.rest(), &self.greens[cell]);
            own_traces.fill([C64::ZERO; 2]);
            let faces = [BEFORE, AFTER].into_iter().filter(|&face| self.faces[face]);
            for (from, given) in faces.zip(x.chunks_mut(field.len())) {
                given.copy_from_slice(&sources[from][self.partition.part(cell)]);
                green.across[from].apply(1, given.as_flattened(), y.as_flattened_mut(), scratch)?;
                for ((side, _), found) in self.walls_of(cell).zip(y.chunks(height)) {
                    add(own_traces[side * height..].as_flattened_mut(), found.as_flattened());
                }
            }
            green.along[face].apply(1, x.as_flattened(), field.as_flattened_mut(), scratch)
        })?;
        self.walls.solve(team, own_traces, traces, scratch)?;
        team.try_each(split(field, lens()).enumerate(), scratch, |(cell, field), _, scratch| {
            let mut arena = Arena::new(scratch);
            let [x, y] = [(); 2].map(|()| arena.take::<TracePair>(2 * width.max(height)));
            for ((side, wall), given) in self.walls_of(cell).zip(x.chunks_mut(height)) {
                self.walls.sources(side, wall, traces, given);
            }
            let across = &self.greens[cell].across[face];
            across.apply_transpose(1, x.as_flattened(), y.as_flattened_mut(), arena.rest())?;
            add(field.as_flattened_mut(), y.as_flattened());
            Ok(())
        })
    }
}
