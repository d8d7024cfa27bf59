//! Inversion, and demultiple.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::radon::{Inversion, InversionOptions, Multiples, Radon};

use super::{Sample, swt_radon, typed, with_either};
use crate::boundary::{Buffers, Call, Options, Out, buffer, buffers, enter, total};
use crate::refusal::{Checked, require_unreserved, unknown_constant};
use crate::status::swt_status;
use crate::types::swt_convergence;

/// Which of the many panels that fit a gather is sought: one of `SWT_INVERSION_*`.
pub type swt_inversion = c_int;

/// The panel whose events are focused, found by reweighted least squares: the high-resolution
/// transform.
pub const SWT_INVERSION_SPARSE: swt_inversion = 0;
/// The panel m that minimises |d - A m|^2 + lambda^2 |m|^2, for a gather d and modelling A.
pub const SWT_INVERSION_LEAST_SQUARES: swt_inversion = 1;
/// The same at each frequency by itself, without iterating: the classic method, and the fastest. It
/// needs parabolas or lines, and one apex. It fits mutes as zeros.
pub const SWT_INVERSION_TOEPLITZ: swt_inversion = 2;

/// How to invert a gather. Call `swt_radon_inversion_options_init`, then set whatever differs. Here
/// a zero is taken as it is, and not for the default.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_radon_inversion_options {
    /// The bytes of this struct, as `swt_radon_inversion_options_init` sets them.
    pub struct_size: usize,
    /// The most iterations of each least-squares solution. The default is 20.
    pub iterations: usize,
    /// The weighted solutions after the first in a sparse inversion, at most 100. The default is 3.
    pub reweightings: usize,
    /// Reserved for later versions; must be 0.
    pub reserved: usize,
    /// The damping lambda, as a multiple of sqrt(traces * slownesses * apexes), from 0 to 1000. The
    /// default is 0.01; noisier data want more.
    pub damping: f64,
    /// The relative residual or gradient at which a solution ends early. The default is 1e-3.
    pub tolerance: f64,
    /// The least p of the multiples, in the plan's unit. Demultiple needs it or
    /// `multiples_cut` set. Inversion ignores every `multiples_*` option.
    pub multiples_min_slowness: f64,
    /// The greatest p of the multiples. The default is infinite.
    pub multiples_max_slowness: f64,
    /// The earliest tau of the multiples, in seconds. The default is minus infinity.
    pub multiples_start: f64,
    /// Which panel is sought. The default is `SWT_INVERSION_SPARSE`.
    pub kind: swt_inversion,
    /// Unless 0, exact zeros at either end of a trace are a mute: they are not fitted, and
    /// demultiple leaves them zero. The default is 1.
    pub keep_mutes: c_int,
    /// The width in p, centred on the multiples' least p, over which the share that is subtracted
    /// rises from 0 to 1 as a raised cosine. The default, 0, is a sharp cut.
    pub multiples_taper: f64,
    /// A least p that varies with time, in place of `multiples_min_slowness`: pairs of tau, in
    /// seconds and rising, and p. It is linear between these knots, and constant beyond them.
    pub multiples_cut: *const f64,
    /// The pairs in `multiples_cut`. The default is 0.
    pub multiples_cut_knots: usize,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_radon_inversion_options {
    /// The last is the knots of the cut, which only demultiple reads.
    type Rust = (InversionOptions, Multiples, (*const f64, usize));

    fn defaults() -> Self {
        let options = InversionOptions::default();
        let multiples = Multiples::new(f64::NAN);
        Self {
            struct_size: size_of::<Self>(),
            iterations: options.iterations,
            reweightings: options.reweightings,
            reserved: 0,
            damping: options.damping,
            tolerance: options.tolerance,
            multiples_min_slowness: multiples.min_slowness,
            multiples_max_slowness: multiples.max_slowness,
            multiples_start: multiples.start,
            kind: SWT_INVERSION_SPARSE,
            keep_mutes: options.keep_mutes.into(),
            multiples_taper: multiples.taper,
            multiples_cut: ptr::null(),
            multiples_cut_knots: 0,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        require_unreserved(self.reserved == 0)?;
        let mut options = InversionOptions::new(match self.kind {
            SWT_INVERSION_SPARSE => Inversion::Sparse,
            SWT_INVERSION_LEAST_SQUARES => Inversion::LeastSquares,
            SWT_INVERSION_TOEPLITZ => Inversion::Toeplitz,
            other => return Err(unknown_constant("kind", other, "SWT_INVERSION_*")),
        });
        options.iterations = self.iterations;
        options.reweightings = self.reweightings;
        options.damping = self.damping;
        options.tolerance = self.tolerance;
        options.keep_mutes = self.keep_mutes != 0;
        let mut multiples = Multiples::new(self.multiples_min_slowness);
        multiples.max_slowness = self.multiples_max_slowness;
        multiples.start = self.multiples_start;
        multiples.taper = self.multiples_taper;
        Ok((options, multiples, (self.multiples_cut, self.multiples_cut_knots)))
    }
}

/// What an inversion needs of its gather, panel and scratch.
fn lengths<T: Sample>(plan: &Radon<T>, options: &InversionOptions) -> Checked<[usize; 3]> {
    Ok([plan.gather_len(), plan.panel_len(), plan.inversion_scratch_bytes(options)?])
}

fn invert<T: Sample>(
    call: &mut Call,
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    buffers: Buffers<T, T>,
    report: *mut swt_convergence,
) -> Checked<()> {
    let plan = typed::<T>(call, plan)?;
    let (options, ..) = call.options(options)?;
    let (gather, panel, scratch) = call.buffers(buffers, lengths(plan, &options)?)?;
    call.result(report)?.write(plan.invert(&options, gather, panel, scratch)?.into());
    Ok(())
}

fn demultiple<T: Sample>(
    call: &mut Call,
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    buffers: Buffers<T, T>,
    primaries: Out<T>,
    report: *mut swt_convergence,
) -> Checked<()> {
    let plan = typed::<T>(call, plan)?;
    let (options, multiples, (multiples_cut, knots)) = call.options(options)?;
    let multiples_cut_len = total(knots, 2)?;
    let cut = call.whole(buffer!(multiples_cut, multiples_cut_len))?.as_chunks().0;
    let (gather, panel, scratch) = call.buffers(buffers, lengths(plan, &options)?)?;
    let primaries = call.output(primaries, gather.len())?;
    let report = call.result(report)?;
    report.write(
        plan.demultiple_along(&options, &multiples, cut, gather, primaries, panel, scratch)?.into(),
    );
    Ok(())
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_inversion_options_init(
    options: *mut swt_radon_inversion_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Gives the `bytes` of scratch that inversion and demultiple need with these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_inversion_scratch_bytes(
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let (options, ..) = call.options(options)?;
            call.answer(bytes, with_either!(plan, plan => plan.inversion_scratch_bytes(&options))?)
        })
    }
}

/// Finds a panel from which modelling gives back one gather. Running out of iterations is usual,
/// and no error.
///
/// - `gather` (in): traces * samples finite values.
/// - `panel` (out): one panel, of the length that `swt_radon_lengths` gives.
/// - `report` (out): the iterations of all least-squares solutions, and the residual of the last.
/// - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_invert_f64(
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    gather: *const f64,
    gather_len: usize,
    panel: *mut f64,
    panel_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            invert(call, plan, options, buffers, report)
        })
    }
}

/// Finds a panel from which modelling gives back one gather, in single precision. The arguments are
/// those of `swt_radon_invert_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_invert_f32(
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    gather: *const f32,
    gather_len: usize,
    panel: *mut f32,
    panel_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            invert(call, plan, options, buffers, report)
        })
    }
}

/// Removes the multiples from one gather. It inverts the gather, models the part of the panel that
/// holds the multiples, and subtracts that.
///
/// - `gather` (in): traces * samples finite values.
/// - `primaries` (out): the gather less its multiples, traces * samples values.
/// - `panel` (out): the whole inversion, of the length that `swt_radon_lengths` gives.
/// - `report` (out): as for `swt_radon_invert_f64`.
/// - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_demultiple_f64(
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    gather: *const f64,
    gather_len: usize,
    primaries: *mut f64,
    primaries_len: usize,
    panel: *mut f64,
    panel_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            demultiple(call, plan, options, buffers, buffer!(primaries, primaries_len), report)
        })
    }
}

/// Removes the multiples from one gather, in single precision. The arguments are those of
/// `swt_radon_demultiple_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_demultiple_f32(
    plan: *const swt_radon,
    options: *const swt_radon_inversion_options,
    gather: *const f32,
    gather_len: usize,
    primaries: *mut f32,
    primaries_len: usize,
    panel: *mut f32,
    panel_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(gather, gather_len, panel, panel_len, scratch, scratch_bytes);
            demultiple(call, plan, options, buffers, buffer!(primaries, primaries_len), report)
        })
    }
}
