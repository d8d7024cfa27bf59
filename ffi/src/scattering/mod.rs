//! Scattering from curves: the plan, its matrix, and solves.

mod options;
mod radiation;

use core::ffi::c_void;

use swallowtail::scattering::Scattering;
use swallowtail::{Convergence, Error, Operator};

use self::options::swt_scattering_options;
use crate::boundary::{Family, buffer, buffers, enter};
use crate::status::swt_status;
use crate::types::{swt_c64, swt_convergence};

/// A plan for the scattering of TM waves of one wavelength from perfectly conducting curves in the
/// plane. Time goes as exp(+i omega t), and k is 2 pi / wavelength. A current is the impedance of
/// free space times the surface current density on one segment, so it has the unit of the electric
/// field.
pub struct swt_scattering;

impl Family for swt_scattering {
    type Plan = Scattering;

    const TAG: [u8; 4] = *b"efie";
}

/// The size and accuracy of a compressed impedance matrix.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_scattering_info {
    /// The number of segments after any subdivision, which is that of the unknown currents.
    pub segments: usize,
    /// The bytes of the matrix, which is also its own preconditioner.
    pub stored_bytes: usize,
    /// The largest rank within a butterfly.
    pub max_rank: usize,
    /// The relative l2 residual at which a solve stops.
    pub tolerance: f64,
    /// The error allowed in the compressed matrix, relative to its diagonal.
    pub matrix_tolerance: f64,
    /// The matrix's error on sampled rows and columns of every block, relative to its diagonal.
    pub measured_error: f64,
}

/// Compresses the curves' impedance matrix into a new `plan`. Free it with
/// `swt_scattering_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_create(
    options: *const swt_scattering_options,
    plan: *mut *mut swt_scattering,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let options = call.options(options)?;
            call.build_plan(plan, &options, Scattering::with_progress)
        })
    }
}

/// Frees a scattering plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_destroy(plan: *mut swt_scattering) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `rows` and `cols` of the impedance matrix. Both count the segments, after any
/// subdivision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_shape(
    plan: *const swt_scattering,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([rows, cols], plan.shape())
        })
    }
}

/// Fills `summary` with the impedance matrix's size and measured error. Pass `sizeof *summary` as
/// `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_summary(
    plan: *const swt_scattering,
    summary: *mut swt_scattering_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(plan)?.summary();
            let info = swt_scattering_info {
                segments: found.segments,
                stored_bytes: found.stored_bytes,
                max_rank: found.max_rank,
                tolerance: found.tolerance,
                matrix_tolerance: found.matrix_tolerance,
                measured_error: found.measured_error,
            };
            call.answer_sized(summary, size, info)
        })
    }
}

/// Lists the segments, in the order of the currents and in the vertices' unit.
///
/// - `midpoints` (out): x and y of each segment's midpoint, 2 * segments numbers.
/// - `lengths` (out): the length of each segment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_segments_f64(
    plan: *const swt_scattering,
    midpoints: *mut f64,
    midpoints_len: usize,
    lengths: *mut f64,
    lengths_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let segments = call.plan(plan)?.segments();
            let midpoints = call.output(buffer!(midpoints, midpoints_len), 2 * segments.len())?;
            let lengths = call.output(buffer!(lengths, lengths_len), segments.len())?;
            let places = midpoints.as_chunks_mut().0.iter_mut().zip(lengths);
            for ((midpoint, length), segment) in places.zip(segments) {
                *midpoint = segment.midpoint;
                *length = segment.length;
            }
            Ok(())
        })
    }
}

/// Gives the `bytes` of scratch that the impedance matrix or its adjoint needs for `fields`
/// vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_scratch_bytes(
    plan: *const swt_scattering,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes(fields)?)
        })
    }
}

/// Multiplies by the impedance matrix, which takes currents to the incident field that drives them.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * segments currents.
/// - `y` (out): fields * segments values of the field, at the midpoints.
/// - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_apply_c64(
    plan: *const swt_scattering,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.multiply(plan, false, fields, buffers)
        })
    }
}

/// Multiplies by the conjugate transpose of the impedance matrix. This is the exact adjoint of
/// `swt_scattering_apply_c64`.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * segments values.
/// - `y` (out): fields * segments values.
/// - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_apply_adjoint_c64(
    plan: *const swt_scattering,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.multiply(plan, true, fields, buffers)
        })
    }
}

/// Gives the `bytes` of scratch that a solve needs. It is enough for the products too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_solve_scratch_bytes(
    plan: *const swt_scattering,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.solve_scratch_bytes()?)
        })
    }
}

/// Finds the currents that one incident field drives. With `SWT_ERROR_NOT_CONVERGED` it still
/// writes the best currents found, and their report.
///
/// - `incident` (in): the field at the midpoint of each segment.
/// - `currents` (out): one for each segment.
/// - `report` (out): the iterations and the residual.
/// - `scratch`: the bytes that `swt_scattering_solve_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_solve_c64(
    plan: *const swt_scattering,
    incident: *const swt_c64,
    incident_len: usize,
    currents: *mut swt_c64,
    currents_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(incident, incident_len, currents, currents_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let needed = [plan.shape().0, plan.shape().1, plan.solve_scratch_bytes()?];
            let (incident, currents, scratch) = call.buffers(buffers, needed)?;
            let report = call.result(report)?;
            let mut found = Convergence::default();
            let outcome = plan.solve(incident, currents, &mut found, scratch);
            if let Ok(()) | Err(Error::NotConverged) = outcome {
                report.write(found.into());
            }
            Ok(outcome?)
        })
    }
}
