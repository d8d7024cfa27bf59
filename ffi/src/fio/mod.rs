//! Fourier integral operators.

mod options;
mod products;

use core::ffi::c_void;

use swallowtail::fio::Fio;
use swallowtail::{MICROCONTROLLER, Operator};

use self::AnyFio::{C32, C64};
use self::options::{CallbackKernel, FioSettings, swt_fio_options};
use crate::boundary::{Family, Modes, Plan, enter};
use crate::refusal::{Checked, require};
use crate::status::{SWT_ERROR_UNSUPPORTED, swt_status};

/// A plan for the Fourier integral operator u(x) = sum_k a(x, k) exp(2 pi i Phi(x, k)) f(k), from a
/// grid of n^dim frequencies k to one of n^dim targets x.
pub struct swt_fio;

/// What a `swt_fio` plan does. If the sum is direct, all members but the tolerance are 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_fio_info {
    /// The most Chebyshev points along an axis of a box.
    pub order: usize,
    /// The most times that the butterfly halves its boxes.
    pub levels: usize,
    /// The terms into which the amplitude was separated, each of which costs one transform.
    pub terms: usize,
    /// Frequencies with no coordinate larger than this are summed directly.
    pub direct_radius: usize,
    /// The relative l2 error that was asked for, or the default.
    pub tolerance: f64,
    /// The relative root mean square error of sampled entries of the matrix, apart from rounding.
    pub measured_error: f64,
}

/// The core has a plan type for each precision; C has one for both.
pub(crate) enum AnyFio {
    C64(Fio<f64, CallbackKernel>),
    C32(Fio<f32, CallbackKernel>),
}

impl Family for swt_fio {
    type Plan = AnyFio;

    const TAG: [u8; 4] = *b"fiop";
}

impl Plan for swt_fio {
    type Options = swt_fio_options;

    fn bytes(settings: &FioSettings) -> Checked<usize> {
        match settings.is_single {
            true => Ok(Fio::<f32, CallbackKernel>::plan_bytes(&settings.options)?),
            false => Ok(Fio::<f64, CallbackKernel>::plan_bytes(&settings.options)?),
        }
    }

    fn new_in(settings: &FioSettings, memory: &'static mut [u8], host: Modes) -> Checked<AnyFio> {
        match settings.is_single {
            true => Ok(C32(Fio::new_in(&settings.options, settings.kernel(host)?, memory)?)),
            false => Ok(C64(Fio::new_in(&settings.options, settings.kernel(host)?, memory)?)),
        }
    }

    #[cfg(feature = "std")]
    fn new(settings: &FioSettings, host: Modes) -> Checked<AnyFio> {
        match settings.is_single {
            true => Ok(C32(Fio::new(&settings.options, settings.kernel(host)?)?)),
            false => Ok(C64(Fio::new(&settings.options, settings.kernel(host)?)?)),
        }
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_options_init(
    options: *mut swt_fio_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a Fourier integral operator's plan on the heap, and stores it in `plan`. Free it with
/// `swt_fio_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_create(
    options: *const swt_fio_options,
    plan: *mut *mut swt_fio,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees a Fourier integral operator's plan. Does nothing for null, or for a plan in the caller's
/// memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_destroy(plan: *mut swt_fio) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_fio_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_plan_bytes(
    options: *const swt_fio_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_fio>(options, bytes)) }
}

/// Builds a Fourier integral operator's plan in the caller's memory, without a heap. A
/// microcontroller answers `SWT_ERROR_UNSUPPORTED`.
///
/// - `memory` (out): the bytes that `swt_fio_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_init(
    options: *const swt_fio_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_fio,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            // The core would refuse it too, but only from a stack frame with room for a plan.
            require!(
                !MICROCONTROLLER,
                SWT_ERROR_UNSUPPORTED,
                "a microcontroller has no such plans"
            )?;
            call.init_plan(options, memory, memory_bytes, plan)
        })
    }
}

/// Gives the operator's `rows`, which are the targets, and its `cols`, which are the frequencies.
/// Both are n^dim.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_shape(
    plan: *const swt_fio,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            C64(plan) => call.answer_pair([rows, cols], plan.shape()),
            C32(plan) => call.answer_pair([rows, cols], plan.shape()),
        })
    }
}

/// Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_scratch_bytes(
    plan: *const swt_fio,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            C64(plan) => call.answer(bytes, plan.scratch_bytes(fields)?),
            C32(plan) => call.answer(bytes, plan.scratch_bytes(fields)?),
        })
    }
}

/// Fills `summary` with the method that the plan chose, and its measured error. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fio_summary(
    plan: *const swt_fio,
    summary: *mut swt_fio_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = match call.plan(plan)? {
                C64(plan) => plan.summary(),
                C32(plan) => plan.summary(),
            };
            let info = swt_fio_info {
                order: found.order,
                levels: found.levels,
                terms: found.terms,
                direct_radius: found.direct_radius,
                tolerance: found.tolerance,
                measured_error: found.measured_error,
            };
            call.answer_sized(summary, size, info)
        })
    }
}
