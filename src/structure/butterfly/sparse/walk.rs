//! The butterfly: section 2.2 of the paper, but depth first, and one axis at a time.
//!
//! A *stage* halves the walked boxes along one axis and merges the others along it. Only one walked
//! box of each stage is held, with a tensor of coefficients for each merged box.

use pulp::{Simd, WithSimd};

use super::basis::{Basis, Form, InterpolationRule};
use super::leaves::LeafSteps;
use super::points::{BoxIndex, SortedPoints};
use super::product::AxisProduct;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// How many merged boxes a transform in one direction holds a tensor for.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HeldBoxes {
    /// The merged boxes of all stages, the start included.
    pub boxes: usize,
    /// The merged boxes after the last stage.
    pub last: usize,
}

impl HeldBoxes {
    /// The aligned scratch of [`SparseWalk::run`].
    pub fn size<T: Real>(self, rule: InterpolationRule, dims: usize, stages: usize) -> Size {
        let tensor = 2 * rule.padded_order.pow(dims as u32);
        Size::of::<T>(Size::new(self.boxes) * tensor)
            + Size::of::<u64>(self.boxes)
            + Size::of::<usize>(stages + 2)
            + Size::of::<BoxIndex>(self.last)
            + Size::of::<T>(tensor.max(2 * rule.matrix_len()))
            + LeafSteps::<T>::size(rule, dims)
    }
}

/// One transform, from the points of the `merged` set to those of the `walked` set.
pub(crate) struct SparseWalk<'a, T> {
    pub basis: Basis<'a, T>,
    pub walked: SortedPoints<'a, T>,
    pub merged: SortedPoints<'a, T>,
    pub dims: usize,
    /// The halvings between the two sets' leaves, over all axes.
    pub stages: usize,
    pub held_boxes: HeldBoxes,
    /// What the stages work on. The matrices of one form are the transposes of the other's, so the
    /// two directions are exact transposes.
    pub form: Form,
    pub level: SimdLevel,
}

impl<T: Real> SparseWalk<'_, T> {
    /// Reads each merged point's value from `input`, and gives each walked point's sum to `output`.
    /// Both take the caller's indices.
    #[inline(never)]
    pub fn run(
        &self,
        input: &dyn Fn(usize) -> Complex<T>,
        output: &mut dyn FnMut(usize, Complex<T>),
        scratch: &mut [u8],
    ) {
        let &Self { dims, stages, form, .. } = self;
        let rule = self.basis.rule;
        let tensor = 2 * rule.padded_order.pow(dims as u32);
        let mut arena = Arena::new(scratch);
        let tensors = arena.take::<T>(self.held_boxes.boxes * tensor);
        let keys = arena.take(self.held_boxes.boxes);
        let firsts = arena.take(stages + 2);
        self.list_boxes(keys, firsts);
        let last = arena.take::<BoxIndex>(self.held_boxes.last);
        let last_keys = &keys[firsts[stages]..];
        last.iter_mut()
            .zip(last_keys)
            .for_each(|(box_index, &key)| *box_index = self.merged.box_index(key));
        let spare = arena.take::<T>(tensor.max(2 * rule.matrix_len()));
        let mut leaf_steps = LeafSteps::new(&self.basis, dims, self.level, &mut arena);

        let mut previous = None;
        for (key, leaf) in self.walked.leaves() {
            let box_index = self.walked.box_index(key);
            // The stages before the first bit that differs still hold this leaf's ancestors.
            let changed = previous.replace(key).map(|old: u64| (old ^ key).ilog2() as usize + 1);
            let kept = changed.and_then(|bits| stages.checked_sub(bits));
            if kept.is_none() {
                let root = box_index.map(|box_number| box_number >> (stages / dims));
                let own = &mut *tensors;
                for ((_, leaf), own) in self.merged.leaves().zip(own.chunks_exact_mut(tensor)) {
                    leaf_steps.spread((&self.merged, leaf), root, input, own);
                    if form == Form::Values {
                        self.switch(own, spare);
                    }
                }
            }
            for stage in kept.unwrap_or(0)..stages {
                let (from, to) = tensors.split_at_mut(firsts[stage + 1] * tensor);
                self.level.run(MergeStage {
                    walk: self,
                    box_number: box_index[stage % dims] >> ((stages - 1 - stage) / dims),
                    keys: &keys[firsts[stage]..firsts[stage + 1]],
                    from: &from[firsts[stage] * tensor..],
                    to,
                    matrices: spare,
                });
            }
            let own = &mut tensors[firsts[stages] * tensor..];
            if form == Form::Sources {
                own.chunks_exact_mut(tensor).for_each(|own| self.switch(own, spare));
            }
            leaf_steps.interpolate((&self.walked, leaf), box_index, (last, own), output);
        }
    }

    /// Writes the keys of each stage's merged boxes, and where each stage's begin.
    fn list_boxes(&self, keys: &mut [u64], firsts: &mut [usize]) {
        let leaves = keys.iter_mut().zip(self.merged.leaves());
        (firsts[0], firsts[1]) = (0, leaves.map(|(slot, (key, _))| *slot = key).count());
        for stage in 0..self.stages {
            let (done, next) = keys.split_at_mut(firsts[stage + 1]);
            let parents = next.iter_mut().zip(siblings(&done[firsts[stage]..]));
            let count = parents.map(|(slot, children)| *slot = children[0] / 2).count();
            firsts[stage + 2] = firsts[stage + 1] + count;
        }
    }

    /// Takes a `tensor` from equivalent sources to values, in place. `spare` is as long.
    fn switch(&self, tensor: &mut [T], spare: &mut [T]) {
        let spare = &mut spare[..tensor.len()];
        let width = 2 * self.basis.rule.padded_order;
        let (mut from, mut to) = (tensor, spare);
        for _ in 0..self.dims {
            let terms = &[(&*from, self.basis.switch())];
            self.level.run(AxisProduct { terms, width, out: to, add: false });
            (from, to) = (to, from);
        }
        if self.dims % 2 == 1 {
            to.copy_from_slice(from);
        }
    }
}

/// Groups sorted `keys` by their parent: one or two to a group.
#[inline(always)]
fn siblings(keys: &[u64]) -> impl Iterator<Item = &[u64]> {
    keys.chunk_by(|a, b| a / 2 == b / 2)
}

/// Equation 4, for the walked box with this `box_number` along the stage's axis.
struct MergeStage<'a, T> {
    walk: &'a SparseWalk<'a, T>,
    box_number: u64,
    /// The keys of the merged boxes before the stage.
    keys: &'a [u64],
    /// A tensor for each of the `keys`.
    from: &'a [T],
    /// Room for a tensor for each of their parents.
    to: &'a mut [T],
    /// Room for the matrices of the merged box's two halves.
    matrices: &'a mut [T],
}

impl<T: Real> WithSimd for MergeStage<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let SparseWalk { basis, form, dims, .. } = self.walk;
        let len = basis.rule.matrix_len();
        let width = 2 * basis.rule.padded_order;
        let (low, high) = self.matrices[..2 * len].split_at_mut(len);
        basis.fill_step(*form, self.box_number, 0, low);
        basis.fill_step(*form, self.box_number, 1, high);
        let matrices = [&*low, &*high];
        let tensor = 2 * basis.rule.padded_order.pow(*dims as u32);
        let mut from = self.from.chunks_exact(tensor);
        for (children, out) in siblings(self.keys).zip(self.to.chunks_exact_mut(tensor)) {
            let mut terms = [(&[][..], &[][..]); 2];
            for ((term, key), x) in terms.iter_mut().zip(children).zip(&mut from) {
                *term = (x, matrices[(key % 2) as usize]);
            }
            AxisProduct { terms: &terms[..children.len()], width, out, add: false }.with_simd(simd);
        }
    }
}
