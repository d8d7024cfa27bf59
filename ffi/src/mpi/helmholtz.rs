//! The Helmholtz equation on blocks of planes, one for each rank.

use core::ffi::{c_int, c_void};

use swallowtail::helmholtz::DistributedHelmholtz;

use super::{Mpi, agree_on_status, create, or_withdraw, withdraw};
use crate::boundary::{Family, buffers, enter, total};
use crate::callbacks::WithProgress;
use crate::helmholtz::options::swt_helmholtz_options;
use crate::helmholtz::{SolveArguments, swt_helmholtz_info};
use crate::status::swt_status;
use crate::types::{swt_c64, swt_convergence};

/// One MPI rank's part of a Helmholtz plan, by the sweep or the additive domain decomposition.
///
/// Each rank has a *block*: some consecutive planes across the last axis, at least 2 or as many as
/// the overlap. The blocks follow one another in the order of the ranks. All ranks must make a
/// *collective* call; all then get the same status.
pub struct swt_mpi_helmholtz;

type RankPlan = DistributedHelmholtz<Mpi>;

impl Family for swt_mpi_helmholtz {
    type Plan = RankPlan;

    const TAG: [u8; 4] = *b"mhel";
}

/// Factors this rank's block; collective. In C, call `swt_mpi_helmholtz_create` of swallowtail_mpi.h.
/// It is unsupported if the library was built without MPI.
///
/// - `options` (in): the extents and the medium of this rank's block alone. They are the same on all
///   ranks, except for the planes and parts along the last axis, `threads`, `simd`, `batch`,
///   `memory_budget` and `progress`. The default method is the sweep.
/// - `comm`: the Fortran handle of a communicator, which is duplicated.
/// - `plan` (out): the new plan; free it with `swt_mpi_helmholtz_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_create_f(
    options: *const swt_helmholtz_options,
    comm: c_int,
    plan: *mut *mut swt_mpi_helmholtz,
) -> swt_status {
    // SAFETY: the crate's contract, which for `comm` is that of `Mpi::from_fortran`.
    unsafe {
        enter(|call| {
            create(call, comm, plan, |call, ranks| {
                let given = call.options(options)?;
                given.with(call, |call, options| {
                    let wanted = WithProgress::new(options, given.progress, given.progress_user);
                    wanted.build(call.host(), |o, progress| {
                        RankPlan::with_progress(o, ranks()?, progress)
                    })
                })
            })
        })
    }
}

/// Frees a distributed Helmholtz plan; collective, unless MPI has been finalised. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_destroy(plan: *mut swt_mpi_helmholtz) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// As `swt_mpi_sht_withdraw`, in the place of this plan's next solve.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_withdraw(
    plan: *const swt_mpi_helmholtz,
    cause: swt_status,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| withdraw(call.plan(plan)?.communicator(), cause)) }
}

/// Fills `summary` with the method, and this rank's points, subdomains and bytes. Its phase error is a
/// bound for the whole grid. Pass `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_summary(
    plan: *const swt_mpi_helmholtz,
    summary: *mut swt_helmholtz_info,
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

/// Gives the complex values of `fields` sources on this rank's block, in `f_len`, and of their
/// solutions, in `u_len`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_lengths(
    plan: *const swt_mpi_helmholtz,
    fields: usize,
    f_len: *mut usize,
    u_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let len = total(call.plan(plan)?.summary().points, fields)?;
            call.answer_pair([f_len, u_len], (len, len))
        })
    }
}

/// Gives the `bytes` of this rank's scratch for `fields` sources. That of a sweep grows with them, up to 64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_scratch_bytes(
    plan: *const swt_mpi_helmholtz,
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

/// As `swt_helmholtz_solve_c64`, with `f` and `u` on this rank's block; collective. All ranks get the
/// same `reports` and residuals. A sweep's sources follow one another through the ranks, so it needs
/// several to keep them all busy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_helmholtz_solve_c64(
    plan: *const swt_mpi_helmholtz,
    fields: usize,
    f: *const swt_c64,
    f_len: usize,
    u: *mut swt_c64,
    u_len: usize,
    reports: *mut swt_convergence,
    reports_len: usize,
    history: *mut f64,
    history_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(f, f_len, u, u_len, scratch, scratch_bytes);
    let outcomes = buffers!(reports, reports_len, history, history_len);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let (ranks, sizes) =
                (plan.communicator(), (plan.summary().points, plan.scratch_bytes(fields)));
            or_withdraw(ranks, SolveArguments::new(call, fields, sizes, buffers, outcomes))
                .and_then(|arguments| {
                    arguments.pass(|f, u, reports, history, scratch| {
                        plan.solve(fields, f, u, reports, history, scratch)
                    })
                })
                // The ranks have agreed, so either all of them get here or none.
                .or_else(|refusal| agree_on_status(ranks, Err(refusal)))
        })
    }
}
