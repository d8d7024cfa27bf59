//! A C array with its length, and the name by which a refusal calls it.

use core::ffi::c_void;
use core::fmt;

/// An argument's name in the header. Without `std` it is empty, so that firmware holds no names.
#[derive(Clone, Copy, Default)]
pub(crate) struct Name(#[cfg(feature = "std")] &'static str);

impl Name {
    pub const OPTIONS: Self = Self::new("options");
    pub const PLAN: Self = Self::new("plan");
    /// A pointer through which the call answers with one number, struct or plan.
    pub const RESULT: Self = Self::new("");

    #[inline(always)]
    pub const fn new(_name: &'static str) -> Self {
        Self(
            #[cfg(feature = "std")]
            _name,
        )
    }
}

impl fmt::Display for Name {
    fn fmt(&self, _f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A member of an options struct comes as `given.speed`.
        #[cfg(feature = "std")]
        match self.0.rsplit('.').next().unwrap_or_default() {
            "" => _f.write_str("the pointer for a result")?,
            name => write!(_f, "`{name}`")?,
        }
        Ok(())
    }
}

/// A pointer `P`, and the elements that the caller says lie behind it. Nothing is checked yet.
#[derive(Clone, Copy)]
pub(crate) struct Buffer<P> {
    pub name: Name,
    pub pointer: P,
    pub len: usize,
}

/// An array that a call reads.
pub(crate) type In<E> = Buffer<*const E>;

/// An array that a call writes.
pub(crate) type Out<E> = Buffer<*mut E>;

impl<P> Buffer<P> {
    /// The buffer of a pointer that has no length beside it, and so stands for one value.
    pub(super) fn one(name: Name, pointer: P) -> Self {
        Self { name, pointer, len: 1 }
    }
}

impl<E> Out<E> {
    /// The same address and length, to be claimed as elements of type `T`.
    pub(super) fn cast<T>(self) -> In<T> {
        Buffer { name: self.name, pointer: self.pointer.cast_const().cast(), len: self.len }
    }
}

/// A transform's input, output and scratch.
pub(crate) type Buffers<I, O> = (In<I>, Out<O>, Out<c_void>);

/// The [`Buffer`] of a pointer and its length, named as the pointer is.
macro_rules! buffer {
    ($pointer:expr, $len:expr) => {
        $crate::boundary::Buffer {
            name: $crate::boundary::Name::new(stringify!($pointer)),
            pointer: $pointer,
            len: $len,
        }
    };
}
pub(crate) use buffer;

/// A tuple of buffers, such as [`Buffers`], from pointers that are each followed by their length.
macro_rules! buffers {
    ($($pointer:ident, $len:ident),+ $(,)?) => { ($($crate::boundary::buffer!($pointer, $len)),+) };
}
pub(crate) use buffers;
