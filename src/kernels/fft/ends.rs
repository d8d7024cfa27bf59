//! A transform whose first and last stage are joined with whatever brings the data and takes it away. A
//! stage is bound by its stores, so each copy that this saves is worth about as much as a stage.

#![allow(unsafe_code)]

use pulp::{Simd, WithSimd};

use super::butterfly::{butterfly, four, join_fours, roots};
use crate::kernels::simd::{Element, PrefetchQueue, Slot, slots};
use crate::{Complex, Real, SimdLevel};

/// Where a transform's input comes from.
pub(crate) trait Source<T: Real>: Copy {
    /// Whether it prefetches data of its own.
    const FETCHES: bool = false;

    /// Input number `j`, whose place in the work is the `slot`.
    fn load<S: Simd>(self, simd: S, j: usize, slot: &Slot<T, S>) -> Element<T, S>;
}

/// Where its output goes.
pub(crate) trait Sink<T: Real>: Copy {
    /// Whether it prefetches data of its own.
    const FETCHES: bool = false;

    /// Takes the `value` that would be left at a `position` of the work, which is the `slot`.
    fn store<S: Simd>(self, value: Element<T, S>, position: usize, slot: &Slot<T, S>);
}

/// The work itself.
#[derive(Clone, Copy)]
pub(crate) struct InPlace;

impl<T: Real> Source<T> for InPlace {
    #[inline(always)]
    fn load<S: Simd>(self, simd: S, _: usize, slot: &Slot<T, S>) -> Element<T, S> {
        Element::load(simd, slot)
    }
}

impl<T: Real> Sink<T> for InPlace {
    #[inline(always)]
    fn store<S: Simd>(self, value: Element<T, S>, _: usize, slot: &Slot<T, S>) {
        value.store(slot);
    }
}

/// One stage on some consecutive blocks, each of `radix` legs of `stride` elements.
pub(super) struct JoinedPass<'a, 'q, T, I, O> {
    pub source: I,
    pub sink: O,
    pub stride: usize,
    /// The position of the first block.
    pub first: usize,
    /// For each block, the factors of its legs from 1 on.
    pub twiddles: &'a [Complex<T>],
    pub blocks: &'a mut [T],
    /// What to fetch meanwhile, unless the source or the sink has its own traffic.
    pub queue: &'a mut PrefetchQueue<'q>,
}

/// Whether a [`JoinedPass`] can be the first stage with this `radix`.
pub(super) fn can_start(radix: usize) -> bool {
    matches!(radix, 4 | 8)
}

/// Whether it can be a later one.
pub(super) fn can_follow(radix: usize) -> bool {
    matches!(radix, 3 | 4 | 5 | 8)
}

/// Where a stage stands among the others. The first has no twiddle factors, and the last a stride of 1.
const FIRST: u8 = 0;
const BETWEEN: u8 = 1;
const LAST: u8 = 2;

impl<T: Real, I: Source<T>, O: Sink<T>> JoinedPass<'_, '_, T, I, O> {
    /// Runs as the first stage. With any other `radix` it only moves the data, and needs one block.
    #[inline(always)]
    pub fn start(self, level: SimdLevel, radix: usize) {
        match radix {
            4 => level.run(Unrolled::<_, 4, FIRST>(self)),
            8 => level.run(Unrolled::<_, 8, FIRST>(self)),
            _ => self.move_data(level),
        }
    }

    /// Only moves one block from the source to the sink.
    #[inline(always)]
    pub fn move_data(self, level: SimdLevel) {
        level.run(Unrolled::<_, 1, FIRST>(self));
    }

    /// Runs as a stage that is neither the first nor the last.
    #[inline(always)]
    pub fn go_on(self, level: SimdLevel, radix: usize) {
        self.follow::<BETWEEN>(level, radix);
    }

    /// Runs as the last stage.
    #[inline(always)]
    pub fn finish(self, level: SimdLevel, radix: usize) {
        self.follow::<LAST>(level, radix);
    }

    #[inline(always)]
    fn follow<const PLACE: u8>(self, level: SimdLevel, radix: usize) {
        match radix {
            3 => level.run(Unrolled::<_, 3, PLACE>(self)),
            4 => level.run(Unrolled::<_, 4, PLACE>(self)),
            5 => level.run(Unrolled::<_, 5, PLACE>(self)),
            _ => level.run(Unrolled::<_, 8, PLACE>(self)),
        }
    }
}

/// A pass whose radix `R` and `PLACE` are constants.
struct Unrolled<P, const R: usize, const PLACE: u8>(P);

impl<T: Real, I: Source<T>, O: Sink<T>, const R: usize, const PLACE: u8> WithSimd
    for Unrolled<JoinedPass<'_, '_, T, I, O>, R, PLACE>
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let JoinedPass { source, sink, stride, first, mut twiddles, blocks, queue } = self.0;
        let mut upcoming = *queue;
        let (mut blocks, roots) = (slots::<T, S>(blocks), roots::<T, R>());
        let (stride, mut first) = (if PLACE == LAST { 1 } else { stride }, first);
        let count = if PLACE == FIRST { 0 } else { R - 1 };
        assert!((1..=u32::MAX as usize / R).contains(&stride));
        while let (Some(block), Some(own)) =
            (blocks.split_off(..R * stride), twiddles.split_off(..count))
        {
            // A copy stays in registers, where there are enough.
            let mut factors = [Complex::default(); R];
            factors[1..=count].copy_from_slice(own);
            for i in 0..stride {
                // SAFETY: the block has R legs of this stride.
                let slot = |leg: usize| unsafe { block.get_unchecked(leg * stride + i) };
                let legs = Legs { simd, source, sink, first: first + i, stride, slot };
                legs.transform::<T, R>((PLACE != FIRST).then_some(&factors), &roots);
                if R > 1 && !(I::FETCHES || O::FETCHES) {
                    upcoming.step();
                }
            }
            first += R * stride;
        }
        *queue = upcoming;
    }
}

/// The elements of one butterfly.
struct Legs<S, I, O, F> {
    simd: S,
    source: I,
    sink: O,
    /// The position of the first, and the step to the next.
    first: usize,
    stride: usize,
    /// The place of each in the work.
    slot: F,
}

impl<S: Simd, I, O, F> Legs<S, I, O, F> {
    #[inline(always)]
    fn transform<'a, T: Real, const R: usize>(
        &self,
        factors: Option<&[Complex<T>; R]>,
        roots: &[Complex<T>; R],
    ) where
        I: Source<T>,
        O: Sink<T>,
        F: Fn(usize) -> &'a Slot<T, S>,
    {
        macro_rules! load {
            ($leg:expr) => {{
                let x =
                    self.source.load(self.simd, self.first + $leg * self.stride, (self.slot)($leg));
                match factors {
                    Some(factors) if $leg > 0 => x.times(factors[$leg % R]),
                    _ => x,
                }
            }};
        }
        let mut x = [Element::zero(self.simd); R];
        if R == 8 {
            // Half of the legs at a time, since all would fill the registers of AVX2.
            let even = four([load!(0), load!(2), load!(4), load!(6)]);
            join_fours(even, four([load!(1), load!(3), load!(5), load!(7)]), &mut x);
        } else {
            for (leg, x) in x.iter_mut().enumerate() {
                *x = load!(leg);
            }
            butterfly(&mut x, roots);
        }
        for k in 0..R {
            // Outputs that are half a butterfly apart are made together.
            let leg = if R.is_multiple_of(2) { k / 2 + k % 2 * (R / 2) } else { k };
            self.sink.store(x[leg], self.first + leg * self.stride, (self.slot)(leg));
        }
    }
}
