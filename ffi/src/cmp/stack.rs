//! The stack of a corrected gather.

use swallowtail::cmp;

use super::options::{swt_cmp_options, without_offsets};
use crate::boundary::{Call, In, Out, buffers, enter, total};
use crate::radon::Sample;
use crate::refusal::Checked;
use crate::status::swt_status;

fn stack<T: Sample>(
    call: &mut Call,
    options: *const swt_cmp_options,
    (gather, trace): (In<T>, Out<T>),
) -> Checked<()> {
    let given = call.options(options)?;
    let gather = call.input(gather, total(given.traces, given.samples)?)?;
    let trace = call.output(trace, given.samples)?;
    Ok(cmp::stack(&without_offsets(&given)?, gather, trace)?)
}

/// Sums a gather's traces, and divides each sample by the number that are not muted there.
///
/// - `options` (in): only `traces`, `samples`, `fold_power` and `keep_mutes` are used.
/// - `gather` (in): traces * samples values.
/// - `trace` (out): `samples` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_stack_f64(
    options: *const swt_cmp_options,
    gather: *const f64,
    gather_len: usize,
    trace: *mut f64,
    trace_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| stack(call, options, buffers!(gather, gather_len, trace, trace_len))) }
}

/// Stacks a gather, in single precision. The arguments are those of
/// `swt_cmp_stack_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_cmp_stack_f32(
    options: *const swt_cmp_options,
    gather: *const f32,
    gather_len: usize,
    trace: *mut f32,
    trace_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| stack(call, options, buffers!(gather, gather_len, trace, trace_len))) }
}
