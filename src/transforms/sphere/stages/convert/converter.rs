//! Between the caller's coefficients and the Legendre stage's, an order at a time.
//!
//! Apart from a real factor the conversion is unitary, so one routine is both its adjoint and,
//! given the inverse factors, its inverse.

#![allow(unsafe_code)]

use core::ops::Range;

use super::super::super::layout::{CheckedFields, CoefficientForm, Input, Output};
use super::spin::Lowering;
use super::stage::ConvertStage;
use crate::Real;
use crate::support::workspace::Carve;

/// The convert stage, with its table in precision `T`.
#[derive(Clone, Copy)]
pub(crate) struct Converter<'a, T> {
    pub stage: ConvertStage<'a>,
    /// For each degree, what turns the caller's coefficients into orthonormal ones, or its inverse.
    factors: &'a [T],
}

impl<'a, T: Real> Converter<'a, T> {
    /// Takes the table from `scratch`, and fills it.
    pub fn carve(scratch: &mut impl Carve<'a>, stage: ConvertStage<'a>) -> Self {
        let factors = scratch.array(stage.layout.lmax + 1);
        stage.fields.fill_factors(stage.is_inverse, factors);
        Self { stage, factors }
    }

    /// The order of the Legendre functions that serve order `m` of these fields.
    #[inline(always)]
    pub fn legendre_order(&self, m: usize) -> usize {
        m.abs_diff(self.stage.fields.spin)
    }

    /// The degrees in a converted series of order `m`.
    #[inline(always)]
    pub fn series_len(&self, m: usize) -> usize {
        self.stage.fields.truncation.last_degree(m) + 1 - self.legendre_order(m)
    }

    /// The array in which a real field's coefficients lie and their start, if they lie as a scalar's do by
    /// default.
    #[inline(always)]
    pub fn packed_start(&self, field: usize) -> Option<(usize, usize)> {
        let CheckedFields { coefficients, grid, form, .. } = self.stage.fields;
        let (field, component) = (field / grid.components, field % grid.components);
        let is_packed = *form != CoefficientForm::Signed
            && coefficients.element == 2
            && coefficients.row.is_none();
        (is_packed && component < coefficients.components)
            .then(|| (component, coefficients.start(field * coefficients.components + component)))
    }

    /// Converts order `m` of these real `fields`, into the start of `series`: `[field][degree]`.
    #[inline(never)]
    pub fn load(
        &self,
        coeffs: Input<T>,
        fields: Range<usize>,
        m: usize,
        series: &mut [[T; 2]],
        rotations: &mut [&mut [T]; 2],
    ) {
        let components = self.stage.fields.grid.components;
        let series = &mut series[..fields.len() * self.series_len(m)];
        let by_field = series.chunks_exact_mut(components * self.series_len(m));
        for (field, series) in (fields.start / components..).zip(by_field) {
            self.read(coeffs, field, m, series);
        }
        self.lower_spin(m, false, series, rotations);
    }

    /// The reverse of [`Self::load`].
    ///
    /// # Safety
    /// Nothing else may use order `m` of these fields meanwhile.
    #[inline(never)]
    pub unsafe fn store(
        &self,
        coeffs: Output<T>,
        fields: Range<usize>,
        m: usize,
        series: &mut [[T; 2]],
        rotations: &mut [&mut [T]; 2],
    ) {
        let components = self.stage.fields.grid.components;
        let series = &mut series[..fields.len() * self.series_len(m)];
        self.lower_spin(m, true, series, rotations);
        let by_field = series.chunks_exact(components * self.series_len(m));
        for (field, series) in (fields.start / components..).zip(by_field) {
            // SAFETY: the caller's promise.
            unsafe { self.write(coeffs, field, m, series) };
        }
    }

    /// Turns the series of a spin's E and B into those of its Q and U, or applies the transpose.
    fn lower_spin(
        &self,
        m: usize,
        transposed: bool,
        series: &mut [[T; 2]],
        [cosines, sines]: &mut [&mut [T]; 2],
    ) {
        let (spin, len) = (self.stage.fields.spin, self.series_len(m));
        if spin > 0 {
            self.stage.simd.run(Lowering { m, spin, len, transposed, series, cosines, sines });
        }
    }

    /// The lowest degree of order `m` that the spin allows, and the factors of those that are used.
    fn degrees(&self, m: usize) -> (usize, &[T]) {
        let CheckedFields { spin, truncation, .. } = *self.stage.fields;
        (m.max(spin), &self.factors[m.max(spin)..=truncation.last_degree(m)])
    }

    /// Where a complex field's orders m and −m of degree `l` lie.
    fn locate_signed(&self, field: usize, l: usize, m: usize) -> [usize; 2] {
        let strides = &self.stage.fields.coefficients;
        [l * (l + 1) + m, l * (l + 1) - m]
            .map(|index| strides.start(field) + index * strides.element)
    }

    /// Sets `series`, which is `[component][degree]`, to the orthonormal a_lm of one `field`, from the
    /// lowest degree that the spin allows.
    pub(super) fn read(&self, coeffs: Input<T>, field: usize, m: usize, series: &mut [[T; 2]]) {
        let ConvertStage { fields, layout, .. } = self.stage;
        let strides = &fields.coefficients;
        let (lowest, factors) = self.degrees(m);
        let len = series.len() / fields.grid.components;
        if fields.form == CoefficientForm::Signed {
            // The real and the imaginary part of the field are two real fields.
            let (re, im) = series.split_at_mut(len);
            let half = fields.part_factors::<T>(0, m)[0] * T::from_f64(0.5);
            let mirror = parity::<T>(m);
            for (l, ((re, im), &factor)) in (lowest..).zip(re.iter_mut().zip(im).zip(factors)) {
                let [a, b] = self
                    .locate_signed(field, l, m)
                    .map(|at| [coeffs[0][at], coeffs[0][at + strides.part]]);
                let b = [mirror * b[0], -mirror * b[1]];
                let scale = half * factor;
                *re = [scale * (a[0] + b[0]), scale * (a[1] + b[1])];
                *im = [scale * (a[1] - b[1]), scale * (b[0] - a[0])];
            }
            return;
        }
        series[strides.components * len..].fill([T::zero(); 2]);
        for (component, series) in series.chunks_exact_mut(len).take(strides.components).enumerate()
        {
            let (coeffs, start) =
                (coeffs[component], fields.order_start(layout, field, component, m));
            let [re, im] = fields.part_factors::<T>(component, m);
            let first = start + (lowest - m) * strides.element;
            if m > 0 && (strides.part, strides.element) == (1, 2) {
                for ((term, pair), &factor) in
                    series.iter_mut().zip(coeffs[first..].as_chunks::<2>().0).zip(factors)
                {
                    *term = [re * factor * pair[0], im * factor * pair[1]];
                }
                continue;
            }
            for (i, (term, &factor)) in series.iter_mut().zip(factors).enumerate() {
                let at = first + i * strides.element;
                *term = [
                    re * factor * coeffs[at],
                    if m == 0 { im } else { im * factor * coeffs[at + strides.part] },
                ];
            }
        }
    }

    /// The reverse of [`Self::read`]. Degrees below the spin become zero.
    ///
    /// # Safety
    /// Nothing else may use order `m` of the field meanwhile.
    pub(super) unsafe fn write(
        &self,
        coeffs: Output<T>,
        field: usize,
        m: usize,
        series: &[[T; 2]],
    ) {
        let ConvertStage { fields, layout, .. } = self.stage;
        let strides = &fields.coefficients;
        let (lowest, factors) = self.degrees(m);
        let len = series.len() / fields.grid.components;
        let zero = [T::zero(); 2];
        // SAFETY: the caller's promise; the strides give each real its own place.
        let set_in = |component: usize, at: usize, pair: [T; 2]| unsafe {
            coeffs[component].set(at, pair[0]);
            coeffs[component].set(at + strides.part, pair[1]);
        };
        if fields.form == CoefficientForm::Signed {
            let set = |at: usize, pair: [T; 2]| set_in(0, at, pair);
            let sign = fields.part_factors::<T>(0, m)[0];
            let mirror = parity::<T>(m);
            for (l, ((re, im), &factor)) in
                (lowest..).zip(series.iter().zip(&series[len..]).zip(factors))
            {
                let [plus, minus] = self.locate_signed(field, l, m);
                let scale = sign * factor;
                set(minus, [mirror * scale * (re[0] + im[1]), mirror * scale * (im[0] - re[1])]);
                set(plus, [scale * (re[0] - im[1]), scale * (re[1] + im[0])]);
                // The orders that the plan lacks go with its last.
                for absent in (m + 1..=l).take_while(|_| m == layout.mmax) {
                    self.locate_signed(field, l, absent).into_iter().for_each(|at| set(at, zero));
                }
            }
            return;
        }
        for (component, series) in series.chunks_exact(len).take(strides.components).enumerate() {
            let (coeffs, start) =
                (coeffs[component], fields.order_start(layout, field, component, m));
            let set = |at: usize, pair: [T; 2]| set_in(component, at, pair);
            let scales = fields.part_factors::<T>(component, m);
            let [re, im] = scales.map(|scale| if scale.is_zero() { scale } else { scale.recip() });
            (0..lowest - m).for_each(|i| set(start + i * strides.element, zero));
            let first = start + (lowest - m) * strides.element;
            let pairs = series
                .iter()
                .zip(factors)
                .map(|(term, &factor)| [re * factor * term[0], im * factor * term[1]]);
            if (strides.part, strides.element) == (1, 2) {
                // SAFETY: as above, and these places are adjacent.
                let piece = unsafe { coeffs.piece(first..first + 2 * factors.len()) };
                piece.as_chunks_mut().0.iter_mut().zip(pairs).for_each(|(to, pair)| *to = pair);
            } else {
                pairs.enumerate().for_each(|(i, pair)| set(first + i * strides.element, pair));
            }
        }
    }
}

/// (−1)^m.
fn parity<T: Real>(m: usize) -> T {
    if m.is_multiple_of(2) { T::one() } else { -T::one() }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::PI;
    use std::vec;
    use std::vec::Vec;

    use super::super::super::testing::{random, scratch};
    use super::super::stage::ConvertWorkspace;
    use super::*;
    use crate::SimdLevel;
    use crate::support::arena::Arena;
    use crate::support::size::Size;
    use crate::transforms::sphere::layout::{Layout, shared_output};
    use crate::transforms::sphere::options::{FieldKind, Fields, Normalisation, ShtOptions};

    /// The converted series of order `m` up to degree 9, and the coefficients that they give back.
    fn there_and_back(fields: &Fields, coeffs: &[f64], m: usize) -> (Vec<[f64; 2]>, Vec<f64>) {
        let layout = &Layout::new(&ShtOptions::new(9)).unwrap();
        let fields = &CheckedFields::new(fields, layout).unwrap();
        let mut bytes = scratch(Size::new(1 << 12));
        let arena = &mut Arena::new(bytes.as_mut());
        let stage =
            |is_inverse| ConvertStage { fields, layout, simd: SimdLevel::best(), is_inverse };
        let [there, back] = [false, true].map(|inverse| Converter::carve(arena, stage(inverse)));
        let all = 0..fields.real_fields();
        let ConvertWorkspace { series: room, mut rotations } =
            ConvertWorkspace::carve(arena, Some(&there.stage), all.len());
        there.load([coeffs; 2], all.clone(), m, room, &mut rotations);
        let series = room[..all.len() * there.series_len(m)].to_vec();
        let mut found = vec![0.0; coeffs.len()];
        // SAFETY: there is one thread.
        unsafe { back.store(shared_output(&mut found), all, m, room, &mut rotations) };
        (series, found)
    }

    #[test]
    fn gauss_coefficients_become_orthonormal_ones() {
        let mut fields = Fields::new(FieldKind::Scalar, 1);
        fields.normalisation = Normalisation::Schmidt;
        fields.condon_shortley = false;
        fields.real_coefficients = true;
        let mut coeffs = vec![0.0; 110];
        // g and h of degree 2 and order 1.
        coeffs[22..24].copy_from_slice(&[3.0, 4.0]);
        let (series, _) = there_and_back(&fields, &coeffs, 1);
        let scale = -(2.0 * PI / 5.0).sqrt();
        assert!((series[1][0] - 3.0 * scale).hypot(series[1][1] + 4.0 * scale) < 1e-14);
    }

    #[test]
    fn lowering_a_spin_keeps_the_norm_and_is_undone() {
        let coeffs = random(3, 220);
        let (series, found) = there_and_back(&Fields::new(FieldKind::Spin(2), 1), &coeffs, 3);
        // Order 3 is the coefficients 27 to 33 of E and of B.
        let order = || (54..68).chain(164..178);
        let norm: f64 = order().map(|i| coeffs[i] * coeffs[i]).sum();
        assert_eq!(series.len(), 2 * 9);
        assert!((series.as_flattened().iter().map(|x| x * x).sum::<f64>() - norm).abs() < 1e-14);
        assert!(order().all(|i| (found[i] - coeffs[i]).abs() < 1e-15));
    }
}
