//! One order's sums, by whichever kernel the plan chose for it.

use super::batch::Batch;
use super::recurrence::scales::Scales;
use super::recurrence::{Order, analysis, panels, synthesis};
use super::rings::Rings;
use super::stored::StoredOrder;
use super::{Call, RingSink, RingSource};
use crate::support::size::Size;
use crate::{Real, SimdLevel};

pub(crate) enum Engine<'a> {
    /// One field after another.
    Recurrence(&'a Order<'a>),
    Panels(&'a Order<'a>),
    /// Panels in the precision of the data, where the tolerance allows.
    NarrowPanels(&'a Order<'a>),
    Stored(StoredOrder<'a>),
}

/// The scratch of the recurrence for order `m`, and for any higher one.
pub(crate) fn recurrence_scratch<const C: usize>(lmax: usize, m: usize, nlat: usize) -> Size {
    let steps = Scales::steps(lmax, m);
    synthesis::scratch_size::<C>(steps).max(analysis::scratch_size::<C>(steps, Rings::groups(nlat)))
}

/// The same for panels of either precision.
pub(crate) fn panel_scratch<const C: usize>(
    level: SimdLevel,
    fields: usize,
    lmax: usize,
    m: usize,
    nlat: usize,
) -> Size {
    let (steps, groups) = (Scales::steps(lmax, m), Rings::groups(nlat));
    let single = panels::scratch_size::<f32, C>(level, fields, steps, groups);
    single.max(panels::scratch_size::<f64, C>(level, fields, steps, groups))
}

impl Engine<'_> {
    /// The rings that the polar cut leaves, in whole groups.
    #[inline]
    pub fn rings(&self) -> usize {
        match self {
            Self::Recurrence(order) | Self::Panels(order) | Self::NarrowPanels(order) => {
                order.starts.rings()
            }
            Self::Stored(order) => order.cosine.len(),
        }
    }

    /// `coeffs` gives a field's coefficients, from degree m up.
    #[inline(always)]
    pub fn synthesis<'c, T: Real, const C: usize>(
        &self,
        call: Call,
        coeffs: impl Fn(usize) -> &'c [[T; C]],
        sink: &mut impl RingSink<C>,
    ) {
        match self {
            Self::Recurrence(order) => {
                call.level.run(synthesis::Synthesis { order, call, coeffs, sink })
            }
            Self::Panels(order) => Batch::<f64, _, C>::new(*order, call).synthesis(coeffs, sink),
            Self::NarrowPanels(order) => {
                Batch::<T, _, C>::new(*order, call).synthesis(coeffs, sink)
            }
            Self::Stored(order) => Batch::new(order, call).synthesis(coeffs, sink),
        }
    }

    /// `coeffs` is called once for each field, in turn.
    #[inline(always)]
    pub fn analysis<'c, T: Real, const C: usize>(
        &self,
        call: Call,
        source: &impl RingSource<C>,
        coeffs: impl FnMut(usize) -> &'c mut [[T; C]],
    ) {
        match self {
            Self::Recurrence(order) => {
                call.level.run(analysis::Analysis { order, call, source, coeffs })
            }
            Self::Panels(order) => Batch::<f64, _, C>::new(*order, call).analysis(source, coeffs),
            Self::NarrowPanels(order) => {
                Batch::<T, _, C>::new(*order, call).analysis(source, coeffs)
            }
            Self::Stored(order) => Batch::new(order, call).analysis(source, coeffs),
        }
    }
}
