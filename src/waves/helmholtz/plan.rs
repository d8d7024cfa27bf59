//! The plan: choosing a method, and solving for many fields.

use core::fmt;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use super::C64;
use super::grid::PaddedGrid;
use super::local_solvers::BuildContext;
use super::options::{HelmholtzMethod, HelmholtzOptions};
use super::problem::{DiscreteProblem, no_background};
use super::solver::Solver;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::require_finite;
use crate::structure::krylov::Gmres;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::refusal::{Explanation, over_budget};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Complex, Convergence, Error, Progress, Result};

/// The most unknowns for which the direct method is the default, in two dimensions and in three.
/// Empirical.
const MOST_DIRECT: [usize; 2] = [2_000_000, 100_000];

/// A solver of the Helmholtz equation in one medium at one frequency, factored for any number of
/// sources. Threads may share it, each with its own scratch.
pub struct Helmholtz {
    grid: PaddedGrid,
    solver: Solver,
    gmres: Gmres,
    workers: Workers,
    /// h², by which the discrete equation is multiplied.
    spacing_squared: f64,
    /// (ωh)² (1/c² − 1/c₀²) at the caller's points, if there is a background speed c₀.
    contrast: Option<Vec<f64>>,
    /// The least and the greatest speed on the faces of the grid.
    edge_speeds: [f64; 2],
    summary: HelmholtzSummary,
}

/// What a [`Helmholtz`] plan does, and what it takes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HelmholtzSummary {
    /// The method that was asked for, or chosen.
    pub method: HelmholtzMethod,
    /// The points of the caller's grid, which is the length of one source or field.
    pub points: usize,
    /// The points of the absorbing layer that are added on each side.
    pub pml_points: usize,
    /// The number of matrices that are factored.
    pub subdomains: usize,
    /// The bytes of the plan. An estimate counts every matrix as uncompressed.
    pub stored_bytes: usize,
    /// What is held against the budget: the most bytes while building, or solving a batch.
    pub estimated_bytes: usize,
    /// The relative l2 residual at which a solve stops.
    pub tolerance: f64,
    /// The speed of incident fields, if it was given or the edge's is constant.
    pub background_speed: Option<f64>,
    /// The error of phase, in radians, to expect of a wave that crosses the grid. While it is
    /// small, it is also that wave's relative error, whatever the residual. Finer grids lessen it.
    pub phase_error: f64,
}

impl Helmholtz {
    /// The summary of the plan that [`Self::new`] would make, found without factoring and whatever
    /// the budget.
    ///
    /// # Errors
    /// [`Error::NotPositive`] for the speed, [`Error::Unresolved`] for under four points per
    /// wavelength, and errors that name an option or a limit.
    pub fn estimate(options: &HelmholtzOptions) -> Result<HelmholtzSummary> {
        choose(options).map(|(_, summary)| summary)
    }

    /// Chooses the method, and factors its matrices.
    ///
    /// # Errors
    /// As [`Self::estimate`], and [`Error::BudgetExceeded`], all before any factoring.
    pub fn new(options: &HelmholtzOptions) -> Result<Self> {
        Self::with_progress(options, None)
    }

    /// As [`Self::new`], and reports its `progress` to a listener that may cancel the build.
    ///
    /// # Errors
    /// As [`Self::new`], or [`Error::Cancelled`].
    pub fn with_progress(options: &HelmholtzOptions, progress: Option<Progress>) -> Result<Self> {
        let (problem, mut summary) = choose(options)?;
        if !fits_budget(options, &summary) {
            return Err(over_budget(options.memory_budget.unwrap_or(0), summary.estimated_bytes));
        }
        let workers = Workers::start(options.threads)?;
        let monitor = Monitor::new(progress);
        let progress = &|fraction| monitor.advance(fraction);
        let solver = Solver::new(&BuildContext { problem: &problem, workers: &workers, progress })?;
        let contrast = problem.background.map(|background| {
            let in_background = problem.squared_wavenumber(background);
            heap::collect(
                options.speed.iter().map(|&c| problem.squared_wavenumber(c) - in_background),
            )
        });
        summary.stored_bytes = (solver.bytes() + contrast_size(&problem)).get()?;
        monitor.finish()?;
        let DiscreteProblem { grid, gmres, edge_speeds, .. } = problem;
        let spacing_squared = options.spacing.powi(2);
        Ok(Self {
            grid,
            solver,
            gmres,
            workers,
            spacing_squared,
            contrast: contrast.transpose()?,
            edge_speeds,
            summary,
        })
    }

    /// The method and its sizes.
    pub fn summary(&self) -> HelmholtzSummary {
        self.summary
    }

    /// The points along each axis; in two dimensions the last is 1.
    pub fn extents(&self) -> [usize; 3] {
        let mut extents = [1; 3];
        self.grid.axes.iter().zip(self.grid.inner).for_each(|(&axis, n)| extents[axis] = n);
        extents
    }

    /// The bytes of scratch that [`Self::solve`] or [`Self::scatter`] needs for so many `fields`.
    /// It grows with them only up to the plan's threads.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        let vectors = Size::of::<C64>(self.grid.len()) * 2;
        let one = (vectors + self.solver.scratch_size(&self.gmres)).unaligned();
        (one * fields.min(self.workers.count())).get()
    }

    /// Solves −Δu − (ω/c)² u = f for so many `fields`.
    ///
    /// - `f` holds the sources and `u` gets the fields, one after another. Each has
    ///   [`points`](HelmholtzSummary::points) values, with the first axis fastest. A unit point
    ///   source is 1/hᵈ at one point, in d dimensions.
    /// - `reports` gets each field's iterations and residual.
    /// - `history`, which may be empty, is shared equally among the fields. Each share gets the
    ///   relative residual after every iteration that it has room for, and then zeros.
    /// - `scratch` has at least [`Self::scratch_bytes`] bytes.
    ///
    /// # Errors
    /// [`Error::NotConverged`] if any field ended above the tolerance; all are still written, and
    /// each report has the true residual. Otherwise if a buffer is too short or `f` is not finite.
    pub fn solve(
        &self,
        fields: usize,
        f: &[Complex<f64>],
        u: &mut [Complex<f64>],
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.run(None, (f, u), leading_reports(fields, reports)?, history, scratch)
    }

    /// As [`Self::solve`], but from `incident` fields, which solve the equation at the background
    /// speed, to the fields that the medium has `scattered`. Their sums are the total fields.
    ///
    /// # Errors
    /// As [`Self::solve`], or if the speed on the edge varies and no background speed was given.
    pub fn scatter(
        &self,
        fields: usize,
        incident: &[Complex<f64>],
        scattered: &mut [Complex<f64>],
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let contrast = self.contrast.as_deref().ok_or_else(|| no_background(self.edge_speeds))?;
        self.run(
            Some(contrast),
            (incident, scattered),
            leading_reports(fields, reports)?,
            history,
            scratch,
        )
    }

    /// Checks the buffers, and shares the fields among the threads. With a `contrast`, the inputs
    /// are incident fields.
    fn run(
        &self,
        contrast: Option<&[f64]>,
        (inputs, outputs): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let fields = reports.len();
        let len = self.summary.points;
        let total = (Size::new(len) * fields).get()?;
        let bytes = self.scratch_bytes(fields)?;
        let names = if contrast.is_some() { ["incident", "scattered"] } else { ["f", "u"] };
        require_len(names[0], total, inputs.len())?;
        require_len(names[1], total, outputs.len())?;
        require_len("scratch", bytes, scratch.len())?;
        require_finite(names[0], &inputs[..total], "a source or an incident field must be finite")?;

        let share = history.len() / fields.max(1);
        let mut rest = history;
        let histories = core::iter::repeat_with(|| rest.split_off_mut(..share).unwrap_or_default());
        let vectors = inputs.chunks_exact(len).zip(outputs.chunks_exact_mut(len));
        let tasks = Mutex::new(reports.iter_mut().zip(vectors).zip(histories));
        let failure = Mutex::new(None);
        let next = || tasks.lock().unwrap_or_else(PoisonError::into_inner).next();
        let thread_scratch = scratch[..bytes].chunks_exact_mut(self.scratch_bytes(1)?);
        self.workers.share(thread_scratch, &mut [], |scratch, _| {
            while let Some(((report, vectors), history)) = next() {
                match self.solve_one(contrast, vectors, history, scratch) {
                    Ok(found) => *report = found,
                    Err(error) => {
                        *failure.lock().unwrap_or_else(PoisonError::into_inner) =
                            Some((error, Explanation::of(error)))
                    }
                }
            }
        });
        if let Some((error, explanation)) =
            failure.into_inner().unwrap_or_else(PoisonError::into_inner)
        {
            // It must pass from the thread that failed to the caller's.
            explanation.into_iter().for_each(Explanation::keep);
            return Err(error);
        }
        reports.iter().try_for_each(|report| report.require_converged(self.gmres.tolerance))
    }

    /// Solves for one field, scaled to order one on the padded grid.
    fn solve_one(
        &self,
        contrast: Option<&[f64]>,
        (input, output): (&[C64], &mut [C64]),
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let mut arena = Arena::new(scratch);
        let scale = unit_scale(largest_part(input));
        let [f, u] = [(); 2].map(|()| arena.take::<C64>(self.grid.len()));
        self.grid.embed(|at| input[at] * scale * contrast.map_or(1.0, |contrast| contrast[at]), f);
        history.fill(0.0);
        let report = self.solver.solve(&self.gmres, (f, u), history, arena.rest())?;
        self.grid.extract(
            u,
            if contrast.is_some() { 1.0 } else { self.spacing_squared } / scale,
            output,
        );
        Ok(report)
    }
}

/// Whether a plan with this `summary` is within the memory budget.
fn fits_budget(options: &HelmholtzOptions, summary: &HelmholtzSummary) -> bool {
    options.memory_budget.is_none_or(|budget| summary.estimated_bytes <= budget)
}

/// The bytes of [`Helmholtz::contrast`].
fn contrast_size(problem: &DiscreteProblem) -> usize {
    problem.background.map_or(0, |_| size_of_val(problem.options.speed))
}

/// The problem for the chosen method, and the estimate of its summary.
fn choose<'a>(options: &'a HelmholtzOptions) -> Result<(DiscreteProblem<'a>, HelmholtzSummary)> {
    let (problem, summary) = compare_methods(options)?;
    let phase_error = problem.phase_error();
    Ok((problem, HelmholtzSummary { phase_error, ..summary }))
}

/// The method that was asked for, or the best within the budget. Its phase error is left at 0.
fn compare_methods<'a>(
    options: &'a HelmholtzOptions,
) -> Result<(DiscreteProblem<'a>, HelmholtzSummary)> {
    let concurrent = options.threads.min(options.batch);
    let estimate = |method| {
        let problem = DiscreteProblem::new(options, method)?;
        let memory = Solver::estimate_memory(&problem)?;
        let stored = memory.stored + contrast_size(&problem);
        let summary = HelmholtzSummary {
            method,
            points: options.speed.len(),
            pml_points: problem.grid.margins[0],
            subdomains: memory.matrices,
            stored_bytes: stored.get()?,
            estimated_bytes: (stored + memory.building.max(memory.solving * concurrent)).get()?,
            tolerance: problem.gmres.tolerance,
            background_speed: problem.background,
            phase_error: 0.0,
        };
        Ok::<_, Error>((problem, summary))
    };
    options.check()?;
    if options.method != HelmholtzMethod::Auto {
        return estimate(options.method);
    }
    let direct = estimate(HelmholtzMethod::Direct)?;
    let is_small = direct.0.grid.len() <= MOST_DIRECT[options.extents.len() - 2];
    if is_small && fits_budget(options, &direct.1) {
        return Ok(direct);
    }
    // Where neither fits, the estimate tells the least budget that would do.
    let sweep = estimate(HelmholtzMethod::Sweep)?;
    let is_less = direct.1.estimated_bytes <= sweep.1.estimated_bytes;
    Ok(if is_less && (is_small || !fits_budget(options, &sweep.1)) { direct } else { sweep })
}

impl fmt::Debug for Helmholtz {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Helmholtz").field("summary", &self.summary).finish_non_exhaustive()
    }
}

/// The first `fields` of the `reports`, which must be so many.
fn leading_reports(fields: usize, reports: &mut [Convergence]) -> Result<&mut [Convergence]> {
    require_len("reports", fields, reports.len()).map(|()| &mut reports[..fields])
}
