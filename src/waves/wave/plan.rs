//! The plan: splitting data into one-way waves, stepping those, and putting them together again
//! (Demanet and Ying, section 4.4).

use core::fmt;
use std::path::Path;
use std::vec::Vec;

use super::C64;
use super::band::{DROPPED_SHARE, InitialData, energies, highest, needed_bands};
use super::image::{self, StoredWedge, WaveHeader, WaveImage};
use super::sum::WedgeSum;
use crate::kernels::fft::smooth_length;
use crate::kernels::semicircle::SpreadingKernel;
use crate::precompute::files;
use crate::structure::image::{body, record_measurement};
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::heap;
use crate::support::memory::Memory;
use crate::support::refusal::require;
use crate::support::size::Size;
use crate::waves::fourier::{GridFft, shifted};
use crate::waves::symbol::SymbolOperator;
use crate::{Error, OpenOptions, PlanFile, Real, Result, Scalar, SimdLevel};

/// From this tolerance up, the wedges are summed in single precision.
const LEAST_SINGLE_TOLERANCE: f64 = 3e-6;
/// The tolerance of the nonuniform FFTs' kernel, over the plan's. Empirical.
const SPREADING_SHARE: f64 = 0.7;

/// One long step through a medium, for any data. Threads may share it, each with its own scratch.
pub struct Wave {
    image: Memory<'static>,
    header: WaveHeader,
    /// The caller's grid.
    outer: GridFft,
    /// P on the inner grid, and P⁻¹ on a grid that holds little more than the band.
    roots: [SymbolOperator; 2],
    /// The matrix of the lowest frequencies. For each entry: the index of the input's frequency,
    /// that of the output's, and the value.
    direct: Vec<(u32, u32, C64)>,
    /// The wedges, in single or in double precision. The other list is empty.
    sums: (Vec<WedgeSum<f32>>, Vec<WedgeSum<f64>>),
    /// The most separated terms of any wedge.
    wedge_terms: usize,
}

/// What a [`Wave`] does, and what it takes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WaveSummary {
    /// The points along each side.
    pub n: usize,
    /// The highest frequency along an axis that data may hold before any step.
    pub band: usize,
    /// The time of a step.
    pub step: f64,
    /// The relative l2 error that a step may add.
    pub tolerance: f64,
    /// The relative l2 error of one step of a dozen plane waves from all over the band.
    pub measured_error: f64,
    /// The rank of the amplitude, for |ξ| above 12.
    pub amplitude_terms: usize,
    /// The number of wedges into which the frequencies are split.
    pub wedges: usize,
    /// The most separated terms of any wedge.
    pub wedge_terms: usize,
    /// The bytes of a saved plan.
    pub stored_bytes: usize,
    /// The bytes that the plan takes in memory.
    pub resident_bytes: usize,
}

/// The times at which [`Wave::advance`] gives the wave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frames {
    /// The number of frames.
    pub count: usize,
    /// The steps from one frame to the next, and before the first; at least 1.
    pub steps: usize,
}

impl Frames {
    /// `count` frames, each so many `steps` after the one before.
    pub const fn new(count: usize, steps: usize) -> Self {
        Self { count, steps }
    }
}

fn sums<T: Real>(
    wedges: &[StoredWedge],
    grid: &GridFft,
    kernel: SpreadingKernel,
    level: SimdLevel,
) -> Result<Vec<WedgeSum<T>>> {
    let mut sums = heap::with_capacity(wedges.len())?;
    for wedge in wedges.iter().filter(|wedge| !wedge.points.is_empty()) {
        sums.push(WedgeSum::new(wedge, grid, kernel, level)?);
    }
    Ok(sums)
}

impl Wave {
    /// Validates an `image`, and lays out its tables for an instruction set.
    pub(super) fn from_memory(image: Memory<'static>, level: SimdLevel) -> Result<Self> {
        let WaveImage { header, roots: [root, inverse], direct: columns, wedges } =
            image::read(&mut body(image.bytes()), level)?;
        let inner = [header.inner as usize; 2];
        let mut direct = Vec::new();
        let grid = GridFft::new(inner, level)?;
        let kernel = SpreadingKernel::new(Some(SPREADING_SHARE * header.tolerance))?;
        for (xi, modes, values) in columns {
            let place = |mode| grid.index(shifted(xi, mode)) as u32;
            modes.iter().zip(values).try_for_each(|(&mode, &value)| {
                heap::push(&mut direct, (place([0; 2]), place(mode), value))
            })?;
        }
        let sums = match header.tolerance >= LEAST_SINGLE_TOLERANCE {
            true => (sums(&wedges, &grid, kernel, level)?, Vec::new()),
            false => (Vec::new(), sums(&wedges, &grid, kernel, level)?),
        };
        let wedge_terms = wedges.iter().map(|wedge| wedge.terms).max().unwrap_or(0);
        let spread = inverse.extent().into_iter().max().unwrap_or(0);
        let near = smooth_length(2 * (header.band as usize + spread) + 1).min(inner[0]);
        let roots = [
            root.operator(&inner, Some(header.tolerance / 2.0))?,
            inverse.operator(&[near; 2], Some(header.tolerance / 2.0))?,
        ];
        Ok(Self {
            header,
            outer: GridFft::new([header.n as usize; 2], level)?,
            roots,
            direct,
            sums,
            wedge_terms,
            image,
        })
    }

    /// Writes the measured `error` into the header, and so into the image.
    pub(super) fn record_error(&mut self, error: f64) {
        self.header.measured_error = error;
        record_measurement(&mut self.image, self.header, false);
    }

    /// The bytes that [`Self::save`] writes.
    pub fn image(&self) -> &[u8] {
        self.image.saved()
    }

    /// Writes the plan to a file at `path`, as
    /// [`Butterfly::save`](crate::butterfly::Butterfly::save) does.
    ///
    /// # Errors
    /// If the disk is full or the file cannot be written. An older file is then as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        files::save(Some(self.image()), path.as_ref())
    }

    /// Reads and validates a saved plan, and lays out its tables for this processor.
    ///
    /// # Errors
    /// If the file cannot be read, or is truncated, damaged, newer, or of another kind.
    pub fn load(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Self> {
        PlanFile::open(path)?.into_wave(options)
    }

    /// The step, the band and the sizes.
    pub fn summary(&self) -> WaveSummary {
        let header = self.header;
        let stored_bytes = self.image.bytes().len();
        let sums =
            self.sums.0.iter().map(WedgeSum::bytes).chain(self.sums.1.iter().map(WedgeSum::bytes));
        let tables = sums.chain(self.roots.iter().map(SymbolOperator::stored_bytes)).sum::<usize>();
        WaveSummary {
            n: header.n as usize,
            band: header.band as usize,
            step: header.step,
            tolerance: header.tolerance,
            measured_error: header.measured_error,
            amplitude_terms: header.amplitude_terms as usize,
            wedges: header.wedges as usize,
            wedge_terms: self.wedge_terms,
            stored_bytes,
            resident_bytes: stored_bytes + tables + size_of_val(&self.direct[..]),
        }
    }

    /// The inner grid, on which steps are taken.
    pub(super) fn grid(&self) -> &GridFft {
        &self.roots[0].fft
    }

    /// The bytes of scratch that [`Self::advance`] needs, for real or complex data.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let sums = self
            .sums
            .0
            .iter()
            .map(WedgeSum::scratch_size)
            .chain(self.sums.1.iter().map(WedgeSum::scratch_size));
        let work = sums
            .chain(self.roots.iter().map(SymbolOperator::spectral_scratch))
            .fold(Size::new(0), Size::max)
            + self.outer.scratch_bytes;
        (Size::of::<C64>(self.outer.len()) * 3
            + Size::of::<C64>(self.grid().len()) * 5
            + work
            + 256)
            .get()
    }

    /// Steps initial data, real or complex, through the `frames`. Complex data take twice the time.
    ///
    /// - `u0` and `u1` are u and uₜ at time 0, each of n² values. An empty `u1` is zero.
    /// - `u` and `ut` get u and uₜ: n² values for each frame in turn. An empty `ut` is not
    ///   computed.
    /// - `scratch` has at least [`Self::scratch_bytes`] bytes.
    ///
    /// # Errors
    /// [`Error::BeyondBand`] if the data reach past the band, at the start or once the medium has
    /// refracted them; the frames before that have been written. Otherwise if a buffer is too
    /// short, the data are not finite, or the steps are so many that their measured errors add up
    /// to 1.
    pub fn advance<T: Scalar<Real = f64>>(
        &self,
        frames: Frames,
        u0: &[T],
        u1: &[T],
        u: &mut [T],
        ut: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let WaveHeader { step, mean_speed, tolerance, contrast, .. } = self.header;
        let band = self.header.band as usize;
        let len = self.outer.len();
        let total = (Size::new(self.outer.len()) * frames.count).get()?;
        require!(frames.steps > 0, "a frame needs at least one step", steps = frames.steps)?;
        let steps = frames.count as f64 * frames.steps as f64;
        let error = self.header.measured_error;
        require!(
            steps * error <= 1.0,
            "the errors of so many steps may add up to the whole wave: take fewer, or lower the tolerance";
            "the frames take {steps:e} steps, and at an error of {error:.1e} each the most is {:.0}",
            error.recip().floor()
        )?;
        require_len("u", total, u.len())?;
        require_len("ut", if ut.is_empty() { 0 } else { total }, ut.len())?;
        require_len("scratch", self.scratch_bytes()?, scratch.len())?;
        let data = InitialData::new(u0, u1, len, mean_speed)?;
        let mut arena = Arena::new(scratch);
        let [given, rate, folded] = [(); 3].map(|()| arena.take::<C64>(len));
        let [first, second, spare, values] = [(); 4].map(|()| arena.take::<C64>(self.grid().len()));
        let states = &mut [first, second][..T::PARTS];
        let scratch = arena.rest();

        let spectra = data.analyse(&self.outer, [given, rate], scratch)?;
        let beyond = || {
            let found = needed_bands(
                &self.outer,
                spectra,
                tolerance,
                contrast,
                self.header.highest_mode as usize,
            );
            let needed = if frames == Frames::new(1, 1) { found.one_step } else { found.lasting };
            Error::BeyondBand { band, needed: needed.max(band + band / 8 + 2) }
        };
        let sum_up = |sums: [f64; 2], (mode, energy)| {
            [sums[0] + energy, sums[1] + if highest(mode) > band { energy } else { 0.0 }]
        };
        let [all, outside] = energies(&self.outer, spectra).fold([0.0; 2], sum_up);
        if outside > (DROPPED_SHARE * tolerance).powi(2) * all {
            return Err(beyond());
        }
        for (part, state) in states.iter_mut().enumerate() {
            self.embed(spectra[0], part, self.grid(), state);
            if !u1.is_empty() {
                let near = &self.roots[1].fft;
                let (spare, values) = (&mut spare[..near.len()], &mut values[..near.len()]);
                self.embed(spectra[1], part, near, spare);
                self.roots[1].apply_spectral(spare, values, scratch)?;
                near.analyse(values, scratch)?;
                for (mode, value) in near.modes().zip(&*values) {
                    state[self.grid().index(mode)] -= C64::I * value;
                }
            }
        }

        let [mean, drift] = spectra.map(|spectrum| spectrum[0]);
        for (frame, u) in u[..total].chunks_exact_mut(len).enumerate() {
            for _ in 0..frames.steps {
                let terms = states
                    .iter()
                    .flat_map(|state| self.grid().modes().zip(state.iter().map(C64::norm_sqr)));
                // Some of this is the error of earlier steps.
                if terms.fold([0.0; 2], sum_up)[1] > tolerance * tolerance * all {
                    return Err(beyond());
                }
                states.iter_mut().try_for_each(|state| self.step(state, scratch))?;
            }
            let time = (frame + 1) as f64 * frames.steps as f64 * step * mean_speed;
            for (part, state) in states.iter().enumerate() {
                self.fold(state, folded, scratch)?;
                write_part(
                    folded.iter().map(|g| g.re),
                    part,
                    mean + drift * time,
                    data.scales[0],
                    u,
                );
                if !ut.is_empty() {
                    self.roots[0].apply_spectral(state, values, scratch)?;
                    self.grid().analyse(values, scratch)?;
                    self.fold(values, folded, scratch)?;
                    write_part(
                        folded.iter().map(|g| -g.im),
                        part,
                        drift,
                        data.scales[1],
                        &mut ut[frame * len..],
                    );
                }
            }
        }
        Ok(())
    }

    /// Writes to `inner` the spectrum on another `grid` of the real or the imaginary `part` of a
    /// field, within the band and without its mean. `spectrum` is the field's on the caller's grid.
    fn embed(&self, spectrum: &[C64], part: usize, grid: &GridFft, inner: &mut [C64]) {
        let factor = if part == 0 { C64::new(0.5, 0.0) } else { C64::new(0.0, -0.5) };
        inner.fill(C64::ZERO);
        for (mode, value) in self
            .outer
            .modes()
            .zip(spectrum)
            .skip(1)
            .filter(|&(mode, _)| highest(mode) <= self.header.band as usize)
        {
            inner[grid.index(mode)] += value * factor;
            inner[grid.index(mode.map(|k| -k))] += (value * factor).conj();
        }
    }

    /// From a `spectrum` on the inner grid to `values` on the caller's, where higher frequencies
    /// alias.
    fn fold(&self, spectrum: &[C64], values: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        values.fill(C64::ZERO);
        self.grid()
            .modes()
            .zip(spectrum)
            .for_each(|(mode, value)| values[self.outer.index(mode)] += value);
        self.outer.synthesise(values, scratch)
    }

    /// ĝ ← exp(iPτ) ĝ, on the inner grid.
    pub(super) fn step(&self, spectrum: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let field = arena.take::<C64>(spectrum.len());
        let scratch = arena.rest();
        field.fill(C64::ZERO);
        self.sums.0.iter().try_for_each(|sum| sum.add(spectrum, field, scratch))?;
        self.sums.1.iter().try_for_each(|sum| sum.add(spectrum, field, scratch))?;
        self.direct
            .iter()
            .for_each(|&(from, to, entry)| field[to as usize] += entry * spectrum[from as usize]);
        spectrum.copy_from_slice(field);
        Ok(())
    }
}

/// Sets one `part` of each output to its value plus that of the `mean`, over the `scale`.
fn write_part<T: Scalar<Real = f64>>(
    values: impl Iterator<Item = f64>,
    part: usize,
    mean: C64,
    scale: f64,
    output: &mut [T],
) {
    let reals = bytemuck::cast_slice_mut::<T, f64>(output);
    let mean = [mean.re, mean.im][part];
    values
        .zip(reals.chunks_exact_mut(T::PARTS))
        .for_each(|(value, parts)| parts[part] = (value + mean) / scale);
}

impl PlanFile {
    /// Reads the rest of the file as a wave propagator.
    ///
    /// # Errors
    /// As [`Wave::load`].
    pub fn into_wave(self, options: &OpenOptions) -> Result<Wave> {
        let level = options.check()?;
        Wave::from_memory(self.read::<WaveImage>()?, level)
    }
}

impl fmt::Debug for Wave {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wave").field("summary", &self.summary()).finish_non_exhaustive()
    }
}
