//! How far in frequency data reach.

use core::f64::consts::TAU;

use super::C64;
use super::options::WaveOptions;
use crate::kernels::magnitude::{largest_part, unit_scale};
use crate::kernels::scalar::{convert, require_finite};
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::refusal::require;
use crate::waves::fourier::{GridFft, GridWorkspace, Mode, radius};
use crate::{Result, Scalar};

/// The share of the tolerance that may lie past the band, and is dropped.
pub(super) const DROPPED_SHARE: f64 = 0.5;

/// The bands that some data need, at a tolerance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DataBand {
    /// The data's highest frequency along an axis.
    pub present: usize,
    /// A band that holds the data for one step, once they are split into one-way waves.
    pub one_step: usize,
    /// A band that holds the data for any number of steps, however the medium refracts them.
    pub lasting: usize,
}

impl WaveOptions<'_> {
    /// The bands that the initial data `u` and `ut` = uₜ need, whatever the `band` and the `step`.
    /// Each has n² values, real or complex; `ut` may be empty for zero.
    ///
    /// # Errors
    /// As [`Self::limits`], or if the data are too short or not finite.
    pub fn data_band<T: Scalar<Real = f64>>(&self, u: &[T], ut: &[T]) -> Result<DataBand> {
        let (band, tolerance) = self.check()?;
        let medium = self.medium(band, tolerance)?;
        let mut workspace = GridWorkspace::new([self.n; 2], medium.level)?;
        let data = InitialData::new(u, ut, self.n * self.n, medium.mean)?;
        let mut spectra = [
            heap::filled(C64::ZERO, workspace.fft.len())?,
            heap::filled(C64::ZERO, workspace.fft.len())?,
        ];
        let spectra = spectra.each_mut().map(|spectrum| &mut spectrum[..]);
        let spectra = data.analyse(&workspace.fft, spectra, &mut workspace.scratch)?;
        Ok(needed_bands(
            &workspace.fft,
            spectra,
            tolerance,
            medium.fastest / medium.slowest,
            medium.highest,
        ))
    }
}

/// The caller's u and uₜ.
pub(super) struct InitialData<'a, T> {
    fields: [&'a [T]; 2],
    /// The factor for each that brings the pair to order one, at a mean speed of 1.
    pub scales: [f64; 2],
}

impl<'a, T: Scalar<Real = f64>> InitialData<'a, T> {
    /// Checks data of `len` values each, in a medium of this mean `speed`. `ut` may be empty.
    pub fn new(u: &'a [T], ut: &'a [T], len: usize, speed: f64) -> Result<Self> {
        require_len("u0", len, u.len())?;
        require_len("u1", if ut.is_empty() { 0 } else { len }, ut.len())?;
        let fields = [&u[..len], ut.get(..len).unwrap_or_default()];
        require_finite("u0", fields[0], "u0 must be finite")?;
        require_finite("u1", fields[1], "u1 must be finite")?;
        let largest = largest_part(fields[0]).max(largest_part(fields[1]) / speed);
        require!(
            largest.is_finite(),
            "u1 over the speed must be finite: scale the data down";
            "u1 reaches {:?}, and the mean speed is {speed:?}",
            largest_part(fields[1])
        )?;
        Ok(Self { fields, scales: [1.0, speed].map(|unit| unit_scale(largest) / unit) })
    }

    /// Writes the Fourier coefficients of the scaled u and uₜ to the `spectra`.
    pub fn analyse<'s>(
        &self,
        fft: &GridFft,
        mut spectra: [&'s mut [C64]; 2],
        scratch: &mut [u8],
    ) -> Result<[&'s [C64]; 2]> {
        for ((spectrum, field), scale) in spectra.iter_mut().zip(self.fields).zip(self.scales) {
            if field.is_empty() {
                spectrum.fill(C64::ZERO);
            } else {
                spectrum
                    .iter_mut()
                    .zip(field)
                    .for_each(|(to, &value)| *to = convert::<T, C64>(value) * scale);
                fft.analyse(spectrum, scratch)?;
            }
        }
        Ok(spectra.map(|spectrum| &*spectrum))
    }
}

/// The greater of a mode's frequencies along the two axes, in size.
pub(super) fn highest(mode: Mode) -> usize {
    mode[0].unsigned_abs().max(mode[1].unsigned_abs()) as usize
}

/// Each mode of the spectra of u and uₜ, with about the square of its amplitude in u at any time.
pub(super) fn energies<'a>(
    fft: &GridFft,
    [u, ut]: [&'a [C64]; 2],
) -> impl Iterator<Item = (Mode, f64)> + use<'a> {
    let squared = |[i, j]: Mode| TAU * TAU * f64::from((i * i + j * j).max(1));
    fft.modes()
        .zip(u.iter().zip(ut))
        .map(move |(mode, (u, ut))| (mode, u.norm_sqr() + ut.norm_sqr() / squared(mode)))
}

/// The bands that the `spectra` of u and uₜ need. `contrast` is the greatest speed over the least,
/// by which a ray's frequency may grow, and `medium_mode` the speed's highest mode.
pub(super) fn needed_bands(
    fft: &GridFft,
    spectra: [&[C64]; 2],
    tolerance: f64,
    contrast: f64,
    medium_mode: usize,
) -> DataBand {
    let allowed = (DROPPED_SHARE * tolerance).powi(2)
        * energies(fft, spectra).map(|(_, energy)| energy).sum::<f64>();
    // The least bound of some size of a mode that leaves no more than a share of that.
    let least = |size: fn(Mode) -> f64, share: f64| {
        let mut low = 0;
        let mut high = fft.extents[0];
        while low < high {
            let middle = (low + high) / 2;
            let beyond = energies(fft, spectra).filter(|&(mode, _)| size(mode) > middle as f64);
            let holds = beyond.map(|(_, energy)| energy).sum::<f64>() <= share * allowed;
            (low, high) = if holds { (low, middle) } else { (middle + 1, high) };
        }
        low
    };
    let along: fn(Mode) -> f64 = |mode| highest(mode) as f64;
    // P⁻¹ and diffraction spread a wave by a few of the medium's modes, and more for more digits.
    let margin = medium_mode.max(-tolerance.log10() as usize * contrast.ceil() as usize) + 2;
    let one_step = least(along, 0.5) + margin;
    DataBand {
        present: least(along, 1.0),
        one_step,
        lasting: one_step.max((least(radius, 0.5) as f64 * contrast) as usize + margin),
    }
}
