//! Cutting the orders of a pass into tasks, and giving each its kernel.

#![allow(unsafe_code)]

use core::fmt;

use super::super::super::layout::{Input, Output, Spectra, Truncation};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::super::convert::{ConvertStage, Converter};
use super::pass::{LegendrePass, LegendreWorkspace, fields_together};
use super::runs::{HalfRun, Runs};
use super::schedule::Schedule;
use super::sharing::SharedOrders;
use crate::Real;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::measure;
use crate::transforms::legendre::kernel::SharedMatrix;
use crate::transforms::legendre::polar_cap;
use crate::transforms::legendre::stored::StoredOrder;

/// Where orders share nothing, one task takes this many, since neighbours share pages of the spectra.
const ORDERS_PER_TASK: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct LegendreStage<'a> {
    plan: PlanView<'a>,
    pub schedule: Schedule,
    /// The real fields in the whole call.
    fields: usize,
    truncation: Truncation,
}

impl<'a> LegendreStage<'a> {
    /// For a call with so many real `fields`.
    pub fn new(plan: PlanView<'a>, fields: usize, truncation: Truncation) -> Self {
        // A stored matrix costs as much for a short series as for a whole one.
        let is_long = 2 * truncation.last_degree(0) >= plan.layout().lmax;
        let stored = plan.resources.storage.map(|storage| storage.usage).filter(|_| is_long);
        let schedule = Schedule::new(plan.parameters, plan.simd, stored);
        Self { plan, schedule, fields, truncation }
    }

    /// One thread's scratch for a pass of so many real `fields`, with that of any `convert` stage.
    /// It serves f32 too.
    pub fn scratch_size(&self, convert: Option<&ConvertStage>, fields: usize) -> Size {
        let Self { plan, schedule, .. } = self;
        measure(|tally| LegendreWorkspace::<f64>::carve(tally, *plan, schedule, convert, fields))
    }

    /// The stage for the real fields from number `first` on, as many as the `spectra` hold.
    pub fn pass<'p, T: Real>(
        &'p self,
        tables: &'p Tables<T>,
        converter: Option<&'p Converter<T>>,
        first: usize,
        spectra: Spectra<'p, T>,
    ) -> LegendrePass<'p, T> {
        let &Self { plan, ref schedule, truncation, .. } = self;
        let stored = self.plan.resources.stored_orders();
        LegendrePass { plan, schedule, tables, stored, converter, truncation, first, spectra }
    }
}

impl fmt::Display for LegendreStage<'_> {
    /// Describes the first pass of f64 data.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pass = self.schedule.pass::<f64>(self.fields);
        write!(f, "Legendre ({:?}, ", self.schedule.typical_kernel::<f64>(pass))?;
        if let Some(len) = self.schedule.run_len::<f64>(pass) {
            write!(f, "runs of {len} orders, ")?;
        }
        write!(f, "passes of {pass})")
    }
}

/// Orders that one call of a kernel transforms.
enum Orders<'a, T> {
    /// One, by its local number.
    Single(usize),
    Shared(&'a SharedOrders<'a, T>),
}

impl<T: Real> LegendrePass<'_, T> {
    /// Fills the spectra. `coeffs` holds all the call's fields, as the caller has them.
    pub fn synthesis(&self, coeffs: Input<T>, scratch: &mut [u8]) {
        // SAFETY: each task has its orders alone, and is fenced.
        self.for_each(scratch, &|orders, workspace| unsafe {
            match orders {
                Orders::Single(local) => self.synthesise_order(local, coeffs, workspace),
                Orders::Shared(orders) => self.synthesise_shared(orders, coeffs, workspace),
            }
        });
    }

    /// The transpose of [`Self::synthesis`]. It writes only the fields of this pass.
    pub fn analysis(&self, coeffs: Output<T>, scratch: &mut [u8]) {
        let stores_single = self.plan.resources.storage.is_some_and(|own| own.extent.is_single());
        let in_double = self.schedule.in_double(stores_single);
        let is_rounded = stores_single || self.schedule.has_f32_panels::<T>();
        let schedule =
            if is_rounded && self.gathers_at_equator() { &in_double } else { self.schedule };
        let pass = LegendrePass { schedule, ..*self };
        // SAFETY: each task has its orders alone.
        pass.for_each(scratch, &|orders, workspace| unsafe {
            match orders {
                Orders::Single(local) => pass.analyse_order(local, coeffs, workspace),
                Orders::Shared(orders) => pass.analyse_shared(orders, coeffs, workspace),
            }
        });
    }

    /// Gives every order to exactly one task. Each task ends with a fence for its streamed stores.
    fn for_each(
        &self,
        scratch: &mut [u8],
        work: &(dyn Fn(Orders<T>, &mut LegendreWorkspace<T>) + Sync),
    ) {
        let layout = &self.tables.layout;
        let fields = self.spectra.fields;
        let convert = self.convert_stage();
        let spin = convert.map_or(0, |convert| convert.fields.spin);
        let all = self.truncation.orders(layout);
        let run_len =
            self.schedule.run_len::<T>(fields).filter(|_| self.truncation.only_order.is_none());
        let runs = run_len.map(|len| Runs { layout, len, spin, orders: all.end });
        let tasks = runs.map_or(all.len().div_ceil(ORDERS_PER_TASK), |runs| runs.halves());
        self.plan.workers().run(tasks, scratch, &|task, scratch| {
            let mut arena = Arena::new(scratch);
            let mut workspace =
                LegendreWorkspace::carve(&mut arena, self.plan, self.schedule, convert, fields);
            let work = &mut |orders: Orders<T>| work(orders, &mut workspace);
            self.spectra.writes.fenced(|| match runs {
                Some(runs) => self.half_run(runs, runs.half(task), work),
                None => {
                    let own = all.clone().skip(task * ORDERS_PER_TASK).take(ORDERS_PER_TASK);
                    own.map(Orders::Single).for_each(work);
                }
            });
        });
    }

    /// Gives `work` the orders of a `half` run: together if they can share a matrix and gain by it.
    fn half_run(&self, runs: Runs, half: HalfRun, work: &mut dyn FnMut(Orders<T>)) {
        let HalfRun { orders, base } = half;
        let mut orders = orders.peekable();
        // Below the spin s, the functions' order |m - s| falls as m rises, which no run allows for.
        // An order with a polar cap sums its own series there, so it cannot be lowered.
        let stands_alone = |&local: &usize| {
            let m = runs.layout.order_of_local(local);
            let tolerance = self.plan.parameters.tolerance;
            m < runs.spin || polar_cap::is_needed(runs.layout.lmax, m - runs.spin, tolerance)
        };
        while let Some(local) = orders.next_if(stands_alone) {
            work(Orders::Single(local));
        }
        let (Some(&first), Some(base)) = (orders.peek(), base) else { return };
        let (count, fields) = (orders.len(), self.spectra.fields);
        let highest = runs.layout.order_of_local(first + 2 * (count - 1));
        let tables = self.tables.order(base).up_to(self.truncation.last_degree(highest), base);
        let stored = self.stored_order(base, &tables);
        let single = stored.as_ref().and_then(StoredOrder::for_singles);
        let matrix = match (&single, &stored) {
            (Some(single), _) => SharedMatrix::InDataPrecision(single),
            (_, Some(stored)) => SharedMatrix::InDouble(stored),
            _ if !self.schedule.sharing_panels_pays::<T>(fields, count, tables.matrix_shape()) => {
                return orders.map(Orders::Single).for_each(work);
            }
            _ if self.schedule.shares_in_f32::<T>() => SharedMatrix::InDataPrecision(&tables),
            _ => SharedMatrix::InDouble(&tables),
        };
        let together = fields_together(self.schedule, runs.len, self.convert_stage(), fields);
        work(Orders::Shared(&SharedOrders { matrix, base, first, count, together }));
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::PI;
    use std::vec;

    use super::super::super::testing::{TestPlan, TestSpectra, random, scratch};
    use super::*;
    use crate::SimdLevel;
    use crate::transforms::sphere::layout::shared_output;
    use crate::transforms::sphere::options::ShtOptions;

    #[test]
    fn two_harmonics_have_their_closed_forms_on_every_ring() {
        for level in SimdLevel::available() {
            let plan = TestPlan::new(&ShtOptions::new(20), level);
            let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
            let stage = LegendreStage::new(plan, 1, Truncation::none(plan.layout()));
            let mut coeffs = vec![0.0; 2 * plan.layout().coefficient_count];
            // a_10 = 1 and a_22 = i.
            coeffs[2] = 1.0;
            coeffs[2 * plan.layout().order(2).start + 1] = 1.0;
            let mut found = TestSpectra::new(plan, 1);
            let mut scratch = scratch(stage.scratch_size(None, 1));
            stage.pass(&tables, None, 0, found.spectra()).synthesis([&coeffs; 2], scratch.as_mut());

            for (pair, &x) in tables.rings.cosine[..11].iter().enumerate() {
                let odd = (3.0 / (4.0 * PI)).sqrt() * x;
                let even = (15.0 / (32.0 * PI)).sqrt() * (1.0 - x * x);
                for (m, expected) in [(0, [0.0, 0.0, odd, 0.0]), (2, [0.0, even, 0.0, 0.0])] {
                    for (part, expected) in expected.into_iter().enumerate() {
                        assert!((*found.at(0, pair, m, part) - expected).abs() < 1e-15);
                    }
                }
            }
        }
    }

    #[test]
    fn analysis_is_the_transpose_and_writes_only_its_own_fields() {
        let plan = TestPlan::new(&ShtOptions::new(30), SimdLevel::best());
        let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
        let (stage, len) = (
            LegendreStage::new(plan, 3, Truncation::none(plan.layout())),
            2 * plan.layout().coefficient_count,
        );
        let mut scratch = scratch(stage.scratch_size(None, 2));
        let coeffs = random(1, 3 * len);
        let mut spectra = TestSpectra::new(plan, 2);
        stage.pass(&tables, None, 1, spectra.spectra()).synthesis([&coeffs; 2], scratch.as_mut());
        let mut back = vec![7.0; 3 * len];
        stage
            .pass(&tables, None, 1, spectra.spectra())
            .analysis(shared_output(&mut back), scratch.as_mut());

        let mut energy = 0.0;
        for i in 0..2 * 16 * 31 * 4 {
            energy += spectra.at(i % 2, i / 2 % 16, i / 32 % 31, i / (32 * 31)).powi(2);
        }
        let product: f64 = coeffs[len..].iter().zip(&back[len..]).map(|(a, b)| a * b).sum();
        assert!((product / energy - 1.0).abs() < 1e-13);
        assert!(back[..len].iter().all(|&value| value == 7.0));
    }
}
