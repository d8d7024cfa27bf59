//! Allocating forms of semblance, moveout and stack.

use std::vec::Vec;

use crate::cmp::{self, CmpOptions};
use crate::support::field_buffers::{require_exact_len, zeros};
use crate::support::heap;
use crate::{Real, Result};

impl CmpOptions<'_> {
    /// The velocity of each sample at a `cdp`, by [`cmp::velocity_function`].
    ///
    /// # Errors
    /// As that, or if memory runs out.
    pub fn velocity_function_alloc(&self, picks: &[[f64; 3]], cdp: f64) -> Result<Vec<f64>> {
        let mut velocities = zeros(1, self.samples)?;
        cmp::velocity_function(self, picks, cdp, &mut velocities)?;
        Ok(velocities)
    }

    /// The semblance of one `gather` at the trial `velocities`, by [`cmp::semblance`].
    ///
    /// # Errors
    /// As that, if `gather` is not exactly one, or if memory runs out.
    pub fn semblance_alloc<T: Real>(&self, velocities: &[f64], gather: &[T]) -> Result<Vec<T>> {
        let (mut panel, mut scratch) = self.buffers(gather, velocities.len())?;
        cmp::semblance(self, velocities, gather, &mut panel, &mut scratch)?;
        Ok(panel)
    }

    /// One `gather` corrected for moveout, by [`cmp::nmo`].
    ///
    /// # Errors
    /// As that, if a length is not exact, or if memory runs out.
    pub fn nmo_alloc<T: Real>(&self, velocities: &[f64], gather: &[T]) -> Result<Vec<T>> {
        require_exact_len("velocities", velocities.len(), self.samples)?;
        let (mut corrected, mut scratch) = self.buffers(gather, self.offsets.len())?;
        cmp::nmo(self, velocities, gather, &mut corrected, &mut scratch)?;
        Ok(corrected)
    }

    /// One `gather` with its moveout restored, by [`cmp::inverse_nmo`].
    ///
    /// # Errors
    /// As that, if a length is not exact, or if memory runs out.
    pub fn inverse_nmo_alloc<T: Real>(&self, velocities: &[f64], gather: &[T]) -> Result<Vec<T>> {
        require_exact_len("velocities", velocities.len(), self.samples)?;
        let (mut restored, mut scratch) = self.buffers(gather, self.offsets.len())?;
        cmp::inverse_nmo(self, velocities, gather, &mut restored, &mut scratch)?;
        Ok(restored)
    }

    /// The stack of one `gather`, by [`cmp::stack`].
    ///
    /// # Errors
    /// As that, or if memory runs out.
    pub fn stack_alloc<T: Real>(&self, gather: &[T]) -> Result<Vec<T>> {
        let mut trace = zeros(1, self.samples)?;
        cmp::stack(self, gather, &mut trace)?;
        Ok(trace)
    }

    /// An output of so many `rows` for exactly one `gather`, and scratch.
    fn buffers<T: Real>(&self, gather: &[T], rows: usize) -> Result<(Vec<T>, Vec<u8>)> {
        let scratch = heap::filled(0, cmp::scratch_bytes::<T>(self.samples)?)?;
        require_exact_len("gather", gather.len(), self.samples.saturating_mul(self.offsets.len()))?;
        Ok((zeros(rows, self.samples)?, scratch))
    }
}
