//! Solving with a factor: forward from the leaves, and back from the root.

use super::C64;
use super::dissection::{Dissection, PIVOT_BLOCK, Supernode, pivot_block_entries, pivot_blocks};
use super::factor::{Factor, StoredFactor, SupernodeRun};
use super::front::PADDING;
use crate::kernels::block::{self, Block, Interleaving, Slots};
use crate::kernels::linalg::Matrix;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::convert;
use crate::kernels::simd::PrefetchQueue;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::{heap, sort};
use crate::{Result, Scalar, SimdLevel};

/// The most columns of one product, few enough that its entries are read in their stored order.
const PRODUCT_COLUMNS: usize = 64;
/// An entry of the right-hand side below this share of the largest is dropped: subnormal numbers
/// are slow.
const NEGLIGIBLE: f64 = 1e-24;

/// The most right-hand sides of one block solve. Its products then take longer than reading the factor.
pub(crate) const BLOCK_FIELDS: usize = 16;

impl Factor {
    pub fn bytes(&self) -> usize {
        match self {
            Self::Double(stored) => stored.bytes(),
            Self::Single(stored) => stored.bytes(),
        }
    }

    pub fn scratch_size(&self, tree: &Dissection) -> Size {
        match self {
            Self::Double(stored) => stored.scratch_size(tree, 1),
            Self::Single(stored) => stored.scratch_size(tree, 1),
        }
    }

    /// x ← A⁻¹ x.
    pub fn solve(&self, tree: &Dissection, x: &mut [C64], scratch: &mut [u8]) {
        match self {
            Self::Double(stored) => stored.solve(tree, x, scratch),
            Self::Single(stored) => stored.solve(tree, x, scratch),
        }
    }

    /// The scratch of [`Self::solve_block`] for so many `fields` on a box of `len` nodes.
    pub fn block_scratch_size(level: SimdLevel, len: usize, fields: usize) -> Size {
        let Interleaving { width, chunks } = block_interleaving(level, fields);
        (Size::of::<C64>(Size::new(len) * width * chunks)
            + Size::of::<C64>(PIVOT_BLOCK * width * chunks))
        .unaligned()
    }

    /// u ← A⁻¹ f for each whole vector in `f`, by products with a block of them. No vector's result depends
    /// on the others. The factor must be in double precision, and not compressed.
    pub fn solve_block(&self, tree: &Dissection, f: &[C64], u: &mut [C64], scratch: &mut [u8]) {
        let Self::Double(stored) = self else { unreachable!("only a preconditioner is rounded") };
        let len = tree.shape.len();
        let interleaving @ Interleaving { width, chunks } =
            block_interleaving(stored.level, f.len() / len);
        let mut arena = Arena::new(scratch);
        let x = arena.take::<C64>(len * width * chunks);
        x.fill(C64::ZERO);
        let reals: &mut [f64] = bytemuck::cast_slice_mut(x);
        for (chunk, f) in reals.chunks_exact_mut(2 * len * width).zip(f.chunks(len * width)) {
            for (node, &position) in tree.positions.iter().enumerate() {
                let slot = &mut chunk[2 * width * position as usize..][..2 * width];
                // Sources are mostly zero, and a slot that is not written is not fetched.
                for (lane, value) in
                    f[node..].iter().step_by(len).enumerate().filter(|(_, z)| **z != C64::ZERO)
                {
                    (slot[lane], slot[width + lane]) = (value.re, value.im);
                }
            }
        }
        stored.substitute(tree, interleaving, x, &|_| true, arena.rest());
        let reals: &[f64] = bytemuck::cast_slice(x);
        for (chunk, u) in
            reals.chunks_exact(2 * len * width).zip(u[..f.len()].chunks_mut(len * width))
        {
            for (node, &position) in tree.positions.iter().enumerate() {
                let slot = &chunk[2 * width * position as usize..][..2 * width];
                for (lane, value) in u[node..].iter_mut().step_by(len).enumerate() {
                    *value = C64::new(slot[lane], slot[width + lane]);
                }
            }
        }
    }

    /// The entries of A⁻¹ between some `nodes`. The matrix must be symmetric, and the factor not
    /// compressed.
    pub fn green(&self, tree: &Dissection, nodes: &[usize]) -> Result<Matrix<C64>> {
        match self {
            Self::Double(stored) => stored.green(tree, nodes),
            Self::Single(stored) => stored.green(tree, nodes),
        }
    }
}

/// Chunks of the same width for any number of `fields`, so that each takes the same kernel.
fn block_interleaving(level: SimdLevel, fields: usize) -> Interleaving {
    let width = Interleaving::new::<C64>(level, BLOCK_FIELDS).width;
    Interleaving { width, chunks: fields.div_ceil(width) }
}

impl<T: Scalar> StoredFactor<T> {
    fn bytes(&self) -> usize {
        let sums = |run: &SupernodeRun<T>| {
            run.compressed.iter().map(|(_, sums)| sums.bytes()).sum::<usize>()
        };
        self.runs.iter().map(|run| size_of_val(&run.entries[..]) + sums(run)).sum()
    }

    /// The scratch of a solve with `width` right-hand sides.
    fn scratch_size(&self, tree: &Dissection, width: usize) -> Size {
        let compressed = self.runs.iter().flat_map(|run| &run.compressed);
        let sizes = compressed.map(|(_, sums)| sums.scratch_size().unaligned());
        let own =
            Size::of::<T>(Size::new(tree.shape.len()) * width) + Size::of::<T>(PIVOT_BLOCK * width);
        (own + sizes.fold(Size::new(0), Size::max)).unaligned()
    }

    fn solve(&self, tree: &Dissection, x: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let scale = unit_scale(largest_part(x));
        let placed = arena.take::<T>(x.len());
        for (value, &position) in x.iter().zip(&tree.positions) {
            let value = value * scale;
            placed[position as usize] =
                if value.l1_norm() < NEGLIGIBLE { T::zero() } else { convert(value) };
        }
        self.substitute(
            tree,
            Interleaving { width: 1, chunks: 1 },
            placed,
            &|_| true,
            arena.rest(),
        );
        for (value, &position) in x.iter_mut().zip(&tree.positions) {
            *value = convert::<T, C64>(placed[position as usize]) * (1.0 / scale);
        }
    }

    fn green(&self, tree: &Dissection, nodes: &[usize]) -> Result<Matrix<C64>> {
        let width = self.level.lanes::<T::Real>();
        let mut scratch = heap::filled(0, self.scratch_size(tree, width).get()?)?;
        let mut arena = Arena::new(&mut scratch);
        let x = arena.take::<T>(tree.shape.len() * width);
        let scratch = arena.rest();
        let position = |index: usize| tree.positions[nodes[index]] as usize;
        let mut order = heap::collect(0..nodes.len())?;
        let keys = heap::collect((0..nodes.len()).map(|index| -(position(index) as f64)))?;
        sort::by_falling_key(&mut order, &keys);

        let mut green = Matrix::zeros(nodes.len(), nodes.len())?;
        for (batch, sources) in order.chunks(width).enumerate() {
            x.fill(T::zero());
            let reals: &mut [T::Real] = bytemuck::cast_slice_mut(x);
            for (lane, &source) in sources.iter().enumerate() {
                reals[2 * width * position(source) + lane] = T::one().re();
            }
            // By symmetry only later nodes are wanted, and only their ancestors lead to them.
            let targets = &order[batch * width..];
            let is_wanted = |node: &Supernode| {
                let first = targets.partition_point(|&index| position(index) < node.subtree.start);
                targets.get(first).is_some_and(|&index| position(index) < node.subtree.end)
            };
            self.substitute(tree, Interleaving { width, chunks: 1 }, x, &is_wanted, scratch);
            let reals: &[T::Real] = bytemuck::cast_slice(x);
            for (lane, &source) in sources.iter().enumerate() {
                for &target in &targets[lane..] {
                    let at = 2 * width * position(target) + lane;
                    let value = convert(T::from_parts(reals[at], reals[at + width]));
                    (green.col_mut(source)[target], green.col_mut(target)[source]) = (value, value);
                }
            }
        }
        Ok(green)
    }

    /// Solves in place for some right-hand sides. Each chunk of `x` holds a slot of the block kernels for
    /// each position. Supernodes that are not wanted are skipped, and must start as zero with all their
    /// subtree.
    fn substitute(
        &self,
        tree: &Dissection,
        interleaving: Interleaving,
        x: &mut [T],
        is_wanted: &dyn Fn(&Supernode) -> bool,
        scratch: &mut [u8],
    ) {
        let mut arena = Arena::new(scratch);
        let sides = tree.shape.pattern.sides();
        let Interleaving { width, chunks } = interleaving;
        let buffer = arena.take::<T>(PIVOT_BLOCK * width * chunks);
        let scratch = arena.rest();
        let chunk_len = x.len() / chunks;
        let multiply = |block: &Block<T>, transposed, x: &[T], y: &mut [T]| {
            let strides = [x.len(), y.len()].map(|len| len / chunks * T::PARTS);
            let (input, output) = (bytemuck::cast_slice(x), bytemuck::cast_slice_mut(y));
            let slots = Slots { interleaving, input, output, strides };
            block::apply_fetching(
                self.level,
                block,
                transposed,
                slots,
                &mut PrefetchQueue::default(),
            );
        };

        for run in &self.runs {
            let mut start = 0;
            let mut compressed = run.compressed.iter().peekable();
            for number in run.supernodes.clone() {
                let node = &tree.supernodes[number];
                let rows = tree.rows(node);
                if let Some((_, sums)) = compressed.next_if(|(other, _)| *other == number) {
                    sums.substitute(true, rows, x, self.level, scratch);
                    continue;
                }
                let is_wanted = is_wanted(node);
                for pivot_block in pivot_blocks(node.pivots) {
                    let size = pivot_block.len();
                    let later = &rows[pivot_block.end..];
                    start += pivot_block_entries(&pivot_block, rows.len(), sides);
                    let first = rows[pivot_block.start] as usize * width;
                    let own = x.chunks_exact(chunk_len).map(|x| &x[first..][..size * width]);
                    // Many sources lie on one plane, and leave most of the tree at rest.
                    if is_wanted && !own.clone().flatten().all(T::is_zero) {
                        let buffer = &mut buffer[..size * width * chunks];
                        buffer
                            .chunks_exact_mut(size * width)
                            .zip(own)
                            .for_each(|(to, own)| to.copy_from_slice(own));
                        for block in blocks(size, later, &run.entries[start - size * later.len()..])
                        {
                            multiply(&block, true, buffer, x);
                        }
                    }
                }
            }
        }

        for run in self.runs.iter().rev() {
            let mut start = run.entries.len() - PADDING;
            let mut compressed = run.compressed.iter().rev().peekable();
            for number in run.supernodes.clone().rev() {
                let node = &tree.supernodes[number];
                let rows = tree.rows(node);
                if let Some((_, sums)) = compressed.next_if(|(other, _)| *other == number) {
                    sums.substitute(false, rows, x, self.level, scratch);
                    continue;
                }
                if !is_wanted(node) {
                    start -= tree.entries(node);
                    continue;
                }
                for pivot_block in pivot_blocks(node.pivots).rev() {
                    let size = pivot_block.len();
                    let buffer = &mut buffer[..size * width * chunks];
                    start -= pivot_block_entries(&pivot_block, rows.len(), sides);
                    buffer.fill(T::zero());
                    for block in
                        blocks(size, &rows[pivot_block.start..], &run.entries[start..]).rev()
                    {
                        let ahead = block.values.as_ptr().wrapping_sub(size * block.cols).addr();
                        multiply(&Block { ahead, ..block }, false, x, buffer);
                    }
                    let first = rows[pivot_block.start] as usize * width;
                    for (x, own) in
                        x.chunks_exact_mut(chunk_len).zip(buffer.chunks_exact(size * width))
                    {
                        x[first..][..own.len()].copy_from_slice(own);
                    }
                }
            }
        }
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
