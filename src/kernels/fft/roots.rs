//! Roots of unity, and the modular arithmetic of their exponents.

use core::f64::consts::{FRAC_PI_4, TAU};

use super::fixed_point::root_f32;
use crate::kernels::double_double::DoubleDouble;
use crate::support::target::Processor;
use crate::{Complex, Real};

/// exp(−2πi k/n), to rounding, for `n` below 2²⁹.
pub(super) fn root<T: Real>(k: u64, n: u64) -> Complex<T> {
    root_for(Processor::THIS, k, n)
}

/// [`root`] as that `processor` rounds it.
pub(super) fn root_for<T: Real>(processor: Processor, k: u64, n: u64) -> Complex<T> {
    if processor.is_microcontroller() && size_of::<T>() == size_of::<f32>() {
        return bytemuck::cast(root_f32(if k < n { k } else { k % n } as u32, n as u32));
    }
    let Complex { re, im } = root_f64(k, n);
    Complex::new(T::from_f64(re), T::from_f64(im))
}

/// exp(−2πi k/n). The angle is reduced to the first octant in integers, which is exact.
pub(crate) const fn root_f64(k: u64, n: u64) -> Complex<f64> {
    let eighths = 8 * (k % n);
    let (octant, rest) = (eighths / n, eighths % n);
    let rest = if octant % 2 == 0 { rest } else { n - rest };
    let (sin, cos) = sin_cos(FRAC_PI_4 * (rest as f64 / n as f64));
    let (sin, cos) = if matches!(octant, 1 | 2 | 5 | 6) { (cos, sin) } else { (sin, cos) };
    Complex::new(
        if matches!(octant, 2..=5) { -cos } else { cos },
        if octant < 4 { -sin } else { sin },
    )
}

/// exp(i `multiple` `angle`), for an angle of at most 10¹⁵.
pub(crate) fn phase(angle: f64, multiple: usize) -> Complex<f64> {
    phase_for(Processor::THIS, angle, multiple)
}

/// [`phase`] as that `processor` rounds it.
pub(crate) fn phase_for(processor: Processor, angle: f64, multiple: usize) -> Complex<f64> {
    if processor.is_microcontroller() {
        // Rounding the angle once more, to turns, saves 7 KiB of exact argument reduction.
        let turns = -angle / TAU;
        let whole = 1u64 << 56;
        let fraction = ((turns - turns as i64 as f64) * whole as f64) as i64;
        return root_f64(fraction.wrapping_mul(multiple as i64) as u64, whole);
    }
    let (sine, cosine) = (DoubleDouble::from(angle) * multiple as f64).sin_cos();
    Complex::new(cosine, sine)
}

/// Taylor's series, for |x| ≤ π/4. Unlike libm's functions, it can fill a table at compile time.
const fn sin_cos(x: f64) -> (f64, f64) {
    let square = x * x;
    let (mut sin, mut cos) = (1.0, 1.0);
    let mut degree = 18;
    while degree > 2 {
        sin = 1.0 - sin * (square * (1.0 / (degree * (degree + 1)) as f64));
        cos = 1.0 - cos * (square * (1.0 / (degree * (degree - 1)) as f64));
        degree -= 2;
    }
    (x - x * square / 6.0 * sin, 1.0 - square / 2.0 * cos)
}

/// The least prime factor of `n` ≥ 2.
pub(super) fn least_factor(n: usize) -> usize {
    (2..).take_while(|d| d * d <= n).find(|&d| n.is_multiple_of(d)).unwrap_or(n)
}

/// Writes g⁰, g¹, … modulo the prime p = `powers.len()` + 1, for its least primitive root g.
pub(super) fn fill_generator_powers(powers: &mut [u32]) {
    let prime = powers.len() as u64 + 1;
    for generator in 2..prime {
        let mut power = 1;
        let returns_to_one = powers.iter_mut().position(|slot| {
            *slot = power as u32;
            power = power * generator % prime;
            power == 1
        });
        if returns_to_one == Some(powers.len() - 1) {
            return;
        }
    }
}
