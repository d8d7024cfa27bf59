//! Convolving the fine mesh with the kernel at each point, and the transpose of that.

use pulp::{Simd, WithSimd};

use super::sorting::Site;
use crate::Real;
use crate::kernels::semicircle::{MAX_SINGLE_WIDTH, MAX_WIDTH};
use crate::kernels::simd::{Pack, prefetch};

/// How many points ahead the caller's value is fetched, since sorting has scattered them.
const AHEAD: usize = 8;

pub(super) enum Flow<'a, T> {
    Interpolate {
        mesh: &'a [T],
        values: &'a mut [T],
    },
    /// Adds to the mesh.
    Spread {
        values: &'a [T],
        mesh: &'a mut [T],
    },
}

pub(super) struct Convolution<'a, T> {
    /// As many rows as the kernel is wide.
    pub polynomials: &'a [[T; MAX_WIDTH]],
    pub stride: usize,
    pub sites: &'a [Site],
    pub flow: Flow<'a, T>,
}

impl<T: Real> WithSimd for Convolution<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let width = self.polynomials.len();
        if size_of::<T>() == size_of::<f32>() || width <= MAX_SINGLE_WIDTH {
            self.run::<S, MAX_SINGLE_WIDTH>(simd);
        } else if width <= 12 {
            self.run::<S, 12>(simd);
        } else {
            self.run::<S, MAX_WIDTH>(simd);
        }
    }
}

impl<T: Real> Convolution<'_, T> {
    /// Each row is taken as the whole vectors that cover `SPAN` cells.
    #[inline(always)]
    fn run<S: Simd, const SPAN: usize>(self, simd: S) {
        let Self { polynomials, stride, sites, mut flow } = self;
        let (lanes, zero) = (Pack::<T, S>::LANES, Pack::<T, S>::zero(simd));
        let (vectors, width) = (SPAN.div_ceil(lanes), polynomials.len().min(SPAN));
        for (i, site) in sites.iter().enumerate() {
            let [south, east] = weights::<T, S, SPAN>(simd, polynomials, site.offsets);
            let mut row_weights = [T::zero(); MAX_WIDTH];
            for v in 0..vectors {
                south[v].store(&mut row_weights[v * lanes..]);
            }
            let later = sites.get(i + AHEAD).map_or(0, |site| site.index);
            match &mut flow {
                Flow::Interpolate { mesh, values } => {
                    prefetch(values.as_ptr().wrapping_add(later), 1);
                    let mut sums = [zero; SPAN];
                    for (r, &weight) in row_weights[..width].iter().enumerate() {
                        let row = &mesh[site.corner + r * stride..][..vectors * lanes];
                        for v in 0..vectors {
                            let cells = Pack::load(simd, &row[v * lanes..]);
                            sums[v] = cells.mul_add(Pack::splat(simd, weight), sums[v]);
                        }
                    }
                    let mut sum = zero;
                    for v in 0..vectors {
                        sum = sums[v].mul_add(east[v], sum);
                    }
                    values[site.index] = sum.sum();
                }
                Flow::Spread { values, mesh } => {
                    prefetch(values.as_ptr().wrapping_add(later), 1);
                    let mut shares = east;
                    for share in &mut shares[..vectors] {
                        *share = *share * Pack::splat(simd, values[site.index]);
                    }
                    for (r, &weight) in row_weights[..width].iter().enumerate() {
                        let row = &mut mesh[site.corner + r * stride..][..vectors * lanes];
                        for v in 0..vectors {
                            let cells = &mut row[v * lanes..];
                            let before = Pack::load(simd, cells);
                            shares[v].mul_add(Pack::splat(simd, weight), before).store(cells);
                        }
                    }
                }
            }
        }
    }
}

/// The kernel along both axes, by Horner's rule with cells in lanes.
#[inline(always)]
fn weights<T: Real, S: Simd, const SPAN: usize>(
    simd: S,
    polynomials: &[[T; MAX_WIDTH]],
    [south, east]: [f64; 2],
) -> [[Pack<T, S>; SPAN]; 2] {
    let lanes = Pack::<T, S>::LANES;
    let offsets = [Pack::splat(simd, T::from_f64(south)), Pack::splat(simd, T::from_f64(east))];
    let mut sums = [[Pack::zero(simd); SPAN]; 2];
    for terms in polynomials.iter().rev() {
        for v in 0..SPAN.div_ceil(lanes) {
            let term = Pack::load(simd, &terms[v * lanes..]);
            sums[0][v] = sums[0][v].mul_add(offsets[0], term);
            sums[1][v] = sums[1][v].mul_add(offsets[1], term);
        }
    }
    sums
}
