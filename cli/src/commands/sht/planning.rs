//! How a transform is planned, or where its plan comes from.

use std::path::{Path, PathBuf};

use clap::Args;
use swallowtail::sphere::{Grid, Sht, ShtOptions};
use swallowtail::{Error, OpenOptions, PlanKind};

use super::grid_choice::{ANOTHER_PLAN, GridChoice, require_size};
use super::grid_options::GridOptions;
use super::payback::best_budget;
use crate::commands::options::{LegendreMethod, Threads, tolerance};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::{input, memory, terminal};

#[derive(Args)]
pub struct Planning {
    /// How the Legendre sums are computed
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true)]
    method: LegendreMethod,
    /// The relative l2 error allowed [default: rounding level]
    #[arg(long = "tol", visible_alias = "tolerance", value_name = "T", value_parser = tolerance)]
    tolerance: Option<f64>,
    /// Use a plan from `swallowtail plan build`, with its degree and grid
    #[arg(long, value_name = "FILE", conflicts_with_all = ["method", "tolerance"])]
    plan: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
}

impl From<Threads> for Planning {
    fn from(threads: Threads) -> Self {
        Self { method: LegendreMethod::Auto, tolerance: None, plan: None, threads }
    }
}

impl Planning {
    pub fn file(&self) -> Option<&Path> {
        self.plan.as_deref()
    }

    /// The files that a command with this `input` and `grid` reads.
    pub fn inputs<'a>(&'a self, input: &'a Path, grid: &'a GridOptions) -> Vec<&'a Path> {
        [input].into_iter().chain(self.file()).chain(grid.file()).collect()
    }

    /// The `options`, with this method, tolerance and number of threads.
    pub fn applied_to<'a>(&self, mut options: ShtOptions<'a>) -> ShtOptions<'a> {
        (options.method, options.tolerance) = (self.method.into(), self.tolerance);
        options.with_threads(self.threads.count())
    }

    /// Plans the degree and grid in `options`, for about so many `transforms`.
    pub fn build(&self, options: ShtOptions, transforms: usize) -> Result<Sht<'static>> {
        let mut options = self.applied_to(options);
        options.memory_budget = match self.method {
            LegendreMethod::Butterfly => memory::plan_budget(),
            // The map, the series and the scratch need room too.
            LegendreMethod::Auto => memory::plan_budget()
                .and_then(|available| best_budget(&options, transforms, available / 3)),
            LegendreMethod::Recurrence => None,
        };
        let work = format!("planning degree {}", options.lmax);
        let plan = terminal::with_bar(work, |bar| Sht::with_progress(&options, bar));
        plan.map_err(|error| match error {
            Error::BudgetExceeded => Failure::Refused(format!(
                "{error:#}; --method butterfly may take 3/4 of the available memory, so loosen \
                 --tol or use --method recurrence"
            )),
            other => other.into(),
        })
    }

    /// The saved plan, if there is one. It must agree with what is given.
    pub fn load(&self, lmax: Option<usize>, grid: &GridChoice) -> Result<Option<Sht<'static>>> {
        let Some(path) = self.file() else { return Ok(None) };
        let mut options = OpenOptions::default();
        options.threads = self.threads.count();
        input::plan(path, |file| {
            if file.kind() != PlanKind::Sphere {
                refuse!("this is not a plan for the sphere; see `swallowtail plan info`");
            }
            let plan = file.into_sht(&options)?;
            if plan.mres() > 1 || (plan.is_south_first() && plan.grid() != Grid::Rings) {
                refuse!("the plan has `mres` or starts in the south; {ANOTHER_PLAN}");
            }
            require_size("lmax", plan.lmax(), lmax)?;
            require_size("mmax", plan.mmax(), Some(plan.lmax()))?;
            grid.require_of(&plan)?;
            if plan.phi0() != 0.0 {
                let start = plan.phi0().to_degrees();
                refuse!("the plan's rings start at longitude {start}, not 0; {ANOTHER_PLAN}");
            }
            Ok(Some(plan))
        })
    }
}
