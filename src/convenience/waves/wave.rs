//! The allocating form of the wave propagator.

use std::vec::Vec;

use crate::support::field_buffers::{require_exact_len, zeros};
use crate::support::heap;
use crate::wave::{Frames, Wave};
use crate::{Result, Scalar};

impl Wave {
    /// From u = `u0` and uₜ = `u1` to u and uₜ in each of the `frames`, by [`Self::advance`]. An empty
    /// `u1` is zero. Each frame has n × n values.
    ///
    /// # Errors
    /// As [`Self::advance`], if the data are not exactly one grid each, or if memory runs out.
    pub fn advance_alloc<T: Scalar<Real = f64>>(
        &self,
        frames: Frames,
        u0: &[T],
        u1: &[T],
    ) -> Result<(Vec<T>, Vec<T>)> {
        let points = self.summary().n.pow(2);
        require_exact_len("u0", u0.len(), points)?;
        if !u1.is_empty() {
            require_exact_len("u1", u1.len(), points)?;
        }
        let mut scratch = heap::filled(0, self.scratch_bytes()?)?;
        let mut u = zeros(frames.count, points)?;
        let mut ut = zeros(frames.count, points)?;
        self.advance(frames, u0, u1, &mut u, &mut ut, &mut scratch)?;
        Ok((u, ut))
    }
}
