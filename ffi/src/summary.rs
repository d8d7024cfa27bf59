//! What a plan reports about itself.

use core::ffi::c_int;

use swallowtail::butterfly::Summary;

use crate::boundary::enter;
use crate::butterfly::{AnyButterfly, swt_butterfly, with_any};
use crate::legendre::swt_legendre;
use crate::sphere::swt_sht;
use crate::status::swt_status;

/// The size and accuracy of what a plan stores. A plan that stores no blocks reports zeros.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_summary {
    /// The number of blocks that are stored entry by entry.
    pub dense_blocks: usize,
    /// The number of blocks that are stored as a product of two thin matrices.
    pub low_rank_blocks: usize,
    /// The number of blocks that are stored as a butterfly, a product of more than two sparse
    /// factors.
    pub butterfly_blocks: usize,
    /// Stored matrix entries, each of which costs one multiply-add for a vector.
    pub entries: usize,
    /// The most factors in a block.
    pub max_factors: usize,
    /// The largest rank within the low-rank and butterfly blocks.
    pub max_rank: usize,
    /// The relative l2 error that was asked for; zero if a rank was asked for instead.
    pub tolerance: f64,
    /// The relative l2 error found when the plan was built.
    pub measured_error: f64,
    /// 1 if every entry had a part in `measured_error`. 0 if that comes from a sample, or the plan
    /// was saved without this record.
    pub measured_on_all_entries: c_int,
    /// Reserved for later versions; always 0.
    pub reserved: c_int,
}

impl From<Summary> for swt_summary {
    fn from(summary: Summary) -> Self {
        Self {
            dense_blocks: summary.dense_blocks,
            low_rank_blocks: summary.low_rank_blocks,
            butterfly_blocks: summary.butterfly_blocks,
            entries: summary.entries,
            max_factors: summary.max_factors,
            max_rank: summary.max_rank,
            tolerance: summary.tolerance,
            measured_error: summary.measured_error,
            measured_on_all_entries: summary.measured_on_all_entries.into(),
            reserved: 0,
        }
    }
}

/// Fills `summary` with the blocks, ranks and errors of the plan's stored matrices. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_summary(
    plan: *const swt_sht,
    summary: *mut swt_summary,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_sized(summary, size, plan.summary().into())
        })
    }
}

/// Fills `summary` with the blocks, ranks and errors of the plan's stored matrix. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_legendre_summary(
    plan: *const swt_legendre,
    summary: *mut swt_summary,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_sized(summary, size, plan.summary().into())
        })
    }
}

/// Fills `summary` with the blocks, ranks and errors of the compressed matrix. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_summary(
    plan: *const swt_butterfly,
    summary: *mut swt_summary,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer_sized(summary, size, with_any!(plan, plan => plan.summary()).into())
        })
    }
}
