//! Everything that makes a C caller's arguments safe to use, written once for all families.

mod buffer;
mod call;
#[cfg(feature = "waves")]
mod extents;
mod modes;
mod options;
mod panics;
#[cfg(feature = "std")]
mod path;
mod plan;

pub(crate) use buffer::{Buffer, Buffers, In, Name, Out, buffer, buffers};
pub(crate) use call::{Call, Element, enter, total};
#[cfg(feature = "waves")]
pub(crate) use extents::Extents;
pub(crate) use modes::Modes;
#[cfg(feature = "std")]
pub(crate) use modes::with_default_modes;
pub(crate) use options::{Options, nonzero};
pub(crate) use plan::{Family, Plan, fits_emitted_memory, memory_bytes};
