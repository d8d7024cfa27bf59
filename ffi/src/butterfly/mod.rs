//! Matrices compressed as butterflies.

mod any;
pub(crate) mod apply;
#[cfg(feature = "std")]
mod build;
#[cfg(feature = "std")]
pub(crate) mod options;

use swallowtail::Operator;

pub(crate) use self::any::{AnyButterfly, open_as, with_any};
use crate::boundary::{Family, enter};
use crate::status::swt_status;
use crate::types::swt_type;

/// A plan that holds a compressed matrix as dense, low-rank and butterfly blocks. Its entries have
/// one of the four `SWT_TYPE_*` types.
pub struct swt_butterfly;

impl Family for swt_butterfly {
    type Plan = AnyButterfly;

    const TAG: [u8; 4] = *b"bfly";

    fn image(plan: &AnyButterfly) -> Option<&[u8]> {
        Some(with_any!(plan, plan => plan.image()))
    }
}

/// Frees a butterfly plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_destroy(plan: *mut swt_butterfly) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the numbers of `rows` and `cols` of the compressed matrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_shape(
    plan: *const swt_butterfly,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([rows, cols], with_any!(plan, plan => plan.shape()))
        })
    }
}

/// Gives the `data_type` of the matrix's entries, which is also that of its vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_data_type(
    plan: *const swt_butterfly,
    data_type: *mut swt_type,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(data_type, plan.data_type())
        })
    }
}

/// Gives the `bytes` that the plan stores.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_stored_bytes(
    plan: *const swt_butterfly,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, with_any!(plan, plan => plan.stored_bytes()))
        })
    }
}

/// Gives the `bytes` of scratch that any product with `fields` vectors needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_scratch_bytes(
    plan: *const swt_butterfly,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, with_any!(plan, plan => plan.scratch_bytes(fields))?)
        })
    }
}
