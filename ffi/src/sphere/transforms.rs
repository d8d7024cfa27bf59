//! The four transforms of real scalar fields that lie one after another.

use core::ffi::c_void;

use swallowtail::sphere::Sht;

use super::{lengths, swt_sht};
use crate::boundary::{Buffers, Call, Element, buffers, enter};
use crate::refusal::Checked;
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// One of the four transforms of [`Sht`].
type ScalarTransform<I, O> =
    fn(&Sht<'static>, usize, &[I], &mut [O], &mut [u8]) -> swallowtail::Result<()>;

/// What a transform writes.
pub(crate) enum SphereOutput {
    Grid,
    Coefficients,
}

fn apply<I: Element, O: Element>(
    call: &mut Call,
    transform: ScalarTransform<I::Rust, O::Rust>,
    writes: SphereOutput,
    plan: *const swt_sht,
    fields: usize,
    buffers: Buffers<I, O>,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let (coeffs, grid) = lengths(plan, fields)?;
    let (read, written) = match writes {
        SphereOutput::Grid => (coeffs, grid),
        SphereOutput::Coefficients => (grid, coeffs),
    };
    let needed = [read, written, plan.scratch_bytes(fields)?];
    let (input, output, scratch) = call.buffers(buffers, needed)?;
    Ok(transform(plan, fields, input, output, scratch)?)
}

/// Evaluates real scalar fields on the grid.
///
/// - `fields`: the number of fields.
/// - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
///   Imaginary parts at m = 0 are ignored.
/// - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_synthesis_f64(
    plan: *const swt_sht,
    fields: usize,
    coeffs: *const swt_c64,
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
            apply(call, Sht::synthesis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Evaluates real scalar fields on the grid, in single precision. The arguments are those of
/// `swt_sht_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_synthesis_f32(
    plan: *const swt_sht,
    fields: usize,
    coeffs: *const swt_c32,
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
            apply(call, Sht::synthesis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Finds the coefficients of real scalar fields by quadrature. This inverts synthesis. On a grid
/// that is not exact it gives `SWT_ERROR_NO_EXACT_RULE`: use `swt_sht_fields_analysis_f64` there.
///
/// - `fields`: the number of fields.
/// - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
/// - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
/// - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_analysis_f64(
    plan: *const swt_sht,
    fields: usize,
    grid: *const f64,
    grid_len: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            apply(call, Sht::analysis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Finds the coefficients of real scalar fields by quadrature, in single precision. The arguments
/// are those of `swt_sht_analysis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_analysis_f32(
    plan: *const swt_sht,
    fields: usize,
    grid: *const f32,
    grid_len: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            apply(call, Sht::analysis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of synthesis: analysis without the quadrature weights. In the inner product,
/// coefficients with m > 0 count twice.
///
/// - `fields`: the number of fields.
/// - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
/// - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
/// - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_adjoint_synthesis_f64(
    plan: *const swt_sht,
    fields: usize,
    grid: *const f64,
    grid_len: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            apply(call, Sht::adjoint_synthesis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of synthesis: analysis without the quadrature weights, in single precision.
/// The arguments are those of `swt_sht_adjoint_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_adjoint_synthesis_f32(
    plan: *const swt_sht,
    fields: usize,
    grid: *const f32,
    grid_len: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(grid, grid_len, coeffs, coeffs_len, scratch, scratch_bytes);
            apply(call, Sht::adjoint_synthesis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of analysis: synthesis, then the quadrature weights. In the inner product,
/// coefficients with m > 0 count twice.
///
/// - `fields`: the number of fields.
/// - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
/// - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_adjoint_analysis_f64(
    plan: *const swt_sht,
    fields: usize,
    coeffs: *const swt_c64,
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
            apply(call, Sht::adjoint_analysis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of analysis: synthesis, then the quadrature weights, in single precision.
/// The arguments are those of `swt_sht_adjoint_analysis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_adjoint_analysis_f32(
    plan: *const swt_sht,
    fields: usize,
    coeffs: *const swt_c32,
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
            apply(call, Sht::adjoint_analysis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}
