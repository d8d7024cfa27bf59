//! A sphere transform that several processes share.
//!
//! Each rank runs the Legendre stage on its own orders, and the Fourier stage on its own rings.
//! Between them the spectra are transposed by one all-to-all.

mod agreement;
mod call;
mod communicator;
mod local;
mod plan;
mod transposition;

#[cfg(feature = "waves")]
pub(crate) use self::agreement::agree;
pub use self::communicator::{Communicator, Packet, Portions};
pub use self::plan::DistributedSht;
