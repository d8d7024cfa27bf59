//! An operator's blocks while they are being built, and writing them into an image.

use core::ops::Range;
use std::vec::Vec;

use super::precision::Precision;
use crate::kernels::block::OVERREAD;
use crate::kernels::simd::Vectorised;
use crate::structure::butterfly::stored::Butterfly;
use crate::structure::butterfly::stored::records::{
    self, BlockRecord, Header, MAX_DIMENSION, NodeRecord, Span, StageRecord,
};
use crate::structure::image::{BODY, ImageWriter, PADDING, PlanKind};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::{Result, Scalar, ScalarType};

/// A matrix as a sum of blocks; whatever they do not cover is zero.
#[derive(Default)]
pub(crate) struct Factorization<T> {
    pub rows: usize,
    pub cols: usize,
    /// The caller's number of each row that the blocks speak of; empty if they are the same.
    pub row_order: Vec<u32>,
    /// The same as `row_order`, for the columns.
    pub col_order: Vec<u32>,
    pub blocks: Vec<Block<T>>,
    /// That to which the blocks' entries are rounded in the image.
    pub precision: Precision,
    /// The relative error that was asked for; 0 at a fixed rank.
    pub tolerance: f64,
    /// The relative error that was measured.
    pub measured_error: f64,
}

/// A product of stages, applied first to last. The first reads the block's columns, and the last
/// has the block's rows as outputs.
pub(crate) struct Block<T> {
    pub rows: Range<usize>,
    pub cols: Range<usize>,
    pub stages: Vec<Stage<T>>,
}

/// A sparse matrix: the sum of its nodes, which may overlap.
pub(crate) struct Stage<T> {
    /// The length of the vector that it writes.
    pub outputs: usize,
    pub nodes: Vec<Node<T>>,
}

/// A small matrix from a range of its stage's inputs to a range of its outputs.
pub(crate) struct Node<T> {
    pub output: Range<usize>,
    pub input: Range<usize>,
    pub kind: NodeKind,
    /// For an interpolation: the skeleton, then the rest, counted within the longer range.
    pub indices: Vec<u32>,
    /// Column-major. For an interpolation: a row for each of the skeleton, and a column for each of
    /// the rest.
    pub values: Vec<T>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u32)]
pub(crate) enum NodeKind {
    Dense = records::DENSE,
    /// The interpolation matrix of a decomposition by columns.
    Gather = records::GATHER,
    /// The interpolation matrix of a decomposition by rows: the transpose of a gather, stored as
    /// the gather.
    Scatter = records::SCATTER,
}

impl<T> Block<T> {
    /// A block of column-major `values`.
    pub fn dense(rows: Range<usize>, cols: Range<usize>, values: Vec<T>) -> Result<Self> {
        let (output, input) = (0..rows.len(), 0..cols.len());
        let node = Node { output, input, kind: NodeKind::Dense, indices: Vec::new(), values };
        let stage = Stage { outputs: rows.len(), nodes: heap::single(node)? };
        Ok(Self { stages: heap::single(stage)?, rows, cols })
    }

    pub fn nodes(&self) -> impl Iterator<Item = &Node<T>> {
        self.stages.iter().flat_map(|stage| &stage.nodes)
    }

    /// The matrix entries that its nodes store.
    pub fn entries(&self) -> usize {
        self.nodes().map(|node| node.values.len()).sum()
    }

    /// The bytes that the block adds to an image, at full precision.
    #[cfg(feature = "waves")]
    pub fn bytes(&self) -> usize {
        self.bytes_at(Precision::Full)
    }

    /// The bytes that the block adds to an image of this `precision`.
    pub fn bytes_at(&self, precision: Precision) -> usize {
        let node_bytes = |node: &Node<T>| size_of::<NodeRecord>() + size_of_val(&node.indices[..]);
        size_of::<BlockRecord>()
            + self.stages.len() * size_of::<StageRecord>()
            + self.nodes().map(node_bytes).sum::<usize>()
            + self.entries() * precision.entry_bytes::<T>()
    }
}

impl<T: Copy> Block<T> {
    /// A copy, which unlike `clone` reports a lack of memory.
    pub fn duplicate(&self) -> Result<Self> {
        let mut stages = heap::with_capacity(self.stages.len())?;
        for stage in &self.stages {
            let mut nodes = heap::with_capacity(stage.nodes.len())?;
            for node in &stage.nodes {
                let output = node.output.clone();
                let input = node.input.clone();
                let kind = node.kind;
                let indices = heap::collect(node.indices.iter().copied())?;
                let values = heap::collect(node.values.iter().copied())?;
                nodes.push(Node { output, input, kind, indices, values });
            }
            stages.push(Stage { outputs: stage.outputs, nodes });
        }
        Ok(Self { rows: self.rows.clone(), cols: self.cols.clone(), stages })
    }
}

/// The bytes of the image of one dense block of this `shape`, with these `orders` of its sides.
pub(crate) fn dense_image_bytes<T>(shape: [usize; 2], orders: [&[u32]; 2]) -> u64 {
    let records = [
        size_of::<Header>(),
        size_of::<BlockRecord>(),
        size_of::<StageRecord>(),
        size_of::<NodeRecord>(),
    ];
    let arrays = records.into_iter().chain(orders.map(size_of_val)).chain([BODY, OVERREAD]);
    let entries = (shape[0] as u64 * shape[1] as u64).saturating_mul(size_of::<T>() as u64);
    let padded = |bytes: u64| bytes.checked_next_multiple_of(PADDING as u64).unwrap_or(u64::MAX);
    arrays.map(|bytes| bytes as u64).chain([entries]).map(padded).fold(0, u64::saturating_add)
}

impl<T: Scalar> Factorization<T> {
    /// The finished operator, unless its image exceeds `budget` bytes.
    pub fn into_butterfly(self, budget: Option<usize>) -> Result<Butterfly<'static, T>> {
        let mut writer = ImageWriter::new(PlanKind::Butterfly, budget)?;
        self.write(&mut writer)?;
        Butterfly::from_memory(writer.finish::<Butterfly<T>>()?)
    }

    /// Appends the operator, freeing its entries as they are copied.
    pub fn write(self, writer: &mut ImageWriter) -> Result<()> {
        let stages = || self.blocks.iter().flat_map(|block| &block.stages);
        let nodes = || self.blocks.iter().flat_map(Block::nodes);
        writer.array(&[self.header()?])?;
        writer.array(&self.row_order)?;
        writer.array(&self.col_order)?;

        let mut used = 0;
        for block in &self.blocks {
            let stages = advance(&mut used, block.stages.len());
            writer.extend(&[BlockRecord {
                rows: span(&block.rows),
                cols: span(&block.cols),
                stages,
            }])?;
        }
        writer.pad()?;

        let mut used = 0;
        for stage in stages() {
            let nodes = advance(&mut used, stage.nodes.len());
            writer.extend(&[StageRecord { nodes, outputs: stage.outputs as u32 }])?;
        }
        writer.pad()?;

        let (mut indices, mut first_value) = (0, 0);
        for node in nodes() {
            let output = span(&node.output);
            let input = span(&node.input);
            let kind = node.kind as u32;
            let first_index = advance(&mut indices, node.indices.len()).first;
            writer.extend(&[NodeRecord { output, input, kind, first_index, first_value }])?;
            first_value += node.values.len() as u64;
        }
        writer.pad()?;

        nodes().try_for_each(|node| writer.extend(&node.indices))?;
        writer.pad()?;
        let write_entries = match self.precision {
            Precision::Full => ImageWriter::extend,
            Precision::Single => {
                writer.mark_single_entries();
                write_single
            }
        };
        for stage in self.blocks.into_iter().flat_map(|block| block.stages) {
            stage.nodes.into_iter().try_for_each(|node| write_entries(writer, &node.values))?;
        }
        writer.zeros(OVERREAD)?;
        writer.pad()
    }

    /// The image's header. Counts that pass the format's limits are refused here.
    fn header(&self) -> Result<Header> {
        let count = |name: &'static str, count: usize, limit: usize| {
            require_at_most(name, count, limit).map(|()| count as u32)
        };
        let records = |name, total| count(name, total, u32::MAX as usize);
        let nodes = || self.blocks.iter().flat_map(Block::nodes);
        let inner_stages = self.blocks.iter().flat_map(|block| block.stages.iter().rev().skip(1));
        let widest = inner_stages.map(|stage| stage.outputs).max().unwrap_or(0);
        let flag = |order: &[u32], flag: u32| if order.is_empty() { 0 } else { flag };
        Ok(Header {
            scalar: ScalarType::of::<T>().code(),
            flags: flag(&self.row_order, records::ROWS_REORDERED)
                | flag(&self.col_order, records::COLS_REORDERED)
                | if self.precision == Precision::Single { records::SINGLE_ENTRIES } else { 0 },
            rows: count("rows", self.rows, MAX_DIMENSION)?,
            cols: count("cols", self.cols, MAX_DIMENSION)?,
            blocks: records("the number of blocks", self.blocks.len())?,
            stages: records(
                "the number of factors",
                self.blocks.iter().map(|block| block.stages.len()).sum(),
            )?,
            nodes: records("the number of small matrices", nodes().count())?,
            widest_stage: count("the size of a factor", widest, MAX_DIMENSION)?,
            indices: records(
                "the number of indices",
                nodes().map(|node| node.indices.len()).sum(),
            )?
            .into(),
            values: self.blocks.iter().map(Block::entries).sum::<usize>() as u64,
            tolerance: self.tolerance,
            measured_error: self.measured_error,
        })
    }
}

/// Adds `values` to an array, rounded to single precision. One that is too large for that becomes
/// the largest number, and measuring the plan shows the loss.
fn write_single<T: Scalar>(writer: &mut ImageWriter, values: &[T]) -> Result<()> {
    let mut singles = [0.0; 256];
    for parts in bytemuck::cast_slice::<T, T::Real>(values).chunks(singles.len()) {
        for (single, part) in singles.iter_mut().zip(parts) {
            *single = part.convert::<f32>().clamp(f32::MIN, f32::MAX);
        }
        writer.extend(&singles[..parts.len()])?;
    }
    Ok(())
}

fn span(range: &Range<usize>) -> Span {
    Span { first: range.start as u32, len: range.len() as u32 }
}

/// The next `count` records of an array of which `used` are taken, and which they join.
fn advance(used: &mut usize, count: usize) -> Span {
    *used += count;
    span(&(*used - count..*used))
}
