//! Rotation of fields on the sphere by Euler angles.

use core::ffi::c_void;

use swallowtail::sphere::{self, EulerAngles};
use swallowtail::{Complex, Real};

use crate::boundary::{Buffers, Call, Element, buffers, enter};
use crate::refusal::Checked;
use crate::spectral::SeriesShape;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// The coefficients of all fields, before and after rotation.
fn lengths(shape: SeriesShape) -> Checked<(usize, usize)> {
    Ok((shape.coeffs_len()?, SeriesShape { mmax: shape.lmax, ..shape }.coeffs_len()?))
}

fn rotate<T: Real, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    shape: SeriesShape,
    angles: EulerAngles,
    buffers: Buffers<C, C>,
) -> Checked<()> {
    let SeriesShape { lmax, mmax, fields } = shape;
    let (read, written) = lengths(shape)?;
    let needed = [read, written, sphere::rotation_scratch_bytes(lmax)?];
    let (coeffs, rotated, scratch) = call.buffers(buffers, needed)?;
    Ok(sphere::rotate(lmax, mmax, angles, fields, coeffs, rotated, scratch)?)
}

/// Gives the complex coefficients that `fields` fields up to degree `lmax` have in all.
///
/// - `mmax`: the largest order before rotation, or `SWT_ALL_ORDERS`.
/// - `coeffs_len` (out): their number before rotation.
/// - `rotated_len` (out): their number after it, with all orders.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_lengths(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs_len: *mut usize,
    rotated_len: *mut usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.answer_pair([coeffs_len, rotated_len], lengths(shape)?)) }
}

/// Gives the `bytes` of scratch that rotation up to degree `lmax` needs, in either precision and
/// for any number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_scratch_bytes(lmax: usize, bytes: *mut usize) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.answer(bytes, sphere::rotation_scratch_bytes(lmax)?)) }
}

/// Rotates fields on the sphere by Euler angles.
///
/// - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
/// - `psi`, `theta`, `phi`: right-handed turns about the fixed axes z, then y, then z, in radians.
/// - `fields`: the number of fields.
/// - `coeffs` (in): their coefficients, laid out as in `swt_sht`.
/// - `rotated` (out): the rotated coefficients, with all orders up to `lmax`.
///   `swt_rotation_lengths` gives both lengths.
/// - `scratch`: the bytes that `swt_rotation_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_apply_f64(
    lmax: usize,
    mmax: usize,
    psi: f64,
    theta: f64,
    phi: f64,
    fields: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    rotated: *mut swt_c64,
    rotated_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    let buffers = buffers!(coeffs, coeffs_len, rotated, rotated_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| rotate(call, shape, EulerAngles { psi, theta, phi }, buffers)) }
}

/// Rotates fields on the sphere by Euler angles, in single precision. The arguments are those of
/// `swt_rotation_apply_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_apply_f32(
    lmax: usize,
    mmax: usize,
    psi: f64,
    theta: f64,
    phi: f64,
    fields: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    rotated: *mut swt_c32,
    rotated_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let shape = SeriesShape::new(lmax, mmax, fields);
    let buffers = buffers!(coeffs, coeffs_len, rotated, rotated_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| rotate(call, shape, EulerAngles { psi, theta, phi }, buffers)) }
}
