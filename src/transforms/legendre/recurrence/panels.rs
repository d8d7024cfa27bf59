//! The recurrence for many fields: a small panel of functions is generated once, and every field
//! uses it in a block product. A term then costs two multiply-adds instead of three.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::batch::{self, Matrix};
use super::super::rings::{BLOCK, GROUP};
use super::Order;
use super::lanes::{Lanes, RingKernel, sweep};
use super::scales::{Lines, Scales};
use super::start::State;
use crate::kernels::block::{self, Block, Interleaving, OVERREAD, Product};
use crate::kernels::simd::Pack;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// Steps in a panel. With one chunk of the vectors, it fills the first-level cache.
const STEPS: usize = 64;

const fn panel_len<R>() -> usize {
    STEPS * BLOCK + OVERREAD / size_of::<R>()
}

pub(crate) fn scratch_size<R: Real, const C: usize>(
    level: SimdLevel,
    fields: usize,
    steps: usize,
    groups: usize,
) -> Size {
    batch::scratch_size::<R, C>(level, fields, groups * GROUP, steps)
        + Lines::size(steps)
        + Size::of::<State>(groups)
        + Size::of::<R>(panel_len::<R>())
}

impl<R: Real> Matrix<R> for Order<'_> {
    fn rows(&self) -> usize {
        self.starts.rings()
    }

    fn cosine(&self) -> &[f64] {
        &self.rings.cosine[..self.starts.rings()]
    }

    fn scales<'s>(&'s self, _: &mut Arena<'s>) -> Scales<'s> {
        self.scales
    }

    fn most_chunks(&self) -> usize {
        usize::MAX
    }

    fn multiply(&self, product: Product<R>) {
        product.level.run(Multiply { order: *self, product });
    }
}

struct Multiply<'a, 'b, R> {
    order: Order<'a>,
    product: Product<'a, 'b, R>,
}

impl<R: Real> WithSimd for Multiply<'_, '_, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self {
            order,
            product: Product { transposed, interleaving, input, output, backlog, scratch, .. },
        } = self;
        let Interleaving { width, chunks } = interleaving;
        let (all_rings, all_steps) = (order.starts.rings(), order.scales.len());
        let mut arena = Arena::new(scratch);
        let lines = Lines::new(simd, order.scales, &mut arena);
        let (states, panel) = (arena.take(order.starts.state.len()), arena.take(panel_len::<R>()));
        states.copy_from_slice(order.starts.state);
        panel.fill(R::zero());
        // Sums over steps start with their block's first panel, unless it never has one.
        if transposed || order.starts.step.last().is_some_and(|&start| start as usize >= all_steps)
        {
            output.fill(R::zero());
        }
        let mut generator = Generator { order, lines, states, panel, rings: 0..0, steps: 0..0 };

        for first_step in (0..all_steps).step_by(STEPS) {
            // Towards the equator, where the terms are largest, so that they are added last.
            for first_ring in (0..all_rings).step_by(BLOCK).rev() {
                let start = order.starts.step[first_ring / GROUP] as usize;
                let steps = start.max(first_step)..all_steps.min(first_step + STEPS);
                if steps.is_empty() {
                    continue;
                }
                let rings = first_ring..all_rings.min(first_ring + BLOCK);
                (generator.rings, generator.steps) = (rings.clone(), steps.clone());
                sweep(simd, rings.clone(), &mut generator);

                let values = &*generator.panel;
                let block = Block {
                    rows: rings.len(),
                    cols: steps.len(),
                    values,
                    slots: &[],
                    skeleton: &[],
                    overwrite: !transposed && steps.start == start,
                    ahead: values.as_ptr().addr(),
                };
                for chunk in 0..chunks {
                    let by_ring = (chunk * all_rings + rings.start) * width
                        ..(chunk * all_rings + rings.end) * width;
                    let by_step = (chunk * all_steps + steps.start) * width..;
                    if transposed {
                        block::multiply::<R, S, true>(
                            simd,
                            &block,
                            width,
                            &input[by_ring],
                            &mut output[by_step],
                            backlog,
                        );
                    } else {
                        block::multiply::<R, S, false>(
                            simd,
                            &block,
                            width,
                            &input[by_step],
                            &mut output[by_ring],
                            backlog,
                        );
                    }
                }
            }
        }
    }
}

/// Fills the panel with the functions of `steps` on `rings`, column-major.
struct Generator<'a, R> {
    order: Order<'a>,
    lines: Lines<'a>,
    states: &'a mut [State],
    panel: &'a mut [R],
    rings: Range<usize>,
    steps: Range<usize>,
}

impl<R: Real, S: Simd> RingKernel<S> for Generator<'_, R> {
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let (rings, height) = (self.order.rings, self.rings.len());
        let mut lanes = Lanes::<S, N>::load(simd, rings, self.states, first_ring);
        let lines = self.lines.pairs(rings.is_polar(first_ring), self.steps.clone());
        for ((slope, offset), columns) in lines.zip(self.panel.chunks_exact_mut(2 * height)) {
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
    let offset = Pack::splat(values.simd, 1.0 / 256.0);
    if size_of::<R>() == size_of::<f32>() { values + offset - offset } else { values }
}
