//! The plan: choosing a method, and solving for many fields.

use core::fmt;
use std::vec::Vec;

use super::C64;
use super::discretise::Differences;
use super::local_solvers::BuildContext;
use super::medium::Medium;
use super::options::{HelmholtzMethod, HelmholtzOptions};
use super::problem::{DiscreteProblem, no_background};
use super::solver::Solver;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::require_finite;
use crate::structure::krylov::Gmres;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::progress::Monitor;
use crate::support::refusal::over_budget;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::support::workers::Workers;
use crate::waves::multifrontal::{BLOCK_FIELDS, Factor};
use crate::{Complex, Convergence, Error, Progress, Result, SimdLevel};

/// The most unknowns for which the direct method is the default, in two dimensions and in three.
/// Empirical.
const MOST_DIRECT: [usize; 2] = [2_000_000, 100_000];

/// With fewer fields than this, the direct method is as quick with one at a time. Empirical.
const FEWEST_IN_BLOCK: usize = 3;

/// A solver of the Helmholtz equation in one medium at one frequency, factored for any number of
/// sources. Threads may share it, each with its own scratch.
pub struct Helmholtz {
    pub(super) differences: Differences,
    pub(super) medium: Medium<Vec<f64>>,
    solver: Solver,
    pub(super) gmres: Gmres,
    level: SimdLevel,
    pub(super) workers: Workers,
    /// The coarsest spacing h.
    pub(super) spacing: f64,
    /// Whether the medium is a speed alone, as incident fields need.
    is_plain: bool,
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
    /// The points of the absorbing layer that are added on each side; with unequal spacings, the most.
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
        let (problem, mut summary) = Self::within_budget(options)?;
        let workers = Workers::start(options.threads)?;
        let monitor = Monitor::new(progress);
        let progress = &|fraction| monitor.advance(fraction);
        let solver = Solver::new(&BuildContext { problem: &problem, workers: &workers, progress })?;
        summary.stored_bytes = (solver.bytes() + problem.medium.bytes()).get()?;
        monitor.finish()?;
        let DiscreteProblem { differences, gmres, level, edge_speeds, .. } = problem;
        Ok(Self {
            differences,
            medium: problem.medium.to_owned()?,
            solver,
            gmres,
            level,
            workers,
            spacing: options.coarsest(),
            is_plain: options.is_plain(),
            edge_speeds,
            summary,
        })
    }

    /// The problem for the chosen method and the estimate of its summary, unless that is past the budget.
    pub(super) fn within_budget<'a>(
        options: &'a HelmholtzOptions,
    ) -> Result<(DiscreteProblem<'a>, HelmholtzSummary)> {
        let (problem, summary) = choose(options)?;
        if !fits_budget(options, &summary) {
            return Err(over_budget(options.memory_budget.unwrap_or(0), summary.estimated_bytes));
        }
        Ok((problem, summary))
    }

    /// The method and its sizes.
    pub fn summary(&self) -> HelmholtzSummary {
        self.summary
    }

    /// The number of axes: 2 or 3.
    pub fn dim(&self) -> usize {
        self.differences.grid.dim
    }

    /// The points along each axis; in two dimensions the last is 1.
    pub fn extents(&self) -> [usize; 3] {
        let mut extents = [1; 3];
        self.differences
            .grid
            .axes
            .iter()
            .zip(self.differences.grid.inner)
            .for_each(|(&axis, n)| extents[axis] = n);
        extents
    }

    /// The bytes of scratch that [`Self::solve`] or [`Self::scatter`] needs for so many `fields`.
    /// It grows with them only up to the plan's threads, or for the direct method 16 times those.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        let grouping = self.grouping(fields);
        (self.group_bytes(grouping, 2) * grouping.concurrent(fields, self.workers.count())).get()
    }

    /// How a call's `fields` are solved. Only the size depends on the threads, and no result on that.
    fn grouping(&self, fields: usize) -> Grouping {
        Grouping::new(self.summary.method, fields, self.workers.count())
    }

    /// One task's scratch for [`Self::solve_group`], with so many `vectors` on the padded grid for each field.
    pub(super) fn group_bytes(
        &self,
        Grouping { size, is_block, threads }: Grouping,
        vectors: usize,
    ) -> Size {
        let solving = match is_block {
            true => self.solver.block_scratch_size(&self.gmres, self.level, size),
            false => self.solver.scratch_size(&self.gmres, threads),
        };
        (Size::of::<C64>(Size::new(self.differences.grid.len()) * size) * vectors + solving)
            .unaligned()
    }

    /// Solves the discrete equation for a source of order one for each of the `reports`, which share the `history`.
    pub(super) fn solve_group(
        &self,
        grouping: Grouping,
        vectors: (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        history.fill(0.0);
        match grouping.is_block {
            true => self.solver.solve_block(
                (&self.gmres, self.level),
                vectors,
                reports,
                history,
                scratch,
            ),
            false => self
                .solver
                .solve(
                    if grouping.threads > 1 { Team::new(&self.workers) } else { Team::ALONE },
                    &self.gmres,
                    vectors,
                    history,
                    scratch,
                )
                .map(|found| reports[0] = found),
        }
    }

    /// Solves −ρ ∇·(∇u / ρ) − k² u = f for so many `fields`. The direct method takes three or more together, as
    /// products of blocks.
    ///
    /// - `f` holds the sources and `u` gets the fields, one after another. Each has
    ///   [`points`](HelmholtzSummary::points) values, with the first axis fastest. A unit point
    ///   source is one over the product of the spacings, at one point.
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
    /// As [`Self::solve`], or if the speed on the edge varies and no background speed was given. The medium
    /// may have no free surface, attenuation or varying density.
    pub fn scatter(
        &self,
        fields: usize,
        incident: &[Complex<f64>],
        scattered: &mut [Complex<f64>],
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        if !self.is_plain {
            return Err(Error::Unsupported(
                "incident fields with a free surface, attenuation or a varying density",
            ));
        }
        let background =
            self.summary.background_speed.ok_or_else(|| no_background(self.edge_speeds))?;
        self.run(
            Some(background),
            (incident, scattered),
            leading_reports(fields, reports)?,
            history,
            scratch,
        )
    }

    /// Checks the buffers, and shares the fields among the threads. With a `background` speed, the inputs
    /// are incident fields.
    fn run(
        &self,
        background: Option<f64>,
        (inputs, outputs): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let fields = reports.len();
        let len = self.summary.points;
        let total = (Size::new(len) * fields).get()?;
        let bytes = self.scratch_bytes(fields)?;
        let names = if background.is_some() { ["incident", "scattered"] } else { ["f", "u"] };
        require_len(names[0], total, inputs.len())?;
        require_len(names[1], total, outputs.len())?;
        require_len("scratch", bytes, scratch.len())?;
        require_finite(names[0], &inputs[..total], "a source or an incident field must be finite")?;

        let (grouping, share) = (self.grouping(fields), history.len() / fields.max(1));
        let mut rest = history;
        let groups = reports.chunks_mut(grouping.size).map(|reports| {
            (rest.split_off_mut(..share * reports.len()).unwrap_or_default(), reports)
        });
        let vectors = inputs[..total]
            .chunks(grouping.size * len)
            .zip(outputs[..total].chunks_mut(grouping.size * len));
        let team = if grouping.threads > 1 { Team::ALONE } else { Team::new(&self.workers) };
        team.try_each(
            groups.zip(vectors),
            &mut scratch[..bytes],
            |((history, reports), vectors), _, scratch| {
                self.run_group(grouping, background, vectors, reports, history, scratch)
            },
        )?;
        reports.iter().try_for_each(|report| report.require_converged(self.gmres.tolerance))
    }

    /// Solves for one group of fields, each scaled to order one on the padded grid.
    fn run_group(
        &self,
        grouping: Grouping,
        background: Option<f64>,
        (inputs, outputs): (&[C64], &mut [C64]),
        reports: &mut [Convergence],
        history: &mut [f64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let Self { differences, medium, .. } = self;
        let (grid, points) = (&differences.grid, self.summary.points);
        let (len, mut arena) = (grid.len(), Arena::new(scratch));
        let [f, u] = [(); 2].map(|()| arena.take::<C64>(len * reports.len()));
        let mut scales = [1.0; BLOCK_FIELDS];
        let vectors = f.chunks_exact_mut(len).zip(u.chunks_exact_mut(len));
        for ((input, (f, spare)), scale) in
            inputs.chunks_exact(points).zip(vectors).zip(&mut scales)
        {
            *scale = unit_scale(largest_part(input));
            match background.map(|speed| medium.squared_wavenumber(speed)) {
                Some(outside) => {
                    grid.embed(|at| input[at] * *scale * (medium.mass(at).re - outside), f)
                }
                None => grid.embed(|at| input[at] * *scale / medium.density(at), f),
            }
            differences.smooth(f, spare);
        }
        self.solve_group(grouping, (f, u), reports, history, arena.rest())?;
        let unit = if background.is_some() { 1.0 } else { self.spacing.powi(2) };
        let vectors = u.chunks_exact_mut(len).zip(f.chunks_exact_mut(len));
        for ((output, (u, spare)), scale) in
            outputs.chunks_exact_mut(points).zip(vectors).zip(scales)
        {
            differences.smooth(u, spare);
            grid.extract(u, unit / scale, output);
        }
        Ok(())
    }
}

/// How the fields of one call are solved.
#[derive(Clone, Copy)]
pub(super) struct Grouping {
    /// The most fields in one task.
    pub size: usize,
    /// Whether they go through products of blocks. Otherwise a task has one.
    pub is_block: bool,
    /// The threads that share a task: all, if the fields are too few to keep half of them busy.
    pub threads: usize,
}

impl Grouping {
    pub fn new(method: HelmholtzMethod, fields: usize, threads: usize) -> Self {
        let is_block = method == HelmholtzMethod::Direct && fields >= FEWEST_IN_BLOCK;
        Self {
            size: if is_block { fields.div_ceil(threads).min(BLOCK_FIELDS) } else { 1 },
            is_block,
            threads: if !is_block && 2 * fields <= threads { threads } else { 1 },
        }
    }

    /// The tasks that run at one time, for so many `fields` and `threads`.
    pub fn concurrent(self, fields: usize, threads: usize) -> usize {
        fields.div_ceil(self.size).min(threads / self.threads)
    }
}

/// Whether a plan with this `summary` is within the memory budget.
fn fits_budget(options: &HelmholtzOptions, summary: &HelmholtzSummary) -> bool {
    options.memory_budget.is_none_or(|budget| summary.estimated_bytes <= budget)
}

/// The problem for the chosen method, and the estimate of its summary.
fn choose<'a>(options: &'a HelmholtzOptions) -> Result<(DiscreteProblem<'a>, HelmholtzSummary)> {
    let (problem, summary) = compare_methods(options)?;
    let phase_error = problem.phase_error();
    Ok((problem, HelmholtzSummary { phase_error, ..summary }))
}

/// The summary of a plan for this `problem`, with its phase error left at 0. A distributed plan gives the
/// fields that it has `in_flight`, which all threads share.
pub(super) fn estimate_summary(
    problem: &DiscreteProblem,
    in_flight: Option<usize>,
) -> Result<HelmholtzSummary> {
    let DiscreteProblem { options, method, .. } = *problem;
    let memory = Solver::estimate_memory(problem)?;
    let stored = memory.stored + problem.medium.bytes();
    let grouping = Grouping::new(method, in_flight.map_or(options.batch, |_| 0), options.threads);
    let mut solving = memory.solving + memory.each_thread * (grouping.threads - 1);
    if grouping.is_block {
        let len = problem.grid.len();
        solving = solving.max(Factor::block_scratch_size(problem.level, len, grouping.size))
            + Size::of::<C64>(len) * (2 * grouping.size);
    }
    let concurrent = in_flight.unwrap_or(grouping.concurrent(options.batch, options.threads));
    Ok(HelmholtzSummary {
        method,
        points: options.speed.len(),
        pml_points: problem.grid.margins.as_flattened().iter().copied().max().unwrap_or(0),
        subdomains: memory.matrices,
        stored_bytes: stored.get()?,
        estimated_bytes: (stored + memory.building.max(solving * concurrent)).get()?,
        tolerance: problem.gmres.tolerance,
        background_speed: problem.background,
        phase_error: 0.0,
    })
}

/// The method that was asked for, or the best within the budget. Its phase error is left at 0.
fn compare_methods<'a>(
    options: &'a HelmholtzOptions,
) -> Result<(DiscreteProblem<'a>, HelmholtzSummary)> {
    let estimate = |method| {
        let problem = DiscreteProblem::new(options, method)?;
        let summary = estimate_summary(&problem, None)?;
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
