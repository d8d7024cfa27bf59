//! The transforms of described fields. Their buffers are of reals, whatever the fields are.

use core::ffi::c_void;

use swallowtail::Real;
use swallowtail::sphere::FieldTransforms;

use super::fields::{described, swt_sht_fields};
use super::swt_sht;
use crate::boundary::{Buffers, Call, Element, buffers, enter};
use crate::refusal::Checked;
use crate::status::swt_status;
use crate::types::swt_convergence;

/// What a transform onto the grid needs of its input, output and scratch.
fn onto_grid(fields: &FieldTransforms) -> Checked<[usize; 3]> {
    Ok([fields.coefficient_len(), fields.grid_len(), fields.scratch_bytes()?])
}

/// The same for a transform onto the coefficients.
fn onto_coefficients(fields: &FieldTransforms) -> Checked<[usize; 3]> {
    Ok([fields.grid_len(), fields.coefficient_len(), fields.scratch_bytes()?])
}

fn synthesis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let (coeffs, grid, scratch) = call.buffers(buffers, onto_grid(&fields)?)?;
    Ok(fields.synthesis(coeffs, grid, scratch)?)
}

fn analysis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: Buffers<T, T>,
    report: *mut swt_convergence,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let (grid, coeffs, scratch) = call.buffers(buffers, onto_coefficients(&fields)?)?;
    call.result(report)?.write(fields.analysis(grid, coeffs, scratch)?.into());
    Ok(())
}

fn adjoint_synthesis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let (grid, coeffs, scratch) = call.buffers(buffers, onto_coefficients(&fields)?)?;
    Ok(fields.adjoint_synthesis(grid, coeffs, scratch)?)
}

fn adjoint_analysis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let (coeffs, grid, scratch) = call.buffers(buffers, onto_grid(&fields)?)?;
    Ok(fields.adjoint_analysis(coeffs, grid, scratch)?)
}

fn convert<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    [fields, other]: [*const swt_sht_fields; 2],
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let (plan, other) = (call.plan(plan)?, call.options(other)?);
    let fields = plan.with_fields(&call.options(fields)?)?;
    let converted_len = plan.with_fields(&other)?.coefficient_len();
    let needed = [fields.coefficient_len(), converted_len, fields.scratch_bytes()?];
    let (coeffs, converted, scratch) = call.buffers(buffers, needed)?;
    Ok(fields.convert(coeffs, &other, converted, scratch)?)
}

/// Evaluates the coefficients of these `fields` on the grid. Lengths count reals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_synthesis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f64,
    coeffs_len: usize,
    grid: *mut f64,
    grid_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, grid, grid_len, scratch, scratch_bytes);
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// `swt_sht_fields_synthesis_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_synthesis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f32,
    coeffs_len: usize,
    grid: *mut f32,
    grid_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, grid, grid_len, scratch, scratch_bytes);
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// Finds the coefficients; the inverse of synthesis. Where the grid has no exact rule, they minimise
/// the area-weighted misfit, the grid must be finite, and `report` tells of the worst field. Running
/// out of iterations is no error. Otherwise no iteration is taken, and the residual is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_analysis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f64,
    grid_len: usize,
    coeffs: *mut f64,
    coeffs_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            analysis(call, plan, fields, buffers, report)
        })
    }
}

/// `swt_sht_fields_analysis_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_analysis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f32,
    grid_len: usize,
    coeffs: *mut f32,
    coeffs_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            analysis(call, plan, fields, buffers, report)
        })
    }
}

/// The adjoint of synthesis, where a real field's complex coefficients with m > 0 count twice.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_adjoint_synthesis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f64,
    grid_len: usize,
    coeffs: *mut f64,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            adjoint_synthesis(call, plan, fields, buffers)
        })
    }
}

/// `swt_sht_fields_adjoint_synthesis_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_adjoint_synthesis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f32,
    grid_len: usize,
    coeffs: *mut f32,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            adjoint_synthesis(call, plan, fields, buffers)
        })
    }
}

/// The adjoint of analysis. On a grid without an exact rule, `iterations` must be 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_adjoint_analysis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f64,
    coeffs_len: usize,
    grid: *mut f64,
    grid_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, grid, grid_len, scratch, scratch_bytes);
            adjoint_analysis(call, plan, fields, buffers)
        })
    }
}

/// `swt_sht_fields_adjoint_analysis_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_adjoint_analysis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f32,
    coeffs_len: usize,
    grid: *mut f32,
    grid_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, grid, grid_len, scratch, scratch_bytes);
            adjoint_analysis(call, plan, fields, buffers)
        })
    }
}

/// Rewrites the coefficients of `fields` as those of the same grids under the `other` description,
/// which has the same spin, components and count. The scratch is that of `fields`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_convert_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f64,
    coeffs_len: usize,
    other: *const swt_sht_fields,
    converted: *mut f64,
    converted_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(coeffs, coeffs_len, converted, converted_len, scratch, scratch_bytes);
            convert(call, plan, [fields, other], buffers)
        })
    }
}

/// `swt_sht_fields_convert_f64` for single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_fields_convert_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f32,
    coeffs_len: usize,
    other: *const swt_sht_fields,
    converted: *mut f32,
    converted_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers =
                buffers!(coeffs, coeffs_len, converted, converted_len, scratch, scratch_bytes);
            convert(call, plan, [fields, other], buffers)
        })
    }
}
