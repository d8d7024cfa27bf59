//! The fields of a call, checked, and reduced to a spin, a factor for each degree, and strides.

#![allow(unsafe_code)]

use core::f64::consts::PI;
use core::ops::Range;

use super::super::geometry::{RingFactors, Weights};
use super::super::options::{FieldKind, Fields, Normalisation, Stage, Strides};
use super::arrays::Output;
use super::buffers::layouts;
use super::dimensions::Layout;
use super::strided::StridedLayout;
use super::truncation::Truncation;
use crate::support::refusal::{require, require_tolerance};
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
    pub truncation: Truncation,
    pub stage: Stage,
    /// Whether a coefficient's place in its order's row is l − m, rather than l.
    starts_at_order: bool,
    /// Whether the grids hold the components times sin θ.
    robert_form: bool,
    /// Whether odd orders change sign, as they do without the Condon-Shortley phase.
    alternates: bool,
    /// Whether each component's coefficients change sign.
    negated: [bool; 2],
    normalisation: Normalisation,
    /// The power of √(l (l + 1)) / radius that makes a spin's E and B.
    derivatives: i32,
    pub radius: f64,
}

/// Those components of some fields that go through the stages together.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    pub fields: CheckedFields,
    /// The components before them, among the coefficients and on the grid.
    pub skipped: [usize; 2],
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
            FieldKind::Vector => (1, [3, 3], 1, [false, true]),
            FieldKind::ValueAndGradient => (1, [1, 3], 1, [false; 2]),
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

        let robert_form = fields.robert_form;
        require!(
            !robert_form || derivatives != 0,
            "Robert's form is for gradients, winds and other vectors",
            kind
        )?;
        require!(
            !(robert_form && layout.has_pole),
            "Robert's form vanishes on a pole, so it needs a grid without one",
            grid = layout.grid
        )?;
        require!(
            !is_complex || layout.mres == 1,
            "a complex field has all orders, so it needs a plan without mres",
            mres = layout.mres
        )?;
        let truncation = Truncation::new(fields, layout, spin)?;
        let [coefficients, grid] = layouts(fields, layout, components)?;
        Ok(Self {
            count,
            spin,
            coefficients,
            grid,
            truncation,
            stage: fields.stage,
            starts_at_order: fields.degrees_per_order.is_some() || truncation.only_order.is_some(),
            robert_form,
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

    /// So many packed real scalars in the default convention, whose buffers are known to exist.
    pub fn scalars(layout: &Layout, count: usize) -> Self {
        let coefficients = StridedLayout::packed(2 * layout.coefficient_count, count);
        Self {
            count,
            spin: 0,
            coefficients: StridedLayout { element: 2, ..coefficients },
            grid: StridedLayout::packed(layout.grid_len, count),
            form: CoefficientForm::Complex,
            truncation: Truncation::none(layout),
            stage: Stage::Both,
            starts_at_order: false,
            robert_form: false,
            alternates: false,
            negated: [false; 2],
            normalisation: Normalisation::Orthonormal,
            derivatives: 0,
            radius: 1.0,
        }
    }

    /// The fields as the stages take them: whole, or of three components the scalar and then the vector.
    pub fn parts(&self) -> impl Iterator<Item = Part> {
        let part = |skipped: usize, components: usize| {
            let mut fields = *self;
            fields.grid.components = components;
            if self.coefficients.components == 1 {
                return Part { fields, skipped: [0, skipped] };
            }
            fields.coefficients.components = components;
            Part { fields, skipped: [skipped; 2] }
        };
        let has_scalar = self.grid.components == 3;
        let scalar = has_scalar.then(|| {
            let Part { fields, skipped } = part(0, 1);
            let plain = Self { spin: 0, derivatives: 0, robert_form: false, ..fields };
            Part { fields: plain, skipped }
        });
        let rest = if has_scalar { part(1, 2) } else { Part { fields: *self, skipped: [0; 2] } };
        scalar.into_iter().chain([rest])
    }

    /// Whether a value and its gradient come from the same coefficients.
    pub fn has_value_and_gradient(&self) -> bool {
        (self.coefficients.components, self.grid.components) == (1, 3)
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
            starts_at_order: false,
            robert_form: false,
            alternates: false,
            negated: [false; 2],
            normalisation: Normalisation::Orthonormal,
            derivatives: 0,
            ..*self
        })
    }

    /// What multiplies the rings in a transform with these `weights`.
    pub fn ring_factors(&self, weights: Weights) -> RingFactors {
        let power = if weights == Weights::Unit { 1 } else { -1 };
        RingFactors { weights, sine_power: if self.robert_form { power } else { 0 } }
    }

    /// Where order `m` of one `component` of a real `field` has degree m, in that component's array.
    #[inline(always)]
    pub fn order_start(&self, layout: &Layout, field: usize, component: usize, m: usize) -> usize {
        let strides = &self.coefficients;
        let within = match strides.row {
            None => layout.order(m).start * strides.element,
            Some(_) if self.truncation.only_order.is_some() => 0,
            Some(row) if self.starts_at_order => layout.local_orders_below(m) * row,
            Some(row) => layout.local_orders_below(m) * row + m * strides.element,
        };
        field * strides.field + component * strides.component + within
    }

    /// The factors that turn the two reals of a `component`'s coefficients of order `m` into the parts
    /// of a_lm.
    #[inline(always)]
    pub fn part_factors<T: Real>(&self, component: usize, m: usize) -> [T; 2] {
        let is_negative = (self.alternates && m % 2 == 1) != self.negated[component];
        let sign = if is_negative { -T::one() } else { T::one() };
        match (m, self.form) {
            (0, _) => [sign, T::zero()],
            (_, CoefficientForm::Real) => [sign * T::FRAC_1_SQRT_2(), -sign * T::FRAC_1_SQRT_2()],
            _ => [sign; 2],
        }
    }

    /// Zeroes the coefficients of these `fields` that have a place, but lie past the truncation. No
    /// task may be running.
    #[inline(never)]
    pub fn clear_truncated<T: Real>(
        &self,
        layout: &Layout,
        fields: Range<usize>,
        coeffs: Output<T>,
    ) {
        let StridedLayout { part, element, field, components, .. } = self.coefficients;
        let Truncation { degree, above_order, only_order } = self.truncation;
        if degree == layout.lmax && (self.starts_at_order || above_order == layout.lmax) {
            return;
        }
        // Clears so many coefficients from a place of field 0 on, with the shorter stride innermost.
        let clear = |component: usize, first: usize, count: usize| {
            let mut axes = [(field, fields.clone()), (element, 0..count)];
            if field < element {
                axes.reverse();
            }
            let [(outer, rows), (inner, places)] = axes;
            for start in rows.map(|row| first + row * outer) {
                for at in places.clone().map(|place| start + place * inner) {
                    // SAFETY: the call holds its output alone, and this is its only thread now.
                    [at, at + part]
                        .into_iter()
                        .for_each(|at| unsafe { coeffs[component].set(at, T::zero()) });
                }
            }
        };
        if self.form == CoefficientForm::Signed {
            let kept = (degree + 1) * (degree + 1);
            return clear(0, kept * element, (layout.lmax + 1) * (layout.lmax + 1) - kept);
        }
        let present =
            only_order.map_or(0..layout.local_orders(), |_| self.truncation.orders(layout));
        for m in present.map(|local| layout.order_of_local(local)) {
            let last = if self.starts_at_order { m + above_order } else { layout.lmax };
            let cleared = m.max(self.truncation.last_degree(m) + 1)..last.min(layout.lmax) + 1;
            for component in 0..components {
                let start = self.order_start(layout, 0, component, m);
                clear(component, start + (cleared.start - m) * element, cleared.len());
            }
        }
    }

    /// Sets `factors[l]` to what turns the caller's coefficients of degree l into orthonormal ones, or
    /// to its `inverse`.
    pub fn fill_factors<T: Real>(&self, inverse: bool, factors: &mut [T]) {
        if self.derivatives == 0 && self.normalisation == Normalisation::Orthonormal {
            return factors.fill(T::one());
        }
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
