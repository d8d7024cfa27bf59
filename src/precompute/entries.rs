//! Reading a matrix through its callback.

use std::vec::Vec;

use super::options::Fill;
use crate::kernels::scalar::{first_not_finite, require_finite_results};
use crate::support::heap;
use crate::support::refusal::explain;
use crate::support::size::Size;
use crate::{Error, Result, Scalar};

/// The column-major block at `rows` and `cols`, all finite. The callback never sees an empty one.
pub(crate) fn block<T: Scalar>(fill: Fill<T>, rows: &[usize], cols: &[usize]) -> Result<Vec<T>> {
    let mut values = Vec::new();
    read(fill, rows, cols, &mut values).map(|()| values)
}

/// [`block`], which replaces `values`.
pub(crate) fn read<T: Scalar>(
    fill: Fill<T>,
    rows: &[usize],
    cols: &[usize],
    values: &mut Vec<T>,
) -> Result<()> {
    let len = (Size::new(rows.len()) * cols.len()).get()?;
    heap::clear_for(values, len)?;
    values.resize(len, T::zero());
    if len > 0 {
        fill(rows, cols, values)?;
    }
    require_finite_results("entries", values)
}

/// Calls the caller's `fill` with its own indices, and names the first entry that is not finite.
pub(crate) fn call<T: Scalar>(
    fill: Fill<T>,
    rows: &[usize],
    cols: &[usize],
    block: &mut [T],
) -> Result<()> {
    fill(rows, cols, block)?;
    let Some(at) = first_not_finite(block) else { return Ok(()) };
    let (row, col) = (rows[at % rows.len()], cols[at / rows.len()]);
    Err(explain!(
        Error::NotFinite,
        "the entry in row {row} and column {col}, counted from 0, is {:?}",
        block[at]
    ))
}
