//! Which rows stand for a whole matrix.

use core::f64::consts::FRAC_PI_2;

/// Fills `samples` with distinct ascending indices below `n`, of which there must be enough.
///
/// They are the nearest to Chebyshev's extreme points, pushed inwards where those would coincide
/// (Boyd and Xu 2009).
pub(crate) fn mock_chebyshev(n: usize, samples: &mut [usize]) {
    let count = samples.len();
    debug_assert!(count <= n);
    for i in 0..count / 2 {
        let sine = libm::sin(FRAC_PI_2 * i as f64 / (count - 1) as f64);
        // The points are convex in i, so they part for good once they have passed i.
        let index = ((sine * sine * (n - 1) as f64 + 0.5) as usize).max(i);
        (samples[i], samples[count - 1 - i]) = (index, n - 1 - index);
    }
    if count % 2 == 1 {
        samples[count / 2] = n / 2;
    }
}

/// A stream of seeded choices (SplitMix64: Steele, Lea and Flood 2014).
pub(super) struct Choices(pub u64);

impl Choices {
    /// One index from part number `part` of `0..n`, cut into `parts` that are not empty.
    pub fn in_part(&mut self, n: usize, part: usize, parts: usize) -> usize {
        let [start, end] = [part, part + 1].map(|edge| n as u64 * edge as u64 / parts as u64);
        start as usize + self.below((end - start) as usize)
    }

    /// One index below `n`, which is at most 2³².
    pub fn below(&mut self, n: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((z >> 32) * n as u64) >> 32) as usize
    }
}
