//! A sphere plan's tables: their sizes, and finding them again.

mod fill;

use core::ops::{Add, Range};

use num_complex::Complex;

use super::ShtOptions;
use super::chirp::Ladder;
#[cfg(feature = "std")]
use super::deal::Deal;
use super::geometry::{Circle, Geometry, Row, Rule};
use super::layout::Layout;
use super::meridian_stage::Meridians;
use super::spectra::{Bands, band_cells, band_len, cell_len};
use crate::kernels::fft::{LaneFft, LaneRecipe};
use crate::support::arena::Reader;
use crate::support::size::{Size, overflow};
use crate::support::target::{LINE, MICROCONTROLLER};
use crate::transforms::legendre::cut::Cut;
use crate::transforms::legendre::differences::{self, Angles};
use crate::transforms::legendre::polar_cap::cap_rings;
use crate::transforms::legendre::recurrence::Order;
use crate::transforms::legendre::recurrence::scales::Scales;
use crate::transforms::legendre::recurrence::start::{Starts, State};
use crate::transforms::legendre::rings::{GROUP, Rings};
use crate::{Real, Result};

/// All that decides the tables. It is quick to make, so sizes are known before any work is done.
#[derive(Clone, Copy)]
pub(crate) struct Recipe {
    pub layout: Layout,
    pub fft: LaneRecipe,
    pub tolerance: Option<f64>,
    pub cut: Cut,
    /// The orders that Ishioka's recurrence has tables for: all, or on a microcontroller none.
    tabulated: usize,
    /// Its steps over those orders.
    steps: usize,
    /// Pairs of an order and a group of rings that the cut leaves.
    starts: usize,
    /// The orders whose phase is shifted: none if φ0 is zero.
    phases: usize,
    /// Cells in one field's spectra, for f64; f32 needs no more.
    pub cells: usize,
}

/// The tables as a transform in precision `T` sees them.
pub(super) struct Tables<'a, T: Real> {
    pub layout: Layout,
    pub tolerance: Option<f64>,
    pub rows: &'a [Row],
    /// For [`Ladder::fft`], and for the meridian stage.
    pub ladder: &'a [u8],
    pub meridians: &'a [u8],
    pub rings: Rings<'a>,
    pub cap: Angles<'a, f64>,
    /// The same in `T`.
    pub own_cap: Angles<'a, T>,
    pub bands: Bands<'a>,
    /// What each point of a ring stands for, in whole bands.
    pub areas: &'a [T],
    pub fft: LaneFft<'a, T>,
    /// e^{imφ0}; empty if φ0 is zero.
    pub phases: &'a [Complex<T>],
    index: &'a [OrderIndex],
    scales: &'a [f64],
    starts: Starts<'a>,
}

/// Where an order's tables begin. One more entry marks the end of the last.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct OrderIndex {
    step: u32,
    start: u32,
}

impl Recipe {
    pub fn new(options: &ShtOptions) -> Result<Self> {
        let (layout, geometry) = Layout::new(options)?;
        let cut = Cut::new(layout.lmax, options.tolerance)?;
        let fft = LaneRecipe::new(layout.nlon)?;
        let tabulated = if MICROCONTROLLER { 0 } else { layout.legendre_orders() };
        let steps = (0..tabulated).map(|m| Scales::steps(layout.lmax, m)).sum();
        let phases = if layout.phi0 == 0.0 { 0 } else { layout.mmax + 1 };
        let tolerance = options.tolerance;
        let mut recipe =
            Self { layout, fft, tolerance, cut, tabulated, steps, phases, starts: 0, cells: 0 };
        if MICROCONTROLLER {
            recipe.cells = recipe.groups() * band_cells(layout.mmax + 1);
            return Ok(recipe);
        }
        let (mut starts, mut cells) = (Size::new(0), Size::new(0));
        for orders in recipe.group_orders(&geometry) {
            starts = starts + orders;
            cells = cells + band_cells(orders.min(layout.mmax + 1));
        }
        (recipe.starts, recipe.cells) = (starts.get()?, cells.get()?);
        // A spin or the meridian stage gives a band more orders.
        u32::try_from(recipe.groups() as u64 * (tabulated as u64 + 1)).map_err(|_| overflow())?;
        Ok(recipe)
    }

    /// The same with only the tables that one rank of the `deal` needs.
    #[cfg(feature = "std")]
    pub fn dealt(mut self, deal: Option<Deal>, geometry: &Geometry) -> Self {
        let (Some(dealt), Layout { lmax, mmax, .. }) = (deal, self.layout) else { return self };
        self.layout.deal = deal;
        self.layout.coefficient_count = dealt.coefficients_below(lmax, mmax + 1);
        let needed = |orders: Range<usize>| orders.filter(|&m| self.layout.needs(m));
        self.steps = needed(0..self.tabulated).map(|m| Scales::steps(lmax, m)).sum();
        // The groups' orders only fall.
        let (mut end, mut count) = (self.tabulated, needed(0..self.tabulated).count());
        let starts = self.group_orders(geometry).map(|orders| {
            (end, count) = (orders, count - needed(orders..end).count());
            count
        });
        Self { starts: starts.sum(), ..self }
    }

    pub fn groups(&self) -> usize {
        Rings::groups(self.layout.mirrored)
    }

    /// For each group, the tabulated orders that the cut leaves it.
    fn group_orders(&self, geometry: &Geometry) -> impl Iterator<Item = usize> {
        let (cut, lmax, highest) = (self.cut, self.layout.lmax, self.tabulated - 1);
        geometry
            .slots(lmax)
            .step_by(GROUP)
            .map(move |slot| cut.orders(lmax, highest, slot.distance))
    }

    /// The FFTs for rings shorter than the longest.
    pub(super) fn ladder(&self) -> Ladder {
        let Layout { nlon, mmax, is_uniform, .. } = self.layout;
        Ladder { longest: if MICROCONTROLLER || is_uniform { 0 } else { nlon + 2 * mmax } }
    }

    /// For an equiangular grid.
    fn circle(&self) -> Option<Meridians> {
        let circle = Circle::of(self.layout.grid, self.layout.nlat).filter(|_| !MICROCONTROLLER)?;
        Some(Meridians { circle, fft: LaneRecipe::new(circle.len).ok()? })
    }

    /// The same, if analysis interpolates along it.
    pub(super) fn meridians(&self) -> Option<Meridians> {
        if self.layout.rule == Rule::Meridians { self.circle() } else { None }
    }

    /// The slots, in whole bands of either precision.
    fn rows(&self) -> usize {
        if MICROCONTROLLER { 0 } else { self.bands::<f32>() * band_len::<f32>() }
    }

    fn bands<T>(&self) -> usize {
        (self.groups() * GROUP).div_ceil(band_len::<T>())
    }

    /// Of the tables that [`Self::fill`] and [`Self::read`] list in one order.
    pub fn size(&self) -> Size {
        let everywhere = differences::table_size(cap_rings(self.layout.mirrored))
            + Size::of::<u32>(self.groups())
            + self.precision_size::<f32>()
            + self.precision_size::<f64>();
        if MICROCONTROLLER {
            return everywhere;
        }
        everywhere
            + self.planning_size()
            + Size::of::<Row>(self.rows())
            + Rings::size(self.layout.mirrored)
            + Size::of::<OrderIndex>(self.tabulated + 1)
            + Size::of::<f64>(Size::new(self.steps) * Scales::PER_STEP)
            + Size::of::<u32>(self.starts)
            + Size::of::<State>(self.starts)
    }

    /// What only filling needs: the FFT that gives an equiangular grid's weights, and its work.
    fn planning_size(&self) -> Size {
        self.circle().map_or(Size::new(0), |Meridians { fft, .. }| {
            fft.table_size::<f64>() + Size::of::<Complex<f64>>(fft.work_len())
        })
    }

    fn precision_size<T: Real>(&self) -> Size {
        let everywhere = Size::of::<u32>(self.bands::<T>())
            + Size::of::<T>(self.bands::<T>() * band_len::<T>())
            + Size::of::<Complex<T>>(self.phases)
            + self.fft.table_size::<T>();
        if MICROCONTROLLER {
            return everywhere;
        }
        self.other_ffts_sizes::<T>().into_iter().fold(everywhere, Size::add)
    }

    /// The ladder's tables, and the meridian stage's.
    fn other_ffts_sizes<T: Real>(&self) -> [Size; 2] {
        [
            self.ladder().size::<T>(),
            self.meridians().map_or(Size::new(0), |meridians| meridians.size::<T>()),
        ]
    }

    /// At least a microcontroller's tables and scratch. Having no polar cut and another FFT, it
    /// may need more of either than a computer does.
    pub fn microcontroller_bounds(&self) -> [Size; 2] {
        let (Layout { nlat, mmax, .. }, groups) = (self.layout, self.groups());
        let (fft, work_len) = self.fft.microcontroller_bounds();
        let rings =
            differences::table_size(0..Rings::pairs(nlat)) + (groups + 1) * (GROUP + 1) * 12;
        let cells = Size::new(groups) * band_cells(mmax + 1) * cell_len::<f64>();
        [
            rings + fft + self.phases * 24 + 8 * LINE,
            Size::of::<f64>(cells) + Size::of::<Complex<f64>>(work_len),
        ]
    }

    pub(super) fn read<'a, T: Real>(&self, bytes: &'a [u8]) -> Tables<'a, T> {
        let layout = self.layout;
        let mut reader = Reader::new(bytes);
        hosted::<u8>(&mut reader, self.planning_size().get().unwrap_or_default());
        let rows = hosted(&mut reader, self.rows());
        let rings = Rings::read(layout.mirrored, &mut reader);
        let own_cap = Angles::read(cap_rings(layout.mirrored), &mut reader.clone());
        let cap = Angles::read(cap_rings(layout.mirrored), &mut reader);
        let group_orders = reader.take(self.groups());
        let index = hosted(&mut reader, self.tabulated + 1);
        let scales = hosted(&mut reader, self.steps * Scales::PER_STEP);
        let step = hosted(&mut reader, self.starts);
        let starts = Starts { step, state: hosted(&mut reader, self.starts) };
        if size_of::<T>() == size_of::<f64>() {
            reader.take::<u8>(self.precision_size::<f32>().get().unwrap_or_default());
        }
        let bands = Bands { group_orders, first_cell: reader.take(self.bands::<T>()) };
        let areas = reader.take(self.bands::<T>() * band_len::<T>());
        let phases = reader.take(self.phases);
        let fft = self.fft.view(&mut reader);
        let [ladder, meridians] = match MICROCONTROLLER {
            true => [&[][..]; 2],
            false => {
                self.other_ffts_sizes::<T>().map(|size| reader.take(size.get().unwrap_or_default()))
            }
        };
        Tables {
            rows,
            ladder,
            meridians,
            layout,
            tolerance: self.tolerance,
            rings,
            cap,
            own_cap,
            bands,
            areas,
            fft,
            phases,
            index,
            scales,
            starts,
        }
    }
}

/// Takes a table that a microcontroller lacks, and spends no flash on.
#[inline(always)]
fn hosted<'a, T: bytemuck::Pod>(reader: &mut Reader<'a>, count: usize) -> &'a [T] {
    if MICROCONTROLLER { &[] } else { reader.take(count) }
}

impl<'a, T: Real> Tables<'a, T> {
    #[inline(always)]
    pub fn order(&self, m: usize) -> Order<'a> {
        let groups = self.index[m].start as usize..self.index[m + 1].start as usize;
        let Starts { step, state } = self.starts;
        Order {
            rings: self.rings,
            scales: Scales::new(&self.scales[scale_range(self.index, m)]),
            starts: Starts { step: &step[groups.clone()], state: &state[groups] },
        }
    }
}

#[inline(always)]
fn scale_range(index: &[OrderIndex], m: usize) -> Range<usize> {
    index[m].step as usize * Scales::PER_STEP..index[m + 1].step as usize * Scales::PER_STEP
}
