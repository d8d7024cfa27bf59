//! Choosing the order, the boxes and the levels at which the butterfly starts and ends.

use super::unit_cube::{Census, SOURCES, TARGETS};
use crate::structure::butterfly::sparse::basis::{MAX_ORDER, Rule, UNIT};
use crate::structure::butterfly::sparse::product::HEIGHT;
use crate::{Real, SimdLevel};

/// The most levels that rounding errors are taken to add up over.
const MOST_LEVELS: usize = 21;

/// In vector operations: a term of the direct sum, and starting a product.
const TERM: f64 = 36.0;
const CALL: f64 = 60.0;

/// The products that are worth one tensor of scratch. Time is nearly level around its optimum, so
/// this gives up a few percent of it for most of the memory.
const HOLDING: f64 = 12.0;

/// The rule that covers a curve, or in three dimensions a surface, most cheaply.
pub(super) fn rule<T: Real>(
    dims: usize,
    n: usize,
    tolerance: f64,
    order: Option<usize>,
    level: SimdLevel,
) -> Rule {
    let step = HEIGHT.max(level.lanes::<T>() / 2);
    if let Some(order) = order {
        return Rule { order, len: order.next_multiple_of(step), reach: UNIT };
    }
    // Each axis is interpolated at every level and at both ends, with independent errors.
    let interpolations = dims * (MOST_LEVELS.min(n.ilog2() as usize + 1) + 2);
    let allowed = tolerance / libm::sqrt(interpolations as f64);
    let widest = |order: usize| {
        // Past this reach the check points alias, and below it the keys would outgrow their bits.
        let reaches = (UNIT / 2..=UNIT * order as u64 / 3).rev();
        let mut rules = reaches.map(move |reach| Rule { order, len: order, reach });
        rules.find(|rule| rule.error() <= allowed)
    };
    let cost = |rule: &Rule| {
        let (len, gamma) = (rule.len as f64, rule.gamma::<f64>());
        libm::pow(len / gamma, (dims - 1) as f64) * len * len
    };
    let finest = Rule { order: MAX_ORDER, len: MAX_ORDER, reach: UNIT / 2 };
    let rules = (step..=MAX_ORDER).step_by(step).filter_map(widest);
    rules.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(finest)
}

/// The trees, and what runs on them.
pub(super) struct Planner<'a> {
    pub rule: Rule,
    pub dims: usize,
    pub levels: usize,
    pub points: [usize; 2],
    pub censuses: &'a [Census; 2],
    pub level: SimdLevel,
}

impl Planner<'_> {
    /// The cheapest depths of the two sets' leaves, and their cost. They sum to at least the levels.
    pub fn leaves<T: Real>(&self, tolerance: f64) -> ([usize; 2], f64) {
        let levels = self.levels;
        // At the ends, an offset's rounding error is multiplied by the other box's number.
        let noise = 8.0 * self.rule.gamma::<f64>() * T::epsilon().into_f64();
        let is_exact = |depth: &usize| {
            *depth == levels || noise * f64::from(1 << (levels - depth)) <= tolerance
        };
        let mut best = ([levels; 2], f64::INFINITY);
        for targets in (0..=levels).filter(is_exact) {
            for sources in (levels - targets..=levels).filter(is_exact) {
                let cost = self.cost::<T>([targets, sources]);
                if cost < best.1 {
                    best = ([targets, sources], cost);
                }
            }
        }
        best
    }

    pub fn direct_cost(&self) -> f64 {
        let [targets, sources] = self.points.map(|count| count as f64);
        targets * sources * TERM / self.level.lanes::<f64>() as f64
    }

    /// Of the transform; its adjoint's is much the same.
    fn cost<T: Real>(&self, depths: [usize; 2]) -> f64 {
        let (len, lanes) = (self.rule.len as f64, self.level.lanes::<T>() as f64);
        let (tensor, all) = (libm::pow(len, self.dims as f64), self.dims * self.levels);
        let (product, point) =
            (4.0 * len * tensor / lanes + CALL, 2.0 * tensor / lanes + 8.0 * len);
        let boxes = |set: usize, bits: usize| f64::from(self.censuses[set][bits]);
        let bits = depths.map(|depth| self.dims * depth);

        let steps = (all - bits[SOURCES]..bits[TARGETS])
            .map(|done| boxes(TARGETS, done + 1) * (boxes(SOURCES, all - done) + 1.0));
        let switches = boxes(TARGETS, bits[TARGETS]) * boxes(SOURCES, all - bits[TARGETS]);
        let ends = [TARGETS, SOURCES].map(|set| {
            // A leaf's last chunk of points is seldom full.
            let points = self.points[set] as f64 + 6.0 * boxes(set, bits[set]);
            points * boxes(1 - set, all - bits[set])
        });
        let held =
            |set: usize| (all - bits[1 - set]..=bits[set]).map(|n| boxes(set, n)).sum::<f64>();
        let memory = HOLDING * held(TARGETS).max(held(SOURCES));
        (steps.sum::<f64>() + switches * self.dims as f64 + memory) * product
            + (ends[0] + ends[1]) * point
    }
}
