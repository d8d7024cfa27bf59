//! One Huygens sum: choosing its butterfly, and checking that against the direct sum.

use core::array;
use std::vec::Vec;

use super::C64;
use super::kernel::HuygensKernel;
use super::options::FieldOptions;
use crate::kernels::random::Random;
use crate::structure::butterfly::chebyshev::{MAX_LEVELS, MAX_ORDER, Shape, Side};
use crate::structure::butterfly::surface::{Integrand, Surface};
use crate::structure::grid::{Index, position};
use crate::support::heap;
use crate::support::refusal::explain;
use crate::{Error, Result};

/// The targets at which a butterfly's error is measured.
const ERROR_SAMPLES: usize = 104;

/// The numbers of targets along each axis of a leaf box that are tried.
const LEAF_SIDES: [usize; 8] = [2, 3, 4, 6, 8, 12, 16, 24];

/// How often a butterfly that errs too much is replaced by a finer one. After that the sum is
/// direct, or refused if the caller has fixed the order.
const ATTEMPTS: usize = 5;
/// The numbers of largest source boxes across a panel that are tried.
const ROOT_BOXES: [i32; 16] = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24, 32, 48, 64];
/// The SIMD lanes that the cost model assumes. It is the same on every processor, and so is the
/// chosen shape.
const COSTED_LANES: usize = 8;
/// Summing so many coefficients of each table costs about one evaluation of the kernel. Empirical.
const COEFFICIENTS_PER_EVALUATION: usize = 50;

/// The sum over one panel's secondary sources, at a grid of targets.
pub(super) struct HuygensSum<'a> {
    pub surface: Surface<'a, HuygensKernel<'a>>,
    /// The greatest wavenumber in the medium, in radians for each of its points.
    pub wavenumber: f64,
}

/// A computed sum, with its error and its cost.
pub(super) struct ComputedSum {
    /// Shape `[target][entry]`, with the targets' first axis fastest.
    pub values: Vec<C64>,
    /// The relative l2 error at sampled targets; 0 for a direct sum.
    pub error: f64,
    /// How often the kernel or its phase was evaluated.
    pub terms: f64,
}

impl HuygensSum<'_> {
    /// Sums by the cheapest butterfly that meets the tolerance, or directly if that is cheaper.
    pub fn compute(&self, options: &FieldOptions) -> Result<ComputedSum> {
        let tolerance = options.tolerance();
        let lens = self.surface.lens();
        let count = lens.iter().product();
        let mut allowed = tolerance;
        let mut terms = 0.0;
        let direct = count as f64 * self.source_count();
        for _ in 0..ATTEMPTS {
            let ceiling = if options.order.is_some() { f64::INFINITY } else { direct };
            let Some((shape, cost)) = self.cheapest(options.order, allowed, ceiling) else { break };
            let values = self.surface.apply(&shape)?;
            let error = self.measure_error(&values)?;
            terms += cost;
            if error <= tolerance {
                return Ok(ComputedSum { values, error, terms });
            }
            allowed = 0.5 * self.estimate_error(&shape) * tolerance / error;
        }
        if let Some(order) = options.order {
            return Err(explain!(
                Error::ToleranceUnreachable,
                "tolerance is {tolerance:e}, which no butterfly of order {order} meets; raise \
                 either, or leave the order to the library"
            ));
        }
        let target = |at: usize| [at % lens[0], at / lens[0] % lens[1], at / lens[0] / lens[1]];
        Ok(ComputedSum {
            values: self.surface.direct(count, target)?,
            error: 0.0,
            terms: terms + direct,
        })
    }

    /// The number of sources.
    pub fn source_count(&self) -> f64 {
        self.surface.sources.iter().map(|axis| axis.len as f64).product()
    }

    /// The relative l2 error of `values`, against the direct sum at random targets.
    fn measure_error(&self, values: &[C64]) -> Result<f64> {
        let lens = self.surface.lens();
        let channels = self.surface.kernel.channels();
        let mut random = Random::new(0);
        let samples: Vec<Index> =
            heap::collect((0..ERROR_SAMPLES).map(|_| lens.map(|len| random.within(0..len))))?;
        let exact = self.surface.direct(ERROR_SAMPLES, |sample| samples[sample])?;
        let found =
            samples.iter().flat_map(|&at| &values[position(at, lens) * channels..][..channels]);
        let error: f64 = found.zip(&exact).map(|(found, exact)| (found - exact).norm_sqr()).sum();
        Ok((error / exact.iter().map(C64::norm_sqr).sum::<f64>().max(f64::MIN_POSITIVE)).sqrt())
    }

    /// The cheapest shape whose estimated error is `allowed`, and its cost, if that is below the
    /// `ceiling`. `order` is the caller's, if any.
    fn cheapest(
        &self,
        order: Option<usize>,
        allowed: f64,
        mut ceiling: f64,
    ) -> Option<(Shape, f64)> {
        let mut best = None;
        let longest = self.surface.lens().into_iter().max()?;
        let width =
            self.surface.sources.iter().fold(0.0_f64, |width, axis| width.max(axis.width()));
        for (leaf, levels) in LEAF_SIDES
            .into_iter()
            .flat_map(|leaf| (0..=MAX_LEVELS).map(move |levels| (leaf, levels)))
        {
            if levels > 0 && leaf << levels > 2 * longest {
                continue;
            }
            for boxes in ROOT_BOXES {
                let orders = order.map_or(3..=MAX_ORDER, |order| order..=order);
                let mut shapes =
                    orders.map(|order| self.shape(leaf, levels, width / f64::from(boxes), order));
                let affordable = shapes.by_ref().take_while(|shape| self.cost(shape) < ceiling);
                if let Some(shape) =
                    { affordable }.find(|shape| self.estimate_error(shape) <= allowed)
                {
                    ceiling = self.cost(&shape);
                    best = Some((shape, ceiling));
                }
            }
        }
        best
    }

    /// The butterfly with so many `levels`, `leaf` targets along a smallest box, largest boxes of
    /// sources that are at most so `box_width`, and `order` Chebyshev points along each.
    pub fn shape(&self, leaf: usize, levels: usize, box_width: f64, order: usize) -> Shape {
        let lens = self.surface.lens();
        let mut sources = Side { boxes: [1; 3], order: [1; 3] };
        for (axis, line) in self.surface.sources.iter().enumerate().filter(|(_, line)| line.len > 1)
        {
            (sources.boxes[axis], sources.order[axis]) =
                ((line.width() / box_width - 1e-9).ceil() as usize, order);
        }
        let targets = Side {
            boxes: lens.map(|len| len.div_ceil(leaf << levels)),
            order: lens.map(|len| len.min(2)),
        };
        Shape { targets, sources, levels, switch: levels + 1 }
    }

    /// Along each axis: the targets in a root box, and the boxes of that root that hold any at a
    /// `level`.
    fn root(&self, shape: &Shape, level: usize) -> [[f64; 3]; 2] {
        let root: Index =
            array::from_fn(|axis| self.surface.lens()[axis].div_ceil(shape.targets.boxes[axis]));
        [root.map(|len| len as f64), root.map(|len| len.min(1 << level) as f64)]
    }

    /// The cost of a `shape`, in evaluations of the kernel. A step costs about as much for each
    /// source as the kernel does. Idle lanes count.
    fn cost(&self, shape: &Shape) -> f64 {
        let sources = shape.sources;
        let lanes = COSTED_LANES;
        let nodes = |level: usize| -> f64 {
            let along =
                |axis: usize| (sources.boxes[axis] * sources.order[axis]) << (shape.levels - level);
            (0..2).filter(|&axis| sources.order[axis] > 1).map(|axis| along(axis) as f64).product()
        };
        // Each new depth of a target sums the whole series once.
        let [_, _, tables, ..] = self.surface.kernel.series.lens;
        let series_cost = self.surface.kernel.series.coefficients.len() as f64
            / (COEFFICIENTS_PER_EVALUATION * tables) as f64;
        let step = |level: usize| {
            let finer = level.checked_sub(1).map_or(self.source_count(), nodes);
            self.root(shape, level)[1].iter().product::<f64>()
                * (finer + nodes(level) + series_cost)
        };
        let [root, leaves] = self.root(shape, shape.levels);
        let last = root.iter().product::<f64>() * nodes(shape.levels)
            + leaves[0] * leaves[1] * root[2] * series_cost;
        let roots = shape.targets.boxes.iter().product::<usize>().next_multiple_of(lanes);
        roots as f64 * ((0..=shape.levels).map(step).sum::<f64>() + last)
    }

    /// An estimate of the relative error of a `shape`.
    ///
    /// What is interpolated in a box of sources turns by at most β, and is singular at the nearest
    /// target's distance. On Bernstein's ellipse of parameter ϱ it is below exp(β (ϱ − 1/ϱ) / 2).
    fn estimate_error(&self, shape: &Shape) -> f64 {
        let Surface { targets, sources, kernel, .. } = &self.surface;
        let plane = kernel.boxes[0][2][0];
        let nearest =
            (targets[2].start - plane).abs().min((targets[2].at(targets[2].len - 1) - plane).abs());
        let order = shape.sources.order.into_iter().max().unwrap_or(1) as f64;
        let widest = (0..2)
            .map(|axis| sources[axis].width() / shape.sources.boxes[axis] as f64)
            .fold(0.0, f64::max);
        let error = |level: usize| {
            let half = 0.5 * widest / f64::from(1 << (shape.levels - level));
            let [root, boxes] = self.root(shape, level);
            let radius =
                |axis: usize| 0.5 * targets[axis].step * ((root[axis] / boxes[axis]).ceil() - 1.0);
            let beta =
                self.wavenumber * radius(0).max(radius(1)).max(0.5 * radius(2)) * half / nearest;
            let ellipse =
                (nearest / half + (nearest / half).hypot(1.0)).min(2.0 * order / beta).max(1.0);
            (0.5 * beta * (ellipse - 1.0 / ellipse)).exp() / ellipse.powf(order)
        };
        (0..=shape.levels).map(error).fold(0.0, f64::hypot)
    }
}
