//! The velocity spectrum.

use core::ffi::c_void;

use swallowtail::cmp;

use super::options::{swt_cmp_options, with_offsets};
use crate::boundary::{Buffers, Call, In, buffer, buffers, enter, total};
use crate::radon::Sample;
use crate::refusal::Checked;
use crate::status::swt_status;

fn scan<T: Sample>(
    call: &mut Call,
    options: *const swt_cmp_options,
    velocities: In<f64>,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let options = with_offsets(call, options)?;
    let bytes = cmp::scratch_bytes::<T>(options.samples)?;
    let velocities = call.whole(velocities)?;
    let len = |rows| total(rows, options.samples);
    let needed = [len(options.offsets.len())?, len(velocities.len())?, bytes];
    let (gather, panel, scratch) = call.buffers(buffers, needed)?;
    Ok(cmp::semblance(&options, velocities, gather, panel, scratch)?)
}

/// Gives the semblance of a gather, from 0 to 1, along the hyperbolas of some velocities.
///
/// - `velocities` (in): the trial velocities, all of which are used.
/// - `gather` (in): traces * samples values.
/// - `panel` (out): a row of `samples` values for each velocity.
/// - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_semblance_f64(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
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
            scan(call, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}

/// Gives the semblance of a gather, in single precision. The arguments are those of
/// `swt_cmp_semblance_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_semblance_f32(
    options: *const swt_cmp_options,
    velocities: *const f64,
    velocities_len: usize,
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
            scan(call, options, buffer!(velocities, velocities_len), buffers)
        })
    }
}
