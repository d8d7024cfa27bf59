//! Exchanging the axes x and z within one degree l.
//!
//! Column k of the matrix V is the eigenvector of the angular momentum J_x with eigenvalue k:
//!
//! ```text
//! c_m V_{m+1,k} + c_{m-1} V_{m-1,k} = 2k V_mk,    c_m² = (l − m)(l + m + 1),    V_lk > 0.
//! ```
//!
//! V is Wigner's d(π/2) up to signs. It is symmetric and its own inverse, and is never stored: the
//! recurrence runs down each column, with columns in SIMD lanes. Outside the circle m² + k² = l² the
//! entries fall off exponentially, far past the range of any float. So a column starts just outside
//! it from an arbitrary value, as in Miller's algorithm, and is normalised where it ends, at m = 0
//! or 1, by a closed form. Nothing underflows, and no error passes from one degree to the next.
//!
//! With V_mk = s_m x_m the recurrence is x_{m−1} = k s_m² x_m − x_{m+1}. Here s_m = |V_m0| if l − m
//! is even, and otherwise 2 / (c_m s_{m+1}). Dividing every other x by k, and giving every other pair
//! of them a minus sign, leaves three operations for two steps.

use pulp::{Simd, WithSimd};

use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// Enough independent recurrences to hide their latency, within sixteen registers.
const VECTORS: usize = 3;

/// V for one degree at a time. Its tables are indexed by the depth l − m.
pub(super) struct Exchange<'a, T> {
    level: SimdLevel,
    l: usize,
    /// Entries with m² + k² beyond this are below rounding.
    reach_squared: T,
    /// binomial(2n, n) / 4ⁿ.
    binomials: &'a [T],
    /// s².
    weights: &'a mut [T],
    /// s.
    scales: &'a mut [T],
    /// What multiplies x.
    terms: &'a mut [[T; 2]],
}

impl<'a, T: Real> Exchange<'a, T> {
    pub fn scratch_size(lmax: usize) -> Size {
        Size::of::<T>(lmax + 2) * 3 + Size::of::<[T; 2]>(lmax + 2)
    }

    pub fn new(level: SimdLevel, lmax: usize, arena: &mut Arena<'a>) -> Self {
        let len = lmax + 2;
        let (binomials, mut binomial) = (arena.take(len), T::one());
        for (n, entry) in binomials.iter_mut().enumerate() {
            *entry = binomial;
            binomial -= binomial / T::from_count(2 * n + 2);
        }
        let (weights, scales, terms) = (arena.take(len), arena.take(len), arena.take(len));
        Self { level, l: 0, reach_squared: T::zero(), binomials, weights, scales, terms }
    }

    pub fn set_degree(&mut self, l: usize) {
        let real = T::from_count;
        for pair in 0..=l / 2 {
            let (depth, even) = (2 * pair, self.binomials[pair] * self.binomials[l - pair]);
            // A last weight of zero holds x at its final value.
            let odd = real(4) / (real(depth + 1) * real((2 * l - depth).max(1)) * even);
            self.weights[depth] = even;
            self.weights[depth + 1] = if pair < l / 2 { odd } else { T::zero() };
            (self.scales[depth], self.scales[depth + 1]) = (even.sqrt(), odd.sqrt());
        }
        // At m² + k² = l² + t, Airy's function has fallen by at least exp(−2 t^1.5 / 3l²).
        let (square, exponent) = (real(l * l), real(2) / real(3));
        self.reach_squared = square + (-T::epsilon().ln() * square / exponent).powf(exponent);
        self.l = l;
    }

    /// Multiplies by V the orders from 0 to l of a real field, in place.
    #[inline(never)]
    pub fn apply(&mut self, orders: &mut [Complex<T>]) {
        let l = self.l;
        for (depth, a) in orders[..=l].iter().rev().enumerate() {
            // The order −m doubles one part of each term, and cancels the other.
            let scale = self.scales[depth] * T::from_count(if depth < l { 2 } else { 1 });
            let scale = if depth % 4 < 2 { scale } else { -scale };
            self.terms[depth] = [a.re * scale, a.im * scale];
        }
        self.terms[l][1] = T::zero();
        self.terms[l + 1] = [T::zero(); 2];
        self.level.run(Product { exchange: self, orders });
    }

    /// The first pair of depths that matters to the columns from `k` on.
    #[inline(always)]
    fn first_pair(&self, k: usize) -> usize {
        let m = (self.reach_squared - T::from_count(k * k)).sqrt().into_count() + 1;
        self.l.saturating_sub(m) / 2
    }

    /// |x| at the end of the normalised column `k`: at m = 0 if l − k is even, and else at m = ±1.
    #[inline(always)]
    fn final_size(&self, k: usize) -> T {
        let (l, scale) = (self.l, self.scales[self.l - k]);
        if (l - k).is_multiple_of(2) {
            return scale / self.scales[l];
        }
        // V_1k = 2 / (c_0 s_k), and s_1 = 2 / (c_0 s_0).
        self.scales[l] / scale
    }
}

struct Product<'a, T> {
    exchange: &'a Exchange<'a, T>,
    orders: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for Product<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let l = self.exchange.l;
        for first in (0..=l).step_by(2 * VECTORS * Pack::<T, S>::LANES) {
            self.columns::<S, 0>(simd, first);
            if first < l {
                self.columns::<S, 1>(simd, first + 1);
            }
        }
    }
}

impl<T: Real> Product<'_, T> {
    /// Every other column from `first` on. Those of one `PARITY` take the same part of each term.
    #[inline(always)]
    fn columns<S: Simd, const PARITY: usize>(&mut self, simd: S, first: usize) {
        let (exchange, l, lanes) = (self.exchange, self.exchange.l, Pack::<T, S>::LANES);
        let zeros = [Pack::<T, S>::zero(simd); VECTORS];
        let mut minus_squares = zeros;
        for (v, pack) in minus_squares.iter_mut().enumerate() {
            for (lane, square) in pack.lanes_mut().iter_mut().enumerate() {
                let k = l.min(first + 2 * (v * lanes + lane));
                *square = -T::from_count(k * k);
            }
        }

        let start = exchange.first_pair(first);
        let depths = 2 * start..2 * (l / 2 + 1);
        let seed = if start.is_multiple_of(2) { T::epsilon() } else { -T::epsilon() };
        let (mut even, mut odd) = ([Pack::splat(simd, seed); VECTORS], zeros);
        let (mut even_sums, mut odd_sums) = (zeros, zeros);
        let weights = exchange.weights[depths.clone()].as_chunks::<2>().0;
        for (weights, terms) in weights.iter().zip(exchange.terms[depths].as_chunks::<2>().0) {
            let (weight, term) = (Pack::splat(simd, weights[0]), terms[0][PARITY]);
            for v in 0..VECTORS {
                odd[v] = even[v].mul_add(weight, odd[v]);
                even_sums[v] = even[v].mul_add(Pack::splat(simd, term), even_sums[v]);
            }
            let (weight, term) = (Pack::splat(simd, weights[1]), terms[1][1 - PARITY]);
            for v in 0..VECTORS {
                even[v] = odd[v].mul_add(weight * minus_squares[v], even[v]);
                odd_sums[v] = odd[v].mul_add(Pack::splat(simd, term), odd_sums[v]);
            }
        }

        let mut results = [[T::zero(); MAX_LANES]; 3];
        for v in 0..VECTORS {
            even_sums[v].store(&mut results[0]);
            odd_sums[v].store(&mut results[1]);
            if PARITY == 0 { even[v] } else { odd[v] }.store(&mut results[2]);
            for (lane, k) in (0..lanes).zip((first + 2 * v * lanes..l + 1).step_by(2)) {
                let (real_k, end) = (T::from_count(k), results[2][lane].abs());
                let (even, odd) = (results[0][lane], results[1][lane] * real_k);
                self.orders[k] = match PARITY {
                    0 => Complex::new(even, odd) * (exchange.final_size(k) / end),
                    _ => Complex::new(odd, even) * (exchange.final_size(k) / (end * real_k)),
                };
            }
        }
    }
}
