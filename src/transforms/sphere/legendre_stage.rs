//! Between coefficients and ring spectra, order by order.

#![allow(unsafe_code)]

use core::ops::Range;

use num_complex::Complex;
use pulp::{Simd, WithSimd};

use super::layout::Layout;
use super::spectra::Spectra;
use super::tables::Tables;
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::transforms::legendre::recurrence::analysis::Analysis;
use crate::transforms::legendre::recurrence::scales::Scales;
use crate::transforms::legendre::recurrence::synthesis::Synthesis;
use crate::transforms::legendre::rings::Rings;
use crate::{Real, SimdLevel};

/// Neighbouring orders share pages of the spectra, so one task takes several.
const ORDERS_PER_TASK: usize = 16;

pub(super) struct LegendreStage<'a, T: Real> {
    pub tables: &'a Tables<'a, T>,
    pub simd: SimdLevel,
    pub workers: &'a Workers,
}

/// One thread's scratch.
pub(super) fn scratch_size(layout: &Layout) -> Size {
    let steps = Scales::steps(layout.lmax, 0);
    Synthesis::size(steps).max(Analysis::size(steps, Rings::groups(layout.nlat)))
}

impl<T: Real> LegendreStage<'_, T> {
    pub fn synthesis(&self, coeffs: &[Complex<T>], spectra: &mut [T], scratch: &mut [u8]) {
        let (tables, spectra) = (self.tables, Spectra::new(self.tables.bands, spectra));
        self.for_orders(scratch, &|orders, scratch| {
            self.simd.run(SynthesisTask { tables, orders, coeffs, spectra, scratch });
        });
    }

    pub fn analysis(&self, spectra: &mut [T], coeffs: &mut [Complex<T>], scratch: &mut [u8]) {
        let (tables, spectra) = (self.tables, Spectra::new(self.tables.bands, spectra));
        let coeffs = Disjoint::new(coeffs);
        self.for_orders(scratch, &|orders, scratch| {
            self.simd.run(AnalysisTask { tables, orders, spectra, coeffs, scratch });
        });
    }

    /// Gives every order to exactly one task.
    fn for_orders(&self, scratch: &mut [u8], task: &(impl Fn(Range<usize>, &mut [u8]) + Sync)) {
        let orders = self.tables.layout.mmax + 1;
        self.workers.run(orders.div_ceil(ORDERS_PER_TASK), scratch, &|index, scratch| {
            task(index * ORDERS_PER_TASK..orders.min((index + 1) * ORDERS_PER_TASK), scratch);
        });
    }
}

struct SynthesisTask<'a, T: Real> {
    tables: &'a Tables<'a, T>,
    orders: Range<usize>,
    coeffs: &'a [Complex<T>],
    spectra: Spectra<'a, T>,
    scratch: &'a mut [u8],
}

impl<T: Real> WithSimd for SynthesisTask<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let layout = &self.tables.layout;
        let steps = Scales::steps(layout.lmax, self.orders.start);
        let mut synthesis = Synthesis::new(steps, &mut Arena::new(self.scratch));
        for m in self.orders {
            let order = self.tables.order(m);
            // SAFETY: this task alone has order m.
            let mut column = unsafe { self.spectra.order(m) };
            synthesis.run(simd, order, &self.coeffs[layout.order(m)], &mut column);
            column.clear_from(order.starts.rings());
        }
    }
}

struct AnalysisTask<'a, T: Real> {
    tables: &'a Tables<'a, T>,
    orders: Range<usize>,
    spectra: Spectra<'a, T>,
    coeffs: Disjoint<'a, Complex<T>>,
    scratch: &'a mut [u8],
}

impl<T: Real> WithSimd for AnalysisTask<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let layout = &self.tables.layout;
        let steps = Scales::steps(layout.lmax, self.orders.start);
        let groups = Rings::groups(layout.nlat);
        let mut analysis = Analysis::new(steps, groups, &mut Arena::new(self.scratch));
        for m in self.orders {
            // SAFETY: this task alone has order m, in the spectra and in the coefficients.
            let (column, coeffs) =
                unsafe { (self.spectra.order(m), self.coeffs.piece(layout.order(m))) };
            analysis.run(simd, self.tables.order(m), &column, coeffs);
        }
    }
}
