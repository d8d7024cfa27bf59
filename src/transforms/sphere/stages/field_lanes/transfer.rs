//! Moving numbers between the caller's arrays, of precision `T`, and vectors of fields, of precision `R`.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::Simd;

use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack, overlapping_starts};
use crate::support::disjoint::Disjoint;

/// Where `len` numbers of each field in a vector lie: number i of lane j at first + i step + j field.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub first: usize,
    pub len: usize,
    pub step: usize,
    pub field: usize,
}

impl Stretch {
    /// The places from the first number to past the last, with so many `lanes`. There is at least one.
    #[inline(always)]
    fn span(self, lanes: usize) -> Range<usize> {
        self.first..self.first + (self.len - 1) * self.step + (lanes - 1) * self.field + 1
    }

    /// Gives `put` each number of the stretch, as a vector. It may give some twice.
    #[inline(always)]
    pub fn gather<T: Real, R: Real, S: Simd>(
        self,
        simd: S,
        values: &[T],
        mut put: impl FnMut(usize, Pack<R, S>),
    ) {
        let (Self { len, step, field, .. }, lanes) = (self, Pack::<R, S>::LANES);
        if len == 0 {
            return;
        }
        let values = &values[self.span(lanes)];
        if field == 1 {
            for i in 0..len {
                // SAFETY: these are the lanes of number i, which the span holds.
                let own = unsafe { values.get_unchecked(i * step..i * step + lanes) };
                put(i, Pack::load_from(simd, own));
            }
        } else if step == 1 && len >= lanes {
            for i in overlapping_starts(len, lanes) {
                let mut tile = [Pack::zero(simd); MAX_LANES];
                for (lane, row) in tile[..lanes].iter_mut().enumerate() {
                    let start = i + lane * field;
                    // SAFETY: these are numbers of one lane, up to at most its last.
                    *row = Pack::load_from(simd, unsafe {
                        values.get_unchecked(start..start + lanes)
                    });
                }
                Pack::transpose(&mut tile);
                for (j, &column) in tile[..lanes].iter().enumerate() {
                    put(i + j, column);
                }
            }
        } else {
            for i in 0..len {
                let mut pack = Pack::<R, S>::zero(simd);
                for (lane, value) in pack.lanes_mut().iter_mut().enumerate() {
                    *value = values[i * step + lane * field].convert();
                }
                put(i, pack);
            }
        }
    }

    /// Sets each number of the stretch to the vector that `get` gives for it.
    ///
    /// # Safety
    /// Nothing else may use these numbers meanwhile.
    #[inline(always)]
    pub unsafe fn scatter<T: Real, R: Real, S: Simd>(
        self,
        simd: S,
        values: Disjoint<T>,
        get: impl Fn(usize) -> Pack<R, S>,
    ) {
        let (Self { len, step, field, .. }, lanes) = (self, Pack::<R, S>::LANES);
        if len == 0 {
            return;
        }
        let first = values.pointer(self.span(lanes));
        // SAFETY: each use below is for adjacent numbers of the stretch, which the caller holds alone.
        let piece =
            |start: usize| unsafe { core::slice::from_raw_parts_mut(first.add(start), lanes) };
        if field == 1 {
            for i in 0..len {
                get(i).store_as(piece(i * step));
            }
        } else if step == 1 && len >= lanes {
            for i in overlapping_starts(len, lanes) {
                let mut tile = [Pack::zero(simd); MAX_LANES];
                for (j, column) in tile[..lanes].iter_mut().enumerate() {
                    *column = get(i + j);
                }
                Pack::transpose(&mut tile);
                for (lane, row) in tile[..lanes].iter().enumerate() {
                    row.store_as(piece(i + lane * field));
                }
            }
        } else {
            for i in 0..len {
                for (lane, value) in get(i).lanes().iter().enumerate() {
                    // SAFETY: the caller's promise, and the span holds it.
                    unsafe { *first.add(i * step + lane * field) = value.convert() };
                }
            }
        }
    }
}

/// Gives `put` the reals 2n and 2n + 1 of each pair. The first of them lie `at` a stretch, and the second
/// are a `part` further on.
#[inline(always)]
pub(super) fn read_pairs<T: Real, R: Real, S: Simd>(
    simd: S,
    values: &[T],
    at: Stretch,
    part: usize,
    mut put: impl FnMut(usize, Pack<R, S>),
) {
    let lanes = Pack::<R, S>::LANES;
    if part == 1 && at.field == 2 {
        for n in 0..at.len {
            let pairs = &values[at.first + n * at.step..][..2 * lanes];
            let (re, im) =
                Pack::load_from(simd, pairs).unzip(Pack::load_from(simd, &pairs[lanes..]));
            put(2 * n, re);
            put(2 * n + 1, im);
        }
        return;
    }
    let (stretches, at) = in_stretches(at, part);
    for own in 0..stretches {
        Stretch { first: at.first + own * part, ..at }.gather(
            simd,
            values,
            #[inline(always)]
            |i, value| put(stretches * i + own, value),
        );
    }
}

/// The reverse of [`read_pairs`].
///
/// # Safety
/// Nothing else may use these pairs meanwhile.
#[inline(always)]
pub(super) unsafe fn write_pairs<T: Real, R: Real, S: Simd>(
    simd: S,
    values: Disjoint<T>,
    at: Stretch,
    part: usize,
    get: impl Fn(usize) -> Pack<R, S>,
) {
    let lanes = Pack::<R, S>::LANES;
    if part == 1 && at.field == 2 {
        for n in 0..at.len {
            let first = at.first + n * at.step;
            // SAFETY: the caller's promise.
            let pairs = unsafe { values.piece(first..first + 2 * lanes) };
            let (low, high) = get(2 * n).zip(get(2 * n + 1));
            low.store_as(pairs);
            high.store_as(&mut pairs[lanes..]);
        }
        return;
    }
    let (stretches, at) = in_stretches(at, part);
    for own in 0..stretches {
        // SAFETY: the caller's promise.
        unsafe {
            Stretch { first: at.first + own * part, ..at }.scatter(
                simd,
                values,
                #[inline(always)]
                |i| get(stretches * i + own),
            );
        }
    }
}

/// Pairs as one stretch of reals if they follow one another, and else as two: how many, and the first.
#[inline(always)]
fn in_stretches(at: Stretch, part: usize) -> (usize, Stretch) {
    match (part, at.step) {
        (1, 2) => (1, Stretch { len: 2 * at.len, step: 1, ..at }),
        _ => (2, at),
    }
}
