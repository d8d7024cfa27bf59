//! The frequencies that a gather needs.

use core::ffi::c_void;

use swallowtail::radon::{band_scratch_bytes, signal_band};

use super::Sample;
use super::options::swt_radon_options;
use crate::boundary::{Buffers, Call, buffers, enter, total};
use crate::refusal::{Checked, unknown_constant};
use crate::status::swt_status;
use crate::types::{SWT_TYPE_F32, SWT_TYPE_F64, swt_type};

fn find_band<T: Sample>(
    call: &mut Call,
    options: *const swt_radon_options,
    count: usize,
    buffers: Buffers<T, f64>,
) -> Checked<()> {
    let swt_radon_options { samples, interval, tolerance, .. } = call.options(options)?;
    let needed = [total(count, samples)?, 2, band_scratch_bytes::<T>(samples)?];
    let (traces, band, scratch) = call.buffers(buffers, needed)?;
    band.copy_from_slice(&signal_band(samples, interval, traces, tolerance, scratch)?);
    Ok(())
}

/// Gives the `bytes` of scratch that `swt_radon_signal_band_f64` or its twin needs, for traces of
/// the options' `samples` and of this `data_type`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_band_scratch_bytes(
    options: *const swt_radon_options,
    data_type: swt_type,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let samples = call.options(options)?.samples;
            let needed = match data_type {
                SWT_TYPE_F64 => band_scratch_bytes::<f64>(samples)?,
                SWT_TYPE_F32 => band_scratch_bytes::<f32>(samples)?,
                other => {
                    return Err(unknown_constant(
                        "data_type",
                        other,
                        "SWT_TYPE_F64 and SWT_TYPE_F32",
                    ));
                }
            };
            call.answer(bytes, needed)
        })
    }
}

/// Finds the band of frequencies that a scan of some traces needs.
///
/// - `options` (in): only `samples`, `interval` and `tolerance` are used, and must be set.
/// - `count`: the number of traces.
/// - `traces` (in): count * samples values, one trace after another.
/// - `band` (out): two values in hertz, for the options `min_frequency` and `max_frequency`.
/// - `scratch`: the bytes that `swt_radon_band_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_signal_band_f64(
    options: *const swt_radon_options,
    count: usize,
    traces: *const f64,
    traces_len: usize,
    band: *mut f64,
    band_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(traces, traces_len, band, band_len, scratch, scratch_bytes);
            find_band(call, options, count, buffers)
        })
    }
}

/// Finds the band of frequencies that a scan of some traces needs, in single precision. The
/// arguments are those of `swt_radon_signal_band_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_signal_band_f32(
    options: *const swt_radon_options,
    count: usize,
    traces: *const f32,
    traces_len: usize,
    band: *mut f64,
    band_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(traces, traces_len, band, band_len, scratch, scratch_bytes);
            find_band(call, options, count, buffers)
        })
    }
}
