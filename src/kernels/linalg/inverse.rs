//! The inverse of a small complex matrix.

use pulp::{Simd, WithSimd};

use crate::{Complex, SimdLevel};

type C64 = Complex<f64>;

/// Inverts a small matrix in place, by Gauss-Jordan elimination with partial pivoting. `swaps` is
/// as long as a column. A singular matrix gives entries that are not finite.
pub(crate) fn invert(level: SimdLevel, values: &mut [C64], swaps: &mut [usize]) {
    level.run(GaussJordan { values, swaps });
}

struct GaussJordan<'a> {
    values: &'a mut [C64],
    swaps: &'a mut [usize],
}

impl WithSimd for GaussJordan<'_> {
    type Output = ();

    /// Whole columns are combined, so it is columns that are exchanged.
    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { values, swaps } = self;
        let n = swaps.len();
        for k in 0..n {
            let mut best = k;
            let mut largest = 0.0;
            for j in k..n {
                if values[j * n + k].norm_sqr() > largest {
                    (best, largest) = (j, values[j * n + k].norm_sqr());
                }
            }
            swaps[k] = best;
            (0..n).for_each(|i| values.swap(k * n + i, best * n + i));
            let (before, rest) = values.split_at_mut(k * n);
            let (own, after) = rest.split_at_mut(n);
            let scale = core::mem::replace(&mut own[k], C64::ONE).inv();
            own.iter_mut().for_each(|entry| *entry *= scale);
            let (packs, tail) = S::as_simd_c64s(own);
            for column in before.chunks_exact_mut(n).chain(after.chunks_exact_mut(n)) {
                let factor = -core::mem::take(&mut column[k]);
                let (sums, last) = S::as_mut_simd_c64s(column);
                let factors = simd.splat_c64s(factor);
                for (sum, &pack) in sums.iter_mut().zip(packs) {
                    *sum = simd.mul_add_e_c64s(factors, pack, *sum);
                }
                for (sum, entry) in last.iter_mut().zip(tail) {
                    *sum += factor * entry;
                }
            }
        }
        for (k, &other) in swaps.iter().enumerate().rev() {
            values.chunks_exact_mut(n).for_each(|column| column.swap(k, other));
        }
    }
}
