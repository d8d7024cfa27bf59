//! Tensor butterflies.

mod apply;
#[cfg(feature = "std")]
mod build;

use swallowtail::Operator;
use swallowtail::tensor::TensorButterfly;

use crate::boundary::{Call, Family, Out, buffer, enter};
use crate::refusal::Checked;
use crate::status::swt_status;
use crate::summary::swt_summary;
use crate::types::{SWT_TYPE_C32, SWT_TYPE_C64, swt_type};

/// A plan that holds a tensor butterfly: a complex operator between two grids of one to six
/// dimensions, compressed one axis at a time. In its vectors the first axis runs fastest.
pub struct swt_tensor;

/// The core has a plan type for each precision; C has one for both.
pub(crate) enum AnyTensor {
    C32(TensorButterfly<'static, f32>),
    C64(TensorButterfly<'static, f64>),
}

/// Evaluates `$body` with `$plan` as the tensor butterfly within `$any`, whatever its precision.
macro_rules! with_tensor {
    ($any:expr, $plan:ident => $body:expr) => {
        match $any {
            AnyTensor::C32($plan) => $body,
            AnyTensor::C64($plan) => $body,
        }
    };
}
#[cfg(feature = "std")]
pub(crate) use with_tensor;

impl Family for swt_tensor {
    type Plan = AnyTensor;

    const TAG: [u8; 4] = *b"tnsr";

    fn image(plan: &AnyTensor) -> Option<&[u8]> {
        Some(with_tensor!(plan, plan => plan.image()))
    }
}

/// Frees a tensor butterfly plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_destroy(plan: *mut swt_tensor) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the operator's `rows` and `cols`, which count the points of its two grids.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_shape(
    plan: *const swt_tensor,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([rows, cols], with_tensor!(plan, plan => plan.shape()))
        })
    }
}

/// Gives the points along three axes of the operator's grids, with 1 for an axis that a grid lacks.
/// Later axes count as part of the third; `swt_tensor_all_extents` gives them apart.
///
/// - `row_extents` (out): three numbers, for the rows' grid.
/// - `col_extents` (out): three numbers, for the columns' grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_extents(
    plan: *const swt_tensor,
    row_extents: *mut usize,
    row_extents_len: usize,
    col_extents: *mut usize,
    col_extents_len: usize,
) -> swt_status {
    let buffers = [buffer!(row_extents, row_extents_len), buffer!(col_extents, col_extents_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let extents = with_tensor!(call.plan(plan)?, plan => plan.extents());
            answer_extents(call, buffers, extents)
        })
    }
}

/// Gives the points along all axes of the operator's grids, with 1 for an axis that a grid lacks.
///
/// - `row_extents` (out): six numbers, for the rows' grid.
/// - `col_extents` (out): six numbers, for the columns' grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_all_extents(
    plan: *const swt_tensor,
    row_extents: *mut usize,
    row_extents_len: usize,
    col_extents: *mut usize,
    col_extents_len: usize,
) -> swt_status {
    let buffers = [buffer!(row_extents, row_extents_len), buffer!(col_extents, col_extents_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let extents = with_tensor!(call.plan(plan)?, plan => plan.all_extents());
            answer_extents(call, buffers, extents)
        })
    }
}

fn answer_extents<const AXES: usize>(
    call: &mut Call,
    [row_extents, col_extents]: [Out<usize>; 2],
    [rows, cols]: [[usize; AXES]; 2],
) -> Checked<()> {
    let row_extents = call.output(row_extents, AXES)?;
    let col_extents = call.output(col_extents, AXES)?;
    row_extents.copy_from_slice(&rows);
    col_extents.copy_from_slice(&cols);
    Ok(())
}

/// Gives the `data_type` of the entries and of the vectors: `SWT_TYPE_C64` or `SWT_TYPE_C32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_data_type(
    plan: *const swt_tensor,
    data_type: *mut swt_type,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            AnyTensor::C32(_) => call.answer(data_type, SWT_TYPE_C32),
            AnyTensor::C64(_) => call.answer(data_type, SWT_TYPE_C64),
        })
    }
}

/// Gives the `bytes` that the plan stores.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_stored_bytes(
    plan: *const swt_tensor,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, with_tensor!(plan, plan => plan.stored_bytes()))
        })
    }
}

/// Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_scratch_bytes(
    plan: *const swt_tensor,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, with_tensor!(plan, plan => plan.scratch_bytes(fields))?)
        })
    }
}

/// Fills `summary` with the plan's entries, errors and largest rank along any axis, as those of one
/// butterfly block. Pass `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_summary(
    plan: *const swt_tensor,
    summary: *mut swt_summary,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_sized(summary, size, with_tensor!(plan, plan => plan.summary()).into())
        })
    }
}
