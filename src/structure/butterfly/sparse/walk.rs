//! The butterfly: section 2.2 of the paper, but depth first, and one axis at a time.
//!
//! A *stage* halves the walked boxes along one axis and merges the others along it. Only one walked
//! box of each stage is held, with a tensor of coefficients for each merged box.

use super::basis::{Basis, Form, InterpolationRule, Weights};
use super::leaves::LeafSteps;
use super::points::{BoxIndex, SortedPoints};
use super::stage::{MergeStage, siblings};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// What a transform in one direction holds of the merged set.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HeldBoxes {
    /// The merged boxes of all stages, the start included.
    pub boxes: usize,
    /// The merged boxes after the last stage.
    pub last: usize,
    /// The merged points, whose values are gathered.
    pub points: usize,
}

impl HeldBoxes {
    /// The aligned scratch of [`SparseWalk::run`].
    pub fn size<T: Real>(self, rule: InterpolationRule, dims: usize, stages: usize) -> Size {
        let tensor = 2 * rule.padded_order.pow(dims as u32);
        Size::of::<T>(Size::new(self.boxes) * tensor)
            + Size::of::<u64>(self.boxes)
            + Size::of::<usize>(stages + 2)
            + Size::of::<BoxIndex>(self.last)
            + Size::of::<T>(2 * tensor)
            + Size::of::<T>(8 * rule.padded_order)
            + Size::of::<T>(self.points) * 2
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
        let spare = arena.take::<T>(2 * tensor);
        let phases = arena.take::<T>(8 * rule.padded_order);
        let [re, im] = [(); 2].map(|()| arena.take::<T>(self.held_boxes.points));
        for (point, (re, im)) in self.merged.keyed.iter().zip(re.iter_mut().zip(&mut *im)) {
            Complex { re: *re, im: *im } = input(point.index as usize);
        }
        // The weights that go with the tensors along an axis, after so many of its stages.
        let weights = |done: usize| match form {
            Form::Values if done > 0 => Weights::Nodal,
            _ => Weights::Folded,
        };
        let (merged_weights, walked_weights) = match form {
            Form::Sources => (Weights::Folded, Weights::Sinusoids),
            Form::Values => (Weights::Sinusoids, weights(stages)),
        };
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
                    leaf_steps.spread((&self.merged, leaf, merged_weights), root, [re, im], own);
                }
            }
            for stage in kept.unwrap_or(0)..stages {
                let (from, to) = tensors.split_at_mut(firsts[stage + 1] * tensor);
                self.level.run(MergeStage {
                    basis: &self.basis,
                    dims,
                    form,
                    weights: weights(stage / dims),
                    box_number: box_index[stage % dims] >> ((stages - 1 - stage) / dims),
                    keys: &keys[firsts[stage]..firsts[stage + 1]],
                    from: &from[firsts[stage] * tensor..],
                    to,
                    spare,
                    phases,
                });
            }
            let own = &mut tensors[firsts[stages] * tensor..];
            leaf_steps.interpolate(
                (&self.walked, leaf, walked_weights),
                box_index,
                (last, own),
                output,
            );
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
}
