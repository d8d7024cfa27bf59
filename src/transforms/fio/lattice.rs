//! The grids of targets and of frequencies. In both, the first axis runs fastest.

use core::array;

use crate::kernels::random::Random;
use crate::structure::grid::MAX_DIMS;

/// Coordinates past the last axis mean nothing.
pub(super) type Point = [f64; MAX_DIMS];

#[derive(Clone, Copy, Debug)]
pub(super) struct Lattice {
    pub dim: usize,
    pub n: usize,
}

impl Lattice {
    pub fn len(self) -> usize {
        self.stride(self.dim)
    }

    pub fn stride(self, axis: usize) -> usize {
        self.n.pow(axis as u32)
    }

    /// The index of frequency zero along an axis.
    pub fn half(self) -> usize {
        self.n / 2
    }

    fn digits(self, index: usize) -> [usize; MAX_DIMS] {
        let rest = index / self.n;
        [index % self.n, rest % self.n, rest / self.n]
    }

    pub fn target(self, index: usize) -> Point {
        self.digits(index).map(|digit| digit as f64 / self.n as f64)
    }

    pub fn frequency(self, index: usize) -> Point {
        self.digits(index).map(|digit| digit as f64 - self.half() as f64)
    }

    /// The greatest size of a frequency's coordinates.
    pub fn radius(self, k: Point) -> f64 {
        k[..self.dim].iter().fold(0.0, |radius, k| k.abs().max(radius))
    }

    /// The frequencies up to this `radius`, which are a lattice too.
    pub fn within(self, radius: usize) -> Self {
        Self { n: self.n.min(2 * radius + 1), ..self }
    }

    /// The index of the frequency that has this `index` in an `inner` lattice.
    pub fn embed(self, inner: Self, index: usize) -> usize {
        let (digits, shift) = (inner.digits(index), self.half() - inner.half());
        (0..self.dim).map(|axis| (digits[axis] + shift) * self.stride(axis)).sum()
    }

    pub fn random_target(self, random: &mut Random) -> Point {
        array::from_fn(|_| random.within(0..self.n) as f64 / self.n as f64)
    }

    /// One whose radius exceeds `low`, as some must.
    pub fn random_frequency(self, low: usize, random: &mut Random) -> Point {
        loop {
            let k = self.frequency(random.within(0..self.len()));
            if self.radius(k) > low as f64 {
                return k;
            }
        }
    }
}
