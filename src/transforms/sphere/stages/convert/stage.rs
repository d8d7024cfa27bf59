//! The stage's decisions for a call, and its scratch.

use core::fmt;

use super::super::super::layout::{CheckedFields, Layout};
use crate::kernels::simd::MAX_LANES;
use crate::support::workspace::Carve;
use crate::{Real, SimdLevel};

#[derive(Clone, Copy)]
pub(crate) struct ConvertStage<'a> {
    pub fields: &'a CheckedFields,
    pub layout: &'a Layout,
    pub simd: SimdLevel,
    /// Whether each degree's factor is inverted, as analysis and its adjoint need.
    pub is_inverse: bool,
}

impl fmt::Display for ConvertStage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "convert (spin {})", self.fields.spin)
    }
}

pub(crate) struct ConvertWorkspace<'a, T> {
    /// The converted series of a few orders: `[order][real field][degree][re, im]`.
    pub series: &'a mut [[T; 2]],
    /// The cosines and the sines of one sweep of Givens rotations, by degree.
    pub rotations: [&'a mut [T]; 2],
}

impl<'a, T: Real> ConvertWorkspace<'a, T> {
    /// For so many `series`; empty if there is no `stage`.
    pub fn carve(
        scratch: &mut impl Carve<'a>,
        stage: Option<&ConvertStage>,
        series: usize,
    ) -> Self {
        let degrees = stage.map_or(0, |stage| stage.layout.lmax + 1);
        // Rotations are computed in whole vectors.
        let rotations = stage.map_or(0, |_| degrees + MAX_LANES - 1);
        Self {
            series: scratch.array(series * degrees),
            rotations: [scratch.array(rotations), scratch.array(rotations)],
        }
    }
}
