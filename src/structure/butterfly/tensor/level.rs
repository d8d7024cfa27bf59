//! One level of a butterfly for one pair of boxes: a block-diagonal matrix along each axis.

use core::mem::swap;

use num_complex::Complex;

use super::layout::{Half, Node};
use super::tree::{AXES, Tree};
use crate::kernels::block::{self, Block, Interleaving};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// A place in the arrays of a [`Half`].
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    pub node: usize,
    pub index: usize,
    pub value: usize,
}

impl Position {
    fn advance(&mut self, node: &Node) {
        self.node += 1;
        self.index += node.inputs as usize;
        self.value += node.rank as usize * (node.inputs - node.rank) as usize;
    }

    fn retreat(&mut self, node: &Node) {
        self.node -= 1;
        self.index -= node.inputs as usize;
        self.value -= node.rank as usize * (node.inputs - node.rank) as usize;
    }
}

/// The matrix along one axis.
#[derive(Clone, Copy, Default)]
struct Factor {
    first: Position,
    inputs: usize,
    outputs: usize,
}

pub(super) struct Frame<'a, T> {
    half: &'a Half<'a, Complex<T>>,
    nodes_per_axis: usize,
    factors: [Factor; AXES],
}

/// What a frame does to the tensor that it writes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Action {
    Set,
    SetTransposed,
    AddTransposed,
}

/// The scratch of a frame.
pub(super) struct Bench<'a, T> {
    simd: SimdLevel,
    /// The tensors between one axis and the next.
    tensors: [&'a mut [Complex<T>]; 2],
    /// A few fibres side by side, before and after their product.
    slots: [&'a mut [T]; 2],
}

impl<'a, T: Real> Bench<'a, T> {
    /// The values in each tensor and in each array of slots. No frame lengthens an axis.
    fn lengths(simd: SimdLevel, tree: &Tree) -> (usize, Size) {
        let volume = tree.widths().iter().product();
        let side_by_side = |len| Interleaving::new::<Complex<T>>(simd, volume / len).width;
        let slots = tree.widths().map(|len| Size::new(len) * side_by_side(len));
        (volume, slots.into_iter().fold(Size::new(0), Size::max))
    }

    pub fn bytes(simd: SimdLevel, tree: &Tree) -> Size {
        let (volume, slots) = Self::lengths(simd, tree);
        (Size::of::<Complex<T>>(volume) + Size::of::<Complex<T>>(slots)) * 2
    }

    /// `arena` holds [`Self::bytes`], which therefore do not overflow.
    pub fn new(simd: SimdLevel, tree: &Tree, arena: &mut Arena<'a>) -> Self {
        let (volume, slots) = Self::lengths(simd, tree);
        let reals = 2 * slots.get().unwrap_or_default();
        let tensors = [arena.take(volume), arena.take(volume)];
        Self { simd, tensors, slots: [arena.take(reals), arena.take(reals)] }
    }
}

impl<'a, T: Real> Frame<'a, T> {
    /// The frame of this `level` that starts `at` a position, which moves to its end.
    pub fn next(half: &'a Half<Complex<T>>, level: usize, at: &mut Position) -> Self {
        let (nodes_per_axis, mut factors) = (half.nodes_per_axis(level), [Factor::default(); AXES]);
        for factor in &mut factors[..half.own.dim()] {
            factor.first = *at;
            for node in &half.nodes[at.node..][..nodes_per_axis] {
                factor.inputs += node.inputs as usize;
                factor.outputs += node.rank as usize;
                at.advance(node);
            }
        }
        Self { half, nodes_per_axis, factors }
    }

    /// The frame of this `level` that ends `at` a position, which moves to its start.
    pub fn previous(half: &'a Half<Complex<T>>, level: usize, at: &mut Position) -> Self {
        let count = half.own.dim() * half.nodes_per_axis(level);
        half.nodes[at.node - count..at.node].iter().for_each(|node| at.retreat(node));
        Self::next(half, level, &mut { *at })
    }

    /// Contracts every axis in turn. Each product makes the fastest axis the slowest, so the last
    /// one restores their order; the transpose undoes those turns.
    pub fn apply(&self, action: Action, x: &[Complex<T>], y: &mut [Complex<T>], on: &mut Bench<T>) {
        let (dim, transposed) = (self.half.own.dim(), action != Action::Set);
        let Bench { simd, tensors: [source, target], slots: [before, after] } = on;
        for step in 0..dim {
            let (axis, last) = (if transposed { dim - 1 - step } else { step }, step + 1 == dim);
            let x = if step == 0 { x } else { &**source };
            let y = if last { &mut *y } else { &mut **target };
            let (factor, add) = (&self.factors[axis], last && action == Action::AddTransposed);
            let done = self.factors[..axis].iter().map(|factor| factor.outputs);
            let waiting = self.factors[axis + 1..dim].iter().map(|factor| factor.inputs);
            let fibres = done.chain(waiting).product();
            // A fibre's length, and the strides along it and from it to the next.
            let (long, short) = ((factor.inputs, 1, factor.inputs), (factor.outputs, fibres, 1));
            let (from, to) = if transposed { (short, long) } else { (long, short) };

            let mut first = 0;
            while first < fibres {
                let width = Interleaving::new::<Complex<T>>(*simd, fibres - first).width;
                let (count, slot) = (width.min(fibres - first), 2 * width);
                let (before, after) = (&mut before[..from.0 * slot], &mut after[..to.0 * slot]);
                if count < width {
                    before.fill(T::zero());
                }
                for (i, slot) in before.chunks_exact_mut(slot).enumerate() {
                    let (x, (re, im)) =
                        (&x[i * from.1 + first * from.2..], slot.split_at_mut(width));
                    for (lane, (re, im)) in re[..count].iter_mut().zip(im).enumerate() {
                        Complex { re: *re, im: *im } = x[lane * from.2];
                    }
                }
                after.fill(T::zero());
                self.multiply(*simd, factor, transposed, width, before, after);
                for (i, slot) in after.chunks_exact(slot).enumerate() {
                    let (y, (re, im)) = (&mut y[i * to.1 + first * to.2..], slot.split_at(width));
                    for (lane, (&re, &im)) in re[..count].iter().zip(im).enumerate() {
                        let (y, value) = (&mut y[lane * to.2], Complex::new(re, im));
                        *y = if add { *y + value } else { value };
                    }
                }
                first += count;
            }
            swap(source, target);
        }
    }

    /// Adds the product of a `factor` with slots of this `width`.
    fn multiply(
        &self,
        simd: SimdLevel,
        factor: &Factor,
        transposed: bool,
        width: usize,
        mut x: &[T],
        mut y: &mut [T],
    ) {
        let (half, mut at) = (self.half, factor.first);
        for node in &half.nodes[at.node..][..self.nodes_per_axis] {
            let (inputs, rows) = (node.inputs as usize, node.rank as usize);
            let (skeleton, slots) = half.indices[at.index..][..inputs].split_at(rows);
            let block = Block::new(rows, inputs - rows, &half.values[at.value..]);
            let (read, written) = if transposed { (rows, inputs) } else { (inputs, rows) };
            let (input, output);
            (input, x) = x.split_at(2 * width * read);
            (output, y) = y.split_at_mut(2 * width * written);
            block::apply(
                simd,
                &Block { skeleton, slots, ..block },
                transposed,
                width,
                input,
                output,
            );
            at.advance(node);
        }
    }
}
