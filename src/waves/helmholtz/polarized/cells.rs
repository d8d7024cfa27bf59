//! Solving within one layer through its cells (Algorithm 7), by compressed block LU (section
//! 4.2.2).
//!
//! The unknowns are the traces between cells. Each is given by the Green's formulas of the two
//! cells beside it (2.15 and 2.16), which makes a block tridiagonal system.

use core::ops::Range;
use std::vec::Vec;

use super::compress::compress;
use super::trace::{AFTER, BEFORE, Couplings, TracePair};
use crate::butterfly::Butterfly;
use crate::kernels::linalg::{Matrix, invert};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{
    BuildContext, LocalField, LocalSolvers, MemoryEstimate, add,
};
use crate::waves::helmholtz::problem::{AxisPartition, DiscreteProblem};
use crate::waves::helmholtz::subdomain::{AxisSpan, Subdomain};
use crate::{Error, Operator, Result, SimdLevel};

/// The default relative error of the Green's matrices. A solve is repeated if that was too much.
const DEFAULT_COMPRESSION: f64 = 1e-8;

type CompressedMatrix = Butterfly<'static, C64>;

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
    /// The interfaces between neighbouring cells, in order.
    interfaces: Vec<CellInterface>,
    scratch: Size,
}

/// A cell's Green's matrix between its *faces*, on the layer's interfaces, and its *walls*, on
/// those between cells. All are lines of pairs.
struct CellGreen {
    /// To each face, from both faces.
    along: [CompressedMatrix; 2],
    /// To both walls, from each face: the paper's M_f, and transposed its M_u.
    across: [CompressedMatrix; 2],
    /// To the wall after the cell, from the wall before it.
    through: CompressedMatrix,
}

/// An interface between cells.
struct CellInterface {
    couplings: Couplings,
    /// The inverse of its diagonal block of the LU factors.
    pivot: CompressedMatrix,
}

/// A cell's dense Green's matrix between its walls, which the LU factors need whole. Rows and
/// columns are ordered as `[wall][row of the layer][before, after]`.
type WallMatrix = Matrix<C64>;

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
            let kept = Size::new(4 * n0) * (4 * (n0 + n2)) + Size::new(4 * n2) * (2 * n2);
            memory.stored = memory.stored + Size::of::<C64>(kept);
            whole = whole.max(Size::of::<C64>(Size::new(4 * (n0 + n2)) * (4 * (n0 + n2))));
            walls = walls.max(Size::of::<C64>(Size::new(4 * n2) * (4 * n2)));
        }
        let threads = problem.options.threads;
        let count = problem.partitions[0].count;
        memory.building = memory.building + whole * 2 * threads.min(count) + walls * count;
        Ok(MemoryEstimate { solving: memory.solving * (count + 1), ..memory })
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
                through: part(&lines[3..], &lines[2..3])?,
            };
            // A missing wall is left as zeros.
            let node = |at: usize| walls[at / (2 * height)].clone().nth(at % (2 * height));
            let entry = |i, j| node(i).zip(node(j)).map_or(C64::ZERO, |(i, j)| whole.at(i, j));
            let matrix = problem.discretise(subdomain, 0.0)?;
            let couplings = Couplings::new(&matrix, 0, column(own.end - 1))?;
            (context.progress)(1.0 / partition.count as f64)?;
            Ok((green, Matrix::from_fn(4 * height, 4 * height, entry)?, couplings))
        })?;

        let mut pivots = heap::with_capacity(partition.count - 1)?;
        let mut previous = None;
        for (index, cells) in built.windows(2).enumerate() {
            let earlier = previous.as_ref().map(|pivot| (pivot, &built[index - 1].2));
            let mut pivot = pivot([&cells[0].1, &cells[1].1], &cells[0].2, earlier, level)?;
            invert(level, &mut pivot.values, &mut heap::filled(0, 2 * height)?);
            let line = 0..2 * height;
            let all = core::slice::from_ref(&line);
            pivots.push(compress(&pivot, all, all, tolerance, level)?);
            previous = Some(pivot);
        }
        let (mut greens, mut interfaces) =
            (heap::with_capacity(built.len())?, heap::with_capacity(pivots.len())?);
        let mut pivots = pivots.into_iter();
        for (green, _, couplings) in built {
            greens.push(green);
            interfaces.extend(pivots.next().map(|pivot| CellInterface { couplings, pivot }));
        }
        let extents = [width, height];
        let mut cells =
            Self { partition, extents, faces, factors, greens, interfaces, scratch: Size::new(0) };
        let products = cells.operators().map(|operator| operator.scratch_bytes(1));
        let product = products.into_iter().try_fold(0, |most, bytes| bytes.map(|b| b.max(most)))?;
        let vectors = Size::of::<TracePair>(height * partition.count)
            + Size::of::<TracePair>(2 * width.max(height)) * 4;
        cells.scratch = (vectors + cells.factors.scratch_size().max(product.into())).unaligned();
        Ok(cells)
    }

    /// Every compressed matrix.
    fn operators(&self) -> impl Iterator<Item = &CompressedMatrix> {
        let greens =
            self.greens.iter().flat_map(|g| g.along.iter().chain(&g.across).chain([&g.through]));
        greens.chain(self.interfaces.iter().map(|interface| &interface.pivot))
    }

    pub fn bytes(&self) -> usize {
        self.factors.bytes() + self.operators().map(Butterfly::stored_bytes).sum::<usize>()
    }

    pub fn scratch_size(&self) -> Size {
        self.scratch
    }

    /// The sides of a `cell` that have a neighbour, each with the index of that interface.
    fn walls(&self, cell: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.interfaces.len();
        [(BEFORE, cell.wrapping_sub(1)), (AFTER, cell)].into_iter().filter(move |(_, j)| *j < count)
    }

    /// Where a vector of all traces holds that of one interface between cells.
    fn trace(&self, interface: usize) -> Range<usize> {
        interface * self.extents[1]..(interface + 1) * self.extents[1]
    }

    /// Replaces the sources on the whole layer by their field.
    pub fn solve(&self, values: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let [width, height] = self.extents;
        let traces = arena.take::<TracePair>(height * self.interfaces.len());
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
                    for (side, interface) in self.walls(cell).filter(|_| is_final) {
                        self.equivalent_sources(side, interface, traces, sources);
                        for (row, source) in v.values.chunks_exact_mut(len).zip(&*sources) {
                            add(&mut row[edges[side] - 1..], source);
                        }
                    }
                };
                let rows = self.factors.solve(cell, scratch, load).values.chunks_exact(len);
                if is_final {
                    for (row, field) in rows.zip(values.chunks_exact_mut(width)) {
                        field[own.clone()].copy_from_slice(&row[edges[0]..edges[1]]);
                    }
                    continue;
                }
                for (side, interface) in self.walls(cell) {
                    for (pair, row) in traces[self.trace(interface)].iter_mut().zip(rows.clone()) {
                        pair[1 - side] = row[edges[side] - side];
                    }
                }
            }
            if !is_final {
                self.substitute(traces, scratch)?;
            }
        }
        Ok(())
    }

    /// Writes the trace `field` on one `face` of the layer, from the `sources` on the faces that it
    /// has (equation 4.2).
    pub fn green(
        &self,
        sources: [&[TracePair]; 2],
        face: usize,
        field: &mut [TracePair],
        scratch: &mut [u8],
    ) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let [width, height] = self.extents;
        let traces = arena.take::<TracePair>(height * self.interfaces.len());
        let [x, y] = [(); 2].map(|()| arena.take::<TracePair>(2 * width.max(height)));
        let scratch = arena.rest();
        let faces = || [BEFORE, AFTER].into_iter().filter(|&f| self.faces[f]);
        traces.fill([C64::ZERO; 2]);
        for ((cell, own), green) in self.partition.parts().enumerate().zip(&self.greens) {
            for (from, given) in faces().zip(x.chunks_mut(own.len())) {
                given.copy_from_slice(&sources[from][own.clone()]);
                green.across[from].apply(1, given.as_flattened(), y.as_flattened_mut(), scratch)?;
                for ((side, interface), found) in self.walls(cell).zip(y.chunks(height)) {
                    let pairs = traces[self.trace(interface)].iter_mut().zip(found);
                    pairs.for_each(|(sum, term)| sum[1 - side] += term[1 - side]);
                }
            }
            green.along[face].apply(1, x.as_flattened(), field[own].as_flattened_mut(), scratch)?;
        }
        self.substitute(traces, scratch)?;
        for ((cell, own), green) in self.partition.parts().enumerate().zip(&self.greens) {
            for ((side, interface), given) in self.walls(cell).zip(x.chunks_mut(height)) {
                self.equivalent_sources(side, interface, traces, given);
            }
            green.across[face].apply_transpose(
                1,
                x.as_flattened(),
                y.as_flattened_mut(),
                scratch,
            )?;
            add(field[own].as_flattened_mut(), y.as_flattened());
        }
        Ok(())
    }

    /// Writes the `sources` that stand for the trace of one interface, for the cell that has it on
    /// this `side`.
    fn equivalent_sources(
        &self,
        side: usize,
        interface: usize,
        traces: &[TracePair],
        sources: &mut [TracePair],
    ) {
        let trace = &traces[self.trace(interface)];
        self.interfaces[interface].couplings.set_sources(side, trace, sources);
    }

    /// Replaces the traces of the cells' own fields by those of the layer's, by forward and
    /// backward substitution with the block LU factors.
    fn substitute(&self, traces: &mut [TracePair], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let [x, y] = [(); 2].map(|()| arena.take::<TracePair>(self.extents[1]));
        let scratch = arena.rest();
        for (number, interface) in self.interfaces.iter().enumerate() {
            y.fill([C64::ZERO; 2]);
            if number > 0 {
                self.equivalent_sources(BEFORE, number - 1, traces, x);
                self.greens[number].through.apply(
                    1,
                    x.as_flattened(),
                    y.as_flattened_mut(),
                    scratch,
                )?;
            }
            let own = &mut traces[self.trace(number)];
            y.iter_mut().zip(&*own).for_each(|(y, own)| *y = [own[0] + y[0], own[1]]);
            interface.pivot.apply(1, y.as_flattened(), own.as_flattened_mut(), scratch)?;
        }
        for (number, interface) in self.interfaces.iter().enumerate().rev().skip(1) {
            self.equivalent_sources(AFTER, number + 1, traces, x);
            let through = &self.greens[number + 1].through;
            through.apply_transpose(1, x.as_flattened(), y.as_flattened_mut(), scratch)?;
            y.iter_mut().for_each(|pair| pair[0] = C64::ZERO);
            interface.pivot.apply(1, y.as_flattened(), x.as_flattened_mut(), scratch)?;
            add(traces[self.trace(number)].as_flattened_mut(), x.as_flattened());
        }
        Ok(())
    }
}

/// The diagonal block of the LU factors for the interface between two `cells`, given the inverse of
/// the `earlier` interface's block, with that interface's couplings.
fn pivot(
    cells: [&WallMatrix; 2],
    couplings: &Couplings,
    earlier: Option<(&Matrix<C64>, &Couplings)>,
    level: SimdLevel,
) -> Result<Matrix<C64>> {
    let (height, len) = (cells[0].rows / 4, cells[0].rows / 2);
    // What each entry of the trace on wall `from` adds to the cell's own value in each row of wall `to`.
    let response = |cell: &WallMatrix, couplings: &Couplings, [to, from]: [usize; 2]| {
        let mut response = Matrix::zeros(height, len)?;
        for ([source, j], entry) in couplings.formula(from) {
            let green = cell.col(from * len + source)[to * len + 1 - to..].iter().step_by(2);
            response
                .col_mut(j)
                .iter_mut()
                .zip(green)
                .for_each(|(sum, green)| *sum += green * entry);
        }
        Ok::<Matrix<C64>, Error>(response)
    };
    let own =
        [response(cells[0], couplings, [AFTER; 2])?, response(cells[1], couplings, [BEFORE; 2])?];
    let mut block = Matrix::from_fn(len, len, |i, j| f64::from(i == j) - own[i % 2].at(i / 2, j))?;
    if let Some((inverse, earlier)) = earlier {
        let forth = response(cells[0], earlier, [AFTER, BEFORE])?;
        let back = response(cells[0], couplings, [BEFORE, AFTER])?;
        let columns = Matrix::from_fn(len, height, |i, k| inverse.at(i, 2 * k + 1))?;
        let echo = forth.product(&columns, level)?.product(&back, level)?;
        for j in 0..len {
            block
                .col_mut(j)
                .iter_mut()
                .step_by(2)
                .zip(echo.col(j))
                .for_each(|(sum, term)| *sum -= term);
        }
    }
    Ok(block)
}
