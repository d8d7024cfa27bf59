//! Buffers for a batch of fields whose number follows from the input's length.
//!
//! The allocating forms of every family are made of these, those of [`Operator`](crate::Operator)
//! included.

use std::vec::Vec;

use super::heap;
use super::refusal::require;
use super::size::Size;
use crate::Result;

/// How many fields of `field_len` values the input called `name` holds in its `given` values.
///
/// Where a field has no values, an empty input counts as one field.
pub(crate) fn count_fields(name: &str, given: usize, field_len: usize) -> Result<usize> {
    require!(
        given.is_multiple_of(field_len),
        "the input must hold a whole number of fields";
        "`{name}` has {given} values, and one field has {field_len}"
    )?;
    Ok(given.checked_div(field_len).unwrap_or(1))
}

/// Refuses the input called `name` unless its `given` values are exactly those `needed`.
///
/// A heap-free call ignores what is left over, which here would silently drop fields.
pub(crate) fn require_exact_len(name: &str, given: usize, needed: usize) -> Result<()> {
    require!(
        given == needed,
        "the input must have exactly the length that the call uses";
        "`{name}` has {given} values, and the call uses {needed}"
    )
}

/// Zeros for so many `fields` of `field_len` values each.
pub(crate) fn zeros<T: Clone + Default>(fields: usize, field_len: usize) -> Result<Vec<T>> {
    heap::filled(T::default(), (Size::new(field_len) * fields).get()?)
}

/// A copy of `values`, for a call that works in place.
pub(crate) fn copy<T: Copy>(values: &[T]) -> Result<Vec<T>> {
    heap::collect(values.iter().copied())
}

/// Runs the heap-free call `transform(fields, input, output, scratch)` on all the fields of the
/// `input` called `name`, and returns its output.
///
/// `field_lens` are the values in one field of the input and of the output. `scratch_bytes` gives
/// the scratch for a number of fields.
#[inline]
pub(crate) fn transform_all<X, Y: Clone + Default>(
    name: &str,
    input: &[X],
    field_lens: [usize; 2],
    scratch_bytes: impl FnOnce(usize) -> Result<usize>,
    transform: impl FnOnce(usize, &[X], &mut [Y], &mut [u8]) -> Result<()>,
) -> Result<Vec<Y>> {
    let [input_len, output_len] = field_lens;
    let fields = count_fields(name, input.len(), input_len)?;
    let mut scratch = heap::filled(0, scratch_bytes(fields)?)?;
    let mut output = zeros(fields, output_len)?;
    transform(fields, input, &mut output, &mut scratch)?;
    Ok(output)
}
