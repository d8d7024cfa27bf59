//! Waves that come in, and those that the currents send out.

use swallowtail::Operator;

use super::swt_scattering;
use crate::boundary::{buffer, enter, total};
use crate::status::swt_status;
use crate::types::swt_c64;

/// Samples the incident plane wave exp(i k (x cos phi + y sin phi)).
///
/// - `angle`: the direction phi that it comes from, in radians anticlockwise from the x axis.
/// - `incident` (out): its value at the midpoint of each segment.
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

/// Computes the far-field pattern F of some currents. At a great distance r, the scattered field is
/// F sqrt(2 i / (pi k r)) exp(-i k r).
///
/// - `currents` (in): one for each segment.
/// - `count`: the number of directions.
/// - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
/// - `pattern` (out): `count` values of F.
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

/// Computes the radar cross-section 4 |F|^2 / k from the far-field pattern F, for an incident plane
/// wave of unit amplitude.
///
/// - `currents` (in): one for each segment.
/// - `count`: the number of directions.
/// - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
/// - `widths` (out): `count` cross-sections. In the plane they are widths, in the vertices' unit.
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

/// Computes the scattered field at any points, by a direct sum over the segments.
///
/// - `currents` (in): one for each segment.
/// - `count`: the number of points.
/// - `points` (in): x and y of each point, 2 * count numbers in the vertices' unit.
/// - `values` (out): `count` values. Add the incident field for the total.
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
