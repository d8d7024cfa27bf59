//! One order's sums, by whichever method the plan holds for it.

use pulp::{Simd, WithSimd};

use super::recurrence::scales::Scales;
use super::recurrence::{Order, analysis, synthesis};
use super::rings::Rings;
use super::stored::StoredOrder;
use super::{RingSink, RingSource};
use crate::support::size::Size;
use crate::{Real, SimdLevel};

pub(crate) enum Engine<'a> {
    Recurrence(Order<'a>),
    Stored(StoredOrder<'a>),
}

/// The scratch of the recurrence for order `m`, and for any higher one.
pub(crate) fn recurrence_scratch<const C: usize>(lmax: usize, m: usize, nlat: usize) -> Size {
    let steps = Scales::steps(lmax, m);
    synthesis::scratch_size::<C>(steps).max(analysis::scratch_size::<C>(steps, Rings::groups(nlat)))
}

impl Engine<'_> {
    /// The rings that the polar cut leaves, in whole groups. No others are read or written.
    pub fn rings(&self) -> usize {
        match self {
            Self::Recurrence(order) => order.starts.rings(),
            Self::Stored(order) => order.cosine.len(),
        }
    }

    /// `coeffs` gives a field's coefficients, from degree m up.
    pub fn synthesis<'c, T: Real, const C: usize>(
        &self,
        level: SimdLevel,
        fields: usize,
        coeffs: impl Fn(usize) -> &'c [[T; C]],
        sink: &mut impl RingSink<C>,
        scratch: &mut [u8],
    ) {
        level.run(Synthesis { engine: self, level, fields, coeffs, sink, scratch });
    }

    /// `coeffs` is called once for each field, in turn.
    pub fn analysis<'c, T: Real, const C: usize>(
        &self,
        level: SimdLevel,
        fields: usize,
        source: &impl RingSource<C>,
        coeffs: impl FnMut(usize) -> &'c mut [[T; C]],
        scratch: &mut [u8],
    ) {
        level.run(Analysis { engine: self, level, fields, source, coeffs, scratch });
    }
}

struct Synthesis<'a, F, K> {
    engine: &'a Engine<'a>,
    level: SimdLevel,
    fields: usize,
    coeffs: F,
    sink: &'a mut K,
    scratch: &'a mut [u8],
}

impl<'c, T: Real, const C: usize, F, K> WithSimd for Synthesis<'_, F, K>
where
    F: Fn(usize) -> &'c [[T; C]],
    K: RingSink<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { engine, level, fields, coeffs, sink, scratch } = self;
        match engine {
            Engine::Recurrence(order) => {
                synthesis::run(simd, *order, fields, coeffs, sink, scratch)
            }
            Engine::Stored(order) => order.synthesis(simd, level, fields, coeffs, sink, scratch),
        }
    }
}

struct Analysis<'a, F, K> {
    engine: &'a Engine<'a>,
    level: SimdLevel,
    fields: usize,
    source: &'a K,
    coeffs: F,
    scratch: &'a mut [u8],
}

impl<'c, T: Real, const C: usize, F, K> WithSimd for Analysis<'_, F, K>
where
    F: FnMut(usize) -> &'c mut [[T; C]],
    K: RingSource<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { engine, level, fields, source, coeffs, scratch } = self;
        match engine {
            Engine::Recurrence(order) => {
                analysis::run(simd, *order, fields, source, coeffs, scratch)
            }
            Engine::Stored(order) => order.analysis(simd, level, fields, source, coeffs, scratch),
        }
    }
}
