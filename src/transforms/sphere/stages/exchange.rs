//! The exchange stage: between ring spectra and the caller's Fourier coefficients. It takes the place of
//! the Legendre or the Fourier stage, where the other runs alone.

#![allow(unsafe_code)]

use super::super::geometry::{RingFactors, RingPair, Weights};
use super::super::layout::{Arrays, CheckedFields, Spectra, StridedLayout, band_len};
use super::super::options::Stage;
use super::super::resources::PlanView;
use crate::Real;
use crate::support::workspace::Carve;

/// Where a pair's rings lie among the Fourier coefficients of an order.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct PairPlace {
    /// One more than the number of the northern ring, and of the southern; 0 for none.
    rings_plus_one: [u32; 2],
    /// What multiplies the sum and the difference of the rings, or of the halves.
    pub factor: f64,
}

impl PairPlace {
    /// The number of the ring on one `side`.
    #[inline(always)]
    pub fn ring(&self, side: usize) -> Option<usize> {
        (self.rings_plus_one[side] as usize).checked_sub(1)
    }
}

/// The stage, with its table.
#[derive(Clone, Copy)]
pub(crate) struct Exchange<'a> {
    /// Where the Fourier coefficients lie.
    pub(super) strides: &'a StridedLayout,
    /// For each pair of rings, padded to whole bands.
    pub(super) places: &'a [PairPlace],
}

impl<'a> Exchange<'a> {
    /// The room for the table, if these `fields` need the stage.
    pub fn carve(scratch: &mut impl Carve<'a>, plan: PlanView, stage: Stage) -> ExchangeRoom<'a> {
        ExchangeRoom(scratch.array(if stage == Stage::Both {
            0
        } else {
            plan.parameters.padded_pairs()
        }))
    }

    /// The stage, if the `fields` need it. It inverts the other stage's synthesis if `is_inverse`. For
    /// the Legendre stage it also applies these `factors`.
    pub fn new(
        ExchangeRoom(places): ExchangeRoom<'a>,
        plan: PlanView,
        fields: &'a CheckedFields,
        factors: RingFactors,
        is_inverse: bool,
    ) -> Option<Self> {
        let strides = match fields.stage {
            Stage::Both => return None,
            Stage::Fourier => &fields.coefficients,
            Stage::Legendre | Stage::LegendreOrder(_) => &fields.grid,
        };
        let pairs = plan.tables::<f64>().pairs;
        for (place, pair) in places.iter_mut().zip(pairs) {
            // The Fourier stage's analysis sums over a ring, and its coefficients are the mean.
            let points = if is_inverse { pair.points().max(1) as f64 } else { 1.0 };
            let factor = if fields.stage == Stage::Fourier {
                0.5 / points
            } else {
                points * factors.of(pair)
            };
            *place = PairPlace { rings_plus_one: [0; 2], factor };
        }
        let in_memory = RingPair::in_memory(pairs, plan.layout().is_south_first);
        (1..)
            .zip(in_memory)
            .for_each(|(ring, (pair, side))| places[pair].rings_plus_one[side] = ring);
        Some(Self { strides, places })
    }

    /// What the Fourier stage applies of a call's `factors`, in this `stage`.
    pub fn fourier_factors(stage: Stage, factors: RingFactors) -> RingFactors {
        if stage == Stage::Both { factors } else { Weights::Unit.into() }
    }

    /// From the `spectra` to Fourier coefficients that are written, or to them from those that are read.
    /// They hold the real fields from number `first` on. Orders that a band lacks are written as zeros.
    pub fn run<T: Real>(
        &self,
        plan: PlanView,
        first: usize,
        spectra: Spectra<T>,
        arrays: Arrays<T>,
        scratch: &mut [u8],
    ) {
        let (strides, len) = (self.strides, band_len::<T>());
        let (row, rows) = (strides.row.unwrap_or(0), strides.lens[2]);
        plan.workers().run(spectra.bands.count(), scratch, &|band, _| {
            let places = &self.places[band * len..][..len];
            for field in 0..spectra.fields {
                // SAFETY: this task alone has the band.
                let mut modes = unsafe { spectra.band(field, band) };
                let array = strides.array(first + field);
                for number in 0..rows {
                    let order = OneOrder {
                        strides,
                        places,
                        start: strides.start(first + field) + number * row,
                        is_real: spectra.first_order + number == 0,
                    };
                    match (arrays, modes.next()) {
                        (Arrays::Read(arrays), Some(mode)) => order.read(arrays[array], mode),
                        (Arrays::Read(_), None) => break,
                        (Arrays::Written(arrays), mode) => order.for_each(mode, |at, value| {
                            // SAFETY: a ring belongs to one band, and each real has its own place.
                            unsafe { arrays[array].set(at, value) }
                        }),
                    }
                }
            }
        });
    }
}

/// The room for an [`Exchange`]'s table.
pub(crate) struct ExchangeRoom<'a>(&'a mut [PairPlace]);

/// One order of one real field, on the pairs of a band.
struct OneOrder<'a> {
    strides: &'a StridedLayout,
    places: &'a [PairPlace],
    /// Where it has its first ring.
    start: usize,
    /// Whether it is order 0, whose imaginary parts are ignored, or written as zeros.
    is_real: bool,
}

impl OneOrder<'_> {
    /// Fills its `mode` from the caller's `values`.
    #[inline(always)]
    fn read<T: Real>(&self, values: &[T], mode: &mut [T]) {
        let (StridedLayout { element, part, .. }, len) = (*self.strides, band_len::<T>());
        for (lane, place) in self.places.iter().enumerate() {
            for imaginary in 0..2 {
                let ring = |side| place.ring(side).filter(|_| imaginary == 0 || !self.is_real);
                let value = |ring: usize| values[self.start + ring * element + imaginary * part];
                let [north, south] = [0, 1].map(|side| ring(side).map_or(T::zero(), value));
                mode[imaginary * len + lane] = T::from_f64(place.factor) * (north + south);
                mode[(2 + imaginary) * len + lane] = T::from_f64(place.factor) * (north - south);
            }
        }
    }

    /// Gives `put` each of the caller's places, with its value from the `mode`, if there is one.
    #[inline(always)]
    fn for_each<T: Real>(&self, mode: Option<&mut [T]>, put: impl Fn(usize, T)) {
        let (StridedLayout { element, part, .. }, len) = (*self.strides, band_len::<T>());
        for (lane, place) in self.places.iter().enumerate() {
            for imaginary in 0..2 {
                let mode = mode.as_deref().filter(|_| imaginary == 0 || !self.is_real);
                let [even, odd] = [0, 2].map(|half| {
                    mode.map_or(T::zero(), |mode| mode[(half + imaginary) * len + lane])
                });
                for (side, value) in [even + odd, even - odd].into_iter().enumerate() {
                    if let Some(ring) = place.ring(side) {
                        put(
                            self.start + ring * element + imaginary * part,
                            T::from_f64(place.factor) * value,
                        );
                    }
                }
            }
        }
    }
}
