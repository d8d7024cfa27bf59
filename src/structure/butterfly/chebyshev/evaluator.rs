//! What every step is made of: coordinates, rotations by the phase, and interpolation.

use core::array;

use super::geometry::{Problem, Shape, Side};
use super::{Grid, Phase};
use crate::kernels::chebyshev::Chebyshev;
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::halves::{Folded, Halves};
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// The Chebyshev points of one side, and the interpolation from a box to its halves.
#[derive(Clone, Copy)]
pub(crate) struct Rules<'a, T> {
    pub axes: [Chebyshev<'a, T>; MAX_DIMS],
    halves: [&'a [T]; MAX_DIMS],
    folded: [Folded<'a, T>; MAX_DIMS],
}

impl<'a, T: Real> Rules<'a, T> {
    pub fn size(side: &Side) -> Size {
        let axis = |q: usize| {
            Size::of::<T>(2 * q) + Size::of::<T>(2 * q * q) + Size::of::<T>(Folded::<T>::len(q))
        };
        side.order.iter().fold(Size::new(0), |size, &order| size + axis(order))
    }

    pub fn new(side: &Side, arena: &mut Arena<'a>) -> Self {
        let axes = side.order.map(|order| Chebyshev::new(arena.take(2 * order)));
        let halves = axes.map(|rule: Chebyshev<T>| {
            let order = rule.points.len();
            let rows = arena.take(2 * order * order);
            for (i, row) in rows.chunks_exact_mut(order).enumerate() {
                let x = (rule.points[i % order] + T::from_count(i / order)) * T::from_f64(0.5);
                rule.lagrange(x, row);
            }
            &*rows
        });
        let folded = array::from_fn(|axis| {
            let order = side.order[axis];
            Folded::new(order, halves[axis], arena.take(Folded::<T>::len(order)))
        });
        Self { axes, halves, folded }
    }

    /// Takes a box's values, in the first of the `buffers`, to those of all its children in a row.
    /// If it `merges`, it is the transpose. Either buffer has room for the children.
    pub fn halve<'b>(&self, level: SimdLevel, merges: bool, buffers: [&'b mut [T]; 2]) -> &'b [T] {
        let ([mut x, mut y], orders) = (buffers, self.axes.map(|rule| rule.points.len()));
        let axes = (0..MAX_DIMS).map(|step| if merges { step } else { MAX_DIMS - 1 - step });
        for axis in axes.filter(|&axis| orders[axis] > 1) {
            let (earlier, later) = (&orders[..axis], &orders[axis + 1..]);
            let (inner, outer) = (earlier.iter().product(), later.iter().product());
            let wholes = 1 << later.iter().filter(|&&order| order > 1).count();
            level.run(Halves { folded: self.folded[axis], merges, wholes, outer, inner, x, y });
            (x, y) = (y, x);
        }
        x
    }

    /// From equivalent sources in both halves of a box, along an axis, to the box's own.
    #[cfg(feature = "waves")]
    pub fn merging(&self, axis: usize) -> Matrix<'a, T> {
        Matrix::by_rows(self.axes[axis].points.len(), self.halves[axis]).transposed()
    }

    /// From values on a box's points to those on the points of the child `within` it.
    pub fn to_child(self, within: Index) -> [Matrix<'a, T>; MAX_DIMS] {
        array::from_fn(|axis| {
            let order = self.axes[axis].points.len();
            let entries = &self.halves[axis][within[axis] * order * order..];
            Matrix::by_rows(order, &entries[..order * order])
        })
    }
}

/// Room for the coordinates of a grid, each of `width` values.
pub(super) struct Coordinates<'a, T> {
    axes: [&'a mut [T]; MAX_DIMS],
    lens: Index,
    width: usize,
}

impl<'a, T: Real> Coordinates<'a, T> {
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

    /// Sets an axis to the Chebyshev points of box number `index` from `origin`, or to its centre.
    fn set_box(&mut self, axis: usize, origin: &[T], width: T, index: usize, points: &[T]) {
        self.set(axis, origin, points.len(), |i| (T::from_count(index) + points[i]) * width);
    }

    pub fn grid(&self) -> Grid<'_, T> {
        array::from_fn(|axis| &self.axes[axis][..self.lens[axis]])
    }
}

/// Which points of a box are meant.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Points {
    Centre,
    Chebyshev,
}

/// The kernel exp(2πi Φ) on a grid of targets and one of sources, which its user moves about.
pub(super) struct Kernel<'a, T> {
    pub level: SimdLevel,
    pub targets: Coordinates<'a, T>,
    pub sources: Coordinates<'a, T>,
    pub turns: &'a mut [T],
    pub phase: &'a dyn Phase<T>,
}

impl<T: Real> Kernel<'_, T> {
    /// Applies the kernel, or its conjugate if `backward`, between all targets and sources.
    pub fn rotate(&mut self, backward: bool, operands: Operands<T>) {
        let (targets, sources) = (self.targets.grid(), self.sources.grid());
        rotate(self.level, self.phase, [targets, sources], self.turns, backward, operands);
    }

    /// The same for the one target at `index`.
    pub fn rotate_at(&mut self, index: Index, backward: bool, operands: Operands<T>) {
        let (lanes, all) = (self.targets.width, self.targets.grid());
        let target = array::from_fn(|axis| &all[axis][index[axis] * lanes..][..lanes]);
        let grids = [target, self.sources.grid()];
        rotate(self.level, self.phase, grids, self.turns, backward, operands);
    }
}

fn rotate<T: Real>(
    level: SimdLevel,
    phase: &dyn Phase<T>,
    [targets, sources]: [Grid<T>; 2],
    turns: &mut [T],
    backward: bool,
    operands: Operands<T>,
) {
    let lanes = level.lanes::<T>();
    let values: usize = targets.iter().chain(&sources).map(|axis| axis.len()).product();
    let turns = &mut turns[..values >> (lanes.trailing_zeros() * (MAX_DIMS as u32 - 1))];
    phase.rotate(level, [targets, sources], turns, backward, operands);
}

/// The boxes of both trees, for the roots that the lanes now hold.
pub(super) struct Boxes<'a, T> {
    pub problem: &'a Problem<'a, T>,
    pub shape: &'a Shape,
    pub target_rules: Rules<'a, T>,
    pub source_rules: Rules<'a, T>,
    /// Along each axis, the first coordinate of each lane's root.
    pub origins: [&'a mut [T]; MAX_DIMS],
}

impl<T: Real> Boxes<'_, T> {
    pub fn aim_targets(&self, kernel: &mut Kernel<T>, level: usize, at: Index, points: Points) {
        let (side, centre) = (self.shape.targets, [T::from_f64(0.5)]);
        for (axis, pieces) in side.pieces(level).into_iter().enumerate() {
            let root = self.problem.root(axis, side.boxes[axis]);
            if !self.shape.switches() {
                let own = self.shape.targets_in(at[axis], pieces, root.len);
                let middle = root.step * T::from_count(own.start + own.end - 1) * centre[0];
                kernel.targets.set(axis, self.origins[axis], 1, |_| middle);
                continue;
            }
            let width = root.width() / T::from_count(pieces);
            let all = self.target_rules.axes[axis].points;
            let points = if points == Points::Centre { &centre } else { all };
            kernel.targets.set_box(axis, self.origins[axis], width, at[axis], points);
        }
    }

    pub fn aim_sources(&self, kernel: &mut Kernel<T>, level: usize, at: Index, points: Points) {
        let centre = [T::from_f64(0.5)];
        for (axis, boxes) in self.shape.source_boxes(level).into_iter().enumerate() {
            let (start, width) = self.problem.source_span(axis);
            let all = self.source_rules.axes[axis].points;
            let points = if points == Points::Centre { &centre } else { all };
            kernel.sources.set_box(axis, &[start], width / T::from_count(boxes), at[axis], points);
        }
    }
}

/// Tensor-product interpolation, one axis at a time.
pub(super) struct Interpolator<'a, T> {
    pub level: SimdLevel,
    /// Each holds any partly interpolated tensor.
    pub buffers: [&'a mut [T]; 2],
}

impl<T: Real> Interpolator<'_, T> {
    /// Sets `y`, or adds to it, the product of `x` with a matrix along each axis, the first last.
    pub fn apply(&mut self, matrices: [Matrix<T>; MAX_DIMS], x: &[T], y: &mut [T], add: bool) {
        self.contract(matrices, array::from_fn(|step| MAX_DIMS - 1 - step), x, y, add);
    }

    /// The transpose of [`Self::apply`].
    pub fn transpose(&mut self, matrices: [Matrix<T>; MAX_DIMS], x: &[T], y: &mut [T], add: bool) {
        self.contract(matrices.map(Matrix::transposed), array::from_fn(|step| step), x, y, add);
    }

    fn contract(
        &mut self,
        all: [Matrix<T>; MAX_DIMS],
        axes: Index,
        x: &[T],
        y: &mut [T],
        add: bool,
    ) {
        // Interpolating from one point to one changes nothing.
        let matters = |&axis: &usize| axis == 0 || all[axis].rows * all[axis].cols > 1;
        let mut axes = axes.into_iter().filter(matters).peekable();
        let (mut lens, mut is_first) = (all.map(|matrix| matrix.cols), true);
        let [mut from, mut to] = self.buffers.each_mut();
        while let Some(axis) = axes.next() {
            let is_last = axes.peek().is_none();
            self.level.run(Contraction {
                matrix: all[axis],
                outer: lens[axis + 1..].iter().product(),
                inner: lens[..axis].iter().product(),
                x: if is_first { x } else { from },
                y: if is_last { y } else { to },
                add: add && is_last,
            });
            (lens[axis], is_first) = (all[axis].rows, false);
            (from, to) = (to, from);
        }
    }
}
