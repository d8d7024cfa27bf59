//! Single entries of the matrix that an unswitched butterfly applies.
//!
//! One source reaches one target through a single pair of boxes on each level, so an entry takes
//! every step of the transform, at a tiny part of its cost and memory.

use core::array;

use super::evaluator::BoxPoints;
use super::geometry::{CrossSections, MAX_ORDER};
use super::state::WalkState;
use super::targets::TargetLayout;
use super::walk::ChebyshevButterfly;
use crate::kernels::contraction::Matrix;
use crate::kernels::random::Random;
use crate::kernels::rotation::Operands;
use crate::structure::grid::{Index, MAX_DIMS};
use crate::support::arena::Arena;
use crate::support::size::Size;

type Point = [f64; MAX_DIMS];

impl ChebyshevButterfly<'_, f64> {
    /// Aligned scratch for [`Self::sample_error`].
    pub(super) fn sampling_size(&self) -> Size {
        let rank = Size::new(self.shape.sources.rank());
        self.state_size() + Size::of::<f64>(rank * 2 * self.simd.lanes::<f64>())
    }

    /// The root mean square error of about this many random `entries` of the matrix, each of
    /// modulus 1. `sections` are the problem's sources.
    pub(super) fn sample_error(
        &self,
        sections: &CrossSections<f64>,
        entries: usize,
        scratch: &mut [u8],
    ) -> f64 {
        let problem = &self.problem;
        let roots = self.shape.targets.boxes;
        let (mut walk, _, _, rest) =
            self.prepare(TargetLayout { strides: [0; MAX_DIMS], complex: true }, scratch);
        let own = Arena::new(rest).take(self.shape.sources.rank() * walk.width);
        let mut random = Random::new(1);
        let mut squares = 0.0;
        let lanes = walk.width / 2;
        let draws = entries.div_ceil(lanes);
        for _ in 0..draws {
            let source = loop {
                let point = random.within(0..problem.line.len);
                let section = (sections.section)(point);
                let [j, k] = sections.most.map(|len| random.within(0..len));
                if j < section.axes[0].len && k < section.axes[1].len {
                    break [
                        problem.line.at(point),
                        section.coordinate(1, j),
                        section.coordinate(2, k),
                    ];
                }
            };
            let target = array::from_fn(|axis| {
                let root = problem.root(axis, roots[axis]);
                for origin in walk.boxes.origins[axis].iter_mut() {
                    *origin = root.at(random.within(0..roots[axis]) * root.len);
                }
                random.within(0..root.len)
            });
            squares += walk.entry_error(target, source, own);
        }
        libm::sqrt(squares / (draws * lanes) as f64)
    }
}

impl WalkState<'_, f64> {
    /// The squared error of the entry from one `source` to the same `target` of each lane's root,
    /// summed over the lanes. `own` is room for one pair's coefficients.
    fn entry_error(&mut self, target: Index, source: Point, own: &mut [f64]) -> f64 {
        let Self { boxes, kernel, interpolator, block, width } = self;
        let problem = boxes.problem;
        let shape = boxes.shape;
        let lanes = *width / 2;
        let roots: [_; MAX_DIMS] =
            array::from_fn(|axis| problem.root(axis, shape.targets.boxes[axis]));
        let target_box = |level| -> Index {
            let sub_boxes = shape.targets.sub_boxes(level);
            array::from_fn(|axis| ((target[axis] + 1) * sub_boxes[axis] - 1) / roots[axis].len)
        };

        let mut weights = [[0.0; MAX_ORDER]; MAX_DIMS];
        let mut at: Index = array::from_fn(|axis| {
            let (box_number, place) =
                problem.locate(axis, shape.source_boxes(0)[axis], source[axis]);
            boxes.source_rules.axes[axis]
                .lagrange(place, &mut weights[axis][..shape.sources.order[axis]]);
            kernel.sources.set(axis, &[source[axis]], 1, |_| 0.0);
            box_number
        });
        let mut matrices = array::from_fn(|axis| {
            Matrix::by_rows(shape.sources.order[axis], &weights[axis][..shape.sources.order[axis]])
        });
        own[..lanes].fill(1.0);
        own[lanes..*width].fill(0.0);
        for level in 0..=shape.levels {
            if level > 0 {
                matrices = boxes.source_rules.to_child(at.map(|at| at % 2));
                at = at.map(|at| at / 2);
            }
            boxes.select_targets(kernel, level, target_box(level), BoxPoints::Centre);
            kernel.rotate(false, Operands::Each { x: own, y: block, add: false });
            interpolator.transpose(matrices, block, own, false);
            boxes.select_sources(kernel, level, at, BoxPoints::Chebyshev);
            kernel.rotate(true, Operands::InPlace(own));
        }

        for axis in 0..MAX_DIMS {
            kernel
                .targets
                .set(axis, boxes.origins[axis], 1, |_| roots[axis].step * target[axis] as f64);
        }
        kernel.rotate(false, Operands::Sum { x: own, y: block, add: false });
        (0..MAX_DIMS).for_each(|axis| kernel.sources.set(axis, &[source[axis]], 1, |_| 0.0));
        kernel.rotate(true, Operands::InPlace(block));
        let (re, im) = block[..*width].split_at(lanes);
        re.iter().zip(im).map(|(re, im)| (re - 1.0) * (re - 1.0) + im * im).sum()
    }
}
