//! Spectra, filters and the Laplacian.

use swallowtail::sphere::{self, Window};
use swallowtail::{Complex, Real};

use crate::boundary::{Call, Element, In, Out, buffer, enter, total};
use crate::refusal::{Checked, require};
use crate::sphere::order_limit;
use crate::status::{SWT_ERROR_LIMIT_EXCEEDED, swt_status};
use crate::types::{swt_c32, swt_c64};

/// How many fields there are, and their degrees and orders.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub lmax: usize,
    pub mmax: usize,
    pub fields: usize,
}

impl Shape {
    pub fn new(lmax: usize, mmax: usize, fields: usize) -> Self {
        Self { lmax, mmax: order_limit(mmax).unwrap_or(lmax), fields }
    }

    pub fn coeffs_len(self) -> Checked<usize> {
        degrees(self.lmax)?;
        total(self.fields, sphere::coefficient_count(self.lmax, self.mmax)?)
    }

    fn spectrum_len(self) -> Checked<usize> {
        total(self.fields, degrees(self.lmax)?)
    }
}

fn degrees(lmax: usize) -> Checked<usize> {
    let limit = sphere::MAX_DEGREE;
    require!(
        lmax <= limit,
        SWT_ERROR_LIMIT_EXCEEDED,
        "lmax is past the limit of {limit}; it is {lmax}"
    )?;
    Ok(lmax + 1)
}

fn correlate<T: Real + Element<Rust = T>, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    shape: Shape,
    [coeffs, others]: [In<C>; 2],
    spectrum: Out<T>,
) -> Checked<()> {
    let coeffs = call.input(coeffs, shape.coeffs_len()?)?;
    let others = call.input(others, coeffs.len())?;
    let spectrum = call.output(spectrum, shape.spectrum_len()?)?;
    Ok(sphere::cross_spectrum(shape.lmax, shape.mmax, shape.fields, coeffs, others, spectrum)?)
}

fn filter<T: Real + Element<Rust = T>, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    shape: Shape,
    factors: In<T>,
    coeffs: Out<C>,
) -> Checked<()> {
    let factors = call.input(factors, degrees(shape.lmax)?)?;
    let coeffs = call.output(coeffs, shape.coeffs_len()?)?;
    Ok(sphere::filter(shape.lmax, shape.mmax, factors, shape.fields, coeffs)?)
}

/// The Laplacian or its inverse.
type Operator<C> = fn(usize, usize, f64, usize, &mut [C]) -> swallowtail::Result<()>;

fn operate<C: Element>(
    call: &mut Call,
    operator: Operator<C::Rust>,
    shape: Shape,
    radius: f64,
    coeffs: Out<C>,
) -> Checked<()> {
    let coeffs = call.output(coeffs, shape.coeffs_len()?)?;
    Ok(operator(shape.lmax, shape.mmax, radius, shape.fields, coeffs)?)
}

fn fill<T: Real + Element<Rust = T>>(
    call: &mut Call,
    window: Window,
    lmax: usize,
    factors: Out<T>,
) -> Checked<()> {
    Ok(window.fill(lmax, call.output(factors, degrees(lmax)?)?)?)
}

/// The complex coefficients, and the values of their spectra, that `fields` fields have in all.
///
/// Every `swt_spectral` function takes coefficients as `swt_sht` lays them out by default, and
/// `mmax` may be `SWT_ALL_ORDERS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_lengths(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs_len: *mut usize,
    spectrum_len: *mut usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let lengths = (shape.coeffs_len()?, shape.spectrum_len()?);
            call.answer_pair([coeffs_len, spectrum_len], lengths)
        })
    }
}

/// The power of each field in each degree l from 0 to `lmax`: the mean of |a_lm|^2 over the orders
/// from -l to l.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_power_f64(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    spectrum: *mut f64,
    spectrum_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            correlate(
                call,
                shape,
                [buffer!(coeffs, coeffs_len); 2],
                buffer!(spectrum, spectrum_len),
            )
        })
    }
}

/// `swt_spectral_power_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_power_f32(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    spectrum: *mut f32,
    spectrum_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            correlate(
                call,
                shape,
                [buffer!(coeffs, coeffs_len); 2],
                buffer!(spectrum, spectrum_len),
            )
        })
    }
}

/// The cross spectrum of each field a in `coeffs` and its partner b in `others`: the mean of
/// a_lm conj(b_lm) over the orders from -l to l.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_cross_f64(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    others: *const swt_c64,
    others_len: usize,
    spectrum: *mut f64,
    spectrum_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    let inputs = [buffer!(coeffs, coeffs_len), buffer!(others, others_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| correlate(call, shape, inputs, buffer!(spectrum, spectrum_len))) }
}

/// `swt_spectral_cross_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_cross_f32(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    others: *const swt_c32,
    others_len: usize,
    spectrum: *mut f32,
    spectrum_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    let inputs = [buffer!(coeffs, coeffs_len), buffer!(others, others_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| correlate(call, shape, inputs, buffer!(spectrum, spectrum_len))) }
}

/// Multiplies every a_lm by `factors[l]`, in place. The lmax + 1 factors serve all fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_filter_f64(
    lmax: usize,
    mmax: usize,
    factors: *const f64,
    factors_len: usize,
    fields: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            filter(call, shape, buffer!(factors, factors_len), buffer!(coeffs, coeffs_len))
        })
    }
}

/// `swt_spectral_filter_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_filter_f32(
    lmax: usize,
    mmax: usize,
    factors: *const f32,
    factors_len: usize,
    fields: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            filter(call, shape, buffer!(factors, factors_len), buffer!(coeffs, coeffs_len))
        })
    }
}

/// Applies the Laplacian of a sphere of this `radius`, -l (l + 1) / radius^2, in place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_laplacian_f64(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| operate(call, sphere::laplacian, shape, radius, buffer!(coeffs, coeffs_len)))
    }
}

/// `swt_spectral_laplacian_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_laplacian_f32(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| operate(call, sphere::laplacian, shape, radius, buffer!(coeffs, coeffs_len)))
    }
}

/// Solves Poisson's equation on a sphere of this `radius`, in place. The mean of the source is
/// ignored, and that of the solution is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_inverse_laplacian_f64(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    let coeffs = buffer!(coeffs, coeffs_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| operate(call, sphere::inverse_laplacian, shape, radius, coeffs)) }
}

/// `swt_spectral_inverse_laplacian_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_inverse_laplacian_f32(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    let coeffs = buffer!(coeffs, coeffs_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| operate(call, sphere::inverse_laplacian, shape, radius, coeffs)) }
}

/// The lmax + 1 factors of a Gaussian beam whose full width at half maximum is `fwhm` radians.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_gaussian_f64(
    lmax: usize,
    fwhm: f64,
    factors: *mut f64,
    factors_len: usize,
) -> swt_status {
    let window = Window::Gaussian { fwhm };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}

/// `swt_window_gaussian_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_gaussian_f32(
    lmax: usize,
    fwhm: f64,
    factors: *mut f32,
    factors_len: usize,
) -> swt_status {
    let window = Window::Gaussian { fwhm };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}

/// The lmax + 1 factors of a raised cosine that falls from 1 at the degree `last_kept` to 0 at
/// `first_removed`. Equal degrees truncate sharply after `last_kept`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_cosine_f64(
    lmax: usize,
    last_kept: usize,
    first_removed: usize,
    factors: *mut f64,
    factors_len: usize,
) -> swt_status {
    let window = Window::Cosine { last_kept, first_removed };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}

/// `swt_window_cosine_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_cosine_f32(
    lmax: usize,
    last_kept: usize,
    first_removed: usize,
    factors: *mut f32,
    factors_len: usize,
) -> swt_status {
    let window = Window::Cosine { last_kept, first_removed };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}

/// The lmax + 1 factors exp(-strength (l / lmax)^order).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_exponential_f64(
    lmax: usize,
    strength: f64,
    order: f64,
    factors: *mut f64,
    factors_len: usize,
) -> swt_status {
    let window = Window::Exponential { strength, order };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}

/// `swt_window_exponential_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_window_exponential_f32(
    lmax: usize,
    strength: f64,
    order: f64,
    factors: *mut f32,
    factors_len: usize,
) -> swt_status {
    let window = Window::Exponential { strength, order };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| fill(call, window, lmax, buffer!(factors, factors_len))) }
}
