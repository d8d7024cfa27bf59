//! Arguments that `plan build` and `plan explain` share, so that one predicts the other.

use std::path::Path;

use clap::Args;
use swallowtail::Error;
use swallowtail::sphere::ShtOptions;

use crate::commands::options::{LegendreMethod, bytes, tolerance, within};
use crate::commands::sht::grid_choice::GridChoice;
use crate::commands::sht::grid_options::{GridOptions, GridSizes};
use crate::support::failure::{Failure, Result};
use crate::support::memory;

#[derive(Args)]
pub struct PlanLimits {
    /// The relative l2 error allowed [default: near rounding level]
    #[arg(long = "tol", visible_alias = "tolerance", value_name = "T", value_parser = tolerance)]
    pub tolerance: Option<f64>,
    /// The most that the plan may take, such as 500M or 4G [default: 3/4 of the available memory]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    memory_budget: Option<usize>,
}

impl PlanLimits {
    pub fn budget(&self) -> Option<usize> {
        self.memory_budget.or_else(memory::plan_budget)
    }

    /// The library's refusal, with the flags that would lift it.
    pub fn blame(&self, error: Error) -> Failure {
        let remedy = match (error, self.memory_budget) {
            (Error::BudgetExceeded, Some(bytes)) => {
                &format!("raise --memory-budget from {bytes}, or loosen --tol")
            }
            (Error::BudgetExceeded, None) => {
                "raise --memory-budget from 3/4 of the available memory, or loosen --tol"
            }
            (Error::ToleranceUnreachable, _) => "loosen --tol",
            _ => return error.into(),
        };
        Failure::Refused(format!("{error:#}; {remedy}"))
    }
}

#[derive(Args)]
pub struct Sphere {
    #[command(flatten)]
    grid: GridOptions,
    #[command(flatten)]
    sizes: GridSizes,
    /// The number of fields on the sphere to plan for [default: 1]
    #[arg(long, value_name = "N", value_parser = within(1..=u32::MAX as usize))]
    batch: Option<usize>,
}

impl Sphere {
    pub fn file(&self) -> Option<&Path> {
        self.grid.file()
    }

    pub fn grid(&self) -> Result<GridChoice> {
        self.grid.read(&self.sizes)
    }

    pub fn options<'a>(
        &self,
        grid: &'a GridChoice,
        lmax: usize,
        method: LegendreMethod,
        limits: &PlanLimits,
    ) -> ShtOptions<'a> {
        let mut options = grid.options(lmax);
        (options.method, options.batch) = (method.into(), self.batch.unwrap_or(1));
        (options.tolerance, options.memory_budget) = (limits.tolerance, limits.budget());
        options
    }
}
