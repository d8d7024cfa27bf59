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

/// The tables from which a smooth medium's Green's function comes, for any source and any frequency.
pub struct swt_green;

impl Family for swt_green {
    type Plan = Green;

    const TAG: [u8; 4] = *b"gree";
}

/// What the tables of Green's functions hold.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_info {
    /// The medium's points along the axis that runs fastest.
    pub nx: usize,
    /// Those along the second axis.
    pub ny: usize,
    /// Those along the third; 0 if there is none.
    pub nz: usize,
    /// The values of a field at each point: 1 for sound, 9 for elastic waves.
    pub entries: usize,
    /// The planes of secondary sources; 0 if no rays cross.
    pub nplanes: usize,
    /// The bytes of the tables and the medium.
    pub stored_bytes: usize,
    /// The distance between the medium's points.
    pub spacing: f64,
    /// The points between a plane and its layer.
    pub gap: f64,
    /// The step of the tables' grids, in points.
    pub table_step: f64,
    /// The measured error of the worst table's traveltimes. Times omega, it is the phase that a layer
    /// may lose.
    pub traveltime_error: f64,
    /// The share of the worst table's points at which the rays have not converged.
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

/// How `swt_green_fields_c64` went.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_report {
    /// The layers that were filled from a plane, over all frequencies and kinds of wave.
    pub layers: usize,
    /// The greatest relative l2 error of any butterfly against its direct sum, at sampled targets.
    pub measured_error: f64,
    /// The work of the Huygens sums, in evaluations of their kernel.
    pub terms: f64,
    /// What direct sums would have taken.
    pub direct_terms: f64,
    /// The error that the sweeps left in the source's own traveltimes.
    pub traveltime_error: f64,
    /// The share of the points served by the source's own rays at which those have not converged, as
    /// where two arrivals meet. The field is unreliable there.
    pub unconverged: f64,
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
        }
    }
}

/// Chooses the layers and computes their tables. Free the plan with `swt_green_destroy`.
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

/// Frees a plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_destroy(plan: *mut swt_green) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// `swt_sht_save` for the tables of Green's functions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_save(plan: *const swt_green, path: *const c_char) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (plan, path) = (call.plan(plan)?, call.path(path)?);
            plan.save(path).map_err(|error| file_refusal(path, error))
        })
    }
}

/// `swt_sht_load` for the tables of Green's functions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_load(
    path: *const c_char,
    options: *const swt_open_options,
    plan: *mut *mut swt_green,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (path, options) = (call.path(path)?, read(call, options)?);
            call.adopt_plan(plan, || {
                Green::load(path, &options).map_err(|error| file_refusal(path, error))
            })
        })
    }
}

/// The grid, the layers and the tables' error. Pass `sizeof *summary` as `size`.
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

/// The `nplanes` planes of secondary sources, as indices from 0 along the last axis.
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

/// The values of one field. An axis of n points has (n - 1) r + 1 at a `refinement` of r.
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

/// The outgoing Green's function of a `source`, at each of the angular frequencies `omegas` in turn.
///
/// The source is its index from 0 along each axis, which may be a fraction. An elastic field is nine
/// grids: number 3j + i is the displacement along axis i for a force along axis j. The source's own
/// tables are computed first, so this call allocates. `report` may be null; otherwise pass
/// `sizeof *report` as `size`.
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
        enter(|call| {
            let (plan, options) = (call.plan(plan)?, call.options(options)?);
            let source = call.input(buffer!(source, source_len), plan.summary().dim)?;
            let omegas = call.whole(buffer!(omegas, omegas_len))?;
            let values = call.output(
                buffer!(values, values_len),
                total(omegas_len, plan.field_len(options.refinement)?)?,
            )?;
            let report =
                (!report.is_null()).then(|| call.answer_sized_later(report, size)).transpose()?;
            let found = plan.fields(&options, source, omegas, values)?;
            report.into_iter().for_each(|write| write(found.into()));
            Ok(())
        })
    }
}
