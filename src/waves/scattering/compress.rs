//! Building the lower triangle by recursive bisection (the paper's Algorithm 1).

use core::f64::consts::{E, FRAC_2_PI, PI};
use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::vec::Vec;

use super::C64;
use super::mesh::Mesh;
use super::triangle::{Piece, Triangle, dot, product};
use crate::butterfly::Butterfly;
use crate::kernels::hankel;
use crate::kernels::random::{Random, part};
use crate::kernels::scalar::require_finite_results;
use crate::precompute::factors::{Block, Factorization};
use crate::precompute::options::Fill;
use crate::precompute::progress::Monitor;
use crate::precompute::tile::{Advance, BlockSettings, Tile};
use crate::precompute::id_butterfly;
use crate::structure::krylov::norm;
use crate::support::heap;
use crate::support::refusal::over_budget;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Error, Operator, Result, SimdLevel};

/// Ranges are halved until they are no longer than this.
const LEAF: usize = 128;
/// The share of its allowance that a block aims at, so that its check seldom fails.
const AIM: f64 = 0.4;
/// A block's rows, and its columns, are checked in at least so many parts.
const STRATA: usize = 8;
/// A butterfly with more entries than this for each row and column is given up.
const MOST_ENTRIES: usize = 2048;
/// e to the power of Euler's constant.
const GAMMA: f64 = 1.781_072_417_990_198;

pub(super) struct Builder<'a> {
    pub mesh: &'a Mesh,
    pub tolerance: f64,
    pub budget: usize,
    pub simd: SimdLevel,
    /// The bytes of the pieces so far.
    pub bytes: AtomicUsize,
}

/// Rows and columns, which are equal for a leaf.
type Task = [Range<usize>; 2];

/// The pieces of one task, and the square of their error in the Frobenius norm.
#[derive(Default)]
struct Built {
    pieces: Vec<Piece>,
    squares: f64,
}

impl Builder<'_> {
    /// The triangle, and its measured error relative to the diagonal.
    pub fn build(&self, workers: &Workers, monitor: &Monitor) -> Result<(Triangle, f64)> {
        let self_term = |w: &f64| C64::new(1.0, -FRAC_2_PI * (GAMMA * PI * w / (2.0 * E)).ln());
        let diagonal = heap::collect(self.mesh.lengths.iter().map(self_term))?;
        let (len, mut tasks) = (self.mesh.len(), Vec::new());
        bisect(0..len, &mut tasks)?;
        // A row meets one block on each level, and their errors are independent.
        let levels = len.div_ceil(LEAF).next_power_of_two().ilog2().max(1) as usize;
        let row_error = self.tolerance * norm(&diagonal) / ((len * levels) as f64).sqrt();
        let work = |[rows, _]: &Task| rows.len() as f64 * (rows.len() as f64).ln_1p();
        let all_work: f64 = tasks.iter().map(work).sum();
        let run = |task: &Task, workers: &Workers| {
            let mut built = Built::default();
            let entry_error = row_error / (task[1].len() as f64).sqrt();
            let progress = &|fraction| monitor.advance(fraction * work(task) / all_work);
            self.add(task, entry_error, progress, workers, &mut built).map(|()| built)
        };

        // Small tasks get a thread each, and large ones all the threads in turn.
        let is_large = |task: &Task| task[0].len() > (len / (4 * workers.count())).max(1024);
        let alone = Workers::caller_only(1)?;
        let mut small = workers.map(tasks.len(), |index| match is_large(&tasks[index]) {
            true => Ok(Built::default()),
            false => run(&tasks[index], &alone),
        })?;
        let (mut pieces, mut squares) = (Vec::new(), 0.0);
        for (task, built) in tasks.iter().zip(&mut small) {
            let built = if is_large(task) { run(task, workers)? } else { core::mem::take(built) };
            built.pieces.into_iter().try_for_each(|piece| heap::push(&mut pieces, piece))?;
            squares += built.squares;
        }
        monitor.finish()?;
        let error = (2.0 * squares).sqrt() / norm(&diagonal);
        Ok((Triangle::new(diagonal, pieces)?, error))
    }

    /// Where curves come close, or wind, a block may not compress, or its samples may mislead. It
    /// is then quartered, so that only the part at fault ends up dense.
    fn add(
        &self,
        task @ [rows, cols]: &Task,
        entry_error: f64,
        progress: Advance,
        workers: &Workers,
        built: &mut Built,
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
            entry_error: AIM * entry_error,
            max_rank: usize::MAX,
            depth: None,
            exhaustive: false,
            seed: random.bits(),
            simd: self.simd,
            budget: (rows.len() + cols.len()).saturating_mul(MOST_ENTRIES * size_of::<C64>()),
        };
        let landmarks = [self.mesh.landmarks(rows, cols)?, self.mesh.landmarks(cols, rows)?];
        let mut tile = Tile::new(fill, 0..rows.len(), 0..cols.len(), &settings, workers, progress)?;
        tile.landmarks = landmarks.each_ref().map(Vec::as_slice);
        let piece = |plan| Piece::Block { rows: rows.clone(), cols: cols.clone(), plan };
        match id_butterfly::factor(&tile) {
            Ok(stages) => {
                let plan =
                    self.store(Block { rows: 0..rows.len(), cols: 0..cols.len(), stages })?;
                let error = self.entry_error(task, tile.landmarks, &plan, &mut random)?;
                if error <= entry_error {
                    built.squares += error * error * tile.area() as f64;
                    return self.keep(piece(plan), built);
                }
            }
            Err(Error::BudgetExceeded) => {}
            Err(error) => return Err(error),
        }
        if rows.len().max(cols.len()) <= LEAF {
            return self.keep(piece(self.store(tile.dense()?)?), built);
        }
        drop(tile);
        (0..4).try_for_each(|index| {
            let quarter = [part(rows, index % 2, 2), part(cols, index / 2, 2)];
            self.add(&quarter, entry_error, &|_| progress(0.0), workers, built)
        })
    }

    /// Entries off the diagonal, at `rows` that count from `first`.
    fn fill(
        &self,
        first: usize,
        rows: &[usize],
        cols: impl Iterator<Item = usize>,
        block: &mut [C64],
    ) {
        let midpoints = &self.mesh.midpoints;
        for (column, col) in block.chunks_exact_mut(rows.len()).zip(cols) {
            let (source, targets) = (midpoints[col], &midpoints[first..]);
            column.iter_mut().zip(rows).for_each(|(entry, &row)| *entry = targets[row] - source);
        }
        hankel::of_offsets(self.simd, block);
    }

    fn leaf(&self, range: &Range<usize>) -> Result<Piece> {
        let midpoints = &self.mesh.midpoints[range.clone()];
        let mut values = heap::with_capacity(range.len() * (range.len() - 1) / 2)?;
        for (col, source) in midpoints.iter().enumerate() {
            values.extend(midpoints[col + 1..].iter().map(|target| target - source));
        }
        hankel::of_offsets(self.simd, &mut values);
        require_finite_results("entries", &values)?;
        Ok(Piece::Leaf { range: range.clone(), values })
    }

    fn store(&self, block: Block<C64>) -> Result<Butterfly<'static, C64>> {
        let (rows, cols, blocks) = (block.rows.len(), block.cols.len(), heap::single(block)?);
        let factorization = Factorization { rows, cols, blocks, ..Default::default() };
        factorization.into_butterfly(None)?.with_simd(self.simd)
    }

    fn keep(&self, piece: Piece, built: &mut Built) -> Result<()> {
        let bytes = self.bytes.fetch_add(piece.bytes(), Ordering::Relaxed) + piece.bytes();
        if bytes > self.budget {
            return Err(over_budget(self.budget, bytes));
        }
        heap::push(&mut built.pieces, piece)
    }

    /// The root-mean-square error of an entry, from products with random vectors. One random row
    /// or column stands for each stratum, and those are short near the `landmarks`.
    fn entry_error(
        &self,
        task: &Task,
        landmarks: [&[usize]; 2],
        plan: &Butterfly<C64>,
        random: &mut Random,
    ) -> Result<f64> {
        let longer = task[0].len().max(task[1].len());
        let scratch = (Size::of::<C64>(longer) + plan.scratch_bytes(1)?).unaligned();
        let (mut scratch, mut squares) = (heap::filled(0, scratch.get()?)?, 0.0);
        for side in 0..2 {
            let (own, others) = (&task[side], &task[1 - side]);
            let x = heap::collect(others.clone().map(|_| C64::cis(2.0 * PI * random.uniform())))?;
            let y = product(plan, side == 1, &x, &mut scratch)?;
            let (all, mut line) = (heap::collect(0..x.len())?, heap::filled(C64::ZERO, x.len())?);
            let mut edges = heap::collect((0..STRATA + 1).map(|index| own.len() * index / STRATA))?;
            landmarks[side].iter().step_by(2).try_for_each(|&edge| heap::push(&mut edges, edge))?;
            edges.sort_unstable();
            edges.dedup();
            for stratum in edges.windows(2).map(|ends| ends[0]..ends[1]) {
                let index = random.within(stratum.clone());
                self.fill(others.start, &all, core::iter::once(own.start + index), &mut line);
                squares += (y[index] - dot(&line, &x)).norm_sqr() * stratum.len() as f64;
            }
        }
        Ok((squares / (2.0 * task[0].len() as f64 * task[1].len() as f64)).sqrt())
    }
}

/// A lower bound of the matrix for so many `segments`: its diagonal, and its leaves' triangles.
pub(super) fn least_bytes(segments: usize) -> usize {
    let shortest_leaf = segments / segments.div_ceil(LEAF).next_power_of_two();
    segments.saturating_mul(size_of::<C64>() / 2 * (shortest_leaf + 1))
}

/// Lists leaves and blocks in the order of [`Triangle::pieces`].
fn bisect(range: Range<usize>, tasks: &mut Vec<Task>) -> Result<()> {
    if range.len() <= LEAF {
        return heap::push(tasks, [range.clone(), range]);
    }
    let [first, second] = [0, 1].map(|half| part(&range, half, 2));
    bisect(first.clone(), tasks)?;
    heap::push(tasks, [second.clone(), first])?;
    bisect(second, tasks)
}
