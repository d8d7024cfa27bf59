//! How a matrix is to be compressed.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::butterfly::{Algorithm, ButterflyOptions, Points, Verification};

use crate::boundary::{Call, In, Options, buffer, enter, nonzero, total};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require, require_unreserved, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};

/// How a butterfly is factored: one of `SWT_ALGORITHM_*`.
pub type swt_algorithm = c_int;

/// A butterfly of interpolative decompositions, at quasi-linear cost.
pub const SWT_ALGORITHM_INTERPOLATIVE: swt_algorithm = 0;
/// The matrix is stored as one low-rank product, found by random sampling at linear cost.
pub const SWT_ALGORITHM_LOW_RANK: swt_algorithm = 1;
/// A butterfly of singular value decompositions: slower to build, with the least ranks.
pub const SWT_ALGORITHM_SINGULAR_VALUES: swt_algorithm = 2;

/// Which entries a plan is compared with before it is returned: one of `SWT_VERIFICATION_*`.
pub type swt_verification = c_int;

/// A new plan is compared with all entries if there are at most 2^25, or at most four times as many
/// as the build has read. Otherwise it is compared with a sample.
pub const SWT_VERIFICATION_AUTO: swt_verification = 0;
/// A new plan is compared with all entries, at any size.
pub const SWT_VERIFICATION_ALL_ENTRIES: swt_verification = 1;
/// A new plan is compared with a sample of entries, which suits costly ones. The sample can miss an
/// isolated entry or a small patch.
pub const SWT_VERIFICATION_SAMPLE: swt_verification = 2;

/// How to compress a matrix. Call `swt_butterfly_options_init`, then set whatever differs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_butterfly_options {
    /// The bytes of this struct, as `swt_butterfly_options_init` sets them.
    pub struct_size: usize,
    /// A fixed rank in place of a tolerance; the error is then only reported. The default, 0, means
    /// that the tolerance decides.
    pub rank: usize,
    /// Threads that build the plan, and then share its products. The default is 1, the calling
    /// thread alone. No result depends on them.
    pub threads: usize,
    /// The most bytes that the plan may store. The default, 0, leaves this to the library.
    pub memory_budget: usize,
    /// The coordinates that each row's point has: 1, 2 or 3. The default, 0, means no points.
    pub row_dim: usize,
    /// rows * row_dim coordinates, those of each row's point adjacent, by which neighbouring rows
    /// are grouped. Without points, consecutive rows count as neighbours.
    pub row_points: *const f64,
    /// The doubles in `row_points`.
    pub row_points_len: usize,
    /// The coordinates that each column's point has: 1, 2 or 3. The default, 0, means no points.
    pub col_dim: usize,
    /// cols * col_dim coordinates, those of each column's point adjacent, by which neighbouring
    /// columns are grouped. Without points, consecutive columns count as neighbours.
    pub col_points: *const f64,
    /// The doubles in `col_points`.
    pub col_points_len: usize,
    /// Is told how far the build has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// The relative l2 error allowed in a product with a random vector. The default, 0, means
    /// 1e-12, or 1e-5 in single precision.
    pub tolerance: f64,
    /// Fixes the random samples: the same seed gives the same plan. The default is 0.
    pub seed: u64,
    /// How the matrix is factored. The default is `SWT_ALGORITHM_INTERPOLATIVE`.
    pub algorithm: swt_algorithm,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Which entries the new plan is compared with. The default is `SWT_VERIFICATION_AUTO`. A plan
    /// built from products is always compared with all.
    pub verification: swt_verification,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers and pointers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_butterfly_options {
    /// The points can only be read once the shape is known; see [`read`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            rank: 0,
            threads: 1,
            memory_budget: 0,
            row_dim: 0,
            row_points: ptr::null(),
            row_points_len: 0,
            col_dim: 0,
            col_points: ptr::null(),
            col_points_len: 0,
            progress: None,
            progress_user: ptr::null_mut(),
            tolerance: 0.0,
            seed: 0,
            algorithm: SWT_ALGORITHM_INTERPOLATIVE,
            simd: SWT_SIMD_AUTO,
            verification: SWT_VERIFICATION_AUTO,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<Self> {
        require_unreserved(self.reserved == 0).map(|()| self)
    }
}

/// The caller's options for a matrix of this shape.
pub(super) fn read<'a>(
    call: &mut Call,
    given: *const swt_butterfly_options,
    (rows, cols): (usize, usize),
) -> Checked<WithProgress<ButterflyOptions<'a>>> {
    let given = call.options(given)?;
    let mut points = |count, dim, points: In<f64>| -> Checked<_> {
        if dim > 0 {
            return Ok(Some(Points::new(dim, call.input(points, total(count, dim)?)?)));
        }
        require!(
            points.pointer.is_null(),
            SWT_ERROR_INVALID_ARGUMENT,
            "{} is set, but its dimension is 0: set that to the coordinates of one point",
            points.name
        )?;
        Ok(None)
    };
    let mut options = ButterflyOptions::default();
    options.row_points =
        points(rows, given.row_dim, buffer!(given.row_points, given.row_points_len))?;
    options.col_points =
        points(cols, given.col_dim, buffer!(given.col_points, given.col_points_len))?;
    options.rank = nonzero(given.rank);
    options.threads = given.threads.max(1);
    options.memory_budget = nonzero(given.memory_budget);
    options.tolerance = nonzero(given.tolerance);
    options.seed = given.seed;
    options.algorithm = algorithm(given.algorithm)?;
    options.simd = simd::level(given.simd)?;
    options.verification = verification(given.verification)?;
    Ok(WithProgress::new(options, given.progress, given.progress_user))
}

fn algorithm(code: swt_algorithm) -> Checked<Algorithm> {
    match code {
        SWT_ALGORITHM_INTERPOLATIVE => Ok(Algorithm::Interpolative),
        SWT_ALGORITHM_LOW_RANK => Ok(Algorithm::LowRank),
        SWT_ALGORITHM_SINGULAR_VALUES => Ok(Algorithm::SingularValues),
        other => Err(unknown_constant("algorithm", other, "SWT_ALGORITHM_*")),
    }
}

pub(crate) fn verification(code: swt_verification) -> Checked<Verification> {
    match code {
        SWT_VERIFICATION_AUTO => Ok(Verification::Auto),
        SWT_VERIFICATION_ALL_ENTRIES => Ok(Verification::AllEntries),
        SWT_VERIFICATION_SAMPLE => Ok(Verification::Sample),
        other => Err(unknown_constant("verification", other, "SWT_VERIFICATION_*")),
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_butterfly_options_init(
    options: *mut swt_butterfly_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}
