//! Seeded random numbers, so that a build can be repeated bit for bit.

use core::ops::Range;

use crate::Scalar;
use crate::kernels::simd::Vectorised;

/// SplitMix64 (Steele, Lea and Flood, 2014).
#[derive(Clone)]
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// An independent generator for task number `label`, whichever thread runs it.
    pub fn fork(&self, label: usize) -> Self {
        Self(self.clone().bits() ^ Self(!(label as u64)).bits())
    }

    /// The next 64 random bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// Uniform on [0, 1).
    pub fn uniform(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A uniform index in a `range` that is not empty.
    pub fn within(&mut self, range: Range<usize>) -> usize {
        range.start + ((u128::from(self.bits()) * range.len() as u128) >> 64) as usize
    }

    /// A value whose real part, and any imaginary part, is standard normal (Box and Muller, 1958).
    pub fn normal<T: Scalar>(&mut self) -> T {
        let radius = libm::sqrt(-2.0 * libm::log(1.0 - self.uniform()));
        let (sin, cos) = libm::sincos(core::f64::consts::TAU * self.uniform());
        T::from_parts(T::Real::from_f64(radius * cos), T::Real::from_f64(radius * sin))
    }

    /// One index from each of `count` equal parts of `range`, in rising order; all, if it has fewer.
    pub fn stratified(
        &mut self,
        range: Range<usize>,
        count: usize,
    ) -> impl ExactSizeIterator<Item = usize> {
        let count = count.min(range.len());
        (0..count).map(move |index| self.within(part(&range, index, count)))
    }
}

/// Part number `index` of a `range` cut into `count` nearly equal parts. Doubling `count` halves
/// each part, so the parts form a binary tree.
pub(crate) fn part(range: &Range<usize>, index: usize, count: usize) -> Range<usize> {
    let edge = |i: usize| range.start + (range.len() as u64 * i as u64 / count as u64) as usize;
    edge(index)..edge(index + 1)
}
