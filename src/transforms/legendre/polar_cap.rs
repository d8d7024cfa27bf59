//! The rings beside the poles, for the lowest orders.
//!
//! There a three-term recurrence amplifies its rounding by 1/θ, to about lmax^1.5 ε, and for small
//! m those few rings hold much of the norm. This recurrence carries the differences between
//! successive degrees instead, which do not cancel (Reinsch's modification, in Stoer and Bulirsch,
//! *Introduction to Numerical Analysis*).

use core::f64::consts::FRAC_2_SQRT_PI;
use core::ops::Range;

use pulp::{Scalar, Simd};

use super::rings::{BLOCK, Rings};
use super::{Parts, RingSink, RingSource};
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};

/// Above this order the functions are negligible on the rings that would lose accuracy.
const HIGHEST_ORDER: usize = 32;

/// The error that is not worth removing unless a tolerance asks for it.
const UNASKED: f64 = 1e-12;

/// Rings that are walked together.
const WIDTH: usize = 16;

/// At least the last [`BLOCK`] rings, from the start of a vector on. They replace what a kernel
/// computes there.
pub(crate) struct PolarCap<'a> {
    lmax: usize,
    m: usize,
    rings: Rings<'a>,
    range: Range<usize>,
}

impl<'a> PolarCap<'a> {
    /// The cap, if the tolerance needs one. The polar cut leaves `kept` of the rings.
    #[inline]
    pub fn new(
        lmax: usize,
        m: usize,
        nlat: usize,
        tolerance: Option<f64>,
        rings: Rings<'a>,
        kept: usize,
    ) -> Option<Self> {
        let error = || 0.25 * f64::EPSILON * lmax as f64 * libm::sqrt(lmax as f64) / (m + 1) as f64;
        let needed =
            m <= HIGHEST_ORDER && lmax >= 4 * BLOCK && error() > tolerance.unwrap_or(UNASKED);
        let pairs = Rings::pairs(nlat);
        needed.then(|| Self {
            lmax,
            m,
            rings,
            range: (pairs - BLOCK) / MAX_LANES * MAX_LANES..pairs.min(kept),
        })
    }

    /// Overwrites one field's sums on the cap.
    #[inline(never)]
    pub fn synthesis<T: Real, const C: usize>(
        &self,
        field: usize,
        coeffs: &[[T; C]],
        sink: &mut impl RingSink<C>,
    ) {
        for rings in self.strips() {
            let mut sums = [[[0.0; WIDTH]; C]; 2];
            self.for_each_degree(rings.clone(), |index, functions| {
                for (sums, coeff) in sums[index % 2].iter_mut().zip(coeffs[index]) {
                    sums.iter_mut()
                        .zip(functions)
                        .for_each(|(sum, p)| *sum += coeff.into_f64() * p);
                }
            });
            for (lane, ring) in rings.enumerate() {
                sink.store(
                    field,
                    ring,
                    sums.map(|sums| sums.map(|sums| Pack::splat(Scalar, sums[lane]))),
                );
            }
        }
    }

    /// Adds the cap's share to one field's `coeffs`, which a kernel found from [`Outside`] it.
    #[inline(never)]
    pub fn analysis<T: Real, const C: usize>(
        &self,
        field: usize,
        source: &impl RingSource<C>,
        coeffs: &mut [[T; C]],
    ) {
        for rings in self.strips() {
            let mut data = [[[0.0; WIDTH]; C]; 2];
            for (lane, ring) in rings.clone().enumerate() {
                let parts = source.load::<f64, _>(Scalar, field, ring);
                for (data, part) in data.as_flattened_mut().iter_mut().zip(parts.as_flattened()) {
                    data[lane] = part.raw;
                }
            }
            self.for_each_degree(rings, |index, functions| {
                for (coeff, data) in coeffs[index].iter_mut().zip(&data[index % 2]) {
                    *coeff += T::from_f64(data.iter().zip(functions).map(|(f, p)| f * p).sum());
                }
            });
        }
    }

    fn strips(&self) -> impl Iterator<Item = Range<usize>> {
        self.range.clone().step_by(WIDTH).map(|first| first..self.range.end.min(first + WIDTH))
    }

    /// Visits l - m and λ_lm. With λ_lm = g_l F_l sinᵐθ, where F_l = 1 at the pole,
    /// (l + m + 1)(F_{l+1} - F_l) = (l - m)(F_l - F_{l-1}) - (2l + 1)(1 - cos θ) F_l.
    fn for_each_degree(&self, rings: Range<usize>, mut visit: impl FnMut(usize, [f64; WIDTH])) {
        let (mut versine, mut value, mut change) = ([0.0; WIDTH], [0.0; WIDTH], [0.0; WIDTH]);
        for (lane, ring) in rings.enumerate() {
            let sine = self.rings.sine(ring).hi;
            versine[lane] = sine * sine / (1.0 + self.rings.cosine[ring]);
            value[lane] = libm::pow(sine, self.m as f64);
        }
        let sectoral = |g: f64, k: usize| -g * libm::sqrt(1.0 + 0.5 / k as f64);
        let (m, mut g) = (self.m as f64, (1..=self.m).fold(0.25 * FRAC_2_SQRT_PI, sectoral));
        for index in 0..=self.lmax - self.m {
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

/// A source with zeros on the cap, if there is one.
pub(crate) struct Outside<'a, K> {
    source: &'a K,
    end: usize,
}

impl<'a, K> Outside<'a, K> {
    pub fn new(source: &'a K, cap: Option<&PolarCap>) -> Self {
        Self { source, end: cap.map_or(usize::MAX, |cap| cap.range.start) }
    }
}

impl<K: RingSource<C>, const C: usize> RingSource<C> for Outside<'_, K> {
    #[inline(always)]
    fn load<R: Real, S: Simd>(&self, simd: S, field: usize, ring: usize) -> Parts<R, S, C> {
        if ring < self.end {
            self.source.load(simd, field, ring)
        } else {
            [[Pack::zero(simd); C]; 2]
        }
    }

    #[inline(always)]
    fn prefetch(&self, field: usize, ring: usize, later: usize) {
        self.source.prefetch(field, ring, later);
    }
}
