//! The scratch of moveout and semblance.

use super::CmpOptions;
use super::interpolant::Interpolant;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::workspace::{Carve, measure};
use crate::{Real, Result, SimdLevel};

/// The trial velocities that share one interpolation of the traces.
pub(super) const TRIALS: usize = 32;

pub(super) struct Workspace<'a, T> {
    pub interpolant: Interpolant<'a, T>,
    /// `[trial][sample]`: the sums of squares along the curves.
    pub energies: &'a mut [T],
    /// `[trial][sample]`: by how much the fold exceeds that of the sample before.
    pub fold_steps: &'a mut [isize],
    /// One row of squared sums.
    pub powers: &'a mut [T],
}

impl<'a, T: Real> Workspace<'a, T> {
    fn carve(scratch: &mut impl Carve<'a>, samples: usize) -> Self {
        Self {
            interpolant: Interpolant::carve(scratch, samples),
            energies: scratch.array(TRIALS * samples),
            fold_steps: scratch.array(TRIALS * samples),
            powers: scratch.array(samples),
        }
    }

    /// Checks and cuts the `scratch`, and chooses the instruction set.
    pub fn new(options: &CmpOptions, scratch: &'a mut [u8]) -> Result<(Self, SimdLevel)> {
        let level = SimdLevel::resolve(options.simd)?;
        require_len("scratch", scratch_bytes::<T>(options.samples)?, scratch.len())?;
        let mut work = Self::carve(&mut Arena::new(scratch), options.samples);
        work.interpolant.prepare();
        Ok((work, level))
    }
}

/// The scratch that [`nmo`](super::nmo), [`inverse_nmo`](super::inverse_nmo) and
/// [`semblance`](super::semblance) need for traces of so many `samples`, at any alignment and with
/// any contents.
///
/// # Errors
/// If `samples` is 0 or more than 2¹⁸.
pub fn scratch_bytes<T: Real>(samples: usize) -> Result<usize> {
    CmpOptions::new(samples, 1.0, &[]).check_samples()?;
    measure(|tally| Workspace::<T>::carve(tally, samples)).unaligned().get()
}
