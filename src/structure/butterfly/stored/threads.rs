//! Sharing a product among threads.
//!
//! Threads take whole chunks of vectors while there is one for each. For the other chunks they split
//! each stage's outputs, at places that no node straddles. Either way one thread makes all of a sum,
//! in the order of the nodes, so their number changes no bit.

use super::Stored;
use super::apply::{ApplyStage, StageVectors};
use crate::kernels::block::{Interleaving, Product};
use crate::support::workers::Workers;
use crate::{Scalar, SimdLevel};

/// The fewest entries that are worth waking a thread for: some 40 µs of work.
const ENTRIES_PER_TASK: u64 = 1 << 16;
/// Equal parts of the outputs differ in their ranks, so each thread gets more than one.
const TASKS_PER_THREAD: usize = 2;
/// The search for a place to split ends after so many passes over the nodes. A butterfly needs two.
const MOST_PASSES: usize = 4;

impl<T: Scalar> Stored<'_, T> {
    /// [`Self::multiply`] on all `workers`. The scratch holds a panel for each, and buffers for each
    /// if there are as many chunks, or else for one.
    pub(super) fn multiply_on(&self, workers: &Workers, product: Product<T::Real>) {
        let Product { level, transposed, interleaving, input, output, queue, scratch } = product;
        let Interleaving { width, chunks } = interleaving;
        let (inputs, outputs) = (input.len() / chunks, output.len() / chunks);
        let is_large = self.header.values >= ENTRIES_PER_TASK && inputs.min(outputs) > 0;
        let dealt = if is_large { chunks - chunks % workers.count() } else { 0 };
        let (whole, output) = output.split_at_mut(dealt * outputs);
        if dealt > 0 {
            let pairs = input.chunks_exact(inputs).zip(whole.chunks_exact_mut(outputs));
            workers.share(pairs, scratch, |(input, output), scratch| {
                let interleaving = Interleaving { width, chunks: 1 };
                let queue = &mut Default::default();
                let own =
                    Product { level, transposed, interleaving, input, output, queue, scratch };
                self.multiply(own, 1);
            });
        }
        let interleaving = Interleaving { width, chunks: chunks - dealt };
        let input = &input[dealt * inputs..];
        let rest = Product { level, transposed, interleaving, input, output, queue, scratch };
        self.multiply_by_stages(rest, 1, Some(workers));
    }
}

impl<T: Scalar> ApplyStage<'_, T> {
    /// The parts into which the stage's outputs are best split for these `workers`.
    pub(super) fn tasks(&self, workers: &Workers) -> usize {
        let worthwhile = self.entries().len() as u64 / ENTRIES_PER_TASK;
        worthwhile.min(self.nodes.len().min(TASKS_PER_THREAD * workers.count()) as u64) as usize
    }

    /// [`Self::run`] for one chunk, on all `workers`. `panels` has room for each worker's.
    pub(super) fn run_on(
        &self,
        workers: &Workers,
        level: SimdLevel,
        vectors: StageVectors<T::Real>,
        panels: &mut [T::Real],
    ) {
        let StageVectors { input, output: mut rest, strides, slots, written } = vectors;
        let slot = self.interleaving.width * T::PARTS;
        let tasks = self.tasks(workers);
        let mut start = 0;
        let parts = (1..tasks + 1).map(move |task| {
            let even = (slots.end as u64 * task as u64 / tasks as u64) as usize;
            let own = start..self.gap_from(even.max(start)).unwrap_or(slots.end);
            let output;
            (output, rest) = core::mem::take(&mut rest).split_at_mut(own.len() * slot);
            start = own.end;
            StageVectors { input, output, strides, slots: own, written }
        });
        workers.share(parts, bytemuck::cast_slice_mut(panels), |part, panel| {
            let panel = if panel.is_empty() { &mut [] } else { bytemuck::cast_slice_mut(panel) };
            self.run(level, part, &mut Default::default(), panel);
        });
    }

    /// The first output from this `slot` on at which no node's outputs are cut in two.
    fn gap_from(&self, mut slot: usize) -> Option<usize> {
        for _ in 0..MOST_PASSES {
            let before = slot;
            for outputs in self.nodes.iter().map(|node| self.slots_of(node).1) {
                if outputs.start < slot && slot < outputs.end {
                    slot = outputs.end;
                }
            }
            if slot == before {
                return Some(slot);
            }
        }
        None
    }
}
