//! What the code assumes of the processor that it is compiled for.

/// Whether this is a microcontroller: flash and memory are scarce, there are neither vectors nor
/// caches, and f64 may be emulated. Code that tests this is compiled, and so checked, everywhere.
#[doc(hidden)]
pub const MICROCONTROLLER: bool = cfg!(all(target_os = "none", not(target_pointer_width = "64")));

/// The kind of processor that tables are made for. A computer also makes a microcontroller's, bit
/// for bit, to put them in an image. On a microcontroller this is empty, and so a constant.
#[derive(Clone, Copy)]
pub(crate) struct Processor([bool; !MICROCONTROLLER as usize]);

impl Processor {
    /// The one that this code runs on.
    pub const THIS: Self = Self([false; _]);
    pub const MICROCONTROLLER: Self = Self([true; _]);

    #[inline(always)]
    pub const fn is_microcontroller(self) -> bool {
        !matches!(self.0.as_slice(), [false])
    }
}

/// The bytes in a cache line. Every array in scratch or in a plan's tables starts on one, which also
/// aligns it for the widest vector.
pub(crate) const LINE: usize = 64;

/// The type `Small` on a microcontroller, and `Full` elsewhere. Both are compiled everywhere, but
/// only one is ever linked.
pub(crate) type ByTarget<Small, Full> = <Target<MICROCONTROLLER> as Choose<Small, Full>>::Chosen;

/// The target, as a type.
pub(crate) struct Target<const IS_MICROCONTROLLER: bool>;

/// Picks one of two types; see [`ByTarget`].
pub(crate) trait Choose<Small, Full> {
    type Chosen;
}

impl<Small, Full> Choose<Small, Full> for Target<true> {
    type Chosen = Small;
}

impl<Small, Full> Choose<Small, Full> for Target<false> {
    type Chosen = Full;
}
