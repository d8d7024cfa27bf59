//! Uniform grids of up to three dimensions, with the first axis fastest in memory.

use crate::Real;

/// The most dimensions of either side. Unused ones have one point, one box and order 1.
pub(crate) const MAX_DIMS: usize = 3;

/// A place along each axis.
pub(crate) type Index = [usize; MAX_DIMS];

/// Evenly spaced coordinates.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axis<T> {
    pub start: T,
    pub step: T,
    pub len: usize,
}

impl<T: Real> Axis<T> {
    pub fn unused() -> Self {
        Self { start: T::zero(), step: T::zero(), len: 1 }
    }

    pub fn convert<U: Real>(self) -> Axis<U> {
        Axis { start: self.start.convert(), step: self.step.convert(), len: self.len }
    }

    #[inline(always)]
    pub fn at(&self, index: usize) -> T {
        self.start + self.step * T::from_count(index)
    }

    /// From the first coordinate to the last.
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

/// The position of `index` among [`indices`].
pub(crate) fn position(index: Index, lens: Index) -> usize {
    index[0] + lens[0] * (index[1] + lens[1] * index[2])
}
