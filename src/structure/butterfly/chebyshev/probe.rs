//! Measuring what a butterfly's interpolation loses, without running it.
//!
//! Each level interpolates the kernel, less its oscillation, along each axis of a box. The probe
//! takes that function's Chebyshev coefficients on sampled pairs of boxes. Their tail is the error
//! of every order at once. The other box is sampled at its corners, where the error is greatest.

use core::array;

use super::geometry::{MAX_ORDER, Problem, Shape};
use crate::SimdLevel;
use crate::kernels::chebyshev::{Chebyshev, MAX_POINTS};
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::random::Random;
use crate::kernels::rotation::{Operands, Rotation};
use crate::structure::grid::MAX_DIMS;
use crate::support::arena::Arena;
use crate::support::size::Size;

/// The source boxes that are sampled in a region, each with a vector of target boxes. Empirical.
const DRAWS: usize = 12;

/// The fewest pairs that are sampled, however narrow the vectors. Empirical.
const LEAST_SAMPLES: usize = 48;

/// The step through the evenly spread sources along each axis. Each is coprime to the number of
/// draws, so every axis takes them all, in another order.
const AXIS_STRIDES: [usize; MAX_DIMS] = [1, 5, 7];

/// A part of the kernel's domain, as `[targets, sources][axis][start, end]`, in fractions of each
/// axis.
pub(crate) type Region = [[[f64; 2]; MAX_DIMS]; 2];

/// `[targets, sources][axis][order]`: the squared error of interpolating along that axis at that
/// order, summed over the levels, in the worst region.
pub(super) type Errors = [[[f64; MAX_ORDER + 1]; MAX_DIMS]; 2];

const TARGETS: usize = 0;
const SOURCES: usize = 1;

/// The tables and buffers with which errors are estimated.
pub(super) struct Probe<'a> {
    problem: &'a Problem<'a, f64>,
    regions: &'a [Region],
    simd: SimdLevel,
    /// The [`MAX_POINTS`] Chebyshev points of [0, 1].
    points: &'a [f64],
    /// The matrix, by rows, from values at `points` to Chebyshev coefficients.
    analysis: &'a [f64],
    /// `[targets, sources][corner, centre][axis]`: the coordinates of the sampled boxes.
    coordinates: [[[&'a mut [f64]; MAX_DIMS]; 2]; 2],
    /// Φ at the `points`, with the other box's corner and with its centre.
    turns: [&'a mut [f64]; 2],
    /// The kernel over its value with the other box's centre, and then the Chebyshev coefficients
    /// of that.
    values: [&'a mut [f64]; 2],
}

impl<'a> Probe<'a> {
    pub fn scratch_size(simd: SimdLevel) -> Size {
        let line = Size::of::<f64>(MAX_POINTS * simd.lanes::<f64>());
        Size::of::<f64>((2 + MAX_POINTS) * MAX_POINTS) + line * (4 * MAX_DIMS + 6)
    }

    pub fn new(
        problem: &'a Problem<f64>,
        regions: &'a [Region],
        simd: SimdLevel,
        scratch: &'a mut [u8],
    ) -> Self {
        let mut arena = Arena::new(scratch);
        let line = MAX_POINTS * simd.lanes::<f64>();
        let rule = Chebyshev::new(arena.take(2 * MAX_POINTS));
        let analysis = arena.take(MAX_POINTS * MAX_POINTS);
        rule.fill_analysis(analysis);
        Self {
            problem,
            regions,
            simd,
            points: rule.points,
            analysis,
            coordinates: array::from_fn(|_| {
                array::from_fn(|_| array::from_fn(|_| arena.take(line)))
            }),
            turns: array::from_fn(|_| arena.take(line)),
            values: array::from_fn(|_| arena.take(2 * line)),
        }
    }

    /// The errors of every order, for the boxes of this `shape`.
    pub fn errors(&mut self, shape: &Shape) -> Errors {
        let mut errors = [[[0.0f64; MAX_ORDER + 1]; MAX_DIMS]; 2];
        let sides = [
            (shape.targets, shape.switch..=shape.levels),
            (shape.sources, 0..=shape.switch.min(shape.levels)),
        ];
        for (side, (tree, levels)) in sides.into_iter().enumerate() {
            for axis in (0..MAX_DIMS).filter(|&axis| tree.order[axis] > 1) {
                for region in self.regions {
                    let mut squares = [0.0; MAX_ORDER + 1];
                    for level in levels.clone() {
                        let sizes = self.coefficient_sizes(shape, level, region, (side, axis));
                        for (order, square) in squares.iter_mut().enumerate() {
                            let tail: f64 = sizes[order..].iter().sum();
                            *square += tail * tail;
                        }
                    }
                    let worst = errors[side][axis].iter_mut().zip(squares);
                    worst.for_each(|(worst, square)| *worst = worst.max(square));
                }
            }
        }
        errors
    }

    /// The root mean square of each Chebyshev coefficient at a `level`. `along` is the side and the
    /// axis that are interpolated.
    fn coefficient_sizes(
        &mut self,
        shape: &Shape,
        level: usize,
        region: &Region,
        along: (usize, usize),
    ) -> [f64; MAX_POINTS] {
        let lanes = self.simd.lanes::<f64>();
        let mut squares = [0.0; MAX_POINTS];
        let draws = DRAWS.max(LEAST_SAMPLES / lanes);
        let mut random = Random::new(0);
        for draw in 0..draws {
            let lens = self.draw(shape, level, region, along, &mut random, (draw, draws));
            for (form, turns) in self.turns.iter_mut().enumerate() {
                // The side that is interpolated is the same in both.
                let [targets, sources] = array::from_fn(|side| {
                    let axes = &self.coordinates[side][if side == along.0 { 0 } else { form }];
                    array::from_fn(|axis| &axes[axis][..lens[side][axis]])
                });
                self.problem.phase.fill(self.simd, targets, sources, turns);
            }
            let [turns, at_centre] = &mut self.turns;
            let [values, coefficients] = &mut self.values;
            turns.iter_mut().zip(&**at_centre).for_each(|(turn, centre)| *turn -= centre);
            for (index, part) in values.chunks_exact_mut(lanes).enumerate() {
                part.fill(if index % 2 == 0 { 1.0 } else { 0.0 });
            }
            self.simd.run(Rotation { turns, backward: false, operands: Operands::InPlace(values) });
            let matrix = Matrix::by_rows(MAX_POINTS, self.analysis);
            let (x, y) = (&**values, &mut **coefficients);
            self.simd.run(Contraction { matrix, outer: 1, inner: 1, x, y, add: false });
            for (square, parts) in squares.iter_mut().zip(coefficients.chunks_exact(2 * lanes)) {
                *square += parts.iter().map(|part| part * part).sum::<f64>();
            }
        }
        squares.map(|square| libm::sqrt(square / (draws * lanes) as f64))
    }

    /// Sets the coordinates of sample `draw` of `draws`: one box of sources and a vector of target
    /// boxes. Returns the reals along each side's axes.
    fn draw(
        &mut self,
        shape: &Shape,
        level: usize,
        region: &Region,
        along: (usize, usize),
        random: &mut Random,
        (draw, draws): (usize, usize),
    ) -> [[usize; MAX_DIMS]; 2] {
        let mut lens = [[0; MAX_DIMS]; 2];
        for (side, width) in [(TARGETS, self.simd.lanes::<f64>()), (SOURCES, 1)] {
            for axis in 0..MAX_DIMS {
                let points = if along == (side, axis) { self.points } else { &[0.0] };
                lens[side][axis] = points.len() * width;
                for lane in 0..width {
                    // Few sources are drawn, so they are spread evenly, in another order on each axis.
                    let spread = ((draw * AXIS_STRIDES[axis]) % draws) as f64 / (draws - 1) as f64;
                    let fraction = if side == SOURCES { spread } else { random.uniform() };
                    let [low, high] = region[side][axis];
                    let place = low + (high - low) * fraction;
                    let [start, size, point] =
                        locate(self.problem, shape, level, (side, axis), place);
                    let [corner, centre] = &mut self.coordinates[side];
                    centre[axis][lane] = start + 0.5 * size;
                    let fixed = if side == along.0 {
                        point
                    } else {
                        start + size * (random.bits() & 1) as f64
                    };
                    for (i, node) in points.iter().enumerate() {
                        corner[axis][i * width + lane] =
                            if along == (side, axis) { start + size * node } else { fixed };
                    }
                }
            }
        }
        lens
    }
}

/// The start and the size of the box that lies at a `fraction` of an axis, and the point there.
fn locate(
    problem: &Problem<f64>,
    shape: &Shape,
    level: usize,
    (side, axis): (usize, usize),
    fraction: f64,
) -> [f64; 3] {
    let split = |fraction: f64, parts: usize| {
        let part = ((fraction * parts as f64) as usize).min(parts - 1);
        (part, fraction * parts as f64 - part as f64)
    };
    let (start, width, sub_boxes, fraction) = if side == SOURCES {
        let (start, width) = problem.source_span(axis);
        (start, width, shape.source_boxes(level)[axis], fraction)
    } else {
        let first = problem.root(axis, shape.targets.boxes[axis]);
        let (root, fraction) = split(fraction, shape.targets.boxes[axis]);
        if !shape.switches() {
            // Such a box reaches only from its first target to its last.
            let sub_boxes = shape.targets.sub_boxes(level)[axis];
            let own = shape.targets_in(split(fraction, sub_boxes).0, sub_boxes, first.len);
            let [start, end] = [own.start, own.end - 1].map(|end| first.at(root * first.len + end));
            return [start, end - start, start];
        }
        (first.at(root * first.len), first.width(), shape.targets.sub_boxes(level)[axis], fraction)
    };
    let size = width / sub_boxes as f64;
    [start + size * split(fraction, sub_boxes).0 as f64, size, start + width * fraction]
}
