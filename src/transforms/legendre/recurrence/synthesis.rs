//! From one order's coefficients to its sums on the rings.

use pulp::{Simd, WithSimd};

use super::super::rings::{GROUP, Rings};
use super::super::scales::{StepCoefficients, StepTable};
use super::super::sums::{KernelCall, Parts, RingSink, Term, restore_odd};
use super::lanes::{OnRingVectors, RingVectors, for_ring_vectors};
use super::order::{OrderTables, most_together, together};
use crate::Real;
use crate::kernels::simd::{Pack, PrefetchQueue, prefetch_line};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};

struct SynthesisWorkspace<'a, const C: usize> {
    table: StepTable<'a>,
    /// The weights by step of the first field in a run of the recurrence, and of any second.
    terms: [&'a mut [Term<C>]; 2],
    /// If there is a second field, the functions p_k on one group of rings: `[step][ring]`.
    kept: &'a mut [f64],
}

impl<'a, const C: usize> SynthesisWorkspace<'a, C> {
    /// For runs of the recurrence that serve 1 or 2 `fields`.
    #[inline(always)]
    fn carve(scratch: &mut impl Carve<'a>, steps: usize, fields: usize) -> Self {
        let second_steps = steps * (fields - 1);
        Self {
            table: StepTable::carve(scratch, steps),
            terms: [scratch.array(steps), scratch.array(second_steps)],
            kept: scratch.array(second_steps * GROUP),
        }
    }
}

/// The scratch for an order of so many `steps`, with any instruction set.
pub(crate) fn scratch_size<const C: usize>(steps: usize) -> Size {
    measure(|tally| SynthesisWorkspace::<C>::carve(tally, steps, most_together::<C>()))
}

/// The arguments of [`OrderKernel::synthesis`](super::super::kernel::OrderKernel::synthesis).
pub(crate) struct Synthesis<'a, F, K> {
    pub order: &'a OrderTables<'a>,
    pub call: KernelCall<'a>,
    pub coeffs: F,
    pub sink: &'a mut K,
}

impl<'c, T: Real, const C: usize, F, K> WithSimd for Synthesis<'_, F, K>
where
    F: Fn(usize) -> &'c [[T; C]],
    K: RingSink<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, call: KernelCall { fields, upcoming, scratch, .. }, coeffs, sink } = self;
        let queue = &mut PrefetchQueue::new(upcoming);
        let SynthesisWorkspace { table, terms: [first, second], kept } = SynthesisWorkspace::carve(
            &mut Arena::new(scratch),
            order.scales.len(),
            together::<S, C>(),
        );
        let coefficients = table.fill(simd, order.scales);
        let rings = 0..order.starts.rings();
        for field in (0..fields).step_by(together::<S, C>()) {
            order.scales.to_steps(simd, coeffs(field), first);
            if const { together::<S, C>() > 1 } && field + 1 < fields {
                order.scales.to_steps(simd, coeffs(field + 1), second);
                let terms = [&*first, second];
                for_ring_vectors(
                    simd,
                    rings.clone(),
                    &mut FieldSums { order, coefficients, terms, kept, field, sink, queue },
                );
            } else {
                let terms = [&*first];
                for_ring_vectors(
                    simd,
                    rings.clone(),
                    &mut FieldSums { order, coefficients, terms, kept, field, sink, queue },
                );
            }
        }
    }
}

/// Sums over the steps for `F` fields from number `field` on, and gives the sums to `sink`.
struct FieldSums<'a, 'b, K, const C: usize, const F: usize> {
    order: &'a OrderTables<'a>,
    coefficients: StepCoefficients<'a>,
    terms: [&'a [Term<C>]; F],
    kept: &'a mut [f64],
    field: usize,
    sink: &'a mut K,
    queue: &'a mut PrefetchQueue<'b>,
}

impl<S: Simd, K: RingSink<C>, const C: usize, const F: usize> OnRingVectors<S>
    for FieldSums<'_, '_, K, C, F>
{
    // Each vector takes three registers for the recurrence and two for each component's sums.
    const MOST: usize = if S::REGISTER_COUNT >= 32 { 4 } else { 2 };

    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let OrderTables { rings, scales, starts } = *self.order;
        let steps = self.order.first_step(first_ring / GROUP)..scales.len();
        let mut lanes = RingVectors::<S, N>::load(simd, rings, starts.state, first_ring);
        let mut sums = [[[Pack::zero(simd); C]; 2]; N];

        let terms = self.terms[0][steps.clone()].as_chunks::<2>().0;
        let kept = bytemuck::cast_slice_mut::<_, S::f64s>(self.kept).as_chunks_mut::<N>().0;
        let kept = &mut kept.as_chunks_mut::<2>().0[..(F - 1) * terms.len()];
        let iterations =
            self.coefficients.pairs(rings.is_polar(first_ring), steps.clone()).zip(terms);
        let iterations = iterations.zip(self.queue.lines(terms.len())).enumerate();
        for (iteration, (((slope, offset), terms), upcoming)) in iterations {
            prefetch_line(upcoming);
            for k in 0..2 {
                add_step(simd, &mut sums, lanes.current, terms[k]);
                if F > 1 {
                    kept[iteration][k]
                        .iter_mut()
                        .zip(lanes.current)
                        .for_each(|(kept, p)| *kept = p.raw);
                }
                lanes.step(simd, slope[k], offset[k]);
            }
        }
        finish(simd, &sums, rings, self.field, first_ring, self.sink);

        // Two fields' sums do not fit the registers, so the second reads what the first has kept.
        if F > 1 {
            let mut sums = [[[Pack::zero(simd); C]; 2]; N];
            for (kept, terms) in kept.iter().zip(self.terms[F - 1][steps].as_chunks::<2>().0) {
                for k in 0..2 {
                    let mut functions = [Pack::zero(simd); N];
                    functions.iter_mut().zip(kept[k]).for_each(|(p, kept)| p.raw = kept);
                    add_step(simd, &mut sums, functions, terms[k]);
                }
            }
            finish(simd, &sums, rings, self.field + 1, first_ring, self.sink);
        }
    }
}

/// Adds one step's `functions`, times its `term`, to the `sums` on `N` vectors of rings.
#[inline(always)]
fn add_step<S: Simd, const N: usize, const C: usize>(
    simd: S,
    sums: &mut [Parts<f64, S, C>; N],
    functions: [Pack<f64, S>; N],
    term: Term<C>,
) {
    for (part, &term) in term.as_flattened().iter().enumerate() {
        let term = Pack::splat(simd, term);
        for (sums, p) in sums.iter_mut().zip(functions) {
            let sum = &mut sums.as_flattened_mut()[part];
            *sum = p.mul_add(term, *sum);
        }
    }
}

/// Gives `sink` the finished `sums` on up to four vectors of rings from `first_ring` on.
#[inline(always)]
fn finish<S: Simd, const C: usize>(
    simd: S,
    sums: &[Parts<f64, S, C>],
    rings: Rings,
    field: usize,
    first_ring: usize,
    sink: &mut impl RingSink<C>,
) {
    // Spelled out, because the sums stay in registers only if every index is a constant.
    store(simd, sums.first(), rings, field, first_ring, sink);
    store(simd, sums.get(1), rings, field, first_ring + S::F64_LANES, sink);
    store(simd, sums.get(2), rings, field, first_ring + 2 * S::F64_LANES, sink);
    store(simd, sums.get(3), rings, field, first_ring + 3 * S::F64_LANES, sink);
}

#[inline(always)]
fn store<S: Simd, const C: usize>(
    simd: S,
    sums: Option<&Parts<f64, S, C>>,
    rings: Rings,
    field: usize,
    ring: usize,
    sink: &mut impl RingSink<C>,
) {
    if let Some(&parts) = sums {
        sink.store(field, ring, restore_odd(parts, Pack::load(simd, &rings.cosine[ring..])));
    }
}
