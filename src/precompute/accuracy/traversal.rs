//! Farthest-first traversal (Gonzalez, "Clustering to minimize the maximum intercluster distance",
//! 1985). It reaches every cluster and every outlying point before it returns to one, however few
//! points they hold.

use std::vec::Vec;

use crate::Result;
use crate::support::heap;

/// Visits points in turn, always the one that is farthest from all that were visited.
pub(super) struct FarthestFirst {
    dim: usize,
    /// `dim` coordinates for each point in turn, scaled to at most 1 so that their squares stay in
    /// range.
    coordinates: Vec<f64>,
    /// The squared distance from each point to the nearest that was visited.
    distances: Vec<f64>,
}

impl FarthestFirst {
    /// For `len` points, given by `coordinate(point, axis)`. It starts from the origin, so the
    /// largest point comes first.
    pub fn new(len: usize, dim: usize, coordinate: impl Fn(usize, usize) -> f64) -> Result<Self> {
        let mut coordinates =
            heap::collect((0..len * dim).map(|at| coordinate(at / dim, at % dim)))?;
        let largest = coordinates.iter().fold(f64::MIN_POSITIVE, |most, x| most.max(x.abs()));
        coordinates.iter_mut().for_each(|x| *x /= largest);
        let squares = coordinates.chunks_exact(dim).map(|x| x.iter().map(|x| x * x).sum());
        Ok(Self { dim, distances: heap::collect(squares)?, coordinates })
    }

    /// Adds the next `count` points to `visited`, or fewer if the rest repeat earlier ones.
    pub fn advance(&mut self, count: usize, visited: &mut Vec<usize>) -> Result<()> {
        for _ in 0..count {
            let farthest = self.distances.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1));
            let Some((next, _)) = farthest.filter(|(_, distance)| **distance > 0.0) else { break };
            self.visit(next);
            heap::push(visited, next)?;
        }
        Ok(())
    }

    fn visit(&mut self, point: usize) {
        let centre = &self.coordinates[point * self.dim..][..self.dim];
        for (nearest, x) in self.distances.iter_mut().zip(self.coordinates.chunks_exact(self.dim)) {
            *nearest = nearest.min(x.iter().zip(centre).map(|(x, c)| (x - c) * (x - c)).sum());
        }
    }

    /// Passes over `points` that are known already.
    pub fn skip(&mut self, points: &[usize]) {
        points.iter().for_each(|&point| self.distances[point] = 0.0);
    }
}
