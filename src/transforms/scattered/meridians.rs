//! Fourier resampling between the coarse and the fine grid, along great circles through the poles.
//!
//! A great circle joins the meridian of one column to that of the opposite column. The operator is
//! real, so two circles serve as the real and imaginary parts of one complex FFT. Neighbouring
//! columns fill the SIMD lanes of both parts, so nothing is transposed.

use pulp::{Simd, WithSimd};

use super::grid::EquiangularGrid;
use crate::kernels::fft::LaneFft;
use crate::kernels::simd::{Element, Pack, slots};
use crate::{Complex, Real, SimdLevel};

/// A grid, and the FFT whose length is that of its great circles.
#[derive(Clone, Copy)]
pub(super) struct GreatCircles<'a, T> {
    pub grid: EquiangularGrid,
    pub fft: LaneFft<'a, T>,
}

/// The SIMD loop that resamples every great circle: an FFT, a factor for each wavenumber, and an
/// inverse FFT of another length. Exchanging the grids and conjugating the factors transposes it.
pub(super) struct MeridianResampling<'a, T> {
    pub from: GreatCircles<'a, T>,
    pub to: GreatCircles<'a, T>,
    /// The factor of each wavenumber from 0 to lmax. A negative wavenumber takes the conjugate, and
    /// those past lmax are dropped.
    pub factors: &'a [Complex<T>],
    /// Whether to use the conjugates of the `factors`.
    pub conjugated: bool,
    /// The stored values of the grid `from`.
    pub source: &'a [T],
    /// Receives the stored values of the grid `to`: the ghost rows too, but not the ghost columns.
    pub target: &'a mut [T],
    /// The aligned work arrays of the FFTs of `from` and of `to`.
    pub work: [&'a mut [T]; 2],
    pub level: SimdLevel,
}

impl<T: Real> WithSimd for MeridianResampling<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        for column in (0..self.from.grid.columns / 2).step_by(2 * Pack::<T, S>::LANES) {
            self.gather(simd, column);
            self.from.fft.forward(self.level, self.work[0]);
            self.copy_spectrum(simd);
            self.to.fft.forward(self.level, self.work[1]);
            self.scatter(simd, column);
        }
    }
}

impl<T: Real> MeridianResampling<'_, T> {
    /// Reads two vectors of great circles, from `column` on, into the first work array. Each ghost
    /// row is added to the ring that it copies, which is the transpose of writing it.
    #[inline(always)]
    fn gather<S: Simd>(&mut self, simd: S, column: usize) {
        let grid = self.from.grid;
        let lanes = Pack::<T, S>::LANES;
        self.work[0].fill(T::zero());
        let circle = slots::<T, S>(self.work[0]);
        for (row_index, row) in self.source.chunks_exact(grid.stride).enumerate() {
            for (half, along) in grid.circle_indices(row_index).into_iter().enumerate() {
                let values = &row[column + half * (grid.columns / 2)..][..2 * lanes];
                let re = Pack::load(simd, values);
                let im = Pack::load(simd, &values[lanes..]);
                let slot = &circle[along];
                (Element::load(simd, slot) + Element { re, im }).store(slot);
            }
        }
    }

    /// Copies the spectrum, times the factors, from the first work array to the second. Wavenumber
    /// k is stored at −k, so that a forward FFT then acts as the inverse.
    #[inline(always)]
    fn copy_spectrum<S: Simd>(&mut self, simd: S) {
        let [spectrum, resampled] = &mut self.work;
        resampled.fill(T::zero());
        let spectrum = slots::<T, S>(spectrum);
        let resampled = slots::<T, S>(resampled);
        let len = self.to.grid.circle_len();
        // The FFT leaves its output k at `positions[k]`.
        let positions = self.from.fft.positions();
        let mode = |k: usize| &spectrum[positions[k] as usize];
        Element::load(simd, mode(0)).scaled(self.factors[0].re).store(&resampled[0]);
        for (k, &factor) in self.factors.iter().enumerate().skip(1) {
            let factor = if self.conjugated { factor.conj() } else { factor };
            Element::load(simd, mode(k)).times(factor).store(&resampled[len - k]);
            Element::load(simd, mode(positions.len() - k))
                .times(factor.conj())
                .store(&resampled[k]);
        }
    }

    /// Writes two vectors of great circles, from `column` on, from the second work array to every
    /// row of the target.
    #[inline(always)]
    fn scatter<S: Simd>(&mut self, simd: S, column: usize) {
        let grid = self.to.grid;
        let lanes = Pack::<T, S>::LANES;
        let circle = slots::<T, S>(self.work[1]);
        let positions = self.to.fft.positions();
        for (row_index, row) in self.target.chunks_exact_mut(grid.stride).enumerate() {
            for (half, along) in grid.circle_indices(row_index).into_iter().enumerate() {
                let values = &mut row[column + half * (grid.columns / 2)..][..2 * lanes];
                let Element { re, im } = Element::load(simd, &circle[positions[along] as usize]);
                re.store(values);
                im.store(&mut values[lanes..]);
            }
        }
    }
}
