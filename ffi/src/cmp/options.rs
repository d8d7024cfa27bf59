//! A gather's geometry, and how it is processed.

use core::ffi::c_int;
use core::ptr;

use swallowtail::cmp::CmpOptions;

use crate::boundary::{Call, Options, buffer, nonzero};
use crate::refusal::Checked;
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};

/// Describes a common-midpoint gather and its processing. Call `swt_cmp_options_init`, then set the
/// offsets and the sampling. A gather holds one trace after another.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_cmp_options {
    /// The bytes of this struct, as `swt_cmp_options_init` sets them.
    pub struct_size: usize,
    /// The offset h of each of the `traces`, in any order, in the velocities' unit of length.
    pub offsets: *const f64,
    /// The traces in the gather.
    pub traces: usize,
    /// The samples in a trace.
    pub samples: usize,
    /// For semblance: a lower fold counts as this, or as the number of live traces if that is less.
    /// The default is 4.
    pub min_fold: usize,
    /// The time between samples, in seconds.
    pub interval: f64,
    /// The time of the first sample, in seconds. The default is 0.
    pub start: f64,
    /// Samples that moveout stretches by a greater factor are muted. It exceeds 1, and the default
    /// is 1.5. With 0 or infinity, none is.
    pub stretch_mute: f64,
    /// For NMO: the seconds over which a trace rises after its stretch mute. The default is 0.
    pub taper: f64,
    /// For semblance: the seconds over which it is measured. The default is 0.04.
    pub window: f64,
    /// For a stack: the power of the fold by which sums are divided, from 0 to the default of 1.
    pub fold_power: f64,
    /// Non-zero, which is the default, if exact zeros are muted samples and not data: those at
    /// either end of a trace, and in a stack all.
    pub keep_mutes: c_int,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_cmp_options {
    /// Not every call reads the offsets; see [`with_offsets`].
    type Rust = Self;

    fn defaults() -> Self {
        let own = CmpOptions::new(0, 0.0, &[]);
        Self {
            struct_size: size_of::<Self>(),
            offsets: ptr::null(),
            traces: 0,
            samples: own.samples,
            min_fold: own.min_fold,
            interval: own.interval,
            start: own.start,
            stretch_mute: own.stretch_mute,
            taper: own.taper,
            window: own.window,
            fold_power: own.fold_power,
            keep_mutes: own.keep_mutes.into(),
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self> {
        Ok(self)
    }
}

pub(super) fn without_offsets(given: &swt_cmp_options) -> Checked<CmpOptions<'static>> {
    let mut options = CmpOptions::new(given.samples, given.interval, &[]);
    options.start = given.start;
    options.stretch_mute = nonzero(given.stretch_mute).unwrap_or(f64::INFINITY);
    options.taper = given.taper;
    options.window = given.window;
    options.min_fold = given.min_fold;
    options.fold_power = given.fold_power;
    options.keep_mutes = given.keep_mutes != 0;
    options.simd = simd::level(given.simd)?;
    Ok(options)
}

pub(super) fn with_offsets<'a>(
    call: &mut Call,
    given: *const swt_cmp_options,
) -> Checked<CmpOptions<'a>> {
    let given = call.options(given)?;
    let mut options: CmpOptions = without_offsets(&given)?;
    options.offsets = call.whole(buffer!(given.offsets, given.traces))?;
    Ok(options)
}
