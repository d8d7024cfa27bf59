//! Models of a field: their coefficients at a date, and the magnetic elements at points.

use swallowtail::{Complex, Real, sphere};

use crate::boundary::{Call, Element, In, Out, buffer, buffers, enter, total};
use crate::point::{swt_point_options, term_count};
use crate::refusal::Checked;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Sets `current` to coeffs + (year - epoch) * rates: a model's coefficients at a date.
///
/// - `options`: the series' degrees and orders. Each array holds as many coefficients as
///   `swt_sht_coefficient_count` gives for them.
/// - `epoch`: the decimal year at which `coeffs` hold.
/// - `last_year`: the last that the model covers.
/// - `year`: the date, from `epoch` to `last_year`.
/// - `coeffs` (in): the model at its epoch.
/// - `rates` (in): the yearly change of each coefficient.
/// - `current` (out): the model at the date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_model_at_year_f64(
    options: *const swt_point_options,
    epoch: f64,
    last_year: f64,
    year: f64,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    rates: *const swt_c64,
    rates_len: usize,
    current: *mut swt_c64,
    current_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, rates, rates_len);
    let current = buffer!(current, current_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| at_year(call, options, [epoch, last_year, year], inputs, current)) }
}

/// Gives a model's coefficients at a date, in single precision. The arguments are those of
/// `swt_model_at_year_f64`. It does no arithmetic in double precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_model_at_year_f32(
    options: *const swt_point_options,
    epoch: f64,
    last_year: f64,
    year: f64,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    rates: *const swt_c32,
    rates_len: usize,
    current: *mut swt_c32,
    current_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, rates, rates_len);
    let current = buffer!(current, current_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| at_year(call, options, [epoch, last_year, year], inputs, current)) }
}

/// Gives the magnetic field of a series of Gauss coefficients at geodetic points: minus the options'
/// `radius` times the gradient. It needs no plan and no scratch.
///
/// - `count`: the number of points.
/// - `coeffs` (in): as for `swt_point_geodetic_f64`. Published ones are in `SWT_CONVENTION_SCHMIDT`.
/// - `points` (in): 3 * count numbers, as for `swt_point_geodetic_f64`.
/// - `elements` (out): 7 * count numbers. Each point has X, Y, Z, H, F, D and I. The components
///   north, east and down, the horizontal and the total intensity are in the coefficients' unit. The
///   declination, east of true north, and the inclination, downward, are in degrees.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_magnetic_field_f64(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    points: *const f64,
    points_len: usize,
    elements: *mut f64,
    elements_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| field(call, options, count, inputs, buffer!(elements, elements_len))) }
}

/// Gives the magnetic field at geodetic points, in single precision. The arguments are those of
/// `swt_magnetic_field_f64`. It does no arithmetic in double precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_magnetic_field_f32(
    options: *const swt_point_options,
    count: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    points: *const f32,
    points_len: usize,
    elements: *mut f32,
    elements_len: usize,
) -> swt_status {
    let inputs = buffers!(coeffs, coeffs_len, points, points_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| field(call, options, count, inputs, buffer!(elements, elements_len))) }
}

fn at_year<T: Real, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    options: *const swt_point_options,
    [epoch, last_year, year]: [f64; 3],
    (coeffs, rates): (In<C>, In<C>),
    current: Out<C>,
) -> Checked<()> {
    let options = call.options(options)?;
    let terms = term_count(&options)?;
    let coeffs = call.input(coeffs, terms)?;
    let rates = call.input(rates, terms)?;
    let current = call.output(current, terms)?;
    Ok(sphere::model_at_year(&options, [epoch, last_year], year, coeffs, rates, current)?)
}

fn field<T: Real + Element<Rust = T>, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    options: *const swt_point_options,
    count: usize,
    (coeffs, points): (In<C>, In<T>),
    elements: Out<T>,
) -> Checked<()> {
    let options = call.options(options)?;
    let coeffs = call.input(coeffs, term_count(&options)?)?;
    let points = call.input(points, total(count, 3)?)?;
    let elements = call.output(elements, total(count, 7)?)?;
    Ok(sphere::magnetic_field(&options, coeffs, points.as_chunks().0, elements.as_chunks_mut().0)?)
}
