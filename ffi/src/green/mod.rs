//! Green's functions through caustics: the tables, and fields from them.

mod options;

use core::ffi::c_char;

use swallowtail::green::{FieldReport, Green, GreenSummary};

use self::options::{swt_green_field_options, swt_green_options};
use crate::boundary::{Family, buffer, enter, total};
use crate::refusal::file_refusal;
use crate::saved::options::{read, swt_open_options};
use crate::status::swt_status;
use crate::types::swt_c64;

/// A plan that holds the tables from which a smooth medium's Green's function is computed, for any
/// source and any frequency.
pub struct swt_green;

impl Family for swt_green {
    type Plan = Green;

    const TAG: [u8; 4] = *b"gree";
}

/// What a `swt_green` plan holds.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_info {
    /// The medium's points along the axis that runs fastest.
    pub nx: usize,
    /// The medium's points along the second axis.
    pub ny: usize,
    /// The medium's points along the third axis; 0 if there is none.
    pub nz: usize,
    /// The values of a field at each point: 1 for sound, 9 for elastic waves.
    pub entries: usize,
    /// The number of planes of secondary sources; 0 if no rays cross.
    pub nplanes: usize,
    /// The bytes of the tables and the medium.
    pub stored_bytes: usize,
    /// The distance between the medium's points.
    pub spacing: f64,
    /// The distance, in points, between a plane of secondary sources and the layer that it serves.
    pub gap: f64,
    /// The step of the tables' grids, in points of the medium.
    pub table_step: f64,
    /// The root mean square error measured in the worst table's traveltimes. Times omega, it is the
    /// phase in radians that a layer may lose.
    pub traveltime_error: f64,
    /// The fraction of the worst table's points at which the rays have not converged.
    pub unconverged: f64,
}

impl From<GreenSummary> for swt_green_info {
    fn from(found: GreenSummary) -> Self {
        let GreenSummary {
            extents: [nx, ny, nz],
            entries,
            stored_bytes,
            spacing,
            gap,
            table_step,
            traveltime_error,
            ..
        } = found;
        let nz = if found.dim == 3 { nz } else { 0 };
        Self {
            nx,
            ny,
            nz,
            entries,
            nplanes: found.planes,
            stored_bytes,
            spacing,
            gap,
            table_step,
            traveltime_error,
            unconverged: found.unconverged,
        }
    }
}

/// The work and the accuracy of one call of `swt_green_fields_c64`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_report {
    /// The layers that were filled from a plane, over all frequencies and kinds of wave.
    pub layers: usize,
    /// The greatest relative l2 error of any butterfly against its direct sum, at sampled targets.
    pub measured_error: f64,
    /// The work of the Huygens sums, in evaluations of their kernel.
    pub terms: f64,
    /// The evaluations of the kernel that direct Huygens sums would have taken.
    pub direct_terms: f64,
    /// The root mean square error that the sweeps left in the source's own traveltimes.
    pub traveltime_error: f64,
    /// Of the points that the source's own rays serve, the fraction at which those have not
    /// converged, as where two arrivals meet. The field is unreliable there.
    pub unconverged: f64,
    /// The fraction of the field's points that lie outside the mask of
    /// `swt_green_fields_with_mask_c64`, at the worst frequency.
    pub untrusted: f64,
}

impl From<FieldReport> for swt_green_report {
    fn from(found: FieldReport) -> Self {
        Self {
            layers: found.layers,
            measured_error: found.measured_error,
            terms: found.terms,
            direct_terms: found.direct_terms,
            traveltime_error: found.traveltime_error,
            unconverged: found.unconverged,
            untrusted: found.untrusted,
        }
    }
}

/// Chooses a medium's layers, and computes their tables into a new `plan`. Free it with
/// `swt_green_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_create(
    options: *const swt_green_options,
    plan: *mut *mut swt_green,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let build = call.options(options)?.builder(call)?;
            call.adopt_plan(plan, build)
        })
    }
}

/// Frees a plan for Green's functions. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_destroy(plan: *mut swt_green) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Writes a plan for Green's functions to the file at `path`, which appears whole or not at all:
/// after a failure an older file is as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_save(plan: *const swt_green, path: *const c_char) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let path = call.path(path)?;
            plan.save(path).map_err(|error| file_refusal(path, error))
        })
    }
}

/// Reads and validates a plan for Green's functions that `swt_green_save` wrote.
///
/// - `path` (in): the name of the file.
/// - `options` (in): the threads and the instruction set, or null for the defaults.
/// - `plan` (out): the new plan; free it with `swt_green_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_green,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let path = call.path(path)?;
            let options = read(call, options)?;
            call.adopt_plan(plan, || {
                Green::load(path, &options).map_err(|error| file_refusal(path, error))
            })
        })
    }
}

/// Fills `summary` with the plan's grid, its layers and the error of its tables. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_summary(
    plan: *const swt_green,
    summary: *mut swt_green_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(plan)?.summary();
            call.answer_sized(summary, size, found.into())
        })
    }
}

/// Lists the planes of secondary sources.
///
/// - `planes` (out): their indices from 0 along the last axis, as many as `nplanes` in
///   `swt_green_info`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_planes(
    plan: *const swt_green,
    planes: *mut f64,
    planes_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(plan)?.planes();
            call.output(buffer!(planes, planes_len), found.len())
                .map(|planes| planes.copy_from_slice(found))
        })
    }
}

/// Gives the complex `values` of one Green's function on the grid of a `refinement` r, where an
/// axis of n points has (n - 1) r + 1. A refinement of 0 means 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_field_len(
    plan: *const swt_green,
    refinement: usize,
    values: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let len = call.plan(plan)?.field_len(refinement.max(1))?;
            call.answer(values, len)
        })
    }
}

/// Computes the outgoing Green's function of one source at several frequencies. It computes the
/// source's own tables first, and so allocates.
///
/// - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
///   fraction.
/// - `omegas` (in): `omegas_len` angular frequencies.
/// - `values` (out): for each frequency in turn, the values that `swt_green_field_len` gives, with
///   the first axis fastest. An elastic field is nine grids: number 3j + i is the displacement
///   along axis i for a force along axis j.
/// - `report` (out): the work and the accuracy; may be null.
/// - `size`: `sizeof *report`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_fields_c64(
    plan: *const swt_green,
    options: *const swt_green_field_options,
    source: *const f64,
    source_len: usize,
    omegas: *const f64,
    omegas_len: usize,
    values: *mut swt_c64,
    values_len: usize,
    report: *mut swt_green_report,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        swt_green_fields_with_mask_c64(
            plan,
            options,
            source,
            source_len,
            omegas,
            omegas_len,
            values,
            values_len,
            core::ptr::null_mut(),
            0,
            report,
            size,
        )
    }
}

/// As `swt_green_fields_c64`, and tells where the fields can be trusted.
///
/// - `mask` (out): for each frequency in turn, a value for each point of the field's grid: 1 where
///   the estimated relative error is below a fifth, and 0 elsewhere. The nine entries of an elastic
///   field share one. It is left out if `mask_len` is 0.
/// - `report` (out): the work and the accuracy; may be null.
/// - `size`: `sizeof *report`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_fields_with_mask_c64(
    plan: *const swt_green,
    options: *const swt_green_field_options,
    source: *const f64,
    source_len: usize,
    omegas: *const f64,
    omegas_len: usize,
    values: *mut swt_c64,
    values_len: usize,
    mask: *mut f64,
    mask_len: usize,
    report: *mut swt_green_report,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let options = call.options(options)?;
            let source = call.input(buffer!(source, source_len), plan.summary().dim)?;
            let omegas = call.whole(buffer!(omegas, omegas_len))?;
            let values = call.output(
                buffer!(values, values_len),
                total(omegas_len, plan.field_len(options.refinement)?)?,
            )?;
            let points = if mask_len == 0 { 0 } else { values.len() / plan.summary().entries };
            let mask = call.output(buffer!(mask, mask_len), points)?;
            let report =
                (!report.is_null()).then(|| call.answer_sized_later(report, size)).transpose()?;
            let found = plan.fields_with_mask(&options, source, omegas, values, mask)?;
            report.into_iter().for_each(|write| write(found.into()));
            Ok(())
        })
    }
}
