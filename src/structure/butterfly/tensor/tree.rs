//! A tensor-product grid, and the boxes that halving its axes gives.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::kernels::random::part;
use crate::structure::butterfly::stored::records::MAX_DIMENSION;
use crate::support::byte_order::reversible;

/// The most axes of a grid.
pub(crate) const AXES: usize = 3;

/// The most times that an axis can be halved.
pub(crate) const MAX_DEPTH: usize = MAX_DIMENSION.ilog2() as usize;

/// The points of a box along each axis.
pub(crate) type Cell = [Range<usize>; AXES];

/// One side's grid, down to the middle level of the butterfly. Its boxes there are numbered depth
/// first, so those within any larger box are consecutive.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Tree {
    /// The number of axes, from 1 to [`AXES`].
    pub dim: u32,
    /// The points along each axis, the fastest first; 1 past `dim`.
    pub extents: [u32; AXES],
    /// How often each axis is halved: at each of the first so many levels.
    pub splits: [u32; AXES],
}
reversible!(Tree: dim, extents, splits);

impl Tree {
    /// Whether the record is valid, which the other methods assume. No box of a valid tree is
    /// empty.
    pub fn is_sound(&self) -> bool {
        let points = self.extents.iter().try_fold(1u32, |all, &extent| all.checked_mul(extent));
        (1..=AXES as u32).contains(&self.dim)
            && points.is_some_and(|points| (1..=MAX_DIMENSION as u32).contains(&points))
            && self.extents[self.dim()..].iter().all(|&extent| extent == 1)
            && self.extents.iter().zip(self.splits).all(|(extent, splits)| splits <= extent.ilog2())
    }

    pub fn dim(&self) -> usize {
        self.dim as usize
    }

    pub fn points(&self) -> usize {
        self.extents.iter().product::<u32>() as usize
    }

    /// The distance between neighbours along each axis, in a vector.
    pub fn strides(&self) -> [usize; AXES] {
        [1, self.extents[0], self.extents[0] * self.extents[1]].map(|stride| stride as usize)
    }

    /// The number of the middle level; the whole grid is level 0.
    pub fn depth(&self) -> usize {
        self.splits.into_iter().fold(0, u32::max) as usize
    }

    /// How many middle boxes lie within one box of this `level`.
    pub fn span(&self, level: usize) -> usize {
        1 << self.splits.iter().map(|splits| splits.saturating_sub(level as u32)).sum::<u32>()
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
        let mut place = [0; AXES];
        let mut parts = [1; AXES];
        let mut bit = self.boxes();
        for level in 0..level as u32 {
            for axis in (0..AXES).rev().filter(|&axis| level < self.splits[axis]) {
                bit /= 2;
                place[axis] = 2 * place[axis] + usize::from(middle & bit != 0);
                parts[axis] *= 2;
            }
        }
        core::array::from_fn(|k| part(&(0..self.extents[k] as usize), place[k], parts[k]))
    }

    /// The points of the `middle` box of this number.
    pub fn cell(&self, middle: usize) -> Cell {
        self.ancestor(middle, self.depth())
    }

    /// The sides of the largest middle box.
    pub fn widths(&self) -> [usize; AXES] {
        core::array::from_fn(|axis| self.extents[axis].div_ceil(1 << self.splits[axis]) as usize)
    }
}
