//! Moving the caller's rows into lanes and back, a square tile at a time.
//!
//! A row holds `PARTS` real values for each element: 1 if it is real, 2 if complex. Spare lanes
//! repeat the last row, and write the same result to it, so no loop depends on the number of rows.

use core::cell::Cell;

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::target::MICROCONTROLLER;

/// Where the caller's rows lie, counted in elements.
#[derive(Clone, Copy)]
pub(super) struct RowLayout {
    /// The elements from the start of one row to the start of the next.
    pub stride: usize,
    /// The elements of each row that are moved.
    pub used: usize,
    /// Whether real and imaginary parts are exchanged, which reverses a transform's direction.
    pub swapped: bool,
}

impl RowLayout {
    pub fn whole(len: usize) -> Self {
        Self { stride: len, used: len, swapped: false }
    }

    /// The used part of the row for each of the first `lanes` lanes.
    #[inline(always)]
    fn cut<V>(self, rows: &[V], parts: usize, lanes: usize) -> [&[V]; MAX_LANES] {
        let last = rows.len() - self.stride * parts;
        let mut cut = [rows; MAX_LANES];
        for (lane, row) in cut[..lanes].iter_mut().enumerate() {
            *row = &rows[last.min(lane * self.stride * parts)..][..self.used * parts];
        }
        cut
    }
}

/// Puts each row in a lane of `work`.
pub(super) struct Gather<'a, T, const PARTS: usize> {
    pub rows: &'a [T],
    pub shape: RowLayout,
    pub work: &'a mut [T],
}

impl<T: Real, const PARTS: usize> WithSimd for Gather<'_, T, PARTS> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if MICROCONTROLLER {
            return self.one_row();
        }
        let lanes = Pack::<T, S>::LANES;
        let zero = Pack::<T, S>::zero(simd);
        let rows = self.shape.cut(self.rows, PARTS, lanes);
        let swap = usize::from(self.shape.swapped);
        let work: &mut [[T::Vector<S>; 2]] = bytemuck::cast_slice_mut(self.work);
        let work = &mut work[..self.shape.used];
        if PARTS == 1 {
            work.iter_mut().for_each(|element| element[1 ^ swap] = zero.raw);
        }
        let mut start = 0;
        let mut groups = work.chunks_exact_mut(lanes);
        for elements in &mut groups {
            for first in (0..PARTS * lanes).step_by(lanes) {
                let mut tile = [zero; MAX_LANES];
                for (pack, row) in tile[..lanes].iter_mut().zip(&rows) {
                    *pack = Pack::load(simd, &row[start..]);
                }
                Pack::transpose(&mut tile);
                for (column, pack) in (first..).zip(&tile[..lanes]) {
                    elements[column / PARTS][(column % PARTS) ^ swap] = pack.raw;
                }
                start += lanes;
            }
        }
        let elements = groups.into_remainder();
        for column in 0..PARTS * elements.len() {
            let mut pack = zero;
            pack.lanes_mut()
                .iter_mut()
                .zip(&rows)
                .for_each(|(lane, row)| *lane = row[start + column]);
            elements[column / PARTS][(column % PARTS) ^ swap] = pack.raw;
        }
    }
}

impl<T: Real, const PARTS: usize> Gather<'_, T, PARTS> {
    /// The case of one lane, which needs no tiles.
    fn one_row(self) {
        let swap = usize::from(self.shape.swapped);
        let row = &self.rows.as_chunks::<PARTS>().0[..self.shape.used];
        for (element, parts) in self.work.as_chunks_mut::<2>().0.iter_mut().zip(row) {
            element[swap] = parts[0];
            element[1 ^ swap] = parts.get(1).copied().unwrap_or_default();
        }
    }
}

/// Fills each row from a lane of `work`, where element k is found at `positions[k]`.
pub(super) struct Scatter<'a, T, const PARTS: usize> {
    pub work: &'a [T],
    pub positions: &'a [u32],
    pub shape: RowLayout,
    pub rows: &'a mut [T],
}

impl<T: Real, const PARTS: usize> WithSimd for Scatter<'_, T, PARTS> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if MICROCONTROLLER {
            return self.one_row();
        }
        let lanes = Pack::<T, S>::LANES;
        let swap = usize::from(self.shape.swapped);
        let rows = self.shape.cut(Cell::from_mut(self.rows).as_slice_of_cells(), PARTS, lanes);
        let work: &[[T::Vector<S>; 2]] = bytemuck::cast_slice(self.work);
        let mut start = 0;
        let mut groups = self.positions[..self.shape.used].chunks_exact(lanes);
        for positions in &mut groups {
            for first in (0..PARTS * lanes).step_by(lanes) {
                let mut tile = [Pack::<T, S>::zero(simd); MAX_LANES];
                for (column, pack) in (first..).zip(&mut tile[..lanes]) {
                    pack.raw = work[positions[column / PARTS] as usize][(column % PARTS) ^ swap];
                }
                Pack::transpose(&mut tile);
                for (pack, row) in tile[..lanes].iter().zip(&rows) {
                    let cells = &row[start..][..lanes];
                    cells.iter().zip(pack.lanes()).for_each(|(cell, &lane)| cell.set(lane));
                }
                start += lanes;
            }
        }
        let positions = groups.remainder();
        for column in 0..PARTS * positions.len() {
            let raw = work[positions[column / PARTS] as usize][(column % PARTS) ^ swap];
            let pack = Pack::<T, S>::new(simd, raw);
            pack.lanes().iter().zip(&rows).for_each(|(&lane, row)| row[start + column].set(lane));
        }
    }
}

impl<T: Real, const PARTS: usize> Scatter<'_, T, PARTS> {
    /// The case of one lane, which needs no tiles.
    fn one_row(self) {
        let swap = usize::from(self.shape.swapped);
        let work = self.work.as_chunks::<2>().0;
        let row = &mut self.rows.as_chunks_mut::<PARTS>().0[..self.shape.used];
        for (parts, &position) in row.iter_mut().zip(self.positions) {
            let element = &work[position as usize];
            parts[0] = element[swap];
            if let Some(second) = parts.get_mut(1) {
                *second = element[1 ^ swap];
            }
        }
    }
}
