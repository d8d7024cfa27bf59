//! Pairing rings with their mirror images, from the equator to the poles.
//!
//! The Legendre stage sees a symmetric grid. A ring without an image takes the place of a whole pair.

use super::grid::Geometry;
use crate::transforms::legendre::cut::count_leading;
use crate::transforms::legendre::rings::BLOCK;

/// Colatitudes that were mirrored in floating point differ by no more than this, in radians.
const MIRROR_TOLERANCE: f64 = 1e-15;

/// The most that lmax Δθ may be within a block, whose rings [share an exponent].
///
/// [share an exponent]: crate::transforms::legendre::recurrence::start
const WIDEST_BLOCK: f64 = 300.0;

/// A block that starts farther than this from the pole, in radians, works from cos²θ.
const EQUATORIAL_FROM: f64 = 0.9;

/// cos²θ rounds a smaller θ away, so a ring this near the pole starts a block of its own.
const NEAR_POLE: f64 = 0.01;

/// A ring and its mirror image, as the grid has them.
#[derive(Clone, Copy)]
pub(crate) struct Pairing {
    /// The row of either ring.
    pub row: usize,
    /// Where its northern and its southern ring start in a field. Padding has neither.
    pub starts: [Option<usize>; 2],
    /// The angle from the nearer pole, in radians; see [`Geometry::polar_distance`].
    pub polar_distance: f64,
}

impl Geometry<'_> {
    /// Each pair from the equator on, with padding wherever a block must end early.
    pub fn pairings(&self, lmax: usize) -> impl Iterator<Item = Pairing> {
        let mut pairs = self.unpadded_pairings().peekable();
        let mut count = 0;
        let mut block_start = 0.0;
        let mut last = None::<Pairing>;
        core::iter::from_fn(move || {
            let distance = pairs.peek()?.polar_distance;
            if count % BLOCK == 0 {
                block_start = distance;
            }
            count += 1;
            let too_wide = lmax as f64 * (block_start - distance) > WIDEST_BLOCK;
            let too_polar = 0.0 < distance && distance < NEAR_POLE && block_start > EQUATORIAL_FROM;
            if too_wide || too_polar {
                return last.map(|pairing| Pairing { starts: [None; 2], ..pairing });
            }
            last = pairs.next();
            last
        })
    }

    /// Walks outward on both sides of the equator, always taking the ring that is nearer to it.
    fn unpadded_pairings(&self) -> impl Iterator<Item = Pairing> {
        let middle = count_leading(self.nlat, |row| self.precedes_equator(row));
        // The edges of the rows taken so far, before and after the equator, in rows and in points.
        let mut rows = [middle; 2];
        let mut starts = [self.points_before(middle); 2];
        core::iter::from_fn(move || {
            let next = [rows[0].checked_sub(1), Some(rows[1]).filter(|&row| row < self.nlat)];
            let [early, late] = next.map(|row| row.map_or(-1.0, |row| self.polar_distance(row)));
            let is_pair = matches!(next, [Some(a), Some(b)] if (early - late).abs() <= MIRROR_TOLERANCE && self.are_alike([a, b]));
            let row = next[usize::from(!is_pair && late > early)]?;
            let mut found = [None; 2];
            if is_pair || early >= late {
                rows[0] -= 1;
                starts[0] -= self.points(rows[0]);
                found[0] = Some(starts[0]);
            }
            if is_pair || late > early {
                found[1] = Some(starts[1]);
                starts[1] += self.points(rows[1]);
                rows[1] += 1;
            }
            if self.is_south_first() {
                found.reverse();
            }
            Some(Pairing { row, starts: found, polar_distance: early.max(late) })
        })
    }

    /// The points before a `row`.
    pub fn points_before(&self, row: usize) -> usize {
        if self.is_uniform { row * self.nlon } else { (0..row).map(|row| self.points(row)).sum() }
    }
}
