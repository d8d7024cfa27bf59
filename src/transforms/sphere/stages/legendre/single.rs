//! The Legendre sums of one order by its own functions.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::layout::{Arrays, Input, Output};
use super::pass::{LegendrePass, LegendreWorkspace};
use super::prefetch::{CurrentOrder, Prefetcher};
use super::schedule::Kernel;
use crate::Real;
use crate::kernels::simd::Writes;
use crate::support::disjoint::Disjoint;
use crate::transforms::legendre::kernel::OrderKernel;
use crate::transforms::legendre::polar_cap::WithoutCap;
use crate::transforms::legendre::recurrence::OrderTables;

impl<T: Real> LegendrePass<'_, T> {
    /// Fills the modes of one `local` order, in all fields of the pass.
    ///
    /// # Safety
    /// Nothing else may use the order meanwhile, and the task must be fenced.
    pub(super) unsafe fn synthesise_order(
        &self,
        local: usize,
        coeffs: Input<T>,
        workspace: &mut LegendreWorkspace<T>,
    ) {
        let (order, tables) = self.order(local);
        let cap = self.polar_cap(order.legendre, order.rings);
        let mut spectra = self.spectra;
        if cap.is_some() {
            // Its rings are written twice, which streamed lines must not be.
            spectra.writes = Writes::Cached;
        }
        let mut all_series = coeffs[0].as_chunks::<2>().0;
        if let Some(converter) = self.converter {
            let room = &mut workspace.convert;
            converter.load(coeffs, self.fields(), order.m, room.series, &mut room.rotations);
            all_series = room.series;
        }
        let series = |field| &all_series[self.series(field, order)];
        let upcoming = self.prefetcher(Arrays::Read(coeffs)).for_synthesis(
            order,
            &spectra,
            workspace.upcoming,
        );
        let call = self.call(upcoming, workspace.kernel);

        // SAFETY: the caller's promise.
        let mut modes = unsafe { spectra.order(local) };
        modes.clear_from(order.rings);
        self.kernel(order, &tables).synthesis(call, series, &mut modes);
        if let Some(cap) = cap {
            (0..spectra.fields).for_each(|field| cap.synthesis(field, series(field), &mut modes));
        }
    }

    /// The transpose of [`Self::synthesise_order`].
    ///
    /// # Safety
    /// Nothing else may use the order meanwhile, in the spectra or in `coeffs`.
    pub(super) unsafe fn analyse_order(
        &self,
        local: usize,
        coeffs: Output<T>,
        workspace: &mut LegendreWorkspace<T>,
    ) {
        let (order, tables) = self.order(local);
        let cap = self.polar_cap(order.legendre, order.rings);
        let all_series = match self.converter {
            Some(_) => Disjoint::new(workspace.convert.series.as_flattened_mut()),
            None => coeffs[0],
        };
        let series = |field| {
            let Range { start, end } = self.series(field, order);
            // SAFETY: the caller's promise; each piece is dropped before its field is asked for again.
            unsafe { all_series.piece(2 * start..2 * end) }.as_chunks_mut::<2>().0
        };
        let upcoming = self.prefetcher(Arrays::Written(coeffs)).for_analysis(
            order,
            &self.spectra,
            workspace.upcoming,
        );
        let call = self.call(upcoming, workspace.kernel);

        // SAFETY: the caller's promise.
        let modes = unsafe { self.spectra.order(local) };
        self.kernel(order, &tables).analysis(call, &WithoutCap::new(&modes, cap.as_ref()), series);
        if let Some(cap) = cap {
            (0..self.spectra.fields).for_each(|field| cap.analysis(field, &modes, series(field)));
        }
        if let Some(converter) = self.converter {
            let room = &mut workspace.convert;
            // SAFETY: the caller's promise.
            unsafe {
                converter.store(coeffs, self.fields(), order.m, room.series, &mut room.rotations)
            };
        }
    }

    /// One `local` order, and the tables of the functions that serve it.
    fn order(&self, local: usize) -> (CurrentOrder, OrderTables<'_>) {
        let m = self.tables.layout.order_of_local(local);
        let legendre = self.legendre_order(m);
        let tables = self.tables.order(legendre).up_to(self.truncation.last_degree(m), legendre);
        (CurrentOrder { m, local, legendre, rings: tables.starts.rings() }, tables)
    }

    fn kernel<'o>(&'o self, order: CurrentOrder, tables: &'o OrderTables) -> OrderKernel<'o, T> {
        let fields = self.spectra.fields;
        if let Some(stored) = self.stored_order(order.legendre, tables) {
            let single = stored.for_singles();
            return single.map_or(OrderKernel::Stored(stored), OrderKernel::StoredInDataPrecision);
        }
        // One field never takes panels of its own, which saves summing the matrix's shape.
        if fields == 1
            || self.schedule.unshared::<T>(fields, tables.matrix_shape()).1 == Kernel::Recurrence
        {
            OrderKernel::Recurrence(tables)
        } else if self.schedule.has_f32_panels::<T>() {
            OrderKernel::PanelsInDataPrecision(tables)
        } else {
            OrderKernel::Panels(tables)
        }
    }

    /// Where a `field` of the pass has its series: among the converted ones, or else the caller's.
    #[inline(always)]
    fn series(&self, field: usize, order: CurrentOrder) -> Range<usize> {
        match self.converter.map(|converter| converter.series_len(order.m)) {
            Some(len) => field * len..(field + 1) * len,
            None => self.packed_series(self.first + field, order.m),
        }
    }

    fn prefetcher(&self, coeffs: Arrays<T>) -> Prefetcher<'_, T> {
        let &Self { tables, converter, .. } = self;
        let coeffs = [0, 1].map(|component| coeffs.origin(component).addr());
        Prefetcher { tables, converter, fields: self.fields(), coeffs }
    }
}
