//! Stands in for the communicator in a build without MPI, so that one header serves both builds.

use core::ffi::c_int;

use swallowtail::sphere::{Communicator, Packet, Portions};
use swallowtail::{Error, Result};

/// A communicator that has no values, so that no distributed plan can exist.
pub(crate) enum Mpi {}

impl Mpi {
    pub unsafe fn from_fortran(_: c_int) -> Result<Self> {
        Err(Error::Unsupported("MPI, in a build without that feature"))
    }
}

impl Communicator for Mpi {
    fn rank(&self) -> usize {
        match *self {}
    }

    fn size(&self) -> usize {
        match *self {}
    }

    fn maximum(&self, _: &mut [u64]) -> Result<()> {
        match *self {}
    }

    fn all_to_all(&self, _: &[Packet], _: Portions, _: &mut [Packet], _: Portions) -> Result<()> {
        match *self {}
    }
}
