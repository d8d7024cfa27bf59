//! The fields of a call, checked, and reduced to a spin, a factor for each degree, and strides.

use core::f64::consts::PI;

use super::super::options::{FieldKind, Fields, Normalisation, Strides};
use super::dimensions::Layout;
use super::strided::StridedLayout;
use crate::support::refusal::{require, require_tolerance};
use crate::support::size::Size;
use crate::{Real, Result};

/// What a pair of reals in the caller's coefficients means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CoefficientForm {
    /// The a_lm of a real field.
    Complex,
    /// A real field's C and S, of cos mφ and sin mφ.
    Real,
    /// The a_lm of a complex field, for either sign of m.
    Signed,
}

/// [`Fields`], checked against a plan.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CheckedFields {
    /// The number of fields.
    pub count: usize,
    pub spin: usize,
    pub coefficients: StridedLayout,
    pub grid: StridedLayout,
    pub form: CoefficientForm,
    /// Whether odd orders change sign, as they do without the Condon-Shortley phase.
    pub alternates: bool,
    /// Whether each component's coefficients change sign.
    pub negated: [bool; 2],
    normalisation: Normalisation,
    /// The power of √(l (l + 1)) / radius that makes a spin's E and B.
    derivatives: i32,
    radius: f64,
}

impl CheckedFields {
    pub fn new(fields: &Fields, layout: &Layout) -> Result<Self> {
        let &Fields { kind, count, radius, real_coefficients, .. } = fields;
        // The components are those of the coefficients, and of the grid.
        // The wind u + iv is the vector V_θ + i V_φ turned by a right angle.
        let (spin, components, derivatives, negated) = match kind {
            FieldKind::Scalar | FieldKind::Spin(0) => (0, [1, 1], 0, [false; 2]),
            FieldKind::ComplexScalar => (0, [1, 2], 0, [false; 2]),
            FieldKind::Gradient => (1, [1, 2], 1, [false; 2]),
            FieldKind::Winds => (1, [2, 2], -1, [true, false]),
            FieldKind::Potentials => (1, [2, 2], 1, [false, true]),
            FieldKind::Spin(spin) => (spin, [2, 2], 0, [false; 2]),
        };
        let is_complex = kind == FieldKind::ComplexScalar;
        require!(spin <= layout.lmax, "the spin must not exceed lmax", spin, lmax = layout.lmax)?;
        require!(
            spin < layout.legendre_orders(),
            "a spin above 2 must not exceed mmax",
            spin,
            mmax = layout.mmax
        )?;
        require!(
            (1e-30..=1e30).contains(&radius),
            "radius must lie between 1e-30 and 1e30",
            radius
        )?;
        require!(
            !(is_complex && real_coefficients),
            "a complex field has no real coefficients",
            kind,
            real_coefficients
        )?;
        if let Some(tolerance) = fields.tolerance {
            require_tolerance(tolerance, 0.0)?;
        }

        let [elements, rows] = match (fields.coefficient_strides.row, is_complex) {
            (None, false) => [layout.coefficient_count, 1],
            (None, true) => [(Size::new(layout.lmax + 1) * (layout.lmax + 1)).get()?, 1],
            (Some(_), _) => [layout.lmax + 1, layout.local_orders()],
        };
        require!(
            !is_complex || fields.coefficient_strides.row.is_none(),
            "a complex field's coefficients take no row stride"; "it is {}", fields.coefficient_strides.row.unwrap_or(0))?;
        let coefficients = StridedLayout::new(
            &fields.coefficient_strides,
            [2, elements, rows, components[0], count],
        )?;

        let mut strides = fields.grid_strides;
        require!(
            strides.row.is_none() || layout.is_uniform,
            "rings of different lengths take no row stride"; "it is {}", strides.row.unwrap_or(0))?;
        let [elements, rows] =
            strides.row.map_or([layout.grid_len, 1], |_| [layout.nlon, layout.nlat]);
        if is_complex {
            strides.component = strides.part.or(Some(1));
        }
        Ok(Self {
            count,
            spin,
            coefficients,
            grid: StridedLayout::new(&strides, [1, elements, rows, components[1], count])?,
            form: match (is_complex, real_coefficients) {
                (true, _) => CoefficientForm::Signed,
                (_, true) => CoefficientForm::Real,
                _ => CoefficientForm::Complex,
            },
            alternates: !fields.condon_shortley,
            negated,
            normalisation: fields.normalisation,
            derivatives,
            radius,
        })
    }

    /// The real scalar fields that the stages see: each component of each grid is one.
    pub fn real_fields(&self) -> usize {
        self.count * self.grid.components
    }

    /// One of the fields, packed, with coefficients in which synthesis is nearly an isometry.
    pub fn orthonormal(&self, layout: &Layout) -> Result<Self> {
        let packed = Strides::default();
        let components =
            if self.form == CoefficientForm::Signed { 2 } else { self.coefficients.components };
        Ok(Self {
            count: 1,
            coefficients: StridedLayout::new(
                &packed,
                [2, layout.coefficient_count, 1, components, 1],
            )?,
            grid: StridedLayout::new(&packed, [1, layout.grid_len, 1, self.grid.components, 1])?,
            form: CoefficientForm::Real,
            alternates: false,
            negated: [false; 2],
            normalisation: Normalisation::Orthonormal,
            derivatives: 0,
            ..*self
        })
    }

    /// Sets `factors[l]` to what turns the caller's coefficients of degree l into orthonormal ones, or
    /// to its `inverse`.
    pub fn fill_factors<T: Real>(&self, inverse: bool, factors: &mut [T]) {
        for (l, entry) in factors.iter_mut().enumerate() {
            let l = l as f64;
            let slope = libm::sqrt(l * (l + 1.0)) / self.radius;
            let factor = match self.normalisation {
                Normalisation::Orthonormal => 1.0,
                Normalisation::FourPi => libm::sqrt(4.0 * PI),
                Normalisation::Schmidt => libm::sqrt(4.0 * PI / (2.0 * l + 1.0)),
            } * match self.derivatives {
                1 => slope,
                -1 => slope.recip(),
                _ => 1.0,
            };
            *entry = T::from_f64(if inverse { factor.recip() } else { factor });
        }
    }
}
