//! Fortran's arguments. Only a caller can make these types, and it vouches for what they point to,
//! which is why their methods are safe.
//!
//! Old programs pass one variable twice, and misalign others in `COMMON`, so scalars are copied.

use core::ffi::c_void;
use core::slice;
use std::vec::Vec;

use crate::refusal::{Checked, Refusal, out_of_memory, refusal, require};
use crate::status::{
    SWT_ERROR_INVALID_ARGUMENT, SWT_ERROR_SIZE_OVERFLOW, SWT_ERROR_UNKNOWN_ENUM, SWT_OK, swt_status,
};

/// The `status` of a C function as a result. The function has already set the message.
pub fn check(status: swt_status) -> Checked<()> {
    if status == SWT_OK { Ok(()) } else { Err(Refusal::already_described(status)) }
}

/// The bytes in each of a call's integers, other than its handle.
#[derive(Clone, Copy)]
#[repr(C)]
pub enum Width {
    Four,
    Eight,
}

/// What a subroutine takes by reference.
pub trait Argument {
    /// # Safety
    ///
    /// `pointer` is the caller's argument of this type, and the result does not outlive the call.
    unsafe fn new(name: &'static str, pointer: *mut c_void, width: Width) -> Self;
}

/// One number that Fortran passes by reference, at any alignment.
pub struct Scalar<T> {
    name: &'static str,
    pointer: *mut T,
}

impl<T> Argument for Scalar<T> {
    unsafe fn new(name: &'static str, pointer: *mut c_void, _: Width) -> Self {
        Self { name, pointer: pointer.cast() }
    }
}

impl<T> Scalar<T> {
    pub fn get(&self) -> T {
        // SAFETY: the caller's variable or constant.
        unsafe { self.pointer.read_unaligned() }
    }

    pub fn set(&self, value: T) {
        // SAFETY: the caller's variable.
        unsafe { self.pointer.write_unaligned(value) }
    }
}

/// `INTEGER*4` or `INTEGER*8`, as the subroutine's name says.
pub enum Integer {
    Four(Scalar<i32>),
    Eight(Scalar<i64>),
}

impl Argument for Integer {
    unsafe fn new(name: &'static str, pointer: *mut c_void, width: Width) -> Self {
        match width {
            Width::Four => Self::Four(Scalar { name, pointer: pointer.cast() }),
            Width::Eight => Self::Eight(Scalar { name, pointer: pointer.cast() }),
        }
    }
}

impl Integer {
    fn name(&self) -> &'static str {
        let (Self::Four(Scalar { name, .. }) | Self::Eight(Scalar { name, .. })) = self;
        name
    }

    pub fn get(&self) -> i64 {
        match self {
            Self::Four(scalar) => scalar.get().into(),
            Self::Eight(scalar) => scalar.get(),
        }
    }

    pub fn set(&self, value: i32) {
        match self {
            Self::Four(scalar) => scalar.set(value),
            Self::Eight(scalar) => scalar.set(value.into()),
        }
    }

    /// The value as a count, which must not be negative.
    pub fn count(&self) -> Checked<usize> {
        let (name, value) = (self.name(), self.get());
        require!(
            value >= 0,
            SWT_ERROR_INVALID_ARGUMENT,
            "`{name}` is {value}, but must not be negative"
        )?;
        usize::try_from(value)
            .map_err(|_| refusal!(SWT_ERROR_SIZE_OVERFLOW, "`{name}` is {value}, past a size_t"))
    }

    /// The value as one of C's enumerations or flags, which the C function checks further.
    pub fn choice(&self) -> Checked<i32> {
        let (name, value) = (self.name(), self.get());
        i32::try_from(value).map_err(|_| {
            refusal!(SWT_ERROR_UNKNOWN_ENUM, "`{name}` is {value}, which is none of its choices")
        })
    }
}

/// Writes all of the `counts` to their `places`, or none.
pub fn answer<const N: usize>(places: [Integer; N], counts: [usize; N]) -> Checked<()> {
    for (place, count) in places.iter().zip(counts) {
        let (fits, bytes) = match place {
            Integer::Four(_) => (i32::try_from(count).is_ok(), 4),
            Integer::Eight(_) => (i64::try_from(count).is_ok(), 8),
        };
        let name = place.name();
        require!(
            fits,
            SWT_ERROR_SIZE_OVERFLOW,
            "`{name}` would be {count}, past an INTEGER*{bytes}"
        )?;
    }
    for (place, count) in places.iter().zip(counts) {
        match place {
            Integer::Four(scalar) => scalar.set(count as i32),
            Integer::Eight(scalar) => scalar.set(count as i64),
        }
    }
    Ok(())
}

/// An array, of the type that the C function takes.
pub struct Array(*mut c_void);

impl Argument for Array {
    unsafe fn new(_: &'static str, pointer: *mut c_void, _: Width) -> Self {
        Self(pointer)
    }
}

impl Array {
    pub fn pointer<T>(&self) -> *mut T {
        self.0.cast()
    }

    /// The element at `index`, which the caller's counts must cover.
    pub fn at<T>(&self, index: usize) -> Scalar<T> {
        Scalar { name: "an element", pointer: self.pointer::<T>().wrapping_add(index) }
    }
}

/// `CHARACTER*(*)`, whose length the compiler passes after all other arguments.
#[repr(transparent)]
pub struct Text(*mut u8);

impl Argument for Text {
    unsafe fn new(_: &'static str, pointer: *mut c_void, _: Width) -> Self {
        Self(pointer.cast())
    }
}

impl Text {
    /// The text's length. Older compilers pass an `int`, and leave the rest of its register undefined.
    fn len(hidden_len: usize) -> usize {
        hidden_len as u32 as usize
    }

    /// A C string of the text without its trailing blanks.
    pub fn terminated(&self, hidden_len: usize) -> Checked<Vec<u8>> {
        let text = match Self::len(hidden_len) {
            0 => &[],
            // SAFETY: the caller's text has this length.
            len => unsafe { slice::from_raw_parts(self.0, len) },
        };
        let len = text.iter().rposition(|&letter| letter != b' ').map_or(0, |last| last + 1);
        let mut string = Vec::new();
        string.try_reserve_exact(len + 1).map_err(|_| out_of_memory(len + 1))?;
        string.extend(text[..len].iter().chain(&[0]));
        Ok(string)
    }

    /// Assigns `text` as Fortran does: cut short, or padded with blanks.
    pub fn set(&self, hidden_len: usize, text: &[u8]) {
        for i in 0..Self::len(hidden_len) {
            // SAFETY: the caller's variable has this length.
            unsafe { self.0.add(i).write(text.get(i).copied().unwrap_or(b' ')) }
        }
    }
}
