//! Rewriting coefficients from one convention and layout in another, with no transform between.

#![allow(unsafe_code)]

use super::super::super::layout::{CheckedFields, Layout};
use super::converter::Converter;
use super::stage::ConvertStage;
use crate::support::disjoint::Disjoint;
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
    pub fn rewrite(&mut self, coeffs: &[T], source: usize, rewritten: &mut [T], target: usize) {
        let rewritten = Disjoint::new(rewritten);
        let ConvertStage { fields, layout, .. } = self.from.stage;
        for m in 0..=layout.mmax {
            let series = &mut self.series[..fields.grid.components * self.from.series_len(m)];
            self.from.read(coeffs, source, m, series);
            // SAFETY: this thread holds all of the output.
            unsafe { self.to.write(rewritten, target, m, series) };
        }
    }
}
