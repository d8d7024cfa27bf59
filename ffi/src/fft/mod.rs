//! Fast Fourier transforms.

/// The plan behind `$pointer`, which must be of the given variant.
macro_rules! typed {
    ($call:ident, $pointer:ident, $variant:ident) => {
        match $call.plan($pointer)? {
            $variant(plan) => plan,
            _ => return Err(wrong_data_type()),
        }
    };
}

mod array;
mod fixed;

use core::ffi::{c_int, c_void};

use swallowtail::fft::{Direction, Fft, FftOptions, RealFft};
use swallowtail::{Complex, Real};

use self::AnyFft::{C32, C64, F32, F64};
use crate::boundary::{
    Buffers, Call, Element, Family, Modes, Options, Out, Plan, buffer, buffers, enter, total,
};
use crate::refusal::{Checked, unknown_constant, wrong_data_type};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::{
    SWT_TYPE_C32, SWT_TYPE_C64, SWT_TYPE_F32, SWT_TYPE_F64, swt_c32, swt_c64, swt_type,
};

/// The sign in a Fourier transform: `SWT_FORWARD` or `SWT_BACKWARD`.
pub type swt_direction = c_int;

/// The forward Fourier transform: output k is the sum over j of input j times exp(-2 pi i j k /
/// len).
pub const SWT_FORWARD: swt_direction = -1;
/// The backward Fourier transform: output j is the sum over k of input k times exp(+2 pi i j k /
/// len), and is not divided by len.
pub const SWT_BACKWARD: swt_direction = 1;

fn sign(direction: swt_direction) -> Checked<Direction> {
    match direction {
        SWT_FORWARD => Ok(Direction::Forward),
        SWT_BACKWARD => Ok(Direction::Backward),
        other => Err(unknown_constant("direction", other, "SWT_FORWARD and SWT_BACKWARD")),
    }
}

/// A plan for Fourier transforms of one length and one data type. Neither direction is scaled, so
/// a round trip multiplies by the length.
pub struct swt_fft;

/// Describes an FFT plan. Call `swt_fft_options_init`, then set `len` and whatever else differs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_fft_options {
    /// The bytes of this struct, as `swt_fft_options_init` sets them.
    pub struct_size: usize,
    /// The length of one signal, from 1 to 2^24.
    pub len: usize,
    /// The type of the signals. The default is `SWT_TYPE_C64`.
    pub data_type: swt_type,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: integers only, the size first, and an even count of the narrow ones.
unsafe impl Options for swt_fft_options {
    type Rust = (swt_type, FftOptions);

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            len: 0,
            data_type: SWT_TYPE_C64,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        let mut options = FftOptions::new(self.len);
        options.simd = simd::level(self.simd)?;
        Ok((self.data_type, options))
    }
}

/// A plan of the core, and the length of its signals.
pub(crate) struct FftWithLen<P> {
    pub fft: P,
    pub len: usize,
}

/// The core has a plan type for each data type; C has one for all.
pub(crate) enum AnyFft {
    C64(FftWithLen<Fft<'static, f64>>),
    C32(FftWithLen<Fft<'static, f32>>),
    F64(FftWithLen<RealFft<'static, f64>>),
    F32(FftWithLen<RealFft<'static, f32>>),
}

/// Evaluates `$body` with `$fft` as the core's plan within `$any`, whatever its type.
macro_rules! with_fft {
    ($any:expr, $fft:ident => $body:expr) => {
        match $any {
            AnyFft::C64(FftWithLen { fft: $fft, .. }) => $body,
            AnyFft::C32(FftWithLen { fft: $fft, .. }) => $body,
            AnyFft::F64(FftWithLen { fft: $fft, .. }) => $body,
            AnyFft::F32(FftWithLen { fft: $fft, .. }) => $body,
        }
    };
}
#[cfg(feature = "std")]
pub(crate) use with_fft;

/// Calls one constructor of the plan type that serves `$data_type`.
macro_rules! construct {
    ($data_type:expr, $len:expr, $constructor:ident $arguments:tt) => {
        match $data_type {
            SWT_TYPE_C64 => Ok(C64(FftWithLen { fft: Fft::$constructor $arguments?, len: $len })),
            SWT_TYPE_C32 => Ok(C32(FftWithLen { fft: Fft::$constructor $arguments?, len: $len })),
            SWT_TYPE_F64 => Ok(F64(FftWithLen { fft: RealFft::$constructor $arguments?, len: $len })),
            SWT_TYPE_F32 => Ok(F32(FftWithLen { fft: RealFft::$constructor $arguments?, len: $len })),
            other => Err(unknown_constant("data_type", other, "SWT_TYPE_*")),
        }
    };
}

impl Family for swt_fft {
    type Plan = AnyFft;

    const TAG: [u8; 4] = *b"fft ";

    fn image(plan: &AnyFft) -> Option<&[u8]> {
        with_fft!(plan, fft => fft.image())
    }
}

impl Plan for swt_fft {
    type Options = swt_fft_options;

    fn bytes((data_type, options): &(swt_type, FftOptions)) -> Checked<usize> {
        match *data_type {
            SWT_TYPE_C64 => Ok(Fft::<f64>::plan_bytes(options)?),
            SWT_TYPE_C32 => Ok(Fft::<f32>::plan_bytes(options)?),
            SWT_TYPE_F64 => Ok(RealFft::<f64>::plan_bytes(options)?),
            SWT_TYPE_F32 => Ok(RealFft::<f32>::plan_bytes(options)?),
            other => Err(unknown_constant("data_type", other, "SWT_TYPE_*")),
        }
    }

    fn new_in(
        (data_type, options): &(swt_type, FftOptions),
        memory: &'static mut [u8],
        _: Modes,
    ) -> Checked<AnyFft> {
        construct!(*data_type, options.len, new_in(options, memory))
    }

    #[cfg(feature = "std")]
    fn new((data_type, options): &(swt_type, FftOptions), _: Modes) -> Checked<AnyFft> {
        construct!(*data_type, options.len, new(options))
    }
}

fn transform<T: Real>(
    call: &mut Call,
    plan: &FftWithLen<Fft<T>>,
    direction: swt_direction,
    count: usize,
    data: Out<impl Element<Rust = Complex<T>>>,
    scratch: Out<c_void>,
) -> Checked<()> {
    let data = call.output(data, total(count, plan.len)?)?;
    let scratch = call.output(scratch, plan.fft.scratch_bytes(count)?)?;
    Ok(plan.fft.transform(sign(direction)?, count, data, scratch)?)
}

/// What `count` real transforms need of their signal, spectrum and scratch.
fn real_lengths<T: Real>(plan: &FftWithLen<RealFft<T>>, count: usize) -> Checked<[usize; 3]> {
    Ok([total(count, plan.len)?, total(count, plan.len / 2 + 1)?, plan.fft.scratch_bytes(count)?])
}

fn forward<T: Real>(
    call: &mut Call,
    plan: &FftWithLen<RealFft<T>>,
    count: usize,
    buffers: Buffers<impl Element<Rust = T>, impl Element<Rust = Complex<T>>>,
) -> Checked<()> {
    let (signal, spectrum, scratch) = call.buffers(buffers, real_lengths(plan, count)?)?;
    Ok(plan.fft.forward(count, signal, spectrum, scratch)?)
}

fn backward<T: Real>(
    call: &mut Call,
    plan: &FftWithLen<RealFft<T>>,
    count: usize,
    buffers: Buffers<impl Element<Rust = Complex<T>>, impl Element<Rust = T>>,
) -> Checked<()> {
    let [signal, spectrum, scratch] = real_lengths(plan, count)?;
    let (spectrum, signal, scratch) = call.buffers(buffers, [spectrum, signal, scratch])?;
    Ok(plan.fft.backward(count, spectrum, signal, scratch)?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_options_init(
    options: *mut swt_fft_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds an FFT plan on the heap, and stores it in `plan`. Free it with `swt_fft_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_create(
    options: *const swt_fft_options,
    plan: *mut *mut swt_fft,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees an FFT plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_destroy(plan: *mut swt_fft) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_fft_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_plan_bytes(
    options: *const swt_fft_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_fft>(options, bytes)) }
}

/// Builds an FFT plan in the caller's memory, without a heap.
///
/// - `memory` (out): the bytes that `swt_fft_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_init(
    options: *const swt_fft_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_fft,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_plan(options, memory, memory_bytes, plan)) }
}

/// Gives the elements of `count` signals, and of their spectra.
///
/// - `signal_len` (out): count * len, for the option `len`.
/// - `spectrum_len` (out): count * len complex numbers, or count * (len / 2 + 1) for real signals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_lengths(
    plan: *const swt_fft,
    count: usize,
    signal_len: *mut usize,
    spectrum_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (signal, spectrum) = match *call.plan(plan)? {
                C64(FftWithLen { len, .. }) | C32(FftWithLen { len, .. }) => (len, len),
                F64(FftWithLen { len, .. }) | F32(FftWithLen { len, .. }) => (len, len / 2 + 1),
            };
            let lengths = (total(count, signal)?, total(count, spectrum)?);
            call.answer_pair([signal_len, spectrum_len], lengths)
        })
    }
}

/// Gives the `bytes` of scratch that `count` transforms in one call need.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_scratch_bytes(
    plan: *const swt_fft,
    count: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let needed = with_fft!(call.plan(plan)?, fft => fft.scratch_bytes(count));
            call.answer(bytes, needed?)
        })
    }
}

/// Transforms complex signals in place. The plan's data type must be this function's.
///
/// - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
/// - `count`: the number of signals.
/// - `data` (in, out): count * len values, for the option `len`.
/// - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_transform_c64(
    plan: *const swt_fft,
    direction: swt_direction,
    count: usize,
    data: *mut swt_c64,
    data_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = typed!(call, plan, C64);
            transform(
                call,
                plan,
                direction,
                count,
                buffer!(data, data_len),
                buffer!(scratch, scratch_bytes),
            )
        })
    }
}

/// Transforms complex signals in place, in single precision. The arguments are those of
/// `swt_fft_transform_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_transform_c32(
    plan: *const swt_fft,
    direction: swt_direction,
    count: usize,
    data: *mut swt_c32,
    data_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = typed!(call, plan, C32);
            transform(
                call,
                plan,
                direction,
                count,
                buffer!(data, data_len),
                buffer!(scratch, scratch_bytes),
            )
        })
    }
}

/// Transforms real signals to their spectra. The plan's data type must be that of the signals.
///
/// - `count`: the number of signals.
/// - `signal` (in): count * len reals, for the option `len`.
/// - `spectrum` (out): count * (len / 2 + 1) values, the frequencies from 0 up of each signal.
/// - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_forward_f64(
    plan: *const swt_fft,
    count: usize,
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
            let plan = typed!(call, plan, F64);
            let buffers =
                buffers!(signal, signal_len, spectrum, spectrum_len, scratch, scratch_bytes);
            forward(call, plan, count, buffers)
        })
    }
}

/// Transforms real signals to their spectra, in single precision. The arguments are those of
/// `swt_fft_forward_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_forward_f32(
    plan: *const swt_fft,
    count: usize,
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
            let plan = typed!(call, plan, F32);
            let buffers =
                buffers!(signal, signal_len, spectrum, spectrum_len, scratch, scratch_bytes);
            forward(call, plan, count, buffers)
        })
    }
}

/// Transforms spectra to their real signals, without scaling. The plan's data type must be that of
/// the signals.
///
/// - `count`: the number of signals.
/// - `spectrum` (in): count * (len / 2 + 1) values, for the option `len`. The imaginary parts of
///   frequency 0 and, for an even length, of len / 2 are ignored.
/// - `signal` (out): count * len reals.
/// - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_backward_f64(
    plan: *const swt_fft,
    count: usize,
    spectrum: *const swt_c64,
    spectrum_len: usize,
    signal: *mut f64,
    signal_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = typed!(call, plan, F64);
            let buffers =
                buffers!(spectrum, spectrum_len, signal, signal_len, scratch, scratch_bytes);
            backward(call, plan, count, buffers)
        })
    }
}

/// Transforms spectra to their real signals, without scaling, in single precision. The arguments
/// are those of `swt_fft_backward_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_fft_backward_f32(
    plan: *const swt_fft,
    count: usize,
    spectrum: *const swt_c32,
    spectrum_len: usize,
    signal: *mut f32,
    signal_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = typed!(call, plan, F32);
            let buffers =
                buffers!(spectrum, spectrum_len, signal, signal_len, scratch, scratch_bytes);
            backward(call, plan, count, buffers)
        })
    }
}
