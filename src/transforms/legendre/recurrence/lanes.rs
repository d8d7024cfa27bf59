//! The recurrence on a few vectors of rings, held in registers.

use core::ops::Range;

use pulp::Simd;

use super::super::rings::{GROUP, Rings};
use super::start::State;
use crate::kernels::simd::Pack;

/// The state of the recurrence on `N` consecutive vectors of rings.
pub(super) struct RingVectors<S: Simd, const N: usize> {
    /// See [`Rings::variable`].
    variable: [Pack<f64, S>; N],
    /// p_{k-1}.
    pub before: [Pack<f64, S>; N],
    /// p_k.
    pub current: [Pack<f64, S>; N],
}

impl<S: Simd, const N: usize> RingVectors<S, N> {
    /// Resumes from `states`, which has one for each group of all rings.
    #[inline(always)]
    pub fn load(simd: S, rings: Rings, states: &[State], first_ring: usize) -> Self {
        let zero = [Pack::zero(simd); N];
        let mut lanes = Self { variable: zero, before: zero, current: zero };
        for i in 0..N {
            let ring = first_ring + i * S::F64_LANES;
            let [before, current] = &states[ring / GROUP];
            lanes.variable[i] = Pack::load(simd, &rings.variable[ring..]);
            lanes.before[i] = Pack::load(simd, &before[ring % GROUP..]);
            lanes.current[i] = Pack::load(simd, &current[ring % GROUP..]);
        }
        lanes
    }

    /// The reverse of [`Self::load`].
    #[inline(always)]
    pub fn store(&self, states: &mut [State], first_ring: usize) {
        for i in 0..N {
            let ring = first_ring + i * S::F64_LANES;
            let [before, current] = &mut states[ring / GROUP];
            self.before[i].store(&mut before[ring % GROUP..]);
            self.current[i].store(&mut current[ring % GROUP..]);
        }
    }

    /// Advances k by one: p_{k+1} = (slope variable + offset) p_k - p_{k-1}.
    #[inline(always)]
    pub fn step(&mut self, simd: S, slope: f64, offset: f64) {
        let (slope, offset) = (Pack::splat(simd, slope), Pack::splat(simd, offset));
        for i in 0..N {
            let next =
                self.variable[i].mul_add(slope, offset).mul_add(self.current[i], -self.before[i]);
            self.before[i] = self.current[i];
            self.current[i] = next;
        }
    }
}

/// A kernel that holds a few vectors of rings in registers.
pub(super) trait OnRingVectors<S: Simd> {
    /// The most vectors at once: 2 or 4.
    const MOST: usize = 4;

    /// Works on the `N` vectors from `first_ring` on.
    fn run<const N: usize>(&mut self, simd: S, first_ring: usize);
}

/// Covers `rings`, a whole number of groups, with as many vectors at once as the kernel takes.
#[inline(always)]
pub(super) fn for_ring_vectors<S: Simd, K: OnRingVectors<S>>(
    simd: S,
    rings: Range<usize>,
    kernel: &mut K,
) {
    let most = if S::F64_LANES == 1 { 2 } else { K::MOST };
    let ragged = most * S::F64_LANES > GROUP;
    for ring in rings.clone().step_by(most * S::F64_LANES) {
        match if ragged { most.min((rings.end - ring) / S::F64_LANES) } else { most } {
            1 if S::F64_LANES == GROUP => kernel.run::<1>(simd, ring),
            2 => kernel.run::<2>(simd, ring),
            3 if S::F64_LANES == GROUP => kernel.run::<3>(simd, ring),
            _ => kernel.run::<4>(simd, ring),
        }
    }
}
