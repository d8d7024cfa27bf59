//! Where the points lie, and how their boxes are divided.

use core::array;
use core::ops::Range;

use super::phase::Phase;
use crate::Real;
use crate::kernels::random::part;
use crate::structure::grid::{Axis, Index, MAX_DIMS, indices};
use crate::support::size::Size;

/// The most Chebyshev points along an axis of a box.
pub(crate) const MAX_ORDER: usize = 24;

/// The most times that a butterfly halves its boxes.
pub(crate) const MAX_LEVELS: usize = 12;

/// The sum u(x) = Σ_k exp(2πi Φ(x, k)) g(k) to compute: its phase and its points. No axis is empty.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'a, T> {
    pub phase: &'a dyn Phase<T>,
    /// The targets are a uniform grid.
    pub targets: [Axis<T>; MAX_DIMS],
    /// The values that the sources' first coordinate takes, which are evenly spaced.
    pub line: Axis<T>,
    /// The sources' second and third coordinates, and their order in the caller's array.
    pub arrangement: Arrangement<'a, T>,
    /// The least and the greatest of the sources' second coordinates, then of their third.
    pub bounds: [[T; 2]; MAX_DIMS - 1],
}

/// How the sources lie across the [line](Problem::line) of their first coordinates.
#[derive(Clone, Copy)]
pub(crate) enum Arrangement<'a, T> {
    /// So many rows, each with a source at every point of the line, and a function from a row's
    /// number to its other two coordinates. The caller's array holds one row after another. They
    /// may come in any order; neighbours in one box are a little faster.
    Rows(usize, &'a dyn Fn(usize) -> [T; MAX_DIMS - 1]),
    /// Each point of the line has a grid of its own along the other two axes.
    CrossSections(CrossSections<'a, T>),
}

impl<T: Real> Problem<'_, T> {
    /// Where the sources begin along an axis, and how far they extend.
    pub(super) fn source_span(&self, axis: usize) -> (T, T) {
        match axis.checked_sub(1).map(|other| self.bounds[other]) {
            None => (self.line.start, self.line.width()),
            Some([least, greatest]) => (least, greatest - least),
        }
    }

    /// The rows of sources; 0 if the sources lie in cross-sections.
    pub(super) fn rows(&self) -> usize {
        if let Arrangement::Rows(count, _) = self.arrangement { count } else { 0 }
    }

    /// Which of so many equal `boxes` along an `axis` holds a source's `coordinate`, and its place
    /// in that box, from 0 to 1.
    pub(super) fn locate(&self, axis: usize, boxes: usize, coordinate: T) -> (usize, T) {
        let (start, width) = self.source_span(axis);
        let fraction = if width > T::zero() { (coordinate - start) / width } else { T::zero() };
        let place = fraction * T::from_count(boxes);
        let at = place.into_count().min(boxes - 1);
        (at, place - T::from_count(at))
    }

    /// The targets along an `axis` of the first of so many equal `roots`. The last root may reach
    /// past the grid.
    pub(super) fn root(&self, axis: usize, roots: usize) -> Axis<T> {
        Axis { len: self.targets[axis].len.div_ceil(roots), ..self.targets[axis] }
    }
}

/// The most points along the second axis of a *strip*: a part of a cross-section that lies in one
/// box along that axis, spans the third, and is rotated at once. It bounds the scratch.
pub(super) const STRIP: usize = 16;

/// The sources that share a first coordinate: a grid along the other two axes, which may be empty.
#[derive(Clone, Copy)]
pub(crate) struct CrossSection<T> {
    /// The second and third coordinates, times the `divisor`. For a lattice these are whole
    /// numbers, so its step is not rounded.
    pub axes: [Axis<T>; MAX_DIMS - 1],
    pub divisor: T,
    /// The index of the first source in the caller's array.
    pub first: usize,
    /// The distance in the caller's array between neighbours along the second axis, and the third.
    pub strides: [usize; MAX_DIMS - 1],
}

impl<T: Real> CrossSection<T> {
    /// The coordinate of point `index` along `axis` 1 or 2.
    pub(super) fn coordinate(&self, axis: usize, index: usize) -> T {
        self.axes[axis - 1].at(index) / self.divisor
    }
}

/// Sources that are given as one cross-section for each value of their first coordinate.
#[derive(Clone, Copy)]
pub(crate) struct CrossSections<'a, T> {
    /// The cross-section at a point of the line, by that point's number.
    pub section: &'a dyn Fn(usize) -> CrossSection<T>,
    /// The most points that any cross-section has along the second axis, and along the third.
    pub most: [usize; MAX_DIMS - 1],
}

impl<T> CrossSections<'_, T> {
    /// The most points along each axis of a strip.
    pub(super) fn strip(&self) -> Index {
        [1, self.most[0].min(STRIP), self.most[1]]
    }
}

/// The tree of boxes over the targets, or that over the sources.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Side {
    /// How many largest boxes lie along each axis. Those of the targets are the roots.
    pub boxes: Index,
    /// Chebyshev points along each axis of a box. An axis with one is never halved.
    pub order: Index,
}

impl Side {
    /// How many boxes lie along each axis of one largest box, after so many `halvings`.
    pub fn sub_boxes(&self, halvings: usize) -> Index {
        self.order.map(|order| if order > 1 { 1 << halvings } else { 1 })
    }

    /// How many boxes lie along each whole axis, after so many `halvings`.
    pub(super) fn boxes_after(&self, halvings: usize) -> Index {
        array::from_fn(|axis| self.boxes[axis] * self.sub_boxes(halvings)[axis])
    }

    /// The Chebyshev points in a box.
    pub(super) fn rank(&self) -> usize {
        self.order.iter().product()
    }

    /// The Chebyshev points in all the children of a box together.
    pub(super) fn children_rank(&self) -> usize {
        self.rank() * self.sub_boxes(1).iter().product::<usize>()
    }

    /// Each child of the box at `parent`: its place within the parent, and among all boxes.
    pub fn children(&self, parent: Index) -> impl Iterator<Item = (Index, Index)> + use<> {
        let sub_boxes = self.sub_boxes(1);
        indices(sub_boxes).map(move |within| {
            (within, array::from_fn(|axis| parent[axis] * sub_boxes[axis] + within[axis]))
        })
    }
}

/// Everything that decides a butterfly's cost and error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shape {
    pub targets: Side,
    pub sources: Side,
    /// How often the target boxes are halved. Level 0 pairs the roots with the smallest source
    /// boxes.
    pub levels: usize,
    /// The level at which interpolation changes from sources to targets; past the last for never.
    pub switch: usize,
}

impl Shape {
    pub(super) fn switches(&self) -> bool {
        self.switch <= self.levels
    }

    /// The targets along one axis of box number `sub_box`, when a root of `len` targets is cut into
    /// `sub_boxes`. Only interpolation among the targets needs boxes of equal width; without a
    /// switch they hold nearly equal counts instead.
    pub fn targets_in(&self, sub_box: usize, sub_boxes: usize, len: usize) -> Range<usize> {
        if self.switches() {
            points_in(sub_box, sub_boxes, len)
        } else {
            part(&(0..len), sub_box, sub_boxes)
        }
    }

    /// The order along each axis of the targets, then along each of the sources.
    pub(super) fn orders(&mut self) -> impl Iterator<Item = &mut usize> {
        self.targets.order.iter_mut().chain(&mut self.sources.order)
    }

    /// How many source boxes lie along each axis at this `level`.
    pub fn source_boxes(&self, level: usize) -> Index {
        self.sources.boxes_after(self.levels - level)
    }

    /// The coefficients that one target box of a `level` has for all source boxes. Those of the
    /// switch's level exist in both forms, `switched` or not.
    pub fn coefficients(&self, level: usize, switched: bool) -> Size {
        let rank = if switched { self.targets.rank() } else { self.sources.rank() };
        self.source_boxes(level).iter().fold(Size::new(rank), |size, &boxes| size * boxes)
    }
}

/// Which of `len` evenly spaced points, from one end of an interval to the other, lie in number
/// `sub_box` of its `sub_boxes` equal parts.
pub(crate) fn points_in(sub_box: usize, sub_boxes: usize, len: usize) -> Range<usize> {
    let edge =
        |sub_box: usize| (sub_box as u64 * (len as u64 - 1)).div_ceil(sub_boxes as u64) as usize;
    edge(sub_box)..if sub_box + 1 == sub_boxes { len } else { edge(sub_box + 1) }
}

/// Where a `point` of [`points_in`] lies within its part, from 0 to 1.
pub(crate) fn place_in<T: Real>(point: usize, sub_box: usize, sub_boxes: usize, len: usize) -> T {
    let offset = point as u64 * sub_boxes as u64 - sub_box as u64 * (len as u64 - 1);
    T::from_count(offset as usize) / T::from_count(len.max(2) - 1)
}
