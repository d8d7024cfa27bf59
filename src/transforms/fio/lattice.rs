//! The grids of targets and of frequencies. In both, the first axis runs fastest.

use core::array;

use crate::kernels::random::Random;
use crate::structure::grid::MAX_DIMS;

/// A target or a frequency. Coordinates past the grid's last axis mean nothing.
pub(super) type Point = [f64; MAX_DIMS];

/// A grid of `n` points along each of `dim` axes, read as targets or as frequencies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lattice {
    pub dim: usize,
    pub n: usize,
}

impl Lattice {
    /// The points in all.
    pub fn len(self) -> usize {
        self.stride(self.dim)
    }

    /// The distance in an array between neighbours along an `axis`.
    pub fn stride(self, axis: usize) -> usize {
        self.n.pow(axis as u32)
    }

    /// The index of frequency zero along an axis.
    pub fn half(self) -> usize {
        self.n / 2
    }

    /// The index along each axis of the point at `index` in an array.
    fn digits(self, index: usize) -> [usize; MAX_DIMS] {
        let rest = index / self.n;
        [index % self.n, rest % self.n, rest / self.n]
    }

    /// The target at `index` in an array, in the unit cube.
    pub fn target(self, index: usize) -> Point {
        self.digits(index).map(|digit| digit as f64 / self.n as f64)
    }

    /// The frequency at `index` in an array, in whole cycles across the unit cube.
    pub fn frequency(self, index: usize) -> Point {
        self.digits(index).map(|digit| digit as f64 - self.half() as f64)
    }

    /// The maximum norm of a frequency, which is its radius everywhere in this module.
    pub fn radius(self, k: Point) -> f64 {
        k[..self.dim].iter().fold(0.0, |radius, k| k.abs().max(radius))
    }

    /// The frequencies up to this `radius`, which are a lattice too.
    pub fn within(self, radius: usize) -> Self {
        Self { n: self.n.min(2 * radius + 1), ..self }
    }

    /// The index of the frequency that has this `index` in an `inner` lattice.
    pub fn embed(self, inner: Self, index: usize) -> usize {
        let digits = inner.digits(index);
        let shift = self.half() - inner.half();
        (0..self.dim).map(|axis| (digits[axis] + shift) * self.stride(axis)).sum()
    }

    pub fn random_target(self, random: &mut Random) -> Point {
        array::from_fn(|_| random.within(0..self.n) as f64 / self.n as f64)
    }

    /// A random frequency whose radius exceeds `direct_radius`. The lattice must have one.
    pub fn random_frequency(self, direct_radius: usize, random: &mut Random) -> Point {
        loop {
            let k = self.frequency(random.within(0..self.len()));
            if self.radius(k) > direct_radius as f64 {
                return k;
            }
        }
    }
}
