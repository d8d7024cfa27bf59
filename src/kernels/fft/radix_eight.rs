//! The fixed sizes: powers of two, in place, in radix 8. Nothing here can panic.
//!
//! The method is that of [`stages`](super::stages), with every block halved three
//! times while its legs are in registers. That takes four twiddle factors where a butterfly of
//! radix 8 takes seven, which 32 registers could not hold beside the data. The frequencies come out
//! in bit-reversed order, and are then sorted.

use pulp::Scalar;

use super::butterfly::{four, join_fours};
use super::cosines::{QUARTER, first_quadrant};
use super::radices::reverse_bits;
use super::sweep::{Value, sweep_block};
use crate::kernels::simd::{Slot, slots};
use crate::{Complex, Real};

/// An eighth of a turn, in the steps of the table of cosines.
const EIGHTH: usize = QUARTER / 2;

/// The forward transform of `data`, whose length is a power of two up to 4096.
#[inline(never)]
pub(super) fn forward<T: Real>(data: &mut [Complex<T>]) {
    let work = slots::<T, Scalar>(bytemuck::cast_slice_mut(data));
    if work.len() < 2 {
        return;
    }
    let mut block_len = first_stage::<T>(work);
    while block_len > 8 {
        block_len /= 8;
        middle_stage::<T>(work, block_len);
    }
    if block_len == 8 {
        last_stage::<T>(work);
    }
    sort::<T>(work);
}

/// Splits the whole, which needs no twiddle factors, into blocks whose length is a power of 8.
/// Returns that length.
#[inline(never)]
fn first_stage<T: Real>(mut work: &[Slot<T, Scalar>]) -> usize {
    let len = work.len();
    match len.trailing_zeros() % 3 {
        1 => {
            sweep_block::<T, 2>(
                &mut work,
                len / 2,
                #[inline(always)]
                |x| *x = [x[0] + x[1], x[0] - x[1]],
            );
            len / 2
        }
        2 => {
            sweep_block::<T, 4>(
                &mut work,
                len / 4,
                #[inline(always)]
                |x| [x[0], x[2], x[1], x[3]] = four(*x),
            );
            len / 4
        }
        _ => {
            sweep_block::<T, 8>(
                &mut work,
                len / 8,
                #[inline(always)]
                |x| {
                    join_fours(four([x[0], x[2], x[4], x[6]]), four([x[1], x[3], x[5], x[7]]), x);
                    (x[1], x[4], x[3], x[6]) = (x[4], x[1], x[6], x[3]);
                },
            );
            len / 8
        }
    }
}

#[inline(never)]
fn middle_stage<T: Real>(work: &[Slot<T, Scalar>], stride: usize) {
    stage::<T>(work, stride);
}

/// The legs of the last stage are adjacent, so a copy of its own computes no addresses. Double
/// precision is likely to be emulated, and gains nothing by that.
#[inline(never)]
fn last_stage<T: Real>(work: &[Slot<T, Scalar>]) {
    if size_of::<T>() == size_of::<f32>() {
        stage::<T>(work, 1)
    } else {
        middle_stage::<T>(work, 1)
    }
}

/// Splits each block of 8 `stride` elements into eight.
#[inline(always)]
fn stage<T: Real>(mut rest: &[Slot<T, Scalar>], stride: usize) {
    let mut block = 0_usize;
    while !rest.is_empty() {
        // Whatever the number of blocks, this one has the same angle.
        let angle = block.reverse_bits() >> (usize::BITS - EIGHTH.ilog2());
        let of_whole = match first_quadrant::<T>(4 * angle % QUARTER) {
            root if 4 * angle < QUARTER => root,
            root => Complex::new(root.im, -root.re),
        };
        let of_halves = first_quadrant(2 * angle);
        let of_quarters = [first_quadrant(angle), first_quadrant(angle + EIGHTH)];
        let swept = sweep_block::<T, 8>(
            &mut rest,
            stride,
            #[inline(always)]
            |x| {
                (x[0], x[4]) = halve(x[0], x[4], of_whole);
                (x[1], x[5]) = halve(x[1], x[5], of_whole);
                (x[2], x[6]) = halve(x[2], x[6], of_whole);
                (x[3], x[7]) = halve(x[3], x[7], of_whole);
                (x[0], x[2]) = halve(x[0], x[2], of_halves);
                (x[1], x[3]) = halve(x[1], x[3], of_halves);
                (x[4], x[6]) = halve_second(x[4], x[6], of_halves);
                (x[5], x[7]) = halve_second(x[5], x[7], of_halves);
                (x[0], x[1]) = halve(x[0], x[1], of_quarters[0]);
                (x[2], x[3]) = halve_second(x[2], x[3], of_quarters[0]);
                (x[4], x[5]) = halve(x[4], x[5], of_quarters[1]);
                (x[6], x[7]) = halve_second(x[6], x[7], of_quarters[1]);
            },
        );
        if swept.is_none() {
            return;
        }
        block += 1;
    }
}

/// The butterfly of radix 2: `a` ± `twiddle` `b`.
#[inline(always)]
fn halve<T: Real>(a: Value<T>, b: Value<T>, twiddle: Complex<T>) -> (Value<T>, Value<T>) {
    let turned = b.times(twiddle);
    (a + turned, a - turned)
}

/// [`halve`] for the second of two sibling blocks, whose factor is −i times the first's `twiddle`.
#[inline(always)]
fn halve_second<T: Real>(a: Value<T>, b: Value<T>, twiddle: Complex<T>) -> (Value<T>, Value<T>) {
    let turned = b.times(twiddle);
    (a.minus_i(turned), a.plus_i(turned))
}

/// Exchanges each element with the one whose index has the same bits in reverse. One reversal
/// serves the four indices that differ only in their first and last bit.
#[inline(never)]
fn sort<T: Real>(work: &[Slot<T, Scalar>]) {
    let pairs = work.as_chunks::<2>().0;
    let (low, high) = pairs.split_at(pairs.len() / 2);
    let Some(high) = high.get(..low.len()) else { return };
    let exchange = |a: &Slot<T, Scalar>, b: &Slot<T, Scalar>| a.set(b.replace(a.get()));
    for (i, (own_low, own_high)) in low.iter().zip(high).enumerate() {
        let j = reverse_bits(i, low.len());
        if j >= low.len() {
            return;
        }
        exchange(&own_low[1], &high[j][0]);
        if i < j {
            exchange(&own_low[0], &low[j][0]);
            exchange(&own_high[1], &high[j][1]);
        }
    }
}
