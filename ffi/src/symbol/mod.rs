//! Discrete symbol calculus: a symbol's life, and what it tells of itself.

mod calculus;
mod operator;
mod sources;

use core::ffi::c_int;

use swallowtail::symbol::{self, Symbol, SymbolSummary};

use crate::boundary::{Family, enter};
use crate::status::swt_status;
use crate::types::swt_c64;

/// The largest `band` of a symbol.
pub const SWT_SYMBOL_MAX_BAND: usize = 1048576;
const _: () = assert!(SWT_SYMBOL_MAX_BAND == symbol::MAX_BAND);

/// The symbol a(x, xi) of a pseudodifferential operator on the periodic unit interval or square.
/// Each function that gives one makes a new one, to be freed with `swt_symbol_destroy`.
pub struct swt_symbol;

impl Family for swt_symbol {
    type Plan = Symbol;

    const TAG: [u8; 4] = *b"symb";
}

/// The order, the sizes and the accuracy of a symbol a(x, xi).
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_symbol_info {
    /// The axes of the point x and of the frequency xi: 1 or 2.
    pub dim: usize,
    /// The highest frequency along an axis.
    pub band: usize,
    /// The most Fourier modes in x at any frequency.
    pub modes: usize,
    /// The number of frequencies at which the symbol was computed. The others are interpolated.
    pub samples: usize,
    /// The bytes that the symbol stores.
    pub stored_bytes: usize,
    /// The symbol grows like |xi| to this power.
    pub order: f64,
    /// The relative error that each operation on the symbol may add.
    pub tolerance: f64,
    /// The relative error of interpolation, measured at the frequencies where the symbol was
    /// computed.
    pub measured_error: f64,
}

/// Where in the complex plane the values of a symbol lie, as far as samples show.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_ellipticity {
    /// The greatest angle of a value from the positive axis, in radians.
    pub angle: f64,
    /// A multiple of the identity whose addition gives an inverse and a square root; 0 if none does.
    pub shift: f64,
    /// 1 if the values keep within one half plane, and at each |xi| within a factor of 1000; else
    /// 0.
    pub is_elliptic: c_int,
    /// Reserved for later versions; always 0.
    pub reserved: c_int,
}

/// Frees a `symbol`. Does nothing for null. Symbols and operators that were made from it stay
/// valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_destroy(symbol: *mut swt_symbol) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(symbol)) }
}

/// Fills `summary` with the order, the sizes and the error of a `symbol`. Pass `sizeof *summary` as
/// `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_summary(
    symbol: *const swt_symbol,
    summary: *mut swt_symbol_info,
    size: usize,
) -> swt_status {
    let translate = |found: SymbolSummary| swt_symbol_info {
        dim: found.dim,
        band: found.band,
        modes: found.modes,
        samples: found.samples,
        stored_bytes: found.stored_bytes,
        order: found.order,
        tolerance: found.tolerance,
        measured_error: found.measured_error,
    };
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = call.plan(symbol)?.summary();
            call.answer_sized(summary, size, translate(found))
        })
    }
}

/// Tells in `found` whether a `symbol` can be inverted, and what shift would mend it. Pass
/// `sizeof *found` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_ellipticity(
    symbol: *const swt_symbol,
    found: *mut swt_ellipticity,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let own = call.plan(symbol)?.ellipticity()?;
            let shift = own.shift.unwrap_or_default();
            let is_elliptic = own.is_elliptic.into();
            let own = swt_ellipticity { angle: own.angle, shift, is_elliptic, reserved: 0 };
            call.answer_sized(found, size, own)
        })
    }
}

/// Evaluates a `symbol` at one point and one frequency. With one axis, `x2` and `xi2` are not used.
///
/// - `x1`, `x2`: the point, in the periodic unit interval or square.
/// - `xi1`, `xi2`: the frequency, within the band.
/// - `value` (out): a(x, xi).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_value(
    symbol: *const swt_symbol,
    x1: f64,
    x2: f64,
    xi1: c_int,
    xi2: c_int,
    value: *mut swt_c64,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let symbol = call.plan(symbol)?;
            let dim = symbol.summary().dim;
            let found = symbol.value(&[x1, x2][..dim], &[xi1, xi2][..dim])?;
            call.answer(value, swt_c64 { re: found.re, im: found.im })
        })
    }
}

/// The extents of a grid whose `ny` is 0 if it has one axis.
fn extents(both: &[usize; 2]) -> &[usize] {
    &both[..if both[1] == 0 { 1 } else { 2 }]
}
