//! New symbols from old ones.

use swallowtail::symbol::Symbol;
use swallowtail::{Complex, Result};

use super::swt_symbol;
use crate::boundary::{Call, enter};
use crate::refusal::Checked;
use crate::status::swt_status;

/// Hands the C caller the new symbol that an `operation` makes of `a`.
fn derive(
    call: &mut Call,
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
    operation: impl FnOnce(&Symbol) -> Result<Symbol>,
) -> Checked<()> {
    let a = call.plan(a)?;
    call.adopt_plan(result, || Ok(operation(a)?))
}

/// Makes the symbol of factor * A + shift * I, for complex numbers factor and shift.
///
/// - `a` (in): the symbol of A.
/// - `factor_re`, `factor_im`: the real and imaginary parts of the factor.
/// - `shift_re`, `shift_im`: the real and imaginary parts of the shift.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_affine(
    a: *const swt_symbol,
    factor_re: f64,
    factor_im: f64,
    shift_re: f64,
    shift_im: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let factor = Complex::new(factor_re, factor_im);
    let shift = Complex::new(shift_re, shift_im);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, |a| a.affine(factor, shift))) }
}

/// Makes the symbol of a weighted sum of two operators. It has the lesser band and the greater
/// tolerance.
///
/// - `a`, `b` (in): the symbols of the two.
/// - `a_re`, `a_im`: the real and imaginary parts of the weight of `a`.
/// - `b_re`, `b_im`: the real and imaginary parts of the weight of `b`.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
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

/// Makes in `result` the symbol of A B, in which B acts first, from their symbols `a` and `b`. It
/// has the lesser band and the greater tolerance.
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

/// Makes in `result` the symbol of the adjoint of the operator whose symbol is `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_adjoint(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::adjoint)) }
}

/// Makes in `result` the symbol of the inverse of the operator whose symbol is `a`. After
/// `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_inverse(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::inverse)) }
}

/// Makes in `result` the symbol of the principal square root of the operator whose symbol is `a`.
/// That must be elliptic, with its values within 135 degrees of the positive axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_sqrt(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::sqrt)) }
}

/// Makes in `result` the symbol of the inverse square root of the operator whose symbol is `a`,
/// under the conditions of `swt_symbol_sqrt`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_inverse_sqrt(
    a: *const swt_symbol,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| derive(call, a, result, Symbol::inverse_sqrt)) }
}

/// Makes the symbol of exp(time * A), which is of order 0. It must decay, or the time must be
/// short.
///
/// - `a` (in): the symbol of A.
/// - `time_re`, `time_im`: the real and imaginary parts of the time.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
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
