//! The engine's SIMD arithmetic, on complex numbers whose real and imaginary parts alternate.
//!
//! A row of a tensor is whole vectors. They are handled in *strips* of `PACKS`: two if the row has
//! an even number, and else one.

use core::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::Simd;

use crate::Real;
use crate::kernels::simd::{Pack, Vectorised};

/// The rows of a product that are summed together, in registers.
pub(crate) const BLOCK_ROWS: usize = 4;

/// A strip in registers.
pub(super) type Strip<T, S, const PACKS: usize> = [Pack<T, S>; PACKS];

/// A strip in memory.
pub(super) type Stored<T, S, const PACKS: usize> = [<T as Vectorised>::Vector<S>; PACKS];

/// Whether a row of so many complex numbers, a multiple of [`BLOCK_ROWS`], has strips of two.
#[inline(always)]
pub(super) fn has_double_strips<T: Real, S: Simd>(len: usize) -> bool {
    let lanes = Pack::<T, S>::LANES;
    lanes <= BLOCK_ROWS || len.is_multiple_of(lanes)
}

/// The strip whose vector number `k` is `pack(k)`.
#[inline(always)]
pub(super) fn strip<T: Real, S: Simd, const PACKS: usize>(
    simd: S,
    pack: impl Fn(usize) -> Pack<T, S>,
) -> Strip<T, S, PACKS> {
    let mut strip = [Pack::zero(simd); PACKS];
    for (k, own) in strip.iter_mut().enumerate() {
        *own = pack(k);
    }
    strip
}

#[inline(always)]
pub(super) fn load<T: Real, S: Simd, const PACKS: usize>(
    simd: S,
    stored: &Stored<T, S, PACKS>,
) -> Strip<T, S, PACKS> {
    strip(
        simd,
        #[inline(always)]
        |k| Pack::new(simd, stored[k]),
    )
}

/// A strip that repeats one `pair` of reals.
#[inline(always)]
pub(super) fn repeated<T: Real, S: Simd, const PACKS: usize>(
    simd: S,
    pair: [T; 2],
) -> Strip<T, S, PACKS> {
    strip(
        simd,
        #[inline(always)]
        |k| Pack::from_fn(simd, |lane| pair[(k * Pack::<T, S>::LANES + lane) % 2]),
    )
}

/// `z` times the complex numbers c + is, which are given as `cos` = (c, c) and `sin` = (−s, s).
#[inline(always)]
pub(super) fn turned<T: Real, S: Simd, const PACKS: usize>(
    z: Strip<T, S, PACKS>,
    [cos, sin]: [Strip<T, S, PACKS>; 2],
) -> Strip<T, S, PACKS> {
    let (simd, lanes) = (z[0].simd, Pack::<T, S>::LANES);
    strip(
        simd,
        #[inline(always)]
        |k| {
            let swapped = match lanes {
                1 => z[(k + 1) % PACKS],
                _ => Pack::from_fn(simd, |lane| z[k].lanes()[lane ^ 1]),
            };
            swapped.mul_add(sin[k], z[k] * cos[k])
        },
    )
}

/// `out[j]` ← Σ x(s, j) `matrix[s]`, over s, where each term is a product of two rows, real by
/// real.
pub(super) struct RowProduct<'a, T> {
    /// Aligned rows.
    pub matrix: &'a [T],
    /// The rows of the `matrix` that are summed.
    pub terms: usize,
    /// The strips in a row.
    pub strips: usize,
    /// The strips of each row that are computed.
    pub wanted: Range<usize>,
    /// Aligned rows, a multiple of [`BLOCK_ROWS`].
    pub out: &'a mut [T],
    /// Whether the sum is added to `out`.
    pub add: bool,
}

impl<T: Real> RowProduct<'_, T> {
    /// `x(s, block)` gives the factors of a block of rows, each of which serves all its strips.
    #[inline(always)]
    pub fn run<S: Simd, const PACKS: usize>(
        self,
        simd: S,
        x: impl Fn(usize, usize) -> [Strip<T, S, PACKS>; BLOCK_ROWS],
    ) {
        let strips = self.strips;
        let matrix: &[Stored<T, S, PACKS>] = cast_slice(self.matrix);
        let mut rest: &mut [Stored<T, S, PACKS>] = cast_slice_mut(self.out);
        let mut block = 0;
        // Splitting as it goes, the loop needs no division to know its length.
        while let Some(out) = rest.split_off_mut(..BLOCK_ROWS * strips) {
            for strip in self.wanted.clone() {
                let mut sums = [[Pack::<T, S>::zero(simd); PACKS]; BLOCK_ROWS];
                if self.add {
                    for (j, row) in sums.iter_mut().enumerate() {
                        *row = load(simd, &out[j * strips + strip]);
                    }
                }
                for s in 0..self.terms {
                    let entries = load::<T, S, PACKS>(simd, &matrix[s * strips + strip]);
                    for (row, x) in sums.iter_mut().zip(x(s, block)) {
                        for k in 0..PACKS {
                            row[k] = x[k].mul_add(entries[k], row[k]);
                        }
                    }
                }
                for (j, row) in sums.iter().enumerate() {
                    for (sum, new) in row.iter().zip(&mut out[j * strips + strip]) {
                        *new = sum.raw;
                    }
                }
            }
            block += 1;
        }
    }
}
