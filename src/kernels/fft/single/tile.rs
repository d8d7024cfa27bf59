//! The last step: the rows are transposed a square tile at a time, multiplied by their factors, and
//! transformed.
//!
//! Only this step knows the direction. A backward transform is the forward one with its outputs in
//! reverse cyclic order. So it takes the rows in that order, conjugates the factors, and writes the
//! columns in that order.

#![allow(unsafe_code)]

use pulp::Simd;

use super::short;
use super::stage::{Place, signed};
use crate::kernels::fft::Direction;
use crate::kernels::simd::{Codelet, Element, LINE, MAX_LANES, Pack, pair_in_lane, prefetch_line};
use crate::{Complex, Real};

/// From this many bytes on, the rows of a later tile are fetched ahead, since they lie scattered.
const PREFETCH_FROM: usize = 256 << 10;
/// How many rows ahead.
const PREFETCH_ROWS: usize = 16;

/// The transpose of the tile whose `row(i)` is given. Rows and lanes count in the order of memory:
/// that of [`Element::unzipped`] and [`Element::zipped`].
#[inline(always)]
pub(super) fn transposed<T: Real, S: Simd>(
    simd: S,
    row: impl Fn(usize) -> Element<T, S>,
) -> [Element<T, S>; MAX_LANES] {
    let lanes = Pack::<T, S>::LANES;
    let (mut re, mut im) = ([Pack::zero(simd); MAX_LANES], [Pack::zero(simd); MAX_LANES]);
    unrolled!(lane < Pack::<T, S>::LANES => {
        Element { re: re[lane], im: im[lane] } = row(pair_in_lane::<T>(lanes, lane));
    });
    Pack::transpose(&mut re);
    Pack::transpose(&mut im);
    let mut columns = [Element::zero(simd); MAX_LANES];
    unrolled!(lane < Pack::<T, S>::LANES => {
        columns[pair_in_lane::<T>(lanes, lane)] = Element { re: re[lane], im: im[lane] };
    });
    columns
}

/// The first column of a `strip`, where vectors of so many `lanes` cover the `columns`.
#[inline(always)]
pub(super) fn strip_start(strip: usize, columns: usize, lanes: usize) -> usize {
    (strip * lanes).min(columns.saturating_sub(lanes))
}

/// The last step on a matrix of so many `rows`, which are at least the lanes.
pub(super) struct LastStep<T> {
    /// Row k lies in the elements from `positions[k]` × strips on, one for each strip. The
    /// first position is repeated after the last.
    pub work: *const T,
    pub positions: *const u32,
    pub rows: usize,
    /// For each band of tiles, an element for each column but the first.
    pub factors: *const T,
    /// Takes all rows × columns values. It does not overlap the work.
    pub output: *mut Complex<T>,
    pub direction: Direction,
}

/// For rows of `P` columns.
pub(super) struct Last<const P: usize>;

/// Whether rows of so many `columns` suit these `lanes`. They must fill half a vector, and rows of
/// many vectors are of use only where no shorter one fits the lanes well.
const fn suits(columns: usize, lanes: usize) -> bool {
    lanes <= 2 * columns && (columns <= 2 * lanes || columns % 2 == 1 && (columns < 8 || lanes > 2))
}

impl<T: Real, const P: usize> Codelet<LastStep<T>> for Last<P> {
    const WIDTHS: [bool; 3] = [
        suits(P, 16 / size_of::<T>()),
        suits(P, 32 / size_of::<T>()),
        suits(P, 64 / size_of::<T>()),
    ];

    #[inline(always)]
    unsafe fn run<S: Simd>(simd: S, step: &LastStep<T>) {
        let LastStep { work, positions, rows, factors, output, direction } = *step;
        let (work, mut factors) = (work.cast::<Place<T, S>>(), factors.cast::<Place<T, S>>());
        let lanes = Pack::<T, S>::LANES;
        let (strips, last_top) = (P.div_ceil(lanes), rows - lanes);
        let is_large = rows * strips * size_of::<Place<T, S>>() >= PREFETCH_FROM;
        let prefetch_end = if is_large { last_top - PREFETCH_ROWS } else { 0 };
        let (positions, others, step, sign) = match direction {
            Direction::Forward => (positions, output, 1, T::one()),
            Direction::Backward => {
                (positions.wrapping_add(rows), output.wrapping_add(P * rows), -1, -T::one())
            }
        };
        // SAFETY: it is asked only for the step's rows.
        let place = |row: usize| unsafe {
            work.add(positions.offset(step * row as isize).read() as usize * strips)
        };
        let mut top = 0;
        loop {
            if top < prefetch_end {
                for row in (0..lanes).map(|row| place(top + PREFETCH_ROWS + row).addr()) {
                    let lines = (strips * size_of::<Place<T, S>>()).div_ceil(LINE);
                    (0..lines).for_each(|line| prefetch_line(row + line * LINE));
                }
            }
            let mut x = [Element::zero(simd); P];
            unrolled!(strip < P.div_ceil(Pack::<T, S>::LANES) => {
                let tile = transposed::<T, S>(
                    simd,
                    #[inline(always)]
                    // SAFETY: the row is one of the band's, and has an element in each strip.
                    |row| Element::new(simd, unsafe { place(top + row).add(strip).read_unaligned() }),
                );
                x[strip_start(strip, P, lanes)..][..lanes.min(P)].copy_from_slice(&tile[..lanes.min(P)]);
            });
            short::transform::<T, S, P>(
                simd,
                #[inline(always)]
                |column| x[column],
                #[inline(always)]
                |column| {
                    // SAFETY: each column but the first has a factor.
                    let factor = unsafe { factors.add(column.checked_sub(1)?).read_unaligned() };
                    Some(signed(Element::new(simd, factor), sign))
                },
                #[inline(always)]
                // SAFETY: the band ends within the rows, of which the output has one set for each column.
                |column, x| unsafe {
                    let start = if column == 0 {
                        output
                    } else {
                        others.offset(step * (column * rows) as isize)
                    };
                    start.add(top).cast::<Place<T, S>>().write_unaligned(x.zipped());
                },
            );
            factors = factors.wrapping_add(P - 1);
            if top == last_top {
                return;
            }
            top = last_top.min(top + lanes);
        }
    }
}
