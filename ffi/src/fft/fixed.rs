//! Small Fourier transforms without a plan.

use swallowtail::fft;

use super::{sign, swt_direction};
use crate::boundary::{buffer, enter};
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Transforms one complex signal in place, without plan or scratch.
///
/// - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
/// - `data` (in, out): `len` values.
/// - `len`: a power of two from 2 to 4096.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_fixed_c64(
    direction: swt_direction,
    data: *mut swt_c64,
    len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let data = call.output(buffer!(data, len), len)?;
            Ok(fft::fixed_complex_slice(sign(direction)?, data)?)
        })
    }
}

/// Transforms one complex signal in place, without plan or scratch, in single precision. The
/// arguments are those of `swt_fft_fixed_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_fixed_c32(
    direction: swt_direction,
    data: *mut swt_c32,
    len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let data = call.output(buffer!(data, len), len)?;
            Ok(fft::fixed_complex_slice(sign(direction)?, data)?)
        })
    }
}

/// Transforms between one real signal and its packed spectrum in place, without plan or scratch.
///
/// - `direction`: `SWT_FORWARD` from the signal, or `SWT_BACKWARD` to it; neither is scaled.
/// - `data` (in, out): `len` reals. A spectrum holds the frequencies 0 and len / 2, both real, and
///   then the real and the imaginary part of each one between.
/// - `len`: a power of two from 2 to 4096.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_fixed_f64(
    direction: swt_direction,
    data: *mut f64,
    len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let data = call.output(buffer!(data, len), len)?;
            Ok(fft::fixed_real_slice(sign(direction)?, data)?)
        })
    }
}

/// Transforms between one real signal and its packed spectrum in place, without plan or scratch, in
/// single precision. The arguments are those of `swt_fft_fixed_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_fixed_f32(
    direction: swt_direction,
    data: *mut f32,
    len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let data = call.output(buffer!(data, len), len)?;
            Ok(fft::fixed_real_slice(sign(direction)?, data)?)
        })
    }
}
