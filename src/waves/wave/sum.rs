//! A wedge's share of a step: Σ_t α_t(x) Σ_ξ exp(2πi (x + d(x))·ξ) β_t(ξ) ĝ(ξ).
//!
//! The inner sums are nonuniform FFTs at the same points, so each term takes a lane of the vectors.
//! The α_t are smooth, and are interpolated from a coarse grid by the same kernel. The points are a
//! grid that resolves only the wedge's window of frequencies, so more wedges cost little more.

use core::f64::consts::TAU;
use std::vec::Vec;

use pulp::{Simd, WithSimd};

use super::C64;
use super::image::StoredWedge;
use crate::fft::{Fft, FftOptions};
use crate::kernels::fft::smooth_length;
use crate::kernels::scalar::convert;
use crate::kernels::semicircle::{MAX_WIDTH, SpreadingKernel};
use crate::kernels::simd::{Element, Pack};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::memory::AlignedBytes;
use crate::support::size::Size;
use crate::waves::fourier::{GridFft, GridWorkspace, Mode, extent};
use crate::{Complex, Real, Result, SimdLevel};

/// Where `x` lies on a periodic axis of so many `cells`: the first cell that the spreading `kernel`
/// covers, and the offset from its middle.
fn locate(kernel: SpreadingKernel, x: f64, cells: usize) -> (usize, f64) {
    let position = (x - x.floor()) * cells as f64 - kernel.radius();
    ((position.round() + cells as f64) as usize % cells, position - position.round())
}

/// One point x + d(x) at which the nonuniform FFT is evaluated.
#[derive(Clone, Copy)]
struct TargetSite<T> {
    /// The index in the fine grid of the first cell that the kernel covers.
    cell: u32,
    /// The offset from the kernel's middle along each axis, in cells.
    offsets: [T; 2],
    /// exp(2πi (x + d(x))·centre), over the wave at the window's lowest corner.
    carrier: Complex<T>,
}

/// The tables with which one wedge is applied, in the precision `T`. An *element* is one complex
/// SIMD vector, with a term in each lane.
pub(super) struct WedgeSum<T: Real> {
    level: SimdLevel,
    /// The spreading kernel of the nonuniform FFT.
    kernel: SpreadingKernel,
    /// The kernel's weights as polynomials in the offset, of shape `[power][tap]`.
    polynomials: [[T; MAX_WIDTH]; MAX_WIDTH],
    /// The cells along each axis of the fine grid, which is twice the box around the wedge.
    cells: [usize; 2],
    ffts: [Fft<'static, T>; 2],
    /// For each column of that box, its cell and its number of frequencies.
    columns: Vec<[u32; 2]>,
    /// For each frequency, its index in the spectrum and its cell in the column.
    places: Vec<[u32; 2]>,
    /// For each vector of terms: an element of the β_t for each frequency, and then one of the α_t
    /// for each coarse cell.
    tables: AlignedBytes,
    /// The number of SIMD vectors that hold the terms.
    chunks: usize,
    /// The cells along each axis of the coarse grid of the α_t.
    coarse: usize,
    /// For each axis, and each point of the window's grid along it: its first coarse cell, and the
    /// weights.
    taps: [Vec<(usize, [T; MAX_WIDTH])>; 2],
    /// One for each point of the window's grid, the first axis fastest.
    sites: Vec<TargetSite<T>>,
    /// The grid that resolves the frequencies to which the wedge is taken.
    window: GridFft,
    /// For each axis, and each frequency of the window along it: its part of an index in the
    /// spectrum.
    targets: [Vec<usize>; 2],
}

impl<T: Real> WedgeSum<T> {
    /// Lays out the tables of a `wedge`, which must have some frequencies. `grid` is the one on
    /// which steps are taken.
    pub fn new(
        wedge: &StoredWedge,
        grid: &GridFft,
        kernel: SpreadingKernel,
        level: SimdLevel,
    ) -> Result<Self> {
        let lanes = level.lanes::<T>();
        let width = kernel.width;
        let spectrum = kernel.spectrum();
        let bounds = [0, 1].map(|axis| {
            wedge.points.iter().fold([i32::MAX, i32::MIN], |[low, high], xi| {
                [low.min(xi[axis]), high.max(xi[axis])]
            })
        });
        let centre = bounds.map(|[low, high]| (low + high).div_euclid(2));
        let cells =
            bounds.map(|[low, high]| smooth_length((2 * (high - low + 1) as usize).max(MAX_WIDTH)));
        // A forward transform of the reversed frequencies is the backward one.
        let cell =
            |xi: Mode, axis: usize| (centre[axis] - xi[axis]).rem_euclid(cells[axis] as i32) as u32;
        let gains = |cells: usize| {
            heap::collect(
                (0..cells).map(|k| 1.0 / spectrum(TAU * k.min(cells - k) as f64 / cells as f64)),
            )
        };
        let fine_gains = [gains(cells[0])?, gains(cells[1])?];
        let mut columns = Vec::new();
        for column in wedge.points.chunk_by(|a, b| a[0] == b[0]) {
            heap::push(&mut columns, [cell(column[0], 0), column.len() as u32])?;
        }

        let highest = extent(wedge.modes.iter().copied()).into_iter().max().unwrap_or(0);
        let coarse = smooth_length((7 * highest / 2).max(MAX_WIDTH));
        let chunks = wedge.terms.div_ceil(lanes);
        let mut workspace = GridWorkspace::new([coarse; 2], level)?;
        let coarse_gains = gains(coarse)?;
        let elements = wedge.points.len() + coarse * coarse;
        let mut tables = AlignedBytes::zeroed(
            (Size::new(elements) * chunks * 2 * lanes * size_of::<T>()).get()?,
        )?;
        let reals: &mut [T] = bytemuck::cast_slice_mut(tables.as_mut());
        let mut put = |element: usize, term: usize, value: C64| {
            let at = (term / lanes * elements + element) * 2 * lanes + term % lanes;
            (reals[at], reals[at + lanes]) = (T::from_f64(value.re), T::from_f64(value.im));
        };
        for (index, (&xi, terms)) in
            wedge.points.iter().zip(wedge.beta.chunks_exact(wedge.terms)).enumerate()
        {
            let gain: f64 = (0..2).map(|axis| fine_gains[axis][cell(xi, axis) as usize]).product();
            terms.iter().enumerate().for_each(|(term, value)| put(index, term, value * gain));
        }
        for term in 0..wedge.terms {
            let gain = |mode: Mode| {
                mode.iter().map(|k| coarse_gains[k.unsigned_abs() as usize]).product::<f64>()
            };
            let series = wedge.modes.iter().zip(&wedge.alpha[term * wedge.modes.len()..]);
            let values =
                workspace.values(series.map(|(&mode, value)| (mode, value * gain(mode))))?;
            values
                .into_iter()
                .enumerate()
                .for_each(|(index, value)| put(wedge.points.len() + index, term, value));
        }

        let mut polynomials = [[T::zero(); MAX_WIDTH]; MAX_WIDTH];
        kernel.fill_polynomials(&mut polynomials[..width]);
        let lowest = wedge.window.map(|[low, _]| low);
        let sides = wedge.window.map(|[low, high]| smooth_length((high - low) as usize + 1));
        let taps = |side: usize| {
            heap::collect((0..side).map(|i| {
                let (first, offset) = locate(kernel, i as f64 / side as f64, coarse);
                let weight = |tap: usize| {
                    polynomials
                        .iter()
                        .rev()
                        .fold(T::zero(), |sum, row| sum * T::from_f64(offset) + row[tap])
                };
                (first, core::array::from_fn(weight))
            }))
        };
        let mut window = GridWorkspace::new(sides, level)?;
        let shifts =
            window.values(wedge.shift.0.iter().copied().zip(wedge.shift.1.iter().copied()))?;
        let sites = heap::collect(shifts.iter().enumerate().map(|(at, d)| {
            let x = [
                (at % sides[0]) as f64 / sides[0] as f64,
                (at / sides[0]) as f64 / sides[1] as f64,
            ];
            let y = [x[0] + d.re, x[1] + d.im];
            let [(i, s), (j, t)] = [0, 1].map(|axis| locate(kernel, y[axis], cells[axis]));
            let turns =
                |axis: usize| y[axis] * f64::from(centre[axis]) - x[axis] * f64::from(lowest[axis]);
            let carrier = convert(C64::cis(TAU * (turns(0) + turns(1))));
            TargetSite {
                cell: (i + (cells[0] + width) * j) as u32,
                offsets: [s, t].map(T::from_f64),
                carrier,
            }
        }))?;
        let fft = |len| Fft::new(&FftOptions { simd: Some(level), ..FftOptions::new(len) });
        let places =
            heap::collect(wedge.points.iter().map(|&xi| [grid.index(xi) as u32, cell(xi, 1)]))?;
        let ffts = [fft(cells[0])?, fft(cells[1])?];
        let target = |axis: usize, k: usize| {
            grid.index(core::array::from_fn(|a| if a == axis { lowest[a] + k as i32 } else { 0 }))
        };
        let targets = |axis: usize| heap::collect((0..sides[axis]).map(|k| target(axis, k)));
        let taps = [taps(sides[0])?, taps(sides[1])?];
        let targets = [targets(0)?, targets(1)?];
        let window = window.fft;
        Ok(Self {
            level,
            kernel,
            polynomials,
            cells,
            ffts,
            columns,
            places,
            tables,
            chunks,
            coarse,
            taps,
            sites,
            window,
            targets,
        })
    }

    pub fn bytes(&self) -> usize {
        self.tables.as_ref().len() + size_of_val(&self.sites[..]) + size_of_val(&self.places[..])
    }

    /// The number of elements in the fine grid with its periodic rim, and in the longest line.
    fn elements(&self) -> [usize; 2] {
        let [g0, g1] = self.cells.map(|cells| cells + self.kernel.width);
        [g0 * g1, g0.max(g1).max(self.coarse + self.kernel.width)]
    }

    pub fn scratch_size(&self) -> Size {
        let [grid, line] = self
            .elements()
            .map(|count| Size::of::<T>(Size::new(count) * (2 * self.level.lanes::<T>())));
        (grid + line + Size::of::<C64>(self.sites.len()) + self.window.scratch_bytes).unaligned()
    }

    /// Adds the step of the wedge's part of the `spectrum` to the spectrum `result`.
    pub fn add(&self, spectrum: &[C64], result: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let element = 2 * self.level.lanes::<T>();
        let [grid, line] = self.elements().map(|count| arena.take::<T>(count * element));
        let field = arena.take::<C64>(self.sites.len());
        let reals = bytemuck::cast_slice::<u8, T>(self.tables.as_ref());
        field.fill(C64::ZERO);
        for tables in reals.chunks_exact(reals.len() / self.chunks) {
            let (beta, alpha) = tables.split_at(self.places.len() * element);
            self.level.run(FillFineGrid { sum: self, beta, spectrum, grid, line });
            self.level.run(InterpolateFineGrid { sum: self, alpha, grid, line, field });
        }
        self.window.analyse(field, arena.rest())?;
        for (row, start) in field.chunks_exact(self.targets[0].len()).zip(&self.targets[1]) {
            row.iter()
                .zip(&self.targets[0])
                .for_each(|(value, column)| result[start + column] += value);
        }
        Ok(())
    }
}

/// An element as it is stored: a vector of real parts, then one of imaginary parts.
type StoredElement<T, S> = [<T as crate::kernels::simd::Vectorised>::Vector<S>; 2];

/// The SIMD kernel that fills the fine `grid` with the FFT of the β_t times the `spectrum`.
struct FillFineGrid<'a, T: Real> {
    sum: &'a WedgeSum<T>,
    beta: &'a [T],
    spectrum: &'a [C64],
    grid: &'a mut [T],
    line: &'a mut [T],
}

impl<T: Real> WithSimd for FillFineGrid<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { sum, spectrum, line, .. } = self;
        let grid: &mut [StoredElement<T, S>] = bytemuck::cast_slice_mut(self.grid);
        let beta: &[StoredElement<T, S>] = bytemuck::cast_slice(self.beta);
        let [g0, g1] = sum.cells;
        let width = sum.kernel.width;
        let zero = [Pack::<T, S>::zero(simd).raw; 2];
        let [along, down] = sum.ffts.each_ref().map(Fft::engine);
        let stride = g0 + width;
        let mut frequencies = sum.places.iter().zip(beta);
        // Each row first holds the box's columns side by side.
        for (index, &[_, count]) in sum.columns.iter().enumerate() {
            let work: &mut [StoredElement<T, S>] = bytemuck::cast_slice_mut(line);
            work[..g1].fill(zero);
            for (&[from, to], &beta) in frequencies.by_ref().take(count as usize) {
                let term = Element::<T, S>::new(simd, beta).times(convert(spectrum[from as usize]));
                work[to as usize] = [term.re.raw, term.im.raw];
            }
            down.forward(sum.level, line);
            let work: &[StoredElement<T, S>] = bytemuck::cast_slice(line);
            for (row, &at) in grid.chunks_exact_mut(stride).zip(down.positions()) {
                row[index] = work[at as usize];
            }
        }
        for row in grid.chunks_exact_mut(stride).take(g1) {
            let work: &mut [StoredElement<T, S>] = bytemuck::cast_slice_mut(line);
            work[..g0].fill(zero);
            for (&[to, _], &value) in sum.columns.iter().zip(&*row) {
                work[to as usize] = value;
            }
            along.forward(sum.level, line);
            let work: &[StoredElement<T, S>] = bytemuck::cast_slice(line);
            for (value, &at) in row.iter_mut().zip(along.positions()) {
                *value = work[at as usize];
            }
            row.copy_within(..width, g0);
        }
        grid.copy_within(..width * stride, g1 * stride);
    }
}

/// The SIMD kernel that interpolates the fine `grid` at the sites, multiplies by the α_t, and adds
/// the terms to the `field`.
struct InterpolateFineGrid<'a, T: Real> {
    sum: &'a WedgeSum<T>,
    alpha: &'a [T],
    grid: &'a [T],
    line: &'a mut [T],
    field: &'a mut [C64],
}

impl<T: Real> WithSimd for InterpolateFineGrid<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        // The usual widths are worth unrolling.
        match self.sum.kernel.width {
            6 if size_of::<T>() == 4 => self.with_width(simd, 6),
            7 if size_of::<T>() == 4 => self.with_width(simd, 7),
            width => self.with_width(simd, width),
        }
    }
}

impl<T: Real> InterpolateFineGrid<'_, T> {
    #[inline(always)]
    fn with_width<S: Simd>(self, simd: S, width: usize) {
        let WedgeSum { coarse, cells, polynomials, taps: [taps, rising], sites, .. } = self.sum;
        let grid: &[StoredElement<T, S>] = bytemuck::cast_slice(self.grid);
        let alpha: &[StoredElement<T, S>] = bytemuck::cast_slice(self.alpha);
        let line: &mut [StoredElement<T, S>] = bytemuck::cast_slice_mut(self.line);
        let stride = cells[0] + width;
        let rows = sites.chunks_exact(taps.len()).zip(self.field.chunks_exact_mut(taps.len()));
        for ((sites, field), (top, down)) in rows.zip(rising) {
            let mut starts = [0; MAX_WIDTH];
            for (tap, start) in starts[..width].iter_mut().enumerate() {
                *start = (top + tap) % coarse * coarse;
            }
            for (column, value) in line[..*coarse].iter_mut().enumerate() {
                let mut total = Element::<T, S>::zero(simd);
                for (start, &weight) in starts[..width].iter().zip(down) {
                    total = total.plus_scaled(Element::new(simd, alpha[start + column]), weight);
                }
                *value = [total.re.raw, total.im.raw];
            }
            line.copy_within(..width, *coarse);

            for ((site, value), (left, along)) in sites.iter().zip(field).zip(taps) {
                let across = weights(simd, &polynomials[..width], site.offsets[0]);
                let upward = weights(simd, &polynomials[..width], site.offsets[1]);
                let mut total = Element::<T, S>::zero(simd);
                for (row, &weight) in upward[..width].iter().enumerate() {
                    let cells = &grid[site.cell as usize + row * stride..][..width];
                    total = total.plus_scaled(weighted(simd, cells, &across), weight);
                }
                let terms = total.turned(weighted(simd, &line[*left..][..width], along));
                *value +=
                    convert::<_, C64>(Complex::new(terms.re.sum(), terms.im.sum()) * site.carrier);
            }
        }
    }
}

/// The spreading kernel's weight for each tap, at this `offset`.
#[inline(always)]
fn weights<T: Real, S: Simd>(simd: S, polynomials: &[[T; MAX_WIDTH]], offset: T) -> [T; MAX_WIDTH] {
    let mut weights = [T::zero(); MAX_WIDTH];
    let offset = Pack::splat(simd, offset);
    for first in (0..polynomials.len()).step_by(Pack::<T, S>::LANES) {
        let mut sum = Pack::zero(simd);
        for row in polynomials.iter().rev() {
            sum = sum.mul_add(offset, Pack::load(simd, &row[first..]));
        }
        sum.store(&mut weights[first..]);
    }
    weights
}

/// The sum of the `cells` times their `weights`.
#[inline(always)]
fn weighted<T: Real, S: Simd>(
    simd: S,
    cells: &[StoredElement<T, S>],
    weights: &[T; MAX_WIDTH],
) -> Element<T, S> {
    let mut total = Element::zero(simd);
    for (&cell, &weight) in cells.iter().zip(weights) {
        total = total.plus_scaled(Element::new(simd, cell), weight);
    }
    total
}
