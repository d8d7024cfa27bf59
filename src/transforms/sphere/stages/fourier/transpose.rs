//! Transposing between the grid's rows and rings in SIMD lanes.
//!
//! `work` is an FFT's, `[element][north, south][lane]`, and `rows` has one ring for each lane.

#![allow(unsafe_code)]

use pulp::Simd;

use crate::Real;
use crate::kernels::simd::{LINE, MAX_LANES, Pack, Writes};

/// The cache lines of each row that are transposed before they are written out.
const SEGMENT_LINES: usize = 12;

/// The values that [`write_rows`] needs for staging, with vectors of this many `lanes`.
pub(super) fn staging_len<T>(lanes: usize) -> usize {
    if lanes == 1 { 0 } else { lanes * (SEGMENT_LINES + 1) * LINE / size_of::<T>() }
}

/// Fills one hemisphere's `rows`, empty ones apart, from the elements of `work` at `positions`.
///
/// Rows may start anywhere in a cache line. So tiles go through `staging`, from which each row is
/// written in whole lines.
///
/// # Safety
/// As for [`Pack::write`].
#[inline(always)]
pub(super) unsafe fn write_rows<T: Real, S: Simd>(
    simd: S,
    work: &[T],
    positions: &[u32],
    staging: &mut [T],
    writes: Writes,
    rows: &mut [&mut [T]; MAX_LANES],
) {
    let lanes = Pack::<T, S>::LANES;
    let line = LINE / size_of::<T>();
    let nlon = positions.len();
    if lanes == 1 {
        for (value, &position) in rows[0].iter_mut().zip(positions) {
            *value = work[2 * position as usize];
        }
        return;
    }
    let aligned = |row: &&mut [T]| row.len() == nlon && row.as_ptr().addr().is_multiple_of(LINE);
    if nlon.is_multiple_of(line) && rows[..lanes].iter().all(aligned) {
        for (index, positions) in positions.chunks_exact(lanes).enumerate() {
            let tile = gather_tile(simd, work, positions);
            for lane in 0..lanes {
                // SAFETY: the caller's promise.
                unsafe { tile[lane].write(writes, &mut rows[lane][index * lanes..]) };
            }
        }
        return;
    }
    let segment = SEGMENT_LINES * line;
    // One more line is staged, since a row may start within one.
    let stride = segment + line;
    let staging = &mut staging[..lanes * stride];
    for start in (0..nlon).step_by(segment) {
        let (tiles, rest) = positions[start..nlon.min(start + stride)]
            .split_at((nlon - start).min(stride) / lanes * lanes);
        for (positions, column) in tiles.chunks_exact(lanes).zip((0..stride).step_by(lanes)) {
            let tile = gather_tile(simd, work, positions);
            for (pack, staged) in tile.iter().zip(staging.chunks_exact_mut(stride)) {
                pack.store(&mut staged[column..]);
            }
        }
        for (column, &position) in (tiles.len()..).zip(rest) {
            for (&value, staged) in
                work[2 * lanes * position as usize..].iter().zip(staging.chunks_exact_mut(stride))
            {
                staged[column] = value;
            }
        }

        for (row, staged) in rows.iter_mut().zip(staging.chunks_exact(stride)) {
            let head = row.as_ptr().addr().wrapping_neg() % LINE / size_of::<T>();
            let (first, end) = (row.len().min(start + head), row.len().min(start + head + segment));
            if start == 0 {
                copy_few(&staged[..first], row);
            }
            let (row, staged) = (&mut row[first..end], &staged[head..]);
            let (lines, tail) = row.split_at_mut(row.len() / line * line);
            copy_few(&staged[lines.len()..][..tail.len()], tail);
            for (to, from) in lines.chunks_exact_mut(lanes).zip(staged.chunks_exact(lanes)) {
                // SAFETY: the caller's promise.
                unsafe { Pack::load(simd, from).write(writes, to) };
            }
        }
    }
}

/// The elements at one vector's worth of `positions`, transposed to a vector for each ring.
#[inline(always)]
fn gather_tile<T: Real, S: Simd>(
    simd: S,
    work: &[T],
    positions: &[u32],
) -> [Pack<T, S>; MAX_LANES] {
    let mut tile = [Pack::zero(simd); MAX_LANES];
    for (pack, &position) in tile.iter_mut().zip(positions) {
        *pack = Pack::load(simd, &work[2 * Pack::<T, S>::LANES * position as usize..]);
    }
    Pack::transpose(&mut tile);
    tile
}

/// Copies less than a cache line.
#[inline(always)]
fn copy_few<T: Copy>(from: &[T], to: &mut [T]) {
    // The bound keeps this from becoming a call, which would spill every register.
    to.iter_mut().zip(from).take(MAX_LANES).for_each(|(to, &from)| *to = from);
}

/// Sets one `side` of each of the first `nlon` elements of `work`; empty rows are zero.
#[inline(always)]
pub(super) fn read_rows<T: Real, S: Simd>(
    simd: S,
    rows: &[&[T]; MAX_LANES],
    nlon: usize,
    side: usize,
    work: &mut [T],
) {
    let lanes = Pack::<T, S>::LANES;
    let mut tiles = work[..2 * lanes * nlon].chunks_exact_mut(2 * lanes * lanes);
    let whole = tiles.len() * lanes;
    for (index, elements) in tiles.by_ref().enumerate() {
        let mut tile = [Pack::zero(simd); MAX_LANES];
        for lane in 0..lanes {
            if let Some(values) = rows[lane].get(index * lanes..(index + 1) * lanes) {
                tile[lane] = Pack::load(simd, values);
            }
        }
        Pack::transpose(&mut tile);
        for (column, element) in tile.iter().zip(elements.chunks_exact_mut(2 * lanes)) {
            column.store(&mut element[side * lanes..]);
        }
    }
    for (index, element) in tiles.into_remainder().chunks_exact_mut(2 * lanes).enumerate() {
        for (value, row) in element[side * lanes..][..lanes].iter_mut().zip(rows) {
            *value = row.get(whole + index).copied().unwrap_or_default();
        }
    }
}
