//! The points that stand for a box, by their places in a vector.

use std::vec::Vec;

use crate::Result;
use crate::kernels::linalg::id::mock_chebyshev;
use crate::kernels::random::Random;
use crate::structure::butterfly::tensor::tree::{AXES, Cell, Tree};
use crate::support::heap;

/// The number of points in a `cell`.
pub(super) fn volume(cell: &Cell) -> usize {
    cell.iter().map(|range| range.len()).product()
}

/// A `point`'s place along each axis.
pub(super) fn coordinates(tree: &Tree, point: usize) -> [usize; AXES] {
    core::array::from_fn(|axis| point / tree.strides()[axis] % tree.extents[axis] as usize)
}

/// Whether the `cell` contains the `point`.
pub(super) fn holds(tree: &Tree, cell: &Cell, point: usize) -> bool {
    cell.iter().zip(coordinates(tree, point)).all(|(range, at)| range.contains(&at))
}

/// Every point with one of the `coordinates` along each axis, the first running fastest.
pub(super) fn product(tree: &Tree, coordinates: &[Vec<usize>; AXES]) -> Result<Vec<usize>> {
    let [line, rows, planes] = coordinates;
    let strides = tree.strides();
    let mut points = heap::with_capacity(line.len() * rows.len() * planes.len())?;
    for plane in planes {
        for row in rows {
            points.extend(line.iter().map(|i| i + row * strides[1] + plane * strides[2]));
        }
    }
    Ok(points)
}

/// The corners of a `cell` and `count` more points, or all if it has no more.
///
/// The paper takes a product of proxies along each axis. A Latin hypercube shows each axis as many
/// mock-Chebyshev coordinates at a fraction of the cost, and the corners hold the extreme frequencies.
pub(super) fn spread(
    tree: &Tree,
    cell: &Cell,
    count: usize,
    random: &mut Random,
) -> Result<Vec<usize>> {
    let corners: usize = cell.iter().map(|range| range.len().min(2)).product();
    let whole = volume(cell) <= count + corners;
    let mut coordinates: [Vec<usize>; AXES] = Default::default();
    for (coordinates, range) in coordinates.iter_mut().zip(cell) {
        let step = if whole { 1 } else { range.len().max(2) - 1 };
        *coordinates = heap::collect(range.clone().step_by(step))?;
    }
    let mut points = product(tree, &coordinates)?;
    if whole {
        return Ok(points);
    }
    let mut inner = heap::filled(0, count)?;
    let mut offsets = heap::filled(0, count + 2)?;
    for (range, stride) in cell.iter().zip(tree.strides()) {
        if offsets.len() <= range.len() {
            mock_chebyshev(range.len(), &mut offsets);
        } else {
            offsets.iter_mut().enumerate().for_each(|(i, offset)| *offset = i % range.len());
        }
        for (i, point) in inner.iter_mut().enumerate() {
            offsets.swap(i + 1, random.within(i + 1..count + 1));
            *point += (range.start + offsets[i + 1]) * stride;
        }
    }
    inner.into_iter().try_for_each(|point| heap::push(&mut points, point))?;
    Ok(points)
}

/// At most `count` points of a `cell`, each drawn at random.
pub(super) fn scattered(
    tree: &Tree,
    cell: &Cell,
    count: usize,
    random: &mut Random,
) -> Result<Vec<usize>> {
    heap::collect((0..count.min(volume(cell))).map(|_| {
        cell.iter()
            .zip(tree.strides())
            .map(|(range, step)| random.within(range.clone()) * step)
            .sum()
    }))
}
