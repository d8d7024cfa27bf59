//! The texts of statuses and refusals, cut short or padded with blanks. These take no `IERR`.

use core::ffi::{CStr, c_void};

use super::arguments::{Argument, Integer, Text, Width};
use super::exports::export;
use crate::refusal::last_message;
use crate::status::{swt_status, swt_status_message};

unsafe fn status_message(status: *mut c_void, text: Text, hidden_len: usize, width: Width) {
    // SAFETY: the caller's variable.
    let status = unsafe { Integer::new("ierr", status, width) }.get();
    let status = status.try_into().unwrap_or(swt_status::MAX);
    // SAFETY: every message is a static string.
    text.set(hidden_len, unsafe { CStr::from_ptr(swt_status_message(status)) }.to_bytes());
}
export!(status_message(status: *mut c_void, text: Text, hidden_len: usize));

unsafe fn last_error_message(text: Text, hidden_len: usize, _: Width) {
    text.set(hidden_len, last_message().as_str().as_bytes());
}
export!(last_error_message(text: Text, hidden_len: usize));
