//! Numbering points so that every node of a binary tree of ranges is a compact cluster.

use std::vec::Vec;

use super::options::Points;
use crate::Result;
use crate::kernels::random::part;
use crate::support::heap;

/// The caller's number of each point, in the order of a k-d tree whose nodes are the [`part`]s of
/// the whole range. It is empty if no point moves.
pub(crate) fn order(points: Option<Points>) -> Result<Vec<u32>> {
    let Some(Points { dim, coordinates }) = points else { return Ok(Vec::new()) };
    let all = 0..coordinates.len() / dim;
    let coordinate = |point: u32, axis: usize| coordinates[point as usize * dim + axis];
    let mut order = heap::collect(0..all.end as u32)?;
    let mut parts = 1;
    while parts < all.end {
        for index in 0..parts {
            let cluster = &mut order[part(&all, index, parts)];
            let extent = |axis: usize| {
                let along = || cluster.iter().map(|&point| coordinate(point, axis));
                along().fold(f64::MIN, f64::max) - along().fold(f64::MAX, f64::min)
            };
            let axis = (0..dim).max_by(|&a, &b| extent(a).total_cmp(&extent(b))).unwrap_or(0);
            let half = part(&all, 2 * index, 2 * parts).len();
            if half < cluster.len() {
                cluster.select_nth_unstable_by(half, |&a, &b| {
                    coordinate(a, axis).total_cmp(&coordinate(b, axis)).then(a.cmp(&b))
                });
            }
        }
        parts *= 2;
    }
    Ok(if order.is_sorted() { Vec::new() } else { order })
}

/// The caller's numbers for some `stored` ones.
pub(crate) fn callers_indices(order: &[u32], stored: &[usize]) -> Result<Vec<usize>> {
    heap::collect(stored.iter().map(|&i| order.get(i).map_or(i, |&index| index as usize)))
}
