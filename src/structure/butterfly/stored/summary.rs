//! What a plan reports about itself.

use super::Stored;
use crate::Scalar;

/// The size and accuracy of what a plan stores. A plan that stores no blocks reports zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Summary {
    /// Blocks stored entry by entry.
    pub dense_blocks: usize,
    /// Blocks stored as a product of two thin matrices.
    pub low_rank_blocks: usize,
    /// Blocks stored as a product of more sparse factors.
    pub butterfly_blocks: usize,
    /// Stored matrix entries, each of which costs one multiply-add for a vector.
    pub entries: usize,
    /// The most factors in a block.
    pub max_factors: usize,
    /// The largest rank within the low-rank and butterfly blocks.
    pub max_rank: usize,
    /// The relative l2 error that was asked for; zero if a rank was asked for instead.
    pub tolerance: f64,
    /// The relative l2 error found when the plan was built.
    pub measured_error: f64,
    /// Whether every entry had a part in that measurement. If not, it is that of a sample, or the
    /// plan was saved without this record.
    pub measured_on_all_entries: bool,
}

impl<T: Scalar> Stored<'_, T> {
    /// Adds this operator's blocks to `summary`, and keeps the worse of the errors.
    pub fn summarise(&self, summary: &mut Summary) {
        summary.entries += self.header.values as usize;
        summary.tolerance = summary.tolerance.max(self.header.tolerance);
        summary.measured_error = summary.measured_error.max(self.header.measured_error);
        for block in self.blocks {
            let stages = &self.stages[block.stages.range()];
            summary.max_factors = summary.max_factors.max(stages.len());
            match stages {
                [_] => summary.dense_blocks += 1,
                _ if stages.iter().all(|stage| stage.nodes.len <= 1) => {
                    summary.low_rank_blocks += 1
                }
                _ => summary.butterfly_blocks += 1,
            }
            if stages.len() > 1 {
                let nodes = stages.iter().flat_map(|stage| &self.nodes[stage.nodes.range()]);
                let rank = nodes.map(|node| node.input.len.min(node.output.len)).max();
                summary.max_rank = summary.max_rank.max(rank.unwrap_or(0) as usize);
            }
        }
    }
}
