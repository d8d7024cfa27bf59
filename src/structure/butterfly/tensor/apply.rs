//! The three steps of a product (Kielstra, Shi, Luo, Qian and Liu, Algorithm 3.2): down to the
//! skeletons on one side, through the cores, and up on the other.
//!
//! Trees are walked depth first, so only one tensor of each level is held. A* x is found as
//! conj(Aᵀ conj(x)), and Aᵀ by exchanging the sides.

use core::ops::Range;

use num_complex::Complex;
use num_traits::Zero;

use super::layout::{SideFactors, TensorArrays, unpadded_len};
use super::level::{ArrayOffsets, FibreWorkspace, LevelFactors, Update};
use super::tree::Tree;
use crate::kernels::block::{self, Block, Interleaving};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

impl<T: Real> TensorArrays<'_, Complex<T>> {
    /// The scratch of [`Self::multiply`] for so many `fields`, at any alignment.
    pub fn scratch(&self, simd: SimdLevel, fields: usize) -> Size {
        let width = Interleaving::new::<Complex<T>>(simd, fields).width;
        let [rows, cols] = [&self.rows, &self.cols].map(|side| {
            let skeleton = Size::of::<Complex<T>>(Size::new(side.skeleton_len()) * width);
            (skeleton, SideWalk::bytes(side, simd))
        });
        (rows.0 + cols.0 + rows.1.max(cols.1)).unaligned()
    }

    /// Sets `y` to the operator, or its `adjoint`, times `x`. Both hold the same number of whole
    /// vectors, one after another.
    pub fn multiply(
        &self,
        simd: SimdLevel,
        adjoint: bool,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) {
        let (from, to) = if adjoint { (&self.rows, &self.cols) } else { (&self.cols, &self.rows) };
        let (x_len, y_len) = (from.own.points(), to.own.points());
        // These vectors share one reading of the cores.
        let pass = Interleaving::new::<Complex<T>>(simd, x.len() / x_len).width;
        for (x, y) in
            x.chunks(pass.saturating_mul(x_len)).zip(y.chunks_mut(pass.saturating_mul(y_len)))
        {
            let width = Interleaving::new::<Complex<T>>(simd, x.len() / x_len).width;
            let mut arena = Arena::new(scratch);
            let [inputs, outputs] =
                [from, to].map(|side| arena.take(2 * width * side.skeleton_len()));
            inputs.fill(T::zero());
            outputs.fill(T::zero());
            let scratch = arena.rest();
            for (lane, x) in x.chunks(x_len).enumerate() {
                SideWalk::new(from, simd, adjoint, [lane, width], scratch).descend(x, inputs);
            }
            self.multiply_cores(simd, adjoint, width, inputs, outputs);
            for (lane, y) in y.chunks_mut(y_len).enumerate() {
                SideWalk::new(to, simd, adjoint, [lane, width], scratch).ascend(outputs, y);
            }
        }
    }

    /// Adds the cores' products with one side's skeleton values `x` to the other's `y`, for `width`
    /// interleaved vectors.
    fn multiply_cores(
        &self,
        simd: SimdLevel,
        transposed: bool,
        width: usize,
        x: &[T],
        y: &mut [T],
    ) {
        let mut values = self.cores;
        for [rows, cols] in self.core_shapes() {
            let block = Block::new(rows.len(), cols.len(), values);
            values = &values[rows.len() * cols.len()..];
            let (from, to) = if transposed { (rows, cols) } else { (cols, rows) };
            let x = &x[slots(from, width)];
            // A point source, like each that measures the error, needs few of the cores.
            if !x.iter().all(T::is_zero) {
                block::apply(simd, &block, transposed, width, x, &mut y[slots(to, width)]);
            }
        }
    }
}

/// The reals that hold a range of skeleton `values`. Each value has a *slot*: the real parts of
/// `width` vectors, then their imaginary parts.
fn slots(values: Range<usize>, width: usize) -> Range<usize> {
    2 * width * values.start..2 * width * values.end
}

/// One vector's way through the factors of one side.
struct SideWalk<'a, T> {
    side: &'a SideFactors<'a, Complex<T>>,
    /// Whether the vector is conjugated as it is read or written, for the adjoint.
    conjugate: bool,
    /// The vector's place in each slot of the skeleton.
    lane: usize,
    /// The vectors in a slot.
    width: usize,
    /// A box of the vector, and the result of each level, `volume` apart.
    tensors: &'a mut [Complex<T>],
    /// The points of the largest middle box.
    volume: usize,
    workspace: FibreWorkspace<'a, T>,
}

impl<'a, T: Real> SideWalk<'a, T> {
    fn bytes(side: &SideFactors<Complex<T>>, simd: SimdLevel) -> Size {
        let volume = Size::new(side.own.widths().iter().product());
        Size::of::<Complex<T>>(volume * (side.opposite.depth() + 2))
            + FibreWorkspace::<T>::bytes(simd, side.own)
    }

    fn new(
        side: &'a SideFactors<Complex<T>>,
        simd: SimdLevel,
        conjugate: bool,
        [lane, width]: [usize; 2],
        scratch: &'a mut [u8],
    ) -> Self {
        let mut arena = Arena::new(scratch);
        let volume = side.own.widths().iter().product();
        let tensors = arena.take(volume * (side.opposite.depth() + 2));
        let workspace = FibreWorkspace::new(simd, side.own, &mut arena);
        Self { side, conjugate, lane, width, tensors, volume, workspace }
    }

    /// Reduces the vector `x` to its lane of the `skeleton`, which starts as zeros. Boxes where `x`
    /// is zero are skipped.
    #[inline(never)]
    fn descend(&mut self, x: &[Complex<T>], skeleton: &mut [T]) {
        let Self { side, conjugate, lane, width, volume, .. } = *self;
        let mut at = ArrayOffsets::default();
        let result = (side.opposite.depth() + 1) * volume;
        for own in 0..side.own.boxes() {
            let mut is_zero = true;
            for_each_run(side.own, own, &mut |within, outside| {
                for (value, x) in self.tensors[within].iter_mut().zip(&x[outside]) {
                    *value = if conjugate { x.conj() } else { *x };
                    is_zero &= x.is_zero();
                }
            });
            for opposite in 0..side.opposite.boxes() {
                for level in side.opposite.levels_from(opposite) {
                    let level_factors = LevelFactors::next(side, level, &mut at);
                    let (parent, child) = self.tensors[level * volume..].split_at_mut(volume);
                    if !is_zero {
                        level_factors.apply(Update::Set, parent, child, &mut self.workspace);
                    }
                }
                if !is_zero {
                    let slots = &mut skeleton[slots(side.pair(own, opposite), width)];
                    for (slot, value) in slots.chunks_mut(2 * width).zip(&self.tensors[result..]) {
                        (slot[lane], slot[width + lane]) = (value.re, value.im);
                    }
                }
            }
        }
    }

    /// The transpose of [`Self::descend`], whose steps it takes backwards.
    #[inline(never)]
    fn ascend(&mut self, skeleton: &[T], y: &mut [Complex<T>]) {
        let Self { side, conjugate, lane, width, volume, .. } = *self;
        let tree = side.opposite;
        let result = (side.opposite.depth() + 1) * volume;
        let node = side.nodes.len();
        let index = side.indices.len();
        let value = unpadded_len(side.values);
        let mut at = ArrayOffsets { node, index, value };
        for own in (0..side.own.boxes()).rev() {
            for opposite in (0..tree.boxes()).rev() {
                let slots = &skeleton[slots(side.pair(own, opposite), width)];
                for (slot, value) in slots.chunks(2 * width).zip(&mut self.tensors[result..]) {
                    *value = Complex::new(slot[lane], slot[width + lane]);
                }
                for level in tree.levels_from(opposite).rev() {
                    // The last child comes first, and starts its parent's sum.
                    let end = opposite + tree.span(level);
                    let is_last = end.is_multiple_of(tree.span(level.saturating_sub(1)));
                    let update =
                        if is_last { Update::SetTransposed } else { Update::AddTransposed };
                    let (parent, child) = self.tensors[level * volume..].split_at_mut(volume);
                    LevelFactors::previous(side, level, &mut at).apply(
                        update,
                        child,
                        parent,
                        &mut self.workspace,
                    );
                }
            }
            for_each_run(side.own, own, &mut |within, outside| {
                for (value, y) in self.tensors[within].iter().zip(&mut y[outside]) {
                    *y = if conjugate { value.conj() } else { *value };
                }
            });
        }
    }
}

/// Gives `visit` each run of a `middle` box's points that are adjacent in a vector: its place
/// within the box, and within the vector.
#[inline(never)]
fn for_each_run(tree: &Tree, middle: usize, visit: &mut dyn FnMut(Range<usize>, Range<usize>)) {
    let cell = &tree.cell(middle)[..tree.dim()];
    let run = if tree.is_bit_reversed { 1 } else { cell[0].len() };
    let mut done = 0;
    for line in 0..cell[1..].iter().map(Range::len).product() {
        let (mut origin, mut rest) = (0, line);
        for (axis, range) in cell.iter().enumerate().skip(1) {
            origin += tree.offset(axis, range.start + rest % range.len());
            rest /= range.len();
        }
        for place in cell[0].clone().step_by(run) {
            let start = origin + tree.index(0, place);
            visit(done..done + run, start..start + run);
            done += run;
        }
    }
}
