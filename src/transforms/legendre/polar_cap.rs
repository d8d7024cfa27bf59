//! The rings beside the poles, for the lowest orders.
//!
//! There a three-term recurrence amplifies its rounding by 1/θ, to about lmax^1.5 ε, and for small
//! m those few rings hold much of the norm. So their sums come from [`Differences`] instead.

use core::ops::Range;

use pulp::Simd;

use super::differences::{Angles, Differences};
use super::rings::{BLOCK, Rings};
use super::sums::{Parts, RingSource};
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};

/// Above this order the functions are negligible on the rings that would lose accuracy.
const HIGHEST_ORDER: usize = 32;

/// The relative error that is not worth removing unless a tolerance asks for it.
const DEFAULT_TOLERANCE: f64 = 1e-12;

/// Without a cap, order m errs by about this many times ε lmax^1.5 / (m + 1). It is empirical.
const ERROR_GROWTH: f64 = 0.25;

/// Sums that replace what a kernel computes on the cap.
pub(crate) type PolarCap<'a> = Differences<'a, f64>;

/// The cap's rings among the northern ones of `nlat`: at least the last [`BLOCK`], from the start
/// of a vector on.
pub(crate) fn cap_rings(nlat: usize) -> Range<usize> {
    let pairs = Rings::pairs(nlat);
    pairs.saturating_sub(BLOCK) / MAX_LANES * MAX_LANES..pairs
}

/// Whether order `m` needs a cap to meet a relative l2 `tolerance`.
#[inline]
pub(crate) fn is_needed(lmax: usize, m: usize, tolerance: Option<f64>) -> bool {
    let error =
        || ERROR_GROWTH * f64::EPSILON * lmax as f64 * libm::sqrt(lmax as f64) / (m + 1) as f64;
    m <= HIGHEST_ORDER && lmax >= 4 * BLOCK && error() > tolerance.unwrap_or(DEFAULT_TOLERANCE)
}

impl<'a> PolarCap<'a> {
    /// The cap of order `m`, if the tolerance needs one. `angles` holds the [`cap_rings`], and the
    /// polar cut leaves the first `kept` of all rings.
    #[inline]
    pub fn if_needed(
        lmax: usize,
        m: usize,
        tolerance: Option<f64>,
        angles: &Angles<'a, f64>,
        kept: usize,
    ) -> Option<Self> {
        let rings = angles.first..angles.rings().end.min(kept);
        is_needed(lmax, m, tolerance).then_some(Self { lmax, m, angles: *angles, rings })
    }
}

/// The data of a `source`, with zeros on the cap if there is one.
pub(crate) struct WithoutCap<'a, K> {
    source: &'a K,
    /// The first ring of the cap.
    end: usize,
}

impl<'a, K> WithoutCap<'a, K> {
    pub fn new(source: &'a K, cap: Option<&PolarCap>) -> Self {
        Self { source, end: cap.map_or(usize::MAX, |cap| cap.angles.first) }
    }
}

impl<K: RingSource<C>, const C: usize> RingSource<C> for WithoutCap<'_, K> {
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
