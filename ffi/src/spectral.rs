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
pub(crate) struct SeriesShape {
    pub lmax: usize,
    pub mmax: usize,
    pub fields: usize,
}

impl SeriesShape {
    pub fn new(lmax: usize, mmax: usize, fields: usize) -> Self {
        Self { lmax, mmax: order_limit(mmax).unwrap_or(lmax), fields }
    }

    pub fn coeffs_len(self) -> Checked<usize> {
        degree_count(self.lmax)?;
        total(self.fields, sphere::coefficient_count(self.lmax, self.mmax)?)
    }

    fn spectrum_len(self) -> Checked<usize> {
        total(self.fields, degree_count(self.lmax)?)
    }
}

/// The number of degrees from 0 to `lmax`, which must be within the limit.
fn degree_count(lmax: usize) -> Checked<usize> {
    let limit = sphere::MAX_DEGREE;
    require!(
        lmax <= limit,
        SWT_ERROR_LIMIT_EXCEEDED,
        "lmax is past the limit of {limit}; it is {lmax}"
    )?;
    Ok(lmax + 1)
}

/// The cross spectrum of two sets of fields, which is the power spectrum if they are the same.
fn correlate<T: Real + Element<Rust = T>, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    shape: SeriesShape,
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
    shape: SeriesShape,
    factors: In<T>,
    coeffs: Out<C>,
) -> Checked<()> {
    let factors = call.input(factors, degree_count(shape.lmax)?)?;
    let coeffs = call.output(coeffs, shape.coeffs_len()?)?;
    Ok(sphere::filter(shape.lmax, shape.mmax, factors, shape.fields, coeffs)?)
}

/// The Laplacian or its inverse.
type LaplaceOperator<C> = fn(usize, usize, f64, usize, &mut [C]) -> swallowtail::Result<()>;

fn apply_laplace<C: Element>(
    call: &mut Call,
    operator: LaplaceOperator<C::Rust>,
    shape: SeriesShape,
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
    Ok(window.fill(lmax, call.output(factors, degree_count(lmax)?)?)?)
}

/// Gives the lengths of the buffers of the `swt_spectral_*` functions.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `fields`: the number of fields.
/// - `coeffs_len` (out): the complex coefficients of all fields, which are laid out as in
///   `swt_sht`.
/// - `spectrum_len` (out): the values of all their spectra, fields * (lmax + 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_lengths(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs_len: *mut usize,
    spectrum_len: *mut usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let lengths = (shape.coeffs_len()?, shape.spectrum_len()?);
            call.answer_pair([coeffs_len, spectrum_len], lengths)
        })
    }
}

/// Computes each field's power spectrum. In degree l it is the mean of |a_lm|^2 over the orders
/// from -l to l.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `fields`: the number of fields.
/// - `coeffs` (in): their coefficients, as many as `swt_spectral_lengths` gives.
/// - `spectrum` (out): lmax + 1 values for each field, from degree 0 up.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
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

/// Computes each field's power spectrum, in single precision. The arguments are those of
/// `swt_spectral_power_f64`.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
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

/// Computes the cross spectra of pairs of fields. In degree l it is the mean of a_lm conj(b_lm)
/// over the orders from -l to l.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `fields`: the number of pairs.
/// - `coeffs` (in): the a_lm, as many as `swt_spectral_lengths` gives.
/// - `others` (in): the b_lm, as many again.
/// - `spectrum` (out): lmax + 1 values for each pair, from degree 0 up.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
    let inputs = [buffer!(coeffs, coeffs_len), buffer!(others, others_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| correlate(call, shape, inputs, buffer!(spectrum, spectrum_len))) }
}

/// Computes the cross spectra of pairs of fields, in single precision. The arguments are those of
/// `swt_spectral_cross_f64`.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
    let inputs = [buffer!(coeffs, coeffs_len), buffer!(others, others_len)];
    // SAFETY: the crate's contract.
    unsafe { enter(|call| correlate(call, shape, inputs, buffer!(spectrum, spectrum_len))) }
}

/// Multiplies every coefficient by the factor of its degree, in place.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `factors` (in): lmax + 1 finite factors, from degree 0 up, as a `swt_window_*` function gives
///   them.
/// - `fields`: the number of fields, which share the factors.
/// - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            filter(call, shape, buffer!(factors, factors_len), buffer!(coeffs, coeffs_len))
        })
    }
}

/// Multiplies every coefficient by the factor of its degree, in place, in single precision. The
/// arguments are those of `swt_spectral_filter_f64`.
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
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            filter(call, shape, buffer!(factors, factors_len), buffer!(coeffs, coeffs_len))
        })
    }
}

/// Applies the Laplacian on a sphere, in place. It multiplies degree l by -l (l + 1) / radius^2.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `radius`: the sphere's radius.
/// - `fields`: the number of fields.
/// - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_laplacian_f64(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply_laplace(call, sphere::laplacian, shape, radius, buffer!(coeffs, coeffs_len))
        })
    }
}

/// Applies the Laplacian on a sphere, in place, in single precision. The arguments are those of
/// `swt_spectral_laplacian_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_laplacian_f32(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply_laplace(call, sphere::laplacian, shape, radius, buffer!(coeffs, coeffs_len))
        })
    }
}

/// Solves Poisson's equation on a sphere, in place. The mean of the source is ignored, and that of
/// the solution is zero.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `radius`: the sphere's radius.
/// - `fields`: the number of fields.
/// - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_inverse_laplacian_f64(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    let coeffs = buffer!(coeffs, coeffs_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| apply_laplace(call, sphere::inverse_laplacian, shape, radius, coeffs)) }
}

/// Solves Poisson's equation on a sphere, in place, in single precision. The arguments are those of
/// `swt_spectral_inverse_laplacian_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_spectral_inverse_laplacian_f32(
    lmax: usize,
    mmax: usize,
    radius: f64,
    fields: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    let coeffs = buffer!(coeffs, coeffs_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| apply_laplace(call, sphere::inverse_laplacian, shape, radius, coeffs)) }
}

/// Computes the filter of a Gaussian beam.
///
/// - `lmax`: the largest degree.
/// - `fwhm`: the beam's full width at half maximum, in radians.
/// - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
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

/// Computes the filter of a Gaussian beam, in single precision. The arguments are those of
/// `swt_window_gaussian_f64`.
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

/// Computes a filter that falls from 1 to 0 as a raised cosine.
///
/// - `lmax`: the largest degree.
/// - `last_kept`: the last degree whose factor is 1.
/// - `first_removed`: the first degree whose factor is 0. If the two are equal, the filter
///   truncates sharply after `last_kept`.
/// - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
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

/// Computes a filter that falls from 1 to 0 as a raised cosine, in single precision. The arguments
/// are those of `swt_window_cosine_f64`.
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

/// Computes the filter exp(-strength (l / lmax)^order).
///
/// - `lmax`: the largest degree.
/// - `strength`: the damping at `lmax`, not negative.
/// - `order`: the power of the degree, positive.
/// - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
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

/// Computes the filter exp(-strength (l / lmax)^order), in single precision. The arguments are
/// those of `swt_window_exponential_f64`.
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
