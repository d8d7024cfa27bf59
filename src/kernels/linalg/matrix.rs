//! Small dense matrices in double precision.

use core::ops::Range;
use std::vec::Vec;

use crate::kernels::simd::Vectorised;
use crate::precompute::entries;
pub(crate) use crate::structure::krylov::dot;
use crate::support::heap;
use crate::support::size::Size;
use crate::{Result, Scalar};

/// `f64` or its complex: single precision is widened, so the numerics are compiled twice only.
pub(crate) trait Wide: Scalar<Real = f64> {
    fn times(self, factor: f64) -> Self {
        Self::from_parts(self.re() * factor, self.im() * factor)
    }
}

impl<W: Scalar<Real = f64>> Wide for W {}

/// The same number in another precision.
pub(crate) fn convert<A: Scalar, B: Scalar>(value: A) -> B {
    let part = |part: A::Real| B::Real::from_f64(part.into_f64());
    B::from_parts(part(value.re()), part(value.im()))
}

pub(crate) fn norm_squared<W: Wide>(x: &[W]) -> f64 {
    x.iter().map(|x| x.abs_squared()).sum()
}

/// y += factor x.
pub(crate) fn add_multiple<W: Wide>(y: &mut [W], factor: W, x: &[W]) {
    y.iter_mut().zip(x).for_each(|(y, &x)| *y += factor * x);
}

/// Column-major; either side may be empty.
pub(crate) struct Matrix<W> {
    pub rows: usize,
    pub cols: usize,
    pub values: Vec<W>,
}

impl<W: Wide> Matrix<W> {
    pub fn empty(rows: usize) -> Self {
        Self { rows, cols: 0, values: Vec::new() }
    }

    pub fn from_fn(
        rows: usize,
        cols: usize,
        mut entry: impl FnMut(usize, usize) -> W,
    ) -> Result<Self> {
        let mut values = heap::with_capacity((Size::new(rows) * cols).get()?)?;
        (0..cols).for_each(|j| values.extend((0..rows).map(|i| entry(i, j))));
        Ok(Self { rows, cols, values })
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

    pub fn row_range(&self, rows: Range<usize>) -> Result<Self> {
        Self::from_fn(rows.len(), self.cols, |i, j| self.at(rows.start + i, j))
    }

    pub fn adjoint(&self) -> Result<Self> {
        Self::from_fn(self.cols, self.rows, |i, j| self.at(j, i).conj())
    }

    pub fn product(&self, right: &Self) -> Result<Self> {
        let mut product = Self::from_fn(self.rows, right.cols, |_, _| W::zero())?;
        for j in 0..right.cols {
            for (k, &factor) in right.col(j).iter().enumerate() {
                add_multiple(product.col_mut(j), factor, self.col(k));
            }
        }
        Ok(product)
    }

    /// self* right.
    pub fn adjoint_product(&self, right: &Self) -> Result<Self> {
        Self::from_fn(self.cols, right.cols, |i, j| dot(self.col(i), right.col(j)))
    }

    /// The Frobenius norm.
    pub fn norm(&self) -> f64 {
        entries::norm(&self.values)
    }

    /// The Frobenius norm of the difference.
    pub fn distance(mut self, other: &Self) -> f64 {
        add_multiple(&mut self.values, -W::one(), &other.values);
        self.norm()
    }
}
