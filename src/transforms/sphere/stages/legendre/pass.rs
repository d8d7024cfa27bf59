//! What the Legendre stage works with in one pass, and its scratch.

use core::ops::Range;

use super::super::super::image::StoredOrders;
use super::super::super::layout::{Spectra, Truncation};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::super::convert::{ConvertStage, ConvertWorkspace, Converter};
use super::prefetch::most_regions;
use super::schedule::Schedule;
use crate::Real;
use crate::kernels::simd::Region;
use crate::support::workspace::Carve;
use crate::transforms::legendre::kernel::KernelBounds;
use crate::transforms::legendre::lowering::SharedSeries;
use crate::transforms::legendre::polar_cap::PolarCap;
use crate::transforms::legendre::recurrence::OrderTables;
use crate::transforms::legendre::stored::StoredOrder;
use crate::transforms::legendre::sums::KernelCall;

pub(super) struct LegendreWorkspace<'a, T> {
    /// Room for the list of what to prefetch.
    pub upcoming: &'a mut [Region],
    pub convert: ConvertWorkspace<'a, T>,
    /// The workspace of whichever kernel runs.
    pub kernel: &'a mut [u8],
}

impl<'a, T: Real> LegendreWorkspace<'a, T> {
    /// For a pass of up to so many real `fields`.
    pub fn carve(
        scratch: &mut impl Carve<'a>,
        plan: PlanView,
        schedule: &Schedule,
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
        let shared = || {
            schedule.run_lens().map(|run_len| SharedSeries {
                base: 0,
                sweeps: 1,
                orders: (run_len / 2).min(layout.mmax / 2 + 1),
                fields: fields_together(schedule, run_len, convert, fields),
            })
        };
        let most_series = shared().map(SharedSeries::count).fold(fields, usize::max);
        Self {
            upcoming: bytemuck::cast_slice_mut(upcoming),
            convert: ConvertWorkspace::carve(scratch, convert, most_series),
            kernel: scratch.remainder(|| {
                let sizes = shared().map(|series| kernels.shared_scratch_size(plan.simd, series));
                sizes
                    .fold(kernels.scratch_size::<2>(plan.simd, fields), |most, size| most.max(size))
            }),
        }
    }
}

/// How many of a pass's real `fields` join in one product, in runs of `run_len` orders. A field's
/// components stay together.
pub(super) fn fields_together(
    schedule: &Schedule,
    run_len: usize,
    convert: Option<&ConvertStage>,
    fields: usize,
) -> usize {
    let components = convert.map_or(1, |convert| convert.fields.grid.components);
    schedule.shared_fields(run_len).next_multiple_of(components).min(fields)
}

/// The Legendre stage for the fields of one pass.
pub(crate) struct LegendrePass<'a, T: Real> {
    pub(super) plan: PlanView<'a>,
    pub(super) schedule: &'a Schedule,
    pub(super) tables: &'a Tables<'a, T>,
    pub(super) stored: StoredOrders<'a>,
    pub(super) converter: Option<&'a Converter<'a, T>>,
    pub(super) truncation: Truncation,
    /// The real field, among all of the call, that is first in the spectra.
    pub(super) first: usize,
    pub(super) spectra: Spectra<'a, T>,
}

impl<T: Real> LegendrePass<'_, T> {
    pub(super) fn convert_stage(&self) -> Option<&ConvertStage<'_>> {
        self.converter.map(|converter| &converter.stage)
    }

    /// The pass's real fields, among all of the call.
    pub(super) fn fields(&self) -> Range<usize> {
        self.first..self.first + self.spectra.fields
    }

    /// The order of the Legendre functions that serve the fields' order `m`.
    #[inline(always)]
    pub(super) fn legendre_order(&self, m: usize) -> usize {
        self.converter.map_or(m, |converter| converter.legendre_order(m))
    }

    /// Where order `m` of one of the call's real fields lies among packed coefficients.
    #[inline(always)]
    pub(super) fn packed_series(&self, field: usize, m: usize) -> Range<usize> {
        let layout = &self.tables.layout;
        let Range { start, end } = layout.order(m);
        field * layout.coefficient_count + start..field * layout.coefficient_count + end
    }

    /// The butterfly of order `m`, whose `tables` these are, if it is stored and this pass uses it.
    pub(super) fn stored_order<'o>(
        &'o self,
        m: usize,
        tables: &OrderTables<'o>,
    ) -> Option<StoredOrder<'o>> {
        let matrix =
            self.schedule.uses_stored(self.spectra.fields).then(|| self.stored.get(m))??;
        let cosine = &tables.rings.cosine[..tables.starts.rings()];
        Some(StoredOrder { m, matrix, cosine })
    }

    /// The polar cap of the Legendre functions of order `m`, if they need one. The cut leaves them
    /// so many `rings`.
    pub(super) fn polar_cap(&self, m: usize, rings: usize) -> Option<PolarCap<'_>> {
        let Tables { layout, cap, .. } = self.tables;
        PolarCap::if_needed(layout.lmax, m, self.plan.parameters.tolerance, cap, rings)
    }

    pub(super) fn call<'s>(&self, upcoming: &'s [Region], scratch: &'s mut [u8]) -> KernelCall<'s> {
        KernelCall { level: self.plan.simd, fields: self.spectra.fields, upcoming, scratch }
    }
}
