//! Modelling as an inversion sees it: from a weighted panel to the samples that are not muted.
//!
//! The weights stand inside the operator, not in the penalty, so the first iterations already go to
//! the strong events: Trad, Ulrych and Sacchi, "Latest views of the sparse Radon transform" (2003).

use super::Radon;
use crate::kernels::magnitude::{largest_magnitude, sum, unit_scale};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Operator, Real, Result};

/// The samples on either side over which a panel's power is averaged, so that a weight follows a
/// wavelet's envelope and not its zero crossings. Empirical.
const ENVELOPE_HALF_WIDTH: usize = 4;

/// The least variance is the mean over this, which lets a missed event come back. Empirical.
const MEAN_OVER_LEAST_VARIANCE: usize = 100;

/// The operator that an inversion solves with: weigh a panel, model it, and mute the gather.
pub(super) struct WeightedModelling<'s, T: Real> {
    pub radon: &'s Radon<'s, T>,
    /// The start and the end of the samples that count in each trace.
    pub live: &'s [[usize; 2]],
    /// A weight for each value of a panel; empty if all are 1.
    pub weights: &'s [T],
}

impl<T: Real> WeightedModelling<'_, T> {
    /// The scratch of a product with so many `weights`, at any alignment.
    pub fn scratch_size(radon: &Radon<T>, weights: usize) -> Result<Size> {
        Ok(Size::of::<T>(weights).unaligned() + radon.scratch_bytes(1)?)
    }
}

/// Takes one field. The adjoint takes only gathers that are zero where muted, as the data and
/// every modelled gather are.
impl<T: Real> Operator<T> for WeightedModelling<'_, T> {
    fn shape(&self) -> (usize, usize) {
        self.radon.shape()
    }

    fn scratch_bytes(&self, _: usize) -> Result<usize> {
        Self::scratch_size(self.radon, self.weights.len())?.get()
    }

    fn apply(&self, _: usize, panel: &[T], gather: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let weighted = arena.take::<T>(self.weights.len());
        for ((product, &value), &weight) in weighted.iter_mut().zip(panel).zip(self.weights) {
            *product = value * weight;
        }
        let panel = if weighted.is_empty() { panel } else { weighted };
        self.radon.model(1, panel, gather, arena.rest())?;
        for (trace, &[start, end]) in gather.chunks_exact_mut(self.radon.samples()).zip(self.live) {
            trace[..start].fill(T::zero());
            trace[end..].fill(T::zero());
        }
        Ok(())
    }

    fn apply_adjoint(
        &self,
        _: usize,
        gather: &[T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.radon.scan(1, gather, panel, scratch)?;
        panel.iter_mut().zip(self.weights).for_each(|(value, &weight)| *value *= weight);
        Ok(())
    }
}

/// The start and the end of what lies between a trace's mutes.
pub(super) fn live_samples<T: Real>(trace: &[T], keep_mutes: bool) -> [usize; 2] {
    let is_live = |sample: &T| !keep_mutes || !sample.is_zero();
    let end = trace.iter().rposition(is_live).map_or(0, |last| last + 1);
    [trace.iter().position(is_live).unwrap_or(0), end]
}

/// Sets each weight to the root of the panel's local amplitude, which makes the penalty an l1 norm.
/// Their mean square is 1, so the damping keeps its meaning.
pub(super) fn reweight<T: Real>(panel: &[T], samples: usize, weights: &mut [T]) {
    let scale = unit_scale(largest_magnitude(panel));
    for (row, variances) in panel.chunks_exact(samples).zip(weights.chunks_exact_mut(samples)) {
        for (index, variance) in variances.iter_mut().enumerate() {
            let near = &row[index.saturating_sub(ENVELOPE_HALF_WIDTH)
                ..samples.min(index + ENVELOPE_HALF_WIDTH + 1)];
            *variance =
                near.iter().fold(T::zero(), |power, &value| power + (value * scale).powi(2)).sqrt();
        }
    }
    let mean = (sum(weights) / T::from_count(weights.len())).max(T::min_positive_value());
    let floor = T::from_count(MEAN_OVER_LEAST_VARIANCE).recip();
    weights
        .iter_mut()
        .for_each(|weight| *weight = (floor + (T::one() - floor) * *weight / mean).sqrt());
}
