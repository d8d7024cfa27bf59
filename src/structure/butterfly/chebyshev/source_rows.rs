//! The first step, equation 4.1, for sources in rows: from the caller's sources to equivalent ones
//! in the smallest boxes.
//!
//! It interpolates along the line first, row by row, and then across a batch of rows at once.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::evaluator::{BoxPoints, BoxTrees};
use super::geometry::{MAX_ORDER, Problem, Shape, place_in, points_in};
use super::state::{WalkState, rotate_boxes};
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::rotation::Operands;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::grid::{Index, MAX_DIMS, indices, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};

/// The most rows that update their boxes' coefficients together. Empirical.
const BATCH: usize = 8;

/// The tables and buffers of the first step, for sources in rows.
pub(super) struct RowStep<'a, T> {
    /// A row's second and third coordinates, by its number.
    row: &'a dyn Fn(usize) -> [T; MAX_DIMS - 1],
    /// `[point of the line][order]`: the Lagrange polynomials of the point's box, along the first
    /// axis.
    along: &'a [T],
    /// `[row of the batch][third order][second order]`: the products of the Lagrange polynomials
    /// along the other two axes.
    across: &'a mut [T],
    /// One row's sources as complex vectors, alike in every lane until they are rotated.
    line: &'a mut [T],
    /// `[box along the line][row of the batch][order]`: complex vectors that are interpolated along
    /// the line, but not yet across it.
    partial: &'a mut [T],
}

impl<'a, T: Real> RowStep<'a, T> {
    /// The reals of `along`, `across`, `line` and `partial`.
    fn lens(problem: &Problem<T>, shape: &Shape, lanes: usize) -> [Size; 4] {
        let order = shape.sources.order[0];
        let points = Size::new(problem.line.len);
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
        boxes: &BoxTrees<T>,
        row: &'a dyn Fn(usize) -> [T; MAX_DIMS - 1],
        lanes: usize,
        arena: &mut Arena<'a>,
    ) -> Self {
        let lens = Self::lens(boxes.problem, boxes.shape, lanes);
        let [along, across, line, partial] =
            lens.map(|len| arena.take(len.get().unwrap_or_default()));
        let rule = boxes.source_rules.axes[0];
        let len = boxes.problem.line.len;
        let sub_boxes = boxes.shape.source_boxes(0)[0];
        let order = rule.points.len();
        for sub_box in 0..sub_boxes {
            for point in points_in(sub_box, sub_boxes, len) {
                rule.lagrange(
                    place_in(point, sub_box, sub_boxes, len),
                    &mut along[point * order..][..order],
                );
            }
        }
        Self { row, along, across, line, partial }
    }

    /// Sets the `coefficients` of level 0, `[source box][Chebyshev point]`, from the caller's
    /// `sources`.
    pub fn gather(
        &mut self,
        walk: &mut WalkState<T>,
        sources: &[Complex<T>],
        coefficients: &mut [T],
    ) {
        let problem = walk.boxes.problem;
        let simd = walk.kernel.simd;
        coefficients.fill(T::zero());
        walk.boxes.select_targets(&mut walk.kernel, 0, [0; MAX_DIMS], BoxPoints::Centre);
        let mut rows = 0..0;
        while let Some(at) = self.next_batch(&walk.boxes, &mut rows) {
            for (slot, row) in rows.clone().enumerate() {
                let sources = &sources[row * problem.line.len..][..problem.line.len];
                simd.run(BroadcastRow { sources, line: self.line });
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
        walk: &mut WalkState<T>,
        coefficients: &mut [T],
        sources: &mut [Complex<T>],
    ) {
        let problem = walk.boxes.problem;
        let simd = walk.kernel.simd;
        walk.boxes.select_targets(&mut walk.kernel, 0, [0; MAX_DIMS], BoxPoints::Centre);
        rotate_boxes(walk, false, coefficients);
        let mut rows = 0..0;
        while let Some(at) = self.next_batch(&walk.boxes, &mut rows) {
            self.across_rows(walk, rows.len(), at, coefficients, true);
            for (slot, row) in rows.clone().enumerate() {
                self.along_line(walk, slot, true);
                self.rotate_row(walk, row, slot, true);
                let sources = &mut sources[row * problem.line.len..][..problem.line.len];
                simd.run(SumRowLanes { line: self.line, sources });
            }
        }
    }

    /// Moves `rows` on to the next few that share their boxes, and sets their weights in `across`.
    /// Returns the first of those boxes along the line, or `None` after the last row.
    fn next_batch(&mut self, boxes: &BoxTrees<T>, rows: &mut Range<usize>) -> Option<Index> {
        let order = boxes.shape.sources.order;
        let counts = boxes.shape.source_boxes(0);
        let mut shared = None;
        let first = rows.end;
        *rows = first..first;
        for (row, weights) in
            (first..boxes.problem.rows()).zip(self.across.chunks_exact_mut(order[1] * order[2]))
        {
            let mut at = [0; MAX_DIMS];
            let mut values = [[T::zero(); MAX_ORDER]; MAX_DIMS - 1];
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

    /// Rotates `line` by the phase of a `row`, which is number `slot` of its batch.
    fn rotate_row(&mut self, walk: &mut WalkState<T>, row: usize, slot: usize, backward: bool) {
        let line = walk.boxes.problem.line;
        let kernel = &mut walk.kernel;
        if slot == 0 {
            kernel.sources.set(0, &[line.start], line.len, |i| line.step * T::from_count(i));
        }
        for (axis, coordinate) in (1..).zip((self.row)(row)) {
            kernel.sources.set(axis, &[coordinate], 1, |_| T::zero());
        }
        kernel.rotate(backward, Operands::InPlace(self.line));
    }

    /// Interpolates `line` to the partial coefficients of row `slot` of the batch. The `adjoint`
    /// sets `line` from them.
    fn along_line(&mut self, walk: &WalkState<T>, slot: usize, adjoint: bool) {
        let shape = walk.boxes.shape;
        let width = walk.width;
        let order = shape.sources.order[0];
        let sub_boxes = shape.source_boxes(0)[0];
        for (sub_box, partial) in self.partial.chunks_exact_mut(BATCH * order * width).enumerate() {
            let Range { start, end } = points_in(sub_box, sub_boxes, walk.boxes.problem.line.len);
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
            walk.kernel.simd.run(Contraction { matrix, outer: 1, inner: 1, x, y, add: false });
        }
    }

    /// Adds the partial coefficients of so many `rows` to those of the line of boxes that starts
    /// `at` a place, among `all`. The `adjoint` sets the partial ones.
    fn across_rows(
        &mut self,
        walk: &WalkState<T>,
        rows: usize,
        at: Index,
        all: &mut [T],
        adjoint: bool,
    ) {
        let shape = walk.boxes.shape;
        let width = walk.width;
        let inner = shape.sources.order[0];
        let rank = shape.sources.rank();
        let matrix = Matrix::by_rows(rank / inner, &self.across[..rows * rank / inner]);
        let boxes = all.chunks_exact_mut(rank * width).skip(position(at, shape.source_boxes(0)));
        for (partial, own) in self.partial.chunks_exact_mut(BATCH * inner * width).zip(boxes) {
            let (matrix, x, y) =
                if adjoint { (matrix, own, partial) } else { (matrix.transposed(), partial, own) };
            walk.kernel.simd.run(Contraction { matrix, outer: 1, inner, x, y, add: !adjoint });
        }
    }
}

/// Copies each of a row's `sources` to every lane of a complex vector in `line`.
struct BroadcastRow<'a, T> {
    sources: &'a [Complex<T>],
    line: &'a mut [T],
}

impl<T: Real> WithSimd for BroadcastRow<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for (source, slot) in self.sources.iter().zip(slots::<T, S>(self.line)) {
            Element { re: Pack::splat(simd, source.re), im: Pack::splat(simd, source.im) }
                .store(slot);
        }
    }
}

/// Adds the lanes of each complex vector in `line` to its source: the adjoint of [`BroadcastRow`].
struct SumRowLanes<'a, T> {
    line: &'a mut [T],
    sources: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for SumRowLanes<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for (source, slot) in self.sources.iter_mut().zip(slots::<T, S>(self.line)) {
            let Element { re, im } = Element::<T, S>::load(simd, slot);
            *source += Complex::new(re.sum(), im.sum());
        }
    }
}
