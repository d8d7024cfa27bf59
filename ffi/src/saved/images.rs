//! Plan images in memory, which are used where they lie.

use core::ffi::c_void;

use super::Saved;
use super::options::{self, swt_open_options};
use crate::boundary::{self, Call, In, Out, buffer, enter};
use crate::butterfly::swt_butterfly;
use crate::fft::swt_fft;
use crate::legendre::swt_legendre;
use crate::refusal::{Checked, refusal};
use crate::sphere::swt_sht;
use crate::status::{SWT_ERROR_UNSUPPORTED, swt_status};
use crate::tensor::swt_tensor;

fn expose<F: Saved + 'static>(
    call: &mut Call,
    plan: *const F,
    image: *mut *const c_void,
    bytes: *mut usize,
) -> Checked<()> {
    let found = F::image(call.plan(plan)?)
        .ok_or_else(|| refusal!(SWT_ERROR_UNSUPPORTED, "{}", F::NO_IMAGE))?;
    let image = call.result(image)?;
    let bytes = call.result(bytes)?;
    image.write(found.as_ptr().cast());
    bytes.write(found.len());
    Ok(())
}

#[cfg(feature = "std")]
fn create<F: Saved>(
    call: &mut Call,
    image: In<c_void>,
    options: *const swt_open_options,
    plan: *mut *mut F,
) -> Checked<()> {
    let image = call.whole(image)?;
    let options = options::read(call, options)?;
    call.adopt_plan(plan, || Ok(F::open(image, &options)?))
}

fn plan_bytes<F: Saved>(
    call: &mut Call,
    image: In<c_void>,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> Checked<()> {
    let image = call.whole(image)?;
    let options = options::read(call, options)?;
    call.answer(bytes, boundary::memory_bytes::<F>(F::table_bytes(image, &options)?)?)
}

fn init<F: Saved>(
    call: &mut Call,
    image: In<c_void>,
    options: *const swt_open_options,
    memory: Out<c_void>,
    plan: *mut *mut F,
) -> Checked<()> {
    const { assert!(boundary::fits_emitted_memory::<F>()) };
    let image = call.whole(image)?;
    let options = options::read(call, options)?;
    let tables = F::table_bytes(image, &options)?;
    call.place_plan(memory, tables, plan, |tables| Ok(F::open_in(image, &options, tables)?))
}

/// Gives the address of the `image` of a spherical harmonic plan, and its `image_bytes`. These are
/// the bytes that saving writes, and they last as long as the plan. A plan from `swt_sht_init` has
/// no image.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_image(
    plan: *const swt_sht,
    image: *mut *const c_void,
    image_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| expose(call, plan, image, image_bytes)) }
}

/// Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
///   plan, unchanged.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_sht_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_create_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    plan: *mut *mut swt_sht,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| create(call, buffer!(image, image_bytes), options, plan)) }
}

/// Gives the `bytes` of memory that `swt_sht_init_from_image` needs beside this `image`, for the
/// same options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_image_plan_bytes(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| plan_bytes::<swt_sht>(call, buffer!(image, image_bytes), options, bytes))
    }
}

/// Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy
/// or a heap, on one thread.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `memory` (out): the bytes that `swt_sht_image_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
///   moved nor freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_init_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_sht,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            init(call, buffer!(image, image_bytes), options, buffer!(memory, memory_bytes), plan)
        })
    }
}

/// Gives the address of the `image` of a Legendre plan, and its `image_bytes`. These are the bytes
/// that saving writes, and they last as long as the plan. A plan from `swt_legendre_init` has no
/// image.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_image(
    plan: *const swt_legendre,
    image: *mut *const c_void,
    image_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| expose(call, plan, image, image_bytes)) }
}

/// Validates the image of a Legendre plan, and makes a plan that uses it without a copy.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
///   plan, unchanged.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_create_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    plan: *mut *mut swt_legendre,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| create(call, buffer!(image, image_bytes), options, plan)) }
}

/// Gives the `bytes` of memory that `swt_legendre_init_from_image` needs beside this `image`, for
/// the same options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_image_plan_bytes(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| plan_bytes::<swt_legendre>(call, buffer!(image, image_bytes), options, bytes))
    }
}

/// Validates the image of a Legendre plan, and makes a plan that uses it without a copy or a heap,
/// on one thread.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `memory` (out): the bytes that `swt_legendre_image_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
///   moved nor freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_init_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_legendre,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            init(call, buffer!(image, image_bytes), options, buffer!(memory, memory_bytes), plan)
        })
    }
}

/// Gives the address of the `image` of a butterfly plan, and its `image_bytes`. These are the bytes
/// that saving writes, and they last as long as the plan.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_image(
    plan: *const swt_butterfly,
    image: *mut *const c_void,
    image_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| expose(call, plan, image, image_bytes)) }
}

/// Validates the image of a butterfly plan, and makes a plan that uses it without a copy.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
///   plan, unchanged.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_create_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| create(call, buffer!(image, image_bytes), options, plan)) }
}

/// Gives the `bytes` of memory that `swt_butterfly_init_from_image` needs beside this `image`, for
/// the same options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_image_plan_bytes(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| plan_bytes::<swt_butterfly>(call, buffer!(image, image_bytes), options, bytes))
    }
}

/// Validates the image of a butterfly plan, and makes a plan that uses it without a copy or a heap,
/// on one thread.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `memory` (out): the bytes that `swt_butterfly_image_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
///   moved nor freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_init_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            init(call, buffer!(image, image_bytes), options, buffer!(memory, memory_bytes), plan)
        })
    }
}

/// Gives the address of the `image` of a tensor butterfly plan, and its `image_bytes`. These are
/// the bytes that saving writes, and they last as long as the plan.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_image(
    plan: *const swt_tensor,
    image: *mut *const c_void,
    image_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| expose(call, plan, image, image_bytes)) }
}

/// Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
///   plan, unchanged.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_create_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    plan: *mut *mut swt_tensor,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| create(call, buffer!(image, image_bytes), options, plan)) }
}

/// Gives the `bytes` of memory that `swt_tensor_init_from_image` needs beside this `image`, for the
/// same options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_image_plan_bytes(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| plan_bytes::<swt_tensor>(call, buffer!(image, image_bytes), options, bytes))
    }
}

/// Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy or
/// a heap, on one thread.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `memory` (out): the bytes that `swt_tensor_image_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
///   moved nor freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_init_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_tensor,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            init(call, buffer!(image, image_bytes), options, buffer!(memory, memory_bytes), plan)
        })
    }
}

/// Gives the address of the `image` of an FFT plan, and its `image_bytes`. These are the bytes that
/// saving writes, and they last as long as the plan. A plan from `swt_fft_create` or `swt_fft_init`
/// has no image.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_image(
    plan: *const swt_fft,
    image: *mut *const c_void,
    image_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| expose(call, plan, image, image_bytes)) }
}

/// Validates the image of an FFT plan, and makes a plan that uses it without a copy.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
///   plan, unchanged.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_fft_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_create_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    plan: *mut *mut swt_fft,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| create(call, buffer!(image, image_bytes), options, plan)) }
}

/// Gives the `bytes` of memory that `swt_fft_init_from_image` needs beside this `image`, for the
/// same options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_image_plan_bytes(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| plan_bytes::<swt_fft>(call, buffer!(image, image_bytes), options, bytes))
    }
}

/// Validates the image of an FFT plan, and makes a plan that uses it without a copy or a heap. The
/// image holds the length, the data type and all tables, so `memory` takes only a small handle.
///
/// - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
/// - `options` (in): the instruction set, or null for the defaults.
/// - `memory` (out): the bytes that `swt_fft_image_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
///   moved nor freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_init_from_image(
    image: *const c_void,
    image_bytes: usize,
    options: *const swt_open_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_fft,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            init(call, buffer!(image, image_bytes), options, buffer!(memory, memory_bytes), plan)
        })
    }
}
