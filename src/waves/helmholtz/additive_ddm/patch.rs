//! Where a box's field lies.

use core::ops::Range;

use crate::waves::multifrontal::{Node, index_of};

/// The field of a box, or the part of it that this rank holds.
pub(super) struct Patch {
    /// The nodes that the box owns.
    pub own: Region,
    /// The nodes at which the field is held.
    pub held: Region,
    /// Where its values start among those of all patches.
    pub start: usize,
}

type Region = [Range<isize>; 3];

impl Patch {
    pub(super) fn len(&self) -> usize {
        self.held.iter().map(ExactSizeIterator::len).product()
    }

    /// Where a `node` of the grid lies among its values.
    pub(super) fn index(&self, node: Node) -> Option<usize> {
        let extents = self.held.each_ref().map(ExactSizeIterator::len);
        index_of([0, 1, 2].map(|axis| node[axis] - self.held[axis].start), extents)
    }

    /// Where its values on some `planes` lie among those of all patches.
    pub(super) fn planes(&self, planes: Range<isize>) -> Range<usize> {
        let plane = self.held[0].len() * self.held[1].len();
        let start = self.start + (planes.start - self.held[2].start) as usize * plane;
        start..start + planes.len() * plane
    }
}
