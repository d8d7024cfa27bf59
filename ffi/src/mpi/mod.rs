//! Spherical harmonic transforms that MPI ranks share: the plan, and what it tells of itself.

/// cbindgen:ignore
#[cfg(not(feature = "mpi"))]
mod absent;
mod transforms;

use core::ffi::c_int;
use core::ptr;

use swallowtail::sphere::{Communicator, DistributedSht};
#[cfg(feature = "mpi")]
use swallowtail_mpi::Mpi;

#[cfg(not(feature = "mpi"))]
use self::absent::Mpi;
use crate::boundary::{Family, buffer, enter};
use crate::refusal::{Checked, Refusal, refusal};
use crate::sphere::fields::swt_sht_fields;
use crate::sphere::swt_sht_options;
use crate::status::{
    ON_ANOTHER_RANK, SWT_ERROR_INVALID_ARGUMENT, SWT_ERROR_MPI, SWT_OK, swt_status,
};

/// One MPI rank's part of a plan for spherical harmonic transforms.
///
/// Its buffers hold only its own orders and rings, perhaps none. All ranks must make a *collective*
/// call, with the same options and fields; all then get the same status.
pub struct swt_mpi_sht;

/// This rank's part of a distributed plan.
type RankPlan = DistributedSht<Mpi>;

impl Family for swt_mpi_sht {
    type Plan = RankPlan;

    const TAG: [u8; 4] = *b"msht";
}

/// Passes on the `arguments` of a collective call. If they were refused, the core will not be
/// called, so the other ranks are told here.
fn or_withdraw<T>(ranks: &Mpi, arguments: Checked<T>) -> Checked<T> {
    arguments.inspect_err(|_| RankPlan::withdraw(ranks))
}

/// Gives all ranks the status of the first that has one of its own.
fn agree_on_status(ranks: &Mpi, outcome: Checked<()>) -> Checked<()> {
    let own = outcome.map_or_else(Refusal::status, |()| SWT_OK);
    // The rank is inverted, so that the maximum finds the first.
    let mut first = match own {
        SWT_ERROR_MPI => return outcome,
        SWT_OK | ON_ANOTHER_RANK => [0],
        status => [!(ranks.rank() as u64) << 32 | u64::from(status as u32)],
    };
    ranks.maximum(&mut first)?;
    let rank = !first[0] >> 32;
    let status = first[0] as swt_status;
    match status {
        SWT_OK => Ok(()),
        _ if status == own => outcome,
        _ => Err(refusal!(
            status,
            "the call was refused on rank {rank}, whose last message says why"
        )),
    }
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
            // A failed build drops its communicator, so the status travels on a second.
            let own = Mpi::from_fortran(comm)?;
            let spare = Mpi::from_fortran(comm)?;
            let arguments = call.options(options).and_then(|o| Ok((o, call.result(plan)?)));
            let mut created: *mut swt_mpi_sht = ptr::null_mut();
            let built = or_withdraw(&own, arguments).and_then(|(wanted, place)| {
                let part = wanted
                    .build(call.host(), |o, progress| RankPlan::with_progress(o, own, progress))?;
                call.adopt_plan(&mut created, || Ok(part)).map(|()| place)
            });
            let status = built.as_ref().map(drop).map_err(|&refusal| refusal);
            if let Err(refusal) = agree_on_status(&spare, status) {
                return call.destroy_plan(created).and(Err(refusal));
            }
            built?.write(created);
            Ok(())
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
    unsafe {
        enter(|call| {
            let ranks = call.plan(plan)?.communicator();
            let is_usable = cause > SWT_OK && cause != SWT_ERROR_MPI;
            let refusal = match is_usable {
                true => Refusal::already_described(cause),
                false => refusal!(
                    SWT_ERROR_INVALID_ARGUMENT,
                    "`cause` is {cause}, but must be an error's status, and not SWT_ERROR_MPI"
                ),
            };
            agree_on_status(ranks, or_withdraw(ranks, Err(refusal)))
        })
    }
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
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            let count = plan.ring_numbers().count();
            let colatitudes = call.output(buffer!(colatitudes, colatitudes_len), count)?;
            let points = call.output(buffer!(points, points_len), count)?;
            let phi0 = call.output(buffer!(phi0, phi0_len), count)?;
            let weights = call.output(buffer!(weights, weights_len), count)?;
            for (j, ring) in plan.rings().enumerate() {
                colatitudes[j] = ring.colatitude;
                points[j] = ring.points as u32;
                phi0[j] = ring.phi0;
                weights[j] = ring.weight;
            }
            Ok(())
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
