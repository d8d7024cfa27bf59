//! The Legendre transform of one order.

use core::ffi::c_void;
use core::ptr;

use swallowtail::Real;
use swallowtail::legendre::{Legendre, LegendreOptions};

use crate::boundary::{
    Buffers, Call, Element, Family, Modes, Options, Plan, buffers, enter, nonzero, total,
};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::{self, SWT_METHOD_AUTO, swt_method};

/// A plan for the Legendre transform of one order m, in either precision.
///
/// It maps the real coefficients of the degrees m to lmax to the values of their series at the
/// lmax + 1 Gauss-Legendre nodes, north first. The functions are those of `swt_sht` at longitude 0.
pub struct swt_legendre;

/// Describes a Legendre transform. Call `swt_legendre_options_init`, then set `lmax` and whatever
/// else differs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_legendre_options {
    /// The bytes of this struct, as `swt_legendre_options_init` sets them.
    pub struct_size: usize,
    /// The largest degree.
    pub lmax: usize,
    /// The order, at most `lmax`. The default is 0.
    pub m: usize,
    /// Threads that build the plan. The default is 1, the calling thread alone.
    pub threads: usize,
    /// The most bytes that the plan may store. The default, 0, leaves this to the library.
    pub memory_budget: usize,
    /// Is told how far a build on the heap has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// Reserved for later versions; must be 0.
    pub reserved: usize,
    /// The relative l2 error allowed. The default, 0, means rounding level.
    pub tolerance: f64,
    /// How the Legendre sums are computed. The default is `SWT_METHOD_AUTO`.
    pub method: swt_method,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: numbers and pointers only, the size first, and `reserved` in place of 32-bit padding.
unsafe impl Options for swt_legendre_options {
    type Rust = WithProgress<LegendreOptions>;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            lmax: 0,
            m: 0,
            threads: 1,
            memory_budget: 0,
            progress: None,
            progress_user: ptr::null_mut(),
            reserved: 0,
            tolerance: 0.0,
            method: SWT_METHOD_AUTO,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        require_unreserved(self.reserved == 0)?;
        let mut options = LegendreOptions::new(self.lmax, self.m);
        options.threads = self.threads.max(1);
        options.memory_budget = nonzero(self.memory_budget);
        options.tolerance = nonzero(self.tolerance);
        options.method = types::method(self.method)?;
        options.simd = simd::level(self.simd)?;
        Ok(WithProgress::new(options, self.progress, self.progress_user))
    }
}

impl Family for swt_legendre {
    type Plan = Legendre<'static>;

    const TAG: [u8; 4] = *b"leg ";

    fn image(plan: &Self::Plan) -> Option<&[u8]> {
        plan.image()
    }
}

impl Plan for swt_legendre {
    type Options = swt_legendre_options;

    fn bytes(wanted: &WithProgress<LegendreOptions>) -> Checked<usize> {
        Ok(Legendre::plan_bytes(&wanted.options)?)
    }

    fn new_in(
        wanted: &WithProgress<LegendreOptions>,
        memory: &'static mut [u8],
        _: Modes,
    ) -> Checked<Self::Plan> {
        Ok(Legendre::new_in(&wanted.options, memory)?)
    }

    #[cfg(feature = "std")]
    fn new(wanted: &WithProgress<LegendreOptions>, host: Modes) -> Checked<Self::Plan> {
        wanted.build(host, Legendre::with_progress)
    }
}

/// The coefficients and the values of so many `fields`.
fn lengths(plan: &Legendre, fields: usize) -> Checked<(usize, usize)> {
    Ok((total(fields, plan.coefficient_count())?, total(fields, plan.node_count())?))
}

fn synthesis<E: Element<Rust: Real>>(
    call: &mut Call,
    plan: *const swt_legendre,
    fields: usize,
    buffers: Buffers<E, E>,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let (coeffs, values) = lengths(plan, fields)?;
    let (coeffs, values, scratch) =
        call.buffers(buffers, [coeffs, values, plan.scratch_bytes(fields)?])?;
    Ok(plan.synthesis(fields, coeffs, values, scratch)?)
}

fn analysis<E: Element<Rust: Real>>(
    call: &mut Call,
    plan: *const swt_legendre,
    fields: usize,
    buffers: Buffers<E, E>,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let (coeffs, values) = lengths(plan, fields)?;
    let (values, coeffs, scratch) =
        call.buffers(buffers, [values, coeffs, plan.scratch_bytes(fields)?])?;
    Ok(plan.analysis(fields, values, coeffs, scratch)?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_options_init(
    options: *mut swt_legendre_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a Legendre plan on the heap, and stores it in `plan`. Free it with
/// `swt_legendre_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_create(
    options: *const swt_legendre_options,
    plan: *mut *mut swt_legendre,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees a Legendre plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_destroy(plan: *mut swt_legendre) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_legendre_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_plan_bytes(
    options: *const swt_legendre_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_legendre>(options, bytes)) }
}

/// Builds a Legendre plan in the caller's memory, without a heap. It computes Legendre functions by
/// recurrence.
///
/// - `memory` (out): the bytes that `swt_legendre_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_init(
    options: *const swt_legendre_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_legendre,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_plan(options, memory, memory_bytes, plan)) }
}

/// Gives the plan's largest degree `lmax`, and its order `m`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_degrees(
    plan: *const swt_legendre,
    lmax: *mut usize,
    m: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([lmax, m], (plan.lmax(), plan.m()))
        })
    }
}

/// Gives the reals that `fields` fields have in all.
///
/// - `coeffs_len` (out): fields * (lmax - m + 1) coefficients.
/// - `values_len` (out): fields * (lmax + 1) values at the nodes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_lengths(
    plan: *const swt_legendre,
    fields: usize,
    coeffs_len: *mut usize,
    values_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_pair([coeffs_len, values_len], lengths(plan, fields)?)
        })
    }
}

/// Gives the `bytes` that the plan stores.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_stored_bytes(
    plan: *const swt_legendre,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.stored_bytes())
        })
    }
}

/// Gives the `bytes` of scratch that either transform of `fields` fields needs, in either
/// precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_scratch_bytes(
    plan: *const swt_legendre,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes(fields)?)
        })
    }
}

/// Evaluates Legendre series at the Gauss-Legendre nodes.
///
/// - `fields`: the number of series.
/// - `coeffs` (in): fields * (lmax - m + 1) coefficients, each series from degree m up.
/// - `values` (out): fields * (lmax + 1) values, each series from north to south.
/// - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_synthesis_f64(
    plan: *const swt_legendre,
    fields: usize,
    coeffs: *const f64,
    coeffs_len: usize,
    values: *mut f64,
    values_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, values, values_len, scratch, scratch_bytes);
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// Evaluates Legendre series at the Gauss-Legendre nodes, in single precision. The arguments are
/// those of `swt_legendre_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_synthesis_f32(
    plan: *const swt_legendre,
    fields: usize,
    coeffs: *const f32,
    coeffs_len: usize,
    values: *mut f32,
    values_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(coeffs, coeffs_len, values, values_len, scratch, scratch_bytes);
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// Finds the coefficients of Legendre series by quadrature. This inverts
/// `swt_legendre_synthesis_f64`.
///
/// - `fields`: the number of series.
/// - `values` (in): fields * (lmax + 1) values at the Gauss-Legendre nodes, each series from north
///   to south.
/// - `coeffs` (out): fields * (lmax - m + 1) coefficients, each series from degree m up.
/// - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_analysis_f64(
    plan: *const swt_legendre,
    fields: usize,
    values: *const f64,
    values_len: usize,
    coeffs: *mut f64,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(values, values_len, coeffs, coeffs_len, scratch, scratch_bytes);
            analysis(call, plan, fields, buffers)
        })
    }
}

/// Finds the coefficients of Legendre series by quadrature, in single precision. The arguments are
/// those of `swt_legendre_analysis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_analysis_f32(
    plan: *const swt_legendre,
    fields: usize,
    values: *const f32,
    values_len: usize,
    coeffs: *mut f32,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let buffers = buffers!(values, values_len, coeffs, coeffs_len, scratch, scratch_bytes);
            analysis(call, plan, fields, buffers)
        })
    }
}
