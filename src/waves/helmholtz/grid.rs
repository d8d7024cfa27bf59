//! The caller's grid inside its absorbing margin, with the axes permuted so that sweeps run along
//! the slowest.

use core::ops::Range;

use super::C64;
use super::options::HelmholtzOptions;
use crate::waves::multifrontal::{Node, index_of, nodes};

/// The grid on which the equation is solved. A *point* is the caller's, and a *node* is one of this
/// grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct PaddedGrid {
    /// The caller's axis for each of this grid's. In two dimensions, axis 1 here has a single node.
    pub axes: [usize; 3],
    /// The caller's points along each axis.
    pub inner: [usize; 3],
    /// The nodes that are added before the points and after them, along each axis.
    pub margins: [[usize; 2]; 3],
    /// The spacing along each axis, over the coarsest.
    pub steps: [f64; 3],
    /// The axis whose index 0 is a free surface. Its nodes are kept, with the equation u = 0.
    pub surface: Option<usize>,
    /// The caller's number of axes.
    pub dim: usize,
    /// Along each axis, the first of the caller's points that this rank's arrays hold, and their end.
    pub held: [[usize; 2]; 3],
    /// The stride of the caller's arrays along each axis.
    strides: [usize; 3],
}

impl PaddedGrid {
    /// Pads each of the caller's axes with its `margin`, and makes the `sweep_axis` axis 2.
    pub fn new(
        options: &HelmholtzOptions,
        sweep_axis: usize,
        margin: impl Fn(usize) -> usize,
    ) -> Self {
        let dim = options.extents.len();
        let extent = |axis: usize| options.extents.get(axis).copied().unwrap_or(1);
        let axes = [[1, 2, 0], [0, 2, 1], [0, 1, 2]][sweep_axis];
        let sides = |axis: usize| match axis {
            0 if options.free_surface => [0, margin(axis)],
            _ => [if axis < dim { margin(axis) } else { 0 }; 2],
        };
        Self {
            axes,
            inner: axes.map(extent),
            margins: axes.map(sides),
            steps: axes.map(|axis| options.spacing_along(axis) / options.coarsest()),
            surface: axes.iter().position(|&axis| axis == 0 && options.free_surface),
            dim,
            held: axes.map(|axis| [0, extent(axis)]),
            strides: axes.map(|axis| (0..axis).map(extent).product()),
        }
    }

    pub fn is_2d(&self) -> bool {
        self.dim == 2
    }

    /// This grid's axes that are the caller's too.
    pub fn used_axes(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        let Self { axes, dim, .. } = *self;
        (0..3).filter(move |&axis| axes[axis] < dim)
    }

    /// With axes 0 and 2 exchanged.
    pub fn transposed(&self) -> Self {
        let mut turned = *self;
        [&mut turned.axes, &mut turned.inner, &mut turned.strides]
            .into_iter()
            .for_each(|list| list.reverse());
        turned.margins.reverse();
        turned.held.reverse();
        turned.steps.reverse();
        Self { surface: self.surface.map(|axis| 2 - axis), ..turned }
    }

    /// The part with so many `points` along axis 2, and these `margins` around them.
    pub fn window(&self, points: usize, margins: [usize; 2]) -> Self {
        let mut window = *self;
        (window.inner[2], window.margins[2], window.held[2]) = (points, margins, [0, points]);
        window
    }

    /// The nodes along each axis, margins included.
    pub fn extents(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.inner[axis] + self.margins[axis][0] + self.margins[axis][1])
    }

    /// The number of nodes, which are the unknowns.
    pub fn len(&self) -> usize {
        self.extents().iter().product()
    }

    /// The indices along an `axis` of the nodes that are the caller's points.
    pub fn interior(&self, axis: usize) -> Range<isize> {
        self.margins[axis][0] as isize..(self.margins[axis][0] + self.inner[axis]) as isize
    }

    pub fn is_interior(&self, node: Node) -> bool {
        (0..3).all(|axis| self.interior(axis).contains(&node[axis]))
    }

    /// What the node with this `index` along an `axis` adds to [`Self::nearest`].
    pub fn offset(&self, axis: usize, index: isize) -> usize {
        let [start, end] = self.held[axis].map(|point| (self.margins[axis][0] + point) as isize);
        (index.clamp(start, end - 1) - start) as usize * self.strides[axis]
    }

    /// The caller's index of the point that is nearest to `node`.
    pub fn nearest(&self, node: Node) -> usize {
        (0..3).map(|axis| self.offset(axis, node[axis])).sum()
    }

    /// For each line of the caller's points along axis 0, their indices in the caller's arrays, and where
    /// they lie in a vector of nodes.
    fn lines(&self) -> impl Iterator<Item = (impl Iterator<Item = usize>, Range<usize>)> {
        let first = self.interior(0).start;
        nodes([first..first + 1, self.interior(1), self.interior(2)]).map(move |node| {
            let start = index_of(node, self.extents()).unwrap_or_default();
            ((self.nearest(node)..).step_by(self.strides[0]), start..start + self.inner[0])
        })
    }

    /// Sets the vector of nodes `padded` to the `value` at each of the caller's indices, and to
    /// zero in the margin and on a free surface.
    pub fn embed(&self, value: impl Fn(usize) -> C64, padded: &mut [C64]) {
        padded.fill(C64::ZERO);
        for (points, line) in self.lines() {
            padded[line].iter_mut().zip(points).for_each(|(to, from)| *to = value(from));
        }
        self.clear_surface(padded);
    }

    /// Writes `factor` times the vector of nodes `padded` to the caller's points.
    pub fn extract(&self, padded: &[C64], factor: f64, unpadded: &mut [C64]) {
        for (points, line) in self.lines() {
            padded[line].iter().zip(points).for_each(|(from, to)| unpadded[to] = from * factor);
        }
    }

    /// Sets a vector of nodes to zero on the free surface, if there is one.
    pub fn clear_surface(&self, padded: &mut [C64]) {
        let Some(axis) = self.surface else { return };
        let extents = self.extents();
        let stride: usize = extents[..axis].iter().product();
        padded
            .chunks_exact_mut(stride * extents[axis])
            .for_each(|part| part[..stride].fill(C64::ZERO));
    }
}
