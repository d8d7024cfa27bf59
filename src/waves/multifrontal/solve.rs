//! Solving with a factor: forward from the leaves, and back from the root.

use super::C64;
use super::dissection::{Dissection, PIVOT_BLOCK, Supernode};
use super::factor::{Factor, StoredFactor, SupernodeRun};
use super::pieces::Piece;
use super::substitute::Substitution;
use crate::kernels::block::Interleaving;
use crate::kernels::linalg::Matrix;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::convert;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::support::team::Team;
use crate::support::{heap, sort};
use crate::{Result, Scalar, SimdLevel};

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

    /// The scratch of [`Self::solve`] on so many `threads`.
    pub fn scratch_size(&self, tree: &Dissection, threads: usize) -> Size {
        match self {
            Self::Double(stored) => stored.scratch_size(tree, threads),
            Self::Single(stored) => stored.scratch_size(tree, threads),
        }
    }

    /// x ← A⁻¹ x. The result does not depend on the `team`.
    pub fn solve(&self, team: Team, tree: &Dissection, x: &mut [C64], scratch: &mut [u8]) {
        match self {
            Self::Double(stored) => stored.solve(team, tree, x, scratch),
            Self::Single(stored) => stored.solve(team, tree, x, scratch),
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

    fn scratch_size(&self, tree: &Dissection, threads: usize) -> Size {
        (Size::of::<T>(tree.pieces.len()) + Substitution::scratch_size(self, 1) * threads)
            .unaligned()
    }

    fn solve(&self, team: Team, tree: &Dissection, x: &mut [C64], scratch: &mut [u8]) {
        let mut arena = Arena::new(scratch);
        let scale = unit_scale(largest_part(x));
        let vectors = arena.take::<T>(tree.pieces.len());
        let scratch = arena.rest();
        self.forward(team, tree, (tree.pieces.root(), vectors), (x, scale), scratch);
        self.backward(team, tree, (tree.pieces.root(), vectors), scratch);
        let len = x.len().div_ceil(team.count());
        team.each(
            x.chunks_mut(len).zip(tree.pieces.places.chunks(len)),
            &mut [],
            |(x, places), _, _| {
                for (value, &place) in x.iter_mut().zip(places) {
                    *value = convert::<T, C64>(vectors[place as usize]) * (1.0 / scale);
                }
            },
        );
    }

    /// Sets the `span` of the piece with this `number` to the forward substitution of a `source`
    /// times a `scale`.
    fn forward(
        &self,
        team: Team,
        tree: &Dissection,
        (number, span): (usize, &mut [T]),
        (source, scale): (&[C64], f64),
        scratch: &mut [u8],
    ) {
        let piece = &tree.pieces.list[number];
        let (own, mut children) = tree.pieces.split(piece, span);
        team.each(children.iter_mut(), scratch, |(child, span), team, scratch| {
            self.forward(team, tree, (*child, span), (source, scale), scratch);
        });
        own[piece.own.len()..].fill(T::zero());
        for (entry, &node) in own.iter_mut().zip(&tree.nodes[piece.own.clone()]) {
            let value = source[node as usize] * scale;
            *entry = if value.l1_norm() < NEGLIGIBLE { T::zero() } else { convert(value) };
        }
        for (child, span) in &children {
            let border = tree.pieces.list[*child].into_parent.iter().rev().zip(span.iter().rev());
            border.for_each(|(&slot, &value)| own[slot as usize] += value);
        }
        self.within(tree, piece).forward(own, scratch);
    }

    /// Substitutes back in the `span` of the piece with this `number`, whose border is solved.
    fn backward(
        &self,
        team: Team,
        tree: &Dissection,
        (number, span): (usize, &mut [T]),
        scratch: &mut [u8],
    ) {
        let piece = &tree.pieces.list[number];
        let (own, mut children) = tree.pieces.split(piece, span);
        self.within(tree, piece).backward(own, scratch);
        team.each(children.iter_mut(), scratch, |(child, span), team, scratch| {
            let border =
                tree.pieces.list[*child].into_parent.iter().rev().zip(span.iter_mut().rev());
            border.for_each(|(&slot, value)| *value = own[slot as usize]);
            self.backward(team, tree, (*child, span), scratch);
        });
    }

    /// The substitution in the vector of one `piece`.
    fn within<'a>(&'a self, tree: &'a Dissection, piece: &Piece) -> Substitution<'a, T> {
        let (supernodes, interleaving) =
            (piece.supernodes.clone(), Interleaving { width: 1, chunks: 1 });
        Substitution {
            factor: self,
            tree,
            supernodes,
            slots: &tree.pieces.slots,
            interleaving,
            is_wanted: &|_| true,
        }
    }

    /// Solves in place for some right-hand sides, which lie in the order of the positions.
    fn substitute(
        &self,
        tree: &Dissection,
        interleaving: Interleaving,
        x: &mut [T],
        is_wanted: &dyn Fn(&Supernode) -> bool,
        scratch: &mut [u8],
    ) {
        let supernodes = 0..tree.supernodes.len();
        let whole = Substitution {
            factor: self,
            tree,
            supernodes,
            slots: &tree.rows,
            interleaving,
            is_wanted,
        };
        whole.forward(x, scratch);
        whole.backward(x, scratch);
    }

    fn green(&self, tree: &Dissection, nodes: &[usize]) -> Result<Matrix<C64>> {
        let width = self.level.lanes::<T::Real>();
        let size = Size::of::<T>(Size::new(tree.shape.len()) * width)
            + Substitution::scratch_size(self, width);
        let mut scratch = heap::filled(0, size.unaligned().get()?)?;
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
}
