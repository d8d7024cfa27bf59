//! What a distributed plan needs of MPI, or of anything like it.

use crate::Result;

/// The unit of an exchange. It is large enough that 32 bits count 512 GiB.
pub type Packet = [u8; 256];

/// For each rank, the packets of a buffer that go to it or come from it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Portions<'a> {
    /// The first packet.
    pub starts: &'a [i32],
    /// How many there are.
    pub counts: &'a [i32],
}

/// A group of processes or threads, its *ranks*, which all make the same calls in the same order.
pub trait Communicator {
    /// This rank, counted from zero.
    fn rank(&self) -> usize;

    /// The number of ranks.
    fn size(&self) -> usize;

    /// Replaces each value by its largest over all ranks, as `MPI_Allreduce` does.
    fn maximum(&self, values: &mut [u64]) -> Result<()>;

    /// Sends each rank its portion of `send`, and puts what it sends into its portion of `receive`,
    /// as `MPI_Alltoallv` does.
    fn all_to_all(
        &self,
        send: &[Packet],
        sent: Portions,
        receive: &mut [Packet],
        received: Portions,
    ) -> Result<()>;
}

impl<C: Communicator + ?Sized> Communicator for &C {
    fn rank(&self) -> usize {
        C::rank(self)
    }

    fn size(&self) -> usize {
        C::size(self)
    }

    fn maximum(&self, values: &mut [u64]) -> Result<()> {
        C::maximum(self, values)
    }

    fn all_to_all(
        &self,
        send: &[Packet],
        sent: Portions,
        receive: &mut [Packet],
        received: Portions,
    ) -> Result<()> {
        C::all_to_all(self, send, sent, receive, received)
    }
}
