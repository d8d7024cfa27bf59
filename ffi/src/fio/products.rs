//! Applying a plan, and measuring the result.

use core::ffi::c_void;

use swallowtail::fio::Fio;
use swallowtail::{Complex, Operator, Real};

use super::AnyFio::{self, C32, C64};
use super::options::CallbackKernel;
use super::swt_fio;
use crate::boundary::{Buffers, Call, Element, In, Out, buffer, buffers, enter, total};
use crate::refusal::{Checked, wrong_data_type};
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Gives the plan if it is of precision `T`.
type SelectFio<T> = fn(&AnyFio) -> Option<&Fio<T, CallbackKernel>>;

const DOUBLE: SelectFio<f64> = |any| if let C64(plan) = any { Some(plan) } else { None };
const SINGLE: SelectFio<f32> = |any| if let C32(plan) = any { Some(plan) } else { None };

fn multiply<T: Real, E: Element<Rust = Complex<T>>>(
    call: &mut Call,
    (plan, select): (*const swt_fio, SelectFio<T>),
    is_adjoint: bool,
    fields: usize,
    buffers: Buffers<E, E>,
) -> Checked<()> {
    let plan = select(call.plan(plan)?).ok_or_else(wrong_data_type)?;
    let kernel = plan.kernel().during(call);
    call.multiply(&plan.with_kernel(&kernel), is_adjoint, fields, buffers)
}

fn measure<T: Real, E: Element<Rust = Complex<T>>>(
    call: &mut Call,
    (plan, select): (*const swt_fio, SelectFio<T>),
    [fields, samples]: [usize; 2],
    [x, y]: [In<E>; 2],
    error: *mut f64,
    scratch: Out<c_void>,
) -> Checked<()> {
    let plan = select(call.plan(plan)?).ok_or_else(wrong_data_type)?;
    let len = total(fields, plan.shape().0)?;
    let error = call.result(error)?;
    let x = call.input(x, len)?;
    let y = call.input(y, len)?;
    let scratch = call.output(scratch, plan.scratch_bytes(fields)?)?;
    let kernel = plan.kernel().during(call);
    error.write(plan.with_kernel(&kernel).measure_error(fields, samples, x, y, scratch)?);
    Ok(())
}

/// Applies a Fourier integral operator. The plan's data type must be this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * n^dim values, one for each frequency.
/// - `y` (out): fields * n^dim values, one for each target.
/// - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_apply_c64(
    plan: *const swt_fio,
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
    unsafe { enter(|call| multiply(call, (plan, DOUBLE), false, fields, buffers)) }
}

/// Applies a Fourier integral operator, in single precision. The arguments are those of
/// `swt_fio_apply_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_apply_c32(
    plan: *const swt_fio,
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
    unsafe { enter(|call| multiply(call, (plan, SINGLE), false, fields, buffers)) }
}

/// Applies the adjoint of a Fourier integral operator. It is that of `swt_fio_apply_c64` to
/// rounding, whatever the tolerance.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * n^dim values, one for each target.
/// - `y` (out): fields * n^dim values, one for each frequency.
/// - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_apply_adjoint_c64(
    plan: *const swt_fio,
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
    unsafe { enter(|call| multiply(call, (plan, DOUBLE), true, fields, buffers)) }
}

/// Applies the adjoint of a Fourier integral operator, in single precision. The arguments are those
/// of `swt_fio_apply_adjoint_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_apply_adjoint_c32(
    plan: *const swt_fio,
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
    unsafe { enter(|call| multiply(call, (plan, SINGLE), true, fields, buffers)) }
}

/// Measures the error of a product against direct sums at random targets.
///
/// - `fields`: the number of vectors.
/// - `samples`: how many targets of each vector are checked; at least 1.
/// - `x` (in): fields * n^dim values, the input of the product.
/// - `y` (in): fields * n^dim values, its result.
/// - `error` (out): the relative l2 error of `y` at those targets.
/// - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_measure_error_c64(
    plan: *const swt_fio,
    fields: usize,
    samples: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *const swt_c64,
    y_len: usize,
    error: *mut f64,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let data = [buffer!(x, x_len), buffer!(y, y_len)];
    let scratch = buffer!(scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| measure(call, (plan, DOUBLE), [fields, samples], data, error, scratch)) }
}

/// Measures the error of a product against direct sums at random targets, in single precision. The
/// arguments are those of `swt_fio_measure_error_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_measure_error_c32(
    plan: *const swt_fio,
    fields: usize,
    samples: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *const swt_c32,
    y_len: usize,
    error: *mut f64,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let data = [buffer!(x, x_len), buffer!(y, y_len)];
    let scratch = buffer!(scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| measure(call, (plan, SINGLE), [fields, samples], data, error, scratch)) }
}
