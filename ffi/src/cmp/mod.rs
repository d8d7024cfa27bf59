//! Common-midpoint gathers: their options, their scratch and their velocities.

pub(crate) mod nmo;
pub(crate) mod options;
pub(crate) mod semblance;
pub(crate) mod stack;

use swallowtail::cmp;

use self::options::{swt_cmp_options, without_offsets};
use crate::boundary::{buffer, enter};
use crate::refusal::{require, unknown_constant};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};
use crate::types::{SWT_TYPE_F32, SWT_TYPE_F64, swt_type};

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_options_init(
    options: *mut swt_cmp_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Gives the `bytes` of scratch that semblance, NMO and its inverse need, for traces of the options'
/// `samples` and of this `data_type`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_scratch_bytes(
    options: *const swt_cmp_options,
    data_type: swt_type,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let samples = call.options(options)?.samples;
            let needed = match data_type {
                SWT_TYPE_F64 => Ok(cmp::scratch_bytes::<f64>(samples)?),
                SWT_TYPE_F32 => Ok(cmp::scratch_bytes::<f32>(samples)?),
                other => Err(unknown_constant("data_type", other, "SWT_TYPE_F64 and SWT_TYPE_F32")),
            };
            call.answer(bytes, needed?)
        })
    }
}

/// Gives the velocity of each sample of one gather. It is linear in time and between CDPs, and
/// constant past the first pick and the last.
///
/// - `options` (in): only `samples`, `interval` and `start` are used.
/// - `picks` (in): for each pick a CDP number, a zero-offset time in seconds and a velocity, sorted
///   by CDP and then by time. All are used.
/// - `cdp`: the gather's number.
/// - `velocities` (out): `samples` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_velocity_function_f64(
    options: *const swt_cmp_options,
    picks: *const f64,
    picks_len: usize,
    cdp: f64,
    velocities: *mut f64,
    velocities_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let options = without_offsets(&call.options(options)?)?;
            let (picks, rest) = call.whole(buffer!(picks, picks_len))?.as_chunks();
            require!(
                rest.is_empty(),
                SWT_ERROR_INVALID_ARGUMENT,
                "`picks` holds {picks_len} numbers, but each pick has 3"
            )?;
            let velocities = call.output(buffer!(velocities, velocities_len), options.samples)?;
            Ok(cmp::velocity_function(&options, picks, cdp, velocities)?)
        })
    }
}
