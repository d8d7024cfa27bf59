//! The scan, and modelling.

use core::ffi::c_void;

use swallowtail::radon::Radon;

use super::{Sample, swt_radon, typed, with_either};
use crate::boundary::{Buffers, Call, buffers, enter, total};
use crate::refusal::Checked;
use crate::status::swt_status;

/// What `fields` transforms need of their gathers, panels and scratch.
fn lengths<T: Sample>(plan: &Radon<T>, fields: usize) -> Checked<[usize; 3]> {
    Ok([
        total(fields, plan.gather_len())?,
        total(fields, plan.panel_len())?,
        plan.scratch_bytes(fields)?,
    ])
}

fn scan<T: Sample>(
    call: &mut Call,
    plan: *const swt_radon,
    fields: usize,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let plan = typed::<T>(call, plan)?;
    let (gathers, panels, scratch) = call.buffers(buffers, lengths(plan, fields)?)?;
    Ok(plan.scan(fields, gathers, panels, scratch)?)
}

fn model<T: Sample>(
    call: &mut Call,
    plan: *const swt_radon,
    fields: usize,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let plan = typed::<T>(call, plan)?;
    let [gathers, panels, scratch] = lengths(plan, fields)?;
    let (panels, gathers, scratch) = call.buffers(buffers, [panels, gathers, scratch])?;
    Ok(plan.model(fields, panels, gathers, scratch)?)
}

/// Gives the `bytes` of scratch that scanning or modelling `fields` gathers needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_scratch_bytes(
    plan: *const swt_radon,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let needed = with_either!(call.plan(plan)?, plan => plan.scratch_bytes(fields))?;
            call.answer(bytes, needed)
        })
    }
}

/// Sums each gather along every curve, with no weights. The plan's data type must be this
/// function's.
///
/// - `fields`: the number of gathers.
/// - `gather` (in): fields * traces * samples values.
/// - `panel` (out): `fields` panels, of the length that `swt_radon_lengths` gives.
/// - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_scan_f64(
    plan: *const swt_radon,
    fields: usize,
    gather: *const f64,
    gather_len: usize,
    panel: *mut f64,
    panel_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            scan(call, plan, fields, buffers)
        })
    }
}

/// Sums each gather along every curve, with no weights, in single precision. The arguments are
/// those of `swt_radon_scan_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_scan_f32(
    plan: *const swt_radon,
    fields: usize,
    gather: *const f32,
    gather_len: usize,
    panel: *mut f32,
    panel_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            scan(call, plan, fields, buffers)
        })
    }
}

/// Spreads each panel along its curves into a gather. This is the exact adjoint of
/// `swt_radon_scan_f64`.
///
/// - `fields`: the number of panels.
/// - `panel` (in): `fields` panels, of the length that `swt_radon_lengths` gives.
/// - `gather` (out): fields * traces * samples values.
/// - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_model_f64(
    plan: *const swt_radon,
    fields: usize,
    panel: *const f64,
    panel_len: usize,
    gather: *mut f64,
    gather_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(panel, panel_len, gather, gather_len, scratch, scratch_bytes);
            model(call, plan, fields, buffers)
        })
    }
}

/// Spreads each panel along its curves into a gather, in single precision. The arguments are those
/// of `swt_radon_model_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_model_f32(
    plan: *const swt_radon,
    fields: usize,
    panel: *const f32,
    panel_len: usize,
    gather: *mut f32,
    gather_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(panel, panel_len, gather, gather_len, scratch, scratch_bytes);
            model(call, plan, fields, buffers)
        })
    }
}
