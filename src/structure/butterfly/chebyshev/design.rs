//! Choosing a butterfly's boxes and orders: the cheapest that meets a tolerance.

use core::array;

use super::geometry::{MAX_LEVELS, MAX_ORDER, Problem, Shape, Side};
use super::probe::{Errors, Probe, Region};
use crate::SimdLevel;
use crate::kernels::simd::MAX_LANES;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::size::Size;

/// The cost of rotating one complex vector, with its phase. Like all costs here it is in vector
/// operations, and is empirical.
pub(super) const ROTATION_COST: f64 = 40.0;
/// The cost of one call of a SIMD kernel, apart from its work. Empirical.
pub(super) const CALL_COST: f64 = 150.0;

/// The descent to neighbouring shapes gains less than this factor in cost, so it is not begun from
/// further above the ceiling. Empirical.
const MAX_DESCENT_GAIN: f64 = 2.0;

/// The descent ends with a round that leaves more than this fraction of the cost. Empirical.
const STALLED_COST_RATIO: f64 = 0.85;

/// Halving a box lowers the order that it needs to no less than this fraction. Empirical.
const MIN_ORDER_RATIO: f64 = 0.75;

/// Hardly any shape meets a tolerance with a lower order than its decimal digits plus this.
/// Empirical.
const OPTIMISTIC_EXTRA_ORDER: f64 = 4.0;

/// The cost of a rotation in the switch, relative to one in the other steps. Empirical.
const SWITCH_DISCOUNT: f64 = 0.75;

/// The cost of one interpolation weight in the first and last steps. Empirical.
const WEIGHT_COST: f64 = 3.0;

/// The calls of kernels for each row of sources. Empirical.
const CALLS_PER_ROW: f64 = 4.0;

/// The cost, in each lane, of copying one target to the caller's array. Empirical.
const COPY_TARGET_COST: f64 = 4.0;

/// The cost, in each lane, of finding a line of targets in the caller's array. Empirical.
const COPY_LINE_COST: f64 = 20.0;

/// What is asked of a butterfly.
#[derive(Clone, Copy)]
pub(crate) struct Requirements<'a> {
    /// The relative error allowed in the kernel, within each of the `regions`.
    pub tolerance: f64,
    pub regions: &'a [Region],
    /// The SIMD lanes of the precision that the butterfly will run in.
    pub lanes: usize,
    /// The cost, in vector operations, that the butterfly must beat.
    pub ceiling: f64,
}

/// A shape, with its cost in vector operations and its estimated error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Design {
    pub shape: Shape,
    pub cost: f64,
    pub error: f64,
}

impl Design {
    /// Aligned scratch for [`Self::find`] or [`Self::fixed`].
    pub fn scratch_size(simd: SimdLevel) -> Size {
        Probe::scratch_size(simd)
    }

    /// The cheapest design found by descending from `start`, or else from the best depth of evenly
    /// divided roots. `None` if none meets the tolerance below the ceiling.
    pub fn find(
        problem: &Problem<f64>,
        requirements: Requirements,
        start: Option<Shape>,
        simd: SimdLevel,
        scratch: &mut [u8],
    ) -> Option<Self> {
        let probe = Probe::new(problem, requirements.regions, simd, scratch);
        let mut search = DesignSearch { problem, requirements, probe, best: None };
        if let Some(shape) = start {
            search.consider(shape);
        }
        if search.best.is_none() {
            (0..=MAX_LEVELS).for_each(|levels| search.consider(even_shape(problem, levels, 2)));
        }
        loop {
            let centre =
                search.best.filter(|best| best.cost < MAX_DESCENT_GAIN * requirements.ceiling)?;
            neighbours(problem, centre.shape).for_each(|shape| search.consider(shape));
            if search.best?.cost > STALLED_COST_RATIO * centre.cost {
                return search.best.filter(|design| design.cost < requirements.ceiling);
            }
        }
    }

    /// The shape with 2^`depth` smallest target boxes along each axis, and one `order` throughout.
    pub fn fixed(
        problem: &Problem<f64>,
        requirements: Requirements,
        (depth, order): (usize, usize),
        simd: SimdLevel,
        scratch: &mut [u8],
    ) -> Self {
        let roots = even_shape(problem, 0, order).targets.boxes.into_iter().max().unwrap_or(1);
        let shape = even_shape(problem, depth.saturating_sub(roots.ilog2() as usize), order);
        let errors = Probe::new(problem, requirements.regions, simd, scratch).errors(&shape);
        Self::of(problem, shape, &errors, requirements.lanes)
    }

    /// A `shape` with its cost, and the error that the probe's `errors` give for its orders.
    fn of(problem: &Problem<f64>, shape: Shape, errors: &Errors, lanes: usize) -> Self {
        let orders = [shape.targets.order, shape.sources.order];
        let each = errors.as_flattened().iter().zip(orders.as_flattened());
        let error = libm::sqrt(each.map(|(squares, &order)| squares[order]).sum());
        Self { shape, cost: cost(problem, &shape, lanes), error }
    }
}

/// The state of [`Design::find`].
struct DesignSearch<'a> {
    problem: &'a Problem<'a, f64>,
    requirements: Requirements<'a>,
    probe: Probe<'a>,
    best: Option<Design>,
}

impl DesignSearch<'_> {
    /// Gives these boxes the lowest orders that meet the tolerance, and keeps the cheaper design.
    fn consider(&mut self, boxes: Shape) {
        let Requirements { tolerance, lanes, ceiling, .. } = self.requirements;
        // Probing takes time, so boxes that lose even with hopeful orders are passed over.
        let to_beat = self.best.map_or(MAX_DESCENT_GAIN * ceiling, |best| best.cost);
        let mut shape = with_order(
            self.problem,
            boxes,
            (OPTIMISTIC_EXTRA_ORDER - libm::log10(tolerance)) as usize,
        );
        let known = [boxes.targets.order, boxes.sources.order];
        for (order, &known) in
            shape.orders().zip(known.as_flattened()).filter(|(order, _)| **order > 1)
        {
            *order = (*order).max((MIN_ORDER_RATIO * known as f64) as usize + 1);
        }
        if cost(self.problem, &shape, lanes) >= to_beat {
            return;
        }
        let errors = self.probe.errors(&shape);
        let allowed =
            tolerance * tolerance / shape.orders().filter(|order| **order > 1).count() as f64;
        for (order, squares) in
            shape.orders().zip(errors.as_flattened()).filter(|(order, _)| **order > 1)
        {
            match (2..=MAX_ORDER).find(|&order| squares[order] <= allowed) {
                Some(least) => *order = least,
                None => return,
            }
        }
        let design = Design::of(self.problem, shape, &errors, lanes);
        if self.best.is_none_or(|best| design.cost < best.cost) {
            self.best = Some(design);
        }
    }
}

/// Enough roots for the widest vector, spread over the axes, and one largest box of sources.
fn even_shape(problem: &Problem<f64>, levels: usize, order: usize) -> Shape {
    let mut roots = [1; MAX_DIMS];
    for axis in (0..MAX_DIMS).cycle().take(MAX_DIMS * MAX_LANES.ilog2() as usize) {
        if roots.iter().product::<usize>() < MAX_LANES && roots[axis] < problem.targets[axis].len {
            roots[axis] *= 2;
        }
    }
    // Both sides have about equally many boxes at the switch.
    let head_start = roots.into_iter().max().unwrap_or(1).ilog2() as usize;
    let [targets, sources] =
        [roots, [1; MAX_DIMS]].map(|boxes| Side { boxes, order: [1; MAX_DIMS] });
    let switch = levels.saturating_sub(head_start).div_ceil(2);
    with_order(problem, Shape { targets, sources, levels, switch }, order)
}

/// One `order` along every axis where the boxes have any width.
fn with_order(problem: &Problem<f64>, mut shape: Shape, order: usize) -> Shape {
    let for_width = |width: f64| if width == 0.0 { 1 } else { order };
    shape.targets.order =
        array::from_fn(|axis| for_width(problem.root(axis, shape.targets.boxes[axis]).width()));
    shape.sources.order = array::from_fn(|axis| for_width(problem.source_span(axis).1));
    shape
}

/// The shapes that differ by one level, or by a factor of two in the boxes along one or two axes.
fn neighbours(problem: &Problem<f64>, shape: Shape) -> impl Iterator<Item = Shape> {
    let Shape { levels, switch, .. } = shape;
    let depths = [(0, 1), (0, -1), (1, 0), (1, 1), (-1, 0), (-1, -1)];
    let depths = depths.into_iter().filter_map(move |(deeper, later)| {
        let levels = levels.checked_add_signed(deeper)?;
        let switch = switch.checked_add_signed(later)?;
        (switch <= levels && levels <= MAX_LEVELS).then_some(Shape { levels, switch, ..shape })
    });
    // Axis number `NONE` is no axis.
    const NONE: usize = 2 * MAX_DIMS;
    let pairs = (0..=NONE).flat_map(|doubled| (0..=NONE).map(move |halved| (doubled, halved)));
    let lens = problem.targets.map(|axis| axis.len);
    depths.chain(pairs.filter_map(move |(doubled, halved)| {
        let mut boxes = [shape.targets.boxes, shape.sources.boxes];
        let all = boxes.as_flattened_mut();
        let orders = [shape.targets.order, shape.sources.order];
        if doubled == halved || orders.as_flattened().get(doubled) == Some(&1) {
            return None;
        }
        all.iter_mut().skip(doubled).take(1).for_each(|count| *count *= 2);
        all.iter_mut().skip(halved).take(1).for_each(|count| *count /= 2);
        let crowded = (0..MAX_DIMS).any(|axis| all[axis] >= 2 * lens[axis]);
        (!all.contains(&0) && !crowded).then_some(Shape {
            targets: Side { boxes: boxes[0], ..shape.targets },
            sources: Side { boxes: boxes[1], ..shape.sources },
            ..shape
        })
    }))
}

/// The vector operations of one transform or its adjoint, on so many `lanes`.
fn cost(problem: &Problem<f64>, shape: &Shape, lanes: usize) -> f64 {
    let count = |lens: Index| lens.iter().map(|&len| len as f64).product::<f64>();
    let Shape { targets, sources, levels, switch } = *shape;
    let pairs = |level| count(targets.sub_boxes(level)) * count(shape.source_boxes(level));
    let rotation = |side: Side| count(side.order) * ROTATION_COST + CALL_COST;
    let step = |side: Side| {
        let orders = side.order.iter().filter(|&&order| order > 1);
        let interpolation: f64 =
            orders.map(|&order| 2.0 * order as f64 * count(side.order) + CALL_COST).sum();
        count(sources.sub_boxes(1)) * (rotation(side) + interpolation) + rotation(side)
    };
    let steps: f64 =
        (1..=levels).map(|l| pairs(l) * step(if l <= switch { sources } else { targets })).sum();
    let switching = pairs(switch) * count(targets.order) * rotation(sources) * SWITCH_DISCOUNT;

    let along = problem.line.len as f64 * (ROTATION_COST + WEIGHT_COST * sources.order[0] as f64);
    let across = shape.source_boxes(0)[0] as f64 * (WEIGHT_COST * count(sources.order) + CALL_COST);
    let start = problem.rows() as f64 * (along + across + CALLS_PER_ROW * CALL_COST)
        + pairs(0) * rotation(sources);

    let root = array::from_fn(|axis| problem.root(axis, targets.boxes[axis]).len);
    let lines = count([targets.sub_boxes(levels)[0].min(root[0]), root[1], root[2]]);
    let values = count(root) * (ROTATION_COST + WEIGHT_COST * targets.order[0] as f64)
        + lines * (2.0 * count(targets.order) + CALL_COST);
    let end = count(sources.boxes) * values
        + (count(root) * COPY_TARGET_COST + lines * COPY_LINE_COST) * lanes as f64;

    libm::ceil(count(targets.boxes) / lanes as f64) * (start + steps + switching + end)
}
