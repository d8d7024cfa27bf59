//! The part of FFTW that the benchmark calls.

use std::ffi::{c_int, c_uint, c_void};

use swallowtail::{Complex, Real};

type Pointer = *mut c_void;

const FORWARD: c_int = -1;
const MEASURE: c_uint = 0;

macro_rules! declare {
    ($library:literal, $complex:ident, $real:ident, $execute:ident) => {
        #[link(name = $library)]
        unsafe extern "C" {
            fn $complex(
                rank: c_int,
                n: *const c_int,
                from: Pointer,
                to: Pointer,
                sign: c_int,
                flags: c_uint,
            ) -> Pointer;
            fn $real(
                rank: c_int,
                n: *const c_int,
                from: Pointer,
                to: Pointer,
                flags: c_uint,
            ) -> Pointer;
            fn $execute(plan: Pointer);
        }
    };
}

declare!("fftw3", fftw_plan_dft, fftw_plan_dft_r2c, fftw_execute);
declare!("fftw3f", fftwf_plan_dft, fftwf_plan_dft_r2c, fftwf_execute);

/// A measured forward transform of these `extents`, the first fastest, between buffers of its own.
pub fn plan<T: Real>(extents: [usize; 3], is_real: bool, is_in_place: bool) -> impl FnMut() {
    let points = extents.iter().product::<usize>();
    let buffer = || crate::aligned::<Complex<T>>(points).as_mut_ptr().cast();
    let from: Pointer = buffer();
    let to = if is_in_place { from } else { buffer() };
    let sizes: Vec<_> = extents.iter().rev().filter(|&&n| n > 1).map(|&n| n as c_int).collect();
    let (rank, sizes, is_double) = (sizes.len() as c_int, sizes.as_ptr(), size_of::<T>() == 8);
    // SAFETY: the buffers are never freed, and hold that many complex values.
    let plan = unsafe {
        match (is_double, is_real) {
            (true, false) => fftw_plan_dft(rank, sizes, from, to, FORWARD, MEASURE),
            (false, false) => fftwf_plan_dft(rank, sizes, from, to, FORWARD, MEASURE),
            (true, true) => fftw_plan_dft_r2c(rank, sizes, from, to, MEASURE),
            (false, true) => fftwf_plan_dft_r2c(rank, sizes, from, to, MEASURE),
        }
    };
    assert!(!plan.is_null());
    // SAFETY: the plan is of this precision.
    move || unsafe { if is_double { fftw_execute(plan) } else { fftwf_execute(plan) } }
}
