//! One order's sums, by whichever kernel the plan chose for it.

use super::batch::Batch;
use super::recurrence::{OrderTables, analysis, panels, synthesis};
use super::rings::Rings;
use super::scales::Scales;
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
}

impl OrderKernel<'_> {
    /// How many pairs of rings the polar cut leaves, in whole groups. The kernel touches no others.
    #[inline]
    pub fn rings(&self) -> usize {
        match self {
            Self::Recurrence(order) | Self::Panels(order) | Self::PanelsInDataPrecision(order) => {
                order.starts.rings()
            }
            Self::Stored(order) => order.cosine.len(),
        }
    }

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
            Self::Panels(order) => Batch::<f64, _, C>::new(*order, call).synthesis(coeffs, sink),
            Self::PanelsInDataPrecision(order) => {
                Batch::<T, _, C>::new(*order, call).synthesis(coeffs, sink)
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
            Self::Panels(order) => Batch::<f64, _, C>::new(*order, call).analysis(source, coeffs),
            Self::PanelsInDataPrecision(order) => {
                Batch::<T, _, C>::new(*order, call).analysis(source, coeffs)
            }
            Self::Stored(order) => Batch::new(order, call).analysis(source, coeffs),
        }
    }
}
