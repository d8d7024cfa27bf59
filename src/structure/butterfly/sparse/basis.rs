//! Equivalent sources along one axis of a box, and the matrices that move them between boxes.
//!
//! As in the paper they are fitted on evenly spaced check points, but they lie on Chebyshev points.
//! The fit is then trigonometric interpolation, which has a closed form with real weights, so the
//! ill-conditioned matrix G of equation 3 is never inverted.
//!
//! The nodes come in pairs ±ξ. The first half of an axis's *slots* holds those at +ξ, and the second
//! half their images; a node at the centre is shared by two slots. *Folded* coefficients are instead
//! the sum of each pair, in the first half, and its difference, in the second.

use core::array;
use core::f64::consts::{PI, TAU};

use bytemuck::{Pod, Zeroable};
use pulp::{Scalar, Simd};

use crate::kernels::simd::{Element, Pack};
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Complex, Real};

/// The most equivalent sources along an axis of a box.
pub(crate) const MAX_ORDER: usize = 16;

/// γ is a whole number over this, so that the phases between centres of boxes are exact.
pub(crate) const GAMMA_DENOMINATOR: u64 = 64;

/// The most pairs of nodes.
const MAX_PAIRS: usize = MAX_ORDER / 2;

/// The form and the weights of the table's matrices. Each has one for both halves of a box.
const MATRICES: [(Form, Weights); 3] = [
    (Form::Sources, Weights::Folded),
    (Form::Values, Weights::Folded),
    (Form::Values, Weights::Nodal),
];

/// What the coefficients of a pair of boxes stand for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Folded equivalent sources in the merged box.
    Sources,
    /// The sum of the merged box's sources, at the walked box's nodes. Until an axis's first stage,
    /// it is their even and odd parts.
    Values,
}

/// The real functions of a point's offset that go with the slots along an axis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Weights {
    /// Each node's interpolation weight.
    Nodal,
    /// The sum and the difference of each pair's weights.
    Folded,
    /// The kernel's cosine and sine at each pair of the *other* box's nodes. With a factor i for
    /// the sines, these sum that box's folded sources exactly.
    Sinusoids,
}

/// The constants of the nodes at ±ξ.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
struct NodePair<T>([T; 6]);

impl<T: Copy> NodePair<T> {
    /// The square of the tangent of 2πξ times the rule's pitch.
    #[inline(always)]
    fn square(self) -> T {
        self.0[0]
    }

    /// The factors that make the even and the odd weight 1 at ξ.
    #[inline(always)]
    fn scales(self) -> [T; 2] {
        [self.0[1], self.0[2]]
    }

    /// γξ.
    #[inline(always)]
    fn frequency(self) -> T {
        self.0[3]
    }

    /// exp(2πi γξ/4): the kernel at the centre of the other box's upper half.
    #[inline(always)]
    fn phase(self) -> Complex<T> {
        Complex::new(self.0[4], self.0[5])
    }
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

    /// The reals of a matrix: a row for each slot that it reads, with every entry twice.
    #[inline(always)]
    fn matrix_len(self) -> usize {
        2 * self.padded_order * self.padded_order
    }

    /// The aligned bytes of the tables that [`Self::fill`] writes.
    pub fn size<T>(self) -> Size {
        Size::of::<NodePair<T>>(MAX_PAIRS) + Size::of::<T>(2 * MATRICES.len() * self.matrix_len())
    }

    /// The turns of half the step between check points, for each unit of offset.
    #[inline(always)]
    fn pitch<T: Real>(self) -> T {
        self.gamma::<T>() / T::from_count(2 * (self.order - 1))
    }

    /// Writes the tables of a [`Basis`], in the order in which it reads them.
    #[inline(never)]
    pub fn fill<T: Real>(self, arena: &mut Arena) {
        let Self { order, padded_order: len, .. } = self;
        let gamma = self.gamma::<f64>();
        let angle = TAU * self.pitch::<T>().into_f64();
        let pairs = order.div_ceil(2);
        // The nodes are those whose squared tangents have no rounding error.
        let squares: [f64; MAX_PAIRS] = array::from_fn(|t| {
            let node = 0.5 * libm::cos(PI * (t as f64 + 0.5) / order as f64);
            let tangent = if t < order / 2 { libm::tan(angle * node) } else { 0.0 };
            T::from_f64(tangent * tangent).into_f64()
        });
        let nodes = squares.map(|square| libm::atan(libm::sqrt(square)) / angle);
        let unscaled = |t: usize, offset: f64| {
            let (sin, cos) = libm::sincos(angle * offset);
            let others = (0..order / 2).filter(|&s| s != t);
            let product: f64 = others.map(|s| sin * sin - squares[s] * cos * cos).product();
            match order % 2 {
                0 => [product * cos, product * sin],
                _ if t < order / 2 => [product * sin * sin, product * sin * cos],
                _ => [product, 0.0],
            }
        };
        let scales = |t: usize| unscaled(t, nodes[t]).map(|x| if x == 0.0 { x } else { x.recip() });
        for (t, pair) in arena.take::<NodePair<T>>(MAX_PAIRS)[..pairs].iter_mut().enumerate() {
            let ([even, odd], frequency) = (scales(t), gamma * nodes[t]);
            let (sin, cos) = libm::sincos(TAU * frequency / 4.0);
            *pair = NodePair([squares[t], even, odd, frequency, cos, sin].map(T::from_f64));
        }

        let matrices = arena.take::<T>(2 * MATRICES.len() * self.matrix_len());
        matrices.fill(T::zero());
        for (index, matrix) in matrices.chunks_exact_mut(self.matrix_len()).enumerate() {
            let (form, weights) = MATRICES[index / 2];
            let centre = 0.5 * (index % 2) as f64 - 0.25;
            // The weights of the box's pair t, at its half's node in slot s.
            for (t, s) in (0..pairs * len).map(|i| (i % pairs, i / pairs)) {
                let Some(node) = nodes[..pairs].get(s % (len / 2)) else { continue };
                let offset = centre + if s < len / 2 { 0.5 * node } else { -0.5 * node };
                let (values, scales) = (unscaled(t, offset), scales(t));
                let (even, odd) = (values[0] * scales[0], values[1] * scales[1]);
                let both = match weights {
                    Weights::Nodal => [0.5 * (even + odd), 0.5 * (even - odd)],
                    _ => [even, odd],
                };
                for (slot, weight) in [t, len / 2 + t].into_iter().zip(both) {
                    let at = if form == Form::Sources { s * len + slot } else { slot * len + s };
                    matrix[2 * at..][..2].fill(T::from_f64(weight));
                }
            }
        }
    }
}

/// A rule with its tables.
#[derive(Clone, Copy)]
pub(crate) struct Basis<'a, T> {
    pub rule: InterpolationRule,
    /// From the outermost inwards; the centre of an odd order is the last.
    pairs: &'a [NodePair<T>],
    /// The [`MATRICES`], each of [`InterpolationRule::matrix_len`] reals.
    matrices: &'a [T],
}

impl<'a, T: Real> Basis<'a, T> {
    pub fn read(rule: InterpolationRule, reader: &mut Reader<'a>) -> Self {
        let pairs = &reader.take(MAX_PAIRS)[..rule.order.div_ceil(2)];
        Self { rule, pairs, matrices: reader.take(2 * MATRICES.len() * rule.matrix_len()) }
    }

    /// Runs a `kernel` on this basis and the `dims`. In two dimensions the loops of orders 4 and 8
    /// are short, so it is compiled again with those sizes as constants.
    #[inline(always)]
    pub fn unrolled<S: Simd>(&self, dims: usize, kernel: impl FnOnce(&Self, usize)) {
        let InterpolationRule { order, padded_order, .. } = self.rule;
        let is_plain = Pack::<T, S>::LANES > 1 && dims == 2 && order == padded_order;
        match order {
            4 if is_plain => kernel(&self.with_constant_order::<4>(), 2),
            8 if is_plain => kernel(&self.with_constant_order::<8>(), 2),
            _ => kernel(self, dims),
        }
    }

    /// This basis, whose `ORDER` is even and needs no padding.
    #[inline(always)]
    fn with_constant_order<const ORDER: usize>(&self) -> Self {
        let rule = InterpolationRule { order: ORDER, padded_order: ORDER, ..self.rule };
        Self { rule, pairs: &self.pairs[..ORDER / 2], ..*self }
    }

    /// The interpolation between a box's coefficients, which go with these `weights`, and the nodes
    /// of one `half` of it. Sources move to the box, and values from it.
    #[inline(always)]
    pub fn matrix(&self, form: Form, weights: Weights, half: usize) -> &'a [T] {
        let kind = usize::from(form == Form::Values) + usize::from(weights == Weights::Nodal);
        let len = self.rule.matrix_len();
        &self.matrices[(2 * kind + half) * len..][..len]
    }

    /// The factors of a `pair`'s two slots in the stage to walked box number `box_number`, from
    /// each half of the merged box. Those of sources include the ½ that unfolds them.
    #[inline(always)]
    fn phases(
        &self,
        form: Form,
        box_number: u64,
    ) -> impl Fn(&NodePair<T>, usize) -> [Complex<T>; 2] + use<T> {
        let scale = T::from_f64(if form == Form::Sources { 0.5 } else { 1.0 });
        let turn = cis(self.rule.turns::<T>(2 * box_number + 1, 8)) * scale;
        move |pair, half| {
            let turn = if half == 0 { turn.conj() } else { turn };
            let other = if form == Form::Sources { (box_number % 2) as usize } else { half };
            let phase = if other == 0 { pair.phase().conj() } else { pair.phase() };
            [turn * phase, turn * phase.conj()]
        }
    }

    /// Writes the factors of a stage as four `rows`, `[half of the merged box][cosines, sines]`,
    /// with (c, c) and (−s, s) in each slot.
    #[inline(never)]
    pub fn fill_phases(&self, form: Form, box_number: u64, rows: &mut [T]) {
        let (len, phases) = (self.rule.padded_order, self.phases(form, box_number));
        rows.fill(T::zero());
        for (half, rows) in rows.as_chunks_mut::<2>().0.chunks_exact_mut(2 * len).enumerate() {
            for (t, pair) in self.pairs.iter().enumerate() {
                for (slot, z) in [t, len / 2 + t].into_iter().zip(phases(pair, half)) {
                    (rows[slot], rows[len + slot]) = ([z.re, z.re], [-z.im, z.im]);
                }
            }
        }
    }

    /// Writes `weights[slot][point]` of this `kind`, for the vectors of points from each of the
    /// `starts` on, whose `offsets` are from a box's centre. Slots that only pad the order are left
    /// as they are.
    #[inline(always)]
    pub fn fill_weights<S: Simd, const POINTS: usize>(
        &self,
        simd: S,
        kind: Weights,
        starts: impl Iterator<Item = usize> + Clone,
        offsets: impl Fn(usize) -> Pack<T, S>,
        weights: &mut [[T; POINTS]],
    ) {
        let (evens, odds) = weights.split_at_mut(self.rule.padded_order / 2);
        // Sines have a loop of their own, so that the processor overlaps their long recurrences.
        let is_sinusoids = kind == Weights::Sinusoids;
        for (t, pair) in
            self.pairs[..if is_sinusoids { self.pairs.len() } else { 1 }].iter().enumerate()
        {
            let frequency = if is_sinusoids { pair.frequency() } else { self.rule.pitch() };
            for i in starts.clone() {
                let wave = Element::from_turns(offsets(i) * Pack::splat(simd, frequency));
                wave.re.store(&mut evens[t][i..]);
                wave.im.store(&mut odds[t][i..]);
            }
        }
        if is_sinusoids {
            return;
        }
        for i in starts {
            let [cos, sin] = [Pack::load(simd, &evens[0][i..]), Pack::load(simd, &odds[0][i..])];
            let (cos_squared, sin_squared) = (cos * cos, sin * sin);
            let one = Pack::splat(simd, T::one());
            // A pair's weights are the product of a factor for each other pair, and one of these.
            let parts = if self.rule.order.is_multiple_of(2) {
                [cos, sin]
            } else {
                [sin_squared, sin * cos]
            };
            let mut before = one;
            for (t, pair) in self.pairs.iter().enumerate() {
                before.store(&mut evens[t][i..]);
                before =
                    before * cos_squared.mul_add(Pack::splat(simd, -pair.square()), sin_squared);
            }
            let mut after = one;
            for t in (0..self.pairs.len()).rev() {
                let (pair, is_centre) = (self.pairs[t], t == self.rule.order / 2);
                let product = Pack::load(simd, &evens[t][i..]) * after;
                let [even_scale, odd_scale] = pair.scales();
                let even = product * Pack::splat(simd, even_scale);
                let mut even = if is_centre { even } else { even * parts[0] };
                let mut odd = product * Pack::splat(simd, odd_scale) * parts[1];
                if kind == Weights::Nodal {
                    let half = Pack::splat(simd, T::from_f64(0.5));
                    (even, odd) = ((even + odd) * half, (even - odd) * half);
                }
                even.store(&mut evens[t][i..]);
                odd.store(&mut odds[t][i..]);
                if !is_centre {
                    after =
                        after * cos_squared.mul_add(Pack::splat(simd, -pair.square()), sin_squared);
                }
            }
        }
    }

    /// One entry of the kernel along one axis, as the walk computes it, to measure the error.
    ///
    /// `box_index` and `offsets` give the leaf of the walked point and of the merged point, and
    /// each point's place in it. The walk takes so many `steps` between those leaves.
    #[inline(never)]
    pub fn entry(&self, box_index: [u64; 2], offsets: [T; 2], steps: usize) -> Complex<T> {
        let rule = self.rule;
        let len = rule.padded_order;
        let zero = Complex::new(T::zero(), T::zero());
        let [walked, merged] =
            [(Weights::Sinusoids, 0), (Weights::Folded, 1)].map(|(kind, set)| {
                let mut weights = [[T::zero()]; MAX_ORDER];
                self.fill_weights(
                    Scalar,
                    kind,
                    0..1,
                    |_| Pack::splat(Scalar, offsets[set]),
                    &mut weights,
                );
                weights.map(|[weight]| weight)
            });
        let first = cis(rule.slope::<T>(box_index[0] >> steps) * offsets[1]);
        let mut x = merged.map(|weight| first * weight);
        for step in 0..steps {
            let half = ((box_index[1] >> step) % 2) as usize;
            let phases = self.phases(Form::Sources, box_index[0] >> (steps - 1 - step));
            let matrix = self.matrix(Form::Sources, Weights::Folded, half).as_chunks::<2>().0;
            let mut y = [zero; MAX_ORDER];
            for (t, pair) in self.pairs.iter().enumerate() {
                let ([plus, minus], image) = (phases(pair, half), len / 2 + t);
                for (slot, z) in [(t, plus * (x[t] + x[image])), (image, minus * (x[t] - x[image]))]
                {
                    y.iter_mut()
                        .zip(&matrix[slot * len..][..len])
                        .for_each(|(y, w)| *y += z * w[0]);
                }
            }
            x = y;
        }
        let last = box_index[1] >> steps;
        let turns = rule.between::<T>(box_index[0], last) + rule.slope::<T>(last) * offsets[0];
        let pair = |t: usize| {
            x[t] * walked[t] + x[len / 2 + t] * Complex::new(T::zero(), walked[len / 2 + t])
        };
        (0..len / 2).map(pair).sum::<Complex<T>>() * cis(turns)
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
