//! New symbols from old ones.

use swallowtail::symbol::Symbol;
use swallowtail::{Complex, Result};

use super::swt_symbol;
use crate::boundary::{Call, enter};
use crate::refusal::Checked;
use crate::status::swt_status;

fn derive(
    call: &mut Call,
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
    operation: impl FnOnce(&Symbol) -> Result<Symbol>,
) -> Checked<()> {
    let a = call.plan(a)?;
    call.adopt_plan(result, || Ok(operation(a)?))
}

/// A complex factor times A, plus a complex shift times the identity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_affine(
    a: *const swt_symbol,
    factor_re: f64,
    factor_im: f64,
    shift_re: f64,
    shift_im: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let (factor, shift) = (Complex::new(factor_re, factor_im), Complex::new(shift_re, shift_im));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, |a| a.affine(factor, shift))) }
}

/// A and B, each times a complex factor. The sum has the lesser band and the greater tolerance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_sum(
    a: *const swt_symbol,
    a_re: f64,
    a_im: f64,
    b: *const swt_symbol,
    b_re: f64,
    b_im: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let (first, second) = (Complex::new(a_re, a_im), Complex::new(b_re, b_im));
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let b = call.plan(b)?;
            derive(call, a, result, |a| a.sum(first, b, second))
        })
    }
}

/// A B, in which B acts first. It has the lesser band and the greater tolerance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_product(
    a: *const swt_symbol,
    b: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let b = call.plan(b)?;
            derive(call, a, result, |a| a.product(b))
        })
    }
}

/// The adjoint of A.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_adjoint(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::adjoint)) }
}

/// The inverse of A. After `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_inverse(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::inverse)) }
}

/// The principal square root of A, which must be elliptic and within 135 degrees of positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_sqrt(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::sqrt)) }
}

/// The inverse of `swt_symbol_sqrt`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_inverse_sqrt(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::inverse_sqrt)) }
}

/// exp(time A) for a complex time, of order 0. It must decay, or the time must be short.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_exp(
    a: *const swt_symbol,
    time_re: f64,
    time_im: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, |a| a.exp(Complex::new(time_re, time_im)))) }
}
