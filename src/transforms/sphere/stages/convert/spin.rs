//! A spin field's order m as two scalar series of order μ = |m − s|.
//!
//! In x = cos θ, the harmonic ₛλ_lm is (1 ∓ x)^{μ/2} (1 ± x)^{(m+s)/2} times a Jacobi polynomial,
//! and the scalar λ_lμ has μ in both exponents. Lowering an exponent by one is a sweep of Givens
//! rotations on orthonormal coefficients (Slevinsky 2017, *Conquering the pre-computation in
//! two-dimensional harmonic polynomial transforms*), so min(m, s) sweeps lead from one to the other.
//! Nothing is divided by sin θ, and no error grows, at the poles or at high spin.

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::Pack;

/// In place, from each field's E and B, which start at degree max(m, s), to the series of its Q and
/// U, which start at μ; or else the transpose.
pub(super) struct Lowering<'a, T> {
    pub m: usize,
    pub spin: usize,
    /// The number of degrees from μ to lmax.
    pub len: usize,
    pub transposed: bool,
    /// `[field][component][degree][re, im]`, with room for `len` degrees.
    pub series: &'a mut [[T; 2]],
    /// Room for one sweep's rotations, in whole vectors.
    pub cosines: &'a mut [T],
    pub sines: &'a mut [T],
}

impl<T: Real> WithSimd for Lowering<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { m, spin, len, transposed, series, cosines, sines } = self;
        let sweeps = m.min(spin);
        let (before, after) = if transposed { (len, len - sweeps) } else { (len - sweeps, len) };

        // E ± iB are the coefficients of the two opposite spins.
        for (x, y) in components(series, len) {
            for (x, y) in x[..before].iter_mut().zip(y) {
                (*x, *y) = ([x[0] - y[1], x[1] + y[0]], [x[0] + y[1], x[1] - y[0]]);
            }
        }
        for step in 0..sweeps {
            let sweep = if transposed { sweeps - 1 - step } else { step };
            let count = len - sweeps + sweep;
            fill_rotations(simd, m + spin - 2 * sweep - 2, m.abs_diff(spin), count, cosines, sines);
            for (x, y) in components(series, len) {
                let both = [&mut x[..=count], &mut y[..=count]];
                let rotations = [&cosines[..count], &sines[..count]];
                if transposed { rise(both, rotations) } else { descend(both, rotations) }
            }
        }
        // Q ± iU are the two lowered series, with the signs of the harmonics.
        let first = T::from_f64(if spin % 2 == 1 { 0.5 } else { -0.5 });
        let second = if sweeps % 2 == 1 { -first } else { first };
        for (x, y) in components(series, len) {
            for (x, y) in x[..after].iter_mut().zip(y) {
                let (p, q) = ([first * x[0], first * x[1]], [second * y[0], second * y[1]]);
                (*x, *y) = ([p[0] + q[0], p[1] + q[1]], [p[1] - q[1], q[0] - p[0]]);
            }
        }
    }
}

/// The two components of each field.
#[inline(always)]
fn components<V>(series: &mut [V], len: usize) -> impl Iterator<Item = (&mut [V], &mut [V])> {
    series.chunks_exact_mut(2 * len).map(move |field| field.split_at_mut(len))
}

/// The first `count` rotations from Jacobi's parameters (α + 2, β) to (α, β).
#[inline(always)]
pub(crate) fn fill_rotations<T: Real, S: Simd>(
    simd: S,
    alpha: usize,
    beta: usize,
    count: usize,
    cosines: &mut [T],
    sines: &mut [T],
) {
    let one = Pack::splat(simd, 1.0);
    let mut n = Pack::from_fn(simd, |lane| (lane + 1) as f64);
    let (a, b) = (Pack::splat(simd, alpha as f64) + one, Pack::splat(simd, beta as f64));
    for start in (0..count).step_by(S::F64_LANES) {
        let (sine, cosine) = (n * (n + b), a * (n + n + a + b));
        let scale = one / (sine + cosine);
        (sine * scale).sqrt().store_as(&mut sines[start..]);
        (cosine * scale).sqrt().store_as(&mut cosines[start..]);
        n = n + Pack::splat(simd, S::F64_LANES as f64);
    }
}

/// Rotates from the highest degree down, which makes each series one term longer. The second is of
/// the opposite spin, and turns the other way.
#[inline(always)]
fn descend<T: Real>([x, y]: [&mut [[T; 2]]; 2], [cosines, sines]: [&[T]; 2]) {
    let (mut carried_x, mut carried_y) = ([T::zero(); 2], [T::zero(); 2]);
    for (n, (&c, &s)) in cosines.iter().zip(sines).enumerate().rev() {
        (carried_x, x[n + 1]) = rotated(x[n], carried_x, c, s);
        (carried_y, y[n + 1]) = rotated(y[n], carried_y, c, -s);
    }
    (x[0], y[0]) = (carried_x, carried_y);
}

/// The transpose of [`descend`].
#[inline(always)]
fn rise<T: Real>([x, y]: [&mut [[T; 2]]; 2], [cosines, sines]: [&[T]; 2]) {
    let (mut carried_x, mut carried_y) = (x[0], y[0]);
    for (n, (&c, &s)) in cosines.iter().zip(sines).enumerate() {
        (x[n], carried_x) = rotated(carried_x, x[n + 1], c, -s);
        (y[n], carried_y) = rotated(carried_y, y[n + 1], c, s);
    }
}

/// (c a + s b, c b - s a) for complex a and b.
#[inline(always)]
fn rotated<T: Real>(a: [T; 2], b: [T; 2], c: T, s: T) -> ([T; 2], [T; 2]) {
    ([c * a[0] + s * b[0], c * a[1] + s * b[1]], [c * b[0] - s * a[0], c * b[1] - s * a[1]])
}
