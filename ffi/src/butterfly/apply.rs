//! Products with a stored matrix.

use core::ffi::c_void;

use swallowtail::Operator;

use super::any::Entry;
use super::swt_butterfly;
use crate::boundary::{Buffers, Call, Element, buffers, enter, total};
use crate::refusal::Checked;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Whether a product is with the matrix, its transpose or its conjugate transpose.
#[derive(PartialEq)]
enum ProductKind {
    Plain,
    Transpose,
    Adjoint,
}

fn multiply<E: Element<Rust: Entry>>(
    call: &mut Call,
    kind: ProductKind,
    plan: *const swt_butterfly,
    fields: usize,
    buffers: Buffers<E, E>,
) -> Checked<()> {
    let plan = E::Rust::find(call.plan(plan)?)?;
    let (rows, cols) = plan.shape();
    let (read, written) = if kind == ProductKind::Plain { (cols, rows) } else { (rows, cols) };
    let needed = [total(fields, read)?, total(fields, written)?, plan.scratch_bytes(fields)?];
    let (x, y, scratch) = call.buffers(buffers, needed)?;
    Ok(match kind {
        ProductKind::Plain => plan.apply(fields, x, y, scratch),
        ProductKind::Transpose => plan.apply_transpose(fields, x, y, scratch),
        ProductKind::Adjoint => plan.apply_adjoint(fields, x, y, scratch),
    }?)
}

/// Sets y = A x, for the compressed matrix A. The plan's data type must be this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * cols values.
/// - `y` (out): fields * rows values.
/// - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_f64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f64,
    x_len: usize,
    y: *mut f64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Plain, plan, fields, buffers)
        })
    }
}

/// Sets y = A x, for the compressed matrix A, in single precision. The arguments are those of
/// `swt_butterfly_apply_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_f32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f32,
    x_len: usize,
    y: *mut f32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Plain, plan, fields, buffers)
        })
    }
}

/// Sets y = A x, for the compressed matrix A, in complex double precision. The arguments are those
/// of `swt_butterfly_apply_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_c64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Plain, plan, fields, buffers)
        })
    }
}

/// Sets y = A x, for the compressed matrix A, in complex single precision. The arguments are those
/// of `swt_butterfly_apply_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_c32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Plain, plan, fields, buffers)
        })
    }
}

/// Sets y to the transpose of A times x, without conjugation. The plan's data type must be this
/// function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * rows values.
/// - `y` (out): fields * cols values.
/// - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_transpose_f64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f64,
    x_len: usize,
    y: *mut f64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Transpose, plan, fields, buffers)
        })
    }
}

/// Sets y to the transpose of A times x, without conjugation, in single precision. The arguments
/// are those of `swt_butterfly_apply_transpose_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_transpose_f32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f32,
    x_len: usize,
    y: *mut f32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Transpose, plan, fields, buffers)
        })
    }
}

/// Sets y to the transpose of A times x, without conjugation, in complex double precision. The
/// arguments are those of `swt_butterfly_apply_transpose_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_transpose_c64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Transpose, plan, fields, buffers)
        })
    }
}

/// Sets y to the transpose of A times x, without conjugation, in complex single precision. The
/// arguments are those of `swt_butterfly_apply_transpose_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_transpose_c32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Transpose, plan, fields, buffers)
        })
    }
}

/// Sets y to the conjugate transpose of A times x. The plan's data type must be this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * rows values.
/// - `y` (out): fields * cols values.
/// - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_adjoint_f64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f64,
    x_len: usize,
    y: *mut f64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Adjoint, plan, fields, buffers)
        })
    }
}

/// Sets y to the conjugate transpose of A times x, in single precision. The arguments are those of
/// `swt_butterfly_apply_adjoint_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_adjoint_f32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const f32,
    x_len: usize,
    y: *mut f32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Adjoint, plan, fields, buffers)
        })
    }
}

/// Sets y to the conjugate transpose of A times x, in complex double precision. The arguments are
/// those of `swt_butterfly_apply_adjoint_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_adjoint_c64(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Adjoint, plan, fields, buffers)
        })
    }
}

/// Sets y to the conjugate transpose of A times x, in complex single precision. The arguments are
/// those of `swt_butterfly_apply_adjoint_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_apply_adjoint_c32(
    plan: *const swt_butterfly,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
            multiply(call, ProductKind::Adjoint, plan, fields, buffers)
        })
    }
}
