//! Between coefficients and ring spectra, order by order.

#![allow(unsafe_code)]

use core::ops::Range;

use num_complex::Complex;

use super::image::Orders;
use super::layout::Layout;
use super::schedule::{Kernel, Schedule};
use super::spectra::Spectra;
use super::tables::Tables;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::transforms::legendre::engine::{self, Engine};
use crate::transforms::legendre::stored::{Extent, StoredOrder};
use crate::{Real, SimdLevel};

/// Neighbouring orders share pages of the spectra, so one task takes several.
const ORDERS_PER_TASK: usize = 16;

pub(super) struct LegendreStage<'a, T: Real> {
    pub tables: &'a Tables<'a, T>,
    pub orders: Orders<'a>,
    pub schedule: Schedule,
    pub simd: SimdLevel,
    pub workers: &'a Workers,
}

/// One thread's scratch.
pub(super) fn scratch_size(
    layout: &Layout,
    stored: Option<Extent>,
    simd: SimdLevel,
    fields: usize,
) -> Size {
    let mut size = engine::recurrence_scratch::<2>(layout.lmax, 0, layout.nlat);
    if fields > 1 {
        size = size.max(engine::panel_scratch::<2>(simd, fields, layout.lmax, 0, layout.nlat));
    }
    stored.map_or(size, |extent| size.max(extent.scratch::<2>(simd, fields)))
}

impl<T: Real> LegendreStage<'_, T> {
    pub fn synthesis(&self, coeffs: &[Complex<T>], spectra: Spectra<T>, scratch: &mut [u8]) {
        let coeffs: &[[T; 2]] = bytemuck::cast_slice(coeffs);
        self.for_each_order(scratch, &|m, scratch| {
            let engine = self.engine(m, spectra.fields);
            // SAFETY: this task alone has order m.
            let mut column = unsafe { spectra.order(m) };
            let coeffs = |field| &coeffs[self.coefficients(field, m)];
            engine.synthesis(self.simd, spectra.fields, coeffs, &mut column, scratch);
            column.clear_from(engine.rings());
        });
    }

    pub fn analysis(&self, spectra: Spectra<T>, coeffs: &mut [Complex<T>], scratch: &mut [u8]) {
        let coeffs = Disjoint::<[T; 2]>::new(bytemuck::cast_slice_mut(coeffs));
        self.for_each_order(scratch, &|m, scratch| {
            // SAFETY: this task alone has order m.
            let column = unsafe { spectra.order(m) };
            // SAFETY: as above, and the engine asks for each field once.
            let coeffs = |field| unsafe { coeffs.piece(self.coefficients(field, m)) };
            self.engine(m, spectra.fields).analysis(
                self.simd,
                spectra.fields,
                &column,
                coeffs,
                scratch,
            );
        });
    }

    fn engine(&self, m: usize, fields: usize) -> Engine<'_> {
        let order = self.tables.order(m);
        if self.schedule.uses_stored(fields)
            && let Some(matrix) = self.orders.get(m)
        {
            let cosine = &order.rings.cosine[..order.starts.rings()];
            return Engine::Stored(StoredOrder { m, matrix, cosine });
        }
        if fields == 1 || self.schedule.on_the_fly::<T>(fields, order.shape()) == Kernel::Recurrence
        {
            Engine::Recurrence(order)
        } else if self.schedule.is_narrow::<T>() {
            Engine::NarrowPanels(order)
        } else {
            Engine::Panels(order)
        }
    }

    #[inline(always)]
    fn coefficients(&self, field: usize, m: usize) -> Range<usize> {
        let (first, order) =
            (field * self.tables.layout.coefficient_count, self.tables.layout.order(m));
        first + order.start..first + order.end
    }

    /// Gives every order to exactly one task.
    fn for_each_order(&self, scratch: &mut [u8], work: &(impl Fn(usize, &mut [u8]) + Sync)) {
        let orders = self.tables.layout.mmax + 1;
        self.workers.run(orders.div_ceil(ORDERS_PER_TASK), scratch, &|task, scratch| {
            for m in task * ORDERS_PER_TASK..orders.min((task + 1) * ORDERS_PER_TASK) {
                work(m, scratch);
            }
        });
    }
}
