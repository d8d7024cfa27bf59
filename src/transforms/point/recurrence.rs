//! The sums over the degrees of one order, for a vector of points.
//!
//! With t = 1 − cos θ and s_l = √(l² − m²), Schmidt's functions obey
//! s_{l+1} P_{l+1} = (2l+1)(1 − t) P_l − s_l P_{l−1}. Near a pole that loses l² roundings, so we
//! carry P_l and a difference D_l, with t D_l = (l − m) P_l − s_l P_{l−1}, as Reinsch does for
//! Fourier series (Stoer and Bulirsch, Introduction to Numerical Analysis, section 2.3):
//!
//! ```text
//! F = D_l − (2l+1) P_l
//! P_{l+1} = ((l+1+m) P_l + t F) / s_{l+1}
//! D_{l+1} = (l+1−m) F / s_{l+1}
//! ```
//!
//! The derivative comes with it: dP_l/dθ = m P_l / sin θ + tan(θ/2) (D_l − l P_l).

use pulp::Simd;

use super::real;
use super::series::Series;
use crate::Real;
use crate::kernels::simd::Pack;

/// The steps between two looks at the exponent. Even at the highest order they gain less than 2⁶¹.
pub(super) const RUN: usize = 8;

/// One degree's coefficients, and the constants of the step to the next, which all points share.
#[derive(Clone, Copy, Default)]
pub(super) struct Step<T> {
    term: [T; 2],
    degree: T,
    odd: T,
    /// 1/s_{l+1}, with the change of normalisation.
    scale: T,
    above: T,
    below: T,
}

impl<T: Real> Step<T> {
    #[inline(always)]
    pub fn new(series: &Series<T>, l: usize, m: usize) -> Self {
        let (above, below) = (real::<T>(l + 1 + m), real::<T>(l + 1 - m));
        let (this, next) = (series.degree_weight_squared(l), series.degree_weight_squared(l + 1));
        let scale = (next / (this * above * below)).sqrt();
        Self {
            term: series.term(l, m),
            degree: real(l),
            odd: real(2 * l + 1),
            scale,
            above: above * scale,
            below: below * scale,
        }
    }
}

/// A power of two. A value that would underflow is stored divided by it, `shifts` times over.
#[inline(always)]
pub(super) fn shift<T: Real>() -> T {
    T::epsilon() * T::epsilon()
}

/// The recurrence at one degree, and the sums below it.
#[derive(Clone, Copy)]
pub(super) struct Order<T: Real, S: Simd> {
    function: Pack<T, S>,
    difference: Pack<T, S>,
    shifts: Pack<T, S>,
    /// The sums of P_l, l P_l and D_l, each weighted by C and by S.
    sums: [[Pack<T, S>; 2]; 3],
}

impl<T: Real, S: Simd> Order<T, S> {
    #[inline(always)]
    pub fn new(function: Pack<T, S>, difference: Pack<T, S>, shifts: Pack<T, S>) -> Self {
        Self { function, difference, shifts, sums: [[Pack::zero(function.simd); 2]; 3] }
    }

    /// Takes at most [`RUN`] steps, each of which also multiplies by `ratio`.
    #[inline(always)]
    pub fn advance(&mut self, steps: &[Step<T>], t: Pack<T, S>, ratio: Pack<T, S>) {
        let simd = t.simd;
        let Self { mut function, mut difference, mut sums, .. } = *self;
        for step in steps {
            let weighted = function * Pack::splat(simd, step.degree);
            for (pair, value) in sums.iter_mut().zip([function, weighted, difference]) {
                for (sum, coefficient) in pair.iter_mut().zip(step.term) {
                    *sum = value.mul_add(Pack::splat(simd, coefficient), *sum);
                }
            }
            let f = function.mul_add(Pack::splat(simd, -step.odd), difference);
            let kept = function * (ratio * Pack::splat(simd, step.above));
            function = f.mul_add(t * ratio * Pack::splat(simd, step.scale), kept);
            difference = f * (ratio * Pack::splat(simd, step.below));
        }
        (self.function, self.difference, self.sums) = (function, difference, sums);
        self.rescale();
    }

    /// Takes shifts off the lanes that have grown. Those that the radial law has worn away are
    /// cleared, since subnormal numbers are slow.
    #[inline(always)]
    fn rescale(&mut self) {
        for lane in 0..Pack::<T, S>::LANES {
            let mut size = self.function.lanes()[lane].abs() + self.difference.lanes()[lane].abs();
            if size < T::min_positive_value() / T::epsilon() {
                self.function.lanes_mut()[lane] = T::zero();
                self.difference.lanes_mut()[lane] = T::zero();
            }
            while self.shifts.lanes()[lane] > T::zero() && size > T::one() {
                size *= shift();
                self.shifts.lanes_mut()[lane] -= T::one();
                self.function.lanes_mut()[lane] *= shift();
                self.difference.lanes_mut()[lane] *= shift();
                for sum in self.sums.as_flattened_mut() {
                    sum.lanes_mut()[lane] *= shift();
                }
            }
        }
    }

    /// The sums at their true size.
    #[inline(always)]
    pub fn sums(&self) -> [[Pack<T, S>; 2]; 3] {
        let (mut scale, mut sums) = (self.shifts, self.sums);
        for lane in scale.lanes_mut() {
            *lane = num_traits::pow(shift(), lane.to_u32().unwrap_or(0) as usize);
        }
        for sum in sums.as_flattened_mut() {
            *sum = *sum * scale;
        }
        sums
    }
}
