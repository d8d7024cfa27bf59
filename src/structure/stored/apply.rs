//! Running a stored operator's stages over interleaved vectors.

use core::ops::Range;

use num_traits::Zero;
use pulp::{Simd, WithSimd};

use super::Stored;
use super::records::{BlockRecord, DENSE, NodeRecord, SCATTER, Span};
use crate::kernels::block::{self, Block, Interleaving};
use crate::{Scalar, SimdLevel};

impl<T: Scalar> Stored<'_, T> {
    /// Sets `output` to the operator, or its transpose, times `input`. Both hold aligned chunks of
    /// slots in stored order, and `buffers` holds [`Self::buffer_slots`] more.
    pub fn multiply(
        &self,
        level: SimdLevel,
        transposed: bool,
        interleaving: Interleaving,
        input: &[T::Real],
        output: &mut [T::Real],
        buffers: &mut [T::Real],
    ) {
        let Interleaving { width, chunks } = interleaving;
        let slot = width * T::PARTS;
        let (inputs, outputs) =
            if transposed { (self.rows(), self.cols()) } else { (self.cols(), self.rows()) };
        output[..chunks * outputs * slot].fill(T::Real::zero());
        let (mut source, mut target) =
            buffers[..self.buffer_slots() * slot].split_at_mut(self.buffer_slots() / 2 * slot);
        let slots = |chunk: usize, len: usize, span: Span| {
            let Range { start, end } = span.range();
            (chunk * len + start) * slot..(chunk * len + end) * slot
        };

        // A block's entries stay in cache while every chunk passes through it.
        for block in self.blocks {
            let (from, to) =
                if transposed { (block.rows, block.cols) } else { (block.cols, block.rows) };
            let last = block.stages.len as usize - 1;
            for chunk in 0..chunks {
                for step in 0..=last {
                    let (nodes, len) = self.stage(block, step, transposed);
                    let input =
                        if step == 0 { &input[slots(chunk, inputs, from)] } else { &*source };
                    let output = if step == last {
                        &mut output[slots(chunk, outputs, to)]
                    } else {
                        target[..len * slot].fill(T::Real::zero());
                        &mut *target
                    };
                    let prefetch = chunk == 0;
                    level.run(Stage {
                        stored: self,
                        nodes,
                        transposed,
                        width,
                        prefetch,
                        input,
                        output,
                    });
                    core::mem::swap(&mut source, &mut target);
                }
            }
        }
    }

    /// The nodes of the stage that comes at `step`, and the length of its result.
    fn stage(&self, block: &BlockRecord, step: usize, transposed: bool) -> (&[NodeRecord], usize) {
        let stages = &self.stages[block.stages.range()];
        let position = if transposed { stages.len() - 1 - step } else { step };
        let len = match (transposed, position) {
            (false, _) => stages[position].outputs,
            (true, 0) => block.cols.len,
            (true, _) => stages[position - 1].outputs,
        };
        (&self.nodes[stages[position].nodes.range()], len as usize)
    }
}

struct Stage<'a, T: Scalar> {
    stored: &'a Stored<'a, T>,
    nodes: &'a [NodeRecord],
    transposed: bool,
    width: usize,
    /// Whether the entries come from memory, rather than from the chunk before.
    prefetch: bool,
    input: &'a [T::Real],
    output: &'a mut [T::Real],
}

/// How far ahead, at most, entries are fetched, in bytes.
const LOOKAHEAD: usize = 32 << 10;

impl<T: Scalar> WithSimd for Stage<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let slot = self.width * T::PARTS;
        for node in self.nodes {
            let (from, to) =
                if self.transposed { (node.output, node.input) } else { (node.input, node.output) };
            let input = &self.input[from.first as usize * slot..][..from.len as usize * slot];
            let output = &mut self.output[to.first as usize * slot..][..to.len as usize * slot];

            let (rows, cols) = (node.sides().0.len as usize, node.sides().1.len as usize);
            let (skeleton, slots) = match node.kind {
                DENSE => Default::default(),
                _ => self.stored.indices[node.first_index as usize..][..cols].split_at(rows),
            };
            let cols = cols - skeleton.len();
            let values = &self.stored.values[node.first_value as usize..];
            let upcoming =
                (LOOKAHEAD / size_of::<T>(), if self.prefetch { rows * cols } else { 0 });
            let block = Block { rows, cols, values, slots, upcoming };

            let spreading = self.transposed != (node.kind == SCATTER);
            if spreading {
                block::multiply_add::<T, S, true>(simd, &block, self.width, input, output);
            } else {
                block::multiply_add::<T, S, false>(simd, &block, self.width, input, output);
            }
            for (row, &column) in skeleton.iter().enumerate() {
                let (from, to) =
                    if spreading { (row, column as usize) } else { (column as usize, row) };
                block::add_slot::<T::Real, S>(
                    simd,
                    &input[from * slot..][..slot],
                    &mut output[to * slot..][..slot],
                );
            }
        }
    }
}
