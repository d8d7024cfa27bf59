//! What every family has: transforms, their workspace, and queries.

use core::ffi::c_void;
use std::vec::Vec;

use super::arguments::{Array, Integer, answer, check};
use super::handles::Handle;
use crate::refusal::{Checked, out_of_memory};
use crate::status::swt_status;

/// `WORK` is an array of `REAL*8`, so that an `INTEGER*4` can count 16 GiB of it.
const WORD: usize = size_of::<f64>();

/// A C function that gives the bytes of scratch for a number of fields.
type ScratchQuery<F> = unsafe extern "C" fn(*const F, usize, *mut usize) -> swt_status;
/// A C function that gives two sizes of a plan.
type PairQuery<F> = unsafe extern "C" fn(*const F, *mut usize, *mut usize) -> swt_status;
/// A C function that gives the lengths of two buffers for a number of fields.
type LengthsQuery<F> = unsafe extern "C" fn(*const F, usize, *mut usize, *mut usize) -> swt_status;

/// Exports a family's `destroy`, its query for `LWORK`, and transforms that take a count of fields,
/// an input and an output. Each subroutine is followed by the C function behind it.
macro_rules! family {
    (
        destroy: $destroy:ident = $c_destroy:path;
        work: $work:ident = $scratch_bytes:path;
        $($name:ident = $function:path;)*
    ) => {
        $crate::f77::exports::subroutines! {
            fn $destroy(plan: Handle) {
                plan.release($c_destroy)
            }

            fn $work(plan: Handle, fields: Integer, lwork: Integer) {
                $crate::f77::transform::answer_work($scratch_bytes, plan, fields, lwork)
            }

            $(fn $name(
                plan: Handle, fields: Integer, x: Array, x_len: Integer, y: Array, y_len: Integer,
                work: Array, lwork: Integer
            ) {
                let x_len = x_len.count()?;
                let y_len = y_len.count()?;
                let run = |plan, fields, scratch, bytes| {
                    // SAFETY: the crate's contract.
                    unsafe {
                        $function(plan, fields, x.pointer(), x_len, y.pointer(), y_len, scratch, bytes)
                    }
                };
                $crate::f77::transform::with_work($scratch_bytes, plan, fields, (work, lwork), run)
            })*
        }
    };
}
pub(super) use family;

/// Gives `run` the plan, the fields, and scratch as [`with_scratch`] does.
pub fn with_work<F>(
    query: ScratchQuery<F>,
    plan: Handle,
    fields: Integer,
    work: (Array, Integer),
    run: impl FnOnce(*const F, usize, *mut c_void, usize) -> swt_status,
) -> Checked<()> {
    let plan = plan.plan()?;
    let fields = fields.count()?;
    let needed = || scratch_bytes(query, plan, fields);
    with_scratch(work, needed, |scratch, bytes| run(plan, fields, scratch, bytes))
}

/// Gives `run` scratch with its bytes: `work`, or as much heap as is `needed` if `lwork` is 0.
pub fn with_scratch(
    (work, lwork): (Array, Integer),
    needed: impl FnOnce() -> Checked<usize>,
    run: impl FnOnce(*mut c_void, usize) -> swt_status,
) -> Checked<()> {
    let words = lwork.count()?;
    if words > 0 {
        return check(run(work.pointer(), words.saturating_mul(WORD)));
    }
    with_heap(needed()?, run)
}

/// Gives `run` this many `bytes` of scratch from the heap.
pub fn with_heap(bytes: usize, run: impl FnOnce(*mut c_void, usize) -> swt_status) -> Checked<()> {
    let mut own = Vec::<u8>::new();
    own.try_reserve_exact(bytes).map_err(|_| out_of_memory(bytes))?;
    own.resize(bytes, 0);
    check(run(own.as_mut_ptr().cast(), bytes))
}

/// Sets `lwork` to the words that hold these `bytes`.
pub fn answer_words(bytes: usize, lwork: Integer) -> Checked<()> {
    answer([lwork], [bytes.div_ceil(WORD)])
}

pub fn answer_work<F>(
    query: ScratchQuery<F>,
    plan: Handle,
    fields: Integer,
    lwork: Integer,
) -> Checked<()> {
    answer_words(scratch_bytes(query, plan.plan()?, fields.count()?)?, lwork)
}

pub fn answer_pair<F>(query: PairQuery<F>, plan: Handle, places: [Integer; 2]) -> Checked<()> {
    let (mut first, mut second) = (0, 0);
    // SAFETY: a live plan, and our own variables.
    check(unsafe { query(plan.plan()?, &mut first, &mut second) })?;
    answer(places, [first, second])
}

pub fn answer_lengths<F>(
    query: LengthsQuery<F>,
    plan: Handle,
    fields: Integer,
    places: [Integer; 2],
) -> Checked<()> {
    let mut input = 0;
    let mut output = 0;
    // SAFETY: a live plan, and our own variables.
    check(unsafe { query(plan.plan()?, fields.count()?, &mut input, &mut output) })?;
    answer(places, [input, output])
}

fn scratch_bytes<F>(query: ScratchQuery<F>, plan: *const F, fields: usize) -> Checked<usize> {
    let mut bytes = 0;
    // SAFETY: a live plan, and our own variable.
    check(unsafe { query(plan, fields, &mut bytes) }).map(|()| bytes)
}
