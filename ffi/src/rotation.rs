//! Rotation of fields on the sphere by Euler angles.

use core::ffi::c_void;

use swallowtail::sphere::{self, EulerAngles};
use swallowtail::{Complex, Real};

use crate::boundary::{Buffers, Call, Element, buffers, enter};
use crate::refusal::Checked;
use crate::spectral::Shape;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

fn lengths(shape: Shape) -> Checked<(usize, usize)> {
    Ok((shape.coeffs_len()?, Shape { mmax: shape.lmax, ..shape }.coeffs_len()?))
}

fn rotate<T: Real, C: Element<Rust = Complex<T>>>(
    call: &mut Call,
    shape: Shape,
    angles: EulerAngles,
    buffers: Buffers<C, C>,
) -> Checked<()> {
    let (Shape { lmax, mmax, fields }, (read, written)) = (shape, lengths(shape)?);
    let needed = [read, written, sphere::rotation_scratch_bytes(lmax)?];
    let (coeffs, rotated, scratch) = call.buffers(buffers, needed)?;
    Ok(sphere::rotate(lmax, mmax, angles, fields, coeffs, rotated, scratch)?)
}

/// The coefficients that `fields` fields have in all, before and after rotation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_lengths(
    lmax: usize,
    mmax: usize,
    fields: usize,
    coeffs_len: *mut usize,
    rotated_len: *mut usize,
) -> swt_status {
    let shape = Shape::new(lmax, mmax, fields);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.answer_pair([coeffs_len, rotated_len], lengths(shape)?)) }
}

/// The scratch that rotation needs, in either precision and for any number of fields.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_rotation_scratch_bytes(lmax: usize, bytes: *mut usize) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.answer(bytes, sphere::rotation_scratch_bytes(lmax)?)) }
}

/// Turns each field by `psi` about z, then `theta` about y, then `phi` about z. The axes are fixed,
/// and the turns are right-handed and in radians.
///
/// Coefficients are laid out as in `swt_sht` by default, and `mmax` may be `SWT_ALL_ORDERS`. Rotation
/// mixes orders, so `rotated` receives all up to `lmax`.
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
    let shape = Shape::new(lmax, mmax, fields);
    let buffers = buffers!(coeffs, coeffs_len, rotated, rotated_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| rotate(call, shape, EulerAngles { psi, theta, phi }, buffers)) }
}

/// `swt_rotation_apply_f64` for single precision.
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
    let shape = Shape::new(lmax, mmax, fields);
    let buffers = buffers!(coeffs, coeffs_len, rotated, rotated_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| rotate(call, shape, EulerAngles { psi, theta, phi }, buffers)) }
}
