//! Synthesis at scattered points, and its adjoint.

use core::ffi::{c_int, c_void};

use swallowtail::sphere::{Scattered, ScatteredOptions};

use crate::boundary::{
    Buffers, Call, Element, Family, In, Modes, Options, Plan, buffer, buffers, enter, nonzero,
    total,
};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::sphere::{SWT_ALL_ORDERS, order_limit};
use crate::status::swt_status;
use crate::types::{swt_c32, swt_c64};

/// A plan for the values of real fields at any points on the sphere, in either precision.
/// Coefficients are those of `swt_sht` by default. A microcontroller cannot make this plan.
pub struct swt_scattered;

/// Describes a plan for scattered points. Call `swt_scattered_options_init`, then set `lmax` and
/// whatever else differs.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_scattered_options {
    /// The bytes of this struct, as `swt_scattered_options_init` sets them.
    pub struct_size: usize,
    /// The largest degree.
    pub lmax: usize,
    /// The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`.
    pub mmax: usize,
    /// Reserved for later versions; must be 0.
    pub reserved: usize,
    /// The relative l2 error allowed. The default, 0, means the best accuracy.
    pub tolerance: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved_code: c_int,
}

// SAFETY: numbers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_scattered_options {
    type Rust = ScatteredOptions;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            lmax: 0,
            mmax: SWT_ALL_ORDERS,
            reserved: 0,
            tolerance: 0.0,
            simd: SWT_SIMD_AUTO,
            reserved_code: 0,
        }
    }

    fn translate(self) -> Checked<ScatteredOptions> {
        require_unreserved(self.reserved == 0 && self.reserved_code == 0)?;
        let mut options = ScatteredOptions::new(self.lmax);
        options.mmax = order_limit(self.mmax);
        options.tolerance = nonzero(self.tolerance);
        options.simd = simd::level(self.simd)?;
        Ok(options)
    }
}

impl Family for swt_scattered {
    type Plan = Scattered<'static>;

    const TAG: [u8; 4] = *b"scat";
}

impl Plan for swt_scattered {
    type Options = swt_scattered_options;

    fn bytes(options: &ScatteredOptions) -> Checked<usize> {
        Ok(Scattered::plan_bytes(options)?)
    }

    fn new_in(
        options: &ScatteredOptions,
        memory: &'static mut [u8],
        _: Modes,
    ) -> Checked<Self::Plan> {
        Ok(Scattered::new_in(options, memory)?)
    }

    #[cfg(feature = "std")]
    fn new(options: &ScatteredOptions, _: Modes) -> Checked<Self::Plan> {
        Ok(Scattered::new(options)?)
    }
}

/// The caller's colatitudes and longitudes, each with its length, and the number of points.
type PointAngles = ([In<f64>; 2], usize);

/// One of the two transforms of [`Scattered`].
type ScatteredTransform<I, O> = fn(
    &Scattered<'static>,
    usize,
    &[I],
    &[f64],
    &[f64],
    &mut [O],
    &mut [u8],
) -> swallowtail::Result<()>;

/// What a transform writes.
enum ScatteredOutput {
    Points,
    Coefficients,
}

fn apply<I: Element, O: Element>(
    call: &mut Call,
    (transform, writes): (ScatteredTransform<I::Rust, O::Rust>, ScatteredOutput),
    plan: *const swt_scattered,
    fields: usize,
    ([colatitudes, longitudes], count): PointAngles,
    buffers: Buffers<I, O>,
) -> Checked<()> {
    let plan = call.plan(plan)?;
    let coeffs = total(fields, plan.coefficient_count())?;
    let values = total(fields, count)?;
    let (read, written) = match writes {
        ScatteredOutput::Points => (coeffs, values),
        ScatteredOutput::Coefficients => (values, coeffs),
    };
    let colatitudes = call.input(colatitudes, count)?;
    let longitudes = call.input(longitudes, count)?;
    let (input, output, scratch) = call.buffers(buffers, [read, written, plan.scratch_bytes()?])?;
    Ok(transform(plan, fields, input, colatitudes, longitudes, output, scratch)?)
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_options_init(
    options: *mut swt_scattered_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Builds a plan for scattered points on the heap, and stores it in `plan`. Free it with
/// `swt_scattered_destroy`.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_create(
    options: *const swt_scattered_options,
    plan: *mut *mut swt_scattered,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.create_plan(options, plan)) }
}

/// Frees a plan for scattered points. Does nothing for null, or for a plan in the caller's memory.
#[cfg(feature = "std")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_destroy(plan: *mut swt_scattered) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.destroy_plan(plan)) }
}

/// Gives the `bytes` of memory that `swt_scattered_init` needs for these options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_plan_bytes(
    options: *const swt_scattered_options,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.plan_bytes::<swt_scattered>(options, bytes)) }
}

/// Builds a plan for scattered points in the caller's memory, without a heap.
///
/// - `memory` (out): the bytes that `swt_scattered_plan_bytes` gives.
/// - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
///   freed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_init(
    options: *const swt_scattered_options,
    memory: *mut c_void,
    memory_bytes: usize,
    plan: *mut *mut swt_scattered,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_plan(options, memory, memory_bytes, plan)) }
}

/// Gives in `coeffs_len` the complex coefficients that `fields` fields have in all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_lengths(
    plan: *const swt_scattered,
    fields: usize,
    coeffs_len: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(coeffs_len, total(fields, plan.coefficient_count())?)
        })
    }
}

/// Gives the `bytes` of scratch that either transform needs, in either precision, for any number of
/// fields and points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_scratch_bytes(
    plan: *const swt_scattered,
    bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let plan = call.plan(plan)?;
            call.answer(bytes, plan.scratch_bytes()?)
        })
    }
}

/// Evaluates real fields at scattered points on the sphere.
///
/// - `fields`: the number of fields.
/// - `npoints`: the number of points, which all fields share.
/// - `coeffs` (in): as many as `swt_scattered_lengths` gives. Imaginary parts at m = 0 are ignored.
/// - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
/// - `longitudes` (in): `npoints` finite angles, in radians.
/// - `values` (out): fields * npoints values.
/// - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_synthesis_f64(
    plan: *const swt_scattered,
    fields: usize,
    npoints: usize,
    coeffs: *const swt_c64,
    coeffs_len: usize,
    colatitudes: *const f64,
    colatitudes_len: usize,
    longitudes: *const f64,
    longitudes_len: usize,
    values: *mut f64,
    values_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let points =
        ([buffer!(colatitudes, colatitudes_len), buffer!(longitudes, longitudes_len)], npoints);
    let buffers = buffers!(coeffs, coeffs_len, values, values_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply(
                call,
                (Scattered::synthesis, ScatteredOutput::Points),
                plan,
                fields,
                points,
                buffers,
            )
        })
    }
}

/// Evaluates real fields at scattered points on the sphere, in single precision. The arguments are
/// those of `swt_scattered_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_synthesis_f32(
    plan: *const swt_scattered,
    fields: usize,
    npoints: usize,
    coeffs: *const swt_c32,
    coeffs_len: usize,
    colatitudes: *const f64,
    colatitudes_len: usize,
    longitudes: *const f64,
    longitudes_len: usize,
    values: *mut f32,
    values_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let points =
        ([buffer!(colatitudes, colatitudes_len), buffer!(longitudes, longitudes_len)], npoints);
    let buffers = buffers!(coeffs, coeffs_len, values, values_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply(
                call,
                (Scattered::synthesis, ScatteredOutput::Points),
                plan,
                fields,
                points,
                buffers,
            )
        })
    }
}

/// Sums each field's values times conj(Y_lm) over scattered points. This is the adjoint of
/// `swt_scattered_synthesis_f64`, to rounding.
///
/// - `fields`: the number of fields.
/// - `npoints`: the number of points, which all fields share.
/// - `values` (in): fields * npoints values.
/// - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
/// - `longitudes` (in): `npoints` finite angles, in radians.
/// - `coeffs` (out): as many as `swt_scattered_lengths` gives.
/// - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_adjoint_synthesis_f64(
    plan: *const swt_scattered,
    fields: usize,
    npoints: usize,
    values: *const f64,
    values_len: usize,
    colatitudes: *const f64,
    colatitudes_len: usize,
    longitudes: *const f64,
    longitudes_len: usize,
    coeffs: *mut swt_c64,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let points =
        ([buffer!(colatitudes, colatitudes_len), buffer!(longitudes, longitudes_len)], npoints);
    let buffers = buffers!(values, values_len, coeffs, coeffs_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply(
                call,
                (Scattered::adjoint_synthesis, ScatteredOutput::Coefficients),
                plan,
                fields,
                points,
                buffers,
            )
        })
    }
}

/// Sums each field's values times conj(Y_lm) over scattered points, in single precision. The
/// arguments are those of `swt_scattered_adjoint_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattered_adjoint_synthesis_f32(
    plan: *const swt_scattered,
    fields: usize,
    npoints: usize,
    values: *const f32,
    values_len: usize,
    colatitudes: *const f64,
    colatitudes_len: usize,
    longitudes: *const f64,
    longitudes_len: usize,
    coeffs: *mut swt_c32,
    coeffs_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let points =
        ([buffer!(colatitudes, colatitudes_len), buffer!(longitudes, longitudes_len)], npoints);
    let buffers = buffers!(values, values_len, coeffs, coeffs_len, scratch, scratch_bytes);
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            apply(
                call,
                (Scattered::adjoint_synthesis, ScatteredOutput::Coefficients),
                plan,
                fields,
                points,
                buffers,
            )
        })
    }
}
