//! The rings beside the poles, for the lowest orders of a single Legendre transform.
//!
//! There a three-term recurrence amplifies its rounding by 1/θ, to about lmax^1.5 ε, and for small
//! m those few rings hold much of the norm. (On the sphere the other orders outweigh them.) This
//! recurrence carries the differences between successive degrees instead, which do not cancel
//! (Reinsch's modification, in Stoer and Bulirsch, *Introduction to Numerical Analysis*).

use core::f64::consts::{FRAC_2_SQRT_PI, TAU};

use super::rings::{BLOCK, Rings};
use crate::Real;

/// Above this order the functions are negligible on the rings that would lose accuracy.
const HIGHEST_ORDER: usize = 32;

/// The error that is not worth removing unless a tolerance asks for it.
const UNASKED: f64 = 1e-12;

/// The last [`BLOCK`] rings of `nodes`.
#[derive(Clone, Copy)]
pub(super) struct PolarCap<'a> {
    pub m: usize,
    pub nodes: usize,
    pub rings: Rings<'a>,
}

impl PolarCap<'_> {
    pub fn is_needed(lmax: usize, m: usize, tolerance: Option<f64>) -> bool {
        let error = 0.25 * f64::EPSILON * libm::pow(lmax as f64, 1.5) / (m + 1) as f64;
        m <= HIGHEST_ORDER && lmax >= 4 * BLOCK && error > tolerance.unwrap_or(UNASKED)
    }

    pub fn first_ring(&self) -> usize {
        Rings::pairs(self.nodes) - BLOCK
    }

    /// Overwrites the cap's `values` at both poles.
    pub fn synthesis<T: Real>(&self, coeffs: &[T], values: &mut [T]) {
        let mut sums = [[0.0; BLOCK]; 2];
        self.for_each_degree(|index, functions| {
            let coeff = coeffs[index].into_f64();
            sums[index % 2].iter_mut().zip(functions).for_each(|(sum, p)| *sum += coeff * p);
        });
        for (north, (even, odd)) in sums[0].into_iter().zip(sums[1]).rev().enumerate() {
            values[north] = T::from_f64(even + odd);
            values[self.nodes - 1 - north] = T::from_f64(even - odd);
        }
    }

    /// Adds the cap's share to `coeffs`.
    pub fn analysis<T: Real>(&self, values: &[T], coeffs: &mut [T]) {
        let parts = [1.0, -1.0].map(|sign| {
            core::array::from_fn::<_, BLOCK, _>(|lane| {
                let north = BLOCK - 1 - lane;
                let sum =
                    values[north].into_f64() + sign * values[self.nodes - 1 - north].into_f64();
                TAU * self.rings.weight[self.first_ring() + lane] * sum
            })
        });
        self.for_each_degree(|index, functions| {
            coeffs[index] +=
                T::from_f64(parts[index % 2].iter().zip(functions).map(|(f, p)| f * p).sum());
        });
    }

    /// Visits l - m and λ_lm. With λ_lm = g_l F_l sinᵐθ, where F_l = 1 at the pole,
    /// (l + m + 1)(F_{l+1} - F_l) = (l - m)(F_l - F_{l-1}) - (2l + 1)(1 - cos θ) F_l.
    fn for_each_degree(&self, mut visit: impl FnMut(usize, [f64; BLOCK])) {
        let (mut versine, mut value, mut change) = ([0.0; BLOCK], [0.0; BLOCK], [0.0; BLOCK]);
        for (lane, ring) in (self.first_ring()..).take(BLOCK).enumerate() {
            let sine = self.rings.sine(ring).hi;
            versine[lane] = sine * sine / (1.0 + self.rings.cosine[ring]);
            value[lane] = libm::pow(sine, self.m as f64);
        }
        let sectoral = |g: f64, k: usize| -g * libm::sqrt(1.0 + 0.5 / k as f64);
        let (m, mut g) = (self.m as f64, (1..=self.m).fold(0.25 * FRAC_2_SQRT_PI, sectoral));
        for index in 0..self.nodes - self.m {
            visit(index, value.map(|value| g * value));
            let l = m + index as f64;
            let (kept, driven) = ((l - m) / (l + m + 1.0), (2.0 * l + 1.0) / (l + m + 1.0));
            for ((value, change), versine) in value.iter_mut().zip(&mut change).zip(versine) {
                *change = kept * *change - driven * versine * *value;
                *value += *change;
            }
            g *= libm::sqrt((2.0 * l + 3.0) * (l + 1.0 + m) / ((2.0 * l + 1.0) * (l + 1.0 - m)));
        }
    }
}
