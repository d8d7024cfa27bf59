//! `swallowtail plan explain`.

use std::io::{self, Write};

use clap::Args;
use indicatif::DecimalBytes;
use swallowtail::sphere::{self, Kernel, OrderChoice};

use super::request::{PlanLimits, Sphere};
use crate::commands::options::LegendreMethod;
use crate::commands::sht::payback::cost_and_bytes;
use crate::support::failure::Result;
use crate::support::output::Output;

#[derive(Args)]
pub struct Explain {
    /// The highest degree
    #[arg(long, value_name = "L")]
    lmax: usize,
    /// How the Legendre sums are computed
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true)]
    method: LegendreMethod,
    #[command(flatten)]
    sphere: Sphere,
    #[command(flatten)]
    limits: PlanLimits,
}

impl Explain {
    pub fn run(self) -> Result<()> {
        let grid = self.sphere.grid()?;
        let options = self.sphere.options(&grid, self.lmax, self.method, &self.limits);
        let choices = sphere::explain(&options).map_err(|error| self.limits.blame(error))?;
        Output::stdout().write(|to| table(&choices, to))
    }
}

/// A row for each kernel that is used, from its lowest order to its highest, and one for them all.
fn table(choices: &[OrderChoice], to: &mut dyn Write) -> io::Result<()> {
    line(["orders", "kernel", "cost", "by recurrence", "stored", "sharing"], to)?;
    for kernel in [Kernel::Butterfly, Kernel::Panels, Kernel::Recurrence] {
        let (orders, own): (Vec<usize>, Vec<OrderChoice>) = choices
            .iter()
            .copied()
            .enumerate()
            .filter(|(_, choice)| choice.kernel == kernel)
            .unzip();
        if let (Some(first), Some(last)) = (orders.first(), orders.last()) {
            row(&format!("{first}-{last}"), &format!("{kernel:?}").to_lowercase(), &own, to)?;
        }
    }
    row("all", "", choices, to)
}

fn row(orders: &str, kernel: &str, choices: &[OrderChoice], to: &mut dyn Write) -> io::Result<()> {
    let (mut cost, mut by_recurrence, mut bytes) = (0.0, 0.0, 0);
    for choice in choices {
        by_recurrence += choice.recurrence_cost;
        let (own_cost, own_bytes) = cost_and_bytes(choice);
        cost += own_cost;
        bytes += own_bytes;
    }
    let [cost, by_recurrence] = [cost, by_recurrence].map(|cost| format!("{cost:.2e}"));
    let sharing = choices.iter().map(|choice| choice.sharing_orders).max().unwrap_or(1).to_string();
    line([orders, kernel, &cost, &by_recurrence, &DecimalBytes(bytes).to_string(), &sharing], to)
}

fn line(
    [orders, kernel, cost, other, bytes, sharing]: [&str; 6],
    to: &mut dyn Write,
) -> io::Result<()> {
    writeln!(to, "{orders:<12} {kernel:<10} {cost:>9} {other:>14} {bytes:>10} {sharing:>8}")
}
