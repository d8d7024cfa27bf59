//! Where the boxes' fields lie, those that reach in from other ranks included.

use core::ops::Range;
use std::vec::Vec;

use super::{AdditiveDdm, box_indices};
use crate::Result;
use crate::support::heap;
use crate::waves::helmholtz::subdomain::AxisSpan;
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

impl AdditiveDdm {
    pub(super) fn lay_out(&self) -> Result<Vec<Patch>> {
        let mut patches = heap::with_capacity(self.matrices.len() + 2 * self.layer_len())?;
        for (box_index, subdomain) in box_indices(&self.partitions).zip(&self.boxes.subdomains) {
            let own = [0, 1, 2].map(|axis| self.partitions[axis].part(box_index[axis] as usize));
            let own = own.map(|own| own.start as isize..own.end as isize);
            patches.push(Patch {
                own,
                held: subdomain.0.each_ref().map(AxisSpan::outer),
                start: 0,
            });
        }
        for side in 0..2 {
            let (edge, overlap) = (self.edge(side), self.overlap as isize);
            for j in 0..self.layer_len() {
                let (mut own, mut held) = (patches[j].own.clone(), patches[j].held.clone());
                own[2] = if side == 0 { edge - overlap..edge } else { edge..edge + overlap };
                held[2] =
                    if self.has_neighbour[side] { self.faded_planes(1 - side, edge) } else { 0..0 };
                patches.push(Patch { own, held, start: 0 });
            }
        }
        (1..patches.len())
            .for_each(|j| patches[j].start = patches[j - 1].start + patches[j - 1].len());
        Ok(patches)
    }

    /// The boxes in a layer across axis 2.
    pub(super) fn layer_len(&self) -> usize {
        self.partitions[0].count * self.partitions[1].count
    }

    /// This rank's first plane, or on the other `side` the one after its last.
    pub(super) fn edge(&self, side: usize) -> isize {
        let planes = self.partitions[2].whole();
        [planes.start, planes.end][side] as isize
    }

    /// For a box that ends on this `side` at an `edge`: its last plane, and those beyond that its
    /// cutoff leaves.
    pub(super) fn faded_planes(&self, side: usize, edge: isize) -> Range<isize> {
        let beyond = self.overlap as isize - 2;
        if side == 0 { edge - beyond..edge + 1 } else { edge - 1..edge + beyond }
    }

    /// The values of the first `count` patches.
    pub(super) fn len_of(&self, count: usize) -> usize {
        self.patches[..count].iter().map(Patch::len).sum()
    }
}
