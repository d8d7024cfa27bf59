//! Equivalent sources along one axis of a box, and the matrices that move them between boxes.
//!
//! As in the paper they are fitted on evenly spaced check points, but they lie on Chebyshev points.
//! The fit is then trigonometric interpolation, which has a closed form with real weights, so the
//! ill-conditioned matrix G of equation 3 is never inverted.

use core::array;
use core::f64::consts::{PI, TAU};

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Scalar, Simd};

use crate::kernels::simd::{Element, Pack};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Complex, Real};

/// The most equivalent sources along an axis of a box.
pub(crate) const MAX_ORDER: usize = 16;

/// γ is a whole number over this, so that the phases between centres of boxes are exact.
pub(crate) const GAMMA_DENOMINATOR: u64 = 64;

/// The matrices in the table: a step for each
/// `[form][half of the walked box][half of the merged box]`, and then the switch.
const MATRICES: usize = 9;

/// What the coefficients of a pair of boxes stand for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Equivalent sources in the merged box.
    Sources,
    /// The sum of the merged box's sources, at the walked box's nodes.
    Values,
}

/// The interpolation along one axis of a pair of boxes, and how wide the pair is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InterpolationRule {
    /// The nodes along an axis: the paper's p.
    pub order: usize,
    /// The order, padded to whole vectors with nodes of zero weight.
    pub padded_order: usize,
    /// γ times [`GAMMA_DENOMINATOR`].
    pub gamma_numerator: u64,
}

impl InterpolationRule {
    /// γ: the product of the widths of two paired boxes along an axis, in turns.
    pub fn gamma<T: Real>(self) -> T {
        T::from_count(self.gamma_numerator as usize) / T::from_count(GAMMA_DENOMINATOR as usize)
    }

    /// γ times `count` / `parts`, less whole turns. `parts` is a power of two.
    #[inline(always)]
    pub fn turns<T: Real>(self, count: u64, parts: u64) -> T {
        let whole = GAMMA_DENOMINATOR * parts;
        let rest = (self.gamma_numerator * count) & (whole - 1);
        T::from_count(rest as usize) / T::from_count(whole as usize)
    }

    /// The leading term of one interpolation's largest error, relative to the kernel.
    pub fn error(self) -> f64 {
        let order = self.order;
        let gap = 1.0 / (self.order - 1) as f64;
        // The product of the distances to the check points peaks about this far from an end.
        let peak = 1.0 / (1.0 + libm::log(order as f64));
        let term = |i: usize| TAU * self.gamma::<f64>() * 0.25 * gap * (i as f64 - peak).abs();
        (0..order).fold(2.0, |product, i| product * term(i) / (i + 1) as f64)
    }

    /// The reals of a matrix as [`AxisProduct`](super::product::AxisProduct) takes it.
    pub fn matrix_len(self) -> usize {
        4 * self.padded_order * self.padded_order
    }

    /// The aligned bytes of the tables that [`Self::fill`] writes.
    pub fn size<T>(self) -> Size {
        Size::of::<T>(2 * MAX_ORDER) + Size::of::<T>(MATRICES * self.matrix_len())
    }

    /// The turns of half the step between check points, for each unit of offset.
    fn pitch<T: Real>(self) -> T {
        self.gamma::<T>() / T::from_count(2 * (self.order - 1))
    }

    /// Writes the tables of a [`Basis`], in the order in which it reads them.
    #[inline(never)]
    pub fn fill<T: Real>(self, arena: &mut Arena) {
        let order = self.order;
        let gamma = self.gamma::<f64>();
        let angle = TAU * self.pitch::<T>().into_f64();
        // The nodes are those whose tangents have no rounding error.
        let tangents: [f64; MAX_ORDER] = array::from_fn(|t| {
            let node = -0.5 * libm::cos(PI * (t as f64 + 0.5) / order as f64);
            T::from_f64(libm::tan(angle * node)).into_f64()
        });
        let nodes = tangents.map(|tangent| libm::atan(tangent) / angle);
        let product = |t: usize, offset: f64| {
            let (sin, cos) = libm::sincos(angle * offset);
            (0..order).filter(|&s| s != t).map(|s| sin - tangents[s] * cos).product::<f64>()
        };
        let scales: [f64; MAX_ORDER] = array::from_fn(|t| product(t, nodes[t]).recip());
        let table = arena.take::<T>(2 * MAX_ORDER);
        table
            .iter_mut()
            .zip(tangents.iter().chain(&scales))
            .for_each(|(a, &b)| *a = T::from_f64(b));

        let matrices = arena.take::<T>(MATRICES * self.matrix_len());
        matrices.fill(T::zero());
        let step = |walked: usize, merged: usize, t: usize, s: usize| {
            let [walked, merged] = [walked, merged].map(|half| 0.5 * half as f64 - 0.25);
            let weight = scales[t] * product(t, 0.5 * nodes[s] + merged);
            Complex::from_polar(weight, TAU * gamma * walked * nodes[s])
        };
        for (index, matrix) in matrices.chunks_exact_mut(self.matrix_len()).enumerate() {
            let rows = cast_slice_mut(matrix);
            let walked = index / 2 % 2;
            let merged = index % 2;
            for (t, s) in (0..order * order).map(|i| (i % order, i / order)) {
                let entry = match index / 4 {
                    0 => step(walked, merged, t, s),
                    1 => step(merged, walked, s, t),
                    _ => Complex::cis(TAU * gamma * nodes[s] * nodes[t]),
                };
                let entry = Complex::new(T::from_f64(entry.re), T::from_f64(entry.im));
                rows[2 * s * self.padded_order + t] = entry;
                rows[(2 * s + 1) * self.padded_order + t] = Complex::new(-entry.im, entry.re);
            }
        }
    }
}

/// A rule with its tables.
#[derive(Clone, Copy)]
pub(crate) struct Basis<'a, T> {
    pub rule: InterpolationRule,
    /// For each node, the tangent of 2π times its offset times the rule's pitch.
    tangents: &'a [T],
    /// For each node, the factor that makes its weight 1 at the node itself.
    scales: &'a [T],
    /// The [`MATRICES`], each of [`InterpolationRule::matrix_len`] reals.
    matrices: &'a [T],
}

impl<'a, T: Real> Basis<'a, T> {
    pub fn read(rule: InterpolationRule, reader: &mut Reader<'a>) -> Self {
        let (tangents, scales) = reader.take(2 * MAX_ORDER).split_at(MAX_ORDER);
        let matrices = reader.take(MATRICES * rule.matrix_len());
        Self { rule, tangents: &tangents[..rule.order], scales, matrices }
    }

    /// The matrix that takes equivalent sources to values, along one axis.
    pub fn switch(&self) -> &'a [T] {
        &self.matrices[(MATRICES - 1) * self.rule.matrix_len()..]
    }

    /// Writes the matrix that takes a pair's coefficients to walked box number `box_number`, from
    /// the pair of its parent and one `half` of the merged box.
    #[inline(always)]
    pub fn fill_step(&self, form: Form, box_number: u64, half: usize, matrix: &mut [T]) {
        let turn = cis(self.rule.turns::<T>(2 * box_number + 1, 8));
        let Complex { re, im } = if half == 0 { turn.conj() } else { turn };
        let index = 4 * form as usize + 2 * (box_number % 2) as usize + half;
        let row = 2 * self.rule.padded_order;
        let fixed = self.matrices[index * self.rule.matrix_len()..].chunks_exact(2 * row);
        for (own, fixed) in matrix.chunks_exact_mut(2 * row).zip(fixed) {
            let (first, second) = own.split_at_mut(row);
            let (plain, turned) = fixed.split_at(row);
            for ((first, second), (&a, &b)) in
                first.iter_mut().zip(second).zip(plain.iter().zip(turned))
            {
                (*first, *second) = (re * a + im * b, re * b - im * a);
            }
        }
    }

    /// Writes each node's interpolation weight, as a vector, for a vector of `offsets` from a box's
    /// centre. Successive nodes lie `stride` reals apart in `weights`.
    #[inline(always)]
    pub fn fill_weights<S: Simd>(&self, offsets: Pack<T, S>, weights: &mut [T], stride: usize) {
        let simd = offsets.simd;
        let Element { re: cos, im: sin } =
            Element::from_turns(offsets * Pack::splat(simd, self.rule.pitch()));
        let mut before = Pack::splat(simd, T::one());
        for (t, (&tangent, &scale)) in self.tangents.iter().zip(self.scales).enumerate() {
            (before * Pack::splat(simd, scale)).store(&mut weights[t * stride..]);
            before = before * cos.mul_add(Pack::splat(simd, -tangent), sin);
        }
        let mut after = Pack::splat(simd, T::one());
        for (t, &tangent) in self.tangents.iter().enumerate().rev() {
            let place = &mut weights[t * stride..];
            (Pack::load(simd, place) * after).store(place);
            after = after * cos.mul_add(Pack::splat(simd, -tangent), sin);
        }
    }

    /// One entry of the kernel along one axis, as the walk computes it, to measure the error.
    ///
    /// `box_index` and `offsets` give the leaf of the walked point and of the merged point, and
    /// each point's place in it. The walk takes so many `steps` between those leaves.
    #[inline(never)]
    pub fn entry(&self, box_index: [u64; 2], offsets: [T; 2], steps: usize) -> Complex<T> {
        let rule = self.rule;
        let zero = Complex::new(T::zero(), T::zero());
        let [walked, merged] = offsets.map(|offset| {
            let mut weights = [T::zero(); MAX_ORDER];
            self.fill_weights(Pack::splat(Scalar, offset), &mut weights, 1);
            weights
        });
        let multiply = |matrix: &[T],
                        x: &[Complex<T>; MAX_ORDER],
                        y: &mut [Complex<T>; MAX_ORDER]| {
            y.fill(zero);
            for (row, x) in cast_slice::<T, Complex<T>>(matrix)
                .chunks(2 * rule.padded_order)
                .zip(&x[..rule.padded_order])
            {
                y.iter_mut().zip(&row[..rule.padded_order]).for_each(|(y, entry)| *y += entry * x);
            }
        };
        let mut turn = cis(rule.slope::<T>(box_index[0] >> steps) * offsets[1]);
        let mut x = merged.map(|weight| Complex::new(weight, T::zero()));
        let mut y = [zero; MAX_ORDER];
        for step in 0..steps {
            let box_number = box_index[0] >> (steps - 1 - step);
            let half = (box_index[1] >> step) % 2;
            let index = (2 * (box_number % 2) + half) as usize;
            multiply(&self.matrices[index * rule.matrix_len()..], &x, &mut y);
            let factor = cis(rule.turns::<T>(2 * box_number + 1, 8));
            (x, turn) = (y, turn * if half == 0 { factor.conj() } else { factor });
        }
        multiply(self.switch(), &x, &mut y);
        let last = box_index[1] >> steps;
        let turns = rule.between::<T>(box_index[0], last) + rule.slope::<T>(last) * offsets[0];
        y.iter().zip(walked).fold(zero, |sum, (y, weight)| sum + y * weight) * turn * cis(turns)
    }
}

impl InterpolationRule {
    /// The turns for each unit of offset within a box, at the centre of its partner, which is
    /// number `box_number` along the axis.
    #[inline(always)]
    pub fn slope<T: Real>(self, box_number: u64) -> T {
        self.gamma::<T>() * (T::from_count(box_number as usize) + T::from_f64(0.5))
    }

    /// The phase, in turns, between the centres of the paired boxes of these numbers along an axis.
    #[inline(always)]
    pub fn between<T: Real>(self, one: u64, other: u64) -> T {
        self.turns((2 * one + 1) * (2 * other + 1), 4)
    }
}

/// exp(2πi `turns`).
#[inline(always)]
pub(crate) fn cis<T: Real>(turns: T) -> Complex<T> {
    let Element { re, im } = Element::from_turns(Pack::splat(Scalar, turns));
    Complex::new(re.sum(), im.sum())
}
