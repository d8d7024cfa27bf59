//! What the first stage of a pair's FFT reads, and what its last stage writes.

#![allow(unsafe_code)]

use pulp::Simd;

use crate::Real;
use crate::kernels::fft::{Sink, Source};
use crate::kernels::simd::{Element, Pack, Slot, prefetch_line};

/// The quads of one series on one pair, which are held alone. Each of the `offsets` leads from the `first`
/// real to an element among them, and there is one for each point.
#[derive(Clone, Copy)]
pub(super) struct Quads<'a, R> {
    pub first: *mut R,
    pub offsets: &'a [u32],
    /// The address of what is fetched meanwhile, and the bytes of it for each point. Memory serves
    /// consecutive lines far better than those of one series.
    pub ahead: (usize, usize),
}

impl<R: Real> Quads<'_, R> {
    #[inline(always)]
    fn slot<S: Simd>(&self, number: usize) -> &Slot<R, S> {
        debug_assert!(number < self.offsets.len());
        // SAFETY: an FFT asks only for its own points.
        let offset = unsafe { *self.offsets.get_unchecked(number) } as usize;
        prefetch_line(self.ahead.0.wrapping_add(number * self.ahead.1));
        // SAFETY: see above.
        unsafe { &*self.first.add(offset).cast() }
    }
}

impl<R: Real> Source<R> for Quads<'_, R> {
    const FETCHES: bool = true;

    #[inline(always)]
    fn load<S: Simd>(self, simd: S, j: usize, _: &Slot<R, S>) -> Element<R, S> {
        Element::load(simd, self.slot::<S>(j))
    }
}

impl<R: Real> Sink<R> for Quads<'_, R> {
    const FETCHES: bool = true;

    #[inline(always)]
    fn store<S: Simd>(self, value: Element<R, S>, position: usize, _: &Slot<R, S>) {
        value.store(self.slot::<S>(position));
    }
}

/// A pair's two rings in a grid whose fields are adjacent, as the real and the imaginary parts. They are
/// held alone if they are written. Each of the `offsets` leads from the first of either to a vector of
/// fields at a point, and there is one for each point.
#[derive(Clone, Copy)]
pub(super) struct GridRings<'a, R> {
    pub first: [*mut R; 2],
    pub offsets: &'a [u32],
    /// The address of a ring that is fetched meanwhile.
    pub ahead: usize,
}

impl<R: Real> GridRings<'_, R> {
    #[inline(always)]
    fn vectors<S: Simd>(&self, number: usize) -> [*mut R::Vector<S>; 2] {
        debug_assert!(number < self.offsets.len());
        // SAFETY: an FFT asks only for its own points.
        let offset = unsafe { *self.offsets.get_unchecked(number) } as usize;
        prefetch_line(self.ahead.wrapping_add(offset * size_of::<R>()));
        [self.first[0].wrapping_add(offset).cast(), self.first[1].wrapping_add(offset).cast()]
    }
}

impl<R: Real> Source<R> for GridRings<'_, R> {
    const FETCHES: bool = true;

    #[inline(always)]
    fn load<S: Simd>(self, simd: S, j: usize, _: &Slot<R, S>) -> Element<R, S> {
        let [north, south] = self.vectors::<S>(j);
        // SAFETY: see above.
        Element::new(simd, unsafe { [north.read_unaligned(), south.read_unaligned()] })
    }
}

impl<R: Real> Sink<R> for GridRings<'_, R> {
    const FETCHES: bool = true;

    #[inline(always)]
    fn store<S: Simd>(self, value: Element<R, S>, position: usize, _: &Slot<R, S>) {
        let [north, south] = self.vectors::<S>(position);
        // SAFETY: see above.
        unsafe {
            north.write_unaligned(value.re.raw);
            south.write_unaligned(value.im.raw);
        }
    }
}

/// A `source` times a `weight`.
#[derive(Clone, Copy)]
pub(super) struct Weighted<I, R> {
    pub source: I,
    pub weight: R,
}

impl<R: Real, I: Source<R>> Source<R> for Weighted<I, R> {
    const FETCHES: bool = I::FETCHES;

    #[inline(always)]
    fn load<S: Simd>(self, simd: S, j: usize, slot: &Slot<R, S>) -> Element<R, S> {
        self.source.load(simd, j, slot).scaled(self.weight)
    }
}

/// From E + i O to the two `rings`, which are E ± `cosine` O.
#[derive(Clone, Copy)]
pub(super) struct ToRings<O, R> {
    pub rings: O,
    pub cosine: R,
}

impl<R: Real, O: Sink<R>> Sink<R> for ToRings<O, R> {
    const FETCHES: bool = O::FETCHES;

    #[inline(always)]
    fn store<S: Simd>(self, Element { re, im }: Element<R, S>, position: usize, slot: &Slot<R, S>) {
        let cosine = Pack::splat(re.simd, self.cosine);
        let value = Element { re: im.mul_add(cosine, re), im: (-im).mul_add(cosine, re) };
        self.rings.store(value, position, slot);
    }
}

/// From the two `rings` to their sum times `even`, plus i times their difference times `odd`.
#[derive(Clone, Copy)]
pub(super) struct FromRings<I, R> {
    pub rings: I,
    pub even: R,
    pub odd: R,
}

impl<R: Real, I: Source<R>> Source<R> for FromRings<I, R> {
    const FETCHES: bool = I::FETCHES;

    #[inline(always)]
    fn load<S: Simd>(self, simd: S, j: usize, slot: &Slot<R, S>) -> Element<R, S> {
        let Element { re: north, im: south } = self.rings.load(simd, j, slot);
        let (even, odd) = (Pack::splat(simd, self.even), Pack::splat(simd, self.odd));
        Element { re: south.mul_add(even, north * even), im: (-south).mul_add(odd, north * odd) }
    }
}
