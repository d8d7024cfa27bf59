//! A scalar's ring spectra from those of its gradient, which saves their Legendre sums.
//!
//! Order m of the eastward component is i m / (radius sin θ) times that of the scalar. Undoing this
//! multiplies by sin θ, so the poles need no special case. Order 0 is lost, and is summed by itself.

#![allow(unsafe_code)]

use super::super::geometry::RingPair;
use super::super::layout::{Spectra, band_len};
use super::super::resources::PlanView;
use crate::Real;
use crate::kernels::simd::MAX_LANES;

/// Turns the `spectra` of eastward components into those of the scalars, for all orders above 0.
pub(crate) fn integrate_eastward<T: Real>(
    plan: PlanView,
    pairs: &[RingPair],
    radius: f64,
    spectra: Spectra<T>,
    scratch: &mut [u8],
) {
    let len = band_len::<T>();
    plan.workers().run(spectra.bands.count(), scratch, &|band, _| {
        let mut lengths = [T::zero(); MAX_LANES];
        for (length, pair) in lengths.iter_mut().zip(&pairs[band * len..][..len]) {
            *length = T::from_f64(radius * pair.sine());
        }
        for field in 0..spectra.fields {
            // SAFETY: this task alone has the band.
            for (number, mode) in unsafe { spectra.band(field, band) }.enumerate().skip(1) {
                let inverse = T::from_f64((number * plan.layout().mres) as f64).recip();
                for half in mode.chunks_exact_mut(2 * len) {
                    let (re, im) = half.split_at_mut(len);
                    for ((re, im), &length) in re.iter_mut().zip(im).zip(&lengths) {
                        (*re, *im) = (length * inverse * *im, -length * inverse * *re);
                    }
                }
            }
        }
    });
}
