//! Moving the caller's points into the unit cube, and sorting them along their trees.

use super::options::SparseFourierOptions;
use crate::structure::butterfly::sparse::points::{Site, place};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::refusal::explain;
use crate::{Error, Real, Result};

pub(super) const TARGETS: usize = 0;
pub(super) const SOURCES: usize = 1;

/// For each length of key, the boxes that hold a point.
pub(super) type Census = [u32; 64];

/// How the caller's points are moved into the unit cube.
#[derive(Clone)]
pub(super) struct Frame<'a> {
    options: &'a SparseFourierOptions<'a>,
    /// For each set and each of the caller's axes.
    corners: [[f64; MAX_DIMS]; 2],
    widths: [[f64; MAX_DIMS]; 2],
}

impl<'a> Frame<'a> {
    /// The bounding boxes, but no thinner than keeps ratios finite.
    pub fn new(options: &'a SparseFourierOptions) -> Result<Self> {
        let (mut corners, mut widths) = ([[0.0; MAX_DIMS]; 2], [[1e-30; MAX_DIMS]; 2]);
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

    fn coordinate(&self, set: usize, index: u64, axis: usize) -> f64 {
        let SparseFourierOptions { dim, sources, targets, .. } = *self.options;
        if axis < dim { [targets, sources][set][index as usize * dim + axis] } else { 0.0 }
    }

    /// A point's box at some `depth` along one of its set's own axes, and its offset from the centre.
    fn locate(&self, set: usize, index: u64, own_axis: usize, depth: usize) -> (u64, f64) {
        let axis = if set == TARGETS { own_axis } else { self.options.dims() - 1 - own_axis };
        let distance = self.coordinate(set, index, axis) - self.corners[set][axis];
        let place = distance / self.widths[set][axis] * f64::from(1 << depth);
        let cell = (place as u64).min((1 << depth) - 1);
        (cell, place - cell as f64 - 0.5)
    }

    /// The phase that moving the sets leaves with a point. Each set takes half of the corners' own.
    fn turns(&self, set: usize, index: u64) -> f64 {
        let along = |axis: usize| {
            let own = self.coordinate(set, index, axis) - 0.5 * self.corners[set][axis];
            let turns = own * self.corners[1 - set][axis] / self.options.n as f64;
            turns - libm::round(turns)
        };
        (0..self.options.dim).map(along).sum()
    }

    /// Sorts a set's points down to this `depth`, and counts the boxes.
    #[inline(never)]
    pub fn sort(&self, set: usize, depth: usize, sites: &mut [Site], census: &mut Census) {
        let dims = self.options.dims();
        for (index, site) in (0..).zip(&mut *sites) {
            let mut key = 0;
            for axis in 0..dims {
                let cell = self.locate(set, index, axis, depth).0;
                key = (0..depth)
                    .fold(key, |key, bit| key | (cell >> bit & 1) << place(dims, axis, bit));
            }
            *site = Site { key, index };
        }
        match crate::MICROCONTROLLER {
            true => heap_sort(sites),
            false => sites.sort_unstable_by_key(|site| site.key),
        }

        census.fill(0);
        census[0] = u32::from(!sites.is_empty());
        for pair in sites.windows(2) {
            if let Some(bit) = (pair[0].key ^ pair[1].key).checked_ilog2() {
                census[dims * depth - bit as usize] += 1;
            }
        }
        (1..census.len()).for_each(|bits| census[bits] += census[bits - 1]);
    }

    /// Writes the rest of a sorted set's tables, for leaves at the second of these depths.
    #[inline(never)]
    pub fn fill<T: Real>(
        &self,
        set: usize,
        [sorted, leaves]: [usize; 2],
        sites: &mut [Site],
        arena: &mut Arena,
    ) {
        let (dims, count) = (self.options.dims(), sites.len());
        let values = arena.take::<T>((1 + dims) * count);
        for (i, site) in sites.iter_mut().enumerate() {
            site.key >>= dims * (sorted - leaves);
            values[i] = T::from_f64(self.turns(set, site.index));
            for axis in 0..dims {
                let offset = self.locate(set, site.index, axis, leaves).1;
                values[(1 + axis) * count + i] = T::from_f64(offset);
            }
        }
    }
}

/// Slower than the standard sort, whose recursion takes more stack the more points there are.
fn heap_sort(sites: &mut [Site]) {
    let len = sites.len();
    for round in (0..len + len / 2).rev() {
        // The first rounds build the heap, and each later one moves its greatest key behind it.
        let (mut parent, end) = (round.saturating_sub(len), round.min(len));
        if round < len {
            sites.swap(0, round);
        }
        while let Some(child) = (2 * parent + 1..end.min(2 * parent + 3))
            .max_by_key(|&child| sites[child].key)
            .filter(|&child| sites[child].key > sites[parent].key)
        {
            sites.swap(parent, child);
            parent = child;
        }
    }
}
