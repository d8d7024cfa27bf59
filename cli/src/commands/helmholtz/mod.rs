//! `swallowtail helmholtz`: waves of one frequency in a medium on a grid.

mod excitation;
mod method;
pub mod model;
mod results;
pub mod solver;

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use swallowtail::helmholtz;
use swallowtail::{Convergence, Error};

use self::excitation::Excitation;
use self::model::ModelOptions;
use self::results::SolvedFields;
use self::solver::SolverOptions;
use super::medium::grid_output;
use super::options::{positive, title};
use crate::pictures::Caption;
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::{Progress, with_bar};

const USAGE: &str = "\
swallowtail helmholtz [OPTIONS] --speed <FILE> --spacing <H> --output <FILE> \
<--source <FILE|I,J>|--incident <FILE>|--angle <DEGREES>> <--omega <W>|--frequency <HERTZ>>
       swallowtail helmholtz [OPTIONS] --speed <RSF> --output <FILE> ...";

#[derive(Args)]
#[command(group(ArgGroup::new("pitch").required(true).args(["omega", "frequency"])))]
#[command(override_usage = USAGE)]
pub struct Helmholtz {
    #[command(flatten)]
    model: ModelOptions,
    /// For lippmann-schwinger: a file like the speed's, of any sign, that multiplies (ω/c)² [default: 1]
    #[arg(long, value_name = "FILE")]
    squared_index: Option<PathBuf>,
    /// The angular frequency
    #[arg(long, value_name = "W", value_parser = positive)]
    omega: Option<f64>,
    /// The frequency, in place of --omega
    #[arg(long, value_name = "HERTZ", value_parser = positive)]
    frequency: Option<f64>,
    #[command(flatten)]
    excitation: Excitation,
    /// Where the field goes: .npy, .rsf, .bin, or .png for its real part
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The index along the first of three axes that a picture shows [default: the middle]
    #[arg(long, value_name = "I")]
    slice: Option<usize>,
    /// Where the residual after each iteration goes: .csv
    #[arg(long, value_name = "FILE")]
    history: Option<PathBuf>,
    #[command(flatten)]
    solver: SolverOptions,
}

impl Helmholtz {
    pub fn run(self) -> Result<()> {
        let (output, history) = self.outputs()?;
        let model = self.model.read()?;
        let slice = model.grid.slice(self.slice)?;
        let omega = self.omega.or(self.frequency.map(|hertz| TAU * hertz)).unwrap_or_default();
        let read = |path: &PathBuf| self.model.read_beside(path, &model.grid);
        let squared_index = self.squared_index.as_ref().map(read).transpose()?.unwrap_or_default();
        let mut options = self.solver.options(&model, omega)?;
        options.squared_index = &squared_index;
        options.background_speed = self.excitation.background_speed;
        let background = solver::estimate(&options)?.background_speed;
        let given = self.excitation.fields(&model.grid, &options, background)?;
        options.batch = given.count;
        solver::estimate(&options)?;
        let plan =
            with_bar("factoring".into(), |bar| helmholtz::Helmholtz::with_progress(&options, bar))?;

        let progress = Progress::start(format!("solving for {} field(s)", given.count));
        let share = if history.is_some() { self.solver.iterations } else { 0 };
        let mut results = SolvedFields {
            leading: given.leading,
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

        let (summary, worst) = (plan.summary(), solver::worst(&results.reports));
        solver::report_solve(&summary, worst);
        solver::report_phase_error(&summary, &options);
        let (title, name) =
            (format!("Re u in {}", title(&self.model.speed)), method::name(summary.method));
        let caption = Caption { title, detail: format!("ω = {}, by {name}", omega as f32) };
        results.write_fields(&output, &self.model.storage, &model.grid, slice, &caption)?;
        history.map_or(Ok(()), |output| results.write_history(&output))?;
        self.solver.require_converged(worst)
    }

    fn outputs(&self) -> Result<(Output, Option<Output>)> {
        let medium = self.model.files().chain(self.squared_index.as_deref());
        let inputs: Vec<&Path> = self.excitation.files().chain(medium).collect();
        let output = grid_output(&self.output, &inputs, "a field", true)?;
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
}
