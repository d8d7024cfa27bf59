//! What a solve may cost, and what is said of its errors.

use std::f64::consts::{PI, TAU};

use clap::Args;
use indicatif::HumanBytes;
use swallowtail::helmholtz::{
    Helmholtz, HelmholtzMethod, HelmholtzOptions, HelmholtzStencil, HelmholtzSummary,
};
use swallowtail::{Convergence, Error};

use super::method::{self, MethodOptions};
use super::model::Model;
use crate::commands::options::{Threads, bytes, tolerance, within};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

/// A phase error of so many radians, and so a relative error as large, earns a warning.
const NOTABLE_PHASE_ERROR: f64 = 0.1;

#[derive(Args)]
pub struct SolverOptions {
    /// The relative residual at which a solve stops
    #[arg(long, visible_alias = "tolerance", value_name = "T", default_value = "1e-6")]
    #[arg(value_parser = tolerance)]
    tol: f64,
    /// The most iterations
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = within(1..=1_000_000))]
    pub iterations: usize,
    /// The most memory for factoring and solving, such as 4G [default: most of what is free]
    #[arg(long, value_name = "BYTES", value_parser = bytes)]
    memory_budget: Option<usize>,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    method: MethodOptions,
}

impl SolverOptions {
    pub fn options<'a>(&self, model: &'a Model, omega: f64) -> Result<HelmholtzOptions<'a>> {
        let mut options = model.options(omega);
        (options.tolerance, options.iterations) = (Some(self.tol), self.iterations);
        options.threads = self.threads.count();
        options.memory_budget = self.memory_budget.or_else(memory::plan_budget);
        self.method.apply(&mut options)?;
        Ok(options)
    }

    /// Refuses the `worst` solve if it missed the tolerance, once its results are written.
    pub fn require_converged(&self, worst: Convergence) -> Result<()> {
        let Convergence { iterations, residual, converged, stalled, .. } = worst;
        if converged {
            return Ok(());
        }
        let remedy = match stalled {
            true => "it stalled, so more iterations would not help; raise --tol or --restart",
            false => "raise --iterations or --tol",
        };
        refuse!(
            "the solve did not converge: after {iterations} iteration(s) the true residual is \
             {residual:.1e}, above {:e}; the result is that of its last iterate; \
             {remedy}, or try another --method",
            self.tol
        )
    }
}

/// Refuses whatever the library would, in the user's terms.
pub fn estimate(options: &HelmholtzOptions) -> Result<HelmholtzSummary> {
    let estimate = match Helmholtz::estimate(options) {
        // With an index, the library's own message tells the limit.
        Err(Error::Unresolved { needed, .. }) if options.squared_index.is_empty() => {
            let speeds = options.speed.iter().chain(&options.background_speed);
            let highest = TAU * speeds.fold(f64::MAX, |a, &b| a.min(b)) / options.spacing;
            let limit = 0.9999 * highest / needed as f64;
            refuse!(
                "the grid has {:.2} points per wavelength where the speed is least, but needs \
                 {needed}; refine it, or keep omega below {limit:.4e}, a frequency of {:.4e}",
                (100.0 * highest / options.omega).floor() / 100.0,
                limit / TAU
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

/// The report with the greatest residual, of those that did not converge if there are any.
pub fn worst(reports: &[Convergence]) -> Convergence {
    let worst = reports
        .iter()
        .max_by(|a, b| b.converged.cmp(&a.converged).then(a.residual.total_cmp(&b.residual)));
    worst.copied().unwrap_or_default()
}

/// Tells of the method, and of its `worst` solve.
pub fn report_solve(summary: &HelmholtzSummary, worst: Convergence) {
    note(format_args!(
        "{}: {} subdomain(s) in {}; residual {:.1e} after {} iteration(s)",
        method::name(summary.method),
        summary.subdomains,
        HumanBytes(summary.stored_bytes as u64),
        worst.residual,
        worst.iterations
    ));
}

/// Tells of the grid's own error, which the residual does not show.
pub fn report_phase_error(summary: &HelmholtzSummary, options: &HelmholtzOptions) {
    let error = summary.phase_error;
    note(format_args!("expected phase error across the grid: {error:.2e} rad"));
    if error <= NOTABLE_PHASE_ERROR {
        return;
    }
    let percent = |error: f64| 200.0 * (error.min(PI) / 2.0).sin();
    let is_compact = options.stencil == HelmholtzStencil::Compact;
    let order = match summary.method {
        HelmholtzMethod::LippmannSchwinger => 4.0,
        _ if is_compact && options.spacings.is_empty() => 6.0,
        _ if is_compact => 4.0,
        _ => 2.0,
    };
    let factor = (NOTABLE_PHASE_ERROR / error).powf(1.0 / order);
    let spacings = if options.spacings.is_empty() { &[options.spacing] } else { options.spacings };
    let finer: Vec<_> = spacings.iter().rev().map(|h| format!("{:.2e}", h * factor)).collect();
    note(format_args!(
        "warning: far from its source the field may be {:.0}% wrong, whatever the residual; \
         the medium at a spacing of {} would bring that to {:.0}%",
        percent(error),
        finer.join(","),
        100.0 * NOTABLE_PHASE_ERROR
    ));
    let mut compact = options.clone();
    compact.stencil = HelmholtzStencil::Compact;
    if !is_compact && let Ok(other) = Helmholtz::estimate(&compact) {
        note(format_args!(
            "on this grid, --stencil compact would bring the phase error to {:.2e} rad",
            other.phase_error
        ));
    }
}
