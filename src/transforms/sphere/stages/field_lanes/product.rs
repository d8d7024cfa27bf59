//! A panel of Legendre functions times quads, where those lie.
//!
//! This is the [block product](crate::kernels::block) for slots that are far apart, which saves
//! copying the spectra. Its tiles have as few as a dozen terms, so bounds are checked once.

#![allow(unsafe_code)]

use core::marker::PhantomData;

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::{LINE, Pack, prefetch_line};
use crate::support::disjoint::Disjoint;

/// A quad for each of some rings or steps, in each series.
#[derive(Clone, Copy)]
pub(super) struct PanelQuads<'a, R> {
    pub values: Disjoint<'a, R>,
    /// Where the first one starts.
    pub first: usize,
    /// The rings or steps, and the reals from one to the next.
    pub len: usize,
    pub stride: usize,
    /// The reals from one series to the next.
    pub series_stride: usize,
}

impl<R> PanelQuads<'_, R> {
    /// The first of them, after a check that all of so many `series` exist, with `quad` reals in each.
    #[inline(always)]
    fn checked(&self, series: usize, quad: usize) -> *mut R {
        let last = (self.len - 1) * self.stride + (series - 1) * self.series_stride;
        self.values.pointer(self.first..self.first + last + quad)
    }
}

/// From the quads `by_step` to those `by_ring`, or back if `transposed`.
pub(super) struct PanelProduct<'a, R> {
    /// `[step][ring]`, with `height` rings.
    pub panel: &'a [R],
    pub height: usize,
    pub series: usize,
    /// At least one of each. While this runs, nothing else may use them.
    pub by_step: PanelQuads<'a, R>,
    pub by_ring: PanelQuads<'a, R>,
    pub transposed: bool,
    /// Whether the product replaces its output, rather than being added to it.
    pub overwrite: bool,
    /// The reals from each quad `by_ring` to one that is fetched meanwhile.
    pub ahead: usize,
}

impl<R: Real> WithSimd for PanelProduct<'_, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if self.transposed {
            self.multiply::<S, true>(simd)
        } else {
            self.multiply::<S, false>(simd)
        }
    }
}

impl<R: Real> PanelProduct<'_, R> {
    #[inline(always)]
    fn multiply<S: Simd, const TRANSPOSED: bool>(self, simd: S) {
        let Self { panel, height, series, by_step, by_ring, overwrite, ahead, .. } = self;
        assert!(by_ring.len <= height && by_step.len * height <= panel.len());
        let (from, to) = if TRANSPOSED { (by_ring, by_step) } else { (by_step, by_ring) };
        let quad = 4 * Pack::<R, S>::LANES;
        let (input, output) = (from.checked(series, quad), to.checked(series, quad));
        for number in 0..series {
            let mut tiles = Tiles::<R, S, TRANSPOSED> {
                simd,
                entries: panel.as_ptr(),
                height,
                terms: from.len,
                input: input.wrapping_add(number * from.series_stride),
                input_stride: from.stride,
                output: output.wrapping_add(number * to.series_stride),
                output_stride: to.stride,
                left: to.len,
                overwrite,
                ahead: ahead * size_of::<R>(),
                borrow: PhantomData,
            };
            // SAFETY: the panel and both sets of quads were checked, and are held alone.
            unsafe {
                // Twelve sums leave AVX2 three registers for entries and one for the input. A tile of
                // one output waits for its own sums, so the last four go in twos.
                if S::REGISTER_COUNT >= 32 {
                    tiles.run::<6>(tiles.left / 6);
                } else {
                    tiles.run::<3>(
                        tiles.left / 3 - usize::from(tiles.left % 3 == 1 && tiles.left > 1),
                    );
                }
                tiles.run::<2>(tiles.left / 2);
                tiles.run::<1>(tiles.left);
            }
        }
    }
}

/// The product with one series, in progress.
struct Tiles<'a, R, S, const TRANSPOSED: bool> {
    simd: S,
    /// The first entry of the next output.
    entries: *const R,
    height: usize,
    terms: usize,
    input: *const R,
    input_stride: usize,
    /// The next output, of which so many are `left`.
    output: *mut R,
    output_stride: usize,
    left: usize,
    overwrite: bool,
    /// The bytes from a ring's quad to what is fetched.
    ahead: usize,
    borrow: PhantomData<&'a mut R>,
}

impl<R: Real, S: Simd, const TRANSPOSED: bool> Tiles<'_, R, S, TRANSPOSED> {
    /// Computes the next `count` tiles of `N` outputs.
    ///
    /// # Safety
    /// So many outputs are left, and all pointers stay within what was checked.
    #[inline(always)]
    unsafe fn run<const N: usize>(&mut self, count: usize) {
        let simd = self.simd;
        let lines = (4 * size_of::<R::Vector<S>>()).div_ceil(LINE);
        let (apart, term_stride) = if TRANSPOSED { (self.height, 1) } else { (1, self.height) };
        for _ in 0..count {
            let output = |i: usize| {
                self.output.wrapping_add(i * self.output_stride).cast::<[R::Vector<S>; 4]>()
            };
            let mut sums = [[Pack::<R, S>::zero(simd); 4]; N];
            for (i, sum) in sums.iter_mut().enumerate() {
                if !self.overwrite {
                    // SAFETY: the caller's promise.
                    let old = unsafe { &*output(i) };
                    sum.iter_mut().zip(old).for_each(|(sum, &old)| sum.raw = old);
                } else if !TRANSPOSED {
                    let next = output(i).addr().wrapping_add(self.ahead);
                    (0..lines).for_each(|line| prefetch_line(next.wrapping_add(line * LINE)));
                }
            }
            // Each tile of steps fetches one line of every ring's next quad.
            let ahead = self.ahead + self.left / N % lines * LINE;
            for term in 0..self.terms {
                // The rings nearest the equator have the largest terms, so they come last.
                let term = if TRANSPOSED { self.terms - 1 - term } else { term };
                let input = self.input.wrapping_add(term * self.input_stride);
                if TRANSPOSED {
                    prefetch_line(input.addr().wrapping_add(ahead));
                }
                let mut entries = [Pack::zero(simd); N];
                for (i, entry) in entries.iter_mut().enumerate() {
                    // SAFETY: the caller's promise.
                    *entry = Pack::splat(simd, unsafe {
                        *self.entries.add(term * term_stride + i * apart)
                    });
                }
                for part in 0..4 {
                    // SAFETY: the caller's promise.
                    let value = Pack::new(simd, unsafe { *input.cast::<R::Vector<S>>().add(part) });
                    for (sum, entry) in sums.iter_mut().zip(entries) {
                        sum[part] = entry.mul_add(value, sum[part]);
                    }
                }
            }
            for (i, sum) in sums.iter().enumerate() {
                // SAFETY: the caller's promise.
                unsafe { &mut *output(i) }
                    .iter_mut()
                    .zip(sum)
                    .for_each(|(raw, sum)| *raw = sum.raw);
            }
            self.entries = self.entries.wrapping_add(N * apart);
            self.output = self.output.wrapping_add(N * self.output_stride);
            self.left -= N;
        }
    }
}
