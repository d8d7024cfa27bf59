//! Choosing which orders of a sphere plan to store, within a memory budget.

use std::vec::Vec;

use super::order::default_tolerance;
use crate::sphere::{Kernel, ShtOptions};
use crate::support::heap;
use crate::transforms::legendre::cost::{CostModel, MAX_PASS, MatrixShape};
use crate::transforms::legendre::cut::{PolarCut, count_leading};
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::transforms::legendre::stored::columns;
use crate::transforms::method::remaining_budget;
use crate::transforms::sphere::image::Body;
use crate::transforms::sphere::layout::OrderDistribution;
use crate::transforms::sphere::stages::Schedule;
use crate::transforms::sphere::tables::Parameters;
use crate::{Method, Result};

/// Groups of rings from which the area under the polar cut is estimated.
const SAMPLED_GROUPS: usize = 8;

/// What the planner chose for one order, and the estimates that it chose by.
///
/// CostModel are for `batch` fields of f64, in vector multiply-adds at the processor's peak rate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct OrderChoice {
    /// The cheapest kernel that the method, the tolerance and the budget allow. Panels are used
    /// only if they pay for the orders on average.
    pub kernel: Kernel,
    /// The cost of [`Kernel::Recurrence`].
    pub recurrence_cost: f64,
    /// The cost of [`Kernel::Panels`].
    pub panel_cost: f64,
    /// The cost of [`Kernel::Butterfly`].
    pub butterfly_cost: f64,
    /// The bytes that a butterfly would take.
    pub butterfly_bytes: u64,
}

impl OrderChoice {
    fn saving(&self) -> f64 {
        self.recurrence_cost.min(self.panel_cost) - self.butterfly_cost
    }
}

/// The choice for each order from 0 to mmax that a plan with these `options` makes, without
/// building it. Sizes are estimates, so the plan may leave out a last few orders to keep its budget.
///
/// # Errors
/// If an option is outside its documented range, or not even the recurrence fits the budget.
pub fn explain(options: &ShtOptions) -> Result<Vec<OrderChoice>> {
    Planner::new(&Parameters::new(options)?, options)?.choose(options)
}

/// The estimated matrices of one order.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    computed: MatrixShape,
    stored: MatrixShape,
}

impl Estimate {
    /// `colatitude` bounds those of each group of the symmetric grid of `nlat` rings.
    pub fn new(
        lmax: usize,
        m: usize,
        nlat: usize,
        colatitude: &dyn Fn(usize) -> f64,
        cut: PolarCut,
        tolerance: Option<f64>,
    ) -> Self {
        let groups = count_leading(Rings::groups(nlat), |group| {
            let (sine, cosine) = libm::sincos(colatitude(group));
            cut.keeps(lmax, m, sine, cosine)
        });
        let steps = columns(lmax, m);
        let kept = |sample: usize| {
            let group = (2 * sample + 1) * groups / (2 * SAMPLED_GROUPS);
            let (sine, cosine) = libm::sincos(colatitude(group));
            steps - count_leading(steps, |k| !cut.keeps(m + 2 * k + 1, m, sine, cosine))
        };
        let rings = groups * GROUP;
        let area = rings as f64 * (0..SAMPLED_GROUPS).map(kept).sum::<usize>() as f64
            / SAMPLED_GROUPS as f64;

        // Fitted to plans of degree 511 to 65535. Rings beyond those needed add only leaves.
        let digits = -libm::log10(tolerance.unwrap_or(default_tolerance(lmax, nlat)));
        let needed = ((lmax + 1) as f64 / nlat as f64).min(1.0);
        let (side, spare_rings) = (libm::sqrt(needed * area), (1.0 - needed) * rings as f64);
        let at_ten_digits = 140.0 * side * libm::log2(1.0 + side / 150.0) + 40.0 * spare_rings;
        let entries = at_ten_digits * (digits + 5.0) / 15.0;
        let computed = MatrixShape { rings, steps, entries: area };
        Self { computed, stored: MatrixShape { entries: entries.min(area), ..computed } }
    }

    /// Indices and records add a little to the entries.
    pub fn bytes(&self) -> u64 {
        (8.25 * self.stored.entries) as u64 + 512
    }

    /// The costs, with the better of the kernels that store nothing.
    pub fn choice(&self, costs: CostModel) -> OrderChoice {
        let (recurrence_cost, panel_cost) =
            (costs.recurrence(self.computed), costs.panels::<f64>(self.computed));
        OrderChoice {
            kernel: if panel_cost < recurrence_cost { Kernel::Panels } else { Kernel::Recurrence },
            recurrence_cost,
            panel_cost,
            butterfly_cost: costs.stored(self.stored),
            butterfly_bytes: self.bytes(),
        }
    }

    pub fn storing_pays(&self, costs: CostModel) -> bool {
        self.choice(costs).saving() > 0.0
    }
}

/// A butterfly is an approximation that takes memory, so it is chosen only if the caller has
/// allowed for both.
pub(super) fn may_store(method: Method, tolerance: Option<f64>, budget: Option<usize>) -> bool {
    method == Method::Butterfly
        || (method == Method::Auto && tolerance.is_some() && budget.is_some())
}

pub(super) struct Planner {
    estimates: Vec<Estimate>,
    schedule: Schedule,
    budget: Option<usize>,
    /// A rank of a distributed plan stores only its own orders.
    distribution: Option<OrderDistribution>,
}

impl Planner {
    pub fn new(parameters: &Parameters, options: &ShtOptions) -> Result<Self> {
        let layout = parameters.layout;
        let level = options.check_execution()?;
        let geometry = layout.geometry(options);
        let mut colatitudes = heap::with_capacity(parameters.groups())?;
        colatitudes.extend(
            geometry.pairings(layout.lmax).step_by(GROUP).map(|pairing| pairing.polar_distance),
        );
        let colatitude = |group: usize| colatitudes[group];
        let estimate = |m| {
            Estimate::new(
                layout.lmax,
                m,
                layout.symmetric_nlat,
                &colatitude,
                parameters.cut,
                parameters.tolerance,
            )
        };
        Ok(Self {
            estimates: heap::collect((0..layout.mmax + 1).map(estimate))?,
            schedule: Schedule::new(parameters, level, None),
            budget: remaining_budget(parameters.size(), options.memory_budget)?,
            distribution: layout.distribution(),
        })
    }

    pub fn choose(&self, options: &ShtOptions) -> Result<Vec<OrderChoice>> {
        let (fields, costs) =
            (options.batch.min(MAX_PASS), self.schedule.costs(options.batch.min(MAX_PASS)));
        let passes = options.batch as f64 / fields as f64;
        let mut choices =
            heap::collect(self.estimates.iter().map(|estimate| estimate.choice(costs)))?;
        for choice in &mut choices {
            for cost in
                [&mut choice.recurrence_cost, &mut choice.panel_cost, &mut choice.butterfly_cost]
            {
                *cost *= passes;
            }
        }
        let mut ranked = heap::collect(choices.iter_mut().enumerate())?;
        ranked.retain(|&(m, _)| self.distribution.is_none_or(|distribution| distribution.owns(m)));
        if options.method == Method::Butterfly {
            ranked.into_iter().for_each(|(_, choice)| choice.kernel = Kernel::Butterfly);
        } else if may_store(options.method, options.tolerance, self.budget) {
            // Orders are small beside any budget that matters, so the greedy choice is the best.
            let worth = |choice: &OrderChoice| choice.saving() / choice.butterfly_bytes as f64;
            ranked.sort_unstable_by(|(m, a), (n, b)| worth(b).total_cmp(&worth(a)).then(m.cmp(n)));
            let mut left = self
                .budget
                .unwrap_or(0)
                .saturating_sub(Body::overhead(options, self.estimates.len()))
                as u64;
            for (_, choice) in ranked.into_iter().filter(|(_, choice)| choice.saving() > 0.0) {
                if let Some(rest) = left.checked_sub(choice.butterfly_bytes) {
                    (choice.kernel, left) = (Kernel::Butterfly, rest);
                }
            }
        }
        // Stored orders keep the fields together. Otherwise they may go through one by one.
        let stored = choices.iter().any(|choice| choice.kernel == Kernel::Butterfly);
        if !stored {
            let pass = self.schedule.pass::<f64>(options.batch);
            for (choice, estimate) in choices.iter_mut().zip(&self.estimates) {
                choice.kernel = if pass == 1 {
                    Kernel::Recurrence
                } else {
                    estimate.choice(self.schedule.costs(pass)).kernel
                };
            }
        }
        Ok(choices)
    }

    /// The fewest fields for which the stored orders, taken together, beat the other kernels.
    pub fn least_fields(&self, choices: &[OrderChoice]) -> usize {
        let stored = || {
            self.estimates
                .iter()
                .zip(choices)
                .filter(|(_, choice)| choice.kernel == Kernel::Butterfly)
        };
        let saving = |fields| {
            stored()
                .map(|(estimate, _)| estimate.choice(self.schedule.costs(fields)).saving())
                .sum::<f64>()
        };
        (1..MAX_PASS).find(|&fields| saving(fields) > 0.0).unwrap_or(MAX_PASS)
    }
}
