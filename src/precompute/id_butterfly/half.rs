//! The stages that take a vector to the middle of a butterfly.

use core::mem::swap;
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::vec::Vec;

use super::depth::{COST_UNCERTAINTY, DepthEstimate, INDEX_COST};
use super::level::{Level, LevelSamples};
use crate::kernels::random::part;
use crate::precompute::factors::{Node, NodeKind, Stage};
use crate::precompute::skeleton::{Interpolation, TallBlock};
use crate::precompute::tile::{Tile, TileView};
use crate::support::heap;
use crate::{Result, Scalar};

/// The columns that stand for one part of the columns, as one part of the rows sees it.
pub(crate) struct Skeleton {
    pub cols: Vec<usize>,
    /// Where their weights start in the last stage's output.
    pub first: usize,
}

impl Skeleton {
    /// Where the skeleton's weights lie in the last stage's output.
    fn slots(&self) -> Range<usize> {
        self.first..self.first + self.cols.len()
    }
}

/// The interpolations on one side of a butterfly, from its leaves towards its middle level.
pub(crate) struct HalfButterfly<T> {
    stages: Vec<Stage<T>>,
    /// One for each pair of the last level. Parts of the columns vary fastest, so the two skeletons
    /// that the next level merges are adjacent.
    pub skeletons: Vec<Skeleton>,
    /// The length of the vector that goes in, and of the one that comes out.
    inputs: usize,
    outputs: usize,
}

impl<T: Scalar> HalfButterfly<T> {
    /// No stages yet: each of the `leaves` stands for itself.
    pub fn new(cols: &Range<usize>, leaves: usize) -> Result<Self> {
        let mut skeletons = heap::with_capacity(leaves)?;
        for leaf in (0..leaves).map(|index| part(cols, index, leaves)) {
            skeletons.push(Skeleton { first: leaf.start - cols.start, cols: heap::collect(leaf)? });
        }
        Ok(Self { stages: Vec::new(), skeletons, inputs: cols.len(), outputs: cols.len() })
    }

    /// Builds levels 0 to `last`, unless they hold more than `limit` entries. The last one only
    /// merges its skeletons unless it is to be `thinned`.
    pub(super) fn descend(
        view: &TileView<T>,
        shape: &DepthEstimate,
        last: usize,
        thinned: bool,
        limit: usize,
    ) -> Result<Self> {
        let tile = view.tile;
        let pairs = 1 << shape.depth;
        let mut half = Self::new(&view.cols, pairs)?;
        let entries = AtomicUsize::new(0);
        let mut samples = LevelSamples::default();
        for level in 0..=last {
            let col_parts = pairs >> level;
            if level > 0 {
                half.merge(col_parts)?;
            }
            if level == last && !thinned {
                break;
            }
            let rows = |index| part(&view.rows, index, 1 << level);
            let heavy = tile.workers.map(1 << level, |index| view.heavy_rows(rows(index)))?;
            let random = view.random.fork(level);
            let block = |pair: usize| TallBlock {
                rows: rows(pair / col_parts),
                cols: &half.skeletons[pair].cols,
                special: &heavy[pair / col_parts],
                expected_rank: shape.rank,
                entry_error: shape.stage_error,
            };
            let share = 1.0 / (pairs as f64 * (shape.depth + 1) as f64);
            let progress = &|| (tile.progress)(share);
            let all = Level {
                view,
                row_parts: 1 << level,
                col_parts,
                pair: &block,
                random: random.fork(pairs),
                progress,
            };
            if all.is_idle()? {
                samples.forget();
                (tile.progress)(share * pairs as f64)?;
                continue;
            }
            let mut nested = samples.advance(&all)?;
            let count = |own: usize| {
                if entries.fetch_add(own, Ordering::Relaxed).saturating_add(own) <= limit {
                    return Ok(());
                }
                // The estimate was too low, or the build would not have begun.
                let cost = COST_UNCERTAINTY * shape.cost.max(tile.entry_limit() as f64);
                Err(tile.refusal(Some(cost)))
            };
            count(nested.iter().flatten().map(|found| found.values.len()).sum())?;
            let ample = tile.workers.map(pairs, |pair| {
                if let Some(Some(_)) = nested.get(pair) {
                    return Ok(None);
                }
                let found = block(pair).decompose(view, random.fork(pair))?;
                count(found.values.len())?;
                (tile.progress)(if nested.is_empty() { share } else { 0.0 })?;
                Ok(Some(found))
            })?;
            let mut found = heap::with_capacity(pairs)?;
            let either = |(pair, ample): (usize, Option<_>)| ample.or_else(|| nested[pair].take());
            found.extend(ample.into_iter().enumerate().filter_map(either));
            let stages = half.stages.len();
            half.push(found)?;
            if half.stages.len() == stages {
                samples.forget();
            }
        }
        Ok(half)
    }

    pub fn entries(&self) -> usize {
        self.stages.iter().flat_map(|stage| &stage.nodes).map(|node| node.values.len()).sum()
    }

    /// Joins neighbouring skeletons, leaving `col_parts`, and gives both halves of the rows a copy.
    fn merge(&mut self, col_parts: usize) -> Result<()> {
        let mut merged = heap::with_capacity(self.skeletons.len())?;
        for row_part in self.skeletons.chunks(2 * col_parts) {
            for [a, b] in [row_part, row_part].into_iter().flat_map(|all| all.as_chunks().0) {
                let mut cols = heap::with_capacity(a.cols.len() + b.cols.len())?;
                cols.extend(a.cols.iter().chain(&b.cols));
                merged.push(Skeleton { cols, first: a.first });
            }
        }
        self.skeletons = merged;
        Ok(())
    }

    /// Thins each skeleton by its interpolation, unless the stage would cost more than it saves.
    pub fn push(&mut self, found: Vec<Interpolation<T>>) -> Result<()> {
        // A column that is dropped saves about twice the entries that interpolate it.
        let saved = |id: &Interpolation<T>| id.values.len().max(id.order.len() - id.rank);
        let copied: usize = found.iter().map(|id| id.rank).sum();
        let small = found.iter().all(|id| 8 * id.rank >= 7 * id.order.len());
        if small && found.iter().map(saved).sum::<usize>() <= INDEX_COST * copied {
            return Ok(());
        }
        let mut stage = Stage { outputs: 0, nodes: heap::with_capacity(found.len())? };
        for (skeleton, id) in self.skeletons.iter_mut().zip(found) {
            let input = skeleton.slots();
            *skeleton = Skeleton { cols: id.skeleton(&skeleton.cols)?, first: stage.outputs };
            stage.outputs += id.rank;
            if id.rank > 0 {
                let output = skeleton.slots();
                let kind = NodeKind::Gather;
                stage.nodes.push(Node {
                    output,
                    input,
                    kind,
                    indices: id.order,
                    values: id.values,
                });
            }
        }
        self.outputs = stage.outputs;
        heap::push(&mut self.stages, stage)
    }
}

/// All stages of a butterfly: the `right` half, which ends at level `middle`, the entries between
/// the skeletons, and the `left` half, which was built for the transpose.
pub(crate) fn join<T: Scalar>(
    tile: &Tile<T>,
    right: HalfButterfly<T>,
    left: HalfButterfly<T>,
    middle: usize,
) -> Result<Vec<Stage<T>>> {
    let pairs = right.skeletons.len();
    let (row_parts, col_parts) = (1 << middle, pairs >> middle);
    let crossing = |pair: usize| {
        (&left.skeletons[pair % col_parts * row_parts + pair / col_parts], &right.skeletons[pair])
    };
    let sizes = (0..pairs).map(crossing).map(|(rows, cols)| (rows.cols.len(), cols.cols.len()));
    let entries = sizes.fold(0, |sum: usize, (m, n)| sum.saturating_add(m.saturating_mul(n)));
    if entries == 0 {
        return heap::single(Stage { outputs: left.inputs, nodes: Vec::new() });
    }
    let entries = entries.saturating_add(right.entries() + left.entries());
    if entries > tile.entry_limit() {
        return Err(tile.refusal(Some(entries as f64)));
    }
    let mut nodes = tile.workers.map(pairs, |pair| {
        let (rows, cols) = crossing(pair);
        let output = rows.slots();
        let input = cols.slots();
        let values = tile.block(&rows.cols, &cols.cols)?;
        (tile.progress)(0.0)?;
        Ok(Node { output, input, kind: NodeKind::Dense, indices: Vec::new(), values })
    })?;
    nodes.retain(|node| !node.values.is_empty());

    let mut stages = right.stages;
    let mut mirrored = left.stages;
    let mut outputs = left.inputs;
    heap::push(&mut stages, Stage { outputs: left.outputs, nodes })?;
    for stage in &mut mirrored {
        swap(&mut stage.outputs, &mut outputs);
        for node in &mut stage.nodes {
            swap(&mut node.input, &mut node.output);
            node.kind = NodeKind::Scatter;
        }
    }
    mirrored.into_iter().rev().try_for_each(|stage| heap::push(&mut stages, stage))?;
    Ok(stages)
}
