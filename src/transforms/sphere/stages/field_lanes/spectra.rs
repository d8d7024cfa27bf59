//! The fields of one pass, and their Fourier coefficients on every ring.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::Simd;

use crate::kernels::simd::{Element, LINE};
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::transforms::legendre::rings::GROUP;
use crate::{Real, SimdLevel};

/// Some of the vectors into which a call's fields are cut. The last vector overlaps the one before, so
/// that no lane is ever empty.
#[derive(Clone)]
pub(super) struct FieldVectors {
    /// The instruction set, and the fields in each of its vectors.
    pub level: SimdLevel,
    pub lanes: usize,
    /// The fields of the whole call, at least `lanes`.
    pub count: usize,
    /// The components of each on the grid: 1 or 2.
    pub components: usize,
    /// The numbers of these vectors.
    pub numbers: Range<usize>,
}

impl FieldVectors {
    /// How many series they make: `[vector][component]`.
    #[inline(always)]
    pub fn series(&self) -> usize {
        self.numbers.len() * self.components
    }

    /// The field in the first lane of one of these vectors, which are counted from 0.
    #[inline(always)]
    pub fn first_field(&self, vector: usize) -> usize {
        ((self.numbers.start + vector) * self.lanes).min(self.count - self.lanes)
    }

    /// The real field, among all of the call, in the first lane of a `series`.
    #[inline(always)]
    pub fn real_field(&self, series: usize) -> usize {
        let shift = self.components - 1;
        (self.first_field(series >> shift) << shift) + (series & shift)
    }

    /// The reals in a quad.
    #[inline(always)]
    pub fn quad(&self) -> usize {
        4 * self.lanes
    }
}

/// The quads of E + i O, as `[pair of rings][order][series]`. Each pair has room for one order more.
#[derive(Clone, Copy)]
pub(super) struct FieldSpectra<'a, R> {
    pub vectors: &'a FieldVectors,
    pub values: Disjoint<'a, R>,
    /// The reals from one pair to the next, from one order, and from one series.
    pub pair_stride: usize,
    pub order_stride: usize,
    pub series_stride: usize,
    /// The pairs of rings.
    pub pairs: usize,
    /// The number of the call's first order, and how many it has.
    pub first_order: usize,
    pub orders: usize,
    /// For each group of pairs, the orders that the polar cut leaves a scalar.
    pub group_orders: &'a [u32],
    /// The orders that these fields have beyond those.
    pub extra_orders: usize,
}

impl<'a, R: Real> FieldSpectra<'a, R> {
    /// The reals from one pair to the next, for so many `orders` of the `vectors`. An odd number of
    /// lines spreads one order over all the cache's sets.
    pub fn pair_stride(vectors: &FieldVectors, orders: usize) -> usize {
        let line = LINE / size_of::<R>();
        (((orders + 1) * vectors.series() * vectors.quad()).div_ceil(line) | 1) * line
    }

    /// The bytes of so many `pairs`.
    pub fn size(vectors: &FieldVectors, orders: usize, pairs: usize) -> Size {
        Size::of::<R>(Size::new(Self::pair_stride(vectors, orders)) * pairs)
    }

    /// The second of each two series, as those of the `scalars`.
    pub fn second_components(self, scalars: &'a FieldVectors) -> Self {
        let values = self.values.skip(self.series_stride);
        Self { vectors: scalars, values, series_stride: 2 * self.series_stride, ..self }
    }

    /// How many of the call's orders a `pair` has.
    #[inline(always)]
    pub fn orders_of(&self, pair: usize) -> usize {
        let kept = self.group_orders[pair / GROUP] as usize + self.extra_orders;
        self.orders.min(kept.saturating_sub(self.first_order))
    }

    /// How many pairs have one of the call's orders, which are counted from 0.
    pub fn pairs_with(&self, order: usize) -> usize {
        let has_it = |&orders: &u32| self.first_order + order < orders as usize + self.extra_orders;
        self.pairs.min(GROUP * self.group_orders.partition_point(has_it))
    }

    /// Where one quad starts.
    #[inline(always)]
    pub fn place(&self, pair: usize, order: usize, series: usize) -> usize {
        pair * self.pair_stride + order * self.order_stride + series * self.series_stride
    }

    /// One quad.
    ///
    /// # Safety
    /// While the result lives, nothing else may use it.
    #[inline(always)]
    pub unsafe fn quad(&self, pair: usize, order: usize, series: usize) -> &'a mut [R] {
        let first = self.place(pair, order, series);
        // SAFETY: the caller's promise.
        unsafe { self.values.piece(first..first + self.vectors.quad()) }
    }
}

/// The quad of order m of E + i O, from the coefficients of e^{imφ} in E and in O. It is reversed, so that
/// a forward transform inverts it.
#[inline(always)]
pub(super) fn joined<R: Real, S: Simd>(
    even: Element<R, S>,
    odd: Element<R, S>,
) -> [Element<R, S>; 2] {
    [Element { re: even.re + odd.im, im: odd.re - even.im }, even.plus_i(odd)]
}

/// Twice those coefficients, from the quad that a forward transform gives.
#[inline(always)]
pub(super) fn parted<R: Real, S: Simd>([own, mirror]: [Element<R, S>; 2]) -> [Element<R, S>; 2] {
    [
        Element { re: own.re + mirror.re, im: own.im - mirror.im },
        Element { re: own.im + mirror.im, im: mirror.re - own.re },
    ]
}
