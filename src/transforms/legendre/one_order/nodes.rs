//! Values on all the Gauss nodes, seen as even and odd parts on the northern ones.

use pulp::Simd;

use super::super::differences::Differences;
use super::super::rings::Rings;
use super::super::sums::{Parts, RingSink, RingSource};
use crate::Real;
use crate::kernels::simd::Pack;

/// Where synthesis writes: `values` is `[field][node]`, with `nodes` nodes from north to south.
pub(super) struct NodeSink<'a, T> {
    pub nodes: usize,
    pub values: &'a mut [T],
}

/// Where analysis reads: `values` is as in a [`NodeSink`], and `weights` has the Gauss weight of
/// each pair of rings.
pub(super) struct NodeSource<'a, T, W> {
    pub nodes: usize,
    pub weights: &'a [W],
    pub values: &'a [T],
}

impl<T: Real> RingSink<1> for NodeSink<'_, T> {
    #[inline(always)]
    fn store<R: Real, S: Simd>(
        &mut self,
        field: usize,
        ring: usize,
        [[even], [odd]]: Parts<R, S, 1>,
    ) {
        let values = &mut self.values[field * self.nodes..][..self.nodes];
        let halves = [even + odd, even - odd];
        for lane in 0..Pack::<R, S>::LANES {
            for (place, half) in Rings::places(self.nodes, ring + lane).into_iter().zip(&halves) {
                if let Some(place) = place {
                    values[place] = half.lanes()[lane].convert();
                }
            }
        }
    }
}

impl<T: Real, W: Real> RingSource<1> for NodeSource<'_, T, W> {
    #[inline(always)]
    fn load<R: Real, S: Simd>(&self, simd: S, field: usize, ring: usize) -> Parts<R, S, 1> {
        let values = &self.values[field * self.nodes..][..self.nodes];
        let mut halves = [Pack::<R, S>::zero(simd); 2];
        for lane in 0..Pack::<R, S>::LANES {
            for (place, half) in Rings::places(self.nodes, ring + lane).into_iter().zip(&mut halves)
            {
                half.lanes_mut()[lane] = place.map_or(R::zero(), |place| values[place].convert());
            }
        }
        // λ_lm² integrates to 1/2π over cos θ.
        let weights = &self.weights[ring..];
        let weight = Pack::load_from(simd, weights) * Pack::splat(simd, R::TAU());
        let [north, south] = halves;
        [[weight * (north + south)], [weight * (north - south)]]
    }
}

/// Synthesis of every field in `coeffs`, on the rings of `sums` alone.
pub(super) fn overwrite_synthesis<R: Real, T: Real>(
    sums: &Differences<R>,
    coeffs: &[T],
    values: &mut [T],
) {
    let nodes = sums.lmax + 1;
    for (field, coeffs) in coeffs.as_chunks().0.chunks(nodes - sums.m).enumerate() {
        sums.synthesis(field, coeffs, &mut NodeSink { nodes, values });
    }
}

/// Adds the share of the rings of `sums` to the analysis of every field in `values`.
pub(super) fn add_analysis<R: Real, T: Real>(
    sums: &Differences<R>,
    weights: &[R],
    values: &[T],
    coeffs: &mut [T],
) {
    let nodes = sums.lmax + 1;
    for (field, coeffs) in coeffs.as_chunks_mut().0.chunks_mut(nodes - sums.m).enumerate() {
        sums.analysis(field, &NodeSource { nodes, weights, values }, coeffs);
    }
}
