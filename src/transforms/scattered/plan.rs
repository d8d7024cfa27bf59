//! The plan for scattered points, and its two transforms.

use core::fmt;

use super::ScatteredOptions;
use super::interpolation::{GridTransfer, StencilConvolution};
use super::meridians::MeridianResampling;
use super::sorting::{ScatteredPoints, Stencil, TileSorter};
use super::tables::{ScatteredDesign, ScatteredTables};
use super::workspace::GridWorkspace;
use crate::sphere::Sht;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// The values of the coarse grid for each point of a batch. A [`Stencil`] is no larger than so many
/// `f64`, so the sorted batch fits in the scratch that the coarse grid has just left.
const GRID_VALUES_PER_POINT: usize = 4;
/// The least length of a batch, so that a small grid does not sort a few points at a time. It is
/// empirical.
const MIN_BATCH_LEN: usize = 1 << 12;
/// The greatest length of a batch, which keeps the sorter's counts within `u32`.
const MAX_BATCH_LEN: usize = 1 << 30;

/// A plan that evaluates real fields at any points on the sphere, for f32 and f64 data alike.
///
/// It uses a non-uniform FFT, so a field costs about two sphere transforms, and then a constant
/// time for each point. Each call takes its own points. For a few points, or for gradients and
/// other radii, see [`evaluate_spherical`](crate::sphere::evaluate_spherical).
///
/// A call runs on one thread. Threads may share a plan, each with its own scratch.
pub struct Scattered<'a> {
    design: ScatteredDesign,
    /// The bytes that [`ScatteredDesign::fill`] wrote.
    tables: Memory<'a>,
    /// The sphere transform on the coarse grid.
    sht: Sht<'a>,
}

impl<'a> Scattered<'a> {
    /// The bytes of memory that [`Scattered::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an option is outside its documented range, or this is a microcontroller.
    pub fn plan_bytes(options: &ScatteredOptions) -> Result<usize> {
        let (design, sht) = ScatteredDesign::new(options)?;
        (design.table_size().unaligned() + Sht::plan_bytes(&sht)?).get()
    }

    /// Makes a plan in the caller's `memory`, without allocating.
    ///
    /// `memory` holds at least [`Scattered::plan_bytes`] bytes, at any alignment.
    ///
    /// # Errors
    /// As [`Scattered::plan_bytes`], or if `memory` is too short.
    pub fn new_in(options: &ScatteredOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let (design, sht) = ScatteredDesign::new(options)?;
        let (table_memory, rest) = memory.split_at_mut(design.table_size().unaligned().get()?);
        let sht = Sht::new_in(&sht, rest)?;
        let tables =
            Memory::fill_in(table_memory, design.table_size(), |bytes| design.fill(bytes))?;
        Ok(Self { design, tables, sht })
    }

    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`Scattered::plan_bytes`], or if memory runs out.
    #[cfg(feature = "std")]
    pub fn new(options: &ScatteredOptions) -> Result<Self> {
        let (design, sht) = ScatteredDesign::new(options)?;
        let sht = Sht::new(&sht)?;
        let tables = Memory::fill_new(design.table_size(), |bytes| design.fill(bytes))?;
        Ok(Self { design, tables, sht })
    }

    /// The number of complex coefficients in one field.
    pub fn coefficient_count(&self) -> usize {
        self.design.truncation.count
    }

    /// The bytes of scratch that either transform needs, in either precision, for any number of
    /// fields and points.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let fine = self.design.fine;
        let workspace = GridWorkspace::<f64>::size(&self.design, &self.sht)?;
        let sorting = TileSorter::scratch_size(fine, self.batch_len());
        (Size::of::<f64>(fine.size()) + workspace.max(sorting)).unaligned().get()
    }

    /// Evaluates real fields at points, from their coefficients.
    ///
    /// - `fields`: the number of fields, which lie one after another in `coeffs` and in `values`.
    /// - `coeffs`: [`Scattered::coefficient_count`] coefficients for each field, by order and then
    ///   by degree. Imaginary parts at m = 0 are ignored.
    /// - `colatitudes`: each point's colatitude in radians, from 0 to π. Its length is the number
    ///   of points, which serve all fields.
    /// - `longitudes`: each point's longitude in radians, which may be any finite number.
    /// - `values`: receives, for each field, a value at each point in the order given.
    /// - `scratch`: at least [`Scattered::scratch_bytes`] bytes, at any alignment and with any
    ///   contents.
    ///
    /// # Errors
    /// If a buffer is too short, or a point is out of range.
    #[inline(never)]
    pub fn synthesis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[Complex<T>],
        colatitudes: &[f64],
        longitudes: &[f64],
        values: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let points = ScatteredPoints::new(colatitudes, longitudes)?;
        let used =
            self.check_buffers(fields, points, [coeffs.len(), values.len(), scratch.len()])?;
        if points.len() == 0 {
            return Ok(());
        }
        let tables = self.design.read::<T>(self.tables.bytes());
        let (grid, scratch) = self.split_fine_grid(scratch)?;
        let fields = coeffs[..used].chunks(self.coefficient_count());
        for (coeffs, values) in fields.zip(values.chunks_mut(points.len())) {
            self.coefficients_to_grid(&tables, coeffs, grid, self.workspace(scratch))?;
            let len = self.batch_len();
            let mut sorter = TileSorter::new(self.design.fine, tables.kernel, len, scratch);
            for (points, values) in points.batches(len).zip(values.chunks_mut(len)) {
                let stencils = sorter.sort(points);
                self.convolve(&tables, stencils, GridTransfer::Interpolate { grid, values });
            }
        }
        Ok(())
    }

    /// Computes the sums a_lm = Σ f conj(Y_lm) over the points, for each field f.
    ///
    /// This is the adjoint of [`Scattered::synthesis`] to rounding, whatever the tolerance, in the
    /// inner product of [`Sht::adjoint_synthesis`]. It is not its inverse.
    ///
    /// - `fields`: the number of fields, which lie one after another in `values` and in `coeffs`.
    /// - `values`: for each field, a value at each point.
    /// - `colatitudes`, `longitudes`: the points, as for [`Scattered::synthesis`].
    /// - `coeffs`: receives [`Scattered::coefficient_count`] coefficients for each field, by order
    ///   and then by degree.
    /// - `scratch`: at least [`Scattered::scratch_bytes`] bytes, at any alignment and with any
    ///   contents.
    ///
    /// # Errors
    /// If a buffer is too short, or a point is out of range.
    #[inline(never)]
    pub fn adjoint_synthesis<T: Real>(
        &self,
        fields: usize,
        values: &[T],
        colatitudes: &[f64],
        longitudes: &[f64],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let points = ScatteredPoints::new(colatitudes, longitudes)?;
        let used =
            self.check_buffers(fields, points, [coeffs.len(), values.len(), scratch.len()])?;
        let tables = self.design.read::<T>(self.tables.bytes());
        let (grid, scratch) = self.split_fine_grid(scratch)?;
        for (field, coeffs) in coeffs[..used].chunks_mut(self.coefficient_count()).enumerate() {
            grid.fill(T::zero());
            let values = &values[field * points.len()..];
            let len = self.batch_len();
            let mut sorter = TileSorter::new(self.design.fine, tables.kernel, len, scratch);
            for (points, values) in points.batches(len).zip(values.chunks(len)) {
                let stencils = sorter.sort(points);
                self.convolve(&tables, stencils, GridTransfer::Spread { values, grid });
            }
            self.grid_to_coefficients(&tables, grid, coeffs, self.workspace(scratch))?;
        }
        Ok(())
    }

    /// From one field's `coeffs` to the fine `grid`, ghost cells included. The result is divided by
    /// the kernel's spectrum along both axes, so that convolving it with the kernel gives the
    /// field.
    fn coefficients_to_grid<T: Real>(
        &self,
        tables: &ScatteredTables<T>,
        coeffs: &[Complex<T>],
        grid: &mut [T],
        workspace: GridWorkspace<T>,
    ) -> Result<()> {
        workspace.coeffs.copy_from_slice(coeffs);
        self.deconvolve_orders(tables, workspace.coeffs);
        self.sht.synthesis(1, workspace.coeffs, workspace.coarse_values, workspace.sht_scratch)?;
        let level = self.sht.simd();
        level.run(MeridianResampling {
            from: tables.coarse,
            to: tables.fine,
            factors: tables.circle_factors,
            conjugated: false,
            source: workspace.coarse_values,
            target: grid,
            work: [workspace.coarse_fft_work, workspace.fine_fft_work],
            level,
        });
        for row in grid.chunks_exact_mut(self.design.fine.stride) {
            let (ring, ghosts) = row.split_at_mut(self.design.fine.columns);
            ghosts.copy_from_slice(&ring[..ghosts.len()]);
        }
        Ok(())
    }

    /// The transpose of [`Self::coefficients_to_grid`]: from the fine `grid`, which it overwrites,
    /// to one field's `coeffs`.
    fn grid_to_coefficients<T: Real>(
        &self,
        tables: &ScatteredTables<T>,
        grid: &mut [T],
        coeffs: &mut [Complex<T>],
        workspace: GridWorkspace<T>,
    ) -> Result<()> {
        for row in grid.chunks_exact_mut(self.design.fine.stride) {
            let (ring, ghosts) = row.split_at_mut(self.design.fine.columns);
            ring.iter_mut().zip(ghosts).for_each(|(cell, ghost)| *cell += *ghost);
        }
        let level = self.sht.simd();
        level.run(MeridianResampling {
            from: tables.fine,
            to: tables.coarse,
            factors: tables.circle_factors,
            conjugated: true,
            source: grid,
            target: workspace.coarse_values,
            work: [workspace.fine_fft_work, workspace.coarse_fft_work],
            level,
        });
        self.sht.adjoint_synthesis(1, workspace.coarse_values, coeffs, workspace.sht_scratch)?;
        self.deconvolve_orders(tables, coeffs);
        Ok(())
    }

    /// Divides one field by the kernel's spectrum along the rings. The order m is the wavenumber
    /// along a ring, so on the coefficients this needs no FFT.
    fn deconvolve_orders<T: Real>(&self, tables: &ScatteredTables<T>, coeffs: &mut [Complex<T>]) {
        for (m, &factor) in tables.order_factors.iter().enumerate() {
            coeffs[self.design.truncation.order(m)].iter_mut().for_each(|a| *a *= factor);
        }
    }

    /// Interpolates or spreads one sorted batch of points.
    fn convolve<T: Real>(
        &self,
        tables: &ScatteredTables<T>,
        stencils: &[Stencil],
        transfer: GridTransfer<T>,
    ) {
        let polynomials = tables.polynomials;
        let stride = self.design.fine.stride;
        self.sht.simd().run(StencilConvolution { polynomials, stride, stencils, transfer });
    }

    /// The number of points that are sorted together.
    fn batch_len(&self) -> usize {
        (self.sht.grid_len() / GRID_VALUES_PER_POINT).clamp(MIN_BATCH_LEN, MAX_BATCH_LEN)
    }

    /// Checks the `given` lengths of `coeffs`, `values` and `scratch`, in that order in the array.
    /// Returns the number of coefficients in all `fields`.
    fn check_buffers(
        &self,
        fields: usize,
        points: ScatteredPoints,
        given: [usize; 3],
    ) -> Result<usize> {
        let [coeffs, values, scratch] = given;
        require_len(
            "values",
            (Size::new(points.len()) * fields).get_for(&[("fields", &fields)])?,
            values,
        )?;
        require_len("scratch", self.scratch_bytes()?, scratch)?;
        self.design.truncation.require("coeffs", fields, coeffs)
    }

    /// Splits `scratch` into the fine grid and an aligned rest, which a [`GridWorkspace`] and a
    /// [`TileSorter`] use in turn.
    fn split_fine_grid<'s, T: Real>(
        &self,
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [T], &'s mut [u8])> {
        let mut arena = Arena::new(scratch);
        Ok((arena.take(self.design.fine.size().get()?), arena.rest()))
    }

    fn workspace<'s, T: Real>(&self, scratch: &'s mut [u8]) -> GridWorkspace<'s, T> {
        GridWorkspace::carve(&self.design, &self.sht, scratch)
    }
}

impl fmt::Debug for Scattered<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Scattered");
        plan.field("sht", &self.sht).field("fine_grid", &self.design.fine).finish_non_exhaustive()
    }
}
