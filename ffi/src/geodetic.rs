//! Gravity and magnetic fields on grids of geodetic latitudes.

use core::ffi::{c_int, c_void};

use swallowtail::sphere::{GeodeticGrid, GeodeticOptions, ModelKind, Quantity};

use crate::boundary::{Family, Options, buffers, enter};
use crate::point::{self, SWT_CONVENTION_ORTHONORMAL, swt_convention};
use crate::refusal::{Checked, require_unreserved, unknown_constant};
use crate::sphere::swt_sht_options;
use crate::status::swt_status;
use crate::types::swt_c64;

/// What a model's exterior series f describes: one of `SWT_MODEL_*`.
pub type swt_model_kind = c_int;

/// The potential is V = (GM / R) f, and the field is its gradient.
pub const SWT_MODEL_GRAVITY: swt_model_kind = 0;
/// The potential is V = R f, and the field is minus its gradient.
pub const SWT_MODEL_MAGNETIC: swt_model_kind = 1;

/// What is computed on a geodetic grid: one of `SWT_QUANTITY_*`. Those from `SWT_QUANTITY_GRAVITY`
/// on need a gravity model. There W is V with the centrifugal potential, U is the normal potential
/// of the level ellipsoid, and gamma is the length of its gradient.
pub type swt_quantity = c_int;

/// The potential V.
pub const SWT_QUANTITY_POTENTIAL: swt_quantity = 0;
/// The field's northward component, X.
pub const SWT_QUANTITY_NORTH: swt_quantity = 1;
/// The field's eastward component, Y.
pub const SWT_QUANTITY_EAST: swt_quantity = 2;
/// The field's component down along the ellipsoid's normal, Z.
pub const SWT_QUANTITY_DOWN: swt_quantity = 3;
/// The length H of the field's horizontal part.
pub const SWT_QUANTITY_HORIZONTAL: swt_quantity = 4;
/// The field's length F.
pub const SWT_QUANTITY_TOTAL: swt_quantity = 5;
/// The field's angle D east of north, in degrees.
pub const SWT_QUANTITY_DECLINATION: swt_quantity = 6;
/// The field's angle I below the horizontal, in degrees.
pub const SWT_QUANTITY_INCLINATION: swt_quantity = 7;
/// Gravity: the length of the gradient of W.
pub const SWT_QUANTITY_GRAVITY: swt_quantity = 8;
/// The disturbing potential T = W - U.
pub const SWT_QUANTITY_DISTURBING_POTENTIAL: swt_quantity = 9;
/// T / gamma, by Bruns's formula.
pub const SWT_QUANTITY_HEIGHT_ANOMALY: swt_quantity = 10;
/// The height above the ellipsoid at which W is the ellipsoid's own U, or NaN where there is none.
/// The option `height` must be 0.
pub const SWT_QUANTITY_GEOID: swt_quantity = 11;
/// Gravity less gamma.
pub const SWT_QUANTITY_GRAVITY_DISTURBANCE: swt_quantity = 12;
/// Molodensky's free-air anomaly: gravity, less gamma at the height where U is the point's W.
pub const SWT_QUANTITY_GRAVITY_ANOMALY: swt_quantity = 13;
/// The anomaly in spherical approximation, -dT/dr - 2 T / r.
pub const SWT_QUANTITY_SPHERICAL_ANOMALY: swt_quantity = 14;

/// A plan for one quantity of a gravity or magnetic model, on a grid of geodetic latitudes at a
/// constant height above an ellipsoid.
pub struct swt_geodetic;

impl Family for swt_geodetic {
    type Plan = GeodeticGrid;

    const TAG: [u8; 4] = *b"geod";
}

/// Describes a model, its body and a quantity. Call `swt_geodetic_options_init`, then set `radius`,
/// a gravity model's `gm`, and whatever else differs. The defaults are WGS84's, in metres and
/// seconds, and results are in the units of the options.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_geodetic_options {
    /// The bytes of this struct, as `swt_geodetic_options_init` sets them.
    pub struct_size: usize,
    /// The least degree that counts, of the model and of the normal field that is removed from it.
    /// The default is 0.
    pub lmin: usize,
    /// What the coefficients describe. The default is `SWT_MODEL_GRAVITY`.
    pub model_kind: swt_model_kind,
    /// What is computed. The default is `SWT_QUANTITY_POTENTIAL`.
    pub quantity: swt_quantity,
    /// What a coefficient means. The default is `SWT_CONVENTION_ORTHONORMAL`.
    pub convention: swt_convention,
    /// Reserved for later versions; must be 0.
    pub reserved_code: c_int,
    /// The model's reference radius R.
    pub radius: f64,
    /// A gravity model's GM.
    pub gm: f64,
    /// The grid's height above the ellipsoid. The default is 0.
    pub height: f64,
    /// The ellipsoid's equatorial radius.
    pub semi_major_axis: f64,
    /// The ellipsoid's flattening, from 0 to below 1.
    pub flattening: f64,
    /// The GM of the level ellipsoid.
    pub normal_gm: f64,
    /// The body's rotation rate, in radians per unit of time.
    pub rotation_rate: f64,
}

// SAFETY: numbers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_geodetic_options {
    type Rust = GeodeticOptions;

    fn defaults() -> Self {
        let own = GeodeticOptions::new(ModelKind::Gravity, 0.0, Quantity::Potential);
        Self {
            struct_size: size_of::<Self>(),
            lmin: own.lmin,
            model_kind: SWT_MODEL_GRAVITY,
            quantity: SWT_QUANTITY_POTENTIAL,
            convention: SWT_CONVENTION_ORTHONORMAL,
            reserved_code: 0,
            radius: own.radius,
            gm: own.gm,
            height: own.height,
            semi_major_axis: own.semi_major_axis,
            flattening: own.flattening,
            normal_gm: own.normal_gm,
            rotation_rate: own.rotation_rate,
        }
    }

    fn translate(self) -> Checked<GeodeticOptions> {
        require_unreserved(self.reserved_code == 0)?;
        let kind = match self.model_kind {
            SWT_MODEL_GRAVITY => ModelKind::Gravity,
            SWT_MODEL_MAGNETIC => ModelKind::Magnetic,
            other => return Err(unknown_constant("model_kind", other, "SWT_MODEL_*")),
        };
        let mut options = GeodeticOptions::new(kind, self.radius, quantity(self.quantity)?);
        options.convention = point::convention(self.convention)?;
        options.lmin = self.lmin;
        options.gm = self.gm;
        options.height = self.height;
        options.semi_major_axis = self.semi_major_axis;
        options.flattening = self.flattening;
        options.normal_gm = self.normal_gm;
        options.rotation_rate = self.rotation_rate;
        Ok(options)
    }
}

fn quantity(code: swt_quantity) -> Checked<Quantity> {
    Ok(match code {
        SWT_QUANTITY_POTENTIAL => Quantity::Potential,
        SWT_QUANTITY_NORTH => Quantity::North,
        SWT_QUANTITY_EAST => Quantity::East,
        SWT_QUANTITY_DOWN => Quantity::Down,
        SWT_QUANTITY_HORIZONTAL => Quantity::Horizontal,
        SWT_QUANTITY_TOTAL => Quantity::Total,
        SWT_QUANTITY_DECLINATION => Quantity::Declination,
        SWT_QUANTITY_INCLINATION => Quantity::Inclination,
        SWT_QUANTITY_GRAVITY => Quantity::Gravity,
        SWT_QUANTITY_DISTURBING_POTENTIAL => Quantity::DisturbingPotential,
        SWT_QUANTITY_HEIGHT_ANOMALY => Quantity::HeightAnomaly,
        SWT_QUANTITY_GEOID => Quantity::Geoid,
        SWT_QUANTITY_GRAVITY_DISTURBANCE => Quantity::GravityDisturbance,
        SWT_QUANTITY_GRAVITY_ANOMALY => Quantity::GravityAnomaly,
        SWT_QUANTITY_SPHERICAL_ANOMALY => Quantity::SphericalAnomaly,
        other => return Err(unknown_constant("quantity", other, "SWT_QUANTITY_*")),
    })
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_options_init(
    options: *mut swt_geodetic_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a plan for a field on a geodetic grid, and stores it in `plan`. Free it with
/// `swt_geodetic_destroy`.
///
/// - `grid_options`: the model's `lmax` and `mmax`, the grid, and how its transforms run. A ring's
///   colatitude is taken as 90 degrees less its geodetic latitude.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_create(
    options: *const swt_geodetic_options,
    grid_options: *const swt_sht_options,
    plan: *mut *mut swt_geodetic,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let options = call.options(options)?;
            let wanted = call.options(grid_options)?;
            call.build_plan(plan, &wanted, |grid, progress| {
                GeodeticGrid::with_progress(&options, grid, progress)
            })
        })
    }
}

/// Frees a plan for a geodetic grid. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_destroy(plan: *mut swt_geodetic) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives in `coeffs_len` the complex coefficients of a model, and in `grid_len` the grid's values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_lengths(
    plan: *const swt_geodetic,
    coeffs_len: *mut usize,
    grid_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([coeffs_len, grid_len], (plan.coefficient_count(), plan.grid_len()))
        })
    }
}

/// Gives the `bytes` of scratch that `swt_geodetic_synthesis_f64` needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_scratch_bytes(
    plan: *const swt_geodetic,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes()?)
        })
    }
}

/// Evaluates the plan's quantity of one model on its grid, without allocating.
///
/// - `coeffs` (in): as many as `swt_geodetic_lengths` gives. A gravity model includes its degree 0.
/// - `grid` (out): as many as `swt_geodetic_lengths` gives, ring after ring. On a pole, directions
///   refer to the meridian of each point.
/// - `scratch`: the bytes that `swt_geodetic_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_geodetic_synthesis_f64(
    plan: *const swt_geodetic,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    grid: *mut f64,
    grid_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(coeffs, coeffs_len, grid, grid_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let needed = [plan.coefficient_count(), plan.grid_len(), plan.scratch_bytes()?];
            let (coeffs, grid, scratch) = call.buffers(buffers, needed)?;
            Ok(plan.synthesis(coeffs, grid, scratch)?)
        })
    }
}
