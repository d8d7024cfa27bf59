//! Resampling along the great circles through the poles.
//!
//! The operator is real, so neighbouring columns serve as the real and imaginary parts of one FFT,
//! and as its lanes. Nothing is transposed.

use pulp::{Simd, WithSimd};

use super::grid::Mesh;
use crate::kernels::fft::LaneFft;
use crate::kernels::simd::{Element, Pack, slots};
use crate::{Complex, Real, SimdLevel};

/// A mesh, and the FFT of its great circles.
#[derive(Clone, Copy)]
pub(super) struct Circles<'a, T> {
    pub mesh: Mesh,
    pub fft: LaneFft<'a, T>,
}

/// From one mesh to the other. Exchanging them, and conjugating the factors, gives the transpose.
pub(super) struct Resampling<'a, T> {
    pub from: Circles<'a, T>,
    pub to: Circles<'a, T>,
    /// For each wavenumber from 0 to lmax.
    pub factors: &'a [Complex<T>],
    pub conjugated: bool,
    pub source: &'a [T],
    pub target: &'a mut [T],
    /// Aligned, for the FFTs of `from` and `to`.
    pub work: [&'a mut [T]; 2],
    pub level: SimdLevel,
}

impl<T: Real> WithSimd for Resampling<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        for column in (0..self.from.mesh.columns / 2).step_by(2 * Pack::<T, S>::LANES) {
            self.gather(simd, column);
            self.from.fft.forward(self.level, self.work[0]);
            self.filter(simd);
            self.to.fft.forward(self.level, self.work[1]);
            self.scatter(simd, column);
        }
    }
}

impl<T: Real> Resampling<'_, T> {
    /// Reads the circles from `column` on. Margins are added to what they continue.
    #[inline(always)]
    fn gather<S: Simd>(&mut self, simd: S, column: usize) {
        let (mesh, lanes) = (self.from.mesh, Pack::<T, S>::LANES);
        self.work[0].fill(T::zero());
        let circle = slots::<T, S>(self.work[0]);
        for (index, row) in self.source.chunks_exact(mesh.stride).enumerate() {
            for (half, crossing) in mesh.crossings(index).into_iter().enumerate() {
                let values = &row[column + half * (mesh.columns / 2)..][..2 * lanes];
                let (re, im) = (Pack::load(simd, values), Pack::load(simd, &values[lanes..]));
                let slot = &circle[crossing];
                (Element::load(simd, slot) + Element { re, im }).store(slot);
            }
        }
    }

    /// Stores each wavenumber at its negative, so that the second FFT goes backward.
    #[inline(always)]
    fn filter<S: Simd>(&mut self, simd: S) {
        let [found, wanted] = &mut self.work;
        wanted.fill(T::zero());
        let (found, wanted) = (slots::<T, S>(found), slots::<T, S>(wanted));
        let (positions, len) = (self.from.fft.positions(), self.to.mesh.circle());
        let wave = |k: usize| &found[positions[k] as usize];
        Element::load(simd, wave(0)).scaled(self.factors[0].re).store(&wanted[0]);
        for (k, &factor) in self.factors.iter().enumerate().skip(1) {
            let factor = if self.conjugated { factor.conj() } else { factor };
            Element::load(simd, wave(k)).times(factor).store(&wanted[len - k]);
            Element::load(simd, wave(positions.len() - k)).times(factor.conj()).store(&wanted[k]);
        }
    }

    #[inline(always)]
    fn scatter<S: Simd>(&mut self, simd: S, column: usize) {
        let (mesh, lanes) = (self.to.mesh, Pack::<T, S>::LANES);
        let (circle, positions) = (slots::<T, S>(self.work[1]), self.to.fft.positions());
        for (index, row) in self.target.chunks_exact_mut(mesh.stride).enumerate() {
            for (half, crossing) in mesh.crossings(index).into_iter().enumerate() {
                let values = &mut row[column + half * (mesh.columns / 2)..][..2 * lanes];
                let Element { re, im } = Element::load(simd, &circle[positions[crossing] as usize]);
                re.store(values);
                im.store(&mut values[lanes..]);
            }
        }
    }
}
