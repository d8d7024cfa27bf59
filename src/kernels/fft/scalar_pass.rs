//! A planned stage of radix 2, 3, 4 or 5 on a microcontroller.

use pulp::Scalar;

use super::butterfly::four;
use super::roots::root_f64;
use super::sweep::{Value, sweep_block};
use crate::kernels::simd::slots;
use crate::support::unroll::unrolled;
use crate::{Complex, Real};

/// The blocks of a stage, with the fields of a [`Pass`](super::pass::Pass).
pub(super) struct ScalarPass<'a, T> {
    pub radix: usize,
    pub stride: usize,
    pub twiddles: &'a [Complex<T>],
    pub blocks: &'a mut [T],
}

impl<T: Real> ScalarPass<'_, T> {
    /// Runs the butterflies. If `is_turned`, each leg is first multiplied by its twiddle factor.
    pub fn butterflies(&mut self, is_turned: bool) {
        match self.radix {
            2 => sweep::<T, 2>(self, is_turned),
            3 => sweep::<T, 3>(self, is_turned),
            4 => sweep::<T, 4>(self, is_turned),
            _ => sweep::<T, 5>(self, is_turned),
        }
    }

    /// Multiplies each leg by its twiddle factor. Only convolutions need this apart from the
    /// butterflies, so one loop serves every radix.
    pub fn turn_legs(&mut self) {
        let legs = slots::<T, Scalar>(self.blocks).chunks(self.stride).enumerate();
        let turned = legs.filter(|(number, _)| number % self.radix > 0);
        for ((_, leg), &twiddle) in turned.zip(self.twiddles) {
            leg.iter().for_each(|slot| Value::load(Scalar, slot).times(twiddle).store(slot));
        }
    }
}

/// [`ScalarPass::butterflies`] for the radix `R`.
#[inline(never)]
fn sweep<T: Real, const R: usize>(pass: &mut ScalarPass<T>, is_turned: bool) {
    let stride = pass.stride;
    let mut rest = slots::<T, Scalar>(pass.blocks);
    let mut twiddles = pass.twiddles;
    while let Some((own, later)) = twiddles.split_at_checked(R - 1) {
        twiddles = later;
        let mut factors = [own[0]; R];
        unrolled::<R>(
            #[inline(always)]
            |leg| factors[leg] = own[leg.saturating_sub(1)],
        );
        sweep_block::<T, R>(
            &mut rest,
            stride,
            #[inline(always)]
            |x| {
                if is_turned {
                    unrolled::<R>(
                        #[inline(always)]
                        |leg| x[leg] = if leg == 0 { x[0] } else { x[leg].times(factors[leg]) },
                    );
                }
                butterfly(x);
            },
        );
    }
}

/// The forward transform of 2 to 5 values. At an odd length R, inputs j and R − j meet the same
/// cosine and opposite sines, and so do outputs k and R − k.
#[inline(always)]
fn butterfly<T: Real>(x: &mut [Value<T>]) {
    macro_rules! root {
        ($k:literal, $n:literal) => {
            (T::from_f64(const { root_f64($k, $n).re }), T::from_f64(const { root_f64($k, $n).im }))
        };
    }
    match x {
        [a, b] => (*a, *b) = (*a + *b, *a - *b),
        [a, b, c] => {
            let (cos, sin) = root!(1, 3);
            let sum = *b + *c;
            let (cosines, sines) = (a.plus_scaled(sum, cos), (*b - *c).scaled(sin));
            (*a, *b, *c) = (*a + sum, cosines.plus_i(sines), cosines.minus_i(sines));
        }
        [a, b, c, d] => [*a, *b, *c, *d] = four([*a, *b, *c, *d]),
        [a, b, c, d, e] => {
            let ((cos_1, sin_1), (cos_2, sin_2)) = (root!(1, 5), root!(2, 5));
            let (sums, differences) = ([*b + *e, *c + *d], [*b - *e, *c - *d]);
            let cosines = a.plus_scaled(sums[0], cos_1).plus_scaled(sums[1], cos_2);
            let sines = differences[0].scaled(sin_1).plus_scaled(differences[1], sin_2);
            (*b, *e) = (cosines.plus_i(sines), cosines.minus_i(sines));
            let cosines = a.plus_scaled(sums[0], cos_2).plus_scaled(sums[1], cos_1);
            let sines = differences[0].scaled(sin_2).plus_scaled(differences[1], -sin_1);
            (*c, *d) = (cosines.plus_i(sines), cosines.minus_i(sines));
            *a = *a + sums[0] + sums[1];
        }
        _ => {}
    }
}
