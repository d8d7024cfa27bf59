//! Finding a plan's tables again, for a transform in one precision.

use num_complex::Complex;

use super::super::geometry::RingPair;
use super::super::layout::{LatitudeBands, Layout, band_len};
use super::parameters::{OrderIndex, Parameters};
use crate::Real;
use crate::kernels::fft::LaneFft;
use crate::support::arena::Reader;
use crate::support::size::Size;
use crate::transforms::legendre::differences::Angles;
use crate::transforms::legendre::lowering::RotationTables;
use crate::transforms::legendre::polar_cap::cap_rings;
use crate::transforms::legendre::recurrence::OrderTables;
use crate::transforms::legendre::recurrence::start::Starts;
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::transforms::legendre::scales::Scales;

/// The tables as a transform in precision `T` sees them. Pairs of rings run from the equator on.
pub(crate) struct Tables<'a, T: Real> {
    pub layout: Layout,
    /// Where each pair of rings lies in a grid, padded to whole bands.
    pub pairs: &'a [RingPair],
    /// The pairs' nodes, for Ishioka's recurrence.
    pub rings: Rings<'a>,
    /// The nodes of the polar cap, for the recurrence of differences.
    pub cap: Angles<'a, f64>,
    /// For lowering orders to a shared one.
    pub rotations: RotationTables<'a>,
    pub bands: LatitudeBands<'a>,
    /// For each pair, the area that one point stands for, padded to whole bands.
    pub areas: &'a [T],
    /// For each order, e^{imφ0}; empty if φ0 is zero.
    pub phases: &'a [Complex<T>],
    /// The FFT of the longest ring.
    pub fft: LaneFft<'a, T>,
    /// The tables of [`Parameters::bluestein_ffts`].
    pub bluestein: &'a [u8],
    /// The tables of [`Parameters::resampling`].
    pub resampling: &'a [u8],
    index: &'a [OrderIndex],
    scales: &'a [f64],
    starts: Starts<'a>,
}

impl<'a, T: Real> Tables<'a, T> {
    /// `bytes` are those that [`Parameters::fill`] wrote.
    pub fn read(parameters: &Parameters, bytes: &'a [u8]) -> Self {
        let &Parameters { layout, steps, starts, .. } = parameters;
        let band_count = parameters.bands::<T>();
        let len = |size: Size| size.get().unwrap_or_default();
        let mut reader = Reader::new(bytes);
        reader.take::<u8>(len(parameters.planning_size()));
        let pairs = reader.take(parameters.padded_pairs());
        let rings = Rings::read(layout.symmetric_nlat, &mut reader);
        let cap = Angles::read(cap_rings(layout.symmetric_nlat), &mut reader);
        let rotations = RotationTables::read(layout.lmax, &mut reader);
        let group_orders = reader.take(parameters.groups());
        let index = reader.take(layout.legendre_orders() + 1);
        let scales = reader.take(steps * Scales::PER_STEP);
        let starts = Starts { step: reader.take(starts), state: reader.take(starts) };
        if size_of::<T>() == size_of::<f64>() {
            reader.take::<u8>(len(parameters.precision_size::<f32>()));
        }
        Self {
            layout,
            pairs,
            rings,
            cap,
            rotations,
            index,
            scales,
            starts,
            bands: LatitudeBands { group_orders, first_mode: reader.take(band_count) },
            areas: reader.take(band_count * band_len::<T>()),
            phases: reader.take(layout.shifted_orders()),
            fft: parameters.fft.view(&mut reader),
            bluestein: reader.take(len(parameters.bluestein_ffts().size::<T>())),
            resampling: reader.take(len(parameters.resampling_size::<T>())),
        }
    }

    /// The pairs of rings that the polar cut leaves order `m`, in whole groups.
    #[inline(always)]
    pub fn rings_kept(&self, m: usize) -> usize {
        (self.index[m + 1].start - self.index[m].start) as usize * GROUP
    }

    /// The recurrence's tables for order `m`.
    #[inline(always)]
    pub fn order(&self, m: usize) -> OrderTables<'a> {
        let groups = self.index[m].start as usize..self.index[m + 1].start as usize;
        let Starts { step, state } = self.starts;
        OrderTables {
            rings: self.rings,
            scales: Scales::new(&self.scales[OrderIndex::scales(self.index, m)]),
            starts: Starts { step: &step[groups.clone()], state: &state[groups] },
        }
    }
}
