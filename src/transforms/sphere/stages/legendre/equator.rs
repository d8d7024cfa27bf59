//! Finding data that gather beside the equator, whose analysis needs double precision.
//!
//! The kernels sum a ring's data times λ_{l+1,m} / cos θ, and the even degrees are what remains when
//! neighbouring sums cancel. So rounding is amplified by 1 / cos θ, up to lmax. Data that are spread
//! over the sphere average that to √lmax, which the tolerances for f32 allow for. A narrow belt does not.

#![allow(unsafe_code)]

use super::super::super::layout::band_len;
use super::pass::LegendrePass;
use crate::Real;
use crate::kernels::simd::MAX_LANES;
use crate::transforms::legendre::cut::allows_single;

/// An analysis in f32 errs by less than so many of its epsilons, times the root mean square of the
/// amplification over the data. Belts of 1 to 100 rings gave up to 0.18 for an order's own panels,
/// and 0.5 where the lowest orders share a butterfly.
const PANEL_EPSILONS: f64 = 0.26;
const SHARED_EPSILONS: f64 = 0.65;

impl<T: Real> LegendrePass<'_, T> {
    /// Whether entries or sums in f32 could take the analysis of any field past the tolerance.
    /// Spread data are told from the first few bands.
    pub(super) fn gathers_at_equator(&self) -> bool {
        let tolerance = self.plan.parameters.tolerance;
        let may_share = allows_single(self.tables.layout.lmax, tolerance);
        let epsilons = if may_share { SHARED_EPSILONS } else { PANEL_EPSILONS };
        let allowed = tolerance.unwrap_or(0.0) / (epsilons * f64::from(f32::EPSILON));
        (0..self.spectra.fields).any(|field| self.exceeds_gain(field, allowed))
    }

    /// Whether the amplification of a `field`, in the mean over its energy, is more than `allowed`.
    fn exceeds_gain(&self, field: usize, allowed: f64) -> bool {
        let least_cosine = 1.0 / (self.tables.layout.lmax + 1) as f64;
        let surplus = |cosine: f64| {
            let gain = 1.0 / cosine.max(least_cosine);
            gain * gain - allowed * allowed
        };
        let mut excess = 0.0;
        for (band, cosines) in self.tables.rings.cosine.chunks(band_len::<T>()).enumerate() {
            // The gain falls towards the pole, so later rings could only lower the sum.
            if excess <= 0.0 && surplus(cosines[0]) <= 0.0 {
                return false;
            }
            let mut energies = [0.0; MAX_LANES];
            // SAFETY: no task has started.
            unsafe { self.spectra.add_energies(field, band, &mut energies) };
            excess += energies.iter().zip(cosines).map(|(e, &x)| e * surplus(x)).sum::<f64>();
        }
        excess > 0.0
    }
}
