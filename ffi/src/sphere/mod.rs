//! Spherical harmonic transforms: the plan, and what it tells of itself.

pub(crate) mod field_transforms;
pub(crate) mod fields;
pub(crate) mod grid;
pub(crate) mod options;
pub(crate) mod split_transforms;
pub(crate) mod transforms;

use core::ffi::c_void;

use swallowtail::sphere::{self, Sht, ShtOptions};

pub(crate) use self::options::{SWT_ALL_ORDERS, order_limit, swt_sht_options};
use crate::boundary::{Family, Modes, Plan, enter, total};
use crate::callbacks::WithProgress;
use crate::refusal::{Checked, refusal};
use crate::simd::{self, swt_simd};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};

/// A plan for spherical harmonic transforms on one grid, in either precision.
///
/// Y_lm is orthonormal, with the Condon-Shortley phase, and a field is the sum of a_l0 Y_l0 and
/// of 2 Re a_lm Y_lm over m > 0. The coefficient a_lm has the index m (2 lmax + 1 - m) / 2 + l.
/// A grid holds ring after ring, north first unless the options say otherwise. `swt_sht_fields` describes
/// other fields, conventions and layouts.
pub struct swt_sht;

impl Family for swt_sht {
    type Plan = Sht<'static>;

    const TAG: [u8; 4] = *b"sht ";

    fn image(plan: &Self::Plan) -> Option<&[u8]> {
        plan.image()
    }
}

impl Plan for swt_sht {
    type Options = swt_sht_options;

    fn bytes(wanted: &WithProgress<ShtOptions>) -> Checked<usize> {
        Ok(Sht::plan_bytes(&wanted.options)?)
    }

    fn new_in(
        wanted: &WithProgress<ShtOptions>,
        memory: &'static mut [u8],
        _: Modes,
    ) -> Checked<Self::Plan> {
        Ok(Sht::new_in(&wanted.options, memory)?)
    }

    #[cfg(feature = "std")]
    fn new(wanted: &WithProgress<ShtOptions>, host: Modes) -> Checked<Self::Plan> {
        wanted.build(host, Sht::with_progress)
    }
}

/// The coefficients and the grid values of so many `fields`.
fn lengths(plan: &Sht, fields: usize) -> Checked<(usize, usize)> {
    Ok((total(fields, plan.coefficient_count())?, total(fields, plan.grid_len())?))
}

/// Gives the `count` of complex coefficients in one field with degrees up to `lmax` and orders up
/// to `mmax`, which may be `SWT_ALL_ORDERS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_coefficient_count(
    lmax: usize,
    mmax: usize,
    count: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let mmax = order_limit(mmax).unwrap_or(lmax);
            call.answer(count, sphere::coefficient_count(lmax, mmax)?)
        })
    }
}

/// Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in a field with
/// degrees up to `lmax`. It needs m <= l <= lmax.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_coefficient_index(
    lmax: usize,
    l: usize,
    m: usize,
    index: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = sphere::coefficient_index(lmax, l, m);
            let found = found.ok_or_else(|| {
                refusal!(
                    SWT_ERROR_INVALID_ARGUMENT,
                    "m is {m}, l is {l} and lmax is {lmax}, but m <= l <= lmax <= {} must hold",
                    sphere::MAX_DEGREE
                )
            })?;
            call.answer(index, found)
        })
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_options_init(
    options: *mut swt_sht_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a spherical harmonic plan on the heap, and stores it in `plan`. Free it with
/// `swt_sht_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_create(
    options: *const swt_sht_options,
    plan: *mut *mut swt_sht,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees a spherical harmonic plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_destroy(plan: *mut swt_sht) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_sht_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_plan_bytes(
    options: *const swt_sht_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_sht>(options, bytes)) }
}

/// Builds a spherical harmonic plan in the caller's memory, without a heap. It computes Legendre
/// functions by recurrence, on one thread.
///
/// - `memory` (out): the bytes that `swt_sht_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_init(
    options: *const swt_sht_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_sht,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_plan(options, memory, memory_bytes, plan)) }
}

/// Gives the plan's largest degree `lmax`, and its largest order `mmax`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_degrees(
    plan: *const swt_sht,
    lmax: *mut usize,
    mmax: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([lmax, mmax], (plan.lmax(), plan.mmax()))
        })
    }
}

/// Gives the plan's step `mres` from one order to the next, and in `south_first` 1 if its rings run
/// from south to north, or else 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_arrangement(
    plan: *const swt_sht,
    mres: *mut usize,
    south_first: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([mres, south_first], (plan.mres(), plan.is_south_first().into()))
        })
    }
}

/// Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in one of the plan's
/// fields. Unlike `swt_sht_coefficient_index`, it allows for `mres`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_locate(
    plan: *const swt_sht,
    l: usize,
    m: usize,
    index: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let found = plan.coefficient_index(l, m).ok_or_else(|| {
                refusal!(
                    SWT_ERROR_INVALID_ARGUMENT,
                    "m is {m} and l is {l}, but m must be a multiple of {} up to {}, and m <= l <= {}",
                    plan.mres(),
                    plan.mmax(),
                    plan.lmax()
                )
            })?;
            call.answer(index, found)
        })
    }
}

/// Gives the lengths of the buffers for `fields` real scalar fields.
///
/// - `coeffs_len` (out): the complex coefficients of all fields.
/// - `grid_len` (out): the real values of all their grids.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_lengths(
    plan: *const swt_sht,
    fields: usize,
    coeffs_len: *mut usize,
    grid_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([coeffs_len, grid_len], lengths(plan, fields)?)
        })
    }
}

/// Gives in `simd` the instruction set that the plan runs on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_simd(plan: *const swt_sht, simd: *mut swt_simd) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(simd, simd::code(plan.simd()))
        })
    }
}

/// Gives the `bytes` that the plan stores.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_stored_bytes(
    plan: *const swt_sht,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.stored_bytes())
        })
    }
}

/// Gives the `bytes` of scratch that any transform of `fields` real scalar fields needs, in either
/// precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_scratch_bytes(
    plan: *const swt_sht,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes(fields)?)
        })
    }
}
