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

/// A box's number along each axis.
pub(crate) type Cells = [u64; MAX_DIMS];

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Site {
    pub key: u64,
    /// The point's place in the caller's arrays.
    pub index: u64,
}

/// Where a `bit` of a box's number along an axis lies in its key.
#[inline(always)]
pub(crate) fn place(dims: usize, axis: usize, bit: usize) -> usize {
    dims * bit + dims - 1 - axis
}

/// A set's tables.
#[derive(Clone, Copy)]
pub(crate) struct Points<'a, T> {
    /// With the keys of the leaves.
    pub sites: &'a [Site],
    pub turns: &'a [T],
    offsets: &'a [T],
    dims: usize,
    /// Whether its own axes run against the walk's.
    is_merged: bool,
}

impl<'a, T: Real> Points<'a, T> {
    /// Of the values alone. There is room for f64, which the direct sum needs.
    pub fn size(dims: usize, count: usize) -> Size {
        Size::of::<f64>(Size::new(count) * (1 + dims))
    }

    pub fn read(dims: usize, sites: &'a [Site], is_merged: bool, reader: &mut Reader<'a>) -> Self {
        let (turns, offsets) = reader.take((1 + dims) * sites.len()).split_at(sites.len());
        Self { sites, turns, offsets, dims, is_merged }
    }

    #[inline(always)]
    fn own(&self, axis: usize) -> usize {
        if self.is_merged { self.dims - 1 - axis } else { axis }
    }

    /// Each point's offset from the centre of its leaf, along one of the walk's axes.
    #[inline(always)]
    pub fn offsets(&self, axis: usize) -> &'a [T] {
        &self.offsets[self.own(axis) * self.sites.len()..][..self.sites.len()]
    }

    /// Along the walk's axes, for a `key` of whole levels.
    pub fn cells(&self, key: u64) -> Cells {
        let levels = (u64::BITS - key.leading_zeros()) as usize / self.dims + 1;
        array::from_fn(|axis| {
            let bits = 0..if axis < self.dims { levels.min(63 / self.dims) } else { 0 };
            bits.fold(0, |cell, bit| {
                cell | (key >> place(self.dims, self.own(axis), bit) & 1) << bit
            })
        })
    }

    /// Each leaf's key, and the numbers of its points.
    pub fn leaves(&self) -> impl Iterator<Item = (u64, core::ops::Range<usize>)> + use<'a, T> {
        self.sites.chunk_by(|a, b| a.key == b.key).scan(0, |end, leaf| {
            *end += leaf.len();
            Some((leaf[0].key, *end - leaf.len()..*end))
        })
    }
}
