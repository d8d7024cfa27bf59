//! The sums over orders, with points in SIMD lanes.
//!
//! For a radial ratio q, which is R/r or r/R, the recurrence carries q^(l−1) P_lm, and divides it
//! by sin θ unless m = 0. Both divisions are made by leaving a factor out of its start, so the
//! poles and the centre are points like any other. Degree 0 is added last, which suits gravity
//! models, where it dwarfs the rest. A southern point is mirrored, and its q negated at each step.

use pulp::{Simd, WithSimd};

use super::coordinates::{Frame, Site};
use super::recurrence::{Order, RUN, Step, shift};
use super::series::Series;
use super::{RadialLaw, real};
use crate::Real;
use crate::kernels::simd::Pack;

/// The vectors of points that share each step's square root and division.
const VECTORS: usize = 4;

/// One call, with its arguments checked.
pub(super) struct Evaluation<'a, T> {
    pub series: Series<'a, T>,
    pub frame: Frame<T>,
    pub points: &'a [[T; 3]],
    pub values: &'a mut [T],
    pub gradients: &'a mut [[T; 3]],
}

impl<T: Real> WithSimd for Evaluation<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // A processor without vectors has little stack too.
        if const { Pack::<T, S>::LANES == 1 } {
            self.in_batches::<S, 1>(simd);
        } else {
            self.in_batches::<S, VECTORS>(simd);
        }
    }
}

impl<T: Real> Evaluation<'_, T> {
    #[inline(always)]
    fn in_batches<S: Simd, const N: usize>(self, simd: S) {
        let Self { series, frame, points, values, gradients } = self;
        let lanes = Pack::<T, S>::LANES;
        let mut results = values.iter_mut().zip(gradients);
        for batch in points.chunks(N * lanes) {
            let mut vectors = [Points::new(simd); N];
            let vectors = &mut vectors[..batch.len().div_ceil(lanes)];
            for (i, &point) in batch.iter().enumerate() {
                vectors[i / lanes].place(i % lanes, &series, &frame.site(point));
            }
            for m in 0..=series.mmax {
                add_order(&series, m, vectors);
            }
            for ((i, &point), (value, gradient)) in batch.iter().enumerate().zip(&mut results) {
                let site = frame.site(point);
                let (potential, vector) = vectors[i / lanes].result(i % lanes, &series, &site);
                (*value, *gradient) = (potential, frame.components(&site, vector));
            }
        }
    }
}

#[inline(always)]
fn add_order<T: Real, S: Simd>(series: &Series<T>, m: usize, vectors: &mut [Points<T, S>]) {
    for points in vectors.iter_mut() {
        points.begin_order(series, m);
    }
    let mut steps = [Step::default(); RUN];
    for first in (m.max(1)..series.lmax + 1).step_by(RUN) {
        let steps = &mut steps[..RUN.min(series.lmax + 1 - first)];
        for (i, step) in steps.iter_mut().enumerate() {
            *step = Step::new(series, first + i, m);
        }
        for points in vectors.iter_mut() {
            points.order.advance(steps, points.versine, points.ratio * points.hemisphere);
        }
    }
    for points in vectors {
        points.end_order(m);
    }
}

/// A vector of points, and their sums so far. Unused lanes hold zeros.
#[derive(Clone, Copy)]
struct Points<T: Real, S: Simd> {
    /// q.
    ratio: Pack<T, S>,
    /// 1 in the north and −1 in the south.
    hemisphere: Pack<T, S>,
    /// sin θ, tan(θ/2) and 1 − cos θ, for the angle θ from the nearer pole.
    sine: Pack<T, S>,
    half_tangent: Pack<T, S>,
    versine: Pack<T, S>,
    /// The cosine and sine of φ, and of mφ.
    longitude: [Pack<T, S>; 2],
    phase: [Pack<T, S>; 2],
    /// q^(m−1) P_mm / sin θ for Schmidt's function, and its shifts.
    sectoral: Pack<T, S>,
    shifts: Pack<T, S>,
    order: Order<T, S>,
    /// The sums of the terms, of l times them, and of their slopes from the pole and eastward.
    totals: [Pack<T, S>; 4],
}

impl<T: Real, S: Simd> Points<T, S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        let (zero, one) = (Pack::zero(simd), Pack::splat(simd, T::one()));
        Self {
            ratio: zero,
            hemisphere: zero,
            sine: zero,
            half_tangent: zero,
            versine: zero,
            longitude: [zero; 2],
            phase: [one, zero],
            sectoral: one,
            shifts: zero,
            order: Order::new(zero, zero, zero),
            totals: [zero; 4],
        }
    }

    #[inline(always)]
    fn place(&mut self, lane: usize, series: &Series<T>, site: &Site<T>) {
        let (sine, cosine) = (site.colatitude.sin.abs(), site.colatitude.cos);
        let half_tangent = sine / (T::one() + cosine.abs());
        self.ratio.lanes_mut()[lane] = match series.radial_law {
            RadialLaw::Exterior => series.radius / site.radius,
            RadialLaw::Interior => site.radius / series.radius,
        };
        self.hemisphere.lanes_mut()[lane] = if cosine < T::zero() { -T::one() } else { T::one() };
        self.sine.lanes_mut()[lane] = sine;
        self.half_tangent.lanes_mut()[lane] = half_tangent;
        self.versine.lanes_mut()[lane] = sine * half_tangent;
        self.longitude[0].lanes_mut()[lane] = site.longitude.cos;
        self.longitude[1].lanes_mut()[lane] = site.longitude.sin;
    }

    /// Starts the recurrence at degree m, or at degree 1 for order 0.
    #[inline(always)]
    fn begin_order(&mut self, series: &Series<T>, m: usize) {
        let simd = self.sine.simd;
        let weight = series.order_weight(m) * series.degree_weight_squared(m.max(1)).sqrt();
        let weight = Pack::splat(simd, weight);
        if m == 0 {
            let at_pole = weight * self.hemisphere;
            self.order = Order::new(at_pole - at_pole * self.versine, -at_pole, self.shifts);
            return;
        }
        let ([cos, sin], [turn_cos, turn_sin]) = (self.phase, self.longitude);
        self.phase = [cos * turn_cos - sin * turn_sin, sin * turn_cos + cos * turn_sin];
        if m > 1 {
            let factor = Pack::splat(simd, (real::<T>(2 * m - 1) / real(2 * m)).sqrt());
            self.sectoral = self.sectoral * factor * self.sine * self.ratio;
            for (value, shifts) in self.sectoral.lanes_mut().iter_mut().zip(self.shifts.lanes_mut())
            {
                while T::zero() < *value && *value < shift() {
                    *value /= shift();
                    *shifts += T::one();
                }
            }
        }
        self.order = Order::new(self.sectoral * weight, Pack::zero(simd), self.shifts);
    }

    #[inline(always)]
    fn end_order(&mut self, m: usize) {
        let simd = self.sine.simd;
        let ([plain, weighted, differences], [cos, sin]) = (self.order.sums(), self.phase);
        let turned = plain[1] * cos - plain[0] * sin;
        let plain = plain[0] * cos + plain[1] * sin;
        let weighted = weighted[0] * cos + weighted[1] * sin;
        let differences = differences[0] * cos + differences[1] * sin;

        let left_out = if m == 0 { Pack::splat(simd, T::one()) } else { self.sine };
        let m = Pack::splat(simd, real(m));
        let slope = m * plain + self.half_tangent * left_out * (differences - weighted);
        let terms = [left_out * plain, left_out * weighted, slope, m * turned];
        for (total, term) in self.totals.iter_mut().zip(terms) {
            *total = *total + term;
        }
    }

    /// The value at one point, and the gradient up, south and east.
    #[inline(always)]
    fn result(&self, lane: usize, series: &Series<T>, site: &Site<T>) -> (T, [T; 3]) {
        let [plain, weighted, slope, east] = self.totals.each_ref().map(|sum| sum.lanes()[lane]);
        let (q, south) = (self.ratio.lanes()[lane], slope * self.hemisphere.lanes()[lane]);
        let sum = series.term(0, 0)[0] * series.order_weight(0) + q * plain;
        match series.radial_law {
            RadialLaw::Exterior => {
                let gradient = [-(sum + q * weighted), q * south, q * east];
                (q * sum, gradient.map(|part| q * part / site.radius))
            }
            RadialLaw::Interior => (sum, [weighted, south, east].map(|part| part / series.radius)),
        }
    }
}
