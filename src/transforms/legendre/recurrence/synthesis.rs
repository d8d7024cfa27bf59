//! From one order's coefficients to its sums on the rings.

use pulp::{Simd, WithSimd};

use super::super::rings::GROUP;
use super::super::{RingSink, Term, restore_odd};
use super::Order;
use super::lanes::{Lanes, RingKernel, sweep};
use super::scales::Lines;
use crate::Real;
use crate::kernels::simd::Pack;
use crate::support::arena::Arena;
use crate::support::size::Size;

pub(crate) fn scratch_size<const C: usize>(steps: usize) -> Size {
    Lines::size(steps) + Size::of::<Term<C>>(steps)
}

pub(crate) struct Synthesis<'a, F, K> {
    pub order: Order<'a>,
    pub fields: usize,
    pub coeffs: F,
    pub sink: &'a mut K,
    pub scratch: &'a mut [u8],
}

impl<'c, T: Real, const C: usize, F, K> WithSimd for Synthesis<'_, F, K>
where
    F: Fn(usize) -> &'c [[T; C]],
    K: RingSink<C>,
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, fields, coeffs, sink, scratch } = self;
        let mut arena = Arena::new(scratch);
        let lines = Lines::new(order.scales, &mut arena);
        let terms = arena.take(order.scales.len());
        for field in 0..fields {
            order.scales.to_steps(coeffs(field), terms);
            sweep(simd, 0..order.starts.rings(), &mut Kernel { order, lines, terms, field, sink });
        }
    }
}

struct Kernel<'a, K, const C: usize> {
    order: Order<'a>,
    lines: Lines<'a>,
    terms: &'a [Term<C>],
    field: usize,
    sink: &'a mut K,
}

impl<S: Simd, K: RingSink<C>, const C: usize> RingKernel<S> for Kernel<'_, K, C> {
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let Order { rings, scales, starts } = self.order;
        let steps = starts.step[first_ring / GROUP] as usize..scales.len();
        let mut lanes = Lanes::<S, N>::load(simd, rings, starts.state, first_ring);
        let mut sums = [[[Pack::zero(simd); C]; 2]; N];

        let terms = self.terms[steps.clone()].as_chunks::<2>().0;
        for ((slope, offset), terms) in
            self.lines.pairs(rings.is_polar(first_ring), steps).zip(terms)
        {
            for k in 0..2 {
                for (part, &term) in terms[k].as_flattened().iter().enumerate() {
                    let term = Pack::splat(simd, term);
                    for (sums, p) in sums.iter_mut().zip(lanes.current) {
                        let sum = &mut sums.as_flattened_mut()[part];
                        *sum = p.mul_add(term, *sum);
                    }
                }
                lanes.step(simd, slope[k], offset[k]);
            }
        }

        for (i, &parts) in sums.iter().enumerate() {
            let ring = first_ring + i * S::F64_LANES;
            self.sink.store(
                self.field,
                ring,
                restore_odd(parts, Pack::load(simd, &rings.cosine[ring..])),
            );
        }
    }
}
