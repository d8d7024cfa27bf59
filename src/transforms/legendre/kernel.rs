//! One order's sums, by whichever kernel the plan chose for it.

use super::batch::{Batch, Matrix};
use super::lowering::{RotationTables, SharedSeries};
use super::recurrence::{OrderTables, analysis, panels, synthesis};
use super::rings::Rings;
use super::scales::Scales;
use super::shared::{SeriesRings, SharedBatch};
use super::stored::{StoredExtent, StoredOrder};
use super::sums::{KernelCall, RingSink, RingSource};
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// How the Legendre functions of one order are applied to data of type `T`, with what that needs.
pub(crate) enum OrderKernel<'a, T> {
    /// They are computed in registers, for one field after another.
    Recurrence(&'a OrderTables<'a>),
    /// They are computed once, a panel at a time, and multiply all fields in f64.
    Panels(&'a OrderTables<'a>),
    /// As panels, but multiplied in the precision of the data.
    PanelsInDataPrecision(&'a OrderTables<'a>),
    /// They are read from a butterfly, and multiply all fields in f64.
    Stored(StoredOrder<'a>),
    /// As stored, but multiplied in the precision of the data.
    StoredInDataPrecision(StoredOrder<'a, T>),
}

/// Bounds on the orders that one piece of scratch must serve.
#[derive(Clone, Copy)]
pub(crate) struct KernelBounds {
    pub lmax: usize,
    /// The lowest order that is computed rather than stored, if any is.
    pub computed_from: Option<usize>,
    /// The rings of the symmetric grid.
    pub nlat: usize,
    /// The largest stored order, if any is stored.
    pub stored: Option<StoredExtent>,
}

impl KernelBounds {
    /// The scratch of any kernel, for up to so many `fields` of `C` components in either precision.
    pub fn scratch_size<const C: usize>(&self, level: SimdLevel, fields: usize) -> Size {
        let mut size = Size::new(0);
        if let Some(m) = self.computed_from {
            let steps = Scales::steps(self.lmax, m);
            let groups = Rings::groups(self.nlat);
            size =
                synthesis::scratch_size::<C>(steps).max(analysis::scratch_size::<C>(steps, groups));
            if fields > 1 {
                size = size
                    .max(panels::scratch_size::<f32, C>(level, fields, steps, groups))
                    .max(panels::scratch_size::<f64, C>(level, fields, steps, groups));
            }
        }
        self.stored.map_or(size, |extent| {
            size.max(extent.scratch_size::<f32, C>(level, fields))
                .max(extent.scratch_size::<f64, C>(level, fields))
        })
    }

    /// The scratch of a [`SharedKernel`], for up to these `series` in either precision.
    pub fn shared_scratch_size(&self, level: SimdLevel, series: SharedSeries) -> Size {
        self.shared_size::<f32>(level, series).max(self.shared_size::<f64>(level, series))
    }

    fn shared_size<R: Real>(&self, level: SimdLevel, series: SharedSeries) -> Size {
        let steps = Scales::steps(self.lmax, 0);
        let size = panels::shared_scratch_size::<R>(level, series, steps, Rings::groups(self.nlat));
        self.stored.map_or(size, |extent| size.max(extent.shared_scratch_size::<R>(level, series)))
    }
}

impl<T: Real> OrderKernel<'_, T> {
    /// Gives `sink` each field's sums. `coeffs(field)` has that field's degrees from m to lmax.
    #[inline(always)]
    pub fn synthesis<'c, const C: usize>(
        &self,
        call: KernelCall,
        coeffs: impl Fn(usize) -> &'c [[T; C]],
        sink: &mut impl RingSink<C>,
    ) {
        match self {
            Self::Recurrence(order) => {
                call.level.run(synthesis::Synthesis { order, call, coeffs, sink })
            }
            Self::Panels(order) => Batch::<f64, C>::new(*order, call).synthesis(coeffs, sink),
            Self::PanelsInDataPrecision(order) => {
                Batch::<T, C>::new(*order, call).synthesis(coeffs, sink)
            }
            Self::Stored(order) => Batch::new(order, call).synthesis(coeffs, sink),
            Self::StoredInDataPrecision(order) => Batch::new(order, call).synthesis(coeffs, sink),
        }
    }

    /// The transpose of [`Self::synthesis`]. `coeffs` is called once for each field, in turn.
    #[inline(always)]
    pub fn analysis<'c, const C: usize>(
        &self,
        call: KernelCall,
        source: &impl RingSource<C>,
        coeffs: impl FnMut(usize) -> &'c mut [[T; C]],
    ) {
        match self {
            Self::Recurrence(order) => {
                call.level.run(analysis::Analysis { order, call, source, coeffs })
            }
            Self::Panels(order) => Batch::<f64, C>::new(*order, call).analysis(source, coeffs),
            Self::PanelsInDataPrecision(order) => {
                Batch::<T, C>::new(*order, call).analysis(source, coeffs)
            }
            Self::Stored(order) => Batch::new(order, call).analysis(source, coeffs),
            Self::StoredInDataPrecision(order) => Batch::new(order, call).analysis(source, coeffs),
        }
    }
}

/// The functions of a base order, which neighbouring orders share, by the precision of their product.
pub(crate) enum SharedMatrix<'a, T> {
    InDouble(&'a dyn Matrix<f64>),
    InDataPrecision(&'a dyn Matrix<T>),
}

/// The sums of some complex `series` of neighbouring orders.
pub(crate) struct SharedKernel<'a, T> {
    pub matrix: &'a SharedMatrix<'a, T>,
    pub series: SharedSeries,
    pub rotations: RotationTables<'a>,
}

impl<'a, T: Real> SharedKernel<'a, T> {
    /// `coeffs(number)` has a series' degrees from its order to lmax, and its sums go to `rings(number)`.
    pub fn synthesis<'c, K: RingSink<2>>(
        &self,
        call: KernelCall<'a>,
        coeffs: &dyn Fn(usize) -> &'c [[T; 2]],
        rings: &dyn Fn(usize) -> SeriesRings<K>,
    ) {
        match *self.matrix {
            SharedMatrix::InDouble(matrix) => self.batch(matrix, call).synthesis(coeffs, rings),
            SharedMatrix::InDataPrecision(matrix) => {
                self.batch(matrix, call).synthesis(coeffs, rings)
            }
        }
    }

    /// The transpose of [`Self::synthesis`]. Each result of `coeffs` is dropped before the next call.
    pub fn analysis<'c, K: RingSource<2>>(
        &self,
        call: KernelCall<'a>,
        rings: &dyn Fn(usize) -> SeriesRings<K>,
        coeffs: &dyn Fn(usize) -> &'c mut [[T; 2]],
    ) {
        match *self.matrix {
            SharedMatrix::InDouble(matrix) => self.batch(matrix, call).analysis(rings, coeffs),
            SharedMatrix::InDataPrecision(matrix) => {
                self.batch(matrix, call).analysis(rings, coeffs)
            }
        }
    }

    fn batch<R: Real>(
        &self,
        matrix: &'a dyn Matrix<R>,
        call: KernelCall<'a>,
    ) -> SharedBatch<'a, R> {
        SharedBatch::new(matrix, self.series, self.rotations, call)
    }
}
