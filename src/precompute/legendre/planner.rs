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

// A butterfly of ten digits on an area of side s stores about
// ENTRIES_PER_SIDE s log2(1 + s / LEAF_SIDE) entries. These are fitted to the sizes of plans of
// degree 511 to 65535, which the section `legendre` of `make bench` lists.
const ENTRIES_PER_SIDE: f64 = 140.0;
const LEAF_SIDE: f64 = 150.0;
/// Rings beyond those that the degree needs add only leaves, of this many entries a ring.
const ENTRIES_PER_SPARE_RING: f64 = 40.0;
/// Ranks grow as the digits plus this.
const DIGITS_OFFSET: f64 = 5.0;

/// The bytes of an entry, with its share of the indices; and those of an order's records.
const BYTES_PER_ENTRY: f64 = 8.25;
const BYTES_PER_ORDER: u64 = 512;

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
    /// With the entries that the polar cut leaves.
    computed: MatrixShape,
    /// With the entries that a butterfly stores.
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

        let digits = -libm::log10(tolerance.unwrap_or(default_tolerance(lmax, nlat)));
        let needed = ((lmax + 1) as f64 / nlat as f64).min(1.0);
        let side = libm::sqrt(needed * area);
        let spare_rings = (1.0 - needed) * rings as f64;
        let at_ten_digits = ENTRIES_PER_SIDE * side * libm::log2(1.0 + side / LEAF_SIDE)
            + ENTRIES_PER_SPARE_RING * spare_rings;
        let entries = at_ten_digits * (digits + DIGITS_OFFSET) / (10.0 + DIGITS_OFFSET);
        let computed = MatrixShape { rings, steps, entries: area };
        Self { computed, stored: MatrixShape { entries: entries.min(area), ..computed } }
    }

    /// The bytes of the butterfly.
    pub fn bytes(&self) -> u64 {
        (BYTES_PER_ENTRY * self.stored.entries) as u64 + BYTES_PER_ORDER
    }

    /// The costs of all kernels, with the one that was chosen.
    fn choice(&self, kernel: Kernel, costs: CostModel) -> OrderChoice {
        OrderChoice {
            kernel,
            recurrence_cost: costs.recurrence(self.computed),
            panel_cost: costs.panels::<f64>(self.computed),
            butterfly_cost: costs.stored(self.stored),
            butterfly_bytes: self.bytes(),
        }
    }

    /// What a butterfly saves against the better of the other kernels.
    pub fn saving(&self, costs: CostModel) -> f64 {
        self.choice(Kernel::Butterfly, costs).saving()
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
    /// The bytes that the tables leave for the image.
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

    /// The choice for each order.
    pub fn choose(&self, options: &ShtOptions) -> Result<Vec<OrderChoice>> {
        let fields = options.batch.min(MAX_PASS);
        let passes = options.batch as f64 / fields as f64;
        let choice = |estimate: &Estimate| {
            let kernel = self.schedule.computed_kernel::<f64>(fields, estimate.computed);
            estimate.choice(kernel, self.schedule.costs(fields))
        };
        let mut choices = heap::collect(self.estimates.iter().map(choice))?;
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
                choice.kernel = self.schedule.computed_kernel::<f64>(pass, estimate.computed);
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
            stored().map(|(estimate, _)| estimate.saving(self.schedule.costs(fields))).sum::<f64>()
        };
        (1..MAX_PASS).find(|&fields| saving(fields) > 0.0).unwrap_or(MAX_PASS)
    }
}
