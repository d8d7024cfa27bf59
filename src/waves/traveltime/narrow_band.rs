//! The narrow band of fast marching: the nodes that have a tentative time, in a binary heap.

use core::ops::Range;
use std::vec::Vec;

use crate::Result;
use crate::kernels::simd::prefetch_line;
use crate::support::heap;

/// The slot of a node that has no time yet.
const UNREACHED: u32 = u32::MAX;
/// The slot of a node whose time is final, or that lies outside the mesh.
const CLOSED: u32 = u32::MAX - 1;

/// A priority queue of nodes, earliest first, in which a node's time can be lowered.
pub(super) struct NarrowBand {
    /// In the heap's order, the bits of each time. They sort as the times do, which are not
    /// negative.
    keys: Vec<u64>,
    /// The node of each key.
    nodes: Vec<u32>,
    /// For each node, its index in the heap, or [`UNREACHED`] or [`CLOSED`].
    slots: Vec<u32>,
}

impl NarrowBand {
    /// An empty band for `len` nodes, fewer than 2³² − 1. Only those in the `open` ranges can be
    /// reached.
    pub fn new(len: usize, open: impl Iterator<Item = Range<usize>>) -> Result<Self> {
        let mut slots = heap::filled_in_large_pages(CLOSED, len)?;
        open.for_each(|nodes| slots[nodes].fill(UNREACHED));
        Ok(Self { keys: Vec::new(), nodes: Vec::new(), slots })
    }

    /// Whether a node can still take a time.
    #[inline]
    pub fn is_open(&self, node: usize) -> bool {
        self.slots[node] != CLOSED
    }

    /// The earliest node.
    #[inline]
    pub fn peek(&self) -> Option<usize> {
        self.nodes.first().map(|&node| node as usize)
    }

    /// Hints that this node, if there is one, will soon be reached.
    #[inline]
    pub fn prefetch(&self, node: usize) {
        prefetch_line(self.slots.as_ptr().wrapping_add(node).addr());
    }

    /// Gives an open node this `time`, which is not negative, unless it has an earlier one.
    #[inline]
    pub fn reach(&mut self, node: usize, time: f64) -> Result<()> {
        let slot = self.slots[node];
        let key = time.to_bits();
        if slot == UNREACHED {
            heap::push(&mut self.keys, key)?;
            heap::push(&mut self.nodes, node as u32)?;
            self.sift_up(self.keys.len() - 1, key, node as u32);
        } else if key < self.keys[slot as usize] {
            self.sift_up(slot as usize, key, node as u32);
        }
        Ok(())
    }

    /// Closes the earliest node, and gives it with its time.
    #[inline]
    pub fn pop(&mut self) -> Option<(usize, f64)> {
        let first = *self.nodes.first()? as usize;
        let time = f64::from_bits(self.keys[0]);
        // The hole sinks to a leaf, without a branch that is hard to predict. The last entry fills
        // it.
        let mut hole = 0;
        let last = self.keys.len() - 1;
        while 2 * hole + 2 <= last {
            let left = 2 * hole + 1;
            let child = left + usize::from(self.keys[left + 1] < self.keys[left]);
            self.put(hole, self.keys[child], self.nodes[child]);
            hole = child;
        }
        let (key, node) = (self.keys.pop()?, self.nodes.pop()?);
        if hole < last {
            self.sift_up(hole, key, node);
        }
        self.slots[first] = CLOSED;
        Some((first, time))
    }

    /// Sifts an entry up from the hole at `slot`.
    #[inline]
    fn sift_up(&mut self, mut slot: usize, key: u64, node: u32) {
        while slot > 0 && key < self.keys[(slot - 1) / 2] {
            let parent = (slot - 1) / 2;
            self.put(slot, self.keys[parent], self.nodes[parent]);
            slot = parent;
        }
        self.put(slot, key, node);
    }

    #[inline]
    fn put(&mut self, slot: usize, key: u64, node: u32) {
        (self.keys[slot], self.nodes[slot], self.slots[node as usize]) = (key, node, slot as u32);
    }
}
