//! Small dense matrices in double precision.

use core::ops::Range;
use std::vec::Vec;

use super::vectors::{add_multiple, norm_f64};
use crate::kernels::magnitude::times;
use crate::support::heap;
use crate::support::size::Size;
use crate::{Result, Scalar};

/// `f64` or `Complex<f64>`. Single precision is widened first, so that the decompositions are
/// compiled only twice.
pub(crate) trait Double: Scalar<Real = f64> {
    /// `self` times a real `factor`.
    fn times(self, factor: f64) -> Self {
        times(self, factor)
    }
}

impl<W: Scalar<Real = f64>> Double for W {}

/// A matrix on the heap. Either side may be empty.
pub(crate) struct Matrix<W> {
    pub rows: usize,
    pub cols: usize,
    /// Column-major: entry (i, j) is `values[i + rows * j]`.
    pub values: Vec<W>,
}

impl<W: Double> Matrix<W> {
    /// A matrix with no columns yet; see [`Self::push`].
    pub fn empty(rows: usize) -> Self {
        Self { rows, cols: 0, values: Vec::new() }
    }

    #[inline(never)]
    pub fn zeros(rows: usize, cols: usize) -> Result<Self> {
        Ok(Self { rows, cols, values: heap::filled(W::zero(), (Size::new(rows) * cols).get()?)? })
    }

    /// The matrix of `entry(row, col)`, which is called column by column, from the top down.
    pub fn from_fn(
        rows: usize,
        cols: usize,
        mut entry: impl FnMut(usize, usize) -> W,
    ) -> Result<Self> {
        Self::from_columns(rows, cols, &mut |j, column| {
            column.iter_mut().enumerate().for_each(|(i, value)| *value = entry(i, j));
        })
    }

    /// The body of [`Self::from_fn`], which is compiled once for each type and not for each caller.
    #[inline(never)]
    fn from_columns(
        rows: usize,
        cols: usize,
        fill: &mut dyn FnMut(usize, &mut [W]),
    ) -> Result<Self> {
        let mut matrix = Self::zeros(rows, cols)?;
        (0..cols).for_each(|j| fill(j, matrix.col_mut(j)));
        Ok(matrix)
    }

    pub fn identity(order: usize) -> Result<Self> {
        Self::from_fn(order, order, |i, j| if i == j { W::one() } else { W::zero() })
    }

    pub fn at(&self, row: usize, col: usize) -> W {
        self.values[col * self.rows + row]
    }

    pub fn col(&self, col: usize) -> &[W] {
        &self.values[col * self.rows..][..self.rows]
    }

    pub fn col_mut(&mut self, col: usize) -> &mut [W] {
        &mut self.values[col * self.rows..][..self.rows]
    }

    /// Two columns, with `first < second`.
    pub fn col_pair(&mut self, first: usize, second: usize) -> (&mut [W], &mut [W]) {
        let (before, after) = self.values.split_at_mut(second * self.rows);
        (&mut before[first * self.rows..][..self.rows], &mut after[..self.rows])
    }

    /// Adds a column on the right.
    pub fn push(&mut self, column: &[W]) -> Result<()> {
        let total = self.values.len().saturating_add(column.len());
        self.values.try_reserve(column.len()).map_err(|_| heap::refused::<W>(total))?;
        self.values.extend_from_slice(column);
        self.cols += 1;
        Ok(())
    }

    /// A copy of these `rows`, with all columns.
    pub fn row_range(&self, rows: Range<usize>) -> Result<Self> {
        Self::from_fn(rows.len(), self.cols, |i, j| self.at(rows.start + i, j))
    }

    /// The conjugate transpose.
    pub fn adjoint(&self) -> Result<Self> {
        Self::from_fn(self.cols, self.rows, |i, j| self.at(j, i).conj())
    }

    /// The Frobenius norm.
    pub fn norm(&self) -> f64 {
        norm_f64(&self.values)
    }

    /// The Frobenius norm of `self` − `other`, which have one shape.
    pub fn distance(mut self, other: &Self) -> f64 {
        add_multiple(&mut self.values, -W::one(), &other.values);
        self.norm()
    }
}
