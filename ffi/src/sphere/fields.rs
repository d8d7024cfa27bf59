//! The description of the fields in a call, and the sizes that follow from it.

use core::ffi::c_int;

use swallowtail::sphere::{FieldKind, FieldTransforms, Fields, Normalisation, Stage, Strides};

use super::swt_sht;
use crate::boundary::{Call, Options, buffer, enter, nonzero};
use crate::refusal::{Checked, require, require_unreserved, unknown_constant};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};

/// What one field is: one of `SWT_FIELD_*`.
pub type swt_field_kind = c_int;

/// A real scalar field, with one set of coefficients and one grid.
pub const SWT_FIELD_SCALAR: swt_field_kind = 0;
/// A complex scalar field, whose a_lm lies at l (l + 1) + m for all orders from -l to l.
pub const SWT_FIELD_COMPLEX_SCALAR: swt_field_kind = 1;
/// A gradient. The coefficients are those of one real scalar, and the two grids are its gradient's
/// southward and eastward components.
pub const SWT_FIELD_GRADIENT: swt_field_kind = 2;
/// A wind. The two sets of coefficients are vorticity and divergence, and the two grids are the
/// eastward u and the northward v.
pub const SWT_FIELD_WINDS: swt_field_kind = 3;
/// A vector field grad S - r x grad T, where r is the outward unit vector. The two sets of
/// coefficients are the spheroidal S and the toroidal T, and the two grids are the southward and
/// eastward components.
pub const SWT_FIELD_POTENTIALS: swt_field_kind = 4;
/// A field of spin s. The two sets of coefficients are E and B, and the two grids are the real Q
/// and U, where Q + iU is minus the sum of (E_lm + i B_lm) sY_lm. Spin 0 is `SWT_FIELD_SCALAR`.
pub const SWT_FIELD_SPIN: swt_field_kind = 5;
/// A vector field Q r + grad S - r x grad T. The three sets of coefficients are the radial Q, the
/// spheroidal S and the toroidal T, and the three grids are the outward, southward and eastward
/// components.
pub const SWT_FIELD_VECTOR: swt_field_kind = 6;
/// A scalar with its gradient, which have only a synthesis. The coefficients are those of one real
/// scalar, and the three grids are its values and the two of `SWT_FIELD_GRADIENT`.
pub const SWT_FIELD_VALUE_AND_GRADIENT: swt_field_kind = 7;

/// Which stages of a transform run: one of `SWT_STAGE_*`. Between the two lie Fourier coefficients:
/// for each component of a grid, the complex F_m(theta) in F_0 + 2 Re sum F_m exp(i m phi). Their
/// elements are rings, in the grid's order, and their rows are orders.
pub type swt_stage = c_int;

/// The whole transform.
pub const SWT_STAGE_BOTH: swt_stage = 0;
/// The Legendre stage alone. Fourier coefficients take the place of the grid.
pub const SWT_STAGE_LEGENDRE: swt_stage = 1;
/// The same for the one order m in `order`. Both buffers hold only that, with degrees from m on.
pub const SWT_STAGE_LEGENDRE_ORDER: swt_stage = 2;
/// The Fourier stage alone. Fourier coefficients take the place of the coefficients.
pub const SWT_STAGE_FOURIER: swt_stage = 3;

/// How the spherical harmonics are scaled: one of `SWT_NORMALISATION_*`.
pub type swt_normalisation = c_int;

/// A harmonic's square integrates to 1 over the unit sphere.
pub const SWT_NORMALISATION_ORTHONORMAL: swt_normalisation = 0;
/// A harmonic's square has mean 1, as in geodesy.
pub const SWT_NORMALISATION_FOUR_PI: swt_normalisation = 1;
/// A harmonic's square has mean 1 / (2 l + 1), as in geomagnetism.
pub const SWT_NORMALISATION_SCHMIDT: swt_normalisation = 2;

/// Describes the fields in a call: their kind, number, convention and layout. Call
/// `swt_sht_fields_init`, then set whatever differs. For `count`, `iterations` and
/// `condon_shortley` a zero is taken as it is, and not for the default.
///
/// Strides count reals, and 0 leaves one unset. Each that is unset is the least that fits, in the
/// order listed. No two values may share a place, and each axis must fit whole between the
/// neighbours of any longer stride. Places that the strides skip are left alone.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct swt_sht_fields {
    /// The bytes of this struct, as `swt_sht_fields_init` sets them.
    pub struct_size: usize,
    /// The number of fields. The default is 1.
    pub count: usize,
    /// The spin of `SWT_FIELD_SPIN`. For other kinds it must be 0.
    pub spin: usize,
    /// On a grid without an exact rule, the most iterations of analysis. The default is 100. With
    /// 0, analysis is plain quadrature, and its residual is not measured.
    pub iterations: usize,
    /// The reals from a coefficient's real part to its imaginary part, or from C to S; if unset, 1.
    pub coeffs_part_stride: usize,
    /// The reals from one coefficient to the next.
    pub coeffs_element_stride: usize,
    /// The reals from one order to the next at the same degree. If unset, the coefficients are
    /// packed.
    pub coeffs_row_stride: usize,
    /// The reals from one of a field's sets of coefficients to the next.
    pub coeffs_component_stride: usize,
    /// The reals from one field's coefficients to the next field's.
    pub coeffs_field_stride: usize,
    /// The reals from a value's real part to its imaginary part on a complex grid; if unset, 1.
    pub grid_part_stride: usize,
    /// The reals from one point of a grid to the next.
    pub grid_element_stride: usize,
    /// The reals from one ring to the next, if all are equally long. If unset, the rings are
    /// packed.
    pub grid_row_stride: usize,
    /// The reals from one of a field's grids to the next.
    pub grid_component_stride: usize,
    /// The reals from one field's grids to the next field's.
    pub grid_field_stride: usize,
    /// The radius of the sphere, for gradients, winds and potentials. The default is 1.
    pub radius: f64,
    /// The relative residual at which an iterated analysis ends. The default, 0, means the plan's
    /// tolerance, and also ends it at a stall, from where it would only magnify what lies above
    /// lmax.
    pub tolerance: f64,
    /// What each field is. The default is `SWT_FIELD_SCALAR`.
    pub kind: swt_field_kind,
    /// How the harmonics are scaled. The default is `SWT_NORMALISATION_ORTHONORMAL`.
    pub normalisation: swt_normalisation,
    /// Unless 0, the harmonics have the factor (-1)^m. The default is 1.
    pub condon_shortley: c_int,
    /// Unless 0, each pair of reals is the C and the S of real harmonics, in cos m phi and sin m
    /// phi. The default is 0, for the complex a_lm.
    pub real_coefficients: c_int,
    /// The highest degree that the call uses. The coefficients keep their places; higher ones are
    /// ignored on input, and zero on output. The default, 0, means the plan's lmax.
    pub truncation: usize,
    /// Unless 0, each order m has this many places, for the degrees from m on. So a coefficient lies
    /// by m and l - m, and fewer places than lmax + 1 give a rhomboidal truncation. Places past lmax
    /// are left alone.
    pub degrees_per_order: usize,
    /// Unless 0, the points of a grid lie in blocks of this many, whatever their rings.
    pub grid_block_points: usize,
    /// The reals from one such block to the next; if unset, those of a block with all its fields.
    pub grid_block_stride: usize,
    /// The order m of `SWT_STAGE_LEGENDRE_ORDER`. For other stages it must be 0.
    pub order: usize,
    /// Reserved for later versions; must be 0.
    pub reserved: usize,
    /// Which stages run. The default is `SWT_STAGE_BOTH`.
    pub stage: swt_stage,
    /// Unless 0, the grids hold a vector's horizontal components times sin theta, which is Robert's
    /// form.
    pub robert_form: c_int,
    /// Unless 0, each set of coefficients has an array of its own, for `swt_sht_split_*`.
    pub coeffs_split: c_int,
    /// Unless 0, each component on the grid has an array of its own, for `swt_sht_split_*`.
    pub grid_split: c_int,
    /// Unless 0, analysis iterates as HEALPix's own does, by Jacobi's method: each iteration adds the
    /// quadrature of the misfit.
    pub jacobi: c_int,
    /// Reserved for later versions; must be 0.
    pub reserved_end: c_int,
}

// SAFETY: numbers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_sht_fields {
    type Rust = Fields;

    fn defaults() -> Self {
        let fields = Fields::new(FieldKind::Scalar, 1);
        Self {
            struct_size: size_of::<Self>(),
            count: fields.count,
            iterations: fields.iterations,
            radius: fields.radius,
            condon_shortley: fields.condon_shortley.into(),
            ..Self::default()
        }
    }

    fn translate(self) -> Checked<Fields> {
        require_unreserved(self.reserved == 0 && self.reserved_end == 0)?;
        let kind = match self.kind {
            SWT_FIELD_SCALAR => FieldKind::Scalar,
            SWT_FIELD_COMPLEX_SCALAR => FieldKind::ComplexScalar,
            SWT_FIELD_GRADIENT => FieldKind::Gradient,
            SWT_FIELD_WINDS => FieldKind::Winds,
            SWT_FIELD_POTENTIALS => FieldKind::Potentials,
            SWT_FIELD_SPIN => FieldKind::Spin(self.spin),
            SWT_FIELD_VECTOR => FieldKind::Vector,
            SWT_FIELD_VALUE_AND_GRADIENT => FieldKind::ValueAndGradient,
            other => return Err(unknown_constant("kind", other, "SWT_FIELD_*")),
        };
        require!(
            self.spin == 0 || self.kind == SWT_FIELD_SPIN,
            SWT_ERROR_INVALID_ARGUMENT,
            "`spin` is {}, but must be 0 unless `kind` is SWT_FIELD_SPIN",
            self.spin
        )?;
        let mut fields = Fields::new(kind, self.count);
        fields.normalisation = match self.normalisation {
            SWT_NORMALISATION_ORTHONORMAL => Normalisation::Orthonormal,
            SWT_NORMALISATION_FOUR_PI => Normalisation::FourPi,
            SWT_NORMALISATION_SCHMIDT => Normalisation::Schmidt,
            other => return Err(unknown_constant("normalisation", other, "SWT_NORMALISATION_*")),
        };
        fields.condon_shortley = self.condon_shortley != 0;
        fields.real_coefficients = self.real_coefficients != 0;
        fields.radius = nonzero(self.radius).unwrap_or(fields.radius);
        fields.iterations = self.iterations;
        fields.tolerance = nonzero(self.tolerance);
        fields.jacobi = self.jacobi != 0;
        fields.coefficient_strides = strides([
            self.coeffs_part_stride,
            self.coeffs_element_stride,
            self.coeffs_row_stride,
            self.coeffs_component_stride,
            self.coeffs_field_stride,
        ]);
        fields.grid_strides = strides([
            self.grid_part_stride,
            self.grid_element_stride,
            self.grid_row_stride,
            self.grid_component_stride,
            self.grid_field_stride,
        ]);
        fields.coefficient_strides.is_split = self.coeffs_split != 0;
        fields.grid_strides.is_split = self.grid_split != 0;
        fields.truncation = nonzero(self.truncation);
        fields.degrees_per_order = nonzero(self.degrees_per_order);
        fields.block_points = nonzero(self.grid_block_points);
        fields.block_stride = nonzero(self.grid_block_stride);
        fields.robert_form = self.robert_form != 0;
        fields.stage = match self.stage {
            SWT_STAGE_BOTH => Stage::Both,
            SWT_STAGE_LEGENDRE => Stage::Legendre,
            SWT_STAGE_LEGENDRE_ORDER => Stage::LegendreOrder(self.order),
            SWT_STAGE_FOURIER => Stage::Fourier,
            other => return Err(unknown_constant("stage", other, "SWT_STAGE_*")),
        };
        require!(
            self.order == 0 || self.stage == SWT_STAGE_LEGENDRE_ORDER,
            SWT_ERROR_INVALID_ARGUMENT,
            "`order` is {}, but must be 0 unless `stage` is SWT_STAGE_LEGENDRE_ORDER",
            self.order
        )?;
        Ok(fields)
    }
}

fn strides(given: [usize; 5]) -> Strides {
    let mut strides = Strides::default();
    [strides.part, strides.element, strides.row, strides.component, strides.field] =
        given.map(nonzero);
    strides
}

/// The `plan`'s transforms of these `fields`.
pub(super) fn described<'a>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
) -> Checked<FieldTransforms<'a>> {
    Ok(call.plan(plan)?.with_fields(&call.options(fields)?)?)
}

/// Sets `fields` to describe one real scalar field, as `swt_sht_synthesis_f64` takes it. Pass
/// `sizeof *fields` as `size`. On a microcontroller, every other `swt_sht_fields_*` call is
/// unsupported.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_init(
    fields: *mut swt_sht_fields,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(fields, size)) }
}

/// Gives the reals that the coefficients, in `coeffs_len`, and the grids, in `grid_len`, of the
/// described `fields` span. A complex number is two. Where components are split, each
/// array spans so many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_lengths(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs_len: *mut usize,
    grid_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fields = described(call, plan, fields)?;
            call.answer_pair([coeffs_len, grid_len], (fields.coefficient_len(), fields.grid_len()))
        })
    }
}

/// Gives the `bytes` of scratch that any call with the described `fields` needs, in either
/// precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_scratch_bytes(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fields = described(call, plan, fields)?;
            call.answer(bytes, fields.scratch_bytes()?)
        })
    }
}

/// Checks arrays that have several axes against the described `fields`, as the Fortran module does.
/// It gives `SWT_ERROR_WRONG_SHAPE` if an axis of an array starts in the middle of a described one.
/// The fields may take several axes, and so may one field's packed elements, unless that transposes
/// a grid. Lengths are left to the transforms.
///
/// - `coeffs_shape` (in): the extents of an array of coefficients, from the fastest axis to the
///   slowest. They count reals, so complex numbers add a first extent of 2.
/// - `grid_shape` (in): the same for an array of grids.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_check_shapes(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs_shape: *const usize,
    coeffs_shape_len: usize,
    grid_shape: *const usize,
    grid_shape_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fields = described(call, plan, fields)?;
            let coeffs = call.whole(buffer!(coeffs_shape, coeffs_shape_len))?;
            Ok(fields.check_shapes(coeffs, call.whole(buffer!(grid_shape, grid_shape_len))?)?)
        })
    }
}
