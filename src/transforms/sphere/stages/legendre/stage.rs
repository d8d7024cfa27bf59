//! Giving each order of a pass to its kernel.

#![allow(unsafe_code)]

use core::fmt;
use core::ops::Range;

use super::super::super::image::StoredOrders;
use super::super::super::layout::Spectra;
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::super::convert::{ConvertStage, ConvertWorkspace, Converter};
use super::prefetch::{CurrentOrder, Prefetcher, most_regions};
use super::schedule::{Kernel, Schedule};
use crate::Real;
use crate::kernels::simd::{Region, Writes};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::transforms::legendre::kernel::{KernelBounds, OrderKernel};
use crate::transforms::legendre::polar_cap::{PolarCap, WithoutCap};
use crate::transforms::legendre::recurrence::OrderTables;
use crate::transforms::legendre::stored::StoredOrder;
use crate::transforms::legendre::sums::KernelCall;

/// Neighbouring orders share pages of the spectra, so one task takes several.
const ORDERS_PER_TASK: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct LegendreStage<'a> {
    plan: PlanView<'a>,
    pub schedule: Schedule,
    /// The real fields in the whole call.
    fields: usize,
}

struct LegendreWorkspace<'a, T> {
    /// Room for the list of what to prefetch.
    upcoming: &'a mut [Region],
    convert: ConvertWorkspace<'a, T>,
    /// The workspace of whichever kernel an order gets.
    kernel: &'a mut [u8],
}

impl<'a, T: Real> LegendreWorkspace<'a, T> {
    /// For a pass of so many real `fields`.
    fn carve(
        scratch: &mut impl Carve<'a>,
        plan: PlanView,
        convert: Option<&ConvertStage>,
        fields: usize,
    ) -> Self {
        let layout = plan.layout();
        // Room for 64-bit addresses, so that the size is the same on every machine.
        let upcoming = scratch.array::<[u64; 2]>(most_regions(layout, fields));
        let kernels = KernelBounds {
            lmax: layout.lmax,
            computed_from: Some(0),
            nlat: layout.symmetric_nlat,
            stored: plan.resources.storage.map(|storage| storage.extent),
        };
        Self {
            upcoming: bytemuck::cast_slice_mut(upcoming),
            convert: ConvertWorkspace::carve(scratch, convert, fields),
            kernel: scratch.remainder(|| kernels.scratch_size::<2>(plan.simd, fields)),
        }
    }
}

impl<'a> LegendreStage<'a> {
    /// For a call with so many real `fields`.
    pub fn new(plan: PlanView<'a>, fields: usize) -> Self {
        let stored_from = plan.resources.storage.map(|storage| storage.least_fields);
        Self { plan, schedule: Schedule::new(plan.parameters, plan.simd, stored_from), fields }
    }

    /// One thread's scratch for a pass of so many real `fields`, with that of any `convert` stage.
    /// It serves f32 too.
    pub fn scratch_size(&self, convert: Option<&ConvertStage>, fields: usize) -> Size {
        measure(|tally| LegendreWorkspace::<f64>::carve(tally, self.plan, convert, fields))
    }

    /// The stage for the real fields from number `first` on, as many as the `spectra` hold.
    pub fn pass<'p, T: Real>(
        &'p self,
        tables: &'p Tables<T>,
        converter: Option<&'p Converter<T>>,
        first: usize,
        spectra: Spectra<'p, T>,
    ) -> LegendrePass<'p, T> {
        let stored = self.plan.resources.stored_orders();
        LegendrePass { stage: self, tables, stored, converter, first, spectra }
    }
}

impl fmt::Display for LegendreStage<'_> {
    /// Describes the first pass of f64 data.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pass = self.schedule.pass::<f64>(self.fields);
        write!(f, "Legendre ({:?}, passes of {pass})", self.schedule.typical_kernel::<f64>(pass))
    }
}

/// The Legendre stage for the fields of one pass.
pub(crate) struct LegendrePass<'a, T: Real> {
    stage: &'a LegendreStage<'a>,
    tables: &'a Tables<'a, T>,
    stored: StoredOrders<'a>,
    converter: Option<&'a Converter<'a, T>>,
    /// The real field, among all of the call, that is first in the spectra.
    first: usize,
    spectra: Spectra<'a, T>,
}

impl<T: Real> LegendrePass<'_, T> {
    /// Fills the spectra. `coeffs` holds all the call's fields, as the caller has them.
    pub fn synthesis(&self, coeffs: &[T], scratch: &mut [u8]) {
        let fields = self.spectra.fields;
        let prefetcher = self.prefetcher(coeffs.as_ptr());
        self.for_each_order(scratch, &|order, kernel, workspace| {
            let cap = self.polar_cap(order);
            let mut spectra = self.spectra;
            if cap.is_some() {
                // Its rings are written twice, which streamed lines must not be.
                spectra.writes = Writes::Cached;
            }
            let all_series = match self.converter {
                Some(converter) => {
                    converter.load(coeffs, self.fields(), order.m, &mut workspace.convert)
                }
                None => coeffs.as_chunks::<2>().0,
            };
            let series = |field| &all_series[self.series(field, order)];
            let upcoming = prefetcher.for_synthesis(order, &spectra, workspace.upcoming);
            let call = self.call(upcoming, workspace.kernel);

            // SAFETY: this task alone has the order, and is fenced.
            let mut modes = unsafe { spectra.order(order.local) };
            modes.clear_from(order.rings);
            kernel.synthesis(call, series, &mut modes);
            if let Some(cap) = cap {
                (0..fields).for_each(|field| cap.synthesis(field, series(field), &mut modes));
            }
        });
    }

    /// The transpose of [`Self::synthesis`]. It writes only the fields of this pass.
    pub fn analysis(&self, coeffs: &mut [T], scratch: &mut [u8]) {
        let fields = self.spectra.fields;
        let prefetcher = self.prefetcher(coeffs.as_ptr());
        let coeffs = Disjoint::new(coeffs);
        self.for_each_order(scratch, &|order, kernel, workspace| {
            let cap = self.polar_cap(order);
            let all_series = match self.converter {
                Some(_) => Disjoint::new(workspace.convert.series.as_flattened_mut()),
                None => coeffs,
            };
            let series = |field| {
                let Range { start, end } = self.series(field, order);
                // SAFETY: this task alone has the order, and each piece is dropped before its field
                // is asked for again.
                unsafe { all_series.piece(2 * start..2 * end) }.as_chunks_mut::<2>().0
            };
            let upcoming = prefetcher.for_analysis(order, &self.spectra, workspace.upcoming);
            let call = self.call(upcoming, workspace.kernel);

            // SAFETY: this task alone has the order.
            let modes = unsafe { self.spectra.order(order.local) };
            kernel.analysis(call, &WithoutCap::new(&modes, cap.as_ref()), series);
            if let Some(cap) = cap {
                (0..fields).for_each(|field| cap.analysis(field, &modes, series(field)));
            }
            if let Some(converter) = self.converter {
                // SAFETY: this task alone has the order.
                unsafe { converter.store(coeffs, self.fields(), order.m, &mut workspace.convert) };
            }
        });
    }

    /// Gives every order, with its kernel, to exactly one task.
    fn for_each_order(
        &self,
        scratch: &mut [u8],
        work: &(dyn Fn(CurrentOrder, &OrderKernel, &mut LegendreWorkspace<T>) + Sync),
    ) {
        let plan = self.stage.plan;
        let layout = &self.tables.layout;
        let convert = self.converter.map(|converter| &converter.stage);
        let count = layout.local_orders();
        plan.workers().run(count.div_ceil(ORDERS_PER_TASK), scratch, &|task, scratch| {
            let mut workspace = LegendreWorkspace::carve(
                &mut Arena::new(scratch),
                plan,
                convert,
                self.spectra.fields,
            );
            self.spectra.writes.fenced(|| {
                for local in task * ORDERS_PER_TASK..count.min((task + 1) * ORDERS_PER_TASK) {
                    let m = layout.order_of_local(local);
                    let legendre = self.converter.map_or(m, |own| own.legendre_order(m));
                    let tables = self.tables.order(legendre);
                    let kernel = self.kernel(legendre, &tables);
                    let order = CurrentOrder { m, local, legendre, rings: kernel.rings() };
                    work(order, &kernel, &mut workspace);
                }
            });
        });
    }

    /// The kernel for the Legendre functions of order `m`, whose `tables` these are.
    fn kernel<'o>(&'o self, m: usize, tables: &'o OrderTables) -> OrderKernel<'o> {
        let schedule = &self.stage.schedule;
        let fields = self.spectra.fields;
        if schedule.uses_stored(fields)
            && let Some(matrix) = self.stored.get(m)
        {
            let cosine = &tables.rings.cosine[..tables.starts.rings()];
            return OrderKernel::Stored(StoredOrder { m, matrix, cosine });
        }
        if fields == 1
            || schedule.computed_kernel::<T>(fields, tables.matrix_shape()) == Kernel::Recurrence
        {
            OrderKernel::Recurrence(tables)
        } else if schedule.has_f32_panels::<T>() {
            OrderKernel::PanelsInDataPrecision(tables)
        } else {
            OrderKernel::Panels(tables)
        }
    }

    /// The pass's real fields, among all of the call.
    fn fields(&self) -> Range<usize> {
        self.first..self.first + self.spectra.fields
    }

    /// Where a `field` of the pass has its series: among the converted ones, or else the caller's.
    #[inline(always)]
    fn series(&self, field: usize, order: CurrentOrder) -> Range<usize> {
        let layout = &self.tables.layout;
        let len = layout.lmax + 1 - order.legendre;
        let start = match self.converter {
            Some(_) => field * len,
            None => (self.first + field) * layout.coefficient_count + layout.order(order.m).start,
        };
        start..start + len
    }

    fn polar_cap(&self, order: CurrentOrder) -> Option<PolarCap<'_>> {
        let Tables { layout, cap, .. } = self.tables;
        let tolerance = self.stage.plan.parameters.tolerance;
        PolarCap::if_needed(layout.lmax, order.legendre, tolerance, cap, order.rings)
    }

    fn prefetcher(&self, coeffs: *const T) -> Prefetcher<'_, T> {
        let &Self { tables, converter, .. } = self;
        Prefetcher { tables, converter, fields: self.fields(), coeffs: coeffs.addr() }
    }

    fn call<'s>(&self, upcoming: &'s [Region], scratch: &'s mut [u8]) -> KernelCall<'s> {
        KernelCall { level: self.stage.plan.simd, fields: self.spectra.fields, upcoming, scratch }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::PI;
    use std::vec;

    use super::super::super::testing::{TestPlan, TestSpectra, random, scratch};
    use super::*;
    use crate::SimdLevel;
    use crate::transforms::sphere::options::ShtOptions;

    #[test]
    fn two_harmonics_have_their_closed_forms_on_every_ring() {
        for level in SimdLevel::available() {
            let plan = TestPlan::new(&ShtOptions::new(20), level);
            let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
            let stage = LegendreStage::new(plan, 1);
            let mut coeffs = vec![0.0; 2 * plan.layout().coefficient_count];
            // a_10 = 1 and a_22 = i.
            coeffs[2] = 1.0;
            coeffs[2 * plan.layout().order(2).start + 1] = 1.0;
            let mut found = TestSpectra::new(plan, 1);
            let mut scratch = scratch(stage.scratch_size(None, 1));
            stage.pass(&tables, None, 0, found.spectra()).synthesis(&coeffs, scratch.as_mut());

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
        let (stage, len) = (LegendreStage::new(plan, 3), 2 * plan.layout().coefficient_count);
        let mut scratch = scratch(stage.scratch_size(None, 2));
        let coeffs = random(1, 3 * len);
        let mut spectra = TestSpectra::new(plan, 2);
        stage.pass(&tables, None, 1, spectra.spectra()).synthesis(&coeffs, scratch.as_mut());
        let mut back = vec![7.0; 3 * len];
        stage.pass(&tables, None, 1, spectra.spectra()).analysis(&mut back, scratch.as_mut());

        let mut energy = 0.0;
        for i in 0..2 * 16 * 31 * 4 {
            energy += spectra.at(i % 2, i / 2 % 16, i / 32 % 31, i / (32 * 31)).powi(2);
        }
        let product: f64 = coeffs[len..].iter().zip(&back[len..]).map(|(a, b)| a * b).sum();
        assert!((product / energy - 1.0).abs() < 1e-13);
        assert!(back[..len].iter().all(|&value| value == 7.0));
    }
}
