//! The allocating form that a symbol's operator has beside those of [`Operator`].

use std::vec::Vec;

use super::keep_unconverged;
use crate::support::field_buffers::{require_exact_len, zeros};
use crate::support::heap;
use crate::symbol::SymbolOperator;
use crate::{Complex, Convergence, Operator, Result};

impl SymbolOperator {
    /// The solution u of A u = f for one grid `f`, by [`Self::solve`], and the iteration's report.
    ///
    /// Check the report: if the `iterations` run out above the `tolerance`, the best iterate is
    /// returned, as not [`converged`](Convergence::converged).
    ///
    /// # Errors
    /// If the preconditioner's grid differs, `f` is not one finite value for each point, or memory
    /// runs out.
    #[inline]
    pub fn solve_alloc(
        &self,
        preconditioner: Option<&Self>,
        tolerance: f64,
        iterations: usize,
        f: &[Complex<f64>],
    ) -> Result<(Vec<Complex<f64>>, Convergence)> {
        let (points, _) = self.shape();
        require_exact_len("f", f.len(), points)?;
        let mut scratch = heap::filled(0, self.solve_scratch_bytes()?)?;
        let mut u = zeros(1, points)?;
        let mut report = Convergence::default();
        let outcome =
            self.solve(preconditioner, tolerance, iterations, f, &mut u, &mut report, &mut scratch);
        keep_unconverged(outcome)?;
        Ok((u, report))
    }
}
