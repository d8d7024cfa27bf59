//! The kernels of one stage of the columns' transform, by the method of
//! [`stages`](crate::kernels::fft::stages). A radix that is a power of two leaves its outputs in
//! bit-reversed order.
//!
//! They take pointers, since checking slices would cost as much as a short transform does.

#![allow(unsafe_code)]

use pulp::Simd;

use super::short;
use crate::kernels::fft::radices::reverse_bits;
use crate::kernels::simd::{Codelet, Element, Pack};
use crate::{Complex, Real};

/// An element's place: a vector of real parts and one of imaginary parts, or as many complex numbers.
pub(super) type Place<T, S> = [<T as crate::kernels::simd::Vectorised>::Vector<S>; 2];

/// The leg that takes an `output` of a butterfly of this `radix`. It is its own inverse.
#[inline(always)]
pub(super) const fn leg_of(output: usize, radix: usize) -> usize {
    if radix.is_power_of_two() { reverse_bits(output, radix) } else { output }
}

/// `x`, or its conjugate if the `sign` is −1. Conjugating input and output reverses a transform.
#[inline(always)]
pub(super) fn signed<T: Real, S: Simd>(x: Element<T, S>, sign: T) -> Element<T, S> {
    Element { re: x.re, im: x.im * Pack::splat(x.re.simd, sign) }
}

/// The first stage on one strip of columns, with radix × `stride` rows.
#[derive(Clone, Copy)]
pub(super) struct FirstStage<T> {
    /// Row j starts at `input` + j `columns`, and a vector's worth must be readable there. But the
    /// last row is read from `last_row`.
    pub input: *const Complex<T>,
    pub last_row: *const Complex<T>,
    pub columns: usize,
    /// Row j goes to element j `strips`. That may be where it is read from.
    pub work: *mut T,
    pub strips: usize,
    pub stride: usize,
}

pub(super) struct First<const R: usize>;

impl<T: Real, const R: usize> Codelet<FirstStage<T>> for First<R> {
    #[inline(always)]
    unsafe fn run<S: Simd>(simd: S, stage: &FirstStage<T>) {
        // SAFETY: the caller's promise.
        unsafe { Self::run_signed(simd, stage, T::one()) }
    }
}

impl<const R: usize> First<R> {
    /// [`Codelet::run`] on the [`signed`] input.
    #[inline(always)]
    pub unsafe fn run_signed<T: Real, S: Simd>(simd: S, stage: &FirstStage<T>, sign: T) {
        let FirstStage { mut input, last_row, columns, work, strips, stride } = *stage;
        let mut work = work.cast::<Place<T, S>>();
        let (from_leg, to_leg) = (stride * columns, stride * strips);
        for remaining in (0..stride).rev() {
            short::transform::<T, S, R>(
                simd,
                #[inline(always)]
                |leg| {
                    let is_last = leg == R - 1 && remaining == 0;
                    let row = if is_last { last_row } else { input.wrapping_add(leg * from_leg) };
                    // SAFETY: it is one of the stage's rows.
                    let parts = unsafe { row.cast::<Place<T, S>>().read_unaligned() };
                    signed(Element::unzipped(simd, parts), sign)
                },
                |_| None,
                #[inline(always)]
                // SAFETY: the same.
                |k, x| unsafe {
                    work.add(leg_of(k, R) * to_leg).write_unaligned([x.re.raw, x.im.raw])
                },
            );
            (input, work) = (input.wrapping_add(columns), work.wrapping_add(strips));
        }
    }
}

/// A later stage, in place.
pub(super) struct LaterStage<T> {
    /// So many `blocks`, each of radix × `stride` elements.
    pub work: *mut T,
    pub blocks: usize,
    pub stride: usize,
    /// For each block, the factors of its legs from 1 on.
    pub twiddles: *const Complex<T>,
}

/// With `IS_LAST`, the stride must be 1.
pub(super) struct Later<const R: usize, const IS_LAST: bool>;

impl<T: Real, const R: usize, const IS_LAST: bool> Codelet<LaterStage<T>> for Later<R, IS_LAST> {
    #[inline(always)]
    unsafe fn run<S: Simd>(simd: S, stage: &LaterStage<T>) {
        let LaterStage { work, blocks, stride, mut twiddles } = *stage;
        let (mut work, stride) = (work.cast::<Place<T, S>>(), if IS_LAST { 1 } else { stride });
        for _ in 0..blocks {
            for _ in 0..stride {
                short::transform::<T, S, R>(
                    simd,
                    #[inline(always)]
                    // SAFETY: the leg is one of a block's.
                    |leg| Element::new(simd, unsafe { work.add(leg * stride).read_unaligned() }),
                    #[inline(always)]
                    |leg| {
                        // SAFETY: each leg but the first has a factor.
                        let Complex { re, im } =
                            unsafe { twiddles.add(leg.checked_sub(1)?).read() };
                        Some(Element { re: Pack::splat(simd, re), im: Pack::splat(simd, im) })
                    },
                    #[inline(always)]
                    // SAFETY: the same.
                    |k, x| unsafe {
                        work.add(leg_of(k, R) * stride).write_unaligned([x.re.raw, x.im.raw])
                    },
                );
                work = work.wrapping_add(1);
            }
            (work, twiddles) = (work.wrapping_add((R - 1) * stride), twiddles.wrapping_add(R - 1));
        }
    }
}
