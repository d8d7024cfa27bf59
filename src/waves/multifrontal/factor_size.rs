//! What a factorization will take, found without allocating for its nodes.

use std::vec::Vec;

use super::C64;
use super::dissection::{Region, Shape, Supernode, chunk_entries, chunks, volume};
use crate::Result;
use crate::support::heap;
use crate::support::size::Size;

#[derive(Clone, Copy)]
pub(crate) struct Census {
    /// Of the factor, without compression.
    pub entries: Size,
    /// The bytes of the dissection.
    pub tree: Size,
    /// The most bytes that fronts take at one time, on one thread.
    pub fronts: Size,
    /// The bytes of the last front.
    last: Size,
}

/// A region's extents, and whether it lies against each wall: regions alike in these cost the same.
type Kind = [(usize, bool, bool); 3];

impl Census {
    pub fn new(shape: &Shape) -> Result<Self> {
        Self::of(shape, &shape.whole(), &mut Vec::new())
    }

    fn of(shape: &Shape, region: &Region, known: &mut Vec<(Kind, Self)>) -> Result<Self> {
        let zero = Size::new(0);
        let mut sum = Self { entries: zero, tree: zero, fronts: zero, last: zero };
        if volume(region) == 0 {
            return Ok(sum);
        }
        let kind = core::array::from_fn(|axis| {
            let range = &region[axis];
            (range.len(), range.start == 0, range.end == shape.extents[axis] as isize)
        });
        if let Some(&(_, census)) = known.iter().find(|(other, _)| *other == kind) {
            return Ok(census);
        }
        let (mut pivots, mut held) = (volume(region), zero);
        for half in shape.halves(region) {
            let child = Self::of(shape, &half, known)?;
            (sum.entries, sum.tree) = (sum.entries + child.entries, sum.tree + child.tree);
            (sum.fronts, held) = (sum.fronts.max(held + child.fronts), held + child.last);
            pivots -= volume(&half);
        }
        let order = pivots + shape.border(region).map(|face| volume(&face)).sum::<usize>();
        let sides = shape.pattern.sides();
        sum.entries = chunks(pivots).fold(sum.entries, |n, c| n + chunk_entries(&c, order, sides));
        sum.tree = sum.tree + Size::new(order + 2 * pivots) * 4 + size_of::<Supernode>();
        sum.last = Size::new(order) * (order + 8) * (sides * size_of::<C64>() / 2);
        sum.fronts = sum.fronts.max(held + sum.last);
        heap::push(known, (kind, sum))?;
        Ok(sum)
    }
}
