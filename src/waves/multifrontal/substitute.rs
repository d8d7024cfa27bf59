//! Forward and backward substitution through some of a factor's supernodes.

use core::ops::Range;

use super::dissection::{Dissection, PIVOT_BLOCK, Supernode, pivot_block_entries, pivot_blocks};
use super::factor::StoredFactor;
use super::kronecker::KroneckerFront;
use crate::Scalar;
use crate::kernels::block::{self, Block, Interleaving, Slots};
use crate::kernels::simd::PrefetchQueue;
use crate::support::arena::Arena;
use crate::support::size::Size;

/// The most columns of one product, few enough that its entries are read in their stored order.
const PRODUCT_COLUMNS: usize = 64;

/// Substitutes in place for some right-hand sides. Each chunk of the vector holds a slot of the
/// block kernels for each of its entries.
pub(super) struct Substitution<'a, T> {
    pub factor: &'a StoredFactor<T>,
    pub tree: &'a Dissection,
    pub supernodes: Range<usize>,
    /// For each row of each of the tree's supernodes, its entry in the vector.
    pub slots: &'a [u32],
    pub interleaving: Interleaving,
    /// Supernodes that are not wanted are skipped, and must start as zero with all their subtree.
    pub is_wanted: &'a dyn Fn(&Supernode) -> bool,
}

/// A supernode's part of the factor.
enum Front<'a, T> {
    /// Its entries, and all that follow them.
    Dense(&'a [T]),
    Compressed(&'a KroneckerFront<T>),
}

impl<T: Scalar> Substitution<'_, T> {
    /// One thread's scratch for a `factor`, with `width` right-hand sides.
    pub fn scratch_size(factor: &StoredFactor<T>, width: usize) -> Size {
        let compressed = factor.runs.iter().flat_map(|run| &run.compressed);
        let sizes = compressed.map(|(_, sums)| sums.scratch_size().unaligned());
        (Size::of::<T>(PIVOT_BLOCK * width) + sizes.fold(Size::new(0), Size::max)).unaligned()
    }

    /// From the leaves to the root.
    pub fn forward(&self, x: &mut [T], scratch: &mut [u8]) {
        let Interleaving { width, chunks } = self.interleaving;
        let mut arena = Arena::new(scratch);
        let buffer = arena.take::<T>(PIVOT_BLOCK * width * chunks);
        let (scratch, chunk_len, sides) =
            (arena.rest(), x.len() / chunks, self.tree.shape.pattern.sides());
        for (node, rows, front) in self.fronts() {
            let entries = match front {
                Front::Dense(entries) => entries,
                Front::Compressed(sums) => {
                    sums.substitute(true, rows, x, self.factor.level, scratch);
                    continue;
                }
            };
            let mut end = 0;
            for pivot_block in pivot_blocks(node.pivots) {
                let size = pivot_block.len();
                let later = &rows[pivot_block.end..];
                end += pivot_block_entries(&pivot_block, rows.len(), sides);
                let first = rows[pivot_block.start] as usize * width;
                let own = x.chunks_exact(chunk_len).map(|x| &x[first..][..size * width]);
                // Many sources lie on one plane, and leave most of the tree at rest.
                if !own.clone().flatten().all(T::is_zero) {
                    let buffer = &mut buffer[..size * width * chunks];
                    buffer
                        .chunks_exact_mut(size * width)
                        .zip(own)
                        .for_each(|(to, own)| to.copy_from_slice(own));
                    for block in blocks(size, later, &entries[end - size * later.len()..]) {
                        self.multiply(&block, true, buffer, x);
                    }
                }
            }
        }
    }

    /// From the root to the leaves.
    pub fn backward(&self, x: &mut [T], scratch: &mut [u8]) {
        let Interleaving { width, chunks } = self.interleaving;
        let mut arena = Arena::new(scratch);
        let buffer = arena.take::<T>(PIVOT_BLOCK * width * chunks);
        let (scratch, chunk_len, sides) =
            (arena.rest(), x.len() / chunks, self.tree.shape.pattern.sides());
        for (node, rows, front) in self.fronts().rev() {
            let entries = match front {
                Front::Dense(entries) => entries,
                Front::Compressed(sums) => {
                    sums.substitute(false, rows, x, self.factor.level, scratch);
                    continue;
                }
            };
            let mut start = self.tree.entries(node);
            for pivot_block in pivot_blocks(node.pivots).rev() {
                let size = pivot_block.len();
                let buffer = &mut buffer[..size * width * chunks];
                start -= pivot_block_entries(&pivot_block, rows.len(), sides);
                buffer.fill(T::zero());
                for block in blocks(size, &rows[pivot_block.start..], &entries[start..]).rev() {
                    let ahead = block.values.as_ptr().wrapping_sub(size * block.cols).addr();
                    self.multiply(&Block { ahead, ..block }, false, x, buffer);
                }
                let first = rows[pivot_block.start] as usize * width;
                for (x, own) in x.chunks_exact_mut(chunk_len).zip(buffer.chunks_exact(size * width))
                {
                    x[first..][..own.len()].copy_from_slice(own);
                }
            }
        }
    }

    /// Each wanted supernode, the slots of its rows, and its part of the factor.
    fn fronts(&self) -> impl DoubleEndedIterator<Item = (&Supernode, &[u32], Front<'_, T>)> {
        self.factor.runs.iter().flat_map(move |run| {
            let Range { start, end } = run.supernodes;
            let numbers = start.max(self.supernodes.start)..end.min(self.supernodes.end);
            numbers.filter_map(move |number| {
                let node =
                    Some(&self.tree.supernodes[number]).filter(|node| (self.is_wanted)(node))?;
                let front = match run.compressed.binary_search_by_key(&number, |(other, _)| *other)
                {
                    Ok(index) => Front::Compressed(&run.compressed[index].1),
                    Err(_) => Front::Dense(&run.entries[run.starts[number - start]..]),
                };
                Some((node, &self.slots[node.rows.clone()], front))
            })
        })
    }

    fn multiply(&self, block: &Block<T>, transposed: bool, x: &[T], y: &mut [T]) {
        let interleaving = self.interleaving;
        let strides = [x.len(), y.len()].map(|len| len / interleaving.chunks * T::PARTS);
        let (input, output) = (bytemuck::cast_slice(x), bytemuck::cast_slice_mut(y));
        let slots = Slots { interleaving, input, output, strides };
        block::apply_fetching(
            self.factor.level,
            block,
            transposed,
            slots,
            &mut PrefetchQueue::default(),
        );
    }
}

/// Cuts a column-major matrix of `size` rows into blocks of at most [`PRODUCT_COLUMNS`]. Its
/// columns multiply these `slots` of a vector.
fn blocks<'a, T>(
    size: usize,
    slots: &'a [u32],
    entries: &'a [T],
) -> impl DoubleEndedIterator<Item = Block<'a, T>> {
    slots.chunks(PRODUCT_COLUMNS).enumerate().map(move |(index, slots)| Block {
        slots,
        ..Block::new(size, slots.len(), &entries[index * PRODUCT_COLUMNS * size..])
    })
}
