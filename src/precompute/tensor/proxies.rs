//! The points that stand for a box, by their positions in a vector.

use core::ops::Range;
use std::vec::Vec;

use crate::Result;
use crate::kernels::linalg::id::mock_chebyshev;
use crate::kernels::random::Random;
use crate::structure::butterfly::tensor::tree::{Cell, Tree};
use crate::support::heap;

/// The number of points in a `cell`.
pub(super) fn volume(cell: &Cell) -> usize {
    cell.iter().map(|range| range.len()).product()
}

/// A `point`'s place along an `axis`.
pub(super) fn place(tree: &Tree, point: usize, axis: usize) -> usize {
    tree.place(axis, point / tree.stride(axis) % tree.extents[axis] as usize)
}

/// Whether the `cell` contains the `point`.
pub(super) fn holds(tree: &Tree, cell: &Cell, point: usize) -> bool {
    (0..tree.dim()).all(|axis| cell[axis].contains(&place(tree, point, axis)))
}

/// Every point with one of the `places` along each axis, the first running fastest.
pub(super) fn product(tree: &Tree, places: &[Vec<usize>]) -> Result<Vec<usize>> {
    let mut points = heap::filled(0, places.iter().map(Vec::len).product())?;
    let mut done = points.len().min(1);
    for (axis, places) in places.iter().enumerate() {
        // The first slab is read by all, so it is overwritten last.
        for (slab, &place) in places.iter().enumerate().rev() {
            let offset = tree.offset(axis, place);
            (0..done).for_each(|i| points[slab * done + i] = points[i] + offset);
        }
        done *= places.len();
    }
    Ok(points)
}

/// The corners of a `cell`, or so many of them at `most`: random ones, each with its opposite.
fn corners(tree: &Tree, cell: &Cell, most: usize, random: &mut Random) -> Result<Vec<usize>> {
    let mut corners = lattice(tree, cell, |len| len.max(2) - 1)?;
    let len = corners.len();
    if len > most {
        // Opposite corners lie equally far from the two ends of the list.
        for i in 0..most / 2 {
            let drawn = random.within(i..len / 2);
            corners.swap(i, drawn);
            corners.swap(len - 1 - i, len - 1 - drawn);
        }
        corners.drain(most / 2..len - most / 2);
    }
    Ok(corners)
}

/// The points of a `cell` that lie a `step` apart, which is given the length of each side.
fn lattice(tree: &Tree, cell: &Cell, step: fn(usize) -> usize) -> Result<Vec<usize>> {
    let mut places = heap::with_capacity(tree.dim())?;
    for range in &cell[..tree.dim()] {
        places.push(heap::collect(range.clone().step_by(step(range.len())))?);
    }
    product(tree, &places)
}

/// Up to `most_corners` corners of a `cell` and `count` more points, or all if it has no more.
///
/// The paper takes a product of proxies along each axis. A Latin hypercube shows each axis as many
/// mock-Chebyshev coordinates at a fraction of the cost, and the corners hold the extreme frequencies.
pub(super) fn spread(
    tree: &Tree,
    cell: &Cell,
    [most_corners, count]: [usize; 2],
    random: &mut Random,
) -> Result<Vec<usize>> {
    let all_corners: usize = cell.iter().map(|range| range.len().min(2)).product();
    if volume(cell) <= count + all_corners.min(most_corners) {
        return lattice(tree, cell, |_| 1);
    }
    let mut points = corners(tree, cell, most_corners, random)?;
    let mut inner = heap::filled(0, count)?;
    let mut offsets = heap::filled(0, count + 2)?;
    for (axis, range) in sampled_axes(tree, cell) {
        if offsets.len() <= range.len() {
            mock_chebyshev(range.len(), &mut offsets);
        } else {
            offsets.iter_mut().enumerate().for_each(|(i, offset)| *offset = i % range.len());
        }
        for (i, point) in inner.iter_mut().enumerate() {
            offsets.swap(i + 1, random.within(i + 1..count + 1));
            *point += tree.offset(axis, range.start + offsets[i + 1]);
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
        let axes = sampled_axes(tree, cell);
        axes.map(|(axis, range)| tree.offset(axis, random.within(range.clone()))).sum()
    }))
}

/// The axes of a `cell` that take random numbers. There are at least three, which keeps the plan
/// that a seed gives.
fn sampled_axes<'a>(
    tree: &Tree,
    cell: &'a Cell,
) -> impl Iterator<Item = (usize, &'a Range<usize>)> + use<'a> {
    cell[..tree.dim().max(3)].iter().enumerate()
}
