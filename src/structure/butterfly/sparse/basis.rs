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

pub(crate) const MAX_ORDER: usize = 16;

/// γ is a multiple of the inverse of this, so that phases of whole boxes are exact.
pub(crate) const UNIT: u64 = 64;

/// For each form, half of the walked box and half of the merged box, a step; then the switch.
const MATRICES: usize = 9;

/// What a pair of boxes holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Equivalent sources in the merged box.
    Sources,
    /// Their sum on the walked box's points.
    Values,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    /// The points along an axis.
    pub order: usize,
    /// The same with padding, which weighs nothing.
    pub len: usize,
    /// γ, in units.
    pub reach: u64,
}

impl Rule {
    pub fn gamma<T: Real>(self) -> T {
        T::from_count(self.reach as usize) / T::from_count(UNIT as usize)
    }

    /// γ times `count` / `parts`, less whole turns. `parts` is a power of two.
    #[inline(always)]
    pub fn turns<T: Real>(self, count: u64, parts: u64) -> T {
        let whole = UNIT * parts;
        let rest = (self.reach * count) & (whole - 1);
        T::from_count(rest as usize) / T::from_count(whole as usize)
    }

    /// The leading term of one interpolation's largest error.
    pub fn error(self) -> f64 {
        let (order, gap) = (self.order, 1.0 / (self.order - 1) as f64);
        // The product of the distances to the check points peaks about this far from an end.
        let peak = 1.0 / (1.0 + libm::log(order as f64));
        let term = |i: usize| TAU * self.gamma::<f64>() * 0.25 * gap * (i as f64 - peak).abs();
        (0..order).fold(2.0, |product, i| product * term(i) / (i + 1) as f64)
    }

    /// The reals of a matrix as [`Product`](super::product::Product) takes it.
    pub fn matrix_len(self) -> usize {
        4 * self.len * self.len
    }

    pub fn size<T>(self) -> Size {
        Size::of::<T>(2 * MAX_ORDER) + Size::of::<T>(MATRICES * self.matrix_len())
    }

    /// The turns of half the step between check points, for each unit of offset.
    fn pitch<T: Real>(self) -> T {
        self.gamma::<T>() / T::from_count(2 * (self.order - 1))
    }

    #[inline(never)]
    pub fn fill<T: Real>(self, arena: &mut Arena) {
        let (order, gamma) = (self.order, self.gamma::<f64>());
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
            let (rows, walked, merged) = (cast_slice_mut(matrix), index / 2 % 2, index % 2);
            for (t, s) in (0..order * order).map(|i| (i % order, i / order)) {
                let entry = match index / 4 {
                    0 => step(walked, merged, t, s),
                    1 => step(merged, walked, s, t),
                    _ => Complex::cis(TAU * gamma * nodes[s] * nodes[t]),
                };
                let entry = Complex::new(T::from_f64(entry.re), T::from_f64(entry.im));
                rows[2 * s * self.len + t] = entry;
                rows[(2 * s + 1) * self.len + t] = Complex::new(-entry.im, entry.re);
            }
        }
    }
}

/// A rule with its tables.
#[derive(Clone, Copy)]
pub(crate) struct Basis<'a, T> {
    pub rule: Rule,
    tangents: &'a [T],
    scales: &'a [T],
    matrices: &'a [T],
}

impl<'a, T: Real> Basis<'a, T> {
    pub fn read(rule: Rule, reader: &mut Reader<'a>) -> Self {
        let (tangents, scales) = reader.take(2 * MAX_ORDER).split_at(MAX_ORDER);
        let matrices = reader.take(MATRICES * rule.matrix_len());
        Self { rule, tangents: &tangents[..rule.order], scales, matrices }
    }

    /// From sources to values.
    pub fn switch(&self) -> &'a [T] {
        &self.matrices[(MATRICES - 1) * self.rule.matrix_len()..]
    }

    /// Writes the matrix that takes a pair's coefficients to walked box number `cell`, from the
    /// pair of its parent and one `half` of the merged box.
    #[inline(always)]
    pub fn fill_step(&self, form: Form, cell: u64, half: usize, matrix: &mut [T]) {
        let turn = cis(self.rule.turns::<T>(2 * cell + 1, 8));
        let Complex { re, im } = if half == 0 { turn.conj() } else { turn };
        let (index, row) = (4 * form as usize + 2 * (cell % 2) as usize + half, 2 * self.rule.len);
        let fixed = self.matrices[index * self.rule.matrix_len()..].chunks_exact(2 * row);
        for (own, fixed) in matrix.chunks_exact_mut(2 * row).zip(fixed) {
            let ((first, second), (plain, turned)) = (own.split_at_mut(row), fixed.split_at(row));
            for ((first, second), (&a, &b)) in
                first.iter_mut().zip(second).zip(plain.iter().zip(turned))
            {
                (*first, *second) = (re * a + im * b, re * b - im * a);
            }
        }
    }

    /// Writes each node's weight for a vector of `offsets`, with this `stride` between nodes.
    #[inline(always)]
    pub fn weigh<S: Simd>(&self, offsets: Pack<T, S>, weights: &mut [T], stride: usize) {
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

    /// One entry of the kernel along one axis, as the walk computes it. The walked point has a
    /// `cell` at the last level, and the merged point one at the first, this many `steps` earlier.
    #[inline(never)]
    pub fn entry(&self, cells: [u64; 2], offsets: [T; 2], steps: usize) -> Complex<T> {
        let (rule, zero) = (self.rule, Complex::new(T::zero(), T::zero()));
        let [walked, merged] = offsets.map(|offset| {
            let mut weights = [T::zero(); MAX_ORDER];
            self.weigh(Pack::splat(Scalar, offset), &mut weights, 1);
            weights
        });
        let multiply =
            |matrix: &[T], x: &[Complex<T>; MAX_ORDER], y: &mut [Complex<T>; MAX_ORDER]| {
                y.fill(zero);
                for (row, x) in
                    cast_slice::<T, Complex<T>>(matrix).chunks(2 * rule.len).zip(&x[..rule.len])
                {
                    y.iter_mut().zip(&row[..rule.len]).for_each(|(y, entry)| *y += entry * x);
                }
            };
        let mut turn = cis(rule.slope::<T>(cells[0] >> steps) * offsets[1]);
        let (mut x, mut y) =
            (merged.map(|weight| Complex::new(weight, T::zero())), [zero; MAX_ORDER]);
        for step in 0..steps {
            let (cell, half) = (cells[0] >> (steps - 1 - step), (cells[1] >> step) % 2);
            let index = (2 * (cell % 2) + half) as usize;
            multiply(&self.matrices[index * rule.matrix_len()..], &x, &mut y);
            let factor = cis(rule.turns::<T>(2 * cell + 1, 8));
            (x, turn) = (y, turn * if half == 0 { factor.conj() } else { factor });
        }
        multiply(self.switch(), &x, &mut y);
        let last = cells[1] >> steps;
        let turns = rule.between::<T>(cells[0], last) + rule.slope::<T>(last) * offsets[0];
        y.iter().zip(walked).fold(zero, |sum, (y, weight)| sum + y * weight) * turn * cis(turns)
    }
}

impl Rule {
    /// The turns that a unit of offset makes with the centre of the other box, number `cell`.
    #[inline(always)]
    pub fn slope<T: Real>(self, cell: u64) -> T {
        self.gamma::<T>() * (T::from_count(cell as usize) + T::from_f64(0.5))
    }

    /// The turns that the centres of two paired boxes make.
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
