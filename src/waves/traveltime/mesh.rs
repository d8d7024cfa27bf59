//! Grids of three axes, and the one around a source on which its equations are solved.

use core::array;
use std::vec::Vec;

use super::stencils::AxisStencils;
use crate::structure::grid::{Axis, Index, indices, position};
use crate::support::checks::{require_axes, require_points_per_axis};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::{Error, Result};

/// The most points of a medium, or of one field.
pub const MAX_POINTS: usize = 1 << 30;

/// The fewest points along an axis, which the widest stencil needs.
const LEAST_EXTENT: usize = 8;

/// A position or a vector, in steps of the medium's grid unless stated.
pub(crate) type Point = [f64; 3];
/// The least and the greatest coordinate along each axis.
pub(crate) type Bounds = [[f64; 2]; 3];
/// A tensor grid, in rising order along each axis.
pub(crate) type Coordinates = [Vec<f64>; 3];
/// A vector field, as a scalar field for each component.
pub(crate) type Vector = [Vec<f64>; 3];

/// A uniform grid, as its points along each axis. The first runs fastest, and in two dimensions the
/// second has one point. A *field* has a value for each node, in that order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mesh(pub Index);

impl Mesh {
    /// Checks the caller's `extents`, of which there are 2 or 3.
    pub fn new(extents: &[usize]) -> Result<Self> {
        require_axes("extents", extents, 2)?;
        require_points_per_axis("extents", extents, LEAST_EXTENT)?;
        let along = if extents.len() == 3 { extents[1] } else { 1 };
        Self([extents[0], along, extents[extents.len() - 1]]).checked()
    }

    /// Refuses a grid of more than [`MAX_POINTS`].
    pub fn checked(self) -> Result<Self> {
        let points = self.0.iter().fold(Size::new(1), |points, &len| points * len).get();
        require_at_most("the number of points", points.unwrap_or(usize::MAX), MAX_POINTS)?;
        Ok(self)
    }

    pub fn len(self) -> usize {
        self.0.iter().product()
    }

    /// The greatest length along an axis.
    pub fn longest(self) -> f64 {
        (self.0[0].max(self.0[1]).max(self.0[2]) - 1) as f64
    }

    /// The axes that have more than one point, which are the caller's.
    pub fn axes(self) -> &'static [usize] {
        if self.0[1] == 1 { &[0, 2] } else { &[0, 1, 2] }
    }

    pub fn stride(self, axis: usize) -> usize {
        self.0[..axis].iter().product()
    }

    pub fn nodes(self) -> impl Iterator<Item = Index> {
        indices(self.0)
    }

    /// The indices of the node that fields hold `at` this position.
    pub fn node(self, at: usize) -> Index {
        let row = at / self.0[0];
        [at % self.0[0], row % self.0[1], row / self.0[1]]
    }

    /// Where fields hold the neighbours of a `node`. Those in its own row come last.
    pub fn neighbours(self, node: Index) -> impl Iterator<Item = usize> {
        let at = position(node, self.0);
        let strides = [1, self.0[0], self.0[0] * self.0[1]];
        let sides = self.axes().iter().rev().flat_map(move |&axis| {
            let behind = (node[axis] > 0).then(|| at - strides[axis]);
            [behind, (node[axis] + 1 < self.0[axis]).then(|| at + strides[axis])]
        });
        sides.flatten()
    }

    /// The box of the grid, widened by a `margin` on every side.
    pub fn bounds(self, margin: f64) -> Bounds {
        self.0.map(|len| if len == 1 { [0.0; 2] } else { [-margin, (len - 1) as f64 + margin] })
    }

    /// Checks the caller's indices of a `source`, which may be fractions, and gives them on three
    /// axes.
    pub fn locate(self, source: &[f64]) -> Result<Point> {
        let axes = self.axes().len();
        let mut point = [0.0; 3];
        require!(source.len() == axes, "the source needs one index for each axis", source, axes)?;
        for (number, (&axis, &index)) in self.axes().iter().zip(source).enumerate() {
            let last = self.0[axis] - 1;
            if !(0.0..=last as f64).contains(&index) {
                return Err(explain!(
                    Error::OutsideDomain { points: "source", index: 0 },
                    "source[{number}] is {index:?}, and must be from 0 to {last}"
                ));
            }
            point[axis] = index;
        }
        Ok(point)
    }

    /// The field with this `value` at each position.
    pub fn field(self, mut value: impl FnMut(usize) -> f64) -> Result<Vec<f64>> {
        heap::collect((0..self.len()).map(&mut value))
    }

    /// The derivative of a field along an `axis`, for a step of 1.
    pub fn derivative(self, values: &[f64], axis: usize) -> Result<Vec<f64>> {
        match self.0[axis] {
            1 => heap::filled(0.0, values.len()),
            len => AxisStencils::derivative(len)?.apply(values, len, self.stride(axis)),
        }
    }

    pub fn gradient(self, values: &[f64]) -> Result<Vector> {
        heap::try_array(|axis| self.derivative(values, axis))
    }

    /// Applies one of the `stencils` along each axis of a field, reading no more of its `values`
    /// than they need.
    pub fn resample(self, values: &[f64], stencils: &[AxisStencils; 3]) -> Result<Vec<f64>> {
        let spans = stencils.each_ref().map(AxisStencils::span);
        let mut lens = spans.each_ref().map(|span| span.len());
        let mut part = heap::with_capacity(lens.iter().product())?;
        for [_, j, k] in indices([1, lens[1], lens[2]]) {
            let row = (spans[2].start + k) * self.0[1] + spans[1].start + j;
            part.extend_from_slice(&values[row * self.0[0]..][spans[0].clone()]);
        }
        for axis in (0..3).rev() {
            part = stencils[axis].apply(&part, lens[axis], Self(lens).stride(axis))?;
            lens[axis] = stencils[axis].len();
        }
        Ok(part)
    }
}

/// A uniform grid with a source on one of its nodes, on which that source's equations are solved.
#[derive(Clone, Copy)]
pub(crate) struct SourcePatch {
    pub mesh: Mesh,
    /// The source, in the medium's indices.
    pub source: Point,
    /// The indices of the source's node.
    pub centre: Index,
    /// The distance between nodes, in steps of the medium's grid.
    pub step: f64,
}

impl SourcePatch {
    /// The least patch that covers the `bounds`, with a margin of `margin` steps around them.
    pub fn covering(source: Point, bounds: Bounds, step: f64, margin: usize) -> Result<Self> {
        let steps = |distance: f64| ((distance / step).ceil() as usize).min(MAX_POINTS) + margin;
        let (mut centre, mut lens) = ([0; 3], [1; 3]);
        for (axis, [low, high]) in bounds.into_iter().enumerate().filter(|(_, [a, b])| a < b) {
            centre[axis] = steps(source[axis] - low);
            lens[axis] = (centre[axis] + 1 + steps(high - source[axis])).max(LEAST_EXTENT);
        }
        Ok(Self { mesh: Mesh(lens).checked()?, source, centre, step })
    }

    /// From the source to a node, in steps.
    pub fn offset(&self, node: Index) -> Point {
        array::from_fn(|axis| node[axis] as f64 - self.centre[axis] as f64)
    }

    /// From the source to any point, in steps.
    pub fn distance(&self, point: Point) -> f64 {
        length(array::from_fn(|axis| point[axis] - self.source[axis])) / self.step
    }

    /// Where fields hold the source.
    pub fn origin(&self) -> usize {
        (0..3).map(|axis| self.centre[axis] * self.mesh.stride(axis)).sum()
    }

    /// The nodes' coordinates along each axis, in the medium's indices.
    pub fn axes(&self) -> [Axis<f64>; 3] {
        array::from_fn(|axis| Axis {
            start: self.source[axis] - self.step * self.centre[axis] as f64,
            step: self.step,
            len: self.mesh.0[axis],
        })
    }

    /// The interpolation from the nodes `to` another grid, for [`Mesh::resample`].
    pub fn stencils(&self, to: &Coordinates) -> Result<[AxisStencils; 3]> {
        heap::try_array(|axis| {
            let index = |x: &f64| (x - self.source[axis]) / self.step + self.centre[axis] as f64;
            AxisStencils::interpolation(self.mesh.0[axis], to[axis].iter().map(index), 0.0)
        })
    }
}

pub(crate) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub(crate) fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub(crate) fn length(a: Point) -> f64 {
    dot(a, a).sqrt()
}

/// The value of a `vector` field at one `node`.
pub(crate) fn at(vector: &Vector, node: usize) -> Point {
    [vector[0][node], vector[1][node], vector[2][node]]
}

/// The coordinates of a uniform grid, listed along each axis.
pub(crate) fn coordinates(axes: [Axis<f64>; 3]) -> Result<Coordinates> {
    heap::try_array(|axis| heap::collect((0..axes[axis].len).map(|index| axes[axis].at(index))))
}

/// Each point of a tensor grid, with the first axis fastest.
pub(crate) fn points(grid: &Coordinates) -> impl Iterator<Item = Point> {
    indices(grid.each_ref().map(Vec::len)).map(|at| array::from_fn(|axis| grid[axis][at[axis]]))
}
