//! The last step, equation 4.5: from the coefficients of the smallest boxes to their targets.

use core::array;
use core::ops::Range;

use super::evaluator::{BoxPoints, BoxTrees};
use super::geometry::{Problem, Shape, place_in, points_in};
use super::state::WalkState;
use crate::Real;
use crate::kernels::contraction::Matrix;
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS, indices};
use crate::support::arena::Arena;
use crate::support::size::Size;

/// The most targets along each axis of a *slab*: the part of a box that is evaluated at once. The
/// sizes are empirical, and keep a slab in the cache.
const SLAB: Index = [32, 6, 2];

/// How the caller's array holds the values at the targets.
#[derive(Clone, Copy)]
pub(crate) struct TargetLayout {
    /// The reals from one target to the next along each axis.
    pub strides: Index,
    /// Whether an imaginary part follows each real part. If not, it is dropped, or taken as zero.
    pub complex: bool,
}

/// The caller's values at the targets, which the transform writes and its adjoint reads.
pub(super) enum TargetValues<'a, T> {
    Written(&'a mut [T]),
    Read(&'a [T]),
}

/// The tables and buffers of the last step.
pub(super) struct TargetStep<'a, T> {
    layout: TargetLayout,
    /// For each axis, `[target of a root][order]`: the Lagrange polynomials of the target's box.
    weights: [&'a [T]; MAX_DIMS],
    /// The grid index of the first target of each lane's root; past the grid for a lane without a
    /// root.
    firsts: &'a mut [Index],
    /// A complex vector for each target of the present slab, with the first axis fastest.
    slab: &'a mut [T],
}

impl<'a, T: Real> TargetStep<'a, T> {
    /// The most targets along each axis of a slab of this problem.
    pub fn slab(problem: &Problem<T>, shape: &Shape) -> Index {
        let sub_boxes = shape.targets.sub_boxes(shape.levels);
        array::from_fn(|axis| {
            SLAB[axis]
                .min(problem.root(axis, shape.targets.boxes[axis]).len / sub_boxes[axis] + 2)
                .min(problem.targets[axis].len)
        })
    }

    pub fn size(problem: &Problem<T>, shape: &Shape, lanes: usize) -> Size {
        let slab = Size::of::<T>(2 * lanes * Self::slab(problem, shape).iter().product::<usize>());
        (0..MAX_DIMS).fold(slab + Size::of::<Index>(lanes), |size, axis| {
            let len = problem.root(axis, shape.targets.boxes[axis]).len;
            size + Size::of::<T>(Size::new(len) * shape.targets.order[axis])
        })
    }

    pub fn new(
        boxes: &BoxTrees<T>,
        lanes: usize,
        layout: TargetLayout,
        arena: &mut Arena<'a>,
    ) -> Self {
        let &BoxTrees { problem, shape, .. } = boxes;
        let weights = array::from_fn(|axis| {
            let rule = boxes.target_rules.axes[axis];
            let order = shape.targets.order[axis];
            let len = problem.root(axis, shape.targets.boxes[axis]).len;
            let weights = arena.take(len * order);
            let sub_boxes = shape.targets.sub_boxes(shape.levels)[axis];
            for sub_box in 0..sub_boxes {
                for point in points_in(sub_box, sub_boxes, len) {
                    let row = &mut weights[point * order..][..order];
                    rule.lagrange(place_in(point, sub_box, sub_boxes, len), row);
                }
            }
            &*weights
        });
        let slab = arena.take(2 * lanes * Self::slab(problem, shape).iter().product::<usize>());
        Self { layout, weights, firsts: arena.take(lanes), slab }
    }

    /// Gives the lanes the roots from number `first` on.
    pub fn choose_roots(&mut self, walk: &mut WalkState<T>, first: usize) {
        let problem = walk.boxes.problem;
        let counts = walk.boxes.shape.targets.boxes;
        let mut roots = indices(counts).skip(first);
        for (lane, firsts) in self.firsts.iter_mut().enumerate() {
            let root = roots.next();
            for (axis, targets) in problem.targets.iter().enumerate() {
                let first = root.map(|root| root[axis] * problem.root(axis, counts[axis]).len);
                firsts[axis] = first.unwrap_or(targets.len);
                walk.boxes.origins[axis][lane] = targets.at(first.unwrap_or(0));
            }
        }
    }

    /// Writes the `values` in the smallest target box `at` a place, from its `coefficients`. If the
    /// values are read, it adds the adjoint to the coefficients.
    pub fn finish(
        &mut self,
        walk: &mut WalkState<T>,
        at: Index,
        coefficients: &mut [T],
        values: &mut TargetValues<T>,
    ) {
        let BoxTrees { problem, shape, .. } = walk.boxes;
        let sub_boxes = shape.targets.sub_boxes(shape.levels);
        let most = Self::slab(problem, shape);
        let roots: [_; MAX_DIMS] =
            array::from_fn(|axis| problem.root(axis, shape.targets.boxes[axis]));
        let all: [_; MAX_DIMS] =
            array::from_fn(|axis| shape.targets_in(at[axis], sub_boxes[axis], roots[axis].len));
        for slab in indices(array::from_fn(|axis| all[axis].len().div_ceil(most[axis]))) {
            let ranges: [_; MAX_DIMS] = array::from_fn(|axis| {
                let start = all[axis].start + slab[axis] * most[axis];
                start..all[axis].end.min(start + most[axis])
            });
            for (axis, range) in ranges.iter().enumerate() {
                let offset = |i| roots[axis].step * T::from_count(range.start + i);
                walk.kernel.targets.set(axis, walk.boxes.origins[axis], range.len(), offset);
            }
            let adjoint = matches!(values, TargetValues::Read(_));
            if adjoint {
                self.slab.fill(T::zero());
                self.copy_slab(problem, &ranges, values);
            }
            match shape.switches() {
                true => self.interpolate(walk, &ranges, coefficients, adjoint),
                false => self.sum(walk, &ranges, coefficients, adjoint),
            }
            if !adjoint {
                self.copy_slab(problem, &ranges, values);
            }
        }
    }

    /// Sets the slab, whose targets are these `ranges` of a root, to the sum over equivalent
    /// sources that were never switched. The `adjoint` adds to the `coefficients`.
    fn sum(
        &mut self,
        walk: &mut WalkState<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let WalkState { boxes, kernel, width, .. } = walk;
        let shape = boxes.shape;
        let points = indices(ranges.each_ref().map(Range::len));
        for (point, target) in points.zip(self.slab.chunks_exact_mut(*width)) {
            let blocks = coefficients.chunks_exact_mut(shape.sources.rank() * *width);
            for (count, (at, own)) in indices(shape.sources.boxes).zip(blocks).enumerate() {
                boxes.select_sources(kernel, shape.levels, at, BoxPoints::Chebyshev);
                let operands = match adjoint {
                    false => Operands::Sum { x: own, y: target, add: count > 0 },
                    true => Operands::Spread { x: target, y: own },
                };
                kernel.rotate_at(point, adjoint, operands);
            }
        }
    }

    /// Sets the slab, whose targets are these `ranges` of a root, by interpolating each source
    /// box's share from the Chebyshev points. The `adjoint` adds to the `coefficients`.
    fn interpolate(
        &mut self,
        walk: &mut WalkState<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let WalkState { boxes, kernel, interpolator, block, width } = walk;
        let shape = boxes.shape;
        let weights = self.weights;
        let matrices = array::from_fn(|axis| {
            let order = shape.targets.order[axis];
            let Range { start, end } = &ranges[axis];
            Matrix::by_rows(order, &weights[axis][start * order..end * order])
        });
        let blocks = coefficients.chunks_exact_mut(shape.targets.rank() * *width);
        for (count, (at, own)) in indices(shape.sources.boxes).zip(blocks).enumerate() {
            boxes.select_sources(kernel, shape.levels, at, BoxPoints::Centre);
            if adjoint {
                kernel.rotate(true, Operands::Each { x: self.slab, y: block, add: false });
                interpolator.transpose(matrices, block, own, true);
            } else {
                interpolator.apply(matrices, own, block, false);
                kernel.rotate(false, Operands::Each { x: block, y: self.slab, add: count > 0 });
            }
        }
    }

    /// Copies each lane of the slab to its place among the `values`, or from there.
    fn copy_slab(
        &mut self,
        problem: &Problem<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        values: &mut TargetValues<T>,
    ) {
        let TargetLayout { strides, complex } = self.layout;
        let lanes = self.firsts.len();
        let lines = self.slab.chunks_exact_mut(ranges[0].len() * 2 * lanes);
        for (line, within) in lines.zip(indices([1, ranges[1].len(), ranges[2].len()])) {
            for (lane, first) in self.firsts.iter().enumerate() {
                let at: Index =
                    array::from_fn(|axis| first[axis] + ranges[axis].start + within[axis]);
                if (0..MAX_DIMS).any(|axis| at[axis] >= problem.targets[axis].len) {
                    continue;
                }
                let start: usize = (0..MAX_DIMS).map(|axis| at[axis] * strides[axis]).sum();
                let count = ranges[0].len().min(problem.targets[0].len - at[0]);
                for part in 0..1 + usize::from(complex) {
                    let own = part * lanes + lane;
                    let theirs = start + part;
                    match values {
                        TargetValues::Written(values) => (0..count).for_each(|i| {
                            values[theirs + i * strides[0]] = line[own + i * 2 * lanes]
                        }),
                        TargetValues::Read(values) => (0..count).for_each(|i| {
                            line[own + i * 2 * lanes] = values[theirs + i * strides[0]]
                        }),
                    }
                }
            }
        }
    }
}
