//! Transforms short enough to stay in registers.

use pulp::Simd;

use super::roots::root_f64;
use crate::kernels::simd::Element;
use crate::{Complex, Real};

/// exp(−2πi k/R) for each k, computed by the compiler.
#[inline(always)]
pub(super) fn roots<T: Real, const R: usize>() -> [Complex<T>; R] {
    let (double, single) = const {
        let (mut double, mut single) = ([Complex::new(1.0, 0.0); R], [Complex::new(1.0, 0.0); R]);
        let mut k = 1;
        while k < R {
            double[k] = root_f64(k as u64, R as u64);
            single[k] = Complex::new(double[k].re as f32, double[k].im as f32);
            k += 1;
        }
        (double, single)
    };
    // The two conversions of an f32 cancel, so none is left to run where the loop is not unrolled.
    let convert = |double: f64, single: f32| {
        T::from_f64(if size_of::<T>() == size_of::<f32>() { single.into() } else { double })
    };
    let mut rounded = [Complex::default(); R];
    for k in 0..R {
        let (double, single) = (double[k], single[k]);
        rounded[k] = Complex::new(convert(double.re, single.re), convert(double.im, single.im));
    }
    rounded
}

/// The forward transform of `x`, for `R` = 2, 4, 8 or odd. `roots` are those of [`roots`].
#[inline(always)]
pub(super) fn butterfly<T: Real, S: Simd, const R: usize>(
    x: &mut [Element<T, S>; R],
    roots: &[Complex<T>; R],
) {
    match x.as_mut_slice() {
        [a, b] => (*a, *b) = (*a + *b, *a - *b),
        [a, b, c, d] => [*a, *b, *c, *d] = four([*a, *b, *c, *d]),
        x if R == 8 => {
            join_fours(four([x[0], x[2], x[4], x[6]]), four([x[1], x[3], x[5], x[7]]), x)
        }
        _ => odd(x, roots),
    }
}

/// The forward transform of length 4.
#[inline(always)]
pub(super) fn four<T: Real, S: Simd>([a, b, c, d]: [Element<T, S>; 4]) -> [Element<T, S>; 4] {
    four_from_pairs([a + c, a - c], [b + d, b - d])
}

/// The same from the sum and the difference of its even inputs, and of its odd ones.
#[inline(always)]
pub(super) fn four_from_pairs<T: Real, S: Simd>(
    [even_sum, even_difference]: [Element<T, S>; 2],
    [odd_sum, odd_difference]: [Element<T, S>; 2],
) -> [Element<T, S>; 4] {
    [
        even_sum + odd_sum,
        even_difference.minus_i(odd_difference),
        even_sum - odd_sum,
        even_difference.plus_i(odd_difference),
    ]
}

/// Sets `x` to the forward transform of length 8, from those of its `even` and its `odd` inputs.
#[inline(always)]
pub(super) fn join_fours<T: Real, S: Simd>(
    even: [Element<T, S>; 4],
    odd: [Element<T, S>; 4],
    x: &mut [Element<T, S>],
) {
    // The eighth roots are (1 − i)/√2 and −(1 + i)/√2; the scale is fused into the last addition.
    let (first, third) = (odd[1].minus_i(odd[1]), odd[3].plus_i(odd[3]));
    let scale = T::FRAC_1_SQRT_2();
    (x[0], x[4]) = (even[0] + odd[0], even[0] - odd[0]);
    (x[1], x[5]) = (even[1].plus_scaled(first, scale), even[1].plus_scaled(first, -scale));
    (x[2], x[6]) = (even[2].minus_i(odd[2]), even[2].plus_i(odd[2]));
    (x[3], x[7]) = (even[3].plus_scaled(third, -scale), even[3].plus_scaled(third, scale));
}

/// The forward transform of odd length `R`, in place. Inputs j and R − j meet the same cosine and
/// opposite sines, and so do outputs k and R − k.
#[inline(always)]
fn odd<T: Real, S: Simd, const R: usize>(x: &mut [Element<T, S>; R], roots: &[Complex<T>; R]) {
    let mut folded = *x;
    for j in 1..R / 2 + 1 {
        (folded[j], folded[R - j]) = (x[j] + x[R - j], x[j] - x[R - j]);
    }
    odd_from_pairs(&folded, x, roots);
}

/// The same from input 0, the sums of inputs j and R − j at j, and their differences at R − j.
#[inline(always)]
pub(super) fn odd_from_pairs<T: Real, S: Simd, const R: usize>(
    folded: &[Element<T, S>; R],
    x: &mut [Element<T, S>; R],
    roots: &[Complex<T>; R],
) {
    x[0] = folded[0];
    for &sum in &folded[1..R / 2 + 1] {
        x[0] = x[0] + sum;
    }
    for k in 1..R / 2 + 1 {
        let mut cosines = folded[0].plus_scaled(folded[1], roots[k].re);
        let mut sines = folded[R - 1].scaled(roots[k].im);
        for j in 2..R / 2 + 1 {
            let root = roots[j * k % R];
            cosines = cosines.plus_scaled(folded[j], root.re);
            sines = sines.plus_scaled(folded[R - j], root.im);
        }
        (x[k], x[R - k]) = (cosines.plus_i(sines), cosines.minus_i(sines));
    }
}
