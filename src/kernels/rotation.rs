//! Multiplying complex vectors by exp(2πi t), with the phases t in turns.
//!
//! In that unit whole periods come off exactly, so a large phase costs no accuracy here.

use core::f64::consts::PI;

use bytemuck::cast_ref;
use pulp::{Simd, WithSimd};

use super::simd::{Element, Pack, slots};
use crate::Real;

/// Taylor's series in t² of cos(πt) if `first_power` is 0, and of sin(πt) / t if it is 1. Eleven
/// terms are exact to rounding for |t| ≤ ½.
pub(super) const fn half_turn_series(first_power: usize) -> [f64; 11] {
    let mut series = [if first_power == 0 { 1.0 } else { PI }; 11];
    let mut n = 1;
    while n < series.len() {
        let power = 2 * n + first_power;
        series[n] = -series[n - 1] * PI * PI / (power * (power - 1)) as f64;
        n += 1;
    }
    series
}

/// A [`half_turn_series`] in both precisions. It is converted beforehand, so that f32 needs no f64
/// when it runs.
type Series = ([f32; 6], [f64; 11]);

const fn both_precisions(first_power: usize) -> Series {
    let all @ [a, b, c, d, e, f, ..] = half_turn_series(first_power);
    ([a as f32, b as f32, c as f32, d as f32, e as f32, f as f32], all)
}

impl<T: Real, S: Simd> Element<T, S> {
    /// exp(2πi `turns`) to a few roundings, for fewer than 2²² turns.
    #[inline(always)]
    pub fn from_turns(turns: Pack<T, S>) -> Self {
        let simd = turns.simd;
        let rounder = Pack::rounder(turns.simd);
        let t = turns - ((turns + rounder) - rounder);
        let cos = sum_series(t * t, const { &both_precisions(0) });
        let sin = t * sum_series(t * t, const { &both_precisions(1) });
        Self { re: (-sin).mul_add(sin + sin, Pack::splat(simd, T::one())), im: cos * (sin + sin) }
    }
}

/// The `series` in the precision of `T`, at t² = `square`.
#[inline(always)]
fn sum_series<T: Real, S: Simd>(square: Pack<T, S>, series: &Series) -> Pack<T, S> {
    match size_of::<T>() {
        4 => square.polynomial::<6>(cast_ref(&series.0)),
        _ => square.polynomial::<11>(cast_ref(&series.1)),
    }
}

/// One pass over vectors of phases. Complex arrays are aligned, and hold an [`Element`] for each.
pub(crate) struct Rotation<'a, T> {
    /// The phases t_i in turns, one SIMD vector for each i.
    pub turns: &'a [T],
    /// Whether the phases are negated.
    pub backward: bool,
    pub operands: Operands<'a, T>,
}

/// What is done with the factors r_i = exp(2πi t_i), lane by lane.
pub(crate) enum Operands<'a, T> {
    /// x_i ← r_i x_i.
    InPlace(&'a mut [T]),
    /// y_i ← r_i x_i, plus y_i if `add`.
    Each { x: &'a [T], y: &'a mut [T], add: bool },
    /// y ← Σ r_i x_i, for one y, plus y if `add`.
    Sum { x: &'a [T], y: &'a mut [T], add: bool },
    /// y_i ← y_i + r_i x, for one x.
    Spread { x: &'a [T], y: &'a mut [T] },
}

impl<T: Real> WithSimd for Rotation<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let sign = Pack::splat(simd, if self.backward { -T::one() } else { T::one() });
        self.operands.turn(
            simd,
            0,
            self.turns.chunks_exact(Pack::<T, S>::LANES),
            #[inline(always)]
            |turns| Element::from_turns(sign * Pack::load(simd, turns)),
        );
    }
}

impl<T: Real> Operands<'_, T> {
    /// Takes the `rotation` of each of the `items` for r_i, from i = `first` on. A sum that does not
    /// start at 0 is continued.
    #[inline(always)]
    pub fn turn<S: Simd, I: Iterator>(
        &mut self,
        simd: S,
        first: usize,
        items: I,
        rotation: impl Fn(I::Item) -> Element<T, S>,
    ) {
        match self {
            Self::InPlace(x) => {
                for (item, x) in items.zip(&slots::<T, S>(x)[first..]) {
                    Element::load(simd, x).turned(rotation(item)).store(x);
                }
            }
            Self::Each { x, y, add } => {
                let (x, y) = (&elements::<T, S>(x)[first..], &slots::<T, S>(y)[first..]);
                for ((item, x), y) in items.zip(x).zip(y) {
                    let sum = if *add { Element::load(simd, y) } else { Element::zero(simd) };
                    sum.plus_turned(Element::new(simd, *x), rotation(item)).store(y);
                }
            }
            Self::Sum { x, y, add } => {
                let mut sum = Element::zero(simd);
                let y = &slots::<T, S>(y)[0];
                for (item, x) in items.zip(&elements::<T, S>(x)[first..]) {
                    sum = sum.plus_turned(Element::new(simd, *x), rotation(item));
                }
                if *add || first > 0 {
                    sum = sum + Element::load(simd, y);
                }
                sum.store(y);
            }
            Self::Spread { x, y } => {
                let x = Element::new(simd, elements::<T, S>(x)[0]);
                for (item, y) in items.zip(&slots::<T, S>(y)[first..]) {
                    Element::load(simd, y).plus_turned(x, rotation(item)).store(y);
                }
            }
        }
    }
}

#[inline(always)]
fn elements<T: Real, S: Simd>(values: &[T]) -> &[[T::Vector<S>; 2]] {
    bytemuck::cast_slice(values)
}

#[cfg(test)]
mod tests {
    use core::marker::PhantomData;

    use super::*;
    use crate::SimdLevel;

    struct Check<T>(PhantomData<T>);

    impl<T: Real> WithSimd for Check<T> {
        type Output = ();

        #[inline(always)]
        fn with_simd<S: Simd>(self, simd: S) {
            let mut random = fastrand::Rng::with_seed(2);
            for _ in 0..10_000 {
                let turns = T::from_f64((random.f64() - 0.5) * 2_f64.powi(random.i32(0..20)));
                let found = Element::from_turns(Pack::splat(simd, turns));
                let (sin, cos) = (2.0 * PI * (turns - turns.round()).into_f64()).sin_cos();
                let [re, im] = [found.re, found.im].map(|part| part.lanes()[0].into_f64());
                assert!((re - cos).hypot(im - sin) < 10.0 * T::epsilon().into_f64());
            }
        }
    }

    #[test]
    fn rotations_match_the_scalar_library() {
        for level in SimdLevel::available() {
            level.run(Check::<f32>(PhantomData));
            level.run(Check::<f64>(PhantomData));
        }
    }
}
