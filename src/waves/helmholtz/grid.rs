//! The caller's grid inside its absorbing margin, with the axes permuted so that sweeps run along
//! the slowest.

use core::ops::Range;

use super::C64;
use crate::waves::multifrontal::{Node, index_of, nodes};

/// The grid on which the equation is solved. A *point* is the caller's, and a *node* is one of this
/// grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct PaddedGrid {
    /// The caller's axis for each of this grid's. In two dimensions, axis 1 here has a single node.
    pub axes: [usize; 3],
    /// The caller's points along each axis.
    pub inner: [usize; 3],
    /// The nodes that are added on either side, along each axis.
    pub margins: [usize; 3],
    /// The stride of the caller's arrays along each axis.
    strides: [usize; 3],
}

impl PaddedGrid {
    /// Pads the caller's `extents` with a `margin`, and makes the `sweep_axis` axis 2.
    pub fn new(extents: &[usize], sweep_axis: usize, margin: usize) -> Self {
        let extent = |axis: usize| extents.get(axis).copied().unwrap_or(1);
        let axes = [[1, 2, 0], [0, 2, 1], [0, 1, 2]][sweep_axis];
        Self {
            axes,
            inner: axes.map(extent),
            margins: axes.map(|axis| if axis < extents.len() { margin } else { 0 }),
            strides: axes.map(|axis| (0..axis).map(extent).product()),
        }
    }

    pub fn is_2d(&self) -> bool {
        self.margins[1] == 0
    }

    /// With axes 0 and 2 exchanged.
    pub fn transposed(&self) -> Self {
        let [axes, inner, margins, strides] =
            [self.axes, self.inner, self.margins, self.strides].map(|[a, b, c]| [c, b, a]);
        Self { axes, inner, margins, strides }
    }

    /// The nodes along each axis, margins included.
    pub fn extents(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.inner[axis] + 2 * self.margins[axis])
    }

    /// The number of nodes, which are the unknowns.
    pub fn len(&self) -> usize {
        self.extents().iter().product()
    }

    /// The indices along an `axis` of the nodes that are the caller's points.
    pub fn interior(&self, axis: usize) -> Range<isize> {
        self.margins[axis] as isize..(self.margins[axis] + self.inner[axis]) as isize
    }

    pub fn is_interior(&self, node: Node) -> bool {
        (0..3).all(|axis| self.interior(axis).contains(&node[axis]))
    }

    /// The caller's index of the point that is nearest to `node`.
    pub fn nearest(&self, node: Node) -> usize {
        let along = |axis: usize| {
            let Range { start, end } = self.interior(axis);
            (node[axis].clamp(start, end - 1) - start) as usize * self.strides[axis]
        };
        (0..3).map(along).sum()
    }

    /// For each of the caller's points, its index in the caller's arrays and in a vector of nodes.
    fn index_pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let all = nodes([0, 1, 2].map(|axis| self.interior(axis)));
        let extents = self.extents();
        all.map(move |node| (self.nearest(node), index_of(node, extents).unwrap_or_default()))
    }

    /// Sets the vector of nodes `padded` to the `value` at each of the caller's indices, and to
    /// zero in the margin.
    pub fn embed(&self, value: impl Fn(usize) -> C64, padded: &mut [C64]) {
        padded.fill(C64::ZERO);
        self.index_pairs().for_each(|(from, to)| padded[to] = value(from));
    }

    /// Writes `factor` times the vector of nodes `padded` to the caller's points.
    pub fn extract(&self, padded: &[C64], factor: f64, unpadded: &mut [C64]) {
        self.index_pairs().for_each(|(to, from)| unpadded[to] = padded[from] * factor);
    }
}
