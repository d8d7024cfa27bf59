//! A dense frontal matrix, and the elimination of its leading rows and columns.
//!
//! The lower triangle is cut into *strips* of as many rows as a SIMD vector has lanes. Each column
//! of a strip is one slot of the [block kernels](crate::kernels::block): a vector of real parts,
//! then one of imaginary parts. Those kernels then do all the heavy work. *Side* 0 is the lower
//! triangle of the matrix. Side 1, which a symmetric matrix lacks, is that of its transpose.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::dissection::{PIVOT_BLOCK, pivot_block_entries, pivot_blocks};
use crate::kernels::block::{self, Block, OVERREAD};
use crate::kernels::linalg::invert;
use crate::kernels::scalar::convert;
use crate::support::arena::{Arena, misalignment};
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Result, Scalar, SimdLevel};

/// The rows that one thread's task updates.
const TASK_ROWS: usize = 64;
/// The columns of one rank update. With [`TASK_ROWS`], its operands stay in cache. Both are
/// empirical.
const UPDATE_COLUMNS: usize = 192;
/// The entries that the block kernels may read past a matrix.
pub(super) const PADDING: usize = OVERREAD / size_of::<f32>();
/// The least singular value of a block of pivots, if the factor is stored in double precision. It
/// is near the cube root of the rounding unit; see [`least_singular_value`].
const LEAST_PIVOT_DOUBLE: f64 = 3e-6;
/// The least singular value of a block of pivots, if the factor is stored in single precision.
const LEAST_PIVOT_SINGLE: f64 = 2e-3;

/// The dense matrix of one supernode: its pivots first, and then its border.
pub(super) struct FrontalMatrix {
    /// The number of rows, and of columns.
    order: usize,
    /// 1 if the matrix is symmetric, or else 2.
    sides: usize,
    level: SimdLevel,
    /// The base-2 logarithm of the number of rows in a strip.
    shift: u32,
    /// From the first aligned byte, `f64` of shape `[strip][side][column][re, im][lane]`. Each
    /// strip has the columns up to the end of its diagonal block.
    bytes: Vec<u8>,
}

/// The threads and the workspace that eliminate one front after another.
pub(super) struct Eliminator<'a> {
    workers: &'a Workers,
    /// For one block of pivots: its negated inverse, and then its columns below the block, of shape
    /// `[side][row][pivot]`.
    panel: Vec<C64>,
    /// Room for each thread's multipliers.
    scratch: Vec<u8>,
}

impl FrontalMatrix {
    pub fn zero(order: usize, sides: usize, level: SimdLevel) -> Result<Self> {
        let shift = level.lanes::<f64>().ilog2();
        let strips = order.div_ceil(1 << shift);
        let reals = Size::new(strips << shift) * ((strips + 1) << shift) * sides;
        let bytes = heap::filled(0, Size::of::<f64>(reals).unaligned().get()?)?;
        Ok(Self { order, sides, level, shift, bytes })
    }

    /// The number of reals before a `strip`.
    fn start(&self, strip: usize) -> usize {
        (strip * (strip + 1) * self.sides) << (2 * self.shift)
    }

    /// The index among the reals of the real part of a `row`'s first entry on one `side`. The
    /// imaginary part follows by one vector.
    fn row(&self, side: usize, row: usize) -> usize {
        let strip = row >> self.shift;
        self.start(strip) + ((side * (strip + 1)) << (2 * self.shift + 1)) + row
            - (strip << self.shift)
    }

    /// The aligned part of `bytes`, which holds the matrix.
    fn span(&self) -> Range<usize> {
        let first = misalignment(&self.bytes);
        first..first + size_of::<f64>() * self.start(self.order.div_ceil(1 << self.shift))
    }

    fn reals(&self) -> &[f64] {
        bytemuck::cast_slice(&self.bytes[self.span()])
    }

    fn reals_mut(&mut self) -> &mut [f64] {
        let span = self.span();
        bytemuck::cast_slice_mut(&mut self.bytes[span])
    }

    /// Some `columns` of a `row` of one `side`, none past the diagonal.
    fn read(&self, side: usize, row: usize, columns: Range<usize>) -> impl Iterator<Item = C64> {
        let reals = &self.reals()[self.row(side, row)..];
        let lanes = 1 << self.shift;
        columns.map(move |j| C64::new(reals[2 * lanes * j], reals[2 * lanes * j + lanes]))
    }

    /// The entry at any `row` and `column`.
    pub fn at(&self, row: usize, column: usize) -> C64 {
        let (side, i, j) =
            if row >= column { (0, row, column) } else { (self.sides - 1, column, row) };
        self.read(side, i, j..j + 1).sum()
    }

    /// Adds `values[0]` at `row` and `column`, which is not past the diagonal, and `values[1]` at
    /// the transposed position.
    pub fn add(&mut self, row: usize, column: usize, values: [C64; 2]) {
        let lanes = 1 << self.shift;
        for (side, value) in values.into_iter().enumerate().take(self.sides) {
            let at = self.row(side, row) + 2 * lanes * column;
            let reals = self.reals_mut();
            reals[at] += value.re;
            reals[at + lanes] += value.im;
        }
    }

    /// Adds the Schur complement in the trailing rows and columns of a `child` to these rising
    /// `positions`.
    pub fn extend_add(&mut self, child: &Self, positions: &[usize]) {
        let first = child.order - positions.len();
        let lanes = 1 << self.shift;
        for side in 0..self.sides {
            for (i, &position) in positions.iter().enumerate() {
                let start = self.row(side, position);
                let row = &mut self.reals_mut()[start..];
                for (value, position) in
                    child.read(side, first + i, first..first + i + 1).zip(positions)
                {
                    row[2 * lanes * position] += value.re;
                    row[2 * lanes * position + lanes] += value.im;
                }
            }
        }
    }
}

impl<'a> Eliminator<'a> {
    pub fn new(workers: &'a Workers) -> Result<Self> {
        let share = Size::of::<C64>(TASK_ROWS * PIVOT_BLOCK).unaligned() + 1;
        let scratch = heap::filled(0, (share * workers.count()).get()?)?;
        Ok(Self { workers, panel: Vec::new(), scratch })
    }

    /// Eliminates the first `pivots`, and leaves their Schur complement in the rest of the `front`.
    ///
    /// For each block of pivots in turn, `factor` gets the inverse P of the diagonal block; −P
    /// times the block's rows; and, unless the matrix is symmetric, the transpose of its columns
    /// times −P.
    pub fn eliminate<T: Scalar>(
        &mut self,
        front: &mut FrontalMatrix,
        pivots: usize,
        mut factor: &mut [T],
    ) -> Result<()> {
        for pivot_block in pivot_blocks(pivots) {
            let own;
            (own, factor) =
                factor.split_at_mut(pivot_block_entries(&pivot_block, front.order, front.sides));
            let (inverse, multipliers) = own.split_at_mut(pivot_block.len() * pivot_block.len());
            self.gather(front, &pivot_block)?;
            let negated = &mut self.panel[..inverse.len()];
            invert_pivots(front, &pivot_block, least_singular_value::<T>(), negated);
            for (stored, entry) in inverse.iter_mut().zip(negated) {
                (*stored, *entry) = (convert(*entry), -*entry);
            }
            if pivot_block.end < front.order {
                self.update(front, &pivot_block, multipliers);
            }
        }
        Ok(())
    }

    /// Copies the columns below one block of pivots into the `panel`, after room for their inverse.
    fn gather(&mut self, front: &FrontalMatrix, pivot_block: &Range<usize>) -> Result<()> {
        let len = pivot_block_entries(pivot_block, front.order, front.sides) + PADDING;
        self.panel.clear();
        self.panel.try_reserve(len).map_err(|_| heap::refused::<C64>(len))?;
        self.panel.resize(pivot_block.len() * pivot_block.len(), C64::ZERO);
        for side in 0..front.sides {
            for row in pivot_block.end..front.order {
                self.panel.extend(front.read(side, row, pivot_block.clone()));
            }
        }
        self.panel.resize(len, C64::ZERO);
        Ok(())
    }

    /// Writes the multipliers of one block of pivots to `factor`, and applies their update to the
    /// trailing matrix.
    fn update<T: Scalar>(
        &mut self,
        front: &mut FrontalMatrix,
        pivot_block: &Range<usize>,
        factor: &mut [T],
    ) {
        let FrontalMatrix { order, sides, level, shift, .. } = *front;
        let size = pivot_block.len();
        let rest = order - pivot_block.end;
        let lanes = 1 << shift;
        let slot = 2 * lanes;
        let panel = &self.panel;
        let first = pivot_block.end >> shift << shift;
        let start = front.start(first >> shift);
        let reals = &mut front.reals_mut()[start..];

        for (side, factor) in (0..sides).rev().zip(factor.chunks_exact_mut(size * rest)) {
            // The reals of one side of the strip that starts at `row`.
            let side_len = move |row: usize| (row + lanes) * slot;
            let mut reals = &mut *reals;
            let mut factor = factor;
            let tasks = (first..order).step_by(TASK_ROWS).map(move |top| {
                let rows = top..order.min(top + TASK_ROWS);
                let len = sides * rows.clone().step_by(lanes).map(side_len).sum::<usize>();
                let live = rows.end - top.max(pivot_block.end);
                (rows, reals.split_off_mut(..len), factor.split_off_mut(..live * size))
            });
            let others = &panel[size * (size + (sides - 1 - side) * rest)..];
            self.workers.share(tasks, &mut self.scratch, |(rows, reals, factor), scratch| {
                let (Some(reals), Some(factor)) = (reals, factor) else { return };
                let multipliers = Arena::new(scratch).take::<f64>(2 * TASK_ROWS * size);
                let strips = rows.clone().step_by(lanes).scan(0, |start, row| {
                    let own = *start + side * side_len(row);
                    *start += sides * side_len(row);
                    Some((row, own, (row - rows.start) * 2 * size))
                });

                let inverse = Block { overwrite: true, ..Block::new(size, size, panel) };
                let mut stored = factor.chunks_exact_mut(size);
                for (row, own, at) in strips.clone() {
                    let columns = &reals[own + pivot_block.start * slot..][..size * slot];
                    let product = &mut multipliers[at..][..size * slot];
                    block::apply(level, &inverse, side == 0, lanes, columns, product);
                    let live =
                        (0..lanes).filter(|lane| (pivot_block.end..order).contains(&(row + lane)));
                    for (lane, stored) in live.zip(&mut stored) {
                        for (stored, slot) in stored.iter_mut().zip(product.chunks_exact(slot)) {
                            *stored = convert(C64::new(slot[lane], slot[lanes + lane]));
                        }
                    }
                }

                for left in (pivot_block.end..rows.end).step_by(UPDATE_COLUMNS) {
                    for (row, own, at) in strips.clone().filter(|(row, ..)| row + lanes > left) {
                        let count = UPDATE_COLUMNS.min(order.min(row + lanes) - left);
                        let block =
                            Block::new(size, count, &others[(left - pivot_block.end) * size..]);
                        let target = &mut reals[own + left * slot..][..count * slot];
                        let product = &multipliers[at..][..size * slot];
                        block::apply(level, &block, true, lanes, product, target);
                    }
                }
            });
        }
    }
}

/// The shift of a nearly singular block of pivots, for a factor stored as `T`.
///
/// Where a part of the box resonates, its pivots have a small singular value σ, and rounding leaves
/// a residual near ε/σ². Moving them by this much instead leaves one near σ.
fn least_singular_value<T: Scalar>() -> f64 {
    if size_of::<T>() == size_of::<C64>() { LEAST_PIVOT_DOUBLE } else { LEAST_PIVOT_SINGLE }
}

/// Writes the `inverse` of one diagonal block. If that has a singular value below about `least`,
/// its diagonal is first shifted by −i `least`, which absorbs a little and keeps it symmetric.
fn invert_pivots(
    front: &FrontalMatrix,
    pivot_block: &Range<usize>,
    least: f64,
    inverse: &mut [C64],
) {
    for shift in [0.0, least] {
        for (column, entries) in
            pivot_block.clone().zip(inverse.chunks_exact_mut(pivot_block.len()))
        {
            entries
                .iter_mut()
                .zip(pivot_block.clone())
                .for_each(|(entry, row)| *entry = front.at(row, column));
            entries[column - pivot_block.start].im -= shift;
        }
        invert(front.level, inverse, &mut [0; PIVOT_BLOCK][..pivot_block.len()]);
        if inverse.iter().map(C64::norm_sqr).sum::<f64>() * least * least < 1.0 {
            return;
        }
    }
}
