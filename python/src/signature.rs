//! The types in which `functions.rs` declares the C library. Each says how Python supplies it.

use std::ffi::{c_char, c_int, c_void};

/// What stands in Python for a parameter of C.
#[derive(Clone, Copy)]
pub enum Kind {
    Size,
    Int,
    Double,
    /// An integer that stands for a plan, a callback or its `user`; or `None`.
    Address,
    /// Bytes, which C takes as text.
    Path,
    /// A NumPy array or `None`, for a pointer to elements of so many bytes.
    Array {
        element_bytes: usize,
        is_written: bool,
    },
    /// A struct of ctypes, an array of them, or `None`.
    Struct,
    /// Nothing: it is the number of elements in the last array.
    Length,
    /// Nothing: it is the bytes of the last struct.
    SizeOf,
    /// Nothing: it points to a value that is returned.
    Answer(Answered),
}

/// The type of a value that Python gets back.
#[derive(Clone, Copy)]
pub enum Answered {
    Size,
    Int,
    Double,
    Address,
    Text,
    /// Raised, unless it is 0.
    Status,
}

/// Any argument or result.
#[derive(Clone, Copy)]
#[repr(C)]
pub union Word {
    pub size: usize,
    pub int: c_int,
    pub double: f64,
    pub pointer: *mut c_void,
    pub zero: u64,
}

impl Word {
    pub const ZERO: Self = Self { zero: 0 };

    /// Holds `value` in its first bytes, where the union's member of that type lies.
    pub fn of<T: Copy>(value: T) -> Self {
        const { assert!(size_of::<T>() <= size_of::<Self>()) };
        let mut word = Self::ZERO;
        // SAFETY: the value fits.
        unsafe { (&raw mut word).cast::<T>().write_unaligned(value) };
        word
    }
}

/// A type of C, and the [`Kind`] or [`Answered`] that goes with it.
pub trait Described<K>: Copy {
    const AS: K;
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Input<T>(*const T);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Output<T>(*mut T);

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Answer<T>(*mut T);

impl<T: Copy> Described<Kind> for Input<T> {
    const AS: Kind = Kind::Array { element_bytes: size_of::<T>(), is_written: false };
}

impl<T: Copy> Described<Kind> for Output<T> {
    const AS: Kind = Kind::Array { element_bytes: size_of::<T>(), is_written: true };
}

impl<T: Described<Answered>> Described<Kind> for Answer<T> {
    const AS: Kind = Kind::Answer(T::AS);
}

/// Defines each name as another for a type of C, with the variants of that name in the listed enums.
macro_rules! named {
    ($($name:ident($c:ty): $($described:ident),+;)+) => {$(
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name($c);

        $(impl Described<$described> for $name {
            const AS: $described = $described::$name;
        })+
    )+};
}

named! {
    Size(usize): Kind, Answered;
    Int(c_int): Kind, Answered;
    Double(f64): Kind, Answered;
    Address(*mut c_void): Kind, Answered;
    Path(*const c_char): Kind;
    Struct(*mut c_void): Kind;
    Length(usize): Kind;
    SizeOf(usize): Kind;
    Text(*const c_char): Answered;
    Status(c_int): Answered;
}

/// The most parameters of any function.
pub const MOST_PARAMETERS: usize = 20;

/// A function of the C library.
pub struct Function {
    /// With its prefix, and a NUL at the end.
    pub name: &'static str,
    pub parameters: &'static [Kind],
    pub result: Answered,
    /// Calls it with a word of the right type for each parameter.
    pub invoke: unsafe fn(&[Word; MOST_PARAMETERS]) -> Word,
}

/// Declares C functions, and lists them in `FUNCTIONS`.
macro_rules! functions {
    ($($name:ident($($index:tt: $parameter:ty),*) -> $result:ty;)+) => {
        unsafe extern "C" {
            $(fn $name($(_: $parameter),*) -> $result;)+
        }

        pub static FUNCTIONS: &[Function] = &[$(Function {
            name: concat!(stringify!($name), "\0"),
            parameters: &[$(<$parameter as Described<Kind>>::AS),*],
            result: <$result as Described<Answered>>::AS,
            // SAFETY: the caller of `invoke` has filled each word as its kind says.
            invoke: |_words| Word::of(unsafe {
                $name($((&raw const _words[$index]).cast::<$parameter>().read()),*)
            }),
        }),+];
    };
}
pub(crate) use functions;
