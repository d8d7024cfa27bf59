//! Products with Wigner's matrix d(π/2) of one degree l, which exchanges the axes x and z.
//!
//! Column k of the matrix V is the eigenvector of the angular momentum J_x with eigenvalue k:
//!
//! ```text
//! c_m V_{m+1,k} + c_{m-1} V_{m-1,k} = 2k V_mk,    c_m² = (l − m)(l + m + 1),    V_lk > 0.
//! ```
//!
//! V is Wigner's d(π/2) up to signs. It is symmetric and its own inverse, and is never stored: the
//! recurrence runs down each column, with columns in SIMD lanes. Outside the circle m² + k² = l²
//! the entries fall off exponentially, far past the range of any float. So a column starts just
//! outside it from an arbitrary value, as in Miller's algorithm, and is normalised where it ends,
//! at m = 0 or 1, by a closed form. Nothing underflows, and no error passes from one degree to the
//! next.
//!
//! With V_mk = s_m x_m the recurrence is x_{m−1} = k s_m² x_m − x_{m+1}. Here s_m = |V_m0| if l − m
//! is even, and otherwise 2 / (c_m s_{m+1}). Dividing every other x by k, and giving every other
//! pair of them a minus sign, leaves three operations for two steps.

use pulp::{Simd, WithSimd};

use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// The SIMD vectors of columns that are run together: enough independent recurrences to hide the
/// latency of a multiply-add, within sixteen registers.
const COLUMN_VECTORS: usize = 3;

/// The matrix V for one degree at a time, as the O(l) tables from which its columns are generated.
///
/// Each table has lmax + 2 entries. All but `binomials` are indexed by the depth l − m, so that the
/// recurrence reads them forward.
pub(super) struct WignerMatrix<'a, T> {
    level: SimdLevel,
    /// The degree of the last [`Self::set_degree`].
    l: usize,
    /// Entries V_mk with m² + k² above this are below rounding.
    cutoff_squared: T,
    /// binomial(2n, n) / 4ⁿ at index n. A product of two of these is V_m0².
    binomials: &'a [T],
    /// The coefficients s_m² of the recurrence.
    weights: &'a mut [T],
    /// The scales s_m in V_mk = s_m x_m.
    scales: &'a mut [T],
    /// The vector that is being multiplied, as the real and imaginary parts of each a_lm, times s_m
    /// and the sign of x_m.
    terms: &'a mut [[T; 2]],
}

impl<'a, T: Real> WignerMatrix<'a, T> {
    /// The bytes that [`Self::new`] takes from its arena.
    pub fn scratch_size(lmax: usize) -> Size {
        Size::of::<T>(lmax + 2) * 3 + Size::of::<[T; 2]>(lmax + 2)
    }

    /// Lays out the tables for degrees up to `lmax`. Call [`Self::set_degree`] before a product.
    pub fn new(level: SimdLevel, lmax: usize, arena: &mut Arena<'a>) -> Self {
        let len = lmax + 2;
        let binomials = arena.take(len);
        let mut binomial = T::one();
        for (n, entry) in binomials.iter_mut().enumerate() {
            *entry = binomial;
            binomial -= binomial / T::from_count(2 * n + 2);
        }
        let weights = arena.take(len);
        let scales = arena.take(len);
        let terms = arena.take(len);
        Self { level, l: 0, cutoff_squared: T::zero(), binomials, weights, scales, terms }
    }

    /// Fills the tables for the degree `l`, in O(l) time.
    pub fn set_degree(&mut self, l: usize) {
        let real = T::from_count;
        for pair in 0..=l / 2 {
            // `even` and `odd` are s_m² at this even depth and at the odd one after it.
            let depth = 2 * pair;
            let even = self.binomials[pair] * self.binomials[l - pair];
            let odd = real(4) / (real(depth + 1) * real((2 * l - depth).max(1)) * even);
            self.weights[depth] = even;
            // A last weight of zero holds x at its final value.
            self.weights[depth + 1] = if pair < l / 2 { odd } else { T::zero() };
            self.scales[depth] = even.sqrt();
            self.scales[depth + 1] = odd.sqrt();
        }
        // At m² + k² = l² + t, Airy's function has fallen by at least exp(−2 t^1.5 / 3l²).
        // The cutoff is where that equals ε.
        let square = real(l * l);
        let exponent = real(2) / real(3);
        self.cutoff_squared = square + (-T::epsilon().ln() * square / exponent).powf(exponent);
        self.l = l;
    }

    /// Multiplies one degree of a real field by V, in place. `orders[m]` is a_lm, for m ≤ l.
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
        self.level.run(WignerProduct { matrix: self, orders });
    }

    /// Half the even depth at which the columns from `k` on start. Their entries at lesser depths
    /// are below rounding.
    #[inline(always)]
    fn first_pair(&self, k: usize) -> usize {
        let m = (self.cutoff_squared - T::from_count(k * k)).sqrt().into_count() + 1;
        self.l.saturating_sub(m) / 2
    }

    /// The true |x_m| at the end of column `k`: at m = 0 if l − k is even, and otherwise at m = ±1.
    #[inline(always)]
    fn final_magnitude(&self, k: usize) -> T {
        let l = self.l;
        let scale = self.scales[l - k];
        if (l - k).is_multiple_of(2) {
            return scale / self.scales[l];
        }
        // V_1k = 2 / (c_0 s_k), and s_1 = 2 / (c_0 s_0).
        self.scales[l] / scale
    }
}

/// The SIMD kernel of [`WignerMatrix::apply`]. It reads the matrix's `terms`, and writes the
/// product with column k to `orders[k]`, for k from 0 to l.
struct WignerProduct<'a, T> {
    matrix: &'a WignerMatrix<'a, T>,
    orders: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for WignerProduct<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let l = self.matrix.l;
        for first in (0..=l).step_by(2 * COLUMN_VECTORS * Pack::<T, S>::LANES) {
            self.multiply_columns::<S, 0>(simd, first);
            if first < l {
                self.multiply_columns::<S, 1>(simd, first + 1);
            }
        }
    }
}

impl<T: Real> WignerProduct<'_, T> {
    /// Computes `orders[k]` for k = `first`, `first` + 2, …, one k to each lane of
    /// [`COLUMN_VECTORS`] vectors. `PARITY` is k mod 2. Even columns take real parts from the even
    /// depths and imaginary parts from the odd ones, and odd columns the reverse.
    #[inline(always)]
    fn multiply_columns<S: Simd, const PARITY: usize>(&mut self, simd: S, first: usize) {
        let matrix = self.matrix;
        let l = matrix.l;
        let lanes = Pack::<T, S>::LANES;
        let zeros = [Pack::<T, S>::zero(simd); COLUMN_VECTORS];
        // −k² for each column. Lanes past the last column repeat it.
        let mut minus_squares = zeros;
        for (v, pack) in minus_squares.iter_mut().enumerate() {
            for (lane, square) in pack.lanes_mut().iter_mut().enumerate() {
                let k = l.min(first + 2 * (v * lanes + lane));
                *square = -T::from_count(k * k);
            }
        }

        let start = matrix.first_pair(first);
        let depths = 2 * start..2 * (l / 2 + 1);
        let seed = if start.is_multiple_of(2) { T::epsilon() } else { -T::epsilon() };
        // x at the latest even depth, x / k at the latest odd one, and the products of each so far.
        let mut even = [Pack::splat(simd, seed); COLUMN_VECTORS];
        let mut odd = zeros;
        let mut even_sums = zeros;
        let mut odd_sums = zeros;
        let weights = matrix.weights[depths.clone()].as_chunks::<2>().0;
        for (weights, terms) in weights.iter().zip(matrix.terms[depths].as_chunks::<2>().0) {
            let weight = Pack::splat(simd, weights[0]);
            let term = terms[0][PARITY];
            for v in 0..COLUMN_VECTORS {
                odd[v] = even[v].mul_add(weight, odd[v]);
                even_sums[v] = even[v].mul_add(Pack::splat(simd, term), even_sums[v]);
            }
            let weight = Pack::splat(simd, weights[1]);
            let term = terms[1][1 - PARITY];
            for v in 0..COLUMN_VECTORS {
                even[v] = odd[v].mul_add(weight * minus_squares[v], even[v]);
                odd_sums[v] = odd[v].mul_add(Pack::splat(simd, term), odd_sums[v]);
            }
        }

        // Normalise each column by its last entry, whose true magnitude is known.
        let mut results = [[T::zero(); MAX_LANES]; 3];
        for v in 0..COLUMN_VECTORS {
            even_sums[v].store(&mut results[0]);
            odd_sums[v].store(&mut results[1]);
            if PARITY == 0 { even[v] } else { odd[v] }.store(&mut results[2]);
            for (lane, k) in (0..lanes).zip((first + 2 * v * lanes..l + 1).step_by(2)) {
                let real_k = T::from_count(k);
                let last = results[2][lane].abs();
                let even = results[0][lane];
                let odd = results[1][lane] * real_k;
                self.orders[k] = match PARITY {
                    0 => Complex::new(even, odd) * (matrix.final_magnitude(k) / last),
                    _ => Complex::new(odd, even) * (matrix.final_magnitude(k) / (last * real_k)),
                };
            }
        }
    }
}
