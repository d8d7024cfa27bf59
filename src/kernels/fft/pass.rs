//! One stage of butterflies over consecutive blocks.

use heapless::VecView;
use pulp::{Simd, WithSimd};

use super::butterfly::{butterfly, roots};
use super::radices::MAX_RADIX;
use super::scalar_pass::ScalarPass;
use crate::kernels::simd::{Element, Pack, PrefetchQueue, Slot, slots};
use crate::support::target::{MICROCONTROLLER, Processor};
use crate::{Complex, Real, SimdLevel};

/// Every radix up to this one has an unrolled butterfly, which needs no table of roots. Past it,
/// the legs no longer fit the registers and a loop is as fast, or they would take much flash.
pub(super) const MAX_UNROLLED: usize = max_unrolled(Processor::THIS);

/// [`MAX_UNROLLED`] on that `processor`.
pub(super) const fn max_unrolled(processor: Processor) -> usize {
    if processor.is_microcontroller() { 5 } else { 8 }
}

/// When the legs of a butterfly are multiplied by their twiddle factors.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Twiddle {
    Never,
    Before,
    After,
}

/// One stage on some blocks. A block is `radix` legs of `stride` consecutive elements, and a
/// butterfly takes one element from each leg.
pub(super) struct Pass<'a, 'b, T> {
    pub radix: usize,
    pub stride: usize,
    pub twiddle: Twiddle,
    /// For each block, the `radix` − 1 factors of its legs from 1 on.
    pub twiddles: &'a [Complex<T>],
    /// For a radix past [`MAX_UNROLLED`], its roots of unity other than 1, and their exponents.
    pub roots: &'a [Complex<T>],
    pub exponents: &'a [u32],
    /// The blocks, one after another. An element is a vector of real parts, then one of imaginary
    /// parts.
    pub blocks: &'a mut [T],
    pub queue: &'a mut PrefetchQueue<'b>,
}

impl<T: Real> Pass<'_, '_, T> {
    pub fn run(self, level: SimdLevel) {
        if MICROCONTROLLER {
            return match self.radix {
                ..=MAX_UNROLLED => self.run_scalar(),
                _ => level.run(AnyPrime(self)),
            };
        }
        match self.radix {
            2 => level.run(Unrolled::<T, 2>(self)),
            3 => level.run(Unrolled::<T, 3>(self)),
            4 => level.run(Unrolled::<T, 4>(self)),
            5 => level.run(Unrolled::<T, 5>(self)),
            7 => level.run(Unrolled::<T, 7>(self)),
            8 => level.run(Unrolled::<T, 8>(self)),
            _ => level.run(AnyPrime(self)),
        }
    }

    fn run_scalar(self) {
        let Self { radix, stride, twiddle, twiddles, blocks, .. } = self;
        let mut pass = ScalarPass { radix, stride, twiddles, blocks };
        pass.butterflies(twiddle == Twiddle::Before);
        if twiddle == Twiddle::After {
            pass.turn_legs();
        }
    }
}

/// A pass whose radix `R` is a constant, so that a butterfly stays in registers.
struct Unrolled<'a, 'b, T, const R: usize>(Pass<'a, 'b, T>);

impl<T: Real, const R: usize> WithSimd for Unrolled<'_, '_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // Vector code gets a loop for each case. Scalar code gains little by that, and gets one.
        match self.0.twiddle {
            twiddle if Pack::<T, S>::LANES == 1 => self.sweep(simd, twiddle),
            Twiddle::Never => self.sweep(simd, Twiddle::Never),
            Twiddle::Before => self.sweep(simd, Twiddle::Before),
            Twiddle::After => self.sweep(simd, Twiddle::After),
        }
    }
}

impl<T: Real, const R: usize> Unrolled<'_, '_, T, R> {
    #[inline(always)]
    fn sweep<S: Simd>(self, simd: S, twiddle: Twiddle) {
        let Pass { stride, twiddles, blocks, .. } = self.0;
        let roots = roots::<T, R>();
        let mut queue = *self.0.queue;
        let mut rest = slots::<T, S>(blocks);
        for twiddles in twiddles.chunks_exact(R - 1) {
            let mut legs = [rest; R];
            for leg in &mut legs {
                (*leg, rest) = rest.split_at(stride);
            }
            for i in 0..stride {
                let mut x = [Element::zero(simd); R];
                for (x, leg) in x.iter_mut().zip(&legs) {
                    *x = Element::load(simd, &leg[i]);
                }
                if twiddle == Twiddle::Before {
                    rotate(&mut x, twiddles);
                }
                butterfly(&mut x, &roots);
                if twiddle == Twiddle::After {
                    rotate(&mut x, twiddles);
                }
                for (x, leg) in x.iter().zip(&legs) {
                    x.store(&leg[i]);
                }
                if R > 2 && Pack::<T, S>::LANES > 1 {
                    queue.step();
                }
            }
        }
        *self.0.queue = queue;
    }
}

#[inline(always)]
fn rotate<T: Real, S: Simd, const R: usize>(x: &mut [Element<T, S>; R], twiddles: &[Complex<T>]) {
    for j in 1..R {
        x[j] = x[j].times(twiddles[j - 1]);
    }
}

/// The symmetric odd butterfly as a loop.
///
/// Inputs and outputs are visited in the order of the powers of a primitive root g. Input gᵃ meets
/// output gᵇ in root number a + b, so the inner loop slides along the table without reducing indices.
struct AnyPrime<'a, 'b, T>(Pass<'a, 'b, T>);

impl<T: Real> WithSimd for AnyPrime<'_, '_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        self.sweep(simd, &mut heapless::Vec::<_, { MAX_RADIX / 2 }>::new());
    }
}

impl<T: Real> AnyPrime<'_, '_, T> {
    #[inline(always)]
    fn sweep<S: Simd>(self, simd: S, folded: &mut VecView<LegPair<T, S>>) {
        let Pass { radix, stride, twiddle, twiddles, roots, exponents, blocks, queue } = self.0;
        let exponents = &exponents[..radix / 2];
        let blocks = slots::<T, S>(blocks).chunks_exact(radix * stride);
        for (block, twiddles) in blocks.zip(twiddles.chunks_exact(radix - 1)) {
            for i in 0..stride {
                let legs = Legs { slots: &block[i..], stride, twiddle, twiddles };
                let first = Element::load(simd, &block[i]);
                let mut total = first;
                folded.clear();
                for &j in exponents {
                    let (a, b) = (legs.load(simd, j as usize), legs.load(simd, radix - j as usize));
                    total = total + (a + b);
                    // The capacity covers every radix.
                    let _ = folded.push(LegPair { sum: a + b, difference: a - b });
                }
                total.store(&block[i]);
                let mut done = 0;
                while done < exponents.len() {
                    queue.step();
                    let (outputs, roots) = (&exponents[done..], &roots[done..]);
                    done += match outputs.len() {
                        2 | 4 => legs.finish::<2>(first, folded, roots, outputs),
                        _ => legs.finish::<3>(first, folded, roots, outputs),
                    };
                }
            }
        }
    }
}

/// The sum and the difference of legs j and p − j. pulp's vectors are only aligned as scalars, and
/// would straddle cache lines.
#[cfg_attr(target_arch = "x86_64", repr(align(64)))]
struct LegPair<T: Real, S: Simd> {
    sum: Element<T, S>,
    difference: Element<T, S>,
}

/// The legs of one butterfly. Leg 0 has no twiddle factor and is handled apart.
struct Legs<'a, T: Real, S: Simd> {
    slots: &'a [Slot<T, S>],
    stride: usize,
    twiddle: Twiddle,
    twiddles: &'a [Complex<T>],
}

impl<T: Real, S: Simd> Legs<'_, T, S> {
    #[inline(always)]
    fn load(&self, simd: S, leg: usize) -> Element<T, S> {
        let x = Element::load(simd, &self.slots[leg * self.stride]);
        if self.twiddle == Twiddle::Before { x.times(self.twiddles[leg - 1]) } else { x }
    }

    #[inline(always)]
    fn store(&self, leg: usize, x: Element<T, S>) {
        let x = if self.twiddle == Twiddle::After { x.times(self.twiddles[leg - 1]) } else { x };
        x.store(&self.slots[leg * self.stride]);
    }

    /// Sums and stores the first `N` of `outputs` and their mirror images; returns `N`.
    #[inline(always)]
    fn finish<const N: usize>(
        &self,
        first: Element<T, S>,
        folded: &[LegPair<T, S>],
        roots: &[Complex<T>],
        outputs: &[u32],
    ) -> usize {
        let mut cosines = [first; N];
        let mut sines = [Element::zero(first.re.simd); N];
        for (&LegPair { sum, difference }, roots) in folded.iter().zip(roots.windows(N)) {
            for n in 0..N {
                cosines[n] = cosines[n].plus_scaled(sum, roots[n].re);
            }
            for n in 0..N {
                sines[n] = sines[n].plus_scaled(difference, roots[n].im);
            }
        }
        for n in 0..N {
            let k = outputs[n] as usize;
            self.store(k, cosines[n].plus_i(sines[n]));
            self.store(self.twiddles.len() + 1 - k, cosines[n].minus_i(sines[n]));
        }
        N
    }
}
