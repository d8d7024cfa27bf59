//! The sphere transform on a microcontroller: real scalars on a Gauss grid, in the data's precision.
//!
//! It takes one field at a time, and a strip of its ring pairs at a time: all their orders by the
//! recurrence of differences, then an FFT for each pair. There is no polar cut, whose special
//! functions would take 9 KiB of flash, and no table for each order. So tables and scratch grow only
//! as lmax. A computer makes the same tables for an image, and the plan then borrows them.

use core::f64::consts::TAU;
use core::ops::Range;

use pulp::{Scalar, Simd};

use super::super::geometry::Weights;
use super::super::layout::Layout;
use super::super::options::ShtOptions;
use super::super::resources::Resources;
use super::super::stages::fourier::pair::{pack_order, unpack_order};
use super::super::tables::Parameters;
use super::driver::Driver;
use crate::kernels::fft::{LaneFft, LaneRecipe};
use crate::kernels::gauss::GaussNode;
use crate::kernels::scalar::all_finite;
use crate::kernels::simd::Pack;
use crate::structure::image::require_valid;
use crate::support::arena::{Arena, ReadTables, Reader};
use crate::support::error::require_len;
use crate::support::size::Size;
use crate::support::target::Processor;
use crate::support::workspace::{Carve, measure};
use crate::transforms::legendre::cut::check_tolerance;
use crate::transforms::legendre::differences::{Angles, Differences, WIDTH};
use crate::transforms::legendre::rings::Rings;
use crate::transforms::legendre::sums::{Parts, RingSink, RingSource};
use crate::{Complex, Error, Real, Result, SimdLevel};

#[derive(Clone, Copy)]
pub(crate) struct MicrocontrollerDriver {
    layout: Layout,
    fft: LaneRecipe,
}

/// The tables in precision `T`.
struct StripTables<'a, T> {
    angles: Angles<'a, T>,
    /// For each pair of rings, the area that one point stands for.
    areas: &'a [T],
    /// For each order, e^{imφ0}; empty if φ0 is zero.
    phases: &'a [Complex<T>],
    fft: LaneFft<'a, T>,
}

struct StripWorkspace<'a, T> {
    /// The spectra of one strip: `[order][pair]`, each `[even, odd][re, im]`.
    spectra: &'a mut [[T; 4]],
    /// The FFT of one pair: `[element][re, im]`.
    work: &'a mut [T],
}

impl<'a, T: Real> StripWorkspace<'a, T> {
    /// For an FFT with `work_len` elements of work.
    fn carve(scratch: &mut impl Carve<'a>, layout: &Layout, work_len: usize) -> Self {
        let spectra = scratch.array((layout.mmax + 1) * strip_len(layout));
        Self { spectra, work: scratch.array(2 * work_len) }
    }
}

/// The most pairs of rings in a strip.
fn strip_len(layout: &Layout) -> usize {
    WIDTH.min(Rings::pairs(layout.nlat))
}

impl MicrocontrollerDriver {
    /// The aligned scratch of any transform.
    pub fn strip_scratch_size(&self) -> Size {
        measure(|tally| StripWorkspace::<f64>::carve(tally, &self.layout, self.fft.work_len()))
    }

    /// Refuses `tables` from an image unless they have the right length and are sound.
    pub fn validate(&self, tables: &[u8]) -> Result<()> {
        require_valid(tables.len() == self.table_size().get()?, "the length of the tables")?;
        let mut angles = Reader::new(tables);
        let sound = all_finite(angles.take::<f32>(3 * self.pairs()))
            && all_finite(angles.take::<f64>(3 * self.pairs()))
            && self.read::<f32>(tables)?.is_sound()
            && self.read::<f64>(tables)?.is_sound();
        require_valid(sound, "the tables")
    }

    fn pairs(&self) -> usize {
        Rings::pairs(self.layout.nlat)
    }

    /// The bytes of all tables of precision `T`, but for the angles.
    fn precision_size<T: Real>(&self) -> Size {
        Size::of::<T>(self.pairs())
            + Size::of::<Complex<T>>(self.layout.shifted_orders())
            + self.fft.table_size::<T>()
    }

    /// Writes those tables, given each pair's Gauss weight.
    fn fill_precision<T: Real>(&self, weights: &[f64], arena: &mut Arena) {
        for (area, weight) in arena.take(weights.len()).iter_mut().zip(weights) {
            *area = T::from_f64(TAU / self.layout.nlon as f64 * weight);
        }
        self.layout
            .fill_phases::<T>(Processor::MICROCONTROLLER, arena.take(self.layout.shifted_orders()));
        self.fft.fill::<T>(arena);
    }

    /// Checks the `scratch` of a call, carves it, and finds the tables.
    fn prepare<'a, T: Real>(
        &self,
        resources: &'a Resources,
        scratch: &'a mut [u8],
    ) -> Result<(StripTables<'a, T>, StripWorkspace<'a, T>)> {
        let needed = self.strip_scratch_size().unaligned().get()?;
        require_len("scratch", needed, scratch.len())?;
        let tables = self.read(resources.tables.bytes())?;
        let mut arena = Arena::new(scratch);
        Ok((tables, StripWorkspace::carve(&mut arena, &self.layout, self.fft.work_len())))
    }

    /// Finds the tables of precision `T` among all `tables`.
    #[inline(always)]
    fn read<'a, T: Real>(&self, tables: &'a [u8]) -> Result<StripTables<'a, T>> {
        let mut reader = Reader::new(tables);
        let angles = Angles::read(0..self.pairs(), &mut reader);
        if size_of::<T>() == size_of::<f64>() {
            reader.take::<u8>(self.precision_size::<f32>().get()?);
        }
        let (areas, phases, fft) = self.read_precision(&mut reader);
        Ok(StripTables { angles, areas, phases, fft })
    }

    /// Takes what [`Self::fill_precision`] wrote: the areas, the phases and the FFT.
    #[inline(always)]
    fn read_precision<'a, T: Real>(
        &self,
        reader: &mut impl ReadTables<'a>,
    ) -> (&'a [T], &'a [Complex<T>], LaneFft<'a, T>) {
        let areas = reader.take(self.pairs());
        let phases = reader.take(self.layout.shifted_orders());
        (areas, phases, self.fft.view(reader))
    }

    /// Takes every table once, in order.
    pub fn take_tables<'a>(&self, reader: &mut impl ReadTables<'a>) {
        Angles::<f64>::read(0..self.pairs(), reader);
        self.read_precision::<f32>(reader);
        self.read_precision::<f64>(reader);
    }

    /// The pairs of rings in each strip.
    fn strips(&self) -> impl Iterator<Item = Range<usize>> {
        (0..self.pairs()).step_by(WIDTH).map(|first| first..self.pairs().min(first + WIDTH))
    }
}

impl<T: Real> StripTables<'_, T> {
    /// Whether those beside the angles are finite, and hold no index that is out of bounds.
    fn is_sound(&self) -> bool {
        all_finite(self.areas) && all_finite(self.phases) && self.fft.is_sound()
    }

    /// What a `pair`'s values are multiplied by, times `factor`.
    fn weight(&self, weights: Weights, pair: usize, factor: T) -> T {
        if weights == Weights::Unit { factor } else { factor * self.areas[pair] }
    }
}

impl Driver for MicrocontrollerDriver {
    fn from_options(options: &ShtOptions) -> Result<Self> {
        if !options.is_full_gauss_grid() {
            return Err(Error::Unsupported("on a microcontroller, any grid but Gauss's"));
        }
        if options.mres > 1 {
            return Err(Error::Unsupported("on a microcontroller, mres"));
        }
        let layout = Layout::of_full_gauss_grid(options)?;
        check_tolerance(layout.lmax, options.tolerance)?;
        Ok(Self {
            layout,
            fft: LaneRecipe::for_processor(Processor::MICROCONTROLLER, layout.nlon)?,
        })
    }

    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn parameters(&self) -> Option<&Parameters> {
        None
    }

    fn table_size(&self) -> Size {
        Angles::table_size(self.pairs())
            + self.precision_size::<f32>()
            + self.precision_size::<f64>()
    }

    fn fill_tables(&self, _: &ShtOptions, bytes: &mut [u8]) {
        let mut arena = Arena::new(bytes);
        let nodes = Rings::gauss_nodes(self.layout.nlat, 0..self.pairs(), GaussNode::by_recurrence);
        let weights = Angles::fill(self.pairs(), nodes, &mut arena);
        self.fill_precision::<f32>(weights, &mut arena);
        self.fill_precision::<f64>(weights, &mut arena);
    }

    fn scratch_size(&self, _: &Resources, _: SimdLevel, _: usize) -> Size {
        self.strip_scratch_size()
    }

    fn synthesis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        coeffs: &[T],
        grids: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (tables, StripWorkspace { spectra, work }) = self.prepare::<T>(resources, scratch)?;
        let layout = &self.layout;
        let Layout { lmax, mmax, nlon, .. } = *layout;
        for field in 0..fields {
            let coeffs = &coeffs.as_chunks::<2>().0[field * layout.coefficient_count..];
            let grid = &mut grids[field * layout.grid_len..];
            for strip in self.strips() {
                for (m, halves) in spectra.chunks_exact_mut(strip_len(layout)).enumerate() {
                    let sums = Differences { lmax, m, angles: tables.angles, rings: strip.clone() };
                    let sink = &mut StripOrder { first: strip.start, halves };
                    sums.synthesis(0, &coeffs[layout.order(m)], sink);
                }
                for pair in strip.clone() {
                    let weight = tables.weight(weights, pair, T::one());
                    for (m, halves) in spectra.chunks_exact(strip_len(layout)).enumerate() {
                        let halves =
                            halves[pair - strip.start].map(|x| Pack::splat(Scalar, weight * x));
                        pack_order(halves, m, tables.phases.get(m), nlon, work);
                    }
                    work[2 * (mmax + 1)..2 * (nlon - mmax)].fill(T::zero());
                    tables.fft.forward(SimdLevel::Scalar, work);
                    for side in 0..2 {
                        let row = &mut grid[layout.row(pair, side == 1)];
                        for (value, &position) in row.iter_mut().zip(tables.fft.positions()) {
                            *value = work[2 * position as usize + side];
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn analysis<T: Real>(
        &self,
        resources: &Resources,
        weights: Weights,
        fields: usize,
        grids: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (tables, StripWorkspace { spectra, work }) = self.prepare::<T>(resources, scratch)?;
        let layout = &self.layout;
        coeffs[..2 * fields * layout.coefficient_count].fill(T::zero());
        for field in 0..fields {
            let coeffs = &mut coeffs.as_chunks_mut::<2>().0[field * layout.coefficient_count..];
            let grid = &grids[field * layout.grid_len..];
            for strip in self.strips() {
                for pair in strip.clone() {
                    let rows = [false, true].map(|southern| &grid[layout.row(pair, southern)]);
                    for (i, value) in work[..2 * layout.nlon].iter_mut().enumerate() {
                        *value = rows[i % 2].get(i / 2).copied().unwrap_or_default();
                    }
                    tables.fft.forward(SimdLevel::Scalar, work);
                    let weight = tables.weight(weights, pair, T::from_f64(0.5));
                    for (m, halves) in spectra.chunks_exact_mut(strip_len(layout)).enumerate() {
                        let phase = tables.phases.get(m);
                        let doubled = unpack_order(Scalar, work, tables.fft.positions(), m, phase);
                        halves[pair - strip.start] = doubled.map(|part| weight * part.sum());
                    }
                }
                for (m, halves) in spectra.chunks_exact_mut(strip_len(layout)).enumerate() {
                    let (lmax, angles) = (layout.lmax, tables.angles);
                    let sums = Differences { lmax, m, angles, rings: strip.clone() };
                    let source = &StripOrder { first: strip.start, halves };
                    sums.analysis(0, source, &mut coeffs[layout.order(m)]);
                }
            }
        }
        Ok(())
    }
}

/// One order's even and odd halves on the pairs from number `first` on. The recurrence of
/// differences stores and loads a single pair at a time.
struct StripOrder<'a, T> {
    first: usize,
    halves: &'a mut [[T; 4]],
}

impl<T: Real> RingSink<2> for StripOrder<'_, T> {
    #[inline(always)]
    fn store<R: Real, S: Simd>(&mut self, _: usize, ring: usize, parts: Parts<R, S, 2>) {
        for (value, part) in self.halves[ring - self.first].iter_mut().zip(parts.as_flattened()) {
            *value = part.sum().convert();
        }
    }
}

impl<T: Real> RingSource<2> for StripOrder<'_, T> {
    #[inline(always)]
    fn load<R: Real, S: Simd>(&self, simd: S, _: usize, ring: usize) -> Parts<R, S, 2> {
        let [a, b, c, d] = self.halves[ring - self.first].map(|x| Pack::splat(simd, x.convert()));
        [[a, b], [c, d]]
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::vec;
    use std::vec::Vec;

    use super::super::super::stages::testing::{random, scratch};
    use super::*;
    use crate::support::memory::Memory;
    use crate::support::workers::Workers;

    /// The synthesis and the analysis of two seeded fields by the driver `D`, one after the other.
    fn results<D: Driver>(options: &ShtOptions, weights: Weights) -> Vec<f64> {
        let driver = D::from_options(options).unwrap();
        let fill = |bytes: &mut [u8]| driver.fill_tables(options, bytes);
        let resources = &Resources {
            tables: Memory::fill_new(driver.table_size(), fill).unwrap(),
            image: None,
            storage: None,
            simd: SimdLevel::Scalar,
            workers: Workers::caller_only(1).unwrap(),
        };
        let mut scratch = scratch(driver.scratch_size(resources, SimdLevel::Scalar, 2).unaligned());
        let coeffs = random(1, 4 * driver.layout().coefficient_count);
        let grids = random(2, 2 * driver.layout().grid_len);
        let mut found = vec![f64::NAN; grids.len() + coeffs.len()];
        let (new_grids, new_coeffs) = found.split_at_mut(grids.len());
        driver.synthesis(resources, weights, 2, &coeffs, new_grids, scratch.as_mut()).unwrap();
        driver.analysis(resources, weights, 2, &grids, new_coeffs, scratch.as_mut()).unwrap();
        found
    }

    #[test]
    fn it_gives_the_results_of_the_pipeline() {
        let awkward = ShtOptions {
            mmax: Some(5),
            nlat: Some(71),
            nlon: Some(11),
            phi0: 0.7,
            ..ShtOptions::new(40)
        };
        for options in [ShtOptions::new(0), ShtOptions::new(33), awkward] {
            for weights in [Weights::Unit, Weights::Area] {
                let found = results::<MicrocontrollerDriver>(&options, weights);
                let expected = results::<Parameters>(&options, weights);
                let error: f64 = found.iter().zip(&expected).map(|(a, b)| (a - b).powi(2)).sum();
                let norm: f64 = expected.iter().map(|b| b * b).sum();
                assert!(error.sqrt() < 1e-13 * norm.sqrt(), "{options:?}");
            }
        }
    }
}
