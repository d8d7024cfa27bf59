//! Compressing an operator whose entries the caller's function gives.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::tensor::{TensorButterfly, TensorOptions};
use swallowtail::{Complex, Real};

use super::{AnyTensor, swt_tensor};
use crate::boundary::{Call, Element, In, Options, buffer, enter, nonzero};
use crate::butterfly::options::{SWT_VERIFICATION_AUTO, swt_verification, verification};
use crate::callbacks::{Fill, WithProgress, swt_fill_c32, swt_fill_c64, swt_progress};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;

/// How to compress an operator as a tensor butterfly. Call `swt_tensor_options_init`, then set
/// whatever differs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_tensor_options {
    /// The bytes of this struct, as `swt_tensor_options_init` sets them.
    pub struct_size: usize,
    /// For experts: the most points of the longest axis in a leaf. The default, 0, means the size
    /// at which sampled ranks promise the least memory.
    pub leaf_size: usize,
    /// For experts: the points that stand for a box in each decomposition, beside its corners. By
    /// default, 0, they grow until random points confirm the result.
    pub proxies: usize,
    /// Threads that build the plan. The default is 1, the calling thread alone.
    pub threads: usize,
    /// The most bytes that the plan may store. The default, 0, leaves this to the library.
    pub memory_budget: usize,
    /// Is told how far the build has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// Reserved for later versions; must be 0.
    pub reserved: usize,
    /// The relative l2 error allowed in a product with a random vector. The default, 0, means
    /// 1e-12, or 1e-5 in single precision.
    pub tolerance: f64,
    /// Fixes the random samples: the same seed gives the same plan. The default is 0.
    pub seed: u64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved_code: c_int,
    /// Which entries the new plan is compared with. The default is `SWT_VERIFICATION_AUTO`.
    pub verification: swt_verification,
    /// Reserved for later versions; must be 0.
    pub reserved_end: c_int,
    /// Unless 0, each axis's indices are grouped by their lowest bits, which gives a discrete
    /// Fourier transform ranks of 1. Vectors and `fill` keep their order. The default is 0.
    pub bit_reversal: c_int,
    /// Reserved for later versions; must be 0.
    pub reserved_flag: c_int,
}

// SAFETY: numbers and pointers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_tensor_options {
    type Rust = WithProgress<TensorOptions>;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            leaf_size: 0,
            proxies: 0,
            threads: 1,
            memory_budget: 0,
            progress: None,
            progress_user: ptr::null_mut(),
            reserved: 0,
            tolerance: 0.0,
            seed: 0,
            simd: SWT_SIMD_AUTO,
            reserved_code: 0,
            verification: SWT_VERIFICATION_AUTO,
            reserved_end: 0,
            bit_reversal: 0,
            reserved_flag: 0,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        let codes = [self.reserved_code, self.reserved_end, self.reserved_flag];
        require_unreserved(self.reserved == 0 && codes == [0; 3])?;
        let mut options = TensorOptions::default();
        options.leaf_size = nonzero(self.leaf_size);
        options.proxies = nonzero(self.proxies);
        options.threads = self.threads.max(1);
        options.memory_budget = nonzero(self.memory_budget);
        options.tolerance = nonzero(self.tolerance);
        options.bit_reversal = self.bit_reversal != 0;
        options.seed = self.seed;
        options.simd = simd::level(self.simd)?;
        options.verification = verification(self.verification)?;
        Ok(WithProgress::new(options, self.progress, self.progress_user))
    }
}

fn from_entries<T: Real, E: Element<Rust = Complex<T>>>(
    call: &mut Call,
    extents: [In<usize>; 2],
    (fill, user): (Fill<E>, *mut c_void),
    options: *const swt_tensor_options,
    plan: *mut *mut swt_tensor,
    wrap: fn(TensorButterfly<'static, T>) -> AnyTensor,
) -> Checked<()> {
    let [rows, cols] = extents.map(|extents| call.whole(extents));
    let rows = rows?;
    let cols = cols?;
    let fill = call.fill(fill, user)?;
    let wanted = call.options(options)?;
    call.build_plan(plan, &wanted, |options, progress| {
        TensorButterfly::from_entries(rows, cols, &fill, options, progress).map(wrap)
    })
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_options_init(
    options: *mut swt_tensor_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Compresses an operator between two grids from its entries.
///
/// - `row_extents` (in): the points along each of the one to six axes of the rows' grid.
/// - `col_extents` (in): the same for the columns' grid.
/// - `fill`: writes blocks of entries, during this call only. Point (i, j, k) of a grid whose first
///   extents are n0 and n1 has the index i + n0 (j + n1 k), and so on.
/// - `user`: passed to `fill`.
/// - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_from_entries_c64(
    row_extents: *const usize,
    row_extents_len: usize,
    col_extents: *const usize,
    col_extents_len: usize,
    fill: swt_fill_c64,
    user: *mut c_void,
    options: *const swt_tensor_options,
    plan: *mut *mut swt_tensor,
) -> swt_status {
    let extents = [buffer!(row_extents, row_extents_len), buffer!(col_extents, col_extents_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_entries(call, extents, (fill, user), options, plan, AnyTensor::C64))
    }
}

/// Compresses an operator between two grids from its entries, in single precision. The arguments
/// are those of `swt_tensor_from_entries_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_tensor_from_entries_c32(
    row_extents: *const usize,
    row_extents_len: usize,
    col_extents: *const usize,
    col_extents_len: usize,
    fill: swt_fill_c32,
    user: *mut c_void,
    options: *const swt_tensor_options,
    plan: *mut *mut swt_tensor,
) -> swt_status {
    let extents = [buffer!(row_extents, row_extents_len), buffer!(col_extents, col_extents_len)];
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| from_entries(call, extents, (fill, user), options, plan, AnyTensor::C32))
    }
}
