//! The sparse Fourier transform.

use core::ffi::c_void;
use core::ptr;

use swallowtail::sparse_fourier::{self, SparseFourier, SparseFourierOptions};
use swallowtail::{Complex, Operator, Real};

use crate::boundary::{
    Buffers, Call, Element, Family, Options, buffer, buffers, enter, memory_bytes, nonzero, total,
};
use crate::refusal::{Checked, unknown_constant, wrong_data_type};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::{SWT_TYPE_C32, SWT_TYPE_C64, swt_c32, swt_c64, swt_type};

/// The largest `n` of a sparse Fourier transform.
pub const SWT_SPARSE_FOURIER_MAX_DOMAIN: usize = 1048576;
const _: () = assert!(SWT_SPARSE_FOURIER_MAX_DOMAIN == sparse_fourier::MAX_DOMAIN);

/// A plan for the sparse Fourier transform u_i = sum_j exp(2 pi i x_i . k_j / n) f_j, from fixed
/// sources k_j to fixed targets x_i.
pub struct swt_sparse_fourier;

/// Describes a sparse Fourier transform. Call `swt_sparse_fourier_options_init`, then set `dim`,
/// `n` and the points. The plan keeps neither array.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_sparse_fourier_options {
    /// The bytes of this struct, as `swt_sparse_fourier_options_init` sets them.
    pub struct_size: usize,
    /// The sources k_j: nsources * dim coordinates, those of each point adjacent.
    pub sources: *const f64,
    /// The number of sources.
    pub nsources: usize,
    /// The targets x_i: ntargets * dim coordinates, those of each point adjacent.
    pub targets: *const f64,
    /// The number of targets.
    pub ntargets: usize,
    /// The coordinates of a point: 1, 2 or 3.
    pub dim: usize,
    /// The side of the domain: every coordinate lies from 0 to `n`.
    pub n: usize,
    /// For experts: from 2 to 16 equivalent sources along an axis of a box, whatever error that
    /// gives. The default, 0, means that the tolerance decides.
    pub order: usize,
    /// The relative l2 error allowed. The default, 0, means the best accuracy.
    pub tolerance: f64,
    /// The type of the vectors: `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
    pub data_type: swt_type,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_sparse_fourier_options {
    /// Only a [`Call`] can read the arrays; see [`read`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            sources: ptr::null(),
            nsources: 0,
            targets: ptr::null(),
            ntargets: 0,
            dim: 0,
            n: 0,
            order: 0,
            tolerance: 0.0,
            data_type: SWT_TYPE_C64,
            simd: SWT_SIMD_AUTO,
        }
    }

    fn translate(self) -> Checked<Self> {
        Ok(self)
    }
}

/// The method that a sparse Fourier plan chose, and its accuracy.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_sparse_fourier_info {
    /// The equivalent sources along each axis of a box; 0 if the sum is direct.
    pub order: usize,
    /// How often the boxes are halved between the first level and the last.
    pub levels: usize,
    /// The relative l2 error that was asked for, or the default.
    pub tolerance: f64,
    /// The root mean square error of sampled entries of the kernel; 0 if the sum is direct.
    pub measured_error: f64,
}

/// The core has a plan type for each precision; C has one for both.
pub(crate) enum AnySparseFourier {
    C64(SparseFourier<'static, f64>),
    C32(SparseFourier<'static, f32>),
}
use AnySparseFourier::{C32, C64};

impl Family for swt_sparse_fourier {
    type Plan = AnySparseFourier;

    const TAG: [u8; 4] = *b"spft";
}

/// The core's options, which borrow the caller's points.
fn read<'a>(
    call: &mut Call,
    given: &swt_sparse_fourier_options,
) -> Checked<SparseFourierOptions<'a>> {
    let mut options = SparseFourierOptions::new(given.dim, given.n, &[], &[]);
    options.tolerance = nonzero(given.tolerance);
    options.order = nonzero(given.order);
    options.simd = simd::level(given.simd)?;
    // A false `dim` must not stretch the arrays.
    table_bytes(given.data_type, &options)?;
    let lens = [total(given.nsources, given.dim)?, total(given.ntargets, given.dim)?];
    options.sources = call.whole(buffer!(given.sources, lens[0]))?;
    options.targets = call.whole(buffer!(given.targets, lens[1]))?;
    Ok(options)
}

fn table_bytes(data_type: swt_type, options: &SparseFourierOptions) -> Checked<usize> {
    match data_type {
        SWT_TYPE_C64 => Ok(SparseFourier::<f64>::plan_bytes(options)?),
        SWT_TYPE_C32 => Ok(SparseFourier::<f32>::plan_bytes(options)?),
        other => Err(unknown_constant("data_type", other, "SWT_TYPE_C64 and SWT_TYPE_C32")),
    }
}

/// Gives the plan if it is of precision `T`.
type SelectSparseFourier<T> =
    for<'a> fn(&'a AnySparseFourier) -> Option<&'a SparseFourier<'static, T>>;

const DOUBLE: SelectSparseFourier<f64> = |any| if let C64(plan) = any { Some(plan) } else { None };
const SINGLE: SelectSparseFourier<f32> = |any| if let C32(plan) = any { Some(plan) } else { None };

fn multiply<T: Real, E: Element<Rust = Complex<T>>>(
    call: &mut Call,
    (plan, select): (*const swt_sparse_fourier, SelectSparseFourier<T>),
    is_adjoint: bool,
    fields: usize,
    buffers: Buffers<E, E>,
) -> Checked<()> {
    let plan = select(call.plan(plan)?).ok_or_else(wrong_data_type)?;
    call.multiply(plan, is_adjoint, fields, buffers)
}

/// Computes u_i = sum_j exp(2 pi i x_i . k_j / n) f_j in one call, which makes a plan on the heap
/// and frees it.
///
/// - `dim`: the coordinates of a point: 1, 2 or 3.
/// - `n`: the side of the domain: every coordinate lies from 0 to `n`.
/// - `nsources`, `ntargets`: the numbers of sources and of targets.
/// - `k` (in): the sources, nsources * dim coordinates with those of each point adjacent.
/// - `f` (in): one value for each source.
/// - `x` (in): the targets, ntargets * dim coordinates.
/// - `tolerance`: the relative l2 error allowed, or 0 for the best accuracy.
/// - `u` (out): one value for each target.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_c64(
    dim: usize,
    n: usize,
    nsources: usize,
    k: *const f64,
    f: *const swt_c64,
    ntargets: usize,
    x: *const f64,
    tolerance: f64,
    u: *mut swt_c64,
) -> swt_status {
    let mut given = swt_sparse_fourier_options { dim, n, tolerance, ..Options::defaults() };
    given.sources = k;
    given.nsources = nsources;
    given.targets = x;
    given.ntargets = ntargets;
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let options = read(call, &given)?;
            let f = call.whole(buffer!(f, nsources))?;
            let u = call.output(buffer!(u, ntargets), ntargets)?;
            Ok(sparse_fourier::transform(&options, f, u)?)
        })
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_options_init(
    options: *mut swt_sparse_fourier_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a sparse Fourier plan on the heap, and stores it in `plan`. Free it with
/// `swt_sparse_fourier_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_create(
    options: *const swt_sparse_fourier_options,
    plan: *mut *mut swt_sparse_fourier,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let given = call.options(options)?;
            let options = read(call, &given)?;
            call.adopt_plan(plan, || match given.data_type {
                SWT_TYPE_C32 => Ok(C32(SparseFourier::new(&options)?)),
                _ => Ok(C64(SparseFourier::new(&options)?)),
            })
        })
    }
}

/// Frees a sparse Fourier plan. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_destroy(plan: *mut swt_sparse_fourier) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_sparse_fourier_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_plan_bytes(
    options: *const swt_sparse_fourier_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let given = call.options(options)?;
            let tables = table_bytes(given.data_type, &read(call, &given)?)?;
            call.answer(bytes, memory_bytes::<swt_sparse_fourier>(tables)?)
        })
    }
}

/// Builds a sparse Fourier plan in the caller's memory, without a heap.
///
/// - `memory` (out): the bytes that `swt_sparse_fourier_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_init(
    options: *const swt_sparse_fourier_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_sparse_fourier,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let given = call.options(options)?;
            let options = read(call, &given)?;
            let tables = table_bytes(given.data_type, &options)?;
            call.place_plan(buffer!(memory, memory_bytes), tables, plan, |tables| {
                match given.data_type {
                    SWT_TYPE_C32 => Ok(C32(SparseFourier::new_in(&options, tables)?)),
                    _ => Ok(C64(SparseFourier::new_in(&options, tables)?)),
                }
            })
        })
    }
}

/// Gives the operator's `rows`, which are the targets, and its `cols`, which are the sources.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_shape(
    plan: *const swt_sparse_fourier,
    rows: *mut usize,
    cols: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            C64(plan) => call.answer_pair([rows, cols], plan.shape()),
            C32(plan) => call.answer_pair([rows, cols], plan.shape()),
        })
    }
}

/// Gives the `bytes` of scratch that the transform or its adjoint needs for `fields` vectors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_scratch_bytes(
    plan: *const swt_sparse_fourier,
    fields: usize,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| match call.plan(plan)? {
            C64(plan) => call.answer(bytes, plan.scratch_bytes(fields)?),
            C32(plan) => call.answer(bytes, plan.scratch_bytes(fields)?),
        })
    }
}

/// Fills `summary` with the method that the plan chose, and its measured error. Pass
/// `sizeof *summary` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_summary(
    plan: *const swt_sparse_fourier,
    summary: *mut swt_sparse_fourier_info,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let found = match call.plan(plan)? {
                C64(plan) => plan.summary(),
                C32(plan) => plan.summary(),
            };
            let info = swt_sparse_fourier_info {
                order: found.order,
                levels: found.levels,
                tolerance: found.tolerance,
                measured_error: found.measured_error,
            };
            call.answer_sized(summary, size, info)
        })
    }
}

/// Applies a sparse Fourier transform. The plan's data type must be this function's.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * nsources values, one for each source.
/// - `y` (out): fields * ntargets values, one for each target.
/// - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_apply_c64(
    plan: *const swt_sparse_fourier,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| multiply(call, (plan, DOUBLE), false, fields, buffers)) }
}

/// Applies a sparse Fourier transform, in single precision. The arguments are those of
/// `swt_sparse_fourier_apply_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_apply_c32(
    plan: *const swt_sparse_fourier,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| multiply(call, (plan, SINGLE), false, fields, buffers)) }
}

/// Applies the adjoint of a sparse Fourier transform. It is that of `swt_sparse_fourier_apply_c64`
/// to rounding, whatever the tolerance.
///
/// - `fields`: the number of vectors.
/// - `x` (in): fields * ntargets values, one for each target.
/// - `y` (out): fields * nsources values, one for each source.
/// - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_apply_adjoint_c64(
    plan: *const swt_sparse_fourier,
    fields: usize,
    x: *const swt_c64,
    x_len: usize,
    y: *mut swt_c64,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| multiply(call, (plan, DOUBLE), true, fields, buffers)) }
}

/// Applies the adjoint of a sparse Fourier transform, in single precision. The arguments are those
/// of `swt_sparse_fourier_apply_adjoint_c64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sparse_fourier_apply_adjoint_c32(
    plan: *const swt_sparse_fourier,
    fields: usize,
    x: *const swt_c32,
    x_len: usize,
    y: *mut swt_c32,
    y_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let buffers = buffers!(x, x_len, y, y_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| multiply(call, (plan, SINGLE), true, fields, buffers)) }
}
