//! Fourier transforms.

use core::ffi::c_void;

use super::arguments::{Array, Integer};
use super::exports::subroutines;
use super::handles::Handle;
use super::transform::{family, with_work};
use crate::boundary::Options;
use crate::fft::*;
use crate::refusal::Checked;
use crate::status::swt_status;

family! {
    destroy: fft_destroy = swt_fft_destroy;
    work: fft_work = swt_fft_scratch_bytes;
    fft_forward_f64 = swt_fft_forward_f64;
    fft_forward_f32 = swt_fft_forward_f32;
    fft_backward_f64 = swt_fft_backward_f64;
    fft_backward_f32 = swt_fft_backward_f32;
}

subroutines! {
    fn fft_create(len: Integer, data_type: Integer, plan: Handle) {
        let mut options = swt_fft_options::defaults();
        options.len = len.count()?;
        options.data_type = data_type.choice()?;
        // SAFETY: our own variables.
        plan.adopt(swt_fft_destroy, |plan| unsafe { swt_fft_create(&options, plan) })
    }

    fn fft_transform_c64(
        plan: Handle, sign: Integer, count: Integer, data: Array, len: Integer,
        work: Array, lwork: Integer
    ) {
        in_place(swt_fft_transform_c64, plan, [sign, count], (data, len), (work, lwork))
    }

    fn fft_transform_c32(
        plan: Handle, sign: Integer, count: Integer, data: Array, len: Integer,
        work: Array, lwork: Integer
    ) {
        in_place(swt_fft_transform_c32, plan, [sign, count], (data, len), (work, lwork))
    }
}

/// A C function that transforms complex signals in place.
type InPlace<T> = unsafe extern "C" fn(
    *const swt_fft,
    swt_direction,
    usize,
    *mut T,
    usize,
    *mut c_void,
    usize,
) -> swt_status;

fn in_place<T>(
    function: InPlace<T>,
    plan: Handle,
    [sign, count]: [Integer; 2],
    (data, len): (Array, Integer),
    work: (Array, Integer),
) -> Checked<()> {
    let sign = sign.choice()?;
    let len = len.count()?;
    with_work(swt_fft_scratch_bytes, plan, count, work, |plan, count, scratch, bytes| {
        // SAFETY: the crate's contract.
        unsafe { function(plan, sign, count, data.pointer(), len, scratch, bytes) }
    })
}
