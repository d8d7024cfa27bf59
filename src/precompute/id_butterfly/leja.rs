//! The order in which the rows of a part are sampled.
//!
//! Leja points are chosen one at a time, each where the product of its distances from the earlier
//! ones is largest. Any first few are then good for interpolation, so pairs of different ranks share
//! a sequence, and a sample can grow without waste. The choice is lenient enough to repeat most rows
//! that the level before has read.

use core::ops::Range;
use std::vec::Vec;

use crate::Result;
use crate::kernels::linalg::id::mock_chebyshev;
use crate::support::heap;

/// Distances are taken in sin(this × x), for x from −1 to 1. That spreads the points more evenly than
/// polynomials would have them, as suits waves. This and the next two are empirical.
const STRETCH: f64 = 0.8;
/// A row that has been read is taken unless another's product is this many times its own.
const PREFERENCE: f64 = 4.0;
/// The candidates for each row of a sequence.
const CANDIDATES_PER_ROW: usize = 4;

/// Rows of a part, any first few of which stand for all of it.
pub(super) struct RowSequence {
    pub rows: Vec<usize>,
    /// For each, its place in the parent part's sequence, if it has one.
    pub origins: Vec<Option<usize>>,
}

struct Candidate {
    row: usize,
    origin: Option<usize>,
    /// Where it lies, from −2 to 2. On that interval products of distances neither grow nor decay.
    place: f64,
    /// The product of its distances from the rows taken so far.
    product: f64,
}

impl RowSequence {
    /// `len` of the rows in a longer `range`. `parent` is the sequence of the part that holds it,
    /// of which every pair has read the first `known`.
    pub fn new(range: &Range<usize>, len: usize, parent: &[usize], known: usize) -> Result<Self> {
        let candidate = |row: usize, origin| {
            let centred = 2.0 * (row - range.start) as f64 / (range.len() - 1) as f64 - 1.0;
            let place = 2.0 * libm::sin(STRETCH * centred) / libm::sin(STRETCH);
            Candidate { row, origin, place, product: 1.0 + place.abs() }
        };
        let mut spread = heap::filled(0, range.len().min(CANDIDATES_PER_ROW * len))?;
        mock_chebyshev(range.len(), &mut spread);
        let mut candidates = heap::with_capacity(spread.len() + parent.len())?;
        let inherited = parent.iter().enumerate().filter(|(_, row)| range.contains(row));
        candidates.extend(inherited.map(|(origin, &row)| candidate(row, Some(origin))));
        let others = spread.iter().map(|row| range.start + row).filter(|row| !parent.contains(row));
        candidates.extend(others.map(|row| candidate(row, None)));

        let mut own = Self { rows: heap::with_capacity(len)?, origins: heap::with_capacity(len)? };
        for step in 0..len {
            // A pair that comes this far has most likely come as far in its parents.
            let merit = |candidate: &Candidate| match candidate.origin {
                Some(origin) if origin < known.max(step) => PREFERENCE * candidate.product,
                _ => candidate.product,
            };
            let by_merit =
                |&a: &usize, &b: &usize| merit(&candidates[a]).total_cmp(&merit(&candidates[b]));
            let Some(best) = (0..candidates.len()).max_by(by_merit) else { break };
            let best = candidates.swap_remove(best);
            candidates
                .iter_mut()
                .for_each(|other| other.product *= (other.place - best.place).abs());
            own.rows.push(best.row);
            own.origins.push(best.origin);
        }
        Ok(own)
    }
}
