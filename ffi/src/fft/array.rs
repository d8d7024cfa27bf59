//! Fourier transforms of strided arrays of up to three axes.

use core::ffi::c_void;

use swallowtail::fft::{ArrayFft, ArrayFftOptions, RealArrayFft};
use swallowtail::{Complex, Real};

use self::AnyArrayFft::{C32, C64, F32, F64};
use super::{sign, swt_direction};
use crate::boundary::{
    Buffers, Call, Element, Family, Modes, Options, Out, Plan, buffer, buffers, enter,
};
use crate::refusal::{Checked, require, unknown_constant, wrong_data_type};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};
use crate::types::{
    SWT_TYPE_C32, SWT_TYPE_C64, SWT_TYPE_F32, SWT_TYPE_F64, swt_c32, swt_c64, swt_type,
};

/// A plan for Fourier transforms of arrays of one shape, layout and data type. Neither direction is
/// scaled.
pub struct swt_fftn;

/// Describes a plan for arrays. Call `swt_fftn_options_init`, then set `nx` and whatever else
/// differs. The axis x runs fastest, as in C's `a[nz][ny][nx]` and Fortran's `a(nx, ny, nz)`.
/// A stride counts elements of its own buffer. One that is 0, the default, is the stride before
/// it times that axis's extent, or 1 for x. No two points may share an element.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_fftn_options {
    /// The bytes of this struct, as `swt_fftn_options_init` sets them.
    pub struct_size: usize,
    /// The points along x, from 1 to 2^24.
    pub nx: usize,
    /// The points along y. The default is 1.
    pub ny: usize,
    /// The points along z. The default is 1.
    pub nz: usize,
    /// The number of arrays. The default is 1.
    pub count: usize,
    /// The step along x in the data, or the real signal.
    pub x_stride: usize,
    /// The step along y in the data, or the real signal.
    pub y_stride: usize,
    /// The step along z in the data, or the real signal.
    pub z_stride: usize,
    /// The step from one array to the next in the data, or the real signal.
    pub array_stride: usize,
    /// The step along x in a real signal's spectrum.
    pub spectrum_x_stride: usize,
    /// The step along y in a real signal's spectrum.
    pub spectrum_y_stride: usize,
    /// The step along z in a real signal's spectrum.
    pub spectrum_z_stride: usize,
    /// The step from one array to the next in a real signal's spectrum.
    pub spectrum_array_stride: usize,
    /// The axes to transform: the sum of 1 for x, 2 for y and 4 for z. The default is 7. Real data
    /// need x.
    pub axes: usize,
    /// The type of the data, or of the signal. The default is `SWT_TYPE_C64`.
    pub data_type: swt_type,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: integers only, the size first, and an even count of the narrow ones.
unsafe impl Options for swt_fftn_options {
    type Rust = (swt_type, ArrayFftOptions);

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            nx: 0,
            ny: 1,
            nz: 1,
            count: 1,
            x_stride: 0,
            y_stride: 0,
            z_stride: 0,
            array_stride: 0,
            spectrum_x_stride: 0,
            spectrum_y_stride: 0,
            spectrum_z_stride: 0,
            spectrum_array_stride: 0,
            axes: 7,
            data_type: SWT_TYPE_C64,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        let Self { nx, ny, nz, .. } = self;
        require!(
            self.axes <= 7,
            SWT_ERROR_INVALID_ARGUMENT,
            "axes is {}, but must be from 0 to 7",
            self.axes
        )?;
        let mut options = ArrayFftOptions::new([nx, ny, nz]);
        options.axes = [1, 2, 4].map(|bit| self.axes & bit != 0);
        (options.count, options.simd) = (self.count, simd::level(self.simd)?);
        options.strides =
            strides([self.x_stride, self.y_stride, self.z_stride, self.array_stride], [nx, ny, nz]);
        options.spectrum_strides = strides(
            [
                self.spectrum_x_stride,
                self.spectrum_y_stride,
                self.spectrum_z_stride,
                self.spectrum_array_stride,
            ],
            [nx / 2 + 1, ny, nz],
        );
        Ok((self.data_type, options))
    }
}

/// With the defaults filled in; `None` if none is `given`. The core refuses one that saturates.
fn strides(given: [usize; 4], extents: [usize; 3]) -> Option<[usize; 4]> {
    let (mut strides, mut packed) = (given, 1);
    for (stride, extent) in strides.iter_mut().zip(extents.into_iter().chain([1])) {
        *stride = if *stride == 0 { packed } else { *stride };
        packed = stride.saturating_mul(extent);
    }
    (given != [0; 4]).then_some(strides)
}

pub(crate) enum AnyArrayFft {
    C64(ArrayFft<'static, f64>),
    C32(ArrayFft<'static, f32>),
    F64(RealArrayFft<'static, f64>),
    F32(RealArrayFft<'static, f32>),
}

impl AnyArrayFft {
    /// What a transform needs of its data or signal, of its spectrum, and of its scratch.
    fn lengths(&self) -> [usize; 3] {
        match self {
            C64(fft) => [fft.data_len(), fft.data_len(), fft.scratch_bytes()],
            C32(fft) => [fft.data_len(), fft.data_len(), fft.scratch_bytes()],
            F64(fft) => real_lengths(fft),
            F32(fft) => real_lengths(fft),
        }
    }
}

fn real_lengths<T: Real>(fft: &RealArrayFft<T>) -> [usize; 3] {
    [fft.signal_len(), fft.spectrum_len(), fft.scratch_bytes()]
}

/// Calls one constructor of the plan type that serves `$data_type`.
macro_rules! construct {
    ($data_type:expr, $constructor:ident $arguments:tt) => {
        match $data_type {
            SWT_TYPE_C64 => Ok(C64(ArrayFft::$constructor $arguments?)),
            SWT_TYPE_C32 => Ok(C32(ArrayFft::$constructor $arguments?)),
            SWT_TYPE_F64 => Ok(F64(RealArrayFft::$constructor $arguments?)),
            SWT_TYPE_F32 => Ok(F32(RealArrayFft::$constructor $arguments?)),
            other => Err(unknown_constant("data_type", other, "SWT_TYPE_*")),
        }
    };
}

impl Family for swt_fftn {
    type Plan = AnyArrayFft;

    const TAG: [u8; 4] = *b"fftn";
}

impl Plan for swt_fftn {
    type Options = swt_fftn_options;

    fn bytes((data_type, options): &(swt_type, ArrayFftOptions)) -> Checked<usize> {
        match *data_type {
            SWT_TYPE_C64 => Ok(ArrayFft::<f64>::plan_bytes(options)?),
            SWT_TYPE_C32 => Ok(ArrayFft::<f32>::plan_bytes(options)?),
            SWT_TYPE_F64 => Ok(RealArrayFft::<f64>::plan_bytes(options)?),
            SWT_TYPE_F32 => Ok(RealArrayFft::<f32>::plan_bytes(options)?),
            other => Err(unknown_constant("data_type", other, "SWT_TYPE_*")),
        }
    }

    fn new_in(
        (data_type, options): &(swt_type, ArrayFftOptions),
        memory: &'static mut [u8],
        _: Modes,
    ) -> Checked<AnyArrayFft> {
        construct!(*data_type, new_in(options, memory))
    }

    #[cfg(feature = "std")]
    fn new((data_type, options): &(swt_type, ArrayFftOptions), _: Modes) -> Checked<AnyArrayFft> {
        construct!(*data_type, new(options))
    }
}

fn transform<T: Real>(
    call: &mut Call,
    fft: &ArrayFft<T>,
    direction: swt_direction,
    (data, scratch): (Out<impl Element<Rust = Complex<T>>>, Out<c_void>),
) -> Checked<()> {
    let (data, scratch) =
        (call.output(data, fft.data_len())?, call.output(scratch, fft.scratch_bytes())?);
    Ok(fft.transform(sign(direction)?, data, scratch)?)
}

fn forward<T: Real>(
    call: &mut Call,
    fft: &RealArrayFft<T>,
    buffers: Buffers<impl Element<Rust = T>, impl Element<Rust = Complex<T>>>,
) -> Checked<()> {
    let (signal, spectrum, scratch) = call.buffers(buffers, real_lengths(fft))?;
    Ok(fft.forward(signal, spectrum, scratch)?)
}

fn backward<T: Real>(
    call: &mut Call,
    fft: &RealArrayFft<T>,
    (spectrum, signal, scratch): (
        Out<impl Element<Rust = Complex<T>>>,
        Out<impl Element<Rust = T>>,
        Out<c_void>,
    ),
) -> Checked<()> {
    let (spectrum, signal) =
        (call.output(spectrum, fft.spectrum_len())?, call.output(signal, fft.signal_len())?);
    Ok(fft.backward(spectrum, signal, call.output(scratch, fft.scratch_bytes())?)?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_options_init(
    options: *mut swt_fftn_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a plan for arrays on the heap, and stores it in `plan`. Free it with `swt_fftn_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_create(
    options: *const swt_fftn_options,
    plan: *mut *mut swt_fftn,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees a plan for arrays. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_destroy(plan: *mut swt_fftn) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_fftn_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_plan_bytes(
    options: *const swt_fftn_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_fftn>(options, bytes)) }
}

/// Builds a plan for arrays in the caller's memory, without a heap.
///
/// - `memory` (out): the bytes that `swt_fftn_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_init(
    options: *const swt_fftn_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_fftn,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_plan(options, memory, memory_bytes, plan)) }
}

/// Gives the elements of the buffers, from the first point of the first array to the last of the last.
///
/// - `signal_len` (out): of the data, or of the real signal.
/// - `spectrum_len` (out): of its spectrum, which for a real one has nx / 2 + 1 bins along x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_lengths(
    plan: *const swt_fftn,
    signal_len: *mut usize,
    spectrum_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let [signal, spectrum, _] = call.plan(plan)?.lengths();
            call.answer_pair([signal_len, spectrum_len], (signal, spectrum))
        })
    }
}

/// Gives the `bytes` of scratch that a transform needs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_scratch_bytes(
    plan: *const swt_fftn,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let [_, _, scratch] = call.plan(plan)?.lengths();
            call.answer(bytes, scratch)
        })
    }
}

/// Transforms complex arrays in place. The plan's data type must be this function's.
///
/// - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
/// - `data` (in, out): the elements that `swt_fftn_lengths` gives. Those between the points stay.
/// - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_transform_c64(
    plan: *const swt_fftn,
    direction: swt_direction,
    data: *mut swt_c64,
    data_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, C64);
            transform(
                call,
                fft,
                direction,
                (buffer!(data, data_len), buffer!(scratch, scratch_bytes)),
            )
        })
    }
}

/// Transforms complex arrays in place, in single precision. The arguments are those of
/// `swt_fftn_transform_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_transform_c32(
    plan: *const swt_fftn,
    direction: swt_direction,
    data: *mut swt_c32,
    data_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, C32);
            transform(
                call,
                fft,
                direction,
                (buffer!(data, data_len), buffer!(scratch, scratch_bytes)),
            )
        })
    }
}

/// Transforms real arrays to their spectra. The plan's data type must be that of the signal.
///
/// - `signal` (in), `spectrum` (out): the elements that `swt_fftn_lengths` gives.
/// - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_forward_f64(
    plan: *const swt_fftn,
    signal: *const f64,
    signal_len: usize,
    spectrum: *mut swt_c64,
    spectrum_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, F64);
            forward(
                call,
                fft,
                buffers!(signal, signal_len, spectrum, spectrum_len, scratch, scratch_bytes),
            )
        })
    }
}

/// Transforms real arrays to their spectra, in single precision. The arguments are those of
/// `swt_fftn_forward_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_forward_f32(
    plan: *const swt_fftn,
    signal: *const f32,
    signal_len: usize,
    spectrum: *mut swt_c32,
    spectrum_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, F32);
            forward(
                call,
                fft,
                buffers!(signal, signal_len, spectrum, spectrum_len, scratch, scratch_bytes),
            )
        })
    }
}

/// Transforms spectra to their real arrays, without scaling. The plan's data type must be that of
/// the signal.
///
/// - `spectrum` (in, out): it is overwritten, unless only x is transformed.
/// - `signal` (out): the elements that `swt_fftn_lengths` gives.
/// - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_backward_f64(
    plan: *const swt_fftn,
    spectrum: *mut swt_c64,
    spectrum_len: usize,
    signal: *mut f64,
    signal_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, F64);
            let (spectrum, signal) = (buffer!(spectrum, spectrum_len), buffer!(signal, signal_len));
            backward(call, fft, (spectrum, signal, buffer!(scratch, scratch_bytes)))
        })
    }
}

/// Transforms spectra to their real arrays, in single precision. The arguments are those of
/// `swt_fftn_backward_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fftn_backward_f32(
    plan: *const swt_fftn,
    spectrum: *mut swt_c32,
    spectrum_len: usize,
    signal: *mut f32,
    signal_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let fft = typed!(call, plan, F32);
            let (spectrum, signal) = (buffer!(spectrum, spectrum_len), buffer!(signal, signal_len));
            backward(call, fft, (spectrum, signal, buffer!(scratch, scratch_bytes)))
        })
    }
}
