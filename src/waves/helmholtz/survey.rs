//! Data at receivers, and their derivative with respect to the speed.
//!
//! With R for the receivers and A v = s for a shot's source, its data are R v. Their change is −R A⁻¹ δA v,
//! which is Born modelling. A is symmetric, so for data r the adjoint is −Re λᵀ δA v with A λ = Rᵀ r̄
//! (Pratt, Shin and Hicks, *Gauss-Newton and Full Newton Methods in Frequency-Space Seismic Waveform
//! Inversion*, 1998).

use core::ops::Range;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use super::C64;
use super::interpolation::Probe;
use super::options::{HelmholtzMethod, HelmholtzOptions};
use super::plan::{Grouping, Helmholtz};
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::{require_finite, require_finite_results};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::waves::multifrontal::{BLOCK_FIELDS, Stencil};
use crate::{Complex, Convergence, Error, Result};

/// A position may lie outside the grid by so many spacings, as after rounding.
const EDGE_SLACK: f64 = 1e-6;

/// Where the shots and the receivers lie. Start from [`Survey::new`].
///
/// A position has a coordinate for each axis of the grid: the distance from its first point, in the unit of the
/// spacing. It may lie anywhere within the grid. Data hold one shot after another, with a value for each receiver.
///
/// The calls that take a survey allocate their own work space. Each writes the `report` of its worst solve.
///
/// They fail with [`Error::OutsideDomain`] for a position outside the grid, and if a buffer is too short or a value
/// not finite. With [`Error::NotConverged`], every output is still written.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Survey<'a> {
    /// The position of each shot's point source.
    pub sources: &'a [f64],
    /// The position of each receiver.
    pub receivers: &'a [f64],
    /// Whether each shot has receivers of its own, as behind a ship. `receivers` then holds equally many for one
    /// shot after another. By default all shots share them.
    pub receivers_move: bool,
    /// What each shot's unit source is multiplied by, such as its wavelet's spectrum; by default empty, for 1.
    pub strengths: &'a [Complex<f64>],
}

impl<'a> Survey<'a> {
    /// Unit `sources`, each of which all `receivers` record.
    pub const fn new(sources: &'a [f64], receivers: &'a [f64]) -> Self {
        Self { sources, receivers, receivers_move: false, strengths: &[] }
    }

    /// The shots, and the receivers of each, on a grid of `dim` axes.
    ///
    /// # Errors
    /// If a list holds no whole number of positions, or they do not fit each other.
    pub fn shape(&self, dim: usize) -> Result<(usize, usize)> {
        let [sources, receivers, strengths] =
            [self.sources.len(), self.receivers.len(), self.strengths.len()];
        let are_whole = sources.is_multiple_of(dim) && receivers.is_multiple_of(dim);
        require!(are_whole && sources > 0 && receivers > 0, "a survey needs sources and receivers, each with a coordinate for every axis"; "there are {sources} and {receivers} coordinates, for {dim} axes")?;
        let (shots, receivers) = (sources / dim, receivers / dim);
        let spreads = if self.receivers_move { shots } else { 1 };
        require!(
            receivers.is_multiple_of(spreads),
            "each shot needs equally many receivers",
            shots,
            receivers
        )?;
        require!(
            strengths == 0 || strengths == shots,
            "strengths needs one value for each shot",
            shots,
            strengths
        )?;
        Ok((shots, receivers / spreads))
    }

    /// [`Self::shape`], once every position is known to lie within `lengths`, the distance along each axis.
    fn checked(&self, lengths: &[f64], spacing: f64) -> Result<(usize, usize)> {
        let shape = self.shape(lengths.len())?;
        require_finite("strengths", self.strengths, "a source's strength must be finite")?;
        let slack = EDGE_SLACK * spacing;
        for (points, coordinates) in [("sources", self.sources), ("receivers", self.receivers)] {
            for (index, position) in coordinates.chunks_exact(lengths.len()).enumerate() {
                if !position
                    .iter()
                    .zip(lengths)
                    .all(|(x, length)| (-slack..=length + slack).contains(x))
                {
                    return Err(explain!(
                        Error::OutsideDomain { points, index },
                        "it is at {position:?}, and the grid reaches from 0 to {lengths:?}"
                    ));
                }
            }
        }
        Ok(shape)
    }
}

/// What a call does with each shot's field.
#[derive(Clone, Copy)]
enum Task<'a> {
    Record,
    /// Scatters it by this change of the matrix.
    Born(&'a Stencil),
    /// Correlates it with the field that these data send back.
    Migrate(&'a [C64]),
    /// The same for what its own data exceed these by.
    Misfit(&'a [C64]),
}

/// What one group of shots yields.
struct Outcome {
    /// For the last two tasks, what was sent back.
    data: Vec<C64>,
    /// Empty for the first two.
    image: Vec<f64>,
    reports: Vec<Convergence>,
}

impl Helmholtz {
    /// Writes the field of each shot at its receivers to `data`.
    ///
    /// # Errors
    /// As every call for a [`Survey`].
    pub fn record(
        &self,
        survey: &Survey,
        data: &mut [Complex<f64>],
        report: &mut Convergence,
    ) -> Result<()> {
        self.model(&Shots::new(self, survey)?, Task::Record, 1.0, data, report)
    }

    /// Born modelling: writes to `data` what a `change` of the speed at each point adds to them, to first order.
    /// The absorbing layer keeps its width and its strength.
    ///
    /// # Errors
    /// As every call for a [`Survey`].
    pub fn born(
        &self,
        survey: &Survey,
        change: &[f64],
        data: &mut [Complex<f64>],
        report: &mut Convergence,
    ) -> Result<()> {
        let (shots, speed) = (Shots::new(self, survey)?, &self.medium.speed);
        require_len("change", speed.len(), change.len())?;
        let change = &change[..speed.len()];
        require_finite("change", change, "a change of the speed must be finite")?;
        let scale = unit_scale(
            change.iter().zip(speed).map(|(change, c)| (change / c).abs()).fold(0.0, f64::max),
        );
        let matrix =
            self.differences.derivative(&self.medium.borrowed(), |at| change[at] * scale)?;
        self.model(&shots, Task::Born(&matrix), 1.0 / scale, data, report)
    }

    /// The adjoint of [`Self::born`], which is migration. It writes the real `image` for which
    /// Σ image · change = Re Σ conj(`data`) · born(change).
    ///
    /// # Errors
    /// As every call for a [`Survey`].
    pub fn born_adjoint(
        &self,
        survey: &Survey,
        data: &[Complex<f64>],
        image: &mut [f64],
        report: &mut Convergence,
    ) -> Result<()> {
        let shots = Shots::new(self, survey)?;
        self.image(
            &shots,
            Task::Migrate(shots.given("data", data)?),
            ("image", image),
            &mut 0.0,
            report,
        )
    }

    /// Writes to `misfit` half the sum of |data − `observed`|², and to `gradient` its derivative by the speed at
    /// each point. It takes two solves for each shot.
    ///
    /// # Errors
    /// As every call for a [`Survey`].
    pub fn misfit(
        &self,
        survey: &Survey,
        observed: &[Complex<f64>],
        misfit: &mut f64,
        gradient: &mut [f64],
        report: &mut Convergence,
    ) -> Result<()> {
        let shots = Shots::new(self, survey)?;
        self.image(
            &shots,
            Task::Misfit(shots.given("observed", observed)?),
            ("gradient", gradient),
            misfit,
            report,
        )
    }

    /// [`Self::record`] at each of the angular frequencies `omegas`, which replace that of the `options`. `data` gets
    /// all shots for one frequency after another. Only one frequency's factors are held at a time.
    ///
    /// # Errors
    /// As every call for a [`Survey`]; and as [`Self::new`], for any frequency before the first is factored.
    pub fn record_frequencies(
        options: &HelmholtzOptions,
        survey: &Survey,
        omegas: &[f64],
        data: &mut [Complex<f64>],
        report: &mut Convergence,
    ) -> Result<()> {
        let (shots, receivers) = survey.shape(options.extents.len())?;
        let at = |omega: f64| HelmholtzOptions { omega, batch: shots, ..options.clone() };
        omegas.iter().try_for_each(|&omega| Self::within_budget(&at(omega)).map(drop))?;
        let len = (Size::new(shots) * receivers).get()?;
        require_len("data", (Size::new(len) * omegas.len()).get()?, data.len())?;
        let lengths = [0, 1, 2].map(|axis| {
            options
                .extents
                .get(axis)
                .map_or(0.0, |&n| n.saturating_sub(1) as f64 * options.spacing_along(axis))
        });
        survey.checked(&lengths[..options.extents.len()], options.coarsest())?;
        let (mut worst, mut tolerance) = (Convergence::TRIVIAL, 0.0);
        for (&omega, data) in omegas.iter().zip(data.chunks_exact_mut(len)) {
            let (plan, mut own) = (Self::new(&at(omega))?, Convergence::TRIVIAL);
            match plan.record(survey, data, &mut own) {
                Ok(()) | Err(Error::NotConverged) => {
                    (worst, tolerance) = (worse(worst, own), plan.gmres.tolerance)
                }
                refused => return refused,
            }
        }
        *report = worst;
        worst.require_converged(tolerance)
    }

    /// Runs a `task` whose result is `data`, which it multiplies by a `factor`.
    fn model(
        &self,
        shots: &Shots,
        task: Task,
        factor: f64,
        data: &mut [C64],
        report: &mut Convergence,
    ) -> Result<()> {
        require_len("data", shots.data_len, data.len())?;
        let mut rest = &mut data[..shots.data_len];
        *report = shots.run(task, |outcome| {
            let own = rest.split_off_mut(..outcome.data.len()).unwrap_or_default();
            own.iter_mut().zip(outcome.data).for_each(|(to, value)| *to = value * factor);
        })?;
        require_finite_results("the data", &data[..shots.data_len])?;
        report.require_converged(self.gmres.tolerance)
    }

    /// Runs a `task` whose result is an `image`. `misfit` gets half the sum of the squares that were sent back.
    fn image(
        &self,
        shots: &Shots,
        task: Task,
        (name, image): (&'static str, &mut [f64]),
        misfit: &mut f64,
        report: &mut Convergence,
    ) -> Result<()> {
        require_len(name, self.medium.speed.len(), image.len())?;
        let image = &mut image[..self.medium.speed.len()];
        image.fill(0.0);
        *misfit = 0.0;
        *report = shots.run(task, |outcome| {
            image.iter_mut().zip(outcome.image).for_each(|(sum, own)| *sum += own);
            *misfit += outcome.data.iter().map(C64::norm_sqr).sum::<f64>() / 2.0;
        })?;
        require_finite_results("the image", image)?;
        report.require_converged(self.gmres.tolerance)
    }
}

/// The report that missed its tolerance, or else has the greater residual.
fn worse(a: Convergence, b: Convergence) -> Convergence {
    if (!b.converged, b.residual) > (!a.converged, a.residual) { b } else { a }
}

/// A checked survey on a plan's grid.
struct Shots<'a> {
    plan: &'a Helmholtz,
    survey: &'a Survey<'a>,
    count: usize,
    /// Of each shot.
    receivers: usize,
    data_len: usize,
}

impl<'a> Shots<'a> {
    fn new(plan: &'a Helmholtz, survey: &'a Survey<'a>) -> Result<Self> {
        // Its grid has no margin for a source's window, and its equation is not the one differentiated here.
        if plan.summary().method == HelmholtzMethod::LippmannSchwinger {
            return Err(Error::Unsupported("a survey by the Lippmann-Schwinger method"));
        }
        let (grid, mut lengths) = (&plan.differences.grid, [0.0; 3]);
        (0..3).for_each(|axis| {
            lengths[grid.axes[axis]] =
                (grid.inner[axis] - 1) as f64 * grid.steps[axis] * plan.spacing
        });
        let (count, receivers) = survey.checked(&lengths[..grid.dim], plan.spacing)?;
        Ok(Self { plan, survey, count, receivers, data_len: (Size::new(count) * receivers).get()? })
    }

    /// The caller's data, checked.
    fn given<'d>(&self, name: &'static str, data: &'d [C64]) -> Result<&'d [C64]> {
        require_len(name, self.data_len, data.len())?;
        require_finite(name, &data[..self.data_len], "the data must be finite")?;
        Ok(&data[..self.data_len])
    }

    /// Gives `take` the outcome of each group in order, so that no sum depends on the threads. Returns the worst report.
    fn run(&self, task: Task, mut take: impl FnMut(Outcome)) -> Result<Convergence> {
        let Helmholtz { workers, .. } = self.plan;
        let is_summed = matches!(task, Task::Migrate(_) | Task::Misfit(_));
        let grouping = |threads| Grouping::new(self.plan.summary().method, self.count, threads);
        // A group's image is one sum, so its size may not depend on the threads.
        let size = grouping(if is_summed { 1 } else { workers.count() }).size;
        let grouping = Grouping { size, ..grouping(workers.count()) };
        let groups = self.count.div_ceil(grouping.size);
        let bytes = self.plan.group_bytes(grouping, if is_summed { 3 } else { 2 }).get()?;
        let mut scratch = Vec::new();
        for _ in 0..grouping.concurrent(self.count, workers.count()) {
            heap::push(&mut scratch, Mutex::new(heap::filled_in_large_pages(0, bytes)?))?;
        }
        let mut worst = Convergence::TRIVIAL;
        for first in (0..groups).step_by(scratch.len()) {
            let outcomes = workers.map(scratch.len().min(groups - first), |index| {
                let start = (first + index) * grouping.size;
                let scratch = &mut scratch[index].lock().unwrap_or_else(PoisonError::into_inner);
                self.run_group(
                    task,
                    grouping,
                    start..self.count.min(start + grouping.size),
                    scratch,
                )
            })?;
            for outcome in outcomes {
                worst = outcome.reports.iter().copied().fold(worst, worse);
                take(outcome);
            }
        }
        Ok(worst)
    }

    fn run_group(
        &self,
        task: Task,
        grouping: Grouping,
        shots: Range<usize>,
        scratch: &mut [u8],
    ) -> Result<Outcome> {
        let Helmholtz { differences, medium, .. } = self.plan;
        let (len, mut arena) = (differences.grid.len(), Arena::new(scratch));
        let [f, v] = [(); 2].map(|()| arena.take::<C64>(len * shots.len()));
        let sent_back = arena.take::<C64>(if let Task::Migrate(_) | Task::Misfit(_) = task {
            v.len()
        } else {
            0
        });
        let (scratch, mut reports) =
            (arena.rest(), heap::filled(Convergence::TRIVIAL, 2 * shots.len())?);
        let (first, second) = reports.split_at_mut(shots.len());
        let mut solve = |f: &[C64], u: &mut [C64], reports: &mut [Convergence]| {
            self.plan.solve_group(grouping, (f, u), reports, &mut [], scratch)
        };

        // The fields are those of sources of order one, and `sizes` gives them their true sizes.
        f.fill(C64::ZERO);
        let mut sizes = [C64::ZERO; BLOCK_FIELDS];
        for ((shot, f), size) in shots.clone().zip(f.chunks_exact_mut(len)).zip(&mut sizes) {
            let probe = self.probe(self.survey.sources, shot);
            probe.spread(C64::ONE, f);
            let cell = differences.grid.steps.iter().product::<f64>()
                * self.plan.spacing.powi(differences.grid.dim as i32 - 2);
            *size = self.survey.strengths.get(shot).unwrap_or(&C64::ONE)
                / (cell * probe.density(differences, &medium.borrowed()));
        }
        solve(f, v, first)?;
        if let Task::Born(change) = task {
            f.fill(C64::ZERO);
            f.chunks_exact_mut(len)
                .zip(v.chunks_exact(len))
                .for_each(|(f, v)| change.subtract((0, v), (0, f)));
            solve(f, v, second)?;
        }

        let own = shots.start * self.receivers..shots.end * self.receivers;
        let mut data = heap::filled(C64::ZERO, own.len())?;
        if let Task::Migrate(given) = task {
            data.copy_from_slice(&given[own.clone()]);
        } else {
            self.each_receiver(&shots, |shot, at, probe| {
                data[at] = probe.read(&v[shot * len..]) * sizes[shot]
            });
        }
        if let Task::Misfit(observed) = task {
            data.iter_mut().zip(&observed[own]).for_each(|(value, observed)| *value -= observed);
        }
        if sent_back.is_empty() {
            return Ok(Outcome { data, image: Vec::new(), reports });
        }

        f.fill(C64::ZERO);
        let scales = [largest_part(&data), largest_part(&sizes)].map(unit_scale);
        self.each_receiver(&shots, |shot, at, probe| {
            probe.spread(
                data[at].conj() * scales[0] * (sizes[shot] * scales[1]),
                &mut f[shot * len..],
            );
        });
        solve(f, sent_back, second)?;
        let mut products = Stencil::zero(differences.grid.extents(), differences.scheme.pattern())?;
        products.correlate(sent_back, v);
        let mut image = heap::filled(0.0, medium.speed.len())?;
        differences.add_gradient(&medium.borrowed(), &mut products, &mut image)?;
        image.iter_mut().for_each(|value| *value = -*value / scales[0] / scales[1]);
        Ok(Outcome { data, image, reports })
    }

    /// Calls `visit` with each of some `shots`, counted from their first, and for each of its receivers with the
    /// index in their data and the probe.
    fn each_receiver(&self, shots: &Range<usize>, mut visit: impl FnMut(usize, usize, &Probe)) {
        let probe = |index| self.probe(self.survey.receivers, index);
        for receiver in 0..self.receivers {
            let shared = (!self.survey.receivers_move).then(|| probe(receiver));
            for (number, shot) in shots.clone().enumerate() {
                let at = number * self.receivers + receiver;
                match &shared {
                    Some(shared) => visit(number, at, shared),
                    None => visit(number, at, &probe(shot * self.receivers + receiver)),
                }
            }
        }
    }

    fn probe(&self, positions: &[f64], index: usize) -> Probe {
        let Helmholtz { differences, spacing, .. } = self.plan;
        Probe::new(differences, |axis| {
            positions[index * differences.grid.dim + axis].max(0.0) / spacing
        })
    }
}
