//! A small real matrix applied along one axis of a tensor of complex vectors.

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::{Element, Slot, slots};

/// A borrowed real matrix. Entry (i, j) is `entries[i * strides[0] + j * strides[1]]`.
#[derive(Clone, Copy)]
pub(crate) struct Matrix<'a, T> {
    pub rows: usize,
    pub cols: usize,
    strides: [usize; 2],
    entries: &'a [T],
}

impl<'a, T> Matrix<'a, T> {
    /// A row-major matrix of `cols` columns.
    pub fn by_rows(cols: usize, entries: &'a [T]) -> Self {
        Self { rows: entries.len() / cols, cols, strides: [cols, 1], entries }
    }

    pub fn transposed(self) -> Self {
        let [row, col] = self.strides;
        Self { rows: self.cols, cols: self.rows, strides: [col, row], ..self }
    }
}

/// y[o][i][v] ← Σ_j matrix[i][j] x[o][j][v], plus y[o][i][v] if `add`. Both are aligned [`Element`]s.
pub(crate) struct Contraction<'a, T> {
    pub matrix: Matrix<'a, T>,
    /// The range of the slowest index, o.
    pub outer: usize,
    /// The range of the fastest index, v.
    pub inner: usize,
    pub x: &'a [T],
    pub y: &'a mut [T],
    pub add: bool,
}

impl<T: Real> WithSimd for Contraction<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { matrix, outer, inner, add, .. } = self;
        let (x, y) = (bytemuck::cast_slice(self.x), slots::<T, S>(self.y));
        let most = if S::REGISTER_COUNT >= 32 { 6 } else { 4 };
        let mut first = 0;
        while first < matrix.rows {
            // Blocks of nearly equal height keep enough sums in flight.
            let left = matrix.rows - first;
            let height = left.div_ceil(left.div_ceil(most));
            let block = RowBlock { matrix, first, outer, inner, x, y, add };
            match height {
                1 => block.multiply::<1>(simd),
                2 => block.multiply::<2>(simd),
                3 => block.multiply::<3>(simd),
                5 if most > 4 => block.multiply::<5>(simd),
                6 if most > 4 => block.multiply::<6>(simd),
                _ => block.multiply::<4>(simd),
            }
            first += height;
        }
    }
}

/// The part of a [`Contraction`] that a few of the matrix's rows give, from row `first` on.
struct RowBlock<'a, T: Real, S: Simd> {
    matrix: Matrix<'a, T>,
    first: usize,
    outer: usize,
    inner: usize,
    x: &'a [[T::Vector<S>; 2]],
    y: &'a [Slot<T, S>],
    add: bool,
}

/// The columns that are copied next to each other at a time.
const PANEL: usize = 32;

impl<T: Real, S: Simd> RowBlock<'_, T, S> {
    /// Computes `HEIGHT` values of i, whose sums stay in registers.
    #[inline(always)]
    fn multiply<const HEIGHT: usize>(self, simd: S) {
        let Self { matrix: Matrix { rows, cols, strides, entries }, first, inner, .. } = self;
        let mut panel = [[T::zero(); HEIGHT]; PANEL];
        for start in (0..cols).step_by(PANEL) {
            let panel = &mut panel[..PANEL.min(cols - start)];
            for (j, column) in (start..).zip(&mut *panel) {
                for (i, entry) in (first..).zip(column) {
                    *entry = entries[i * strides[0] + j * strides[1]];
                }
            }
            for o in 0..self.outer {
                let x = &self.x[(o * cols + start) * inner..][..panel.len() * inner];
                let y = &self.y[(o * rows + first) * inner..][..HEIGHT * inner];
                for v in 0..inner {
                    let mut sums = [Element::zero(simd); HEIGHT];
                    if self.add || start > 0 {
                        for (i, sum) in sums.iter_mut().enumerate() {
                            *sum = Element::load(simd, &y[i * inner + v]);
                        }
                    }
                    for (j, column) in panel.iter().enumerate() {
                        let x = Element::new(simd, x[j * inner + v]);
                        for (sum, &entry) in sums.iter_mut().zip(column) {
                            *sum = sum.plus_scaled(x, entry);
                        }
                    }
                    for (i, sum) in sums.iter().enumerate() {
                        sum.store(&y[i * inner + v]);
                    }
                }
            }
        }
    }
}
