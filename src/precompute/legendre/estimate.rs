//! Estimating the matrices of one order, without computing any entry.

use super::accuracy::Accuracy;
use crate::transforms::legendre::cost::MatrixShape;
use crate::transforms::legendre::cut::{PolarCut, count_leading};
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::transforms::legendre::stored::columns;

/// Groups of rings from which the area under the polar cut is estimated.
const SAMPLED_GROUPS: usize = 8;

// A butterfly of ten digits on an area of side s stores about
// ENTRIES_PER_SIDE s log2(1 + s / LEAF_SIDE) entries. These are fitted to the sizes of plans of
// degree 511 to 65535, which the section `legendre` of `make bench` lists.
const ENTRIES_PER_SIDE: f64 = 140.0;
const LEAF_SIDE: f64 = 150.0;
/// Rings beyond those that the degree needs add only leaves, of this many entries a ring.
const ENTRIES_PER_SPARE_RING: f64 = 40.0;
/// Ranks grow as the digits plus this.
const DIGITS_OFFSET: f64 = 5.0;

/// The bytes of an entry's share of the indices, and those of an order's records.
const INDEX_BYTES_PER_ENTRY: f64 = 0.25;
const BYTES_PER_ORDER: u64 = 512;

/// The estimated matrices of one order.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    /// With the entries that the polar cut leaves.
    pub computed: MatrixShape,
    /// With the entries that a butterfly stores.
    pub stored: MatrixShape,
    /// The bytes of one of those.
    entry_bytes: usize,
}

impl Estimate {
    /// `colatitude` bounds those of each group of the symmetric grid of `nlat` rings.
    pub fn new(
        lmax: usize,
        m: usize,
        nlat: usize,
        colatitude: &dyn Fn(usize) -> f64,
        cut: PolarCut,
        accuracy: Accuracy,
    ) -> Self {
        let groups = count_leading(Rings::groups(nlat), |group| {
            let (sine, cosine) = libm::sincos(colatitude(group));
            cut.keeps(lmax, m, sine, cosine)
        });
        let steps = columns(lmax, m);
        let kept = |sample: usize| {
            let group = (2 * sample + 1) * groups / (2 * SAMPLED_GROUPS);
            let (sine, cosine) = libm::sincos(colatitude(group));
            steps - count_leading(steps, |k| !cut.keeps(m + 2 * k + 1, m, sine, cosine))
        };
        let rings = groups * GROUP;
        let area = rings as f64 * (0..SAMPLED_GROUPS).map(kept).sum::<usize>() as f64
            / SAMPLED_GROUPS as f64;

        let digits = -libm::log10(accuracy.typical_error(rings, steps));
        let needed = ((lmax + 1) as f64 / nlat as f64).min(1.0);
        let side = libm::sqrt(needed * area);
        let spare_rings = (1.0 - needed) * rings as f64;
        let at_ten_digits = ENTRIES_PER_SIDE * side * libm::log2(1.0 + side / LEAF_SIDE)
            + ENTRIES_PER_SPARE_RING * spare_rings;
        let entries = at_ten_digits * (digits + DIGITS_OFFSET) / (10.0 + DIGITS_OFFSET);
        let computed = MatrixShape { rings, steps, entries: area };
        let stored = MatrixShape { entries: entries.min(area), ..computed };
        Self { computed, stored, entry_bytes: accuracy.precision.entry_bytes::<f64>() }
    }

    /// The bytes of the butterfly.
    pub fn bytes(&self) -> u64 {
        ((self.entry_bytes as f64 + INDEX_BYTES_PER_ENTRY) * self.stored.entries) as u64
            + BYTES_PER_ORDER
    }
}
