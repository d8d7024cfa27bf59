//! The wave propagator: the plan, and steps.

mod options;

use core::ffi::{c_char, c_void};

use swallowtail::Scalar;
use swallowtail::wave::{Frames, Wave, WaveSummary};

use self::options::swt_wave_options;
use crate::boundary::{Buffers, Call, Element, Family, In, Out, buffers, enter, total};
use crate::refusal::{Checked, file_refusal};
use crate::saved::options::{read, swt_open_options};
use crate::status::swt_status;
use crate::types::swt_c64;

/// A plan for long time steps of the wave equation u_tt = div(c^2 grad u) on the periodic unit
/// square, for any data.
pub struct swt_wave;

impl Family for swt_wave {
    type Plan = Wave;

    const TAG: [u8; 4] = *b"wave";
}

/// The step, the band, the sizes and the accuracy of a wave propagator.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_wave_info {
    /// The points along each side of the grid.
    pub n: usize,
    /// The highest frequency along an axis that data may hold before any step.
    pub band: usize,
    /// The terms into which the amplitude was separated, for frequencies |xi| above 12.
    pub amplitude_terms: usize,
    /// The number of angular wedges into which the frequencies are divided.
    pub wedges: usize,
    /// The most separated terms in any wedge.
    pub wedge_terms: usize,
    /// The bytes of a saved plan.
    pub stored_bytes: usize,
    /// The bytes that the plan takes in memory.
    pub resident_bytes: usize,
    /// The time of a step.
    pub step: f64,
    /// The relative l2 error that a step may add.
    pub tolerance: f64,
    /// The relative l2 error measured in one step of a dozen plane waves from all over the band.
    pub measured_error: f64,
}

impl From<WaveSummary> for swt_wave_info {
    fn from(found: WaveSummary) -> Self {
        Self {
            n: found.n,
            band: found.band,
            amplitude_terms: found.amplitude_terms,
            wedges: found.wedges,
            wedge_terms: found.wedge_terms,
            stored_bytes: found.stored_bytes,
            resident_bytes: found.resident_bytes,
            step: found.step,
            tolerance: found.tolerance,
            measured_error: found.measured_error,
        }
    }
}

/// Computes one time step of a medium into a new `plan`. Free it with `swt_wave_destroy`. After
/// `SWT_ERROR_PAST_CAUSTIC`, `swt_wave_limits` tells what step would do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_create(
    options: *const swt_wave_options,
    plan: *mut *mut swt_wave,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let wanted = call.options(options)?;
            call.build_plan(plan, &wanted, Wave::with_progress)
        })
    }
}

/// Frees a wave propagator's plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_destroy(plan: *mut swt_wave) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Writes a wave propagator's plan to the file at `path`, which appears whole or not at all: after
/// a failure an older file is as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_save(plan: *const swt_wave, path: *const c_char) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            plan.save(path).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a wave propagator's plan that `swt_wave_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_wave_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_wave,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let path = call.path(path)?;
            let options = read(call, options)?;
            call.adopt_plan(plan, || {
                Wave::load(path, &options).map_err(|error| file_refusal(path, error))
            })
        })
    }
}

/// Fills `summary` with the plan's step, band and sizes. Pass `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_summary(
    plan: *const swt_wave,
    summary: *mut swt_wave_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(plan)?.summary();
            call.answer_sized(summary, size, found.into())
        })
    }
}

/// Gives the `bytes` of scratch for any number of steps, of real or complex data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_scratch_bytes(
    plan: *const swt_wave,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes()?)
        })
    }
}

fn advance<T: Scalar<Real = f64>, E: Element<Rust = T>>(
    call: &mut Call,
    (plan, frames): (*const swt_wave, Frames),
    buffers: Buffers<E, E>,
    (u1, ut): (In<E>, Out<E>),
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let len = plan.summary().n.pow(2);
    let all = total(len, frames.count)?;
    let (u0, u, scratch) = call.buffers(buffers, [len, all, plan.scratch_bytes()?])?;
    let u1 = call.optional_input(u1, len)?;
    let ut = call.optional_output(ut, all)?;
    Ok(plan.advance(frames, u0, u1, u, ut, scratch)?)
}

/// Advances a wave in time, and records it in frames.
///
/// `SWT_ERROR_BEYOND_BAND` means that the data reach past the band, at the start or once the medium
/// has refracted them. The frames before that have been written, and `swt_wave_data_band_f64` tells
/// what band would do.
///
/// - `frames`: the number of frames.
/// - `steps`: the time steps before each frame, at least 1.
/// - `u0` (in): the initial u, n * n values.
/// - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
/// - `u` (out): u in each frame, frames * n * n values.
/// - `ut` (out): u_t in each frame, frames * n * n values; not computed if its length is 0.
/// - `scratch`: the bytes that `swt_wave_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_advance_f64(
    plan: *const swt_wave,
    frames: usize,
    steps: usize,
    u0: *const f64,
    u0_len: usize,
    u1: *const f64,
    u1_len: usize,
    u: *mut f64,
    u_len: usize,
    ut: *mut f64,
    ut_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(u0, u0_len, u, u_len, scratch, scratch_bytes);
    let work = (plan, Frames::new(frames, steps));
    let rates = buffers!(u1, u1_len, ut, ut_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| advance(call, work, buffers, rates)) }
}

/// Advances a complex wave in time, which takes twice as long as a real one. The arguments are
/// those of `swt_wave_advance_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_advance_c64(
    plan: *const swt_wave,
    frames: usize,
    steps: usize,
    u0: *const swt_c64,
    u0_len: usize,
    u1: *const swt_c64,
    u1_len: usize,
    u: *mut swt_c64,
    u_len: usize,
    ut: *mut swt_c64,
    ut_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(u0, u0_len, u, u_len, scratch, scratch_bytes);
    let work = (plan, Frames::new(frames, steps));
    let rates = buffers!(u1, u1_len, ut, ut_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| advance(call, work, buffers, rates)) }
}
