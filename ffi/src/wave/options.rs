//! What to plan, what the medium allows, and what data need.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::Scalar;
use swallowtail::wave::{self, WaveOptions};

use crate::boundary::{Call, Element, In, Options, buffer, enter, nonzero};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::swt_c64;

/// The most points along a side of a wave propagator's grid.
pub const SWT_WAVE_MAX_SIDE: usize = 4096;
/// The largest `band` of a wave propagator.
pub const SWT_WAVE_MAX_BAND: usize = 1536;
const _: () = assert!(SWT_WAVE_MAX_SIDE == wave::MAX_SIDE && SWT_WAVE_MAX_BAND == wave::MAX_BAND);

/// Describes a wave propagator, which does not keep the speed. Call `swt_wave_options_init`, then
/// set `speed` and `n`. A number left at 0 takes its default.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_wave_options {
    /// The bytes of this struct, as `swt_wave_options_init` sets them.
    pub struct_size: usize,
    /// The speed c at each of the n * n points. Point (i, j) lies at (i, j) / n, and is stored at
    /// i + n j.
    pub speed: *const f64,
    /// The points along each side of the periodic unit square.
    pub n: usize,
    /// The highest frequency along an axis that data may hold before any step; by default just
    /// under 3n/8. It may exceed n/2, for waves that are refracted to more than the grid resolves.
    pub band: usize,
    /// Threads that build the plan; 1 by default. No result depends on them.
    pub threads: usize,
    /// Is told how far the build has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// The time of one step; by default the `usual_step` of `swt_wave_limits`.
    pub step: f64,
    /// The relative l2 error that a step may add, from 1e-8 to 0.1; 1e-4 by default.
    pub tolerance: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers and pointers only, the size first, and `reserved` in place of padding.
unsafe impl Options for swt_wave_options {
    type Rust = WithProgress<WaveOptions<'static>>;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            speed: ptr::null(),
            n: 0,
            band: 0,
            threads: 1,
            progress: None,
            progress_user: ptr::null_mut(),
            step: 0.0,
            tolerance: 0.0,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        require_unreserved(self.reserved == 0)?;
        let mut options = WaveOptions::new(self.n, &[]);
        options.step = nonzero(self.step);
        options.band = nonzero(self.band);
        options.tolerance = nonzero(self.tolerance);
        options.threads = self.threads.max(1);
        options.simd = simd::level(self.simd)?;
        Ok(WithProgress::new(options, self.progress, self.progress_user))
    }

    fn borrow_arrays(&self, call: &mut Call, wanted: &mut Self::Rust) -> Checked<()> {
        // A grid past the limit is refused without a look at its speed.
        let len = if self.n > SWT_WAVE_MAX_SIDE { 0 } else { self.n * self.n };
        call.whole(buffer!(self.speed, len)).map(|speed| wanted.options.speed = speed)
    }
}

/// The time steps that a medium allows a wave propagator.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_wave_steps {
    /// The time at which a plane wave first forms a caustic; 0 if none does before a wave crosses
    /// the square twice.
    pub caustic: f64,
    /// The longest step that is accepted: a tube of rays then keeps half its width.
    pub longest_step: f64,
    /// The default step, which is shorter than `longest_step` and much quicker to plan.
    pub usual_step: f64,
    /// The band that was asked for, or the default.
    pub band: usize,
}

/// The values of the option `band` that some initial data need, at the options' tolerance.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_wave_bands {
    /// The data's highest frequency along an axis.
    pub present: usize,
    /// A band that holds the data for one step.
    pub one_step: usize,
    /// A band that holds the data for any number of steps, however the medium refracts them.
    pub lasting: usize,
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_options_init(
    options: *mut swt_wave_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Fills `limits` with the time steps that the options' medium allows, by tracing rays. The option
/// `step` is ignored. Pass `sizeof *limits` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_limits(
    options: *const swt_wave_options,
    limits: *mut swt_wave_steps,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.options(options)?.options.limits()?;
            let wave::WaveLimits { longest_step, usual_step, band, .. } = found;
            let caustic = found.caustic.unwrap_or_default();
            call.answer_sized(
                limits,
                size,
                swt_wave_steps { caustic, longest_step, usual_step, band },
            )
        })
    }
}

fn data_band<T: Scalar<Real = f64>, E: Element<Rust = T>>(
    call: &mut Call,
    options: *const swt_wave_options,
    [u0, u1]: [In<E>; 2],
    (bands, size): (*mut swt_wave_bands, usize),
) -> Checked<()> {
    let options = call.options(options)?.options;
    let len = options.speed.len();
    let u0 = call.input(u0, len)?;
    let u1 = call.optional_input(u1, len)?;
    let wave::DataBand { present, one_step, lasting, .. } = options.data_band(u0, u1)?;
    call.answer_sized(bands, size, swt_wave_bands { present, one_step, lasting })
}

/// Finds the bands that initial data need. The options `band` and `step` are ignored.
///
/// - `u0` (in): the initial u, n * n values.
/// - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
/// - `bands` (out): the bands for one step and for many.
/// - `size`: `sizeof *bands`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_data_band_f64(
    options: *const swt_wave_options,
    u0: *const f64,
    u0_len: usize,
    u1: *const f64,
    u1_len: usize,
    bands: *mut swt_wave_bands,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            data_band(call, options, [buffer!(u0, u0_len), buffer!(u1, u1_len)], (bands, size))
        })
    }
}

/// Finds the bands that complex initial data need. The arguments are those of
/// `swt_wave_data_band_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_wave_data_band_c64(
    options: *const swt_wave_options,
    u0: *const swt_c64,
    u0_len: usize,
    u1: *const swt_c64,
    u1_len: usize,
    bands: *mut swt_wave_bands,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            data_band(call, options, [buffer!(u0, u0_len), buffer!(u1, u1_len)], (bands, size))
        })
    }
}
