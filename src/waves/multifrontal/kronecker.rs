//! Fronts of thin slabs as sums of Kronecker products. Algorithms are those of chapter 4 of
//! Poulson, *Fast parallel solution of heterogeneous 3D time-harmonic wave equations*.
//!
//! A Green's function changes little when both its points move through the slab. So a matrix
//! between columns of nodes is nearly Σ Z_t ⊗ Y_t, where Y_t acts within a column and Z_t between
//! columns.

use std::vec::Vec;

use super::C64;
use super::front::{FrontalMatrix, PADDING};
use super::inverse::inverse;
use crate::kernels::block::{self, Block};
use crate::kernels::linalg::{Matrix, Svd, Truncation};
use crate::kernels::scalar::convert;
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::{Result, Scalar, SimdLevel};

/// The border's block gets this multiple of the tolerance, as in Poulson's table 4.1.
const BORDER_SLACK: f64 = 5.0;
/// With fewer columns of pivots than this, the Y_t would outweigh what they save.
pub(super) const LEAST_COLUMNS: usize = 12;

/// A front [S Bᵀ; B ·] of a symmetric matrix, as S⁻¹ and B (Algorithm 4.1).
pub(super) struct KroneckerFront<T> {
    inverse: KroneckerSum<T>,
    border: KroneckerSum<T>,
}

/// The matrix Σ_t Z_t ⊗ Y_t.
struct KroneckerSum<T> {
    /// The nodes in a column, and so the order of each Y_t.
    height: usize,
    /// The rows and the columns of each Z_t.
    shape: [usize; 2],
    terms: usize,
    /// The Y_t, one below another: a column-major matrix of `terms * height` rows, and then
    /// padding.
    within: Vec<T>,
    /// The Z_t, of shape `[column][term][row]`, and then padding.
    between: Vec<T>,
}

impl<T: Scalar> KroneckerFront<T> {
    /// Compresses an assembled `front`, which has so many `pivots` and `border` rows, in columns of
    /// `height` nodes. `tolerance` is relative, in the Frobenius norm.
    pub fn new(
        front: &FrontalMatrix,
        [pivots, border, height]: [usize; 3],
        tolerance: f64,
        level: SimdLevel,
        workers: &Workers,
    ) -> Result<Self> {
        let whole = inverse(pivots, |i, j| front.at(i, j), level, workers)?;
        let inverse =
            KroneckerSum::new([pivots; 2], height, tolerance, level, &|i, j| whole.at(i, j))?;
        let entry = &|i, j| front.at(pivots + i, j);
        let border =
            KroneckerSum::new([border, pivots], height, BORDER_SLACK * tolerance, level, entry)?;
        Ok(Self { inverse, border })
    }

    pub fn bytes(&self) -> usize {
        let entries = |sum: &KroneckerSum<T>| sum.within.len() + sum.between.len();
        size_of::<T>() * (entries(&self.inverse) + entries(&self.border))
    }

    pub fn scratch_size(&self) -> Size {
        let order = self.border.height * (self.border.shape[0] + self.border.shape[1]);
        Size::of::<T>(order) * 3 + self.inverse.scratch_size().max(self.border.scratch_size())
    }

    /// This front's step of the forward substitution (Algorithm 4.3), or of the backward one
    /// (Algorithm 4.4, with S⁻¹ on the correction). `rows` are the positions of its rows in `x`.
    pub fn substitute(
        &self,
        is_forward: bool,
        rows: &[u32],
        x: &mut [T],
        level: SimdLevel,
        scratch: &mut [u8],
    ) {
        let (pivots, border) = rows.split_at(self.inverse.height * self.inverse.shape[0]);
        let mut arena = Arena::new(scratch);
        let [own, solved, outer] =
            [pivots.len(), pivots.len(), border.len()].map(|n| arena.take(n));
        let scratch = arena.rest();
        let at = pivots[0] as usize..pivots[0] as usize + pivots.len();
        if is_forward {
            self.inverse.apply(false, &x[at.clone()], solved, level, scratch);
            self.border.apply(false, solved, outer, level, scratch);
            x[at].copy_from_slice(solved);
            border.iter().zip(outer).for_each(|(&row, term)| x[row as usize] -= *term);
        } else {
            outer.iter_mut().zip(border).for_each(|(value, &row)| *value = x[row as usize]);
            self.border.apply(true, outer, own, level, scratch);
            self.inverse.apply(false, own, solved, level, scratch);
            x[at].iter_mut().zip(solved).for_each(|(x, term)| *x -= *term);
        }
    }
}

impl<T: Scalar> KroneckerSum<T> {
    /// Approximates the matrix with `sides` rows and columns (Algorithm 4.2). Once it is
    /// rearranged, each of its singular triplets is one term.
    fn new(
        sides: [usize; 2],
        height: usize,
        tolerance: f64,
        level: SimdLevel,
        entry: &dyn Fn(usize, usize) -> C64,
    ) -> Result<Self> {
        let shape @ [rows, cols] = sides.map(|side| side / height);
        let rearranged = Matrix::from_fn(rows * cols, height * height, |z, y| {
            entry(z % rows * height + y % height, z / rows * height + y / height)
        })?;
        let cut = Truncation { error: tolerance * rearranged.norm(), rank: usize::MAX };
        let Svd { u, sigma, v } = Svd::new(&rearranged, cut, level)?;
        let terms = sigma.len();
        let padded = |len: usize, value: &dyn Fn(usize) -> C64| {
            heap::collect(
                (0..len + PADDING).map(|i| if i < len { convert(value(i)) } else { T::zero() }),
            )
        };
        let within = padded(terms * height * height, &|at| {
            v.at(at % height + at / (terms * height) * height, at / height % terms).conj()
        })?;
        let between = padded(terms * rows * cols, &|at| {
            let term = at / rows % terms;
            u.at(at % rows + at / (terms * rows) * rows, term) * sigma[term]
        })?;
        Ok(Self { height, shape, terms, within, between })
    }

    fn scratch_size(&self) -> Size {
        let middle = self.terms * self.shape[1];
        Size::of::<T>(middle * self.height) + Size::of::<T>(middle) + Size::of::<T>(self.shape[0])
    }

    /// Sets `y` to the matrix, or its transpose, times `x` (Algorithm 4.5). In both vectors the
    /// nodes of a column are adjacent.
    fn apply(&self, transposed: bool, x: &[T], y: &mut [T], level: SimdLevel, scratch: &mut [u8]) {
        let &Self { height, shape: [rows, cols], terms, .. } = self;
        let mut arena = Arena::new(scratch);
        if terms == 0 {
            return y.fill(T::zero());
        }
        let [middle, line, outer] =
            [terms * cols * height, terms * cols, rows].map(|n| arena.take(n));
        let multiply = |rows, cols, values, x: &[T], y: &mut [T]| {
            let block = Block { overwrite: true, ..Block::new(rows, cols, values) };
            let (x, y) = (bytemuck::cast_slice(x), bytemuck::cast_slice_mut(y));
            block::apply(level, &block, transposed, 1, x, y);
        };
        let within = |x: &[T], y: &mut [T]| multiply(terms * height, height, &self.within, x, y);
        let between = |x: &[T], y: &mut [T]| multiply(rows, terms * cols, &self.between, x, y);
        let take = |from: &[T], node: usize, to: &mut [T]| {
            to.iter_mut().zip(from.chunks_exact(height)).for_each(|(to, from)| *to = from[node]);
        };
        let put = |from: &[T], node: usize, to: &mut [T]| {
            to.chunks_exact_mut(height).zip(from).for_each(|(to, &from)| to[node] = from);
        };
        if transposed {
            for node in 0..height {
                take(x, node, outer);
                between(outer, line);
                put(line, node, middle);
            }
            let pairs = middle.chunks_exact(terms * height).zip(y.chunks_exact_mut(height));
            pairs.for_each(|(x, y)| within(x, y));
        } else {
            let pairs = x.chunks_exact(height).zip(middle.chunks_exact_mut(terms * height));
            pairs.for_each(|(x, y)| within(x, y));
            for node in 0..height {
                take(middle, node, line);
                between(line, outer);
                put(outer, node, y);
            }
        }
    }
}
