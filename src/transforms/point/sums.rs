//! The sums over the orders, which give a series' value and gradient. Points lie in SIMD lanes.

use pulp::{Simd, WithSimd};

use super::coordinates::CoordinateSystem;
use super::precision::{real, square_root};
use super::recurrence::{DegreeCounter, DegreeStep, STEPS_PER_RESCALE};
use super::series::HarmonicSeries;
use super::tables::{TABULATED_DEGREE, table};
use super::vector::PointVector;
use crate::Real;
use crate::kernels::simd::Pack;
use crate::support::target::MICROCONTROLLER;

/// The SIMD vectors of points that are summed together. They share each [`DegreeStep`], which costs
/// a square root and a division. The value is empirical.
const VECTORS_PER_BATCH: usize = 4;

/// The SIMD kernel of one call, whose arguments have been checked. `values` and `gradients` receive
/// one element for each of the `points`.
pub(super) struct PointEvaluation<'a, T> {
    pub series: HarmonicSeries<'a, T>,
    pub system: CoordinateSystem<T>,
    pub points: &'a [[T; 3]],
    pub values: &'a mut [T],
    pub gradients: &'a mut [[T; 3]],
}

impl<T: Real> WithSimd for PointEvaluation<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // A processor without SIMD also has little stack, so it takes one point at a time.
        if const { Pack::<T, S>::LANES == 1 } {
            self.sum_each(simd);
        } else {
            self.sum_in_batches(simd);
        }
    }
}

impl<T: Real> PointEvaluation<'_, T> {
    /// Sums the whole series for one point at a time. Nothing here can panic.
    #[inline(always)]
    fn sum_each<S: Simd>(self, simd: S) {
        let Self { series, system, points, values, gradients } = self;
        for (&point, (value, gradient)) in points.iter().zip(values.iter_mut().zip(gradients)) {
            let position = system.to_geocentric(point);
            let mut vector = [PointVector::new(simd)];
            vector[0].set_point(0, &series, &position);
            let is_tabulated = series.lmax <= TABULATED_DEGREE && series.lmin <= 1;
            if MICROCONTROLLER && size_of::<T>() == size_of::<f32>() && is_tabulated {
                add_tabulated_orders(&series, &mut vector[0]);
            } else {
                for m in 0..series.mmax + 1 {
                    add_order(&series, m, &mut vector);
                }
            }
            let (sum, geocentric) = vector[0].value_and_gradient(0, &series, &position);
            (*value, *gradient) = (sum, system.components(&position, geocentric));
        }
    }

    /// Sums the whole series for [`VECTORS_PER_BATCH`] vectors of points at a time.
    #[inline(always)]
    fn sum_in_batches<S: Simd>(self, simd: S) {
        let Self { series, system, points, values, gradients } = self;
        let lanes = Pack::<T, S>::LANES;
        let mut results = values.iter_mut().zip(gradients);
        for batch in points.chunks(VECTORS_PER_BATCH * lanes) {
            let mut vectors = [PointVector::new(simd); VECTORS_PER_BATCH];
            let vectors = &mut vectors[..batch.len().div_ceil(lanes)];
            for (i, &point) in batch.iter().enumerate() {
                vectors[i / lanes].set_point(i % lanes, &series, &system.to_geocentric(point));
            }
            for m in 0..=series.mmax {
                add_order(&series, m, vectors);
            }
            for ((i, &point), (value, gradient)) in batch.iter().enumerate().zip(&mut results) {
                let position = system.to_geocentric(point);
                let (sum, geocentric) =
                    vectors[i / lanes].value_and_gradient(i % lanes, &series, &position);
                (*value, *gradient) = (sum, system.components(&position, geocentric));
            }
        }
    }
}

/// Adds all terms of order `m`, but for degree 0, to each vector's totals. Orders must come in
/// sequence from 0.
#[inline(always)]
fn add_order<T: Real, S: Simd>(
    series: &HarmonicSeries<T>,
    m: usize,
    vectors: &mut [PointVector<T, S>],
) {
    let mut counter = DegreeCounter::new(series, m);
    let weight = series.order_weight(m) * square_root(counter.weight_squared);
    let sectoral_factor = square_root(real::<T>(2 * m.max(1) - 1) / real(2 * m.max(1)));
    for points in vectors.iter_mut() {
        points.next_order(m, sectoral_factor);
        points.rescale_sectoral();
        points.begin_order(m, weight);
    }
    let mut shared = [DegreeStep::default(); STEPS_PER_RESCALE];
    let mut rest = series.order(m);
    // The degrees below lmin are summed like the others, and then forgotten.
    let mut unwanted = series.lmin.saturating_sub(m.max(1));
    while !rest.is_empty() {
        let count = if unwanted > 0 { unwanted } else { rest.len() }.min(STEPS_PER_RESCALE);
        let Some((coeffs, later)) = rest.split_at_checked(count) else { break };
        rest = later;
        if const { Pack::<T, S>::LANES > 1 } {
            shared.iter_mut().zip(coeffs).for_each(|(step, &a)| *step = counter.step(a));
        }
        for points in vectors.iter_mut() {
            let ratio = points.radial_ratio * points.hemisphere;
            if const { Pack::<T, S>::LANES > 1 } {
                points.degree_sums.advance(shared[..count].iter().copied(), points.versine, ratio);
            } else {
                // There is only one point, so each step is used as it is made.
                let steps = coeffs.iter().map(
                    #[inline(always)]
                    |&a| counter.step(a),
                );
                points.degree_sums.advance(steps, points.versine, ratio);
            }
            points.degree_sums.rescale();
            if unwanted > 0 {
                points.degree_sums.clear();
            }
        }
        unwanted = unwanted.saturating_sub(count);
    }
    for points in vectors {
        points.end_order(series, m);
    }
}

/// [`add_order`] for every order of a series in `f32` whose constants are all in the tables.
#[inline(always)]
fn add_tabulated_orders<T: Real, S: Simd>(
    series: &HarmonicSeries<T>,
    point: &mut PointVector<T, S>,
) {
    let ratio = point.radial_ratio * point.hemisphere;
    for (m, constants) in (0..series.mmax + 1).zip(table(series.convention)) {
        point.next_order(m, bytemuck::cast(constants.sectoral_factor));
        point.begin_order(m, series.order_weight(m) * bytemuck::cast(constants.first_weight));
        let mut counter = DegreeCounter::new(series, m);
        let steps = series.order(m).iter().zip(&constants.scales).map(
            #[inline(always)]
            |(&a, &scale)| counter.step_with_scale(a, bytemuck::cast(scale)),
        );
        point.degree_sums.advance(steps, point.versine, ratio);
        point.end_order(series, m);
    }
}
