//! The last step, equation 4.5: from the coefficients of the smallest boxes to their targets.

use core::array;
use core::ops::Range;

use super::geometry::{Problem, Shape, place_in, points_in};
use super::walk::{Values, Walk};
use super::evaluator::{Boxes, Points};
use crate::Real;
use crate::kernels::contraction::Matrix;
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS, indices};
use crate::support::arena::Arena;
use crate::support::size::Size;

/// The most targets along each axis that are evaluated together, which keeps them in the cache.
const SLAB: Index = [32, 6, 2];

/// How the caller's array holds the values at the targets.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    /// The reals from one target to the next along each axis.
    pub strides: Index,
    /// Whether an imaginary part follows each real part. If not, it is dropped, or taken as zero.
    pub complex: bool,
}

pub(super) struct TargetEnd<'a, T> {
    layout: Layout,
    /// Along each axis, for each target of a root, the Lagrange polynomials of its box.
    weights: [&'a [T]; MAX_DIMS],
    /// The first target of each lane's root. A lane without a root is past the last.
    firsts: &'a mut [Index],
    slab: &'a mut [T],
}

impl<'a, T: Real> TargetEnd<'a, T> {
    pub fn slab(problem: &Problem<T>, shape: &Shape) -> Index {
        let pieces = shape.targets.pieces(shape.levels);
        array::from_fn(|axis| {
            SLAB[axis]
                .min(problem.root(axis, shape.targets.boxes[axis]).len / pieces[axis] + 2)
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

    pub fn new(boxes: &Boxes<T>, lanes: usize, layout: Layout, arena: &mut Arena<'a>) -> Self {
        let &Boxes { problem, shape, .. } = boxes;
        let weights = array::from_fn(|axis| {
            let (rule, order) = (boxes.target_rules.axes[axis], shape.targets.order[axis]);
            let len = problem.root(axis, shape.targets.boxes[axis]).len;
            let (weights, pieces) =
                (arena.take(len * order), shape.targets.pieces(shape.levels)[axis]);
            for piece in 0..pieces {
                for point in points_in(piece, pieces, len) {
                    let row = &mut weights[point * order..][..order];
                    rule.lagrange(place_in(point, piece, pieces, len), row);
                }
            }
            &*weights
        });
        let slab = arena.take(2 * lanes * Self::slab(problem, shape).iter().product::<usize>());
        Self { layout, weights, firsts: arena.take(lanes), slab }
    }

    /// Gives the lanes the roots from number `first` on.
    pub fn choose_roots(&mut self, walk: &mut Walk<T>, first: usize) {
        let (problem, counts) = (walk.boxes.problem, walk.boxes.shape.targets.boxes);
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

    /// Evaluates the `coefficients` of the box at `at`, or adds to them if the values are read.
    pub fn finish(
        &mut self,
        walk: &mut Walk<T>,
        at: Index,
        coefficients: &mut [T],
        values: &mut Values<T>,
    ) {
        let Boxes { problem, shape, .. } = walk.boxes;
        let (pieces, most) = (shape.targets.pieces(shape.levels), Self::slab(problem, shape));
        let roots: [_; MAX_DIMS] =
            array::from_fn(|axis| problem.root(axis, shape.targets.boxes[axis]));
        let all: [_; MAX_DIMS] =
            array::from_fn(|axis| shape.targets_in(at[axis], pieces[axis], roots[axis].len));
        for slab in indices(array::from_fn(|axis| all[axis].len().div_ceil(most[axis]))) {
            let ranges: [_; MAX_DIMS] = array::from_fn(|axis| {
                let start = all[axis].start + slab[axis] * most[axis];
                start..all[axis].end.min(start + most[axis])
            });
            for (axis, range) in ranges.iter().enumerate() {
                let offset = |i| roots[axis].step * T::from_count(range.start + i);
                walk.kernel.targets.set(axis, walk.boxes.origins[axis], range.len(), offset);
            }
            let adjoint = matches!(values, Values::Read(_));
            if adjoint {
                self.slab.fill(T::zero());
                self.exchange(problem, &ranges, values);
            }
            match shape.switches() {
                true => self.interpolate(walk, &ranges, coefficients, adjoint),
                false => self.sum(walk, &ranges, coefficients, adjoint),
            }
            if !adjoint {
                self.exchange(problem, &ranges, values);
            }
        }
    }

    /// Between the slab and equivalent sources that were never switched.
    fn sum(
        &mut self,
        walk: &mut Walk<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let Walk { boxes, kernel, width, .. } = walk;
        let (shape, points) = (boxes.shape, indices(ranges.each_ref().map(Range::len)));
        for (point, target) in points.zip(self.slab.chunks_exact_mut(*width)) {
            let blocks = coefficients.chunks_exact_mut(shape.sources.rank() * *width);
            for (count, (at, own)) in indices(shape.sources.boxes).zip(blocks).enumerate() {
                boxes.aim_sources(kernel, shape.levels, at, Points::Chebyshev);
                let operands = match adjoint {
                    false => Operands::Sum { x: own, y: target, add: count > 0 },
                    true => Operands::Spread { x: target, y: own },
                };
                kernel.rotate_at(point, adjoint, operands);
            }
        }
    }

    /// Between the slab and values on the box's Chebyshev points.
    fn interpolate(
        &mut self,
        walk: &mut Walk<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        coefficients: &mut [T],
        adjoint: bool,
    ) {
        let Walk { boxes, kernel, interpolator, block, width } = walk;
        let (shape, weights) = (boxes.shape, self.weights);
        let matrices = array::from_fn(|axis| {
            let (order, Range { start, end }) = (shape.targets.order[axis], &ranges[axis]);
            Matrix::by_rows(order, &weights[axis][start * order..end * order])
        });
        let blocks = coefficients.chunks_exact_mut(shape.targets.rank() * *width);
        for (count, (at, own)) in indices(shape.sources.boxes).zip(blocks).enumerate() {
            boxes.aim_sources(kernel, shape.levels, at, Points::Centre);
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
    fn exchange(
        &mut self,
        problem: &Problem<T>,
        ranges: &[Range<usize>; MAX_DIMS],
        values: &mut Values<T>,
    ) {
        let (Layout { strides, complex }, lanes) = (self.layout, self.firsts.len());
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
                    let (own, theirs) = (part * lanes + lane, start + part);
                    match values {
                        Values::Written(values) => (0..count).for_each(|i| {
                            values[theirs + i * strides[0]] = line[own + i * 2 * lanes]
                        }),
                        Values::Read(values) => (0..count).for_each(|i| {
                            line[own + i * 2 * lanes] = values[theirs + i * strides[0]]
                        }),
                    }
                }
            }
        }
    }
}
