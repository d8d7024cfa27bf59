//! What to plan.

use core::ffi::c_int;
use core::ptr;

use swallowtail::radon::{self, Moveout, RadonMethod, RadonOptions};

use crate::boundary::{Call, Options, buffer, nonzero};
use crate::refusal::{Checked, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::types::{SWT_TYPE_F64, swt_type};

/// The most samples in a trace of a Radon transform.
pub const SWT_RADON_MAX_SAMPLES: usize = 262144;
const _: () = assert!(SWT_RADON_MAX_SAMPLES == radon::MAX_SAMPLES);

/// The curve along which a gather is summed, as the time t at offset h for an intercept time tau
/// and a slowness p: one of `SWT_MOVEOUT_*`.
pub type swt_moveout = c_int;

/// Hyperbolic moveout: t = sqrt(tau^2 + p^2 h^2), with p in seconds per unit of offset h.
pub const SWT_MOVEOUT_HYPERBOLIC: swt_moveout = 0;
/// Parabolic moveout: t = tau + p h^2, with p in seconds per squared unit of offset h.
pub const SWT_MOVEOUT_PARABOLIC: swt_moveout = 1;
/// Linear moveout: t = tau + p h, with p in seconds per unit of offset h.
pub const SWT_MOVEOUT_LINEAR: swt_moveout = 2;

/// How Radon sums are computed: `SWT_RADON_AUTO`, `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
pub type swt_radon_method = c_int;

/// The direct sum or the butterfly, whichever is estimated to be faster.
pub const SWT_RADON_AUTO: swt_radon_method = 0;
/// The Radon sums are computed term by term.
pub const SWT_RADON_DIRECT: swt_radon_method = 1;
/// The Radon sums are computed by the butterfly algorithm.
pub const SWT_RADON_BUTTERFLY: swt_radon_method = 2;

/// Describes a Radon transform. Call `swt_radon_options_init`, then set the offsets, the sampling
/// and the slownesses. The plan keeps none of the arrays.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_radon_options {
    /// The bytes of this struct, as `swt_radon_options_init` sets them.
    pub struct_size: usize,
    /// The offset h of each of the `traces`, in any order and any unit.
    pub offsets: *const f64,
    /// Null, or for a 3D gather the second component of each trace's offset. The offset h is then
    /// the length of that vector.
    pub cross_offsets: *const f64,
    /// The traces in a gather.
    pub traces: usize,
    /// Optional apexes, in the offsets' unit. A panel has rows for each apex a, with h - a in place
    /// of the offset h.
    pub apexes: *const f64,
    /// The length of `apexes`.
    pub apexes_len: usize,
    /// The samples in a trace, and in a row of a panel.
    pub samples: usize,
    /// The number of evenly spaced slownesses p. The default is 1.
    pub slownesses: usize,
    /// For experts: with `order`, a butterfly of 2^depth boxes along each axis.
    pub depth: usize,
    /// For experts: with `depth`, the Chebyshev points along each axis of a box, whatever error
    /// that gives.
    pub order: usize,
    /// The time between samples, in seconds.
    pub interval: f64,
    /// The time of the first sample, which is also the first intercept time tau, in seconds. The
    /// default is 0.
    pub start: f64,
    /// The first slowness p, in the unit that the `moveout` states.
    pub min_slowness: f64,
    /// The last slowness p, unless there is only one.
    pub max_slowness: f64,
    /// The relative l2 error allowed. The default, 0, means close to rounding.
    pub tolerance: f64,
    /// The lowest frequency that the data hold, in hertz. The default is 0.
    pub min_frequency: f64,
    /// The highest frequency that the data hold, in hertz, which `swt_radon_signal_band_f64` finds.
    /// The default, 0, means the Nyquist frequency.
    pub max_frequency: f64,
    /// The curve along which a gather is summed. The default is `SWT_MOVEOUT_HYPERBOLIC`.
    pub moveout: swt_moveout,
    /// How the sums are computed. The default is `SWT_RADON_AUTO`.
    pub method: swt_radon_method,
    /// The type of gathers and panels: `SWT_TYPE_F64`, which is the default, or `SWT_TYPE_F32`.
    pub data_type: swt_type,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_radon_options {
    /// Only a [`Call`] can read the arrays; see [`read`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            offsets: ptr::null(),
            cross_offsets: ptr::null(),
            traces: 0,
            apexes: ptr::null(),
            apexes_len: 0,
            samples: 0,
            slownesses: 1,
            depth: 0,
            order: 0,
            interval: 0.0,
            start: 0.0,
            min_slowness: 0.0,
            max_slowness: 0.0,
            tolerance: 0.0,
            min_frequency: 0.0,
            max_frequency: 0.0,
            moveout: SWT_MOVEOUT_HYPERBOLIC,
            method: SWT_RADON_AUTO,
            data_type: SWT_TYPE_F64,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self> {
        Ok(self)
    }
}

/// The data type, and the core's options.
pub(super) fn read<'a>(
    call: &mut Call,
    given: *const swt_radon_options,
) -> Checked<(swt_type, RadonOptions<'a>)> {
    let given = call.options(given)?;
    let offsets = call.whole(buffer!(given.offsets, given.traces))?;
    let mut options = RadonOptions::new(given.samples, given.interval, offsets);
    if !given.cross_offsets.is_null() {
        options.cross_offsets = call.whole(buffer!(given.cross_offsets, given.traces))?;
    }
    options.apexes = call.whole(buffer!(given.apexes, given.apexes_len))?;
    options.start = given.start;
    options.slownesses = given.slownesses;
    options.min_slowness = given.min_slowness;
    options.max_slowness = given.max_slowness;
    options.tolerance = nonzero(given.tolerance);
    options.band = nonzero([given.min_frequency, given.max_frequency])
        .map(|[low, high]| [low, nonzero(high).unwrap_or(f64::INFINITY)]);
    options.depth_and_order = nonzero((given.depth, given.order));
    options.moveout = match given.moveout {
        SWT_MOVEOUT_HYPERBOLIC => Moveout::Hyperbolic,
        SWT_MOVEOUT_PARABOLIC => Moveout::Parabolic,
        SWT_MOVEOUT_LINEAR => Moveout::Linear,
        other => return Err(unknown_constant("moveout", other, "SWT_MOVEOUT_*")),
    };
    options.method = match given.method {
        SWT_RADON_AUTO => RadonMethod::Auto,
        SWT_RADON_DIRECT => RadonMethod::Direct,
        SWT_RADON_BUTTERFLY => RadonMethod::Butterfly,
        other => {
            return Err(unknown_constant(
                "method",
                other,
                "SWT_RADON_AUTO, SWT_RADON_DIRECT and SWT_RADON_BUTTERFLY",
            ));
        }
    };
    options.simd = simd::level(given.simd)?;
    Ok((given.data_type, options))
}
