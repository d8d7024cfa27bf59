//! Polar coordinates, equation 1.2, on the faces of a square or a cube.
//!
//! A frequency is r times a direction whose largest coordinate is ±1. The butterfly's source axes
//! are r and the direction's other coordinates; in two dimensions the middle axis is unused.

use core::array;

use super::lattice::Lattice;
use crate::Real;
use crate::structure::butterfly::chebyshev::{
    Arrangement, CrossSection, CrossSections, Phase, Problem,
};
use crate::structure::grid::{Axis, MAX_DIMS};

/// The faces of a cube.
pub(super) const MAX_FACES: usize = 2 * MAX_DIMS;

/// The frequencies whose directions lie on one face: a pyramid with its apex at k = 0.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub lattice: Lattice,
    /// The axis that is normal to the face.
    axis: usize,
    /// Whether the face lies at −1 on that axis, rather than at 1.
    is_negative: bool,
    /// Frequencies up to this radius are left out, to be summed directly.
    direct_radius: usize,
}

impl Face {
    pub fn all(lattice: Lattice, direct_radius: usize) -> impl Iterator<Item = Self> {
        (0..2 * lattice.dim).map(move |i| Self {
            lattice,
            axis: i / 2,
            is_negative: i % 2 == 1,
            direct_radius,
        })
    }

    /// The lattice's axes that lie along the face.
    fn others(&self) -> [Option<usize>; 2] {
        let mut others = (0..self.lattice.dim).filter(|&axis| axis != self.axis);
        let last = others.next_back();
        [others.next(), last]
    }

    /// The axis that is normal to the face, its sign, and the two others. In two dimensions, the
    /// first of those is the spare third axis.
    pub fn frame(&self) -> (usize, f64, [usize; 2]) {
        let sign = if self.is_negative { -1.0 } else { 1.0 };
        (self.axis, sign, self.others().map(|axis| axis.unwrap_or(MAX_DIMS - 1)))
    }

    /// The frequencies of radius `point` + 1. An edge belongs to the face of the earlier axis.
    fn section<T: Real>(&self, point: usize) -> CrossSection<T> {
        let lattice = self.lattice;
        let half = self.lattice.half();
        let radius = point + 1;
        let own = if self.is_negative { half - radius } else { half + radius };
        let mut first = own * lattice.stride(self.axis);
        let mut strides = [0; 2];
        let axes = array::from_fn(|i| {
            let Some(axis) = self.others()[i] else { return Axis::unused() };
            let reach = radius - usize::from(axis < self.axis);
            let len = if radius > self.direct_radius { lattice.n.min(2 * reach + 1) } else { 0 };
            strides[i] = lattice.stride(axis);
            first += (half - reach) * strides[i];
            Axis { start: -T::from_count(reach), step: T::one(), len }
        });
        CrossSection { axes, divisor: T::from_count(radius), first, strides }
    }

    /// Runs `work` on the face's sum, as the butterfly takes it. A target's coordinates are its
    /// indices, which are exact.
    pub fn with_problem<T: Real, R>(
        &self,
        phase: &dyn Phase<T>,
        work: impl FnOnce(Problem<T>, CrossSections<T>) -> R,
    ) -> R {
        let Lattice { dim, n } = self.lattice;
        let half = self.lattice.half();
        let one = T::one();
        let grid = Axis { start: T::zero(), step: one, len: n };
        let sections = CrossSections {
            section: &|point| self.section(point),
            most: self.others().map(|axis| axis.map_or(1, |_| n)),
        };
        let problem = Problem {
            phase,
            targets: array::from_fn(|axis| if axis < dim { grid } else { Axis::unused() }),
            line: Axis {
                start: one,
                step: one,
                len: if self.is_negative { half } else { n - 1 - half },
            },
            arrangement: Arrangement::CrossSections(sections),
            bounds: self.others().map(|axis| axis.map_or([T::zero(); 2], |_| [-one, one])),
        };
        work(problem, sections)
    }
}
