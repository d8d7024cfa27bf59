//! A symbol's operator on a grid.

use core::ffi::c_void;

use swallowtail::symbol::SymbolOperator;
use swallowtail::{Convergence, Error, Operator};

use super::{extents, swt_symbol};
use crate::boundary::{Family, buffers, enter, nonzero};
use crate::status::swt_status;
use crate::types::{swt_c64, swt_convergence};

/// A plan that applies a symbol's operator to values on a periodic grid.
pub struct swt_symbol_operator;

impl Family for swt_symbol_operator {
    type Plan = SymbolOperator;

    const TAG: [u8; 4] = *b"syop";
}

/// Builds the operator of a `symbol` on a periodic grid.
///
/// - `nx`, `ny`: the grid's points, with x fastest; `ny` is 0 for one axis. Neither may exceed
///   twice the band.
/// - `tolerance`: the relative error allowed. 0 means the symbol's own, and a greater one takes
///   fewer terms.
/// - `plan` (out): the new plan; free it with `swt_symbol_operator_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_create(
    symbol: *const swt_symbol,
    nx: usize,
    ny: usize,
    tolerance: f64,
    plan: *mut *mut swt_symbol_operator,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let symbol = call.plan(symbol)?;
            call.adopt_plan(plan, || Ok(symbol.operator(extents(&[nx, ny]), nonzero(tolerance))?))
        })
    }
}

/// Frees a symbol operator's plan. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_destroy(plan: *mut swt_symbol_operator) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the operator's `rows` and `cols`. Both count the points of its grid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_shape(
    plan: *const swt_symbol_operator,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let shape = call.plan(plan)?.shape();
            call.answer_pair([rows, cols], shape)
        })
    }
}

/// Gives the `terms` into which the symbol was separated, for each of which a product takes an FFT,
/// and the `stored_bytes` of the plan's tables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_cost(
    plan: *const swt_symbol_operator,
    terms: *mut usize,
    stored_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([terms, stored_bytes], (plan.terms(), plan.stored_bytes()))
        })
    }
}

/// Gives the `bytes` of scratch that the operator or its adjoint needs. It is the same for any
/// number of `fields`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_scratch_bytes(
    plan: *const swt_symbol_operator,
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

/// Gives the `bytes` of scratch that a solve needs, with any preconditioner.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_solve_scratch_bytes(
    plan: *const swt_symbol_operator,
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

/// Sets y = A x, for a symbol's operator A.
///
/// - `fields`: the number of grids.
/// - `x` (in): a value at each point of each grid, with the first axis fastest.
/// - `y` (out): the results, laid out as `x`.
/// - `scratch`: the bytes that `swt_symbol_operator_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_apply_c64(
    plan: *const swt_symbol_operator,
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
    unsafe { enter(|call| call.plan(plan).and_then(|a| call.multiply(a, false, fields, buffers))) }
}

/// Sets y to the adjoint of a symbol's operator times x. It is the adjoint of
/// `swt_symbol_operator_apply_c64` to rounding, and the arguments are the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_apply_adjoint_c64(
    plan: *const swt_symbol_operator,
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
    unsafe { enter(|call| call.plan(plan).and_then(|a| call.multiply(a, true, fields, buffers))) }
}

/// Solves A u = f by BiCGSTAB, for a symbol's operator A. With `SWT_ERROR_NOT_CONVERGED` the best
/// iterate and the report are still written.
///
/// - `preconditioner` (in): roughly the inverse of A on the same grid, or null.
/// - `tolerance`: the relative l2 residual at which to stop.
/// - `iterations`: the most iterations, of two products each.
/// - `f` (in): a value at each point of the grid.
/// - `u` (out): the solution, laid out as `f`.
/// - `report` (out): the iterations and the residual.
/// - `scratch`: the bytes that `swt_symbol_operator_solve_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_operator_solve_c64(
    plan: *const swt_symbol_operator,
    preconditioner: *const swt_symbol_operator,
    tolerance: f64,
    iterations: usize,
    f: *const swt_c64,
    f_len: usize,
    u: *mut swt_c64,
    u_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(f, f_len, u, u_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let report = call.result(report)?;
            let inverse = (!preconditioner.is_null()).then(|| call.plan(preconditioner));
            let len = plan.shape().0;
            let mut found = Convergence::default();
            let (f, u, scratch) = call.buffers(buffers, [len, len, plan.solve_scratch_bytes()?])?;
            let outcome =
                plan.solve(inverse.transpose()?, tolerance, iterations, f, u, &mut found, scratch);
            if let Ok(()) | Err(Error::NotConverged) = outcome {
                report.write(found.into());
            }
            Ok(outcome?)
        })
    }
}
