//! Refusing a call: its status, and on a hosted system the text that says what to change.

use core::ffi::{CStr, c_char, c_int};
use core::fmt;

use swallowtail::Error;

use crate::status::{
    self, SWT_ERROR_NULL_POINTER, SWT_ERROR_UNKNOWN_ENUM, SWT_ERROR_UNKNOWN_OPTION,
    SWT_ERROR_WRONG_PLAN, swt_status,
};

/// Any status but `SWT_OK`. Making one sets the thread's last message, so make it only to return it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Refusal(swt_status);

/// A value whose arguments passed their checks.
pub(crate) type Checked<T> = Result<T, Refusal>;

/// The [`Refusal`] with a status and a format string, which is compiled only with `std`.
macro_rules! refusal {
    ($status:expr, $($text:tt)+) => {{
        if cfg!(feature = "std") {
            $crate::refusal::set_message(format_args!($($text)+));
        }
        $crate::refusal::Refusal::already_described($status)
    }};
}
pub(crate) use refusal;

/// Gives that [`refusal`] unless a condition holds.
macro_rules! require {
    ($holds:expr, $status:expr, $($text:tt)+) => {
        match $holds {
            true => Ok(()),
            false => Err($crate::refusal::refusal!($status, $($text)+)),
        }
    };
}
pub(crate) use require;

impl Refusal {
    /// For a `status` whose message has been set, as by another exported function.
    pub fn already_described(status: swt_status) -> Self {
        Self(status)
    }

    pub fn status(self) -> swt_status {
        self.0
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        refusal!(status::of(error), "{error:#}")
    }
}

/// The refusal of a call that reads or writes the file at `path`.
#[cfg(feature = "std")]
pub(crate) fn file_refusal(path: &std::path::Path, error: Error) -> Refusal {
    let status = status::of(error);
    let path = path.display();
    match error {
        // The system's own text would be allocated, which may abort.
        Error::File { kind, code: Some(code), .. } => {
            refusal!(status, "{path}: {kind} (errno {code})")
        }
        _ => refusal!(status, "{path}: {error:#}"),
    }
}

/// The refusal of an argument whose `value` is none of the `constants` of its type.
#[inline(always)]
pub(crate) fn unknown_constant(name: &str, value: c_int, constants: &str) -> Refusal {
    refusal!(SWT_ERROR_UNKNOWN_ENUM, "`{name}` is {value}, but must be one of {constants}")
}

/// Refuses options whose member `reserved` is in use, as a newer header would have it.
#[inline(always)]
pub(crate) fn require_unreserved(is_zero: bool) -> Checked<()> {
    require!(
        is_zero,
        SWT_ERROR_UNKNOWN_OPTION,
        "a reserved member of the options is set: leave it 0, or link a newer library"
    )
}

/// The refusal of a function for another type of data than its plan's.
#[inline(always)]
pub(crate) fn wrong_data_type() -> Refusal {
    refusal!(
        SWT_ERROR_WRONG_PLAN,
        "`plan` was made for another data type than this function's: call the function whose name \
         ends in the plan's type (f64, f32, c64 or c32)"
    )
}

/// The refusal of a callback that is null.
#[inline(always)]
pub(crate) fn null_function(name: &str) -> Refusal {
    refusal!(SWT_ERROR_NULL_POINTER, "`{name}` is null, but must be a function")
}

#[cfg(feature = "std")]
pub(crate) fn out_of_memory(bytes: usize) -> Refusal {
    refusal!(status::SWT_ERROR_OUT_OF_MEMORY, "out of memory; the system refused {bytes} bytes")
}

#[cfg(not(feature = "std"))]
pub(crate) fn set_message(_: fmt::Arguments) {}

#[cfg(feature = "std")]
pub(crate) use message::{last_message, set_message};

#[cfg(feature = "std")]
mod message {
    use core::cell::Cell;

    use super::fmt;

    pub type Message = swallowtail::ShortText<512>;

    // Without a destructor, a thread-local allocates nothing and does not hinder `dlclose`.
    std::thread_local!(pub static LAST: Cell<Message> = const { Cell::new(Message::EMPTY) });

    #[cold]
    #[inline(never)]
    pub fn set_message(text: fmt::Arguments) {
        LAST.set(Message::new(text));
    }

    pub fn last_message() -> Message {
        LAST.get()
    }
}

/// Returns the full text of this thread's last refusal: the argument, its value and what would
/// work, or what went wrong inside. It is empty before the first, and a call that succeeds leaves
/// it alone. The pointer lasts as long as the thread, and the next refusal overwrites the text.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub extern "C" fn swt_last_error_message() -> *const c_char {
    // SAFETY: only this thread uses its message, and it is not setting one now.
    message::LAST.with(|last| unsafe { (*last.as_ptr()).as_str().as_ptr().cast() })
}

/// Replaces what `swt_last_error_message` gives on this thread, for a binding that makes checks of
/// its own, as the Fortran module does. A library without a heap keeps no text, and ignores the
/// call.
///
/// - `text` (in): UTF-8 that ends in a NUL, of which up to 511 bytes are copied; or null, to clear
///   the message.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_set_last_error_message(text: *const c_char) {
    if !cfg!(feature = "std") {
        return;
    }
    // SAFETY: a string, by the crate's contract.
    let text = if text.is_null() { c"" } else { unsafe { CStr::from_ptr(text) } };
    let valid = text.to_bytes().utf8_chunks().next().map_or("", |chunk| chunk.valid());
    set_message(format_args!("{valid}"));
}
