//! Equally spaced rings, which a meridian and its opposite meet in equally spaced points.
//!
//! Their quadrature weights are samples of a truncated Fourier series of |sin θ| (Waldvogel 2006,
//! *Fast construction of the Fejér and Clenshaw-Curtis quadrature rules*).

use super::super::options::Grid;
use crate::SimdLevel;
use crate::kernels::fft::{LaneFft, root_f64};

/// The points θ = π (2 i + `first`) / `len` of a great circle. The first few are the rows.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GreatCircle {
    pub len: usize,
    pub first: usize,
    grid: Grid,
}

impl GreatCircle {
    /// The circle of a `grid` of `nlat` rings, if that is equiangular.
    #[inline(always)]
    pub fn of(grid: Grid, nlat: usize) -> Option<Self> {
        let (len, first) = match grid {
            Grid::ClenshawCurtis => (2 * nlat - 2, 0),
            Grid::Fejer1 => (2 * nlat, 1),
            Grid::Fejer2 => (2 * nlat + 2, 2),
            Grid::DriscollHealy => (2 * nlat, 0),
            Grid::McEwenWiaux => (2 * nlat - 1, 1),
            _ => return None,
        };
        Some(Self { len, first, grid })
    }

    /// A row's colatitude, in units of π / len.
    pub fn half_steps(&self, row: usize) -> usize {
        2 * row + self.first
    }

    /// The point on the opposite meridian. A pole is its own.
    #[inline(always)]
    pub fn opposite(&self, row: usize) -> usize {
        let point = self.len - self.first - row;
        if point == self.len { 0 } else { point }
    }

    /// sin θ and cos θ of a row, mirrored into the north if need be.
    pub fn sin_cos(&self, row: usize) -> (f64, f64) {
        let half_steps = self.half_steps(row).min(self.len - self.half_steps(row));
        let root = root_f64(half_steps as u64, 2 * self.len as u64);
        (root.im.abs(), root.re)
    }

    /// Each row's weight on [-1, 1]. `fft` is of the circle's length, and `work` is its work.
    pub fn weights<'a>(
        self,
        fft: &LaneFft<'a, f64>,
        work: &'a mut [f64],
    ) -> impl Fn(usize) -> f64 + use<'a> {
        let omits_poles = matches!(self.grid, Grid::Fejer2 | Grid::DriscollHealy);
        let degree = if self.first == 1 { self.len.div_ceil(2) - 1 } else { self.len / 2 };
        let last = |k: usize| match omits_poles {
            true => (k + 1 >= degree).then(|| -1.0 / (k - 1) as f64),
            false => (2 * k == self.len).then(|| 0.5 * sine_term(k)),
        };
        let series = self.sample(degree, &last, self.first, fft, work);
        move |row| series(row) * if self.opposite(row) == row { 2.0 } else { 4.0 } / self.len as f64
    }

    /// π |sin θ| / 2 to the degree that twice as many points integrate: on each point, or halfway
    /// to the next.
    pub fn fine_sines<'a>(
        self,
        halfway: bool,
        fft: &LaneFft<'a, f64>,
        work: &'a mut [f64],
    ) -> impl Fn(usize) -> f64 + use<'a> {
        let last = |k: usize| (k == self.len).then(|| 0.5 * sine_term(k));
        self.sample(self.len, &last, self.first + usize::from(halfway), fft, work)
    }

    /// The series up to `degree`, whose `last` term may differ, at θ = π (2 i + `first`) / len.
    fn sample<'a>(
        self,
        degree: usize,
        last: &dyn Fn(usize) -> Option<f64>,
        first: usize,
        fft: &LaneFft<'a, f64>,
        work: &'a mut [f64],
    ) -> impl Fn(usize) -> f64 + use<'a> {
        work.fill(0.0);
        work[0] = 1.0;
        for k in (2..=degree).step_by(2) {
            let term =
                root_f64((k * first) as u64, 2 * self.len as u64) * last(k).unwrap_or(sine_term(k));
            work[2 * (k % self.len)] += term.re;
            work[2 * (k % self.len) + 1] += term.im;
        }
        fft.forward(SimdLevel::Scalar, work);
        let positions = fft.positions();
        move |point| work[2 * positions[point] as usize]
    }
}

/// The coefficient of cos kθ, for even k, in π |sin θ| / 2.
fn sine_term(k: usize) -> f64 {
    2.0 / (1.0 - k as f64 * k as f64)
}
