//! The exterior series of a potential and of its derivatives.
//!
//! A Cartesian derivative of a solid harmonic r^−(l+1) Y_lm is a sum of at most two others, of
//! degree l + 1. So the gradient is three scalar series, and nothing is singular at the poles.

use super::{GeodeticOptions, ModelKind};
use crate::Complex;
use crate::transforms::point::HarmonicSeries;

/// A function of the potential V that is itself an exterior series.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Derivative {
    /// V.
    Value,
    /// The field's component towards longitude 0 on the equator.
    X,
    /// Its component towards longitude 90° east on the equator.
    Y,
    /// Its component towards the north pole.
    Z,
    /// r² ∂²V/∂r².
    RadialSecond,
    /// −r ∂V/∂r − 2V.
    Anomaly,
}

/// A model's potential, less any normal field.
pub(super) struct Potential<'a> {
    series: HarmonicSeries<'a, f64>,
    /// The a_l0 to remove, for each degree from 0.
    normal: &'a [f64],
    lmin: usize,
    /// The factor from the series to the potential.
    unit: f64,
    /// The factor from the series' gradient, for a reference radius of 1, to the field.
    field_unit: f64,
}

impl<'a> Potential<'a> {
    pub fn new(
        options: &GeodeticOptions,
        series: HarmonicSeries<'a, f64>,
        normal: &'a [f64],
    ) -> Self {
        let &GeodeticOptions { gm, radius, lmin, .. } = options;
        let (unit, field_unit) = match options.kind {
            ModelKind::Gravity => (gm / radius, gm / radius / radius),
            ModelKind::Magnetic => (radius, -1.0),
        };
        Self { series, normal, lmin, unit, field_unit }
    }

    /// The orthonormal coefficient of degree `n` and order `m` ≤ `n` in a `derivative`'s series.
    #[inline(always)]
    pub fn coefficient(&self, derivative: Derivative, n: usize, m: usize) -> Complex<f64> {
        let (degree, order) = (n as f64, m as f64);
        let weighted = |weight: f64| self.own(n, m) * (self.unit * weight);
        // The part of a gradient that comes from the coefficient `a` of degree n − 1.
        let raised = |a: Complex<f64>, product: f64| {
            a * (self.field_unit * (product * (2.0 * degree - 1.0) / (2.0 * degree + 1.0)).sqrt())
        };
        match derivative {
            Derivative::Value => weighted(1.0),
            Derivative::RadialSecond => weighted((degree + 1.0) * (degree + 2.0)),
            Derivative::Anomaly => weighted(degree - 1.0),
            _ if n == 0 => Complex::ZERO,
            Derivative::Z => -raised(self.own(n - 1, m), (degree - order) * (degree + order)),
            Derivative::X | Derivative::Y => {
                let above = self.own(n - 1, m + 1);
                let below = if m == 0 { -above.conj() } else { self.own(n - 1, m - 1) };
                // Half of ∂x + i ∂y, and half of ∂x − i ∂y.
                let plus = raised(below, 0.25 * (degree + order - 1.0) * (degree + order));
                let minus = -raised(above, 0.25 * (degree - order - 1.0) * (degree - order));
                if derivative == Derivative::X { plus + minus } else { (minus - plus) * Complex::I }
            }
        }
    }

    /// The series' own orthonormal a_lm, which is zero where the model has none.
    #[inline(always)]
    fn own(&self, l: usize, m: usize) -> Complex<f64> {
        if l < m.max(self.lmin) || l > self.series.lmax || m > self.series.mmax {
            return Complex::ZERO;
        }
        let normal = if m == 0 { self.normal.get(l).copied().unwrap_or(0.0) } else { 0.0 };
        self.series.orthonormal(l, m) - normal
    }
}
