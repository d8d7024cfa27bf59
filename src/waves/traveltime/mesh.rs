//! Grids of three axes, and the one around a source on which its equations are solved.

use core::array;
use std::vec::Vec;

use super::Stencils;
use crate::structure::grid::{Axis, Index, indices, position};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::support::size::Size;
use crate::{Error, Result};

/// The most points of a medium, or of one field.
pub const MAX_POINTS: usize = 1 << 30;

/// The fewest along an axis, which the widest stencil needs.
const FEWEST: usize = 8;

pub(crate) type Point = [f64; 3];
/// The least and the greatest coordinate along each axis.
pub(crate) type Bounds = [[f64; 2]; 3];
/// A tensor grid, in rising order along each axis.
pub(crate) type Coordinates = [Vec<f64>; 3];
/// A field for each axis.
pub(crate) type Vector = [Vec<f64>; 3];

/// The points along each axis. The first runs fastest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mesh(pub Index);

impl Mesh {
    pub fn new(extents: &[usize]) -> Result<Self> {
        require!(matches!(extents.len(), 2 | 3), "the grid must have 2 or 3 axes", extents)?;
        let is_wide = extents.iter().all(|&n| n >= FEWEST);
        require!(is_wide, "each axis needs at least 8 points", extents)?;
        let along = if extents.len() == 3 { extents[1] } else { 1 };
        Self([extents[0], along, extents[extents.len() - 1]]).checked()
    }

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

    /// Those that the caller knows.
    pub fn axes(self) -> &'static [usize] {
        if self.0[1] == 1 { &[0, 2] } else { &[0, 1, 2] }
    }

    pub fn stride(self, axis: usize) -> usize {
        self.0[..axis].iter().product()
    }

    pub fn nodes(self) -> impl Iterator<Item = Index> {
        indices(self.0)
    }

    /// The node that fields hold `at` this place.
    pub fn node(self, at: usize) -> Index {
        let row = at / self.0[0];
        [at % self.0[0], row % self.0[1], row / self.0[1]]
    }

    /// Where fields hold the neighbours of a `node`. Those in its own row come last.
    pub fn neighbours(self, node: Index) -> impl Iterator<Item = usize> {
        let (at, strides) = (position(node, self.0), [1, self.0[0], self.0[0] * self.0[1]]);
        let sides = self.axes().iter().rev().flat_map(move |&axis| {
            let behind = (node[axis] > 0).then(|| at - strides[axis]);
            [behind, (node[axis] + 1 < self.0[axis]).then(|| at + strides[axis])]
        });
        sides.flatten()
    }

    /// The grid with a `margin` on every side.
    pub fn bounds(self, margin: f64) -> Bounds {
        self.0.map(|len| if len == 1 { [0.0; 2] } else { [-margin, (len - 1) as f64 + margin] })
    }

    /// The caller's indices of a `source`, which may be fractions.
    pub fn locate(self, source: &[f64]) -> Result<Point> {
        let (axes, mut point) = (self.axes().len(), [0.0; 3]);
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

    pub fn field(self, mut value: impl FnMut(usize) -> f64) -> Result<Vec<f64>> {
        heap::collect((0..self.len()).map(&mut value))
    }

    /// In units of one step.
    pub fn derivative(self, values: &[f64], axis: usize) -> Result<Vec<f64>> {
        match self.0[axis] {
            1 => heap::filled(0.0, values.len()),
            len => Stencils::derivative(len)?.apply(values, len, self.stride(axis)),
        }
    }

    pub fn gradient(self, values: &[f64]) -> Result<Vector> {
        heap::try_array(|axis| self.derivative(values, axis))
    }

    /// Applies stencils along each axis, to no more of the `values` than they read.
    pub fn resample(self, values: &[f64], stencils: &[Stencils; 3]) -> Result<Vec<f64>> {
        let spans = stencils.each_ref().map(Stencils::span);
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

/// A grid with the source on one of its nodes.
#[derive(Clone, Copy)]
pub(crate) struct Patch {
    pub mesh: Mesh,
    pub source: Point,
    pub centre: Index,
    pub step: f64,
}

impl Patch {
    /// The least that covers the `bounds`, with a `rim` of so many steps.
    pub fn covering(source: Point, bounds: Bounds, step: f64, rim: usize) -> Result<Self> {
        let steps = |distance: f64| ((distance / step).ceil() as usize).min(MAX_POINTS) + rim;
        let (mut centre, mut lens) = ([0; 3], [1; 3]);
        for (axis, [low, high]) in bounds.into_iter().enumerate().filter(|(_, [a, b])| a < b) {
            centre[axis] = steps(source[axis] - low);
            lens[axis] = (centre[axis] + 1 + steps(high - source[axis])).max(FEWEST);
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

    pub fn axes(&self) -> [Axis<f64>; 3] {
        array::from_fn(|axis| Axis {
            start: self.source[axis] - self.step * self.centre[axis] as f64,
            step: self.step,
            len: self.mesh.0[axis],
        })
    }

    /// From the nodes to another grid, for [`Mesh::resample`].
    pub fn stencils(&self, to: &Coordinates) -> Result<[Stencils; 3]> {
        heap::try_array(|axis| {
            let index = |x: &f64| (x - self.source[axis]) / self.step + self.centre[axis] as f64;
            Stencils::interpolation(self.mesh.0[axis], to[axis].iter().map(index), 0.0)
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

pub(crate) fn at(vector: &Vector, node: usize) -> Point {
    [vector[0][node], vector[1][node], vector[2][node]]
}

pub(crate) fn coordinates(axes: [Axis<f64>; 3]) -> Result<Coordinates> {
    heap::try_array(|axis| heap::collect((0..axes[axis].len).map(|index| axes[axis].at(index))))
}

/// Each point of a tensor grid, with the first axis fastest.
pub(crate) fn points(grid: &Coordinates) -> impl Iterator<Item = Point> {
    indices(grid.each_ref().map(Vec::len)).map(|at| array::from_fn(|axis| grid[axis][at[axis]]))
}
