//! The middle level from entries (Algorithm 2.2).

use core::ops::Range;
use std::vec::Vec;

use super::grid::{BudgetMeter, MiddleBlock, MiddleLevel};
use super::splitting::StripTile;
use crate::Result;
use crate::kernels::linalg::{Double, Matrix, Qr, Svd, Truncation};
use crate::kernels::random::Random;
use crate::precompute::factors::Block;
use crate::precompute::request::{BuildRequest, SvdAttempt};
use crate::precompute::tile::inside;
use crate::support::heap;

/// Random rows or columns for each unit of rank: the paper's q.
const OVERSAMPLING: usize = 3;
/// The most times that rows and columns are sampled in turn, before a block is read whole.
const MOST_SWEEPS: usize = 3;
/// The factor by which pivots are chosen more finely than the truncation. Empirical.
const PIVOT_MARGIN: f64 = 8.0;

/// The entries at some rows and columns, in stored order.
pub(super) type ReadBlock<'a, W> = &'a (dyn Fn(&[usize], &[usize]) -> Result<Matrix<W>> + Sync);

/// The blocks of each tile, for a matrix of about this Frobenius `norm`.
pub(super) fn factor<W: Double>(
    request: &BuildRequest,
    attempt: &SvdAttempt,
    read: ReadBlock<W>,
    norm: f64,
    entry_bytes: usize,
) -> Result<Vec<Vec<Block<W>>>> {
    let random = Random::new(attempt.seed);
    let grid = MiddleLevel::new(request, attempt.target, norm);
    let allowance = BudgetMeter::new(request, entry_bytes);
    let strips = grid.strips();
    let (down, across) = StripTile::counts(&grid);
    request.workers.map(down * across, |number| {
        let tile = StripTile::new(&grid, number / across, number % across);
        let mut middles = heap::with_capacity(tile.places().len())?;
        let mut dense_entries = 0;
        for (i, j) in tile.places() {
            let (rows, cols) = (grid.rows.strip(i), grid.cols.strip(j));
            let place = [rows, cols];
            let middle = approximate(&grid, place, attempt.suspects, read, random.fork(i).fork(j))?;
            if let MiddleBlock::Dense(block) = &middle {
                allowance.spend(block.values.len())?;
                dense_entries += block.values.len();
            }
            middles.push(middle);
            (attempt.progress)(1.0 / (strips as f64 * strips as f64))?;
        }
        let top = tile.row_strips.start;
        let left = tile.col_strips.start;
        let width = tile.col_strips.len();
        let blocks = tile.factor(&grid, &|i, j| &middles[(i - top) * width + j - left])?;
        allowance.spend(blocks.iter().map(Block::entries).sum::<usize>() - dense_entries)?;
        Ok(blocks)
    })
}

/// One block, from a few of its rows and columns if they explain it, or else from all of them.
fn approximate<W: Double>(
    grid: &MiddleLevel,
    [rows, cols]: [Range<usize>; 2],
    suspects: [&[usize]; 2],
    read: ReadBlock<W>,
    mut random: Random,
) -> Result<MiddleBlock<W>> {
    let local = |all, range: &Range<usize>| {
        heap::collect(inside(all, range).iter().map(|line| line - range.start))
    };
    let suspects = [local(suspects[0], &rows)?, local(suspects[1], &cols)?];
    let (rows, cols) = (heap::collect(rows)?, heap::collect(cols)?);
    let pick = |all: &[usize], some: &[usize]| heap::collect(some.iter().map(|&at| all[at]));
    let share = |some: &[usize], all: &[usize]| libm::sqrt(some.len() as f64 / all.len() as f64);
    // Interpolation from the pivots magnifies their error, so they are chosen more finely.
    let pivots = |sample: &Matrix<W>, share: f64| {
        Qr::new(sample, grid.truncation.finer(share / PIVOT_MARGIN)).map(|qr| qr.pivots)
    };

    let mut rank = grid.guess;
    let mut key_rows = Vec::new();
    for sweep in 1..=MOST_SWEEPS {
        // A sweep reads about this many rows and columns.
        if grid.adaptive && (2 * OVERSAMPLING + 2) * rank >= rows.len().min(cols.len()) {
            break;
        }
        let some_rows =
            sample([&key_rows, &suspects[0]], rows.len(), OVERSAMPLING * rank, &mut random)?;
        let key_cols = pivots(&read(&pick(&rows, &some_rows)?, &cols)?, share(&some_rows, &rows))?;
        let some_cols =
            sample([&key_cols, &suspects[1]], cols.len(), OVERSAMPLING * rank, &mut random)?;
        let known = read(&rows, &pick(&cols, &some_cols)?)?.adjoint()?;
        key_rows = pivots(&known, share(&some_cols, &cols))?;

        // Steps 5 and 6, fitted to all rows of the columns already read: Z* ≈ basis · fit.
        let basis =
            Qr::new(&read(&pick(&rows, &key_rows)?, &cols)?.adjoint()?, Truncation::EXACT)?.q;
        let sampled =
            Matrix::from_fn(some_cols.len(), basis.cols, |i, k| basis.at(some_cols[i], k))?;
        let fit = Qr::new(&sampled, Truncation::EXACT)?.least_squares(&known, grid.simd)?;
        let misfit = sampled.product(&fit, grid.simd)?.distance(&known) / share(&some_cols, &cols);
        let svd = Svd::in_basis(&basis, &fit, grid.truncation, grid.simd)?.adjoint();
        let accepted = if grid.adaptive {
            // A small misfit means little unless the samples outnumber the rank.
            misfit <= grid.truncation.error && basis.cols <= (OVERSAMPLING - 1) * rank
        } else {
            sweep == MOST_SWEEPS || misfit <= svd.sigma.last().map_or(0.0, |&least| least)
        };
        if accepted {
            return Ok(MiddleBlock::LowRank(svd));
        }
        if grid.adaptive {
            rank = rank.max(basis.cols);
        }
    }
    grid.compress(read(&rows, &cols)?)
}

/// The `key` indices, `count` random ones below `len`, and both ends, where kernels tend to peak.
fn sample(key: [&[usize]; 2], len: usize, count: usize, random: &mut Random) -> Result<Vec<usize>> {
    let mut indices = heap::with_capacity(key[0].len() + key[1].len() + count.min(len) + 2)?;
    indices.extend(
        random
            .stratified(0..len, count)
            .chain([0, len - 1])
            .chain(key.into_iter().flatten().copied()),
    );
    indices.sort_unstable();
    indices.dedup();
    Ok(indices)
}
