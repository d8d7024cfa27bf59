//! The formula of [`hermitian`](crate::kernels::fft::hermitian) on one sequence, with consecutive
//! bins in the lanes.

use pulp::{Simd, WithSimd};

use crate::kernels::fft::Direction;
use crate::kernels::fft::hermitian::combined;
use crate::kernels::simd::{Element, Pack};
use crate::{Complex, Real};

/// Applies the formula to the bins 1 to h − 1 of h, which are at least two vectors. Bin 0 stays.
pub(super) struct Pairs<'a, T> {
    pub direction: Direction,
    /// `None` is the output itself.
    pub input: Option<&'a [Complex<T>]>,
    pub output: &'a mut [Complex<T>],
    /// exp(−πi k/h) from k = 1 to h/2.
    pub roots: &'a [Complex<T>],
}

impl<T: Real> WithSimd for Pairs<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if const { Pack::<T, S>::LANES > 1 } {
            let Self { direction, input, output, roots } = self;
            let input = input.map(|input| &input[1..output.len()]);
            match direction {
                Direction::Forward => {
                    sweep(simd, Direction::Forward, input, &mut output[1..], roots)
                }
                Direction::Backward => {
                    sweep(simd, Direction::Backward, input, &mut output[1..], roots)
                }
            }
        }
    }
}

/// Pairs the first of the `bins` with the last, and so on to the middle.
#[inline(always)]
fn sweep<T: Real, S: Simd>(
    simd: S,
    direction: Direction,
    input: Option<&[Complex<T>]>,
    bins: &mut [Complex<T>],
    roots: &[Complex<T>],
) {
    let (lanes, len) = (Pack::<T, S>::LANES, bins.len());
    // The innermost vectors may overlap their neighbours, so they are read first and written last.
    let last = len.div_ceil(2) - lanes;
    let from = input.unwrap_or(bins);
    let [low, high] =
        pair(simd, direction, [&from[last..], &from[len - lanes - last..], &roots[last..]]);

    let covered = last.next_multiple_of(lanes);
    let (front, back) = bins.split_at_mut(len - covered);
    let ends = front.chunks_exact_mut(lanes).zip(back.rchunks_exact_mut(lanes));
    let ends = ends.zip(roots.chunks_exact(lanes));
    if let Some(input) = input {
        let sources = input.chunks_exact(lanes).zip(input.rchunks_exact(lanes));
        for (((low, high), roots), (first, second)) in ends.zip(sources) {
            let [a, b] = pair(simd, direction, [first, second, roots]);
            a.write(low);
            b.write(high);
        }
    } else {
        for ((low, high), roots) in ends {
            let [a, b] = pair(simd, direction, [low, high, roots]);
            a.write(low);
            b.write(high);
        }
    }
    low.write(&mut bins[last..]);
    high.write(&mut bins[len - lanes - last..]);
}

#[inline(always)]
fn pair<T: Real, S: Simd>(
    simd: S,
    direction: Direction,
    [low, high, roots]: [&[Complex<T>]; 3],
) -> [Element<T, S>; 2] {
    let bins = [Element::read(simd, low), Element::read(simd, high).reversed()];
    let [low, high] = combined(direction, bins, Element::read(simd, roots));
    [low, high.reversed()]
}
