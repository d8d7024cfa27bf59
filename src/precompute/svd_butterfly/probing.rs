//! The middle level from products (Algorithm 2.1, with the block-diagonal probes of §3.1).
//!
//! A probe that is zero outside one column strip samples the ranges of all that strip's blocks. The
//! paper's step 3 would then need products for each block; instead, the adjoint's probes of a row
//! strip give each block's coefficients by least squares (Tropp, Yurtsever, Udell and Cevher, 2017).

use core::ops::Range;
use std::vec::Vec;

use super::decompose::{Cut, Qr, Svd};
use super::grid::{Allowance, Grid, Middle};
use super::matrix::{Matrix, Wide};
use super::splitting::Tile;
use crate::Result;
use crate::precompute::driver::{Attempt, Job};
use crate::precompute::factors::Block;
use crate::precompute::random::Random;
use crate::support::heap;

/// Probes beyond the rank: the paper's p.
const OVERSAMPLING: usize = 5;

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forward,
    Adjoint,
}

/// The products with vectors that are given on a range of stored indices and zero elsewhere.
pub(super) type Multiply<'a, W> =
    &'a dyn Fn(Direction, Range<usize>, &Matrix<W>) -> Result<Matrix<W>>;

/// An orthonormal basis for a block's range, unless its rank is too high to be useful.
type BlockRange<W> = Option<Matrix<W>>;

/// Standard normal parts.
pub(super) fn gaussian<W: Wide>(
    rows: usize,
    cols: usize,
    random: &mut Random,
) -> Result<Matrix<W>> {
    Matrix::from_fn(rows, cols, |_, _| random.normal())
}

/// The blocks of each tile, for a matrix of about this Frobenius `norm`.
pub(super) fn factor<W: Wide>(
    job: &Job,
    attempt: &Attempt,
    multiply: Multiply<W>,
    norm: f64,
    entry_bytes: usize,
) -> Result<Vec<Vec<Block<W>>>> {
    let grid = &Grid::new(job.rows, job.cols, attempt.target, norm);
    let mut prober = Prober { job, grid, multiply, random: Random::new(attempt.seed) };
    let (strips, (down, across)) = (grid.strips(), Tile::counts(grid));
    let strip_done = || (attempt.progress)(0.5 / strips as f64);

    let (mut ranges, mut rank) = (heap::with_capacity(strips)?, grid.guess);
    let dense_allowance = Allowance::new(job, entry_bytes);
    for j in 0..strips {
        let found = prober.ranges(j, rank)?;
        for (i, _) in found.iter().enumerate().filter(|(_, range)| range.is_none()) {
            dense_allowance
                .spend(grid.rows.strip(i).len().saturating_mul(grid.cols.strip(j).len()))?;
        }
        if grid.adaptive {
            rank = 1 + found.iter().flatten().map(|basis| basis.cols).max().unwrap_or(rank);
        }
        ranges.push(found);
        strip_done()?;
    }

    let allowance = Allowance::new(job, entry_bytes);
    let mut tiles = heap::with_capacity(down * across)?;
    for band in 0..down {
        let row_strips = Tile::new(grid, band, 0).row_strips;
        let mut middles = heap::with_capacity(row_strips.len())?;
        for i in row_strips.clone() {
            let own = heap::collect(ranges.iter_mut().map(|column| column[i].take()))?;
            middles.push(prober.middles(i, &own)?);
            strip_done()?;
        }
        tiles.extend(job.workers.map(across, |number| {
            let tile = Tile::new(grid, band, number);
            let blocks = tile.factor(grid, &|i, j| &middles[i - row_strips.start][j])?;
            allowance.spend(blocks.iter().map(Block::entries).sum())?;
            (attempt.progress)(0.0)?;
            Ok(blocks)
        })?);
    }
    Ok(tiles)
}

struct Prober<'a, 'job, W> {
    job: &'a Job<'job>,
    grid: &'a Grid,
    multiply: Multiply<'a, W>,
    random: Random,
}

impl<W: Wide> Prober<'_, '_, W> {
    /// The ranges of the blocks in column strip `j`, with more probes while `rank` is too low.
    fn ranges(&mut self, j: usize, mut rank: usize) -> Result<Vec<BlockRange<W>>> {
        let (grid, cols) = (self.grid, self.grid.cols.strip(j));
        // Each spare probe sees the whole remainder, which least squares will magnify.
        let cut = grid.cut.finer(libm::sqrt((OVERSAMPLING * W::PARTS) as f64) / 4.0);
        let mut sketch = Matrix::empty(grid.rows.len);
        loop {
            rank = rank.min(if grid.adaptive { grid.useful_rank } else { cols.len() });
            let probes = gaussian(cols.len(), rank + OVERSAMPLING - sketch.cols, &mut self.random)?;
            let products = (self.multiply)(Direction::Forward, cols.clone(), &probes)?;
            (0..products.cols).try_for_each(|k| sketch.push(products.col(k)))?;

            let cut = if grid.adaptive { Cut { rank, ..cut } } else { cut };
            let ranges = self.job.workers.map(grid.strips(), |i| {
                let qr = Qr::new(&sketch.row_range(grid.rows.strip(i))?, cut)?;
                Ok((qr.converged || !grid.adaptive).then_some(qr.q))
            })?;
            if ranges.iter().all(Option::is_some) || rank >= grid.useful_rank {
                return Ok(ranges);
            }
            rank += 2 + rank / 4;
        }
    }

    /// The blocks of row strip `i`, given their `ranges`.
    fn middles(&mut self, i: usize, ranges: &[BlockRange<W>]) -> Result<Vec<Middle<W>>> {
        let (grid, rows) = (self.grid, self.grid.rows.strip(i));
        let rank = ranges.iter().try_fold(0, |most, basis| Some(basis.as_ref()?.cols.max(most)));
        let Some(rank) = rank else { return self.read_whole(rows) };
        let probes = gaussian(rows.len(), rank + OVERSAMPLING, &mut self.random)?;
        let sketch = (self.multiply)(Direction::Adjoint, rows, &probes)?;
        self.job.workers.map(grid.strips(), |j| {
            let none = Matrix::empty(probes.rows);
            let basis = ranges[j].as_ref().unwrap_or(&none);
            let seen = sketch.row_range(grid.cols.strip(j))?.adjoint()?;
            let fit = Qr::new(&probes.adjoint_product(basis)?, Cut::EXACT)?.least_squares(&seen)?;
            Svd::in_basis(basis, &fit, grid.cut).map(Middle::LowRank)
        })
    }

    /// The blocks of a row strip from all its entries, which unit vectors reveal.
    fn read_whole(&self, rows: Range<usize>) -> Result<Vec<Middle<W>>> {
        let grid = self.grid;
        let strip =
            (self.multiply)(Direction::Adjoint, rows.clone(), &Matrix::identity(rows.len())?)?;
        self.job
            .workers
            .map(grid.strips(), |j| grid.compress(strip.row_range(grid.cols.strip(j))?.adjoint()?))
    }
}
