//! The recursive factorization (§3.2) of the middle level's singular vectors.
//!
//! Halving the rows d times merges the blocks of 2^d column strips, and likewise for the columns.
//! So the matrix falls into *tiles* that share nothing, and each becomes a butterfly of its own.
//!
//! The paper scales both bases by the singular values and undoes that with their inverses, in
//! equation 3. Here the bases stay unscaled and the values only weigh each truncation. That picks the
//! same subspaces and divides by nothing.

use core::ops::Range;
use std::vec::Vec;

use super::grid::{MiddleBlock, MiddleLevel, Strips};
use crate::Result;
use crate::kernels::linalg::{Double, Matrix, Svd};
use crate::precompute::factors::{Block, Node, NodeKind, Stage};
use crate::support::heap;

/// The strips that a tile spans. Each count is a power of two.
pub(super) struct StripTile {
    pub row_strips: Range<usize>,
    pub col_strips: Range<usize>,
}

/// Vectors that span one block's columns or rows, and how much each matters.
struct WeightedBasis<W> {
    vectors: Matrix<W>,
    weights: Vec<f64>,
}

/// A sparse factor of one side, which maps towards the leaves.
struct SparseFactor<W> {
    inputs: usize,
    outputs: usize,
    matrices: Vec<PlacedMatrix<W>>,
}

/// A dense `matrix` within a sparse factor, with the row and the column of its first entry.
struct PlacedMatrix<W> {
    first_output: usize,
    first_input: usize,
    matrix: Matrix<W>,
}

/// The middle block at a row strip and a column strip.
pub(super) type MiddleBlocks<'a, W> = &'a dyn Fn(usize, usize) -> &'a MiddleBlock<W>;

impl StripTile {
    /// How many tiles lie down and across the matrix.
    pub fn counts(grid: &MiddleLevel) -> (usize, usize) {
        (grid.strips() >> grid.cols.depth, grid.strips() >> grid.rows.depth)
    }

    /// The tile that is number `down` from the top and number `across` from the left, counted from
    /// zero.
    pub fn new(grid: &MiddleLevel, down: usize, across: usize) -> Self {
        let strips = |index: usize, depth: usize| index << depth..(index + 1) << depth;
        Self {
            row_strips: strips(down, grid.cols.depth),
            col_strips: strips(across, grid.rows.depth),
        }
    }

    /// The row strip and column strip of each block, row by row.
    pub fn places(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + use<> {
        let top = self.row_strips.start;
        let left = self.col_strips.start;
        let width = self.col_strips.len();
        (0..self.row_strips.len() * width).map(move |at| (top + at / width, left + at % width))
    }

    /// The tile as a butterfly, and the blocks that stay dense.
    pub fn factor<W: Double>(
        &self,
        grid: &MiddleLevel,
        middle: MiddleBlocks<W>,
    ) -> Result<Vec<Block<W>>> {
        let mut blocks = Vec::new();
        let mut unsplit_entries = 0;
        for (i, j) in self.places() {
            match middle(i, j) {
                MiddleBlock::LowRank(svd) => {
                    unsplit_entries += svd.u.values.len() + svd.v.values.len()
                }
                MiddleBlock::Dense(block) => {
                    let values = heap::collect(block.values.iter().copied())?;
                    let block = Block::dense(grid.rows.strip(i), grid.cols.strip(j), values)?;
                    heap::push(&mut blocks, block)?;
                }
            }
        }
        let butterfly = self.butterfly(grid, middle)?;
        if grid.adaptive && butterfly.entries() > unsplit_entries {
            // The blocks have low ranks, but their neighbours' vectors have nothing in common.
            for (i, j) in self.places() {
                let single = Self { row_strips: i..i + 1, col_strips: j..j + 1 };
                heap::push(&mut blocks, single.butterfly(grid, middle)?)?;
            }
        } else {
            heap::push(&mut blocks, butterfly)?;
        }
        blocks.retain(|block| block.entries() > 0);
        Ok(blocks)
    }

    /// Equation 19, with the weighted permutation M folded into the factor after it.
    fn butterfly<W: Double>(
        &self,
        grid: &MiddleLevel,
        middle: MiddleBlocks<W>,
    ) -> Result<Block<W>> {
        let height = self.row_strips.len();
        let width = self.col_strips.len();
        let svd = |down: usize, across: usize| match middle(
            self.row_strips.start + down,
            self.col_strips.start + across,
        ) {
            MiddleBlock::LowRank(svd) => Some(svd),
            MiddleBlock::Dense(_) => None,
        };
        let sigma = |down, across| svd(down, across).map_or(&[][..], |svd| &svd.sigma);
        let mut left = split(&grid.rows, &self.row_strips, width, grid, &|down, across| {
            svd(down, across).map(|svd| (&svd.u, &svd.sigma[..]))
        })?;
        let right = split(&grid.cols, &self.col_strips, height, grid, &|across, down| {
            svd(down, across).map(|svd| (&svd.v, &svd.sigma[..]))
        })?;

        // The left side numbers the blocks' coefficients row by row, the right column by column.
        let by_rows = offsets((0..height * width).map(|at| sigma(at / width, at % width).len()))?;
        let by_cols = offsets((0..height * width).map(|at| sigma(at % height, at / height).len()))?;
        for placed in core::mem::take(&mut left[0].matrices) {
            let PlacedMatrix { first_output, first_input, ref matrix } = placed;
            let block_at = |offset: usize| by_rows.partition_point(|&start| start < offset);
            let blocks = block_at(first_input)..block_at(first_input + matrix.cols);
            for (at, start) in blocks.clone().zip(&by_rows[blocks]) {
                let down = at / width;
                let across = at % width;
                let skipped = start - first_input;
                let sigma = sigma(down, across);
                let weighted = |i, k: usize| matrix.at(i, skipped + k).times(sigma[k]);
                let matrix = Matrix::from_fn(matrix.rows, sigma.len(), weighted)?;
                left[0].add(first_output, by_cols[across * height + down], matrix)?;
            }
        }

        let mut stages = heap::with_capacity(left.len() + right.len())?;
        for factor in right.into_iter().rev() {
            stages.push(factor.adjoint()?.into_stage()?);
        }
        for factor in left {
            stages.push(factor.into_stage()?);
        }
        Ok(Block {
            rows: span(&grid.rows, &self.row_strips),
            cols: span(&grid.cols, &self.col_strips),
            stages,
        })
    }
}

/// A block's singular vectors on one side and its singular values, unless it stays dense.
type SingularVectors<'a, W> = &'a dyn Fn(usize, usize) -> Option<(&'a Matrix<W>, &'a [f64])>;

/// The factors G^h, …, G^(L−1), U^L for some `strips`, each of which crosses `blocks` blocks.
fn split<W: Double>(
    axis: &Strips,
    strips: &Range<usize>,
    blocks: usize,
    grid: &MiddleLevel,
    side: SingularVectors<W>,
) -> Result<Vec<SparseFactor<W>>> {
    let mut bases = heap::with_capacity(strips.len() * blocks)?;
    for at in 0..strips.len() * blocks {
        let none = Matrix::empty(axis.strip(strips.start + at / blocks).len());
        let (vectors, weights) = side(at / blocks, at % blocks).unwrap_or((&none, &[]));
        let weights = heap::collect(weights.iter().copied())?;
        bases.push(WeightedBasis { vectors: vectors.row_range(0..vectors.rows)?, weights });
    }

    let depth = blocks.ilog2() as usize;
    let mut factors = heap::with_capacity(depth + 1)?;
    for level in 0..depth {
        let starts = offsets(bases.iter().map(|basis| basis.weights.len()))?;
        let mut factor =
            SparseFactor { inputs: starts[bases.len()], outputs: 0, matrices: Vec::new() };
        let mut merged = heap::with_capacity(bases.len())?;
        let pairs = blocks >> (level + 1);
        for at in 0..bases.len() {
            let (half, pair) = (at / pairs, at % pairs);
            let first = 2 * (half / 2 * pairs + pair);
            let number = (strips.start << (level + 1)) + half;
            let rows = axis.part(level + 1, number);
            let top = axis.part(level, number / 2).start;
            let rows = rows.start - top..rows.end - top;
            let (basis, transfer) = merge(&bases[first], &bases[first + 1], rows, grid)?;
            factor.add(factor.outputs, starts[first], transfer)?;
            factor.outputs += basis.weights.len();
            merged.push(basis);
        }
        factors.push(factor);
        bases = merged;
    }

    let mut leaves = SparseFactor { inputs: 0, outputs: 0, matrices: Vec::new() };
    for WeightedBasis { vectors, .. } in bases {
        let (rows, rank) = (vectors.rows, vectors.cols);
        leaves.add(leaves.outputs, leaves.inputs, vectors)?;
        (leaves.outputs, leaves.inputs) = (leaves.outputs + rows, leaves.inputs + rank);
    }
    factors.push(leaves);
    Ok(factors)
}

/// Equation 15: one basis for some `rows` of two neighbours, and their coefficients in it.
fn merge<W: Double>(
    first: &WeightedBasis<W>,
    second: &WeightedBasis<W>,
    rows: Range<usize>,
    grid: &MiddleLevel,
) -> Result<(WeightedBasis<W>, Matrix<W>)> {
    let seam = first.weights.len();
    let source = |k: usize| if k < seam { (first, k) } else { (second, k - seam) };
    let joined = Matrix::from_fn(rows.len(), seam + second.weights.len(), |i, k| {
        let (basis, k) = source(k);
        basis.vectors.at(rows.start + i, k)
    })?;
    let weighted = Matrix::from_fn(joined.rows, joined.cols, |i, k| {
        let (basis, own) = source(k);
        joined.at(i, k).times(basis.weights[own])
    })?;
    let Svd { u, sigma, .. } = Svd::new(&weighted, grid.truncation, grid.simd)?;
    let transfer = u.adjoint_product(&joined, grid.simd)?;
    Ok((WeightedBasis { vectors: u, weights: sigma }, transfer))
}

impl<W: Double> SparseFactor<W> {
    /// Places a `matrix` with its first entry at this row and column, unless it is empty.
    fn add(&mut self, first_output: usize, first_input: usize, matrix: Matrix<W>) -> Result<()> {
        if matrix.values.is_empty() {
            return Ok(());
        }
        heap::push(&mut self.matrices, PlacedMatrix { first_output, first_input, matrix })
    }

    fn adjoint(mut self) -> Result<Self> {
        for placed in &mut self.matrices {
            core::mem::swap(&mut placed.first_output, &mut placed.first_input);
            placed.matrix = placed.matrix.adjoint()?;
        }
        Ok(Self { inputs: self.outputs, outputs: self.inputs, matrices: self.matrices })
    }

    fn into_stage(self) -> Result<Stage<W>> {
        let node = |PlacedMatrix { first_output, first_input, matrix }: PlacedMatrix<W>| Node {
            output: first_output..first_output + matrix.rows,
            input: first_input..first_input + matrix.cols,
            kind: NodeKind::Dense,
            indices: Vec::new(),
            values: matrix.values,
        };
        Ok(Stage {
            outputs: self.outputs,
            nodes: heap::collect(self.matrices.into_iter().map(node))?,
        })
    }
}

/// Where each of some consecutive runs starts, and where the last ends.
fn offsets(lengths: impl ExactSizeIterator<Item = usize>) -> Result<Vec<usize>> {
    let mut offsets = heap::with_capacity(lengths.len() + 1)?;
    offsets.push(0);
    lengths.enumerate().for_each(|(at, len)| offsets.push(offsets[at] + len));
    Ok(offsets)
}

/// The rows or columns that some consecutive `strips` cover.
fn span(axis: &Strips, strips: &Range<usize>) -> Range<usize> {
    axis.strip(strips.start).start..axis.strip(strips.end - 1).end
}
