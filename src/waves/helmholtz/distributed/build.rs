//! Making one rank's part of a plan. Whatever can fail on one rank alone is followed by an agreement.

use core::cell::RefCell;
use core::hash::{Hash, Hasher};
use core::ops::Range;
use std::hash::DefaultHasher;
use std::vec::Vec;

use bytemuck::{cast_slice, cast_slice_mut};

use crate::sphere::Communicator;
use crate::structure::krylov::{Gmres, MAX_BATCH};
use crate::support::heap;
use crate::support::progress::Monitor;
use crate::support::refusal::{over_budget, require};
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::transforms::sphere::agree;
use crate::waves::helmholtz::additive_ddm::AdditiveDdm;
use crate::waves::helmholtz::discretise::Differences;
use crate::waves::helmholtz::edge::Edge;
use crate::waves::helmholtz::local_solvers::BuildContext;
use crate::waves::helmholtz::plan::estimate_summary;
use crate::waves::helmholtz::problem::{Block, DiscreteProblem, halo};
use crate::waves::helmholtz::ranks::{Mailbox, Ranks};
use crate::waves::helmholtz::solver::Solver;
use crate::waves::helmholtz::{
    HelmholtzMethod, HelmholtzOptions, HelmholtzSummary, SweepForm, Transmission,
};
use crate::{Error, Progress, Result};

/// One rank's part of a plan.
pub(super) struct LocalPlan {
    /// On the planes of this rank's vectors, with the ghost planes as margins.
    pub differences: Differences,
    /// At each of the block's points, the density over the greatest; empty if that is constant.
    pub density: Vec<f64>,
    pub solver: Solver,
    pub gmres: Gmres,
    pub workers: Workers,
    pub mailbox: RefCell<Mailbox>,
    /// The coarsest spacing h.
    pub spacing: f64,
    pub summary: HelmholtzSummary,
}

impl LocalPlan {
    pub fn new(
        own: &HelmholtzOptions,
        communicator: &dyn Communicator,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let (rank, count) = (communicator.rank(), communicator.size());
        let prepared =
            check(own).and_then(|()| Ok((Mailbox::new(count, 0)?, heap::filled(0, count + 1)?)));
        let ((mailbox, mut firsts), _) = agree(communicator, prepared, fingerprint(own), false)?;
        let (ranks, last) = (Ranks { communicator, mailbox: &mailbox }, own.extents.len() - 1);
        ranks.gather(&[(own.extents[last] as f64).into()], &mut |other, planes| {
            firsts[other + 1] = firsts[other] + planes[0].re as usize;
        })?;
        let block = |rank: usize| Block {
            own: firsts[rank]..firsts[rank + 1],
            held: firsts[rank].saturating_sub(halo(own))
                ..firsts[count].min(firsts[rank + 1] + halo(own)),
        };
        let extents = &[0, 1, 2]
            .map(|axis| if axis < last { own.extents[axis] } else { firsts[count] })[..=last];
        let reduce = &|value, operation| ranks.reduce(value, operation);
        let edge = Edge::of_block(own, extents, [rank == 0, rank + 1 == count], reduce)?;
        let plane = own.speed.len() / own.extents[last];
        let widen = |values| widened(communicator, &block, plane, values);
        let (speed, quality, density) =
            (widen(own.speed)?, widen(own.quality)?, widen(own.density)?);
        let greatest_density = reduce(own.density.iter().copied().fold(0.0, f64::max), f64::max)?;

        let (speed, quality, density, sweep_axis) =
            (&speed[..], &quality[..], &density[..], Some(last));
        let options =
            HelmholtzOptions { extents, speed, quality, density, sweep_axis, ..own.clone() };
        let method =
            if own.method == HelmholtzMethod::Auto { HelmholtzMethod::Sweep } else { own.method };
        let problem = DiscreteProblem::with_edge(&options, method, edge, Some(&block(rank)));
        let (mut problem, _) = agree(communicator, problem, 0, false)?;
        problem.medium.greatest_density = greatest_density;
        problem.layers = reduce(problem.layers as f64, |a, b| a + b)? as usize;
        let errors = problem.phase_errors(own);
        let across = reduce(errors[..last].iter().copied().fold(0.0, f64::max), f64::max)?;
        let phase_error = reduce(errors[last], |a, b| a + b)?.max(across);

        let (estimate, _) = agree(communicator, within_budget(&problem, count), 0, false)?;
        let summary = HelmholtzSummary { points: own.speed.len(), phase_error, ..estimate };
        let plan = Self::factor(&problem, own, summary, count, progress);
        agree(communicator, plan, 0, false).map(|(plan, _)| plan)
    }

    /// Factors this rank's subdomains of a `problem`, of which it has its `own` block, among so many `ranks`.
    fn factor(
        problem: &DiscreteProblem,
        own: &HelmholtzOptions,
        mut summary: HelmholtzSummary,
        ranks: usize,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let workers = Workers::start(own.threads)?;
        let monitor = Monitor::new(progress);
        let progress = &|fraction| monitor.advance(fraction);
        let solver = Solver::new(&BuildContext { problem, workers: &workers, progress })?;
        monitor.finish()?;
        let varying = if problem.medium.has_density() { own.density } else { &[] };
        let density =
            heap::collect(varying.iter().map(|own| own / problem.medium.greatest_density))?;
        let message = message_len(problem)?;
        summary.stored_bytes =
            (solver.bytes() + size_of_val(&density[..]) + Mailbox::size(ranks, message)).get()?;
        let (grid, has_neighbour) = (&problem.grid, problem.has_neighbour());
        let margins =
            [0, 1].map(|side| if has_neighbour[side] { 1 } else { grid.margins[2][side] });
        let mut differences = problem.differences;
        differences.grid = grid.window(own.extents[grid.dim - 1], margins);
        let (gmres, spacing, mailbox) =
            (problem.gmres, own.coarsest(), Mailbox::new(ranks, message)?);
        Ok(Self { differences, density, solver, gmres, workers, mailbox, spacing, summary })
    }
}

/// The fields that a `method` solves together, of so many on so many `ranks`.
pub(super) fn in_flight(method: HelmholtzMethod, fields: usize, ranks: usize) -> usize {
    if method == HelmholtzMethod::Sweep && ranks > 1 { fields.clamp(1, MAX_BATCH) } else { 1 }
}

/// The most values that a solve sends to a neighbour at once.
fn message_len(problem: &DiscreteProblem) -> Result<usize> {
    let [n0, n1, _] = problem.grid.extents();
    match problem.method {
        HelmholtzMethod::AdditiveDdm => AdditiveDdm::message_len(problem),
        _ => Ok(n0 * n1),
    }
}

/// The estimate of this rank's summary, unless that is past its budget.
fn within_budget(problem: &DiscreteProblem, ranks: usize) -> Result<HelmholtzSummary> {
    let options = problem.options;
    let mut summary =
        estimate_summary(problem, Some(in_flight(problem.method, options.batch, ranks)))?;
    summary.estimated_bytes =
        (Size::new(summary.estimated_bytes) + Mailbox::size(ranks, message_len(problem)?)).get()?;
    match options.memory_budget.filter(|&budget| summary.estimated_bytes > budget) {
        Some(budget) => Err(over_budget(budget, summary.estimated_bytes)),
        None => Ok(summary),
    }
}

/// Refuses the options of a block that no distributed plan takes.
fn check(options: &HelmholtzOptions) -> Result<()> {
    options.check()?;
    let last = options.extents.len() - 1;
    let least = match (options.method, options.form, options.transmission) {
        (HelmholtzMethod::AdditiveDdm, ..) => options.overlap,
        (
            HelmholtzMethod::Auto | HelmholtzMethod::Sweep,
            SweepForm::BlockLu,
            Transmission::Pml | Transmission::Impedance,
        ) => 2,
        _ => {
            return Err(Error::Unsupported(
                "in a distributed plan, any method but the additive DDM and the inexact block LU sweep",
            ));
        }
    };
    let planes = options.extents[last];
    require!(
        planes >= least,
        "each rank needs 2 planes, or as many as the boxes overlap",
        planes,
        least
    )?;
    let sweep_axis = options.sweep_axis.unwrap_or(last);
    require!(sweep_axis == last, "a distributed plan sweeps along the last axis", sweep_axis)
}

/// A hash of all options but each rank's own: its planes, their medium and parts, and its resources.
fn fingerprint(options: &HelmholtzOptions) -> u64 {
    let &HelmholtzOptions {
        extents,
        method,
        iterations,
        pml_points,
        inner_pml_points,
        transmission,
        ..
    } = options;
    let &HelmholtzOptions {
        overlap,
        steps,
        without_gmres,
        restart,
        stencil,
        free_surface,
        parts,
        ..
    } = options;
    let (mut hasher, last) = (DefaultHasher::new(), extents.len().clamp(1, 3) - 1);
    (&extents[..last], &parts[..last], method, iterations, pml_points, inner_pml_points)
        .hash(&mut hasher);
    (transmission, overlap, steps, without_gmres, restart, stencil, free_surface).hash(&mut hasher);
    (options.quality.len().min(2), options.density.len() > 1).hash(&mut hasher);
    let quality = if let [quality] = *options.quality { Some(quality) } else { None };
    let HelmholtzOptions { omega, damping, tolerance, pml_strength, compression, .. } = *options;
    let spacings = [0, 1, 2].map(|axis| Some(options.spacing_along(axis)));
    let reals = [Some(omega), Some(damping), tolerance, pml_strength, compression, quality];
    reals.into_iter().chain(spacings).for_each(|real| real.map(f64::to_bits).hash(&mut hasher));
    hasher.finish()
}

/// A property on all the planes that this rank holds, from each rank's `values` on its own planes of so
/// many `points`. One value for all points, or none, stays as it is.
fn widened(
    communicator: &dyn Communicator,
    block: &dyn Fn(usize) -> Block,
    points: usize,
    values: &[f64],
) -> Result<Vec<f64>> {
    if values.len() <= 1 {
        return agree(communicator, heap::collect(values.iter().copied()), 0, false)
            .map(|(all, _)| all);
    }
    let own = block(communicator.rank());
    // Where the planes of both `shared` ranges lie in an array that starts at plane `first`.
    let within = |first: usize, [a, b]: [&Range<usize>; 2]| {
        let (start, end) = (a.start.max(b.start), a.end.min(b.end));
        if start < end { (start - first) * points..(end - first) * points } else { 0..0 }
    };
    let sent = |rank: usize| within(own.own.start, [&own.own, &block(rank).held]);
    let received = |rank: usize| within(own.held.start, [&own.held, &block(rank).own]);
    let is_other = |rank: usize| usize::from(rank != communicator.rank());
    let lens =
        &|rank| [sent(rank), received(rank)].map(|range| is_other(rank) * range.len().div_ceil(2));
    let room = Mailbox::for_lens(communicator.size(), lens)
        .and_then(|mailbox| Ok((mailbox, heap::filled(0.0, own.held.len() * points)?)));
    let ((mut mailbox, mut all), _) = agree(communicator, room, 0, false)?;
    all[received(communicator.rank())].copy_from_slice(values);
    mailbox.exchange(
        communicator,
        lens,
        &mut |rank, message| {
            cast_slice_mut(message)[..sent(rank).len()].copy_from_slice(&values[sent(rank)])
        },
        &mut |rank, message| {
            all[received(rank)].copy_from_slice(&cast_slice(message)[..received(rank).len()])
        },
    )?;
    Ok(all)
}
