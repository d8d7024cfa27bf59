//! Which rows stand for a whole matrix.

use core::f64::consts::FRAC_PI_2;
use core::ops::Range;

use super::probe::PROBES;
use crate::kernels::random::part;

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

/// [`mock_chebyshev`], but a quarter of a large sample fills the first gaps at both ends, in geometric
/// steps. There are fewer `samples` than half of `n`.
pub(super) fn graded_chebyshev(n: usize, samples: &mut [usize]) {
    let graded = if samples.len() < 2 * PROBES { 0 } else { samples.len() / 8 };
    let mut filled = samples.len() - 2 * graded;
    mock_chebyshev(n, &mut samples[..filled]);
    for k in 0..graded {
        let mut row = power(samples[4], k, graded);
        while samples[..filled].contains(&row) {
            row += 1;
        }
        samples[filled..][..2].copy_from_slice(&[row, n - 1 - row]);
        filled += 2;
    }
    samples.sort_unstable();
}

/// The strata at each end that grow geometrically. Kernels such as Hilbert's change on every scale
/// there, in rows that equal strata would seldom draw.
const GRADED: usize = 6;

/// The rows that the probe with this `index` is drawn from. The strata tile `0..n`, for `n` of at
/// least twice the probes.
pub(super) fn probe_stratum(n: usize, index: usize) -> Range<usize> {
    let equal = PROBES - 2 * GRADED;
    let span = n / (equal + 2);
    let edge = |k: usize| k + power(span, k, GRADED) - 1;
    match (index, PROBES - 1 - index) {
        (k @ ..GRADED, _) => edge(k)..edge(k + 1),
        (_, k @ ..GRADED) => n - edge(k + 1)..n - edge(k),
        _ => part(&(edge(GRADED)..n - edge(GRADED)), index - GRADED, equal),
    }
}

/// `base` to the power `k / of`, rounded down. It is in f32, which a microcontroller has in hardware.
fn power(base: usize, k: usize, of: usize) -> usize {
    libm::powf(base as f32, k as f32 / of as f32) as usize
}
