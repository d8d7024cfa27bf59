//! Rewriting coefficients from one convention and layout in another, with no transform between.

#![allow(unsafe_code)]

use super::super::super::layout::{CheckedFields, Input, Layout, Output};
use super::converter::Converter;
use super::stage::ConvertStage;
use crate::support::workspace::Carve;
use crate::{Real, SimdLevel};

/// The two conversions, and room for one order between them.
pub(crate) struct Rewriter<'a, T> {
    from: Converter<'a, T>,
    to: Converter<'a, T>,
    /// `[component][degree][re, im]`.
    series: &'a mut [[T; 2]],
}

impl<'a, T: Real> Rewriter<'a, T> {
    /// Rewrites fields described by `from` as `to` describes them. Both have the same spin and
    /// components.
    pub fn carve(
        scratch: &mut impl Carve<'a>,
        layout: &'a Layout,
        [from, to]: [&'a CheckedFields; 2],
    ) -> Self {
        let mut converter = |fields, is_inverse| {
            let stage = ConvertStage { fields, layout, simd: SimdLevel::Scalar, is_inverse };
            Converter::carve(scratch, stage)
        };
        let (from, to) = (converter(from, false), converter(to, true));
        Self { from, to, series: scratch.array(2 * (layout.lmax + 1)) }
    }

    /// Rewrites field number `source` of `coeffs` as field number `target` of `rewritten`.
    pub fn rewrite(
        &mut self,
        coeffs: Input<T>,
        source: usize,
        rewritten: Output<T>,
        target: usize,
    ) {
        let ConvertStage { fields, layout, .. } = self.to.stage;
        let series = &mut self.series[..fields.grid.components * (layout.lmax + 1)];
        for m in (0..fields.truncation.order_end(layout)).step_by(layout.mres) {
            // The two truncations may differ.
            series.fill([T::zero(); 2]);
            if m < self.from.stage.fields.truncation.order_end(layout) {
                self.from.read(coeffs, source, m, series);
            }
            // SAFETY: this thread holds all of the output.
            unsafe { self.to.write(rewritten, target, m, series) };
        }
        fields.clear_truncated(layout, target..target + 1, rewritten);
    }
}
