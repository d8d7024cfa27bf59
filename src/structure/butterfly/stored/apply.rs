//! Running a stored operator's stages over interleaved vectors.

use core::ops::Range;

use num_traits::Zero;

use super::Stored;
use super::records::{BlockRecord, DENSE, NodeRecord, SCATTER, Span};
use super::validate::MOST_CHECKED;
use crate::kernels::block::{self, Block, Interleaving, Product};
use crate::kernels::simd::PrefetchQueue;
use crate::support::arena::Arena;
use crate::{Scalar, SimdLevel};

impl<T: Scalar> Stored<'_, T> {
    /// Sets the `product`'s output to the operator, or its transpose, times its input. Both are
    /// `[chunk][row or column]` slots in stored order, and the scratch holds [`Self::buffer_slots`]
    /// more.
    pub fn multiply(&self, product: Product<T::Real>) {
        let Product { level, transposed, interleaving, input, output, queue, scratch } = product;
        let Interleaving { width, chunks } = interleaving;
        let slot = width * T::PARTS;
        let (inputs, outputs) =
            if transposed { (self.rows(), self.cols()) } else { (self.cols(), self.rows()) };
        output[..chunks * outputs * slot].fill(T::Real::zero());
        let (mut source, mut target) = Arena::new(scratch)
            .take(self.buffer_slots() * slot)
            .split_at_mut(self.buffer_slots() / 2 * slot);
        let slots = |chunk: usize, len: usize, span: Span| {
            let Range { start, end } = span.range();
            (chunk * len + start) * slot..(chunk * len + end) * slot
        };

        // A block's entries stay in cache while every chunk passes through it.
        for (number, block) in self.blocks.iter().enumerate() {
            let (from, to) =
                if transposed { (block.rows, block.cols) } else { (block.cols, block.rows) };
            let last = block.stages.len as usize - 1;
            for chunk in 0..chunks {
                for step in 0..=last {
                    let (nodes, len) = self.stage(block, step, transposed);
                    let following = match (step < last, chunk + 1 < chunks) {
                        (true, _) => self.stage(block, step + 1, transposed),
                        (false, true) => self.stage(block, 0, transposed),
                        (false, false) => {
                            self.stage(self.blocks.get(number + 1).unwrap_or(block), 0, transposed)
                        }
                    };
                    let following = following.0.first().map_or(0, |node| node.first_value as usize);
                    let input =
                        if step == 0 { &input[slots(chunk, inputs, from)] } else { &*source };
                    let (output, written) = if step == last {
                        (&mut output[slots(chunk, outputs, to)], len)
                    } else {
                        (&mut target[..len * slot], 0)
                    };
                    ApplyStage {
                        stored: self,
                        nodes,
                        transposed,
                        width,
                        written,
                        following,
                        queue,
                        input,
                        output,
                    }
                    .run(level);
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

/// Applies the `nodes` of one stage to one chunk of slots.
struct ApplyStage<'a, 'b, T: Scalar> {
    stored: &'a Stored<'a, T>,
    nodes: &'a [NodeRecord],
    transposed: bool,
    /// The vectors in a slot.
    width: usize,
    /// Output slots before this hold sums; the rest hold nothing yet.
    written: usize,
    /// Where the entries of the stage that runs next begin.
    following: usize,
    queue: &'a mut PrefetchQueue<'b>,
    input: &'a [T::Real],
    output: &'a mut [T::Real],
}

/// How far ahead entries are prefetched, in bytes: a few nodes. Empirical.
const LOOKAHEAD: usize = 64 << 10;

impl<T: Scalar> ApplyStage<'_, '_, T> {
    fn run(self, level: SimdLevel) {
        let Self { stored, nodes, transposed, width, mut written, following, queue, input, output } =
            self;
        let slot = width * T::PARTS;
        let end = nodes
            .last()
            .map_or(0, |node| node.first_value + node.counts().map_or(0, |counts| counts.1))
            as usize;
        for node in nodes {
            let (from, to) =
                if transposed { (node.output, node.input) } else { (node.input, node.output) };
            let (from, to) = (from.range(), to.range());
            // Most nodes start where the last one ended, and need no zeros written first, as long
            // as their indices are known to leave no slot out.
            let overwrite = to.start == written && to.len() <= MOST_CHECKED;
            if !overwrite && to.end > written {
                output[written * slot..to.end * slot].fill(T::Real::zero());
            }
            written = written.max(to.end);

            let (rows, cols) = (node.sides().0.len as usize, node.sides().1.len as usize);
            let (skeleton, slots) = match node.kind {
                DENSE => Default::default(),
                _ => stored.indices[node.first_index as usize..][..cols].split_at(rows),
            };
            let cols = cols - skeleton.len();
            let values = &stored.values[node.first_value as usize..];
            let ahead = node.first_value as usize + LOOKAHEAD / size_of::<T>();
            let ahead = if ahead < end { ahead } else { following + (ahead - end) };
            let ahead = stored.values.as_ptr().wrapping_add(ahead).addr();
            let block = Block { rows, cols, values, slots, skeleton, overwrite, ahead };
            let input = &input[from.start * slot..from.end * slot];
            let output = &mut output[to.start * slot..to.end * slot];
            let is_transposed = transposed != (node.kind == SCATTER);
            block::apply_fetching(level, &block, is_transposed, width, input, output, queue);
        }
        output[written * slot..].fill(T::Real::zero());
    }
}
