//! The recurrence for many fields: a small panel of functions is generated once, and every field
//! uses it in a block product. A term then costs two multiply-adds instead of three.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::batch::{BatchShape, Matrix};
use super::super::lowering::SharedSeries;
use super::super::rings::{BLOCK, GROUP};
use super::super::scales::{Scales, StepCoefficients, StepTable};
use super::super::shared;
use super::lanes::{OnRingVectors, RingVectors, for_ring_vectors};
use super::order::OrderTables;
use super::start::State;
use crate::kernels::block::{self, Block, Interleaving, OVERREAD, Product, SlotRange, Slots};
use crate::kernels::simd::Pack;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};
use crate::{Real, SimdLevel};

/// Steps in a panel. With one chunk of the vectors, it fills the first-level cache.
const STEPS: usize = 64;

struct PanelWorkspace<'a, R> {
    table: StepTable<'a>,
    /// For each group of rings, where the recurrence stood at the end of its last panel.
    states: &'a mut [State],
    /// The functions of up to [`STEPS`] steps on one block of rings: `[step][ring]`.
    panel: &'a mut [R],
}

impl<'a, R: Real> PanelWorkspace<'a, R> {
    #[inline(always)]
    fn carve(scratch: &mut impl Carve<'a>, steps: usize, groups: usize) -> Self {
        Self {
            table: StepTable::carve(scratch, steps),
            states: scratch.array(groups),
            panel: scratch.array(STEPS * BLOCK + OVERREAD / size_of::<R>()),
        }
    }
}

/// All fields of a pass share each panel, and the plan holds the scales.
fn batch_shape(steps: usize, groups: usize) -> BatchShape {
    BatchShape { rows: groups * GROUP, steps, scale_len: 0, most_packs: usize::MAX }
}

/// The scratch of [`OrderTables::for_each_panel`], on an order of so many `steps` and `groups` of rings.
pub(crate) fn generation_size<R: Real>(steps: usize, groups: usize) -> Size {
    measure(|tally| PanelWorkspace::<R>::carve(tally, steps, groups))
}

/// The scratch for so many `fields`, on an order of so many `steps` and `groups` of rings.
pub(crate) fn scratch_size<R: Real, const C: usize>(
    level: SimdLevel,
    fields: usize,
    steps: usize,
    groups: usize,
) -> Size {
    let panels = generation_size::<R>(steps, groups);
    batch_shape(steps, groups).scratch_size::<R, C>(level, fields, panels)
}

/// The scratch for up to these `series` of neighbouring orders.
pub(crate) fn shared_scratch_size<R: Real>(
    level: SimdLevel,
    series: SharedSeries,
    steps: usize,
    groups: usize,
) -> Size {
    shared::scratch_size::<R>(level, batch_shape(steps, groups), series)
        + generation_size::<R>(steps, groups)
}

impl<R: Real> Matrix<R> for OrderTables<'_> {
    fn shape(&self) -> BatchShape {
        batch_shape(self.scales.len(), self.starts.step.len())
    }

    fn cosine(&self) -> &[f64] {
        &self.rings.cosine[..self.starts.rings()]
    }

    fn scales<'s>(&'s self, _: &'s mut [f64]) -> Scales<'s> {
        self.scales
    }

    fn multiply(&self, product: Product<R>) {
        let Product { level, transposed, interleaving, input, output, queue, scratch } = product;
        let Interleaving { width, chunks } = interleaving;
        let (all_rings, all_steps) = (self.starts.rings(), self.scales.len());
        // Sums over steps start with their block's first panel, unless it never has one.
        if transposed || self.rings_with_panels() < all_rings {
            let len = if transposed { all_steps } else { all_rings };
            output[..chunks * len * width].fill(R::zero());
        }
        if interleaving.is_narrow::<R>() {
            // That kernel reads past a panel's end.
            let groups = self.starts.state.len();
            let room = PanelWorkspace::carve(&mut Arena::new(scratch), all_steps, groups);
            room.panel.fill(R::zero());
        }
        self.for_each_panel::<R>(
            level,
            scratch,
            &mut |Panel { rings, steps, is_first, values }| {
                let block = Block {
                    overwrite: !transposed && is_first,
                    ahead: values.as_ptr().addr(),
                    ..Block::new(rings.len(), steps.len(), values)
                };
                let by_ring = SlotRange { slots: rings, stride: all_rings };
                let by_step = SlotRange { slots: steps, stride: all_steps };
                let (from, to) = if transposed { (by_ring, by_step) } else { (by_step, by_ring) };
                let slots = Slots::cut(interleaving, width, (input, from), (&mut *output, to));
                block::apply_fetching(level, &block, transposed, slots, queue);
            },
        );
    }
}

/// The functions of some `steps` on one block of `rings`.
pub(crate) struct Panel<'a, R> {
    pub rings: Range<usize>,
    pub steps: Range<usize>,
    /// Whether these are the first steps that matter on those rings.
    pub is_first: bool,
    /// `[step][ring]`, and then unspecified numbers.
    pub values: &'a [R],
}

impl OrderTables<'_> {
    /// The rings on which any of the steps matter. They come first.
    pub fn rings_with_panels(&self) -> usize {
        GROUP * self.starts.step.partition_point(|&start| (start as usize) < self.scales.len())
    }

    /// Generates each panel for `visit`: by rising steps, and for the same steps towards the equator,
    /// where the terms are largest, so that they are added last.
    #[inline(never)]
    pub fn for_each_panel<R: Real>(
        &self,
        level: SimdLevel,
        scratch: &mut [u8],
        visit: &mut dyn FnMut(Panel<R>),
    ) {
        level.run(Generate { order: *self, scratch, visit });
    }
}

/// The arguments of [`OrderTables::for_each_panel`].
struct Generate<'a, R> {
    order: OrderTables<'a>,
    scratch: &'a mut [u8],
    visit: &'a mut dyn FnMut(Panel<R>),
}

impl<R: Real> WithSimd for Generate<'_, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, scratch, visit } = self;
        let (all_rings, all_steps) = (order.starts.rings(), order.scales.len());
        let PanelWorkspace { table, states, panel } =
            PanelWorkspace::carve(&mut Arena::new(scratch), all_steps, order.starts.state.len());
        let coefficients = table.fill(simd, order.scales);
        states.copy_from_slice(order.starts.state);
        let mut generator =
            Generator { order, coefficients, states, panel, rings: 0..0, steps: 0..0 };

        for first_step in (0..all_steps).step_by(STEPS) {
            for first_ring in (0..all_rings).step_by(BLOCK).rev() {
                let start = order.first_step(first_ring / GROUP);
                let steps = start.max(first_step)..all_steps.min(first_step + STEPS);
                if steps.is_empty() {
                    continue;
                }
                let rings = first_ring..all_rings.min(first_ring + BLOCK);
                (generator.rings, generator.steps) = (rings.clone(), steps.clone());
                for_ring_vectors(simd, rings.clone(), &mut generator);
                let is_first = steps.start == start;
                visit(Panel { rings, steps, is_first, values: generator.panel });
            }
        }
    }
}

/// Fills the panel with the functions of `steps` on `rings`, column-major.
struct Generator<'a, R> {
    order: OrderTables<'a>,
    coefficients: StepCoefficients<'a>,
    states: &'a mut [State],
    panel: &'a mut [R],
    rings: Range<usize>,
    steps: Range<usize>,
}

impl<R: Real, S: Simd> OnRingVectors<S> for Generator<'_, R> {
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let rings = self.order.rings;
        let height = self.rings.len();
        let mut lanes = RingVectors::<S, N>::load(simd, rings, self.states, first_ring);
        let coefficients = self.coefficients.pairs(rings.is_polar(first_ring), self.steps.clone());
        for ((slope, offset), columns) in coefficients.zip(self.panel.chunks_exact_mut(2 * height))
        {
            for k in 0..2 {
                let column =
                    &mut columns[k * height + first_ring - self.rings.start..][..N * S::F64_LANES];
                for (values, p) in column.chunks_exact_mut(S::F64_LANES).zip(lanes.current) {
                    without_subnormals::<R, S>(p).store_as(values);
                }
                lanes.step(simd, slope[k], offset[k]);
            }
        }
        lanes.store(self.states, first_ring);
    }
}

/// Rounds values that are bound for f32 to multiples of 2⁻⁶⁰, since subnormals are very slow.
#[inline(always)]
fn without_subnormals<R: Real, S: Simd>(values: Pack<f64, S>) -> Pack<f64, S> {
    // The last place of 2⁻⁸ is 2⁻⁶⁰.
    let offset = Pack::splat(values.simd, 1.0 / 256.0);
    if size_of::<R>() == size_of::<f32>() { values + offset - offset } else { values }
}
