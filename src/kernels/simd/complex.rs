//! One complex number in each lane.

use core::cell::Cell;
use core::ops::{Add, Sub};

use pulp::Simd;

use super::{Pack, Vectorised};
use crate::{Complex, Real};

/// An [`Element`] in memory: a vector of real parts, then one of imaginary parts.
pub(crate) type Slot<T, S> = Cell<[<T as Vectorised>::Vector<S>; 2]>;

/// Aligned `work` as elements. Cells let the legs of a butterfly be cut from one slice.
#[inline(always)]
pub(crate) fn slots<T: Real, S: Simd>(work: &mut [T]) -> &[Slot<T, S>] {
    Cell::from_mut(bytemuck::cast_slice_mut(work)).as_slice_of_cells()
}

/// One complex number in each lane, in registers.
#[derive(Clone, Copy)]
pub(crate) struct Element<T: Real, S: Simd> {
    pub re: Pack<T, S>,
    pub im: Pack<T, S>,
}

impl<T: Real, S: Simd> Element<T, S> {
    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        Self { re: Pack::zero(simd), im: Pack::zero(simd) }
    }

    #[inline(always)]
    pub fn new(simd: S, [re, im]: [T::Vector<S>; 2]) -> Self {
        Self { re: Pack::new(simd, re), im: Pack::new(simd, im) }
    }

    #[inline(always)]
    pub fn load(simd: S, slot: &Slot<T, S>) -> Self {
        Self::new(simd, slot.get())
    }

    #[inline(always)]
    pub fn store(self, slot: &Slot<T, S>) {
        slot.set([self.re.raw, self.im.raw]);
    }

    /// Consecutive complex numbers, given as their parts, in the lanes that
    /// [`pair_in_lane`](super::pair_in_lane) says.
    #[inline(always)]
    pub fn unzipped(simd: S, [low, high]: [T::Vector<S>; 2]) -> Self {
        let (re, im) = Pack::new(simd, low).unzip_any_order(Pack::new(simd, high));
        Self { re, im }
    }

    /// The inverse of [`Self::unzipped`].
    #[inline(always)]
    pub fn zipped(self) -> [T::Vector<S>; 2] {
        let (low, high) = self.re.zip_any_order(self.im);
        [low.raw, high.raw]
    }

    /// [`Self::unzipped`] of the first `LANES` of `values`.
    #[inline(always)]
    pub fn read(simd: S, values: &[Complex<T>]) -> Self {
        let bytes = bytemuck::cast_slice(&values[..Pack::<T, S>::LANES]);
        Self::unzipped(simd, bytemuck::pod_read_unaligned(bytes))
    }

    /// The inverse of [`Self::read`].
    #[inline(always)]
    pub fn write(self, values: &mut [Complex<T>]) {
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut values[..Pack::<T, S>::LANES]);
        bytes.copy_from_slice(bytemuck::bytes_of(&self.zipped()));
    }

    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { re: self.re.reversed(), im: self.im.reversed() }
    }

    #[inline(always)]
    fn splat(self, value: T) -> Pack<T, S> {
        Pack::splat(self.re.simd, value)
    }

    /// `self * factor`, with one complex `factor` for all lanes.
    #[inline(always)]
    pub fn times(self, factor: Complex<T>) -> Self {
        self.turned(Self { re: self.splat(factor.re), im: self.splat(factor.im) })
    }

    /// `self * factor`, where each lane has its own complex factor.
    #[inline(always)]
    pub fn turned(self, factor: Self) -> Self {
        let Self { re, im } = factor;
        Self { re: (-self.im).mul_add(im, self.re * re), im: self.im.mul_add(re, self.re * im) }
    }

    /// `self + other * factor`, lane by lane.
    #[inline(always)]
    pub fn plus_turned(self, other: Self, factor: Self) -> Self {
        Self {
            re: other.re.mul_add(factor.re, (-other.im).mul_add(factor.im, self.re)),
            im: other.im.mul_add(factor.re, other.re.mul_add(factor.im, self.im)),
        }
    }

    /// `self * factor`, with one real `factor` for all lanes.
    #[inline(always)]
    pub fn scaled(self, factor: T) -> Self {
        Self { re: self.re * self.splat(factor), im: self.im * self.splat(factor) }
    }

    #[inline(always)]
    pub fn conj(self) -> Self {
        Self { re: self.re, im: -self.im }
    }

    /// `i * self`.
    #[inline(always)]
    pub fn times_i(self) -> Self {
        Self { re: -self.im, im: self.re }
    }

    /// `self + other * factor`.
    #[inline(always)]
    pub fn plus_scaled(self, other: Self, factor: T) -> Self {
        let factor = self.splat(factor);
        Self { re: other.re.mul_add(factor, self.re), im: other.im.mul_add(factor, self.im) }
    }

    /// `self + i * other`.
    #[inline(always)]
    pub fn plus_i(self, other: Self) -> Self {
        Self { re: self.re - other.im, im: self.im + other.re }
    }

    /// `self - i * other`.
    #[inline(always)]
    pub fn minus_i(self, other: Self) -> Self {
        Self { re: self.re + other.im, im: self.im - other.re }
    }
}

impl<T: Real, S: Simd> Add for Element<T, S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl<T: Real, S: Simd> Sub for Element<T, S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}
