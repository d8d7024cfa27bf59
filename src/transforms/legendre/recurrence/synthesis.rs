//! From one order's coefficients to its sums on the rings.

use num_complex::Complex;
use pulp::Simd;

use super::super::rings::GROUP;
use super::lanes::{Lanes, RingKernel, sweep};
use super::scales::Lines;
use super::{Order, RingSink};
use crate::Real;
use crate::kernels::simd::Pack;
use crate::support::arena::Arena;
use crate::support::size::Size;

/// Scratch for orders of up to a given number of steps.
pub(crate) struct Synthesis<'a> {
    lines: Lines<'a>,
    terms: &'a mut [[f64; 4]],
}

impl<'a> Synthesis<'a> {
    pub fn size(steps: usize) -> Size {
        Lines::size(steps) + Size::of::<[f64; 4]>(steps)
    }

    pub fn new(steps: usize, arena: &mut Arena<'a>) -> Self {
        Self { lines: Lines::new(steps, arena), terms: arena.take(steps) }
    }

    /// Sums `coeffs`, which run from degree m up, on every ring that the cut leaves.
    #[inline(always)]
    pub fn run<T: Real, S: Simd>(
        &mut self,
        simd: S,
        order: Order,
        coeffs: &[Complex<T>],
        sink: &mut impl RingSink,
    ) {
        self.lines.set(order.scales);
        order.scales.to_steps(coeffs, self.terms);
        let mut kernel = Kernel { order, lines: &self.lines, terms: self.terms, sink };
        sweep(simd, order.starts.rings(), &mut kernel);
    }
}

struct Kernel<'a, K> {
    order: Order<'a>,
    lines: &'a Lines<'a>,
    terms: &'a [[f64; 4]],
    sink: &'a mut K,
}

impl<S: Simd, K: RingSink> RingKernel<S> for Kernel<'_, K> {
    #[inline(always)]
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize) {
        let Order { rings, scales, starts } = self.order;
        let steps = starts.step[first_ring / GROUP] as usize..scales.len();
        let mut lanes = Lanes::<S, N>::load(simd, rings, starts.state, first_ring);
        let mut sums = [[Pack::zero(simd); 4]; N];

        let terms = self.terms[steps.clone()].as_chunks::<2>().0;
        for ((slope, offset), terms) in
            self.lines.pairs(rings.is_polar(first_ring), steps).zip(terms)
        {
            for k in 0..2 {
                for (part, &term) in terms[k].iter().enumerate() {
                    let term = Pack::splat(simd, term);
                    for (sum, p) in sums.iter_mut().zip(lanes.current) {
                        sum[part] = p.mul_add(term, sum[part]);
                    }
                }
                lanes.step(simd, slope[k], offset[k]);
            }
        }

        for (i, &[even_re, even_im, odd_re, odd_im]) in sums.iter().enumerate() {
            let ring = first_ring + i * S::F64_LANES;
            let x = Pack::load(simd, &rings.cosine[ring..]);
            self.sink.store(ring, [even_re, even_im, odd_re * x, odd_im * x]);
        }
    }
}
