//! From one order's data on the rings to its coefficients: the transpose of synthesis.
//!
//! Each step's sum over rings is kept as a vector, and its lanes are added only at the end. Those
//! vectors would overflow the first-level cache, so the steps are taken a tile at a time.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::rings::GROUP;
use super::super::scales::{StepCoefficients, StepTable};
use super::super::sums::{KernelCall, Parts, RingSource, Term, restore_odd};
use super::lanes::{OnRingVectors, RingVectors, for_ring_vectors};
use super::order::{OrderTables, most_together, together};
use super::start::State;
use crate::Real;
use crate::kernels::simd::{MAX_LANES, Pack, PrefetchQueue, prefetch_line};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};

/// Steps in a tile: 24 KiB of complex sums with the widest vectors.
const TILE: usize = 96;

/// Steps in a tile of two fields: 16 KiB with AVX2.
const PAIRED_TILE: usize = 64;

struct AnalysisWorkspace<'a, const C: usize> {
    table: StepTable<'a>,
    /// The finished sums: `[field][step]`.
    terms: &'a mut [Term<C>],
    /// The running sums of a tile: `[field][step][part][lane]`.
    tile: &'a mut [f64],
    /// The rings' data, gathered once for all tiles: `[vector of rings][field][part][lane]`.
    data: &'a mut [f64],
    /// For each group, where the recurrence stood at the end of the last tile.
    states: &'a mut [State],
}

impl<'a, const C: usize> AnalysisWorkspace<'a, C> {
    /// For runs of the recurrence that serve 1 or 2 `fields`.
    #[inline(always)]
    fn carve(scratch: &mut impl Carve<'a>, steps: usize, groups: usize, fields: usize) -> Self {
        // No vector has more lanes of f64 than a group has rings.
        let reals = 2 * C * GROUP;
        Self {
            table: StepTable::carve(scratch, steps),
            terms: scratch.array(steps * fields),
            tile: scratch.array(TILE.min(steps * fields) * reals),
            data: scratch.array(groups * fields * reals),
            states: scratch.array(groups),
        }
    }
}

/// The scratch for an order of so many `steps` and `groups` of rings, with any instruction set.
pub(crate) fn scratch_size<const C: usize>(steps: usize, groups: usize) -> Size {
    measure(|tally| AnalysisWorkspace::<C>::carve(tally, steps, groups, most_together::<C>()))
}

/// The arguments of [`OrderKernel::analysis`](super::super::kernel::OrderKernel::analysis).
pub(crate) struct Analysis<'a, F, K> {
    pub order: &'a OrderTables<'a>,
    pub call: KernelCall<'a>,
    pub source: &'a K,
    pub coeffs: F,
}

impl<'c, T: Real, const C: usize, F, K> WithSimd for Analysis<'_, F, K>
where
    F: FnMut(usize) -> &'c mut [[T; C]],
    K: RingSource<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, call: KernelCall { fields, upcoming, scratch, .. }, source, mut coeffs } =
            self;
        let queue = PrefetchQueue::new(upcoming);
        let len = order.scales.len();
        let most = together::<S, C>();
        let AnalysisWorkspace::<C> { table, terms, tile, data, states } =
            AnalysisWorkspace::carve(&mut Arena::new(scratch), len, order.starts.step.len(), most);
        let coefficients = table.fill(simd, order.scales);
        let mut sums = TileState {
            order,
            coefficients,
            source,
            field: 0,
            steps: 0..0,
            tile,
            data,
            states,
            queue,
        };
        for field in (0..fields).step_by(most) {
            let count = most.min(fields - field);
            sums.field = field;
            if const { together::<S, C>() > 1 } && count > 1 {
                FieldSums::<K, C, 2>(&mut sums).sum_over_rings(simd, terms);
            } else {
                FieldSums::<K, C, 1>(&mut sums).sum_over_rings(simd, terms);
            }
            for (field, terms) in (field..field + count).zip(terms.chunks_exact_mut(len)) {
                order.scales.to_degrees(simd, terms, coeffs(field));
            }
        }
    }
}

/// Sets each total to the sum of one vector's lanes.
#[inline(always)]
fn add_lanes<S: Simd>(simd: S, vectors: &[f64], totals: &mut [f64]) {
    let lanes = S::F64_LANES;
    let whole = totals.len() / lanes * lanes;
    for (totals, vectors) in totals.chunks_exact_mut(lanes).zip(vectors.chunks_exact(lanes * lanes))
    {
        let mut rows = [Pack::zero(simd); MAX_LANES];
        for (row, vector) in rows.iter_mut().zip(vectors.chunks_exact(lanes)) {
            *row = Pack::load(simd, vector);
        }
        Pack::sum_each(rows).store(totals);
    }
    for (total, vector) in
        totals[whole..].iter_mut().zip(vectors[whole * lanes..].chunks_exact(lanes))
    {
        *total = Pack::load(simd, vector).sum();
    }
}

/// What the sums over one tile work with. The arrays are those of [`AnalysisWorkspace`].
struct TileState<'a, K> {
    order: &'a OrderTables<'a>,
    coefficients: StepCoefficients<'a>,
    source: &'a K,
    /// The first of the fields in this run of the recurrence.
    field: usize,
    /// The steps of the present tile.
    steps: Range<usize>,
    tile: &'a mut [f64],
    data: &'a mut [f64],
    states: &'a mut [State],
    queue: PrefetchQueue<'a>,
}

/// Sums over the rings for `F` fields at once.
struct FieldSums<'a, 'b, K, const C: usize, const F: usize>(&'a mut TileState<'b, K>);

impl<S: Simd, K: RingSource<C>, const C: usize, const F: usize> OnRingVectors<S>
    for FieldSums<'_, '_, K, C, F>
{
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let TileState { order, source, field, steps, data, states, .. } = &mut *self.0;
        let OrderTables { rings, starts, .. } = **order;
        let width = S::F64_LANES;
        let start = starts.step[first_ring / GROUP] as usize;
        let entering = start >= steps.start;

        let data = &mut data[2 * C * F * first_ring..][..2 * C * F * N * width];
        if entering {
            for (i, data) in data.chunks_exact_mut(2 * C * width).enumerate() {
                let (field, ring) = (*field + i % F, first_ring + i / F * width);
                let cosine = Pack::load(simd, &rings.cosine[ring..]);
                let parts = restore_odd(source.load(simd, field, ring), cosine);
                for (part, data) in parts.as_flattened().iter().zip(data.chunks_exact_mut(width)) {
                    part.store(data);
                }
                source.prefetch(field, ring, 1);
            }
        }
        let mut parts = [[[[Pack::zero(simd); C]; 2]; F]; N];
        let all = parts.as_flattened_mut().as_flattened_mut().as_flattened_mut();
        for (part, data) in all.iter_mut().zip(data.chunks_exact(width)) {
            *part = Pack::load(simd, data);
        }

        let entry = if entering { starts.state } else { &**states };
        let mut lanes = RingVectors::<S, N>::load(simd, rings, entry, first_ring);
        let polar = rings.is_polar(first_ring);
        let start = start.max(steps.start);
        if first_ring == 0 {
            self.accumulate::<S, N, true>(simd, &mut lanes, parts, polar, start);
        } else {
            self.accumulate::<S, N, false>(simd, &mut lanes, parts, polar, start);
        }
        lanes.store(self.0.states, first_ring);
    }
}

impl<K: RingSource<C>, const C: usize, const F: usize> FieldSums<'_, '_, K, C, F> {
    /// Sets `terms`, which is `[field][step]`, to the sums over all rings.
    #[inline(always)]
    fn sum_over_rings<S: Simd>(&mut self, simd: S, terms: &mut [Term<C>]) {
        let len = self.0.order.scales.len();
        let starts = self.0.order.starts.step;
        // The block on the equator starts first, and those nearer the pole later.
        let first = starts.first().map_or(len, |&start| len.min(start as usize));
        (0..F).for_each(|field| terms[field * len..][..first].fill([[0.0; C]; 2]));
        let mut groups = 0;
        let height = if F > 1 { PAIRED_TILE } else { TILE };
        for first_step in (first..len).step_by(height) {
            let steps = first_step..len.min(first_step + height);
            groups +=
                starts[groups..].iter().take_while(|&&start| (start as usize) < steps.end).count();
            self.0.steps = steps.clone();
            for_ring_vectors(simd, 0..groups * GROUP, self);
            for field in 0..F {
                let tile = &self.0.tile[field * steps.len() * 2 * C * S::F64_LANES..];
                let totals = &mut terms[field * len..][steps.clone()];
                add_lanes(simd, tile, totals.as_flattened_mut().as_flattened_mut());
            }
        }
    }

    /// Adds these rings to the tile's sums from step `start` on. The `FIRST` rings overwrite them.
    #[inline(always)]
    fn accumulate<S: Simd, const N: usize, const FIRST: bool>(
        &mut self,
        simd: S,
        lanes: &mut RingVectors<S, N>,
        parts: [[Parts<f64, S, C>; F]; N],
        polar: bool,
        start: usize,
    ) {
        let TileState { coefficients, steps, tile, queue, .. } = &mut *self.0;
        let step = 2 * C * S::F64_LANES;
        let (first, second) = tile.split_at_mut(steps.len() * step);
        let skipped = (start - steps.start) * step;
        let first = first[skipped..].chunks_exact_mut(2 * step);
        let iterations =
            coefficients.pairs(polar, start..steps.end).zip(queue.lines((steps.end - start) / 2));
        let mut second = second[(F - 1) * skipped..].chunks_exact_mut(2 * step);
        for (((slope, offset), upcoming), sums) in iterations.zip(first) {
            prefetch_line(upcoming);
            // Two steps share each load of the data, where it does not fit the registers.
            lanes.step(simd, slope[0], offset[0]);
            add_two_steps::<S, N, C, F, FIRST>(lanes, &parts, 0, sums);
            if F > 1
                && let Some(sums) = second.next()
            {
                add_two_steps::<S, N, C, F, FIRST>(lanes, &parts, F - 1, sums);
            }
            lanes.step(simd, slope[1], offset[1]);
        }
    }
}

/// Adds one `field`'s data, times p_{k-1} and p_k, to the running `sums` of those two steps.
#[inline(always)]
fn add_two_steps<S: Simd, const N: usize, const C: usize, const F: usize, const FIRST: bool>(
    lanes: &RingVectors<S, N>,
    parts: &[[Parts<f64, S, C>; F]; N],
    field: usize,
    sums: &mut [f64],
) {
    let simd = lanes.current[0].simd;
    let width = S::F64_LANES;
    for part in 0..2 * C {
        let slots = [part * width, (2 * C + part) * width];
        let mut pair = [Pack::zero(simd); 2];
        if !FIRST {
            pair = [Pack::load(simd, &sums[slots[0]..]), Pack::load(simd, &sums[slots[1]..])];
        }
        for (i, parts) in parts.iter().enumerate() {
            let data = parts[field].as_flattened()[part];
            pair =
                [lanes.before[i].mul_add(data, pair[0]), lanes.current[i].mul_add(data, pair[1])];
        }
        pair[0].store(&mut sums[slots[0]..]);
        pair[1].store(&mut sums[slots[1]..]);
    }
}
