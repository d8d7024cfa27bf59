//! The Legendre sums of neighbouring orders by the functions of one.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::layout::{Input, OrderModes, Output};
use super::pass::{LegendrePass, LegendreWorkspace};
use crate::Real;
use crate::support::disjoint::Disjoint;
use crate::transforms::legendre::kernel::{SharedKernel, SharedMatrix};
use crate::transforms::legendre::lowering::SharedSeries;
use crate::transforms::legendre::shared::SeriesRings;

/// Orders of one parity that share a matrix.
pub(super) struct SharedOrders<'a, T> {
    pub matrix: SharedMatrix<'a, T>,
    /// The order of that matrix.
    pub base: usize,
    /// The lowest order's local number. The others follow in steps of 2.
    pub first: usize,
    pub count: usize,
    /// The most real fields in one product.
    pub together: usize,
}

/// The series of one product: some fields of some orders, numbered `[order][field]`.
struct Product<'a, T: Real> {
    pass: &'a LegendrePass<'a, T>,
    /// The lowest order, and its local number.
    m: usize,
    local: usize,
    /// Its real fields, within the pass.
    fields: Range<usize>,
    kernel: SharedKernel<'a, T>,
}

impl<T: Real> LegendrePass<'_, T> {
    /// Fills the modes of the `orders`, in all fields of the pass.
    ///
    /// # Safety
    /// Nothing else may use these orders meanwhile, and the task must be fenced.
    pub(super) unsafe fn synthesise_shared(
        &self,
        orders: &SharedOrders<T>,
        coeffs: Input<T>,
        workspace: &mut LegendreWorkspace<T>,
    ) {
        for product in self.products(orders) {
            // SAFETY: the caller's promise; the kernel takes each series once.
            let rings = |number| unsafe { product.rings(number) };
            if product.fields.start == 0 {
                for mut order in (0..orders.count).map(|order| rings(order * product.fields.len()))
                {
                    order.values.clear_from(order.rings);
                }
            }
            let mut all_series = coeffs[0].as_chunks::<2>().0;
            if let Some(converter) = self.converter {
                let room = &mut workspace.convert;
                for (m, series) in product.converted(room.series) {
                    converter.load(coeffs, product.call_fields(), m, series, &mut room.rotations);
                }
                all_series = room.series;
            }
            let series = |number| &all_series[product.series(number)];
            product.kernel.synthesis(self.call(&[], workspace.kernel), &series, &rings);
        }
    }

    /// The transpose of [`Self::synthesise_shared`].
    ///
    /// # Safety
    /// Nothing else may use these orders meanwhile, in the spectra or in `coeffs`.
    pub(super) unsafe fn analyse_shared(
        &self,
        orders: &SharedOrders<T>,
        coeffs: Output<T>,
        workspace: &mut LegendreWorkspace<T>,
    ) {
        for product in self.products(orders) {
            // SAFETY: the caller's promise.
            let rings = |number| unsafe { product.rings(number) };
            let all_series = match self.converter {
                Some(_) => Disjoint::new(workspace.convert.series.as_flattened_mut()),
                None => coeffs[0],
            };
            let series = |number| {
                let Range { start, end } = product.series(number);
                // SAFETY: the caller's promise; each piece is dropped before the next is asked for.
                unsafe { all_series.piece(2 * start..2 * end) }.as_chunks_mut::<2>().0
            };
            product.kernel.analysis(self.call(&[], workspace.kernel), &rings, &series);
            if let Some(converter) = self.converter {
                let room = &mut workspace.convert;
                for (m, series) in product.converted(room.series) {
                    let fields = product.call_fields();
                    // SAFETY: the caller's promise.
                    unsafe { converter.store(coeffs, fields, m, series, &mut room.rotations) };
                }
            }
        }
    }

    fn products<'p>(&'p self, orders: &'p SharedOrders<T>) -> impl Iterator<Item = Product<'p, T>> {
        let &SharedOrders { ref matrix, base, first: local, count, together } = orders;
        let m = self.tables.layout.order_of_local(local);
        let sweeps = (self.legendre_order(m) - base) / 2;
        (0..self.spectra.fields).step_by(together).map(move |first| {
            let fields = first..self.spectra.fields.min(first + together);
            let series = SharedSeries { base, sweeps, orders: count, fields: fields.len() };
            let kernel = SharedKernel { matrix, series, rotations: self.tables.rotations };
            Product { pass: self, m, local, fields, kernel }
        })
    }
}

impl<'a, T: Real> Product<'a, T> {
    /// The product's real fields, among all of the call.
    fn call_fields(&self) -> Range<usize> {
        self.pass.first + self.fields.start..self.pass.first + self.fields.end
    }

    /// Which of the product's orders and fields a series is.
    #[inline(always)]
    fn locate(&self, number: usize) -> (usize, usize) {
        match self.fields.len() {
            1 => (number, 0),
            fields => (number / fields, number % fields),
        }
    }

    /// The room for one order's converted series.
    fn room_per_order(&self) -> usize {
        self.fields.len() * (self.pass.tables.layout.lmax + 1)
    }

    /// Each order m, with its part of the `room` for converted series.
    fn converted<'r>(
        &self,
        room: &'r mut [[T; 2]],
    ) -> impl Iterator<Item = (usize, &'r mut [[T; 2]])> {
        let parts = room.chunks_exact_mut(self.room_per_order()).take(self.kernel.series.orders);
        (self.m..).step_by(2).zip(parts)
    }

    /// Where a series lies: among the converted ones, or else the caller's.
    fn series(&self, number: usize) -> Range<usize> {
        let (order, field) = self.locate(number);
        let m = self.m + 2 * order;
        let Some(converter) = self.pass.converter else {
            return self.pass.packed_series(self.call_fields().start + field, m);
        };
        let start = order * self.room_per_order() + field * converter.series_len(m);
        start..start + converter.series_len(m)
    }

    /// A series' modes.
    ///
    /// # Safety
    /// As for [`Spectra::order`](super::super::super::layout::Spectra::order), for this field.
    unsafe fn rings(&self, number: usize) -> SeriesRings<OrderModes<'a, T>> {
        let (order, field) = self.locate(number);
        let legendre = self.pass.legendre_order(self.m + 2 * order);
        SeriesRings {
            // SAFETY: the caller's promise.
            values: unsafe { self.pass.spectra.order(self.local + 2 * order) },
            field: self.fields.start + field,
            rings: self.pass.tables.rings_kept(legendre),
        }
    }
}
