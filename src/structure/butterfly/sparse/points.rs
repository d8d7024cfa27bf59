//! A set of points in the unit cube, sorted along its tree.
//!
//! A box's *key* has a bit for each halving that leads to it, and the axes take turns. The sources
//! count their axes backwards, so that one tree merges along the axis that the other splits.

use core::array;

use bytemuck::{Pod, Zeroable};

use crate::Real;
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Reader;
use crate::support::size::Size;

/// A box's number along each axis, counted from the cube's corner.
pub(crate) type BoxIndex = [u64; MAX_DIMS];

/// One point, in an array that is sorted by key.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct KeyedPoint {
    /// The key of the leaf that holds the point.
    pub key: u64,
    /// The point's place in the caller's arrays.
    pub index: u64,
}

/// The position in a key of one `bit` of a box's number along an `axis`.
#[inline(always)]
pub(crate) fn key_bit(dims: usize, axis: usize, bit: usize) -> usize {
    dims * bit + dims - 1 - axis
}

/// The tables of one set of points, all in the order of their keys.
#[derive(Clone, Copy)]
pub(crate) struct SortedPoints<'a, T> {
    /// Each point's leaf, and its index in the caller's arrays.
    pub keyed: &'a [KeyedPoint],
    /// For each point, the phase that moving both sets into the unit cube leaves with it.
    pub turns: &'a [T],
    /// `[own axis][point]`: the offset from the centre of the point's leaf, from −½ to ½.
    offsets: &'a [T],
    dims: usize,
    /// Whether this set is the merged one, whose own axes run against the walk's.
    is_merged: bool,
}

impl<'a, T: Real> SortedPoints<'a, T> {
    /// The aligned bytes of `turns` and `offsets` for `count` points. There is room for f64, which
    /// the direct sum needs.
    pub fn size(dims: usize, count: usize) -> Size {
        Size::of::<f64>(Size::new(count) * (1 + dims))
    }

    pub fn read(
        dims: usize,
        keyed: &'a [KeyedPoint],
        is_merged: bool,
        reader: &mut Reader<'a>,
    ) -> Self {
        let (turns, offsets) = reader.take((1 + dims) * keyed.len()).split_at(keyed.len());
        Self { keyed, turns, offsets, dims, is_merged }
    }

    /// This set's own number for an `axis` of the walk.
    #[inline(always)]
    fn own_axis(&self, axis: usize) -> usize {
        if self.is_merged { self.dims - 1 - axis } else { axis }
    }

    /// Each point's offset from the centre of its leaf, along one of the walk's axes.
    #[inline(always)]
    pub fn offsets(&self, axis: usize) -> &'a [T] {
        &self.offsets[self.own_axis(axis) * self.keyed.len()..][..self.keyed.len()]
    }

    /// The box's number along each of the walk's axes, for a `key` of whole levels.
    pub fn box_index(&self, key: u64) -> BoxIndex {
        let levels = (u64::BITS - key.leading_zeros()) as usize / self.dims + 1;
        array::from_fn(|axis| {
            let bits = 0..if axis < self.dims { levels.min(63 / self.dims) } else { 0 };
            bits.fold(0, |box_number, bit| {
                box_number | (key >> key_bit(self.dims, self.own_axis(axis), bit) & 1) << bit
            })
        })
    }

    /// Each leaf's key, and the range of its points in these tables.
    pub fn leaves(&self) -> impl Iterator<Item = (u64, core::ops::Range<usize>)> + use<'a, T> {
        self.keyed.chunk_by(|a, b| a.key == b.key).scan(0, |end, leaf| {
            *end += leaf.len();
            Some((leaf[0].key, *end - leaf.len()..*end))
        })
    }
}
