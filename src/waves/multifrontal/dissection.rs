//! Nested dissection: each box is cut by a separator, which is eliminated after both its halves.
//!
//! A node's *position* is its index in that order of elimination.

use core::ops::Range;
use std::vec::Vec;

use super::pieces::Pieces;
use super::stencil::{Node, Pattern, index_of, nodes};
use crate::Result;
use crate::kernels::random::part;
use crate::support::heap;

/// A box of at most so many nodes is not cut. Empirical.
const LEAF_NODES: usize = 16;
/// The most pivots that are eliminated together, as one dense block. Empirical.
pub(super) const PIVOT_BLOCK: usize = 48;

/// All that a dissection depends on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DissectionShape {
    /// The nodes along each axis.
    pub extents: [usize; 3],
    pub pattern: Pattern,
    /// Whether the first and last planes are eliminated last, so that they may hold dense matrices.
    pub dense_ends: bool,
}

impl DissectionShape {
    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.extents.iter().product()
    }

    pub(super) fn whole(&self) -> Region {
        self.extents.map(|n| 0..n as isize)
    }

    /// The boxes that are left once the pivots of `region` are taken out; either may be empty.
    pub(super) fn halves(&self, region: &Region) -> [Region; 2] {
        let mut halves = [region.clone(), region.clone()];
        if self.dense_ends && *region == self.whole() {
            (halves[0][2], halves[1][2]) = (1..region[2].end - 1, 0..0);
        } else if volume(region) <= LEAF_NODES {
            (halves[0][2], halves[1][2]) = (0..0, 0..0);
        } else {
            // Ties go to the lowest axis, which keeps a thin slab's thickness whole for longest.
            let axis = (0..3).rev().max_by_key(|&axis| region[axis].len()).unwrap_or(0);
            let middle = region[axis].start + region[axis].len() as isize / 2;
            (halves[0][axis].end, halves[1][axis].start) = (middle, middle + 1);
        }
        halves
    }

    /// The boxes of nodes outside `region` that the stencil couples to it. All are eliminated
    /// later.
    pub(super) fn border(&self, region: &Region) -> impl Iterator<Item = Region> {
        let steps = self.pattern.steps().iter().filter(|&&step| step != [0; 3]);
        steps.map(move |step| {
            core::array::from_fn(|axis| {
                let Range { start, end } = region[axis];
                match step[axis] {
                    -1 => (start - 1).max(0)..start,
                    0 => start..end,
                    _ => end..(end + 1).min(self.extents[axis] as isize),
                }
            })
        })
    }
}

/// A box of nodes, as a range of indices along each axis.
pub(super) type Region = [Range<isize>; 3];

pub(super) fn volume(region: &Region) -> usize {
    region.iter().map(ExactSizeIterator::len).product()
}

/// Splits a front's `pivots` into nearly equal blocks of at most [`PIVOT_BLOCK`].
pub(super) fn pivot_blocks(
    pivots: usize,
) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator {
    let count = pivots.div_ceil(PIVOT_BLOCK);
    (0..count).map(move |index| part(&(0..pivots), index, count))
}

/// The entries that the factor stores for one block of pivots, in a front of this `order`: the
/// inverse of the diagonal block, and the multipliers of each triangle.
pub(super) fn pivot_block_entries(pivot_block: &Range<usize>, order: usize, sides: usize) -> usize {
    pivot_block.len() * (pivot_block.len() + sides * (order - pivot_block.end))
}

/// One separator or leaf, with its *border*: the later unknowns that its elimination updates.
pub(super) struct Supernode {
    /// The positions of its subtree's unknowns. Its own pivots are the last of them.
    pub subtree: Range<usize>,
    /// The number of unknowns that it eliminates.
    pub pivots: usize,
    /// Its range within [`Dissection::rows`]. The length is the order of its front.
    pub rows: Range<usize>,
    /// The number of its children in the tree, from 0 to 2.
    pub children: u8,
    /// Its distance from the root.
    pub depth: u8,
    /// Whether its pivots and its border are columns of nodes through the whole of axis 2, as
    /// Kronecker compression needs.
    pub is_columnar: bool,
}

/// The elimination tree of a box: the symbolic factorization.
pub(crate) struct Dissection {
    pub shape: DissectionShape,
    /// In postorder: children come before their parent.
    pub(super) supernodes: Vec<Supernode>,
    /// Each node's position in the order of elimination.
    pub(super) positions: Vec<u32>,
    /// The node at each position: the inverse of `positions`.
    pub(super) nodes: Vec<u32>,
    /// For each supernode in turn, the positions of its pivots and then of its border, in rising
    /// order.
    pub(super) rows: Vec<u32>,
    pub(super) pieces: Pieces,
}

impl Dissection {
    /// Dissects a box, which must have fewer than 2³² nodes.
    pub fn new(shape: DissectionShape) -> Result<Self> {
        let (positions, nodes) = (heap::filled(0, shape.len())?, heap::filled(0, shape.len())?);
        let mut tree = Self {
            shape,
            supernodes: Vec::new(),
            positions,
            nodes,
            rows: Vec::new(),
            pieces: Pieces::default(),
        };
        tree.visit(&shape.whole(), 0, 0)?;
        tree.pieces = Pieces::new(&tree.supernodes, &tree.rows, &tree.nodes)?;
        Ok(tree)
    }

    /// The position of each row of a supernode's front.
    pub(super) fn rows(&self, supernode: &Supernode) -> &[u32] {
        &self.rows[supernode.rows.clone()]
    }

    /// The entries that the factor stores for a supernode, unless that is compressed.
    pub(super) fn entries(&self, node: &Supernode) -> usize {
        let sides = self.shape.pattern.sides();
        pivot_blocks(node.pivots)
            .map(|pivot_block| pivot_block_entries(&pivot_block, node.rows.len(), sides))
            .sum()
    }

    /// The rows of all borders together, and at least 1: a rough measure of the work, for progress.
    pub(super) fn borders(&self) -> usize {
        (self.rows.len() - self.positions.len()).max(1)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.supernodes[..]) + 4 * (2 * self.rows.len() + 3 * self.positions.len())
    }

    /// Numbers the nodes of `region` from the position `first` on, and appends its supernodes.
    fn visit(&mut self, region: &Region, first: usize, depth: u8) -> Result<()> {
        let shape = self.shape;
        let halves = self.shape.halves(region);
        let index = |node: Node| index_of(node, shape.extents).unwrap_or_default();
        let subtree = first..first + volume(region);
        let inner = halves.each_ref().map(volume);
        let pivots = first + inner[0] + inner[1]..subtree.end;

        // Axis 2 runs fastest, as the Kronecker products need.
        let turned = |region: &Region| [2, 1, 0].map(|axis| region[axis].clone());
        let is_own = |node: &Node| {
            !halves.iter().any(|half| (0..3).all(|axis| half[axis].contains(&node[axis])))
        };
        let mut cut = region.clone();
        if let Some(axis) = (0..3).find(|&axis| halves[0][axis].end + 1 == halves[1][axis].start) {
            cut[axis] = halves[0][axis].end..halves[1][axis].start;
        }
        let own = nodes(turned(&cut)).map(|[k, j, i]| [i, j, k]).filter(is_own);
        for (node, position) in own.map(index).zip(pivots.clone()) {
            (self.positions[node], self.nodes[position]) = (position as u32, node as u32);
        }

        let mut children = 0;
        for (half, first) in halves.iter().zip([first, first + inner[0]]) {
            if volume(half) > 0 {
                self.visit(half, first, depth + 1)?;
                children += 1;
            }
        }

        let start = self.rows.len();
        pivots.clone().try_for_each(|position| heap::push(&mut self.rows, position as u32))?;
        for node in shape.border(region).flat_map(nodes) {
            heap::push(&mut self.rows, self.positions[index(node)])?;
        }
        self.rows[start + pivots.len()..].sort_unstable();
        let is_columnar = !shape.dense_ends && cut[2].len() == shape.extents[2];
        let pivots = pivots.len();
        let rows = start..self.rows.len();
        let supernode = Supernode { subtree, pivots, rows, children, depth, is_columnar };
        heap::push(&mut self.supernodes, supernode)
    }
}
