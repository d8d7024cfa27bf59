//! Roots of unity for `f32`, in fixed point, which costs a hundredth of emulated `f64`.

use core::f64::consts::FRAC_PI_4;

use crate::Complex;

/// The number 1 among the sines and cosines. An angle, which is below 1, has one more bit.
const ONE: u32 = 1 << 31;
/// π/4, as an angle.
const EIGHTH_TURN: u64 = (FRAC_PI_4 * 2.0 * ONE as f64 + 0.5) as u64;
/// 1/n!, for n from 0 to 11. Up to π/4, the next term of Taylor's series is below 2⁻³².
const TAYLOR: [u32; 12] = {
    let mut terms = [ONE; 12];
    let mut n = 1;
    while n < terms.len() {
        terms[n] = terms[n - 1] / n as u32;
        n += 1;
    }
    terms
};

/// exp(−2πi k/n), for `k` < `n` < 2²⁹. Each part is within 2⁻²⁹ before it is rounded to `f32`.
pub(super) fn root_f32(k: u32, n: u32) -> Complex<f32> {
    let (octant, rest) = (8 * k / n, 8 * k % n);
    let rest = if octant % 2 == 0 { rest } else { n - rest };
    let angle = (u64::from(rest) * EIGHTH_TURN / u64::from(n)) as u32;
    let times = |a: u32, b: u32| ((u64::from(a) * u64::from(b)) >> 32) as u32;
    let square = times(angle, angle);
    let (mut cos, mut sinc) = (0, 0);
    for [even, odd] in TAYLOR.as_chunks().0.iter().rev() {
        (cos, sinc) = (even - times(square, cos), odd - times(square, sinc));
    }
    let real = |fixed: u32| fixed as f32 / ONE as f32;
    let (sin, cos) = (real(times(angle, sinc)), real(cos));
    // From the first octant to its own.
    let (re, im) = if (octant + 1) & 2 == 0 { (cos, sin) } else { (sin, cos) };
    Complex::new(if (octant + 2) & 4 == 0 { re } else { -re }, if octant < 4 { -im } else { im })
}

#[cfg(test)]
mod tests {
    use super::root_f32;

    #[test]
    fn roots_match_the_standard_library() {
        let mut random = fastrand::Rng::with_seed(1);
        let large = (0..20_000).map(|_| random.u32(1..1 << 29)).map(|n| (n / 7 * (n % 7), n));
        for (k, n) in (1..200).flat_map(|n| (0..n).map(move |k| (k, n))).chain(large) {
            let (sin, cos) = (-core::f64::consts::TAU * f64::from(k) / f64::from(n)).sin_cos();
            let root = root_f32(k, n);
            for (found, exact) in [(root.re, cos), (root.im, sin)] {
                let allowed = exact.abs() * f64::from(f32::EPSILON) / 2.0 + 0.5_f64.powi(29);
                assert!((f64::from(found) - exact).abs() <= allowed, "{k}/{n}");
            }
        }
    }
}
