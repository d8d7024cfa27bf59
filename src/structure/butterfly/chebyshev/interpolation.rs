//! Lagrange interpolation on the Chebyshev grids of boxes.

use core::array;

use super::geometry::Side;
use crate::kernels::chebyshev::Chebyshev;
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::halves::{Folded, Halves};
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// The Chebyshev points of one side, and the interpolation from a box to its halves.
#[derive(Clone, Copy)]
pub(crate) struct ChebyshevRules<'a, T> {
    /// The Chebyshev points of [0, 1] along each axis.
    pub axes: [Chebyshev<'a, T>; MAX_DIMS],
    /// For each axis of order q, a 2q × q matrix by rows: the Lagrange polynomials of a box at the
    /// points of its lower half, then of its upper half.
    halves: [&'a [T]; MAX_DIMS],
    /// The matrices of `halves`, in the form that uses their mirror symmetry.
    folded: [Folded<'a, T>; MAX_DIMS],
}

impl<'a, T: Real> ChebyshevRules<'a, T> {
    /// The aligned bytes that [`Self::new`] takes.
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

    /// Interpolates a box's complex vectors, in the first of the `buffers`, to the points of all
    /// its children, one child after another. If it `merges`, it applies the transpose. Either
    /// buffer has room for the children. Returns the one that holds the result.
    pub fn halve<'b>(&self, simd: SimdLevel, merges: bool, buffers: [&'b mut [T]; 2]) -> &'b [T] {
        let [mut x, mut y] = buffers;
        let orders = self.axes.map(|rule| rule.points.len());
        let axes = (0..MAX_DIMS).map(|step| if merges { step } else { MAX_DIMS - 1 - step });
        for axis in axes.filter(|&axis| orders[axis] > 1) {
            let (earlier, later) = (&orders[..axis], &orders[axis + 1..]);
            let (inner, outer) = (earlier.iter().product(), later.iter().product());
            let wholes = 1 << later.iter().filter(|&&order| order > 1).count();
            simd.run(Halves { folded: self.folded[axis], merges, wholes, outer, inner, x, y });
            (x, y) = (y, x);
        }
        x
    }

    /// The q × 2q matrix from equivalent sources in both halves of a box, along an `axis`, to the
    /// box's own.
    #[cfg(feature = "waves")]
    pub fn merging(&self, axis: usize) -> Matrix<'a, T> {
        Matrix::by_rows(self.axes[axis].points.len(), self.halves[axis]).transposed()
    }

    /// For each axis, the matrix from values on a box's points to those on the points of a child.
    /// `within` is 0 for the lower half of an axis, and 1 for the upper.
    pub fn to_child(self, within: Index) -> [Matrix<'a, T>; MAX_DIMS] {
        array::from_fn(|axis| {
            let order = self.axes[axis].points.len();
            let entries = &self.halves[axis][within[axis] * order * order..];
            Matrix::by_rows(order, &entries[..order * order])
        })
    }
}

/// Tensor-product interpolation, one axis at a time.
pub(super) struct Interpolator<'a, T> {
    pub simd: SimdLevel,
    /// Room for the tensor between one axis and the next; each holds the largest.
    pub buffers: [&'a mut [T]; 2],
}

impl<T: Real> Interpolator<'_, T> {
    /// Sets `y`, or adds to it, the product of the tensor `x` with one matrix along each axis, from
    /// the last axis to the first. Both hold complex vectors, with the first axis fastest.
    pub fn apply(&mut self, matrices: [Matrix<T>; MAX_DIMS], x: &[T], y: &mut [T], add: bool) {
        self.contract(matrices, array::from_fn(|step| MAX_DIMS - 1 - step), x, y, add);
    }

    /// The transpose of [`Self::apply`].
    pub fn transpose(&mut self, matrices: [Matrix<T>; MAX_DIMS], x: &[T], y: &mut [T], add: bool) {
        self.contract(matrices.map(Matrix::transposed), array::from_fn(|step| step), x, y, add);
    }

    /// Applies `all` the matrices, in the order that `axes` lists.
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
        let mut lens = all.map(|matrix| matrix.cols);
        let mut is_first = true;
        let [mut from, mut to] = self.buffers.each_mut();
        while let Some(axis) = axes.next() {
            let is_last = axes.peek().is_none();
            self.simd.run(Contraction {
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
