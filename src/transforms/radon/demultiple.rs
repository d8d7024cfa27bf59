//! Removing multiples: invert, keep the part of the panel that holds them, model it and subtract.

use super::multiples::PanelMute;
use super::weighted::live_samples;
use super::{InversionOptions, Multiples, Radon};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::{Convergence, Real, Result};

/// Fewer exact zeros in a row, within a trace, are taken for data that cross zero.
const SHORTEST_MUTE: usize = 4;

impl<T: Real> Radon<'_, T> {
    /// Subtracts from one `gather` what its `multiples` model, which leaves the `primaries` and
    /// whatever the panel does not fit.
    ///
    /// `gather` and `primaries` each hold [`Radon::gather_len`] values. `panel` receives the whole
    /// inversion, as from [`Radon::invert`], whose report is returned. `scratch` holds
    /// [`Radon::inversion_scratch_bytes`].
    ///
    /// # Errors
    /// As [`Radon::invert`], or if none of the plan's slownesses lies among the `multiples`.
    pub fn demultiple(
        &self,
        options: &InversionOptions,
        multiples: &Multiples,
        gather: &[T],
        primaries: &mut [T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        self.demultiple_along(options, multiples, &[], gather, primaries, panel, scratch)
    }

    /// As [`Radon::demultiple`], with a `cut` that varies with time.
    ///
    /// Its knots are pairs of τ, in seconds and rising, and p. The cut is linear between them and
    /// constant beyond them. Unless there are none, they replace [`Multiples::min_slowness`].
    ///
    /// # Errors
    /// As [`Radon::demultiple`], or if a knot is not finite or is out of order.
    #[allow(clippy::too_many_arguments, reason = "the caller provides every buffer")]
    pub fn demultiple_along(
        &self,
        options: &InversionOptions,
        multiples: &Multiples,
        cut: &[[f64; 2]],
        gather: &[T],
        primaries: &mut [T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let samples = self.samples();
        let mute = PanelMute::new(multiples, cut, self.axes)?;
        require_len("primaries", self.gather_len(), primaries.len())?;
        let (report, scale) = self.invert_scaled(options, gather, panel, scratch)?;

        let panel = &mut panel[..self.panel_len()];
        let mut arena = Arena::new(scratch);
        let kept = arena.take::<T>(panel.len());
        mute.apply(panel, kept, &mut primaries[..samples]);
        self.model(1, kept, primaries, arena.rest())?;
        panel.iter_mut().for_each(|value| *value /= scale);

        let traces = gather[..self.gather_len()].chunks_exact(samples);
        for (result, trace) in primaries.chunks_exact_mut(samples).zip(traces) {
            let [start, end] = live_samples(trace, options.keep_mutes);
            result
                .iter_mut()
                .zip(trace)
                .for_each(|(value, &sample)| *value = sample - *value / scale);
            result[..start].fill(T::zero());
            result[end..].fill(T::zero());
            if options.keep_mutes {
                keep_inner_mutes(trace, result);
            }
        }
        Ok(report)
    }
}

/// Zeroes the `result` wherever the `trace` has a run of exact zeros, as a stretch mute can leave in its middle.
fn keep_inner_mutes<T: Real>(trace: &[T], result: &mut [T]) {
    let mut run = 0;
    for (index, sample) in trace.iter().enumerate() {
        run = if sample.is_zero() { run + 1 } else { 0 };
        if run >= SHORTEST_MUTE {
            result[index + 1 - SHORTEST_MUTE..=index].fill(T::zero());
        }
    }
}
