//! Callbacks that read entries from an array, so that a build's threads do not wait for the interpreter.

use std::ffi::c_int;
use std::slice;

/// Where a matrix lies. `_Matrix` in `_operators/entries.py` is the same struct.
#[repr(C)]
pub struct Matrix {
    data: *const u8,
    /// In bytes, of either sign.
    row_stride: isize,
    col_stride: isize,
}

/// An `swt_fill_*` for entries of so many `BYTES`.
///
/// # Safety
/// The arguments are those of `swt_fill_f64`, and the `matrix` has every row and column that they list.
pub unsafe extern "C" fn fill<const BYTES: usize>(
    matrix: &Matrix,
    rows: *const usize,
    nrows: usize,
    cols: *const usize,
    ncols: usize,
    block: *mut [u8; BYTES],
) -> c_int {
    // SAFETY: as stated above. Arrays of bytes need no alignment.
    unsafe {
        let rows = slice::from_raw_parts(rows, nrows);
        for (j, &col) in slice::from_raw_parts(cols, ncols).iter().enumerate() {
            let column = matrix.data.offset(col as isize * matrix.col_stride);
            for (i, &row) in rows.iter().enumerate() {
                let entry = column.offset(row as isize * matrix.row_stride);
                block.add(i + nrows * j).write(entry.cast::<[u8; BYTES]>().read());
            }
        }
    }
    0
}
