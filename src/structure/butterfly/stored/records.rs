//! The records of a stored operator, as `docs/plan-format.md` gives them.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::support::byte_order::reversible;
use crate::{Result, ScalarType};

/// The most rows or columns, and the most values between two stages.
pub(crate) const MAX_DIMENSION: usize = 1 << 30;

/// The flag of an operator that stores its rows in another order than the caller's.
pub(crate) const ROWS_REORDERED: u32 = 1;
/// The flag of an operator that stores its columns in another order than the caller's.
pub(crate) const COLS_REORDERED: u32 = 2;
/// The flag of an operator of doubles that stores its entries in single precision.
pub(crate) const SINGLE_ENTRIES: u32 = 4;

/// The record that starts a stored operator: its shape, the lengths of its arrays, and its errors.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    /// The type of entries, as [`ScalarType::from_code`] reads it.
    pub scalar: u32,
    /// Any of [`ROWS_REORDERED`], [`COLS_REORDERED`] and [`SINGLE_ENTRIES`].
    pub flags: u32,
    pub rows: u32,
    pub cols: u32,
    pub blocks: u32,
    pub stages: u32,
    pub nodes: u32,
    /// The longest vector between two stages.
    pub widest_stage: u32,
    pub indices: u64,
    pub values: u64,
    /// The relative l2 error that was asked for; 0 if a rank was asked for instead.
    pub tolerance: f64,
    /// The relative l2 error found when the plan was built.
    pub measured_error: f64,
}
reversible!(Header:
    scalar, flags, rows, cols, blocks, stages, nodes, widest_stage, indices, values, tolerance,
    measured_error,
);

impl Header {
    pub fn scalar_type(&self) -> Result<ScalarType> {
        ScalarType::from_code(self.scalar)
    }
}

/// A run of rows, columns or records.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Span {
    pub first: u32,
    pub len: u32,
}
reversible!(Span: first, len);

impl Span {
    /// The span, once it is known to end [within](Self::ends_by) some array.
    #[inline(always)]
    pub fn range(self) -> Range<usize> {
        self.first as usize..self.first as usize + self.len as usize
    }

    /// Whether the span lies within the first `end` elements, without overflow.
    pub fn ends_by(self, end: u32) -> bool {
        self.first.checked_add(self.len).is_some_and(|own| own <= end)
    }
}

/// A rectangle of the matrix, stored as a product of stages.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct BlockRecord {
    pub rows: Span,
    pub cols: Span,
    /// The block's records among all stages, in the order in which they are applied.
    pub stages: Span,
}
reversible!(BlockRecord: rows, cols, stages);

/// One sparse factor of a block.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct StageRecord {
    /// The stage's records among all nodes.
    pub nodes: Span,
    /// The length of the vector that the stage gives.
    pub outputs: u32,
}
reversible!(StageRecord: nodes, outputs);

/// A node adds its matrix times the `input` span of its stage to the `output` span.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct NodeRecord {
    pub output: Span,
    pub input: Span,
    /// [`DENSE`], [`GATHER`] or [`SCATTER`].
    pub kind: u32,
    /// Where the node's indices start among all.
    pub first_index: u32,
    /// Where the node's entries start among all.
    pub first_value: u64,
}
reversible!(NodeRecord: output, input, kind, first_index, first_value);

/// The kind of a node with column-major entries, and no indices.
pub(crate) const DENSE: u32 = 0;
/// The matrix [I T] Π of an interpolative decomposition: its indices are the skeleton's inputs and
/// then the others', and its entries are T, column-major.
pub(crate) const GATHER: u32 = 1;
/// The transpose of a gather, stored as that gather.
pub(crate) const SCATTER: u32 = 2;

impl NodeRecord {
    /// The spans that the stored entries' rows and columns belong to.
    #[inline(always)]
    pub fn sides(&self) -> (Span, Span) {
        if self.kind == SCATTER { (self.input, self.output) } else { (self.output, self.input) }
    }

    /// The numbers of indices and of entries; `None` for an impossible node.
    #[inline(always)]
    pub fn counts(&self) -> Option<(u32, u64)> {
        let (rows, cols) = (self.sides().0.len, self.sides().1.len);
        match self.kind {
            DENSE => Some((0, u64::from(rows) * u64::from(cols))),
            GATHER | SCATTER => Some((cols, u64::from(rows) * u64::from(cols.checked_sub(rows)?))),
            _ => None,
        }
    }
}
