//! Subdomains: boxes of the grid, with a boundary condition on each face.

use core::ops::Range;

use crate::waves::multifrontal::{DissectionShape, Node, Pattern};

/// The boundary condition on one face of a subdomain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Boundary {
    /// The field is zero beyond the face.
    Dirichlet,
    /// A perfectly matched layer of so many further nodes.
    Pml(usize),
    /// The first-order absorbing condition.
    Impedance,
    /// The Schur complement of all that lies beyond the face.
    Exact,
}

impl Boundary {
    /// The nodes that it adds beyond the face.
    pub fn points(self) -> usize {
        if let Self::Pml(points) = self { points } else { 0 }
    }
}

/// A subdomain along one axis.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct AxisSpan {
    /// The nodes at which it has the grid's own equation, apart from its boundary conditions.
    pub inner: Range<usize>,
    /// The conditions before the first of those nodes, and after the last.
    pub ends: [Boundary; 2],
}

impl AxisSpan {
    /// The nodes `own`, widened on either side by the `overlaps`. Where that reaches an end of the
    /// grid's `extent`, the condition is Dirichlet's in place of the one in `ends`.
    pub fn new(
        own: Range<usize>,
        overlaps: [usize; 2],
        ends: [Boundary; 2],
        extent: usize,
    ) -> Self {
        let inner = own.start.saturating_sub(overlaps[0])..extent.min(own.end + overlaps[1]);
        let is_open = [inner.start > 0, inner.end < extent];
        Self {
            inner,
            ends: [0, 1].map(|side| if is_open[side] { ends[side] } else { Boundary::Dirichlet }),
        }
    }

    /// The nodes with the absorbing layers, which may reach outside the grid.
    pub fn outer(&self) -> Range<isize> {
        let [before, after] = self.ends.map(|end| end.points() as isize);
        self.inner.start as isize - before..self.inner.end as isize + after
    }
}

/// A box of the grid on which a local problem is solved.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Subdomain(pub [AxisSpan; 3]);

impl Subdomain {
    /// The whole of a grid with these `extents`.
    pub fn whole(extents: [usize; 3]) -> Self {
        Self(extents.map(|extent| AxisSpan { inner: 0..extent, ends: [Boundary::Dirichlet; 2] }))
    }

    /// The planes `own` of a grid with these `extents`, widened and closed as in [`AxisSpan::new`].
    pub fn slab(
        extents: [usize; 3],
        own: Range<usize>,
        overlaps: [usize; 2],
        ends: [Boundary; 2],
    ) -> Self {
        let mut slab = Self::whole(extents);
        slab.0[2] = AxisSpan::new(own, overlaps, ends, extents[2]);
        slab
    }

    /// The nodes along each axis, absorbing layers included.
    pub fn extents(&self) -> [usize; 3] {
        self.0.each_ref().map(|span| span.outer().len())
    }

    pub fn len(&self) -> usize {
        self.extents().iter().product()
    }

    /// The grid's indices of the subdomain's first node.
    pub fn origin(&self) -> Node {
        self.0.each_ref().map(|span| span.outer().start)
    }

    /// What its nested dissection depends on.
    pub fn shape(&self, pattern: Pattern) -> DissectionShape {
        DissectionShape {
            extents: self.extents(),
            pattern,
            dense_ends: self.0[2].ends.contains(&Boundary::Exact),
        }
    }
}
