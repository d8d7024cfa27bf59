//! The FFT of one series on one pair of rings: between its quads, where they lie, and the two rings.

#![allow(unsafe_code)]

use super::ends::{FromRings, Quads, ToRings, Weighted};
use super::spectra::FieldSpectra;
use crate::Real;
use crate::kernels::fft::{InPlace, LaneFft, Sink, Source};
use crate::kernels::simd::PrefetchQueue;

/// The FFT of pairs that are alike, and the places of its elements.
pub(super) struct PairFft<'a, R> {
    spectra: &'a FieldSpectra<'a, R>,
    pub fft: &'a LaneFft<'a, R>,
    /// The orders of the pairs.
    orders: usize,
    /// For each element of the work, the reals before it in a series of a pair. Frequencies without an
    /// order go to the quad after the last. It is empty if orders alias.
    offsets: &'a [u32],
    /// The bytes of the next pair's spectra that are fetched for each point.
    fetched: usize,
}

/// One series on one pair, whose rings are `weight` times E ± `cosine` O.
#[derive(Clone, Copy)]
pub(super) struct PairSeries<R> {
    pub pair: usize,
    pub series: usize,
    pub weight: R,
    pub cosine: R,
}

impl<'a, R: Real> PairFft<'a, R> {
    /// For synthesis on pairs with so many `orders`, or for its `adjoint`. The `room` has an entry for
    /// each point.
    pub fn new(
        spectra: &'a FieldSpectra<'a, R>,
        fft: &'a LaneFft<'a, R>,
        orders: usize,
        adjoint: bool,
        room: &'a mut [u32],
    ) -> Self {
        let (positions, half) = (fft.positions(), spectra.vectors.quad() / 2);
        let (points, stride) = (positions.len(), spectra.order_stride);
        if 2 * orders > points + 1 {
            return Self { spectra, fft, orders, offsets: &[], fetched: 0 };
        }
        let offsets = &mut room[..points];
        offsets.fill((orders * stride) as u32);
        for order in 0..orders {
            // At order 0 the two are one, and the first element stands for both.
            for (element, frequency) in frequencies(order, points).into_iter().enumerate().rev() {
                let number = if adjoint { positions[frequency] as usize } else { frequency };
                offsets[number] = (order * stride + element * half) as u32;
            }
        }
        let fetched = (orders * spectra.series_stride * size_of::<R>()).div_ceil(points);
        Self { spectra, fft, orders, offsets, fetched }
    }

    /// Whether some orders share a frequency. Then the rings must be in the work.
    pub fn aliases(&self) -> bool {
        self.offsets.is_empty()
    }

    /// The quads of `one` series, with the spare one.
    #[inline(always)]
    fn quads(&self, one: PairSeries<R>) -> Quads<'a, R> {
        let Self { spectra, orders, offsets, .. } = *self;
        let [first, spare] = [0, orders].map(|order| spectra.place(one.pair, order, one.series));
        let first = spectra.values.pointer(first..spare + spectra.vectors.quad());
        // Each series fetches its share of the next pair.
        let next = spectra.place(one.pair + 1, 0, 0) + one.series * orders * spectra.series_stride;
        Quads { first, offsets, ahead: (spectra.values.address(next).addr(), self.fetched) }
    }

    /// Gives the northern and the southern ring of `one` series to the `rings`, as real and imaginary parts.
    ///
    /// # Safety
    /// Nothing else may use the pair meanwhile.
    pub unsafe fn synthesis(
        &self,
        one: PairSeries<R>,
        rings: impl Sink<R>,
        work: &mut [R],
        queue: &mut PrefetchQueue,
    ) {
        let (Self { spectra, fft, orders, .. }, PairSeries { pair, series, weight, cosine }) =
            (self, one);
        let level = spectra.vectors.level;
        if !self.aliases() {
            // SAFETY: the caller's promise.
            unsafe { spectra.quad(pair, *orders, series) }.fill(R::zero());
            let ends = (Weighted { source: self.quads(one), weight }, ToRings { rings, cosine });
            return fft.forward_between(level, ends, work, queue);
        }
        let (points, half) = (fft.positions().len(), spectra.vectors.quad() / 2);
        work[..points * half].fill(R::zero());
        for order in 0..*orders {
            // SAFETY: the caller's promise.
            let elements = unsafe { spectra.quad(pair, order, series) }.chunks_exact(half);
            for (frequency, element) in
                frequencies(order, points).into_iter().zip(elements).take(order + 1)
            {
                let sums = &mut work[frequency * half..][..half];
                sums.iter_mut().zip(element).for_each(|(sum, &value)| *sum += weight * value);
            }
        }
        fft.forward_between(level, (InPlace, ToRings { rings: InPlace, cosine }), work, queue);
    }

    /// Half the adjoint of [`Self::synthesis`].
    ///
    /// # Safety
    /// As there.
    pub unsafe fn analysis(
        &self,
        one: PairSeries<R>,
        rings: impl Source<R>,
        work: &mut [R],
        queue: &mut PrefetchQueue,
    ) {
        let (Self { spectra, fft, orders, .. }, PairSeries { pair, series, weight, cosine }) =
            (self, one);
        let (level, half) = (spectra.vectors.level, spectra.vectors.quad() / 2);
        let even = weight * R::from_f64(0.5);
        let odd = even * cosine;
        if !self.aliases() {
            fft.forward_between(
                level,
                (FromRings { rings, even, odd }, self.quads(one)),
                work,
                queue,
            );
            // SAFETY: the caller's promise.
            return unsafe { spectra.quad(pair, 0, series) }.copy_within(..half, half);
        }
        fft.forward_between(level, (FromRings { rings: InPlace, even, odd }, InPlace), work, queue);
        let positions = fft.positions();
        for order in 0..*orders {
            // SAFETY: the caller's promise.
            let elements = unsafe { spectra.quad(pair, order, series) }.chunks_exact_mut(half);
            for (frequency, element) in
                frequencies(order, positions.len()).into_iter().zip(elements)
            {
                element.copy_from_slice(&work[positions[frequency] as usize * half..][..half]);
            }
        }
    }
}

/// The frequencies of an `order`'s two elements, on a ring of so many `points`.
#[inline(always)]
fn frequencies(order: usize, points: usize) -> [usize; 2] {
    let own = if order < points { order } else { order % points };
    [own, if own == 0 { 0 } else { points - own }]
}
