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
    let (cost, bytes) = cost_and_bytes(choice);
    BUILD_COST * bytes as f64 + transforms as f64 * cost
}

/// What an order's chosen kernel costs in one transform, and the bytes that it stores.
pub fn cost_and_bytes(choice: &OrderChoice) -> (f64, u64) {
    match choice.kernel {
        Kernel::Butterfly => (choice.butterfly_cost, choice.butterfly_bytes),
        Kernel::Panels => (choice.panel_cost, 0),
        _ => (choice.recurrence_cost, 0),
    }
}
