//! Choosing a butterfly that never switches, for sources in sheets.
//!
//! With q points along each of d axes, the switch takes q^2d rotations for a pair, and a level only
//! (2^d + 1) q^d. Where the targets are no denser than the kernel's oscillation, two or three more
//! levels reach boxes of a few targets, which is cheaper.

use core::{array, iter};

use super::design::{CALL, Design, ROTATION};
use super::geometry::{MAX_LEVELS, MAX_ORDER, Problem, Shape, Side};
use super::probe::Probe;
use super::{Butterfly, Sheets};
use crate::SimdLevel;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::size::Size;

/// The choices of targets along each axis of a smallest box, and of largest source boxes.
const LEAVES: [usize; 3] = [2, 3, 4];
const BOXES: [usize; 8] = [1, 2, 3, 4, 6, 10, 16, 32];

/// The phase is taken to be linear along the first axis, so that boxes in a line share most of their
/// rotations. These are the costs of one such rotation, of asking for the phase at a vector of
/// targets, and of each direction in that question.
const SHARED: f64 = 11.0;
const QUESTION: f64 = 1500.0;
const DIRECTION: f64 = 40.0;

/// How often the probe's estimate is corrected by a measured error.
const ROUNDS: usize = 6;

/// The entries on which an error is measured.
const ENTRIES: usize = 4096;

/// The targets along each axis of a smallest box, and the levels.
type Tree = (usize, usize);

/// For each of the [`BOXES`], each axis and each order, the squared error of all levels.
type Table = [[[f64; MAX_ORDER + 1]; MAX_DIMS]; BOXES.len()];

/// The search. Its designs' errors are measured.
pub(crate) struct Unswitched<'a> {
    pub problem: Problem<'a, f64>,
    /// The problem's.
    pub sheets: Sheets<'a, f64>,
    pub level: SimdLevel,
    /// The lanes that the butterfly will run on.
    pub lanes: usize,
}

impl Unswitched<'_> {
    /// Aligned scratch for either way to a design.
    pub fn scratch_size(&self) -> Size {
        let mut largest = self.shape((1, 0), [1; MAX_DIMS], [MAX_ORDER; MAX_DIMS]);
        largest.targets.boxes = [1; MAX_DIMS];
        self.butterfly(largest).trace_size().max(Probe::scratch_size(self.level))
    }

    /// The cheapest design found that meets the `tolerance`, and costs less than the `ceiling`.
    pub fn find(&self, tolerance: f64, ceiling: f64, scratch: &mut [u8]) -> Option<Design> {
        // The probe looks at corners, so it overestimates by about this much.
        let (mut allowed, hopeful) = (4.0 * tolerance, usual_order(tolerance));
        let (mut chosen, mut to_beat) = (None, ceiling);
        for tree in self.trees() {
            // Probing takes time, so trees that lose even with hopeful boxes are passed over.
            if self.cost(&self.shape(tree, [1; MAX_DIMS], [hopeful; MAX_DIMS])) < to_beat {
                let table = self.probe(tree, (hopeful, allowed), scratch);
                if let Some(design) = self.cheapest(tree, &table, allowed, to_beat) {
                    (chosen, to_beat) = (Some((tree, table)), design.cost);
                }
            }
        }
        let ((tree, table), mut best) = (chosen?, None::<Design>);
        let (mut too_much, mut failed) = (f64::INFINITY, None);
        for _ in 0..ROUNDS {
            let to_beat = best.map_or(ceiling, |best| best.cost);
            let Some(guess) = self.cheapest(tree, &table, allowed, to_beat) else { break };
            let design = self.measure(guess.shape, scratch);
            match design.error <= tolerance {
                true => best = Some(design),
                false => (too_much, failed) = (guess.error, Some(guess.shape)),
            }
            allowed = (guess.error * tolerance / design.error).min(0.8 * too_much);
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
        self.plain(order).map(|shape| self.measure(shape, scratch))
    }

    /// What the paper's boxes cost at this `tolerance`.
    pub fn usual_cost(&self, tolerance: f64) -> f64 {
        self.plain(usual_order(tolerance)).map_or(0.0, |shape| self.cost(&shape))
    }

    /// In two dimensions, 8 pairs for each target: the paper's, with 8 times the boxes in angle.
    fn plain(&self, order: usize) -> Option<Shape> {
        let shape =
            |tree @ (leaf, _)| self.shape(tree, [leaf, 2 * leaf, 2 * leaf], [order; MAX_DIMS]);
        self.trees().map(shape).min_by(|a, b| self.cost(a).total_cmp(&self.cost(b)))
    }

    /// Each leaf with each number of levels that fits, the deepest first.
    fn trees(&self) -> impl Iterator<Item = Tree> {
        let len = self.problem.targets[0].len;
        let all = (0..=MAX_LEVELS).rev().flat_map(|levels| LEAVES.map(|leaf| (leaf, levels)));
        // Roots are enough to fill the lanes, and few enough that each serves many targets.
        all.filter(move |&(leaf, levels)| (4..=128).contains(&(len / (leaf << levels))))
    }

    fn shape(&self, (leaf, levels): Tree, boxes: Index, order: Index) -> Shape {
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

    fn is_used(&self, axis: usize) -> bool {
        self.problem.source_span(axis).1 > 0.0
    }

    fn butterfly(&self, shape: Shape) -> Butterfly<'_, f64> {
        Butterfly { problem: self.problem, shape, level: self.level }
    }

    fn measure(&self, shape: Shape, scratch: &mut [u8]) -> Design {
        let error = self.butterfly(shape).sample_error(&self.sheets, ENTRIES, scratch);
        Design { shape, cost: self.cost(&shape), error }
    }

    /// An axis's error hardly depends on the boxes along the others, so one probe serves them all.
    /// More boxes do not pay once a `hopeful` order has an error that is `allowed`.
    fn probe(&self, tree: Tree, (hopeful, allowed): (usize, f64), scratch: &mut [u8]) -> Table {
        let mut probe =
            Probe::new(&self.problem, &[[[[0.0, 1.0]; MAX_DIMS]; 2]], self.level, scratch);
        let mut table: Table = [[[f64::INFINITY; MAX_ORDER + 1]; MAX_DIMS]; BOXES.len()];
        for (boxes, squares) in BOXES.into_iter().zip(&mut table) {
            [_, *squares] = probe.errors(&self.shape(tree, [boxes; MAX_DIMS], [2; MAX_DIMS]));
            if squares.iter().all(|axis| axis[hopeful] <= allowed * allowed) {
                break;
            }
        }
        table
    }

    /// The cheapest design whose estimated error is `allowed`, if it costs less than `to_beat`.
    fn cheapest(&self, tree: Tree, table: &Table, allowed: f64, to_beat: f64) -> Option<Design> {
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

    /// Vector operations in either direction.
    fn cost(&self, shape: &Shape) -> f64 {
        let count = |lens: Index| lens.iter().map(|&len| len as f64).product::<f64>();
        let (Shape { targets, sources, levels, .. }, line) = (*shape, self.problem.line.len as f64);
        let (rank, order) = (count(sources.order), sources.order.map(|order| order as f64));
        let (directions, children) = (order[1] * order[2], count(sources.pieces(1)));
        let rotation = rank * SHARED + directions * ROTATION + 2.0 * CALL;
        let question = QUESTION + directions * DIRECTION + 0.6 * rank * ROTATION;
        let used = order.iter().filter(|&&q| q > 1.0);
        let interpolation = used.fold(0.0, |earlier, q| 2.0 * earlier + (2.2 * q + 12.0) * rank);
        // For each line of boxes along the first axis, and for each box.
        let level = |level: usize, each_line: f64, each: f64| {
            let boxes = shape.source_boxes(level);
            count(boxes) * (each + each_line / boxes[0] as f64)
        };
        let step = |l| {
            let each = (children + 1.0) * rotation + interpolation;
            count(targets.pieces(l)) * level(l, (children / 2.0 + 1.0) * question, each)
        };

        // The sheets are taken to fill a pyramid.
        let ([rows, len], dims) = (self.sheets.most.map(|len| len as f64), libm::log2(children));
        let [_, across, along] = shape.source_boxes(0).map(|boxes| boxes as f64);
        let points = line * rows * len / dims * (CALL + 12.0 * order[2]);
        let strips = line * across * (QUESTION + along * (5.0 * rank + 3.0 * dims * CALL));
        let start = points + strips + level(0, question, rotation);

        let root = array::from_fn(|axis| self.problem.root(axis, targets.boxes[axis]).len);
        let end = count(root) * level(levels, question, rotation);
        libm::ceil(count(targets.boxes) / self.lanes as f64)
            * (start + (1..=levels).map(step).sum::<f64>() + end)
    }
}

/// About what the paper's examples need.
fn usual_order(tolerance: f64) -> usize {
    ((3.0 - 1.5 * libm::log10(tolerance)) as usize).min(MAX_ORDER)
}

/// With higher orders, or with more boxes where the order is at its limit.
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
