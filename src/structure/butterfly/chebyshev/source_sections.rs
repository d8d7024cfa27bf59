//! The first step, equation 4.1, for sources whose grid changes with their first coordinate, as
//! that of a lattice does in polar coordinates.

use core::array;
use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::evaluator::{BoxPoints, BoxTrees};
use super::geometry::{CrossSection, CrossSections, STRIP, Shape};
use super::state::{WalkState, rotate_boxes};
use crate::kernels::contraction::Matrix;
use crate::kernels::rotation::Operands;
use crate::kernels::simd::{Element, Pack, slots};
use crate::structure::grid::{MAX_DIMS, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};

/// The tables of the first step, for sources in cross-sections.
pub(super) struct SectionStep<'a, T> {
    sections: CrossSections<'a, T>,
    /// For each axis, `[point of the strip][order]`: the Lagrange polynomials of the point's box.
    weights: [&'a mut [T]; MAX_DIMS],
    /// The number of the box that holds each point along the third axis.
    box_numbers: &'a mut [usize],
}

/// The part of a cross-section that is rotated at once: see [`STRIP`].
struct Strip<'a, T> {
    section: &'a CrossSection<T>,
    /// The strip's points along the second axis.
    rows: Range<usize>,
    /// The numbers of the strip's boxes along the first two axes.
    at: [usize; 2],
}

/// What is done with each strip, once its weights and the kernel's sources are set.
type StripVisitor<'a, T> = dyn FnMut(&SectionStep<T>, &mut WalkState<T>, &Strip<T>) + 'a;

impl<'a, T: Real> SectionStep<'a, T> {
    pub fn size(sections: &CrossSections<T>, shape: &Shape) -> Size {
        let each = sections.strip().into_iter().zip(shape.sources.order);
        each.fold(Size::of::<usize>(sections.most[1]), |size, (len, order)| {
            size + Size::of::<T>(Size::new(len) * order)
        })
    }

    pub fn new(sections: CrossSections<'a, T>, shape: &Shape, arena: &mut Arena<'a>) -> Self {
        let weights =
            array::from_fn(|axis| arena.take(sections.strip()[axis] * shape.sources.order[axis]));
        Self { sections, weights, box_numbers: arena.take(sections.most[1]) }
    }

    /// Sets the `coefficients` of level 0, `[source box][Chebyshev point]`, from the caller's
    /// `sources`.
    pub fn gather(
        &mut self,
        walk: &mut WalkState<T>,
        sources: &[Complex<T>],
        coefficients: &mut [T],
    ) {
        coefficients.fill(T::zero());
        walk.boxes.select_targets(&mut walk.kernel, 0, [0; MAX_DIMS], BoxPoints::Centre);
        self.each_strip(walk, &mut |end, walk, strip| {
            walk.kernel.simd.run(BroadcastStrip { strip, sources, block: walk.block });
            walk.kernel.rotate(false, Operands::InPlace(walk.block));
            end.interpolate(walk, strip, coefficients, false);
        });
        rotate_boxes(walk, true, coefficients);
    }

    /// The adjoint of [`Self::gather`], added to the `sources`.
    pub fn scatter(
        &mut self,
        walk: &mut WalkState<T>,
        coefficients: &mut [T],
        sources: &mut [Complex<T>],
    ) {
        walk.boxes.select_targets(&mut walk.kernel, 0, [0; MAX_DIMS], BoxPoints::Centre);
        rotate_boxes(walk, false, coefficients);
        self.each_strip(walk, &mut |end, walk, strip| {
            end.interpolate(walk, strip, coefficients, true);
            walk.kernel.rotate(true, Operands::InPlace(walk.block));
            walk.kernel.simd.run(SumStripLanes { strip, block: walk.block, sources });
        });
    }

    /// Sets the weights and the kernel's sources for each strip in turn, and gives it to `visit`.
    fn each_strip(&mut self, walk: &mut WalkState<T>, visit: &mut StripVisitor<T>) {
        let line = walk.boxes.problem.line;
        let zero = [T::zero()];
        for point in 0..line.len {
            let section = &(self.sections.section)(point);
            let [rows, len] = section.axes.map(|axis| axis.len);
            if len == 0 {
                continue;
            }
            let along = self.set_weights(&walk.boxes, 0, 0, line.at(point));
            for index in 0..len {
                self.box_numbers[index] =
                    self.set_weights(&walk.boxes, 2, index, section.coordinate(2, index));
            }
            walk.kernel.sources.set(0, &zero, 1, |_| line.at(point));
            walk.kernel.sources.set(2, &zero, len, |index| section.coordinate(2, index));
            let mut first = 0;
            while first < rows {
                let mut box_numbers = (first..rows.min(first + STRIP)).map(|row| {
                    self.set_weights(&walk.boxes, 1, row - first, section.coordinate(1, row))
                });
                let across = box_numbers.next().unwrap_or_default();
                let count = 1 + box_numbers.take_while(|&box_number| box_number == across).count();
                walk.kernel.sources.set(1, &zero, count, |row| section.coordinate(1, first + row));
                visit(
                    self,
                    walk,
                    &Strip { section, rows: first..first + count, at: [along, across] },
                );
                first += count;
            }
        }
    }

    /// Sets the weights of a strip's point number `index` along an axis. Returns its box.
    fn set_weights(
        &mut self,
        boxes: &BoxTrees<T>,
        axis: usize,
        index: usize,
        coordinate: T,
    ) -> usize {
        let rule = boxes.source_rules.axes[axis];
        let count = boxes.shape.source_boxes(0)[axis];
        let (box_number, place) = boxes.problem.locate(axis, count, coordinate);
        let order = rule.points.len();
        rule.lagrange(place, &mut self.weights[axis][index * order..][..order]);
        box_number
    }

    /// Adds the strip in the walk's block to its boxes' `coefficients`. The `adjoint` sets the
    /// block from them.
    fn interpolate(
        &self,
        walk: &mut WalkState<T>,
        strip: &Strip<T>,
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let shape = walk.boxes.shape;
        let rows = strip.rows.len();
        let len = shape.sources.rank() * walk.width;
        let mut first = 0;
        for run in self.box_numbers[..strip.section.axes[1].len].chunk_by(|a, b| a == b) {
            let points = [0..1, 0..rows, first..first + run.len()];
            let matrices = array::from_fn(|axis| {
                let order = shape.sources.order[axis];
                let Range { start, end } = &points[axis];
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
        let CrossSection { first, strides, .. } = *self.section;
        self.rows.clone().map(move |row| first + row * strides[0] + index * strides[1])
    }
}

/// Copies each source of a `strip` to every lane of a complex vector in `block`, with the second
/// axis fastest.
struct BroadcastStrip<'a, T> {
    strip: &'a Strip<'a, T>,
    sources: &'a [Complex<T>],
    block: &'a mut [T],
}

impl<T: Real> WithSimd for BroadcastStrip<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lines = slots::<T, S>(self.block).chunks_exact(self.strip.rows.len());
        for (index, line) in (0..self.strip.section.axes[1].len).zip(lines) {
            for (place, slot) in self.strip.places(index).zip(line) {
                let Complex { re, im } = self.sources[place];
                Element { re: Pack::splat(simd, re), im: Pack::splat(simd, im) }.store(slot);
            }
        }
    }
}

/// Adds the lanes of each complex vector in `block` to its source: the adjoint of
/// [`BroadcastStrip`].
struct SumStripLanes<'a, T> {
    strip: &'a Strip<'a, T>,
    block: &'a mut [T],
    sources: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for SumStripLanes<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lines = slots::<T, S>(self.block).chunks_exact(self.strip.rows.len());
        for (index, line) in (0..self.strip.section.axes[1].len).zip(lines) {
            for (place, slot) in self.strip.places(index).zip(line) {
                let Element { re, im } = Element::<T, S>::load(simd, slot);
                self.sources[place] += Complex::new(re.sum(), im.sum());
            }
        }
    }
}
