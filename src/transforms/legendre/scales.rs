//! The numbers s, u and v of each step of Ishioka's [recurrence](super::recurrence).
//!
//! They turn coefficients by degree into weights by step, and give the recurrence's own coefficients.

use core::ops::{Add, Mul, Neg};

use pulp::Simd;

use super::sums::Term;
use crate::Real;
use crate::kernels::simd::{Pack, Region, overlapping_starts};
use crate::support::workspace::Carve;

/// One order's s_k, u_k and v_k, each an array by step k. Storing only these three keeps a plan below
/// the size of its grid.
#[derive(Clone, Copy)]
pub(crate) struct Scales<'a> {
    pub s: &'a [f64],
    pub u: &'a [f64],
    pub v: &'a [f64],
}

impl<'a> Scales<'a> {
    /// Table entries for each step.
    pub const PER_STEP: usize = 3;

    /// The steps of order `m`, rounded up because the kernels take two at a time.
    pub fn steps(lmax: usize, m: usize) -> usize {
        ((lmax - m) / 2 + 1).next_multiple_of(2)
    }

    /// Writes the `table` of order `m`: all s, then all u, then all v.
    pub fn fill(m: usize, table: &mut [f64]) {
        let steps = table.len() / Self::PER_STEP;
        Self::fill_unit_squares(m, table);
        // Roots are taken last. Those of e² itself, which is just over ¼ for small m, would round
        // down more often than up, and near the poles such a bias grows as l².
        // Any first scale works; this one keeps its neighbours of like size.
        let mut square = 1.0 / table[2 * steps];
        for k in 0..steps {
            let (u, v) = (steps + k, 2 * steps + k);
            if k > 0 {
                square = 1.0 / (table[v - 1] * table[u]);
            }
            (table[k], table[u], table[v]) = (square, square * table[u], square * table[v]);
        }
        table.iter_mut().for_each(|value| *value = libm::sqrt(*value));
    }

    /// The table with s = 1, which belongs to the functions λ_{l+1,m} / x themselves. It converts
    /// coefficients, but drives no recurrence.
    #[inline(always)]
    pub fn fill_unit(m: usize, table: &mut [f64]) {
        Self::fill_unit_squares(m, table);
        let steps = table.len() / Self::PER_STEP;
        table[steps..].iter_mut().for_each(|value| *value = libm::sqrt(*value));
    }

    /// Writes s = 1, u = e²_{l+1} and v = e²_{l+2}, for l = m + 2k.
    #[inline(always)]
    fn fill_unit_squares(m: usize, table: &mut [f64]) {
        let e_squared = |above_m: i32| {
            let (l, m) = (m as f64 + f64::from(above_m), m as f64);
            (l - m) * (l + m) / (4.0 * l * l - 1.0)
        };
        let (s, rest) = table.split_at_mut(table.len() / Self::PER_STEP);
        let (u, v) = rest.split_at_mut(s.len());
        s.fill(1.0);
        for (k, (u, v)) in (0..).zip(u.iter_mut().zip(v)) {
            (*u, *v) = (e_squared(2 * k + 1), e_squared(2 * k + 2));
        }
    }

    /// The three arrays in a `table` that has been filled.
    #[inline(always)]
    pub fn new(table: &'a [f64]) -> Self {
        let (s, rest) = table.split_at(table.len() / Self::PER_STEP);
        let (u, v) = rest.split_at(s.len());
        Self { s, u, v }
    }

    /// The number of steps.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.s.len()
    }

    /// Where the whole table lies.
    #[inline]
    pub fn region(&self) -> Region {
        Region::new(self.s.as_ptr(), self.len() * Self::PER_STEP)
    }

    /// Step `k` multiplies by `slope * variable + offset`. Returns the slope, the offset that goes
    /// with cos²θ, and the one that goes with -sin²θ.
    #[inline(always)]
    pub fn step_coefficients(&self, k: usize) -> [f64; 3] {
        step_coefficients(self.s[k], self.u[k], self.v[k])
    }

    /// Rewrites Σ a_l λ_lm as Σ (even_k + x odd_k) p_k, where even_k = u_k a_l + v_k a_{l+2} and
    /// odd_k = s_k a_{l+1}. `coeffs` has the degrees from m to lmax, and `terms` one entry a step.
    #[inline(always)]
    pub fn to_steps<T: Real, S: Simd, const C: usize>(
        self,
        simd: S,
        coeffs: &[[T; C]],
        terms: &mut [Term<C>],
    ) {
        // Steps that reach past the last degree are left to the scalar loop.
        let whole = (coeffs.len() / 2).saturating_sub(1);
        let mut done = 0;
        if whole >= S::F64_LANES {
            let values = coeffs.as_flattened();
            let out = terms.as_flattened_mut().as_flattened_mut();
            combine_neighbours::<_, _, S, C>(
                simd,
                [&self.s[..whole], self.u, self.v],
                values,
                &values[2 * C..],
                out,
            );
            done = whole;
        }
        let at = |index: usize, i: usize| coeffs.get(index).map_or(0.0, |a| a[i].into_f64());
        for (k, [even, odd]) in terms.iter_mut().enumerate().take(self.len()).skip(done) {
            for i in 0..C {
                even[i] = self.u[k] * at(2 * k, i) + self.v[k] * at(2 * k + 2, i);
                odd[i] = self.s[k] * at(2 * k + 1, i);
            }
        }
    }

    /// The transpose of [`Self::to_steps`].
    #[inline(always)]
    pub fn to_degrees<T: Real, S: Simd, const C: usize>(
        self,
        simd: S,
        terms: &[Term<C>],
        coeffs: &mut [[T; C]],
    ) {
        // The first step has none before it, and the last may lack its odd degree.
        let whole = coeffs.len() / 2;
        let mut done = 2;
        if whole > S::F64_LANES {
            let values = terms.as_flattened().as_flattened();
            let out = coeffs[2..].as_flattened_mut();
            combine_neighbours::<_, _, S, C>(
                simd,
                [&self.s[1..whole], &self.u[1..], self.v],
                &values[2 * C..],
                values,
                out,
            );
            done = 2 * whole;
        }
        for index in (0..coeffs.len().min(2)).chain(done..coeffs.len()) {
            let (k, [even, odd]) = (index / 2, terms[index / 2]);
            for i in 0..C {
                coeffs[index][i] = T::from_f64(match (index % 2, k) {
                    (1, _) => self.s[k] * odd[i],
                    (_, 0) => self.u[k] * even[i],
                    _ => self.u[k] * even[i] + self.v[k - 1] * terms[k - 1][0][i],
                });
            }
        }
    }
}

/// The vector loop of both conversions. `own`, `other` and `out` are `[step][parity][component]`,
/// and each step of `out` becomes u own + v other in its even part and s own in its odd part. There
/// are at least as many s as lanes.
#[inline(always)]
fn combine_neighbours<A: Real, B: Real, S: Simd, const C: usize>(
    simd: S,
    [s, u, v]: [&[f64]; 3],
    own: &[A],
    other: &[A],
    out: &mut [B],
) {
    let (lanes, span) = (S::F64_LANES, 2 * C * S::F64_LANES);
    for k in overlapping_starts(s.len(), lanes) {
        let own_factors = spread::<S, C>(Pack::load(simd, &u[k..]), Pack::load(simd, &s[k..]));
        let other_factors = spread::<S, C>(Pack::load(simd, &v[k..]), Pack::zero(simd));
        let (own, other) = (&own[2 * C * k..][..span], &other[2 * C * k..][..span]);
        let out = &mut out[2 * C * k..][..span];
        for i in 0..2 * C {
            let sum = other_factors[i] * Pack::load_from(simd, &other[i * lanes..]);
            own_factors[i]
                .mul_add(Pack::load_from(simd, &own[i * lanes..]), sum)
                .store_as(&mut out[i * lanes..]);
        }
    }
}

/// Each lane of `even` C times, then that of `odd` C times, over the first 2C packs.
#[inline(always)]
fn spread<S: Simd, const C: usize>(even: Pack<f64, S>, odd: Pack<f64, S>) -> [Pack<f64, S>; 4] {
    let (low, high) = even.zip(odd);
    let ((a, b), (c, d)) = (low.zip(low), high.zip(high));
    if C == 1 { [low, high, low, high] } else { [a, b, c, d] }
}

/// See [`Scales::step_coefficients`].
#[inline(always)]
fn step_coefficients<V: Copy + Add<Output = V> + Mul<Output = V> + Neg<Output = V>>(
    s: V,
    u: V,
    v: V,
) -> [V; 3] {
    let (slope, offset) = (s * s, -(u * u + v * v));
    [slope, offset, slope + offset]
}

/// Room for [`Scales::step_coefficients`] of every step of one order.
pub(crate) struct StepTable<'a>([&'a mut [f64]; 3]);

/// A filled [`StepTable`]: three arrays by step.
#[derive(Clone, Copy)]
pub(crate) struct StepCoefficients<'a> {
    slope: &'a [f64],
    /// The offset that goes with cos²θ.
    equatorial: &'a [f64],
    /// The offset that goes with -sin²θ.
    polar: &'a [f64],
}

impl<'a> StepTable<'a> {
    #[inline(always)]
    pub fn carve(scratch: &mut impl Carve<'a>, steps: usize) -> Self {
        Self([scratch.array(steps), scratch.array(steps), scratch.array(steps)])
    }

    /// Computes the coefficients from `scales` of as many steps as there is room for.
    #[inline(always)]
    pub fn fill<S: Simd>(self, simd: S, scales: Scales) -> StepCoefficients<'a> {
        let [slope, equatorial, polar] = self.0;
        let len = scales.len();
        if len < S::F64_LANES {
            (0..len)
                .for_each(|k| [slope[k], equatorial[k], polar[k]] = scales.step_coefficients(k));
        } else {
            for k in overlapping_starts(len, S::F64_LANES) {
                let (s, u) = (Pack::load(simd, &scales.s[k..]), Pack::load(simd, &scales.u[k..]));
                let [a, b, c] = step_coefficients(s, u, Pack::load(simd, &scales.v[k..]));
                a.store(&mut slope[k..]);
                b.store(&mut equatorial[k..]);
                c.store(&mut polar[k..]);
            }
        }
        StepCoefficients { slope, equatorial, polar }
    }
}

impl<'a> StepCoefficients<'a> {
    /// The slopes and offsets of these `steps`, two at a time, on a `polar` block or another.
    #[inline(always)]
    pub fn pairs(
        &self,
        polar: bool,
        steps: core::ops::Range<usize>,
    ) -> impl Iterator<Item = (&'a [f64; 2], &'a [f64; 2])> + use<'a> {
        let offset = if polar { self.polar } else { self.equatorial };
        self.slope[steps.clone()].as_chunks().0.iter().zip(offset[steps].as_chunks().0)
    }
}
