//! All that decides a plan's tables, and their sizes.

use num_complex::Complex;

use super::super::geometry::{Geometry, GreatCircle, Quadrature, RingPair};
#[cfg(feature = "std")]
use super::super::layout::OrderDistribution;
use super::super::layout::{Layout, band_len, padded_modes};
use super::super::options::ShtOptions;
use super::bluestein::BluesteinFfts;
use super::meridians::MeridianFft;
use crate::kernels::fft::LaneRecipe;
use crate::support::size::{Size, overflow};
use crate::transforms::legendre::cut::PolarCut;
use crate::transforms::legendre::differences::Angles;
use crate::transforms::legendre::lowering::RotationTables;
use crate::transforms::legendre::polar_cap::cap_rings;
use crate::transforms::legendre::recurrence::start::State;
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::transforms::legendre::scales::Scales;
use crate::{Real, Result};

/// The checked options of a plan. They are quick to make, so sizes are known before any work is done.
#[derive(Clone, Copy)]
pub(crate) struct Parameters {
    pub layout: Layout,
    /// The FFT of the longest ring.
    pub fft: LaneRecipe,
    pub ring_ffts: RingFftBounds,
    /// The relative l2 error allowed; `None` for rounding level.
    pub tolerance: Option<f64>,
    pub cut: PolarCut,
    /// The steps of the recurrence, summed over the orders that have tables.
    pub(super) steps: usize,
    /// How many starting values there are: one for each order on each group of rings within the cut.
    pub(super) starts: usize,
    /// The modes of room in one field's spectra in f64. In f32 there are no more.
    pub modes: usize,
}

/// What the FFT of any one ring needs, where a call transforms rings at their own lengths.
#[derive(Clone, Copy)]
pub(crate) struct RingFftBounds {
    /// Elements of work.
    pub work_len: usize,
    /// The bytes of its tables in either precision, unless they are those of the plan's longest ring.
    pub table_bytes: usize,
}

impl RingFftBounds {
    fn new(geometry: &Geometry, longest: &LaneRecipe) -> Result<Self> {
        let mut bounds = Self { work_len: longest.work_len(), table_bytes: 0 };
        let shorter = if geometry.is_uniform { 0 } else { geometry.nlat };
        for row in 0..shorter {
            let recipe = LaneRecipe::new(geometry.points(row))?;
            bounds.work_len = bounds.work_len.max(recipe.work_len());
            bounds.table_bytes = bounds.table_bytes.max(recipe.table_size::<f64>().get()?);
        }
        Ok(bounds)
    }
}

/// Where an order's tables begin. One more entry marks the end of the last.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct OrderIndex {
    /// The steps of all lower orders.
    pub step: u32,
    /// The starting values of all lower orders.
    pub start: u32,
}

impl OrderIndex {
    /// Where the scales of order `m` lie among those of all orders.
    #[inline(always)]
    pub fn scales(index: &[Self], m: usize) -> core::ops::Range<usize> {
        index[m].step as usize * Scales::PER_STEP..index[m + 1].step as usize * Scales::PER_STEP
    }
}

impl Parameters {
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let layout = Layout::new(options)?;
        let fft = LaneRecipe::new(layout.nlon)?;
        let mut parameters = Self {
            layout,
            cut: PolarCut::new(layout.lmax, options.tolerance)?,
            fft,
            ring_ffts: RingFftBounds::new(&layout.geometry(options), &fft)?,
            tolerance: options.tolerance,
            steps: (0..layout.legendre_orders()).map(|m| Scales::steps(layout.lmax, m)).sum(),
            starts: 0,
            modes: 0,
        };
        let mut starts = Size::new(0);
        let mut modes = Size::new(0);
        for orders in parameters.group_orders(&layout.geometry(options)) {
            starts = starts + orders;
            modes = modes + padded_modes(layout.orders_below(orders.min(layout.mmax + 1)));
        }
        parameters.starts = starts.get()?;
        parameters.modes = modes.get()?;
        // A spin, or resampling, gives a band more orders; their count must still fit a table's entry.
        let most_modes = parameters.groups() as u64 * (layout.legendre_orders() as u64 + 1);
        u32::try_from(most_modes).map_err(|_| overflow())?;
        Ok(parameters)
    }

    /// The parameters of one rank's part of the plan, with only the tables that its orders need.
    #[cfg(feature = "std")]
    pub fn distributed(mut self, distribution: OrderDistribution, options: &ShtOptions) -> Self {
        let Layout { lmax, mmax, .. } = self.layout;
        self.layout.distribution = Some(distribution);
        self.layout.coefficient_count = distribution.coefficients_below(lmax, mmax + 1);
        let needed = |orders: core::ops::Range<usize>| orders.filter(|&m| self.layout.needs(m));
        let mut end = self.layout.legendre_orders();
        self.steps = needed(0..end).map(|m| Scales::steps(lmax, m)).sum();
        // Each group has no more orders than the one before, so only those that drop out are counted.
        let mut count = needed(0..end).count();
        let geometry = self.layout.geometry(options);
        let starts = self.group_orders(&geometry).map(|orders| {
            count -= needed(orders..end).count();
            end = orders;
            count
        });
        Self { starts: starts.sum(), ..self }
    }

    /// The [groups](GROUP) of ring pairs.
    pub fn groups(&self) -> usize {
        Rings::groups(self.layout.symmetric_nlat)
    }

    /// The latitude bands in precision `T`.
    pub fn bands<T>(&self) -> usize {
        (self.groups() * GROUP).div_ceil(band_len::<T>())
    }

    /// The ring pairs, padded to whole bands of either precision.
    pub fn padded_pairs(&self) -> usize {
        self.bands::<f32>() * band_len::<f32>()
    }

    /// For each group of rings, how many of the Legendre orders the cut leaves it.
    pub(super) fn group_orders(&self, geometry: &Geometry) -> impl Iterator<Item = usize> {
        let Self { cut, layout, .. } = *self;
        let highest = layout.legendre_orders() - 1;
        let firsts = geometry.pairings(layout.lmax).step_by(GROUP);
        firsts.map(move |pairing| cut.orders(layout.lmax, highest, pairing.polar_distance))
    }

    /// The FFTs for rings shorter than the longest.
    pub fn bluestein_ffts(&self) -> BluesteinFfts {
        let Layout { nlon, is_uniform, .. } = self.layout;
        BluesteinFfts {
            longest: if is_uniform { 0 } else { nlon + 2 * (self.layout.orders() - 1) },
        }
    }

    /// The FFT along the meridians, if the grid is equiangular. It gives the quadrature weights.
    pub(super) fn meridian_fft(&self) -> Option<MeridianFft> {
        let circle = GreatCircle::of(self.layout.grid, self.layout.nlat)?;
        Some(MeridianFft { circle, fft: LaneRecipe::new(circle.len).ok()? })
    }

    /// The FFT along the meridians, if analysis resamples them.
    pub fn resampling(&self) -> Option<MeridianFft> {
        if self.layout.quadrature == Quadrature::Resampled { self.meridian_fft() } else { None }
    }

    /// The aligned bytes of all tables, in the order in which they are filled and read.
    pub fn size(&self) -> Size {
        let nlat = self.layout.symmetric_nlat;
        self.planning_size()
            + Size::of::<RingPair>(self.padded_pairs())
            + Rings::size(nlat)
            + Angles::table_size(cap_rings(nlat).len())
            + RotationTables::size(self.layout.lmax)
            + Size::of::<u32>(self.groups())
            + Size::of::<OrderIndex>(self.layout.legendre_orders() + 1)
            + Size::of::<f64>(Size::new(self.steps) * Scales::PER_STEP)
            + Size::of::<u32>(self.starts)
            + Size::of::<State>(self.starts)
            + self.precision_size::<f32>()
            + self.precision_size::<f64>()
    }

    /// What only filling needs: the FFT that gives an equiangular grid's weights, and its work.
    pub(super) fn planning_size(&self) -> Size {
        self.meridian_fft().map_or(Size::new(0), |MeridianFft { fft, .. }| {
            fft.table_size::<f64>() + Size::of::<Complex<f64>>(fft.work_len())
        })
    }

    /// The tables that each precision has a copy of.
    pub(super) fn precision_size<T: Real>(&self) -> Size {
        Size::of::<u32>(self.bands::<T>())
            + Size::of::<T>(self.bands::<T>() * band_len::<T>())
            + Size::of::<Complex<T>>(self.layout.shifted_orders())
            + self.fft.table_size::<T>()
            + self.bluestein_ffts().size::<T>()
            + self.resampling_size::<T>()
    }

    pub(super) fn resampling_size<T: Real>(&self) -> Size {
        self.resampling().map_or(Size::new(0), |meridians| meridians.size::<T>())
    }
}
