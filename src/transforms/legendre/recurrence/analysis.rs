//! From one order's data on the rings to its coefficients: the transpose of synthesis.
//!
//! Each step's sum over rings is kept as a vector, and its lanes are added only at the end. Those
//! vectors would overflow the first-level cache, so the steps are taken a tile at a time.

use core::ops::Range;

use num_complex::Complex;
use pulp::Simd;

use super::super::rings::GROUP;
use super::lanes::{Lanes, RingKernel, sweep};
use super::scales::Lines;
use super::start::State;
use super::{Order, RingSource};
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::size::Size;

/// Steps in a tile: 24 KiB of sums with the widest vectors.
const TILE: usize = 96;

/// Scratch for orders of up to a given number of steps and groups.
pub(crate) struct Analysis<'a> {
    lines: Lines<'a>,
    terms: &'a mut [[f64; 4]],
    /// Zero between tiles.
    tile: &'a mut [f64],
    data: &'a mut [f64],
    states: &'a mut [State],
}

impl<'a> Analysis<'a> {
    pub fn size(steps: usize, groups: usize) -> Size {
        Lines::size(steps)
            + Size::of::<[f64; 4]>(steps)
            + Size::of::<f64>(steps.min(TILE) * 4 * GROUP)
            + Size::of::<f64>(groups * 4 * GROUP)
            + Size::of::<State>(groups)
    }

    pub fn new(steps: usize, groups: usize, arena: &mut Arena<'a>) -> Self {
        let analysis = Self {
            lines: Lines::new(steps, arena),
            terms: arena.take(steps),
            tile: arena.take(steps.min(TILE) * 4 * GROUP),
            data: arena.take(groups * 4 * GROUP),
            states: arena.take(groups),
        };
        analysis.tile.fill(0.0);
        analysis
    }

    /// Writes `coeffs`, which run from degree m up, from the rings that the cut leaves.
    #[inline(always)]
    pub fn run<T: Real, S: Simd>(
        &mut self,
        simd: S,
        order: Order,
        source: &impl RingSource,
        coeffs: &mut [Complex<T>],
    ) {
        self.lines.set(order.scales);
        let mut groups = 0;
        for first_step in (0..order.scales.len()).step_by(TILE) {
            let steps = first_step..order.scales.len().min(first_step + TILE);
            // Blocks nearer the pole start later.
            let waiting = order.starts.step[groups..].iter();
            groups += waiting.take_while(|&&start| (start as usize) < steps.end).count();
            let mut kernel = Kernel { order, source, steps: steps.clone(), scratch: self };
            sweep(simd, groups * GROUP, &mut kernel);
            self.finish_tile(simd, steps);
        }
        order.scales.to_degrees(self.terms, coeffs);
    }

    #[inline(always)]
    fn finish_tile<S: Simd>(&mut self, simd: S, steps: Range<usize>) {
        let lanes = S::F64_LANES;
        let totals = self.terms[steps].as_flattened_mut().chunks_exact_mut(lanes);
        for (totals, sums) in totals.zip(self.tile.chunks_exact_mut(lanes * lanes)) {
            let mut rows = [Pack::zero(simd); MAX_LANES];
            for (row, sum) in rows.iter_mut().zip(sums.chunks_exact_mut(lanes)) {
                *row = Pack::load(simd, sum);
                Pack::zero(simd).store(sum);
            }
            Pack::sum_each(rows).store(totals);
        }
    }
}

struct Kernel<'a, 'b, K> {
    order: Order<'a>,
    source: &'a K,
    steps: Range<usize>,
    scratch: &'a mut Analysis<'b>,
}

impl<S: Simd, K: RingSource> RingKernel<S> for Kernel<'_, '_, K> {
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let Order { rings, starts, .. } = self.order;
        let Analysis { lines, tile, data, states, .. } = self.scratch;
        let width = S::F64_LANES;
        let start = starts.step[first_ring / GROUP] as usize;
        let steps = start.max(self.steps.start)..self.steps.end;
        let entering = start >= self.steps.start;

        let data = &mut data[4 * first_ring..][..4 * N * width];
        if entering {
            for (i, data) in data.chunks_exact_mut(4 * width).enumerate() {
                let ring = first_ring + i * width;
                let x = Pack::load(simd, &rings.cosine[ring..]);
                let [even_re, even_im, odd_re, odd_im] = self.source.load(simd, ring);
                let parts = [even_re, even_im, odd_re * x, odd_im * x];
                for (part, data) in parts.iter().zip(data.chunks_exact_mut(width)) {
                    part.store(data);
                }
                self.source.prefetch_next(ring);
            }
        }
        let mut parts = [[Pack::zero(simd); 4]; N];
        for (part, data) in parts.as_flattened_mut().iter_mut().zip(data.chunks_exact(width)) {
            *part = Pack::load(simd, data);
        }
        let entry = if entering { starts.state } else { &**states };
        let mut lanes = Lanes::<S, N>::load(simd, rings, entry, first_ring);

        let tile = tile[(steps.start - self.steps.start) * 4 * width..].chunks_exact_mut(8 * width);
        for ((slope, offset), sums) in lines.pairs(rings.is_polar(first_ring), steps).zip(tile) {
            for k in 0..2 {
                for part in 0..4 {
                    let slot = &mut sums[(4 * k + part) * width..];
                    let mut sum = Pack::load(simd, slot);
                    for (parts, p) in parts.iter().zip(lanes.current) {
                        sum = p.mul_add(parts[part], sum);
                    }
                    sum.store(slot);
                }
                lanes.step(simd, slope[k], offset[k]);
            }
        }
        lanes.store(states, first_ring);
    }
}
