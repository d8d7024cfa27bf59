//! Transforms of a whole grid, whose first axis runs fastest. An interval has a second extent of 1.

use std::vec::Vec;

use super::series::{Mode, Series, trim};
use crate::fft::{ArrayFft, ArrayFftOptions, Direction};
use crate::support::heap;
use crate::waves::C64;
use crate::{Result, SimdLevel};

/// The outermost modes are one in so many of an axis's points on either side, and at least two.
/// Empirical.
const OUTERMOST_PART: usize = 12;

/// The FFT of a periodic grid, and the modes that its coefficients stand for.
pub(crate) struct GridFft {
    pub extents: [usize; 2],
    pub scratch_bytes: usize,
    plan: ArrayFft<'static, f64>,
}

impl GridFft {
    pub fn new(extents: [usize; 2], level: SimdLevel) -> Result<Self> {
        let plan =
            ArrayFft::new(&ArrayFftOptions::new([extents[0], extents[1], 1]).with_simd(level))?;
        Ok(Self { extents, scratch_bytes: plan.scratch_bytes(), plan })
    }

    pub fn len(&self) -> usize {
        self.extents[0] * self.extents[1]
    }

    /// Transforms `data` in place. Neither direction is normalised.
    pub fn transform(
        &self,
        direction: Direction,
        data: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.plan.transform(direction, data, scratch)
    }

    /// From Fourier coefficients to values.
    pub fn synthesise(&self, data: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.transform(Direction::Backward, data, scratch)
    }

    /// From values to Fourier coefficients.
    pub fn analyse(&self, data: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let scale = 1.0 / self.len() as f64;
        data.iter_mut().for_each(|value| *value *= scale);
        self.transform(Direction::Forward, data, scratch)
    }

    /// The mode of each coefficient in turn, from −⌊n/2⌋ along each axis.
    pub fn modes(&self) -> impl Iterator<Item = Mode> + use<> {
        let along = |n: usize| (0..n.div_ceil(2) as i32).chain(-((n / 2) as i32)..0);
        let [n0, n1] = self.extents;
        along(n1).flat_map(move |k1| along(n0).map(move |k0| [k0, k1]))
    }

    /// Where a mode lies, or the one that it equals on this grid.
    pub fn index(&self, mode: Mode) -> usize {
        let [i, j] = [0, 1].map(|axis| {
            let k = mode[axis];
            let n = self.extents[axis] as i32;
            // Nearly all modes are within a period, where no division is needed.
            let near = if k < 0 { k + n } else { k };
            (if (0..n).contains(&near) { near } else { k.rem_euclid(n) }) as usize
        });
        i + self.extents[0] * j
    }
}

/// A [`GridFft`] with its own scratch, for precomputation.
pub(crate) struct GridWorkspace {
    pub fft: GridFft,
    pub scratch: Vec<u8>,
}

impl GridWorkspace {
    pub fn new(extents: [usize; 2], level: SimdLevel) -> Result<Self> {
        let fft = GridFft::new(extents, level)?;
        Ok(Self { scratch: heap::filled(0, fft.scratch_bytes)?, fft })
    }

    pub fn transform(&mut self, direction: Direction, data: &mut [C64]) -> Result<()> {
        self.fft.transform(direction, data, &mut self.scratch)
    }

    /// A series' coefficients as this grid holds them.
    pub fn spectrum(&self, series: impl IntoIterator<Item = (Mode, C64)>) -> Result<Vec<C64>> {
        let mut data = heap::filled(C64::ZERO, self.fft.len())?;
        series.into_iter().for_each(|(mode, value)| data[self.fft.index(mode)] += value);
        Ok(data)
    }

    /// The values of a `series` at the grid's points.
    pub fn values(&mut self, series: impl IntoIterator<Item = (Mode, C64)>) -> Result<Vec<C64>> {
        let mut data = self.spectrum(series)?;
        self.fft.synthesise(&mut data, &mut self.scratch).map(|()| data)
    }

    /// Replaces the `values` at the grid's points by their Fourier coefficients.
    pub fn analyse(&mut self, values: &mut [C64]) -> Result<()> {
        self.fft.analyse(values, &mut self.scratch)
    }

    /// The fewest terms of a `spectrum` that leave at most this l2 `error`.
    pub fn series(&self, spectrum: &[C64], error: f64) -> Result<Series> {
        let mut series = heap::with_capacity(spectrum.len())?;
        series.extend(self.fft.modes().zip(spectrum.iter().copied()));
        trim(series, error)
    }

    /// The l2 norm of the outermost modes, which shows whether the grid resolves a function.
    pub fn outermost_norm(&self, spectrum: &[C64]) -> f64 {
        let inner =
            self.fft.extents.map(|n| (n / 2).saturating_sub((n / OUTERMOST_PART).max(2)) as u32);
        let is_outer = |mode: &Mode| (0..2).any(|axis| mode[axis].unsigned_abs() > inner[axis]);
        let outer = self.fft.modes().zip(spectrum).filter(|(mode, _)| is_outer(mode));
        outer.map(|(_, value)| value.norm_sqr()).sum::<f64>().sqrt()
    }
}
