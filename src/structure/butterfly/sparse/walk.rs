//! The butterfly: section 2.2 of the paper, but depth first, and one axis at a time.
//!
//! A *stage* halves the walked boxes along one axis and merges the others along it. Only one walked
//! box of each stage is held, with a tensor of coefficients for each merged box.

use pulp::{Simd, WithSimd};

use super::basis::{Basis, Form, Rule};
use super::leaves::Ends;
use super::points::{Cells, Points};
use super::product::Product;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// What one direction holds.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Holdings {
    /// The merged boxes of all stages, the start included.
    pub boxes: usize,
    /// Those of the last.
    pub last: usize,
}

impl Holdings {
    pub fn size<T: Real>(self, rule: Rule, dims: usize, stages: usize) -> Size {
        let tensor = 2 * rule.len.pow(dims as u32);
        Size::of::<T>(Size::new(self.boxes) * tensor)
            + Size::of::<u64>(self.boxes)
            + Size::of::<usize>(stages + 2)
            + Size::of::<Cells>(self.last)
            + Size::of::<T>(tensor.max(2 * rule.matrix_len()))
            + Ends::<T>::size(rule, dims)
    }
}

pub(crate) struct Walk<'a, T> {
    pub basis: Basis<'a, T>,
    pub walked: Points<'a, T>,
    pub merged: Points<'a, T>,
    pub dims: usize,
    pub stages: usize,
    pub holdings: Holdings,
    /// What the stages work on. Each form's are the transposes of the other's.
    pub form: Form,
    pub level: SimdLevel,
}

impl<T: Real> Walk<'_, T> {
    #[inline(never)]
    pub fn run(
        &self,
        input: &dyn Fn(usize) -> Complex<T>,
        output: &mut dyn FnMut(usize, Complex<T>),
        scratch: &mut [u8],
    ) {
        let (&Self { dims, stages, form, .. }, rule) = (self, self.basis.rule);
        let (tensor, mut arena) = (2 * rule.len.pow(dims as u32), Arena::new(scratch));
        let tensors = arena.take::<T>(self.holdings.boxes * tensor);
        let (keys, firsts) = (arena.take(self.holdings.boxes), arena.take(stages + 2));
        self.list_boxes(keys, firsts);
        let last = arena.take::<Cells>(self.holdings.last);
        let last_keys = &keys[firsts[stages]..];
        last.iter_mut().zip(last_keys).for_each(|(cells, &key)| *cells = self.merged.cells(key));
        let spare = arena.take::<T>(tensor.max(2 * rule.matrix_len()));
        let mut ends = Ends::new(&self.basis, dims, self.level, &mut arena);

        let mut previous = None;
        for (key, leaf) in self.walked.leaves() {
            let cells = self.walked.cells(key);
            // The stages before the first bit that differs still hold this leaf's ancestors.
            let changed = previous.replace(key).map(|old: u64| (old ^ key).ilog2() as usize + 1);
            let kept = changed.and_then(|bits| stages.checked_sub(bits));
            if kept.is_none() {
                let (root, own) = (cells.map(|cell| cell >> (stages / dims)), &mut *tensors);
                for ((_, leaf), own) in self.merged.leaves().zip(own.chunks_exact_mut(tensor)) {
                    ends.spread((&self.merged, leaf), root, input, own);
                    if form == Form::Values {
                        self.switch(own, spare);
                    }
                }
            }
            for stage in kept.unwrap_or(0)..stages {
                let (from, to) = tensors.split_at_mut(firsts[stage + 1] * tensor);
                self.level.run(Stage {
                    walk: self,
                    cell: cells[stage % dims] >> ((stages - 1 - stage) / dims),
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
            ends.interpolate((&self.walked, leaf), cells, (last, own), output);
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

    /// From sources to values, in place.
    fn switch(&self, tensor: &mut [T], spare: &mut [T]) {
        let (spare, width) = (&mut spare[..tensor.len()], 2 * self.basis.rule.len);
        let (mut from, mut to) = (tensor, spare);
        for _ in 0..self.dims {
            let terms = &[(&*from, self.basis.switch())];
            self.level.run(Product { terms, width, out: to, add: false });
            (from, to) = (to, from);
        }
        if self.dims % 2 == 1 {
            to.copy_from_slice(from);
        }
    }
}

#[inline(always)]
fn siblings(keys: &[u64]) -> impl Iterator<Item = &[u64]> {
    keys.chunk_by(|a, b| a / 2 == b / 2)
}

/// Equation 4, for the walked box with this `cell` along the stage's axis.
struct Stage<'a, T> {
    walk: &'a Walk<'a, T>,
    cell: u64,
    /// The merged boxes before the stage.
    keys: &'a [u64],
    from: &'a [T],
    to: &'a mut [T],
    matrices: &'a mut [T],
}

impl<T: Real> WithSimd for Stage<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Walk { basis, form, dims, .. } = self.walk;
        let (len, width) = (basis.rule.matrix_len(), 2 * basis.rule.len);
        let (low, high) = self.matrices[..2 * len].split_at_mut(len);
        basis.fill_step(*form, self.cell, 0, low);
        basis.fill_step(*form, self.cell, 1, high);
        let (matrices, tensor) = ([&*low, &*high], 2 * basis.rule.len.pow(*dims as u32));
        let mut from = self.from.chunks_exact(tensor);
        for (children, out) in siblings(self.keys).zip(self.to.chunks_exact_mut(tensor)) {
            let mut terms = [(&[][..], &[][..]); 2];
            for ((term, key), x) in terms.iter_mut().zip(children).zip(&mut from) {
                *term = (x, matrices[(key % 2) as usize]);
            }
            Product { terms: &terms[..children.len()], width, out, add: false }.with_simd(simd);
        }
    }
}
