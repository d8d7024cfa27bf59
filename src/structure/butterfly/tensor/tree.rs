//! A tensor-product grid, and the boxes that halving its axes gives.

use core::ops::Range;

use crate::kernels::random::part;
use crate::structure::butterfly::stored::records::MAX_DIMENSION;

/// The most axes of a tensor butterfly's grid.
pub const MAX_AXES: usize = 6;

/// The most times that an axis can be halved.
pub(crate) const MAX_DEPTH: usize = MAX_DIMENSION.ilog2() as usize;

/// The *places* of a box along each axis. A place is an index, unless the tree reverses bits.
pub(crate) type Cell = [Range<usize>; MAX_AXES];

/// One side's grid, down to the middle level of the butterfly. Its boxes there are numbered depth
/// first, so those within any larger box are consecutive.
#[derive(Clone, Copy)]
pub(crate) struct Tree {
    /// The points along each axis, the fastest first; 1 past `dim`.
    pub extents: [u32; MAX_AXES],
    /// How often each axis is halved: at each of the first so many levels.
    pub splits: [u8; MAX_AXES],
    /// The number of axes, from 1 to [`MAX_AXES`].
    pub dim: u8,
    /// Whether halving an axis parts its even indices from its odd ones, while their number is
    /// even (Kielstra, Shi, Luo, Qian and Liu, section 4.3).
    pub is_bit_reversed: bool,
}

impl Tree {
    /// Whether the tree is valid, which the other methods assume. No box of a valid tree is empty.
    pub fn is_sound(&self) -> bool {
        let points = self.extents.iter().try_fold(1u32, |all, &extent| all.checked_mul(extent));
        (1..=MAX_AXES).contains(&self.dim())
            && points.is_some_and(|points| (1..=MAX_DIMENSION as u32).contains(&points))
            && self.extents[self.dim()..].iter().all(|&extent| extent == 1)
            && self.extents.iter().zip(self.splits).all(|(n, splits)| splits <= n.ilog2() as u8)
    }

    pub fn dim(&self) -> usize {
        self.dim as usize
    }

    pub fn points(&self) -> usize {
        self.extents.iter().product::<u32>() as usize
    }

    /// The distance between successive indices along an `axis`, in a vector.
    pub fn stride(&self, axis: usize) -> usize {
        self.extents[..axis].iter().product::<u32>() as usize
    }

    /// How many low bits of an index along an `axis` are reversed.
    fn reversed_bits(&self, axis: usize) -> u32 {
        if self.is_bit_reversed { self.extents[axis].trailing_zeros() } else { 0 }
    }

    /// The index at a `place` along an `axis`. Of 2^b m points, with m odd, place q m + r holds
    /// index 2^b r + q', where q' is q with its b bits reversed.
    pub fn index(&self, axis: usize, place: usize) -> usize {
        let bits = self.reversed_bits(axis);
        if bits == 0 {
            return place;
        }
        let odd = (self.extents[axis] >> bits) as usize;
        (place % odd) << bits | reverse_low_bits(place / odd, bits)
    }

    /// The inverse of [`Self::index`].
    #[cfg(feature = "std")]
    pub fn place(&self, axis: usize, index: usize) -> usize {
        match self.reversed_bits(axis) {
            0 => index,
            bits => {
                reverse_low_bits(index, bits) * (self.extents[axis] >> bits) as usize
                    + (index >> bits)
            }
        }
    }

    /// What a `place` along an `axis` adds to a point's position in a vector.
    pub fn offset(&self, axis: usize, place: usize) -> usize {
        self.index(axis, place) * self.stride(axis)
    }

    /// The number of the middle level; the whole grid is level 0.
    pub fn depth(&self) -> usize {
        self.splits.into_iter().fold(0, u8::max).into()
    }

    /// How many middle boxes lie within one box of this `level`.
    pub fn span(&self, level: usize) -> usize {
        1 << self.splits.iter().map(|splits| splits.saturating_sub(level as u8)).sum::<u8>()
    }

    /// How many boxes the middle level has.
    pub fn boxes(&self) -> usize {
        self.span(0)
    }

    /// The levels at which a box starts with this `middle` one. Visiting those of each middle box
    /// in turn walks the tree, parents first.
    pub fn levels_from(&self, middle: usize) -> Range<usize> {
        let inner = (0..self.depth()).filter(|&level| !middle.is_multiple_of(self.span(level)));
        inner.count()..self.depth() + 1
    }

    /// The box of this `level` that holds a `middle` one.
    pub fn ancestor(&self, middle: usize, level: usize) -> Cell {
        // Each axis holds its box's number and the number of boxes, until both are complete.
        let mut cell = [const { 0..1 }; MAX_AXES];
        let mut bit = self.boxes();
        for level in 0..level as u8 {
            for axis in (0..self.dim()).rev().filter(|&axis| level < self.splits[axis]) {
                bit /= 2;
                let Range { start: number, end: boxes } = cell[axis];
                cell[axis] = 2 * number + usize::from(middle & bit != 0)..2 * boxes;
            }
        }
        for (range, &extent) in cell.iter_mut().zip(&self.extents[..self.dim()]) {
            *range = part(&(0..extent as usize), range.start, range.end);
        }
        cell
    }

    /// The points of the `middle` box of this number.
    pub fn cell(&self, middle: usize) -> Cell {
        self.ancestor(middle, self.depth())
    }

    /// The sides of the largest middle box.
    pub fn widths(&self) -> [usize; MAX_AXES] {
        core::array::from_fn(|axis| self.extents[axis].div_ceil(1 << self.splits[axis]) as usize)
    }
}

/// The lowest `bits` of a `value`, at least one, in reverse order.
fn reverse_low_bits(value: usize, bits: u32) -> usize {
    value.reverse_bits() >> (usize::BITS - bits)
}
