//! Saving and loading.

use core::ffi::c_char;

use swallowtail::PlanFile;

use super::Saved;
use super::options::{self, swt_open_options};
use crate::boundary::{Call, enter};
use crate::butterfly::{AnyButterfly, swt_butterfly, with_any};
use crate::fft::{AnyFft, FftWithLen, swt_fft, with_fft};
use crate::legendre::swt_legendre;
use crate::refusal::{Checked, file_refusal};
use crate::sphere::swt_sht;
use crate::status::swt_status;
use crate::tensor::{AnyTensor, swt_tensor, with_tensor};

fn load<F: Saved>(
    call: &mut Call,
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut F,
) -> Checked<()> {
    let path = call.path(path)?;
    let options = options::read(call, options)?;
    call.adopt_plan(plan, || {
        PlanFile::open(path)
            .and_then(|file| F::load(file, &options))
            .map_err(|error| file_refusal(path, error))
    })
}

/// Writes a spherical harmonic plan to the file at `path`, which appears whole or not at all: after
/// a failure an older file is as it was. A plan from `swt_sht_init` has no image to save.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_save(plan: *const swt_sht, path: *const c_char) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            plan.save(path).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a spherical harmonic plan that `swt_sht_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_sht_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_sht,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| load(call, path, options, plan)) }
}

/// Writes a Legendre plan to the file at `path`, which appears whole or not at all: after a failure
/// an older file is as it was. A plan from `swt_legendre_init` has no image to save.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_save(
    plan: *const swt_legendre,
    path: *const c_char,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            plan.save(path).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a Legendre plan that `swt_legendre_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_legendre,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| load(call, path, options, plan)) }
}

/// Writes a butterfly plan to the file at `path`, which appears whole or not at all: after a
/// failure an older file is as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_save(
    plan: *const swt_butterfly,
    path: *const c_char,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            with_any!(plan, plan => plan.save(path)).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a butterfly plan that `swt_butterfly_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| load(call, path, options, plan)) }
}

/// Writes a tensor butterfly plan to the file at `path`, which appears whole or not at all: after a
/// failure an older file is as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_save(
    plan: *const swt_tensor,
    path: *const c_char,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            with_tensor!(plan, plan => plan.save(path)).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a tensor butterfly plan that `swt_tensor_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_tensor,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| load(call, path, options, plan)) }
}

/// Writes an FFT plan to the file at `path`, which appears whole or not at all: after a failure an
/// older file is as it was. The file holds a microcontroller's tables, however the plan was made.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_save(plan: *const swt_fft, path: *const c_char) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            with_fft!(plan, fft => fft.save(path)).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates an FFT plan that `swt_fft_save` wrote. On a computer, a plan from
/// `swt_fft_create` is faster for a single signal.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_fft_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_fft,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| load(call, path, options, plan)) }
}
