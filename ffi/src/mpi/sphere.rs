//! Spherical harmonic transforms that MPI ranks share: the plan, and what it tells of itself.

use core::ffi::c_int;

use swallowtail::sphere::DistributedSht;

use super::{Mpi, create, withdraw};
use crate::boundary::{Family, buffer, buffers, enter};
use crate::sphere::fields::swt_sht_fields;
use crate::sphere::grid::answer_rings;
use crate::sphere::swt_sht_options;
use crate::status::swt_status;

/// One MPI rank's part of a plan for spherical harmonic transforms.
///
/// Its buffers hold only its own orders and rings, perhaps none. All ranks must make a *collective*
/// call, with the same options and fields; all then get the same status.
pub struct swt_mpi_sht;

/// This rank's part of a distributed plan.
pub(super) type RankPlan = DistributedSht<Mpi>;

impl Family for swt_mpi_sht {
    type Plan = RankPlan;

    const TAG: [u8; 4] = *b"msht";
}

/// Builds this rank's part of a distributed plan; collective. In C, call `swt_mpi_sht_create` of
/// swallowtail_mpi.h. It is unsupported if the library was built without MPI.
///
/// - `options` (in): the same on all ranks, except `threads`, `simd`, `memory_budget` and
///   `progress`.
/// - `comm`: the Fortran handle of a communicator, which is duplicated.
/// - `plan` (out): the new plan; free it with `swt_mpi_sht_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_create_f(
    options: *const swt_sht_options,
    comm: c_int,
    plan: *mut *mut swt_mpi_sht,
) -> swt_status {
    // SAFETY: the crate's contract, which for `comm` is that of `Mpi::from_fortran`.
    unsafe {
        enter(|call| {
            create(call, comm, plan, |call, ranks| {
                let wanted = call.options(options)?;
                wanted.build(call.host(), |o, progress| {
                    RankPlan::with_progress(o, ranks()?, progress)
                })
            })
        })
    }
}

/// Frees a distributed plan; collective, unless MPI has been finalised. Does nothing for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_destroy(plan: *mut swt_mpi_sht) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Lets a rank that has failed by itself release the others. The call takes the place of the plan's
/// next transform, which then returns on all ranks instead of waiting.
///
/// - `cause`: the error status that they return. `SWT_OK` and `SWT_ERROR_MPI` count as invalid
///   arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_withdraw(
    plan: *const swt_mpi_sht,
    cause: swt_status,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| withdraw(call.plan(plan)?.communicator(), cause)) }
}

/// Gives how many `orders` and how many `rings` this rank holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_counts(
    plan: *const swt_mpi_sht,
    orders: *mut usize,
    rings: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([orders, rings], (plan.orders().len(), plan.ring_numbers().count()))
        })
    }
}

/// Lists this rank's orders m, rising. A field's coefficients hold one order after another, each
/// from degree m to lmax.
///
/// - `orders` (out): as many as `swt_mpi_sht_counts` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_orders(
    plan: *const swt_mpi_sht,
    orders: *mut u32,
    orders_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let own = call.plan(plan)?.orders();
            let orders = call.output(buffer!(orders, orders_len), own.len())?;
            orders.iter_mut().zip(own).for_each(|(place, m)| *place = m as u32);
            Ok(())
        })
    }
}

/// Lists where this rank's rings lie among those of the whole grid.
///
/// - `numbers` (out): their indices, from 0 and rising; as many as `swt_mpi_sht_counts` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_ring_numbers(
    plan: *const swt_mpi_sht,
    numbers: *mut u32,
    numbers_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let numbers =
                call.output(buffer!(numbers, numbers_len), plan.ring_numbers().count())?;
            numbers.iter_mut().zip(plan.ring_numbers()).for_each(|(place, j)| *place = j as u32);
            Ok(())
        })
    }
}

/// Describes this rank's rings, in the order in which a field holds them.
///
/// - `colatitudes`, `points`, `phi0`, `weights` (out): as for `swt_sht_rings`, with one value for
///   each ring that `swt_mpi_sht_counts` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_rings(
    plan: *const swt_mpi_sht,
    colatitudes: *mut f64,
    colatitudes_len: usize,
    points: *mut u32,
    points_len: usize,
    phi0: *mut f64,
    phi0_len: usize,
    weights: *mut f64,
    weights_len: usize,
) -> swt_status {
    let buffers = buffers!(
        colatitudes,
        colatitudes_len,
        points,
        points_len,
        phi0,
        phi0_len,
        weights,
        weights_len
    );
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            answer_rings(call, buffers, plan.ring_numbers().count(), plan.rings())
        })
    }
}

/// Gives the reals that this rank's coefficients, in `coeffs_len`, and its grids, in `grid_len`,
/// span for the described `fields`. A complex number is two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_lengths(
    plan: *const swt_mpi_sht,
    fields: *const swt_sht_fields,
    coeffs_len: *mut usize,
    grid_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let fields = call.options(fields)?;
            let lengths = (plan.coefficient_len(&fields)?, plan.grid_len(&fields)?);
            call.answer_pair([coeffs_len, grid_len], lengths)
        })
    }
}

/// As `swt_sht_check_shapes`, for this rank's arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_check_shapes(
    plan: *const swt_mpi_sht,
    fields: *const swt_sht_fields,
    coeffs_shape: *const usize,
    coeffs_shape_len: usize,
    grid_shape: *const usize,
    grid_shape_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (plan, fields) = (call.plan(plan)?, call.options(fields)?);
            let coeffs = call.whole(buffer!(coeffs_shape, coeffs_shape_len))?;
            let grid = call.whole(buffer!(grid_shape, grid_shape_len))?;
            Ok(plan.check_shapes(&fields, coeffs, grid)?)
        })
    }
}

/// Gives the `bytes` of scratch that any transform of the described `fields` needs on this rank, in
/// either precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_scratch_bytes(
    plan: *const swt_mpi_sht,
    fields: *const swt_sht_fields,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let fields = call.options(fields)?;
            call.answer(bytes, plan.scratch_bytes(&fields)?)
        })
    }
}

/// Gives the `bytes` that this rank holds of the plan.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_mpi_sht_stored_bytes(
    plan: *const swt_mpi_sht,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.stored_bytes())
        })
    }
}
