//! The library's own copy of a host's communicator.
//!
//! The `mpi` crate's safe calls ignore error codes and panic on bad input, so its raw ones are used.

use core::ffi::c_int;
use core::mem;

use mpi::environment::{is_finalized, is_initialized};
use mpi::ffi::{self, MPI_Comm, MPI_Datatype};
use swallowtail::sphere::{Communicator, Packet, Portions};
use swallowtail::{Error, Result};

/// A duplicate of a communicator, so that no message of the library's meets one of the host's.
///
/// Making and dropping it are collective. It keeps the host's error handler, and may outlive MPI.
#[derive(Debug)]
pub struct Mpi {
    raw: MPI_Comm,
    packet: MPI_Datatype,
    rank: c_int,
    size: c_int,
}

impl Mpi {
    /// Duplicates a communicator of the `mpi` crate.
    ///
    /// # Errors
    /// If MPI is not running, or this is an intercommunicator.
    pub fn new(communicator: &impl mpi::topology::Communicator) -> Result<Self> {
        require_running()?;
        // SAFETY: the borrow keeps it alive.
        unsafe { Self::from_raw(communicator.as_raw()) }
    }

    /// Duplicates the communicator of Fortran's integer `handle`, which `MPI_Comm_c2f` gives in C.
    ///
    /// # Safety
    /// If MPI is running, the handle is `MPI_COMM_NULL` or that of a live communicator.
    pub unsafe fn from_fortran(handle: c_int) -> Result<Self> {
        require_running()?;
        // SAFETY: MPI is running, and the caller vouches for the handle.
        unsafe { Self::from_raw(ffi::RSMPI_Comm_f2c(handle)) }
    }

    /// # Safety
    /// MPI is running, and `host` is null or alive.
    unsafe fn from_raw(host: MPI_Comm) -> Result<Self> {
        // SAFETY: the caller's promise. Handles are pointers or integers, so zero is a value, and
        // it is what Open MPI makes of an unknown Fortran handle.
        unsafe {
            if host == ffi::RSMPI_COMM_NULL || host == mem::zeroed() {
                return Err(Error::InvalidArgument("the communicator is null"));
            }
            let mut is_inter = 0;
            check(ffi::MPI_Comm_test_inter(host, &mut is_inter))?;
            if is_inter != 0 {
                return Err(Error::InvalidArgument("the communicator is an intercommunicator"));
            }
            let (raw, packet) = (ffi::RSMPI_COMM_NULL, ffi::RSMPI_DATATYPE_NULL);
            let (mut own, bytes) = (Self { raw, packet, rank: 0, size: 0 }, size_of::<Packet>());
            check(ffi::MPI_Comm_dup(host, &mut own.raw))?;
            check(ffi::MPI_Comm_rank(own.raw, &mut own.rank))?;
            check(ffi::MPI_Comm_size(own.raw, &mut own.size))?;
            check(ffi::MPI_Type_contiguous(bytes as c_int, ffi::RSMPI_UINT8_T, &mut own.packet))?;
            check(ffi::MPI_Type_commit(&mut own.packet))?;
            Ok(own)
        }
    }

    /// Whether there is a portion for each rank, and all lie within the `buffer`.
    fn fits(&self, Portions { starts, counts, .. }: Portions, buffer: &[Packet]) -> bool {
        let is_inside = |(&start, &count): (&i32, &i32)| {
            start >= 0 && count >= 0 && start as usize + count as usize <= buffer.len()
        };
        [starts.len(), counts.len()] == [self.size(); 2] && starts.iter().zip(counts).all(is_inside)
    }
}

impl Communicator for Mpi {
    fn rank(&self) -> usize {
        self.rank as usize
    }

    fn size(&self) -> usize {
        self.size as usize
    }

    fn maximum(&self, values: &mut [u64]) -> Result<()> {
        require_running()?;
        for values in values.chunks_mut(8) {
            // Signed numbers in the same order, so that nothing rests on an unsigned MPI_MAX.
            let (mut own, mut all, count) = ([0_i64; 8], [0_i64; 8], values.len() as c_int);
            own.iter_mut().zip(&*values).for_each(|(own, &value)| *own = value as i64 ^ i64::MIN);
            // SAFETY: MPI is running, and both arrays hold `count` numbers.
            check(unsafe {
                let (from, to) = (own.as_ptr().cast(), all.as_mut_ptr().cast());
                ffi::MPI_Allreduce(from, to, count, ffi::RSMPI_INT64_T, ffi::RSMPI_MAX, self.raw)
            })?;
            values.iter_mut().zip(all).for_each(|(value, all)| *value = (all ^ i64::MIN) as u64);
        }
        Ok(())
    }

    fn all_to_all(
        &self,
        send: &[Packet],
        sent: Portions,
        receive: &mut [Packet],
        received: Portions,
    ) -> Result<()> {
        require_running()?;
        if !self.fits(sent, send) || !self.fits(received, receive) {
            return Err(Error::InvalidArgument("each rank needs a portion within the buffer"));
        }
        // SAFETY: MPI is running, and every portion has been checked.
        check(unsafe {
            ffi::MPI_Alltoallv(
                send.as_ptr().cast(),
                sent.counts.as_ptr(),
                sent.starts.as_ptr(),
                self.packet,
                receive.as_mut_ptr().cast(),
                received.counts.as_ptr(),
                received.starts.as_ptr(),
                self.packet,
                self.raw,
            )
        })
    }
}

impl Drop for Mpi {
    fn drop(&mut self) {
        if require_running().is_err() {
            return;
        }
        // SAFETY: MPI is running, and a handle that is not null is ours.
        unsafe {
            if self.packet != ffi::RSMPI_DATATYPE_NULL {
                ffi::MPI_Type_free(&mut self.packet);
            }
            if self.raw != ffi::RSMPI_COMM_NULL {
                ffi::MPI_Comm_free(&mut self.raw);
            }
        }
    }
}

fn require_running() -> Result<()> {
    let is_running = is_initialized() && !is_finalized();
    is_running.then_some(()).ok_or(Error::Communication("MPI is not running"))
}

fn check(code: c_int) -> Result<()> {
    let succeeded = code == ffi::MPI_SUCCESS as c_int;
    succeeded.then_some(()).ok_or(Error::Communication("MPI reported an error"))
}
