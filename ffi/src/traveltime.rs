//! First arrivals from a point source.

use core::ffi::c_int;
use core::ptr;

use swallowtail::traveltime::{self, TraveltimeOptions, TraveltimeReport};

use crate::boundary::{Extents, Options, buffer, enter};
use crate::refusal::Checked;
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;

/// The most points of a medium for traveltimes or Green's functions, and of one field.
pub const SWT_TRAVELTIME_MAX_POINTS: usize = 1_073_741_824;
const _: () = assert!(SWT_TRAVELTIME_MAX_POINTS == traveltime::MAX_POINTS);

/// Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
/// the extents and `spacing`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_traveltime_options {
    /// Set by `swt_traveltime_options_init`.
    pub struct_size: usize,
    /// c at each point, which must be positive. Amplitudes and directions also need it smooth.
    pub speed: *const f64,
    /// The points along the axis that runs fastest, at least 8.
    pub nx: usize,
    /// Those along the second axis.
    pub ny: usize,
    /// Those along the third; 0, the default, if there is none.
    pub nz: usize,
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Non-zero leaves out the sweeps of fifth order, which take most of the time in a smooth medium.
    /// Amplitudes and directions need them.
    pub second_order: c_int,
}

// SAFETY: numbers and pointers only, the size first, and no padding.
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
        }
    }

    fn translate(self) -> Checked<Self> {
        Ok(self)
    }
}

/// Which scheme gave the tables of `swt_traveltime_with_report_f64`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_traveltime_report {
    /// The points whose time is of fifth order.
    pub fifth_order_points: usize,
    /// The others, whose time is that of fast marching.
    pub second_order_points: usize,
    /// The sweeps that the times took; 0 if the medium is too rough for them, or none were wanted.
    pub sweeps: usize,
    /// The points whose amplitude has not converged, and is given as 0.
    pub unknown_amplitudes: usize,
    /// The points whose direction has not converged, and is given as 0.
    pub unknown_directions: usize,
}

impl From<TraveltimeReport> for swt_traveltime_report {
    fn from(found: TraveltimeReport) -> Self {
        Self {
            fifth_order_points: found.fifth_order_points,
            second_order_points: found.second_order_points,
            sweeps: found.sweeps,
            unknown_amplitudes: found.unknown_amplitudes,
            unknown_directions: found.unknown_directions,
        }
    }
}

/// Sets every option to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_traveltime_options_init(
    options: *mut swt_traveltime_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// The first arrival at every point from a `source`, given by its index from 0 along each axis, which
/// may be a fraction. This call allocates.
///
/// `amplitudes` gets Babich's amplitude, which is 1 at the source. `directions` gets the unit vector
/// with which each ray left the source, as a table for each axis in turn. Either is left out if its
/// length is 0. Both need a smooth medium, and are 0 where they have not converged.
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

/// As `swt_traveltime_f64`, and tells which scheme was used. `report` may be null; otherwise pass
/// `sizeof *report` as `size`.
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
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let given = call.options(options)?;
            let extents = Extents::new([given.nx, given.ny, given.nz], SWT_TRAVELTIME_MAX_POINTS);
            let (points, axes) = (extents.points, extents.all().len());
            let mut options = TraveltimeOptions::new(
                extents.all(),
                call.whole(buffer!(given.speed, points))?,
                given.spacing,
            );
            options.second_order = given.second_order != 0;
            options.simd = simd::level(given.simd)?;
            let (source, times) = (
                call.input(buffer!(source, source_len), axes)?,
                call.output(buffer!(times, times_len), points)?,
            );
            let amplitudes = call.optional_output(buffer!(amplitudes, amplitudes_len), points)?;
            let directions =
                call.optional_output(buffer!(directions, directions_len), axes * points)?;
            let report =
                (!report.is_null()).then(|| call.answer_sized_later(report, size)).transpose()?;
            let found = traveltime::first_arrivals_with_report(
                &options, source, times, amplitudes, directions,
            )?;
            report.into_iter().for_each(|write| write(found.into()));
            Ok(())
        })
    }
}
