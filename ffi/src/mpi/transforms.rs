//! The collective transforms. Their buffers are of reals, whatever the fields are.

use core::ffi::c_void;

use swallowtail::sphere::Fields;

use super::sphere::{RankPlan, swt_mpi_sht};
use super::{agree_on_status, or_withdraw};
use crate::boundary::{Buffers, Call, Element, buffers, enter};
use crate::refusal::Checked;
use crate::sphere::fields::swt_sht_fields;
use crate::sphere::transforms::SphereOutput;
use crate::status::swt_status;

/// One of the four transforms of [`RankPlan`].
type CollectiveTransform<T> =
    fn(&RankPlan, &Fields, &[T], &mut [T], &mut [u8]) -> swallowtail::Result<()>;

fn apply<T: Element<Rust = T>>(
    call: &mut Call,
    transform: CollectiveTransform<T>,
    writes: SphereOutput,
    plan: *const swt_mpi_sht,
    fields: *const swt_sht_fields,
    buffers: Buffers<T, T>,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let arguments = call.options(fields).and_then(|fields| {
        let coeffs = plan.coefficient_len(&fields)?;
        let grid = plan.grid_len(&fields)?;
        let (read, written) = match writes {
            SphereOutput::Grid => (coeffs, grid),
            SphereOutput::Coefficients => (grid, coeffs),
        };
        Ok((call.buffers(buffers, [read, written, plan.scratch_bytes(&fields)?])?, fields))
    });
    let ranks = plan.communicator();
    or_withdraw(ranks, arguments)
        .and_then(|((input, output, scratch), fields)| {
            Ok(transform(plan, &fields, input, output, scratch)?)
        })
        // The ranks have agreed, so either all of them get here or none.
        .or_else(|refusal| agree_on_status(ranks, Err(refusal)))
}

/// Evaluates distributed coefficients on the distributed grid; collective. Complex fields and spins
/// above 2 are unsupported.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
/// - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_synthesis_f64(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::synthesis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Evaluates distributed coefficients on the distributed grid, in single precision; collective. The
/// arguments are those of `swt_mpi_sht_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_synthesis_f32(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::synthesis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Finds distributed coefficients by quadrature; collective. On a grid without an exact rule it is
/// unsupported unless the fields' `iterations` is 0.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
/// - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_analysis_f64(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::analysis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Finds distributed coefficients by quadrature, in single precision; collective. The arguments are
/// those of `swt_mpi_sht_analysis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_analysis_f32(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::analysis, SphereOutput::Coefficients, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of distributed synthesis; collective.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
/// - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_adjoint_synthesis_f64(
    plan: *const swt_mpi_sht,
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
            apply(
                call,
                RankPlan::adjoint_synthesis,
                SphereOutput::Coefficients,
                plan,
                fields,
                buffers,
            )
        })
    }
}

/// Applies the adjoint of distributed synthesis, in single precision; collective. The arguments are
/// those of `swt_mpi_sht_adjoint_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_adjoint_synthesis_f32(
    plan: *const swt_mpi_sht,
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
            apply(
                call,
                RankPlan::adjoint_synthesis,
                SphereOutput::Coefficients,
                plan,
                fields,
                buffers,
            )
        })
    }
}

/// Applies the adjoint of distributed analysis; collective.
///
/// - `fields` (in): the kind, number, convention and layout of the fields.
/// - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
/// - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
/// - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_adjoint_analysis_f64(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::adjoint_analysis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}

/// Applies the adjoint of distributed analysis, in single precision; collective. The arguments are
/// those of `swt_mpi_sht_adjoint_analysis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_adjoint_analysis_f32(
    plan: *const swt_mpi_sht,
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
            apply(call, RankPlan::adjoint_analysis, SphereOutput::Grid, plan, fields, buffers)
        })
    }
}
