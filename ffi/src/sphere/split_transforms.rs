//! The transforms of described fields whose components have arrays of their own.

use core::ffi::c_void;

use swallowtail::Real;
use swallowtail::sphere::FieldTransforms;

use super::fields::{described, swt_sht_fields};
use super::swt_sht;
use crate::boundary::{Call, Element, In, Name, Out, buffer, buffers, enter};
use crate::refusal::{Checked, require};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};
use crate::types::swt_convergence;

/// A transform's inputs, outputs and scratch.
type SplitBuffers<T> = ([In<T>; 3], [Out<T>; 3], Out<c_void>);

/// The same, once they are checked. Those that the fields do not need are empty.
struct Arrays<'a, T> {
    input: [&'a [T]; 3],
    output: [&'a mut [T]; 3],
    scratch: &'a mut [u8],
}

impl<T: Real + Element<Rust = T>> Arrays<'_, T> {
    /// For a transform `onto_grid`, or else onto the coefficients.
    fn claim(
        call: &mut Call,
        fields: &FieldTransforms,
        onto_grid: bool,
        (input, output, scratch): SplitBuffers<T>,
    ) -> Checked<Self> {
        let (coeffs, grid) = fields.arrays();
        let sides = [(coeffs, fields.coefficient_len()), (grid, fields.grid_len())];
        // A spare array means that the description is not what the caller thinks.
        let needed = |side: bool, number: usize, name: Name, len: usize| {
            let (arrays, reals) = sides[usize::from(side)];
            require!(
                number < arrays || len == 0,
                SWT_ERROR_INVALID_ARGUMENT,
                "{name} is given, but the fields have {arrays} such arrays: set `coeffs_split` or `grid_split`"
            )
            .map(|()| if number < arrays { reals } else { 0 })
        };
        let mut arrays = Self { input: [&[]; 3], output: Default::default(), scratch: &mut [] };
        for (i, (input, output)) in input.into_iter().zip(output).enumerate() {
            arrays.input[i] = call.input(input, needed(!onto_grid, i, input.name, input.len)?)?;
            arrays.output[i] =
                call.output(output, needed(onto_grid, i, output.name, output.len)?)?;
        }
        arrays.scratch = call.output(scratch, fields.scratch_bytes()?)?;
        Ok(arrays)
    }
}

fn synthesis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: SplitBuffers<T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let ((coeffs, grid), mut arrays) =
        (fields.arrays(), Arrays::claim(call, &fields, true, buffers)?);
    Ok(fields.split_synthesis(
        &arrays.input[..coeffs],
        &mut arrays.output[..grid],
        arrays.scratch,
    )?)
}

fn analysis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: SplitBuffers<T>,
    report: *mut swt_convergence,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let ((coeffs, grid), mut arrays) =
        (fields.arrays(), Arrays::claim(call, &fields, false, buffers)?);
    call.result(report)?.write(
        fields
            .split_analysis(&arrays.input[..grid], &mut arrays.output[..coeffs], arrays.scratch)?
            .into(),
    );
    Ok(())
}

fn adjoint_synthesis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: SplitBuffers<T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let ((coeffs, grid), mut arrays) =
        (fields.arrays(), Arrays::claim(call, &fields, false, buffers)?);
    Ok(fields.split_adjoint_synthesis(
        &arrays.input[..grid],
        &mut arrays.output[..coeffs],
        arrays.scratch,
    )?)
}

fn adjoint_analysis<T: Real + Element<Rust = T>>(
    call: &mut Call,
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    buffers: SplitBuffers<T>,
) -> Checked<()> {
    let fields = described(call, plan, fields)?;
    let ((coeffs, grid), mut arrays) =
        (fields.arrays(), Arrays::claim(call, &fields, true, buffers)?);
    Ok(fields.split_adjoint_analysis(
        &arrays.input[..coeffs],
        &mut arrays.output[..grid],
        arrays.scratch,
    )?)
}

/// As `swt_sht_fields_synthesis_f64`, where the components of the coefficients or of the grids have
/// arrays of their own. An array that the `fields` do not need may be null.
///
/// - `coeffs`, `coeffs2`, `coeffs3` (in): with `coeffs_split` one for each component, and else only
///   the first. Each has as many reals as `swt_sht_fields_lengths` gives.
/// - `grid`, `grid2`, `grid3` (out): the same with `grid_split`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_synthesis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f64,
    coeffs_len: usize,
    coeffs2: *const f64,
    coeffs2_len: usize,
    coeffs3: *const f64,
    coeffs3_len: usize,
    grid: *mut f64,
    grid_len: usize,
    grid2: *mut f64,
    grid2_len: usize,
    grid3: *mut f64,
    grid3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let output = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// As `swt_sht_split_synthesis_f64`, in single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_synthesis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f32,
    coeffs_len: usize,
    coeffs2: *const f32,
    coeffs2_len: usize,
    coeffs3: *const f32,
    coeffs3_len: usize,
    grid: *mut f32,
    grid_len: usize,
    grid2: *mut f32,
    grid2_len: usize,
    grid3: *mut f32,
    grid3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let output = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            synthesis(call, plan, fields, buffers)
        })
    }
}

/// As `swt_sht_fields_analysis_f64`, with the arrays of
/// `swt_sht_split_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_analysis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f64,
    grid_len: usize,
    grid2: *const f64,
    grid2_len: usize,
    grid3: *const f64,
    grid3_len: usize,
    coeffs: *mut f64,
    coeffs_len: usize,
    coeffs2: *mut f64,
    coeffs2_len: usize,
    coeffs3: *mut f64,
    coeffs3_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let output =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            analysis(call, plan, fields, buffers, report)
        })
    }
}

/// As `swt_sht_split_analysis_f64`, in single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_analysis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f32,
    grid_len: usize,
    grid2: *const f32,
    grid2_len: usize,
    grid3: *const f32,
    grid3_len: usize,
    coeffs: *mut f32,
    coeffs_len: usize,
    coeffs2: *mut f32,
    coeffs2_len: usize,
    coeffs3: *mut f32,
    coeffs3_len: usize,
    report: *mut swt_convergence,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let output =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            analysis(call, plan, fields, buffers, report)
        })
    }
}

/// As `swt_sht_fields_adjoint_synthesis_f64`, with the arrays of
/// `swt_sht_split_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_adjoint_synthesis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f64,
    grid_len: usize,
    grid2: *const f64,
    grid2_len: usize,
    grid3: *const f64,
    grid3_len: usize,
    coeffs: *mut f64,
    coeffs_len: usize,
    coeffs2: *mut f64,
    coeffs2_len: usize,
    coeffs3: *mut f64,
    coeffs3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let output =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            adjoint_synthesis(call, plan, fields, buffers)
        })
    }
}

/// As `swt_sht_split_adjoint_synthesis_f64`, in single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_adjoint_synthesis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    grid: *const f32,
    grid_len: usize,
    grid2: *const f32,
    grid2_len: usize,
    grid3: *const f32,
    grid3_len: usize,
    coeffs: *mut f32,
    coeffs_len: usize,
    coeffs2: *mut f32,
    coeffs2_len: usize,
    coeffs3: *mut f32,
    coeffs3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let output =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            adjoint_synthesis(call, plan, fields, buffers)
        })
    }
}

/// As `swt_sht_fields_adjoint_analysis_f64`, with the arrays of
/// `swt_sht_split_synthesis_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_adjoint_analysis_f64(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f64,
    coeffs_len: usize,
    coeffs2: *const f64,
    coeffs2_len: usize,
    coeffs3: *const f64,
    coeffs3_len: usize,
    grid: *mut f64,
    grid_len: usize,
    grid2: *mut f64,
    grid2_len: usize,
    grid3: *mut f64,
    grid3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let output = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            adjoint_analysis(call, plan, fields, buffers)
        })
    }
}

/// As `swt_sht_split_adjoint_analysis_f64`, in single precision.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_sht_split_adjoint_analysis_f32(
    plan: *const swt_sht,
    fields: *const swt_sht_fields,
    coeffs: *const f32,
    coeffs_len: usize,
    coeffs2: *const f32,
    coeffs2_len: usize,
    coeffs3: *const f32,
    coeffs3_len: usize,
    grid: *mut f32,
    grid_len: usize,
    grid2: *mut f32,
    grid2_len: usize,
    grid3: *mut f32,
    grid3_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let input =
                buffers!(coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len).into();
            let output = buffers!(grid, grid_len, grid2, grid2_len, grid3, grid3_len).into();
            let buffers = (input, output, buffer!(scratch, scratch_bytes));
            adjoint_analysis(call, plan, fields, buffers)
        })
    }
}
