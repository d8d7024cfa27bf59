//! A dense frontal matrix, and the elimination of its leading rows and columns.
//!
//! The lower triangle is cut into strips of as many rows as a vector has lanes. Each column of a strip
//! is one slot of the [block kernels](crate::kernels::block), which so do all the heavy work. Side 0
//! is the matrix; side 1, unless it is symmetric, is its transpose.

use core::ops::Range;
use std::vec::Vec;

use super::C64;
use super::dissection::{CHUNK, chunk_entries, chunks};
use crate::kernels::block::{self, Block, OVERREAD};
use crate::kernels::linalg::invert;
use crate::kernels::scalar::convert;
use crate::support::arena::{Arena, misalignment};
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Result, Scalar, SimdLevel};

/// The rows of one task, and the columns that they update together: both then stay in cache.
const ROWS: usize = 64;
const COLUMNS: usize = 192;
/// The entries that the block kernels may read past a matrix.
pub(super) const PADDING: usize = OVERREAD / size_of::<f32>();

pub(super) struct Front {
    order: usize,
    sides: usize,
    level: SimdLevel,
    /// The rows of a strip are 2 to this power.
    shift: u32,
    bytes: Vec<u8>,
}

/// What eliminates fronts, and its memory.
pub(super) struct Eliminator<'a> {
    workers: &'a Workers,
    /// The inverse of the pivots, negated, and then their columns of each side, row after row.
    panel: Vec<C64>,
    scratch: Vec<u8>,
}

impl Front {
    pub fn zero(order: usize, sides: usize, level: SimdLevel) -> Result<Self> {
        let shift = level.lanes::<f64>().ilog2();
        let strips = order.div_ceil(1 << shift);
        let reals = Size::new(strips << shift) * ((strips + 1) << shift) * sides;
        let bytes = heap::filled(0, Size::of::<f64>(reals).unaligned().get()?)?;
        Ok(Self { order, sides, level, shift, bytes })
    }

    /// The reals before a strip, whose sides follow one another.
    fn start(&self, strip: usize) -> usize {
        (strip * (strip + 1) * self.sides) << (2 * self.shift)
    }

    /// Where the real part of a row's first entry is. The imaginary part follows by one vector.
    fn row(&self, side: usize, row: usize) -> usize {
        let strip = row >> self.shift;
        self.start(strip) + ((side * (strip + 1)) << (2 * self.shift + 1)) + row
            - (strip << self.shift)
    }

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

    /// Some `columns` of a row of one side, none past the diagonal.
    fn read(&self, side: usize, row: usize, columns: Range<usize>) -> impl Iterator<Item = C64> {
        let (reals, lanes) = (&self.reals()[self.row(side, row)..], 1 << self.shift);
        columns.map(move |j| C64::new(reals[2 * lanes * j], reals[2 * lanes * j + lanes]))
    }

    pub fn at(&self, row: usize, column: usize) -> C64 {
        let (side, i, j) =
            if row >= column { (0, row, column) } else { (self.sides - 1, column, row) };
        self.read(side, i, j..j + 1).sum()
    }

    /// Adds to the entry at `row` and `column`, which is not past the diagonal, and to its mirror.
    pub fn add(&mut self, row: usize, column: usize, values: [C64; 2]) {
        let lanes = 1 << self.shift;
        for (side, value) in values.into_iter().enumerate().take(self.sides) {
            let at = self.row(side, row) + 2 * lanes * column;
            let reals = self.reals_mut();
            reals[at] += value.re;
            reals[at + lanes] += value.im;
        }
    }

    /// Adds the trailing rows and columns of a `child` at these rising `places`.
    pub fn absorb(&mut self, child: &Self, places: &[usize]) {
        let (first, lanes) = (child.order - places.len(), 1 << self.shift);
        for side in 0..self.sides {
            for (i, &place) in places.iter().enumerate() {
                let start = self.row(side, place);
                let row = &mut self.reals_mut()[start..];
                for (value, place) in child.read(side, first + i, first..first + i + 1).zip(places)
                {
                    row[2 * lanes * place] += value.re;
                    row[2 * lanes * place + lanes] += value.im;
                }
            }
        }
    }
}

impl<'a> Eliminator<'a> {
    pub fn new(workers: &'a Workers) -> Result<Self> {
        let share = Size::of::<C64>(ROWS * CHUNK).unaligned() + 1;
        let scratch = heap::filled(0, (share * workers.count()).get()?)?;
        Ok(Self { workers, panel: Vec::new(), scratch })
    }

    /// Leaves the Schur complement of the first `pivots` in the rest of the front. For each chunk,
    /// `factor` gets the inverse P of its pivots; −P times their rows; and, unless that is the
    /// same, the transpose of their columns times −P.
    pub fn eliminate<T: Scalar>(
        &mut self,
        front: &mut Front,
        pivots: usize,
        mut factor: &mut [T],
    ) -> Result<()> {
        for chunk in chunks(pivots) {
            let own;
            (own, factor) = factor.split_at_mut(chunk_entries(&chunk, front.order, front.sides));
            let (inverse, multipliers) = own.split_at_mut(chunk.len() * chunk.len());
            self.gather(front, &chunk)?;
            let negated = &mut self.panel[..inverse.len()];
            invert_pivots(front, &chunk, least_singular_value::<T>(), negated);
            for (stored, entry) in inverse.iter_mut().zip(negated) {
                (*stored, *entry) = (convert(*entry), -*entry);
            }
            if chunk.end < front.order {
                self.update(front, &chunk, multipliers);
            }
        }
        Ok(())
    }

    fn gather(&mut self, front: &Front, chunk: &Range<usize>) -> Result<()> {
        let len = chunk_entries(chunk, front.order, front.sides) + PADDING;
        self.panel.clear();
        self.panel.try_reserve(len).map_err(|_| heap::refused::<C64>(len))?;
        self.panel.resize(chunk.len() * chunk.len(), C64::ZERO);
        for side in 0..front.sides {
            for row in chunk.end..front.order {
                self.panel.extend(front.read(side, row, chunk.clone()));
            }
        }
        self.panel.resize(len, C64::ZERO);
        Ok(())
    }

    fn update<T: Scalar>(&mut self, front: &mut Front, chunk: &Range<usize>, factor: &mut [T]) {
        let Front { order, sides, level, shift, .. } = *front;
        let (size, rest, lanes) = (chunk.len(), order - chunk.end, 1 << shift);
        let (slot, panel, first) = (2 * lanes, &self.panel, chunk.end >> shift << shift);
        let start = front.start(first >> shift);
        let reals = &mut front.reals_mut()[start..];

        for (side, factor) in (0..sides).rev().zip(factor.chunks_exact_mut(size * rest)) {
            // The reals of one side of the strip that starts at `row`.
            let side_len = move |row: usize| (row + lanes) * slot;
            let (mut reals, mut factor) = (&mut *reals, factor);
            let tasks = (first..order).step_by(ROWS).map(move |top| {
                let rows = top..order.min(top + ROWS);
                let len = sides * rows.clone().step_by(lanes).map(side_len).sum::<usize>();
                let live = rows.end - top.max(chunk.end);
                (rows, reals.split_off_mut(..len), factor.split_off_mut(..live * size))
            });
            let others = &panel[size * (size + (sides - 1 - side) * rest)..];
            self.workers.share(tasks, &mut self.scratch, |(rows, reals, factor), scratch| {
                let (Some(reals), Some(factor)) = (reals, factor) else { return };
                let multipliers = Arena::new(scratch).take::<f64>(2 * ROWS * size);
                let strips = rows.clone().step_by(lanes).scan(0, |start, row| {
                    let own = *start + side * side_len(row);
                    *start += sides * side_len(row);
                    Some((row, own, (row - rows.start) * 2 * size))
                });

                let inverse = Block { overwrite: true, ..Block::new(size, size, panel) };
                let mut stored = factor.chunks_exact_mut(size);
                for (row, own, at) in strips.clone() {
                    let columns = &reals[own + chunk.start * slot..][..size * slot];
                    let product = &mut multipliers[at..][..size * slot];
                    block::apply(level, &inverse, side == 0, lanes, columns, product);
                    let live = (0..lanes).filter(|lane| (chunk.end..order).contains(&(row + lane)));
                    for (lane, stored) in live.zip(&mut stored) {
                        for (stored, slot) in stored.iter_mut().zip(product.chunks_exact(slot)) {
                            *stored = convert(C64::new(slot[lane], slot[lanes + lane]));
                        }
                    }
                }

                for left in (chunk.end..rows.end).step_by(COLUMNS) {
                    for (row, own, at) in strips.clone().filter(|(row, ..)| row + lanes > left) {
                        let count = COLUMNS.min(order.min(row + lanes) - left);
                        let block = Block::new(size, count, &others[(left - chunk.end) * size..]);
                        let target = &mut reals[own + left * slot..][..count * slot];
                        let product = &multipliers[at..][..size * slot];
                        block::apply(level, &block, true, lanes, product, target);
                    }
                }
            });
        }
    }
}

/// Where a part of the box resonates, its pivots have a small singular value σ, and rounding leaves
/// a residual near ε/σ². Moving them by this much instead leaves one near σ.
fn least_singular_value<T: Scalar>() -> f64 {
    if size_of::<T>() == size_of::<C64>() { 3e-6 } else { 2e-3 }
}

/// Pivots that are too near to singular are made to absorb a little, which keeps them symmetric.
fn invert_pivots(front: &Front, chunk: &Range<usize>, least: f64, inverse: &mut [C64]) {
    for shift in [0.0, least] {
        for (column, entries) in chunk.clone().zip(inverse.chunks_exact_mut(chunk.len())) {
            entries
                .iter_mut()
                .zip(chunk.clone())
                .for_each(|(entry, row)| *entry = front.at(row, column));
            entries[column - chunk.start].im -= shift;
        }
        invert(front.level, inverse, &mut [0; CHUNK][..chunk.len()]);
        if inverse.iter().map(C64::norm_sqr).sum::<f64>() * least * least < 1.0 {
            return;
        }
    }
}
