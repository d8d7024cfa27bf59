//! The first step, equation 4.1, for sources whose grid changes with their first coordinate, as
//! that of a lattice does in polar coordinates.

use core::array;
use core::ops::Range;

use super::geometry::Shape;
use super::walk::Walk;
use super::source_rows::rotate_boxes;
use super::evaluator::{Boxes, Points};
use crate::kernels::contraction::Matrix;
use crate::kernels::rotation::Operands;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::grid::{Axis, Index, MAX_DIMS, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};
use pulp::{Simd, WithSimd};

/// The most points along the second axis of a *strip*: a part of a sheet that lies in one box along
/// that axis, spans the third, and is rotated at once.
const STRIP: usize = 16;

/// The sources that share a first coordinate: a grid along the other axes, which may be empty.
#[derive(Clone, Copy)]
pub(crate) struct Sheet<T> {
    /// The coordinates times the `divisor`, which spares a lattice's the rounding of a step.
    pub axes: [Axis<T>; MAX_DIMS - 1],
    pub divisor: T,
    /// Where the caller's array holds the first source, and how far apart the others.
    pub first: usize,
    pub strides: [usize; MAX_DIMS - 1],
}

impl<T: Real> Sheet<T> {
    /// Along axis 1 or 2.
    pub(super) fn coordinate(&self, axis: usize, index: usize) -> T {
        self.axes[axis - 1].at(index) / self.divisor
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Sheets<'a, T> {
    /// The sheet at each point of the line.
    pub sheet: &'a dyn Fn(usize) -> Sheet<T>,
    /// The most points along each axis of any.
    pub most: [usize; MAX_DIMS - 1],
}

impl<T> Sheets<'_, T> {
    /// The most points along each axis of a strip.
    pub(super) fn strip(&self) -> Index {
        [1, self.most[0].min(STRIP), self.most[1]]
    }
}

pub(super) struct SheetEnd<'a, T> {
    sheets: Sheets<'a, T>,
    /// Along each axis, for each point of a strip, the Lagrange polynomials of its box.
    weights: [&'a mut [T]; MAX_DIMS],
    /// The box of each point along the third axis.
    homes: &'a mut [usize],
}

/// A strip of a sheet.
struct Strip<'a, T> {
    sheet: &'a Sheet<T>,
    rows: Range<usize>,
    /// Its boxes along the first two axes.
    at: [usize; 2],
}

type Work<'a, T> = dyn FnMut(&SheetEnd<T>, &mut Walk<T>, &Strip<T>) + 'a;

impl<'a, T: Real> SheetEnd<'a, T> {
    pub fn size(sheets: &Sheets<T>, shape: &Shape) -> Size {
        let each = sheets.strip().into_iter().zip(shape.sources.order);
        each.fold(Size::of::<usize>(sheets.most[1]), |size, (len, order)| {
            size + Size::of::<T>(Size::new(len) * order)
        })
    }

    pub fn new(sheets: Sheets<'a, T>, shape: &Shape, arena: &mut Arena<'a>) -> Self {
        let weights =
            array::from_fn(|axis| arena.take(sheets.strip()[axis] * shape.sources.order[axis]));
        Self { sheets, weights, homes: arena.take(sheets.most[1]) }
    }

    pub fn gather(&mut self, walk: &mut Walk<T>, sources: &[Complex<T>], coefficients: &mut [T]) {
        coefficients.fill(T::zero());
        walk.boxes.aim_targets(&mut walk.kernel, 0, [0; MAX_DIMS], Points::Centre);
        self.each_strip(walk, &mut |end, walk, strip| {
            walk.kernel.level.run(Broadcast { strip, sources, block: walk.block });
            walk.kernel.rotate(false, Operands::InPlace(walk.block));
            end.interpolate(walk, strip, coefficients, false);
        });
        rotate_boxes(walk, true, coefficients);
    }

    /// The adjoint of [`Self::gather`], added to the `sources`.
    pub fn scatter(
        &mut self,
        walk: &mut Walk<T>,
        coefficients: &mut [T],
        sources: &mut [Complex<T>],
    ) {
        walk.boxes.aim_targets(&mut walk.kernel, 0, [0; MAX_DIMS], Points::Centre);
        rotate_boxes(walk, false, coefficients);
        self.each_strip(walk, &mut |end, walk, strip| {
            end.interpolate(walk, strip, coefficients, true);
            walk.kernel.rotate(true, Operands::InPlace(walk.block));
            walk.kernel.level.run(AddLanes { strip, block: walk.block, sources });
        });
    }

    /// Sets the weights and aims the kernel for each strip in turn.
    fn each_strip(&mut self, walk: &mut Walk<T>, work: &mut Work<T>) {
        let (line, zero) = (walk.boxes.problem.line, [T::zero()]);
        for point in 0..line.len {
            let sheet = &(self.sheets.sheet)(point);
            let [rows, len] = sheet.axes.map(|axis| axis.len);
            if len == 0 {
                continue;
            }
            let along = self.weigh(&walk.boxes, 0, 0, line.at(point));
            for index in 0..len {
                self.homes[index] = self.weigh(&walk.boxes, 2, index, sheet.coordinate(2, index));
            }
            walk.kernel.sources.set(0, &zero, 1, |_| line.at(point));
            walk.kernel.sources.set(2, &zero, len, |index| sheet.coordinate(2, index));
            let mut first = 0;
            while first < rows {
                let mut homes = (first..rows.min(first + STRIP))
                    .map(|row| self.weigh(&walk.boxes, 1, row - first, sheet.coordinate(1, row)));
                let across = homes.next().unwrap_or_default();
                let count = 1 + homes.take_while(|&home| home == across).count();
                walk.kernel.sources.set(1, &zero, count, |row| sheet.coordinate(1, first + row));
                work(self, walk, &Strip { sheet, rows: first..first + count, at: [along, across] });
                first += count;
            }
        }
    }

    /// Sets the weights of a strip's point number `index` along an axis. Returns its box.
    fn weigh(&mut self, boxes: &Boxes<T>, axis: usize, index: usize, coordinate: T) -> usize {
        let (rule, count) = (boxes.source_rules.axes[axis], boxes.shape.source_boxes(0)[axis]);
        let ((home, place), order) =
            (boxes.problem.locate(axis, count, coordinate), rule.points.len());
        rule.lagrange(place, &mut self.weights[axis][index * order..][..order]);
        home
    }

    /// Adds the strip in the walk's block to its boxes' `coefficients`, or sets it from them.
    fn interpolate(
        &self,
        walk: &mut Walk<T>,
        strip: &Strip<T>,
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let (shape, rows) = (walk.boxes.shape, strip.rows.len());
        let (len, mut first) = (shape.sources.rank() * walk.width, 0);
        for run in self.homes[..strip.sheet.axes[1].len].chunk_by(|a, b| a == b) {
            let points = [0..1, 0..rows, first..first + run.len()];
            let matrices = array::from_fn(|axis| {
                let (order, Range { start, end }) = (shape.sources.order[axis], &points[axis]);
                Matrix::by_rows(order, &self.weights[axis][start * order..end * order]).transposed()
            });
            let at = position([strip.at[0], strip.at[1], run[0]], shape.source_boxes(0));
            let own = &mut coefficients[at * len..][..len];
            let part = &mut walk.block[first * rows * walk.width..];
            match adjoint {
                false => walk.interpolator.apply(matrices, part, own, true),
                true => walk.interpolator.transpose(matrices, own, part, false),
            }
            first += run.len();
        }
    }
}

impl<T> Strip<'_, T> {
    /// Where the caller's array holds the sources at one `index` along the third axis.
    #[inline(always)]
    fn places(&self, index: usize) -> impl Iterator<Item = usize> {
        let Sheet { first, strides, .. } = *self.sheet;
        self.rows.clone().map(move |row| first + row * strides[0] + index * strides[1])
    }
}

struct Broadcast<'a, T> {
    strip: &'a Strip<'a, T>,
    sources: &'a [Complex<T>],
    block: &'a mut [T],
}

impl<T: Real> WithSimd for Broadcast<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lines = slots::<T, S>(self.block).chunks_exact(self.strip.rows.len());
        for (index, line) in (0..self.strip.sheet.axes[1].len).zip(lines) {
            for (place, slot) in self.strip.places(index).zip(line) {
                let Complex { re, im } = self.sources[place];
                Element { re: Pack::splat(simd, re), im: Pack::splat(simd, im) }.store(slot);
            }
        }
    }
}

struct AddLanes<'a, T> {
    strip: &'a Strip<'a, T>,
    block: &'a mut [T],
    sources: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for AddLanes<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lines = slots::<T, S>(self.block).chunks_exact(self.strip.rows.len());
        for (index, line) in (0..self.strip.sheet.axes[1].len).zip(lines) {
            for (place, slot) in self.strip.places(index).zip(line) {
                let Element { re, im } = Element::<T, S>::load(simd, slot);
                self.sources[place] += Complex::new(re.sum(), im.sum());
            }
        }
    }
}
