//! What to plan, and the caller's functions as a kernel.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::fio::{self, FioKernel, FioMethod, FioOptions, Points};
use swallowtail::{Complex, Result};

use crate::boundary::{Call, Element, Modes, Options, nonzero};
use crate::callbacks::outcome;
use crate::refusal::{Checked, null_function, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::types::{SWT_TYPE_C32, SWT_TYPE_C64, swt_c64, swt_type};

/// The most points of a Fourier integral operator's grid.
pub const SWT_FIO_MAX_POINTS: usize = 268435456;
const _: () = assert!(SWT_FIO_MAX_POINTS == fio::MAX_POINTS);

/// How a Fourier integral operator is applied: `SWT_FIO_AUTO`, `SWT_FIO_DIRECT` or
/// `SWT_FIO_BUTTERFLY`.
pub type swt_fio_method = c_int;

/// The direct sum or the butterfly, whichever is estimated to be faster.
pub const SWT_FIO_AUTO: swt_fio_method = 0;
/// The operator is summed term by term, exactly to rounding, however rough its kernel.
pub const SWT_FIO_DIRECT: swt_fio_method = 1;
/// The operator is applied by the butterfly algorithm, which needs an `n` of at least 16.
pub const SWT_FIO_BUTTERFLY: swt_fio_method = 2;

/// A callback that writes the phase Phi(x, k), which must be homogeneous of degree one in k. It
/// returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. It may not throw
/// or `longjmp` out.
///
/// - `user`, `dim`: the options of these names.
/// - `x` (in): `nx` targets in the unit cube, on or off the grid. Coordinate a of target i is at
///   i + nx * a.
/// - `k` (in): `nk` frequencies other than zero, on or off the grid. Coordinate a of frequency j is
///   at j + nk * a.
/// - `turns` (out): nx * nk phases, in turns of 2 pi radians. That of target i and frequency j is
///   at j + nk * i.
pub type swt_fio_phase = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        dim: usize,
        x: *const f64,
        nx: usize,
        k: *const f64,
        nk: usize,
        turns: *mut f64,
    ) -> c_int,
>;

/// A callback that writes the amplitude a(x, k) into `values`. Its arguments and its result are as
/// for `swt_fio_phase`, but the points lie on their grids, and include k = 0.
pub type swt_fio_amplitude = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        dim: usize,
        x: *const f64,
        nx: usize,
        k: *const f64,
        nk: usize,
        values: *mut swt_c64,
    ) -> c_int,
>;

/// Describes a Fourier integral operator. Call `swt_fio_options_init`, then set `phase`, `dim` and
/// `n`. Every product calls the callbacks again, on its own thread, so they and `user` must last as
/// long as the plan.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_fio_options {
    /// The bytes of this struct, as `swt_fio_options_init` sets them.
    pub struct_size: usize,
    /// Gives the phase Phi(x, k). It must be set.
    pub phase: swt_fio_phase,
    /// Gives the amplitude a(x, k). The default, null, means an amplitude of 1.
    pub amplitude: swt_fio_amplitude,
    /// Passed to `phase` and `amplitude`.
    pub user: *mut c_void,
    /// The axes of the targets' grid and of the frequencies': 2 or 3. The first runs fastest.
    pub dim: usize,
    /// The points along each axis. Point i is the target i / n, or the frequency i - floor(n / 2).
    pub n: usize,
    /// The relative l2 error allowed. The default, 0, means 1e-6, or the least that the precision
    /// allows if that is more.
    pub tolerance: f64,
    /// For experts: from 2 to 24 Chebyshev points along an axis of a box, whatever error that
    /// gives. The default, 0, means that the tolerance decides.
    pub order: c_int,
    /// How the operator is applied. The default is `SWT_FIO_AUTO`.
    pub method: swt_fio_method,
    /// The type of the vectors: `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
    pub data_type: swt_type,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

/// The core's options, with what only the C options hold: the precision and the callbacks.
pub(crate) struct FioSettings {
    pub options: FioOptions,
    pub is_single: bool,
    given: swt_fio_options,
}

impl FioSettings {
    pub fn kernel(&self, host: Modes) -> Checked<CallbackKernel> {
        let swt_fio_options { phase, amplitude, user, dim, .. } = self.given;
        let phase = phase.ok_or_else(|| null_function("phase"))?;
        Ok(CallbackKernel { phase, amplitude, user, dim, host })
    }
}

// SAFETY: numbers and nullable pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_fio_options {
    type Rust = FioSettings;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            phase: None,
            amplitude: None,
            user: ptr::null_mut(),
            dim: 0,
            n: 0,
            tolerance: 0.0,
            order: 0,
            method: SWT_FIO_AUTO,
            data_type: SWT_TYPE_C64,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<FioSettings> {
        let is_single = match self.data_type {
            SWT_TYPE_C64 => false,
            SWT_TYPE_C32 => true,
            other => {
                return Err(unknown_constant("data_type", other, "SWT_TYPE_C64 and SWT_TYPE_C32"));
            }
        };
        let mut options = FioOptions::new(self.dim, self.n);
        options.tolerance = nonzero(self.tolerance);
        options.simd = simd::level(self.simd)?;
        options.order = nonzero(self.order).map(|order| order.try_into().unwrap_or(usize::MAX));
        options.method = match self.method {
            SWT_FIO_AUTO => FioMethod::Auto,
            SWT_FIO_DIRECT => FioMethod::Direct,
            SWT_FIO_BUTTERFLY => FioMethod::Butterfly,
            other => return Err(unknown_constant("method", other, "SWT_FIO_*")),
        };
        Ok(FioSettings { options, is_single, given: self })
    }
}

/// The phase callback, where `E` is `f64`, or the amplitude callback.
type KernelFunction<E> =
    unsafe extern "C" fn(*mut c_void, usize, *const f64, usize, *const f64, usize, *mut E) -> c_int;

/// The caller's phase and amplitude as the core's kernel. They run under the `host` modes.
#[derive(Clone, Copy)]
pub(crate) struct CallbackKernel {
    phase: KernelFunction<f64>,
    amplitude: Option<KernelFunction<swt_c64>>,
    user: *mut c_void,
    dim: usize,
    host: Modes,
}

impl CallbackKernel {
    /// The same functions for a later `call`, whose caller may have other modes.
    pub fn during(&self, call: &Call) -> Self {
        Self { host: call.host(), ..*self }
    }

    /// Has `function` write into `block` its value for each target in `x` and frequency in `k`.
    fn ask<E: Element>(
        &self,
        function: KernelFunction<E>,
        x: Points,
        k: Points,
        block: &mut [E::Rust],
    ) -> Result<()> {
        let block = block[..x.count() * k.count()].as_mut_ptr().cast();
        let [xs, ks] = [x, k].map(|points| points.coordinates().as_ptr());
        // SAFETY: `function` stays valid as long as the plan, and each array has its length.
        outcome(self.host, || unsafe {
            function(self.user, self.dim, xs, x.count(), ks, k.count(), block)
        })
    }
}

impl FioKernel for CallbackKernel {
    fn phase(&self, x: Points, k: Points, turns: &mut [f64]) -> Result<()> {
        self.ask(self.phase, x, k, turns)
    }

    fn amplitude(&self, x: Points, k: Points, values: &mut [Complex<f64>]) -> Option<Result<()>> {
        self.amplitude.map(|function| self.ask(function, x, k, values))
    }
}
