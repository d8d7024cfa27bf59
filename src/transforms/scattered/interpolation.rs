//! Interpolation from the fine grid to points, and its transpose, spreading.
//!
//! The kernel is a product of one factor along each axis. So a point's value is
//! Σ_r Σ_c south_r east_c grid_rc, over the rows r and columns c of its stencil. The columns lie in
//! SIMD lanes.

use pulp::{Simd, WithSimd};

use super::sorting::Stencil;
use crate::Real;
use crate::kernels::semicircle::{MAX_SINGLE_WIDTH, MAX_WIDTH};
use crate::kernels::simd::{Pack, prefetch};

/// How many stencils ahead a point's value is prefetched, since the sorted stencils visit the
/// caller's values in no order. The distance is empirical.
const PREFETCH_DISTANCE: usize = 8;

/// The width, in cells, of the loop that is compiled between [`MAX_SINGLE_WIDTH`] and
/// [`MAX_WIDTH`].
const MEDIUM_WIDTH: usize = 12;

/// The direction of a convolution, with its buffers. `grid` holds the fine grid with its ghost
/// cells, and `values` one value for each point of the batch, in the caller's order.
pub(super) enum GridTransfer<'a, T> {
    /// Sets each point's value to the weighted sum of its stencil's cells.
    Interpolate { grid: &'a [T], values: &'a mut [T] },
    /// Adds each point's value, weighted, to its stencil's cells.
    Spread { values: &'a [T], grid: &'a mut [T] },
}

/// The SIMD loop that interpolates or spreads one batch of points.
pub(super) struct StencilConvolution<'a, T> {
    /// `polynomials[p][c]` multiplies the p-th power of a point's offset in the weight of cell c
    /// along either axis. There are as many powers as the kernel is wide, and further cells are
    /// zero.
    pub polynomials: &'a [[T; MAX_WIDTH]],
    /// The length of a stored row of the fine grid.
    pub stride: usize,
    pub stencils: &'a [Stencil],
    pub transfer: GridTransfer<'a, T>,
}

impl<T: Real> WithSimd for StencilConvolution<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let width = self.polynomials.len();
        if size_of::<T>() == size_of::<f32>() || width <= MAX_SINGLE_WIDTH {
            self.run::<S, MAX_SINGLE_WIDTH>(simd);
        } else if width <= MEDIUM_WIDTH {
            self.run::<S, MEDIUM_WIDTH>(simd);
        } else {
            self.run::<S, MAX_WIDTH>(simd);
        }
    }
}

impl<T: Real> StencilConvolution<'_, T> {
    /// Convolves with a kernel that is at most `SPAN` cells wide. Each row of a stencil is read as
    /// the whole SIMD vectors that cover `SPAN` cells, and the cells past the kernel weigh nothing.
    #[inline(always)]
    fn run<S: Simd, const SPAN: usize>(self, simd: S) {
        let Self { polynomials, stride, stencils, mut transfer } = self;
        let lanes = Pack::<T, S>::LANES;
        let zero = Pack::<T, S>::zero(simd);
        let vectors = SPAN.div_ceil(lanes);
        let width = polynomials.len().min(SPAN);
        for (i, stencil) in stencils.iter().enumerate() {
            let [south, east] = kernel_weights::<T, S, SPAN>(simd, polynomials, stencil.offsets);
            let mut row_weights = [T::zero(); MAX_WIDTH];
            for v in 0..vectors {
                south[v].store(&mut row_weights[v * lanes..]);
            }
            let later_point =
                stencils.get(i + PREFETCH_DISTANCE).map_or(0, |stencil| stencil.point);
            match &mut transfer {
                GridTransfer::Interpolate { grid, values } => {
                    prefetch(values.as_ptr().wrapping_add(later_point), 1);
                    let mut sums = [zero; SPAN];
                    for (r, &weight) in row_weights[..width].iter().enumerate() {
                        let row = &grid[stencil.corner + r * stride..][..vectors * lanes];
                        for v in 0..vectors {
                            let cells = Pack::load(simd, &row[v * lanes..]);
                            sums[v] = cells.mul_add(Pack::splat(simd, weight), sums[v]);
                        }
                    }
                    let mut sum = zero;
                    for v in 0..vectors {
                        sum = sums[v].mul_add(east[v], sum);
                    }
                    values[stencil.point] = sum.sum();
                }
                GridTransfer::Spread { values, grid } => {
                    prefetch(values.as_ptr().wrapping_add(later_point), 1);
                    let mut weighted_value = east;
                    for pack in &mut weighted_value[..vectors] {
                        *pack = *pack * Pack::splat(simd, values[stencil.point]);
                    }
                    for (r, &weight) in row_weights[..width].iter().enumerate() {
                        let row = &mut grid[stencil.corner + r * stride..][..vectors * lanes];
                        for v in 0..vectors {
                            let cells = &mut row[v * lanes..];
                            let before = Pack::load(simd, cells);
                            weighted_value[v]
                                .mul_add(Pack::splat(simd, weight), before)
                                .store(cells);
                        }
                    }
                }
            }
        }
    }
}

/// The weights of a stencil's rows and of its columns, for a point at these offsets from its
/// centre, by Horner's rule. Cells lie in SIMD lanes, so only the vectors that cover `SPAN` cells
/// are set.
#[inline(always)]
fn kernel_weights<T: Real, S: Simd, const SPAN: usize>(
    simd: S,
    polynomials: &[[T; MAX_WIDTH]],
    [south, east]: [f64; 2],
) -> [[Pack<T, S>; SPAN]; 2] {
    let lanes = Pack::<T, S>::LANES;
    let offsets = [Pack::splat(simd, T::from_f64(south)), Pack::splat(simd, T::from_f64(east))];
    let mut sums = [[Pack::zero(simd); SPAN]; 2];
    for coefficients in polynomials.iter().rev() {
        for v in 0..SPAN.div_ceil(lanes) {
            let coefficient = Pack::load(simd, &coefficients[v * lanes..]);
            sums[0][v] = sums[0][v].mul_add(offsets[0], coefficient);
            sums[1][v] = sums[1][v].mul_add(offsets[1], coefficient);
        }
    }
    sums
}
