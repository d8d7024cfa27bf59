//! Choosing which orders of a sphere plan share a matrix, and which matrices to store within a budget.

use std::vec::Vec;

use super::accuracy::{Accuracy, Purpose};
use super::estimate::Estimate;
use crate::sphere::{Kernel, ShtOptions};
use crate::support::heap;
use crate::transforms::legendre::cost::{CostModel, MAX_PASS};
use crate::transforms::legendre::polar_cap;
use crate::transforms::legendre::rings::GROUP;
use crate::transforms::method::remaining_budget;
use crate::transforms::sphere::image::{Body, MAX_RUN_LEN, StoredUse};
use crate::transforms::sphere::stages::{HalfRun, Runs, Schedule};
use crate::transforms::sphere::tables::Parameters;
use crate::{Method, Result};

/// The lengths of run that are tried, beside a matrix for each order.
const RUN_LENS: [usize; 18] =
    [4, 8, 12, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, MAX_RUN_LEN];

/// A run is at most lmax over this, which keeps its series small beside the spectra.
const LEAST_RUNS: usize = 8;

/// A longer run, whose plan is smaller and sooner built, is taken if it costs at most this much more.
const COST_ALLOWANCE: f64 = 1.02;

/// What the planner chose for one order, and the estimates that it chose by.
///
/// Costs are for `batch` fields of f64, in vector multiply-adds at the processor's peak rate. Orders
/// that share a matrix each bear an equal part of its cost and its bytes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct OrderChoice {
    /// The cheapest kernel that the method and the budget allow. Panels are used only if they pay
    /// for the orders on average.
    pub kernel: Kernel,
    /// The cost of [`Kernel::Recurrence`].
    pub recurrence_cost: f64,
    /// The cost of [`Kernel::Panels`].
    pub panel_cost: f64,
    /// The cost of [`Kernel::Butterfly`].
    pub butterfly_cost: f64,
    /// The bytes that a butterfly would take.
    pub butterfly_bytes: u64,
    /// The order whose Legendre functions the kernel applies: this one, or a lower one to which its
    /// series is first lowered.
    pub base_order: usize,
    /// How many orders share those functions; 1 if this order has its own.
    pub sharing_orders: usize,
}

/// The choice for each order from 0 to mmax that a plan with these `options` makes, without
/// building it. Sizes are estimates, so the plan may leave out a last few matrices to keep its budget.
/// An order that `mres` leaves out has no cost and no bytes.
///
/// # Errors
/// If an option is outside its documented range, or not even the recurrence fits the budget.
pub fn explain(options: &ShtOptions) -> Result<Vec<OrderChoice>> {
    let parameters = Parameters::new(options)?;
    let planner = Planner::new(&parameters, options)?;
    let choices = planner.explain(&planner.select()?)?;
    let absent = |m| OrderChoice {
        kernel: Kernel::Recurrence,
        recurrence_cost: 0.0,
        panel_cost: 0.0,
        butterfly_cost: 0.0,
        butterfly_bytes: 0,
        base_order: m,
        sharing_orders: 1,
    };
    let choice = |m| if parameters.layout.owns(m) { choices[m] } else { absent(m) };
    heap::collect((0..options.mmax.unwrap_or(options.lmax) + 1).map(choice))
}

/// A butterfly takes memory and time to build, so it is chosen only if the caller allows for that.
pub(super) fn may_store(options: &ShtOptions) -> bool {
    options.method == Method::Butterfly
        || (options.method == Method::Auto && options.memory_budget.is_some())
}

/// One matrix, and the orders that it would serve.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    /// The matrix's own order.
    pub base: usize,
    /// The lowest order that it serves. The others follow in steps of 2.
    first: usize,
    orders: usize,
    /// Whether those are lowered to it. If not, it serves its own order alone.
    is_shared: bool,
    pub bytes: u64,
    pub is_stored: bool,
}

/// A length of run, and which of its matrices are stored.
pub(super) struct Selection {
    pub run_len: Option<usize>,
    /// By rising order.
    pub candidates: Vec<Candidate>,
}

impl Selection {
    pub fn stored(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|candidate| candidate.is_stored)
    }
}

pub(super) struct Planner<'a> {
    parameters: &'a Parameters,
    options: &'a ShtOptions<'a>,
    /// For each order of Legendre functions.
    estimates: Vec<Estimate>,
    /// That of a plan which stores nothing.
    schedule: Schedule,
    /// The bytes that the tables and the directory leave for matrices.
    budget: u64,
}

impl<'a> Planner<'a> {
    pub fn new(parameters: &'a Parameters, options: &'a ShtOptions) -> Result<Self> {
        let Parameters { layout, cut, tolerance, .. } = *parameters;
        let level = options.check_execution()?;
        let geometry = layout.geometry(options);
        let mut colatitudes = heap::with_capacity(parameters.groups())?;
        let firsts = geometry.pairings(layout.lmax).step_by(GROUP);
        colatitudes.extend(firsts.map(|pairing| pairing.polar_distance));
        let colatitude = |group: usize| colatitudes[group];
        let accuracy =
            Accuracy::new(Purpose::Sphere, layout.lmax, layout.symmetric_nlat, tolerance);
        let estimate =
            |m| Estimate::new(layout.lmax, m, layout.symmetric_nlat, &colatitude, cut, accuracy);
        let overhead = Body::overhead(options, layout.mmax + 1);
        let budget = remaining_budget(parameters.size(), options.memory_budget)?;
        Ok(Self {
            parameters,
            options,
            estimates: heap::collect((0..layout.mmax + 1).map(estimate))?,
            schedule: Schedule::new(parameters, level, None),
            budget: budget.map_or(u64::MAX, |budget| budget.saturating_sub(overhead) as u64),
        })
    }

    /// The fields in the pass that is planned for.
    fn fields(&self) -> usize {
        self.options.batch.min(MAX_PASS)
    }

    /// The cheapest selection within the budget. If the butterfly is forced and none fits, it is the
    /// smallest.
    pub fn select(&self) -> Result<Selection> {
        let layout = &self.parameters.layout;
        let fits = |&len: &usize| match layout.distribution() {
            Some(orders) => orders.block() % len == 0,
            None => layout.mres == 1 && len * LEAST_RUNS <= layout.lmax + 1,
        };
        let lens = (4..=MAX_RUN_LEN).step_by(2).filter(|len| {
            RUN_LENS.contains(len) || layout.distribution().is_some_and(|own| own.block() == *len)
        });
        let mut chosen = self.fill_budget(None)?;
        let mut least = self.total_cost(&chosen);
        for len in lens.filter(fits) {
            let selection = self.fill_budget(Some(len))?;
            let cost = self.total_cost(&selection);
            if cost <= COST_ALLOWANCE * least {
                chosen = selection;
            }
            least = least.min(cost);
        }
        if !may_store(self.options) {
            chosen.candidates.iter_mut().for_each(|candidate| candidate.is_stored = false);
        }
        Ok(chosen)
    }

    /// The matrices that runs of this length have, with none stored.
    fn candidates(&self, run_len: Option<usize>) -> Result<Vec<Candidate>> {
        let Parameters { layout, tolerance, .. } = self.parameters;
        let candidate = |base: usize, first, orders| {
            let bytes = self.estimates[base].bytes();
            Candidate { base, first, orders, is_shared: run_len.is_some(), bytes, is_stored: false }
        };
        let Some(len) = run_len else {
            let orders = (0..layout.local_orders()).map(|local| layout.order_of_local(local));
            return heap::collect(orders.map(|m| candidate(m, m, 1)));
        };
        let runs = Runs { layout, len, spin: 0, orders: layout.local_orders() };
        let mut candidates = heap::with_capacity(runs.halves())?;
        for HalfRun { orders, base } in (0..runs.halves()).map(|number| runs.half(number)) {
            let mut orders = orders
                .map(|local| layout.order_of_local(local))
                .skip_while(|&m| polar_cap::is_needed(layout.lmax, m, *tolerance));
            if let (Some(base), Some(first)) = (base, orders.next()) {
                candidates.push(candidate(base, first, 1 + orders.count()));
            }
        }
        Ok(candidates)
    }

    /// Stores all matrices if that is forced, and else those that save most for each byte.
    fn fill_budget(&self, run_len: Option<usize>) -> Result<Selection> {
        let mut candidates = self.candidates(run_len)?;
        if self.options.method == Method::Butterfly {
            candidates.iter_mut().for_each(|candidate| candidate.is_stored = true);
            return Ok(Selection { run_len, candidates });
        }
        // Matrices are small beside any budget that matters, so the greedy choice is the best.
        let worth = |own: &Candidate| self.saving(own, self.fields()) / own.bytes as f64;
        let mut ranked = heap::collect(candidates.iter().map(worth).enumerate())?;
        ranked.sort_unstable_by(|(m, a), (n, b)| b.total_cmp(a).then(m.cmp(n)));
        let mut left = self.budget;
        for (index, _) in ranked.into_iter().filter(|&(_, worth)| worth > 0.0) {
            if let Some(rest) = left.checked_sub(candidates[index].bytes) {
                candidates[index].is_stored = true;
                left = rest;
            }
        }
        Ok(Selection { run_len, candidates })
    }

    /// The cost of a pass over all orders; infinite if the selection is past the budget.
    fn total_cost(&self, selection: &Selection) -> f64 {
        if selection.stored().map(|candidate| candidate.bytes).sum::<u64>() > self.budget {
            return f64::INFINITY;
        }
        let fields = self.fields();
        let layout = &self.parameters.layout;
        let orders = (0..layout.local_orders()).map(|local| layout.order_of_local(local));
        let unshared: f64 = orders.map(|m| self.unshared_cost(m, fields)).sum();
        let change = |candidate: &Candidate| {
            let own = match candidate.is_stored {
                true => self.stored_cost(candidate, fields),
                false => self.computed_cost(candidate, fields),
            };
            own - candidate.served().map(|m| self.unshared_cost(m, fields)).sum::<f64>()
        };
        unshared + selection.candidates.iter().map(change).sum::<f64>()
    }

    fn unshared_cost(&self, m: usize, fields: usize) -> f64 {
        self.schedule.unshared::<f64>(fields, self.estimates[m].computed).0
    }

    /// The cost of a `candidate`'s orders if nothing is stored for them.
    fn computed_cost(&self, candidate: &Candidate, fields: usize) -> f64 {
        let unshared: f64 = candidate.served().map(|m| self.unshared_cost(m, fields)).sum();
        if candidate.is_shared {
            unshared.min(self.shared_panel_cost(candidate, fields))
        } else {
            unshared
        }
    }

    fn shared_panel_cost(&self, candidate: &Candidate, fields: usize) -> f64 {
        let shape = self.estimates[candidate.base].computed;
        self.schedule.shared_cost(fields, candidate.orders, shape, CostModel::panels::<f64>)
    }

    fn stored_cost(&self, candidate: &Candidate, fields: usize) -> f64 {
        let shape = self.estimates[candidate.base].stored;
        match candidate.is_shared {
            true => self.schedule.shared_cost(fields, candidate.orders, shape, CostModel::stored),
            false => self.schedule.costs(fields).stored(shape),
        }
    }

    /// What storing a `candidate` saves in a pass of so many `fields`.
    fn saving(&self, candidate: &Candidate, fields: usize) -> f64 {
        self.computed_cost(candidate, fields) - self.stored_cost(candidate, fields)
    }

    /// How a plan uses the stored matrices of a `selection`: from as few fields on as they pay for.
    pub fn usage(&self, selection: &Selection) -> StoredUse {
        let pays = |&fields: &usize| {
            selection.stored().map(|own| self.saving(own, fields)).sum::<f64>() > 0.0
        };
        let least_fields = match self.options.method {
            Method::Butterfly => 0,
            _ => (1..MAX_PASS).find(pays).unwrap_or(MAX_PASS),
        };
        StoredUse { least_fields, run_len: selection.run_len }
    }

    /// What each order gets in a call with `batch` fields.
    fn explain(&self, selection: &Selection) -> Result<Vec<OrderChoice>> {
        let usage = selection.stored().next().map(|_| self.usage(selection));
        let schedule = Schedule::new(self.parameters, self.options.check_execution()?, usage);
        let fields = schedule.pass::<f64>(self.options.batch);
        let passes = self.options.batch as f64 / fields as f64;
        let costs = schedule.costs(fields);
        let unshared = |(m, estimate): (usize, &Estimate)| OrderChoice {
            kernel: schedule.unshared::<f64>(fields, estimate.computed).1,
            recurrence_cost: passes * costs.recurrence(estimate.computed),
            panel_cost: passes * costs.panels::<f64>(estimate.computed),
            butterfly_cost: passes * costs.stored(estimate.stored),
            butterfly_bytes: estimate.bytes(),
            base_order: m,
            sharing_orders: 1,
        };
        let mut choices = heap::collect(self.estimates.iter().enumerate().map(unshared))?;

        let runs = self.candidates(schedule.run_len::<f64>(fields))?;
        for run in runs.iter().filter(|run| run.is_shared) {
            let shape = self.estimates[run.base].computed;
            if schedule.sharing_panels_pays::<f64>(fields, run.orders, shape) {
                for m in run.served() {
                    choices[m].panel_cost =
                        passes * self.shared_panel_cost(run, fields) / run.orders as f64;
                    run.assign(Kernel::Panels, &mut choices[m]);
                }
            }
        }
        for candidate in &selection.candidates {
            let cost = self.stored_cost(candidate, self.fields()) / self.fields() as f64;
            for m in candidate.served() {
                choices[m].butterfly_cost =
                    self.options.batch as f64 * cost / candidate.orders as f64;
                choices[m].butterfly_bytes = candidate.bytes / candidate.orders as u64;
                if candidate.is_stored {
                    candidate.assign(Kernel::Butterfly, &mut choices[m]);
                }
            }
        }
        Ok(choices)
    }
}

impl Candidate {
    /// The orders that it serves.
    fn served(&self) -> impl Iterator<Item = usize> + use<> {
        (self.first..).step_by(2).take(self.orders)
    }

    /// Records in one order's `choice` that this matrix serves it, by this `kernel`.
    fn assign(&self, kernel: Kernel, choice: &mut OrderChoice) {
        choice.kernel = kernel;
        choice.base_order = self.base;
        choice.sharing_orders = self.orders;
    }
}
