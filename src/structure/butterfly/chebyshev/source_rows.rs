//! The first step, equation 4.1: from rows of sources to equivalent ones in the smallest boxes.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::geometry::{Problem, Shape, place_in, points_in};
use super::walk::Walk;
use super::evaluator::{Boxes, Points};
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::rotation::Operands;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::grid::{Index, MAX_DIMS, indices, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};

/// The most rows that update their boxes' coefficients together.
const BATCH: usize = 8;

pub(super) struct RowEnd<'a, T> {
    row: &'a dyn Fn(usize) -> [T; MAX_DIMS - 1],
    /// For each point of the line, the Lagrange polynomials of its box.
    along: &'a [T],
    /// The same for each row of a batch, over all other axes.
    across: &'a mut [T],
    /// One row's sources, in every lane.
    line: &'a mut [T],
    /// For each box along the line, and each row of a batch, the coefficients of that row alone.
    partial: &'a mut [T],
}

impl<'a, T: Real> RowEnd<'a, T> {
    fn lens(problem: &Problem<T>, shape: &Shape, lanes: usize) -> [Size; 4] {
        let (order, points) = (shape.sources.order[0], Size::new(problem.line.len));
        let partial = Size::new(shape.source_boxes(0)[0]) * (BATCH * order * 2 * lanes);
        [
            points * order,
            Size::new(BATCH * shape.sources.rank() / order),
            points * 2 * lanes,
            partial,
        ]
    }

    pub fn size(problem: &Problem<T>, shape: &Shape, lanes: usize) -> Size {
        Self::lens(problem, shape, lanes)
            .iter()
            .fold(Size::new(0), |size, &len| size + Size::of::<T>(len))
    }

    pub fn new(
        boxes: &Boxes<T>,
        row: &'a dyn Fn(usize) -> [T; MAX_DIMS - 1],
        lanes: usize,
        arena: &mut Arena<'a>,
    ) -> Self {
        let lens = Self::lens(boxes.problem, boxes.shape, lanes);
        let [along, across, line, partial] =
            lens.map(|len| arena.take(len.get().unwrap_or_default()));
        let (rule, len) = (boxes.source_rules.axes[0], boxes.problem.line.len);
        let (pieces, order) = (boxes.shape.source_boxes(0)[0], rule.points.len());
        for piece in 0..pieces {
            for point in points_in(piece, pieces, len) {
                rule.lagrange(
                    place_in(point, piece, pieces, len),
                    &mut along[point * order..][..order],
                );
            }
        }
        Self { row, along, across, line, partial }
    }

    pub fn gather(&mut self, walk: &mut Walk<T>, sources: &[Complex<T>], coefficients: &mut [T]) {
        let (problem, level) = (walk.boxes.problem, walk.kernel.level);
        coefficients.fill(T::zero());
        walk.boxes.aim_targets(&mut walk.kernel, 0, [0; MAX_DIMS], Points::Centre);
        let mut rows = 0..0;
        while let Some(at) = self.next_batch(&walk.boxes, &mut rows) {
            for (slot, row) in rows.clone().enumerate() {
                let sources = &sources[row * problem.line.len..][..problem.line.len];
                level.run(Broadcast { sources, line: self.line });
                self.rotate_row(walk, row, slot, false);
                self.along_line(walk, slot, false);
            }
            self.across_rows(walk, rows.len(), at, coefficients, false);
        }
        rotate_boxes(walk, true, coefficients);
    }

    /// The adjoint of [`Self::gather`], added to the `sources`.
    pub fn scatter(
        &mut self,
        walk: &mut Walk<T>,
        coefficients: &mut [T],
        sources: &mut [Complex<T>],
    ) {
        let (problem, level) = (walk.boxes.problem, walk.kernel.level);
        walk.boxes.aim_targets(&mut walk.kernel, 0, [0; MAX_DIMS], Points::Centre);
        rotate_boxes(walk, false, coefficients);
        let mut rows = 0..0;
        while let Some(at) = self.next_batch(&walk.boxes, &mut rows) {
            self.across_rows(walk, rows.len(), at, coefficients, true);
            for (slot, row) in rows.clone().enumerate() {
                self.along_line(walk, slot, true);
                self.rotate_row(walk, row, slot, true);
                let sources = &mut sources[row * problem.line.len..][..problem.line.len];
                level.run(AddLanes { line: self.line, sources });
            }
        }
    }

    /// Moves `rows` on to the next few that share their boxes, and returns the first of those boxes.
    fn next_batch(&mut self, boxes: &Boxes<T>, rows: &mut Range<usize>) -> Option<Index> {
        let (order, counts) = (boxes.shape.sources.order, boxes.shape.source_boxes(0));
        let (mut shared, first) = (None, rows.end);
        *rows = first..first;
        for (row, weights) in
            (first..boxes.problem.rows()).zip(self.across.chunks_exact_mut(order[1] * order[2]))
        {
            let (mut at, mut values) =
                ([0; MAX_DIMS], [[T::zero(); super::MAX_ORDER]; MAX_DIMS - 1]);
            for (axis, coordinate) in (1..).zip((self.row)(row)) {
                let place;
                (at[axis], place) = boxes.problem.locate(axis, counts[axis], coordinate);
                let values = &mut values[axis - 1][..order[axis]];
                boxes.source_rules.axes[axis].lagrange(place, values);
            }
            if *shared.get_or_insert(at) != at {
                break;
            }
            for (weight, [_, j, k]) in weights.iter_mut().zip(indices([1, order[1], order[2]])) {
                *weight = values[0][j] * values[1][k];
            }
            rows.end += 1;
        }
        shared
    }

    fn rotate_row(&mut self, walk: &mut Walk<T>, row: usize, slot: usize, backward: bool) {
        let (line, kernel) = (walk.boxes.problem.line, &mut walk.kernel);
        if slot == 0 {
            kernel.sources.set(0, &[line.start], line.len, |i| line.step * T::from_count(i));
        }
        for (axis, coordinate) in (1..).zip((self.row)(row)) {
            kernel.sources.set(axis, &[coordinate], 1, |_| T::zero());
        }
        kernel.rotate(backward, Operands::InPlace(self.line));
    }

    /// Between the line and one `slot` of the partial coefficients.
    fn along_line(&mut self, walk: &Walk<T>, slot: usize, adjoint: bool) {
        let (shape, width) = (walk.boxes.shape, walk.width);
        let (order, pieces) = (shape.sources.order[0], shape.source_boxes(0)[0]);
        for (piece, partial) in self.partial.chunks_exact_mut(BATCH * order * width).enumerate() {
            let Range { start, end } = points_in(piece, pieces, walk.boxes.problem.line.len);
            let matrix = Matrix::by_rows(order, &self.along[start * order..end * order]);
            let line = &mut self.line[start * width..end * width];
            let partial = &mut partial[slot * order * width..][..order * width];
            if line.is_empty() {
                partial.fill(T::zero());
            }
            let (matrix, x, y) = if adjoint {
                (matrix, partial, line)
            } else {
                (matrix.transposed(), line, partial)
            };
            walk.kernel.level.run(Contraction { matrix, outer: 1, inner: 1, x, y, add: false });
        }
    }

    /// Between the partial coefficients of this many `rows`, and those of the boxes from `at` on.
    fn across_rows(
        &mut self,
        walk: &Walk<T>,
        rows: usize,
        at: Index,
        all: &mut [T],
        adjoint: bool,
    ) {
        let (shape, width) = (walk.boxes.shape, walk.width);
        let (inner, rank) = (shape.sources.order[0], shape.sources.rank());
        let matrix = Matrix::by_rows(rank / inner, &self.across[..rows * rank / inner]);
        let boxes = all.chunks_exact_mut(rank * width).skip(position(at, shape.source_boxes(0)));
        for (partial, own) in self.partial.chunks_exact_mut(BATCH * inner * width).zip(boxes) {
            let (matrix, x, y) =
                if adjoint { (matrix, own, partial) } else { (matrix.transposed(), partial, own) };
            walk.kernel.level.run(Contraction { matrix, outer: 1, inner, x, y, add: !adjoint });
        }
    }
}

pub(super) fn rotate_boxes<T: Real>(walk: &mut Walk<T>, backward: bool, coefficients: &mut [T]) {
    let shape = walk.boxes.shape;
    let blocks = coefficients.chunks_exact_mut(shape.sources.rank() * walk.width);
    for (at, block) in indices(shape.source_boxes(0)).zip(blocks) {
        walk.boxes.aim_sources(&mut walk.kernel, 0, at, Points::Chebyshev);
        walk.kernel.rotate(backward, Operands::InPlace(block));
    }
}

struct Broadcast<'a, T> {
    sources: &'a [Complex<T>],
    line: &'a mut [T],
}

impl<T: Real> WithSimd for Broadcast<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for (source, slot) in self.sources.iter().zip(slots::<T, S>(self.line)) {
            Element { re: Pack::splat(simd, source.re), im: Pack::splat(simd, source.im) }
                .store(slot);
        }
    }
}

struct AddLanes<'a, T> {
    line: &'a mut [T],
    sources: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for AddLanes<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for (source, slot) in self.sources.iter_mut().zip(slots::<T, S>(self.line)) {
            let Element { re, im } = Element::<T, S>::load(simd, slot);
            *source += Complex::new(re.sum(), im.sum());
        }
    }
}
