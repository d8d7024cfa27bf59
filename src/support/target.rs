//! What the code assumes of the processor that it is compiled for.

/// Whether this is a microcontroller: flash and memory are scarce, there are neither vectors nor
/// caches, and f64 may be emulated. Code that tests this is compiled, and so checked, everywhere.
#[doc(hidden)]
pub const MICROCONTROLLER: bool = cfg!(all(target_os = "none", not(target_pointer_width = "64")));

/// The bytes in a cache line. Every array in scratch or in a plan's tables starts on one, which also
/// aligns it for the widest vector.
pub(crate) const LINE: usize = 64;
