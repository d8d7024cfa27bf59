//! Uniform grids of up to three dimensions, with the first axis fastest in memory.

use crate::Real;

/// The most dimensions of either side. Unused ones have one point, one box and order 1.
pub(crate) const MAX_DIMS: usize = 3;

/// An index or a count along each axis.
pub(crate) type Index = [usize; MAX_DIMS];

/// The `len` evenly spaced coordinates `start`, `start + step`, … of one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axis<T> {
    pub start: T,
    pub step: T,
    pub len: usize,
}

impl<T: Real> Axis<T> {
    /// An axis that a problem lacks: one point, at 0.
    pub fn unused() -> Self {
        Self { start: T::zero(), step: T::zero(), len: 1 }
    }

    /// The axis in another precision.
    pub fn convert<U: Real>(self) -> Axis<U> {
        Axis { start: self.start.convert(), step: self.step.convert(), len: self.len }
    }

    /// The coordinate of point `index`.
    #[inline(always)]
    pub fn at(&self, index: usize) -> T {
        self.start + self.step * T::from_count(index)
    }

    /// The distance from the first coordinate to the last.
    pub fn width(&self) -> T {
        self.step * T::from_count(self.len - 1)
    }
}

/// Every place in a grid of these `lens`, with the first axis fastest.
pub(crate) fn indices(lens: Index) -> impl Iterator<Item = Index> {
    let mut next = [0; MAX_DIMS];
    (0..lens.iter().product::<usize>()).map(move |_| {
        let at @ [i, j, k] = next;
        next = match (i + 1 == lens[0], j + 1 == lens[1]) {
            (false, _) => [i + 1, j, k],
            (true, false) => [0, j + 1, k],
            (true, true) => [0, 0, k + 1],
        };
        at
    })
}

/// Where `index` lies in an array over a grid of these `lens`, with the first axis fastest.
pub(crate) fn position(index: Index, lens: Index) -> usize {
    index[0] + lens[0] * (index[1] + lens[1] * index[2])
}
