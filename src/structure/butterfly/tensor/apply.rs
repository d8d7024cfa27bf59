//! The three steps of a product (Kielstra, Shi, Luo, Qian and Liu, Algorithm 3.2): down to the
//! skeletons on one side, through the cores, and up on the other.
//!
//! Trees are walked depth first, so only one tensor of each level is held. A* x is found as
//! conj(Aᵀ conj(x)), and Aᵀ by exchanging the sides.

use core::ops::Range;

use num_complex::Complex;
use num_traits::Zero;

use super::level::{Action, Bench, Frame, Position};
use super::layout::{Half, Layout, used};
use super::tree::Tree;
use crate::kernels::block::{self, Block, Interleaving};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

impl<T: Real> Layout<'_, Complex<T>> {
    pub fn scratch(&self, simd: SimdLevel, fields: usize) -> Size {
        let width = Interleaving::new::<Complex<T>>(simd, fields).width;
        let [rows, cols] = [&self.rows, &self.cols].map(|half| {
            let skeleton = Size::of::<Complex<T>>(Size::new(half.skeleton_len()) * width);
            (skeleton, Walk::bytes(half, simd))
        });
        (rows.0 + cols.0 + rows.1.max(cols.1)).unaligned()
    }

    /// `x` and `y` hold the same number of whole vectors.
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
                [from, to].map(|half| arena.take(2 * width * half.skeleton_len()));
            inputs.fill(T::zero());
            outputs.fill(T::zero());
            let scratch = arena.rest();
            for (lane, x) in x.chunks(x_len).enumerate() {
                Walk::new(from, simd, adjoint, [lane, width], scratch).descend(x, inputs);
            }
            self.multiply_cores(simd, adjoint, width, inputs, outputs);
            for (lane, y) in y.chunks_mut(y_len).enumerate() {
                Walk::new(to, simd, adjoint, [lane, width], scratch).ascend(outputs, y);
            }
        }
    }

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

fn slots(values: Range<usize>, width: usize) -> Range<usize> {
    2 * width * values.start..2 * width * values.end
}

/// One vector's way through one half.
struct Walk<'a, T> {
    half: &'a Half<'a, Complex<T>>,
    conjugate: bool,
    /// The vector's place in a slot of the skeleton, and the places there.
    lane: usize,
    width: usize,
    /// A box of the vector, and the result of each level, `volume` apart.
    tensors: &'a mut [Complex<T>],
    volume: usize,
    bench: Bench<'a, T>,
}

impl<'a, T: Real> Walk<'a, T> {
    fn bytes(half: &Half<Complex<T>>, simd: SimdLevel) -> Size {
        let volume = Size::new(half.own.widths().iter().product());
        Size::of::<Complex<T>>(volume * (half.opposite.depth() + 2))
            + Bench::<T>::bytes(simd, half.own)
    }

    fn new(
        half: &'a Half<Complex<T>>,
        simd: SimdLevel,
        conjugate: bool,
        [lane, width]: [usize; 2],
        scratch: &'a mut [u8],
    ) -> Self {
        let (mut arena, volume) = (Arena::new(scratch), half.own.widths().iter().product());
        let tensors = arena.take(volume * (half.opposite.depth() + 2));
        let bench = Bench::new(simd, half.own, &mut arena);
        Self { half, conjugate, lane, width, tensors, volume, bench }
    }

    /// Writes this vector's lane of a `skeleton` that starts as zeros.
    #[inline(never)]
    fn descend(&mut self, x: &[Complex<T>], skeleton: &mut [T]) {
        let Self { half, conjugate, lane, width, volume, .. } = *self;
        let (mut at, result) = (Position::default(), (half.opposite.depth() + 1) * volume);
        for own in 0..half.own.boxes() {
            let mut is_zero = true;
            for_each_line(half.own, own, |within, outside| {
                for (value, x) in self.tensors[within].iter_mut().zip(&x[outside]) {
                    *value = if conjugate { x.conj() } else { *x };
                    is_zero &= x.is_zero();
                }
            });
            for opposite in 0..half.opposite.boxes() {
                for level in half.opposite.levels_from(opposite) {
                    let frame = Frame::next(half, level, &mut at);
                    let (parent, child) = self.tensors[level * volume..].split_at_mut(volume);
                    if !is_zero {
                        frame.apply(Action::Set, parent, child, &mut self.bench);
                    }
                }
                if !is_zero {
                    let slots = &mut skeleton[slots(half.pair(own, opposite), width)];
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
        let Self { half, conjugate, lane, width, volume, .. } = *self;
        let (tree, result) = (half.opposite, (half.opposite.depth() + 1) * volume);
        let (node, index, value) = (half.nodes.len(), half.indices.len(), used(half.values));
        let mut at = Position { node, index, value };
        for own in (0..half.own.boxes()).rev() {
            for opposite in (0..tree.boxes()).rev() {
                let slots = &skeleton[slots(half.pair(own, opposite), width)];
                for (slot, value) in slots.chunks(2 * width).zip(&mut self.tensors[result..]) {
                    *value = Complex::new(slot[lane], slot[width + lane]);
                }
                for level in tree.levels_from(opposite).rev() {
                    // The last child comes first, and starts its parent's sum.
                    let end = opposite + tree.span(level);
                    let is_last = end.is_multiple_of(tree.span(level.saturating_sub(1)));
                    let action =
                        if is_last { Action::SetTransposed } else { Action::AddTransposed };
                    let (parent, child) = self.tensors[level * volume..].split_at_mut(volume);
                    Frame::previous(half, level, &mut at).apply(
                        action,
                        child,
                        parent,
                        &mut self.bench,
                    );
                }
            }
            for_each_line(half.own, own, |within, outside| {
                for (value, y) in self.tensors[within].iter().zip(&mut y[outside]) {
                    *y = if conjugate { value.conj() } else { *value };
                }
            });
        }
    }
}

/// Gives `visit` each line of a `middle` box: its place within the box, and within a vector.
fn for_each_line(tree: &Tree, middle: usize, mut visit: impl FnMut(Range<usize>, Range<usize>)) {
    let ([line, rows, planes], strides, mut done) = (tree.cell(middle), tree.strides(), 0);
    for plane in planes {
        for row in rows.clone() {
            let start = line.start + row * strides[1] + plane * strides[2];
            visit(done..done + line.len(), start..start + line.len());
            done += line.len();
        }
    }
}
