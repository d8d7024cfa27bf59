//! Solving within one layer through its cells (Algorithm 7), by compressed block LU (section 4.2.2).
//!
//! The unknowns are the traces between cells. Each is given by the Green's formulas of the two cells
//! beside it (2.15 and 2.16), which makes a block tridiagonal system.

use core::ops::Range;
use std::vec::Vec;

use super::compress::compress;
use super::trace::{AFTER, BEFORE, Pair, stand_in};
use crate::butterfly::Butterfly;
use crate::kernels::linalg::{Matrix, invert};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::waves::C64;
use crate::waves::helmholtz::local_solvers::{Builder, Local, Needs, Subdomains, add};
use crate::waves::helmholtz::problem::{Partition, Setting};
use crate::waves::helmholtz::subdomain::{Patch, Span};
use crate::{Operator, Result, SimdLevel};

/// The default error of the Green's matrices. A solve is repeated if that was too much.
const COMPRESSION: f64 = 1e-8;

type Compressed = Butterfly<'static, C64>;

pub(super) struct Cells {
    partition: Partition,
    /// The layer's nodes along and across it.
    extents: [usize; 2],
    /// Which of the layer's sides have an interface.
    faces: [bool; 2],
    factors: Subdomains,
    greens: Vec<Green>,
    joints: Vec<Joint>,
    scratch: Size,
}

/// A cell's Green's matrix between its *faces*, on the layer's interfaces, and its *walls*, on
/// those between cells. All are lines of pairs.
struct Green {
    /// To each face from both.
    along: [Compressed; 2],
    /// To both walls from each face: the paper's M_f, and transposed its M_u.
    across: [Compressed; 2],
    /// To the wall after from the wall before.
    through: Compressed,
}

/// An interface between cells.
struct Joint {
    links: Vec<C64>,
    /// The inverse of its diagonal block of the LU factors.
    pivot: Compressed,
}

/// A cell's matrix between its walls, which the LU factors need whole.
type Walls = Matrix<C64>;

impl Cells {
    fn patches(setting: &Setting, layer: &Patch) -> impl ExactSizeIterator<Item = Patch> {
        setting.partitions[0].parts().map(move |own| {
            let mut cell = layer.clone();
            cell.0[0] = Span::new(own, [1, 1], [setting.layer; 2], layer.extents()[0]);
            cell
        })
    }

    /// As if nothing were compressed.
    pub fn needs(setting: &Setting, layers: &[Patch]) -> Result<Needs> {
        let mut cells = Vec::new();
        for layer in layers {
            Self::patches(setting, layer).try_for_each(|cell| heap::push(&mut cells, cell))?;
        }
        let mut needs = Needs::new(setting, &cells)?;
        let (mut whole, mut walls) = (Size::new(0), Size::new(0));
        for [n0, _, n2] in cells.iter().map(Patch::extents) {
            let kept = Size::new(4 * n0) * (4 * (n0 + n2)) + Size::new(4 * n2) * (2 * n2);
            needs.stored = needs.stored + Size::of::<C64>(kept);
            whole = whole.max(Size::of::<C64>(Size::new(4 * (n0 + n2)) * (4 * (n0 + n2))));
            walls = walls.max(Size::of::<C64>(Size::new(4 * n2) * (4 * n2)));
        }
        let (threads, count) = (setting.options.threads, setting.partitions[0].count);
        needs.building = needs.building + whole * 2 * threads.min(count) + walls * count;
        Ok(Needs { solving: needs.solving * (count + 1), ..needs })
    }

    /// For a `layer` that owns these `planes`.
    pub fn new(builder: &Builder, layer: &Patch, planes: Range<usize>) -> Result<Self> {
        let (setting, [width, _, height]) = (builder.setting, layer.extents());
        let (partition, level) = (setting.partitions[0], setting.level);
        let faces = [planes.start > 0, planes.end < setting.grid.extents()[2]];
        let tolerance = setting.options.compression.unwrap_or(COMPRESSION);
        let patches = heap::collect(Self::patches(setting, layer))?;
        let factors =
            Builder { progress: &|_| (builder.progress)(0.0), ..*builder }.subdomains(patches)?;

        let built = builder.workers.map(partition.count, |cell| {
            let (own, patch) = (partition.part(cell), &factors.patches[cell]);
            let ([first, _, top], len) = (patch.origin(), patch.extents()[0]);
            let (column, row) =
                (|i: usize| (i as isize - first) as usize, |k: usize| (k as isize - top) as usize);
            let (mut nodes, mut lines) =
                (heap::with_capacity(4 * (own.len() + height))?, [const { 0..0 }; 4]);
            for (side, plane) in [planes.start, planes.end].into_iter().enumerate() {
                let (start, points) = (nodes.len(), own.clone().filter(|_| faces[side]));
                nodes.extend(
                    points.flat_map(|i| [plane - 1, plane].map(|k| column(i) + len * row(k))),
                );
                lines[side] = start..nodes.len();
            }
            for (side, edge) in [own.start, own.end].into_iter().enumerate() {
                let (start, rows) = (nodes.len(), (0..height).filter(|_| edge > 0 && edge < width));
                nodes.extend(rows.flat_map(|k| [edge - 1, edge].map(|i| column(i) + len * k)));
                lines[2 + side] = start..nodes.len();
            }
            let whole = factors.green(cell, &nodes)?;
            let part = |rows, cols| compress(&whole, rows, cols, tolerance, level);
            let (both, walls) = (&lines[..2], &lines[2..]);
            let green = Green {
                along: [part(&lines[..1], both)?, part(&lines[1..2], both)?],
                across: [part(walls, &lines[..1])?, part(walls, &lines[1..2])?],
                through: part(&lines[3..], &lines[2..3])?,
            };
            // A missing wall is left as zeros.
            let node = |at: usize| walls[at / (2 * height)].clone().nth(at % (2 * height));
            let entry = |i, j| node(i).zip(node(j)).map_or(C64::ZERO, |(i, j)| whole.at(i, j));
            let matrix = setting.discretise(patch, 0.0)?;
            let links = matrix.entries(3)[column(own.end - 1)..].iter().step_by(len).copied();
            (builder.progress)(1.0 / partition.count as f64)?;
            Ok((green, Matrix::from_fn(4 * height, 4 * height, entry)?, heap::collect(links)?))
        })?;

        let mut joints = heap::with_capacity(partition.count - 1)?;
        let mut previous = None;
        for (index, cells) in built.windows(2).enumerate() {
            let earlier = previous.as_ref().map(|pivot| (pivot, &built[index - 1].2[..]));
            let mut pivot = pivot([&cells[0].1, &cells[1].1], &cells[0].2, earlier, level)?;
            invert(level, &mut pivot.values, &mut heap::filled(0, 2 * height)?);
            let (line, links) = (0..2 * height, heap::collect(cells[0].2.iter().copied())?);
            let all = core::slice::from_ref(&line);
            joints.push(Joint { links, pivot: compress(&pivot, all, all, tolerance, level)? });
            previous = Some(pivot);
        }
        let greens = heap::collect(built.into_iter().map(|(green, ..)| green))?;
        let extents = [width, height];
        let mut cells =
            Self { partition, extents, faces, factors, greens, joints, scratch: Size::new(0) };
        let products = cells.operators().map(|operator| operator.scratch_bytes(1));
        let product = products.into_iter().try_fold(0, |most, bytes| bytes.map(|b| b.max(most)))?;
        let vectors = Size::of::<Pair>(height * partition.count)
            + Size::of::<Pair>(2 * width.max(height)) * 4;
        cells.scratch = (vectors + cells.factors.scratch_size().max(product.into())).unaligned();
        Ok(cells)
    }

    fn operators(&self) -> impl Iterator<Item = &Compressed> {
        let greens =
            self.greens.iter().flat_map(|g| g.along.iter().chain(&g.across).chain([&g.through]));
        greens.chain(self.joints.iter().map(|joint| &joint.pivot))
    }

    pub fn bytes(&self) -> usize {
        self.factors.bytes() + self.operators().map(Butterfly::stored_bytes).sum::<usize>()
    }

    pub fn scratch_size(&self) -> Size {
        self.scratch
    }

    /// The sides of a cell that have a neighbour, each with its joint.
    fn walls(&self, cell: usize) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.joints.len();
        [(BEFORE, cell.wrapping_sub(1)), (AFTER, cell)].into_iter().filter(move |(_, j)| *j < count)
    }

    fn trace(&self, joint: usize) -> Range<usize> {
        joint * self.extents[1]..(joint + 1) * self.extents[1]
    }

    /// Replaces the sources on the whole layer by their field.
    pub fn solve(&self, values: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let (mut arena, [width, height]) = (Arena::new(scratch), self.extents);
        let (traces, scratch) = (arena.take::<Pair>(height * self.joints.len()), arena.rest());
        for is_final in [false, true] {
            for (cell, own) in self.partition.parts().enumerate() {
                let patch = &self.factors.patches[cell];
                let (len, first) =
                    (patch.extents()[0], (own.start as isize - patch.origin()[0]) as usize);
                let edges = [first, first + own.len()];
                let load = |v: &mut Local| {
                    for (row, given) in
                        v.values.chunks_exact_mut(len).zip(values.chunks_exact(width))
                    {
                        row[edges[0]..edges[1]].copy_from_slice(&given[own.clone()]);
                    }
                    for (side, joint) in self.walls(cell).filter(|_| is_final) {
                        let sources =
                            stand_in(side, &self.joints[joint].links, &traces[self.trace(joint)]);
                        for (row, source) in v.values.chunks_exact_mut(len).zip(sources) {
                            add(&mut row[edges[side] - 1..], &source);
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
                for (side, joint) in self.walls(cell) {
                    for (pair, row) in traces[self.trace(joint)].iter_mut().zip(rows.clone()) {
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

    /// Equation 4.2: the `field` on one face of the layer, from `sources` on those that it has.
    pub fn green(
        &self,
        sources: [&[Pair]; 2],
        face: usize,
        field: &mut [Pair],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (mut arena, [width, height]) = (Arena::new(scratch), self.extents);
        let traces = arena.take::<Pair>(height * self.joints.len());
        let [x, y] = [(); 2].map(|()| arena.take::<Pair>(2 * width.max(height)));
        let (scratch, faces) =
            (arena.rest(), || [BEFORE, AFTER].into_iter().filter(|&f| self.faces[f]));
        traces.fill([C64::ZERO; 2]);
        for ((cell, own), green) in self.partition.parts().enumerate().zip(&self.greens) {
            for (from, given) in faces().zip(x.chunks_mut(own.len())) {
                given.copy_from_slice(&sources[from][own.clone()]);
                green.across[from].apply(1, given.as_flattened(), y.as_flattened_mut(), scratch)?;
                for ((side, joint), found) in self.walls(cell).zip(y.chunks(height)) {
                    let pairs = traces[self.trace(joint)].iter_mut().zip(found);
                    pairs.for_each(|(sum, term)| sum[1 - side] += term[1 - side]);
                }
            }
            green.along[face].apply(1, x.as_flattened(), field[own].as_flattened_mut(), scratch)?;
        }
        self.substitute(traces, scratch)?;
        for ((cell, own), green) in self.partition.parts().enumerate().zip(&self.greens) {
            for ((side, joint), given) in self.walls(cell).zip(x.chunks_mut(height)) {
                self.stand_in(side, joint, traces, given);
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

    fn stand_in(&self, side: usize, joint: usize, traces: &[Pair], sources: &mut [Pair]) {
        let terms = stand_in(side, &self.joints[joint].links, &traces[self.trace(joint)]);
        sources.iter_mut().zip(terms).for_each(|(source, term)| *source = term);
    }

    /// Replaces the traces of the cells' own fields by those of the layer's.
    fn substitute(&self, traces: &mut [Pair], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let ([x, y], scratch) =
            ([(); 2].map(|()| arena.take::<Pair>(self.extents[1])), arena.rest());
        for (number, joint) in self.joints.iter().enumerate() {
            y.fill([C64::ZERO; 2]);
            if number > 0 {
                self.stand_in(BEFORE, number - 1, traces, x);
                self.greens[number].through.apply(
                    1,
                    x.as_flattened(),
                    y.as_flattened_mut(),
                    scratch,
                )?;
            }
            let own = &mut traces[self.trace(number)];
            y.iter_mut().zip(&*own).for_each(|(y, own)| *y = [own[0] + y[0], own[1]]);
            joint.pivot.apply(1, y.as_flattened(), own.as_flattened_mut(), scratch)?;
        }
        for (number, joint) in self.joints.iter().enumerate().rev().skip(1) {
            self.stand_in(AFTER, number + 1, traces, x);
            let through = &self.greens[number + 1].through;
            through.apply_transpose(1, x.as_flattened(), y.as_flattened_mut(), scratch)?;
            y.iter_mut().for_each(|pair| pair[0] = C64::ZERO);
            joint.pivot.apply(1, y.as_flattened(), x.as_flattened_mut(), scratch)?;
            add(traces[self.trace(number)].as_flattened_mut(), x.as_flattened());
        }
        Ok(())
    }
}

/// The diagonal block of the LU factors for the joint between two `cells`, given the inverse of the
/// `earlier` joint's block, with that joint's links.
fn pivot(
    cells: [&Walls; 2],
    links: &[C64],
    earlier: Option<(&Matrix<C64>, &[C64])>,
    level: SimdLevel,
) -> Result<Matrix<C64>> {
    let (height, len) = (links.len(), 2 * links.len());
    // What entry j of the trace on wall `from` adds to the cell's own value in row k of wall `to`.
    let response = |cell: &Walls, links: &[C64], [to, from]: [usize; 2], k: usize, j: usize| {
        let sign = if (from == BEFORE) == (j % 2 == 1) { 1.0 } else { -1.0 };
        cell.at(to * len + 2 * k + 1 - to, from * len + (j ^ 1)) * links[j / 2] * sign
    };
    let mut block = Matrix::from_fn(len, len, |i, j| {
        f64::from(i == j) - response(cells[i % 2], links, [1 - i % 2; 2], i / 2, j)
    })?;
    if let Some((inverse, earlier)) = earlier {
        let forth = Matrix::from_fn(height, len, |k, j| {
            response(cells[0], earlier, [AFTER, BEFORE], k, j)
        })?;
        let back =
            Matrix::from_fn(height, len, |k, j| response(cells[0], links, [BEFORE, AFTER], k, j))?;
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
