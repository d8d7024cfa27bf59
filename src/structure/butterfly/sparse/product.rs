//! The engine's one SIMD product: a real matrix product that contracts a tensor's slowest axis and
//! appends the result as its fastest. After one product for each axis, the axes are in their old
//! order.

use pulp::{Simd, WithSimd};

use crate::Real;
use crate::kernels::simd::Pack;

/// The rows of the result that are summed together, in registers.
pub(crate) const BLOCK_ROWS: usize = 4;

/// `out[j][t]` ← Σ `x[s][j][c]` `matrix[s][c][t]`, over the terms, over s and over c = 0, 1.
///
/// If c is a real or an imaginary part, and the matrix's second row is i times its first, this is a
/// complex product. The steps at the leaves put two points, or two nodes, there instead.
pub(crate) struct AxisProduct<'a, T> {
    /// Each tensor x with its matrix. The matrices are aligned.
    pub terms: &'a [(&'a [T], &'a [T])],
    /// The reals in a row of `out`, which are whole vectors.
    pub width: usize,
    /// The result: aligned, with a multiple of [`BLOCK_ROWS`] rows.
    pub out: &'a mut [T],
    /// Whether the sum is added to `out`.
    pub add: bool,
}

impl<T: Real> WithSimd for AxisProduct<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        match self.width / Pack::<T, S>::LANES {
            packs if packs % 2 == 0 => self.in_strips::<S, 2>(simd, packs / 2),
            packs => self.in_strips::<S, 1>(simd, packs),
        }
    }
}

impl<T: Real> AxisProduct<'_, T> {
    /// Computes the result in so many `strips` of columns, each `PACKS` vectors wide.
    #[inline(always)]
    fn in_strips<S: Simd, const PACKS: usize>(self, simd: S, strips: usize) {
        let out: &mut [[T::Vector<S>; PACKS]] = bytemuck::cast_slice_mut(self.out);
        let blocks = out.len() / (BLOCK_ROWS * strips);
        for (block, out) in out.chunks_exact_mut(BLOCK_ROWS * strips).enumerate() {
            for strip in 0..strips {
                let mut sums = [[Pack::<T, S>::zero(simd); PACKS]; BLOCK_ROWS];
                if self.add {
                    for (j, row) in sums.iter_mut().enumerate() {
                        for (sum, &old) in row.iter_mut().zip(&out[j * strips + strip]) {
                            sum.raw = old;
                        }
                    }
                }
                for &(x, matrix) in self.terms {
                    let mut x = x.as_chunks::<2>().0.as_chunks::<BLOCK_ROWS>().0;
                    let mut matrix: &[[T::Vector<S>; PACKS]] = bytemuck::cast_slice(matrix);
                    // Splitting as it goes, the loop needs no division to know its length.
                    while let (Some((slab, later)), Some((rows, lower))) =
                        (x.split_at_checked(blocks), matrix.split_at_checked(2 * strips))
                    {
                        for c in 0..2 {
                            for (row, pair) in sums.iter_mut().zip(&slab[block]) {
                                let x = Pack::splat(simd, pair[c]);
                                for (sum, &entry) in row.iter_mut().zip(&rows[c * strips + strip]) {
                                    *sum = x.mul_add(Pack::new(simd, entry), *sum);
                                }
                            }
                        }
                        (x, matrix) = (later, lower);
                    }
                }
                for (j, row) in sums.iter().enumerate() {
                    for (sum, new) in row.iter().zip(&mut out[j * strips + strip]) {
                        *new = sum.raw;
                    }
                }
            }
        }
    }
}
