//! The top of an elimination tree, cut so that threads can share a solve.
//!
//! A *piece* is a subtree at one depth, or a supernode above those. It has a vector of its own: its
//! pivots, and then a copy of its border. So two siblings never write the same entry, and their
//! parent adds their borders in a fixed order (Poulson 2012, section 2.4).

use core::ops::Range;
use std::vec::Vec;

use super::dissection::Supernode;
use crate::Result;
use crate::support::heap;

/// The depth of the subtrees. Any number of threads cuts the tree here, and so rounds alike.
const DEPTH: u8 = 3;

pub(super) struct Piece {
    pub supernodes: Range<usize>,
    /// The positions of its pivots.
    pub own: Range<usize>,
    /// For each row of its border, the entry in its parent's vector.
    pub into_parent: Vec<u32>,
    /// The numbers of the pieces directly below it.
    pub children: heapless::Vec<usize, 2>,
    /// The entries of its own vector and all those below it. They lie together, with its own last.
    pub span: usize,
}

/// The pieces of a tree, and where the rows and the nodes lie in their vectors.
#[derive(Default)]
pub(super) struct Pieces {
    /// In postorder.
    pub list: Vec<Piece>,
    /// For each row of each supernode, the entry in its piece's vector.
    pub slots: Vec<u32>,
    /// For each node, its pivot's entry among all the vectors.
    pub places: Vec<u32>,
}

impl Pieces {
    /// For a dissection with these `supernodes`, their `rows`, and these `nodes` at the positions.
    pub fn new(supernodes: &[Supernode], rows: &[u32], nodes: &[u32]) -> Result<Self> {
        let (mut list, mut orphans) = (Vec::<Piece>::new(), Vec::new());
        let (mut slots, mut places) = (heap::filled(0, rows.len())?, heap::filled(0, nodes.len())?);
        let (mut first, mut start) = (0, 0);
        for (number, root) in supernodes.iter().enumerate().filter(|(_, node)| node.depth <= DEPTH)
        {
            let (own, children) = match root.depth {
                DEPTH => (root.subtree.clone(), 0),
                _ => (root.subtree.end - root.pivots..root.subtree.end, root.children.into()),
            };
            let border = &rows[root.rows.start + root.pivots..root.rows.end];
            let slot = |position: u32| match (position as usize) < own.end {
                true => position - own.start as u32,
                false => (own.len() + border.partition_point(|&row| row < position)) as u32,
            };
            for row in supernodes[first].rows.start..root.rows.end {
                slots[row] = slot(rows[row]);
            }
            nodes[own.clone()]
                .iter()
                .zip(start as u32..)
                .for_each(|(&node, place)| places[node as usize] = place);
            let children: heapless::Vec<usize, 2> =
                orphans.drain(orphans.len() - children..).collect();
            let mut span = own.len() + border.len();
            start += span;
            for &child in &children {
                list[child].into_parent.iter_mut().for_each(|position| *position = slot(*position));
                span += list[child].span;
            }
            heap::push(&mut orphans, list.len())?;
            let into_parent = heap::collect(border.iter().copied())?;
            heap::push(
                &mut list,
                Piece { supernodes: first..number + 1, own, into_parent, children, span },
            )?;
            first = number + 1;
        }
        Ok(Self { list, slots, places })
    }

    /// The number of the piece that holds the root.
    pub fn root(&self) -> usize {
        self.list.len() - 1
    }

    /// The entries of all the vectors.
    pub fn len(&self) -> usize {
        self.list[self.root()].span
    }

    /// Cuts the `span` of a `piece` into its own vector, and the span of each child.
    pub fn split<'a, T>(
        &self,
        piece: &Piece,
        mut span: &'a mut [T],
    ) -> (&'a mut [T], heapless::Vec<(usize, &'a mut [T]), 2>) {
        let children = piece
            .children
            .iter()
            .map(|&child| (child, span.split_off_mut(..self.list[child].span).unwrap_or_default()))
            .collect();
        (span, children)
    }
}
