//! Legendre sums by a recurrence that carries the differences between successive degrees.
//!
//! Those do not cancel, so rounding grows only as l on every ring (Reinsch's modification, in Stoer
//! and Bulirsch, *Introduction to Numerical Analysis*). It is several times slower than
//! [Ishioka's](super::recurrence), but small, needs no table for each order, and works in f32. It
//! serves the [polar caps](super::polar_cap), and on microcontrollers the whole sphere.

use core::f64::consts::FRAC_2_SQRT_PI;
use core::ops::Range;

use bytemuck::cast_slice;
use pulp::Scalar;

use super::sums::{RingSink, RingSource};
use crate::Real;
use crate::kernels::gauss::GaussNode;
use crate::kernels::simd::Pack;
use crate::support::arena::{Arena, ReadTables};
use crate::support::size::Size;

/// The rings that go through the recurrence together.
pub(crate) const WIDTH: usize = 16;

/// A function below this is negligible, and is held divided by a power of its square.
const TINY: f64 = 1.0 / (1u64 << 60) as f64;

/// Tables in precision `R`, with a value for each northern ring from number `first` on.
#[derive(Clone, Copy)]
pub(crate) struct Angles<'a, R> {
    pub first: usize,
    /// sin θ.
    sine: &'a [R],
    /// 1 - cos θ.
    versine: &'a [R],
    /// Gauss weights on [-1, 1].
    pub weight: &'a [R],
}

impl<'a> Angles<'a, f64> {
    /// The bytes that `len` rings take, in both precisions.
    pub fn table_size(len: usize) -> Size {
        Size::of::<f32>(3 * len) + Size::of::<f64>(3 * len)
    }

    /// Writes the tables of both precisions for `len` `nodes`, and returns their weights.
    pub fn fill(
        len: usize,
        nodes: impl Iterator<Item = GaussNode>,
        arena: &mut Arena<'a>,
    ) -> &'a [f64] {
        let single = arena.take::<f32>(3 * len);
        let double = arena.take::<f64>(3 * len);
        for (i, GaussNode { cosine, sine, weight }) in nodes.enumerate() {
            double[i] = sine;
            double[len + i] = sine * sine / (1.0 + cosine);
            double[2 * len + i] = weight;
        }
        single.iter_mut().zip(&*double).for_each(|(single, &double)| *single = double as f32);
        &double[2 * len..]
    }
}

impl<'a, R: Real> Angles<'a, R> {
    /// The numbers of the rings that the tables hold.
    pub fn rings(&self) -> Range<usize> {
        self.first..self.first + self.sine.len()
    }

    /// Finds the tables that [`Angles::fill`] wrote for this `range` of rings.
    pub fn read(range: Range<usize>, reader: &mut impl ReadTables<'a>) -> Self {
        let len = range.len();
        let single = reader.take::<f32>(3 * len);
        let double = reader.take::<f64>(3 * len);
        let table = if size_of::<R>() == 4 { cast_slice(single) } else { cast_slice(double) };
        let (sine, rest) = table.split_at(len);
        let (versine, weight) = rest.split_at(len);
        Self { first: range.start, sine, versine, weight }
    }
}

/// The sums of order `m` on some `rings`, which `angles` must hold.
pub(crate) struct Differences<'a, R> {
    pub lmax: usize,
    pub m: usize,
    pub angles: Angles<'a, R>,
    pub rings: Range<usize>,
}

impl<R: Real> Differences<'_, R> {
    /// Gives `sink` one field's sums on these rings. `coeffs` has the degrees from m to lmax.
    #[inline(never)]
    pub fn synthesis<T: Real, const C: usize>(
        &self,
        field: usize,
        coeffs: &[[T; C]],
        sink: &mut impl RingSink<C>,
    ) {
        for rings in self.strips() {
            let mut sums = [[[R::zero(); WIDTH]; C]; 2];
            let mut strip = Strip::new(self, rings.clone());
            for (index, coeff) in coeffs.iter().enumerate().take(self.lmax - self.m + 1) {
                let functions = strip.next();
                for (sums, part) in sums[index % 2].iter_mut().zip(coeff) {
                    let part = part.convert::<R>();
                    sums.iter_mut().zip(functions).for_each(|(sum, &p)| *sum += part * p);
                }
            }
            for (lane, ring) in rings.enumerate() {
                let part = |parity: usize| {
                    core::array::from_fn(|i| Pack::splat(Scalar, sums[parity][i][lane]))
                };
                sink.store(field, ring, [part(0), part(1)]);
            }
        }
    }

    /// Adds these rings' share to one field's `coeffs`.
    #[inline(never)]
    pub fn analysis<T: Real, const C: usize>(
        &self,
        field: usize,
        source: &impl RingSource<C>,
        coeffs: &mut [[T; C]],
    ) {
        for rings in self.strips() {
            let mut data = [[[R::zero(); WIDTH]; C]; 2];
            for (lane, ring) in rings.clone().enumerate() {
                let parts = source.load::<R, _>(Scalar, field, ring);
                for (data, part) in data.as_flattened_mut().iter_mut().zip(parts.as_flattened()) {
                    data[lane] = part.sum();
                }
            }
            let mut strip = Strip::new(self, rings);
            for (index, coeff) in coeffs.iter_mut().enumerate().take(self.lmax - self.m + 1) {
                let functions = strip.next();
                for (part, data) in coeff.iter_mut().zip(&data[index % 2]) {
                    let terms = data.iter().zip(functions);
                    *part += terms.fold(R::zero(), |sum, (&f, &p)| sum + f * p).convert();
                }
            }
        }
    }

    /// The rings, [`WIDTH`] at a time.
    fn strips(&self) -> impl Iterator<Item = Range<usize>> {
        let end = self.rings.end;
        self.rings.clone().step_by(WIDTH).map(move |first| first..end.min(first + WIDTH))
    }
}

/// The functions of one order on a few rings, degree by degree.
///
/// With λ_lm = g_l F_l sinᵐθ, where F_l = 1 at the pole,
/// (l + m + 1)(F_{l+1} - F_l) = (l - m)(F_l - F_{l-1}) - (2l + 1)(1 - cos θ) F_l.
struct Strip<R> {
    /// The degree that comes next.
    l: R,
    m: R,
    /// 1 - cos θ.
    versine: [R; WIDTH],
    /// λ_lm and g_l (F_l - F_{l-1}) sinᵐθ, each divided by TINY^(2 exponent).
    value: [R; WIDTH],
    change: [R; WIDTH],
    /// Zero once the function is no longer negligible.
    exponent: [u32; WIDTH],
    /// λ_lm itself, for the degree last returned.
    functions: [R; WIDTH],
}

impl<R: Real> Strip<R> {
    fn new(order: &Differences<R>, rings: Range<usize>) -> Self {
        // Mapped over an array, these conversions would be left to run time.
        let (half, tiny) = (R::from_f64(0.5), R::from_f64(TINY));
        let scale_up = R::from_f64(1.0 / (TINY * TINY));
        let rings = rings.start - order.angles.first..rings.end - order.angles.first;
        let m = R::from_count(order.m);
        let zeros = [R::zero(); WIDTH];
        let (mut versine, mut value, mut exponent) = (zeros, zeros, [0; WIDTH]);
        versine[..rings.len()].copy_from_slice(&order.angles.versine[rings.clone()]);
        // λ_00 = 1 / √(4π), and each order multiplies λ_mm by -√(1 + 1/2m) sin θ.
        value[..rings.len()].fill(R::from_f64(0.25 * FRAC_2_SQRT_PI));
        let sines = &order.angles.sine[rings];
        for k in 1..order.m + 1 {
            let factor = -(R::one() + half / R::from_count(k)).sqrt();
            for ((value, exponent), &sine) in value.iter_mut().zip(&mut exponent).zip(sines) {
                *value *= factor * sine;
                if value.abs() < tiny {
                    (*value, *exponent) = (*value * scale_up, *exponent + 1);
                }
            }
        }
        Self { l: m, m, versine, value, change: zeros, exponent, functions: zeros }
    }

    /// λ_lm on each ring, for l = m, m + 1, …
    fn next(&mut self) -> &[R; WIDTH] {
        self.functions = self.value;
        if self.exponent != [0; WIDTH] {
            self.rescale();
        }
        let (l, m, one) = (self.l, self.m, R::one());
        let (above, odd) = (l + m + one, l + l + one);
        let growth = ((odd + one + one) * above / (odd * (l + one - m))).sqrt();
        let (damping, forcing) = ((l - m) / above, odd / above);
        for lane in 0..WIDTH {
            let change =
                damping * self.change[lane] - forcing * self.versine[lane] * self.value[lane];
            self.value[lane] = growth * (self.value[lane] + change);
            self.change[lane] = growth * change;
        }
        self.l += one;
        &self.functions
    }

    /// Hides the functions that are still negligible, and rescales those that have grown.
    fn rescale(&mut self) {
        let (large, scale_down) = (R::from_f64(1.0 / TINY), R::from_f64(TINY * TINY));
        for lane in 0..WIDTH {
            if self.exponent[lane] > 0 && self.value[lane].abs() > large {
                self.value[lane] *= scale_down;
                self.change[lane] *= scale_down;
                self.exponent[lane] -= 1;
            }
            self.functions[lane] =
                if self.exponent[lane] > 0 { R::zero() } else { self.value[lane] };
        }
    }
}
