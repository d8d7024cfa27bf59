//! The distributed plan and its solves.

use core::fmt;

use super::build::{LocalPlan, in_flight};
use super::iteration::Iteration;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::require_finite;
use crate::sphere::Communicator;
use crate::structure::krylov::MAX_BATCH;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::transforms::sphere::agree;
use crate::waves::C64;
use crate::waves::helmholtz::ranks::Ranks;
use crate::waves::helmholtz::solver::Solver;
use crate::waves::helmholtz::{HelmholtzOptions, HelmholtzSummary};
use crate::{Complex, Convergence, Error, Progress, Result};

/// One rank's part of a [`Helmholtz`](crate::helmholtz::Helmholtz) plan, by the sweep or the additive
/// domain decomposition.
///
/// Each rank has a *block*: some consecutive planes across the last axis, at least 2 or as many as the
/// overlap. The blocks follow one another in the order of the ranks. A rank's options, medium, sources and
/// fields are those of its block alone.
///
/// Making a plan and solving are *collective*. If any rank refuses, it returns its own error, the others
/// [`Error::FailedOnRank`], and none writes anything.
pub struct DistributedHelmholtz<C> {
    local: LocalPlan,
    communicator: C,
}

impl<C: Communicator> DistributedHelmholtz<C> {
    /// Factors this rank's block. Its planes, their medium and `parts`, `threads`, `simd`, `batch` and
    /// `memory_budget` are each rank's own. The default method is the sweep.
    ///
    /// # Errors
    /// As [`Helmholtz::new`](crate::helmholtz::Helmholtz::new) on any rank, or if the other options differ.
    pub fn new(options: &HelmholtzOptions, communicator: C) -> Result<Self> {
        Self::with_progress(options, communicator, None)
    }

    /// As [`Self::new`], with a listener to this rank's part, who may cancel the build on all.
    pub fn with_progress(
        options: &HelmholtzOptions,
        communicator: C,
        progress: Option<Progress>,
    ) -> Result<Self> {
        Ok(Self { local: LocalPlan::new(options, &communicator, progress)?, communicator })
    }

    /// For a rank that has failed by itself: takes the place of the next collective call, which
    /// then fails on the other ranks instead of waiting.
    pub fn withdraw(communicator: &C) {
        let _ = agree::<()>(communicator, Err(Error::Cancelled), 0, false);
    }

    /// The communicator that the plan was made with.
    pub fn communicator(&self) -> &C {
        &self.communicator
    }

    /// The method, and this rank's points, subdomains and bytes. The phase error is a bound for the whole grid.
    pub fn summary(&self) -> HelmholtzSummary {
        self.local.summary
    }

    /// This rank's scratch for so many `fields`. That of a sweep grows with them, up to 64.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.local.scratch_bytes(fields, self.communicator.size())
    }

    /// As [`Helmholtz::solve`](crate::helmholtz::Helmholtz::solve), with `f` and `u` on this rank's block.
    /// All ranks get the same `reports` and residuals. A sweep's sources follow one another through the
    /// ranks, so it needs several to keep them all busy.
    ///
    /// # Errors
    /// As that, on any rank; or if the ranks differ in their number of `fields`.
    pub fn solve(
        &self,
        fields: usize,
        f: &[Complex<f64>],
        u: &mut [Complex<f64>],
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let ranks = Ranks { communicator: &self.communicator, mailbox: &self.local.mailbox };
        self.local.solve(ranks, fields, (f, u), reports, history, scratch)
    }
}

impl LocalPlan {
    fn scratch_bytes(&self, fields: usize, ranks: usize) -> Result<usize> {
        let (len, count) =
            (self.differences.grid.len(), in_flight(self.summary.method, fields, ranks));
        let vectors = Size::of::<C64>(Size::new(len) * count) * 2;
        let solving = self.solver.scratch_size(&self.gmres, self.workers.count());
        (vectors + solving + self.gmres.scratch_size(len) * (count - 1)).unaligned().get()
    }

    fn solve(
        &self,
        ranks: Ranks,
        fields: usize,
        (f, u): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (points, count) = (self.summary.points, ranks.communicator.size());
        let checked = (Size::new(points) * fields).get().and_then(|total| {
            require_len("f", total, f.len())?;
            require_len("u", total, u.len())?;
            require_len("reports", fields, reports.len())?;
            require_len("scratch", self.scratch_bytes(fields, count)?, scratch.len())?;
            require_finite("f", &f[..total], "a source must be finite")
        });
        agree(ranks.communicator, checked, fields as u64, false)?;
        let (Solver::Sweep(a, _) | Solver::AdditiveDdm(a, _)) = &self.solver else {
            unreachable!("no other method is distributed")
        };
        let iteration =
            Iteration { team: Team::new(&self.workers), ranks, solver: &self.solver, a };
        let (size, share) =
            (in_flight(self.summary.method, fields, count), history.len() / fields.max(1));
        history[..share * fields].fill(0.0);
        for (group, reports) in reports[..fields].chunks_mut(size).enumerate() {
            let (first, end) = (group * size, group * size + reports.len());
            let vectors = (&f[first * points..end * points], &mut u[first * points..end * points]);
            self.solve_group(
                &iteration,
                vectors,
                reports,
                &mut history[first * share..end * share],
                scratch,
            )?;
        }
        reports[..fields]
            .iter()
            .try_for_each(|report| report.require_converged(self.gmres.tolerance))
    }

    /// Solves for one group of fields, each scaled to order one.
    fn solve_group(
        &self,
        iteration: &Iteration,
        (inputs, outputs): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (differences, points) = (&self.differences, self.summary.points);
        let (len, mut arena) = (differences.grid.len(), Arena::new(scratch));
        let [f, u] = [(); 2].map(|()| arena.take::<C64>(len * reports.len()));
        let mut scales = [1.0; MAX_BATCH];
        let vectors = f.chunks_exact_mut(len).zip(u.chunks_exact_mut(len));
        for ((input, (f, spare)), scale) in
            inputs.chunks_exact(points).zip(vectors).zip(&mut scales)
        {
            *scale = unit_scale(iteration.ranks.reduce(largest_part(input), f64::max)?);
            differences
                .grid
                .embed(|at| input[at] * *scale / self.density.get(at).unwrap_or(&1.0), spare);
            iteration.copy_with_ghosts(spare, f)?;
            differences.smooth(f, spare);
        }
        iteration.clear_ghosts(f);
        iteration.solve(&self.gmres, (f, u), reports, history, arena.rest())?;
        let vectors = u.chunks_exact_mut(len).zip(f.chunks_exact_mut(len));
        for ((output, (u, copy)), scale) in
            outputs.chunks_exact_mut(points).zip(vectors).zip(scales)
        {
            iteration.copy_with_ghosts(u, copy)?;
            differences.smooth(copy, u);
            differences.grid.extract(copy, self.spacing.powi(2) / scale, output);
        }
        Ok(())
    }
}

impl<C> fmt::Debug for DistributedHelmholtz<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DistributedHelmholtz")
            .field("summary", &self.local.summary)
            .finish_non_exhaustive()
    }
}
