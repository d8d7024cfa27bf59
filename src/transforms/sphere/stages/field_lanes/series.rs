//! Between one order's coefficients, as the caller has them, and the weights of the recurrence's steps.
//!
//! This does for whole vectors of fields what the convert stage and [`Scales`] do for one field. A
//! series is an array of elements, one for each degree. In place, two of them become a step's quad.

#![allow(unsafe_code)]

use pulp::{Simd, WithSimd};

use super::super::super::layout::{CheckedFields, Input, Layout, Output};
use super::super::convert::fill_rotations;
use super::spectra::{FieldVectors, joined, parted};
use super::transfer::{Stretch, read_pairs, write_pairs};
use crate::kernels::simd::{Element, MAX_LANES, Pack, Slot, slots};
use crate::support::workspace::Carve;
use crate::transforms::legendre::scales::Scales;
use crate::transforms::legendre::stored::columns;
use crate::{Complex, Real};

pub(super) struct SeriesWorkspace<'a, R> {
    /// All series of the pass, each with room for one step more than it has.
    pub terms: &'a mut [R],
    /// What multiplies each of the caller's reals: `[component][degree][re, im]`.
    factors: &'a mut [[R; 2]],
    /// The cosines and the sines of a vector field's rotations, by degree.
    rotations: [&'a mut [R]; 2],
}

impl<'a, R: Real> SeriesWorkspace<'a, R> {
    /// For series up to degree `lmax`.
    pub fn carve(scratch: &mut impl Carve<'a>, vectors: &FieldVectors, lmax: usize) -> Self {
        Self {
            terms: scratch.array(vectors.series() * (columns(lmax, 0) + 1) * vectors.quad()),
            factors: scratch.array(vectors.components * (lmax + 1)),
            rotations: [scratch.array(lmax + MAX_LANES), scratch.array(lmax + MAX_LANES)],
        }
    }
}

/// Order `m` of the fields in a pass.
pub(super) struct OrderSeries<'a, R> {
    pub fields: &'a CheckedFields,
    pub layout: &'a Layout,
    pub vectors: &'a FieldVectors,
    /// For each degree, what turns the caller's coefficients into orthonormal ones, or its inverse.
    pub degree_factors: &'a [R],
    pub m: usize,
    /// e^{imφ0}, unless that is 1 or belongs to a stage that does not run.
    pub phase: Option<Complex<R>>,
    /// Those of the functions of order |m − spin|.
    pub scales: Scales<'a>,
}

impl<R: Real> OrderSeries<'_, R> {
    /// The caller's degrees, from m on.
    #[inline(always)]
    fn degrees(&self) -> usize {
        self.fields.truncation.last_degree(self.m) + 1 - self.m
    }

    /// The degrees of a converted series.
    #[inline(always)]
    fn len(&self) -> usize {
        self.degrees() + self.m - self.m.abs_diff(self.fields.spin)
    }

    /// The steps that have a weight.
    #[inline(always)]
    pub fn steps(&self) -> usize {
        self.len().div_ceil(2)
    }

    /// The reals from one series to the next.
    #[inline(always)]
    pub fn stride(&self) -> usize {
        (self.steps() + 1) * self.vectors.quad()
    }

    /// Fills the factors and rotations, for reading the caller's coefficients or else `writing` them.
    #[inline(always)]
    fn prepare<S: Simd>(&self, simd: S, writing: bool, room: &mut SeriesWorkspace<R>) {
        let Self { fields, m, .. } = *self;
        let by_component = room.factors.chunks_exact_mut(self.degrees());
        for (component, factors) in by_component.take(fields.coefficients.components).enumerate() {
            let mut parts = fields.part_factors::<R>(component, m);
            if writing {
                parts = parts.map(|part| if part.is_zero() { part } else { part.recip() });
            }
            for (own, &factor) in factors.iter_mut().zip(&self.degree_factors[m..]) {
                *own = [parts[0] * factor, parts[1] * factor];
            }
            if m < fields.spin {
                factors[0] = [R::zero(); 2];
            }
        }
        if fields.spin > 0 && m > 0 {
            let [cosines, sines] = &mut room.rotations;
            fill_rotations(simd, m - 1, m - 1, self.degrees(), cosines, sines);
        }
    }

    /// Where the real parts of one `component` of a `vector` of fields lie.
    #[inline(always)]
    fn real_parts(&self, vector: usize, component: usize) -> Stretch {
        let field = self.vectors.first_field(vector);
        let first = self.fields.order_start(self.layout, field, component, self.m);
        let strides = &self.fields.coefficients;
        Stretch { first, len: self.degrees(), step: strides.element, field: strides.field }
    }

    /// As [`Scales::to_steps`], but into quads.
    #[inline(always)]
    fn degrees_to_steps<S: Simd>(&self, simd: S, series: &[Slot<R, S>]) {
        series[self.len()..].iter().for_each(|slot| Element::<R, S>::zero(simd).store(slot));
        let Scales { s, u, v } = self.scales;
        let (quads, steps) = (series.as_chunks::<2>().0, self.steps());
        let mut own = Element::<R, S>::load(simd, &series[0]);
        for k in 0..steps {
            let ([even, odd], next) = (&quads[k], Element::load(simd, &quads[k + 1][0]));
            let mut halves = [
                own.scaled(R::from_f64(u[k])).plus_scaled(next, R::from_f64(v[k])),
                Element::<R, S>::load(simd, odd).scaled(R::from_f64(s[k])),
            ];
            if let Some(phase) = self.phase {
                halves = [halves[0].times(phase), halves[1].times(phase)];
            }
            let quad = joined(halves[0], halves[1]);
            quad[0].store(even);
            quad[1].store(odd);
            own = next;
        }
    }

    /// Twice the adjoint of [`Self::degrees_to_steps`].
    #[inline(always)]
    fn steps_to_degrees<S: Simd>(&self, simd: S, series: &[Slot<R, S>]) {
        let Scales { s, u, v } = self.scales;
        let mut carried = Element::<R, S>::zero(simd);
        for (k, [even, odd]) in series.as_chunks::<2>().0[..self.steps()].iter().enumerate() {
            let [mut own, mut other] =
                parted([Element::load(simd, even), Element::<R, S>::load(simd, odd)]);
            if let Some(phase) = self.phase {
                (own, other) = (own.times(phase.conj()), other.times(phase.conj()));
            }
            carried.plus_scaled(own, R::from_f64(u[k])).store(even);
            other.scaled(R::from_f64(s[k])).store(odd);
            carried = own.scaled(R::from_f64(v[k]));
        }
    }
}

/// From the caller's `coeffs` to the weights of steps.
pub(super) struct ReadSeries<'a, 'w, T, R> {
    pub order: &'a OrderSeries<'a, R>,
    pub coeffs: Input<'a, T>,
    pub room: &'a mut SeriesWorkspace<'w, R>,
}

impl<T: Real, R: Real> WithSimd for ReadSeries<'_, '_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, coeffs, room } = self;
        order.prepare(simd, false, room);
        let (strides, degrees, stride) =
            (&order.fields.coefficients, order.degrees(), order.stride());
        let by_vector = room.terms.chunks_exact_mut(order.vectors.components * stride);
        for (vector, terms) in by_vector.take(order.vectors.numbers.len()).enumerate() {
            for (component, series) in terms.chunks_exact_mut(stride).enumerate() {
                if component == strides.components {
                    series.fill(R::zero());
                    continue;
                }
                let factors = room.factors[component * degrees..][..degrees].as_flattened();
                let reals: &mut [R::Vector<S>] =
                    &mut bytemuck::cast_slice_mut(series)[..2 * degrees];
                let at = order.real_parts(vector, component);
                read_pairs(
                    simd,
                    coeffs[component],
                    at,
                    strides.part,
                    #[inline(always)]
                    |i, value| reals[i] = (value * Pack::splat(simd, factors[i])).raw,
                );
                if order.m == 0 {
                    // These imaginary parts are ignored, even if they are not finite.
                    reals
                        .iter_mut()
                        .skip(1)
                        .step_by(2)
                        .for_each(|im| *im = Pack::<R, S>::zero(simd).raw);
                }
            }
            let terms = slots::<R, S>(terms);
            let (first, second) = terms.split_at(terms.len() / order.vectors.components);
            if order.fields.spin > 0 {
                lower(simd, order.m, [first, second], degrees, &room.rotations);
                order.degrees_to_steps(simd, second);
            }
            order.degrees_to_steps(simd, first);
        }
    }
}

/// The transpose of [`ReadSeries`]. Nothing else may use this order of the fields meanwhile.
pub(super) struct WriteSeries<'a, 'w, T, R> {
    pub order: &'a OrderSeries<'a, R>,
    pub coeffs: Output<'a, T>,
    pub room: &'a mut SeriesWorkspace<'w, R>,
}

impl<T: Real, R: Real> WithSimd for WriteSeries<'_, '_, T, R> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { order, coeffs, room } = self;
        order.prepare(simd, true, room);
        let (strides, degrees, stride) =
            (&order.fields.coefficients, order.degrees(), order.stride());
        let by_vector = room.terms.chunks_exact_mut(order.vectors.components * stride);
        for (vector, terms) in by_vector.take(order.vectors.numbers.len()).enumerate() {
            let elements = slots::<R, S>(terms);
            let (first, second) = elements.split_at(elements.len() / order.vectors.components);
            order.steps_to_degrees(simd, first);
            if order.fields.spin > 0 {
                order.steps_to_degrees(simd, second);
                raise(simd, order.m, [first, second], degrees, &room.rotations);
            }
            for (component, series) in
                terms.chunks_exact(stride).take(strides.components).enumerate()
            {
                let factors = room.factors[component * degrees..][..degrees].as_flattened();
                let reals: &[R::Vector<S>] = &bytemuck::cast_slice(series)[..2 * degrees];
                let at = order.real_parts(vector, component);
                // SAFETY: promised when this was made.
                unsafe {
                    write_pairs(
                        simd,
                        coeffs[component],
                        at,
                        strides.part,
                        #[inline(always)]
                        |i| Pack::new(simd, reals[i]) * Pack::splat(simd, factors[i]),
                    );
                }
            }
        }
    }
}

/// From so many `degrees` of a vector field's E and B, from degree `m` on, to the series of its two
/// components. This is the convert stage's lowering for spin 1, with its three passes multiplied out.
#[inline(always)]
fn lower<R: Real, S: Simd>(
    simd: S,
    m: usize,
    [first, second]: [&[Slot<R, S>]; 2],
    degrees: usize,
    [cosines, sines]: &[&mut [R]; 2],
) {
    let (first, second) = (&first[..=degrees], &second[..=degrees]);
    if m == 0 {
        // The functions of order 1 serve as they are, and there is no degree 0.
        for series in [first, second] {
            (1..degrees).for_each(|n| series[n - 1].set(series[n].get()));
        }
        return;
    }
    let (mut a, mut b) = (Element::<R, S>::zero(simd), Element::<R, S>::zero(simd));
    for (n, (&c, &s)) in cosines[..degrees].iter().zip(&sines[..degrees]).enumerate().rev() {
        let (e_n, b_n) = (Element::load(simd, &first[n]), Element::load(simd, &second[n]));
        e_n.scaled(-s).plus_scaled(a, c).store(&first[n + 1]);
        b_n.scaled(-s).plus_scaled(b, c).store(&second[n + 1]);
        (a, b) = (
            b_n.scaled(c).plus_scaled(b, s).times_i(),
            e_n.scaled(-c).plus_scaled(a, -s).times_i(),
        );
    }
    a.store(&first[0]);
    b.store(&second[0]);
}

/// The adjoint of [`lower`].
#[inline(always)]
fn raise<R: Real, S: Simd>(
    simd: S,
    m: usize,
    [first, second]: [&[Slot<R, S>]; 2],
    degrees: usize,
    [cosines, sines]: &[&mut [R]; 2],
) {
    let (first, second) = (&first[..=degrees], &second[..=degrees]);
    if m == 0 {
        for series in [first, second] {
            (1..degrees).rev().for_each(|n| series[n].set(series[n - 1].get()));
            Element::<R, S>::zero(simd).store(&series[0]);
        }
        return;
    }
    let (mut a, mut b) =
        (Element::<R, S>::load(simd, &first[0]), Element::<R, S>::load(simd, &second[0]));
    for (n, (&c, &s)) in cosines[..degrees].iter().zip(&sines[..degrees]).enumerate() {
        let (q, u) = (Element::load(simd, &first[n + 1]), Element::load(simd, &second[n + 1]));
        let (i_a, i_b) = (a.times_i(), b.times_i());
        q.scaled(-s).plus_scaled(i_b, c).store(&first[n]);
        u.scaled(-s).plus_scaled(i_a, -c).store(&second[n]);
        (a, b) = (q.scaled(c).plus_scaled(i_b, s), u.scaled(c).plus_scaled(i_a, -s));
    }
}
