//! Choosing the order, the boxes and the levels at which the butterfly starts and ends.

use super::unit_cube::{BoxCounts, SOURCES, TARGETS};
use crate::structure::butterfly::sparse::basis::{GAMMA_DENOMINATOR, InterpolationRule, MAX_ORDER};
use crate::structure::butterfly::sparse::product::BLOCK_ROWS;
use crate::{Real, SimdLevel};

/// The most levels that rounding errors are taken to add up over.
const MOST_LEVELS: usize = 21;

/// The cost of a vector of terms of the direct sum. Like all costs here it is in vector operations,
/// and is empirical.
const DIRECT_TERM_COST: f64 = 36.0;
/// The cost of starting one product along an axis. Empirical.
const CALL_COST: f64 = 60.0;

/// What holding one tensor in scratch is charged, in products. Time is nearly level around its
/// optimum, so this gives up about a tenth of it for half of the memory. Empirical.
const HELD_TENSOR_COST: f64 = 40.0;

/// The cost at the leaves of one point, for each node along an axis. Empirical.
const POINT_NODE_COST: f64 = 2.0;
/// The cost of the sines and cosines of a vector of points there. Empirical.
const POINT_SINES_COST: f64 = 80.0;

/// The points that each leaf is charged besides its own, because its last chunk is seldom full.
/// Empirical.
const LEAF_PADDING_POINTS: f64 = 6.0;

/// The error of a point's phase at the leaves, in machine epsilons for each turn. Empirical.
const OFFSET_ROUNDINGS: f64 = 8.0;

/// The order and γ that meet the `tolerance` most cheaply for points on a curve, or in three
/// dimensions on a surface. A given `order` has the paper's γ of 1.
pub(super) fn rule<T: Real>(
    dims: usize,
    n: usize,
    tolerance: f64,
    order: Option<usize>,
    level: SimdLevel,
) -> InterpolationRule {
    let step = BLOCK_ROWS.max(level.lanes::<T>() / 2);
    if let Some(order) = order {
        return InterpolationRule {
            order,
            padded_order: order.next_multiple_of(step),
            gamma_numerator: GAMMA_DENOMINATOR,
        };
    }
    // Each axis is interpolated at every level and at both ends, with independent errors.
    let interpolations = dims * (MOST_LEVELS.min(n.ilog2() as usize + 1) + 2);
    let allowed = tolerance / libm::sqrt(interpolations as f64);
    let widest = |order: usize| {
        // Past this γ the check points alias, and below it the keys would outgrow their bits.
        let gammas = (GAMMA_DENOMINATOR / 2..=GAMMA_DENOMINATOR * order as u64 / 3).rev();
        let mut rules = gammas.map(move |gamma_numerator| InterpolationRule {
            order,
            padded_order: order,
            gamma_numerator,
        });
        rules.find(|rule| rule.error() <= allowed)
    };
    let cost = |rule: &InterpolationRule| {
        let len = rule.padded_order as f64;
        let gamma = rule.gamma::<f64>();
        libm::pow(len / gamma, (dims - 1) as f64) * len * len
    };
    let finest = InterpolationRule {
        order: MAX_ORDER,
        padded_order: MAX_ORDER,
        gamma_numerator: GAMMA_DENOMINATOR / 2,
    };
    let rules = (step..=MAX_ORDER).step_by(step).filter_map(widest);
    rules.min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(finest)
}

/// The cost model of the butterfly on two sorted sets of points.
pub(super) struct DepthPlanner<'a> {
    pub rule: InterpolationRule,
    pub dims: usize,
    /// L: the depths of two paired boxes sum to this.
    pub levels: usize,
    /// The number of targets, and of sources.
    pub points: [usize; 2],
    pub box_counts: &'a [BoxCounts; 2],
    pub level: SimdLevel,
}

impl DepthPlanner<'_> {
    /// The cheapest depths of the targets' and the sources' leaves, and their cost. They sum to at
    /// least `levels`.
    pub fn leaves<T: Real>(&self, tolerance: f64) -> ([usize; 2], f64) {
        let levels = self.levels;
        // At the ends, an offset's rounding error is multiplied by the other box's number.
        let noise = OFFSET_ROUNDINGS * self.rule.gamma::<f64>() * T::epsilon().into_f64();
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
        targets * sources * DIRECT_TERM_COST / self.level.lanes::<f64>() as f64
    }

    /// The cost of the transform with leaves at these `depths`. Its adjoint's is much the same.
    fn cost<T: Real>(&self, depths: [usize; 2]) -> f64 {
        let len = self.rule.padded_order as f64;
        let lanes = self.level.lanes::<T>() as f64;
        let tensor = libm::pow(len, self.dims as f64);
        let all = self.dims * self.levels;
        let product = 2.0 * len * tensor / lanes;
        let point = 2.0 * tensor / lanes + POINT_NODE_COST * len + POINT_SINES_COST / lanes;
        let boxes = |set: usize, bits: usize| f64::from(self.box_counts[set][bits]);
        let bits = depths.map(|depth| self.dims * depth);

        let steps = (all - bits[SOURCES]..bits[TARGETS])
            .map(|done| boxes(TARGETS, done + 1) * (boxes(SOURCES, all - done) + 1.0));
        let last_pairs = boxes(TARGETS, bits[TARGETS]) * boxes(SOURCES, all - bits[TARGETS]);
        let at_leaves = [TARGETS, SOURCES].map(|set| {
            let points = self.points[set] as f64 + LEAF_PADDING_POINTS * boxes(set, bits[set]);
            points * boxes(1 - set, all - bits[set])
        });
        let held =
            |set: usize| (all - bits[1 - set]..=bits[set]).map(|n| boxes(set, n)).sum::<f64>();
        let memory = HELD_TENSOR_COST * held(TARGETS).max(held(SOURCES));
        (steps.sum::<f64>() + last_pairs) * (product + CALL_COST)
            + memory * product
            + (at_leaves[0] + at_leaves[1]) * point
    }
}
