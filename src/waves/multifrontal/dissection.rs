//! The order of elimination: each box is cut by a separator, which follows both its halves.

use core::ops::Range;
use std::vec::Vec;

use super::stencil::{Node, Pattern, index_of, nodes};
use crate::Result;
use crate::kernels::random::part;
use crate::support::heap;

/// A box of at most so many nodes is not cut.
const LEAF: usize = 16;
/// The most pivots that are eliminated together.
pub(super) const CHUNK: usize = 48;

/// All that a dissection depends on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shape {
    pub extents: [usize; 3],
    pub pattern: Pattern,
    /// Whether the first and last planes are eliminated last, so that they may be dense.
    pub dense_ends: bool,
}

impl Shape {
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
        } else if volume(region) <= LEAF {
            (halves[0][2], halves[1][2]) = (0..0, 0..0);
        } else {
            // Ties go to the lowest axis, which keeps a thin slab's thickness whole for longest.
            let axis = (0..3).rev().max_by_key(|&axis| region[axis].len()).unwrap_or(0);
            let middle = region[axis].start + region[axis].len() as isize / 2;
            (halves[0][axis].end, halves[1][axis].start) = (middle, middle + 1);
        }
        halves
    }

    /// The boxes of later nodes that touch `region`.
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

pub(super) type Region = [Range<isize>; 3];

pub(super) fn volume(region: &Region) -> usize {
    region.iter().map(ExactSizeIterator::len).product()
}

/// The pivots of a front, in the groups that are eliminated together.
pub(super) fn chunks(
    pivots: usize,
) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator {
    let count = pivots.div_ceil(CHUNK);
    (0..count).map(move |index| part(&(0..pivots), index, count))
}

/// The entries that a chunk of pivots keeps: its inverse, and its multipliers for each side.
pub(super) fn chunk_entries(chunk: &Range<usize>, order: usize, sides: usize) -> usize {
    chunk.len() * (chunk.len() + sides * (order - chunk.end))
}

/// One separator or leaf, with the later unknowns that its elimination changes.
pub(super) struct Supernode {
    /// The places of its subtree's unknowns, its own pivots last.
    pub subtree: Range<usize>,
    pub pivots: usize,
    /// Its part of [`Dissection::rows`].
    pub rows: Range<usize>,
    pub children: u8,
    pub depth: u8,
    /// Whether its pivots and its border are columns through the whole of axis 2.
    pub is_upright: bool,
}

pub(crate) struct Dissection {
    pub shape: Shape,
    /// Children come before their parent.
    pub(super) supernodes: Vec<Supernode>,
    /// Each node's place in the order of elimination.
    pub(super) places: Vec<u32>,
    /// The node at each place.
    pub(super) nodes: Vec<u32>,
    /// Each supernode's pivots and then its border, as rising places.
    rows: Vec<u32>,
}

impl Dissection {
    /// The box has fewer than 2³² nodes.
    pub fn new(shape: Shape) -> Result<Self> {
        let (places, nodes) = (heap::filled(0, shape.len())?, heap::filled(0, shape.len())?);
        let mut tree = Self { shape, supernodes: Vec::new(), places, nodes, rows: Vec::new() };
        tree.visit(&shape.whole(), 0, 0)?;
        Ok(tree)
    }

    pub(super) fn rows(&self, supernode: &Supernode) -> &[u32] {
        &self.rows[supernode.rows.clone()]
    }

    /// The entries that the factor stores for a supernode, unless that is compressed.
    pub(super) fn entries(&self, node: &Supernode) -> usize {
        let sides = self.shape.pattern.sides();
        chunks(node.pivots).map(|chunk| chunk_entries(&chunk, node.rows.len(), sides)).sum()
    }

    /// The rows of all borders, and at least 1: a rough measure of the work.
    pub(super) fn borders(&self) -> usize {
        (self.rows.len() - self.places.len()).max(1)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.supernodes[..]) + 4 * (self.rows.len() + 2 * self.places.len())
    }

    fn visit(&mut self, region: &Region, first: usize, depth: u8) -> Result<()> {
        let (shape, halves) = (self.shape, self.shape.halves(region));
        let index = |node: Node| index_of(node, shape.extents).unwrap_or_default();
        let (subtree, inner) = (first..first + volume(region), halves.each_ref().map(volume));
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
        for (node, place) in own.map(index).zip(pivots.clone()) {
            (self.places[node], self.nodes[place]) = (place as u32, node as u32);
        }

        let mut children = 0;
        for (half, first) in halves.iter().zip([first, first + inner[0]]) {
            if volume(half) > 0 {
                self.visit(half, first, depth + 1)?;
                children += 1;
            }
        }

        let start = self.rows.len();
        pivots.clone().try_for_each(|place| heap::push(&mut self.rows, place as u32))?;
        for node in shape.border(region).flat_map(nodes) {
            heap::push(&mut self.rows, self.places[index(node)])?;
        }
        self.rows[start + pivots.len()..].sort_unstable();
        let is_upright = !shape.dense_ends && cut[2].len() == shape.extents[2];
        let (pivots, rows) = (pivots.len(), start..self.rows.len());
        let supernode = Supernode { subtree, pivots, rows, children, depth, is_upright };
        heap::push(&mut self.supernodes, supernode)
    }
}
