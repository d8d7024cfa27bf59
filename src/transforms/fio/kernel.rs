//! The caller's phase and amplitude.

use super::lattice::Point;
use crate::kernels::scalar::require_finite_results;
use crate::{Complex, Real, Result};

/// A block of points that a [`FioKernel`] is asked about, with all first coordinates together, then
/// all second ones, and so on.
#[derive(Clone, Copy, Debug)]
pub struct Points<'a> {
    coordinates: &'a [f64],
    count: usize,
}

impl<'a> Points<'a> {
    /// Lays out `count` points of `dim` coordinates in `room`.
    pub(super) fn new(
        room: &'a mut [f64],
        dim: usize,
        count: usize,
        mut point: impl FnMut(usize) -> Point,
    ) -> Self {
        for index in 0..count {
            for (axis, &coordinate) in point(index)[..dim].iter().enumerate() {
                room[axis * count + index] = coordinate;
            }
        }
        Self::laid_out(room, dim, count)
    }

    /// Wraps `coordinates` that already lie as `[axis][point]`.
    pub(crate) fn laid_out(coordinates: &'a [f64], dim: usize, count: usize) -> Self {
        Self { coordinates: &coordinates[..dim * count], count }
    }

    /// How many points there are; at least one.
    #[inline]
    pub fn count(&self) -> usize {
        self.count
    }

    /// Every point's coordinate along an `axis`, counted from zero; empty past the last axis.
    #[inline]
    pub fn axis(&self, axis: usize) -> &'a [f64] {
        let rest = self.coordinates.get(axis.saturating_mul(self.count)..);
        rest.and_then(|rest| rest.get(..self.count)).unwrap_or_default()
    }

    /// All coordinates, one axis after another: [`Points::count`] values for each.
    #[inline]
    pub fn coordinates(&self) -> &'a [f64] {
        self.coordinates
    }
}

/// The phase and the amplitude of an operator, which are asked for while planning and in every
/// product. The result for x_i and k_j goes to index `j + i * k.count()`, and must never change.
pub trait FioKernel {
    /// Writes Φ(x_i, k_j), in turns, to the `x.count() * k.count()` values of `turns`.
    ///
    /// Φ must be homogeneous of degree one: Φ(x, rk) = rΦ(x, k) for r > 0. Each x lies in the unit
    /// cube and no k is zero, but neither need lie on its grid.
    ///
    /// # Errors
    /// Any error ends the call that asked, which returns it.
    fn phase(&self, x: Points, k: Points, turns: &mut [f64]) -> Result<()>;

    /// Writes a(x_i, k_j) to the `x.count() * k.count()` `values`. The points lie on their grids,
    /// and k may be 0.
    ///
    /// `None`, the default, means that a is 1 everywhere. An error ends the call that asked, which
    /// returns it.
    fn amplitude(&self, x: Points, k: Points, values: &mut [Complex<f64>]) -> Option<Result<()>> {
        let _ = (x, k, values);
        None
    }
}

/// A closure is a phase without an amplitude.
impl<F: Fn(Points, Points, &mut [f64]) -> Result<()>> FioKernel for F {
    fn phase(&self, x: Points, k: Points, turns: &mut [f64]) -> Result<()> {
        self(x, k, turns)
    }
}

/// Asks for a block of amplitudes, and checks it. Returns whether the kernel has any.
pub(super) fn amplitudes(
    kernel: &dyn FioKernel,
    x: Points,
    k: Points,
    room: &mut [Complex<f64>],
) -> Result<bool> {
    let values = &mut room[..x.count * k.count];
    let Some(outcome) = kernel.amplitude(x, k, values) else { return Ok(false) };
    outcome.and_then(|()| require_finite_results("amplitudes", values)).map(|()| true)
}

/// A phase in the precision of the transform. Whole turns come off before it is narrowed.
#[inline(always)]
pub(super) fn reduce_phase<T: Real>(turns: f64) -> T {
    // Adding this and taking it off again rounds to the nearest whole number.
    const ROUNDER: f64 = 1.5 / f64::EPSILON;
    T::from_f64(if size_of::<T>() == 8 { turns } else { turns - ((turns + ROUNDER) - ROUNDER) })
}
