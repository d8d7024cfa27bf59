//! One level of a butterfly for one pair of boxes: a block-diagonal matrix along each axis.

use core::mem::swap;

use num_complex::Complex;

use super::layout::{Node, SideFactors};
use super::tree::{MAX_AXES, Tree};
use crate::kernels::block::{self, Block, Interleaving};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// An offset into each array of one side: its nodes, its indices and its values.
#[derive(Clone, Copy, Default)]
pub(super) struct ArrayOffsets {
    pub node: usize,
    pub index: usize,
    pub value: usize,
}

impl ArrayOffsets {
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

/// The block-diagonal matrix along one axis, `outputs` × `inputs`.
#[derive(Clone, Copy, Default)]
struct AxisFactor {
    /// Where its first node's data lies.
    first: ArrayOffsets,
    inputs: usize,
    outputs: usize,
}

/// The factors of one level for one pair of boxes: a matrix along each axis.
pub(super) struct LevelFactors<'a, T> {
    side: &'a SideFactors<'a, Complex<T>>,
    nodes_per_axis: usize,
    factors: [AxisFactor; MAX_AXES],
}

/// Whether a level's factors or their transposes are applied, and whether the result is set or
/// added.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Update {
    Set,
    SetTransposed,
    AddTransposed,
}

/// The scratch of [`LevelFactors::apply`]. A *fibre* is a tensor's line along the axis that is
/// contracted.
pub(super) struct FibreWorkspace<'a, T> {
    simd: SimdLevel,
    /// The tensors between one axis and the next.
    tensors: [&'a mut [Complex<T>]; 2],
    /// A few fibres side by side, before and after their product: for each point along them, their
    /// real parts and then their imaginary parts.
    slots: [&'a mut [T]; 2],
}

impl<'a, T: Real> FibreWorkspace<'a, T> {
    /// The complex values in each tensor and in each array of slots. No level lengthens an axis.
    fn lengths(simd: SimdLevel, tree: &Tree) -> (usize, Size) {
        let widths = &tree.widths()[..tree.dim()];
        let volume = widths.iter().product();
        let side_by_side = |len| Interleaving::new::<Complex<T>>(simd, volume / len).width;
        let slots = widths.iter().map(|&len| Size::new(len) * side_by_side(len));
        (volume, slots.fold(Size::new(0), Size::max))
    }

    pub fn bytes(simd: SimdLevel, tree: &Tree) -> Size {
        let (volume, slots) = Self::lengths(simd, tree);
        (Size::of::<Complex<T>>(volume) + Size::of::<Complex<T>>(slots)) * 2
    }

    /// Carves the buffers from an `arena` that holds [`Self::bytes`], which therefore do not
    /// overflow.
    pub fn new(simd: SimdLevel, tree: &Tree, arena: &mut Arena<'a>) -> Self {
        let (volume, slots) = Self::lengths(simd, tree);
        let reals = 2 * slots.get().unwrap_or_default();
        let tensors = [arena.take(volume), arena.take(volume)];
        Self { simd, tensors, slots: [arena.take(reals), arena.take(reals)] }
    }
}

impl<'a, T: Real> LevelFactors<'a, T> {
    /// The factors of this `level` that start `at` some offsets, which move to their end.
    pub fn next(side: &'a SideFactors<Complex<T>>, level: usize, at: &mut ArrayOffsets) -> Self {
        let nodes_per_axis = side.nodes_per_axis(level);
        let mut factors = [AxisFactor::default(); MAX_AXES];
        for factor in &mut factors[..side.own.dim()] {
            factor.first = *at;
            for node in &side.nodes[at.node..][..nodes_per_axis] {
                factor.inputs += node.inputs as usize;
                factor.outputs += node.rank as usize;
                at.advance(node);
            }
        }
        Self { side, nodes_per_axis, factors }
    }

    /// The factors of this `level` that end `at` some offsets, which move to their start.
    pub fn previous(
        side: &'a SideFactors<Complex<T>>,
        level: usize,
        at: &mut ArrayOffsets,
    ) -> Self {
        let count = side.own.dim() * side.nodes_per_axis(level);
        side.nodes[at.node - count..at.node].iter().for_each(|node| at.retreat(node));
        Self::next(side, level, &mut { *at })
    }

    /// Takes the tensor `x` to `y`, both with the first axis fastest, by contracting every axis in
    /// turn. Each product makes the fastest axis the slowest, so the last one restores their order;
    /// the transpose undoes those turns.
    pub fn apply(
        &self,
        update: Update,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        workspace: &mut FibreWorkspace<T>,
    ) {
        let dim = self.side.own.dim();
        let transposed = update != Update::Set;
        let FibreWorkspace { simd, tensors: [source, target], slots: [before, after] } = workspace;
        for step in 0..dim {
            let axis = if transposed { dim - 1 - step } else { step };
            let last = step + 1 == dim;
            let x = if step == 0 { x } else { &**source };
            let y = if last { &mut *y } else { &mut **target };
            let factor = &self.factors[axis];
            let add = last && update == Update::AddTransposed;
            let done = self.factors[..axis].iter().map(|factor| factor.outputs);
            let waiting = self.factors[axis + 1..dim].iter().map(|factor| factor.inputs);
            let fibres = done.chain(waiting).product();
            // A fibre's length, and the strides along it and from it to the next.
            let (long, short) = ((factor.inputs, 1, factor.inputs), (factor.outputs, fibres, 1));
            let (from, to) = if transposed { (short, long) } else { (long, short) };

            let mut first = 0;
            while first < fibres {
                let width = Interleaving::new::<Complex<T>>(*simd, fibres - first).width;
                let count = width.min(fibres - first);
                let slot = 2 * width;
                let (before, after) = (&mut before[..from.0 * slot], &mut after[..to.0 * slot]);
                if count < width {
                    before.fill(T::zero());
                }
                for (i, slot) in before.chunks_exact_mut(slot).enumerate() {
                    let x = &x[i * from.1 + first * from.2..];
                    let (re, im) = slot.split_at_mut(width);
                    for (lane, (re, im)) in re[..count].iter_mut().zip(im).enumerate() {
                        Complex { re: *re, im: *im } = x[lane * from.2];
                    }
                }
                after.fill(T::zero());
                self.multiply(*simd, factor, transposed, width, before, after);
                for (i, slot) in after.chunks_exact(slot).enumerate() {
                    let y = &mut y[i * to.1 + first * to.2..];
                    let (re, im) = slot.split_at(width);
                    for (lane, (&re, &im)) in re[..count].iter().zip(im).enumerate() {
                        let y = &mut y[lane * to.2];
                        let value = Complex::new(re, im);
                        *y = if add { *y + value } else { value };
                    }
                }
                first += count;
            }
            swap(source, target);
        }
    }

    /// Adds to `y` the product of a `factor`, or its transpose, with the `width` fibres in `x`.
    fn multiply(
        &self,
        simd: SimdLevel,
        factor: &AxisFactor,
        transposed: bool,
        width: usize,
        mut x: &[T],
        mut y: &mut [T],
    ) {
        let side = self.side;
        let mut at = factor.first;
        for node in &side.nodes[at.node..][..self.nodes_per_axis] {
            let inputs = node.inputs as usize;
            let rows = node.rank as usize;
            let (skeleton, slots) = side.indices[at.index..][..inputs].split_at(rows);
            let block = Block::new(rows, inputs - rows, &side.values[at.value..]);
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
