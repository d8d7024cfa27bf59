//! The allocating form of Schrödinger steps.

use std::vec::Vec;

use crate::schrodinger::Schrodinger;
use crate::support::field_buffers::{copy, require_exact_len, zeros};
use crate::support::heap;
use crate::{Complex, Result};

impl Schrodinger {
    /// The `state` after so many `steps`, by [`Self::advance`], and `steps + 1` masses ∫|U|²: at the
    /// start and after each step.
    ///
    /// # Errors
    /// As [`Self::advance`], if `state` is not exactly one grid, or if memory runs out.
    #[inline]
    pub fn advance_alloc(
        &self,
        steps: usize,
        state: &[Complex<f64>],
    ) -> Result<(Vec<Complex<f64>>, Vec<f64>)> {
        require_exact_len("state", state.len(), self.points())?;
        let mut scratch = heap::filled(0, self.scratch_bytes()?)?;
        let mut advanced = copy(state)?;
        let mut masses = zeros(1, steps.saturating_add(1))?;
        self.advance(steps, &mut advanced, &mut masses, &mut scratch)?;
        Ok((advanced, masses))
    }
}
