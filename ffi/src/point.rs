//! A series and its gradient at scattered points.

use core::ffi::c_int;

use swallowtail::sphere::{self, Convention, PointOptions, RadialLaw};
use swallowtail::{Complex, Real};

use crate::boundary::{Call, Element, In, Options, Out, buffer, buffers, enter, total};
use crate::refusal::{Checked, unknown_constant};
use crate::sphere::{SWT_ALL_ORDERS, order_limit};
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// What a coefficient of a series at points means: one of `SWT_CONVENTION_*`.
pub type swt_convention = c_int;

/// The a_lm of `swt_sht`: orthonormal complex harmonics with the Condon-Shortley phase.
pub const SWT_CONVENTION_ORTHONORMAL: swt_convention = 0;
/// A coefficient holds C as `re` and S as `im`, for the term (C cos m phi + S sin m phi) P_lm. The
/// harmonics have mean square 1 and no Condon-Shortley phase, as in geodesy.
pub const SWT_CONVENTION_FOUR_PI: swt_convention = 1;
/// A coefficient holds g as `re` and h as `im`, for the term (g cos m phi + h sin m phi) P_lm. The
/// harmonics have mean square 1 / (2 l + 1) and no Condon-Shortley phase, as in geomagnetism.
pub const SWT_CONVENTION_SCHMIDT: swt_convention = 2;

/// How the term of degree l varies with the radius r: one of `SWT_RADIAL_*`.
pub type swt_radial_law = c_int;

/// Degree l varies as (R / r)^(l + 1), for the reference radius R: a potential outside its sources.
pub const SWT_RADIAL_EXTERIOR: swt_radial_law = 0;
/// Degree l varies as (r / R)^l, for the reference radius R: a potential inside its sources.
pub const SWT_RADIAL_INTERIOR: swt_radial_law = 1;

/// Describes a spherical harmonic series in three dimensions. Call `swt_point_options_init`, then
/// set `lmax` and whatever else differs. The coefficient of degree l and order m has the index m (2
/// lmax + 1 - m) / 2 + l.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_point_options {
    /// The bytes of this struct, as `swt_point_options_init` sets them.
    pub struct_size: usize,
    /// The largest degree.
    pub lmax: usize,
    /// The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`.
    pub mmax: usize,
    /// The least degree that counts. Lower ones keep their places among the coefficients, but count
    /// as zero. The default is 0.
    pub lmin: usize,
    /// What a coefficient means. The default is `SWT_CONVENTION_ORTHONORMAL`.
    pub convention: swt_convention,
    /// How each degree varies with the radius. The default is `SWT_RADIAL_EXTERIOR`.
    pub radial_law: swt_radial_law,
    /// The reference radius R, in the points' unit of length. The default is 1.
    pub radius: f64,
    /// The equatorial radius of the ellipsoid of geodetic points. The default is WGS84's, in metres.
    pub semi_major_axis: f64,
    /// The flattening of the ellipsoid of geodetic points, from 0 to below 1. The default is
    /// WGS84's.
    pub flattening: f64,
}

// SAFETY: numbers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_point_options {
    type Rust = PointOptions;

    fn defaults() -> Self {
        let PointOptions { lmax, lmin, radius, semi_major_axis, flattening, .. } =
            PointOptions::new(0);
        Self {
            struct_size: size_of::<Self>(),
            lmax,
            mmax: SWT_ALL_ORDERS,
            lmin,
            convention: SWT_CONVENTION_ORTHONORMAL,
            radial_law: SWT_RADIAL_EXTERIOR,
            radius,
            semi_major_axis,
            flattening,
        }
    }

    fn translate(self) -> Checked<PointOptions> {
        let mut options = PointOptions::new(self.lmax);
        options.mmax = order_limit(self.mmax);
        options.lmin = self.lmin;
        options.convention = convention(self.convention)?;
        options.radial_law = match self.radial_law {
            SWT_RADIAL_EXTERIOR => RadialLaw::Exterior,
            SWT_RADIAL_INTERIOR => RadialLaw::Interior,
            other => return Err(unknown_constant("radial_law", other, "SWT_RADIAL_*")),
        };
        options.radius = self.radius;
        options.semi_major_axis = self.semi_major_axis;
        options.flattening = self.flattening;
        Ok(options)
    }
}

/// The core's form of a `SWT_CONVENTION_*`.
pub(crate) fn convention(code: swt_convention) -> Checked<Convention> {
    Ok(match code {
        SWT_CONVENTION_ORTHONORMAL => Convention::Orthonormal,
        SWT_CONVENTION_FOUR_PI => Convention::FourPi,
        SWT_CONVENTION_SCHMIDT => Convention::Schmidt,
        other => return Err(unknown_constant("convention", other, "SWT_CONVENTION_*")),
    })
}

/// The coefficients of a series with these `options`.
pub(crate) fn term_count(options: &PointOptions) -> Checked<usize> {
    Ok(sphere::coefficient_count(options.lmax, options.mmax.unwrap_or(options.lmax))?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_point_options_init(
    options: *mut swt_point_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Evaluates one series and its gradient at points in spherical coordinates. It needs no plan and
/// no scratch.
///
/// - `count`: the number of points.
/// - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
/// - `points` (in): 3 * count numbers. Each point is r, the colatitude from 0 to pi, and the
///   longitude, both in radians.
/// - `values` (out): `count` values.
/// - `gradients` (out): 3 * count numbers. Each gradient points up, south and east, per unit of r.
///   At a pole or the centre these are the limits along the given angles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_point_spherical_f64(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    points: *const f64,
    points_len: usize,
    values: *mut f64,
    values_len: usize,
    gradients: *mut f64,
    gradients_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    let outputs = [buffer!(values, values_len), buffer!(gradients, gradients_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| apply(call, sphere::evaluate_spherical, options, count, inputs, outputs))
    }
}

/// Evaluates one series and its gradient at points in spherical coordinates, in single precision.
/// The arguments are those of `swt_point_spherical_f64`. It does no arithmetic in double precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_point_spherical_f32(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    points: *const f32,
    points_len: usize,
    values: *mut f32,
    values_len: usize,
    gradients: *mut f32,
    gradients_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    let outputs = [buffer!(values, values_len), buffer!(gradients, gradients_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| apply(call, sphere::evaluate_spherical, options, count, inputs, outputs))
    }
}

/// Evaluates one series and its gradient at geodetic points on the options' ellipsoid. It needs no
/// plan and no scratch.
///
/// - `count`: the number of points.
/// - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
/// - `points` (in): 3 * count numbers. Each point is a geodetic latitude and a longitude in
///   degrees, then a height in the ellipsoid's unit, which must be that of `radius` too.
/// - `values` (out): `count` values.
/// - `gradients` (out): 3 * count numbers. Each gradient points north, east and down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_point_geodetic_f64(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    points: *const f64,
    points_len: usize,
    values: *mut f64,
    values_len: usize,
    gradients: *mut f64,
    gradients_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    let outputs = [buffer!(values, values_len), buffer!(gradients, gradients_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| apply(call, sphere::evaluate_geodetic, options, count, inputs, outputs)) }
}

/// Evaluates one series and its gradient at geodetic points on the options' ellipsoid, in single
/// precision. The arguments are those of `swt_point_geodetic_f64`. It does no arithmetic in double
/// precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_point_geodetic_f32(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    points: *const f32,
    points_len: usize,
    values: *mut f32,
    values_len: usize,
    gradients: *mut f32,
    gradients_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    let outputs = [buffer!(values, values_len), buffer!(gradients, gradients_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| apply(call, sphere::evaluate_geodetic, options, count, inputs, outputs)) }
}

fn apply<T: Real + Element<Rust = T>, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    evaluate: impl FnOnce(
        &PointOptions,
        &[Complex<T>],
        &[[T; 3]],
        &mut [T],
        &mut [[T; 3]],
    ) -> swallowtail::Result<()>,
    options: *const swt_point_options,
    count: usize,
    (coeffs, points): (In<C>, In<T>),
    [values, gradients]: [Out<T>; 2],
) -> Checked<()> {
    let options = call.options(options)?;
    let coeffs = call.input(coeffs, term_count(&options)?)?;
    let points = call.input(points, total(count, 3)?)?;
    let values = call.output(values, count)?;
    let gradients = call.output(gradients, points.len())?;
    Ok(evaluate(&options, coeffs, points.as_chunks().0, values, gradients.as_chunks_mut().0)?)
}
