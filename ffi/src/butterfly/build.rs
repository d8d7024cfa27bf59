//! Compressing a matrix that the caller's functions describe.

use core::ffi::c_void;

use swallowtail::butterfly::Butterfly;

use super::any::Entry;
use super::options::{self, swt_butterfly_options};
use super::swt_butterfly;
use crate::boundary::{Call, Element, enter};
use crate::callbacks::{
    Fill, Product, swt_fill_c32, swt_fill_c64, swt_fill_f32, swt_fill_f64, swt_product_c32,
    swt_product_c64, swt_product_f32, swt_product_f64,
};
use crate::refusal::Checked;
use crate::status::swt_status;

fn from_entries<E: Element<Rust: Entry>>(
    call: &mut Call,
    (rows, cols): (usize, usize),
    fill: Fill<E>,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> Checked<()> {
    let fill = call.fill(fill, user)?;
    let wanted = options::read(call, options, (rows, cols))?;
    call.build_plan(plan, &wanted, |options, progress| {
        Butterfly::from_entries(rows, cols, &fill, options, progress).map(Entry::wrap)
    })
}

fn from_products<E: Element<Rust: Entry>>(
    call: &mut Call,
    (rows, cols): (usize, usize),
    (apply, adjoint): (Product<E>, Product<E>),
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> Checked<()> {
    let mut apply = call.product(apply, user)?;
    let mut adjoint = call.product(adjoint, user)?;
    let wanted = options::read(call, options, (rows, cols))?;
    call.build_plan(plan, &wanted, |options, progress| {
        Butterfly::from_products(rows, cols, &mut apply, &mut adjoint, options, progress)
            .map(Entry::wrap)
    })
}

/// Compresses a matrix from its entries.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `fill`: writes blocks of entries, during this call only.
/// - `user`: passed to `fill`.
/// - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_entries_f64(
    rows: usize,
    cols: usize,
    fill: swt_fill_f64,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_entries(call, (rows, cols), fill, user, options, plan)) }
}

/// Compresses a matrix from its entries, in single precision. The arguments are those of
/// `swt_butterfly_from_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_entries_f32(
    rows: usize,
    cols: usize,
    fill: swt_fill_f32,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_entries(call, (rows, cols), fill, user, options, plan)) }
}

/// Compresses a matrix from its entries, in complex double precision. The arguments are those of
/// `swt_butterfly_from_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_entries_c64(
    rows: usize,
    cols: usize,
    fill: swt_fill_c64,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_entries(call, (rows, cols), fill, user, options, plan)) }
}

/// Compresses a matrix from its entries, in complex single precision. The arguments are those of
/// `swt_butterfly_from_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_entries_c32(
    rows: usize,
    cols: usize,
    fill: swt_fill_c32,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_entries(call, (rows, cols), fill, user, options, plan)) }
}

/// Compresses a matrix that is known only by its products.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `apply`: multiplies by the matrix, during this call only.
/// - `apply_adjoint`: multiplies by its conjugate transpose, during this call only.
/// - `user`: passed to both functions.
/// - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_products_f64(
    rows: usize,
    cols: usize,
    apply: swt_product_f64,
    apply_adjoint: swt_product_f64,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_products(call, (rows, cols), (apply, apply_adjoint), user, options, plan))
    }
}

/// Compresses a matrix that is known only by its products, in single precision. The arguments are
/// those of `swt_butterfly_from_products_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_products_f32(
    rows: usize,
    cols: usize,
    apply: swt_product_f32,
    apply_adjoint: swt_product_f32,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_products(call, (rows, cols), (apply, apply_adjoint), user, options, plan))
    }
}

/// Compresses a matrix that is known only by its products, in complex double precision. The
/// arguments are those of `swt_butterfly_from_products_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_products_c64(
    rows: usize,
    cols: usize,
    apply: swt_product_c64,
    apply_adjoint: swt_product_c64,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_products(call, (rows, cols), (apply, apply_adjoint), user, options, plan))
    }
}

/// Compresses a matrix that is known only by its products, in complex single precision. The
/// arguments are those of `swt_butterfly_from_products_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_from_products_c32(
    rows: usize,
    cols: usize,
    apply: swt_product_c32,
    apply_adjoint: swt_product_c32,
    user: *mut c_void,
    options: *const swt_butterfly_options,
    plan: *mut *mut swt_butterfly,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_products(call, (rows, cols), (apply, apply_adjoint), user, options, plan))
    }
}
