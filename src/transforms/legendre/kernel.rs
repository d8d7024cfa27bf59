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

/// How the Legendre functions of one order are applied, with what that needs.
pub(crate) enum OrderKernel<'a> {
    /// They are computed in registers, for one field after another.
    Recurrence(&'a OrderTables<'a>),
    /// They are computed once, a panel at a time, and multiply all fields in f64.
    Panels(&'a OrderTables<'a>),
    /// As panels, but multiplied in the precision of the data.
    PanelsInDataPrecision(&'a OrderTables<'a>),
    /// They are read from a butterfly.
    Stored(StoredOrder<'a>),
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
        self.stored.map_or(size, |extent| size.max(extent.scratch_size::<C>(level, fields)))
    }

    /// The scratch of a [`SharedKernel`], for up to these `series`.
    pub fn shared_scratch_size(&self, level: SimdLevel, series: SharedSeries) -> Size {
        let steps = Scales::steps(self.lmax, 0);
        let size = panels::shared_scratch_size(level, series, steps, Rings::groups(self.nlat));
        self.stored.map_or(size, |extent| size.max(extent.shared_scratch_size(level, series)))
    }
}

impl OrderKernel<'_> {
    /// Gives `sink` each field's sums. `coeffs(field)` has that field's degrees from m to lmax.
    #[inline(always)]
    pub fn synthesis<'c, T: Real, const C: usize>(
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
        }
    }

    /// The transpose of [`Self::synthesis`]. `coeffs` is called once for each field, in turn.
    #[inline(always)]
    pub fn analysis<'c, T: Real, const C: usize>(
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
        }
    }
}

/// The functions of a base order, which neighbouring orders share.
pub(crate) enum SharedMatrix<'a> {
    Panels(&'a OrderTables<'a>),
    Stored(StoredOrder<'a>),
}

/// The sums of some complex `series` of neighbouring orders.
pub(crate) struct SharedKernel<'a> {
    pub matrix: &'a SharedMatrix<'a>,
    pub series: SharedSeries,
    pub rotations: RotationTables<'a>,
}

impl<'a> SharedKernel<'a> {
    /// `coeffs(number)` has a series' degrees from its order to lmax, and its sums go to `rings(number)`.
    pub fn synthesis<'c, T: Real, K: RingSink<2>>(
        &self,
        call: KernelCall<'a>,
        coeffs: &dyn Fn(usize) -> &'c [[T; 2]],
        rings: &dyn Fn(usize) -> SeriesRings<K>,
    ) {
        self.batch(call).synthesis(coeffs, rings);
    }

    /// The transpose of [`Self::synthesis`]. Each result of `coeffs` is dropped before the next call.
    pub fn analysis<'c, T: Real, K: RingSource<2>>(
        &self,
        call: KernelCall<'a>,
        rings: &dyn Fn(usize) -> SeriesRings<K>,
        coeffs: &dyn Fn(usize) -> &'c mut [[T; 2]],
    ) {
        self.batch(call).analysis(rings, coeffs);
    }

    fn batch(&self, call: KernelCall<'a>) -> SharedBatch<'a> {
        let matrix: &dyn Matrix<f64> = match self.matrix {
            SharedMatrix::Panels(order) => *order,
            SharedMatrix::Stored(order) => order,
        };
        SharedBatch::new(matrix, self.series, self.rotations, call)
    }
}
