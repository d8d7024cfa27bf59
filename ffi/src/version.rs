//! The library's version.

use core::ffi::c_char;

/// Returns the version of the linked library, as "major.minor.patch". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn swt_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
