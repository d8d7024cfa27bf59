//! Real transforms from complex ones (Cooley, Lewis and Welch 1970, "The fast Fourier transform
//! algorithm: programming considerations in the calculation of sine, cosine and Laplace transforms").
//!
//! For n = 2h, let Z be the transform of zⱼ = x₂ⱼ + i x₂ⱼ₊₁, and Z′ₖ the conjugate of Zₕ₋ₖ. Then
//! 2Xₖ = (Zₖ + Z′ₖ) − i exp(−2πi k/n) (Zₖ − Z′ₖ). The same formula takes X, reversed, to 2Z, reversed,
//! and a forward transform of reversed data is a backward transform.

use pulp::{Simd, WithSimd};

use super::Direction;
use crate::kernels::simd::{Element, Pack, Slot, slots};
use crate::{Complex, Real};

/// Applies the formula to bins k and h − k, with `root` = exp(−2πi k/n). They may be one bin.
#[inline(always)]
pub(super) fn combine<T: Real, S: Simd>(
    simd: S,
    direction: Direction,
    [low, high]: [&Slot<T, S>; 2],
    root: Complex<T>,
) {
    let root = Element { re: Pack::splat(simd, root.re), im: Pack::splat(simd, root.im) };
    let [a, b] = combined(direction, [Element::load(simd, low), Element::load(simd, high)], root);
    a.store(low);
    b.store(high);
}

/// [`combine`] in registers.
#[inline(always)]
pub(super) fn combined<T: Real, S: Simd>(
    direction: Direction,
    [low, high]: [Element<T, S>; 2],
    root: Element<T, S>,
) -> [Element<T, S>; 2] {
    let (a, b, scale) = match direction {
        Direction::Forward => (low, high, T::from_f64(0.5)),
        Direction::Backward => (high, low, T::one()),
    };
    let even = Element { re: a.re + b.re, im: a.im - b.im }.scaled(scale);
    let odd = Element { re: a.re - b.re, im: a.im + b.im }.turned(root);
    let scale = Pack::splat(root.re.simd, scale);
    [
        Element { re: odd.im.mul_add(scale, even.re), im: (-odd.re).mul_add(scale, even.im) },
        Element { re: (-odd.im).mul_add(scale, even.re), im: (-odd.re).mul_add(scale, -even.im) },
    ]
}

/// The formula at k = 0, where X₀ and Xₕ are real and share an element. It serves both directions.
#[inline(always)]
pub(super) fn combine_ends<T: Real, S: Simd>(simd: S, slot: &Slot<T, S>) {
    let Element::<T, S> { re, im } = Element::load(simd, slot);
    Element { re: re + im, im: re - im }.store(slot);
}

/// Turns the complex transform Z into the real one's bins X, both at `positions`. Xₕ is left as the
/// imaginary part of X₀.
pub(super) struct FinishForward<'a, T> {
    pub work: &'a mut [T],
    pub positions: &'a [u32],
    pub roots: &'a [Complex<T>],
}

impl<T: Real> WithSimd for FinishForward<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let work = slots::<T, S>(self.work);
        combine_ends::<T, S>(simd, &work[0]);
        let pairs = self.positions[1..].iter().zip(self.positions.iter().rev());
        for ((&low, &high), &root) in pairs.zip(&self.roots[1..]) {
            combine(simd, Direction::Forward, [&work[low as usize], &work[high as usize]], root);
        }
    }
}

/// Turns the bins X₀ … Xₕ, with h = `half`, into the sequence whose forward transform is n z.
pub(super) struct PrepareBackward<'a, T> {
    pub work: &'a mut [T],
    pub half: usize,
    pub roots: &'a [Complex<T>],
}

impl<T: Real> WithSimd for PrepareBackward<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let work = slots::<T, S>(self.work);
        work[0].set([work[0].get()[0], work[self.half].get()[0]]);
        combine_ends::<T, S>(simd, &work[0]);
        let inner = &work[1..self.half];
        for ((low, high), &root) in inner.iter().zip(inner.iter().rev()).zip(&self.roots[1..]) {
            combine(simd, Direction::Backward, [low, high], root);
        }
    }
}

/// From the first half of a spectrum of odd `len` to the whole of it, reversed.
pub(super) struct Mirror<'a, T> {
    pub work: &'a mut [T],
    pub len: usize,
}

impl<T: Real> WithSimd for Mirror<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let work = slots::<T, S>(self.work);
        Element::<T, S> { re: Element::load(simd, &work[0]).re, ..Element::zero(simd) }
            .store(&work[0]);
        let (lower, upper) = work[1..self.len].split_at(self.len / 2);
        for (low, high) in lower.iter().zip(upper.iter().rev()) {
            let bin = Element::<T, S>::load(simd, low);
            bin.store(high);
            bin.conj().store(low);
        }
    }
}
