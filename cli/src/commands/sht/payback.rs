//! Whether storing butterflies repays their building within one run of a command.

use swallowtail::sphere::{self, Kernel, OrderChoice, ShtOptions};

/// What building one byte of butterflies costs, in the planner's vector multiply-adds. The build times
/// in the section `stored` of `make bench` fit it.
const BUILD_COST: f64 = 120.0;

/// Below this degree a transform takes milliseconds, and no build is worth considering.
const LEAST_DEGREE: usize = 500;

/// Budgets are tried that leave the matrices from half of the tables' bytes to this many times them.
const MOST_TABLES: usize = 4;

/// The memory budget, of at most `available` bytes, with which building a plan and running so many
/// `transforms` costs least; `None` if it is best to store nothing.
pub fn best_budget(options: &ShtOptions, transforms: usize, available: usize) -> Option<usize> {
    if options.lmax < LEAST_DEGREE {
        return None;
    }
    let cost = |budget| {
        let mut options = options.clone();
        options.memory_budget = budget;
        let choices = sphere::explain(&options).ok()?;
        Some(choices.iter().map(|choice| total_cost(choice, transforms)).sum::<f64>())
    };
    let mut best = (cost(None)?, None);
    let tables = sphere::Sht::plan_bytes(options).ok()?;
    let mut room = tables / 2;
    while tables.saturating_add(room) <= available && room <= MOST_TABLES * tables {
        let budget = Some(tables + room);
        best = cost(budget).filter(|&cost| cost < best.0).map_or(best, |cost| (cost, budget));
        room *= 2;
    }
    best.1
}

/// One order's share of the build, and of all the `transforms`.
fn total_cost(choice: &OrderChoice, transforms: usize) -> f64 {
    let (build, each) = match choice.kernel {
        Kernel::Butterfly => (BUILD_COST * choice.butterfly_bytes as f64, choice.butterfly_cost),
        Kernel::Panels => (0.0, choice.panel_cost),
        _ => (0.0, choice.recurrence_cost),
    };
    build + transforms as f64 * each
}
