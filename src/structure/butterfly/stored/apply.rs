//! Running a stored operator's stages over interleaved vectors.

use core::ops::Range;

use super::Stored;
use super::records::{BlockRecord, DENSE, NodeRecord, SCATTER, Span};
use super::validate::MOST_CHECKED;
use crate::kernels::block::{self, Block, Interleaving, Product, SlotRange, Slots};
use crate::kernels::simd::PrefetchQueue;
use crate::support::arena::Arena;
use crate::support::workers::Workers;
use crate::{Scalar, SimdLevel};

impl<T: Scalar> Stored<'_, T> {
    /// Sets the `product`'s output to the operator, or its transpose, times its input. Both are
    /// `[chunk][row or column]` slots in stored order, and the scratch holds [`Self::buffer_slots`]
    /// more for each of the chunks that go through a node `together`, while it is in the cache,
    /// and [`Self::panel_size`].
    pub fn multiply(&self, product: Product<T::Real>, together: usize) {
        self.multiply_by_stages(product, together, None);
    }

    /// [`Self::multiply`], with any `workers` sharing each large stage. They take one chunk at a
    /// time, and need a panel each.
    pub(super) fn multiply_by_stages(
        &self,
        product: Product<T::Real>,
        together: usize,
        workers: Option<&Workers>,
    ) {
        let Product { level, transposed, interleaving, input, output, queue, scratch } = product;
        let Interleaving { width, chunks } = interleaving;
        let slot = width * T::PARTS;
        let (inputs, outputs) =
            if transposed { (self.rows(), self.cols()) } else { (self.cols(), self.rows()) };
        let clear = |output: &mut [T::Real], chunks: Range<usize>, slots: Range<usize>| {
            SlotRange { slots, stride: outputs }.clear(output, slot, chunks);
        };
        // Output slots before this hold sums; the rest hold nothing yet.
        let mut filled = 0;
        let mut arena = Arena::new(scratch);
        let panel = arena.take(workers.map_or(1, Workers::count) * self.panel_len(level));
        let (mut source, mut target) = arena
            .take(together * self.buffer_slots() * slot)
            .split_at_mut(together * self.buffer_slots() / 2 * slot);

        let batches =
            |number| (0..chunks).step_by(together.max(1)).map(move |first| (number, first));
        for (number, first) in (0..self.blocks.len()).flat_map(batches) {
            let block = &self.blocks[number];
            let interleaving = Interleaving { width, chunks: together.min(chunks - first) };
            let is_done = first + together >= chunks;
            let next_block = self.blocks.get(number + usize::from(is_done)).unwrap_or(block);
            let (from, to) =
                if transposed { (block.rows, block.cols) } else { (block.cols, block.rows) };
            // A block that is the first to write its outputs needs no zeros there.
            let is_first = filled <= to.range().start;
            let cleared = if is_first { to.range().start } else { to.range().end };
            clear(output, first..first + interleaving.chunks, filled.min(cleared)..cleared);
            let last = block.stages.len as usize - 1;
            // The slots from one chunk to the next, in the input of the present stage.
            let mut input_stride = inputs;
            for step in 0..=last {
                let (nodes, len) = self.stage(block, step, transposed);
                let following = match step < last {
                    true => self.stage(block, step + 1, transposed),
                    false => self.stage(next_block, 0, transposed),
                };
                let following = following.0.first().map_or(0, |node| node.first_value as usize);
                let start = |len: usize, span: Span| (first * len + span.range().start) * slot;
                let input = if step == 0 { &input[start(inputs, from)..] } else { &*source };
                let (output, output_stride, written) = match step == last {
                    true => {
                        (&mut output[start(outputs, to)..], outputs, if is_first { 0 } else { len })
                    }
                    false => (&mut *target, len, 0),
                };
                let strides = [input_stride, output_stride];
                let vectors = StageVectors { input, output, strides, slots: 0..len, written };
                let stage = ApplyStage { stored: self, nodes, transposed, interleaving, following };
                match workers {
                    #[cfg(feature = "std")]
                    Some(workers) if stage.tasks(workers) > 1 => {
                        stage.run_on(workers, level, vectors, panel)
                    }
                    // A longer panel would cut nodes elsewhere, and so change the sums.
                    _ => stage.run(level, vectors, queue, &mut panel[..self.panel_len(level)]),
                }
                input_stride = len;
                core::mem::swap(&mut source, &mut target);
            }
            if is_done {
                filled = filled.max(to.range().end);
            }
        }
        clear(output, 0..chunks, filled..outputs);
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

/// The chunks of slots that one stage reads and writes.
pub(super) struct StageVectors<'a, R> {
    pub input: &'a [R],
    /// It starts with the first of `slots`.
    pub output: &'a mut [R],
    /// The slots from one chunk to the next, in the input and in the output.
    pub strides: [usize; 2],
    /// The slots of output that are computed in each chunk: all, or one thread's.
    pub slots: Range<usize>,
    /// Output slots before this hold sums; the rest hold nothing yet.
    pub written: usize,
}

/// The `nodes` of one stage, and how they are applied.
pub(super) struct ApplyStage<'a, T: Scalar> {
    stored: &'a Stored<'a, T>,
    pub nodes: &'a [NodeRecord],
    transposed: bool,
    pub interleaving: Interleaving,
    /// Where the entries of the stage that runs next begin.
    following: usize,
}

/// How far ahead entries are prefetched, in bytes: a few nodes. Empirical.
const LOOKAHEAD: usize = 64 << 10;

impl<T: Scalar> ApplyStage<'_, T> {
    /// Where the stage's entries lie among all.
    pub fn entries(&self) -> Range<usize> {
        let end = |node: &NodeRecord| node.first_value + node.counts().map_or(0, |counts| counts.1);
        let first = self.nodes.first().map_or(0, |node| node.first_value);
        first as usize..self.nodes.last().map_or(0, end) as usize
    }

    /// The slots that a `node` reads, and those that it adds to.
    #[inline(always)]
    pub fn slots_of(&self, node: &NodeRecord) -> (Range<usize>, Range<usize>) {
        let (input, output) = (node.input.range(), node.output.range());
        if self.transposed { (output, input) } else { (input, output) }
    }

    /// Applies the nodes whose outputs are among the slots of `vectors`.
    pub fn run(
        &self,
        level: SimdLevel,
        vectors: StageVectors<T::Real>,
        queue: &mut PrefetchQueue,
        panel: &mut [T::Real],
    ) {
        let Self { stored, nodes, transposed, interleaving, following } = *self;
        let StageVectors { input, output, strides, slots: own, mut written } = vectors;
        let Interleaving { width, chunks } = interleaving;
        let slot = width * T::PARTS;
        let clear = |output: &mut [T::Real], slots: Range<usize>| {
            let place = |slot: usize| slot.max(own.start).min(own.end) - own.start;
            let slots = place(slots.start)..place(slots.end);
            SlotRange { slots, stride: strides[1] }.clear(output, slot, 0..chunks);
        };
        let end = self.entries().end;
        let (first_entry, entry_bytes) = match stored.is_single() {
            true => (stored.singles.as_ptr().addr(), T::PARTS * size_of::<f32>()),
            false => (stored.values.as_ptr().addr(), size_of::<T>()),
        };
        for node in nodes {
            let (from, to) = self.slots_of(node);
            // Most nodes start where the last one ended, and need no zeros written first, as long
            // as their indices are known to leave no slot out.
            let overwrite = to.start == written && to.len() <= MOST_CHECKED;
            if !overwrite && to.end > written {
                clear(output, written..to.end);
            }
            written = written.max(to.end);
            if to.start < own.start || to.end > own.end {
                continue;
            }

            let (rows, cols) = (node.sides().0.len as usize, node.sides().1.len as usize);
            let (skeleton, slots) = match node.kind {
                DENSE => Default::default(),
                _ => stored.indices[node.first_index as usize..][..cols].split_at(rows),
            };
            let cols = cols - skeleton.len();
            let first = node.first_value as usize;
            let ahead = first + LOOKAHEAD / entry_bytes;
            let ahead = if ahead < end { ahead } else { following + (ahead - end) };
            let is_transposed = transposed != (node.kind == SCATTER);
            let ahead = first_entry.wrapping_add(ahead.wrapping_mul(entry_bytes));
            let block = Block::<T> { rows, cols, values: &[], slots, skeleton, overwrite, ahead };
            let from = SlotRange { slots: from, stride: strides[0] };
            let to =
                SlotRange { slots: to.start - own.start..to.end - own.start, stride: strides[1] };
            let slots = Slots::cut(interleaving, slot, (input, from), (output, to));
            if stored.is_single() {
                let block = block.with_values(&stored.singles[first * T::PARTS..]);
                block::apply_single::<T>(level, &block, is_transposed, slots, queue, panel);
            } else {
                let block = block.with_values(&stored.values[first..]);
                block::apply_fetching(level, &block, is_transposed, slots, queue);
            }
        }
        clear(output, written..own.end);
    }
}
