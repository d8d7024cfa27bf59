//! The product on a microcontroller: one vector at a time, in plain arithmetic.
//!
//! Nothing here can panic. An index out of range, which validation rules out unless the image
//! changes afterwards, ends the product with `None`.

use core::hint::black_box;

use super::Stored;
use super::records::{BlockRecord, DENSE, NodeRecord, SCATTER, Span};
use crate::kernels::block::Block;
use crate::support::arena::align;
use crate::{Complex, Scalar};

impl<T: Scalar> Stored<'_, T> {
    /// Sets each of the vectors `y` to the operator, or its transpose, times one of the `fields`
    /// vectors `x`. Both are in the caller's order, and are conjugated if `conjugate` is set. Once
    /// aligned, `scratch` holds an input, an output and [`Self::buffer_slots`] more values.
    pub(super) fn multiply_each(
        &self,
        (transposed, conjugate): (bool, bool),
        fields: usize,
        (x, y): (&[T], &mut [T]),
        scratch: &mut [u8],
    ) -> Option<()> {
        let (columns, rows) = ((self.cols(), self.col_order), (self.rows(), self.row_order));
        let ((inputs, input_order), (outputs, output_order)) =
            if transposed { (rows, columns) } else { (columns, rows) };
        let scratch = align(scratch);
        let whole = scratch.len() / size_of::<T>() * size_of::<T>();
        let scratch: &mut [T] = bytemuck::try_cast_slice_mut(scratch.get_mut(..whole)?).ok()?;
        let conjugated = |value: T| if conjugate { value.conj() } else { value };
        for field in 0..fields {
            let x = x.get(field * inputs..)?.get(..inputs)?;
            let y = y.get_mut(field * outputs..)?.get_mut(..outputs)?;
            let (input, rest) = scratch.split_at_mut_checked(inputs)?;
            let (output, buffers) = rest.split_at_mut_checked(outputs)?;
            for (stored, value) in input.iter_mut().enumerate() {
                *value = conjugated(*x.get(listed(input_order, stored))?);
            }
            clear(output);
            for block in self.blocks {
                self.add_block(block, transposed, input, output, buffers)?;
            }
            // Without a heap, opening cannot check that an ordering leaves no element out.
            clear(y);
            for (stored, &value) in output.iter().enumerate() {
                *y.get_mut(listed(output_order, stored))? = conjugated(value);
            }
        }
        Some(())
    }

    /// Adds a `block`'s product to the `output`. The `buffers` hold two vectors between stages.
    fn add_block(
        &self,
        block: &BlockRecord,
        transposed: bool,
        input: &[T],
        output: &mut [T],
        buffers: &mut [T],
    ) -> Option<()> {
        let (from, to) =
            if transposed { (block.rows, block.cols) } else { (block.cols, block.rows) };
        let (mut source, mut target) = buffers.split_at_mut_checked(self.buffer_slots() / 2)?;
        let stages = part(self.stages, block.stages)?;
        for step in 0..stages.len() {
            let position = if transposed { stages.len() - 1 - step } else { step };
            let input = if step == 0 { part(input, from)? } else { &*source };
            let output = if step + 1 == stages.len() {
                part_mut(output, to)?
            } else {
                let len = stages.get(position - usize::from(transposed))?.outputs;
                let between = target.get_mut(..len as usize)?;
                clear(between);
                between
            };
            for node in part(self.nodes, stages.get(position)?.nodes)? {
                if !self.is_single() {
                    self.add_node(node, self.values, transposed, input, output)?;
                } else if T::PARTS == 1 {
                    self.add_node(node, self.singles, transposed, input, output)?;
                } else {
                    let entries: &[Complex<f32>] = bytemuck::try_cast_slice(self.singles).ok()?;
                    self.add_node(node, entries, transposed, input, output)?;
                }
            }
            core::mem::swap(&mut source, &mut target);
        }
        Some(())
    }

    /// Adds a `node`'s product to the `output` of its stage. The `entries` are those of all nodes.
    #[inline(never)]
    fn add_node<E: Scalar>(
        &self,
        node: &NodeRecord,
        entries: &[E],
        transposed: bool,
        input: &[T],
        output: &mut [T],
    ) -> Option<()> {
        let (from, to) =
            if transposed { (node.output, node.input) } else { (node.input, node.output) };
        let (input, output) = (part(input, from)?, part_mut(output, to)?);
        let is_transposed = transposed != (node.kind == SCATTER);
        let (rows, cols) = (node.sides().0.len as usize, node.sides().1.len as usize);
        let (skeleton, slots) = match node.kind {
            DENSE => Default::default(),
            _ => part(self.indices, Span { first: node.first_index, len: cols as u32 })?
                .split_at_checked(rows)?,
        };
        let values = entries.get(node.first_value as usize..)?;
        let block = Block { slots, skeleton, ..Block::new(rows, cols - skeleton.len(), values) };
        block.add_scalar_product(is_transposed, input, output)
    }
}

/// The index at a `position` of a `list`. An empty list stands for 0, 1, 2, ….
#[inline(always)]
fn listed(list: &[u32], position: usize) -> usize {
    list.get(position).map_or(position, |&index| index as usize)
}

#[inline(always)]
fn part<V>(values: &[V], span: Span) -> Option<&[V]> {
    values.get(span.first as usize..)?.get(..span.len as usize)
}

#[inline(always)]
fn part_mut<V>(values: &mut [V], span: Span) -> Option<&mut [V]> {
    values.get_mut(span.first as usize..)?.get_mut(..span.len as usize)
}

/// Hiding the zero keeps this from becoming `memset`, which small C libraries run byte by byte.
fn clear<T: Scalar>(values: &mut [T]) {
    values.fill(black_box(T::zero()));
}
