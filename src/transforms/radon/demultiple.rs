//! Removing multiples: invert, keep the part of the panel that holds them, model it and subtract.

use core::ops::Range;

use super::weighted::live_samples;
use super::{InversionOptions, Radon};
use crate::structure::grid::Axis;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::{Convergence, Real, Result};

/// The part of a panel that holds the multiples, for every apex. Its bounds belong to it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Multiples {
    /// The least p, in the plan's unit.
    pub min_slowness: f64,
    /// The greatest p; by default infinite.
    pub max_slowness: f64,
    /// The earliest τ, in seconds; by default −∞.
    pub start: f64,
}

impl Multiples {
    /// Everything from `min_slowness` up, at all times.
    pub const fn new(min_slowness: f64) -> Self {
        Self { min_slowness, max_slowness: f64::INFINITY, start: f64::NEG_INFINITY }
    }

    /// The samples of a row, and the rows of an apex, that hold multiples in a panel with these
    /// axes.
    fn within<T: Real>(&self, [taus, slownesses]: [Axis<T>; 2]) -> Result<[Range<usize>; 2]> {
        let (least, greatest) = (T::from_f64(self.min_slowness), T::from_f64(self.max_slowness));
        let start = T::from_f64(self.start);
        require!(
            least <= greatest,
            "the multiples' min_slowness must not exceed their max_slowness",
            min_slowness = self.min_slowness,
            max_slowness = self.max_slowness
        )?;
        require!(!start.is_nan(), "the multiples' start must be a number", start = self.start)?;
        let rows = indices(slownesses, least, greatest);
        require!(
            !rows.is_empty(),
            "the multiples' range must hold one of the panel's slownesses";
            "it runs from {:?} to {:?}, and the panel has {} from {:?} to {:?}",
            self.min_slowness,
            self.max_slowness,
            slownesses.len,
            slownesses.start.into_f64(),
            slownesses.at(slownesses.len - 1).into_f64()
        )?;
        Ok([indices(taus, start, T::infinity()), rows])
    }
}

/// The machine epsilons of an axis's size by which rounding may put a point outside a bound.
const SLACK_ROUNDINGS: usize = 4;

/// The points of a rising `axis` from `least` to `greatest`, with any that rounding put just
/// outside.
fn indices<T: Real>(axis: Axis<T>, least: T, greatest: T) -> Range<usize> {
    let slack = (axis.start.abs() + axis.width()) * T::epsilon() * T::from_count(SLACK_ROUNDINGS);
    let points = || (0..axis.len).map(|index| axis.at(index));
    let start = points().take_while(|&point| point + slack < least).count();
    start..points().take_while(|&point| point - slack <= greatest).count()
}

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
        let samples = self.samples();
        let [times, rows] = multiples.within(self.axes)?;
        require_len("primaries", self.gather_len(), primaries.len())?;
        let (report, scale) = self.invert_scaled(options, gather, panel, scratch)?;

        let panel = &mut panel[..self.panel_len()];
        let mut arena = Arena::new(scratch);
        let kept = arena.take::<T>(panel.len());
        kept.fill(T::zero());
        let pairs = kept.chunks_exact_mut(samples).zip(panel.chunks_exact(samples));
        for (index, (kept, row)) in pairs.enumerate() {
            if rows.contains(&(index % self.slownesses())) {
                kept[times.clone()].copy_from_slice(&row[times.clone()]);
            }
        }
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
        }
        Ok(report)
    }
}
