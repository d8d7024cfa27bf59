//! Subroutines for FORTRAN 77, thin over the C functions of the same names.
//!
//! Every argument comes by reference, and the last is `IERR`. They are not in the header;
//! `docs/fortran.md` is their reference.

mod arguments;
mod fft;
mod handles;
mod radon;
mod sphere;
mod stored;
mod transform;

use core::ffi::CStr;

use self::arguments::Text;
use crate::refusal::last_message;
use crate::status::swt_status_message;

/// Describes `status` in `text`, cut short or padded with blanks.
#[unsafe(no_mangle)]
unsafe extern "C" fn swt_status_message_(status: *const i32, text: Text, hidden_len: usize) {
    // SAFETY: the caller's variable, and every message is a static string.
    let message = unsafe { CStr::from_ptr(swt_status_message(status.read_unaligned())) };
    text.set(hidden_len, message.to_bytes());
}

/// Puts the text of this thread's last refusal in `text`, cut short or padded with blanks.
#[unsafe(no_mangle)]
unsafe extern "C" fn swt_last_error_message_(text: Text, hidden_len: usize) {
    text.set(hidden_len, last_message().as_str().as_bytes());
}
