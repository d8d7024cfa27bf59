//! Checking every offset and index once, so that applying needs no fallible step.

use super::Stored;
use super::records::{
    COLS_REORDERED, MAX_DIMENSION, NodeRecord, ROWS_REORDERED, SINGLE_ENTRIES, Span,
};
use crate::kernels::scalar::all_finite;
use crate::structure::image::require_valid;
use crate::{Error, Result, Scalar};

/// How much of each array the records so far have used. Each must start where the last one ended,
/// which rules out sharing, and so keeps the work proportional to the image.
#[derive(Default)]
struct Used {
    stages: u32,
    nodes: u32,
    indices: u64,
    values: u64,
}

/// Moves `used` past a `span`, which must start there and end within the `total`. `part` names it
/// in a refusal.
fn claim(span: Span, used: &mut u32, total: u32, part: &'static str) -> Result<()> {
    require_valid(span.first == *used && span.ends_by(total), part)?;
    *used += span.len;
    Ok(())
}

impl<T: Scalar> Stored<'_, T> {
    /// Refuses an operator whose records do not fit together, or whose entries are not finite.
    pub fn validate(&self) -> Result<()> {
        let header = self.header;
        let precision = if self.is_single() { SINGLE_ENTRIES } else { 0 };
        require_valid(header.flags & !(ROWS_REORDERED | COLS_REORDERED) == precision, "the flags")?;
        let longest = header.rows.max(header.cols).max(header.widest_stage);
        require_valid(longest as usize <= MAX_DIMENSION, "the shape")?;
        // Otherwise a small image could ask for any amount of scratch.
        let contents =
            header.values + header.indices + u64::from(header.rows) + u64::from(header.cols);
        require_valid(u64::from(header.widest_stage) <= contents, "the widest stage")?;
        for order in [self.row_order, self.col_order] {
            require_valid(all_below(order, order.len() as u32), "an ordering")?;
        }

        let mut used = Used::default();
        let mut widest = 0;
        for block in self.blocks {
            let inside = block.rows.ends_by(header.rows) && block.cols.ends_by(header.cols);
            require_valid(inside, "a block's place")?;
            claim(block.stages, &mut used.stages, header.stages, "a block's stages")?;
            let stages = &self.stages[block.stages.range()];
            let outputs = stages.last().map(|stage| stage.outputs);
            require_valid(outputs == Some(block.rows.len), "a block's last stage")?;

            let mut inputs = block.cols.len;
            for (position, stage) in stages.iter().enumerate() {
                claim(stage.nodes, &mut used.nodes, header.nodes, "a stage's nodes")?;
                for node in &self.nodes[stage.nodes.range()] {
                    let inside = node.input.ends_by(inputs) && node.output.ends_by(stage.outputs);
                    require_valid(inside, "a node's place")?;
                    self.validate_node(node, &mut used)?;
                }
                if position > 0 {
                    widest = widest.max(inputs);
                }
                inputs = stage.outputs;
            }
        }
        let counts = (used.stages, used.nodes, used.indices, used.values);
        let declared = (header.stages, header.nodes, header.indices, header.values);
        require_valid(counts == declared && widest == header.widest_stage, "the counts")?;

        // The kernels multiply entries beyond a node's own by zero.
        let is_finite =
            if self.is_single() { all_finite(self.singles) } else { all_finite(self.values) };
        require_valid(is_finite, "an entry")
    }

    fn validate_node(&self, node: &NodeRecord, used: &mut Used) -> Result<()> {
        let (indices, values) = node.counts().ok_or(Error::PlanDamaged("a node's kind"))?;
        let in_turn =
            u64::from(node.first_index) == used.indices && node.first_value == used.values;
        let fits = u64::from(indices) <= self.header.indices - used.indices
            && values <= self.header.values - used.values;
        require_valid(in_turn && fits, "a node's offsets")?;
        used.indices += u64::from(indices);
        used.values += values;
        let own = &self.indices[node.first_index as usize..][..indices as usize];
        require_valid(all_below(own, indices) && !repeats(own), "a node's indices")
    }
}

fn all_below(indices: &[u32], end: u32) -> bool {
    indices.iter().max().is_none_or(|&largest| largest < end)
}

/// The longest list of indices that is checked for repeats. Without a heap, longer ones cannot be
/// checked in linear time.
pub(super) const MOST_CHECKED: usize = 4096;

/// Whether a list of at most [`MOST_CHECKED`] indices, each below its length, has one twice.
fn repeats(indices: &[u32]) -> bool {
    let mut seen = [0u64; MOST_CHECKED / 64];
    let mut is_repeat = |&index: &u32| {
        let word = &mut seen[index as usize / 64];
        let bit = 1 << (index % 64);
        core::mem::replace(word, *word | bit) & bit != 0
    };
    indices.len() <= MOST_CHECKED && indices.iter().any(&mut is_repeat)
}
