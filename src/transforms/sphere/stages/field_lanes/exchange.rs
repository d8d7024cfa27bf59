//! What else is done with the spectra: the [exchange](super::super::exchange) with the caller's Fourier
//! coefficients, and the step from a gradient to its [values](super::super::values).

#![allow(unsafe_code)]

use pulp::{Simd, WithSimd};

use super::super::super::layout::Arrays;
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::super::exchange::Exchange;
use super::spectra::{FieldSpectra, FieldVectors, joined, parted};
use super::transfer::{Stretch, read_pairs, write_pairs};
use crate::Real;
use crate::kernels::simd::{Element, Pack, slots};
use crate::support::arena::Arena;
use crate::support::workspace::Carve;

/// The orders in one task. Neighbours may share lines of the caller's arrays.
const ORDERS_PER_TASK: usize = 8;

/// Room for one order of one series on all rings: `[ring][re, im][lane]`.
pub(super) fn carve_rings<'a, R: Real>(
    scratch: &mut impl Carve<'a>,
    plan: PlanView,
    vectors: &FieldVectors,
) -> &'a mut [R] {
    scratch.array(plan.layout().nlat * 2 * vectors.lanes)
}

pub(super) struct LaneExchange<'a, R: Real> {
    pub plan: PlanView<'a>,
    pub tables: &'a Tables<'a, R>,
    pub exchange: Exchange<'a>,
    /// Whether it stands in for the Fourier stage. Then it applies cos θ, and otherwise the phases.
    pub ends_legendre: bool,
    pub spectra: &'a FieldSpectra<'a, R>,
}

impl<R: Real> LaneExchange<'_, R> {
    /// From the spectra to Fourier coefficients that are written, or to them from those that are read.
    pub fn run<T: Real>(&self, arrays: Arrays<T>, scratch: &mut [u8]) {
        let (vectors, rows) = (self.spectra.vectors, self.exchange.strides.lens[2]);
        let orders = if arrays.is_read() { self.spectra.orders } else { rows };
        self.plan.workers().run(orders.div_ceil(ORDERS_PER_TASK), scratch, &|task, scratch| {
            let rings = carve_rings(&mut Arena::new(scratch), self.plan, vectors);
            for series in 0..vectors.series() {
                for order in (task * ORDERS_PER_TASK..orders).take(ORDERS_PER_TASK) {
                    vectors.level.run(ExchangeOrder { stage: self, arrays, order, series, rings });
                }
            }
        });
    }
}

/// Exchanges one `order` of one `series`, which this task has alone.
struct ExchangeOrder<'a, T, R: Real> {
    stage: &'a LaneExchange<'a, R>,
    arrays: Arrays<'a, T>,
    order: usize,
    series: usize,
    rings: &'a mut [R],
}

impl<T: Real, R: Real> WithSimd for ExchangeOrder<'_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { stage, arrays, order, series, rings } = self;
        let LaneExchange {
            tables,
            exchange: Exchange { strides, places },
            ends_legendre,
            spectra,
            ..
        } = *stage;
        let field = spectra.vectors.real_field(series);
        let first = strides.start(field) + order * strides.row.unwrap_or(0);
        let at =
            Stretch { first, len: strides.lens[1], step: strides.element, field: strides.field };
        let (array, is_real) = (strides.array(field), spectra.first_order + order == 0);
        let phase = tables.phases.get(order).filter(|_| !ends_legendre);
        let pairs = if order < spectra.orders { spectra.pairs_with(order) } else { 0 };
        // Parting a quad doubles it, here or in the Legendre stage. The Fourier stage allows for that itself.
        let half = if ends_legendre { 0.5 } else { 1.0 };
        let factors = |pair: usize| {
            let (even, cosine) = (half * places[pair].factor, tables.rings.cosine[pair]);
            [R::from_f64(even), R::from_f64(if ends_legendre { even * cosine } else { even })]
        };
        // A quad is reversed on its way to an FFT, and not on its way from one.
        let is_reversed = ends_legendre != arrays.is_read();
        let (zero, reals): (_, &mut [R::Vector<S>]) =
            (Element::zero(simd), bytemuck::cast_slice_mut(rings));
        match arrays {
            Arrays::Read(arrays) => {
                read_pairs(
                    simd,
                    arrays[array],
                    at,
                    strides.part,
                    #[inline(always)]
                    |i, value: Pack<R, S>| reals[i] = value.raw,
                );
                let rings = slots::<R, S>(rings);
                for (pair, place) in places[..pairs].iter().enumerate() {
                    let mut sides = [zero; 2];
                    for (side, value) in sides.iter_mut().enumerate() {
                        let Some(ring) = place.ring(side) else { continue };
                        *value = Element::load(simd, &rings[ring]);
                        value.im = if is_real { zero.im } else { value.im };
                        *value = if let Some(&phase) = phase { value.times(phase) } else { *value };
                    }
                    let ([north, south], [even, odd]) = (sides, factors(pair));
                    let quad = joined((north + south).scaled(even), (north - south).scaled(odd));
                    // SAFETY: promised when this was made.
                    let own = slots::<R, S>(unsafe { spectra.quad(pair, order, series) });
                    quad[0].store(&own[usize::from(!is_reversed)]);
                    quad[1].store(&own[usize::from(is_reversed)]);
                }
            }
            Arrays::Written(arrays) => {
                let elements = slots::<R, S>(rings);
                for (pair, place) in places[..spectra.pairs].iter().enumerate() {
                    let mut sides = [zero; 2];
                    if pair < pairs {
                        // SAFETY: promised when this was made.
                        let own = slots::<R, S>(unsafe { spectra.quad(pair, order, series) });
                        let quad =
                            [&own[usize::from(is_reversed)], &own[usize::from(!is_reversed)]];
                        let [even, odd] =
                            parted([Element::load(simd, quad[0]), Element::load(simd, quad[1])]);
                        let [of_even, of_odd] = factors(pair);
                        let (even, odd) = (even.scaled(of_even), odd.scaled(of_odd));
                        sides = [even + odd, even - odd];
                    }
                    for (side, mut value) in sides.into_iter().enumerate() {
                        let Some(ring) = place.ring(side) else { continue };
                        value =
                            if let Some(phase) = phase { value.times(phase.conj()) } else { value };
                        value.im = if is_real { zero.im } else { value.im };
                        value.store(&elements[ring]);
                    }
                }
                let reals: &[R::Vector<S>] = bytemuck::cast_slice(rings);
                // SAFETY: promised when this was made.
                unsafe {
                    write_pairs(
                        simd,
                        arrays[array],
                        at,
                        strides.part,
                        #[inline(always)]
                        |i| Pack::<R, S>::new(simd, reals[i]),
                    )
                };
            }
        }
    }
}

/// Turns the `spectra` of eastward components into those of their scalars, for all orders above 0.
pub(super) fn integrate_eastward<R: Real>(
    plan: PlanView,
    tables: &Tables<R>,
    radius: f64,
    spectra: &FieldSpectra<R>,
    scratch: &mut [u8],
) {
    plan.workers().run(spectra.pairs, scratch, &|pair, _| {
        let step = radius * tables.pairs[pair].sine() / tables.layout.mres as f64;
        spectra.vectors.level.run(IntegratePair { spectra, pair, step });
    });
}

/// Multiplies order number k of a `pair`, which this task has alone, by `step` / (i k).
struct IntegratePair<'a, R> {
    spectra: &'a FieldSpectra<'a, R>,
    pair: usize,
    step: f64,
}

impl<R: Real> WithSimd for IntegratePair<'_, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { spectra, pair, step } = self;
        for order in 1..spectra.orders_of(pair) {
            let factor = R::from_f64(step / order as f64);
            for series in 0..spectra.vectors.series() {
                // SAFETY: promised when this was made.
                let quad = slots::<R, S>(unsafe { spectra.quad(pair, order, series) });
                // The first element holds conjugates.
                for (slot, factor) in quad.iter().zip([factor, -factor]) {
                    Element::<R, S>::load(simd, slot).scaled(factor).times_i().store(slot);
                }
            }
        }
    }
}
