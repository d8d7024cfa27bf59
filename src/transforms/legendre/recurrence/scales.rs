//! The numbers s, u and v of each step, and what the kernels derive from them.

use super::super::Term;
use crate::Real;
use crate::support::arena::Arena;
use crate::support::size::Size;

/// One order's table. Storing only these three keeps a plan below the size of its grid.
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

    #[inline(always)]
    pub fn new(table: &'a [f64]) -> Self {
        let (s, rest) = table.split_at(table.len() / Self::PER_STEP);
        let (u, v) = rest.split_at(s.len());
        Self { s, u, v }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.s.len()
    }

    /// Step `k` multiplies by `slope * variable + offset`. Returns the slope, the offset that goes
    /// with cos²θ, and the one that goes with -sin²θ.
    #[inline(always)]
    pub fn line(&self, k: usize) -> [f64; 3] {
        line(self.s[k], self.u[k], self.v[k])
    }

    /// Rewrites Σ a_l λ_lm as Σ (even_k + x odd_k) p_k.
    #[inline(always)]
    pub fn to_steps<T: Real, const C: usize>(self, coeffs: &[[T; C]], terms: &mut [Term<C>]) {
        let term = |s: f64, u: f64, v: f64, [a, b, c]: [[T; C]; 3]| {
            let mut term = [[0.0; C]; 2];
            for i in 0..C {
                term[0][i] = u * a[i].into_f64() + v * c[i].into_f64();
                term[1][i] = s * b[i].into_f64();
            }
            term
        };
        // Steps that reach past the last degree are kept out of the vectorised loop.
        let whole = (coeffs.len() - 1) / 2;
        let (pairs, next) = (coeffs.as_chunks::<2>().0, coeffs[1..].as_chunks::<2>().0);
        let scales = self.s.iter().zip(self.u).zip(self.v);
        let steps = terms.iter_mut().zip(scales).zip(pairs.iter().zip(next));
        for ((out, ((&s, &u), &v)), (&[a, b], &[_, c])) in steps {
            *out = term(s, u, v, [a, b, c]);
        }
        let at = |index: usize| coeffs.get(index).copied().unwrap_or([T::zero(); C]);
        for (k, out) in terms.iter_mut().enumerate().take(self.len()).skip(whole) {
            *out = term(self.s[k], self.u[k], self.v[k], [at(2 * k), at(2 * k + 1), at(2 * k + 2)]);
        }
    }

    /// The transpose of [`Self::to_steps`].
    #[inline(always)]
    pub fn to_degrees<T: Real, const C: usize>(self, terms: &[Term<C>], coeffs: &mut [[T; C]]) {
        let degrees = |s: f64, u: f64, [even, odd]: Term<C>, v_before: f64, before: [f64; C]| {
            let mut pair = [[T::zero(); C]; 2];
            for i in 0..C {
                pair[0][i] = T::from_f64(u * even[i] + v_before * before[i]);
                pair[1][i] = T::from_f64(s * odd[i]);
            }
            pair
        };
        let (pairs, last) = coeffs.as_chunks_mut::<2>();
        let first = degrees(self.s[0], self.u[0], terms[0], 0.0, [0.0; C]);
        let whole = pairs.len();
        if let Some((first_pair, pairs)) = pairs.split_first_mut() {
            *first_pair = first;
            let scales = self.s[1..].iter().zip(&self.u[1..]).zip(self.v);
            let steps = pairs.iter_mut().zip(scales).zip(terms[1..].iter().zip(terms));
            for ((out, ((&s, &u), &v)), (&term, before)) in steps {
                *out = degrees(s, u, term, v, before[0]);
            }
        }
        if let [last] = last {
            *last = match whole {
                0 => first[0],
                k => degrees(self.s[k], self.u[k], terms[k], self.v[k - 1], terms[k - 1][0])[0],
            };
        }
    }
}

#[inline(always)]
fn line(s: f64, u: f64, v: f64) -> [f64; 3] {
    let (slope, offset) = (s * s, -(u * u + v * v));
    [slope, offset, slope + offset]
}

/// [`Scales::line`] for every step of one order, in scratch.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    slope: &'a [f64],
    equatorial: &'a [f64],
    polar: &'a [f64],
}

impl<'a> Lines<'a> {
    pub fn size(steps: usize) -> Size {
        Size::of::<f64>(steps) * 3
    }

    #[inline(always)]
    pub fn new(scales: Scales, arena: &mut Arena<'a>) -> Self {
        let len = scales.len();
        let (slope, equatorial, polar) = (arena.take(len), arena.take(len), arena.take(len));
        let inputs = scales.s.iter().zip(scales.u).zip(scales.v);
        let outputs = slope.iter_mut().zip(&mut *equatorial).zip(&mut *polar);
        for (((slope, equatorial), polar), ((&s, &u), &v)) in outputs.zip(inputs) {
            [*slope, *equatorial, *polar] = line(s, u, v);
        }
        Self { slope, equatorial, polar }
    }

    /// Slopes and offsets, two steps at a time.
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
