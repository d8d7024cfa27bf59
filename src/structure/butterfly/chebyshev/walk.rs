//! The walk down the targets' trees, and the steps between levels.
//!
//! Before the switch, a pair's coefficients are equivalent sources on B's Chebyshev points. After
//! it, they are B's share of the sum on A's points, over the kernel at B's centre.

use core::array;

use super::evaluator::{BoxPoints, BoxTrees, Coordinates, KernelEvaluator};
use super::geometry::{Arrangement, Problem, Shape};
use super::interpolation::{ChebyshevRules, Interpolator};
use super::source_rows::RowStep;
use super::source_sections::SectionStep;
use super::state::WalkState;
use super::targets::{TargetLayout, TargetStep, TargetValues};
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS, indices, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// A sum, and the boxes and orders with which to compute it. It has no tables.
pub(crate) struct ChebyshevButterfly<'a, T> {
    pub problem: Problem<'a, T>,
    pub shape: Shape,
    pub simd: SimdLevel,
}

/// The first step, for either [`Arrangement`] of the sources.
pub(super) enum SourceStep<'a, T> {
    Rows(RowStep<'a, T>),
    CrossSections(SectionStep<'a, T>),
}

impl<T: Real> ChebyshevButterfly<'_, T> {
    /// Aligned scratch for either direction.
    pub fn scratch_size(&self) -> Size {
        let shape = &self.shape;
        let width = 2 * self.simd.lanes::<T>();
        let before = (0..=shape.switch.min(shape.levels)).map(|l| shape.coefficients(l, false));
        let after = (shape.switch..=shape.levels).map(|level| shape.coefficients(level, true));
        let children = [Size::new(shape.sources.children_rank()); 2];
        let all = before.chain(after).chain(children);
        all.fold(self.state_size(), |size, count| size + Size::of::<T>(count * width))
    }

    /// The aligned bytes that [`Self::prepare`] takes: all the scratch but the levels'
    /// coefficients.
    pub(super) fn state_size(&self) -> Size {
        let Self { problem, shape, .. } = self;
        let lanes = self.simd.lanes::<T>();
        let complex = |count: Size| Size::of::<T>(count * (2 * lanes));
        let [targets, sources] = self.longest_axes();
        let tensor = complex(self.largest_tensor().into());
        let source_step = match &problem.arrangement {
            Arrangement::Rows(..) => RowStep::size(problem, shape, lanes),
            Arrangement::CrossSections(sections) => SectionStep::size(sections, shape),
        };
        tensor * 3
            + ChebyshevRules::<T>::size(&shape.targets)
            + ChebyshevRules::<T>::size(&shape.sources)
            + Size::of::<T>(lanes) * MAX_DIMS
            + Coordinates::<T>::size(targets, lanes)
            + Coordinates::<T>::size(sources, 1)
            + Size::of::<T>(Size::new(self.largest_tensor().max(problem.line.len)) * lanes)
            + source_step
            + TargetStep::size(problem, shape, lanes)
    }

    /// Sets the `targets`, in this `layout`, to the sum over the `sources`, which lie as their
    /// [`Arrangement`] says. `scratch` holds [`Self::scratch_size`].
    pub fn apply(
        &self,
        sources: &[Complex<T>],
        layout: TargetLayout,
        targets: &mut [T],
        scratch: &mut [u8],
    ) {
        let (mut walk, mut source_step, mut target_step, rest) = self.prepare(layout, scratch);
        for first_root in self.first_roots() {
            target_step.choose_roots(&mut walk, first_root);
            let (coefficients, rest) = walk.take(0, false, rest);
            match &mut source_step {
                SourceStep::Rows(source_step) => {
                    source_step.gather(&mut walk, sources, coefficients)
                }
                SourceStep::CrossSections(source_step) => {
                    source_step.gather(&mut walk, sources, coefficients)
                }
            }
            let values = &mut TargetValues::Written(targets);
            walk.visit(TargetBox::ROOT, coefficients, rest, &mut target_step, values);
        }
    }

    /// Adds the conjugate transpose's product with the `targets` to the `sources`.
    pub fn add_adjoint(
        &self,
        layout: TargetLayout,
        targets: &[T],
        sources: &mut [Complex<T>],
        scratch: &mut [u8],
    ) {
        let (mut walk, mut source_step, mut target_step, rest) = self.prepare(layout, scratch);
        for first_root in self.first_roots() {
            target_step.choose_roots(&mut walk, first_root);
            let (coefficients, rest) = walk.take(0, false, rest);
            walk.visit(
                TargetBox::ROOT,
                coefficients,
                rest,
                &mut target_step,
                &mut TargetValues::Read(targets),
            );
            match &mut source_step {
                SourceStep::Rows(source_step) => {
                    source_step.scatter(&mut walk, coefficients, sources)
                }
                SourceStep::CrossSections(source_step) => {
                    source_step.scatter(&mut walk, coefficients, sources)
                }
            }
        }
    }

    /// The number of the first root in each group that fills the lanes.
    fn first_roots(&self) -> impl Iterator<Item = usize> {
        (0..self.shape.targets.boxes.iter().product()).step_by(self.simd.lanes::<T>())
    }

    /// The most coordinates along each axis of the targets' grid, and of the sources'.
    fn longest_axes(&self) -> [Index; 2] {
        let slab = TargetStep::slab(&self.problem, &self.shape);
        let shape = &self.shape;
        let mut sources = shape.sources.order;
        let given = match &self.problem.arrangement {
            Arrangement::Rows(..) => [self.problem.line.len, 1, 1],
            Arrangement::CrossSections(sections) => sections.strip(),
        };
        sources.iter_mut().zip(given).for_each(|(len, given)| *len = given.max(*len));
        [array::from_fn(|axis| slab[axis].max(shape.targets.order[axis])), sources]
    }

    /// The most complex vectors in the tensor of any box, slab or strip.
    fn largest_tensor(&self) -> usize {
        let [targets, [_, second, third]] = self.longest_axes();
        targets.iter().product::<usize>().max(self.shape.sources.rank()).max(second * third)
    }

    /// Carves the state and both end steps from `scratch`, and fills their tables. Also returns the
    /// rest of the scratch.
    pub(super) fn prepare<'s>(
        &'s self,
        layout: TargetLayout,
        scratch: &'s mut [u8],
    ) -> (WalkState<'s, T>, SourceStep<'s, T>, TargetStep<'s, T>, &'s mut [u8]) {
        let Self { problem, shape, simd } = self;
        let lanes = self.simd.lanes::<T>();
        let mut arena = Arena::new(scratch);
        let [targets, sources] = self.longest_axes();
        let [block, first, second] =
            [(); 3].map(|()| arena.take(2 * lanes * self.largest_tensor()));
        let boxes = BoxTrees {
            problem,
            shape,
            target_rules: ChebyshevRules::new(&shape.targets, &mut arena),
            source_rules: ChebyshevRules::new(&shape.sources, &mut arena),
            origins: array::from_fn(|_| arena.take(lanes)),
        };
        let kernel = KernelEvaluator {
            simd: *simd,
            targets: Coordinates::new(targets, lanes, &mut arena),
            sources: Coordinates::new(sources, 1, &mut arena),
            turns: arena.take(lanes * self.largest_tensor().max(problem.line.len)),
            phase: problem.phase,
        };
        let source_step = match problem.arrangement {
            Arrangement::Rows(_, row) => {
                SourceStep::Rows(RowStep::new(&boxes, row, lanes, &mut arena))
            }
            Arrangement::CrossSections(sections) => {
                SourceStep::CrossSections(SectionStep::new(sections, shape, &mut arena))
            }
        };
        let target_step = TargetStep::new(&boxes, lanes, layout, &mut arena);
        let interpolator = Interpolator { simd: *simd, buffers: [first, second] };
        (
            WalkState { boxes, kernel, interpolator, block, width: 2 * lanes },
            source_step,
            target_step,
            arena.rest(),
        )
    }
}

/// A target box, in one form of its coefficients.
#[derive(Clone, Copy)]
struct TargetBox {
    level: usize,
    /// The box's number along each axis of its root.
    at: Index,
    /// Which half of its parent the box is along each axis: 0 or 1.
    within: Index,
    /// Whether its coefficients are values on its own points, rather than equivalent sources.
    switched: bool,
}

impl TargetBox {
    const ROOT: Self = Self { level: 0, at: [0; MAX_DIMS], within: [0; MAX_DIMS], switched: false };
}

impl<T: Real> WalkState<'_, T> {
    /// Splits `bytes` into one target box's coefficients at a `level`,
    /// `[source box][Chebyshev point]`, and the rest.
    fn take<'s>(
        &self,
        level: usize,
        switched: bool,
        bytes: &'s mut [u8],
    ) -> (&'s mut [T], &'s mut [u8]) {
        let count = self.boxes.shape.coefficients(level, switched).get().unwrap_or_default();
        let mut arena = Arena::new(bytes);
        (arena.take(count * self.width), arena.rest())
    }

    /// Takes a target box's `own` coefficients down its subtree to the `values`. If those are read,
    /// it sets `own` to the adjoint instead. `rest` is scratch for the deeper levels.
    fn visit(
        &mut self,
        node: TargetBox,
        own: &mut [T],
        rest: &mut [u8],
        target_step: &mut TargetStep<T>,
        values: &mut TargetValues<T>,
    ) {
        let shape = self.boxes.shape;
        let adjoint = matches!(values, TargetValues::Read(_));
        if adjoint {
            own.fill(T::zero());
        }
        if node.level == shape.switch && !node.switched {
            let (next, rest) = self.take(node.level, true, rest);
            if !adjoint {
                self.switch(node, own, next, false);
            }
            self.visit(TargetBox { switched: true, ..node }, next, rest, target_step, values);
            if adjoint {
                self.switch(node, own, next, true);
            }
        } else if node.level == shape.levels {
            target_step.finish(self, node.at, own, values);
        } else {
            let (next, rest) = self.take(node.level + 1, node.switched, rest);
            for (within, at) in shape.targets.children(node.at) {
                let child = TargetBox { level: node.level + 1, at, within, ..node };
                if !adjoint {
                    self.step(child, [own, next], rest, false);
                }
                self.visit(child, next, rest, target_step, values);
                if adjoint {
                    self.step(child, [own, next], rest, true);
                }
            }
        }
    }

    /// From the coefficients of a node's `parent` to its `own`. The `adjoint` adds to `parent`.
    fn step(
        &mut self,
        node: TargetBox,
        [parent, own]: [&mut [T]; 2],
        rest: &mut [u8],
        adjoint: bool,
    ) {
        match node.switched {
            false => self.step_sources(node, [parent, own], rest, adjoint),
            true => self.step_targets(node, parent, own, adjoint),
        }
    }

    /// Equation 4.2: merges the equivalent sources of B's children.
    fn step_sources(
        &mut self,
        node: TargetBox,
        [parent, own]: [&mut [T]; 2],
        rest: &mut [u8],
        adjoint: bool,
    ) {
        let Self { boxes, kernel, width, .. } = self;
        let mut arena = Arena::new(rest);
        let shape = boxes.shape;
        let len = boxes.shape.sources.rank() * *width;
        let [first, second] = [(); 2].map(|()| arena.take(shape.sources.children_rank() * *width));
        let finer = shape.source_boxes(node.level - 1);
        boxes.select_targets(kernel, node.level, node.at, BoxPoints::Centre);
        for (at, own) in indices(shape.source_boxes(node.level)).zip(own.chunks_exact_mut(len)) {
            let children =
                shape.sources.children(at).map(|(_, child)| (child, position(child, finer) * len));
            if adjoint {
                boxes.select_sources(kernel, node.level, at, BoxPoints::Chebyshev);
                kernel.rotate(false, Operands::Each { x: own, y: first, add: false });
                let split = boxes.source_rules.halve(kernel.simd, false, [first, second]);
                for ((child, source_step), x) in children.zip(split.chunks_exact(len)) {
                    boxes.select_sources(kernel, node.level - 1, child, BoxPoints::Chebyshev);
                    kernel.rotate(
                        true,
                        Operands::Each { x, y: &mut parent[source_step..], add: true },
                    );
                }
            } else {
                for ((child, source_step), y) in children.zip(first.chunks_exact_mut(len)) {
                    boxes.select_sources(kernel, node.level - 1, child, BoxPoints::Chebyshev);
                    kernel
                        .rotate(false, Operands::Each { x: &parent[source_step..], y, add: false });
                }
                let merged = boxes.source_rules.halve(kernel.simd, true, [first, second]);
                boxes.select_sources(kernel, node.level, at, BoxPoints::Chebyshev);
                kernel.rotate(true, Operands::Each { x: merged, y: own, add: false });
            }
        }
    }

    /// Equation 4.3: evaluates the equivalent sources on A's points.
    fn switch(&mut self, node: TargetBox, before: &mut [T], after: &mut [T], adjoint: bool) {
        let Self { boxes, kernel, .. } = self;
        let shape = boxes.shape;
        let width = self.width;
        let before = before.chunks_exact_mut(shape.sources.rank() * width);
        let pairs = before.zip(after.chunks_exact_mut(shape.targets.rank() * width));
        boxes.select_targets(kernel, node.level, node.at, BoxPoints::Chebyshev);
        for (at, (sources, targets)) in indices(shape.source_boxes(node.level)).zip(pairs) {
            if adjoint {
                boxes.select_sources(kernel, node.level, at, BoxPoints::Centre);
                kernel.rotate(false, Operands::InPlace(targets));
            }
            boxes.select_sources(kernel, node.level, at, BoxPoints::Chebyshev);
            for (point, target) in indices(shape.targets.order).zip(targets.chunks_exact_mut(width))
            {
                let operands = match adjoint {
                    false => Operands::Sum { x: sources, y: target, add: false },
                    true => Operands::Spread { x: target, y: sources },
                };
                kernel.rotate_at(point, adjoint, operands);
            }
            if !adjoint {
                boxes.select_sources(kernel, node.level, at, BoxPoints::Centre);
                kernel.rotate(true, Operands::InPlace(targets));
            }
        }
    }

    /// Equation 4.4: interpolates the shares of B's children to A.
    fn step_targets(&mut self, node: TargetBox, parent: &mut [T], own: &mut [T], adjoint: bool) {
        let Self { boxes, kernel, interpolator, .. } = self;
        let shape = boxes.shape;
        let len = boxes.shape.targets.rank() * self.width;
        let block = &mut self.block[..len];
        let finer = shape.source_boxes(node.level - 1);
        let matrices = boxes.target_rules.to_child(node.within);
        boxes.select_targets(kernel, node.level, node.at, BoxPoints::Chebyshev);
        for (at, own) in indices(shape.source_boxes(node.level)).zip(own.chunks_exact_mut(len)) {
            if adjoint {
                boxes.select_sources(kernel, node.level, at, BoxPoints::Centre);
                kernel.rotate(false, Operands::InPlace(own));
            }
            for (count, (_, child)) in shape.sources.children(at).enumerate() {
                let parent = &mut parent[position(child, finer) * len..][..len];
                boxes.select_sources(kernel, node.level - 1, child, BoxPoints::Centre);
                if adjoint {
                    kernel.rotate(true, Operands::Each { x: own, y: block, add: false });
                    interpolator.transpose(matrices, block, parent, true);
                } else {
                    interpolator.apply(matrices, parent, block, false);
                    kernel.rotate(false, Operands::Each { x: block, y: own, add: count > 0 });
                }
            }
            if !adjoint {
                boxes.select_sources(kernel, node.level, at, BoxPoints::Centre);
                kernel.rotate(true, Operands::InPlace(own));
            }
        }
    }
}
