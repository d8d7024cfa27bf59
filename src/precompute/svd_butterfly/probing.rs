//! The middle level from products (Algorithm 2.1, with the block-diagonal probes of §3.1).
//!
//! A probe that is zero outside one column strip samples the ranges of all that strip's blocks. The
//! paper's step 3 would then need products for each block; instead, the adjoint's probes of a row
//! strip give each block's coefficients by least squares (Tropp, Yurtsever, Udell and Cevher, 2017).

use core::ops::Range;
use std::vec::Vec;

use super::grid::{BudgetMeter, MiddleBlock, MiddleLevel};
use super::splitting::StripTile;
use crate::Result;
use crate::kernels::linalg::{Double, Matrix, Qr, Svd, Truncation};
use crate::kernels::random::Random;
use crate::precompute::factors::Block;
use crate::precompute::request::{BuildRequest, SvdAttempt};
use crate::support::heap;

/// Probes beyond the rank: the paper's p.
const OVERSAMPLING: usize = 5;

/// Whether a product is with A or with A*.
#[derive(Clone, Copy)]
pub(super) enum ProductDirection {
    Forward,
    Adjoint,
}

/// The products with vectors that are given on a range of stored indices and zero elsewhere.
pub(super) type Multiply<'a, W> =
    &'a dyn Fn(ProductDirection, Range<usize>, &Matrix<W>) -> Result<Matrix<W>>;

/// What the forward products have told of a block.
enum ProbedBlock<W> {
    /// An orthonormal basis of its range.
    Range(Matrix<W>),
    /// Its rank is too high to be useful.
    HighRank,
    /// Every entry has been read, and the block is finished.
    Whole(MiddleBlock<W>),
}

impl<W> ProbedBlock<W> {
    fn range(&self) -> Option<&Matrix<W>> {
        if let Self::Range(basis) = self { Some(basis) } else { None }
    }

    fn is_high_rank(&self) -> bool {
        matches!(self, Self::HighRank)
    }
}

/// A matrix whose real parts, and any imaginary parts, are standard normal.
pub(super) fn gaussian<W: Double>(
    rows: usize,
    cols: usize,
    random: &mut Random,
) -> Result<Matrix<W>> {
    Matrix::from_fn(rows, cols, |_, _| random.normal())
}

/// The blocks of each tile, for a matrix of about this Frobenius `norm`.
pub(super) fn factor<W: Double>(
    request: &BuildRequest,
    attempt: &SvdAttempt,
    multiply: Multiply<W>,
    norm: f64,
    entry_bytes: usize,
) -> Result<Vec<Vec<Block<W>>>> {
    let grid = &MiddleLevel::new(request, attempt.target, norm);
    let mut prober = Prober { request, grid, multiply, random: Random::new(attempt.seed) };
    let strips = grid.strips();
    let (down, across) = StripTile::counts(grid);
    let strip_done = || (attempt.progress)(0.5 / strips as f64);

    let mut ranges = heap::with_capacity(strips)?;
    let mut rank = grid.guess;
    let dense_allowance = BudgetMeter::new(request, entry_bytes);
    for j in 0..strips {
        let mut found = prober.ranges(j, rank)?;
        for (i, _) in found.iter().enumerate().filter(|(_, block)| block.is_high_rank()) {
            dense_allowance
                .spend(grid.rows.strip(i).len().saturating_mul(grid.cols.strip(j).len()))?;
        }
        if grid.adaptive {
            rank = 1 + highest_rank(&found).unwrap_or(rank);
        }
        // Reading entries takes a product for each column or for each row, whichever are fewer.
        if request.cols <= request.rows && found.iter().any(ProbedBlock::is_high_rank) {
            found =
                heap::collect(prober.read_column_strip(j)?.into_iter().map(ProbedBlock::Whole))?;
        }
        ranges.push(found.into_iter());
        strip_done()?;
    }

    let allowance = BudgetMeter::new(request, entry_bytes);
    let mut tiles = heap::with_capacity(down * across)?;
    for band in 0..down {
        let row_strips = StripTile::new(grid, band, 0).row_strips;
        let mut middles = heap::with_capacity(row_strips.len())?;
        for i in row_strips.clone() {
            let mut own = heap::with_capacity(strips)?;
            own.extend(ranges.iter_mut().filter_map(Iterator::next));
            middles.push(prober.middles(i, own)?);
            strip_done()?;
        }
        tiles.extend(request.workers.map(across, |number| {
            let tile = StripTile::new(grid, band, number);
            let blocks = tile.factor(grid, &|i, j| &middles[i - row_strips.start][j])?;
            allowance.spend(blocks.iter().map(Block::entries).sum())?;
            (attempt.progress)(0.0)?;
            Ok(blocks)
        })?);
    }
    Ok(tiles)
}

/// Finds the middle level's blocks from products with random vectors.
struct Prober<'a, 'request, W> {
    request: &'a BuildRequest<'request>,
    grid: &'a MiddleLevel,
    multiply: Multiply<'a, W>,
    random: Random,
}

impl<W: Double> Prober<'_, '_, W> {
    /// The ranges of the blocks in column strip `j`, with more probes while `rank` is too low.
    fn ranges(&mut self, j: usize, mut rank: usize) -> Result<Vec<ProbedBlock<W>>> {
        let grid = self.grid;
        let cols = self.grid.cols.strip(j);
        // Each spare probe sees the whole remainder, which least squares will magnify.
        let truncation = grid.truncation.finer(libm::sqrt((OVERSAMPLING * W::PARTS) as f64) / 4.0);
        let mut sketch = Matrix::empty(grid.rows.len);
        loop {
            rank = rank.min(if grid.adaptive { grid.useful_rank } else { cols.len() });
            let probes = gaussian(cols.len(), rank + OVERSAMPLING - sketch.cols, &mut self.random)?;
            let products = (self.multiply)(ProductDirection::Forward, cols.clone(), &probes)?;
            (0..products.cols).try_for_each(|k| sketch.push(products.col(k)))?;

            let truncation =
                if grid.adaptive { Truncation { rank, ..truncation } } else { truncation };
            let ranges = self.request.workers.map(grid.strips(), |i| {
                let qr = Qr::new(&sketch.row_range(grid.rows.strip(i))?, truncation)?;
                Ok(if qr.converged || !grid.adaptive {
                    ProbedBlock::Range(qr.q)
                } else {
                    ProbedBlock::HighRank
                })
            })?;
            if !ranges.iter().any(ProbedBlock::is_high_rank) || rank >= grid.useful_rank {
                return Ok(ranges);
            }
            rank += 2 + rank / 4;
        }
    }

    /// The blocks of row strip `i`, from what was `found` of each and from products with the
    /// adjoint.
    fn middles(&mut self, i: usize, found: Vec<ProbedBlock<W>>) -> Result<Vec<MiddleBlock<W>>> {
        if found.iter().any(ProbedBlock::is_high_rank) {
            return self.read_row_strip(i);
        }
        let grid = self.grid;
        let rows = self.grid.rows.strip(i);
        let count = highest_rank(&found).map_or(0, |rank| rank + OVERSAMPLING);
        let probes = gaussian(rows.len(), count, &mut self.random)?;
        let sketch = (self.multiply)(ProductDirection::Adjoint, rows, &probes)?;
        let fitted = self.request.workers.map(grid.strips(), |j| {
            let Some(basis) = found[j].range() else { return Ok(None) };
            let seen = sketch.row_range(grid.cols.strip(j))?.adjoint()?;
            let fit = Qr::new(&probes.adjoint_product(basis, grid.simd)?, Truncation::EXACT)?
                .least_squares(&seen, grid.simd)?;
            Ok(Some(MiddleBlock::LowRank(Svd::in_basis(basis, &fit, grid.truncation, grid.simd)?)))
        })?;
        let mut middles = heap::with_capacity(grid.strips())?;
        middles.extend(found.into_iter().zip(fitted).filter_map(|(found, fitted)| match found {
            ProbedBlock::Whole(middle) => Some(middle),
            _ => fitted,
        }));
        Ok(middles)
    }

    /// The blocks of column strip `j`, from all their entries.
    fn read_column_strip(&self, j: usize) -> Result<Vec<MiddleBlock<W>>> {
        let grid = self.grid;
        let strip = self.read(ProductDirection::Forward, self.grid.cols.strip(j))?;
        self.request
            .workers
            .map(grid.strips(), |i| grid.compress(strip.row_range(grid.rows.strip(i))?))
    }

    /// The blocks of row strip `i`, from all their entries.
    fn read_row_strip(&self, i: usize) -> Result<Vec<MiddleBlock<W>>> {
        let grid = self.grid;
        let strip = self.read(ProductDirection::Adjoint, self.grid.rows.strip(i))?;
        let block = |j| strip.row_range(grid.cols.strip(j))?.adjoint();
        self.request.workers.map(grid.strips(), |j| grid.compress(block(j)?))
    }

    /// Some columns of the matrix or of its adjoint, which unit vectors reveal.
    fn read(&self, direction: ProductDirection, cols: Range<usize>) -> Result<Matrix<W>> {
        (self.multiply)(direction, cols.clone(), &Matrix::identity(cols.len())?)
    }
}

fn highest_rank<W>(blocks: &[ProbedBlock<W>]) -> Option<usize> {
    blocks.iter().filter_map(ProbedBlock::range).map(|basis| basis.cols).max()
}
