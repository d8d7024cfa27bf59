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
