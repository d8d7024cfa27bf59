//! Waves that come in, and those that the currents send out.

use swallowtail::Operator;

use super::swt_scattering;
use crate::boundary::{buffer, enter, total};
use crate::status::swt_status;
use crate::types::swt_c64;

/// Writes, at the midpoints, the plane wave exp(i k (x cos phi + y sin phi)). It comes from the
/// `angle` phi, in radians anticlockwise from the x axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_plane_wave_c64(
    plan: *const swt_scattering,
    angle: f64,
    incident: *mut swt_c64,
    incident_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            Ok(plan
                .plane_wave(angle, call.output(buffer!(incident, incident_len), plan.shape().0)?)?)
        })
    }
}

/// The `pattern` F at `count` `angles`, in radians. Far away, the scattered field is
/// F sqrt(2 i / (pi k r)) exp(-i k r).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_far_field_c64(
    plan: *const swt_scattering,
    currents: *const swt_c64,
    currents_len: usize,
    count: usize,
    angles: *const f64,
    angles_len: usize,
    pattern: *mut swt_c64,
    pattern_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let currents = call.input(buffer!(currents, currents_len), plan.shape().1)?;
            let angles = call.input(buffer!(angles, angles_len), count)?;
            Ok(plan.far_field(
                currents,
                angles,
                call.output(buffer!(pattern, pattern_len), count)?,
            )?)
        })
    }
}

/// The radar cross-section 4 |F|^2 / k at `count` `angles`, for an incident plane wave of unit
/// amplitude. In the plane it is a width, in the vertices' unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_cross_section_c64(
    plan: *const swt_scattering,
    currents: *const swt_c64,
    currents_len: usize,
    count: usize,
    angles: *const f64,
    angles_len: usize,
    widths: *mut f64,
    widths_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let currents = call.input(buffer!(currents, currents_len), plan.shape().1)?;
            let angles = call.input(buffer!(angles, angles_len), count)?;
            Ok(plan.cross_section(
                currents,
                angles,
                call.output(buffer!(widths, widths_len), count)?,
            )?)
        })
    }
}

/// The scattered field at `count` `points`, x and y of each, by a direct sum over the segments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_near_field_c64(
    plan: *const swt_scattering,
    currents: *const swt_c64,
    currents_len: usize,
    count: usize,
    points: *const f64,
    points_len: usize,
    values: *mut swt_c64,
    values_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let currents = call.input(buffer!(currents, currents_len), plan.shape().1)?;
            let points = call.input(buffer!(points, points_len), total(count, 2)?)?;
            Ok(plan.near_field(
                currents,
                points,
                call.output(buffer!(values, values_len), count)?,
            )?)
        })
    }
}
