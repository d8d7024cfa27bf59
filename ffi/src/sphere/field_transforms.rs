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

/// What a transform onto the coefficients needs of its input, output and scratch.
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
    let plan = call.plan(plan)?;
    let other = call.options(other)?;
    let fields = plan.with_fields(&call.options(fields)?)?;
    let converted_len = plan.with_fields(&other)?.coefficient_len();
    let needed = [fields.coefficient_len(), converted_len, fields.scratch_bytes()?];
    let (coeffs, converted, scratch) = call.buffers(buffers, needed)?;
    Ok(fields.convert(coeffs, &other, converted, scratch)?)
}

/// Evaluates described fields on the grid.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `coeffs` (in): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
/// - `grid` (out): their grids, as many reals as `swt_sht_fields_lengths` gives.
/// - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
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

/// Evaluates described fields on the grid, in single precision. The arguments are those of
/// `swt_sht_fields_synthesis_f64`.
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

/// Finds the coefficients of described fields. This inverts synthesis. Where the grid has no exact
/// rule, an iteration minimises the area-weighted misfit; its input must be finite, and running out
/// of iterations is no error.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `grid` (in): their grids, as many reals as `swt_sht_fields_lengths` gives.
/// - `coeffs` (out): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
/// - `report` (out): how the iteration ended for the worst field. Without iteration, the residual
///   is NaN.
/// - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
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

/// Finds the coefficients of described fields, in single precision. The arguments are those of
/// `swt_sht_fields_analysis_f64`.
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

/// Applies the adjoint of the synthesis of described fields. In the inner product, a real field's
/// complex coefficients with m > 0 count twice.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `grid` (in): their grids, as many reals as `swt_sht_fields_lengths` gives.
/// - `coeffs` (out): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
/// - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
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

/// Applies the adjoint of the synthesis of described fields, in single precision. The arguments are
/// those of `swt_sht_fields_adjoint_synthesis_f64`.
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

/// Applies the adjoint of the analysis of described fields. On a grid without an exact rule, their
/// `iterations` must be 0.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `coeffs` (in): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
/// - `grid` (out): their grids, as many reals as `swt_sht_fields_lengths` gives.
/// - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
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

/// Applies the adjoint of the analysis of described fields, in single precision. The arguments are
/// those of `swt_sht_fields_adjoint_analysis_f64`.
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

/// Rewrites coefficients in another convention or layout. Both sets stand for the same grids.
///
/// - `fields` (in): describes `coeffs`.
/// - `coeffs` (in): the reals that `swt_sht_fields_lengths` gives for `fields`.
/// - `other` (in): describes `converted`, with the same spin, components and count.
/// - `converted` (out): the reals that `swt_sht_fields_lengths` gives for `other`.
/// - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives for `fields`.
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

/// Rewrites coefficients in another convention or layout, in single precision. The arguments are
/// those of `swt_sht_fields_convert_f64`.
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
