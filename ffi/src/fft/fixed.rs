//! Small Fourier transforms without a plan.

use swallowtail::fft;

use super::{sign, swt_direction};
use crate::boundary::{buffer, enter};
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// Transforms one complex signal in place, without plan or scratch.
/// `len` is a power of two from 2 to 4096.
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

/// `swt_fft_fixed_c64` for single precision.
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

/// Transforms one real signal in place, without plan or scratch.
/// `len` is a power of two from 2 to 4096. The spectrum is packed: frequencies 0 and len / 2, both
/// real, then the real and imaginary part of each one between.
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

/// `swt_fft_fixed_f64` for single precision.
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
