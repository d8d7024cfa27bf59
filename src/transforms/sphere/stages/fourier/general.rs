//! The Fourier stage for any grid: rings of their own lengths and longitudes, at any strides.

#![allow(unsafe_code)]

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::super::super::geometry::{RingFactors, RingPair};
use super::super::super::layout::{Arrays, BandModes, RingPlace, Spectra, StridedLayout, band_len};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::bluestein::Chirp;
use crate::Real;
use crate::kernels::fft::LaneFft;
use crate::kernels::simd::{Element, MAX_LANES, Pack, Slot, slots};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workspace::{Carve, measure};

#[derive(Clone, Copy)]
pub(crate) struct GeneralFourier<'a> {
    pub plan: PlanView<'a>,
    pub factors: RingFactors,
    /// Where the grids of the whole call lie.
    pub grids: StridedLayout,
}

/// Buffers for one vector of ring pairs, each `[element][re, im][lane]`.
struct GeneralWorkspace<'a, T> {
    /// The work of the FFT.
    work: &'a mut [T],
    /// For each order, e^{imφ0} times the weight.
    phases: &'a mut [T],
    chirp: Chirp<'a, T>,
}

impl<'a, T: Real> GeneralWorkspace<'a, T> {
    /// `longest` is the length of the longest of Bluestein's FFTs.
    fn carve(scratch: &mut impl Carve<'a>, plan: PlanView, longest: usize) -> Self {
        let mut buffer = |elements: usize| scratch.array(elements * 2 * plan.simd.lanes::<T>());
        Self {
            work: buffer(longest.max(plan.parameters.fft.work_len())),
            phases: buffer(plan.layout().orders()),
            chirp: Chirp {
                level: plan.simd,
                factors: buffer(longest),
                filter: buffer(longest),
                result: buffer(longest),
            },
        }
    }
}

impl GeneralFourier<'_> {
    /// One thread's scratch. It serves f32 too.
    pub fn scratch_size(&self) -> Size {
        let longest = self.plan.parameters.bluestein_ffts().max_len();
        measure(|tally| GeneralWorkspace::<f64>::carve(tally, self.plan, longest))
    }

    /// From the `spectra` to grids that are written, or to them from grids that are read. They hold
    /// the real fields from number `first` on.
    pub(super) fn run<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        spectra: Spectra<T>,
        grids: Arrays<T>,
        scratch: &mut [u8],
    ) {
        let longest = self.plan.parameters.bluestein_ffts().max_len();
        self.plan.workers().run(spectra.bands.count(), scratch, &|band, scratch| {
            let GeneralWorkspace { work, phases, chirp } =
                GeneralWorkspace::carve(&mut Arena::new(scratch), self.plan, longest);
            let task = TransformBand {
                stage: self,
                tables,
                first,
                band,
                spectra,
                grids,
                work,
                phases,
                chirp,
            };
            self.plan.simd.run(task);
        });
    }
}

/// Transforms one band of every field in a pass, with the buffers of a [`GeneralWorkspace`].
struct TransformBand<'a, T: Real> {
    stage: &'a GeneralFourier<'a>,
    tables: &'a Tables<'a, T>,
    /// The real field, among all in the grids, that is first in the spectra.
    first: usize,
    band: usize,
    spectra: Spectra<'a, T>,
    grids: Arrays<'a, T>,
    work: &'a mut [T],
    phases: &'a mut [T],
    chirp: Chirp<'a, T>,
}

/// One vector of ring pairs, and how it is transformed.
struct PairVector<'a, T> {
    pairs: &'a [RingPair],
    /// Its lanes within the band.
    lanes: Range<usize>,
    /// The points on its longest ring.
    longest: usize,
    fft: LaneFft<'a, T>,
    /// Whether the FFT is that of Bluestein's convolution, rather than of the rings' own length.
    is_chirped: bool,
}

impl<T: Real> WithSimd for TransformBand<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let tables = self.tables;
        let lanes = Pack::<T, S>::LANES;
        let orders = self.spectra.bands.orders::<T>(self.band);
        for lane in (0..band_len::<T>()).step_by(lanes) {
            let pairs = &tables.pairs[self.band * band_len::<T>() + lane..][..lanes];
            let mut points = [0; MAX_LANES];
            points.iter_mut().zip(pairs).for_each(|(points, pair)| *points = pair.points() as u32);
            let longest = pairs.iter().map(RingPair::points).max().unwrap_or(0);
            let is_chirped = points.iter().any(|&n| n != 0 && n as usize != tables.layout.nlon);
            let mut fft = tables.fft;
            if is_chirped {
                let ffts = self.stage.plan.parameters.bluestein_ffts();
                fft = ffts.at_least(longest + 2 * (orders - 1), tables.bluestein).unwrap_or(fft);
                self.chirp.prepare(simd, &fft, points, longest, orders - 1);
            }
            self.prepare_phases(simd, pairs, orders);

            let vector = PairVector { pairs, lanes: lane..lane + lanes, longest, fft, is_chirped };
            for field in 0..self.spectra.fields {
                // SAFETY: this task alone has the band.
                let modes = unsafe { self.spectra.band(field, self.band) };
                self.work[..2 * lanes * fft.positions().len()].fill(T::zero());
                let array = self.stage.grids.array(self.first + field);
                match self.grids {
                    Arrays::Written(grids) => {
                        self.pack_spectrum(simd, &vector, modes);
                        self.transform(simd, &vector, false);
                        self.write_rows(simd, &vector, self.first + field, grids[array]);
                    }
                    Arrays::Read(grids) => {
                        self.read_rows(simd, &vector, self.first + field, grids[array]);
                        self.transform(simd, &vector, true);
                        self.unpack_spectrum(simd, &vector, modes);
                    }
                }
            }
        }
    }
}

impl<T: Real> TransformBand<'_, T> {
    /// Computes the phases of so many `orders`, for a vector of `pairs`.
    #[inline(always)]
    fn prepare_phases<S: Simd>(&mut self, simd: S, pairs: &[RingPair], orders: usize) {
        let (mut weights, mut turns) = (Pack::<T, S>::zero(simd), Pack::<T, S>::zero(simd));
        for (weight, pair) in weights.lanes_mut().iter_mut().zip(pairs) {
            *weight = T::from_f64(self.stage.factors.of(pair));
        }
        for (number, slot) in slots::<T, S>(self.phases)[..orders].iter().enumerate() {
            let m = number * self.tables.layout.mres;
            for (turn, pair) in turns.lanes_mut().iter_mut().zip(pairs) {
                *turn = T::from_f64(
                    pair.turns.wrapping_mul(m as u64) as i64 as f64 / (1u128 << 64) as f64,
                );
            }
            let Element { re, im } = Element::from_turns(turns);
            Element { re: re * weights, im: im * weights }.store(slot);
        }
    }

    /// Transforms the work, by an FFT or by a convolution with the chirp, or by its `adjoint`.
    #[inline(always)]
    fn transform<S: Simd>(&mut self, simd: S, vector: &PairVector<T>, adjoint: bool) {
        match vector.is_chirped {
            true => self.chirp.convolve(simd, &vector.fft, self.work, adjoint),
            false => vector.fft.forward(self.stage.plan.simd, self.work),
        }
    }

    /// Lays out the spectrum of north + i south for [`Self::transform`].
    #[inline(always)]
    fn pack_spectrum<S: Simd>(&mut self, simd: S, vector: &PairVector<T>, modes: BandModes<T>) {
        let (work, factors) = (slots::<T, S>(self.work), slots::<T, S>(self.chirp.factors));
        let len = vector.fft.positions().len();
        // The frequency that order m aliases to.
        let mut bin = 0;
        for (m, (mode, phase)) in modes.zip(slots::<T, S>(self.phases)).enumerate() {
            let phase = Element::load(simd, phase);
            let mode = &mode[vector.lanes.start..];
            let (even, odd) =
                (load_lines(simd, mode), load_lines(simd, &mode[2 * band_len::<T>()..]));
            let (north, south) = ((even + odd).turned(phase), (even - odd).turned(phase));
            let (plus, minus) = (north.plus_i(south), north.conj().plus_i(south.conj()));
            let mirror = if bin == 0 { 0 } else { len - bin };
            if m == 0 {
                Element { re: north.re, im: south.re }.store(&work[0]);
            } else if vector.is_chirped {
                let factor = Element::load(simd, &factors[m]);
                plus.turned(factor).store(&work[bin]);
                minus.turned(factor).store(&work[mirror]);
            } else {
                // Reversed, so that a forward transform inverts it. High orders alias.
                (Element::load(simd, &work[mirror]) + plus).store(&work[mirror]);
                (Element::load(simd, &work[bin]) + minus).store(&work[bin]);
            }
            bin = if bin + 1 == len { 0 } else { bin + 1 };
        }
    }

    /// The adjoint of [`Self::pack_spectrum`].
    #[inline(always)]
    fn unpack_spectrum<S: Simd>(&mut self, simd: S, vector: &PairVector<T>, modes: BandModes<T>) {
        let (work, factors) = (slots::<T, S>(self.work), slots::<T, S>(self.chirp.factors));
        let result = slots::<T, S>(self.chirp.result);
        let positions = vector.fft.positions();
        let mut bin = 0;
        for (m, (mode, phase)) in modes.zip(slots::<T, S>(self.phases)).enumerate() {
            let mirror = if bin == 0 { 0 } else { positions.len() - bin };
            let (plus, minus) = (positions[bin] as usize, positions[mirror] as usize);
            let (plus, minus) = match vector.is_chirped {
                true => (
                    unchirped(simd, &result[plus], &factors[m]).conj(),
                    unchirped(simd, &result[minus], &factors[m]).conj(),
                ),
                false => (Element::load(simd, &work[plus]), Element::load(simd, &work[minus])),
            };
            let phase = Element::load(simd, phase).conj().scaled(T::from_f64(0.5));
            let north = (plus + minus.conj()).turned(phase);
            let south = Element::zero(simd).minus_i(plus - minus.conj()).turned(phase);
            let (even, odd) = (north + south, north - south);
            for (part, line) in [even.re, even.im, odd.re, odd.im]
                .iter()
                .zip(mode.chunks_exact_mut(band_len::<T>()))
            {
                part.store(&mut line[vector.lanes.clone()]);
            }
            bin = if bin + 1 == positions.len() { 0 } else { bin + 1 };
        }
    }

    /// For each side and lane, where the ring starts in the grids, and its points.
    #[inline(always)]
    fn locate(&self, pairs: &[RingPair], field: usize) -> [[(RingPlace, usize); MAX_LANES]; 2] {
        let mut rings = [[(RingPlace::default(), 0); MAX_LANES]; 2];
        for (side, rings) in rings.iter_mut().enumerate() {
            for (ring, pair) in rings.iter_mut().zip(pairs) {
                if let Some(first) = pair.start(side) {
                    *ring = (self.stage.grids.ring(field, first, pair.points()), pair.points());
                }
            }
        }
        rings
    }

    /// Transposes the transform's result into the rings of one real `field`.
    #[inline(always)]
    fn write_rows<S: Simd>(
        &mut self,
        simd: S,
        vector: &PairVector<T>,
        field: usize,
        grids: Disjoint<T>,
    ) {
        let rings = self.locate(vector.pairs, field);
        let strides = &self.stage.grids;
        let lanes = Pack::<T, S>::LANES;
        let (work, factors, result) = (
            slots::<T, S>(self.work),
            slots::<T, S>(self.chirp.factors),
            slots::<T, S>(self.chirp.result),
        );
        for (index, positions) in vector.fft.positions()[..vector.longest].chunks(lanes).enumerate()
        {
            let start = index * lanes;
            let mut tiles = [[Pack::<T, S>::zero(simd); MAX_LANES]; 2];
            for i in 0..lanes {
                let Some(&position) = positions.get(i) else { break };
                let value = match vector.is_chirped {
                    true => Element::load(simd, &result[position as usize])
                        .conj()
                        .turned(Element::load(simd, &factors[start + i])),
                    false => Element::load(simd, &work[position as usize]),
                };
                (tiles[0][i], tiles[1][i]) = (value.re, value.im);
            }
            for (tile, rings) in tiles.iter_mut().zip(&rings) {
                Pack::transpose(tile);
                for (values, &(ring, points)) in tile[..lanes].iter().zip(rings) {
                    let (first, adjacent) = strides.point(ring, start);
                    let count = points.saturating_sub(start).min(lanes);
                    if count.min(adjacent) == lanes && strides.element == 1 {
                        // SAFETY: a ring belongs to one band, and the strides give each point its own place.
                        values.store(unsafe { grids.piece(first..first + lanes) });
                        continue;
                    }
                    for (i, &value) in values.lanes()[..count].iter().enumerate() {
                        // SAFETY: as above.
                        unsafe { grids.set(strides.point(ring, start + i).0, value) };
                    }
                }
            }
        }
    }

    /// The adjoint of [`Self::write_rows`].
    #[inline(always)]
    fn read_rows<S: Simd>(&mut self, simd: S, vector: &PairVector<T>, field: usize, grids: &[T]) {
        let rings = self.locate(vector.pairs, field);
        let strides = &self.stage.grids;
        let lanes = Pack::<T, S>::LANES;
        let factors = slots::<T, S>(self.chirp.factors);
        for (index, work) in slots::<T, S>(self.work)[..vector.longest].chunks(lanes).enumerate() {
            let start = index * lanes;
            let mut tiles = [[Pack::<T, S>::zero(simd); MAX_LANES]; 2];
            for (tile, rings) in tiles.iter_mut().zip(&rings) {
                for (values, &(ring, points)) in tile[..lanes].iter_mut().zip(rings) {
                    let (first, adjacent) = strides.point(ring, start);
                    let count = points.saturating_sub(start).min(lanes);
                    if count.min(adjacent) == lanes && strides.element == 1 {
                        *values = Pack::load(simd, &grids[first..]);
                        continue;
                    }
                    for (i, value) in values.lanes_mut()[..count].iter_mut().enumerate() {
                        *value = grids[strides.point(ring, start + i).0];
                    }
                }
                Pack::transpose(tile);
            }
            for (i, slot) in work.iter().enumerate() {
                let value = Element { re: tiles[0][i], im: tiles[1][i] };
                match vector.is_chirped {
                    true => {
                        value.turned(Element::load(simd, &factors[start + i]).conj()).store(slot)
                    }
                    false => value.store(slot),
                }
            }
        }
    }
}

/// A real line of a mode, and the imaginary one after it.
#[inline(always)]
fn load_lines<T: Real, S: Simd>(simd: S, lines: &[T]) -> Element<T, S> {
    Element { re: Pack::load(simd, lines), im: Pack::load(simd, &lines[band_len::<T>()..]) }
}

/// An element of a convolution's result, times its factor of the chirp.
#[inline(always)]
fn unchirped<T: Real, S: Simd>(simd: S, value: &Slot<T, S>, factor: &Slot<T, S>) -> Element<T, S> {
    Element::load(simd, value).turned(Element::load(simd, factor))
}
