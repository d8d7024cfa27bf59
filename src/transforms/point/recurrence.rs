//! The sums over the degrees of one order, for a SIMD vector of points.
//!
//! With t = 1 − cos θ and s_l = √(l² − m²), the Schmidt semi-normalised functions obey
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
//!
//! At high orders P_m underflows. So each lane has an extended exponent e ≥ 0, and its true values
//! are the stored ones times [`exponent_base`] to the power e.

use pulp::Simd;

use super::precision::real;
use super::series::HarmonicSeries;
use crate::Real;
use crate::kernels::simd::Pack;

/// The steps of the recurrence between two rescalings. Even at the highest order so many steps
/// multiply P_l by less than 2⁶¹, so `f32` does not overflow.
pub(super) const STEPS_PER_RESCALE: usize = 8;

/// The coefficients of degree l, and the constants of the step from l to l + 1. They are the same
/// for all points.
#[derive(Clone, Copy, Default)]
pub(super) struct DegreeStep<T> {
    /// C_lm and S_lm, from [`HarmonicSeries::coefficients`].
    coefficients: [T; 2],
    degree: T,
    two_l_plus_one: T,
    /// 1 / s_{l+1}, times the ratio of the convention's normalisations at l + 1 and at l.
    scale: T,
    /// (l + 1 + m) `scale`, which multiplies P_l in P_{l+1}.
    function_factor: T,
    /// (l + 1 − m) `scale`, which multiplies F in D_{l+1}.
    difference_factor: T,
}

impl<T: Real> DegreeStep<T> {
    #[inline(always)]
    pub fn new(series: &HarmonicSeries<T>, l: usize, m: usize) -> Self {
        let plus_m = real::<T>(l + 1 + m);
        let minus_m = real::<T>(l + 1 - m);
        let this_weight = series.degree_weight_squared(l);
        let next_weight = series.degree_weight_squared(l + 1);
        let scale = (next_weight / (this_weight * plus_m * minus_m)).sqrt();
        Self {
            coefficients: series.coefficients(l, m),
            degree: real(l),
            two_l_plus_one: real(2 * l + 1),
            scale,
            function_factor: plus_m * scale,
            difference_factor: minus_m * scale,
        }
    }
}

/// The base of the extended exponent: ε². It is a power of two, so scaling by it is exact.
#[inline(always)]
pub(super) fn exponent_base<T: Real>() -> T {
    T::epsilon() * T::epsilon()
}

/// The state of the recurrence at a degree l, and the sums over the degrees below l. Each lane
/// holds one point.
#[derive(Clone, Copy)]
pub(super) struct DegreeSums<T: Real, S: Simd> {
    /// P_l, times the radial factor.
    function: Pack<T, S>,
    /// D_l, times the radial factor.
    difference: Pack<T, S>,
    /// The extended exponent of `function`, `difference` and `sums`: an integer, held as a real.
    exponent: Pack<T, S>,
    /// The sums of P_l, l P_l and D_l, each as a pair: weighted by C_lm, and by S_lm.
    sums: [[Pack<T, S>; 2]; 3],
}

impl<T: Real, S: Simd> DegreeSums<T, S> {
    /// Starts from P_l and D_l at the first degree, with empty sums.
    #[inline(always)]
    pub fn new(function: Pack<T, S>, difference: Pack<T, S>, exponent: Pack<T, S>) -> Self {
        Self { function, difference, exponent, sums: [[Pack::zero(function.simd); 2]; 3] }
    }

    /// Adds the next degrees, one for each of at most [`STEPS_PER_RESCALE`] `steps`, at
    /// `t` = 1 − cos θ. Each step also multiplies by `ratio`, which builds up the radial factor.
    #[inline(always)]
    pub fn advance(&mut self, steps: &[DegreeStep<T>], t: Pack<T, S>, ratio: Pack<T, S>) {
        let simd = t.simd;
        let Self { mut function, mut difference, mut sums, .. } = *self;
        for step in steps {
            let times_degree = function * Pack::splat(simd, step.degree);
            for (pair, value) in sums.iter_mut().zip([function, times_degree, difference]) {
                for (sum, coefficient) in pair.iter_mut().zip(step.coefficients) {
                    *sum = value.mul_add(Pack::splat(simd, coefficient), *sum);
                }
            }
            let f = function.mul_add(Pack::splat(simd, -step.two_l_plus_one), difference);
            let first_term = function * (ratio * Pack::splat(simd, step.function_factor));
            function = f.mul_add(t * ratio * Pack::splat(simd, step.scale), first_term);
            difference = f * (ratio * Pack::splat(simd, step.difference_factor));
        }
        (self.function, self.difference, self.sums) = (function, difference, sums);
        self.rescale();
    }

    /// Lowers the extended exponent of each lane that has grown past 1. A lane that the radial
    /// factor has brought close to underflow is cleared, since subnormal numbers are slow.
    #[inline(always)]
    fn rescale(&mut self) {
        for lane in 0..Pack::<T, S>::LANES {
            let mut size = self.function.lanes()[lane].abs() + self.difference.lanes()[lane].abs();
            if size < T::min_positive_value() / T::epsilon() {
                self.function.lanes_mut()[lane] = T::zero();
                self.difference.lanes_mut()[lane] = T::zero();
            }
            while self.exponent.lanes()[lane] > T::zero() && size > T::one() {
                size *= exponent_base();
                self.exponent.lanes_mut()[lane] -= T::one();
                self.function.lanes_mut()[lane] *= exponent_base();
                self.difference.lanes_mut()[lane] *= exponent_base();
                for sum in self.sums.as_flattened_mut() {
                    sum.lanes_mut()[lane] *= exponent_base();
                }
            }
        }
    }

    /// The sums of P_l, l P_l and D_l, by C_lm and by S_lm, with the extended exponent applied.
    #[inline(always)]
    pub fn sums(&self) -> [[Pack<T, S>; 2]; 3] {
        let mut scale = self.exponent;
        let mut sums = self.sums;
        for lane in scale.lanes_mut() {
            *lane = num_traits::pow(exponent_base(), lane.to_u32().unwrap_or(0) as usize);
        }
        for sum in sums.as_flattened_mut() {
            *sum = *sum * scale;
        }
        sums
    }
}
