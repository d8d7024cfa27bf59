//! File names from C.

use core::ffi::{CStr, c_char};
use std::path::Path;

use super::buffer::{Name, buffer};
use super::call::{Access, Call, check_pointer};
use crate::refusal::Checked;

impl Call {
    /// The path that ends at the first NUL: any bytes on Unix, and UTF-8 elsewhere.
    pub fn path<'a>(&mut self, path: *const c_char) -> Checked<&'a Path> {
        check_pointer(Name::new("path"), path)?;
        // SAFETY: a string, by the contract of `enter`.
        let text = unsafe { CStr::from_ptr(path) };
        let len = text.count_bytes() + 1;
        self.claim(buffer!(path, len), len, Access::Read)?;
        #[cfg(unix)]
        let name: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(text.to_bytes());
        #[cfg(not(unix))]
        let name = text.to_str().or(Err(swallowtail::Error::InvalidArgument("a path is UTF-8")))?;
        Ok(Path::new(name))
    }
}
