//! Boxes of the grid, and what lies beyond their faces.

use core::ops::Range;

use crate::waves::multifrontal::{Node, Pattern, Shape};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum End {
    /// The field is zero beyond it.
    Wall,
    /// So many further points absorb.
    Layer(usize),
    Impedance,
    /// The Schur complement of all that lies beyond.
    Exact,
}

impl End {
    pub fn points(self) -> usize {
        if let Self::Layer(points) = self { points } else { 0 }
    }
}

/// A patch along one axis.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Span {
    /// The nodes where it has the grid's own equation, apart from its ends.
    pub inner: Range<usize>,
    pub ends: [End; 2],
}

impl Span {
    /// The nodes `own`, widened by `guards` but not past the grid's `extent`, where a wall stands.
    pub fn new(own: Range<usize>, guards: [usize; 2], ends: [End; 2], extent: usize) -> Self {
        let inner = own.start.saturating_sub(guards[0])..extent.min(own.end + guards[1]);
        let is_open = [inner.start > 0, inner.end < extent];
        Self { inner, ends: [0, 1].map(|side| if is_open[side] { ends[side] } else { End::Wall }) }
    }

    /// With its layers, which may reach outside the grid.
    pub fn outer(&self) -> Range<isize> {
        let [before, after] = self.ends.map(|end| end.points() as isize);
        self.inner.start as isize - before..self.inner.end as isize + after
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Patch(pub [Span; 3]);

impl Patch {
    pub fn whole(extents: [usize; 3]) -> Self {
        Self(extents.map(|extent| Span { inner: 0..extent, ends: [End::Wall; 2] }))
    }

    /// Whole planes; see [`Span::new`].
    pub fn slab(
        extents: [usize; 3],
        own: Range<usize>,
        guards: [usize; 2],
        ends: [End; 2],
    ) -> Self {
        let mut slab = Self::whole(extents);
        slab.0[2] = Span::new(own, guards, ends, extents[2]);
        slab
    }

    pub fn extents(&self) -> [usize; 3] {
        self.0.each_ref().map(|span| span.outer().len())
    }

    pub fn len(&self) -> usize {
        self.extents().iter().product()
    }

    /// The grid's indices of the patch's first node.
    pub fn origin(&self) -> Node {
        self.0.each_ref().map(|span| span.outer().start)
    }

    pub fn shape(&self, pattern: Pattern) -> Shape {
        Shape { extents: self.extents(), pattern, dense_ends: self.0[2].ends.contains(&End::Exact) }
    }
}
