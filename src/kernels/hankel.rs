//! The Hankel function H₀⁽²⁾ = J₀ − i Y₀, which is the wave of a point source in the plane.

use core::f64::consts::{FRAC_1_PI, TAU};

use pulp::{Simd, WithSimd};

use super::simd::{Element, MAX_LANES, Pack};
use crate::{Complex, SimdLevel};

/// From this many wavelengths on, 2 × [`TERMS`] terms of the asymptotic series are exact to rounding.
const FAR: f64 = 4.0;
/// The terms of each of the two series P and Q.
const TERMS: usize = 8;

/// Hankel's expansion (DLMF 10.17.6) is P − i Q. These are P and t Q, as series in 1 / t² for an
/// argument of 2π t.
const SERIES: [[f64; TERMS]; 2] = {
    let mut series = [[0.0; TERMS]; 2];
    let mut term = 1.0;
    let mut k = 0;
    while k < 2 * TERMS {
        series[k % 2][k / 2] = if k % 4 < 2 { term } else { -term };
        k += 1;
        term *= -(((2 * k - 1) * (2 * k - 1)) as f64) / (8.0 * TAU * k as f64);
    }
    series
};

/// Replaces each offset x + i y, in wavelengths and not zero, by H₀⁽²⁾(2π |x + i y|).
pub(crate) fn of_offsets(level: SimdLevel, values: &mut [Complex<f64>]) {
    level.run(HankelOfOffsets(bytemuck::cast_slice_mut(values)));
}

/// The real and imaginary parts of H₀⁽²⁾(2π `wavelengths`), from libm, for distances below [`FAR`].
fn near(wavelengths: f64) -> [f64; 2] {
    [libm::j0(TAU * wavelengths), -libm::y0(TAU * wavelengths)]
}

/// Offsets as interleaved x and y, which are replaced by the function's values.
struct HankelOfOffsets<'a>(&'a mut [f64]);

impl WithSimd for HankelOfOffsets<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let mut pairs = self.0.chunks_exact_mut(2 * Pack::<f64, S>::LANES);
        for pair in &mut pairs {
            replace(simd, pair);
        }
        let rest = pairs.into_remainder();
        let mut padded = [FAR; 2 * MAX_LANES];
        if !rest.is_empty() {
            padded[..rest.len()].copy_from_slice(rest);
            replace(simd, &mut padded);
            rest.copy_from_slice(&padded[..rest.len()]);
        }
    }
}

/// Replaces the offsets in the first two vectors of `parts`: one for each lane.
#[inline(always)]
fn replace<S: Simd>(simd: S, parts: &mut [f64]) {
    let lanes = Pack::<f64, S>::LANES;
    let (x, y) = Pack::load(simd, parts).unzip(Pack::load(simd, &parts[lanes..]));
    let t = x.mul_add(x, y * y).sqrt();
    let inverse = Pack::splat(simd, 1.0) / t;
    let square = inverse * inverse;
    let amplitude = inverse.sqrt() * Pack::splat(simd, FRAC_1_PI);
    let (p, q) = (square.polynomial(&SERIES[0]), square.polynomial(&SERIES[1]) * inverse);
    let series = Element { re: amplitude * p, im: -(amplitude * q) };
    let wave = series.turned(Element::from_turns(Pack::splat(simd, 0.125) - t));
    let (low, high) = wave.re.zip(wave.im);
    low.store(parts);
    high.store(&mut parts[lanes..]);

    if t.min(Pack::splat(simd, FAR)).sum() < FAR * lanes as f64 {
        for (value, &t) in parts.as_chunks_mut().0.iter_mut().zip(t.lanes()) {
            if t < FAR {
                *value = near(t);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn waves_match_the_scalar_library_at_every_distance() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut offset =
            |_| Complex::from_polar(10_f64.powf(8.0 * random.f64() - 3.0), random.f64());
        let offsets: Vec<_> = (0..20_003).map(&mut offset).collect();
        for level in SimdLevel::available() {
            let mut values = offsets.clone();
            of_offsets(level, &mut values);
            for (offset, value) in offsets.iter().zip(values) {
                let x = TAU * offset.norm();
                let exact = Complex::new(libm::j0(x), -libm::y0(x));
                assert!((value / exact - 1.0).norm() < 3.0 * f64::EPSILON * (x + 3.0), "{x}");
            }
        }
    }
}
