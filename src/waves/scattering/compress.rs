//! Building the lower triangle by recursive bisection (Liu and Yang, Algorithm 1).

use core::f64::consts::{E, FRAC_2_PI, PI};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::vec::Vec;

use super::C64;
use super::mesh::SegmentMesh;
use super::triangle::{LEAF_SEGMENTS, Triangle, TriangleBlock, product};
use crate::butterfly::Butterfly;
use crate::kernels::hankel;
use crate::kernels::linalg::vectors::{dot_unconjugated, norm};
use crate::kernels::random::{Random, part};
use crate::kernels::scalar::require_finite_results;
use crate::precompute::factors::{Block, Factorization};
use crate::precompute::id_butterfly;
use crate::precompute::options::Fill;
use crate::precompute::precision::Precision;
use crate::precompute::tile::Sampling;
use crate::precompute::tile::{Advance, BlockSettings, Tile};
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::refusal::over_budget;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Error, Operator, Result, SimdLevel};

/// The share of its allowed error that a block aims at, so that its check seldom fails. Empirical.
const ERROR_SHARE: f64 = 0.4;
/// A block's rows, and its columns, are checked in at least so many parts.
const STRATA: usize = 8;
/// A butterfly with more entries than this for each row and column is given up. Empirical.
const MOST_ENTRIES: usize = 2048;
/// e to the power of Euler's constant.
const EXP_EULER_GAMMA: f64 = 1.781_072_417_990_198;
/// A block of at most so many rows is never shared among threads.
const LARGE_BLOCK: usize = 1024;

/// Compresses the blocks of the triangle.
pub(super) struct TriangleBuilder<'a> {
    pub mesh: &'a SegmentMesh,
    /// The error allowed in the matrix, relative to its diagonal in the Frobenius norm.
    pub tolerance: f64,
    /// The most bytes that the blocks may take.
    pub budget: usize,
    pub simd: SimdLevel,
    /// The bytes of the blocks so far.
    pub bytes: AtomicUsize,
}

/// The rows and the columns of a block. They are equal for a leaf.
type BlockRanges = [Range<usize>; 2];

/// What one block of the bisection became.
#[derive(Default)]
struct CompressedBlock {
    stored_blocks: Vec<TriangleBlock>,
    /// The square of the error of those parts, in the Frobenius norm.
    squares: f64,
}

impl TriangleBuilder<'_> {
    /// The triangle, and its measured error relative to the diagonal.
    pub fn build(&self, workers: &Workers, monitor: &Monitor) -> Result<(Triangle, f64)> {
        let self_term =
            |w: &f64| C64::new(1.0, -FRAC_2_PI * (EXP_EULER_GAMMA * PI * w / (2.0 * E)).ln());
        let diagonal = heap::collect(self.mesh.lengths.iter().map(self_term))?;
        let len = self.mesh.len();
        let mut tasks = Vec::new();
        bisect(0..len, &mut tasks)?;
        // A row meets one block on each level, and their errors are independent.
        let levels = len.div_ceil(LEAF_SEGMENTS).next_power_of_two().ilog2().max(1) as usize;
        let row_error = self.tolerance * norm(&diagonal) / ((len * levels) as f64).sqrt();
        let work = |[rows, _]: &BlockRanges| rows.len() as f64 * (rows.len() as f64).ln_1p();
        let all_work: f64 = tasks.iter().map(work).sum();
        let run = |task: &BlockRanges, workers: &Workers| {
            let mut built = CompressedBlock::default();
            let entry_error = row_error / (task[1].len() as f64).sqrt();
            let progress = &|fraction| monitor.advance(fraction * work(task) / all_work);
            self.add(task, entry_error, progress, workers, &mut built).map(|()| built)
        };

        // Small tasks get a thread each, and large ones all the threads in turn.
        let is_large =
            |task: &BlockRanges| task[0].len() > (len / (4 * workers.count())).max(LARGE_BLOCK);
        let alone = Workers::caller_only(1)?;
        let mut small = workers.map(tasks.len(), |index| match is_large(&tasks[index]) {
            true => Ok(CompressedBlock::default()),
            false => run(&tasks[index], &alone),
        })?;
        let mut stored_blocks = Vec::new();
        let mut squares = 0.0;
        for (task, built) in tasks.iter().zip(&mut small) {
            let built = if is_large(task) { run(task, workers)? } else { core::mem::take(built) };
            built
                .stored_blocks
                .into_iter()
                .try_for_each(|stored_block| heap::push(&mut stored_blocks, stored_block))?;
            squares += built.squares;
        }
        monitor.finish()?;
        let error = (2.0 * squares).sqrt() / norm(&diagonal);
        Ok((Triangle::new(diagonal, stored_blocks)?, error))
    }

    /// Compresses a block to a root mean square `entry_error`, and appends it to `built`.
    ///
    /// Where curves come close, or wind, a block may not compress, or its samples may mislead. It
    /// is then quartered, so that only the part at fault ends up dense.
    fn add(
        &self,
        task @ [rows, cols]: &BlockRanges,
        entry_error: f64,
        progress: Advance,
        workers: &Workers,
        built: &mut CompressedBlock,
    ) -> Result<()> {
        if rows == cols {
            progress(1.0)?;
            return self.keep(self.leaf(rows)?, built);
        }
        let fill: Fill<C64> = &|down, across, block| {
            self.fill(rows.start, down, across.iter().map(|col| cols.start + col), block);
            Ok(())
        };
        let mut random = Random::new(rows.start as u64).fork(cols.start).fork(rows.len());
        let settings = BlockSettings {
            entry_error: ERROR_SHARE * entry_error,
            max_rank: usize::MAX,
            depth: None,
            sampling: Sampling::Ample,
            precision: Precision::Full,
            seed: random.bits(),
            simd: self.simd,
            budget: (rows.len() + cols.len()).saturating_mul(MOST_ENTRIES * size_of::<C64>()),
        };
        let landmarks = [self.mesh.landmarks(rows, cols)?, self.mesh.landmarks(cols, rows)?];
        let mut tile = Tile::new(fill, 0..rows.len(), 0..cols.len(), &settings, workers, progress)?;
        tile.landmarks = landmarks.each_ref().map(Vec::as_slice);
        let stored_block =
            |plan| TriangleBlock::OffDiagonal { rows: rows.clone(), cols: cols.clone(), plan };
        match id_butterfly::factor(&tile) {
            Ok(stages) => {
                let plan =
                    self.store(Block { rows: 0..rows.len(), cols: 0..cols.len(), stages })?;
                let error = self.entry_error(task, tile.landmarks, &plan, &mut random)?;
                if error <= entry_error {
                    built.squares += error * error * tile.area() as f64;
                    return self.keep(stored_block(plan), built);
                }
            }
            Err(Error::BudgetExceeded) => {}
            Err(error) => return Err(error),
        }
        if rows.len().max(cols.len()) <= LEAF_SEGMENTS {
            return self.keep(stored_block(self.store(tile.dense()?)?), built);
        }
        drop(tile);
        (0..4).try_for_each(|index| {
            let quarter = [part(rows, index % 2, 2), part(cols, index / 2, 2)];
            self.add(&quarter, entry_error, &|_| progress(0.0), workers, built)
        })
    }

    /// Writes entries of G off its diagonal to the column-major `block`, at `rows` that count from
    /// `first`.
    fn fill(
        &self,
        first: usize,
        rows: &[usize],
        cols: impl Iterator<Item = usize>,
        block: &mut [C64],
    ) {
        let midpoints = &self.mesh.midpoints;
        for (column, col) in block.chunks_exact_mut(rows.len()).zip(cols) {
            let source = midpoints[col];
            let targets = &midpoints[first..];
            column.iter_mut().zip(rows).for_each(|(entry, &row)| *entry = targets[row] - source);
        }
        hankel::of_offsets(self.simd, block);
    }

    /// The dense block on the diagonal for a `range` of segments.
    fn leaf(&self, range: &Range<usize>) -> Result<TriangleBlock> {
        let midpoints = &self.mesh.midpoints[range.clone()];
        let mut values = heap::with_capacity(range.len() * (range.len() - 1) / 2)?;
        for (col, source) in midpoints.iter().enumerate() {
            values.extend(midpoints[col + 1..].iter().map(|target| target - source));
        }
        hankel::of_offsets(self.simd, &mut values);
        require_finite_results("entries", &values)?;
        Ok(TriangleBlock::Leaf { range: range.clone(), values })
    }

    fn store(&self, block: Block<C64>) -> Result<Butterfly<'static, C64>> {
        let rows = block.rows.len();
        let cols = block.cols.len();
        let blocks = heap::single(block)?;
        let factorization = Factorization { rows, cols, blocks, ..Default::default() };
        factorization.into_butterfly(None)?.with_simd(self.simd)
    }

    /// Appends a block to `built`, and refuses it if all blocks together are then over budget.
    fn keep(&self, stored_block: TriangleBlock, built: &mut CompressedBlock) -> Result<()> {
        let bytes =
            self.bytes.fetch_add(stored_block.bytes(), Ordering::Relaxed) + stored_block.bytes();
        if bytes > self.budget {
            return Err(over_budget(self.budget, bytes));
        }
        heap::push(&mut built.stored_blocks, stored_block)
    }

    /// The root-mean-square error of an entry, from products with random vectors. One random row
    /// or column stands for each stratum, and those are short near the `landmarks`.
    fn entry_error(
        &self,
        task: &BlockRanges,
        landmarks: [&[usize]; 2],
        plan: &Butterfly<C64>,
        random: &mut Random,
    ) -> Result<f64> {
        let longer = task[0].len().max(task[1].len());
        let scratch = (Size::of::<C64>(longer) + plan.scratch_bytes(1)?).unaligned();
        let mut scratch = heap::filled(0, scratch.get()?)?;
        let mut squares = 0.0;
        for side in 0..2 {
            let (own, others) = (&task[side], &task[1 - side]);
            let x = heap::collect(others.clone().map(|_| C64::cis(2.0 * PI * random.uniform())))?;
            let y = product(plan, side == 1, &x, &mut scratch)?;
            let all = heap::collect(0..x.len())?;
            let mut line = heap::filled(C64::ZERO, x.len())?;
            let mut edges = heap::collect((0..STRATA + 1).map(|index| own.len() * index / STRATA))?;
            landmarks[side].iter().step_by(2).try_for_each(|&edge| heap::push(&mut edges, edge))?;
            edges.sort_unstable();
            edges.dedup();
            for stratum in edges.windows(2).map(|ends| ends[0]..ends[1]) {
                let index = random.within(stratum.clone());
                self.fill(others.start, &all, core::iter::once(own.start + index), &mut line);
                squares +=
                    (y[index] - dot_unconjugated(&line, &x)).norm_sqr() * stratum.len() as f64;
            }
        }
        Ok((squares / (2.0 * task[0].len() as f64 * task[1].len() as f64)).sqrt())
    }
}

/// Lists leaves and blocks in the order of [`Triangle::stored_blocks`].
fn bisect(range: Range<usize>, tasks: &mut Vec<BlockRanges>) -> Result<()> {
    if range.len() <= LEAF_SEGMENTS {
        return heap::push(tasks, [range.clone(), range]);
    }
    let [first, second] = [0, 1].map(|half| part(&range, half, 2));
    bisect(first.clone(), tasks)?;
    heap::push(tasks, [second.clone(), first])?;
    bisect(second, tasks)
}
