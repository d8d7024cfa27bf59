//! The walk down the targets' trees, and the steps between levels.
//!
//! Before the switch, a pair's coefficients are equivalent sources on B's Chebyshev points. After
//! it, they are B's share of the sum on A's points, over the kernel at B's centre.

use core::array;

use super::geometry::{Arrangement, Problem, Shape};
use super::source_sections::SheetEnd;
use super::source_rows::RowEnd;
use super::targets::{Layout, TargetEnd};
use super::evaluator::{Boxes, Coordinates, Interpolator, Kernel, Points, Rules};
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS, indices, position};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, SimdLevel};

/// A sum, and how to compute it. It has no tables.
pub(crate) struct Butterfly<'a, T> {
    pub problem: Problem<'a, T>,
    pub shape: Shape,
    pub level: SimdLevel,
}

/// The caller's values at the targets.
pub(super) enum Values<'a, T> {
    Written(&'a mut [T]),
    Read(&'a [T]),
}

pub(super) enum SourceEnd<'a, T> {
    Rows(RowEnd<'a, T>),
    Sheets(SheetEnd<'a, T>),
}

impl<T: Real> Butterfly<'_, T> {
    /// Aligned scratch for either direction.
    pub fn scratch_size(&self) -> Size {
        let (shape, width) = (&self.shape, 2 * self.level.lanes::<T>());
        let before = (0..=shape.switch.min(shape.levels)).map(|l| shape.coefficients(l, false));
        let after = (shape.switch..=shape.levels).map(|level| shape.coefficients(level, true));
        let children = [Size::new(shape.sources.children_rank()); 2];
        let all = before.chain(after).chain(children);
        all.fold(self.tools_size(), |size, count| size + Size::of::<T>(count * width))
    }

    /// What [`Self::prepare`] takes.
    pub(super) fn tools_size(&self) -> Size {
        let (Self { problem, shape, .. }, lanes) = (self, self.level.lanes::<T>());
        let complex = |count: Size| Size::of::<T>(count * (2 * lanes));
        let [targets, sources] = self.longest_axes();
        let tensor = complex(self.largest_tensor().into());
        let start = match &problem.arrangement {
            Arrangement::Rows(..) => RowEnd::size(problem, shape, lanes),
            Arrangement::Sheets(sheets) => SheetEnd::size(sheets, shape),
        };
        tensor * 3
            + Rules::<T>::size(&shape.targets)
            + Rules::<T>::size(&shape.sources)
            + Size::of::<T>(lanes) * MAX_DIMS
            + Coordinates::<T>::size(targets, lanes)
            + Coordinates::<T>::size(sources, 1)
            + Size::of::<T>(Size::new(self.largest_tensor().max(problem.line.len)) * lanes)
            + start
            + TargetEnd::size(problem, shape, lanes)
    }

    /// Sets the `targets` to the sum over the `sources`, which lie as their arrangement says.
    pub fn apply(
        &self,
        sources: &[Complex<T>],
        layout: Layout,
        targets: &mut [T],
        scratch: &mut [u8],
    ) {
        let (mut walk, mut start, mut end, rest) = self.prepare(layout, scratch);
        for first_root in self.first_roots() {
            end.choose_roots(&mut walk, first_root);
            let (coefficients, rest) = walk.take(0, false, rest);
            match &mut start {
                SourceEnd::Rows(start) => start.gather(&mut walk, sources, coefficients),
                SourceEnd::Sheets(start) => start.gather(&mut walk, sources, coefficients),
            }
            let values = &mut Values::Written(targets);
            walk.visit(Node::ROOT, coefficients, rest, &mut end, values);
        }
    }

    /// Adds the conjugate transpose's product with the `targets` to the `sources`.
    pub fn add_adjoint(
        &self,
        layout: Layout,
        targets: &[T],
        sources: &mut [Complex<T>],
        scratch: &mut [u8],
    ) {
        let (mut walk, mut start, mut end, rest) = self.prepare(layout, scratch);
        for first_root in self.first_roots() {
            end.choose_roots(&mut walk, first_root);
            let (coefficients, rest) = walk.take(0, false, rest);
            walk.visit(Node::ROOT, coefficients, rest, &mut end, &mut Values::Read(targets));
            match &mut start {
                SourceEnd::Rows(start) => start.scatter(&mut walk, coefficients, sources),
                SourceEnd::Sheets(start) => start.scatter(&mut walk, coefficients, sources),
            }
        }
    }

    fn first_roots(&self) -> impl Iterator<Item = usize> {
        (0..self.shape.targets.boxes.iter().product()).step_by(self.level.lanes::<T>())
    }

    /// The most coordinates along each axis of the targets' grid, and of the sources'.
    fn longest_axes(&self) -> [Index; 2] {
        let (slab, shape) = (TargetEnd::slab(&self.problem, &self.shape), &self.shape);
        let mut sources = shape.sources.order;
        let given = match &self.problem.arrangement {
            Arrangement::Rows(..) => [self.problem.line.len, 1, 1],
            Arrangement::Sheets(sheets) => sheets.strip(),
        };
        sources.iter_mut().zip(given).for_each(|(len, given)| *len = given.max(*len));
        [array::from_fn(|axis| slab[axis].max(shape.targets.order[axis])), sources]
    }

    fn largest_tensor(&self) -> usize {
        let [targets, [_, second, third]] = self.longest_axes();
        targets.iter().product::<usize>().max(self.shape.sources.rank()).max(second * third)
    }

    pub(super) fn prepare<'s>(
        &'s self,
        layout: Layout,
        scratch: &'s mut [u8],
    ) -> (Walk<'s, T>, SourceEnd<'s, T>, TargetEnd<'s, T>, &'s mut [u8]) {
        let (Self { problem, shape, level }, lanes) = (self, self.level.lanes::<T>());
        let (mut arena, [targets, sources]) = (Arena::new(scratch), self.longest_axes());
        let [block, first, second] =
            [(); 3].map(|()| arena.take(2 * lanes * self.largest_tensor()));
        let boxes = Boxes {
            problem,
            shape,
            target_rules: Rules::new(&shape.targets, &mut arena),
            source_rules: Rules::new(&shape.sources, &mut arena),
            origins: array::from_fn(|_| arena.take(lanes)),
        };
        let kernel = Kernel {
            level: *level,
            targets: Coordinates::new(targets, lanes, &mut arena),
            sources: Coordinates::new(sources, 1, &mut arena),
            turns: arena.take(lanes * self.largest_tensor().max(problem.line.len)),
            phase: problem.phase,
        };
        let start = match problem.arrangement {
            Arrangement::Rows(_, row) => {
                SourceEnd::Rows(RowEnd::new(&boxes, row, lanes, &mut arena))
            }
            Arrangement::Sheets(sheets) => {
                SourceEnd::Sheets(SheetEnd::new(sheets, shape, &mut arena))
            }
        };
        let end = TargetEnd::new(&boxes, lanes, layout, &mut arena);
        let interpolator = Interpolator { level: *level, buffers: [first, second] };
        (Walk { boxes, kernel, interpolator, block, width: 2 * lanes }, start, end, arena.rest())
    }
}

/// A target box, in one form of its coefficients.
#[derive(Clone, Copy)]
struct Node {
    level: usize,
    at: Index,
    /// Its place in its parent.
    within: Index,
    switched: bool,
}

impl Node {
    const ROOT: Self = Self { level: 0, at: [0; MAX_DIMS], within: [0; MAX_DIMS], switched: false };
}

pub(super) struct Walk<'a, T> {
    pub boxes: Boxes<'a, T>,
    pub kernel: Kernel<'a, T>,
    pub interpolator: Interpolator<'a, T>,
    /// One pair's coefficients in passing.
    pub block: &'a mut [T],
    /// The reals in a complex vector.
    pub width: usize,
}

impl<T: Real> Walk<'_, T> {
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

    /// Takes a node's `own` coefficients to the values below it, or the reverse if those are read.
    fn visit(
        &mut self,
        node: Node,
        own: &mut [T],
        rest: &mut [u8],
        end: &mut TargetEnd<T>,
        values: &mut Values<T>,
    ) {
        let (shape, adjoint) = (self.boxes.shape, matches!(values, Values::Read(_)));
        if adjoint {
            own.fill(T::zero());
        }
        if node.level == shape.switch && !node.switched {
            let (next, rest) = self.take(node.level, true, rest);
            if !adjoint {
                self.switch(node, own, next, false);
            }
            self.visit(Node { switched: true, ..node }, next, rest, end, values);
            if adjoint {
                self.switch(node, own, next, true);
            }
        } else if node.level == shape.levels {
            end.finish(self, node.at, own, values);
        } else {
            let (next, rest) = self.take(node.level + 1, node.switched, rest);
            for (within, at) in shape.targets.children(node.at) {
                let child = Node { level: node.level + 1, at, within, ..node };
                if !adjoint {
                    self.step(child, [own, next], rest, false);
                }
                self.visit(child, next, rest, end, values);
                if adjoint {
                    self.step(child, [own, next], rest, true);
                }
            }
        }
    }

    /// From the coefficients of a node's `parent` to its `own`. The `adjoint` adds to `parent`.
    fn step(&mut self, node: Node, [parent, own]: [&mut [T]; 2], rest: &mut [u8], adjoint: bool) {
        match node.switched {
            false => self.step_sources(node, [parent, own], rest, adjoint),
            true => self.step_targets(node, parent, own, adjoint),
        }
    }

    /// Equation 4.2: merges the equivalent sources of B's children.
    fn step_sources(
        &mut self,
        node: Node,
        [parent, own]: [&mut [T]; 2],
        rest: &mut [u8],
        adjoint: bool,
    ) {
        let (Self { boxes, kernel, width, .. }, mut arena) = (self, Arena::new(rest));
        let (shape, len) = (boxes.shape, boxes.shape.sources.rank() * *width);
        let [first, second] = [(); 2].map(|()| arena.take(shape.sources.children_rank() * *width));
        let finer = shape.source_boxes(node.level - 1);
        boxes.aim_targets(kernel, node.level, node.at, Points::Centre);
        for (at, own) in indices(shape.source_boxes(node.level)).zip(own.chunks_exact_mut(len)) {
            let children =
                shape.sources.children(at).map(|(_, child)| (child, position(child, finer) * len));
            if adjoint {
                boxes.aim_sources(kernel, node.level, at, Points::Chebyshev);
                kernel.rotate(false, Operands::Each { x: own, y: first, add: false });
                let split = boxes.source_rules.halve(kernel.level, false, [first, second]);
                for ((child, start), x) in children.zip(split.chunks_exact(len)) {
                    boxes.aim_sources(kernel, node.level - 1, child, Points::Chebyshev);
                    kernel.rotate(true, Operands::Each { x, y: &mut parent[start..], add: true });
                }
            } else {
                for ((child, start), y) in children.zip(first.chunks_exact_mut(len)) {
                    boxes.aim_sources(kernel, node.level - 1, child, Points::Chebyshev);
                    kernel.rotate(false, Operands::Each { x: &parent[start..], y, add: false });
                }
                let merged = boxes.source_rules.halve(kernel.level, true, [first, second]);
                boxes.aim_sources(kernel, node.level, at, Points::Chebyshev);
                kernel.rotate(true, Operands::Each { x: merged, y: own, add: false });
            }
        }
    }

    /// Equation 4.3: evaluates the equivalent sources on A's points.
    fn switch(&mut self, node: Node, before: &mut [T], after: &mut [T], adjoint: bool) {
        let Self { boxes, kernel, .. } = self;
        let (shape, width) = (boxes.shape, self.width);
        let before = before.chunks_exact_mut(shape.sources.rank() * width);
        let pairs = before.zip(after.chunks_exact_mut(shape.targets.rank() * width));
        boxes.aim_targets(kernel, node.level, node.at, Points::Chebyshev);
        for (at, (sources, targets)) in indices(shape.source_boxes(node.level)).zip(pairs) {
            if adjoint {
                boxes.aim_sources(kernel, node.level, at, Points::Centre);
                kernel.rotate(false, Operands::InPlace(targets));
            }
            boxes.aim_sources(kernel, node.level, at, Points::Chebyshev);
            for (point, target) in indices(shape.targets.order).zip(targets.chunks_exact_mut(width))
            {
                let operands = match adjoint {
                    false => Operands::Sum { x: sources, y: target, add: false },
                    true => Operands::Spread { x: target, y: sources },
                };
                kernel.rotate_at(point, adjoint, operands);
            }
            if !adjoint {
                boxes.aim_sources(kernel, node.level, at, Points::Centre);
                kernel.rotate(true, Operands::InPlace(targets));
            }
        }
    }

    /// Equation 4.4: interpolates the shares of B's children to A.
    fn step_targets(&mut self, node: Node, parent: &mut [T], own: &mut [T], adjoint: bool) {
        let Self { boxes, kernel, interpolator, .. } = self;
        let (shape, len) = (boxes.shape, boxes.shape.targets.rank() * self.width);
        let (block, finer) = (&mut self.block[..len], shape.source_boxes(node.level - 1));
        let matrices = boxes.target_rules.to_child(node.within);
        boxes.aim_targets(kernel, node.level, node.at, Points::Chebyshev);
        for (at, own) in indices(shape.source_boxes(node.level)).zip(own.chunks_exact_mut(len)) {
            if adjoint {
                boxes.aim_sources(kernel, node.level, at, Points::Centre);
                kernel.rotate(false, Operands::InPlace(own));
            }
            for (count, (_, child)) in shape.sources.children(at).enumerate() {
                let parent = &mut parent[position(child, finer) * len..][..len];
                boxes.aim_sources(kernel, node.level - 1, child, Points::Centre);
                if adjoint {
                    kernel.rotate(true, Operands::Each { x: own, y: block, add: false });
                    interpolator.transpose(matrices, block, parent, true);
                } else {
                    interpolator.apply(matrices, parent, block, false);
                    kernel.rotate(false, Operands::Each { x: block, y: own, add: count > 0 });
                }
            }
            if !adjoint {
                boxes.aim_sources(kernel, node.level, at, Points::Centre);
                kernel.rotate(true, Operands::InPlace(own));
            }
        }
    }
}
