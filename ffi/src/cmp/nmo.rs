//! Normal moveout, and its inverse.

use core::ffi::c_void;

use swallowtail::cmp::{self, CmpOptions};

use super::options::{swt_cmp_options, with_offsets};
use crate::boundary::{Buffers, Call, In, buffer, buffers, enter, total};
use crate::radon::Sample;
use crate::refusal::Checked;
use crate::status::swt_status;

type Moveout<T> = fn(&CmpOptions, &[f64], &[T], &mut [T], &mut [u8]) -> swallowtail::Result<()>;

fn apply<T: Sample>(
    call: &mut Call,
    moveout: Moveout<T>,
    options: *const swt_cmp_options,
    velocities: In<f64>,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let options = with_offsets(call, options)?;
    let bytes = cmp::scratch_bytes::<T>(options.samples)?;
    let velocities = call.input(velocities, options.samples)?;
    let len = total(options.offsets.len(), options.samples)?;
    let (input, output, scratch) = call.buffers(buffers, [len, len, bytes])?;
    Ok(moveout(&options, velocities, input, output, scratch)?)
}

/// Corrects a gather for normal moveout: sample tau of each trace becomes its value at
/// sqrt(tau^2 + h^2 / v(tau)^2). Muted samples are exactly zero.
///
/// - `velocities` (in): v for each sample, as `swt_cmp_velocity_function_f64` gives it.
/// - `gather` (in): traces * samples values.
/// - `corrected` (out): as many.
/// - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_nmo_f64(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
    gather: *const f64,
    gather_len: usize,
    corrected: *mut f64,
    corrected_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(gather, gather_len, corrected, corrected_len, scratch, scratch_bytes);
            apply(call, cmp::nmo, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}

/// Corrects a gather for normal moveout, in single precision. The arguments are those of
/// `swt_cmp_nmo_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_nmo_f32(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
    gather: *const f32,
    gather_len: usize,
    corrected: *mut f32,
    corrected_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(gather, gather_len, corrected, corrected_len, scratch, scratch_bytes);
            apply(call, cmp::nmo, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}

/// Undoes normal moveout. Times that the stretch mute left out are zero.
///
/// - `velocities` (in): those of `swt_cmp_nmo_f64`.
/// - `gather` (in): traces * samples corrected values.
/// - `restored` (out): as many.
/// - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_inverse_nmo_f64(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
    gather: *const f64,
    gather_len: usize,
    restored: *mut f64,
    restored_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(gather, gather_len, restored, restored_len, scratch, scratch_bytes);
            apply(call, cmp::inverse_nmo, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}

/// Undoes normal moveout, in single precision. The arguments are those of
/// `swt_cmp_inverse_nmo_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_inverse_nmo_f32(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
    gather: *const f32,
    gather_len: usize,
    restored: *mut f32,
    restored_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(gather, gather_len, restored, restored_len, scratch, scratch_bytes);
            apply(call, cmp::inverse_nmo, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}
