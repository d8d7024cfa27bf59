//! Plans that MPI ranks share, and how all ranks come to one status.

/// cbindgen:ignore
#[cfg(not(feature = "mpi"))]
mod absent;
#[cfg(feature = "waves")]
mod helmholtz;
mod sphere;
mod transforms;

use core::ffi::c_int;
use core::ptr;

use swallowtail::sphere::{Communicator, DistributedSht};
#[cfg(feature = "mpi")]
use swallowtail_mpi::Mpi;

#[cfg(not(feature = "mpi"))]
use self::absent::Mpi;
use crate::boundary::{Call, Family};
use crate::refusal::{Checked, Refusal, refusal};
use crate::status::{
    ON_ANOTHER_RANK, SWT_ERROR_INVALID_ARGUMENT, SWT_ERROR_MPI, SWT_OK, swt_status,
};

/// Passes on the `arguments` of a collective call. If they were refused, the core will not be
/// called, so the other ranks are told here.
fn or_withdraw<T>(ranks: &Mpi, arguments: Checked<T>) -> Checked<T> {
    // Every family's calls start with the same agreement.
    arguments.inspect_err(|_| DistributedSht::withdraw(ranks))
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

/// Makes a `plan` on all ranks of `comm`, or on none. `build` checks its arguments, and then takes the
/// communicator for the core by calling its second argument, once.
///
/// # Safety
/// As `Mpi::from_fortran`.
unsafe fn create<F: Family>(
    call: &mut Call,
    comm: c_int,
    plan: *mut *mut F,
    build: impl FnOnce(&mut Call, &mut dyn FnMut() -> swallowtail::Result<Mpi>) -> Checked<F::Plan>,
) -> Checked<()> {
    // SAFETY: the caller's promise.
    let duplicate = || unsafe { Mpi::from_fortran(comm) };
    // A failed build drops its communicator, so the status travels on a second.
    let (spare, mut has_joined) = (duplicate()?, false);
    let mut created: *mut F = ptr::null_mut();
    let built = call.result(plan).and_then(|place| {
        let part = build(call, &mut || {
            has_joined = true;
            duplicate()
        })?;
        call.adopt_plan(&mut created, || Ok(part)).map(|()| place)
    });
    if !has_joined {
        DistributedSht::withdraw(&duplicate()?);
    }
    if let Err(refusal) =
        agree_on_status(&spare, built.as_ref().map(drop).map_err(|&refusal| refusal))
    {
        return call.destroy_plan(created).and(Err(refusal));
    }
    built?.write(created);
    Ok(())
}

/// Takes the place of a plan's next collective call, which then gives all `ranks` this `cause`.
fn withdraw(ranks: &Mpi, cause: swt_status) -> Checked<()> {
    let is_usable = cause > SWT_OK && cause != SWT_ERROR_MPI;
    let refusal = match is_usable {
        true => Refusal::already_described(cause),
        false => refusal!(
            SWT_ERROR_INVALID_ARGUMENT,
            "`cause` is {cause}, but must be an error's status, and not SWT_ERROR_MPI"
        ),
    };
    agree_on_status(ranks, or_withdraw(ranks, Err(refusal)))
}
