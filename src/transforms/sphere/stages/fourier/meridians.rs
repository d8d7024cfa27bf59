//! Between rings in SIMD lanes and a grid whose latitudes vary fastest, which needs no transposes.
//!
//! `work` starts at one side of an FFT's first element. `starts` has the place of each lane's ring, if
//! it has one; they are adjacent, rising or falling. Longitudes are `element` reals apart.

#![allow(unsafe_code)]

use pulp::Simd;

use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack, prefetch_line};
use crate::support::disjoint::Disjoint;

/// How many longitudes ahead the grid is fetched, since the hardware does not follow such strides.
const LONGITUDES_AHEAD: usize = 8;

/// The place to fetch while that of the `first` is used. It may lie outside the grid.
#[inline(always)]
pub(crate) fn ahead(first: usize, element: usize) -> usize {
    first.wrapping_add(LONGITUDES_AHEAD.wrapping_mul(element))
}

/// If each of so many `lanes` has a ring: the lowest place among them, and whether they fall.
#[inline(always)]
fn whole_vector(starts: &[Option<usize>; MAX_LANES], lanes: usize) -> Option<(usize, bool)> {
    let (first, last) = (starts[0]?, starts[lanes - 1]?);
    Some((first.min(last), first > last))
}

/// Fills the rings from the elements of `work` at `positions`.
///
/// # Safety
/// Nothing else may use these rings meanwhile.
#[inline(always)]
pub(super) unsafe fn write_meridians<T: Real, S: Simd>(
    simd: S,
    work: &[T],
    positions: &[u32],
    starts: &[Option<usize>; MAX_LANES],
    element: usize,
    grids: Disjoint<T>,
) {
    let lanes = Pack::<T, S>::LANES;
    let whole = whole_vector(starts, lanes);
    for (j, &position) in positions.iter().enumerate() {
        let mut values = Pack::<T, S>::load(simd, &work[2 * lanes * position as usize..]);
        let Some((lowest, are_falling)) = whole else {
            for (start, &value) in starts.iter().zip(values.lanes()) {
                // SAFETY: the caller's promise.
                start.inspect(|start| unsafe { grids.set(start + j * element, value) });
            }
            continue;
        };
        if are_falling {
            values.lanes_mut().reverse();
        }
        let first = lowest + j * element;
        prefetch_line(grids.address(ahead(first, element)).addr());
        // SAFETY: the caller's promise.
        values.store(unsafe { grids.piece(first..first + lanes) });
    }
}

/// Sets that side of the first `nlon` elements of `work`; lanes without a ring are zero.
#[inline(always)]
pub(super) fn read_meridians<T: Real, S: Simd>(
    simd: S,
    grids: &[T],
    starts: &[Option<usize>; MAX_LANES],
    element: usize,
    nlon: usize,
    work: &mut [T],
) {
    let lanes = Pack::<T, S>::LANES;
    let whole = whole_vector(starts, lanes);
    for (j, side) in work.chunks_mut(2 * lanes).take(nlon).enumerate() {
        let Some((lowest, are_falling)) = whole else {
            for (start, value) in starts.iter().zip(&mut side[..lanes]) {
                *value = start.map_or(T::zero(), |start| grids[start + j * element]);
            }
            continue;
        };
        let first = lowest + j * element;
        prefetch_line(grids.as_ptr().wrapping_add(ahead(first, element)).addr());
        let mut values = Pack::<T, S>::load(simd, &grids[first..]);
        if are_falling {
            values.lanes_mut().reverse();
        }
        values.store(side);
    }
}
