//! Seismic Radon transforms: the plan, and what it tells of itself.

pub(crate) mod band;
pub(crate) mod inversion;
pub(crate) mod options;
pub(crate) mod transforms;

use core::ffi::c_void;

use swallowtail::Real;
use swallowtail::radon::{Radon, RadonMethod, RadonOptions};

use self::options::{
    SWT_RADON_BUTTERFLY, SWT_RADON_DIRECT, read, swt_radon_method, swt_radon_options,
};
use crate::boundary::{Call, Element, Family, buffer, enter, memory_bytes, total};
use crate::refusal::{Checked, unknown_constant, wrong_data_type};
use crate::status::swt_status;
use crate::types::{SWT_TYPE_F32, SWT_TYPE_F64, swt_type};

/// A plan for the Radon transforms of seismic gathers with one geometry and one data type. A gather
/// holds one trace after another. A panel holds a row of intercept times tau for each slowness p,
/// and all those rows for each apex.
pub struct swt_radon;

/// The method that a Radon plan chose, and its accuracy.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_radon_info {
    /// The number of apexes; 1 if none was given.
    pub apexes: usize,
    /// The samples at the start of each row of a panel that are summed directly.
    pub direct_samples: usize,
    /// The butterfly has 2^depth boxes along its most divided axis; 0 without one.
    pub depth: usize,
    /// The most Chebyshev points along an axis of the butterfly's boxes; 0 without a butterfly.
    pub order: usize,
    /// The relative l2 error that was asked for, or the default.
    pub tolerance: f64,
    /// The relative error of the butterfly's kernel, measured on sampled boxes; 0 without one.
    pub measured_error: f64,
    /// How the sums are computed: `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
    pub method: swt_radon_method,
    /// The type of gathers and panels: `SWT_TYPE_F64` or `SWT_TYPE_F32`.
    pub data_type: swt_type,
}

/// The core has a plan type for each precision; C has one for both.
pub(crate) enum AnyRadon {
    F64(Radon<'static, f64>),
    F32(Radon<'static, f32>),
}

impl Family for swt_radon {
    type Plan = AnyRadon;

    const TAG: [u8; 4] = *b"radn";
}

/// Evaluates `$body` with `$plan` in either precision.
macro_rules! with_either {
    ($any:expr, $plan:ident => $body:expr) => {
        match $any {
            $crate::radon::AnyRadon::F64($plan) => $body,
            $crate::radon::AnyRadon::F32($plan) => $body,
        }
    };
}
use with_either;

/// Calls one constructor of the plan type that serves `$data_type`.
macro_rules! construct {
    ($data_type:expr, $constructor:ident $arguments:tt) => {
        match $data_type {
            SWT_TYPE_F64 => Ok(AnyRadon::F64(Radon::$constructor $arguments?)),
            SWT_TYPE_F32 => Ok(AnyRadon::F32(Radon::$constructor $arguments?)),
            other => Err(unknown_constant("data_type", other, "SWT_TYPE_F64 and SWT_TYPE_F32")),
        }
    };
}

/// The type of a sample.
pub(crate) trait Sample: Real + Element<Rust = Self> {
    const TYPE: swt_type;

    fn plan(any: &AnyRadon) -> Option<&Radon<'static, Self>>;
}

impl Sample for f64 {
    const TYPE: swt_type = SWT_TYPE_F64;

    fn plan(any: &AnyRadon) -> Option<&Radon<'static, Self>> {
        if let AnyRadon::F64(plan) = any { Some(plan) } else { None }
    }
}

impl Sample for f32 {
    const TYPE: swt_type = SWT_TYPE_F32;

    fn plan(any: &AnyRadon) -> Option<&Radon<'static, Self>> {
        if let AnyRadon::F32(plan) = any { Some(plan) } else { None }
    }
}

/// The plan behind `pointer`, which must be of this precision.
fn typed<'a, T: Sample>(
    call: &mut Call,
    pointer: *const swt_radon,
) -> Checked<&'a Radon<'static, T>> {
    T::plan(call.plan(pointer)?).ok_or_else(wrong_data_type)
}

fn table_bytes(data_type: swt_type, options: &RadonOptions) -> Checked<usize> {
    match data_type {
        SWT_TYPE_F64 => Ok(Radon::<f64>::plan_bytes(options)?),
        SWT_TYPE_F32 => Ok(Radon::<f32>::plan_bytes(options)?),
        other => Err(unknown_constant("data_type", other, "SWT_TYPE_F64 and SWT_TYPE_F32")),
    }
}

fn info<T: Sample>(plan: &Radon<T>) -> swt_radon_info {
    let summary = plan.summary();
    let is_direct = summary.method == RadonMethod::Direct;
    swt_radon_info {
        apexes: plan.apexes(),
        direct_samples: summary.direct_samples,
        depth: summary.depth,
        order: summary.order,
        tolerance: summary.tolerance,
        measured_error: summary.measured_error,
        method: if is_direct { SWT_RADON_DIRECT } else { SWT_RADON_BUTTERFLY },
        data_type: T::TYPE,
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_options_init(
    options: *mut swt_radon_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a Radon plan on the heap, and stores it in `plan`. Free it with `swt_radon_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_create(
    options: *const swt_radon_options,
    plan: *mut *mut swt_radon,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (data_type, options) = read(call, options)?;
            call.adopt_plan(plan, || construct!(data_type, new(&options)))
        })
    }
}

/// Frees a Radon plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_destroy(plan: *mut swt_radon) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_radon_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_plan_bytes(
    options: *const swt_radon_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (data_type, options) = read(call, options)?;
            call.answer(bytes, memory_bytes::<swt_radon>(table_bytes(data_type, &options)?)?)
        })
    }
}

/// Builds a Radon plan in the caller's memory, without a heap. If the method is the butterfly and
/// none meets the tolerance, the call is refused after it has used `memory` as scratch.
///
/// - `memory` (out): the bytes that `swt_radon_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_init(
    options: *const swt_radon_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_radon,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (data_type, options) = read(call, options)?;
            let tables = table_bytes(data_type, &options)?;
            call.place_plan(buffer!(memory, memory_bytes), tables, plan, |tables| {
                construct!(data_type, new_in(&options, tables))
            })
        })
    }
}

/// Gives the `traces` in a gather, and the `samples` in each trace.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_gather_shape(
    plan: *const swt_radon,
    traces: *mut usize,
    samples: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let shape = with_either!(call.plan(plan)?, plan => (plan.traces(), plan.samples()));
            call.answer_pair([traces, samples], shape)
        })
    }
}

/// Gives the `rows` in a panel, one for each apex and slowness, and the `samples` in each row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_panel_shape(
    plan: *const swt_radon,
    rows: *mut usize,
    samples: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let shape = with_either!(call.plan(plan)?, plan => {
                (plan.apexes() * plan.slownesses(), plan.samples())
            });
            call.answer_pair([rows, samples], shape)
        })
    }
}

/// Gives the values of `fields` gathers, and of their panels.
///
/// - `gather_len` (out): fields * traces * samples.
/// - `panel_len` (out): fields * apexes * slownesses * samples, with one apex if none was given.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_lengths(
    plan: *const swt_radon,
    fields: usize,
    gather_len: *mut usize,
    panel_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let (gather, panel) =
                with_either!(call.plan(plan)?, plan => (plan.gather_len(), plan.panel_len()));
            call.answer_pair(
                [gather_len, panel_len],
                (total(fields, gather)?, total(fields, panel)?),
            )
        })
    }
}

/// Fills `summary` with the method that the plan chose, and its measured error. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_radon_summary(
    plan: *const swt_radon,
    summary: *mut swt_radon_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = with_either!(call.plan(plan)?, plan => info(plan));
            call.answer_sized(summary, size, found)
        })
    }
}
