//! What a saved plan leaves to the program that opens it.

use core::ffi::c_int;

use swallowtail::OpenOptions;

use crate::boundary::{Call, Options, enter};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;

/// How to run a saved plan. Call `swt_open_options_init`, then set whatever differs. A null pointer
/// to these options means the defaults.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_open_options {
    /// The bytes of this struct, as `swt_open_options_init` sets them.
    pub struct_size: usize,
    /// Threads that a spherical harmonic transform or a butterfly's product uses. The default is 1.
    pub threads: usize,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers only, the size first, and `reserved` in place of padding.
unsafe impl Options for swt_open_options {
    type Rust = OpenOptions;

    fn defaults() -> Self {
        Self { struct_size: size_of::<Self>(), threads: 1, simd: SWT_SIMD_AUTO, reserved: 0 }
    }

    fn translate(self) -> Checked<OpenOptions> {
        require_unreserved(self.reserved == 0)?;
        let mut options = OpenOptions::default();
        options.threads = self.threads.max(1);
        options.simd = simd::level(self.simd)?;
        Ok(options)
    }
}

pub(crate) fn read(call: &mut Call, options: *const swt_open_options) -> Checked<OpenOptions> {
    if options.is_null() { Ok(OpenOptions::default()) } else { call.options(options) }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_open_options_init(
    options: *mut swt_open_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}
