//! A matrix stored as a sum of blocks, each a product of sparse factors.
//!
//! A factor, or *stage*, is a list of small matrices, or *nodes*. A dense block has one stage, a
//! low-rank block two, and a butterfly one for each level. So one loop applies them all, and run
//! backwards it applies the transpose.
//!
//! Several vectors are multiplied at once. They are interleaved: a *slot* holds one element of each
//! vector in a *chunk*, with the real parts before the imaginary ones.

mod apply;
mod plan;
pub(crate) mod records;
mod scalar;
mod summary;
#[cfg(feature = "std")]
mod threads;
mod validate;

pub use self::plan::Butterfly;
pub(super) use self::plan::scalar_type;
use self::records::{BlockRecord, Header, NodeRecord, StageRecord};
pub use self::summary::Summary;
use crate::kernels::block::{self, OVERREAD};
use crate::structure::image::Arrays;
use crate::support::size::Size;
use crate::{Real, Result, Scalar, ScalarType, SimdLevel};

/// A stored operator, where it lies in an image.
#[derive(Clone, Copy)]
pub(crate) struct Stored<'a, T> {
    pub header: &'a Header,
    /// The caller's number of each stored row; empty if they are the same.
    pub row_order: &'a [u32],
    /// The caller's number of each stored column; empty if they are the same.
    pub col_order: &'a [u32],
    blocks: &'a [BlockRecord],
    stages: &'a [StageRecord],
    nodes: &'a [NodeRecord],
    /// The permutations of the nodes that are interpolative decompositions.
    indices: &'a [u32],
    /// The nodes' entries, and then padding for vector loads. It is empty if they are in `singles`.
    values: &'a [T],
    /// The same as parts in single precision, if the operator [stores them so](Self::is_single).
    singles: &'a [f32],
}

impl<'a> Stored<'a, f64> {
    /// The same operator for vectors of `R`, if both they and its entries are in single precision.
    pub fn for_singles<R: Real>(&self) -> Option<Stored<'a, R>> {
        let Self { header, row_order, col_order, blocks, stages, nodes, indices, singles, .. } =
            *self;
        (size_of::<R>() == size_of::<f32>() && self.is_single()).then(|| Stored {
            header,
            row_order,
            col_order,
            blocks,
            stages,
            nodes,
            indices,
            values: bytemuck::cast_slice(singles),
            singles: &[],
        })
    }
}

impl<'a, T: Scalar> Stored<'a, T> {
    /// Finds the arrays, in constant time. Unless the library wrote them, [`Self::validate`] must
    /// pass before they are used.
    pub fn read(cursor: &mut impl Arrays<'a>) -> Result<Self> {
        let header: &Header = cursor.record()?;
        header.scalar_type()?.require(ScalarType::of::<T>())?;
        let order_len = |flag: u32, len: u32| if header.flags & flag == 0 { 0 } else { len };
        let mut stored = Self {
            header,
            row_order: cursor.array(order_len(records::ROWS_REORDERED, header.rows))?,
            col_order: cursor.array(order_len(records::COLS_REORDERED, header.cols))?,
            blocks: cursor.array(header.blocks)?,
            stages: cursor.array(header.stages)?,
            nodes: cursor.array(header.nodes)?,
            indices: cursor.array(header.indices)?,
            values: &[],
            singles: &[],
        };
        let padded = |count: u64, bytes: usize| count.saturating_add((OVERREAD / bytes) as u64);
        if stored.is_single() {
            let parts = header.values.saturating_mul(T::PARTS as u64);
            stored.singles = cursor.array(padded(parts, size_of::<f32>()))?;
        } else {
            stored.values = cursor.array(padded(header.values, size_of::<T>()))?;
        }
        Ok(stored)
    }

    /// Whether the entries are in single precision though `T` is not. For other types this is known
    /// when compiling, so they link no kernel for it.
    #[inline(always)]
    pub fn is_single(&self) -> bool {
        size_of::<T::Real>() > size_of::<f32>() && self.header.flags & records::SINGLE_ENTRIES != 0
    }

    pub fn rows(&self) -> usize {
        self.header.rows as usize
    }

    pub fn cols(&self) -> usize {
        self.header.cols as usize
    }

    /// The slots of scratch that [`Self::multiply`] needs, whatever the number of chunks.
    pub fn buffer_slots(&self) -> usize {
        2 * self.header.widest_stage as usize
    }

    /// The further scratch of [`Self::multiply`] at this `level`, in which entries are widened.
    pub fn panel_size(&self, level: SimdLevel) -> Size {
        Size::of::<T::Real>(self.panel_len(level))
    }

    fn panel_len(&self, level: SimdLevel) -> usize {
        if self.is_single() { block::panel_len(level) } else { 0 }
    }
}
