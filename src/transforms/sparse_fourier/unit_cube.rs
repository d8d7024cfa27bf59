//! Moving the caller's points into the unit cube, and sorting them along their trees.

use super::options::SparseFourierOptions;
use crate::structure::butterfly::sparse::points::{KeyedPoint, key_bit};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::refusal::explain;
use crate::{Error, Real, Result};

/// The targets' index in every pair that has an entry for each set of points.
pub(super) const TARGETS: usize = 0;
/// The sources' index in such a pair.
pub(super) const SOURCES: usize = 1;

/// The width that every bounding box has at least, so that ratios of widths stay finite.
const LEAST_WIDTH: f64 = 1e-30;

/// For each length of key, in bits, how many boxes of that size hold a point.
pub(super) type BoxCounts = [u32; 64];

/// How the caller's points are moved into the unit cube.
#[derive(Clone)]
pub(super) struct UnitCubeMap<'a> {
    options: &'a SparseFourierOptions<'a>,
    /// `[set][caller's axis]`: where the box that becomes the unit cube starts, in the caller's
    /// units.
    corners: [[f64; MAX_DIMS]; 2],
    /// `[set][caller's axis]`: how far that box extends.
    widths: [[f64; MAX_DIMS]; 2],
}

impl<'a> UnitCubeMap<'a> {
    /// Takes each set's bounding box. Refuses a point outside the domain.
    pub fn new(options: &'a SparseFourierOptions) -> Result<Self> {
        let mut corners = [[0.0; MAX_DIMS]; 2];
        let mut widths = [[LEAST_WIDTH; MAX_DIMS]; 2];
        let sets = [("targets", options.targets), ("sources", options.sources)];
        for (set, (points, all)) in sets.into_iter().enumerate() {
            if let Some(at) = all.iter().position(|x| !(0.0..=options.n as f64).contains(x)) {
                let error = Error::OutsideDomain { points, index: at / options.dim };
                return Err(explain!(
                    error,
                    "a coordinate is {:?}, and each must be from 0 to {}",
                    all[at],
                    options.n
                ));
            }
            for axis in (0..options.dim).filter(|_| !all.is_empty()) {
                let along = all[axis..].iter().step_by(options.dim);
                let [low, high] =
                    along.fold([all[axis]; 2], |[low, high], &x| [low.min(x), high.max(x)]);
                corners[set][axis] = low;
                widths[set][axis] += high - low;
            }
        }
        Ok(Self { options, corners, widths })
    }

    /// The turns that the kernel makes across both boxes, along one of the caller's axes.
    fn turns_along(&self, axis: usize) -> f64 {
        self.widths[TARGETS][axis] * self.widths[SOURCES][axis] / self.options.n as f64
    }

    /// Widens the boxes until every axis spans γ 2^L turns, and returns the least such L.
    pub fn widen(&mut self, gamma: f64) -> usize {
        let most = (0..MAX_DIMS).map(|axis| self.turns_along(axis)).fold(0.0, f64::max);
        let levels = (libm::ceil(most / gamma) as u32).next_power_of_two().ilog2();
        let span = gamma * f64::from(1 << levels);
        for axis in 0..MAX_DIMS {
            let width = self.widths[TARGETS][axis] * libm::sqrt(span / self.turns_along(axis));
            self.widths[TARGETS][axis] = width;
            self.widths[SOURCES][axis] = span * self.options.n as f64 / width;
        }
        levels as usize
    }

    /// A point's coordinate as the caller gave it; 0 along an axis that the points lack.
    fn coordinate(&self, set: usize, index: u64, axis: usize) -> f64 {
        let SparseFourierOptions { dim, sources, targets, .. } = *self.options;
        if axis < dim { [targets, sources][set][index as usize * dim + axis] } else { 0.0 }
    }

    /// A point's box at some `depth` along one of its set's own axes, and its offset from the
    /// centre.
    fn locate(&self, set: usize, index: u64, own_axis: usize, depth: usize) -> (u64, f64) {
        let axis = if set == TARGETS { own_axis } else { self.options.dims() - 1 - own_axis };
        let distance = self.coordinate(set, index, axis) - self.corners[set][axis];
        let place = distance / self.widths[set][axis] * f64::from(1 << depth);
        let box_number = (place as u64).min((1 << depth) - 1);
        (box_number, place - box_number as f64 - 0.5)
    }

    /// The phase, in turns, that moving both sets to the origin leaves with a point. The product of
    /// the two corners is shared equally between the sets.
    fn turns(&self, set: usize, index: u64) -> f64 {
        let along = |axis: usize| {
            let own = self.coordinate(set, index, axis) - 0.5 * self.corners[set][axis];
            let turns = own * self.corners[1 - set][axis] / self.options.n as f64;
            turns - libm::round(turns)
        };
        (0..self.options.dim).map(along).sum()
    }

    /// Fills `keyed` with a set's points, sorted by their keys at this `depth`, and counts the
    /// boxes of every size.
    #[inline(never)]
    pub fn sort(
        &self,
        set: usize,
        depth: usize,
        keyed: &mut [KeyedPoint],
        box_counts: &mut BoxCounts,
    ) {
        let dims = self.options.dims();
        for (index, point) in (0..).zip(&mut *keyed) {
            let mut key = 0;
            for axis in 0..dims {
                let box_number = self.locate(set, index, axis, depth).0;
                key = (0..depth).fold(key, |key, bit| {
                    key | (box_number >> bit & 1) << key_bit(dims, axis, bit)
                });
            }
            *point = KeyedPoint { key, index };
        }
        match crate::MICROCONTROLLER {
            true => heap_sort(keyed),
            false => keyed.sort_unstable_by_key(|point| point.key),
        }

        box_counts.fill(0);
        box_counts[0] = u32::from(!keyed.is_empty());
        for pair in keyed.windows(2) {
            if let Some(bit) = (pair[0].key ^ pair[1].key).checked_ilog2() {
                box_counts[dims * depth - bit as usize] += 1;
            }
        }
        (1..box_counts.len()).for_each(|bits| box_counts[bits] += box_counts[bits - 1]);
    }

    /// Writes the phases and offsets of a set that was `sorted` to one depth, and shortens its keys
    /// to the depth of its `leaves`.
    #[inline(never)]
    pub fn fill<T: Real>(
        &self,
        set: usize,
        [sorted, leaves]: [usize; 2],
        keyed: &mut [KeyedPoint],
        arena: &mut Arena,
    ) {
        let dims = self.options.dims();
        let count = keyed.len();
        let values = arena.take::<T>((1 + dims) * count);
        for (i, point) in keyed.iter_mut().enumerate() {
            point.key >>= dims * (sorted - leaves);
            values[i] = T::from_f64(self.turns(set, point.index));
            for axis in 0..dims {
                let offset = self.locate(set, point.index, axis, leaves).1;
                values[(1 + axis) * count + i] = T::from_f64(offset);
            }
        }
    }
}

/// Sorts by key in constant stack. It is slower than the standard sort, whose recursion takes more
/// stack the more points there are.
fn heap_sort(keyed: &mut [KeyedPoint]) {
    let len = keyed.len();
    for round in (0..len + len / 2).rev() {
        // The first rounds build the heap, and each later one moves its greatest key behind it.
        let mut parent = round.saturating_sub(len);
        let end = round.min(len);
        if round < len {
            keyed.swap(0, round);
        }
        while let Some(child) = (2 * parent + 1..end.min(2 * parent + 3))
            .max_by_key(|&child| keyed[child].key)
            .filter(|&child| keyed[child].key > keyed[parent].key)
        {
            keyed.swap(parent, child);
            parent = child;
        }
    }
}
