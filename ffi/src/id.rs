//! Interpolative decompositions.

use core::ffi::{c_int, c_void};

use swallowtail::id::{Id, IdMethod, IdOptions, IdSide};
use swallowtail::{Complex, Scalar};

use crate::boundary::{Call, Element, In, Options, Out, buffer, enter, nonzero};
use crate::callbacks::{Fill, swt_fill_c32, swt_fill_c64, swt_fill_f32, swt_fill_f64};
use crate::refusal::{Checked, require_unreserved, unknown_constant};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::{
    SWT_TYPE_C32, SWT_TYPE_C64, SWT_TYPE_F32, SWT_TYPE_F64, swt_c32, swt_c64, swt_type,
};

/// What the skeleton of an interpolative decomposition is made of: `SWT_ID_COLUMNS` or
/// `SWT_ID_ROWS`.
pub type swt_id_side = c_int;

/// The skeleton is a few columns, which give the other columns.
pub const SWT_ID_COLUMNS: swt_id_side = 0;
/// The skeleton is a few rows, which give the other rows.
pub const SWT_ID_ROWS: swt_id_side = 1;

/// How the skeleton is found: `SWT_ID_DETERMINISTIC`, `SWT_ID_RANDOMISED` or `SWT_ID_SAMPLED`.
pub type swt_id_method = c_int;

/// The skeleton comes from a pivoted QR of the whole matrix. The error is computed.
pub const SWT_ID_DETERMINISTIC: swt_id_method = 0;
/// The skeleton comes from a pivoted QR of a random sketch. A second sketch estimates the error.
pub const SWT_ID_RANDOMISED: swt_id_method = 1;
/// The skeleton comes from a pivoted QR of the rows nearest to Chebyshev points, at linear cost.
/// Random rows estimate the error, so a feature confined to a few rows can be missed.
pub const SWT_ID_SAMPLED: swt_id_method = 2;

/// The accuracy and the method of an interpolative decomposition. Call `swt_id_options_init`, then
/// set `tolerance`, `max_rank` or both. With neither, the decomposition is exact to rounding.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_id_options {
    /// The bytes of this struct, as `swt_id_options_init` sets them.
    pub struct_size: usize,
    /// Without a tolerance, the rank to stop at. With one, the rank past which that counts as
    /// unreachable. The default, 0, means no limit.
    pub max_rank: usize,
    /// The error allowed, in the Frobenius norm and relative to the matrix. The default, 0, sets
    /// none.
    pub tolerance: f64,
    /// Fixes every random choice: the same seed gives the same result. The default is 0.
    pub seed: u64,
    /// Whether the skeleton is of columns or of rows. The default is `SWT_ID_COLUMNS`.
    pub side: swt_id_side,
    /// How the skeleton is found. The default is `SWT_ID_DETERMINISTIC`.
    pub method: swt_id_method,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_id_options {
    type Rust = IdOptions;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            max_rank: 0,
            tolerance: 0.0,
            seed: 0,
            side: SWT_ID_COLUMNS,
            method: SWT_ID_DETERMINISTIC,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<IdOptions> {
        require_unreserved(self.reserved == 0)?;
        let mut options = IdOptions::default();
        options.max_rank = nonzero(self.max_rank);
        options.tolerance = nonzero(self.tolerance);
        options.seed = self.seed;
        options.side = match self.side {
            SWT_ID_COLUMNS => IdSide::Columns,
            SWT_ID_ROWS => IdSide::Rows,
            other => return Err(unknown_constant("side", other, "SWT_ID_COLUMNS and SWT_ID_ROWS")),
        };
        const METHODS: &str = "SWT_ID_DETERMINISTIC, SWT_ID_RANDOMISED and SWT_ID_SAMPLED";
        options.method = match self.method {
            SWT_ID_DETERMINISTIC => IdMethod::Deterministic,
            SWT_ID_RANDOMISED => IdMethod::Randomised,
            SWT_ID_SAMPLED => IdMethod::Sampled,
            other => return Err(unknown_constant("method", other, METHODS)),
        };
        options.simd = simd::level(self.simd)?;
        Ok(options)
    }
}

/// The rank and the error of an interpolative decomposition.
#[repr(C)]
pub struct swt_id_outcome {
    /// The columns, or the rows, in the skeleton.
    pub rank: usize,
    /// The relative error in the Frobenius norm, computed or estimated as the method says.
    pub error: f64,
}

/// Where a matrix comes from.
enum MatrixSource<E> {
    /// A pointer, its length and the leading dimension.
    Matrix(In<E>, usize),
    Entries(Fill<E>, *mut c_void),
}

/// The outcome, then the order and the interpolation matrix with their lengths.
type IdOutputs<E> = (*mut swt_id_outcome, Out<usize>, Out<E>);

fn decompose<E: Element<Rust: Scalar>>(
    call: &mut Call,
    (rows, cols, options): (usize, usize, *const swt_id_options),
    source: MatrixSource<E>,
    (outcome, order, interpolation): IdOutputs<E>,
    scratch: Out<c_void>,
) -> Checked<()> {
    let id = Id::new(rows, cols, &call.options(options)?)?;
    let outcome = call.result(outcome)?;
    let order = call.output(order, id.order_len())?;
    let interpolation = call.output(interpolation, id.interpolation_len())?;
    let scratch = call.output(scratch, id.scratch_bytes())?;
    let found = match source {
        MatrixSource::Matrix(matrix, leading) => {
            let matrix = call.input(matrix, id.matrix_len(leading)?)?;
            id.of_matrix(matrix, leading, order, interpolation, scratch)?
        }
        MatrixSource::Entries(fill, user) => {
            id.of_entries(&mut call.fill(fill, user)?, order, interpolation, scratch)?
        }
    };
    outcome.write(swt_id_outcome { rank: found.rank, error: found.error });
    Ok(())
}

fn sizes<T: Scalar>(rows: usize, cols: usize, options: &IdOptions) -> Checked<(usize, usize)> {
    let id = Id::<T>::new(rows, cols, options)?;
    Ok((id.interpolation_len(), id.scratch_bytes()))
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_options_init(
    options: *mut swt_id_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Gives the sizes of the buffers that an interpolative decomposition needs.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `data_type`: the type of its entries.
/// - `interpolation_len` (out): the entries of `interpolation` that serve every rank that can come
///   out.
/// - `scratch_bytes` (out): the bytes of scratch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_sizes(
    rows: usize,
    cols: usize,
    data_type: swt_type,
    options: *const swt_id_options,
    interpolation_len: *mut usize,
    scratch_bytes: *mut usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let sizes = match data_type {
                SWT_TYPE_C64 => sizes::<Complex<f64>>,
                SWT_TYPE_C32 => sizes::<Complex<f32>>,
                SWT_TYPE_F64 => sizes::<f64>,
                SWT_TYPE_F32 => sizes::<f32>,
                other => return Err(unknown_constant("data_type", other, "SWT_TYPE_*")),
            };
            let sizes = sizes(rows, cols, &call.options(options)?)?;
            call.answer_pair([interpolation_len, scratch_bytes], sizes)
        })
    }
}

/// Computes an interpolative decomposition of a stored matrix. By columns and at rank k, column
/// order[k + j] is nearly the sum over i of column order[i] times interpolation[i + k * j]. By
/// rows, read "row" for "column" throughout.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `matrix` (in): the entries, with A(i, j) at i + leading * j.
/// - `leading`: the distance between the starts of columns, at least `rows`.
/// - `outcome` (out): the rank k and the error.
/// - `order` (out): a permutation of 0 to cols - 1 that starts with the k columns of the skeleton.
/// - `interpolation` (out): k * (cols - k) coefficients, in a buffer of the length that
///   `swt_id_sizes` gives.
/// - `scratch`: the bytes that `swt_id_sizes` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_matrix_f64(
    rows: usize,
    cols: usize,
    matrix: *const f64,
    matrix_len: usize,
    leading: usize,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut f64,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Matrix(buffer!(matrix, matrix_len), leading);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a stored matrix, in single precision. The arguments
/// are those of `swt_id_of_matrix_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_matrix_f32(
    rows: usize,
    cols: usize,
    matrix: *const f32,
    matrix_len: usize,
    leading: usize,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut f32,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Matrix(buffer!(matrix, matrix_len), leading);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a stored matrix, in complex double precision. The
/// arguments are those of `swt_id_of_matrix_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_matrix_c64(
    rows: usize,
    cols: usize,
    matrix: *const swt_c64,
    matrix_len: usize,
    leading: usize,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut swt_c64,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Matrix(buffer!(matrix, matrix_len), leading);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a stored matrix, in complex single precision. The
/// arguments are those of `swt_id_of_matrix_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_matrix_c32(
    rows: usize,
    cols: usize,
    matrix: *const swt_c32,
    matrix_len: usize,
    leading: usize,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut swt_c32,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Matrix(buffer!(matrix, matrix_len), leading);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a matrix whose entries a callback gives.
/// `SWT_ID_SAMPLED` asks for the fewest.
///
/// - `rows`, `cols`: the matrix's shape.
/// - `fill`: writes blocks of entries, on the calling thread.
/// - `user`: passed to `fill`.
/// - `outcome`, `order`, `interpolation`, `scratch`: as for `swt_id_of_matrix_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_entries_f64(
    rows: usize,
    cols: usize,
    fill: swt_fill_f64,
    user: *mut c_void,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut f64,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Entries(fill, user);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a matrix whose entries a callback gives, in single
/// precision. The arguments are those of `swt_id_of_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_entries_f32(
    rows: usize,
    cols: usize,
    fill: swt_fill_f32,
    user: *mut c_void,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut f32,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Entries(fill, user);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
/// double precision. The arguments are those of `swt_id_of_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_entries_c64(
    rows: usize,
    cols: usize,
    fill: swt_fill_c64,
    user: *mut c_void,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut swt_c64,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Entries(fill, user);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}

/// Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
/// single precision. The arguments are those of `swt_id_of_entries_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_id_of_entries_c32(
    rows: usize,
    cols: usize,
    fill: swt_fill_c32,
    user: *mut c_void,
    options: *const swt_id_options,
    outcome: *mut swt_id_outcome,
    order: *mut usize,
    order_len: usize,
    interpolation: *mut swt_c32,
    interpolation_len: usize,
    scratch: *mut c_void,
    scratch_bytes: usize,
) -> swt_status {
    let task = (rows, cols, options);
    let source = MatrixSource::Entries(fill, user);
    let outputs = (outcome, buffer!(order, order_len), buffer!(interpolation, interpolation_len));
    // SAFETY: the crate's contract.
    unsafe { enter(|call| decompose(call, task, source, outputs, buffer!(scratch, scratch_bytes))) }
}
