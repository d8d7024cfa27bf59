//! Decomposing all pairs of one level from [nested](super::nested) samples, where those can be trusted.
//!
//! Each pair checks only a few random rows, which a kink or a steep stretch of the phase can slip
//! between. But the pairs of one part of the rows draw hundreds between them. If those err too much
//! on average, the whole part is left to ample samples.

use core::mem::take;
use core::sync::atomic::Ordering;
use std::vec::Vec;

use super::leja::RowSequence;
use super::nested::{KnownEntries, NestedSample, Trial, Workspace, sample_len};
use crate::kernels::random::{Random, part};
use crate::precompute::skeleton::{Interpolation, LENIENCE, RowSample, TallBlock};
use crate::precompute::tile::TileView;
use crate::support::heap;
use crate::{Result, Scalar};

/// The factor by which the root-mean-square residual of a part's pairs may pass that allowed. Empirical.
const POOLED_LENIENCE: f64 = 1.3;
/// Nested samples are given up once a level of at least so many parts has trusted none.
const FUTILE_PARTS: usize = 4;
/// The most pairs in one task, which share a workspace.
const PAIRS_PER_TASK: usize = 32;
/// The random pairs that show whether a level has anything to thin.
const PILOT_PAIRS: usize = 16;
/// A level with fewer pairs than this for each of those is decomposed without asking them.
const PAIRS_PER_PILOT: usize = 8;

/// The pairs of one level. Parts of the columns vary fastest.
pub(super) struct Level<'a, T> {
    pub view: &'a TileView<'a, T>,
    pub row_parts: usize,
    pub col_parts: usize,
    /// Each pair, by its number.
    pub pair: &'a (dyn Fn(usize) -> TallBlock<'a> + Sync),
    pub random: Random,
    /// Is called after each pair.
    pub progress: &'a (dyn Fn() -> Result<()> + Sync),
}

impl<T: Scalar> Level<'_, T> {
    /// Whether random pairs all have full rank, as near the leaves. Such a level can be left out,
    /// which costs no accuracy: the next one drops whatever columns it would have.
    pub fn is_idle(&self) -> Result<bool> {
        let &Self { view, pair, .. } = self;
        let pairs = self.row_parts * self.col_parts;
        if !view.tile.is_nested() || pairs < PAIRS_PER_PILOT * PILOT_PAIRS {
            return Ok(false);
        }
        let mut random = self.random.fork(pairs);
        for number in heap::collect(random.stratified(0..pairs, PILOT_PAIRS))? {
            let block = pair(number);
            let cols = block.cols.len();
            if cols > block.expected_rank || block.decompose(view, random.fork(number))?.rank < cols
            {
                return Ok(false);
            }
        }
        let unread = |block: TallBlock| {
            block.first_sample().0.min(block.rows.len()) as u64 * block.cols.len() as u64
        };
        view.tile.spared.fetch_add((0..pairs).map(pair).map(unread).sum(), Ordering::Relaxed);
        Ok(true)
    }
}

/// What one level hands on to the next.
#[derive(Default)]
pub(super) struct LevelSamples<T> {
    /// One for each part of the rows, or none.
    sequences: Vec<RowSequence>,
    /// One for each pair, or none.
    known: Vec<KnownEntries<T>>,
    is_futile: bool,
}

impl<T: Scalar> LevelSamples<T> {
    /// Forgets the entries, if the next level's columns are not those of the skeletons.
    pub fn forget(&mut self) {
        (self.sequences, self.known) = Default::default();
    }

    /// The decomposition of each pair of the next `level` that a nested sample serves. The list is
    /// empty if none was tried.
    pub fn advance(&mut self, level: &Level<T>) -> Result<Vec<Option<Interpolation<T>>>> {
        let &Level { view, row_parts, col_parts, pair, .. } = level;
        let first = pair(0);
        let len = sample_len::<T>(first.expected_rank + first.expected_rank / 2);
        if self.is_futile || !view.tile.is_nested() || RowSample::is_whole(&first.rows, len) {
            self.forget();
            return Ok(Vec::new());
        }
        let known = take(&mut self.known);
        let sequences = view.tile.workers.map(row_parts, |part| {
            let parent = self.sequences.get(part / 2).map_or(&[][..], |parent| &parent.rows);
            let pairs = known.chunks(2 * col_parts).nth(part / 2).unwrap_or(&[]);
            let read_by_all = pairs.iter().map(|pair| pair.rows).filter(|&rows| rows > 0).min();
            RowSequence::new(&pair(part * col_parts).rows, len, parent, read_by_all.unwrap_or(0))
        })?;
        let try_pair = |number: usize, work: &mut Workspace<T>| {
            (level.progress)()?;
            let (part, block) = (number / col_parts, pair(number));
            if !block.special.is_empty() {
                return Ok(None);
            }
            let first = 2 * (part / 2 * col_parts + number % col_parts);
            let parents = known.get(first..first + 2).unwrap_or(&[]);
            NestedSample::new(view, &block, &sequences[part], parents, work)?
                .decompose(level.random.fork(number))
        };
        let pairs = row_parts * col_parts;
        let tasks = pairs.div_ceil(PAIRS_PER_TASK).max(view.tile.workers.count());
        let runs = view.tile.workers.map(tasks, |task| {
            let (numbers, work) = (part(&(0..pairs), task, tasks), &mut Workspace::default());
            let mut run = heap::with_capacity(numbers.len())?;
            for number in numbers {
                run.push(try_pair(number, work)?);
            }
            Ok(run)
        })?;
        drop(known);
        let mut trials = heap::with_capacity(pairs)?;
        trials.extend(runs.into_iter().flatten());

        trials.chunks_mut(col_parts).for_each(drop_untrusted);
        self.is_futile = row_parts >= FUTILE_PARTS && trials.iter().all(Option::is_none);
        self.sequences = sequences;
        let spared = trials.iter().flatten().map(|trial| trial.spared as u64).sum();
        view.tile.spared.fetch_add(spared, Ordering::Relaxed);
        let known =
            |trial: &mut Option<Trial<T>>| trial.as_mut().map(|trial| take(&mut trial.known));
        self.known = heap::collect(trials.iter_mut().map(known).map(Option::unwrap_or_default))?;
        heap::collect(trials.into_iter().map(|trial| Some(trial?.found)))
    }
}

/// Drops those `trials` of one part of the rows that failed their own check, or all if they fail
/// together.
fn drop_untrusted<T>(trials: &mut [Option<Trial<T>>]) {
    let squares = || trials.iter().flatten().map(|trial| trial.excess * trial.excess);
    let is_trusted = squares().sum::<f64>() <= POOLED_LENIENCE.powi(2) * squares().count() as f64;
    for trial in trials {
        trial.take_if(|trial| !is_trusted || trial.excess > LENIENCE);
    }
}
