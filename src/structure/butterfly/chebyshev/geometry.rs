//! Where the points lie, and how their boxes are divided.

use core::array;
use core::ops::Range;

use super::{Phase, Sheets};
use crate::Real;
use crate::kernels::random::part;
use crate::structure::grid::{Axis, Index, MAX_DIMS, indices};
use crate::support::size::Size;

/// The most Chebyshev points along an axis of a box.
pub(crate) const MAX_ORDER: usize = 24;

pub(crate) const MAX_LEVELS: usize = 12;

/// A sum to compute. No axis is empty.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'a, T> {
    pub phase: &'a dyn Phase<T>,
    /// The targets are a uniform grid.
    pub targets: [Axis<T>; MAX_DIMS],
    /// The first coordinates of the sources.
    pub line: Axis<T>,
    /// Their other coordinates.
    pub arrangement: Arrangement<'a, T>,
    /// The least and the greatest of each of those.
    pub bounds: [[T; 2]; MAX_DIMS - 1],
}

#[derive(Clone, Copy)]
pub(crate) enum Arrangement<'a, T> {
    /// This many rows, each a whole line, and a row's other coordinates. Any order works;
    /// neighbours in one box are a little faster.
    Rows(usize, &'a dyn Fn(usize) -> [T; MAX_DIMS - 1]),
    /// Each point of the line has a grid of its own.
    Sheets(Sheets<'a, T>),
}

impl<T: Real> Problem<'_, T> {
    /// Where the sources begin along an axis, and how far they extend.
    pub(super) fn source_span(&self, axis: usize) -> (T, T) {
        match axis.checked_sub(1).map(|other| self.bounds[other]) {
            None => (self.line.start, self.line.width()),
            Some([least, greatest]) => (least, greatest - least),
        }
    }

    pub(super) fn rows(&self) -> usize {
        if let Arrangement::Rows(count, _) = self.arrangement { count } else { 0 }
    }

    /// Along an axis, which of this many source `boxes` holds a `coordinate`, and where, from 0 to 1.
    pub(super) fn locate(&self, axis: usize, boxes: usize, coordinate: T) -> (usize, T) {
        let (start, width) = self.source_span(axis);
        let fraction = if width > T::zero() { (coordinate - start) / width } else { T::zero() };
        let place = fraction * T::from_count(boxes);
        let at = place.into_count().min(boxes - 1);
        (at, place - T::from_count(at))
    }

    /// The first of this many `roots` along an axis. The last may reach past the targets.
    pub(super) fn root(&self, axis: usize, roots: usize) -> Axis<T> {
        Axis { len: self.targets[axis].len.div_ceil(roots), ..self.targets[axis] }
    }
}

/// The tree of the targets or of the sources.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Side {
    /// The largest boxes along each axis.
    pub boxes: Index,
    /// Chebyshev points along each axis of a box. An axis with one is never halved.
    pub order: Index,
}

impl Side {
    /// The pieces of each largest box along each axis, after this many `halvings`.
    pub fn pieces(&self, halvings: usize) -> Index {
        self.order.map(|order| if order > 1 { 1 << halvings } else { 1 })
    }

    pub(super) fn boxes_after(&self, halvings: usize) -> Index {
        array::from_fn(|axis| self.boxes[axis] * self.pieces(halvings)[axis])
    }

    /// The Chebyshev points in a box.
    pub(super) fn rank(&self) -> usize {
        self.order.iter().product()
    }

    /// Those in all its children.
    pub(super) fn children_rank(&self) -> usize {
        self.rank() * self.pieces(1).iter().product::<usize>()
    }

    /// Each child of the box at `parent`: its place within the parent, and among all boxes.
    pub fn children(&self, parent: Index) -> impl Iterator<Item = (Index, Index)> + use<> {
        let pieces = self.pieces(1);
        indices(pieces).map(move |within| {
            (within, array::from_fn(|axis| parent[axis] * pieces[axis] + within[axis]))
        })
    }
}

/// Everything that decides a butterfly's cost and error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shape {
    pub targets: Side,
    pub sources: Side,
    /// How often the boxes are halved.
    pub levels: usize,
    /// The level at which interpolation changes from sources to targets; past the last for never.
    pub switch: usize,
}

impl Shape {
    pub(super) fn switches(&self) -> bool {
        self.switch <= self.levels
    }

    /// Which of a root's `len` targets along an axis lie in one of its `pieces`. Only interpolation
    /// among the targets needs boxes of equal width.
    pub fn targets_in(&self, piece: usize, pieces: usize, len: usize) -> Range<usize> {
        if self.switches() { points_in(piece, pieces, len) } else { part(&(0..len), piece, pieces) }
    }

    /// Along each axis of the targets, then of the sources.
    pub(super) fn orders(&mut self) -> impl Iterator<Item = &mut usize> {
        self.targets.order.iter_mut().chain(&mut self.sources.order)
    }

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

/// Which of `len` even points, from one end of an interval to the other, lie in one of its `pieces`.
pub(crate) fn points_in(piece: usize, pieces: usize, len: usize) -> Range<usize> {
    let edge = |piece: usize| (piece as u64 * (len as u64 - 1)).div_ceil(pieces as u64) as usize;
    edge(piece)..if piece + 1 == pieces { len } else { edge(piece + 1) }
}

/// Where such a `point` lies in its `piece`, from 0 to 1.
pub(crate) fn place_in<T: Real>(point: usize, piece: usize, pieces: usize, len: usize) -> T {
    let offset = point as u64 * pieces as u64 - piece as u64 * (len as u64 - 1);
    T::from_count(offset as usize) / T::from_count(len.max(2) - 1)
}
