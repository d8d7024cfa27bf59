//! Products with a tensor butterfly.

use core::ffi::c_void;

use super::{AnyTensor, swt_tensor};
use crate::boundary::{buffers, enter};
use crate::refusal::wrong_data_type;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Sets y = A x, for the tensor butterfly A. The plan's data type must be this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * cols values, on the columns' grid with its first axis fastest.
/// - `y` (out): fields * rows values, on the rows' grid.
/// - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_apply_c64(
    plan: *const swt_tensor,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            AnyTensor::C64(plan) => call.multiply(plan, false, fields, buffers),
            _ => Err(wrong_data_type()),
        })
    }
}

/// Sets y = A x, for the tensor butterfly A, in single precision. The arguments are those of
/// `swt_tensor_apply_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_apply_c32(
    plan: *const swt_tensor,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            AnyTensor::C32(plan) => call.multiply(plan, false, fields, buffers),
            _ => Err(wrong_data_type()),
        })
    }
}

/// Sets y to the conjugate transpose of a tensor butterfly times x. The plan's data type must be
/// this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * rows values, on the rows' grid with its first axis fastest.
/// - `y` (out): fields * cols values, on the columns' grid.
/// - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_apply_adjoint_c64(
    plan: *const swt_tensor,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            AnyTensor::C64(plan) => call.multiply(plan, true, fields, buffers),
            _ => Err(wrong_data_type()),
        })
    }
}

/// Sets y to the conjugate transpose of a tensor butterfly times x, in single precision. The
/// arguments are those of `swt_tensor_apply_adjoint_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_apply_adjoint_c32(
    plan: *const swt_tensor,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            AnyTensor::C32(plan) => call.multiply(plan, true, fields, buffers),
            _ => Err(wrong_data_type()),
        })
    }
}
