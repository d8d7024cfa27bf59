//! The planner's reasons for its choices.

use core::ffi::c_int;

use swallowtail::sphere::{self, Kernel, OrderChoice};

use crate::boundary::{buffer, enter};
use crate::refusal::{Checked, refusal};
use crate::sphere::swt_sht_options;
use crate::status::{SWT_ERROR_INTERNAL, swt_status};

/// How the Legendre functions of one order are applied: one of `SWT_KERNEL_*`. Later versions may
/// add others.
pub type swt_kernel = c_int;

/// The Legendre functions are computed in registers by recurrence, anew for each field.
pub const SWT_KERNEL_RECURRENCE: swt_kernel = 0;
/// The Legendre functions are computed once for all fields, a panel of the matrix at a time.
pub const SWT_KERNEL_PANELS: swt_kernel = 1;
/// The Legendre functions are stored, compressed as a butterfly.
pub const SWT_KERNEL_BUTTERFLY: swt_kernel = 2;

/// What the planner chose for one order, and the estimates that it chose by.
///
/// Costs are for `batch` fields of doubles, in vector multiply-adds at the processor's peak rate.
/// Orders that share a matrix each bear an equal part of its cost and its bytes.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_order_choice {
    /// The order that this choice is for.
    pub m: u32,
    /// The cheapest kernel that the method and the budget allow.
    pub kernel: swt_kernel,
    /// The cost of `SWT_KERNEL_RECURRENCE`.
    pub recurrence_cost: f64,
    /// The cost of `SWT_KERNEL_PANELS`.
    pub panel_cost: f64,
    /// The cost of `SWT_KERNEL_BUTTERFLY`.
    pub butterfly_cost: f64,
    /// The bytes that this order's butterfly would take.
    pub butterfly_bytes: u64,
    /// The order whose Legendre functions the kernel applies: `m`, or a lower one.
    pub base_order: u32,
    /// How many orders share those functions; 1 if this order has its own.
    pub sharing_orders: u32,
}

fn translate((m, choice): (u32, OrderChoice)) -> Checked<swt_order_choice> {
    let OrderChoice { recurrence_cost, panel_cost, butterfly_cost, butterfly_bytes, .. } = choice;
    let kernel = match choice.kernel {
        Kernel::Recurrence => SWT_KERNEL_RECURRENCE,
        Kernel::Panels => SWT_KERNEL_PANELS,
        Kernel::Butterfly => SWT_KERNEL_BUTTERFLY,
        other => {
            return Err(refusal!(SWT_ERROR_INTERNAL, "internal error: {other:?} has no constant"));
        }
    };
    Ok(swt_order_choice {
        m,
        kernel,
        recurrence_cost,
        panel_cost,
        butterfly_cost,
        butterfly_bytes,
        base_order: choice.base_order as u32,
        sharing_orders: choice.sharing_orders as u32,
    })
}

/// Tells how a plan with these options would apply each order, without building it. Bytes are
/// estimates, so the real plan may store a few orders fewer to keep its budget.
///
/// - `choices` (out): mmax + 1 structs, one for each order.
/// - `size`: `sizeof *choices`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_explain(
    options: *const swt_sht_options,
    choices: *mut swt_order_choice,
    choices_len: usize,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = sphere::explain(&call.options(options)?.options)?;
            let translated = (0..=u32::MAX).zip(found.iter().copied()).map(translate);
            translated.clone().try_for_each(|choice| choice.map(drop))?;
            call.answer_sized_array(
                buffer!(choices, choices_len),
                size,
                found.len(),
                translated.flatten(),
            )
        })
    }
}
