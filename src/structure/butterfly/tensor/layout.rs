//! The arrays of a tensor butterfly's image, as `docs/plan-format.md` gives them.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::header::Header;
use super::tree::Tree;
use crate::kernels::block::OVERREAD;
use crate::structure::image::Arrays;
use crate::support::byte_order::reversible;
use crate::{Result, Scalar};

/// The matrix [I T] Π of an interpolative decomposition, which takes `inputs` values to `rank`.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Node {
    pub inputs: u32,
    pub rank: u32,
}
reversible!(Node: inputs, rank);

/// One side's interpolation and transfer matrices: for each of its middle boxes, the factors of one
/// level for every box of the `opposite` tree, depth first.
///
/// The format calls this a *half*, and the factors of one level a *frame*.
pub(super) struct SideFactors<'a, T> {
    pub own: &'a Tree,
    pub opposite: &'a Tree,
    /// Where each pair of middle boxes starts among this side's skeleton values, and their end.
    pub starts: &'a [u32],
    /// The decompositions, as `[own middle box][opposite box][axis][node]`.
    pub nodes: &'a [Node],
    /// For each node, its inputs: those of the skeleton first, then the others.
    pub indices: &'a [u32],
    /// For each node, the entries of T, column-major; then padding for vector loads.
    pub values: &'a [T],
}

impl<'a, T: Scalar> SideFactors<'a, T> {
    fn read<'image: 'a>(
        cursor: &mut impl Arrays<'image>,
        own: &'a Tree,
        opposite: &'a Tree,
    ) -> Result<Self> {
        let &[nodes, indices, values]: &[u64; 3] = cursor.record()?;
        Ok(Self {
            own,
            opposite,
            starts: cursor.array(own.boxes() as u64 * opposite.boxes() as u64 + 1)?,
            nodes: cursor.array(nodes)?,
            indices: cursor.array(indices)?,
            values: entries(cursor, values)?,
        })
    }

    /// The range of skeleton values of this side's middle box `own`, as the `opposite` middle box
    /// sees it.
    pub fn pair(&self, own: usize, opposite: usize) -> Range<usize> {
        let number = own * self.opposite.boxes() + opposite;
        self.starts[number] as usize..self.starts[number + 1] as usize
    }

    /// The skeleton values of all pairs together.
    pub fn skeleton_len(&self) -> usize {
        self.starts[self.starts.len() - 1] as usize
    }

    /// The nodes along each axis in the factors of this `level`.
    pub fn nodes_per_axis(&self, level: usize) -> usize {
        1 << (self.opposite.depth() - level)
    }
}

/// A tensor butterfly, where it lies in an image.
pub(super) struct TensorArrays<'a, T> {
    pub header: &'a Header,
    pub rows: SideFactors<'a, T>,
    pub cols: SideFactors<'a, T>,
    /// The cores, column-major, in the order of [`Self::core_shapes`]; then padding for vector
    /// loads.
    pub cores: &'a [T],
}

impl<'a, T: Scalar> TensorArrays<'a, T> {
    /// Finds the arrays after the `header` and its `trees`, in constant time. [`Self::validate`]
    /// must pass before they are used.
    pub fn read<'image: 'a>(
        cursor: &mut impl Arrays<'image>,
        header: &'a Header,
        [rows, cols]: &'a [Tree; 2],
    ) -> Result<Self> {
        let layout = Self {
            header,
            rows: SideFactors::read(cursor, rows, cols)?,
            cols: SideFactors::read(cursor, cols, rows)?,
            cores: entries(cursor, header.core_entries)?,
        };
        cursor.finish().map(|()| layout)
    }

    /// The rows and the columns of each core among the skeleton values, in stored order.
    pub fn core_shapes(&self) -> impl Iterator<Item = [Range<usize>; 2]> {
        let across = self.cols.own.boxes();
        (0..self.rows.own.boxes() * across).map(move |number| {
            let (row, col) = (number / across, number % across);
            [self.rows.pair(row, col), self.cols.pair(col, row)]
        })
    }
}

/// `count` entries, and those after them that vector loads may touch.
fn entries<'a, T: Scalar>(cursor: &mut impl Arrays<'a>, count: u64) -> Result<&'a [T]> {
    cursor.array(count.saturating_add((OVERREAD / size_of::<T>()) as u64))
}

/// How many of these `entries` belong to matrices, and not to the padding after them.
pub(super) fn unpadded_len<T>(entries: &[T]) -> usize {
    entries.len() - OVERREAD / size_of::<T>()
}
