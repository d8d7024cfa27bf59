//! One register of reals, with ordinary operators.

use core::ops::{Add, Mul, Neg, Sub};

use pulp::Simd;

use super::Real;

/// The most lanes that any [`Pack`] has.
pub(crate) const MAX_LANES: usize = 16;

/// A vector of `T`. It carries the zero-sized proof `S` that the instruction set exists.
#[derive(Clone, Copy)]
pub(crate) struct Pack<T: Real, S: Simd> {
    pub simd: S,
    pub raw: T::Vector<S>,
}

impl<T: Real, S: Simd> Pack<T, S> {
    pub const LANES: usize = size_of::<T::Vector<S>>() / size_of::<T>();

    #[inline(always)]
    pub fn new(simd: S, raw: T::Vector<S>) -> Self {
        Self { simd, raw }
    }

    #[inline(always)]
    pub fn splat(simd: S, value: T) -> Self {
        Self::new(simd, T::vector_splat(simd, value))
    }

    #[inline(always)]
    pub fn zero(simd: S) -> Self {
        Self::splat(simd, T::zero())
    }

    /// The vector whose lane `i` is `lane(i)`.
    #[inline(always)]
    pub fn from_fn(simd: S, lane: impl Fn(usize) -> T) -> Self {
        let mut pack = Self::zero(simd);
        for (i, value) in pack.lanes_mut().iter_mut().enumerate() {
            *value = lane(i);
        }
        pack
    }

    /// The first `LANES` of `values`, at any alignment.
    #[inline(always)]
    pub fn load(simd: S, values: &[T]) -> Self {
        Self::new(simd, bytemuck::pod_read_unaligned(bytemuck::cast_slice(&values[..Self::LANES])))
    }

    /// Overwrites the first `LANES` of `values`, at any alignment.
    #[inline(always)]
    pub fn store(self, values: &mut [T]) {
        values[..Self::LANES].copy_from_slice(self.lanes());
    }

    /// [`Self::load`], with zeros in any lanes that `values` does not reach.
    #[inline(always)]
    pub fn load_padded(simd: S, values: &[T]) -> Self {
        if values.len() >= Self::LANES {
            return Self::load(simd, values);
        }
        let mut lanes = [T::zero(); MAX_LANES];
        lanes[..values.len()].copy_from_slice(values);
        Self::load(simd, &lanes)
    }

    /// [`Self::store`], of only as many lanes as `values` holds.
    #[inline(always)]
    pub fn store_truncated(self, values: &mut [T]) {
        if values.len() >= Self::LANES {
            return self.store(values);
        }
        let mut lanes = [T::zero(); MAX_LANES];
        self.store(&mut lanes);
        values.copy_from_slice(&lanes[..values.len()]);
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[T] {
        bytemuck::cast_slice(core::slice::from_ref(&self.raw))
    }

    #[inline(always)]
    pub fn lanes_mut(&mut self) -> &mut [T] {
        bytemuck::cast_slice_mut(core::slice::from_mut(&mut self.raw))
    }

    /// `self * factor + addend`, fused where the instruction set can.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self::new(self.simd, T::vector_mul_add(self.simd, [self.raw, factor.raw, addend.raw]))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self::new(self.simd, T::vector_sqrt(self.simd, self.raw))
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self::new(self.simd, T::vector_min(self.simd, self.raw, other.raw))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self::new(self.simd, T::vector_max(self.simd, self.raw, other.raw))
    }

    /// Adding this rounds a much smaller number to an integer, and leaves it in the lowest bits.
    #[inline(always)]
    pub fn rounder(simd: S) -> Self {
        Self::splat(simd, T::from_f64(1.5) / T::epsilon())
    }

    /// The polynomial with these coefficients, lowest power first, by Horner's rule.
    #[inline(always)]
    pub fn polynomial<const N: usize>(self, coefficients: &[T; N]) -> Self {
        let mut sum = Self::splat(self.simd, coefficients[N - 1]);
        for &coefficient in coefficients[..N - 1].iter().rev() {
            sum = sum.mul_add(self, Self::splat(self.simd, coefficient));
        }
        sum
    }

    /// The sum of the lanes.
    #[inline(always)]
    pub fn sum(self) -> T {
        T::vector_sum(self.simd, self.raw)
    }

    /// [`Self::load_padded`] from either precision.
    #[inline(always)]
    pub fn load_from<U: Real>(simd: S, values: &[U]) -> Self {
        if size_of::<U>() == size_of::<T>() {
            return Self::load_padded(simd, bytemuck::cast_slice(values));
        }
        let mut lanes = [T::zero(); MAX_LANES];
        let mut convert = |values: &[U]| {
            lanes.iter_mut().zip(values).for_each(|(lane, value)| *lane = value.convert());
        };
        // A constant length lets the usual case be one instruction.
        match values.get(..Self::LANES) {
            Some(whole) => convert(whole),
            None => convert(values),
        }
        Self::load(simd, &lanes)
    }

    /// [`Self::store`] in either precision.
    #[inline(always)]
    pub fn store_as<U: Real>(self, values: &mut [U]) {
        if size_of::<U>() == size_of::<T>() {
            return self.store(bytemuck::cast_slice_mut(values));
        }
        for (value, &lane) in values[..Self::LANES].iter_mut().zip(self.lanes()) {
            *value = lane.convert();
        }
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $vector_method:ident) => {
        impl<T: Real, S: Simd> $trait for Pack<T, S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self::new(self.simd, T::$vector_method(self.simd, self.raw, other.raw))
            }
        }
    };
}

operator!(Add, add, vector_add);
operator!(Sub, sub, vector_sub);
operator!(Mul, mul, vector_mul);

impl<T: Real, S: Simd> Neg for Pack<T, S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(self.simd, T::vector_neg(self.simd, self.raw))
    }
}

/// Where vectors of `lanes` start, so as to cover `len` elements, at least one vector's worth. The
/// last overlaps the one before, which is far quicker than a scalar remainder.
#[inline(always)]
pub(crate) fn overlapping_starts(len: usize, lanes: usize) -> impl Iterator<Item = usize> {
    (0..len.div_ceil(lanes)).map(move |index| (index * lanes).min(len - lanes))
}
