//! The numbers s, u and v of each step, and what the kernels derive from them.

use num_complex::Complex;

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
        let e = |l: usize| {
            let (l, m) = (l as f64, m as f64);
            libm::sqrt((l - m) * (l + m) / (4.0 * l * l - 1.0))
        };
        let mut e_odd = e(m + 1);
        // Any first scale works; this one keeps its neighbours of like size.
        let mut scale = 1.0 / e(m + 2);
        for k in 0..steps {
            let l = m + 2 * k;
            let v = scale * e(l + 2);
            (table[k], table[steps + k], table[2 * steps + k]) = (scale, scale * e_odd, v);
            e_odd = e(l + 3);
            scale = 1.0 / (v * e_odd);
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

    /// Rewrites Σ a_l λ_lm as Σ (even_k + x odd_k) p_k, in the order of [`super::Parts`].
    #[inline(always)]
    pub fn to_steps<T: Real>(self, coeffs: &[Complex<T>], terms: &mut [[f64; 4]]) {
        let widen = |z: Complex<T>| Complex::new(z.re.into_f64(), z.im.into_f64());
        let term = |s: f64, u: f64, v: f64, [a, b, c]: [Complex<T>; 3]| {
            let (even, odd) = (widen(a) * u + widen(c) * v, widen(b) * s);
            [even.re, even.im, odd.re, odd.im]
        };
        // Steps that reach past the last degree are kept out of the vectorised loop.
        let whole = (coeffs.len() - 1) / 2;
        let (pairs, next) = (coeffs.as_chunks::<2>().0, coeffs[1..].as_chunks::<2>().0);
        let scales = self.s.iter().zip(self.u).zip(self.v);
        let steps = terms.iter_mut().zip(scales).zip(pairs.iter().zip(next));
        for ((out, ((&s, &u), &v)), (&[a, b], &[_, c])) in steps {
            *out = term(s, u, v, [a, b, c]);
        }
        let at = |index: usize| coeffs.get(index).copied().unwrap_or_default();
        for (k, out) in terms.iter_mut().enumerate().take(self.len()).skip(whole) {
            *out = term(self.s[k], self.u[k], self.v[k], [at(2 * k), at(2 * k + 1), at(2 * k + 2)]);
        }
    }

    /// The transpose of [`Self::to_steps`].
    #[inline(always)]
    pub fn to_degrees<T: Real>(self, terms: &[[f64; 4]], coeffs: &mut [Complex<T>]) {
        let degrees = |s: f64, u: f64, term: [f64; 4], v_before: f64, before: [f64; 4]| {
            let narrow = |re: f64, im: f64| Complex::new(T::from_f64(re), T::from_f64(im));
            let even = |part: usize| u * term[part] + v_before * before[part];
            [narrow(even(0), even(1)), narrow(s * term[2], s * term[3])]
        };
        let (pairs, last) = coeffs.as_chunks_mut::<2>();
        let first = degrees(self.s[0], self.u[0], terms[0], 0.0, [0.0; 4]);
        let whole = pairs.len();
        if let Some((first_pair, pairs)) = pairs.split_first_mut() {
            *first_pair = first;
            let scales = self.s[1..].iter().zip(&self.u[1..]).zip(self.v);
            let steps = pairs.iter_mut().zip(scales).zip(terms[1..].iter().zip(terms));
            for ((out, ((&s, &u), &v)), (&term, &before)) in steps {
                *out = degrees(s, u, term, v, before);
            }
        }
        if let [last] = last {
            *last = match whole {
                0 => first[0],
                k => degrees(self.s[k], self.u[k], terms[k], self.v[k - 1], terms[k - 1])[0],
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
pub(crate) struct Lines<'a> {
    slope: &'a mut [f64],
    equatorial: &'a mut [f64],
    polar: &'a mut [f64],
}

impl<'a> Lines<'a> {
    pub fn size(steps: usize) -> Size {
        Size::of::<f64>(steps) * 3
    }

    pub fn new(steps: usize, arena: &mut Arena<'a>) -> Self {
        Self { slope: arena.take(steps), equatorial: arena.take(steps), polar: arena.take(steps) }
    }

    #[inline(always)]
    pub fn set(&mut self, scales: Scales) {
        let inputs = scales.s.iter().zip(scales.u).zip(scales.v);
        let outputs = self.slope.iter_mut().zip(&mut *self.equatorial).zip(&mut *self.polar);
        for (((slope, equatorial), polar), ((&s, &u), &v)) in outputs.zip(inputs) {
            [*slope, *equatorial, *polar] = line(s, u, v);
        }
    }

    /// Slopes and offsets, two steps at a time.
    #[inline(always)]
    pub fn pairs(
        &self,
        polar: bool,
        steps: core::ops::Range<usize>,
    ) -> impl Iterator<Item = (&[f64; 2], &[f64; 2])> {
        let offset = if polar { &self.polar } else { &self.equatorial };
        self.slope[steps.clone()].as_chunks().0.iter().zip(offset[steps].as_chunks().0)
    }
}
