//! Sines and their inverse on vectors, with angles in half turns (units of π).
//!
//! In that unit whole periods come off exactly, so a large phase costs no accuracy here.

use core::f64::consts::{FRAC_1_PI, FRAC_1_SQRT_2};

use pulp::Simd;

use super::rotation::half_turn_series;
use super::simd::Pack;

/// The angle π (`coarse` + `fine`). A `coarse` part with few digits stays exact when it is scaled by
/// an integer, and only the smaller `fine` part is rounded.
#[derive(Clone, Copy)]
pub(crate) struct HalfTurns<S: Simd> {
    pub coarse: Pack<f64, S>,
    pub fine: Pack<f64, S>,
}

/// sin(πt) / t in powers of t².
const SINE: [f64; 11] = half_turn_series(1);

/// The largest argument of [`ARCSINE`]: just above sin(π/8).
const ARCSINE_RANGE: f64 = 0.383;

/// arcsin(y) / (πy) in powers of y², interpolated at the Chebyshev points of 0 ≤ y² ≤ 0.1475.
const ARCSINE: [f64; 13] = [
    FRAC_1_PI,
    0.05305164769729844,
    0.023873241463786138,
    0.014210262775789023,
    0.009670873299192516,
    0.007121278451607974,
    0.005523584630209396,
    0.004444597943315143,
    0.0036843566793227115,
    0.003041222976782326,
    0.0030670097724958454,
    0.0008390283061996772,
    0.005062917916803727,
];

impl<S: Simd> HalfTurns<S> {
    /// The angle of (x, y) in the first quadrant: a multiple of π/4, and at most π/8 more or less.
    /// Knowing the length saves a division. A small angle has full relative accuracy.
    #[inline(always)]
    pub fn of_vector(x: Pack<f64, S>, y: Pack<f64, S>, inverse_length: Pack<f64, S>) -> Self {
        let simd = x.simd;
        let (cosine, sine) = (x * inverse_length, y * inverse_length);
        let range = Pack::splat(simd, ARCSINE_RANGE);
        let steep = cosine.if_below(range, Pack::splat(simd, 0.5), Pack::splat(simd, 0.25));
        let diagonal = (y - x) * (inverse_length * Pack::splat(simd, FRAC_1_SQRT_2));
        let rest = sine.if_below(range, sine, cosine.if_below(range, -cosine, diagonal));
        Self {
            coarse: sine.if_below(range, Pack::zero(simd), steep),
            fine: rest * (rest * rest).polynomial(&ARCSINE),
        }
    }

    /// The sine, for angles below 2⁵¹ half turns. A small angle's has full relative accuracy.
    #[inline(always)]
    pub fn sin(self) -> Pack<f64, S> {
        let simd = self.fine.simd;
        // Doubles of this size are the even integers.
        let rounder = Pack::splat(simd, 1.5 * (1u64 << 53) as f64);
        let periods = (self.coarse + self.fine + rounder) - rounder;
        let t = (self.coarse - periods) + self.fine;
        let one = Pack::splat(simd, 1.0);
        let folded = t.min(one - t).max(-one - t);
        folded * (folded * folded).polynomial(&SINE)
    }
}

#[cfg(test)]
mod tests {
    use pulp::WithSimd;

    use super::*;
    use crate::SimdLevel;
    use crate::kernels::double_double::DoubleDouble;

    struct Check;

    impl WithSimd for Check {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let mut random = fastrand::Rng::with_seed(1);
            for _ in 0..10_000 {
                let coarse = f64::from(random.i32(-9999..9999)) / 4.0;
                let fine = random.f64() - 0.5;
                let expected = (DoubleDouble::PI * (DoubleDouble::from(coarse) + fine)).sin_cos().0;
                let (coarse, fine) = (Pack::splat(simd, coarse), Pack::splat(simd, fine));
                assert!((HalfTurns { coarse, fine }.sin().lanes()[0] - expected).abs() < 7e-16);

                let t = 0.5 * random.f64().powi(3);
                let (sine, cosine) = (DoubleDouble::PI * t).sin_cos();
                let [x, y, scale] = [4.0 * cosine, 4.0 * sine, 0.25].map(|v| Pack::splat(simd, v));
                let angle = HalfTurns::of_vector(x, y, scale);
                assert!(((angle.coarse + angle.fine).lanes()[0] - t).abs() <= 7e-16 * t);
            }
        }
    }

    #[test]
    fn sines_and_angles_match_the_scalar_library() {
        SimdLevel::available().for_each(|level| level.run(Check));
    }
}
