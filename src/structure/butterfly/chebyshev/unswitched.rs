//! Choosing a butterfly that never switches, for sources in cross-sections.
//!
//! With q points along each of d axes, the switch takes q^2d rotations for a pair, and a level only
//! (2^d + 1) q^d. Where the targets are no denser than the kernel's oscillation, two or three more
//! levels reach boxes of a few targets, which is cheaper.

use core::ops::RangeInclusive;
use core::{array, iter};

use super::design::{CALL_COST, Design, ROTATION_COST};
use super::geometry::{CrossSections, MAX_LEVELS, MAX_ORDER, Problem, Shape, Side};
use super::probe::Probe;
use super::walk::ChebyshevButterfly;
use crate::SimdLevel;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::size::Size;

/// The numbers of targets along each axis of a smallest box that are tried.
const LEAF_SIZES: [usize; 3] = [2, 3, 4];
/// The numbers of largest source boxes along an axis that are tried.
const BOXES: [usize; 8] = [1, 2, 3, 4, 6, 10, 16, 32];

/// The cost of a rotation that boxes in a line share, as they can because the phase is taken to be
/// linear along the first axis. Like all costs here it is in vector operations, and is empirical.
const SHARED_ROTATION_COST: f64 = 11.0;
/// The cost of asking the caller for the phase at a vector of targets. Empirical.
const PHASE_CALL_COST: f64 = 1500.0;
/// What each direction, a pair of second and third coordinates, adds to that call. Empirical.
const DIRECTION_COST: f64 = 40.0;

/// The most times that the probe's estimate is corrected by a measured error.
const MAX_CORRECTIONS: usize = 6;

/// The entries of the matrix on which an error is measured.
const MEASURED_ENTRIES: usize = 4096;

/// The rotations, for each Chebyshev point, that are computed anew for each line of boxes.
/// Empirical.
const FRESH_ROTATIONS: f64 = 0.6;

/// The cost of each weight in the interpolation between a box and its halves. Empirical.
const HALVING_WEIGHT_COST: f64 = 2.2;

/// What each Chebyshev point adds to that interpolation, whatever the order. Empirical.
const HALVING_POINT_COST: f64 = 12.0;

/// The cost of each weight along the third axis, for each of the caller's sources. Empirical.
const SOURCE_WEIGHT_COST: f64 = 12.0;

/// The cost of adding a strip to one Chebyshev point of a box. Empirical.
const STRIP_POINT_COST: f64 = 5.0;

/// The calls of kernels, for each dimension, that add a strip to a box. Empirical.
const STRIP_CALLS: f64 = 3.0;

/// The probe looks at corners, so it overestimates an error by about this factor. Empirical.
const PROBE_OVERESTIMATE: f64 = 4.0;

/// After a design fails its measurement, the next may have at most this fraction of its estimated
/// error. Empirical.
const RETRY_RATIO: f64 = 0.8;

/// The roots along an axis: enough to fill the lanes, and few enough that each serves many targets.
const ROOTS_ALONG_AXIS: RangeInclusive<usize> = 4..=128;

/// The order that the examples of Candès, Demanet and Ying (2009) need is about this, and
/// [`USUAL_ORDER_PER_DIGIT`] for each decimal digit of the tolerance.
const USUAL_BASE_ORDER: f64 = 3.0;

/// What each decimal digit of the tolerance adds to [`USUAL_BASE_ORDER`].
const USUAL_ORDER_PER_DIGIT: f64 = 1.5;

/// The targets along each axis of a smallest box, and the number of levels.
type TargetTree = (usize, usize);

/// `[choice among BOXES][source axis][order]`: the probe's squared error, summed over the levels.
type ErrorTable = [[[f64; MAX_ORDER + 1]; MAX_DIMS]; BOXES.len()];

/// The search for the cheapest shape that never switches. The errors of its designs are measured on
/// entries, not estimated.
pub(crate) struct UnswitchedSearch<'a> {
    pub problem: Problem<'a, f64>,
    /// The problem's sources.
    pub sections: CrossSections<'a, f64>,
    pub simd: SimdLevel,
    /// The SIMD lanes of the precision that the butterfly will run in.
    pub lanes: usize,
}

impl UnswitchedSearch<'_> {
    /// Aligned scratch for [`Self::find`] or [`Self::fixed`].
    pub fn scratch_size(&self) -> Size {
        let mut largest = self.shape((1, 0), [1; MAX_DIMS], [MAX_ORDER; MAX_DIMS]);
        largest.targets.boxes = [1; MAX_DIMS];
        self.butterfly(largest).sampling_size().max(Probe::scratch_size(self.simd))
    }

    /// The cheapest design found that meets the `tolerance`, and costs less than the `ceiling`.
    pub fn find(&self, tolerance: f64, ceiling: f64, scratch: &mut [u8]) -> Option<Design> {
        let mut allowed = PROBE_OVERESTIMATE * tolerance;
        let optimistic = usual_order(tolerance);
        let mut chosen = None;
        let mut to_beat = ceiling;
        for tree in self.trees() {
            // Probing takes time, so trees that lose even with optimistic boxes are passed over.
            if self.cost(&self.shape(tree, [1; MAX_DIMS], [optimistic; MAX_DIMS])) < to_beat {
                let table = self.probe(tree, (optimistic, allowed), scratch);
                if let Some(design) = self.cheapest(tree, &table, allowed, to_beat) {
                    (chosen, to_beat) = (Some((tree, table)), design.cost);
                }
            }
        }
        let (tree, table) = chosen?;
        let mut best = None::<Design>;
        let mut failed_estimate = f64::INFINITY;
        let mut failed = None;
        for _ in 0..MAX_CORRECTIONS {
            let to_beat = best.map_or(ceiling, |best| best.cost);
            let Some(guess) = self.cheapest(tree, &table, allowed, to_beat) else { break };
            let design = self.measure(guess.shape, scratch);
            match design.error <= tolerance {
                true => best = Some(design),
                false => (failed_estimate, failed) = (guess.error, Some(guess.shape)),
            }
            allowed = (guess.error * tolerance / design.error).min(RETRY_RATIO * failed_estimate);
        }
        // The probe may have missed the worst boxes, so its last guess is refined blindly.
        best.or_else(|| {
            let finer = iter::successors(failed, |&shape| Some(refined(shape))).skip(1);
            let affordable = finer.take_while(|shape| self.cost(shape) < ceiling);
            affordable
                .map(|shape| self.measure(shape, scratch))
                .find(|design| design.error <= tolerance)
        })
    }

    /// The paper's boxes, with one `order` throughout, whatever error that gives.
    pub fn fixed(&self, order: usize, scratch: &mut [u8]) -> Option<Design> {
        self.paper_shape(order).map(|shape| self.measure(shape, scratch))
    }

    /// What the paper's boxes cost at this `tolerance`.
    pub fn usual_cost(&self, tolerance: f64) -> f64 {
        self.paper_shape(usual_order(tolerance)).map_or(0.0, |shape| self.cost(&shape))
    }

    /// The cheapest shape with the paper's boxes. In two dimensions that is 8 pairs for each
    /// target: 8 times the boxes in angle.
    fn paper_shape(&self, order: usize) -> Option<Shape> {
        let shape =
            |tree @ (leaf, _)| self.shape(tree, [leaf, 2 * leaf, 2 * leaf], [order; MAX_DIMS]);
        self.trees().map(shape).min_by(|a, b| self.cost(a).total_cmp(&self.cost(b)))
    }

    /// Each size of leaf with each number of levels that fits the grid, the deepest first.
    fn trees(&self) -> impl Iterator<Item = TargetTree> {
        let len = self.problem.targets[0].len;
        let all = (0..=MAX_LEVELS).rev().flat_map(|levels| LEAF_SIZES.map(|leaf| (leaf, levels)));
        all.filter(move |&(leaf, levels)| ROOTS_ALONG_AXIS.contains(&(len / (leaf << levels))))
    }

    /// The shape of a tree, with these largest source `boxes` and this `order` along each axis.
    fn shape(&self, (leaf, levels): TargetTree, boxes: Index, order: Index) -> Shape {
        let lens = self.problem.targets.map(|axis| axis.len);
        let targets = Side {
            boxes: lens.map(|len| len.div_ceil(leaf << levels)),
            order: lens.map(|len| len.min(2)),
        };
        let used =
            |all: Index| array::from_fn(|axis| if self.is_used(axis) { all[axis] } else { 1 });
        Shape {
            targets,
            sources: Side { boxes: used(boxes), order: used(order) },
            levels,
            switch: levels + 1,
        }
    }

    /// Whether the sources extend along an `axis`.
    fn is_used(&self, axis: usize) -> bool {
        self.problem.source_span(axis).1 > 0.0
    }

    fn butterfly(&self, shape: Shape) -> ChebyshevButterfly<'_, f64> {
        ChebyshevButterfly { problem: self.problem, shape, simd: self.simd }
    }

    fn measure(&self, shape: Shape, scratch: &mut [u8]) -> Design {
        let error = self.butterfly(shape).sample_error(&self.sections, MEASURED_ENTRIES, scratch);
        Design { shape, cost: self.cost(&shape), error }
    }

    /// An axis's error hardly depends on the boxes along the others, so one probe serves them all.
    /// More boxes do not pay once a `optimistic` order has an error that is `allowed`.
    fn probe(
        &self,
        tree: TargetTree,
        (optimistic, allowed): (usize, f64),
        scratch: &mut [u8],
    ) -> ErrorTable {
        let mut probe =
            Probe::new(&self.problem, &[[[[0.0, 1.0]; MAX_DIMS]; 2]], self.simd, scratch);
        let mut table: ErrorTable = [[[f64::INFINITY; MAX_ORDER + 1]; MAX_DIMS]; BOXES.len()];
        for (boxes, squares) in BOXES.into_iter().zip(&mut table) {
            [_, *squares] = probe.errors(&self.shape(tree, [boxes; MAX_DIMS], [2; MAX_DIMS]));
            if squares.iter().all(|axis| axis[optimistic] <= allowed * allowed) {
                break;
            }
        }
        table
    }

    /// The cheapest design whose estimated error is `allowed`, if it costs less than `to_beat`.
    fn cheapest(
        &self,
        tree: TargetTree,
        table: &ErrorTable,
        allowed: f64,
        to_beat: f64,
    ) -> Option<Design> {
        // For each number of boxes, the lowest orders that leave something of this squared error.
        let choices = |axis: usize, left: f64| {
            let (counts, orders) = if self.is_used(axis) { (BOXES.len(), 2) } else { (1, 1) };
            BOXES.into_iter().zip(table).take(counts).flat_map(move |(boxes, squares)| {
                let all =
                    (2..=MAX_ORDER).map(move |order| (boxes, order, left - squares[axis][order]));
                all.filter(|&(.., left)| left >= 0.0).take(orders)
            })
        };
        let mut best = None::<Design>;
        for (a, p, left) in choices(0, allowed * allowed) {
            for (b, q, left) in choices(1, left) {
                for (c, r, left) in choices(2, left) {
                    let shape = self.shape(tree, [a, b, c], [p, q, r]);
                    let cost = self.cost(&shape);
                    if cost < best.map_or(to_beat, |best| best.cost) {
                        best = Some(Design {
                            shape,
                            cost,
                            error: libm::sqrt(allowed * allowed - left),
                        });
                    }
                }
            }
        }
        best
    }

    /// The vector operations of one transform or its adjoint.
    fn cost(&self, shape: &Shape) -> f64 {
        let count = |lens: Index| lens.iter().map(|&len| len as f64).product::<f64>();
        let Shape { targets, sources, levels, .. } = *shape;
        let line = self.problem.line.len as f64;
        let rank = count(sources.order);
        let order = sources.order.map(|order| order as f64);
        let directions = order[1] * order[2];
        let children = count(sources.sub_boxes(1));
        let rotation = rank * SHARED_ROTATION_COST + directions * ROTATION_COST + 2.0 * CALL_COST;
        let phase_call =
            PHASE_CALL_COST + directions * DIRECTION_COST + FRESH_ROTATIONS * rank * ROTATION_COST;
        let used = order.iter().filter(|&&q| q > 1.0);
        let interpolation = used.fold(0.0, |earlier, q| {
            2.0 * earlier + (HALVING_WEIGHT_COST * q + HALVING_POINT_COST) * rank
        });
        // For each line of boxes along the first axis, and for each box.
        let level = |level: usize, each_line: f64, each: f64| {
            let boxes = shape.source_boxes(level);
            count(boxes) * (each + each_line / boxes[0] as f64)
        };
        let step = |l| {
            let each = (children + 1.0) * rotation + interpolation;
            count(targets.sub_boxes(l)) * level(l, (children / 2.0 + 1.0) * phase_call, each)
        };

        // The cross-sections are taken to fill a pyramid.
        let [rows, len] = self.sections.most.map(|len| len as f64);
        let dims = libm::log2(children);
        let [_, across, along] = shape.source_boxes(0).map(|boxes| boxes as f64);
        let points = line * rows * len / dims * (CALL_COST + SOURCE_WEIGHT_COST * order[2]);
        let strips = line
            * across
            * (PHASE_CALL_COST
                + along * (STRIP_POINT_COST * rank + STRIP_CALLS * dims * CALL_COST));
        let start = points + strips + level(0, phase_call, rotation);

        let root = array::from_fn(|axis| self.problem.root(axis, targets.boxes[axis]).len);
        let end = count(root) * level(levels, phase_call, rotation);
        libm::ceil(count(targets.boxes) / self.lanes as f64)
            * (start + (1..=levels).map(step).sum::<f64>() + end)
    }
}

/// About the order that the paper's examples need for this `tolerance`.
fn usual_order(tolerance: f64) -> usize {
    ((USUAL_BASE_ORDER - USUAL_ORDER_PER_DIGIT * libm::log10(tolerance)) as usize).min(MAX_ORDER)
}

/// A more accurate `shape`: with higher orders, or with more boxes where the order is at its limit.
fn refined(mut shape: Shape) -> Shape {
    for (order, boxes) in shape.sources.order.iter_mut().zip(&mut shape.sources.boxes) {
        match *order {
            1 => {}
            MAX_ORDER => *boxes *= 2,
            _ => *order = MAX_ORDER.min(*order + 2),
        }
    }
    shape
}
