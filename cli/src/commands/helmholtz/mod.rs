//! `swallowtail helmholtz`: waves of one frequency in a medium on a grid.

mod excitation;
mod method;
mod results;

use std::f64::consts::{PI, TAU};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use indicatif::HumanBytes;
use swallowtail::helmholtz::{self, HelmholtzMethod, HelmholtzOptions, HelmholtzSummary};
use swallowtail::{Convergence, Error};

use self::excitation::Excitation;
use self::method::MethodOptions;
use self::results::SolvedFields;
use super::medium::Medium;
use super::options::{Threads, bytes, positive, title, tolerance, within};
use crate::pictures::Caption;
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::{Progress, note, with_bar};

/// A phase error of so many radians, and so a relative error as large, earns a warning.
const NOTABLE_PHASE_ERROR: f64 = 0.1;

#[derive(Args)]
#[command(group(ArgGroup::new("pitch").required(true).args(["omega", "frequency"])))]
pub struct Helmholtz {
    /// The wave speed c, on 2 or 3 axes: .npy, or SEG-Y or SU of shape (traces, samples)
    #[arg(long, value_name = "FILE")]
    speed: PathBuf,
    /// Reads the traces of --speed as lines of so many, which makes three axes
    #[arg(long, value_name = "N", value_parser = within(1..=helmholtz::MAX_UNKNOWNS))]
    traces_per_line: Option<usize>,
    /// The distance between points, along every axis
    #[arg(long, value_name = "H", value_parser = positive)]
    spacing: f64,
    /// The angular frequency
    #[arg(long, value_name = "W", value_parser = positive)]
    omega: Option<f64>,
    /// The frequency, in place of --omega
    #[arg(long, value_name = "HERTZ", value_parser = positive)]
    frequency: Option<f64>,
    #[command(flatten)]
    excitation: Excitation,
    /// Where the field goes: .npy, or .png for its real part
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The index along the first of three axes that a picture shows [default: the middle]
    #[arg(long, value_name = "I")]
    slice: Option<usize>,
    /// Where the residual after each iteration goes: .csv
    #[arg(long, value_name = "FILE")]
    history: Option<PathBuf>,
    /// The relative residual at which a solve stops
    #[arg(long, visible_alias = "tolerance", value_name = "T", default_value = "1e-6")]
    #[arg(value_parser = tolerance)]
    tol: f64,
    /// The most iterations
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = within(1..=1_000_000))]
    iterations: usize,
    /// The most memory for factoring and solving, such as 4G [default: most of what is free]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    memory_budget: Option<usize>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    method: MethodOptions,
}

impl Helmholtz {
    pub fn run(self) -> Result<()> {
        let (output, history) = self.outputs()?;
        let medium = Medium::read(&self.speed, self.traces_per_line, self.spacing)?;
        let slice = medium.view().slice(self.slice)?;
        let extents: Vec<usize> = medium.shape.iter().rev().copied().collect();
        let mut options = self.options(&medium, &extents)?;
        let (omega, background) =
            (options.omega, self.estimate(&medium, &options)?.background_speed);
        let given = self.excitation.fields(&medium, omega, background)?;
        options.batch = given.count;
        self.estimate(&medium, &options)?;
        let plan =
            with_bar("factoring".into(), |bar| helmholtz::Helmholtz::with_progress(&options, bar))?;

        let progress = Progress::start(format!("solving for {} field(s)", given.count));
        let share = if history.is_some() { self.iterations } else { 0 };
        let mut results = SolvedFields {
            shape: given.shape,
            fields: memory::zeros(given.values.len())?,
            reports: memory::zeros::<Convergence>(given.count)?,
            history: memory::zeros(share.saturating_mul(given.count))?,
        };
        let SolvedFields { fields, reports, history: residuals, .. } = &mut results;
        let scratch = &mut memory::zeros(plan.scratch_bytes(given.count)?)?;
        let outcome = match given.is_incident {
            true => plan.scatter(given.count, &given.values, fields, reports, residuals, scratch),
            false => plan.solve(given.count, &given.values, fields, reports, residuals, scratch),
        };
        match outcome {
            Ok(()) | Err(Error::NotConverged) => drop(progress),
            Err(error) => return Err(error.into()),
        }
        if self.excitation.total {
            fields.iter_mut().zip(&given.values).for_each(|(field, incident)| *field += incident);
        }
        if !fields.iter().all(|value| value.is_finite()) {
            refuse!("the field is too large for a float64; scale the source down");
        }

        let (summary, worst) = (plan.summary(), results.worst());
        let (name, Convergence { iterations, residual, .. }) =
            (method::name(summary.method), worst);
        note(format_args!(
            "{name}: {} subdomain(s) in {}; residual {residual:.1e} after {iterations} iteration(s)",
            summary.subdomains,
            HumanBytes(summary.stored_bytes as u64),
        ));
        report_phase_error(&summary, self.spacing);
        let title = format!("Re u in {}", title(&self.speed));
        let caption = Caption { title, detail: format!("ω = {}, by {name}", omega as f32) };
        results.write_fields(&output, &medium, slice, &caption)?;
        history.map_or(Ok(()), |output| results.write_history(&output))?;
        if !worst.converged {
            let remedy = match worst.stalled {
                true => "it stalled, so more iterations would not help; raise --tol or --restart",
                false => "raise --iterations or --tol",
            };
            refuse!(
                "the solve did not converge: after {iterations} iteration(s) the true residual is \
                 {residual:.1e}, above {:e}; the field is that of its last iterate; \
                 {remedy}, or try another --method",
                self.tol
            );
        }
        Ok(())
    }

    fn outputs(&self) -> Result<(Output, Option<Output>)> {
        let inputs: Vec<&Path> = self.excitation.files().chain([self.speed.as_path()]).collect();
        let output = Output::new(&self.output, &inputs)?;
        if !matches!(output.extension().as_deref(), Some("npy" | "png")) {
            return Err(output.wrong_extension("a field's name ends in .npy or .png"));
        }
        let history = self.history.as_ref().map(|path| Output::new(path, &inputs)).transpose()?;
        match &history {
            Some(table)
                if !table.is_bare_stream() && table.extension().as_deref() != Some("csv") =>
            {
                Err(table.wrong_extension("the history's name ends in .csv"))
            }
            _ => Ok((output, history)),
        }
    }

    fn options<'a>(
        &self,
        medium: &'a Medium,
        extents: &'a [usize],
    ) -> Result<HelmholtzOptions<'a>> {
        let omega = self.omega.or(self.frequency.map(|hertz| TAU * hertz)).unwrap_or_default();
        let mut options = HelmholtzOptions::new(extents, &medium.speed, self.spacing, omega);
        (options.tolerance, options.iterations) = (Some(self.tol), self.iterations);
        options.threads = self.threads.count();
        options.memory_budget = self.memory_budget.or_else(memory::plan_budget);
        options.background_speed = self.excitation.background_speed;
        self.method.apply(&mut options)?;
        Ok(options)
    }

    /// Refuses whatever the library would, in the user's terms.
    fn estimate(&self, medium: &Medium, options: &HelmholtzOptions) -> Result<HelmholtzSummary> {
        let estimate = match helmholtz::Helmholtz::estimate(options) {
            Err(Error::NotPositive { index, .. }) => refuse!(
                "{}: the speed at {:?} is {}, but must be positive and finite",
                self.speed.display(),
                medium.indices(index),
                medium.speed[index]
            ),
            Err(Error::Unresolved { needed, .. }) => {
                let speeds = medium.speed.iter().chain(&options.background_speed);
                let highest = TAU * speeds.fold(f64::MAX, |a, &b| a.min(b)) / self.spacing;
                refuse!(
                    "the grid has {:.2} points per wavelength where the speed is least, but needs \
                     {needed}; refine it, or keep omega below {:.4e}",
                    (100.0 * highest / options.omega).floor() / 100.0,
                    0.9999 * highest / needed as f64
                )
            }
            result => result?,
        };
        if let Some(budget) = options.memory_budget.filter(|&b| estimate.estimated_bytes > b) {
            refuse!(
                "the {} method needs about {} of memory, which is past the budget of {}",
                method::name(estimate.method),
                HumanBytes(estimate.estimated_bytes as u64),
                HumanBytes(budget as u64)
            );
        }
        memory::require("factoring and solving", &[estimate.estimated_bytes])?;
        Ok(estimate)
    }
}

/// Tells of the grid's own error, which the residual does not show.
fn report_phase_error(summary: &HelmholtzSummary, spacing: f64) {
    let error = summary.phase_error;
    note(format_args!("expected phase error across the grid: {error:.2e} rad"));
    if error > NOTABLE_PHASE_ERROR {
        let order = if summary.method == HelmholtzMethod::LippmannSchwinger { 4.0 } else { 2.0 };
        note(format_args!(
            "warning: far from its source the field may be {:.0}% wrong, whatever the residual; \
             the medium at a spacing of {:.2e} would bring that to {:.0}%",
            200.0 * (error.min(PI) / 2.0).sin(),
            spacing * (NOTABLE_PHASE_ERROR / error).powf(1.0 / order),
            100.0 * NOTABLE_PHASE_ERROR
        ));
    }
}
