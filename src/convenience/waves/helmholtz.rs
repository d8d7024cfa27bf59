//! Allocating forms of the Helmholtz solvers.

use std::vec::Vec;

use super::keep_unconverged;
use crate::helmholtz::Helmholtz;
use crate::support::field_buffers::{count_fields, zeros};
use crate::support::heap;
use crate::{Complex, Convergence, Result};

impl Helmholtz {
    /// The field of each source in `f`, by [`Self::solve`], and a report for each.
    ///
    /// Check the reports: a field that misses the tolerance is returned too, as not
    /// [`converged`](Convergence::converged).
    ///
    /// # Errors
    /// If `f` is not finite or holds no whole number of grids, or memory runs out.
    #[inline]
    pub fn solve_alloc(&self, f: &[Complex<f64>]) -> Result<(Vec<Complex<f64>>, Vec<Convergence>)> {
        solve_all(self, "f", f, |fields, u, reports, scratch| {
            self.solve(fields, f, u, reports, &mut [], scratch)
        })
    }

    /// The field that the medium scatters from each of the `incident` fields, by [`Self::scatter`],
    /// and a report for each. Check the reports, as for [`Self::solve_alloc`].
    ///
    /// # Errors
    /// As [`Self::solve_alloc`], or if the speed on the edge varies and no background speed was given.
    #[inline]
    pub fn scatter_alloc(
        &self,
        incident: &[Complex<f64>],
    ) -> Result<(Vec<Complex<f64>>, Vec<Convergence>)> {
        solve_all(self, "incident", incident, |fields, scattered, reports, scratch| {
            self.scatter(fields, incident, scattered, reports, &mut [], scratch)
        })
    }
}

/// Runs `solve(fields, output, reports, scratch)` for all the grids in the `input` called `name`.
#[inline]
fn solve_all(
    plan: &Helmholtz,
    name: &str,
    input: &[Complex<f64>],
    solve: impl FnOnce(usize, &mut [Complex<f64>], &mut [Convergence], &mut [u8]) -> Result<()>,
) -> Result<(Vec<Complex<f64>>, Vec<Convergence>)> {
    let points = plan.summary().points;
    let fields = count_fields(name, input.len(), points)?;
    let mut scratch = heap::filled(0, plan.scratch_bytes(fields)?)?;
    let mut output = zeros(fields, points)?;
    let mut reports = zeros(fields, 1)?;
    keep_unconverged(solve(fields, &mut output, &mut reports, &mut scratch))?;
    Ok((output, reports))
}
