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

use super::precision::{real, square_root};
use super::series::HarmonicSeries;
use crate::kernels::simd::Pack;
use crate::support::unroll::unrolled;
use crate::{Complex, Real};

/// The steps of the recurrence between two rescalings. Even at the highest order so many steps
/// multiply P_l by less than 2⁶¹, so `f32` does not overflow.
pub(super) const STEPS_PER_RESCALE: usize = 8;

/// The coefficients of degree l, and the constants of the step from l to l + 1. They are the same
/// for all points.
#[derive(Clone, Copy, Default)]
pub(super) struct DegreeStep<T> {
    /// One of [`HarmonicSeries::order`].
    coefficient: Complex<T>,
    degree: T,
    two_l_plus_one: T,
    /// 1 / s_{l+1}, times the ratio of the convention's normalisations at l + 1 and at l.
    scale: T,
    /// (l + 1 + m) `scale`, which multiplies P_l in P_{l+1}.
    function_factor: T,
    /// (l + 1 − m) `scale`, which multiplies F in D_{l+1}.
    difference_factor: T,
}

/// The integers of the recurrence at one degree l and order m. They are counted as reals, which is
/// exact, and quicker than converting them.
pub(super) struct DegreeCounter<T> {
    degree: T,
    /// l + 1 + m.
    plus_m: T,
    /// l + 1 − m.
    minus_m: T,
    /// w_l², the square of the convention's weight of this degree.
    pub weight_squared: T,
    weight_growth: T,
}

impl<T: Real> DegreeCounter<T> {
    /// Starts order `m` at degree m, or at degree 1 for order 0.
    #[inline(always)]
    pub fn new(series: &HarmonicSeries<T>, m: usize) -> Self {
        let degree = real::<T>(m.max(1));
        let weight_growth = series.degree_weight_growth();
        Self {
            degree,
            plus_m: degree + T::one() + real(m),
            minus_m: degree + T::one() - real(m),
            weight_squared: T::one() + weight_growth * degree,
            weight_growth,
        }
    }

    /// The step from this degree, which has this `coefficient`. The counter moves on to the next.
    #[inline(always)]
    pub fn step(&mut self, coefficient: Complex<T>) -> DegreeStep<T> {
        let this_weight = self.weight_squared;
        self.weight_squared += self.weight_growth;
        let scale = square_root(self.weight_squared / (this_weight * self.plus_m * self.minus_m));
        self.step_with_scale(coefficient, scale)
    }

    /// [`Self::step`], where its `scale` is known.
    #[inline(always)]
    pub fn step_with_scale(&mut self, coefficient: Complex<T>, scale: T) -> DegreeStep<T> {
        let Self { degree, plus_m, minus_m, .. } = *self;
        self.degree += T::one();
        self.plus_m += T::one();
        self.minus_m += T::one();
        DegreeStep {
            coefficient,
            degree,
            two_l_plus_one: degree + self.degree,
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
    /// The sums of P_l, l P_l and D_l, each as a pair: weighted by the coefficients' real parts, and
    /// by their imaginary parts.
    sums: [[Pack<T, S>; 2]; 3],
}

impl<T: Real, S: Simd> DegreeSums<T, S> {
    /// Starts from P_l and D_l at the first degree, with empty sums.
    #[inline(always)]
    pub fn new(function: Pack<T, S>, difference: Pack<T, S>, exponent: Pack<T, S>) -> Self {
        Self { function, difference, exponent, sums: [[Pack::zero(function.simd); 2]; 3] }
    }

    /// Adds the next degrees, one for each of the `steps`, at `t` = 1 − cos θ. Each step also
    /// multiplies by `ratio`, which builds up the radial factor.
    #[inline(always)]
    pub fn advance(
        &mut self,
        steps: impl Iterator<Item = DegreeStep<T>>,
        t: Pack<T, S>,
        ratio: Pack<T, S>,
    ) {
        let simd = t.simd;
        let Self { mut function, mut difference, mut sums, .. } = *self;
        for step in steps {
            let values = [function, function * Pack::splat(simd, step.degree), difference];
            let re = Pack::splat(simd, step.coefficient.re);
            let im = Pack::splat(simd, step.coefficient.im);
            unrolled::<3>(
                #[inline(always)]
                |i| {
                    sums[i] = [values[i].mul_add(re, sums[i][0]), values[i].mul_add(im, sums[i][1])]
                },
            );
            let f = function.mul_add(Pack::splat(simd, -step.two_l_plus_one), difference);
            let first_term = function * (ratio * Pack::splat(simd, step.function_factor));
            function = f.mul_add(t * ratio * Pack::splat(simd, step.scale), first_term);
            difference = f * (ratio * Pack::splat(simd, step.difference_factor));
        }
        (self.function, self.difference, self.sums) = (function, difference, sums);
    }

    /// Forgets the degrees that have been summed so far.
    #[inline(always)]
    pub fn clear(&mut self) {
        *self = Self::new(self.function, self.difference, self.exponent);
    }

    /// Lowers the extended exponent of each lane that has grown past 1. A lane that the radial
    /// factor has brought close to underflow is cleared, since subnormal numbers are slow.
    #[inline(always)]
    pub fn rescale(&mut self) {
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
                self.scale_sums(lane, exponent_base());
            }
        }
    }

    #[inline(always)]
    fn scale_sums(&mut self, lane: usize, factor: T) {
        unrolled::<6>(
            #[inline(always)]
            |i| self.sums[i / 2][i % 2].lanes_mut()[lane] *= factor,
        );
    }

    /// The pairs of sums of P_l, l P_l and D_l, with the extended exponent applied.
    #[inline(always)]
    pub fn sums(mut self) -> [[Pack<T, S>; 2]; 3] {
        for lane in 0..Pack::<T, S>::LANES {
            let exponent = self.exponent.lanes()[lane].into_count();
            if exponent > 0 {
                self.scale_sums(lane, num_traits::pow(exponent_base(), exponent));
            }
        }
        self.sums
    }
}
