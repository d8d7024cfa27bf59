//! The exchange stage: between ring spectra and the caller's Fourier coefficients. It takes the place of
//! the Legendre or the Fourier stage, where the other runs alone.

#![allow(unsafe_code)]

use core::array::from_fn;

use super::super::geometry::{RingFactors, RingPair, Weights};
use super::super::layout::{Arrays, CheckedFields, Spectra, StridedLayout, band_len};
use super::super::options::Stage;
use super::super::resources::PlanView;
use crate::Real;
use crate::kernels::simd::MAX_LANES;
use crate::support::disjoint::Disjoint;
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
            let rings = BandRings::new(&self.places[band * len..][..len], strides);
            for field in 0..spectra.fields {
                // SAFETY: this task alone has the band.
                let mut modes = unsafe { spectra.band(field, band) };
                let (array, start) = (strides.array(first + field), strides.start(first + field));
                for number in 0..rows {
                    let (start, is_real) =
                        (start + number * row, spectra.first_order + number == 0);
                    match (arrays, modes.next()) {
                        (Arrays::Read(arrays), Some(mode)) => {
                            rings.read(&arrays[array][start..], is_real, mode)
                        }
                        (Arrays::Read(_), None) => break,
                        // SAFETY: a ring belongs to one band, and each real has its own place.
                        (Arrays::Written(arrays), mode) => unsafe {
                            rings.write(mode.as_deref(), is_real, arrays[array].skip(start));
                        },
                    }
                }
            }
        });
    }
}

/// The room for an [`Exchange`]'s table.
pub(crate) struct ExchangeRoom<'a>(&'a mut [PairPlace]);

/// The rings of one band, among the Fourier coefficients of any order.
struct BandRings<T> {
    /// For each side and lane, the reals before its ring, if it has one.
    starts: [[Option<usize>; MAX_LANES]; 2],
    factors: [T; MAX_LANES],
    /// The reals from a real part to its imaginary part.
    part: usize,
}

/// The values of one order on a band: `[north, south][re, im][lane]`.
type Sides<T> = [[[T; MAX_LANES]; 2]; 2];

impl<T: Real> BandRings<T> {
    fn new(places: &[PairPlace], strides: &StridedLayout) -> Self {
        let start = |side, lane: usize| Some(places.get(lane)?.ring(side)? * strides.element);
        Self {
            starts: [0, 1].map(|side| from_fn(|lane| start(side, lane))),
            factors: from_fn(|lane| {
                places.get(lane).map_or(T::zero(), |place| T::from_f64(place.factor))
            }),
            part: strides.part,
        }
    }

    /// The sums and the differences of the two `halves`, or of the two sides, times the factors. If the
    /// order `is_real`, the imaginary parts are zeros.
    #[inline(always)]
    fn combined(&self, halves: impl Fn(usize, usize, usize) -> T, is_real: bool) -> Sides<T> {
        let mut sides = [[[T::zero(); MAX_LANES]; 2]; 2];
        let [sums, differences] = &mut sides;
        let parts = sums.iter_mut().zip(differences).take(2 - usize::from(is_real));
        for (part, (sums, differences)) in parts.enumerate() {
            for (lane, &factor) in self.factors[..band_len::<T>()].iter().enumerate() {
                let (a, b) = (halves(0, part, lane), halves(1, part, lane));
                (sums[lane], differences[lane]) = (factor * (a + b), factor * (a - b));
            }
        }
        sides
    }

    /// Fills an order's `mode` from its `values`.
    #[inline(always)]
    fn read(&self, values: &[T], is_real: bool, mode: &mut [T]) {
        let mut sides: Sides<T> = [[[T::zero(); MAX_LANES]; 2]; 2];
        for ([re, im], starts) in sides.iter_mut().zip(&self.starts) {
            for (lane, &start) in starts[..band_len::<T>()].iter().enumerate() {
                if let Some(start) = start {
                    (re[lane], im[lane]) = (values[start], values[start + self.part]);
                }
            }
        }
        let halves = self.combined(|side, part, lane| sides[side][part][lane], is_real);
        for (line, own) in mode.chunks_exact_mut(band_len::<T>()).zip(halves.as_flattened()) {
            line.copy_from_slice(&own[..band_len::<T>()]);
        }
    }

    /// Sets an order's `values` from its `mode`, or to zero if it has none.
    ///
    /// # Safety
    /// Nothing else may use these rings meanwhile.
    #[inline(always)]
    unsafe fn write(&self, mode: Option<&[T]>, is_real: bool, values: Disjoint<T>) {
        let len = band_len::<T>();
        let sides = match mode.map(|mode| &mode[..4 * len]) {
            Some(mode) => {
                self.combined(|half, part, lane| mode[(2 * half + part) * len + lane], is_real)
            }
            None => [[[T::zero(); MAX_LANES]; 2]; 2],
        };
        for ([re, im], starts) in sides.iter().zip(&self.starts) {
            for (lane, &start) in starts[..len].iter().enumerate() {
                let Some(start) = start else { continue };
                // SAFETY: the caller's promise.
                unsafe {
                    values.set(start, re[lane]);
                    values.set(start + self.part, im[lane]);
                }
            }
        }
    }
}
