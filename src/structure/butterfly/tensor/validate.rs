//! Checking every count and index once, so that applying needs no fallible step.

use super::layout::{Node, SideFactors, TensorArrays, unpadded_len};
use super::tree::MAX_DEPTH;
use crate::kernels::scalar::all_finite;
use crate::structure::image::require_valid;
use crate::{Error, Result, Scalar};

impl<T: Scalar> TensorArrays<'_, T> {
    /// Refuses an image whose arrays do not fit together, or whose entries are not finite.
    pub fn validate(&self) -> Result<()> {
        self.rows.validate()?;
        self.cols.validate()?;
        let sizes = self.core_shapes().map(|[rows, cols]| rows.len() as u64 * cols.len() as u64);
        require_valid(sizes.fold(0, u64::saturating_add) == self.header.core_entries, "the cores")?;
        // The kernels multiply entries beyond a matrix's own by zero.
        let arrays = [self.rows.values, self.cols.values, self.cores];
        require_valid(arrays.into_iter().all(all_finite), "an entry")
    }
}

impl<T: Scalar> SideFactors<'_, T> {
    /// Follows a product through the nodes. Every level uses some up, which keeps the work
    /// proportional to the image.
    fn validate(&self) -> Result<()> {
        let mut nodes = self.nodes;
        let mut indices = self.indices;
        let mut values = 0u64;
        // The nodes of each level's latest frame, whose ranks give the sides of its result.
        let mut frames: [&[Node]; MAX_DEPTH + 1] = [&[]; MAX_DEPTH + 1];
        let dim = self.own.dim();
        let side = |frame: &[Node], axis: usize| -> u32 {
            let count = frame.len() / dim;
            frame[axis * count..][..count].iter().map(|node| node.rank).sum()
        };
        require_valid(self.starts[0] == 0, "a pair's place")?;
        for own in 0..self.own.boxes() {
            let cell = self.own.cell(own);
            for opposite in 0..self.opposite.boxes() {
                for level in self.opposite.levels_from(opposite) {
                    let count = self.nodes_per_axis(level);
                    frames[level] = take(&mut nodes, count.saturating_mul(dim))?;
                    for (axis, factor) in frames[level].chunks(count).enumerate() {
                        let mut unread = match level {
                            0 => cell[axis].len() as u32,
                            _ => side(frames[level - 1], axis),
                        };
                        for &Node { inputs, rank } in factor {
                            require_valid(rank <= inputs && inputs <= unread, "a node's place")?;
                            let order = take(&mut indices, inputs as usize)?;
                            require_valid(order.iter().all(|&i| i < inputs), "a node's indices")?;
                            values += u64::from(rank) * u64::from(inputs - rank);
                            require_valid(values <= self.values.len() as u64, "the counts")?;
                            unread -= inputs;
                        }
                        require_valid(unread == 0, "a node's place")?;
                    }
                }
                let last = frames[self.opposite.depth()];
                let volume = (0..dim).map(|axis| side(last, axis) as usize).product();
                let pair = self.pair(own, opposite);
                require_valid(pair.end.checked_sub(pair.start) == Some(volume), "a pair's place")?;
            }
        }
        let used_up =
            nodes.is_empty() && indices.is_empty() && values == unpadded_len(self.values) as u64;
        require_valid(used_up, "the counts")
    }
}

/// Splits `count` elements off the front of an `array`.
fn take<'a, E>(array: &mut &'a [E], count: usize) -> Result<&'a [E]> {
    array.split_off(..count).ok_or(Error::PlanDamaged("the counts"))
}
