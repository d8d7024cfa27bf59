//! Instruction sets.

use core::ffi::{CStr, c_char, c_int};

use swallowtail::SimdLevel;

use crate::refusal::{Checked, unknown_constant};

/// An instruction set: one of `SWT_SIMD_*`.
pub type swt_simd = c_int;

/// The widest instruction set that the processor has.
pub const SWT_SIMD_AUTO: swt_simd = 0;
/// No vector instructions; runs anywhere.
pub const SWT_SIMD_SCALAR: swt_simd = 1;
/// 128-bit vectors on AArch64.
pub const SWT_SIMD_NEON: swt_simd = 2;
/// 256-bit vectors with fused multiply-add on x86-64.
pub const SWT_SIMD_AVX2: swt_simd = 3;
/// 512-bit vectors on x86-64.
pub const SWT_SIMD_AVX512: swt_simd = 4;

const LEVELS: [(swt_simd, Option<SimdLevel>); 5] = [
    (SWT_SIMD_AUTO, None),
    (SWT_SIMD_SCALAR, Some(SimdLevel::Scalar)),
    (SWT_SIMD_NEON, Some(SimdLevel::Neon)),
    (SWT_SIMD_AVX2, Some(SimdLevel::Avx2)),
    (SWT_SIMD_AVX512, Some(SimdLevel::Avx512)),
];

/// The name of each row of [`LEVELS`]. They are kept apart from it because linking one C string
/// links them all, the status messages included.
const NAMES: [&CStr; LEVELS.len()] = [c"auto", c"scalar", c"NEON", c"AVX2", c"AVX-512"];

/// The level that `code` forces, if any.
pub(crate) fn level(code: swt_simd) -> Checked<Option<SimdLevel>> {
    let row = LEVELS.iter().find(|row| row.0 == code);
    row.map(|row| row.1).ok_or_else(|| unknown_constant("simd", code, "SWT_SIMD_*"))
}

pub(crate) fn code(level: SimdLevel) -> swt_simd {
    LEVELS.iter().find(|row| row.1 == Some(level)).map_or(SWT_SIMD_AUTO, |row| row.0)
}

/// Returns the widest instruction set that this processor has, which plans use by default.
#[unsafe(no_mangle)]
pub extern "C" fn swt_simd_best() -> swt_simd {
    code(SimdLevel::best())
}

/// Returns 1 if a plan can use the instruction set `simd` on this processor, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn swt_simd_available(simd: swt_simd) -> c_int {
    (simd == SWT_SIMD_AUTO || SimdLevel::available().any(|level| code(level) == simd)).into()
}

/// Returns the name of the instruction set `simd`, or "unknown". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn swt_simd_name(simd: swt_simd) -> *const c_char {
    LEVELS.iter().position(|row| row.0 == simd).map_or(c"unknown", |row| NAMES[row]).as_ptr()
}
