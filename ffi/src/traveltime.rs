//! First arrivals from a point source.

use core::ffi::c_int;
use core::ptr;

use swallowtail::traveltime::{self, Attenuation, TraveltimeOptions, TraveltimeReport};

use crate::boundary::{Call, Element, Extents, In, Options, Out, buffer, buffers, enter};
use crate::refusal::{Checked, require_unreserved, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::swt_c64;

/// The most points of a medium for traveltimes or Green's functions, and of one field.
pub const SWT_TRAVELTIME_MAX_POINTS: usize = 1_073_741_824;
const _: () = assert!(SWT_TRAVELTIME_MAX_POINTS == traveltime::MAX_POINTS);

/// What the speed c and the quality factor Q of a medium mean: one of `SWT_ATTENUATION_*`.
pub type swt_attenuation = c_int;

/// The complex slowness is (1 + i/(2Q)) / c, as in the Helmholtz solvers.
pub const SWT_ATTENUATION_VISCOACOUSTIC: swt_attenuation = 0;
/// The complex modulus of a P or an S wave is rho c^2 (1 - i/Q). Rays follow the real part of the
/// complex slowness, which holds up in strong attenuation.
pub const SWT_ATTENUATION_VISCOELASTIC: swt_attenuation = 1;
/// The same modulus, as a weak perturbation of an elastic solid.
pub const SWT_ATTENUATION_ELASTIC: swt_attenuation = 2;

/// Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
/// the extents and `spacing`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_traveltime_options {
    /// The bytes of this struct, as `swt_traveltime_options_init` sets them.
    pub struct_size: usize,
    /// The speed c at each point, with the first axis fastest. It must be positive, and for
    /// amplitudes and directions also smooth.
    pub speed: *const f64,
    /// The points along the axis that runs fastest, at least 8.
    pub nx: usize,
    /// The points along the second axis, at least 8.
    pub ny: usize,
    /// The points along the third axis; 0, the default, if there is none.
    pub nz: usize,
    /// The distance between points, along every axis, in the speed's unit of length.
    pub spacing: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Non-zero leaves out the sweeps of fifth order, which take most of the time in a smooth medium.
    /// Amplitudes and directions need them.
    pub second_order: c_int,
    /// The quality factor Q, from 0.01 to infinity. `swt_traveltime_complex_c64` gives the times of
    /// such a medium, and the other functions their real part.
    pub quality: *const f64,
    /// The values in `quality`: one for all points, or one for each. The default, 0, means no
    /// attenuation.
    pub quality_len: usize,
    /// What the speed and Q mean. The default is `SWT_ATTENUATION_VISCOACOUSTIC`.
    pub attenuation: swt_attenuation,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers and pointers only, the size first, and `reserved` in place of padding.
unsafe impl Options for swt_traveltime_options {
    /// The Rust options borrow their extents.
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            speed: ptr::null(),
            nx: 0,
            ny: 0,
            nz: 0,
            spacing: 0.0,
            simd: SWT_SIMD_AUTO,
            second_order: 0,
            quality: ptr::null(),
            quality_len: 0,
            attenuation: SWT_ATTENUATION_VISCOACOUSTIC,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<Self> {
        require_unreserved(self.reserved == 0).map(|()| self)
    }
}

impl swt_traveltime_options {
    /// Claims the arrays, and gives the Rust options for these `extents`.
    fn medium<'a>(&self, call: &mut Call, extents: &'a Extents) -> Checked<TraveltimeOptions<'a>> {
        let speed = call.whole(buffer!(self.speed, extents.points))?;
        let mut options = TraveltimeOptions::new(extents.all(), speed, self.spacing);
        options.second_order = self.second_order != 0;
        options.simd = simd::level(self.simd)?;
        options.quality = call.whole(buffer!(self.quality, self.quality_len))?;
        options.attenuation = match self.attenuation {
            SWT_ATTENUATION_VISCOACOUSTIC => Attenuation::Viscoacoustic,
            SWT_ATTENUATION_VISCOELASTIC => Attenuation::Viscoelastic,
            SWT_ATTENUATION_ELASTIC => Attenuation::Elastic,
            other => return Err(unknown_constant("attenuation", other, "SWT_ATTENUATION_*")),
        };
        Ok(options)
    }
}

/// Which scheme gave the tables of `swt_traveltime_with_report_f64`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_traveltime_report {
    /// The points whose time is of fifth order.
    pub fifth_order_points: usize,
    /// The points whose time is that of fast marching, of second order.
    pub second_order_points: usize,
    /// The sweeps that the times took; 0 if the medium is too rough for them, or none were wanted.
    pub sweeps: usize,
    /// The points whose amplitude has not converged, and is given as 0.
    pub unknown_amplitudes: usize,
    /// The points whose direction has not converged, and is given as 0.
    pub unknown_directions: usize,
    /// The points whose imaginary time is of fifth order; at the others it is of second.
    pub fifth_order_imaginary_points: usize,
}

impl From<TraveltimeReport> for swt_traveltime_report {
    fn from(found: TraveltimeReport) -> Self {
        Self {
            fifth_order_points: found.fifth_order_points,
            second_order_points: found.second_order_points,
            sweeps: found.sweeps,
            unknown_amplitudes: found.unknown_amplitudes,
            unknown_directions: found.unknown_directions,
            fifth_order_imaginary_points: found.fifth_order_imaginary_points,
        }
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_traveltime_options_init(
    options: *mut swt_traveltime_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Computes the first arrival from a point source at every point of a medium. This call allocates.
/// Amplitudes and directions need a smooth medium, and are 0 where they have not converged.
///
/// - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
///   fraction.
/// - `times` (out): the traveltime at each point, in the speed's unit of time.
/// - `amplitudes` (out): Babich's amplitude at each point, which is 1 at the source; left out if
///   its length is 0.
/// - `directions` (out): the unit vector with which each ray left the source, as a table of all
///   points for each axis in turn; left out if its length is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_traveltime_f64(
    options: *const swt_traveltime_options,
    source: *const f64,
    source_len: usize,
    times: *mut f64,
    times_len: usize,
    amplitudes: *mut f64,
    amplitudes_len: usize,
    directions: *mut f64,
    directions_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        swt_traveltime_with_report_f64(
            options,
            source,
            source_len,
            times,
            times_len,
            amplitudes,
            amplitudes_len,
            directions,
            directions_len,
            ptr::null_mut(),
            0,
        )
    }
}

/// Computes first arrivals, and tells which scheme gave them.
///
/// - `source`, `times`, `amplitudes`, `directions`: as for `swt_traveltime_f64`.
/// - `report` (out): how many points each scheme served; may be null.
/// - `size`: `sizeof *report`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_traveltime_with_report_f64(
    options: *const swt_traveltime_options,
    source: *const f64,
    source_len: usize,
    times: *mut f64,
    times_len: usize,
    amplitudes: *mut f64,
    amplitudes_len: usize,
    directions: *mut f64,
    directions_len: usize,
    report: *mut swt_traveltime_report,
    size: usize,
) -> swt_status {
    let buffers = buffers!(
        source,
        source_len,
        times,
        times_len,
        amplitudes,
        amplitudes_len,
        directions,
        directions_len
    );
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            arrivals(call, options, buffers, (report, size), traveltime::first_arrivals_with_report)
        })
    }
}

/// Computes the complex first arrivals of a medium that has a `quality`, which need not be smooth.
///
/// - `source`, `amplitudes`, `directions`, `report`, `size`: as for
///   `swt_traveltime_with_report_f64`. Amplitudes leave out the attenuation.
/// - `times` (out): the complex traveltime at each point. A wave decays as exp(-omega Im t).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_traveltime_complex_c64(
    options: *const swt_traveltime_options,
    source: *const f64,
    source_len: usize,
    times: *mut swt_c64,
    times_len: usize,
    amplitudes: *mut f64,
    amplitudes_len: usize,
    directions: *mut f64,
    directions_len: usize,
    report: *mut swt_traveltime_report,
    size: usize,
) -> swt_status {
    let buffers = buffers!(
        source,
        source_len,
        times,
        times_len,
        amplitudes,
        amplitudes_len,
        directions,
        directions_len
    );
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| arrivals(call, options, buffers, (report, size), traveltime::complex_arrivals))
    }
}

/// Checks the arguments of a call whose times are of type `E`, and passes them to its `solve`.
fn arrivals<E: Element>(
    call: &mut Call,
    options: *const swt_traveltime_options,
    (source, times, amplitudes, directions): (In<f64>, Out<E>, Out<f64>, Out<f64>),
    (report, size): (*mut swt_traveltime_report, usize),
    solve: impl FnOnce(
        &TraveltimeOptions,
        &[f64],
        &mut [E::Rust],
        &mut [f64],
        &mut [f64],
    ) -> swallowtail::Result<TraveltimeReport>,
) -> Checked<()> {
    let given = call.options(options)?;
    let extents = Extents::new([given.nx, given.ny, given.nz], SWT_TRAVELTIME_MAX_POINTS);
    let (points, axes) = (extents.points, extents.all().len());
    let options = given.medium(call, &extents)?;
    let source = call.input(source, axes)?;
    let times = call.output(times, points)?;
    let amplitudes = call.optional_output(amplitudes, points)?;
    let directions = call.optional_output(directions, axes * points)?;
    let report = (!report.is_null()).then(|| call.answer_sized_later(report, size)).transpose()?;
    let found = solve(&options, source, times, amplitudes, directions)?;
    report.into_iter().for_each(|write| write(found.into()));
    Ok(())
}
