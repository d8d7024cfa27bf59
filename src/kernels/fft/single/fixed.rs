//! Powers of two up to 4096, in place and with static tables.
//!
//! The stages leave the rows in bit-reversed order. A block's twiddle factors then depend on its
//! number alone, so one table serves every stage and every length. And the rows of one tile lie where
//! the output of another belongs, so tiles change places in pairs.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use pulp::{Simd, WithSimd};

use super::stage::{First, FirstStage, Later, LaterStage, Place, leg_of, signed};
use super::tables::{HALF_ROOTS, HALF_TILE, RADIX_EIGHT, RADIX_FOUR, tile_factors};
use super::tile::{self, Last, LastStep};
use super::{Pairs, short};
use crate::kernels::fft::Direction;
use crate::kernels::fft::cosines::MAX_LEN;
use crate::kernels::fft::radices::reverse_bits;
use crate::kernels::simd::{Codelet, Element, Pack};
use crate::{Complex, Real, SimdLevel};

/// The widest instruction set that so many complex values can keep busy.
#[inline]
pub fn level<T: Real>(len: usize) -> Option<SimdLevel> {
    let fits = |level: &SimdLevel| least_len::<T>(level.lanes::<T>()) <= len;
    SimdLevel::ALL[1..].iter().copied().rev().filter(fits).find(|level| level.is_available())
}

/// Whether 32 values are served as half a tile, which only AVX2 in single precision needs.
const fn has_half_tile<T>(lanes: usize) -> bool {
    lanes == 8 && size_of::<T>() == size_of::<f32>()
}

const fn least_len<T>(lanes: usize) -> usize {
    match lanes {
        _ if has_half_tile::<T>(lanes) => 32,
        ..4 => 16,
        _ => lanes * lanes,
    }
}

/// Transforms the `data` at the [`level`] of its length.
#[inline]
pub fn complex<T: Real>(level: SimdLevel, direction: Direction, data: &mut [Complex<T>]) {
    level.run(Fixed { direction, data });
}

/// Applies the formula of a real transform to all `bins` but the first.
#[inline]
pub fn combine<T: Real>(level: SimdLevel, direction: Direction, bins: &mut [Complex<T>]) {
    let roots = &bytemuck::cast_slice(HALF_ROOTS.reals::<T>())[bins.len() / 2..];
    level.run(Pairs { direction, input: None, output: bins, roots });
}

struct Fixed<'a, T> {
    direction: Direction,
    data: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for Fixed<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if const { Pack::<T, S>::LANES > 1 } {
            let (lanes, len) = (Pack::<T, S>::LANES, self.data.len());
            let sign = if self.direction == Direction::Forward { T::one() } else { -T::one() };
            if const { has_half_tile::<T>(Pack::<T, S>::LANES) }
                && let Ok(data) = self.data.try_into()
            {
                return half_tile(simd, self.direction, data);
            }
            assert!(len.is_power_of_two() && (lanes.max(4).pow(2)..=MAX_LEN).contains(&len));
            let (data, rows) = (self.data.as_mut_ptr(), len / lanes);
            // SAFETY: the length has been checked.
            unsafe {
                transform_columns(simd, sign, data, rows);
                if const { Pack::<T, S>::LANES == 2 } {
                    transform_rows::<T, S, 2>(simd, sign, data.cast(), rows);
                } else if const { Pack::<T, S>::LANES == 4 } {
                    transform_rows::<T, S, 4>(simd, sign, data.cast(), rows);
                } else if const { Pack::<T, S>::LANES == 8 } {
                    transform_rows::<T, S, 8>(simd, sign, data.cast(), rows);
                } else {
                    transform_rows::<T, S, 16>(simd, sign, data.cast(), rows);
                }
            }
        }
    }
}

/// As 8 rows of 4 columns, in vectors of 8 lanes.
#[inline(always)]
fn half_tile<T: Real, S: Simd>(simd: S, direction: Direction, data: &mut [Complex<T>; 32]) {
    let mut last_row = [Complex::default(); 8];
    last_row[..4].copy_from_slice(&data[28..]);
    let mut work = MaybeUninit::<[Place<T, S>; 8]>::uninit();
    let (work, output, last_row) = (work.as_mut_ptr().cast(), data.as_mut_ptr(), last_row.as_ptr());
    let positions = const { &[0, 4, 2, 6, 1, 5, 3, 7, 0] }.as_ptr();
    let factors = HALF_TILE.reals::<T>().as_ptr();
    // SAFETY: the sizes are those of the arrays, and the first stage fills the work.
    unsafe {
        First::<8>::run(
            simd,
            &FirstStage { input: output, last_row, columns: 4, work, strips: 1, stride: 1 },
        );
        Last::<4>::run(simd, &LastStep { work, positions, rows: 8, factors, output, direction });
    }
}

/// Takes radix 8 or 16, then 4 where the length needs it, and then 8.
///
/// # Safety
/// `data` has so many `rows` of one vector, which are a power of two from 4 to what the tables hold.
#[inline(always)]
unsafe fn transform_columns<T: Real, S: Simd>(
    simd: S,
    sign: T,
    data: *mut Complex<T>,
    rows: usize,
) {
    let (columns, work) = (Pack::<T, S>::LANES, data.cast());
    let last_row = data.wrapping_add((rows - 1) * columns);
    let first = |stride| FirstStage { input: data, last_row, columns, work, strips: 1, stride };
    let later = |blocks, stride, twiddles: &[T]| LaterStage {
        work,
        blocks,
        stride,
        twiddles: twiddles.as_ptr().cast(),
    };
    // With four lanes, 16 and 4 are faster than 8 and 8.
    let spare_bits = rows.trailing_zeros() % 3;
    let starts_with_sixteen = spare_bits == 1 || (spare_bits == 0 && rows > 8 && columns == 4);
    let mut blocks = if starts_with_sixteen { 16 } else { rows.min(8) };
    let mut stride = rows / blocks;
    // SAFETY: each stage's blocks, radix and stride multiply to the rows.
    unsafe {
        match blocks {
            4 => First::<4>::run_signed(simd, &first(stride), sign),
            8 => First::<8>::run_signed(simd, &first(stride), sign),
            _ => First::<16>::run_signed(simd, &first(stride), sign),
        }
        if stride == 4 {
            Later::<4, true>::run(simd, &later(blocks, 1, RADIX_FOUR.reals()));
        } else if stride.trailing_zeros() % 3 == 2 {
            Later::<4, false>::run(simd, &later(blocks, stride / 4, RADIX_FOUR.reals()));
            (blocks, stride) = (4 * blocks, stride / 4);
        }
        while stride > 8 {
            Later::<8, false>::run(simd, &later(blocks, stride / 8, RADIX_EIGHT.reals()));
            (blocks, stride) = (8 * blocks, stride / 8);
        }
        if stride == 8 {
            Later::<8, true>::run(simd, &later(blocks, 1, RADIX_EIGHT.reals()));
        }
    }
}

/// # Safety
/// As for [`transform_columns`], with at least as many rows as the `P` lanes.
#[inline(always)]
unsafe fn transform_rows<T: Real, S: Simd, const P: usize>(
    simd: S,
    sign: T,
    work: *mut Place<T, S>,
    rows: usize,
) {
    let (tiles, factors) = (rows / P, tile_factors::<T>(P).as_ptr().cast::<Place<T, S>>());
    let mut displaced = MaybeUninit::<[Place<T, S>; P]>::uninit();
    let displaced = displaced.as_mut_ptr().cast::<Place<T, S>>();
    for tile in 0..tiles {
        let partner = reverse_bits(tile, tiles);
        if partner < tile {
            continue;
        }
        // SAFETY: a tile's rows lie `tiles` apart, in the work and in the factors. The partner's are
        // copied before they are read from there.
        unsafe {
            let (mut from, mut step, mut own, mut to) = (work.add(tile), tiles, tile, partner);
            if partner != tile {
                unrolled!(row < P => { displaced.add(row).write(work.add(row * tiles + partner).read_unaligned()) });
            }
            loop {
                let x = tile::transposed::<T, S>(
                    simd,
                    #[inline(always)]
                    |row| {
                        let element =
                            Element::new(simd, from.add(leg_of(row, P) * step).read_unaligned());
                        let factor = factors.add(leg_of(row, P) * tiles + own).read_unaligned();
                        element.turned(Element::new(simd, factor))
                    },
                );
                short::transform::<T, S, P>(
                    simd,
                    #[inline(always)]
                    |column| x[column],
                    |_| None,
                    #[inline(always)]
                    |column, x| {
                        work.add(column * tiles + to).write_unaligned(signed(x, sign).zipped())
                    },
                );
                if to == tile {
                    break;
                }
                (from, step, own, to) = (displaced, 1, partner, tile);
            }
        }
    }
}
