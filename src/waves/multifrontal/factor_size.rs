//! The memory that a factorization will take, found without building its elimination tree.

use std::vec::Vec;

use super::C64;
use super::dissection::{
    DissectionShape, Region, Supernode, pivot_block_entries, pivot_blocks, volume,
};
use crate::Result;
use crate::support::heap;
use crate::support::size::Size;

/// The rows of a front's strip with the widest SIMD vectors, by which its triangle is padded.
const MOST_STRIP_ROWS: usize = 8;

/// The sizes of the factorization of a box, or of one subtree of it.
#[derive(Clone, Copy)]
pub(crate) struct FactorSize {
    /// The entries of the factor, without compression.
    pub entries: Size,
    /// The bytes of the [`Dissection`](super::dissection::Dissection).
    pub tree_bytes: Size,
    /// The most bytes that fronts take at one time, on one thread.
    pub peak_fronts: Size,
    /// The bytes of the subtree's root front, which stays until its parent has been assembled.
    root_front: Size,
}

/// A region's extents, and whether it lies against each wall: regions alike in these cost the same.
type RegionClass = [(usize, bool, bool); 3];

impl FactorSize {
    pub fn new(shape: &DissectionShape) -> Result<Self> {
        Self::of(shape, &shape.whole(), &mut Vec::new())
    }

    /// The sizes for the subtree of `region`. `known` caches them by the class of region.
    fn of(
        shape: &DissectionShape,
        region: &Region,
        known: &mut Vec<(RegionClass, Self)>,
    ) -> Result<Self> {
        let zero = Size::new(0);
        let mut sum = Self { entries: zero, tree_bytes: zero, peak_fronts: zero, root_front: zero };
        if volume(region) == 0 {
            return Ok(sum);
        }
        let class = core::array::from_fn(|axis| {
            let range = &region[axis];
            (range.len(), range.start == 0, range.end == shape.extents[axis] as isize)
        });
        if let Some(&(_, size)) = known.iter().find(|(other, _)| *other == class) {
            return Ok(size);
        }
        let mut pivots = volume(region);
        let mut held = zero;
        for half in shape.halves(region) {
            let child = Self::of(shape, &half, known)?;
            (sum.entries, sum.tree_bytes) =
                (sum.entries + child.entries, sum.tree_bytes + child.tree_bytes);
            (sum.peak_fronts, held) =
                (sum.peak_fronts.max(held + child.peak_fronts), held + child.root_front);
            pivots -= volume(&half);
        }
        let order = pivots + shape.border(region).map(|face| volume(&face)).sum::<usize>();
        let sides = shape.pattern.sides();
        sum.entries = pivot_blocks(pivots)
            .fold(sum.entries, |n, c| n + pivot_block_entries(&c, order, sides));
        sum.tree_bytes =
            sum.tree_bytes + Size::new(2 * order + 3 * pivots) * 4 + size_of::<Supernode>();
        sum.root_front =
            Size::new(order) * (order + MOST_STRIP_ROWS) * (sides * size_of::<C64>() / 2);
        sum.peak_fronts = sum.peak_fronts.max(held + sum.root_front);
        heap::push(known, (class, sum))?;
        Ok(sum)
    }
}
