//! Evaluating the kernel exp(2πi Φ) between chosen points of a target box and of a source box.

use core::array;

use super::geometry::{Problem, Shape};
use super::interpolation::ChebyshevRules;
use super::phase::{Grid, Phase};
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// Room for the coordinates of a tensor grid, which are set anew for each box.
pub(super) struct Coordinates<'a, T> {
    axes: [&'a mut [T]; MAX_DIMS],
    /// The reals now in use along each axis.
    lens: Index,
    /// The reals in one coordinate: the lanes for targets, and 1 for sources.
    width: usize,
}

impl<'a, T: Real> Coordinates<'a, T> {
    /// The aligned bytes for at `most` so many coordinates along each axis.
    pub fn size(most: Index, width: usize) -> Size {
        most.iter().fold(Size::new(0), |size, &len| size + Size::of::<T>(Size::new(len) * width))
    }

    pub fn new(most: Index, width: usize, arena: &mut Arena<'a>) -> Self {
        Self { axes: most.map(|len| arena.take(len * width)), lens: [0; MAX_DIMS], width }
    }

    /// Sets an axis to `len` coordinates, each an `offset` from the vector `origin`.
    pub fn set(&mut self, axis: usize, origin: &[T], len: usize, offset: impl Fn(usize) -> T) {
        self.lens[axis] = len * self.width;
        for (i, vector) in self.axes[axis].chunks_exact_mut(self.width).take(len).enumerate() {
            let offset = offset(i);
            vector.iter_mut().zip(origin).for_each(|(value, &origin)| *value = origin + offset);
        }
    }

    /// Sets an axis to the `points`, given in [0, 1], of box number `index` among boxes of this
    /// `width` that start at `origin`.
    fn set_box(&mut self, axis: usize, origin: &[T], width: T, index: usize, points: &[T]) {
        self.set(axis, origin, points.len(), |i| (T::from_count(index) + points[i]) * width);
    }

    pub fn grid(&self) -> Grid<'_, T> {
        array::from_fn(|axis| &self.axes[axis][..self.lens[axis]])
    }
}

/// Which points of a box are meant.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BoxPoints {
    Centre,
    Chebyshev,
}

/// The kernel exp(2πi Φ) between a grid of targets and a grid of sources. A step sets both grids,
/// and then rotates its coefficients.
pub(super) struct KernelEvaluator<'a, T> {
    pub simd: SimdLevel,
    pub targets: Coordinates<'a, T>,
    pub sources: Coordinates<'a, T>,
    /// Scratch for Φ: a vector for each pair of a target and a source.
    pub turns: &'a mut [T],
    pub phase: &'a dyn Phase<T>,
}

impl<T: Real> KernelEvaluator<'_, T> {
    /// Applies the kernel, or its conjugate if `backward`, between all targets and sources.
    pub fn rotate(&mut self, backward: bool, operands: Operands<T>) {
        let (targets, sources) = (self.targets.grid(), self.sources.grid());
        rotate(self.simd, self.phase, [targets, sources], self.turns, backward, operands);
    }

    /// As [`Self::rotate`], but for the one target at `index` in the grid of targets.
    pub fn rotate_at(&mut self, index: Index, backward: bool, operands: Operands<T>) {
        let lanes = self.targets.width;
        let all = self.targets.grid();
        let target = array::from_fn(|axis| &all[axis][index[axis] * lanes..][..lanes]);
        let grids = [target, self.sources.grid()];
        rotate(self.simd, self.phase, grids, self.turns, backward, operands);
    }
}

/// Rotates by the `phase`, with `turns` cut to one vector for each target and source.
fn rotate<T: Real>(
    simd: SimdLevel,
    phase: &dyn Phase<T>,
    [targets, sources]: [Grid<T>; 2],
    turns: &mut [T],
    backward: bool,
    operands: Operands<T>,
) {
    let lanes = simd.lanes::<T>();
    let values: usize = targets.iter().chain(&sources).map(|axis| axis.len()).product();
    // Each of the targets' axes has counted the lanes, and they must count once.
    let turns = &mut turns[..values >> (lanes.trailing_zeros() * (MAX_DIMS as u32 - 1))];
    phase.rotate(simd, [targets, sources], turns, backward, operands);
}

/// The boxes of both trees, for the roots that the lanes now hold.
pub(super) struct BoxTrees<'a, T> {
    pub problem: &'a Problem<'a, T>,
    pub shape: &'a Shape,
    pub target_rules: ChebyshevRules<'a, T>,
    pub source_rules: ChebyshevRules<'a, T>,
    /// Along each axis, the first coordinate of each lane's root.
    pub origins: [&'a mut [T]; MAX_DIMS],
}

impl<T: Real> BoxTrees<'_, T> {
    /// Sets the kernel's targets to the `points` of the box `at` this place of a `level`, in each
    /// lane's root. A shape that never switches has only centres.
    pub fn select_targets(
        &self,
        kernel: &mut KernelEvaluator<T>,
        level: usize,
        at: Index,
        points: BoxPoints,
    ) {
        let side = self.shape.targets;
        let centre = [T::from_f64(0.5)];
        for (axis, sub_boxes) in side.sub_boxes(level).into_iter().enumerate() {
            let root = self.problem.root(axis, side.boxes[axis]);
            if !self.shape.switches() {
                let own = self.shape.targets_in(at[axis], sub_boxes, root.len);
                let middle = root.step * T::from_count(own.start + own.end - 1) * centre[0];
                kernel.targets.set(axis, self.origins[axis], 1, |_| middle);
                continue;
            }
            let width = root.width() / T::from_count(sub_boxes);
            let all = self.target_rules.axes[axis].points;
            let points = if points == BoxPoints::Centre { &centre } else { all };
            kernel.targets.set_box(axis, self.origins[axis], width, at[axis], points);
        }
    }

    /// Sets the kernel's sources to the `points` of the box `at` this place of a `level`.
    pub fn select_sources(
        &self,
        kernel: &mut KernelEvaluator<T>,
        level: usize,
        at: Index,
        points: BoxPoints,
    ) {
        let centre = [T::from_f64(0.5)];
        for (axis, boxes) in self.shape.source_boxes(level).into_iter().enumerate() {
            let (start, width) = self.problem.source_span(axis);
            let all = self.source_rules.axes[axis].points;
            let points = if points == BoxPoints::Centre { &centre } else { all };
            kernel.sources.set_box(axis, &[start], width / T::from_count(boxes), at[axis], points);
        }
    }
}
